"""The distribution of unfactored weight, for inertia loads. Masses are given as weights, in N."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.catalog.steels import GRAVITY_M_S2
from checker.common.arrays import Floats
from checker.loads import equipment
from checker.loads.actions import compute_item_offsets
from checker.loads.cases import Loads
from checker.loads.climate import to_unit_vectors
from checker.loads.equipment import get_item_azimuth

# Two equal masses at these fractions of a bar's length reproduce its moments of inertia.
_GAUSS_POINTS = (0.5 - 0.5 / 3**0.5, 0.5 + 0.5 / 3**0.5)
_MASS_TOLERANCE = 1e-12


@dataclass(frozen=True)
class LumpedWeights:
    """Weights at points, (3, lumps), or spread upwards from them over `rise`."""

    weights: Floats
    points: Floats
    rise: Floats

    @classmethod
    def from_points(cls, weights: Floats, points: Floats) -> LumpedWeights:
        return cls(weights, points, np.zeros(len(weights)))


class Masses:
    """Each level of the shaft moves as a rigid plate that carries its share of the weight (6.7.4.2)."""

    def __init__(self, loads: Loads) -> None:
        model, tower = loads.model, loads.model.tower
        self.stations = model.stations
        starts, ends = (np.array([getattr(m, end) for m in model.members]).T for end in ("start", "end"))
        # Half of a strut moves with the shaft, as half of a guy does; the rest stands on the roof.
        struts, weights = slice(len(model.members) - len(model.struts), None), loads.dead.members.copy()
        starts[:, struts], weights[struts] = ends[:, struts], weights[struts] / 2
        points = np.hstack([starts + fraction * (ends - starts) for fraction in _GAUSS_POINTS])
        self.steel = LumpedWeights.from_points(np.tile(weights / 2, 2), points)
        # The same weight, uniform over each member's rise: two points misplace it when a height range cuts a member.
        points = (starts + ends) / 2
        points[2] = np.minimum(starts[2], ends[2])
        self.distributed_steel = LumpedWeights(weights, points, np.abs(ends[2] - starts[2]))

        points = compute_item_offsets(tower)
        points[2] = [item.height_m for item in tower.equipment]
        self.items = LumpedWeights.from_points(
            np.array([equipment.compute_item_weight(item, loads.pack) for item in tower.equipment]), points
        )

        points = to_unit_vectors(np.array([get_item_azimuth(line, tower) for line in tower.linear]))
        points *= [line.offset_m for line in tower.linear]
        points[2] = [line.from_m for line in tower.linear]
        rise = np.array([line.to_m - line.from_m for line in tower.linear])
        per_length = np.array([line.count * line.mass_kg_m * GRAVITY_M_S2 for line in tower.linear])
        self.lines = LumpedWeights(per_length * rise, points, rise)

        anchors, tops = (np.array([getattr(g, end) for g in model.guys]).reshape(-1, 3).T for end in ("anchor", "top"))
        self.guys = LumpedWeights.from_points(loads.dead.guys * np.linalg.norm(tops - anchors, axis=0) / 2, tops)

    @property
    def total(self) -> float:
        """W of 6.7.4: the structure, all that it carries, and the upper half of each guy and strut."""
        return float(sum(lumps.weights.sum() for lumps in (self.steel, self.items, self.lines, self.guys)))

    @cached_property
    def matrices(self) -> Floats:
        """(levels, 6, 6). The lowest level's is zero, since its inertia goes straight into the ground."""
        heights = self.stations.heights
        matrices = np.zeros((len(heights), 6, 6))
        for lumps in (self.steel, self.items, self.guys):
            position = np.interp(lumps.points[2], heights, np.arange(len(heights)))
            below = np.minimum(position.astype(np.intp), len(heights) - 2)
            lump_matrices = self._build_lump_matrices(lumps)
            np.add.at(matrices, below, lump_matrices * (1 + below - position)[:, None, None])
            np.add.at(matrices, below + 1, lump_matrices * (position - below)[:, None, None])
        feet = self.lines.points[2]
        matrices += np.tensordot(
            self.stations.compute_load_fractions(feet, feet + self.lines.rise), self._build_lump_matrices(self.lines), 1
        )
        matrices[0] = 0
        return matrices

    @cached_property
    def roots(self) -> tuple[Floats, Floats]:
        """The symmetric square root of each level's matrix, and its pseudo-inverse."""
        values, axes = np.linalg.eigh(self.matrices)
        has_mass = values > _MASS_TOLERANCE * values[:, -1:]
        root = np.sqrt(np.where(has_mass, values, 1.0))
        axes_transposed = axes.transpose(0, 2, 1)
        return axes * (has_mass * root)[:, None] @ axes_transposed, axes * (has_mass / root)[:, None] @ axes_transposed

    def compute_inertia_forces(self, accelerations: Floats) -> tuple[Floats, Floats]:
        """Return nodal (nodes, 6, cases) and item (3, items, cases) forces; `accelerations`: (levels, 6, cases), g."""
        heights = self.items.points[2]
        item_accelerations = np.tensordot(self.stations.compute_load_fractions(heights, heights).T, accelerations, 1)
        item_forces = self.items.weights[:, None, None] * (self._build_lever_matrices(self.items) @ item_accelerations)
        return self.stations.to_nodes(self.matrices @ accelerations), item_forces.transpose(1, 0, 2)

    def _build_lever_matrices(self, lumps: LumpedWeights) -> Floats:
        """Return (lumps, 3, 6): each lump's motion per motion of its level. Only lumps above the top have z offsets."""
        x, y, z = lumps.points
        z = np.maximum(z - self.stations.heights[-1], 0.0)
        ones, zero = np.ones_like(x), np.zeros_like(x)
        rows = [[ones, zero, zero, zero, z, -y], [zero, ones, zero, -z, zero, x], [zero, zero, ones, y, -x, zero]]
        return np.array(rows).transpose(2, 0, 1)

    def _build_lump_matrices(self, lumps: LumpedWeights) -> Floats:
        levers = self._build_lever_matrices(lumps)
        return np.asarray(lumps.weights[:, None, None] * (levers.transpose(0, 2, 1) @ levers))
