import math

import pytest

from checker.catalog.shapes import build_shape, build_tube
from checker.catalog.steels import get_strengths_mpa, resolve_steel_name


def test_an_equal_angle_matches_its_two_rectangles():
    shape = build_shape("L100x100x10")
    assert (shape.area, shape.r_min, shape.flat_width) == pytest.approx((1900, 19.66, 80), rel=3e-4)
    assert shape.centroid == pytest.approx((1000 * 5 + 900 * 55) / 1900)


@pytest.mark.parametrize("opening", [60, 90])
def test_a_thin_angle_tends_to_its_two_lines(opening):
    shape, half = build_shape("L1000x1000x1", angle_deg=opening), math.radians(opening / 2)
    assert shape.r_min == pytest.approx(1000 * math.cos(half) / math.sqrt(12), rel=3e-3)
    assert shape.inertia_major == pytest.approx(2 * 1000**3 * math.sin(half) ** 2 / 3, rel=6e-3)


def test_a_double_angle_follows_the_parallel_axis_theorem():
    shape = build_shape("2L50x50x5", gap=8)
    assert (shape.area, shape.r_min, shape.r_face) == pytest.approx((950, 15.39, math.hypot(15.39, 18.34)), rel=1e-3)


def test_a_four_sided_tube_is_a_square_box():
    shape = build_tube(100, 5, sides=4)
    assert (shape.area, shape.inertia) == pytest.approx((100**2 - 90**2, (100**4 - 90**4) / 12))


@pytest.mark.parametrize(
    ("name", "thickness", "expected"),
    [("CT38", 20, (250, 380)), ("ct38", 20.5, (240, 380)), ("Q345B", 16, (345, 510)), ("S355JR", 10, (355, 490))],
)
def test_steels_follow_annex_a_by_thickness(name, thickness, expected):
    assert get_strengths_mpa(resolve_steel_name(name), thickness) == expected
