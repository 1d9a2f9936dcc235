"""Welded frames, torque arms and seats, against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest

import checker
from checker.facts.structure.frames import build_frame_table
from checker.inventory import validated
from checker.model.rigid_frames import PINNED_END_G, compute_sway_factor
from tests.analysis.structures.figures import run_analysis
from tests.facts.survey.helpers import with_changes
from tests.pipeline.verdicts.hosts import MAST
from tests.towers import audit_data, build_lattice, build_loads, get_check, load_sample

WELDED = {"shape": "CHS34x3", "connection": "welded"}
PIPE = {"shape": "CHS76x4", "full_strength_ends": True}


def compute_tube_inertia(outside, wall):
    return math.pi * (outside**4 - (outside - 2 * wall) ** 4) / 64


def build_battened(horizontal=WELDED, **tower):
    section = {"height_m": 2, "width_bottom_m": 0.4, "panels": 4, "bracing": "none", "diagonal": None}
    section |= {"leg": {"shape": "CHS48x3", "splice": {"kind": "flange", "bolts": 4, "size": "M16", "grade": "8.8"}}}
    item = {"name": "I", "kind": "area", "height_m": 4, "epa_front_m2": 0.5, "offset_m": 0}
    return build_lattice(*[section | {"horizontal": horizontal}] * 2, equipment=[item], **tower)


@pytest.mark.parametrize(("foot", "top", "expected"), [(1e-9, 1e-9, 1), (1e-9, PINNED_END_G, 2)])
def test_the_sway_factor_of_eulers_columns(foot, top, expected):
    assert compute_sway_factor(foot, top) == pytest.approx(expected, rel=1e-3)


def test_the_sway_factor_follows_the_batten_stiffness():
    """With one end pinned, u tan u = 6/G. With both alike, (u/2) tan (u/2) = 3/G."""
    legs = [member for member in build_loads(build_battened()).model.members if member.at == "A"]
    ratio = 2 * compute_tube_inertia(48, 3) / 0.5 / (compute_tube_inertia(34, 3) / 0.4)
    lowest, inner = (math.pi / legs[n].sway_factor for n in (0, 2))
    assert (lowest * math.tan(lowest), inner / 2 * math.tan(inner / 2)) == pytest.approx(
        (6 / ratio, 3 / ratio), rel=1e-3
    )


@pytest.mark.parametrize(
    ("shape", "batten_inertia"), [("CHS34x3", compute_tube_inertia(34, 3)), ("FB50x5", 5 * 50**3 / 12)]
)
def test_a_panel_shears_as_a_portal_frame(shape, batten_inertia):
    """Two faces, each with V/2: a drift of V/2 × (h³/24 EIl + h² b/12 EIb), beside that of the legs' stretch."""
    tall = with_changes(build_battened(WELDED | {"shape": shape}), {"structure.azimuth_deg": 45})
    analysis = run_analysis(validated(tall))
    dead, stations = analysis.dead_load, analysis.model.stations
    actions = np.zeros((len(stations.heights), 6, 1))
    actions[-1, 0] = 10.0
    pushed = dead.solve_loading(replace(dead.loading, nodal=dead.loading.nodal + stations.to_nodes(actions)))
    motion = stations.fit_rigid_motion(pushed.displacement - dead.result.displacement)[..., 0]
    drift = motion[5, 0] - motion[4, 0] - 0.5 * (motion[4, 4] + motion[5, 4]) / 2
    expected = 5 * (0.5**3 / compute_tube_inertia(48, 3) + 2 * 0.5**2 * 0.4 / batten_inertia) / (24 * 200e9 * 1e-12)
    assert drift == pytest.approx(expected, rel=0.02)


@pytest.mark.parametrize("connection", [None, {"bolts": 2}, {"kind": "welded", "plate": {"thickness_mm": 6}}], ids=str)
def test_horizontals_that_are_not_welded_to_the_legs_leave_a_mechanism(connection):
    horizontal = {"shape": "CHS34x3"} | ({"connection": connection} if connection else {})
    assert audit_data(build_battened(horizontal)).analysis.status == "mechanism"


def test_a_batten_under_the_apex_of_a_v_bends_only_as_a_beam():
    upper = {"structure.sections.1.bracing": "v", "structure.sections.1.diagonal": {"shape": "RB16"}}
    model = run_analysis(validated(with_changes(build_battened(), upper))).model
    halves = [entry for entry in model.members if entry.is_framed and entry.length == pytest.approx(0.2)]
    assert len(halves) == 8 and all(entry.span < 0 for entry in halves)


def test_the_joints_of_a_frame_carry_its_moments():
    data = build_battened(WELDED | {"connection": {"kind": "welded", "weld_resistance_kn": 5}})
    result = audit_data(data)
    assert get_check(result, "member-tension", "S2", "horizontal").demand < 1
    assert get_check(result, "weld-strength", "S2", "horizontal").status == "fail"
    assert get_check(result, "bolt-tension", "S2").missing == ("structure.sections[S2].leg.splice.bolt_circle_mm",)


def test_the_battened_sample_stands():
    result = audit_data(load_sample("battened-15m"), scope="structural")
    assert result.analysis.status == "solved" and not result.with_status("fail") and not result.doubts


def test_strengthening_enlarges_weak_battens():
    weak = with_changes(build_battened(WELDED | {"shape": "RB14"}), {"equipment.0.epa_front_m2": 0.3})
    result = checker.strengthen(validated(weak))
    assert any(edit.key.endswith("horizontal.shape") for change in result.changes for edit in change.edits)
    assert not any(edit.key.endswith("bracing") for change in result.changes for edit in change.edits)


def build_square_mast(speed, **analysis):
    data = load_sample("guyed-36m") | {"analysis": analysis}
    legs = {f"structure.sections.{n}.leg.shape": "CHS48x3" for n in range(6)}
    return with_changes(data, legs | {"site.wind_zone": None, "site.wind_speed_50y_m_s": speed})


def is_framed(result):
    return any(member.is_framed for member in result.solution.model.members)


def test_a_welded_square_is_a_frame_only_once_it_needs_to_be():
    assert not is_framed(audit_data(build_square_mast(30), scope="structural"))
    pinned, automatic = (
        audit_data(build_square_mast(52, **options), scope="structural") for options in ({"rigid_joints": False}, {})
    )
    assert get_check(pinned, "member-compression", "S2", "leg").status == "fail" and not is_framed(pinned)
    assert get_check(automatic, "member-interaction", "S2", "leg").status == "pass" and is_framed(automatic)


def with_arm(**arm):
    return with_changes(load_sample("torque-arm-36m"), {"guys.3.torque_arm": {"length_m": 1.4, **arm}})


def compute_frame_facts(data):
    analysis = run_analysis(validated(data))
    return analysis, build_frame_table(analysis).columns


def test_a_beam_of_a_torque_arm_is_a_cantilever_from_the_leg():
    analysis, facts = compute_frame_facts(with_arm(layout="beams", members=PIPE))
    at_tip = [n for n, guy in enumerate(analysis.model.guys) if guy.top == analysis.model.frames[0].end]
    down = analysis.strength.result.cable_at_top[2, at_tip].sum(axis=0) / 1000
    assert len(at_tip) == 2 and facts["upright_moment_knm"][0] == pytest.approx(down * (1.4 - 0.25))


def test_the_bars_of_a_bracket_cover_the_forces_of_its_statics():
    analysis, facts = compute_frame_facts(with_arm(members=PIPE | {"depth_m": 1}))
    tip = np.array(analysis.model.frames[0].end)
    at_tip = [n for n, guy in enumerate(analysis.model.guys) if guy.top == tuple(tip)]
    pull = -analysis.strength.result.cable_at_top[:, at_tip].sum(axis=1) / 1000
    outward = tip * (1, 1, 0) / 1.4
    aside = 0.25 * np.cross(outward, (0, 0, 1))
    bars = [-1.15 * outward + side * aside + (0, 0, drop) for drop in (0, -1) for side in (1, -1)]
    bars = [bar / np.linalg.norm(bar) for bar in bars]
    *level, sloping = np.abs(np.linalg.solve(np.transpose([bars[0], bars[1], bars[2] + bars[3]]), -pull))
    assert facts["axial_kn"][1] == pytest.approx(sloping)
    assert (facts["axial_kn"][0] >= np.maximum(*level) - 1e-9).all()


def test_a_seat_shares_the_pipes_moment_among_its_beams():
    data = load_sample("top-pipe-28m")
    data["structure"]["sections"][-1] |= {"seat": PIPE}
    data["structure"]["sections"][-1].pop("frame_resistance_knm", None)
    _, facts = compute_frame_facts(data)
    assert facts["upright_moment_knm"].max() == pytest.approx(2 / 3 * facts["moment_knm"].max(), rel=0.1)


def test_members_are_checked_unless_a_resistance_is_given():
    weak = {"shape": "CHS48x3"}
    arms = ({"length_m": 2.5, "members": weak, **options} for options in ({}, {"resistance_knm": 200}))
    described, stated = (audit_data(with_changes(MAST, {"guys.0.torque_arm": arm})) for arm in arms)
    assert get_check(described, "frame-members").status == "fail"
    assert get_check(described, "frame-member-ends").missing == ("guys[G].torque_arm.members.full_strength_ends",)
    assert (get_check(stated, "frame-members").status, get_check(stated, "frame-strength").status) == (
        "not_applicable",
        "pass",
    )
