"""Finds the unstressed cable lengths that give the target anchor tensions under load."""

from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dpbtrs

from checker.common.arrays import Floats
from checker.solver.catenary import estimate_unstressed_length
from checker.solver.mesh import Loading
from checker.solver.newton import compute_residual_ratio, configure_numerics
from checker.solver.system import Evaluation, State, StepHistory, System
from checker.solver.vectors import dot, multiply_symmetric, norm

_MAX_ITERATIONS = 40
_LENGTH_ITERATIONS = 12  # then the lengths are frozen, and the minimum is only approximate
# Relative tension changes: the convergence tolerance, and the change after which the influence is recomputed.
_TENSION_TOLERANCE, _INFLUENCE_UPDATE_LIMIT = 1e-5, 2e-3


class _Influence(NamedTuple):
    """The effect of lengthening each cable."""

    displacement: Floats  # (free DOFs, cables)
    direct_loss: Floats  # relative loss of its own tension, with its top fixed
    correction: Floats  # maps the errors to the least-squares length changes


def estimate_cable_lengths(system: System, loading: Loading, tensions: Floats) -> Floats:
    """Return the unstressed lengths that would give `tensions` if the structure were rigid."""
    stiffness = system.mesh.cables.axial_stiffness[:, None]
    return estimate_unstressed_length(system.cable_chord, loading.cable_load, tensions[:, None], stiffness)


def solve_pretension(
    system: System,
    loading: Loading,
    tensions: Floats,
    sway_weight: Floats,
    max_sway_m: float,
    start: State | None = None,
) -> State | None:
    """Return a stable equilibrium under one load case, or None if there is none within `max_sway_m`.

    Unbalanced `tensions` can only be reached by leaning the structure, so this minimises the squares of each cable's
    relative error and of its top's sway times `sway_weight` (per m). `start` is an equilibrium to start from.
    """
    free, gather = system.free_dof_count, system.cable_gather
    with configure_numerics():
        state = start or State(
            system.compute_thermal_expansion(loading.thermal_strain), estimate_cable_lengths(system, loading, tensions)
        )
        history, influence, total_change = None, None, 0.0
        for iteration in range(0 if start is None else 1, _MAX_ITERATIONS):
            evaluation = system.evaluate(state, loading, history)
            if (factor := system.factorise_tangent(evaluation)) is None:
                return None
            step, change = np.zeros((system.dof_count, 1)), np.zeros(len(tensions))
            step[:free] = dpbtrs(factor, evaluation.residual[:free], lower=1)[0]
            if not np.isfinite(step).all():
                return None
            size = 0.0
            if 0 < iteration < _LENGTH_ITERATIONS:  # the first step keeps the lengths
                if influence is None or total_change > _INFLUENCE_UPDATE_LIMIT:
                    influence, total_change = _compute_influence(system, evaluation, factor, tensions, sway_weight), 0.0
                if influence is None:
                    return None
                tension = norm(evaluation.cables.start) + _compute_tension_change(evaluation, gather @ step[:free])
                sway = gather[:2] @ (state.displacement + step)[:free, 0] * sway_weight
                change = influence.correction @ np.concatenate([tension[:, 0] / tensions - 1, *sway])
                size = np.abs(change * influence.direct_loss).max()
                change *= min(1.0, 10 / max(size, 1e-300))
                step[:free, 0] += influence.displacement @ change
            state = State(state.displacement + step, state.cable_length + change[:, None])
            total_change = total_change + size
            if iteration and size < _TENSION_TOLERANCE and compute_residual_ratio(system, evaluation, loading)[0] <= 1:
                return state
            history = StepHistory(
                evaluation.build_step_origin(), evaluation.cables if size < _INFLUENCE_UPDATE_LIMIT else None
            )
            if np.abs(gather @ state.displacement[:free, 0]).max() > max_sway_m:
                return None
    return None


def _compute_tension_change(evaluation: Evaluation, top_displacement: Floats) -> Floats:
    """Return the change of each anchor tension for `top_displacement`, (3, cables, columns)."""
    cables = evaluation.cables
    return dot(multiply_symmetric(cables.stiffness, cables.start / norm(cables.start)), top_displacement)


def _compute_influence(
    system: System, evaluation: Evaluation, factor: Floats, tensions: Floats, sway_weight: Floats
) -> _Influence | None:
    cables, gather = evaluation.cables, system.cable_gather
    # Lengthening a cable slackens it as moving its end towards the anchor would.
    tangent = cables.start / norm(cables.start) + cables.end / norm(cables.end)
    relief = multiply_symmetric(cables.stiffness, tangent / norm(tangent))
    displacement = dpbtrs(factor, dot(gather, relief).T, lower=1)[0]
    top_displacement = gather @ displacement
    direct_loss = dot(cables.start / norm(cables.start), relief)[:, 0] / tensions
    tension_errors = _compute_tension_change(evaluation, top_displacement) / tensions[:, None] - np.diag(direct_loss)
    errors = np.concatenate([tension_errors, *(top_displacement[:2] * sway_weight[:, None])])
    return _Influence(displacement, direct_loss, -np.linalg.pinv(errors)) if np.isfinite(errors).all() else None
