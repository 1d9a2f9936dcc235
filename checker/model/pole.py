"""Divides pole sections into beams."""

import math
from itertools import pairwise
from typing import NamedTuple

from checker.catalog.shapes import Shape, build_tube
from checker.model.builder import ModelBuilder
from checker.model.groups import MemberGroup, count_missing_bolts, resolve_strengths
from checker.model.parts import Frame, Support
from checker.tower.models.structure import PoleSection

_HEIGHT_TOLERANCE_M = 0.05
_MIN_SPAN_M = 0.5
# A pipe shortens as it bows, and rigid struts resist that. Few straight beams would miss some of the force.
_STRUT_REFINEMENT = 3


class PoleMeshLimits(NamedTuple):
    """The code's minimum element count in a section or between guy levels, and its maximum element length."""

    min_count: float
    max_length_m: float


def add_pole(builder: ModelBuilder, first_section: int, limits: PoleMeshLimits) -> None:
    """Add the sections from `first_section` up, on the ground or on the lattice that is already built."""
    structure = builder.tower.structure
    if first_section:
        below = builder.add_hub(builder.stations[-1], builder.groups.build_intact_group(first_section - 1, "leg"))
    else:
        below = builder.add_node((0.0, 0.0, 0.0), 0)
        builder.stations.append((below,))
        builder.supports.append(Support("", below))
        pinned = structure.base == "pinned"
        builder.restraints += [(below, slice(0, 3)), (below, slice(5 if pinned else 3, 6))]
    start, tower = len(builder.members), builder.tower
    if tower.struts:
        limits = limits._replace(min_count=_STRUT_REFINEMENT * limits.min_count)
    support_heights = sorted([level.height_m for level in tower.guys] + [strut.height_m for strut in tower.struts])
    for index, section in enumerate(structure.sections):
        if isinstance(section, PoleSection):
            foot, top = structure.boundaries_m[index : index + 2]
            heights = _compute_node_heights(foot, top, support_heights, limits)
            for number, (low, high) in enumerate(pairwise(heights), 1):
                above = builder.add_node((0.0, 0.0, high), index)
                builder.stations.append((above,))
                overlap = section.splice.overlap_mm if section.splice and number == 1 else None
                midpoint_fraction = ((low + high) / 2 - foot) / section.height_m
                group = _build_group(builder, index, section, midpoint_fraction, (overlap or 0) / 1000 / (high - low))
                builder.add_beam(builder.add_member(group, number, "", (below, above)))
                below = above
    if first_section:
        lowest = builder.members[start]
        builder.frames.append(Frame("seat", first_section, (lowest.beam,), lowest.start, lowest.start))


def _compute_node_heights(foot: float, top: float, support_heights: list[float], limits: PoleMeshLimits) -> list[float]:
    breakpoints = [foot]
    for height in support_heights:
        if breakpoints[-1] + _HEIGHT_TOLERANCE_M < height < top - _HEIGHT_TOLERANCE_M:
            breakpoints.append(height)
    spans = list(pairwise([0.0, *support_heights]))
    heights = [foot]
    for low, high in pairwise([*breakpoints, top]):
        span = next((b - a for a, b in spans if a <= (low + high) / 2 <= b), math.inf)
        max_length = min(limits.max_length_m, min(top - foot, max(span, _MIN_SPAN_M)) / limits.min_count)
        count = math.ceil((high - low) / max_length - 1e-9)
        heights += [round(low + (high - low) * step / count, 9) for step in range(1, count + 1)]
    return heights


def build_pole_shape(section: PoleSection, fraction: float, loss_mm: float = 0.0) -> Shape:
    return build_tube(section.get_diameter_mm(fraction) - 2 * loss_mm, section.thickness_mm - loss_mm, section.sides)


def _build_group(
    builder: ModelBuilder, index: int, section: PoleSection, fraction: float, overlap_fraction: float
) -> MemberGroup:
    defects = builder.groups.find_defects(index, "pole", 1)
    loss = section.thickness_loss_mm + max((defect.thickness_loss_mm for defect in defects), default=0.0)
    nominal = build_pole_shape(section, fraction)
    return MemberGroup(
        index, "pole", None, build_pole_shape(section, fraction, loss), nominal,
        *resolve_strengths(section.thickness_mm, section.steel, builder.tower.structure.steel),
        bow_mm=max((defect.bow_mm for defect in defects), default=0.0),
        missing_bolts=count_missing_bolts(defects),
        extra_area_mm2=overlap_fraction * nominal.area,
    )  # fmt: skip
