"""An item's wind area under ice."""

import numpy as np
import pytest

from checker.inventory import validated
from checker.loads.equipment import ItemExposure, compute_wind_area
from checker.pipeline.packs import load_pack
from tests.towers import build_lattice


def test_ice_widens_an_area_from_the_side_as_it_would_a_bar_of_50_mm():
    item = {"name": "A", "kind": "area", "height_m": 4, "azimuth_deg": 0, "epa_front_m2": 2, "epa_side_m2": 1}
    tower = validated(build_lattice(equipment=[item]))
    force, _ = compute_wind_area(
        tower.equipment[0], tower, load_pack(), ItemExposure(0.0, 0.01, None), np.array([90.0])
    )
    assert np.linalg.norm(force) == pytest.approx(1 * (50 + 2 * 10) / 50)
