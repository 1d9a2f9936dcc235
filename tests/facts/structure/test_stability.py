"""The `stability` table of stable and unstable towers."""

from tests.facts.statics import build_row, make_lattice
from tests.towers import load_sample


def test_a_tower_that_stands_carries_its_whole_load():
    assert build_row(make_lattice(), "stability")["carried_percent"] == 100


def test_a_mechanism_is_attributed_to_the_missing_member():
    actual = build_row(
        make_lattice({}, {}, survey={"defects": [{"section": "S2", "role": "diagonal", "missing": True}]}), "stability"
    )
    assert (actual.subject.name.en, actual.place) == ("S2 diagonal", "the missing member")


def test_a_strut_that_is_only_corroded_is_not_blamed_for_struts_in_one_plane():
    data = load_sample("strutted-6m")
    data["struts"] = [data["struts"][0], data["struts"][1] | {"azimuth_deg": 180}]
    data["survey"] = {"defects": [{"section": "C1", "role": "strut", "thickness_loss_mm": 0.1}]}
    assert build_row(data, "stability").subject.name.en == "the struts"
