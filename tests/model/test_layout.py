"""The geometry of nodes, supports, guys and frames."""

import math

import numpy as np
import pytest
from pytest import approx

from checker.analysis.run import build_tower_model
from checker.inventory import validated
from checker.pipeline.packs import load_pack
from tests.facts.statics import LEG_RADIUS, make_pole, with_guys
from tests.towers import BRACE, build_lattice

LEVEL = {"height_m": 4, "anchor_radius_m": 8, "initial_tension_kn": 5}
STUBS = {"bracing": "none", "diagonal": None, "horizontal": None}


def build_test_model(data):
    return build_tower_model(validated(data), load_pack())


def list_leg_members(data, leg_name="A"):
    return [member for member in build_test_model(data).members if member.at == leg_name]


def to_polar(point):
    return round(math.degrees(math.atan2(*point[:2])), 6) % 360, math.hypot(*point[:2]), point[2]


def test_a_leg_overhang_has_twice_its_length_unbraced():
    members = list_leg_members(build_lattice({}, STUBS | {"height_m": 1.5, "panels": 2}))
    assert [leg.unbraced_length for leg in members] == approx([4, 3, 3])


def test_an_inclined_leg_is_unbraced_over_its_own_length():
    (leg,) = list_leg_members(build_lattice({"width_bottom_m": 3 + 3 * math.sqrt(2), "width_top_m": 3}))
    assert (leg.length, leg.unbraced_length, leg.out_of_plane_length, leg.crossed_length) == approx([5] * 4)


def test_horizontals_alone_do_not_brace_a_leg():
    members = list_leg_members(build_lattice({}, {"bracing": "none", "diagonal": None, "panels": 2}, {}))
    assert [leg.unbraced_length for leg in members] == approx([4, 4, 4, 4])


@pytest.mark.parametrize(
    ("sections", "is_guyed", "beams"),
    [
        ([{"horizontal": None, "panels": 7}] * 2, False, [False] * 2),
        ([{"horizontal": None, "panels": 8}, {"horizontal": None, "panels": 7}, {}], False, [True, True, False]),
        ([{"horizontal": None}, {}], True, [True, False]),
        ([{}, {"bracing": "zigzag", "horizontal": None}, {}, {}], False, [False, True, True, False]),
    ],
)
def test_legs_are_beams_only_where_pinned_ones_are_nearly_a_mechanism(sections, is_guyed, beams):
    data = with_guys(build_lattice(*sections), LEVEL) if is_guyed else build_lattice(*sections)
    assert list({leg.group.section: leg.beam >= 0 for leg in list_leg_members(data)}.values()) == beams


def test_a_continuous_leg_has_a_spin_restraint_only_at_its_foot():
    model = build_test_model(build_lattice({}, {"staggered": True}, {}, {"bracing": "diamond"}))
    restrained_heights = model.mesh.nodes[model.mesh.restraints[:, 5], 2]
    assert sorted(restrained_heights) == [4] * 4 + [12] * 4
    assert not model.mesh.restraints[4:, :5].any()


@pytest.mark.parametrize(
    ("data", "restraints"),
    [
        (build_lattice(), [[1, 1, 1, 0, 0, 0]] * 4),
        (with_guys(build_lattice(), LEVEL, base="pinned"), [[1, 1, 1, 0, 0, 1]]),
        (make_pole(), [[1] * 6]),
        (with_guys(make_pole(), LEVEL, base="pinned"), [[1, 1, 1, 0, 0, 1]]),
    ],
)
def test_support_restraints(data, restraints):
    model = build_test_model(data)
    feet = [support.node for support in model.supports]
    assert model.mesh.restraints[feet].tolist() == restraints
    assert model.mesh.restraints.sum() == np.sum(restraints)
    assert model.mesh.nodes[feet].mean(axis=0) == approx([0, 0, 0], abs=1e-12)


def test_a_step_stands_on_a_stiff_seat_that_holds_the_legs():
    model = build_test_model(build_lattice({}, {"width_bottom_m": 2}))
    (seat,) = model.frames
    assert (seat.kind, seat.owner, seat.start, len(seat.beams)) == ("seat", 1, (0, 0, 4), 4)
    upper = next(member for member in model.members if member.group.section == 1)
    assert to_polar(upper.start) == approx((0, math.sqrt(2), 4))
    # Thirty times the leg below, and as stiff across as along: 3EI/L³ = EA/L.
    beams, spoke = model.mesh.beams, seat.beams[0]
    assert (beams.axial_stiffness[spoke], beams.bending_stiffness[spoke]) == approx((30 * 380e6, 30 * 380e6 * 2 / 3))
    assert not build_test_model(build_lattice({}, {"width_bottom_m": 2.99})).frames


def test_a_zigzag_continues_across_sections():
    zigzag = {"bracing": "zigzag", "panels": 3}
    diagonals = [
        m for m in build_test_model(build_lattice(zigzag, zigzag)).members if (m.group.role, m.at) == ("diagonal", "AB")
    ]
    assert to_polar(diagonals[0].start)[0] == 0
    assert [m.nodes[1] for m in diagonals[:-1]] == [m.nodes[0] for m in diagonals[1:]]


def test_a_v_has_a_horizontal_under_it_only_where_the_panel_below_gives_none():
    members = [
        m
        for m in build_test_model(build_lattice({"bracing": "v", "panels": 2})).members
        if (m.group.role, m.at) == ("horizontal", "AB")
    ]
    assert [(m.start[2], m.length) for m in members] == [
        approx(item) for item in [(0, 1.5)] * 2 + [(2, 1.5)] * 2 + [(4, 3)]
    ]


def test_staggered_faces_start_and_end_with_half_a_panel():
    members = [
        m
        for m in build_test_model(build_lattice({"staggered": True, "panels": 2})).members
        if m.group.role == "horizontal"
    ]
    heights = {face: [(m.panel, m.start[2]) for m in members if m.at == face] for face in ("AB", "BC", "CD")}
    assert heights == {"AB": [(1, 2), (2, 4)], "BC": [(1, 1), (2, 3), (2, 4)], "CD": [(1, 2), (2, 4)]}
    assert [leg.panel for leg in list_leg_members(build_lattice({"staggered": True, "panels": 2}))] == [1, 1, 2, 2]


@pytest.mark.parametrize(
    ("section", "legs", "lengths", "restrains", "analysed"),
    [
        ({}, 4, [3 * math.sqrt(2)] * 2, "nothing", True),
        ({}, 3, [1.5] * 3, "nothing", False),
        ({"bracing": "k"}, 4, [1.5 * math.sqrt(2)] * 4, "horizontal", True),
        (
            {"plan_bracing": BRACE | {"at_crossings": True}, "width_top_m": 1},
            4,
            [0.75 * math.sqrt(2)] * 4,
            "diagonal",
            False,
        ),
    ],
)
def test_plan_bracing_geometry(section, legs, lengths, restrains, analysed):
    members = [
        m
        for m in build_test_model(build_lattice({"plan_bracing": BRACE} | section, legs=legs)).members
        if m.group.role == "plan_bracing"
    ]
    assert [m.length for m in members] == approx(lengths)
    assert {(m.restrains, m.bar >= 0, m.holding_share) for m in members} == {(restrains, analysed, 1)}
    assert [m.start[2] for m in members] + [m.end[2] for m in members] == approx(
        [3 if restrains == "diagonal" else 4] * 2 * len(members)
    )


def test_a_cranked_k_is_tied_at_its_knees():
    section = {
        "bracing": "cranked_k",
        "knee": {"height_m": 1, "offset_m": 0.5},
        "redundants": BRACE,
        "hip_bracing": BRACE,
    }
    bars = [m for m in build_test_model(build_lattice({}, section)).members if m.bar >= 0 and m.at == "AB"]
    assert [m.length for m in bars if m.group.role == "redundant"] == approx([math.hypot(0.5, 3)] * 2)
    hips = [m for m in bars if m.group.role == "hip_bracing"]
    assert [m.length for m in hips] == approx([math.sqrt(0.5), math.hypot(0.5, 1.5, 3)])
    assert {(m.restrains, m.holding_share) for m in hips} == {("diagonal", 1)}


@pytest.mark.parametrize(
    ("section", "role", "fraction"),
    [
        ({}, "diagonal", 5 / 6),
        ({"bracing": "zigzag"}, "diagonal", 5 / 3),
        ({"diagonal": BRACE | {"tension_only": True}}, "diagonal", 5 / 3),
        ({"diagonal": BRACE | {"tension_only": True}}, "horizontal", 1),
        ({}, "horizontal", 0),
        ({"bracing": "k"}, "horizontal", 0.5),
    ],
)
def test_a_braces_force_for_each_unit_of_shear_in_its_face(section, role, fraction):
    assert [m.shear_share for m in build_test_model(build_lattice(section)).members if m.group.role == role][
        :2
    ] == approx([fraction] * 2)


def test_only_the_lower_diagonals_of_a_diamond_are_summed_for_its_shear():
    members = [
        m.shear_part
        for m in build_test_model(build_lattice({"bracing": "diamond"})).members
        if (m.group.role, m.at) == ("diagonal", "AB")
    ]
    assert members == approx([-0.6, 0, 0.6, 0])


@pytest.mark.parametrize(
    ("height", "fraction", "top"), [(4, 0, 4), (2.02, 0, 2), (2.05, 0.025, 2.05), (3.5, 0.75, 3.5), (0.5, 0.25, 0.5)]
)
def test_a_guy_is_fixed_to_its_leg_at_its_height(height, fraction, top):
    model = build_test_model(
        with_guys(build_lattice({"panels": 2}), LEVEL | {"height_m": height, "anchor_height_m": -1}, azimuth_deg=10)
    )
    guy = model.guys[1]
    assert (guy.name, guy.initial_tension, guy.fraction) == ("B", 5000, approx(fraction))
    assert [*to_polar(guy.top), *to_polar(guy.anchor)] == approx([100, LEG_RADIUS, top, 100, 8, -1])
    assert model.members[guy.member].nodes == guy.nodes if fraction else guy.member == -1
    assert model.mesh.cables.axial_stiffness == approx(159e3 * 70)


def test_a_guy_takes_the_leg_named_or_the_nearest_or_the_one_clockwise():
    anchors = [{"azimuth_deg": azimuth, "radius_m": 8} for azimuth in (350, 135, 200, 280)]
    anchors[2] |= {"leg": "D", "initial_tension_kn": 7}
    guys = build_test_model(
        with_guys(build_lattice(), {"height_m": 4, "initial_tension_kn": 5, "anchors": anchors})
    ).guys
    assert [(to_polar(guy.top)[0], guy.initial_tension) for guy in guys] == [
        (0, 5000),
        (180, 5000),
        (270, 7000),
        (270, 5000),
    ]


def test_a_star_has_a_tip_between_each_two_anchors():
    anchors = [{"azimuth_deg": azimuth, "radius_m": 8} for azimuth in (140, 20, 280)]
    level = {"height_m": 3.8, "initial_tension_kn": 5, "anchors": anchors, "torque_arm": {"length_m": 2}}
    model = build_test_model(with_guys(build_lattice({"panels": 2}, legs=3), level, azimuth_deg=30))
    tips = {guy.name: to_polar(guy.top) for guy in model.guys}
    azimuths = {"A1": 80, "A2": 210, "B1": 330, "B2": 80, "C1": 210, "C2": 330}
    assert tips == {name: approx((azimuth, 2, 3.8)) for name, azimuth in azimuths.items()}
    assert {(guy.fraction, guy.member) for guy in model.guys} == {(0, -1)}
    # The middle of a face of the triangle is √3/2 from the axis.
    assert [frame.overhang_fraction for frame in model.frames] == approx([1 - math.sqrt(3) / 4] * 3)


def test_two_beams_lie_along_opposite_faces():
    level = LEVEL | {"torque_arm": {"length_m": 2.5, "layout": "beams"}}
    model = build_test_model(with_guys(build_lattice(), level, azimuth_deg=45))
    tips = {guy.name: guy.top[:2] for guy in model.guys}
    ends = {"A": (-2.5, 1.5), "D": (-2.5, 1.5), "B": (2.5, -1.5), "C": (2.5, -1.5)}
    for letter, (x, y) in ends.items():
        assert [*tips[f"{letter}1"], *tips[f"{letter}2"]] == approx([x, y, -x, y])


def test_an_arm_is_as_stiff_as_the_leg_at_its_own_height_and_whole_on_a_pole():
    arm = {"torque_arm": {"length_m": 3}}
    model = build_test_model(with_guys(build_lattice({}, {"leg": BRACE}, {}), LEVEL | arm | {"height_m": 7.9}))
    assert model.mesh.beams.axial_stiffness == approx(30 * 200e3 * 475)
    assert [frame.overhang_fraction for frame in build_test_model(with_guys(make_pole(), LEVEL | arm)).frames] == [
        1
    ] * 3


@pytest.mark.parametrize(
    ("height", "guys", "lengths"),
    [
        (4, [], [0.8] * 5),
        (12, [], [12 / 7] * 7),
        (9, [2, 3], [0.4] * 5 + [0.2] * 5 + [1.5] * 4),
        (5, [4.96], [5 / 6] * 6),
        (5, [2, 2.2], [0.4] * 5 + [0.1] * 2 + [2.8 / 3] * 3),
    ],
)
def test_a_pole_has_five_beams_in_each_section_and_span_and_none_over_1_8_m(height, guys, lengths):
    data = make_pole({"height_m": height})
    model = build_test_model(with_guys(data, *(LEVEL | {"height_m": z} for z in guys)) if guys else data)
    assert [member.length for member in model.members] == approx(lengths)
    assert [guy.top[2] for guy in model.guys[::3]] == approx(guys, abs=0.05)


def test_each_pole_beam_has_its_mid_height_section_less_corrosion():
    defects = [{"section": "S2", "role": "pole", "thickness_loss_mm": loss, "bow_mm": 2 * loss} for loss in (1, 2)]
    model = build_test_model(
        make_pole({}, {"diameter_top_mm": 300, "thickness_loss_mm": 0.5}, survey={"defects": defects})
    )
    sizes = [
        (m.group.nominal.width, m.group.shape.width, m.group.shape.thickness, m.group.bow_mm) for m in model.members
    ]
    assert sizes[4:7] == [approx(item) for item in [(400, 400, 10, 0), (390, 385, 7.5, 4), (370, 365, 7.5, 4)]]
    inertia = math.pi / 64 * (0.4**4 - 0.38**4)
    beams = model.mesh.beams
    assert (beams.bending_stiffness[0], beams.torsional_stiffness[0]) == approx(
        (200e9 * inertia, 77e9 * 2 * inertia), 2e-3
    )


def test_a_makers_area_and_radius_shrink_with_corrosion_as_the_plain_shapes_do():
    rod = {"shape": "RB40", "area_mm2": 1200, "r_min_mm": 9.5, "thickness_loss_mm": 1}
    defects = [
        {"section": "S1", "role": "leg", "thickness_loss_mm": loss, "bow_mm": bow} for loss, bow in ((3, 5), (2, 19))
    ]
    group = list_leg_members(build_lattice({"leg": rod}, survey={"defects": defects}))[0].group
    assert (group.nominal.area, group.shape.area, group.shape.r_min) == approx((1200, 1200 * 0.81, 9.5 * 0.9))
    assert group.axial_stiffness == approx(200e3 * 972 / (1 + (19 / 8.55) ** 2 / 2))


@pytest.mark.parametrize("base", [[], [{"height_m": 0, "east_mm": 0, "north_mm": 0, "twist_deg": 0}]])
def test_a_surveyed_lean_and_twist_move_the_nodes_and_are_extrapolated(base):
    readings = [*base, {"height_m": 4, "east_mm": 30, "north_mm": -20, "twist_deg": 2}]
    shifted = [{key: value + 5 * bool(base) * (key != "height_m") for key, value in item.items()} for item in readings]
    data = build_lattice(
        {"panels": 2}, {}, survey={"wind_speed_m_s": 1, "alignment": shifted}, analysis={"surveyed_lean": True}
    )
    rings = build_test_model(data).mesh.nodes.reshape(4, 4, 3)
    for ring, z in zip(rings, (0, 2, 4, 8), strict=True):
        centre = np.array([0.03 * z / 4, -0.02 * z / 4, 0])
        assert [to_polar(node - centre) for node in ring[1:3]] == [
            approx((a + z / 2, LEG_RADIUS, z)) for a in (90, 180)
        ]


@pytest.mark.parametrize(("missing", "length_ratio"), [([], 1 / 4), ([{"at": "CD"}], 1)])
def test_incomplete_hip_bracing_restrains_no_diagonal(missing, length_ratio):
    section = {"bracing": "k", "redundants": BRACE | {"levels": 3}, "hip_bracing": BRACE}
    defects = [{"section": "S1", "role": "hip_bracing", "missing": True, **item} for item in missing]
    members = build_test_model(build_lattice(section, survey={"defects": defects})).members
    assert [m.out_of_plane_length / m.length for m in members if m.group.role == "diagonal"] == approx(
        [length_ratio] * 8
    )


def test_a_hip_strut_at_each_level_has_a_brace_to_the_next():
    section = {"bracing": "k", "redundants": BRACE | {"levels": 3}, "hip_bracing": BRACE}
    hips = [
        m for m in build_test_model(build_lattice(section)).members if (m.group.role, m.at) == ("hip_bracing", "AB")
    ]
    assert [(m.start[2], m.end[2]) for m in hips] == [(1, 1), (1, 2), (2, 2), (2, 3), (3, 3), (3, 4)]


def test_each_piece_of_a_k_starts_on_its_own_leg():
    for piece, azimuth in ((1, 90), (2, 0)):
        missing = {"section": "S1", "role": "diagonal", "at": "AB", "piece": piece, "missing": True}
        members = build_test_model(build_lattice({"bracing": "k"}, survey={"defects": [missing]})).members
        assert [to_polar(m.start)[0] for m in members if (m.group.role, m.at) == ("diagonal", "AB")] == [azimuth]


def test_a_seat_is_as_stiff_as_the_legs_just_below_it():
    model = build_test_model(build_lattice({"leg": BRACE}, {}, {"width_bottom_m": 2, "leg": BRACE}))
    assert model.mesh.beams.axial_stiffness == approx(30 * 200e3 * 1900)


def test_a_ring_of_four_legs_shares_a_force_and_its_moments_as_a_rigid_plate():
    model, action = build_test_model(build_lattice()), np.zeros((2, 6, 1))
    action[1, :, 0] = [1, 2, 3, 4, 5, 6]
    nodal = model.stations.to_nodes(action)[4:, :, 0]
    moment = np.cross(model.mesh.nodes[4:] - [0, 0, 4], nodal[:, :3]).sum(axis=0)
    assert [*nodal[:, :3].sum(axis=0), *moment] == approx([1, 2, 3, 4, 5, 6])
    assert not nodal[:, 3:].any()
