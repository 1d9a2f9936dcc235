"""The weight that an item applies to the legs."""

import numpy as np
from pytest import approx

from checker.facts.equipment.leg_loads import _compute_factored_weights
from checker.inventory import validated
from tests.analysis.structures.figures import run_analysis
from tests.towers import build_lattice

PANEL = {"name": "P", "kind": "panel", "height_m": 3, "length_m": 2, "width_m": 0.3, "depth_m": 0.1, "mass_kg": 100}


def test_an_items_ice_is_added_to_its_factored_weight():
    data = build_lattice(equipment=[PANEL])
    data["site"]["ice_thickness_mm"] = 10
    analysis = run_analysis(validated(data))
    iced = np.array([case.iced for case in analysis.strength.cases])
    assert iced.any()
    assert _compute_factored_weights(analysis)[0, iced] == approx(1.2 * 981 + analysis.loads.ice.items[0], rel=1e-3)
