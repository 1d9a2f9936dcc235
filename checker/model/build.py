"""Builds the model of a tower."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, wraps
from operator import attrgetter
from typing import Any

import numpy as np

from checker.common.arrays import Floats, Ints
from checker.model.builder import ModelBuilder
from checker.model.groups import MemberGroup
from checker.model.guys import GuyTensions, add_guys
from checker.model.lattice import LatticeBuilder
from checker.model.parts import Frame, Guy, Member, Support
from checker.model.pole import PoleMeshLimits, add_pole
from checker.model.stations import Stations
from checker.model.struts import add_struts
from checker.solver.mesh import Mesh
from checker.tower.measurements.readings import PlumbPoint, compute_surveyed_axis, compute_tensions_kn
from checker.tower.models.structure import LatticeSection
from checker.tower.models.tower import Tower

# A guy read as slack still hangs under its own weight.
_MIN_GUY_TENSION_KN = 0.2


@dataclass(frozen=True)
class Model:
    tower: Tower
    mesh: Mesh
    members: Sequence[Member]
    guys: Sequence[Guy]
    frames: Sequence[Frame]
    supports: Sequence[Support]
    stations: Stations
    section_of_node: Sequence[int]
    lattice_section_count: int  # from the bottom; the rest are pole sections
    strut_feet: Sequence[Support] = ()
    cache: dict[object, Any] = field(default_factory=dict, init=False, repr=False, compare=False)

    def with_tower(self, tower: Tower) -> Model:
        """Return a copy for a `tower` that differs only in fields that the model does not read; caches are shared."""
        model = replace(self, tower=tower)
        vars(model).update(vars(self) | {"tower": tower})
        return model

    def get_column(self, attribute: str) -> Floats:
        """Return the numeric `attribute` of every member as a cached array."""
        if attribute not in self.cache:
            self.cache[attribute] = np.fromiter(map(attrgetter(attribute), self.members), float, len(self.members))
        column: Floats = self.cache[attribute]
        return column

    @cached_property
    def struts(self) -> list[Member]:
        """The struts, which are the last members; each runs from its foot to the shaft."""
        return list(self.members[len(self.members) - len(self.strut_feet) :])

    @cached_property
    def groups(self) -> list[MemberGroup]:
        """The distinct groups, in the order in which a report lists them: the lattice's, the struts, the pole's."""
        groups = dict.fromkeys(member.group for member in self.members)
        return sorted(groups, key=lambda group: (group.role == "pole", group.role == "strut", group.section))

    @cached_property
    def group_of_member(self) -> Ints:
        indices = {group: index for index, group in enumerate(self.groups)}
        return np.array([indices[member.group] for member in self.members], np.intp)

    @cached_property
    def lengths(self) -> Floats:
        return self.get_column("length")

    @cached_property
    def member_nodes(self) -> Ints:
        return np.array([node for member in self.members for node in member.nodes], np.intp).reshape(-1, 2)

    @cached_property
    def member_heights(self) -> Floats:
        return np.array([(member.start[2] + member.end[2]) / 2 for member in self.members])


def cache_per_model[Derived](compute: Callable[[Model], Derived]) -> Callable[[Model], Derived]:
    """Cache `compute` on its model. It must not read the tower's equipment, lines or site."""

    @wraps(compute)
    def get_cached(model: Model) -> Derived:
        if compute not in model.cache:
            model.cache[compute] = compute(model)
        result: Derived = model.cache[compute]
        return result

    return get_cached


def build_model(
    tower: Tower,
    guy_modulus_pa: Sequence[float],
    pole_elements: PoleMeshLimits,
    estimated_kn: GuyTensions | None = None,
) -> Model:
    """Build the model of `tower`; `guy_modulus_pa` has one value for each guy level.

    `estimated_kn` holds a tension for each guy that has no design tension.
    """
    builder = ModelBuilder(tower)
    sections = [section for section in tower.structure.sections if isinstance(section, LatticeSection)]
    lattice = LatticeBuilder(builder, sections) if sections else None
    if lattice:
        lattice.build()
    if len(sections) < len(tower.structure.sections):
        add_pole(builder, len(sections), pole_elements)
    measured = compute_tensions_kn(tower) if tower.analysis.surveyed_tensions else {}
    add_guys(builder, _clamp_tensions(measured), _clamp_tensions(estimated_kn or {}))
    add_struts(builder)
    if lattice:
        lattice.finalize_legs()
    stiffness = [modulus * level.area_mm2 * 1e-6 for modulus, level in zip(guy_modulus_pa, tower.guys, strict=True)]
    mesh = builder.build_mesh(stiffness)
    stations = Stations.from_rings(builder.stations, mesh.nodes)
    if tower.analysis.surveyed_lean:
        nodes = _apply_surveyed_lean(mesh.nodes, compute_surveyed_axis(tower))
        feet = [foot.node for foot in builder.strut_feet]
        nodes[feet] = mesh.nodes[feet]
        mesh = replace(mesh, nodes=nodes)
    return Model(
        tower, mesh, builder.members, builder.guys, builder.frames, builder.supports, stations,
        builder.section_of_node, len(sections), builder.strut_feet,
    )  # fmt: skip


def _clamp_tensions(tensions_kn: GuyTensions) -> GuyTensions:
    return {guy: max(tension, _MIN_GUY_TENSION_KN) for guy, tension in tensions_kn.items()}


def _apply_surveyed_lean(nodes: Floats, readings: list[PlumbPoint]) -> Floats:
    """Move `nodes` to the surveyed axis, extrapolating the mean lean above the highest of `readings`."""

    def interpolate_profile(column: int) -> Floats:
        by_height = {reading.height_m: reading[column] for reading in readings if not np.isnan(reading[column])}
        base_value = by_height.pop(0.0, 0.0)
        if not by_height:
            return np.zeros(len(nodes))
        heights, values = [0.0, *by_height], [0.0, *(value - base_value for value in by_height.values())]
        return np.asarray(np.interp(nodes[:, 2], heights, values) * np.maximum(nodes[:, 2] / heights[-1], 1.0))

    twist = np.radians(interpolate_profile(3))
    x, y, z = nodes.T
    east = x * np.cos(twist) + y * np.sin(twist) + interpolate_profile(1) / 1000
    return np.column_stack([east, y * np.cos(twist) - x * np.sin(twist) + interpolate_profile(2) / 1000, z])
