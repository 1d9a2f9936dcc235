"""Total-station coordinates of the legs, reduced to the lean and twist of each ring.

A point in plan is the complex number north + i·east, so that its phase is a bearing.
"""

import cmath
import math
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from checker.tower.models.instruments import StationPoint
from checker.tower.models.survey import Survey
from checker.tower.models.tower import Tower


class StationRing(NamedTuple):
    """Heights, offsets and the clockwise twist are from the lowest ring."""

    name: str
    height_m: float
    east_mm: float
    north_mm: float
    twist_deg: float
    radius_mm: float
    misfit_mm: float  # largest distance of a leg from the best-fit regular section
    azimuth_deg: float  # of leg A


class _Fit(NamedTuple):
    centre: complex
    to_leg_a: complex
    misfit_m: float


def group_ring_points(survey: Survey) -> dict[str, list[StationPoint]]:
    """Group the leg points of `survey` by ring name, from the lowest ring up."""
    rings: dict[str, list[StationPoint]] = {}
    for point in survey.total_station:
        if point.point != "north":
            rings.setdefault(point.ring or "", []).append(point)
    return dict(sorted(rings.items(), key=lambda item: compute_mean_z(item[1])))


def compute_mean_z(ring: Sequence[StationPoint]) -> float:
    return fmean(point.z_m or 0.0 for point in ring)


def reduce_station_rings(tower: Tower) -> list[StationRing]:
    """Return the lean and twist of each ring. Without a north point, base leg A is at the inventory's azimuth."""
    rings, legs = group_ring_points(tower.survey), tower.structure.legs or 3
    if not rings:
        return []
    lowest = next(iter(rings.values()))
    # Survey grids have x north and CAD grids x east. The legs run clockwise, which identifies the grid.
    swapped = _fit_ring(lowest, legs, True).misfit_m < _fit_ring(lowest, legs, False).misfit_m
    base = _fit_ring(lowest, legs, swapped)
    north_point = next((point for point in tower.survey.total_station if point.point == "north"), None)
    declared_north = cmath.phase(base.to_leg_a) - math.radians(tower.structure.azimuth_deg)
    to_north = cmath.rect(
        1, -(cmath.phase(_to_complex(north_point, swapped) - base.centre) if north_point else declared_north)
    )
    reduced = []
    for name, ring in rings.items():
        fit = _fit_ring(ring, legs, swapped)
        offset = 1000 * (fit.centre - base.centre) * to_north
        twist = math.degrees(cmath.phase(fit.to_leg_a * base.to_leg_a.conjugate()))
        reduced.append(
            StationRing(
                name, round(compute_mean_z(ring) - compute_mean_z(lowest), 6), offset.imag, offset.real, twist,
                1000 * abs(fit.to_leg_a), 1000 * fit.misfit_m, math.degrees(cmath.phase(fit.to_leg_a * to_north)) % 360,
            )
        )  # fmt: skip
    return reduced


def _to_complex(point: StationPoint, swapped: bool) -> complex:
    return complex(point.y_m, point.x_m) if swapped else complex(point.x_m, point.y_m)


def _fit_ring(ring: Sequence[StationPoint], legs: int, swapped: bool) -> _Fit:
    """Fit point = centre + to_leg_a × corner by least squares, for the corners of a regular unit-radius section."""
    corners = [cmath.rect(1, math.tau * "ABCD".index(point.point) / legs) for point in ring]
    points = [_to_complex(point, swapped) for point in ring]
    mean_corner, mean_point = sum(corners) / len(ring), sum(points) / len(ring)
    pairs = [(corner - mean_corner, point - mean_point) for corner, point in zip(corners, points, strict=True)]
    to_leg_a = sum(point * corner.conjugate() for corner, point in pairs) / sum(abs(corner) ** 2 for corner, _ in pairs)
    misfit = max(abs(point - to_leg_a * corner) for corner, point in pairs)
    return _Fit(mean_point - to_leg_a * mean_corner, to_leg_a, misfit)
