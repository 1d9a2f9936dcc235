"""Shapes and bolts as people type them, and their properties against closed forms."""

import ast
import math
import re

import numpy as np
import pytest
from pytest import approx

from checker.catalog import bolts
from checker.catalog.data import CatalogError
from checker.catalog.shape_names import parse_shape
from checker.catalog.shapes import build_shape
from tests.towers import ROOT


@pytest.mark.parametrize(
    ("canonical", "variants"),
    [
        ("FB50x5", ["fb 50×5", "FP50X5", "dẹt 50x5", "Thép dẹt 5x50", "la 50*5", "PL50x5mm"]),
        ("U100x46x4.5x7.6", ["u 100x46x4,5x7,6", "[100x46x4.5x7.6", "C100x46x4.5x7.6"]),
        ("U100x50x5x5", ["U100x50x5"]),
        ("SHS50x50x3", ["SHS50x3", "hộp 50x50x3", "□50x3", "RHS50x50x3"]),
        ("RHS80x40x2", ["hộp 40x80x2"]),
        ("STA70x70x7", ["STA70X70X7", "sta70x7", "+2L70x7"]),
        ("L100x50x6", ["UA100X50X6", "V50x100x6"]),
        ("L50x50x5", ["EA50X50X5"]),
        ("2L75x75x7", ["2_L75x75x7", "DAE75X75X7"]),
    ],
)
def test_name_variants_parse_to_the_canonical_name(canonical, variants):
    assert {str(parse_shape(item)) for item in (canonical, *variants)} == {canonical}


@pytest.mark.parametrize(
    ("text", "expected_message"),
    [
        ("U100", "depth, flange width"),
        ("C100x50x15x2", "lips"),
        ("U100x10x5x8", "under half"),
        ("SHS50x25", "under half"),
        ("FB50x0", "above 0"),
        ("FB50", "not a known shape"),
        ("L50x50x5x5", "not a known shape"),
        ("STA70x50x5", "only equal angles"),
    ],
)
def test_a_name_that_cannot_be_calculated_says_why(text, expected_message):
    with pytest.raises(CatalogError) as error:
        parse_shape(text)
    assert expected_message in error.value.message.en


def test_a_flat_is_a_rectangle():
    flat = build_shape("FB50x6", loss=1)
    assert (flat.area, flat.r_min, flat.inertia_major) == approx((250, 5 / math.sqrt(12), 5 * 50**3 / 12))
    assert (flat.plastic_modulus, flat.plastic_modulus_weak) == approx((5 * 50**2 / 4, 50 * 5**2 / 4))
    assert flat.torsion_constant == approx(0.312 * 50 * 5**3, rel=2e-3)  # Saint-Venant's, for sides of 10 to 1
    assert not (flat.is_round or flat.is_of_angles)


def integrate_cells(is_steel, depth, width):
    """Return the area, then the second moment and plastic modulus about each axis, from cells of 0.1 mm."""
    y, x = np.meshgrid(np.arange(0.05, depth, 0.1), np.arange(0.05, width, 0.1))
    steel = is_steel(y, x)
    by_axis = [
        (item.var() * item.size / 100, np.abs(item - np.median(item)).sum() / 100) for item in (y[steel], x[steel])
    ]
    return steel.sum() / 100, *by_axis[0], *by_axis[1]


def get_properties(shape):
    return shape.area, shape.inertia_major, shape.plastic_modulus, shape.inertia, shape.plastic_modulus_weak


@pytest.mark.parametrize(("width", "web", "flange"), [(50, 5, 8), (25, 8, 8)], ids=["halved in flanges", "in the web"])
def test_a_channel_is_the_sum_of_its_cells(width, web, flange):
    expected = integrate_cells(lambda y, x: (x < web) | (abs(y - 50) > 50 - flange), 100, width)
    assert get_properties(build_shape(f"U100x{width}x{web}x{flange}")) == approx(expected, rel=1e-3)


def test_a_thin_channel_warps_and_twists_as_theory_has_it():
    """With b = h/2 the shear centre is 3b/8 behind the web, the centroid b/4 before it, and Cw = 7 t b³ h²/96."""
    thin = build_shape("U2000x1000x1")
    assert (thin.shear_centre, thin.warping_constant) == approx((625, 7 * 1000**3 * 2000**2 / 96), rel=3e-3)


def test_a_hollow_has_rounded_corners():
    def is_in_wall(y, x):
        from_core = np.hypot(np.maximum(abs(y - 40) - 34, 0), np.maximum(abs(x - 20) - 14, 0))
        return (from_core > 3) & (from_core < 6)

    assert get_properties(build_shape("RHS80x40x3")) == approx(integrate_cells(is_in_wall, 80, 40), rel=2e-3)
    assert build_shape("SHS1000x1").torsion_constant == approx(999**3, rel=3e-3)  # Bredt's t b³


def test_a_thin_starred_pair_is_a_cross():
    star = build_shape("STA1000x1")
    assert (star.area, star.r_min, star.breadth) == approx((4000, 1000 / math.sqrt(6), 2000), rel=2e-3)
    assert build_shape("STA70x7", gap=10).breadth == approx(150)


def test_an_unequal_angle_on_either_leg():
    """L100x50x6 as two rectangles: 864 mm², its centroid 10.64 and 35.64 mm from the backs."""
    long, short, either = (build_shape("L100x50x6", connected=leg) for leg in ("long", "short", "either"))
    assert (long.r_face, long.centroid, long.breadth) == approx((13.56, 10.64, 100), rel=1e-3)
    assert (short.r_face, short.centroid, short.breadth) == approx((32.38, 35.64, 50), rel=1e-3)
    assert (either.r_face, either.breadth) == (long.r_face, 100)
    assert (either.centroid, either.connected_width) == (short.centroid, 50)
    pair = build_shape("2L100x50x6", gap=8, connected="short")
    assert (pair.r_min, pair.r_face) == approx((13.56, math.hypot(32.38, 39.64)), rel=1e-3)


@pytest.mark.parametrize(
    ("text", "diameter", "pitch"),
    [("M28", 28, 3.5), ("m 34", 34, 4), ("40", 40, 4.5), ("M72", 72, 6), ("M20", 20, 2.5)],
)
def test_any_metric_bolt_is_read_with_the_thread_of_the_next_listed(text, diameter, pitch):
    size = bolts.parse_bolt_size(text)
    assert (size, bolts.get_diameter_mm(size), bolts.get_thread_pitch_mm(size)) == (f"M{diameter}", diameter, pitch)


@pytest.mark.parametrize("text", ["M340", "M2O", "M1.6", "M3"])
def test_a_bolt_that_is_not_understood_gets_no_other_size_as_a_hint(text):
    with pytest.raises(CatalogError) as error:
        bolts.parse_bolt_size(text)
    assert "from M6 to M100" in error.value.message.en and "mean" not in error.value.message.en


def find_prefix_comparisons(source):
    """Yield the line numbers in `source` that search for a shape prefix or compare with one."""
    prefix = re.compile(r"2?L|CHS|RB|FB|SHS|RHS|STA")
    for node in ast.walk(ast.parse(source)):
        operands = [node.left, *node.comparators] if isinstance(node, ast.Compare) else []
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("startswith", "find", "removeprefix"):
            operands = node.args
        constants = (item.value for operand in operands for item in ast.walk(operand) if isinstance(item, ast.Constant))
        if any(isinstance(value, str) and prefix.fullmatch(value) for value in constants):
            yield node.lineno


def test_no_module_inspects_a_shape_name():
    assert list(find_prefix_comparisons('"L" in shape\nshape.startswith(("CHS", "RB"))\nkind == "pipe"')) == [1, 2]
    sources = {path: path.read_text() for path in (ROOT / "checker").rglob("*.py")}
    # MStower's own words, such as CONNECT L, are not shapes.
    about_shapes = {path: text for path, text in sources.items() if "shape" in text and "mstower" not in path.parts}
    assert not [f"{path.name}:{line}" for path, text in about_shapes.items() for line in find_prefix_comparisons(text)]
