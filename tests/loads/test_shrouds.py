"""Shielding by a round shroud 0.8 m in diameter and 2.4 m long."""

import numpy as np
import pytest

from checker.inventory import validated
from checker.loads.shrouds import compute_protrusion_m, find_covered_strips
from tests.towers import build_loads, load_sample


def build_shrouded_tower(**item):
    data = load_sample("strutted-6m")
    defaults = {"name": "X", "kind": "cylinder", "height_m": 4.8, "azimuth_deg": 0, "mass_kg": 1}
    data["equipment"] = [data["equipment"][0], defaults | {"sheltered_by": data["equipment"][0]["name"]} | item]
    return validated(data)


@pytest.mark.parametrize(
    ("item", "protrusion"),
    [({"offset_m": 0.35, "length_m": 1}, 0.35 + 0.1 - 0.4), ({"offset_m": 0.25, "length_m": 3}, (3 - 2.4) / 2)],
)
def test_an_item_protrudes_sideways_or_at_an_end(item, protrusion):
    tower = build_shrouded_tower(diameter_m=0.2, **item)
    assert compute_protrusion_m(tower.equipment[1], tower.equipment[0], tower) == pytest.approx(protrusion)


@pytest.mark.parametrize(("offset_m", "sheltered"), [(0.3, True), (0.5, False)])
def test_a_line_is_covered_only_within_the_shroud(offset_m, sheltered):
    tower = build_shrouded_tower(diameter_m=0.2, offset_m=0.25, length_m=1)
    assert find_covered_strips(tower, np.array([4.0]), np.array([5.0]), 0, offset_m).tolist() == [sheltered]


def test_only_a_panel_is_moved_out_of_the_pipe():
    tower = build_shrouded_tower(diameter_m=0.8, length_m=1, offset_m=0)
    assert compute_protrusion_m(tower.equipment[1], tower.equipment[0], tower) == pytest.approx(0, abs=1e-9)


def test_the_shaft_keeps_its_wind_wherever_a_strip_is_not_wholly_covered():
    data = load_sample("strutted-6m")
    data["equipment"] = [data["equipment"][0] | {"height_m": 3.07, "length_m": 2}]
    wind = build_loads(data).wind
    inside = (wind.strips.low >= 2.07) & (wind.strips.high <= 4.07)
    assert inside.any()
    assert list(wind.shaft.effective[:, 0] == 0) == list(inside)
