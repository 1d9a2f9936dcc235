"""The wind patterns of 7.4: the heights over which only the mean pressure acts."""

import math
from itertools import pairwise

from checker.engine.pack import Pack
from checker.tower.models.structure import LatticeSection, Structure
from checker.tower.models.tower import Tower

Zone = tuple[float, float]


def find_mean_pressure_zones(tower: Tower, pack: Pack) -> list[Zone]:
    if tower.structure.type == "guyed":
        return _find_guyed_zones(tower, pack)
    top = tower.structure.height_m
    return [zone for apex in find_apex_heights(tower.structure, pack) for zone in ((apex, top), (0.0, apex))]


def find_apex_heights(structure: Structure, pack: Pack) -> list[float]:
    """Return the heights within `structure` where tapering legs' lines meet; similar slopes count once (7.4.1)."""
    apexes: dict[float, None] = {}
    last_slope = math.inf
    for section, foot in zip(structure.sections, structure.boundaries_m, strict=False):
        if not isinstance(section, LatticeSection):
            break
        taper = (section.width_bottom_m - section.get_width_m(1)) / section.height_m
        slope = math.degrees(math.atan(structure.get_leg_radius_m(taper)))
        apex = round(foot + section.width_bottom_m / taper, 3) if taper > 1e-9 else math.inf
        if apex >= structure.height_m:
            last_slope = math.inf
        elif abs(slope - last_slope) > pack.get_parameter("distinct_leg_slope"):
            apexes[apex], last_slope = None, slope
    return list(apexes)


def list_guyed_spans(tower: Tower, pack: Pack) -> list[Zone]:
    """Return the spans of `tower` from the base up, the cantilever last. Close guy levels count as one (note 3)."""
    bounds, widths = [0.0], pack.get_parameter("shortest_span_widths")
    for height in sorted({level.height_m for level in tower.guys}):
        if len(bounds) > 1 and height - bounds[-1] < widths * _compute_width(tower.structure, height):
            bounds[-1] = (bounds[-1] + height) / 2
        else:
            bounds.append(height)
    top = tower.structure.height_m
    return list(pairwise([*bounds, top] if top - bounds[-1] > 1e-6 else bounds))


def _find_guyed_zones(tower: Tower, pack: Pack) -> list[Zone]:
    """Return the top spans in turn, enough to cover the upper part of the height (7.4.2)."""
    spans, top = list_guyed_spans(tower, pack), tower.structure.height_m
    min_count, foot = round(pack.get_parameter("patterned_spans")), pack.call("patterned_above", top)
    upper = [(low, high) for low, high in spans if high > foot]
    if len(spans) < min_count or all(
        high - low <= pack.get_parameter("longest_unpatterned_span") for low, high in upper
    ):
        return []
    return spans[::-1][: max(min_count, len(upper))]


def _compute_width(structure: Structure, height: float) -> float:
    feet = structure.boundaries_m[:-1]
    index = max(position for position, foot in enumerate(feet) if foot < height or position == 0)
    section = structure.sections[index]
    fraction = (height - feet[index]) / section.height_m
    if isinstance(section, LatticeSection):
        return section.get_width_m(fraction)
    return section.get_diameter_mm(fraction) / 1000
