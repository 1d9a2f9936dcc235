"""The elastic catenary under a uniform load of any direction, in closed form.

The tension vector is T(s) = T0 − q s along the unstressed length, from the first end to the second.
The formulas stay well conditioned when the load is tiny or nearly along the chord.
"""

from typing import NamedTuple

import numpy as np

from checker.common.arrays import Floats
from checker.solver.vectors import build_axial_matrix, dot, invert_symmetric, multiply_symmetric, norm, outer

_MAX_ITERATIONS = 60
_TOLERANCE = 1e-5  # on the last Newton step; the force error is about its square
_MAX_RELATIVE_STEP = 0.6  # of the tension: a leeward guy goes nearly slack, and a full step would overshoot
_WARM_START_LIMIT = 0.05  # relative tension change up to which the previous shape is the better start


class Catenary(NamedTuple):
    """`start` pulls on the first end and `-end` on the second. NaN where the iteration failed."""

    start: Floats
    end: Floats
    stiffness: Floats
    chord: Floats


def solve_catenary(
    chord: Floats, load: Floats, length: Floats, axial_stiffness: Floats, previous: Catenary | None = None
) -> Catenary:
    """Solve the cable that spans `chord`, warm-started from its `previous` solution if there is one.

    `load` is per unit of unstressed `length`; `axial_stiffness` is EA.
    """
    total_load = load * length
    tension = _predict_tension(chord, previous) if previous else None
    if tension is None:
        tension = _estimate_parabolic_tension(chord, total_load, length, axial_stiffness)
    weight = np.sqrt(dot(total_load, total_load) + 1e-60)
    load_direction, length = total_load / weight, length + 0 * weight
    stretch = length / axial_stiffness
    for _ in range(_MAX_ITERATIONS):
        trial_chord, flexibility, max_tension = _compute_chord(
            tension, total_load, weight, load_direction, length, stretch
        )
        stiffness = invert_symmetric(flexibility)
        step = multiply_symmetric(stiffness, chord - trial_chord)
        relative_step = norm(step) / max_tension
        tension = tension + step * np.minimum(1.0, _MAX_RELATIVE_STEP / (relative_step + 1e-300))
        if not (relative_step > _TOLERANCE).any():
            break
    else:
        tension = np.where(relative_step > _TOLERANCE, np.nan, tension)
    return Catenary(tension, tension - total_load, stiffness, chord)


def estimate_unstressed_length(chord: Floats, load: Floats, tension: Floats, axial_stiffness: Floats) -> Floats:
    """Return the parabolic estimate of the unstressed length that gives `tension` at the first end."""
    span = norm(chord)
    axial_load = dot(load, chord)
    mid_tension = np.maximum(tension - axial_load / 2, tension / 2)
    sag_term = (dot(load, load) * span**2 - axial_load**2) / (24 * mid_tension**2)
    return np.asarray(span * (1 + sag_term) / (1 + mid_tension / axial_stiffness))


def _compute_chord(
    start: Floats, total_load: Floats, weight: Floats, load_direction: Floats, length: Floats, stretch: Floats
) -> tuple[Floats, Floats, Floats]:
    """Return the chord, flexibility and maximum tension for the tension `start` at the first end.

    `total_load` has magnitude `weight` along `load_direction`; `stretch` is the length over EA.
    """
    end = start - total_load
    start_tension, end_tension = norm(start), norm(end)
    tension_sum = start_tension + end_tension
    along = dot(start, load_direction)
    normal = start - along * load_direction
    ratio = np.minimum(weight / tension_sum, 1 - 1e-15)
    axial_term = (length + length) / tension_sum
    transverse_term = axial_term * np.arctanh(ratio) / ratio  # ∫ ds / |T|
    middle = along - weight / 2
    drop = axial_term * middle
    transverse = transverse_term + stretch
    chord = normal * transverse + load_direction * (drop + middle * stretch)
    softening = (normal * (axial_term / (1 - ratio * ratio)) + load_direction * drop) / tension_sum
    flexibility = build_axial_matrix(load_direction, axial_term + stretch, transverse)
    flexibility = flexibility - outer(softening, start / start_tension + end / end_tension)
    return chord, flexibility, np.maximum(start_tension, end_tension)


def _predict_tension(chord: Floats, previous: Catenary) -> Floats | None:
    change = multiply_symmetric(previous.stiffness, chord - previous.chord)
    is_near = (dot(change, change) <= _WARM_START_LIMIT**2 * dot(previous.start, previous.start)).all()
    return previous.start + change if is_near else None


def _estimate_parabolic_tension(chord: Floats, total_load: Floats, length: Floats, axial_stiffness: Floats) -> Floats:
    """Return the tension along the chord from the root of T³ − a T² − b = 0, approached from above."""
    span = norm(chord)
    direction = chord / span
    stretched = axial_stiffness * (span / length - 1)
    sag_term = axial_stiffness * np.maximum(dot(total_load, total_load) - dot(total_load, direction) ** 2, 1e-12) / 24
    tension = np.maximum(stretched, 0) + np.cbrt(sag_term)
    tension = np.minimum(tension, np.sqrt(sag_term / np.maximum(-stretched, 1e-30)))
    for _ in range(4):
        excess = tension - stretched
        tension -= (tension * excess - sag_term / tension) / (tension + excess + excess)
    return np.asarray(direction * tension + total_load / 2)
