"""The forces through joints, by statics, and the facts of their bolts and plates."""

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
    run_static_audit,
    select_facts,
)
from tests.towers import BRACE, get_check

BOLTS = {"bolts": 3, "size": "M16", "grade": "8.8", "edge_mm": 30, "pitch_mm": 50}
FLANGE = {"kind": "flange", "bolts": 4, "size": "M20", "grade": "8.8"}
PIPE = {"shape": "CHS114x5"}
K_DIAGONAL = math.hypot(1.5, 4)


def test_a_flange_passes_on_the_pull_of_the_diagonals_above_it():
    """The legs of the upper K carry nothing, so the whole moment reaches the flanges through its diagonals."""
    data = make_lattice({"leg": PIPE}, {"bracing": "k", "leg": PIPE | {"splice": FLANGE}}, push=12)
    flange = build_row(data, "joint", section="S2", role="leg", place="panel 1, leg A")
    uplift = 12 * 4 / (2 * LEG_RADIUS)
    assert [flange["tension_kn"][wind] for wind in (0, 45, 180)] == approx([uplift, 12 * 4 / 6, 0], abs=0.03)
    assert [flange["shear_kn"][wind] for wind in (0, 45, 90)] == approx([12 / 4] * 3, abs=0.03)
    assert get_check(run_static_audit(data), "bolt-tension", "S2").demand == approx(uplift, rel=2e-3)


def test_a_lap_carries_the_leg_above_it():
    lap = {"bracing": "k", "panels": 2, "leg": {"shape": "L100x100x10", "splice": BOLTS | {"kind": "lap"}}}
    splice = build_row(make_lattice({}, lap, push=12), "joint", section="S2", role="leg", place="panel 1, leg A")
    assert (splice["tension_kn"][45], splice["compression_kn"][225]) == approx((12 * 2 / 6, 12 * 2 / 6), abs=0.02)
    assert (splice["tension_kn"][225], splice["compression_kn"][45]) == (0, 0)
    facts = {"is_splice": 1, "joint": "lap", "lines": 2, "has_plate": 1, "shear_kn": 0, "moment_knm": 0}
    facts |= {"torque_knm": 0, "tension_only": 0, "end_plate": 0, "holds": "nothing", "rupture_analysed": 0}
    facts |= {"span_shear_force_kn": 0, "carried_kn": 0, "eccentricity_mm": 0}
    assert select_facts(splice, facts) == facts


def test_a_brace_end_takes_the_envelope_of_its_group():
    section = {"bracing": "k", "panels": 2, "height_m": 8, "diagonal": BRACE | {"connection": BOLTS}}
    data = make_lattice(section, equipment=[make_point_load(12, 4)])
    end, force = build_row(data, "joint", role="diagonal"), 12 / 4 * K_DIAGONAL / 1.5
    assert (end["tension_kn"][45], end["compression_kn"][45]) == approx((force, force), rel=3e-3)
    assert (end["holding_share"], end["held_slenderness"]) == approx((K_DIAGONAL / 3, 4000 / 19.66), rel=1e-3)
    assert end["held_force_kn"] == approx(0, abs=0.02)
    assert get_check(run_static_audit(data), "bolt-shear", role="diagonal").demand == approx(force, rel=3e-3)


def test_a_brace_end_separates_tension_from_compression():
    rod = {"shape": "RB20", "tension_only": True, "connection": "welded"}
    data = make_lattice({"diagonal": rod}, push=12)
    diagonal, horizontal = (build_row(data, "joint", role=role) for role in ("diagonal", "horizontal"))
    assert diagonal["tension_kn"][45] > 12 / 2 * 5 / 3 * 0.99
    assert (diagonal["compression_kn"][45], diagonal["tension_only"], horizontal["tension_only"]) == approx(
        (0, 1, 0), abs=0.02
    )


@pytest.mark.parametrize(
    ("leg", "shape", "joint", "facts"),
    [
        ("L100x100x10", "L50x50x5", BOLTS, {"bolts": 3, "bolt_diameter_mm": 16, "thread_pitch_mm": 2, "lines": 1}),
        ("L100x100x10", "L50x50x5", BOLTS, {"has_plate": 0, "plate_thickness_mm": 10, "plate_fu_mpa": 400}),
        ("L100x100x10", "L50x50x5", BOLTS, {"is_splice": 0, "eccentricity_mm": 0, "end_plate": 0, "holds": "leg"}),
        ("L100x100x10", "L50x50x5", BOLTS | {"end_plate": True}, {"end_plate": 0}),
        ("L100x100x10", "L50x50x5", {"kind": "welded"}, {"has_plate": 0, "plate_thickness_mm": None}),
        ("L100x100x10", "CHS60x4", BOLTS, {"has_plate": 1, "plate_thickness_mm": None, "end_plate": 0}),
        ("CHS114x5", "L50x50x5", BOLTS, {"has_plate": 1, "plate_thickness_mm": None}),
        ("CHS114x5", "CHS60x4", BOLTS | {"end_plate": True}, {"end_plate": 1}),
        ("CHS114x5", "CHS60x4", BOLTS | {"concentric": True}, {"end_plate": 1}),
        ("CHS114x5", "RB20", BOLTS, {"end_plate": 1}),
        (
            "L100x100x10",
            "L50x50x5",
            BOLTS
            | {"plate": {"thickness_mm": 8, "width_mm": 90, "edge_mm": 35, "steel": {"fy_mpa": 300, "fu_mpa": 450}}},
            {"has_plate": 1, "plate_thickness_mm": 8, "plate_width_mm": 90, "plate_edge_mm": 35, "plate_fy_mpa": 300},
        ),
    ],
)
def test_brace_connection_facts(leg, shape, joint, facts):
    data = make_lattice({"leg": {"shape": leg}, "diagonal": {"shape": shape, "connection": joint}})
    assert select_facts(build_row(data, "joint", role="diagonal"), facts) == facts


def test_a_brace_bears_on_the_thinnest_of_the_legs():
    rusted = {"section": "S1", "role": "leg", "at": "C", "thickness_loss_mm": 3}
    data = make_lattice({"diagonal": BRACE | {"connection": BOLTS}}, survey={"defects": [rusted]})
    assert build_row(data, "joint", role="diagonal")["plate_thickness_mm"] == 7


@pytest.mark.parametrize("missing", [1, 4])
def test_bolts_missing_from_a_splice_affect_only_that_leg(missing):
    defect = {"section": "S2", "role": "leg", "panel": 2, "at": "B", "missing_bolts": missing}
    spliced = {"panels": 2, "leg": {"shape": "L100x100x10", "splice": BOLTS | {"kind": "lap", "bolts": 4}}}
    actual = build_rows(make_lattice({}, spliced, survey={"defects": [defect]}), "joint", role="leg")
    assert {entry.place[-1]: entry["bolts"] for entry in actual if entry.place[-1] in "ABCD"} == {
        "A": 4,
        "B": 4 - missing,
        "C": 4,
        "D": 4,
    }


def test_every_section_but_the_lowest_has_a_joint_though_none_is_described():
    assert {entry.subject.section for entry in build_rows(make_lattice({}, {}, {}), "joint", role="leg")} == {
        "S2",
        "S3",
    }
    assert [entry.subject.section for entry in build_rows(make_pole({}, {}, {}), "joint")] == ["S2", "S3"]


def test_a_poles_joint_carries_all_that_stands_above_it():
    upper = {"diameter_top_mm": 300, "splice": FLANGE | {"bolt_circle_mm": 500}}
    item = make_point_load(10, 4, on_pole=True, offset_m=0.7, azimuth_deg=90)
    joint = build_row(make_pole({}, upper, equipment=[item]), "joint", section="S2")
    forces = [joint[name][wind] for name in ("shear_kn", "moment_knm", "torque_knm") for wind in (0, 180)]
    assert forces == approx([10, 10, 20, 20, 7, 7], rel=1e-3)
    assert (joint["width_mm"], joint["bolt_circle_mm"], joint["is_splice"]) == (400, 500, 1)
    weight = {"name": "W", "kind": "area", "height_m": 4, "epa_front_m2": 0, "mass_kg": 10_000}
    joint = build_row(make_pole({}, upper, equipment=[weight]), "joint", dead=1.0, section="S2")
    assert (joint["compression_kn"][0], joint["tension_kn"][0]) == (approx(98.1 + 1.5, abs=0.2), 0)


def test_a_brace_joint_has_the_length_of_its_member():
    assert build_row(make_lattice(), "joint", role="diagonal")["length_mm"] == pytest.approx(5000)
