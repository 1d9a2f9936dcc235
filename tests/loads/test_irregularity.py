"""Table 9's measures of a shaft's regularity."""

import pytest

from checker.inventory import validated
from checker.loads.irregularity import _split_segments
from tests.facts.statics import build_row, make_lattice, make_pole


def test_a_long_section_is_cut_into_equal_parts_each_with_its_least_width():
    tapered = {"height_m": 30, "diameter_bottom_mm": 900, "diameter_top_mm": 300, "sides": 0}
    tops, widths = _split_segments(validated(make_pole(tapered)).structure, 10)
    assert (tops.tolist(), widths.tolist()) == (pytest.approx([10, 20, 30]), pytest.approx([0.7, 0.5, 0.3]))


def test_a_plain_tube_has_one_mass_per_length_however_it_is_cut():
    data = make_pole({"height_m": 2}, {"height_m": 6}, analysis={"earthquake": True})
    data["site"] = data["site"] | {"ground_acceleration_g": 0.1, "soil_class": "B"}
    assert build_row(data, "earthquake")["mass_change_percent"] == pytest.approx(0, abs=1e-6)


def test_a_triangle_is_as_wide_as_from_a_leg_to_the_face_opposite():
    assert _split_segments(validated(make_lattice(legs=3)).structure, 10)[1] == pytest.approx([(3**2 - 1.5**2) ** 0.5])
