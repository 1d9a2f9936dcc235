"""The members of a torque arm, from statics."""

import numpy as np
import pytest

from checker.facts.structure.frame_members import _build_force_facts, _compute_bracket_forces, _compute_tip_forces
from tests.facts.statics import make_lattice, run_static_audit, with_guys


def analyse_torque_arm():
    level = {"height_m": 4, "anchor_radius_m": 12, "initial_tension_kn": 9, "torque_arm": {"length_m": 3}}
    analysis = run_static_audit(with_guys(make_lattice(), level)).solution
    return analysis, analysis.model.frames[0]


def test_a_members_lengths_are_given_in_millimetres():
    facts = _build_force_facts(1.5, *[None] * 4)
    assert (facts["held_length_mm"], facts["out_length_mm"]) == pytest.approx((1500, 1500))


def test_the_parts_of_the_pull_at_a_tip_add_up_to_its_two_guys():
    analysis, arm = analyse_torque_arm()
    guys = [guy for guy in analysis.model.guys if guy.top == arm.end]
    chords = [np.subtract(guy.top, guy.anchor) for guy in guys]
    total = np.linalg.norm(sum(9 * chord / np.linalg.norm(chord) for chord in chords))
    assert np.linalg.norm(_compute_tip_forces(analysis, arm)[:, 0]) == pytest.approx(total, rel=0.02)


def test_a_brackets_bars_carry_no_moment_or_shear():
    for bar in _compute_bracket_forces(*analyse_torque_arm(), 1.0):
        assert not np.any([bar[name] for name in ("upright_moment_knm", "level_moment_knm", "shear_kn")])
