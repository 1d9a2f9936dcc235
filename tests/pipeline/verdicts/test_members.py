"""From an inventory to the checks of its members and tubes, against closed-form values."""

import math

import pytest

from tests.pipeline.verdicts.steelwork import audit_structure, collect_doubts, load_case_data
from tests.towers import BRACE, audit_data, build_lattice, get_check, load_sample


def test_a_bowed_horizontal_must_still_hold_its_leg():
    result = audit_structure(load_case_data("strut-bowed"))
    restraint, actual = (
        get_check(result, rule, "S1", "horizontal") for rule in ("bracing-resistance", "bowed-bracing-resistance")
    )
    # L40x4 over 1.5 m: A = 304 mm², rz = 7.863 mm, Sz = 1158.6 mm³, and F′y = 1.5 Fy in bending.
    force, euler = restraint.demand, math.pi**2 * 200 * 304 / (1500 / 7.863) ** 2
    bending = force * 120 / (1 - force / euler) / (0.9 * 1.5 * 245 * 1.1586)
    assert actual.ratio == pytest.approx(8 / 9 * (force / (0.85 * 0.877 * euler) + bending), rel=0.01)
    assert actual.ratio == pytest.approx(1.18, abs=0.02)


def test_a_thinned_horizontal_holds_its_leg_with_what_is_left():
    thinned = {"section": "S1", "role": "horizontal", "panel": 1, "at": "AB", "thickness_loss_mm": 1}
    actual = get_check(
        audit_structure(load_case_data("strut-bowed", defects=[thinned])), "bracing-resistance", "S1", "horizontal"
    )
    # L40x3: A = 231 mm², rz = 7.94 mm.
    assert actual.limit == pytest.approx(0.85 * 0.877 * math.pi**2 * 200 * 231 / (1500 / 7.94) ** 2, rel=0.01)


def test_a_welded_rod_spans_the_clear_distance_between_its_legs():
    result, slenderness = audit_structure(load_case_data("rb14")), math.hypot(500 - 60, 500) / 3.5
    assert get_check(result, "slenderness", "S1", "diagonal").demand == pytest.approx(slenderness)
    assert get_check(result, "slenderness", "S1", "horizontal").demand == pytest.approx(440 / 3.5)
    actual = get_check(result, "member-compression", "S1", "diagonal")
    squared = (0.7 * slenderness / math.pi) ** 2 * actual._inputs["fy_mpa"] / 200_000
    assert actual.limit == pytest.approx(0.85 * math.pi * 49 * 0.658**squared * actual._inputs["fy_mpa"] / 1000)
    assert result.verdict == "pass"


def test_a_brace_that_has_lost_one_of_two_bolts_loses_its_end_restraint():
    defect = {"section": "S1", "role": "diagonal", "missing_bolts": 1}
    intact, damaged = (
        get_check(
            audit_structure(load_case_data("strut-bowed", defects=defects)), "member-compression", "S1", "diagonal"
        )
        for defects in ([], [defect])
    )
    slenderness = math.hypot(1500, 1500) / intact._inputs["r_min_mm"]
    assert damaged.limit / intact.limit == pytest.approx(((46.2 + 0.615 * slenderness) / slenderness) ** 2, rel=0.01)


def test_a_stated_design_moment_caps_that_of_the_guide_and_corrodes_with_the_member():
    diagonal = BRACE | {"moment_resistance_knm": 0.1, "thickness_loss_mm": 1}
    actual = get_check(audit_data(build_lattice({"diagonal": diagonal})), "brace-wind-bending", role="diagonal")
    assert actual.limit == pytest.approx(0.1 * 384 / 475 / math.sqrt(2))


@pytest.mark.parametrize(("sides", "verdict"), [(None, "incomplete"), (0, "pass"), (12, "fail")])
def test_a_tapered_pole_must_say_how_many_sides_it_has(sides, verdict):
    result = audit_structure(load_case_data("sides-omitted", {"0.sides": sides, "1.sides": sides}))
    assert result.verdict == verdict
    assert collect_doubts(result).get("pole-sides", "").endswith(".sides") == (sides is None)


@pytest.mark.parametrize(("joined", "status"), [(None, "pass"), (True, "pass"), (False, "fail")])
def test_round_diagonals_that_need_their_crossing_must_say_that_it_is_joined(joined, status):
    diagonal = {"shape": "RB25", "steel": {"fy_mpa": 235, "fu_mpa": 400}, "connection": "welded"}
    result = audit_structure(
        load_case_data(
            "splice-none", {"0.diagonal": diagonal, "0.diagonal.joined_at_crossing": joined, "0.horizontal": None}
        )
    )
    assert get_check(result, "member-compression", "S1", "diagonal").status == status
    assert any(check.rule == "crossing-joined" for check in result.with_status("missing")) == (joined is None)


@pytest.mark.parametrize(
    ("section", "rule", "key"),
    [
        ({"diagonal": BRACE | {"area_mm2": 550}}, "makers-area", "diagonal.area_mm2"),
        ({"diagonal": BRACE | {"r_min_mm": 15.3}}, "makers-radius", "diagonal.r_min_mm"),
        ({"diagonal": BRACE | {"root_radius_mm": 30}}, "root-radius", "diagonal.root_radius_mm"),
        ({"diagonal": BRACE | {"moment_resistance_knm": 9}}, "stated-moment", "diagonal.moment_resistance_knm"),
        ({"diagonal": {"shape": "2L50x50x5", "gap_mm": 80}}, "double-angle-gap", "diagonal.gap_mm"),
        ({"diagonal": {"shape": "2L50x50x5", "stitches": {"spacing_mm": 0.5}}}, "connectors-fit", "diagonal"),
        ({"width_bottom_m": 0.15}, "member-fits-face", "leg.shape"),
        ({"bracing": "k", "width_bottom_m": 4}, "horizontal-whole", "horizontal.continuous"),
    ],
)
def test_an_implausible_member_is_a_doubt_that_names_its_key(section, rule, key):
    assert collect_doubts(audit_structure(build_lattice(section)))[rule] == f"structure.sections[S1].{key}"


def test_a_rolled_angles_own_catalogue_figures_raise_no_doubt():
    rolled = BRACE | {"area_mm2": 480, "r_min_mm": 9.8, "root_radius_mm": 7}
    assert not collect_doubts(audit_structure(build_lattice({"diagonal": rolled})))


def test_a_seat_given_in_newton_metres_and_a_denied_spine_are_doubts():
    upper = {"width_bottom_m": 1.2, "spine": False, "frame_resistance_knm": 40_000}
    actual = collect_doubts(audit_structure(build_lattice({}, upper)))
    assert actual["stated-frame-resistance"] == "structure.sections[S2].frame_resistance_knm"
    assert actual["spine-denied"] == "structure.sections[S2].spine"


def test_a_poles_foot_takes_the_whole_base_shear():
    result = audit_structure(load_sample("pole-30m"))
    actual, strength = get_check(result, "pole-strength", "S1"), result.solution.strength
    shear = math.hypot(*strength.supports[0].force[:2, strength.labels.index(actual.load_case)]) / 1000
    assert actual._inputs["shear_kn"] == pytest.approx(shear, rel=0.04)  # less the wind on half an element
