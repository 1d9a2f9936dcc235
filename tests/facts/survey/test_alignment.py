"""Reduction of survey readings to facts."""

from pytest import approx

from tests.facts import statics
from tests.facts.statics import build_row, build_rows, make_pole, select_facts

READ = [
    {"height_m": 2, "east_mm": 3, "north_mm": 4, "twist_deg": -0.5},
    {"height_m": 4, "east_mm": -3, "north_mm": -4},
]


def test_each_quantity_is_judged_between_the_heights_at_which_it_was_read():
    data = make_pole(survey={"alignment": READ})
    assert [(entry["rise_m"], entry["offset_mm"]) for entry in build_rows(data, "plumb")] == [(2, 5), (4, 5), (2, 10)]
    assert [(entry["rise_m"], entry["measured_twist_deg"]) for entry in build_rows(data, "twist")] == [(2, 0.5)]
    facts = {"plumb_read_to_m": 4, "twist_read_to_m": 2, "top_offset_mm": 5, "top_twist_deg": 0.5, "top_read": None}
    assert select_facts(build_row(data, "survey"), facts) == approx(facts)


def test_a_poles_bow_is_measured_over_its_section():
    data = make_pole({"height_m": 3}, survey={"defects": [{"section": "S1", "role": "pole", "bow_mm": 5}]})
    assert build_row(data, "defect")["held_length_mm"] == 3000


def test_the_longest_rise_between_readings_is_the_one_that_counts():
    readings = [{"height_m": z, "east_mm": 0, "north_mm": 0} for z in (1, 4)]
    assert statics.build_row(statics.make_lattice(survey={"alignment": readings}), "survey")["longest_unread_m"] == 3
