"""The levels at which loads are applied to the shaft and its displacements are read."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.sparse import csr_array

from checker.common.arrays import Floats


@dataclass(frozen=True)
class Stations:
    """Each level distributes a force and a moment to its legs as a rigid plate would (7.2.1)."""

    heights: Floats
    distribution: csr_array  # from (levels × 6) to (nodes × 6)
    _fraction_cache: dict[bytes, Floats] = field(default_factory=dict, repr=False, compare=False)

    @classmethod
    def from_rings(cls, rings: list[tuple[int, ...]], points: Floats) -> Stations:
        nodes = np.array([node for ring in rings for node in ring])
        level = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
        count = np.bincount(level)[level]
        x, y = points[nodes, 0], points[nodes, 1]
        single = count == 1
        polar = np.where(single, np.inf, count * (x**2 + y**2))
        entries = [
            *((axis, axis, 1 / count) for axis in range(3)),
            *((axis, axis, single * 1.0) for axis in range(3, 6)),
            (0, 5, -y / polar), (1, 5, x / polar), (2, 3, 2 * y / polar), (2, 4, -2 * x / polar),
        ]  # fmt: skip
        rows = np.concatenate([6 * nodes + dof for dof, _, _ in entries])
        columns = np.concatenate([6 * level + action for _, action, _ in entries])
        weights = np.concatenate([weight for _, _, weight in entries])
        distribution = csr_array((weights, (rows, columns)), shape=(6 * len(points), 6 * len(rings)))
        return cls(points[[ring[0] for ring in rings], 2], distribution)

    def to_nodes(self, actions: Floats) -> Floats:
        """Convert `actions` from (levels, 6, cases) to (nodes, 6, cases)."""
        cases = actions.shape[-1]
        return np.asarray(self.distribution @ actions.reshape(-1, cases)).reshape(-1, 6, cases)

    def fit_rigid_motion(self, displacement: Floats) -> Floats:
        """Return each level's best-fitting translation and rotation for `displacement`, (nodes, 6, cases)."""
        cases = displacement.shape[-1]
        return np.asarray(self._distribution_transpose @ displacement.reshape(-1, cases)).reshape(-1, 6, cases)

    @cached_property
    def _distribution_transpose(self) -> csr_array:
        return self.distribution.T

    def compute_load_fractions(self, low: Floats, high: Floats) -> Floats:
        """Return lever-rule fractions, (levels, loads), for loads spread from `low` to `high` or at one height.

        A load above the top goes to the top level; the caller adds the resulting moment.
        """
        key = np.array([low, high], float).tobytes()  # each wind spreads its loads over the same heights
        if key not in self._fraction_cache:
            self._fraction_cache[key] = self._apply_lever_rule(low, high)
        return self._fraction_cache[key]

    def _apply_lever_rule(self, low: Floats, high: Floats) -> Floats:
        z = self.heights
        low, high = np.minimum(low, z[-1]), np.minimum(high, z[-1])
        is_distributed = high - low > 1e-9
        # For each interval: the fraction of the load in it, and that load's centroid.
        foot, top = z[:-1, None], z[1:, None]
        start, end = (np.minimum(np.maximum(bound, foot), top) for bound in (low, high))
        interval_index = np.searchsorted(z[1:-1], low, side="right")
        at_point = np.arange(len(z) - 1)[:, None] == interval_index
        portion = np.where(is_distributed, (end - start) / np.where(is_distributed, high - low, 1.0), at_point)
        upper = portion * ((start + end) / 2 - foot) / (top - foot)
        fractions = np.zeros((len(z), len(low)))
        fractions[:-1] += portion - upper
        fractions[1:] += upper
        return fractions
