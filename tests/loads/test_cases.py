"""The loads of a combination."""

from checker.pipeline.packs import load_pack
from tests.towers import build_loads, load_sample


def test_a_north_wind_pushes_every_guy_south():
    loads = build_loads(load_sample("surveyed-pass"))
    cases = loads.build_cases(load_pack().combinations["3"])
    from_north = [case.direction_deg for case in cases.cases].index(0)
    assert (cases.loading.cable_load[1, :, from_north] < 0).all()
