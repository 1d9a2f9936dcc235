"""Periods and effective masses against closed forms."""

import math

import numpy as np
import pytest

from checker.analysis.dead_load import solve_dead_load
from checker.analysis.dynamic_model import DynamicModel
from checker.analysis.run import build_tower_model
from checker.inventory import validated
from checker.loads.cases import Loads
from checker.loads.masses import Masses
from checker.pipeline.packs import load_pack
from tests.analysis.towers import (
    DENSITY,
    E,
    G,
    build_guyed_pipe,
    build_lattice,
    build_point_mass,
    build_pole,
    compute_tube_properties,
)


def build_dynamic_model(tower, mass_ratio=0.85):
    pack = load_pack()
    loads = Loads(build_tower_model(validated(tower), pack), pack)
    return DynamicModel.from_dead_load(loads, solve_dead_load(loads.model, loads), Masses(loads), mass_ratio)


def test_a_uniform_cantilever_has_each_bending_period_twice():
    area, inertia = compute_tube_properties(1000, 10)
    modes = build_dynamic_model(build_pole(16, 1000, 10, sections=10), 0.9).modes
    roots = np.array([1.8751, 4.6941, 7.8548])
    periods = 2 * math.pi / roots**2 * math.sqrt(DENSITY * area * 16**4 / (E * inertia))
    assert modes.periods[:6] == pytest.approx(np.repeat(periods, 2), rel=0.003)
    effective = (modes.participation[:6, 0] ** 2).reshape(3, 2).sum(axis=1) / (DENSITY * area * 16)
    assert effective == pytest.approx([0.6131, 0.1883, 0.0647], abs=0.001)


def test_a_tip_mass_period_includes_geometric_softening():
    area, inertia = compute_tube_properties(400, 6)
    mass, length = 8000, 10
    kl = length * math.sqrt((mass + 0.3 * DENSITY * area * length) * G / (E * inertia))
    stiffness = E * inertia / length**3 * kl**3 / (math.tan(kl) - kl)
    period = 2 * math.pi * math.sqrt((mass + 33 / 140 * DENSITY * area * length) / stiffness)
    assert stiffness < 0.9 * 3 * E * inertia / length**3
    actual = build_dynamic_model(
        build_pole(length, 400, 6, equipment=[build_point_mass(length, mass)])
    ).fundamental_periods
    assert actual == pytest.approx(period, rel=0.002)


def test_the_period_of_a_mass_above_the_top_includes_its_lever():
    area, inertia = compute_tube_properties(1000, 4)
    flexibility = (5**3 / 3 + 5**2 * 1 + 5 * 1**2) / (E * inertia)
    period = 2 * math.pi * math.sqrt(flexibility * (9000 + 0.15 * DENSITY * area * 5))
    drum = {"name": "Drum", "kind": "cylinder", "height_m": 6, "length_m": 2, "diameter_m": 1, "mass_kg": 9000}
    actual = build_dynamic_model(build_pole(5, 1000, 4, equipment=[drum])).fundamental_periods
    assert actual == pytest.approx(period, rel=0.006)


def test_a_pinned_mast_rocks_on_its_guys():
    """Three taut guys give 1.5 EA cos²/L. Their tension steadies the top as much as their thrust upsets it."""
    height, radius, mass = 6, 8, 3000
    guy = {"mass_kg_m": 0.005, "initial_tension_kn": 10}
    tower = build_guyed_pipe([height], radius, 500, "pinned", guy, equipment=[build_point_mass(height, mass)])
    pipe = DENSITY * compute_tube_properties(500, 6)[0] * height
    stiffness = 1.5 * 160e9 * 60e-6 * 0.8**2 / 10 - (mass + pipe / 2) * G / height
    period = 2 * math.pi * math.sqrt((mass + pipe / 3) / stiffness)
    assert build_dynamic_model(tower).fundamental_periods == pytest.approx(period, rel=0.004)


def test_a_tension_only_pair_is_as_stiff_as_one_bar():
    """Half the area in each of two bars that work both ways is the same shear stiffness."""
    heavy = [build_point_mass(6, 40_000)]
    ties = build_lattice(1, 6, equipment=heavy, diagonal={"shape": "RB20", "tension_only": True})
    halves = build_lattice(1, 6, equipment=heavy, diagonal={"shape": "RB20", "area_mm2": math.pi * 100 / 2})
    full_area = build_lattice(1, 6, equipment=heavy, diagonal={"shape": "RB20"})
    period, same, stiffer = (build_dynamic_model(tower).fundamental_periods[0] for tower in (ties, halves, full_area))
    assert period == pytest.approx(same, rel=0.005)
    assert period > 1.3 * stiffer


def test_local_modes_of_k_apexes_are_not_fundamental():
    tower = build_lattice(1, 6)
    tower["structure"]["sections"][0] |= {"bracing": "k", "horizontal": {"shape": "L40x40x4"}}
    dynamic_model = build_dynamic_model(tower)
    # An apex on such a horizontal swings out of its face in about a third of a second.
    assert dynamic_model.fundamental_periods.max() < 0.05
    assert dynamic_model.modes.compute_mass_ratio(dynamic_model.modes.converged_count) >= 0.85
