"""Reactions at feet, anchors and frames by statics, and foundations in plan by geometry."""

import math

import pytest
from pytest import approx

from tests.facts.statics import (
    LEG_RADIUS,
    build_row,
    build_rows,
    make_lattice,
    make_point_load,
    make_pole,
    select_facts,
    with_guys,
)

SLAB = {"length_m": 2, "width_m": 1.2, "thickness_m": 0.5, "depth_m": 1, "load_height_m": 1.3}
ITEM = make_point_load(10, 4, on_pole=True, offset_m=0.7, azimuth_deg=90)
SLOPING = {"height_m": 4, "anchor_radius_m": LEG_RADIUS + 3, "initial_tension_kn": 5}  # 3 : 4 : 5


def make_pad(under, **concrete):
    return [{"name": "F", "under": under, "kind": "pad", "concrete": SLAB | concrete}]


@pytest.mark.parametrize("azimuth", [0, 30])
def test_a_pad_is_pushed_and_tipped_along_and_across_its_length(azimuth):
    actual = build_row(make_pole(equipment=[ITEM], foundations=make_pad("base", azimuth_deg=azimuth)), "foundation")
    for wind in (180, 270):
        turn = math.radians(wind - 180 - azimuth)
        names = ("shear_along_kn", "shear_across_kn", "moment_along_knm", "moment_across_knm")
        parts = [size * part(turn) for size in (10, 40) for part in (math.cos, math.sin)]
        assert [actual[name][wind] for name in names] == approx(parts, abs=0.02)
    assert (actual["torque_knm"][0], actual["torque_knm"][180]) == approx((7, 7), rel=1e-3)


def test_anchor_bolts_and_an_insulator_take_the_foot_of_a_pole():
    foundations = [make_pad("base")[0] | {"anchor_bolts": {"bolts": 8, "size": "M24", "grade": "5.6"}}]
    data = make_pole(equipment=[ITEM], foundations=foundations, insulators=[{"name": "N"}])
    bolts, insulator = build_row(data, "anchor_bolts"), build_row(data, "insulator")
    assert [bolts[name][0] for name in ("shear_kn", "moment_knm", "torque_knm")] == approx([10, 40, 7], rel=1e-3)
    facts = {"bolts": 8, "bolt_diameter_mm": 24, "thread_pitch_mm": 3, "threads_excluded": 0, "described": 1}
    assert select_facts(bolts, facts) == facts
    assert bolts["fy_mpa"] == approx(0.6 * bolts["fub_mpa"])
    assert (insulator["shear_kn"][0], insulator["moment_knm"][0], insulator["in_guy"]) == approx((10, 40, 0), rel=1e-3)


def test_the_windward_foot_lifts_and_the_leeward_one_bears():
    data, force = make_lattice(push=12, insulators=[{"name": "N"}]), 12 * 4 / (2 * LEG_RADIUS)
    foot, insulator = (build_row(data, table, place="leg A") for table in ("foundation", "insulator"))
    assert (foot["down_kn"][0], foot["down_kn"][180]) == approx((-force, force), rel=1e-3)
    actual = [insulator[name][wind] for name in ("tension_kn", "compression_kn") for wind in (0, 180)]
    assert actual == approx([force, 0, 0, force], rel=1e-3)


def test_an_anchor_and_all_that_lies_in_its_guy_take_the_guys_tension():
    anchors = [make_pad("anchors")[0] | {"rod": {"diameter_mm": 22.5, "steel": "SS400", "count": 2}}]
    data = with_guys(make_lattice(foundations=anchors, insulators=[{"name": "N", "guy": "G1"}]), SLOPING)
    for table in ("guy", "anchor_rod", "insulator"):
        assert build_rows(data, table, dead=1.0)[1]["tension_kn"][0] == approx(5, rel=2e-3)
    block = build_row(data, "foundation", dead=1.0, place="anchor B")
    assert [block[name][0] for name in ("down_kn", "shear_along_kn", "shear_across_kn")] == approx(
        [-4, -3, 0], abs=0.01
    )
    assert block["anchor_spacing_m"] == approx(math.sqrt(2) * (LEG_RADIUS + 3))
    assert select_facts(build_row(data, "anchor_rod"), ["rods", "thread_pitch_mm"]) == {"rods": 2, "thread_pitch_mm": 3}


def test_damage_takes_its_share_from_one_part_of_one_guy():
    plate = {"thickness_mm": 10, "width_mm": 80, "pin_diameter_mm": 20, "hole_mm": 21, "end_mm": 50}
    losses = (("strand", 10), ("strand", 5), ("end_fitting", 4), ("hardware", 20), ("link_plate", 30))
    damage = [{"guy": "G1", "anchor": "B", "part": part, "area_loss_percent": loss} for part, loss in losses]
    data = with_guys(
        make_lattice(survey={"guy_defects": damage}), SLOPING | {"hardware_strength_kn": 100, "link_plate": plate}
    )
    names = ("breaking_strength_kn", "hardware_strength_kn", "link_thickness_mm", "standing_tension_kn", "rebalanced")
    sound, damaged = ([guy[name] for name in names] for guy in build_rows(data, "guy")[:2])
    assert (sound, damaged) == (approx([90, 100, 10, 5, 0], rel=1e-3), approx([81, 80, 7, 5, 0], rel=1e-3))


def test_a_torque_arm_is_bent_by_its_two_guys_over_the_part_outside_the_mast():
    level = {"height_m": 4, "anchor_radius_m": 6, "initial_tension_kn": 5, "torque_arm": {"length_m": 3}}
    chord = math.sqrt(3**2 + 6**2 - 2 * 3 * 6 * math.cos(math.pi / 4) + 4**2)
    arm = build_row(with_guys(make_lattice(), level), "frame", dead=1.0)
    assert arm["moment_knm"][0] == approx(2 * 5 * 4 / chord * 1.5, rel=5e-3)


@pytest.mark.parametrize(
    ("concrete", "gap"), [({}, 1), ({"length_m": 3.5}, -0.5), ({"azimuth_deg": 0}, 1.5 * math.sqrt(2) - 1.2)]
)
def test_the_gap_between_pads_under_legs_three_metres_apart(concrete, gap):
    assert [
        entry["footing_gap_m"]
        for entry in build_rows(make_lattice(foundations=make_pad("legs", **concrete)), "foundation")
    ] == approx([gap] * 4)


def test_how_far_the_feet_stand_outside_one_slab():
    assert build_row(make_lattice(foundations=make_pad("base")), "foundation")["feet_outside_m"] == approx(1.5 - 0.6)
    assert build_row(make_pole(foundations=make_pad("base")), "foundation")["feet_outside_m"] == approx(0.2 - 0.6)


@pytest.mark.parametrize("height", [3, -3])
def test_a_block_well_above_or_below_the_pad_is_clear_of_it(height):
    blocks = make_pad("anchors", length_m=8, load_height_m=0.3)[0] | {"name": "B", "at": "A"}
    level = {"height_m": 4, "anchor_radius_m": 3, "anchor_height_m": height, "initial_tension_kn": 5}
    data = with_guys(make_pole(foundations=[*make_pad("base"), blocks]), level)
    data["site"] = data["site"] | {"base_height_m": 10}
    block = build_row(data, "foundation", place="anchor A")
    # The pad fills 1.3 m below the base, and the block 1 m below its anchor; the other anchors are further in plan.
    base = build_row(data, "foundation", place="base")
    assert base["footing_gap_m"] == approx(2 if height > 0 else 1.7)
    assert (block["support_elevation_m"], base["support_elevation_m"]) == (10 + height, 10)


@pytest.mark.parametrize(
    ("data", "facts"),
    [
        (make_pole(), {"outline_mm": 400, "round_the_foot": 1}),
        (make_lattice({"leg": {"shape": "CHS114x5"}}), {"outline_mm": 114, "round_the_foot": 1}),
        (make_lattice(), {"outline_mm": 100 * math.sqrt(2), "round_the_foot": 0}),
        (with_guys(make_lattice(), SLOPING, base="pinned"), {"outline_mm": None, "round_the_foot": 0}),
    ],
)
def test_anchor_bolt_rows_have_the_outline_of_each_foot(data, facts):
    actual = build_rows(data, "anchor_bolts")
    assert [select_facts(entry, facts) for entry in actual] == [approx(facts)] * len(actual)


def test_no_seat_is_stronger_than_the_legs_under_it():
    seat = build_row(make_lattice({}, {"width_bottom_m": 2}), "frame")
    assert seat["shaft_moment_knm"] == approx(4 * 1900 * 0.4 * LEG_RADIUS)


def test_the_supports_that_have_no_foundation_are_named():
    data = make_lattice(foundations=[{"name": "F", "under": "legs", "at": "A", "kind": "pad"}])
    assert {entry.subject.name.en for entry in build_rows(data, "foundation")} == {"F", "leg B, leg C, leg D"}
