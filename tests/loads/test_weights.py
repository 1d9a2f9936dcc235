"""Weights of items, lines and ice, and where they act, against closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from checker.loads.masses import Masses
from tests.facts.statics import make_pole, with_guys
from tests.towers import build_lattice, build_loads

G = 9.81
ICE_N_M3 = 900 * G
ICY = {"wind_speed_50y_m_s": 40, "terrain": "B", "ice_thickness_mm": 10, "ice_wind_speed_m_s": 20}
PANEL = {"kind": "panel", "length_m": 1.2, "width_m": 0.4, "depth_m": 0.3, "mass_kg": 20}
PIPE = {"mount_pipe": {"diameter_mm": 60, "length_m": 3, "mass_kg": 12}}
LINE = {"name": "F", "from_m": 1, "to_m": 4, "count": 3, "diameter_mm": 30, "mass_kg_m": 2}


def compute_ice_m(z):
    return 2 * 0.010 * 0.87 * (z / 10) ** 0.1


def compute_ring_m2(z, diameter):
    return math.pi * compute_ice_m(z) * (diameter + compute_ice_m(z))


ICE = compute_ice_m(4)


def compute_resultant(loads, nodal):
    """Return the weight of `nodal`, and the east, north and vertical coordinates at which it acts."""
    weight = -nodal[:, 2].sum()
    return [weight, *(-nodal[:, 2] @ loads.model.mesh.nodes / weight)]


def compute_added_weight(weights, *sections, **attachments):
    bare, loaded = (build_loads(build_lattice(*sections, site=ICY, **extra)) for extra in ({}, attachments))
    return compute_resultant(loaded, getattr(loaded, weights).nodal - getattr(bare, weights).nodal)


@pytest.mark.parametrize(
    ("item", "newtons"),
    [
        (PANEL, 20 * G),
        (PANEL | PIPE | {"count": 3}, 3 * 32 * G),
        ({"kind": "carrier", "carrier": "light", "count": 2}, 2 * 3300),
        ({"kind": "carrier", "carrier": "light", "mass_kg": 50}, 50 * G),
    ],
)
def test_an_items_weight_acts_at_its_position(item, newtons):
    placed = item | {"name": "I", "height_m": 3, "azimuth_deg": 30, "offset_m": 2}
    assert compute_added_weight("dead", equipment=[placed]) == approx([newtons, 1, math.sqrt(3), 3])


def test_an_area_with_no_mass_weighs_nothing():
    area = {"name": "I", "kind": "area", "height_m": 3, "epa_front_m2": 1}
    assert build_loads(build_lattice(equipment=[area])).dead.total == approx(build_loads(build_lattice()).dead.total)


def test_a_lines_weight_is_distributed_along_its_run():
    line = LINE | {"azimuth_deg": 90, "offset_m": 0.5}
    assert compute_added_weight("dead", {"panels": 3}, linear=[line]) == approx([3 * 2 * 3 * G, 0.5, 0, 2.5], abs=1e-9)


@pytest.mark.parametrize(
    ("item", "volume"),
    [
        (PANEL | {"count": 2}, 2 * compute_ring_m2(4, 0.5) * (1.2 + 2 * ICE)),
        (PANEL | PIPE, compute_ring_m2(4, 0.5) * (1.2 + 2 * ICE) + compute_ring_m2(4, 0.06) * 3),
        ({"kind": "cylinder", "length_m": 2, "diameter_m": 0.1}, compute_ring_m2(4, 0.1) * (2 + 2 * ICE)),
        ({"kind": "dish", "dish": "plain", "diameter_m": 1.2}, 2 * ICE * math.pi * (0.6 + ICE) ** 2),
        # As much round bar of 50 mm as has the greater of its two areas.
        ({"kind": "area", "epa_front_m2": 0.3, "epa_side_m2": 0.6}, compute_ring_m2(4, 0.05) * 0.6 / (1.2 * 0.05)),
    ],
)
def test_the_ice_on_an_item(item, volume):
    assert compute_added_weight("ice", equipment=[{"name": "I", "height_m": 4, "mass_kg": 1, **item}])[0] == approx(
        ICE_N_M3 * volume
    )


def test_the_ice_on_a_line_is_taken_in_strips_of_under_six_metres():
    line = LINE | {"from_m": 2, "to_m": 10, "azimuth_deg": 180, "offset_m": 0.5}
    lower, upper = (3 * 4 * ICE_N_M3 * compute_ring_m2(z, 0.03) for z in (4, 8))
    centre = (4 * lower + 8 * upper) / (lower + upper)
    assert compute_added_weight("ice", {}, {}, {}, linear=[line]) == approx([lower + upper, 0, -0.5, centre], abs=1e-9)


def test_a_line_is_iced_inside_a_lattice_but_not_inside_a_pole():
    inside = LINE | {"inside": True}
    assert compute_added_weight("ice", linear=[inside])[0] == approx(3 * 3 * ICE_N_M3 * compute_ring_m2(2.5, 0.03))
    bare, with_feeder = (build_loads(make_pole(linear=lines) | {"site": ICY}).ice.total for lines in ([], [inside]))
    assert with_feeder == bare


def test_a_guy_hangs_under_its_own_unfactored_weight_and_its_ice():
    level = {"height_m": 4, "anchor_radius_m": 6, "anchor_height_m": 1, "initial_tension_kn": 5, "mass_kg_m": 0.5}
    loads = build_loads(with_guys(build_lattice(site=ICY), level))
    loading = loads.build_no_wind_loading(dead=1.2, ice=0.5, temperature_change=-10)
    guy_weight = 0.5 * G + 0.5 * ICE_N_M3 * compute_ring_m2(2.5, 0.010)
    assert loading.cable_load[..., 0] == approx(np.outer([0, 0, -guy_weight], np.ones(4)))
    assert -loading.nodal[:, 2].sum() == approx(1.2 * loads.dead.total + 0.5 * loads.ice.total)


def test_a_slip_joints_overlap_adds_its_length_of_tube():
    slipped = build_loads(make_pole({}, {"splice": {"kind": "slip", "overlap_mm": 700}}))
    assert slipped.dead.total == approx(4.7 * math.pi * 0.39 * 0.01 * 7850 * G)


def compute_added_inertia(*sections, **attachments):
    bare, loaded = (Masses(build_loads(build_lattice(*sections, **extra))) for extra in ({}, attachments))
    return loaded.matrices - bare.matrices


def test_an_items_mass_is_shared_by_the_levels_beside_it_and_keeps_its_lever():
    item = PANEL | {"name": "I", "height_m": 5, "azimuth_deg": 30, "offset_m": 2}
    x, y = 1, math.sqrt(3)
    rigid = [
        [1, 0, 0, 0, 0, -y], [0, 1, 0, 0, 0, x], [0, 0, 1, y, -x, 0],
        [0, 0, y, y * y, -x * y, 0], [0, 0, -x, -x * y, x * x, 0], [-y, x, 0, 0, 0, 4],
    ]  # fmt: skip
    assert compute_added_inertia({}, {}, equipment=[item]) == approx(
        np.multiply.outer([0, 0.75, 0.25], rigid) * 20 * G, abs=1e-6
    )


def test_a_mass_over_the_top_has_its_height_for_a_lever():
    whip = {"name": "I", "kind": "cylinder", "height_m": 5.5, "length_m": 3, "diameter_m": 0.05, "mass_kg": 20}
    top = compute_added_inertia(equipment=[whip])[-1] / (20 * G)
    assert (top[0, 4], top[1, 3], top[3, 3], top[4, 4], top[2, 2]) == approx((1.5, -1.5, 2.25, 2.25, 1))


def test_a_lines_mass_is_spread_over_its_run():
    matrices = compute_added_inertia(
        {}, {}, linear=[LINE | {"from_m": 4, "to_m": 6, "azimuth_deg": 90, "offset_m": 0.5}]
    )
    assert matrices[:, 0, 0] == approx(np.array([0, 0.75, 0.25]) * 3 * 2 * 2 * G)
    assert matrices[:, 1, 5] == approx(0.5 * matrices[:, 0, 0])


def test_a_bar_turns_about_the_axis_with_its_own_moment_of_inertia():
    """Four horizontals 3 m long, each 1.5 m from the axis: m (1.5² + 3²/12)."""
    heavier = {"horizontal": {"shape": "L100x100x10"}}
    extra = Masses(build_loads(build_lattice(heavier))).matrices[1] - Masses(build_loads(build_lattice())).matrices[1]
    weight = 4 * 3 * (1900 - 475) * 7850e-6 * G
    assert (extra[0, 0], extra[5, 5]) == approx((weight, weight * 3))


def test_an_acceleration_gives_each_item_its_own_force():
    item = PANEL | {"name": "I", "height_m": 3, "azimuth_deg": 90, "offset_m": 2}
    accelerations = np.zeros((2, 6, 1))
    accelerations[1, [0, 5], 0] = 0.4, 0.1
    item_forces = Masses(build_loads(build_lattice(equipment=[item]))).compute_inertia_forces(accelerations)[1]
    assert item_forces[:, 0, 0] == approx(0.75 * 20 * G * np.array([0.4, 0.2, 0]), abs=1e-9)
