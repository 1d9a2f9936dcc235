"""Flats, channels, hollows, starred and unequal angles, and the less usual bracing, from inventory to check."""

import math

import pytest
from pytest import approx

import checker
from checker.catalog.shapes import build_shape
from checker.engine.evaluate import EvaluationScope
from checker.errors import InputError
from checker.facts.structure.cross_section import FACTS, build_section_facts
from checker.inventory import as_data, validated
from checker.model.groups import MemberGroup
from checker.pipeline.packs import load_pack
from checker.report.drawings.plan import draw_plans
from tests.towers import BRACE, audit_data, build_lattice, build_loads, get_check

BOLTS = {"bolts": 2, "size": "M16", "grade": "8.8", "edge_mm": 30, "pitch_mm": 50}
STEEL = {"fy_mpa": 250, "fu_mpa": 400}
DIAMOND = {"shape": "L60x60x5", "layout": "diamond"}


def audit_lattice(*sections, **tower):
    return audit_data(build_lattice(*sections, **tower), scope="structural")


def list_members(role, *sections):
    return [entry for entry in build_loads(build_lattice(*sections)).model.members if entry.group.role == role]


@pytest.mark.parametrize(
    ("shape", "breadth"), [("FB50x5", 50), ("U100x50x5", 100), ("RHS80x40x3", 80), ("STA50x5", 100), ("L90x60x6", 90)]
)
def test_each_shape_has_the_wind_area_of_a_flat_member_of_its_breadth(shape, breadth):
    shaft = build_loads(build_lattice({"horizontal": {"shape": shape}})).wind.shaft
    assert (shaft.flat[0], shaft.round[0]) == approx((2 * 4 * 0.1 + 2 * 5 * 0.05 + 3 * breadth / 1000, 0))


@pytest.mark.parametrize(
    ("shape", "joint", "moment", "net_kn"),
    [
        # 0.9 Fy Z about the weak axis, where a channel stops at 1.6 S; 0.75 Fu U An.
        ("FB60x10", {}, 0.9 * 250 * 1500e-6, 0.3 * (600 - 200)),
        ("U100x50x5x8", {}, 0.9 * 250 * 1.6 * 9375e-6, 0.3 * 0.75 * (1220 - 100)),
        ("SHS50x50x3", {}, 0.9 * 250 * 9388e-6, 0.3 * 0.75 * (540.8 - 120)),
        ("STA50x50x5", {"gauge_mm": 25}, None, 0.3 * 0.75 * (950 - 200)),
    ],
)
def test_a_described_brace_has_every_check_decided(shape, joint, moment, net_kn):
    plate = {"thickness_mm": 10, "width_mm": 120, "edge_mm": 30}
    brace = {"shape": shape, "steel": STEEL, "connection": BOLTS | joint | {"plate": plate}}
    if "STA" in shape:
        brace |= {"stitches": {"spacing_mm": 300}, "connection": BOLTS | joint | {"plate": plate, "bolts": 4}}
    result = audit_lattice({"horizontal": brace, "width_bottom_m": 1})
    assert not [entry.rule for entry in result.with_status("missing") if entry.role == "horizontal"]
    assert get_check(result, "net-section", role="horizontal").limit == approx(net_kn, rel=2e-3)
    assert moment is None or get_check(result, "brace-wind-bending", role="horizontal").limit == approx(
        moment, rel=3e-3
    )
    assert any("AISC 360-22" in entry.en and "not the guide's" in entry.en for entry in result.assumptions)


def test_lateral_torsional_buckling_matches_theory():
    """Under a uniform moment Mcr = π √(E Iy G J) / L, which AISC's 1.9 E S t² / (L d) rounds."""
    pack = load_pack()
    for name, length in (("FB200x4", 4000), ("U100x50x5x8", 20_000)):
        shape = build_shape(name)
        facts = build_section_facts(MemberGroup(0, "horizontal", None, shape, shape, 250, 400))
        columns = {key: FACTS[key].encode(value) for key, value in facts.items()} | {"out_length_mm": float(length)}
        formula = pack.definitions.formulas["strong_bending_resistance"].formula
        critical = math.pi / length * math.sqrt(200e3 * shape.inertia * 77_200 * shape.torsion_constant)
        assert EvaluationScope(pack.definitions, columns, {}).evaluate(formula) == approx(
            0.9 * critical / 1e6, rel=0.03
        )


def test_a_slender_wall_is_missing_and_never_a_pass():
    result = audit_lattice({"leg": {"shape": "SHS150x150x2"}})
    assert get_check(result, "member-compression", role="leg").status == "missing"
    assert get_check(result, "walls-covered").missing == ("structure.sections[S1].leg.shape",)


def compute_angle_limits(**joint):
    section = {"width_bottom_m": 4.41, "width_top_m": 3.99, "bracing": "k", "redundants": BRACE | {"levels": 3}}
    diagonal = {"shape": "L100x50x6", "connection": BOLTS | {"bolts": 3, "gauge_mm": 28} | joint}
    result = audit_lattice(section | {"diagonal": diagonal, "steel": {"fy_mpa": 355, "fu_mpa": 470}})
    return [get_check(result, rule, role="diagonal").limit for rule in ("member-compression", "block-shear")]


def test_an_unequal_angle_with_no_bolted_leg_takes_the_worse_of_each():
    """Out of the face r is 13.56 on the long leg and 32.4 on the short: 19.8 and 71.8 kN over 4.57 m."""
    long, short, unspecified = (
        compute_angle_limits(bolted_leg="long"),
        compute_angle_limits(bolted_leg="short"),
        compute_angle_limits(),
    )
    assert (long[0], short[0]) == approx((19.8, 71.8), rel=0.01)
    assert short[1] < long[1] and unspecified == approx([long[0], short[1]])
    assert compute_angle_limits(gauge_mm=55) == compute_angle_limits(gauge_mm=55, bolted_leg="long")


def test_a_diamond_is_half_as_long_as_a_cross_and_leaves_the_horizontal_whole():
    cross = list_members("plan_bracing", {"plan_bracing": BRACE})
    diamond = list_members("plan_bracing", {"plan_bracing": DIAMOND})
    assert [entry.length for entry in cross] == approx([3 * math.sqrt(2)] * 2)
    assert [entry.length for entry in diamond] == approx([1.5 * math.sqrt(2)] * 4)
    bare, braced = audit_lattice({}), audit_lattice({"plan_bracing": DIAMOND})
    for rule, figure in (("slenderness", "demand"), ("member-compression", "limit")):
        assert (
            len({round(getattr(get_check(entry, rule, role="horizontal"), figure), 6) for entry in (bare, braced)}) == 1
        )


def test_subdivision_holds_a_diamond_in_plan_only():
    side, *inner = list_members("plan_bracing", {"plan_bracing": DIAMOND | {"subdivided": True}})[:4]
    assert (side.unbraced_length, side.out_of_plane_length) == approx((0.75 * math.sqrt(2), 1.5 * math.sqrt(2)))
    assert sorted(entry.length for entry in inner) == approx([0.75, 0.75, 0.75 * math.sqrt(2)])


@pytest.mark.parametrize(
    ("keys", "unbraced"), [({}, set()), ({"top_only": True}, {1}), ({"layout": "cross"}, {1, 2})], ids=str
)
def test_an_apex_is_held_only_where_a_ring_meets_it(keys, unbraced):
    horizontals = list_members("horizontal", {"bracing": "k", "panels": 2, "plan_bracing": BRACE | keys})
    assert {entry.panel for entry in horizontals if entry.apex_unbraced} == unbraced


def test_a_horizontal_through_the_crossing_holds_legs_and_diagonals_until_it_is_gone():
    """Between widths of 3 and 2 m an X crosses at 0.6 of its height, where the face is 2.4 m wide."""
    section = {"width_top_m": 2, "crossing_horizontal": BRACE}
    tie, leg = list_members("crossing_horizontal", section)[0], list_members("leg", section)[0]
    assert (tie.length, tie.unbraced_length, tie.out_of_plane_length, leg.unbraced_length / leg.length) == approx(
        (2.4, 1.2, 2.4, 0.6)
    )
    assert all(entry.crossing_braced for entry in list_members("diagonal", section))
    divided = list_members("leg", section | {"redundants": BRACE})[0]
    assert divided.unbraced_length / divided.length == approx(0.3)
    survey = {"defects": [{"section": "S1", "role": "crossing_horizontal", "at": "AB", "missing": True}]}
    remaining = build_loads(build_lattice(section, survey=survey)).model.members
    assert {
        entry.at for entry in remaining if entry.group.role == "leg" and entry.unbraced_length == approx(entry.length)
    } == {
        "A",
        "B",
    }
    assert not any(entry.crossing_braced for entry in remaining if entry.at == "AB")
    assert get_check(audit_lattice(section), "bracing-resistance", role="crossing_horizontal").demand > 0


MIXED = {"bracing": "k", "redundants": {"shape": "L63x63x6", "levels": 3, "brace_shapes": ["L50x50x5", "L25x25x3"]}}


def test_each_redundant_has_its_own_size_and_the_worst_governs():
    sizes = [entry.group.shape.width for entry in list_members("redundant", MIXED)[:6]]
    assert sizes == [63, 50, 63, 25, 63, 63]
    assert get_check(audit_lattice(MIXED), "slenderness", role="redundant").demand == approx(1250 / 4.87, rel=0.01)


@pytest.mark.parametrize(
    ("section", "role"),
    [
        (MIXED, "redundants"),
        ({"horizontal": {"shape": "FB40x5"}, "width_bottom_m": 1}, "horizontal"),
        ({"horizontal": {"shape": "SHS30x30x2"}}, "horizontal"),
        ({"horizontal": {"shape": "U50x32x4x7"}}, "horizontal"),
        ({"horizontal": {"shape": "STA40x40x4", "stitches": {"spacing_mm": 300}}, "width_bottom_m": 3.4}, "horizontal"),
        ({"crossing_horizontal": {"shape": "L30x30x3"}}, "crossing_horizontal"),
    ],
)
def test_strengthening_grows_each_within_its_kind(section, role):
    heavy_bracing = {"diagonal": {"shape": "L120x120x10"}, "horizontal": {"shape": "L100x100x8"}}
    before = validated(build_lattice(heavy_bracing | section))
    assert checker.audit(before, scope="structural").with_status("fail")
    after = validated(as_data(checker.strengthen(before).tower))
    assert not checker.audit(after, scope="structural").with_status("fail")
    old, new = (getattr(entry.structure.sections[0], role) for entry in (before, after))
    assert new != old and new.shape[0] == old.shape[0]
    assert role != "redundants" or (new.shape, new.brace_shapes[0]) == ("L63x63x6", "L50x50x5")


@pytest.mark.parametrize(
    ("section", "key"),
    [
        ({"bracing": "k", "crossing_horizontal": BRACE}, "crossing_horizontal"),
        ({"crossing_horizontal": BRACE, "diagonal": BRACE | {"joined_at_crossing": False}}, "crossing_horizontal"),
        ({"plan_bracing": DIAMOND, "horizontal": None}, "horizontal"),
        ({"plan_bracing": BRACE | {"layout": "cross", "subdivided": True}}, "subdivided"),
        ({"plan_bracing": DIAMOND, "staggered": True}, "layout"),
        ({"redundants": BRACE | {"strut_shapes": ["L40x4", "L40x4"]}}, "strut_shapes"),
        ({"redundants": BRACE | {"strut_shapes": ["L40x3"], "thickness_loss_mm": 3}}, "thickness_loss_mm"),
        ({"diagonal": {"shape": "L100x50x6", "connection": {"bolted_leg": "short", "gauge_mm": 55}}}, "gauge_mm"),
    ],
)
def test_impossible_bracing_is_rejected_with_its_key(section, key):
    with pytest.raises(InputError) as error:
        validated(build_lattice(section))
    assert [problem.key.rpartition(".")[2] for problem in error.value.problems] == [key]


def test_the_plan_shows_the_lowest_plan_bracing():
    drawing = draw_plans(audit_lattice({"panels": 2, "plan_bracing": DIAMOND | {"top_only": True}}), "en")
    assert "Plan bracing at 4 m" in repr(drawing)


def test_a_wall_reading_on_redundants_of_several_thicknesses_is_refused():
    survey = {"wall_readings": [{"section": "S1", "role": "redundant", "readings_mm": [4]}]}
    with pytest.raises(InputError, match="readings_mm"):
        validated(build_lattice(MIXED, survey=survey))


def test_a_change_to_one_size_of_redundant_is_new_steel():
    heavy_bracing = {"diagonal": {"shape": "L120x120x10"}, "horizontal": {"shape": "L100x100x8"}}
    (change,) = checker.strengthen(validated(build_lattice(heavy_bracing | MIXED))).changes
    assert change.kind == "replace" and [edit.before for edit in change.edits] == ["L50x50x5, L25x25x3"]
