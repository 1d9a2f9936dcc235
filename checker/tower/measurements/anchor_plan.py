"""Plan triangles between the mast and two anchors: as measured, and as the inventory declares them."""

import math
from typing import NamedTuple

from checker.tower.models.guys import GuyLevel
from checker.tower.models.instruments import AnchorTriangle
from checker.tower.models.tower import Tower


class Triangle(NamedTuple):
    to_first_m: float
    to_second_m: float
    angle_deg: float  # at the mast

    @property
    def between_m(self) -> float:
        first, second = self.to_first_m, self.to_second_m
        return math.sqrt(max(first**2 + second**2 - 2 * first * second * math.cos(math.radians(self.angle_deg)), 0.0))


def solve_triangle(measured: AnchorTriangle) -> Triangle:
    """Return the triangle of `measured`, with the angle from the law of cosines if three sides are given."""
    first, second = measured.to_first_m, measured.to_second_m
    if measured.between_m is None:
        return Triangle(first, second, measured.angle_deg or math.nan)
    cosine = (first**2 + second**2 - measured.between_m**2) / (2 * first * second)
    return Triangle(first, second, math.degrees(math.acos(min(max(cosine, -1.0), 1.0))))


def list_declared_triangles(measured: AnchorTriangle, tower: Tower) -> list[Triangle]:
    """Return the distinct triangles of the guy levels of `tower` that `measured` can refer to."""
    levels = (level for level in tower.guys if measured.guy in (None, level.name))
    triangles = (_build_triangle(level, tower.structure.legs, measured.first, measured.second) for level in levels)
    return list(dict.fromkeys(filter(None, triangles)))


def compute_shift_percent(measured: Triangle, declared: Triangle) -> float:
    """Return the largest radial or tangential anchor offset of `measured` from `declared`, in % of the radius."""
    along = (abs(measured.to_first_m / declared.to_first_m - 1), abs(measured.to_second_m / declared.to_second_m - 1))
    return 100 * max(*along, abs(math.radians(measured.angle_deg - declared.angle_deg)))


def _build_triangle(level: GuyLevel, legs: int | None, first: str, second: str) -> Triangle | None:
    names = level.list_anchors(legs)
    if first not in names or second not in names:
        return None
    positions = [(anchor.azimuth_deg, anchor.radius_m) for anchor in level.anchors] or [
        (360 * index / len(names), level.anchor_radius_m or 0.0) for index in range(len(names))
    ]
    (first_deg, to_first), (second_deg, to_second) = positions[names.index(first)], positions[names.index(second)]
    return Triangle(to_first, to_second, round(abs((second_deg - first_deg + 180) % 360 - 180), 9))
