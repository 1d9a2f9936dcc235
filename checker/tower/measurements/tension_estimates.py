"""Estimate the tensions of a guy level that has no design tension, from its readings."""

import math
from collections.abc import Mapping, Sequence
from statistics import fmean, median

import numpy as np

from checker.catalog.steels import EXPANSION_PER_C, GRAVITY_M_S2
from checker.common.arrays import Floats
from checker.tower.models.guys import GuyLevel
from checker.tower.models.structure import Structure
from checker.tower.spans import Span, compute_guy_spans

_STRAND_MODULUS_GPA = 159.0  # 11.5.3; it only scales the correction for temperature
_MIN_PULL_SHARE = 0.2  # below this share of the mean horizontal pull, the level cannot balance by itself
_MAX_TENSION_RATIO = 15 / 7  # between the limits of 11.5.1
_BISECTION_STEPS = 50


def select_level_readings(level: GuyLevel, tensions_kn: Mapping[tuple[str, str], float]) -> dict[str, float]:
    """Return the entries of `tensions_kn` that belong to `level`, by guy name."""
    return {guy: tension for (name, guy), tension in tensions_kn.items() if name == level.name}


def compute_balanced_shares(level: GuyLevel, structure: Structure) -> dict[str, float]:
    """Return each guy's tension over the mean of `level`, for the most even horizontal pulls that sum to zero."""
    names = level.list_anchors(structure.legs)
    azimuths = _list_azimuths_rad(level, structure)
    directions = np.array([np.cos(azimuths), np.sin(azimuths)])
    pulls = 1 - np.linalg.pinv(directions, rcond=1e-6) @ directions.sum(axis=1)
    if pulls.min() < _MIN_PULL_SHARE:
        pulls = np.ones(len(names))
    tensions = {
        guy: float(pulls[names.index(guy[0])]) * math.hypot(*span) / max(span.run_m, 1e-3)
        for guy, span in compute_guy_spans(level, structure).items()
    }
    return {guy: tension / fmean(tensions.values()) for guy, tension in tensions.items()}


def estimate_mean_tension_kn(readings_kn: Mapping[str, float], shares: Mapping[str, float]) -> float:
    """Return the level's mean tension that `readings_kn` imply. The median ignores one slack or tight guy."""
    return median(tension / shares[guy] for guy, tension in readings_kn.items())


def compute_spread_percent(readings_kn: Mapping[str, float], level: GuyLevel, structure: Structure) -> float:
    """Return the least tolerance within which `readings_kn` match tensions in equilibrium with a plumb mast.

    Those tensions either have the most even horizontal pulls, or are equal at each anchor and differ between anchors
    by no more than 11.5.1 allows. The second case admits opposite pairs that differ from one another.
    """
    shares = compute_balanced_shares(level, structure)
    by_anchor: dict[str, list[float]] = {}
    for guy, tension in readings_kn.items():
        by_anchor.setdefault(guy[0], []).append(tension / shares[guy])
    nearest_spread = max(
        _compute_imbalance(readings_kn, level, structure),
        _compute_spread(list(readings_kn.values()), _MAX_TENSION_RATIO),
        *map(_compute_spread, by_anchor.values()),
    )
    return 100 * min(nearest_spread, _compute_spread([mean for means in by_anchor.values() for mean in means]))


def _compute_spread(values: Sequence[float], allowed_ratio: float = 1.0) -> float:
    """Return the least relative change that brings the extremes of `values` within `allowed_ratio` of each other."""
    high, low = max(values), allowed_ratio * min(values)
    return max(high - low, 0.0) / (high + low) if high else 1.0


def _compute_imbalance(readings_kn: Mapping[str, float], level: GuyLevel, structure: Structure) -> float:
    """Return the least relative change of `readings_kn` that makes the horizontal pulls sum to zero.

    Along any axis it is at least |sum| / sum of magnitudes, and an axis normal to a guy governs. An unread guy can
    balance any axis on which it has a component.
    """
    names, azimuths = level.list_anchors(structure.legs), _list_azimuths_rad(level, structure)
    spans = compute_guy_spans(level, structure)
    guy_azimuths = azimuths[[names.index(guy[0]) for guy in spans]]
    pulls = np.array([readings_kn.get(guy, 0.0) * span.run_m / math.hypot(*span) for guy, span in spans.items()])
    is_unread = np.array([guy not in readings_kn for guy in spans])
    cosines = np.cos(np.concatenate([azimuths, azimuths + np.pi / 2])[:, None] - guy_azimuths).round(9)
    components = cosines[~cosines[:, is_unread].any(axis=1)] * pulls
    return float((abs(components.sum(axis=1)) / np.maximum(abs(components).sum(axis=1), 1e-9)).max(initial=0.0))


def _list_azimuths_rad(level: GuyLevel, structure: Structure) -> Floats:
    count = len(level.list_anchors(structure.legs))
    return np.radians([anchor.azimuth_deg for anchor in level.anchors] or np.arange(count) * 360 / count)


def correct_for_temperature_kn(tension_kn: float, level: GuyLevel, span: Span, temperature_change_c: float) -> float:
    """Return `tension_kn` after mast and guy both warm by `temperature_change_c`.

    It solves the parabolic cable's change of state on a rigid mast, whose own expansion offsets the guy's rise.
    """
    if not (tension_kn and temperature_change_c):
        return tension_kn
    stiffness_kn = (level.modulus_gpa or _STRAND_MODULUS_GPA) * level.area_mm2
    sag_term = stiffness_kn * (level.mass_kg_m * GRAVITY_M_S2 * span.run_m / 1000) ** 2 / 24
    thermal_kn = stiffness_kn * EXPANSION_PER_C * temperature_change_c * (span.run_m / math.hypot(*span)) ** 2
    target = tension_kn - sag_term / tension_kn**2 - thermal_kn
    low, high = 0.0, tension_kn + abs(thermal_kn)
    for _ in range(_BISECTION_STEPS):
        middle = (low + high) / 2
        low, high = (middle, high) if middle - sag_term / middle**2 < target else (low, middle)
    return high
