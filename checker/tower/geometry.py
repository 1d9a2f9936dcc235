"""Geometry of the shaft: its height, the section at a height, and the parts of a section."""

import math
from operator import attrgetter

from checker.catalog.shape_names import parse_shape
from checker.tower.models.structure import LatticeSection, Member, PoleSection, Structure
from checker.tower.models.tower import Tower

TOLERANCE_M = 1e-6

_MEMBER_KEYS = {
    "leg": "leg",
    "diagonal": "diagonal",
    "horizontal": "horizontal",
    "redundant": "redundants",
    "plan_bracing": "plan_bracing",
    "hip_bracing": "hip_bracing",
    "crossing_horizontal": "crossing_horizontal",
}


def get_section_parts(section: LatticeSection | PoleSection) -> dict[str, Member | PoleSection]:
    """Return the members of `section` by role."""
    if isinstance(section, PoleSection):
        return {"pole": section}
    absent = ("diagonal", "redundant") if section.bracing == "none" else ()
    return {
        role: member for role, key in _MEMBER_KEYS.items() if role not in absent and (member := getattr(section, key))
    }


def get_thickness_mm(part: Member | PoleSection) -> float:
    """Return the thinnest wall of `part`, or the diameter of a solid rod."""
    if isinstance(part, PoleSection):
        return part.thickness_mm
    return min(parse_shape(name).thickness for name in part.shapes)


def get_top_m(tower: Tower) -> float:
    """Return the height of `tower`. Called for every row, so it skips the rounding of `Structure.height_m`."""
    return math.fsum(map(attrgetter("height_m"), tower.structure.sections))


def locate_section(structure: Structure, height_m: float) -> tuple[LatticeSection | PoleSection, float]:
    """Return the section at `height_m` (the lower at a joint) and the radius of its legs or wall in m."""
    foot = 0.0
    for section in structure.sections:
        if height_m <= foot + section.height_m + TOLERANCE_M or section is structure.sections[-1]:
            break
        foot += section.height_m
    fraction = min(max((height_m - foot) / section.height_m, 0.0), 1.0)
    if isinstance(section, PoleSection):
        return section, section.get_diameter_mm(fraction) / 2000
    return section, structure.get_leg_radius_m(section.get_width_m(fraction))
