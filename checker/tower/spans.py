"""Run and rise of each guy, needed to reduce pulse and sag readings before the structural model exists."""

import cmath
import math
from typing import NamedTuple

from checker.tower.models.guys import GuyLevel
from checker.tower.models.structure import LatticeSection, Structure


class Span(NamedTuple):
    run_m: float
    rise_m: float


def compute_leg_radius(structure: Structure, height_m: float) -> float:
    """Return the axis-to-leg distance in m at `height_m` (of the lower section at a joint); 0 on a pole."""
    sections = structure.sections
    tops = structure.boundaries_m[1:]
    index = next((n for n, top in enumerate(tops) if height_m <= top + 1e-6), len(sections) - 1)
    section = sections[index]
    if not isinstance(section, LatticeSection):
        return 0.0
    return structure.get_leg_radius_m(section.get_width_m(min(1 - (tops[index] - height_m) / section.height_m, 1.0)))


def compute_guy_spans(level: GuyLevel, structure: Structure) -> dict[str, Span]:
    """Return the spans of `level` by guy name: A, or A1 and A2 under a torque arm."""
    names = level.list_anchors(structure.legs)
    positions = [(a.azimuth_deg - structure.azimuth_deg, a.radius_m, a.height_m) for a in level.anchors] or [
        (360 * n / len(names), level.anchor_radius_m or 0.0, level.anchor_height_m) for n in range(len(names))
    ]
    bearings = [round(bearing, 6) % 360 for bearing, _, _ in positions]
    spans = {}
    legs = [anchor.leg for anchor in level.anchors] or [None] * len(names)
    for name, bearing, leg, (_, radius, height) in zip(names, bearings, legs, positions, strict=True):
        tops = _locate_attachments(level, structure, bearing, bearings, leg)
        for number, top in enumerate(tops, 1):
            run = abs(_to_complex(bearing, radius) - top)
            spans[f"{name}{number}" if len(tops) > 1 else name] = Span(run, level.height_m - height)
    return spans


def _to_complex(bearing_deg: float, radius_m: float) -> complex:
    return cmath.rect(radius_m, math.radians(bearing_deg))


def _locate_attachments(
    level: GuyLevel, structure: Structure, bearing: float, bearings: list[float], leg: str | None
) -> list[complex]:
    """Return the plan positions of the upper ends of one anchor's guys. Bearings are clockwise from leg A."""
    radius, arm = compute_leg_radius(structure, level.height_m), level.torque_arm
    if arm is None:
        step = 360 / (structure.legs or 3)
        return [_to_complex(step * ("ABCD".index(leg) if leg else round(bearing / step)), radius)]
    if arm.layout == "beams":
        normal = -45 if (bearing + 135) % 360 < 180 else 135
        return [_to_complex(normal, 1) * complex(radius / math.sqrt(2), side * arm.length_m) for side in (-1, 1)]
    gaps = [(other - bearing) % 360 for other in bearings if other != bearing] or [180.0]
    return [_to_complex(bearing + gap / 2, arm.length_m) for gap in (max(gaps) - 360, min(gaps))]
