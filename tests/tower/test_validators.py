"""Impossible input is rejected, suspicious input gives a warning, and unusual but valid input is accepted."""

import re

import pytest

from checker.inventory import load, validated
from tests.inventory.helpers import GUYED, LATTICE, POLE, TOWERS, expect_problem, patch_sample

BRACE = {"shape": "L50x50x5"}
PIPE = {"name": "P", "height_m": 3, "diameter_bottom_mm": 114, "thickness_mm": 4}
BOX = {"name": "B", "height_m": 3, "width_bottom_m": 1, "bracing": "x", "leg": BRACE, "diagonal": BRACE}
CRANKED = {"S.0.bracing": "cranked_k", "S.0.horizontal": BRACE, "S.0.redundants": BRACE}
PLATE = {"thickness_mm": 10, "width_mm": 80, "pin_diameter_mm": 20, "hole_mm": 22, "end_mm": 30}
FRAME = {"name": "F", "kind": "frame", "height_m": 28, "mass_kg": 90, "framework": {"flat_m2": 1, "gross_m2": 3}}
WHIP = {"name": "W", "kind": "cylinder", "length_m": 3, "diameter_m": 0.03, "mass_kg": 4}


def build_anchors(*azimuths, **overrides):
    rows = [{"azimuth_deg": azimuth, "radius_m": 9, **overrides} for azimuth in azimuths]
    return {"guys.0.anchor_radius_m": None, "guys.0.anchors": rows}


def build_defect(**overrides):
    return {"survey.defects": [{"section": "S1", "role": "diagonal", **overrides}]}


def build_reading(**overrides):
    return {"guy": "L1", "anchor": "A", "tension_kn": 7, **overrides}


INVALID = [
    (POLE, {"site.wind_zone": None}, "site.wind_zone"),
    (POLE, {"site.w0_dan_m2": 95}, "site.w0_dan_m2"),
    (POLE, {"site.terrain": None}, "site.terrain"),
    (POLE, {"site.exposure": "B"}, "site.exposure"),
    (POLE, {"site.topography.category": 3}, "crest_height_m"),
    (POLE, {"site.topography.category": 5}, "kzt"),
    (LATTICE, {"structure.steel": None}, "structure.steel"),
    (POLE, {"structure.steel": None}, "structure.steel"),
    (POLE, {"S.0.steel": {"fy_mpa": 400, "fu_mpa": 235}}, "steel.fu_mpa"),
    (LATTICE, {"structure.legs": None}, "structure.legs"),
    (LATTICE, {"S.7": PIPE, "S.8": BOX}, "sections[B]"),
    (LATTICE, {"structure.type": "monopole"}, "structure.type"),
    (POLE, {"structure.type": "self_supporting"}, "structure.type"),
    (POLE, {"structure.type": "guyed"}, "guys"),
    (GUYED, {"structure.type": "self_supporting"}, "guys"),
    (POLE, {"structure.base": "pinned"}, "structure.base"),
    (POLE, {"structure.sections": []}, "structure.sections"),
    (GUYED, {"structure.sections": [], "foundations": [{"name": "M", "under": "legs", "kind": "pad"}]}, "sections"),
    (POLE, {"S.1.name": "s1"}, "[s1].name"),
    (POLE, {"S.0.sides": 4}, "sides"),
    (POLE, {"S.2.diameter_top_mm": 100, "S.2.thickness_mm": 50}, "thickness_mm"),
    (POLE, {"S.0.thickness_loss_mm": 8}, "thickness_loss_mm"),
    (POLE, {"S.1.splice": "lap"}, "splice.kind"),
    (GUYED, {f"S.{n}.panels": 400 for n in range(6)}, "structure.sections"),
    (GUYED, {"S.0.leg.shape": "D60x30"}, "leg.shape"),
    (GUYED, {"S.0.leg.thickness_loss_mm": 4}, "leg.thickness_loss_mm"),
    (GUYED, {"S.0.leg.angle_deg": 60}, "angle_deg"),
    (GUYED, {"S.0.leg.splice": "slip"}, "splice.kind"),
    (GUYED, {"S.0.leg.area_mm2": 7040}, "area_mm2"),
    (GUYED, {"S.0.diagonal.tension_only": True}, "tension_only"),
    (GUYED, {"S.0.plan_bracing": BRACE | {"at_crossings": True}}, "at_crossings"),
    (GUYED, {"S.0.bracing": "k", "S.0.staggered": True}, "staggered"),
    (LATTICE, {"S.0.leg.truss": {"width_mm": 300, "pitch_mm": 400, "lacing": "RB12"}}, "leg.truss"),
    (LATTICE, {"S.0.diagonal": None}, "[S1].diagonal"),
    *[(LATTICE, {"S.0.bracing": form}, "[S1].horizontal") for form in ("k", "v", "diamond")],
    (LATTICE, {"S.1.bracing": "v", "S.1.panels": 1}, "[S2].horizontal"),
    (LATTICE, CRANKED, "knee"),
    (LATTICE, CRANKED | {"S.0.knee": {"height_m": 2, "offset_m": 1}}, "knee.height_m"),
    (LATTICE, CRANKED | {"S.0.knee": {"height_m": 1, "offset_m": 2.4}}, "knee.offset_m"),
    (LATTICE, {"S.0.knee": {"height_m": 1, "offset_m": 1}}, "knee"),
    (LATTICE, {"S.0.diagonal.connection.hole_mm": 15}, "hole_mm"),
    (LATTICE, {"S.0.diagonal.connection.edge_mm": 0.03}, "edge_mm"),
    (LATTICE, {"S.0.diagonal.connection.gauge_mm": 80}, "gauge_mm"),
    (GUYED, {"guys.1.name": "L1"}, "guys[L1].name"),
    *[(GUYED, {"guys.0.height_m": height}, "guys[L1].height_m") for height in (0, 36.01)],
    *[(GUYED, {"guys.0.anchor_radius_m": radius}, "anchor_radius_m") for radius in (None, 0.3)],
    (GUYED, {"guys.0.anchors": build_anchors(0, 120, 240)["guys.0.anchors"]}, "anchors"),
    (GUYED, build_anchors(0, 120, 240) | {"guys.0.anchor_height_m": -2}, "anchor_height_m"),
    (GUYED, {"guys.0.anchor_height_m": 11.5}, "anchor_height_m"),
    (GUYED, build_anchors(0, 120, 240) | {"guys.0.anchors.1.height_m": 12}, "anchors[2].height_m"),
    (GUYED, {"guys.0.torque_arm.length_m": 0.3}, "torque_arm.length_m"),
    (GUYED, {"guys.0.torque_arm.length_m": 10}, "anchor_radius_m"),
    (GUYED, build_anchors(0, 180) | {"guys.0.torque_arm.length_m": 1}, "anchors"),
    (GUYED, build_anchors(0, 120, 240) | {"guys.0.torque_arm": {"length_m": 1, "layout": "beams"}}, "layout"),
    (GUYED, {"guys.0.initial_tension_kn": 700}, "initial_tension_kn"),
    (GUYED, {"guys.0.breaking_strength_kn": 9430}, "breaking_strength_kn"),
    (GUYED, {"guys.0.area_mm2": 100}, "area_mm2"),
    (GUYED, {"guys.0.link_plate": PLATE | {"hole_mm": 18}}, "link_plate.hole_mm"),
    (
        GUYED,
        {"guys.0.link_plate": PLATE, "structure.steel": None} | {f"S.{n}.steel": "CT38" for n in range(6)},
        "link_plate.steel",
    ),
    (POLE, {"equipment.0.height_m": 30.5}, "[RF-1].height_m"),
    (POLE, {"equipment.0": WHIP | {"height_m": 31.6}}, "[W].height_m"),
    *[(POLE, {f"equipment.0.{key}": None}, key) for key in ("length_m", "width_m", "depth_m", "mass_kg")],
    *[(LATTICE, {f"equipment.4.{key}": None}, key) for key in ("dish", "diameter_m")],
    (POLE, {"equipment.3.epa_front_m2": None}, "epa_front_m2"),
    (POLE, {"equipment.0.epa_front_m2": 1}, "epa_front_m2"),
    (POLE, {"equipment.0": {"name": "C", "kind": "carrier", "height_m": 20}}, "carrier"),
    (POLE, {"equipment.0": FRAME, "equipment.0.framework.gross_m2": None}, "gross_m2"),
    (POLE, {"equipment.0": FRAME, "equipment.0.framework.gross_m2": 0.5}, "gross_m2"),
    (POLE, {"equipment.0": FRAME | {"kind": "platform", "platform": "low"}}, "framework.plan"),
    (POLE, {"equipment.0.mounted_on": "RF-2"}, "mounted_on"),
    (POLE, {"equipment.3": FRAME | {"status": "removed"}, "equipment.0.mounted_on": "F"}, "mounted_on"),
    (GUYED, {"linear.0.width_mm": 50}, "width_mm"),
    (GUYED, {"linear.0.diameter_mm": None}, "diameter_mm"),
    (GUYED, {"linear.0.from_m": 33}, "to_m"),
    (GUYED, {"linear.0.to_m": 37}, "to_m"),
    (LATTICE, build_defect(section="S9"), "section"),
    (LATTICE, build_defect(role="horizontal"), "role"),
    (LATTICE, build_defect(panel=4), "panel"),
    *[(LATTICE, build_defect(at=at), "at") for at in ("A", "CA")],
    (LATTICE, build_defect(role="leg", at="AB"), "at"),
    (LATTICE, build_defect(role="hip_bracing", at="A") | {"S.0.hip_bracing": BRACE}, "at"),
    (GUYED, build_defect(piece=2), "piece"),
    (LATTICE, build_defect(missing_bolts=3), "missing_bolts"),
    (LATTICE, build_defect(thickness_loss_mm=3) | {"S.0.diagonal.thickness_loss_mm": 3}, "[1].thickness_loss_mm"),
    (POLE, build_defect(role="pole", missing=True), "missing"),
    (GUYED, {"survey.guy_tensions": [build_reading(guy="L9")]}, "guy"),
    (POLE, {"survey.guy_tensions": [build_reading()]}, "guy"),
    (GUYED, {"survey.guy_tensions": [build_reading(anchor="E")]}, "anchor"),
    (GUYED, {"survey.guy_tensions": [build_reading()], "guys.0.torque_arm.length_m": 1}, "anchor"),
    (GUYED, {"survey.guy_tensions": [build_reading(tension_kn=680)]}, "tension_kn"),
    (GUYED, {"survey.guy_tensions": [build_reading(), build_reading(tension_kn=3)]}, "guy_tensions[2]"),
    (GUYED, {"survey.alignment": [{"height_m": 40, "east_mm": 1, "north_mm": 1}]}, "alignment[1].height_m"),
    (GUYED, {"survey.height_m": 42}, "survey.height_m"),
]

SUSPICIOUS = [
    (POLE, {"site.wind_zone": None, "site.wind_speed_50y_m_s": 39.4}, "wind_speed_50y_m_s"),
    (POLE, {"site.topography.crest_height_m": 80}, "crest_height_m"),
    (POLE, {"S.2.diameter_top_mm": 1200}, "structure.sections"),
    (POLE, {"equipment.0.diameter_m": 0.3}, "diameter_m"),
    (POLE, {"equipment.0.depth_m": 16}, "depth_m"),
    (GUYED, {"S.0.width_bottom_m": 50, "S.0.width_top_m": 0.5} | {
        f"guys.{n}.anchor_height_m": 6 for n in range(4)}, "width_bottom_m"),
    (GUYED, {"S.0.leg.gap_mm": 8}, "gap_mm"),
    (GUYED, {"S.5.bracing": "none"}, "diagonal"),
    (GUYED, {"guys.0.mass_kg_m": 5.94}, "mass_kg_m"),
    (GUYED, build_anchors(0, 60, 120), "anchors"),
]  # fmt: skip

UNUSUAL = [
    (POLE, {"site.wind_zone": None, "site.wind_speed_50y_m_s": 55.1}),
    (POLE, {"S.0.sides": 10, "S.0.thickness_mm": 1}),
    (POLE, {"equipment.0": WHIP | {"height_m": 31.5}, "equipment.1.height_m": 30}),
    (POLE, {"equipment.3.mass_kg": None, "equipment.3.epa_front_m2": 500}),
    (POLE, {"equipment.3": FRAME, "equipment.0.mounted_on": "f"}),
    (LATTICE, {"S.7": PIPE, "equipment.0.height_m": 44}),
    (LATTICE, {"S.5.bracing": "v", "S.5.panels": 1, "S.5.horizontal": None}),
    (LATTICE, CRANKED | {"S.0.knee": {"height_m": 1, "offset_m": 1}}),
    (LATTICE, {"S.6.bracing": "none", "S.6.diagonal": None}),
    (LATTICE, build_defect(at="DA", panel=3, missing_bolts=2, piece=1)),
    (GUYED, {"structure.sections": [PIPE | {"height_m": 36}], "structure.legs": None}),
    (GUYED, build_anchors(45, 135, 225, 315, height_m=-3) | {"structure.legs": 3, "structure.base": "pinned"}),
    (GUYED, {"guys.3.height_m": 36, "guys.0.initial_tension_kn": 90, "survey.height_m": 37}),
    (GUYED, {"guys.0.torque_arm.length_m": 1, "survey.guy_tensions": [build_reading(anchor="d2")]}),
]


@pytest.mark.parametrize(("name", "changes", "key"), INVALID)
def test_invalid_input_is_rejected(name, changes, key):
    assert expect_problem(patch_sample(name, changes)).key.endswith(key)


@pytest.mark.parametrize(("name", "changes", "key"), SUSPICIOUS)
def test_suspicious_input_warns(name, changes, key):
    (warning,) = validated(patch_sample(name, changes)).source.warnings
    assert warning.key.endswith(key)
    assert not re.search("[`_]", warning.message.vi + warning.message.en), "the report would print a raw key"


@pytest.mark.parametrize(("name", "changes"), UNUSUAL)
def test_unusual_input_is_accepted(name, changes):
    assert validated(patch_sample(name, changes)).source.warnings == ()


@pytest.mark.parametrize("path", TOWERS, ids=lambda path: path.stem)
def test_samples_have_no_warnings(path):
    assert load(path).source.warnings == ()
