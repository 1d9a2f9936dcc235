"""Wind areas of the shaft itself (6.6.5.1), strip by strip."""

import math
from dataclasses import dataclass

import numpy as np

from checker.catalog.shapes import build_shape
from checker.common.arrays import Floats, Ints
from checker.engine.pack import Pack
from checker.loads.climate import Climate, Exposure
from checker.model.build import Model, cache_per_model
from checker.model.groups import MemberGroup, compute_lacing_ratio
from checker.model.parts import Member
from checker.tower.models.structure import LatticeSection, Leg, PoleSection

_FACE_ROLES = ("leg", "diagonal", "horizontal", "crossing_horizontal", "redundant")


@dataclass(frozen=True)
class Strips:
    """Lengths of the shaft over which the pressure is uniform: the lattice's first, then the pole's."""

    section: Ints
    low: Floats
    high: Floats
    lattice_count: int

    @classmethod
    def from_model(cls, model: Model, pack: Pack) -> Strips:
        boundaries = model.tower.structure.boundaries_m
        strips = []
        for index in range(model.lattice_section_count):
            foot, height = boundaries[index], boundaries[index + 1] - boundaries[index]
            count = math.ceil(height / max(pack.get_parameter("longest_lattice_strip"), 1.0) - 1e-9)
            strips += [(index, foot + height * n / count, foot + height * (n + 1) / count) for n in range(count)]
        lattice_count = len(strips)
        strips += [(m.group.section, m.start[2], m.end[2]) for m in _list_pole_members(model)]
        section, low, high = np.array(strips).T
        return cls(section.astype(np.intp), low, high, lattice_count)


@dataclass(frozen=True)
class ShaftAreas:
    """Per strip, in m². `effective` and `solid` have a column for each wind direction."""

    flat: Floats
    round: Floats
    gross: Floats
    drag: Floats
    effective: Floats
    solid: Floats  # if the faces were closed: the cap of 6.6.5

    @property
    def solidity(self) -> Floats:
        return np.minimum((self.flat + self.round) / self.gross, 1.0)


def compute_lattice_areas(
    model: Model, climate: Climate, strips: Strips, wind: Exposure, directions: Floats
) -> ShaftAreas:
    pack, structure, count = climate.pack, model.tower.structure, strips.lattice_count
    legs = float(structure.legs or 3)
    sections = [section for section in structure.sections if isinstance(section, LatticeSection)]
    section_index = strips.section[:count]
    height = (strips.high - strips.low)[:count]
    fraction = height / np.array([section.height_m for section in sections])[section_index]
    middle = (
        ((strips.low + strips.high)[:count] / 2 - np.array(structure.boundaries_m)[section_index]) * fraction / height
    )
    width = np.array(
        [sections[index].get_width_m(position) for index, position in zip(section_index, middle, strict=True)]
    )

    # One entry for each group in each strip: its length in one face, the mean of all faces.
    total_length = np.bincount(model.group_of_member, model.lengths)
    first_strip = np.searchsorted(section_index, np.arange(len(sections) + 1))
    parts = [
        (strip, total_length[index] / legs * (2 if group.role == "leg" else 1), *_compute_wind_profile(group, pack))
        for index, group in enumerate(model.groups)
        if group.role in _FACE_ROLES
        for strip in range(first_strip[group.section], first_strip[group.section + 1])
    ]
    strip_column, length, breadth, is_round, is_smooth, attachments, leg_breadth = np.array(parts).reshape(-1, 7).T
    strip = strip_column.astype(np.intp)
    length = length * fraction[strip]
    bare, ice = length * breadth, 2 * wind.ice[strip] * length

    def sum_by_strip(values: Floats) -> Floats:
        return np.bincount(strip, values, count).astype(float)

    flat = (
        sum_by_strip(bare * (1 - is_round)) + fraction * np.array([s.gusset_area_m2 for s in sections])[section_index]
    )
    round_area = bare * is_round + ice
    leg_width = np.zeros(count)
    np.maximum.at(leg_width, strip, leg_breadth)
    gross = (width + leg_width + 2 * wind.ice[:count]) * height
    solidity = np.minimum((flat + sum_by_strip(round_area)) / gross, 1.0)
    flow = wind.flow[strip] * breadth * is_smooth
    reduced = sum_by_strip(round_area * pack.call("round_reduction", solidity[strip], flow, attachments * is_round))
    threshold = np.where(
        is_round, pack.get_parameter("separate_attachments"), pack.get_parameter("negligible_attachments")
    )
    # Ra is of the one leg that carries them, and a face has two.
    fittings = sum_by_strip(bare / 2 * attachments * (attachments > threshold)) * pack.get_parameter("flat_drag")

    sector = 360 / legs
    off_normal = np.abs((directions - structure.azimuth_deg) % sector - sector / 2).round(6)[None, :]
    drag = pack.call("lattice_drag", legs, solidity) * np.ones(count)
    flat_factor = pack.call("flat_direction_factor", legs, off_normal, solidity[:, None])
    round_factor = pack.call("round_direction_factor", legs, off_normal, solidity[:, None])
    ones = np.ones((count, len(directions)))
    effective = drag[:, None] * (flat_factor * flat[:, None] + round_factor * reduced[:, None]) + fittings[:, None]
    closed = pack.call("lattice_drag", legs, 1.0) * pack.call("flat_direction_factor", legs, off_normal, 1.0)
    return ShaftAreas(flat, sum_by_strip(round_area), gross, drag, effective * ones, closed * gross[:, None] * ones)


def _compute_wind_profile(group: MemberGroup, pack: Pack) -> tuple[float, bool, bool, float, float]:
    """Return the wind breadth, whether it is round, whether its flow can be critical, Ra, and a leg's full breadth."""
    shape, spec = group.nominal, group.spec
    breadth = shape.breadth / 1000
    if not isinstance(spec, Leg):
        return breadth, shape.is_round, True, 0.0, 0.0
    if spec.truss is None:
        return breadth, shape.is_round, True, spec.attachment_ratio, breadth
    lacing = build_shape(spec.truss.lacing)
    laced = lacing.breadth / 1000 * compute_lacing_ratio(spec.truss)
    flat, rounded = (0.0, 2 * breadth + laced) if lacing.is_round else (laced, 2 * breadth)
    equivalent = float(pack.call("truss_leg_diameter", flat, rounded, shape.outline / 1000))
    return equivalent, True, False, spec.attachment_ratio, shape.outline / 1000


@cache_per_model
def _list_pole_members(model: Model) -> list[Member]:
    return [member for member in model.members if member.group.role == "pole"]


def get_pole_breadths(model: Model) -> Floats:
    """Return the corner-to-corner breadth (m) of each pole strip of `model`."""
    return np.array([m.group.nominal.outline / 1000 for m in _list_pole_members(model)])


def compute_pole_areas(
    model: Model, climate: Climate, strips: Strips, wind: Exposure, directions: Floats, attachments: Floats
) -> ShaftAreas:
    """Return the pole's wind areas; `attachments` is Ra of each of its strips (Table 7, note 1)."""
    on_pole = slice(strips.lattice_count, None)
    sections = model.tower.structure.sections
    sides = np.array([s.sides if isinstance(s, PoleSection) else 0 for s in sections], float)[strips.section[on_pole]]
    breadth = get_pole_breadths(model) + 2 * wind.ice[on_pole]
    area = breadth * (strips.high - strips.low)[on_pole]
    drag = climate.pack.call("pole_force_coefficient", sides, wind.flow[on_pole] * breadth, attachments)
    effective = np.repeat((drag * area)[:, None], len(directions), axis=1)
    return ShaftAreas(0 * area, area, area, drag * np.ones_like(area), effective, np.full_like(effective, np.inf))
