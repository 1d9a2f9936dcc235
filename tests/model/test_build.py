"""Surveyed lean and guy tensions in the model."""

import pytest

from tests.facts.statics import make_pole
from tests.towers import build_loads, load_sample


def test_the_mean_lean_is_extrapolated_above_the_highest_reading():
    readings = [{"height_m": 1, "east_mm": 30, "north_mm": 0}, {"height_m": 2, "east_mm": 40, "north_mm": 0}]
    data = make_pole(survey={"wind_speed_m_s": 1, "alignment": readings}, analysis={"surveyed_lean": True})
    east = {round(z, 6): x for x, _, z in build_loads(data).model.mesh.nodes.tolist()}
    assert (east[2], east[4]) == pytest.approx((0.04, 0.08))


def test_a_guy_read_as_slack_still_hangs_at_a_fifth_of_a_kilonewton():
    data = load_sample("surveyed-pass") | {"analysis": {"surveyed_tensions": True}}
    data["survey"]["guy_tensions"] = [{"guy": "L1", "anchor": "A", "tension_kn": 0}]
    assert build_loads(data).model.guys[0].initial_tension == pytest.approx(200)
