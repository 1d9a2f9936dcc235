"""The tower's linear dynamic model, and its load cases for given level accelerations."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import bsr_array, csr_array

from checker.analysis.dead_load import AnalysisFailure, DeadLoadState
from checker.analysis.outcomes import solve_cases
from checker.analysis.response import Response
from checker.catalog.steels import GRAVITY_M_S2
from checker.common.arrays import Floats, Ints
from checker.engine.schema import Combination
from checker.loads.cases import CaseLoads, Loads
from checker.loads.climate import to_unit_vectors
from checker.loads.masses import Masses
from checker.solver.modes import Modes, build_linear_system, compute_natural_modes
from checker.solver.system import System

# Modes whose periods differ by less move together, as the two of a symmetric tower do.
_PERIOD_TOLERANCE = 0.05
# A mode with a lower mass ratio in a direction is torsional or local, not the fundamental mode there.
_MIN_FUNDAMENTAL_MASS_RATIO = 0.05


@dataclass(frozen=True)
class DynamicModel:
    loads: Loads
    dead_load: DeadLoadState
    system: System  # the dead-load system, with linear ties
    masses: Masses
    modes: Modes

    @classmethod
    def from_dead_load(
        cls, loads: Loads, dead_load: DeadLoadState, masses: Masses, mass_ratio: float
    ) -> DynamicModel | None:
        """Build the model with modes up to `mass_ratio`; None if the modes cannot be found."""
        system = build_linear_system(dead_load.system)
        roots = masses.roots[0] / np.sqrt(GRAVITY_M_S2)
        dof_indices = system.dof_indices.ravel()
        free = np.flatnonzero((dof_indices >= 0) & (dof_indices < system.free_dof_count))
        distribution = masses.stations.distribution[free[np.argsort(dof_indices[free])]]
        block_indices = np.arange(len(roots) + 1)
        root = csr_array(distribution @ bsr_array((roots, block_indices[:-1], block_indices)).tocsr())  # block diagonal
        ground = roots[:, :, :2].reshape(-1, 2)
        modes = compute_natural_modes(system, dead_load.state, dead_load.loading, root, ground, mass_ratio)
        return cls(loads, dead_load, system, masses, modes) if modes and modes.converged_count else None

    @property
    def participation(self) -> Floats:
        """Participation factors, (modes, directions), for forces that act downwind."""
        return np.asarray(self.modes.participation @ -to_unit_vectors(self.loads.directions)[:2])

    @property
    def opposites(self) -> Ints:
        vectors = to_unit_vectors(self.loads.directions)
        return np.asarray((vectors.T @ vectors).argmin(axis=0))

    def group_modes(self, count: int) -> list[slice]:
        """Group the first `count` modes by period, extending the last group to its end."""
        periods, groups, start = self.modes.periods[: self.modes.converged_count], [], 0
        while start < count:
            groups.append(slice(start, int((periods >= (1 - _PERIOD_TOLERANCE) * periods[start]).sum())))
            start = groups[-1].stop
        return groups

    @property
    def fundamental_periods(self) -> Floats:
        """T1 in each direction: the mode with the most mass in the longest-period group that is significant there."""
        masses = self.participation**2
        groups = self.group_modes(self.modes.converged_count)
        ratios = np.array([masses[group].sum(axis=0) for group in groups]) / masses.sum(axis=0)
        first = (ratios >= np.minimum(_MIN_FUNDAMENTAL_MASS_RATIO, ratios.max(axis=0))).argmax(axis=0)
        indices = [
            groups[group].start + masses[groups[group], direction].argmax()
            for direction, group in enumerate(first.tolist())
        ]
        return self.modes.periods[indices]

    def compute_accelerations(self, amplitudes: Floats) -> Floats:
        """Return (levels, 6, cases) for `amplitudes` (modes, cases): participation times acceleration in g."""
        weighted = (self.modes.weighted_shapes @ amplitudes).reshape(len(self.masses.matrices), 6, -1)
        return np.asarray(self.masses.roots[1] @ weighted * np.sqrt(GRAVITY_M_S2))

    def solve_combination(
        self, combination: Combination, accelerations: Floats, directions: Ints, label_suffixes: Sequence[str] = ()
    ) -> Response | AnalysisFailure:
        """Solve `combination` for each column of `accelerations`; `directions` are indices of the wind directions."""
        base = self.loads.build_cases(combination.model_copy(update={"patterns": False}))
        nodal, item_forces = self.masses.compute_inertia_forces(combination.earthquake * accelerations)
        loading = base.loading.select_cases(directions)
        cases = [
            replace(base.cases[direction], kind="earthquake", label=base.cases[direction].label + suffix)
            for direction, suffix in zip(directions.tolist(), label_suffixes or [""] * len(directions), strict=True)
        ]
        loading = replace(loading, nodal=loading.nodal + nodal)
        return solve_cases(
            self.loads.model, self.dead_load, CaseLoads(cases, loading, base.item_forces[..., directions] + item_forces)
        )
