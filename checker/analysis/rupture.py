"""Annex D: the mast just after a guy breaks, as an equivalent static force found from a balance of energy."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from checker.analysis.dead_load import AnalysisFailure, DeadLoadState
from checker.analysis.outcomes import find_failure, merge_outcomes
from checker.analysis.response import Response
from checker.common.arrays import Flags, Floats
from checker.loads.cases import LoadCase, Loads
from checker.solver.catenary import solve_catenary
from checker.solver.mesh import Cables, Loading
from checker.solver.newton import SolveStatus, configure_numerics
from checker.solver.statics import Equilibrium, build_equilibrium, solve_incrementally, solve_statics
from checker.solver.system import System

_MAST_CURVE_POINTS = 7  # solved along curve 2
_GUY_CURVE_SAMPLES = 200  # of curve 1, which bends sharply as the guys go slack
_MAX_ITERATIONS = 8
# Two straight curves give under twice the broken guy's pull.
_INITIAL_RANGE_RATIO = 2.1
_LIMIT_LOAD_RATIO = 0.99


@dataclass(frozen=True, slots=True)
class Rupture:
    """The guy, or a torque arm's two, from one level to one anchor. Unless it was analysed, `force` is NaN."""

    level: int
    anchor: str
    label: str
    force: float = math.nan  # Fdyn, in N
    failure: AnalysisFailure | None = None


def analyse_ruptures(
    loads: Loads, dead_load: DeadLoadState | None
) -> tuple[list[Rupture], Response | AnalysisFailure | None]:
    """Analyse each guy's rupture, if requested. `dead_load` is None if the tower has already failed."""
    model = loads.model
    if not model.tower.analysis.guy_rupture or not model.guys:
        return [], None
    dead_factor = loads.pack.get_parameter("rupture_dead_factor")
    ruptures = [
        Rupture(level, anchor, f"{round(dead_factor, 3)}D+Fdyn {model.tower.guys[level].name}-{anchor}")
        for level, anchor in dict.fromkeys((guy.level, guy.anchor_name) for guy in model.guys)
    ]
    if dead_load is None:
        return ruptures, None
    masts = [_UnguyedMast(loads, dead_load, level) for level in range(len(model.tower.guys))]
    results = [masts[rupture.level].analyse_rupture(rupture, dead_factor) for rupture in ruptures]
    return [rupture for rupture, _ in results], merge_outcomes(outcome for _, outcome in results)


def find_balancing_force(forces: Floats, deflections: Floats, guy_force: Callable[[Floats], Floats]) -> float | None:
    """Return the force on curve 2 at which its area equals that under curve 1, or None if it exceeds `forces`."""
    if len(forces) < 2:
        return None
    deflection = deflections[-1] * np.linspace(0, 1, _GUY_CURVE_SAMPLES) ** 2
    excess = guy_force(deflection) - np.interp(deflection, deflections, forces)
    # The mean excess so far has the sign of the energy left, and is not zero at the start.
    mean = np.append(excess[0], np.cumsum((excess[1:] + excess[:-1]) / 2 * np.diff(deflection)) / deflection[1:])
    crossing_index = int((mean <= 0).argmax())
    if not crossing_index:
        return float(forces[0]) if mean[0] <= 0 else None
    peak_deflection = np.interp(
        0.0, mean[[crossing_index, crossing_index - 1]], deflection[[crossing_index, crossing_index - 1]]
    )
    return float(np.interp(peak_deflection, deflections, forces))


class _UnguyedMast:
    """The mast without the guys of one level."""

    def __init__(self, loads: Loads, dead_load: DeadLoadState, level: int) -> None:
        self.loads, self.dead_load, self.model = loads, dead_load, loads.model
        mesh = self.model.mesh
        self.removed = np.array([guy.level == level for guy in self.model.guys])
        mask = ~self.removed
        self.system = System(replace(mesh, cables=Cables(**{k: v[mask] for k, v in vars(mesh.cables).items()})))
        self.guy_forces = -dead_load.result.cable_at_top[..., 0]
        self.start = replace(dead_load.loading, cable_load=dead_load.loading.cable_load[:, mask])
        # Solve from the unloaded state: in the dead-load state, the removed guys' thrust would appear to buckle it.
        initial = self.system.build_initial_state(dead_load.state.cable_length[mask])
        unloaded = Loading(0 * self.start.nodal, self.start.cable_load, 0 * self.start.thermal_strain)
        with configure_numerics():
            self.state, statuses, fraction = solve_incrementally(
                self.system, initial, unloaded, self.start, dead_load.divergence_limit_m
            )
            self.at_rest = build_equilibrium(self.system, self.state, statuses, fraction, self.start)
        height = np.array([self.model.tower.guys[level].height_m])
        self.load_fractions = self.model.stations.compute_load_fractions(height, height)[:, 0]

    def analyse_rupture(self, rupture: Rupture, dead_factor: float) -> tuple[Rupture, Response | AnalysisFailure]:
        broken = self.removed & np.array([guy.anchor_name == rupture.anchor for guy in self.model.guys])
        pull = self.guy_forces[:, broken].sum(axis=1) * [1, 1, 0]
        direction = -pull / np.linalg.norm(pull)
        unit_load = self.model.stations.to_nodes(
            np.outer(self.load_fractions, np.append(direction, np.zeros(3)))[..., None]
        )
        force = find_failure(self.at_rest, [rupture.label]) or self._find_dynamic_force(
            broken, direction, unit_load, rupture.label
        )
        if isinstance(force, AnalysisFailure):
            return replace(rupture, failure=force), force
        result = self._solve_nodal_loads(self.loads.build_no_wind_loading(dead_factor).nodal + force * unit_load)
        failure = find_failure(result, [rupture.label])
        case = LoadCase(rupture.label, "D", "rupture", math.degrees(math.atan2(pull[0], pull[1])) % 360)
        no_items = np.zeros((3, len(self.model.tower.equipment), 1))
        response = Response(self.model, [case], self._with_all_guys(result), no_items)
        return replace(rupture, force=force, failure=failure), failure or response

    def _find_dynamic_force(
        self, broken: Flags, direction: Floats, unit_load: Floats, label: str
    ) -> float | AnalysisFailure:
        """Follow D.3, steps 1 to 3. Curve 2 starts at the whole level's dead-load force along `direction`."""
        initial = float(direction @ self.guy_forces[:, self.removed].sum(axis=1))
        force_range = _INITIAL_RANGE_RATIO * float(-direction @ self.guy_forces[:, broken].sum(axis=1))
        guy_force = self._build_guy_curve(self.removed & ~broken, direction)
        failure, is_bracketed = None, False
        for _ in range(_MAX_ITERATIONS):
            forces = initial + np.linspace(0, force_range, _MAST_CURVE_POINTS)
            result = self._solve_nodal_loads(self.dead_load.loading.nodal + forces * unit_load)
            count = int(np.append(result.statuses != SolveStatus.CONVERGED, True).argmax())
            deflections = np.einsum("nmc,nm->c", result.displacement[..., :count], unit_load[..., 0])
            force = find_balancing_force(forces[:count], deflections - deflections[:1], guy_force)
            if force is not None:
                if force - initial >= force_range / 3 or force == initial:
                    return force
                force_range = 1.3 * (force - initial)
            elif count == _MAST_CURVE_POINTS:
                if is_bracketed:
                    break
                force_range *= 1.5
            else:
                failure = find_failure(_select_case(result, count), [label])
                if count == 0 or is_bracketed:
                    break
                # The energy may still balance below the mast's limit load.
                force_range = _LIMIT_LOAD_RATIO * result.load_fraction[count] * (forces[count] - initial)
                force_range, is_bracketed = max(force_range, forces[count - 1] - initial), True
        return failure or AnalysisFailure("gave_up", 0.0, label)

    def _build_guy_curve(self, guys: Flags, direction: Floats) -> Callable[[Floats], Floats]:
        """Return curve 1: the force of `guys` along `direction` as their tops move that way at a fixed height."""
        dead_load, cables = self.dead_load, self.model.mesh.cables
        weights = np.column_stack([1 - cables.fraction, cables.fraction])
        top_displacement = np.einsum("ge,gea->ag", weights, dead_load.result.displacement[cables.nodes, :3, 0])
        chords = (dead_load.system.cable_chord + top_displacement[..., None])[:, guys]
        growth = 1 + dead_load.loading.thermal_strain
        load, lengths = dead_load.loading.cable_load[:, guys] / growth, dead_load.state.cable_length[guys] * growth

        def compute_force(deflection: Floats) -> Floats:
            stiffness = cables.axial_stiffness[guys, None]
            with configure_numerics():
                ends = solve_catenary(chords + direction[:, None, None] * deflection, load, lengths, stiffness).end
            return np.asarray(-np.einsum("a,agt->t", direction, ends))

        return compute_force

    def _solve_nodal_loads(self, nodal: Floats) -> Equilibrium:
        loading = replace(self.start.select_cases(np.zeros(nodal.shape[-1], np.intp)), nodal=nodal)
        return solve_statics(self.system, self.state, self.start, loading, self.dead_load.divergence_limit_m)

    def _with_all_guys(self, result: Equilibrium) -> Equilibrium:
        at_anchor, at_top = np.zeros((2, 3, len(self.removed), 1))
        at_anchor[:, ~self.removed], at_top[:, ~self.removed] = result.cable_at_anchor, result.cable_at_top
        return replace(result, cable_at_anchor=at_anchor, cable_at_top=at_top)


def _select_case(result: Equilibrium, case: int) -> Equilibrium:
    return Equilibrium(**{name: values[..., [case]] for name, values in vars(result).items()})
