"""The tensions to which guys are set: those nearest to the design that leave the undamaged mast plumb."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.analysis.dead_load import (
    SIGNIFICANT_LEAN_RATIO,
    TENSION_TOLERANCE,
    AnalysisFailure,
    DeadLoadState,
    compute_plumb_tensions,
    solve_dead_load,
)
from checker.analysis.run import Analysis, build_tower_model
from checker.common.arrays import Floats
from checker.engine.pack import Pack
from checker.loads.cases import Loads
from checker.solver.mesh import Loading
from checker.solver.newton import SolveStatus
from checker.solver.vectors import norm
from checker.tower.measurements.losses import list_defects, strip_damage
from checker.tower.models.options import AnalysisOptions
from checker.tower.models.tower import Tower


class TargetTension(NamedTuple):
    """One guy's anchor tension in kN. The target is `design_kn` + `plumb_kn` + the `thermal_kn` of a temperature."""

    design_kn: float
    plumb_kn: float  # 0 for every guy if the design tensions leave the mast plumb
    thermal_kn: tuple[float, ...]


def compute_target_tensions(
    analysis: Analysis, temperatures_c: Sequence[float]
) -> dict[tuple[str, str], TargetTension] | None:
    """Return the target of each (level, guy) in still air at `temperatures_c`; None if there is no solution."""
    tower, loads = analysis.tower, analysis.loads
    dead_load: DeadLoadState | AnalysisFailure | None = analysis.dead_load
    if list_defects(tower) or tower.analysis.surveyed_lean or tower.analysis.surveyed_tensions:
        loads = build_undamaged_loads(tower, loads.pack, surveyed_tensions=False)
        dead_load = solve_dead_load(loads.model, loads)
    if not isinstance(dead_load, DeadLoadState):
        return None
    model, dead_load = loads.model, _plumb_mast(dead_load, loads)
    changes = [temperature - tower.structure.reference_temperature_c for temperature in temperatures_c]
    if (thermal := compute_tension_changes_kn(dead_load, loads, changes)) is None:
        return None
    design = np.array([guy.initial_tension for guy in model.guys])
    plumb = dead_load.anchor_tensions - design
    if (np.abs(plumb) <= TENSION_TOLERANCE * design).all():
        plumb = np.zeros_like(plumb)
    return {
        (tower.guys[guy.level].name, guy.name): TargetTension(guy.initial_tension / 1000, correction / 1000, tuple(row))
        for guy, correction, row in zip(model.guys, plumb.tolist(), thermal.tolist(), strict=True)
    }


def _plumb_mast(dead_load: DeadLoadState, loads: Loads) -> DeadLoadState:
    """Return the state at the nearest plumb tensions, or `dead_load` if it is plumb or there are none."""
    model = loads.model
    lean = np.linalg.norm(model.stations.fit_rigid_motion(dead_load.result.displacement)[:, :2], axis=1).max()
    is_leaning = lean > SIGNIFICANT_LEAN_RATIO * model.tower.structure.height_m
    if not is_leaning or (tensions := compute_plumb_tensions(model, dead_load)) is None:
        return dead_load
    guys = [replace(guy, initial_tension=tension) for guy, tension in zip(model.guys, tensions.tolist(), strict=True)]
    plumb = solve_dead_load(replace(model, guys=guys), loads)
    return plumb if isinstance(plumb, DeadLoadState) else dead_load


def build_undamaged_loads(tower: Tower, pack: Pack, surveyed_tensions: bool) -> Loads:
    changes = {
        "survey": strip_damage(tower.survey),
        "analysis": AnalysisOptions(surveyed_tensions=surveyed_tensions),
    }
    return Loads(build_tower_model(tower.model_copy(update=changes), pack), pack)


def compute_tension_changes_kn(
    dead_load: DeadLoadState, loads: Loads, temperature_changes: Sequence[float]
) -> Floats | None:
    """Return the changes from the tensions of `dead_load`, of shape (guys, temperatures); None if a case diverges.

    `temperature_changes` are from the reference temperature, and apply to mast and guys alike.
    """
    result = dead_load.solve_loading(
        Loading.concatenate([loads.build_no_wind_loading(temperature_change=change) for change in temperature_changes])
    )
    if not (result.statuses == SolveStatus.CONVERGED).all():
        return None
    changes: Floats = np.round((norm(result.cable_at_anchor) - dead_load.anchor_tensions[:, None]) / 1000, 6)
    return changes
