"""Wind shielding by closed shrouds."""

import math

import numpy as np

from checker.common.arrays import Flags, Floats
from checker.loads.climate import to_unit_vectors
from checker.loads.equipment import get_item_azimuth, get_item_facing
from checker.tower.geometry import locate_section
from checker.tower.models.equipment import Equipment
from checker.tower.models.structure import PoleSection
from checker.tower.models.tower import Tower

_CORNERS = np.array([[1, 1], [1, -1], [-1, 1], [-1, -1]]) / 2
_TOLERANCE_M = 1e-6


def find_shroud(item: Equipment, tower: Tower) -> Equipment | None:
    """Return the shroud that `item` names, or None if it is absent from this state of `tower`."""
    return next((other for other in tower.equipment if other.name == item.sheltered_by), None)


def is_sheltered(item: Equipment, tower: Tower, allowance_m: float) -> bool:
    shroud = item.sheltered_by and find_shroud(item, tower)
    return bool(shroud and compute_protrusion_m(item, shroud, tower) <= allowance_m + _TOLERANCE_M)


def compute_protrusion_m(item: Equipment, shroud: Equipment, tower: Tower) -> float:
    """Return how far `item` protrudes from `shroud`, sideways or at an end; infinite if it has no outline."""
    centre, facing, pipe = _compute_clear_centre(item, tower), get_item_facing(item, tower), item.mount_pipe
    if item.kind == "panel":
        corners = centre + _CORNERS * (item.width_m or 0.0, item.depth_m or 0.0) @ _build_item_axes(facing)
        sideways, length = _compute_overhang_m(corners, 0.0, shroud, tower), item.length_m
    elif item.kind in ("cylinder", "dish"):
        sideways = _compute_overhang_m(centre[None], (item.diameter_m or 0.0) / 2, shroud, tower)
        length = item.diameter_m if item.kind == "dish" else item.length_m
    else:
        return math.inf
    longest = max(length or 0.0, pipe.length_m if pipe else 0.0)
    return max(sideways, abs(item.height_m - shroud.height_m) + (longest - (shroud.length_m or 0.0)) / 2)


def compute_fill_ratio(shroud: Equipment, tower: Tower) -> float:
    """Return the volume of the items that `shroud` shelters, divided by its own."""
    inside = (item for item in tower.equipment if item.sheltered_by == shroud.name)
    return sum(item.count * _compute_volume_m3(item) for item in inside) / _compute_volume_m3(shroud)


def get_shroud_ends_m(shroud: Equipment) -> tuple[float, float]:
    half = (shroud.length_m or 0.0) / 2
    return shroud.height_m - half, shroud.height_m + half


def find_covered_strips(
    tower: Tower, low: Floats, high: Floats, azimuth_deg: float = 0.0, offset_m: float = 0.0
) -> Flags:
    """Flag the strips `low` to `high` that a shroud encloses, together with a line at `azimuth_deg` and `offset_m`."""
    is_covered, line = np.zeros(len(low), bool), offset_m * to_unit_vectors(np.array([azimuth_deg]))[:2].T
    for shroud in (item for item in tower.equipment if item.shroud):
        foot, top = get_shroud_ends_m(shroud)
        for strip in np.flatnonzero((low >= foot - _TOLERANCE_M) & (high <= top + _TOLERANCE_M)):
            radius = max(locate_section(tower.structure, z)[1] for z in (low[strip] + 1e-3, high[strip]))
            protrusion = max(
                _compute_overhang_m(0 * line, radius, shroud, tower), _compute_overhang_m(line, 0.0, shroud, tower)
            )
            is_covered[strip] |= protrusion < 0
    return is_covered


def _compute_centre(item: Equipment, tower: Tower) -> Floats:
    return item.offset_m * to_unit_vectors(np.array([get_item_azimuth(item, tower)]))[:2, 0]


def _compute_clear_centre(item: Equipment, tower: Tower) -> Floats:
    """Return the centre of `item`; a panel is moved clear of its pole, where an omitted offset would put it."""
    section, radius = locate_section(tower.structure, item.height_m)
    if item.kind == "panel" and isinstance(section, PoleSection):
        min_offset = radius + min(item.width_m or 0.0, item.depth_m or 0.0) / 2
        item = item.model_copy(update={"offset_m": max(item.offset_m, min_offset)})
    return _compute_centre(item, tower)


def _compute_volume_m3(item: Equipment) -> float:
    """Return the volume of a panel or cylinder, and zero for other kinds."""
    box = (item.width_m or 0.0) * (item.depth_m or 0.0)
    in_plan = {"panel": box, "cylinder": math.pi / 4 * (item.diameter_m or 0.0) ** 2}
    return in_plan.get(item.kind, 0.0) * (item.length_m or 0.0)


def _build_item_axes(facing_deg: float) -> Floats:
    """Return rows of (east, north) along an item's width and along its depth."""
    return to_unit_vectors(np.array([facing_deg + 90, facing_deg]))[:2].T


def _compute_overhang_m(points: Floats, radius: float, shroud: Equipment, tower: Tower) -> float:
    """Return how far circles of `radius` round `points` extend beyond the wall of `shroud`, in plan."""
    offsets = points - _compute_centre(shroud, tower)
    if shroud.kind == "cylinder":
        return float(np.hypot(*offsets.T).max() + radius - (shroud.diameter_m or 0.0) / 2)
    half_sides = np.array([shroud.width_m or 0.0, shroud.depth_m or 0.0]) / 2
    return float((np.abs(offsets @ _build_item_axes(get_item_facing(shroud, tower)).T) - half_sides).max() + radius)
