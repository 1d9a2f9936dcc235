"""Placeholder and ambiguous values."""

from tests.facts.statics import build_row, make_pole


def test_a_marked_value_is_an_example_and_not_an_ambiguity():
    actual = build_row(make_pole({"thickness_mm": "10 <example>"}), "unsettled")
    assert (actual["is_example"], actual["is_ambiguous"]) == (1, 0)


def test_an_entry_that_reads_two_ways_is_an_ambiguity_and_not_an_example():
    actual = build_row(make_pole(ambiguities=["structure.sections[S1].height_m"]), "unsettled")
    assert (actual["is_example"], actual["is_ambiguous"]) == (0, 1)
