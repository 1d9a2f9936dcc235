"""Known failure modes of tower analysis programs."""

import json
import math

import numpy as np
import pytest

import checker
from checker.report.data import encode_json
from checker.solver import newton
from tests.towers import BRACE, STRAND, audit_data, build_lattice, get_check, load_sample

K_BRACED = {"bracing": "k", "redundants": BRACE | {"levels": 2}}


def has_no_forces(result):
    data = json.loads(encode_json(checker.to_dict(result)))
    driven = ("member-compression", "guy-strength", "pole-strength", "service-displacement")
    return data["analysis"]["wind_shear_kn"] is None and all(
        (entry["status"], entry["demand"]) in (("missing", None), ("not_applicable", None))
        for entry in data["checks"]
        if entry["rule"] in driven
    )


def test_a_twenty_year_speed_is_raised_to_fifty_years():
    shears = []
    for wind in ({"wind_zone": "IIB"}, {"wind_speed_20y_m_s": 39.367}, {"wind_speed_50y_m_s": 39.367}):
        shears.append(audit_data(build_lattice(site={"terrain": "B", **wind})).analysis.wind_shear_kn)
    assert shears == pytest.approx([shears[0], shears[0], shears[0] / 1.2], rel=1e-4)


@pytest.mark.parametrize("legs", [3, 4])
@pytest.mark.parametrize(
    "sections",
    [
        [K_BRACED, K_BRACED],
        [K_BRACED | {"plan_bracing": BRACE, "hip_bracing": BRACE}] * 2,
        [{"bracing": "v"}, {"bracing": "k"}, {"bracing": "v", "horizontal": None}, {"bracing": "diamond"}],
        [{"plan_bracing": BRACE, "redundants": BRACE}, {"width_bottom_m": 1.2}],
    ],
    ids=["coplanar apex", "plan and hip bracing", "mixed", "stepped"],
)
def test_degenerate_nodes_give_no_zero_pivot(sections, legs):
    assert audit_data(build_lattice(*sections, legs=legs)).analysis.status == "solved"


def test_a_step_needs_its_seat_checked():
    result = audit_data(build_lattice({}, {"width_bottom_m": 1.2}))
    assert get_check(result, "frame-strength").missing == ("structure.sections[S2].frame_resistance_knm",)


def test_a_top_panel_with_no_bracing_is_a_mechanism_named_by_section_and_member():
    result = audit_data(build_lattice({}, {"bracing": "none", "diagonal": None}))
    stability = result.governing
    assert (result.verdict, stability.clause, stability.section, stability.role) == ("fail", "7.3", "S2", "leg")
    assert "S2 leg" in result.notices[0].en
    assert has_no_forces(result)


def test_a_lost_diagonal_that_frees_the_shaft_is_named():
    missing = {"section": "S1", "role": "diagonal", "at": "AB", "missing": True}
    result = audit_data(build_lattice({"bracing": "zigzag"}, {"bracing": "zigzag"}, survey={"defects": [missing]}))
    assert (result.analysis.status, result.governing.section, result.governing.role) == ("mechanism", "S1", "diagonal")


def test_a_pipe_too_slender_to_stand_carries_greenhills_share_of_its_weight():
    height, diameter, wall = 30, 0.042, 0.003
    pipe = {"name": "P", "height_m": height, "diameter_bottom_mm": 42, "thickness_mm": 3}
    result = audit_data(build_lattice(structure={"type": "monopole", "steel": "A36", "sections": [pipe]}))
    area, inertia = (math.pi / k * (diameter**n - (diameter - 2 * wall) ** n) for k, n in ((4, 2), (64, 4)))
    share = 7.837 * 200e9 * inertia / height**3 / (7850 * 9.81 * area)
    assert (result.verdict, result.governing.clause) == ("fail", "7.3")
    assert result.governing.demand == pytest.approx(100 * share, abs=1)
    assert has_no_forces(result)


def test_a_mast_too_slender_for_its_guys_fails_with_the_share_it_carried():
    data = load_sample("guyed-36m")
    data["guys"] = data["guys"][-1:]
    for section in data["structure"]["sections"]:
        section |= {"width_bottom_m": 0.2, "leg": {"shape": "CHS34x2"}}
    result = audit_data(data)
    assert (result.verdict, result.analysis.status, result.governing.clause) == ("fail", "unstable", "7.3")
    assert 0 < result.governing.demand < 100
    assert has_no_forces(result)


def test_non_convergence_leaves_the_audit_incomplete(monkeypatch):
    monkeypatch.setattr(newton, "MAX_ITERATIONS", 0)
    result = audit_data(load_sample("pole-30m"))
    assert (result.verdict, result.analysis.status) == ("incomplete", "gave_up")
    assert get_check(result, "stability").status == "missing"
    assert has_no_forces(result)


def test_a_slack_tie_takes_nothing_and_its_partner_all_the_shear():
    ties = {"shape": "RB16", "tension_only": True}
    item = {"name": "A", "kind": "area", "height_m": 4, "epa_front_m2": 20}
    data = build_lattice({"diagonal": ties}, equipment=[item])
    data["structure"]["azimuth_deg"] = 45
    solution = audit_data(data).solution
    case = solution.strength.labels.index("1.2D+1.6W 0°")
    rows = [n for n, member in enumerate(solution.model.members) if member.group.role == "diagonal"]
    forces = np.sort(solution.strength.axial[rows, case])
    shear_at_top = 1.6 * abs(solution.loads.wind.stations[-1, 1]).max(initial=0, where=solution.loads.directions == 0)
    assert forces[:4].tolist() == [0, 0, 0, 0]
    assert forces[-2:] == pytest.approx([shear_at_top / 2 * 5 / 3] * 2, rel=0.01)


def test_a_slack_leeward_guy_does_not_stop_the_solve():
    data = load_sample("guyed-36m")
    data["site"]["wind_zone"] = "V"
    for level in data["guys"]:
        level["initial_tension_kn"] = 1.5
    solution = audit_data(data).solution
    assert solution.failure is None
    assert solution.strength.guy_tension.min() < 1000


def build_uneven_mast(width):
    section = {"height_m": 8, "width_bottom_m": width, "panels": 8, "plan_bracing": BRACE}
    data = build_lattice(section, section)
    anchors = [{"azimuth_deg": 90 * n, "radius_m": radius} for n, radius in enumerate([3, 6, 9, 6])]
    data["structure"]["type"] = "guyed"
    return data | {"guys": [{"name": "L1", "height_m": 16, "initial_tension_kn": 9, "anchors": anchors, **STRAND}]}


def test_equal_tensions_on_unequal_anchors_are_noticed_with_the_tensions_that_balance():
    result = audit_data(build_uneven_mast(0.4))
    assert result.solution.dead_load.anchor_tensions == pytest.approx(9000, rel=0.02)
    assert get_check(result, "guy-standing-plumb").status == "fail"
    assert "off plumb" in result.notices[0].en
    assert "L1-A" in result.notices[0].en


def test_a_pinned_mast_that_cannot_stand_at_equal_tensions_is_analysed_plumb():
    data = build_uneven_mast(0.4)
    data["structure"]["base"] = "pinned"
    result = audit_data(data)
    near, _, far, _ = result.solution.dead_load.anchor_tensions
    # About the pin, each guy's moment is its vertical pull times its anchor's radius.
    reach = 0.4 / math.sqrt(2)
    assert near * 3 / math.hypot(3 - reach, 16) == pytest.approx(far * 9 / math.hypot(9 - reach, 16), rel=0.03)
    assert "cannot stand at the given tensions" in result.notices[0].en
    assert get_check(result, "guy-balanced-tension").status == "fail"


def test_steel_thicker_than_annex_a_lists_is_missing_and_names_its_key():
    result = audit_data(build_lattice({"leg": {"shape": "L200x200x20"}}))
    assert get_check(result, "member-compression", role="leg").missing == ("structure.sections[S1].leg.steel",)


@pytest.mark.parametrize("wind", [{"wind_speed_50y_m_s": 12}, {"w0_dan_m2": 39}, {"wind_speed_20y_m_s": 29}])
def test_a_wind_weaker_than_any_zones_is_noticed(wind):
    assert any(
        "weaker than in zone IA" in notice.en
        for notice in audit_data(build_lattice(site={"terrain": "B", **wind})).notices
    )


def test_a_tower_with_no_equipment_gets_a_missing_check_and_a_notice():
    result = audit_data(build_lattice(), scope="structural")
    assert get_check(result, "equipment-listed").status == "missing"
    assert any("analysed bare" in notice.en for notice in result.notices)


def test_an_anchor_may_name_its_leg_and_the_report_says_which_each_holds():
    data = build_uneven_mast(0.4)
    data["structure"]["legs"] = 3
    assert any("A–A, B–B, C–C, D–C" in entry.en for entry in audit_data(data).assumptions)
    data["guys"][0]["anchors"][2]["leg"] = "B"
    guys = audit_data(data).solution.model.guys
    assert guys[2].top == guys[1].top
