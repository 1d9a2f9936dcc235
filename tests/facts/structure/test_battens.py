"""The stress in the leg that a batten meets."""

import numpy as np

from tests.facts.statics import build_rows
from tests.towers import load_sample


def test_legs_of_a_battened_section_are_flagged():
    assert {entry["battened"] for entry in build_rows(load_sample("battened-15m"), "member", dead=1.0, role="leg")} == {
        1
    }


def test_leg_stress_at_a_batten_is_below_the_steel_strength():
    battens = build_rows(load_sample("battened-15m"), "member", dead=1.0, role="horizontal")
    stresses = [max(entry[name].values()) for entry in battens for name in entry if name.endswith("stress_mpa")]
    assert stresses and 0 < np.max(stresses) < 380
