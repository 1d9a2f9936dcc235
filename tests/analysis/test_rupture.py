"""Annex D against the energy balance in closed form."""

import math

import numpy as np
import pytest

from checker.analysis.rupture import find_balancing_force
from checker.inventory import as_data
from tests.analysis.towers import (
    E,
    build_guyed_pipe,
    compute_base_actions,
    compute_tube_properties,
    get_check,
    join_assumptions,
    run_analysis,
    run_audit,
    select_cases,
)
from tests.inventory.helpers import GUYED, load_sample, patch_sample

WEIGHTLESS = {"mass_kg_m": 0.005}
# A guy from 8 m out to 6 m up pulls sideways with 0.8 of its 8 kN, and is this stiff along its own plane.
PULL, GUY_STIFFNESS = 6400, 160e9 * 60e-6 * 0.8**2 / 10


def test_straight_curves_balance_at_twice_the_point_where_they_cross():
    forces = np.linspace(0, 20, 5)
    assert find_balancing_force(forces, forces / 3, lambda deflection: 10 - 2 * deflection) == pytest.approx(
        2 * 10 * 3 / (2 + 3)
    )
    assert find_balancing_force(forces[:3], forces[:3] / 3, lambda deflection: 10 - 2 * deflection) is None


def test_a_stiff_mast_takes_nearly_twice_the_lost_pull():
    """The two guys that are left lie at 60° to the swing, and stay taut."""
    analysis = run_analysis(build_guyed_pipe([6], 8, 500, guy=WEIGHTLESS, guy_rupture=True))
    mast, guys = 3 * E * compute_tube_properties(500, 6)[1] / 6**3, 2 * GUY_STIFFNESS / 4
    force = 2 * PULL * mast / (mast + guys)
    assert [rupture.force for rupture in analysis.ruptures] == pytest.approx([force] * 3, rel=0.005)
    response = select_cases(analysis, "1.0D+Fdyn")
    assert response.labels == ["1.0D+Fdyn L1-A", "1.0D+Fdyn L1-B", "1.0D+Fdyn L1-C"]
    assert compute_base_actions(response)[1] == pytest.approx(force * 6, rel=0.005)
    assert response.supports[0].force[1, 0] == pytest.approx(-force, rel=0.005)  # away from anchor A, due north
    assert not response.guy_tension.any()


def test_a_soft_mast_takes_all_the_energy_of_guys_that_go_slack():
    analysis = run_analysis(build_guyed_pipe([6], 8, 168, guy=WEIGHTLESS, guy_rupture=True))
    mast, energy = 3 * E * compute_tube_properties(168, 6)[1] / 6**3, PULL**2 / (2 * GUY_STIFFNESS / 2)
    assert analysis.ruptures[0].force == pytest.approx(math.sqrt(2 * energy * mast), rel=0.02)


def test_both_guys_of_a_torque_arm_break_together():
    arm = WEIGHTLESS | {"torque_arm": {"length_m": 1.2}}
    analysis = run_analysis(build_guyed_pipe([6], 8, 2000, guy=arm, guy_rupture=True))
    # A tip stands 60° aside: 7.4 m from its anchor along the line of the swing.
    pull = 2 * 8000 * 7.4 / math.sqrt(7.4**2 + 1.039**2 + 6**2)
    mast = 3 * E * compute_tube_properties(2000, 6)[1] / 6**3
    force = 2 * pull * mast / (mast + 4 * GUY_STIFFNESS / 4)
    assert [rupture.force for rupture in analysis.ruptures] == pytest.approx([force] * 3, rel=0.003)


def test_a_pinned_mast_with_one_level_falls():
    audit = run_audit(build_guyed_pipe([6], 8, base="pinned", guy_rupture=True))
    assert audit.verdict == "fail"
    assert get_check(audit, "stability").load_case == "1.0D+Fdyn L1-A"
    assert get_check(audit, "guy-rupture").status == get_check(audit, "guy-rupture-single-level").status == "fail"
    assert "L1: the mast falls" in join_assumptions(audit)


def test_the_level_whose_loss_causes_collapse_is_named():
    """With its top guys gone, 25 m of this pipe stands free, and over 23.2 m buckles under its own weight."""
    site, guy = {"wind_zone": None, "w0_dan_m2": 5}, {"initial_tension_kn": 0.3, **WEIGHTLESS}
    audit = run_audit(build_guyed_pipe([3, 28], 20, 76, sections=4, site=site, guy_rupture=True, guy=guy))
    statuses = {check.section: check.status for check in audit.checks if check.rule == "guy-rupture"}
    assert statuses == {"L1": "pass", "L2": "fail"}
    assert get_check(audit, "stability").load_case == "1.0D+Fdyn L2-A"


def test_it_is_run_only_on_request_and_then_waives_the_least_splice_strength():
    def get_statuses(audit, rule):
        return {check.status for check in audit.checks if check.rule == rule}

    plain, requested = (
        run_audit(as_data(load_sample(GUYED))),
        run_audit(patch_sample(GUYED, {"analysis.guy_rupture": True})),
    )
    assert get_statuses(plain, "guy-rupture") == get_statuses(requested, "splice-least-tension") == {"not_applicable"}
    assert get_statuses(plain, "splice-least-tension") != {"not_applicable"}
    assert get_statuses(requested, "guy-rupture") == {"pass"}
    response = select_cases(requested.solution, "1.0D+Fdyn L2")
    assert (response.guy_tension > 0).all(axis=1).tolist() == [True] * 4 + [False] * 4 + [True] * 8
    assert requested.analysis.wind_shear_kn == plain.analysis.wind_shear_kn


def analyse_soft_ropes(tension_kn):
    """Return the rupture, the mast's stiffness, and the deflection that absorbs the two remaining ropes' energy."""
    rope = WEIGHTLESS | {"initial_tension_kn": tension_kn, "modulus_gpa": 20}
    rupture = run_analysis(build_guyed_pipe([6], 8, 76, guy=rope, guy_rupture=True)).ruptures[0]
    mast, ropes = 3 * E * compute_tube_properties(76, 6)[1] / 6**3, 2 * GUY_STIFFNESS / 8 / 4
    return rupture, mast, 800 * tension_kn / math.sqrt(mast * ropes)


def test_removed_guys_apply_no_thrust():
    """Their 18 kN would buckle this pipe as a cantilever (11 kN) if it still acted."""
    rupture, mast, peak_deflection = analyse_soft_ropes(10)
    assert rupture.force == pytest.approx(mast * peak_deflection, rel=0.05)


def test_a_deflection_over_a_quarter_of_the_height_is_instability():
    rupture, _, peak_deflection = analyse_soft_ropes(24)
    assert peak_deflection > 1.3 * 6 / 4
    assert rupture.failure.kind == "unstable"
    assert 0 < rupture.failure.load_fraction < 1
