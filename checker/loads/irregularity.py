"""The irregularity measures of Table 9, by segment. Guys and frames are excluded."""

import math
from dataclasses import dataclass

import numpy as np

from checker.common.arrays import Floats
from checker.engine.pack import Pack
from checker.loads.masses import LumpedWeights, Masses
from checker.model.build import Model
from checker.tower.models.structure import LatticeSection, Structure

# What lies on a joint belongs to the segment under it.
_JOINT_TOLERANCE_M = 1e-6


@dataclass(frozen=True)
class Irregularity:
    """The maximum of each measure, in per cent. A change between segments is relative to the smaller value."""

    eccentricity: float
    stiffness_change: float
    mass_change: float

    @classmethod
    def from_model(cls, model: Model, masses: Masses, pack: Pack) -> Irregularity:
        tops, widths = _split_segments(model.tower.structure, pack.get_parameter("longest_seismic_segment"))
        lengths = np.diff(tops, prepend=0.0)
        parts = [_sum_by_segment(lumps, tops) for lumps in (masses.distributed_steel, masses.items, masses.lines)]
        weight, *moments = np.sum(parts, axis=0).T
        inertia = _sum_by_segment(_compute_bending_inertia(model), tops)[:, 0] / lengths
        eccentricity_percent = 100 * float((np.hypot(*moments) / weight / widths).max())
        return cls(eccentricity_percent, _compute_max_change(inertia / lengths), _compute_max_change(weight / lengths))


def _split_segments(structure: Structure, max_length: float) -> tuple[Floats, Floats]:
    """Return each segment's top and minimum width. A section over `max_length` is divided equally (note 1)."""
    tops, widths = [], []
    for section, foot in zip(structure.sections, structure.boundaries_m, strict=False):
        count = math.ceil(section.height_m / max(max_length, 1.0) - 1e-9)
        for part in range(count):
            ends = (part / count, (part + 1) / count)
            tops.append(foot + ends[1] * section.height_m)
            if isinstance(section, LatticeSection):
                # A triangle is narrowest from a leg to the face opposite.
                widths.append(min(map(section.get_width_m, ends)) * (math.sqrt(3) / 2 if structure.legs == 3 else 1.0))
            else:
                widths.append(min(map(section.get_diameter_mm, ends)) / 1000)
    return np.array(tops), np.array(widths)


def _sum_by_segment(lumps: LumpedWeights, tops: Floats) -> Floats:
    """Return (segments, 3): the weight in each, and its moments about the axis."""
    x, y, z = lumps.points
    joints = tops[:-1, None]
    spread = np.clip((joints - z) / np.maximum(lumps.rise, _JOINT_TOLERANCE_M), 0.0, 1.0)
    fraction_below = np.where(lumps.rise > _JOINT_TOLERANCE_M, spread, z <= joints + _JOINT_TOLERANCE_M)
    fractions = np.diff(fraction_below, axis=0, prepend=0.0, append=1.0)
    return np.asarray(fractions @ (lumps.weights * [np.ones_like(x), x, y]).T)


def _compute_bending_inertia(model: Model) -> LumpedWeights:
    """Return lumps whose weights are each leg's or pole's part of the shaft's second moment, times its height."""
    members = [member for member in model.members if member.group.role in ("leg", "pole")]
    starts, ends = (np.array([getattr(member, end) for member in members]).T for end in ("start", "end"))
    area, local_inertia = np.array([(m.group.shape.area * 1e-6, m.group.shape.inertia * 1e-12) for m in members]).T
    radius_squared = (starts**2 + starts * ends + ends**2)[:2].sum(axis=0) / 3
    rise = ends[2] - starts[2]
    return LumpedWeights((local_inertia + area * radius_squared / 2) * rise, starts, rise)


def _compute_max_change(values: Floats) -> float:
    return 100 * float((np.abs(np.diff(values)) / np.minimum(values[1:], values[:-1])).max(initial=0.0))
