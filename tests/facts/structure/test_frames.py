"""The upper bound on the moment that the shaft can apply to a frame."""

import math

import pytest

from tests.facts.statics import build_row, make_lattice


def test_shaft_moment_is_the_rupture_moment_of_the_legs_below():
    lower = {"leg": {"shape": "L150x150x15"}}
    tapered = {"width_bottom_m": 3, "width_top_m": 2, "steel": {"fy_mpa": 250, "fu_mpa": 400}}
    seat = build_row(make_lattice(lower, tapered, {"width_bottom_m": 1}), "frame")
    # Four L100x100x10 of 1900 mm², at the wider end of their section.
    assert seat["shaft_moment_knm"] == pytest.approx(4 * 1900 * 0.4 * 3 / math.sqrt(2))
