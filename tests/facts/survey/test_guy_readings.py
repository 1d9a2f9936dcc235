"""The design tension on the day of the survey."""

import pytest

from tests.facts.statics import build_row, make_lattice, with_guys


def test_one_degree_slackens_a_guy_by_its_level_share_of_the_expansion():
    survey = {"temperature_c": 21, "guy_tensions": [{"guy": "G1", "anchor": "A", "tension_kn": 9}]}
    level = {"height_m": 4, "anchor_radius_m": 20, "initial_tension_kn": 9}
    # The anchor stays put while guy and shaft grow alike: EA α (run × anchor radius) / L².
    run = 20 - 3 / 2**0.5
    expected = -159 * 70 * 1.2e-5 * run * 20 / (run**2 + 4**2)
    assert build_row(with_guys(make_lattice(survey=survey), level), "guy_reading")[
        "thermal_tension_kn"
    ] == pytest.approx(expected, rel=0.06)


def test_a_guy_that_was_not_read_comes_before_one_that_was():
    survey = {"guy_tensions": [{"guy": "G1", "anchor": "A", "tension_kn": 9}]}
    level = {"height_m": 4, "anchor_radius_m": 20, "initial_tension_kn": 9}
    assert build_row(with_guys(make_lattice(survey=survey), level), "guy_reading").place == "anchor B"
