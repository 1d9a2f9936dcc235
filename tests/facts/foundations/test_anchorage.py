"""Missing bolts are attributed to the right support."""

from tests.facts.statics import build_rows, make_lattice, with_guys

BOLTS = {"bolts": 4, "size": "M20", "grade": "5.6", "detail": "c"}


def test_bolts_missing_from_a_leg_do_not_affect_guy_anchors():
    footings = [{"name": under, "under": under, "kind": "pad", "anchor_bolts": BOLTS} for under in ("legs", "anchors")]
    data = make_lattice(
        foundations=footings, survey={"defects": [{"section": "S1", "role": "leg", "missing_bolts": 1}]}
    )
    actual = build_rows(with_guys(data, {"height_m": 4, "anchor_radius_m": 8, "initial_tension_kn": 9}), "anchor_bolts")
    assert {(entry.subject.name.en, entry["bolts"]) for entry in actual} == {("legs", 3), ("anchors", 4)}


def test_bolts_missing_from_one_leg_affect_only_its_foot():
    pads = [{"name": "Pads", "under": "legs", "kind": "pad", "anchor_bolts": BOLTS}]
    defect = {"section": "S1", "role": "leg", "at": "B", "missing_bolts": 1}
    actual = build_rows(make_lattice(foundations=pads, survey={"defects": [defect]}), "anchor_bolts")
    assert {entry.place: entry["bolts"] for entry in actual} == {"leg A": 4, "leg B": 3, "leg C": 4, "leg D": 4}
