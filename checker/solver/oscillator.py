"""The response of linear oscillators to a ground motion."""

import numpy as np
from scipy.linalg import expm
lazy from scipy.signal import lfilter

from checker.common.arrays import Floats

# An oscillator with a period below this fraction of the time step is rigid: it follows the ground.
_RIGID_PERIOD_RATIO = 0.05


def compute_pseudo_accelerations(ground: Floats, step: float, periods: Floats, damping: float) -> Floats:
    """Return ω² u, (periods, *ground.shape), where ü + 2ζω u̇ + ω² u = `ground`, with time on the last axis.

    Exact for a ground motion that is linear between samples and zero one `step` before the first.
    """
    responses = np.empty((len(periods), *ground.shape))
    for index, period in enumerate(periods.tolist()):
        if period < _RIGID_PERIOD_RATIO * step:
            responses[index] = ground
        else:
            responses[index] = lfilter(*_compute_filter_coefficients(2 * np.pi * step / period, damping), ground)
    return responses


def _compute_filter_coefficients(angle: float, damping: float) -> tuple[Floats, Floats]:
    """Return the filter for a step of `angle` radians. The state is ω²u, ωu̇, the ground and its increment."""
    rates = np.array([[0, angle, 0, 0], [-angle, -2 * damping * angle, angle, 0], [0, 0, 0, 1], [0, 0, 0, 0]])
    transition = expm(rates)
    (a, b), (c, d) = transition[:2, :2]
    current_gain = transition[:2, 3]
    previous_gain = transition[:2, 2] - current_gain
    numerator = [
        current_gain[0],
        previous_gain[0] - d * current_gain[0] + b * current_gain[1],
        b * previous_gain[1] - d * previous_gain[0],
    ]
    return np.array(numerator), np.array([1.0, -(a + d), a * d - b * c])
