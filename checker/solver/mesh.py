"""The solver's input: nodes, elements, supports and loads."""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Self

import numpy as np

from checker.common.arrays import Flags, Floats, Ints


def _create_empty_nodes(count: int) -> Ints:
    return np.zeros((0, count), np.intp)


def _create_empty_floats() -> Floats:
    return np.zeros(0)


@dataclass(frozen=True)
class Bars:
    """Pin-ended bars. `tension_pairs` lists crossing tension-only bars; a single one is paired with itself."""

    nodes: Ints = field(default_factory=lambda: _create_empty_nodes(2))
    axial_stiffness: Floats = field(default_factory=_create_empty_floats)
    tension_pairs: Ints = field(default_factory=lambda: _create_empty_nodes(2))


@dataclass(frozen=True)
class Beams:
    """Beams, whose nodes have rotational DOFs. Without `stiff_axis`, EI is the same about every transverse axis."""

    nodes: Ints = field(default_factory=lambda: _create_empty_nodes(2))
    axial_stiffness: Floats = field(default_factory=_create_empty_floats)
    bending_stiffness: Floats = field(default_factory=_create_empty_floats)
    torsional_stiffness: Floats = field(default_factory=_create_empty_floats)
    stiff_axis: Floats | None = None  # (beams, 3), unit normals to the beams
    extra_bending: Floats = field(default_factory=_create_empty_floats)  # EI about that axis, minus `bending_stiffness`


@dataclass(frozen=True)
class Spans:
    """The bending of a member that is pinned at two nodes and runs through a third midway: (end, middle, end)."""

    nodes: Ints = field(default_factory=lambda: _create_empty_nodes(3))
    bending_stiffness: Floats = field(default_factory=_create_empty_floats)


@dataclass(frozen=True)
class Cables:
    """Cables from a fixed anchor to the point at `fraction` of the distance between two nodes."""

    nodes: Ints = field(default_factory=lambda: _create_empty_nodes(2))
    fraction: Floats = field(default_factory=_create_empty_floats)
    anchors: Floats = field(default_factory=lambda: np.zeros((0, 3)))
    axial_stiffness: Floats = field(default_factory=_create_empty_floats)


@dataclass(frozen=True)
class Mesh:
    """`restraints` flags each node's supported DOFs: x, y, z and the three rotations."""

    nodes: Floats
    restraints: Flags
    bars: Bars = field(default_factory=Bars)
    beams: Beams = field(default_factory=Beams)
    spans: Spans = field(default_factory=Spans)
    cables: Cables = field(default_factory=Cables)


@dataclass(frozen=True, eq=False)
class CaseArrays:
    """A record of arrays whose last axis is the load case."""

    @classmethod
    def concatenate(cls, parts: Sequence[Self]) -> Self:
        return cls(*(np.concatenate([getattr(part, f.name) for part in parts], axis=-1) for f in fields(cls)))


@dataclass(frozen=True)
class Loading(CaseArrays):
    """Load cases along the last axis of each array."""

    nodal: Floats  # (nodes, 6, cases): forces, then moments
    cable_load: Floats  # (3, cables, cases), per unstressed length
    thermal_strain: Floats  # (cases,), of every element

    @property
    def count(self) -> int:
        return len(self.thermal_strain)

    @cached_property
    def total(self) -> Floats:
        """The sum of the absolute nodal loads of each case."""
        return np.asarray(np.abs(self.nodal.reshape(-1, self.count).T, order="C").sum(axis=1))

    def is_same_as(self, other: Loading) -> bool:
        return all(np.array_equal(getattr(self, f.name), getattr(other, f.name)) for f in fields(self))

    def select_cases(self, cases: Ints) -> Loading:
        return Loading(self.nodal.take(cases, -1), self.cable_load.take(cases, -1), self.thermal_strain[cases])

    def interpolate_to(self, other: Loading, fraction: Floats) -> Loading:
        """Interpolate from this single case to each case of `other` by `fraction`."""
        return Loading(
            self.nodal + fraction * (other.nodal - self.nodal),
            self.cable_load + fraction * (other.cable_load - self.cable_load),
            self.thermal_strain + fraction * (other.thermal_strain - self.thermal_strain),
        )
