"""A plate corrodes with its member."""

import pytest

from tests.facts.statics import build_rows, make_lattice, make_pole

PADS = {"name": "Pads", "kind": "pad", "anchor_bolts": {"bolts": 4, "size": "M20", "grade": "5.6", "detail": "c"}}


def test_the_feet_keep_the_share_of_area_that_their_own_leg_keeps():
    defect = {"section": "S1", "role": "leg", "at": "B", "thickness_loss_mm": 2}
    data = make_lattice(
        {"leg": {"shape": "CHS100x10"}}, foundations=[PADS | {"under": "legs"}], survey={"defects": [defect]}
    )
    remaining = {entry.place: entry["area_left"] for entry in build_rows(data, "anchor_bolts")}
    assert remaining == pytest.approx({"leg A": 1, "leg B": 88 * 8 / (90 * 10), "leg C": 1, "leg D": 1})


def test_a_poles_foot_corrodes_with_its_lowest_tube():
    data = make_pole({"thickness_loss_mm": 1}, foundations=[PADS | {"under": "base"}])
    assert build_rows(data, "anchor_bolts")[0]["corrosion_mm"] == pytest.approx(1)


def test_a_thin_plate_has_the_yield_strength_and_not_the_tensile():
    steel = {"fy_mpa": 300, "fu_mpa": 450}
    bolts = PADS["anchor_bolts"] | {"plate": {"thickness_mm": 10, "width_mm": 600, "steel": steel}}
    data = make_pole(foundations=[PADS | {"under": "base", "anchor_bolts": bolts}])
    assert build_rows(data, "anchor_bolts")[0]["thin_plate_fy_mpa"] == 300
