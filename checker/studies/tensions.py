"""Guy tensions at other temperatures, with the same temperature change in mast and guys."""

from dataclasses import dataclass

from checker.analysis.assumed_tensions import list_unread_levels
from checker.analysis.dead_load import DeadLoadState, solve_dead_load
from checker.analysis.run import Analysis
from checker.analysis.target_tensions import build_undamaged_loads, compute_target_tensions, compute_tension_changes_kn
from checker.engine.pack import Pack
from checker.tower.measurements.readings import compute_usable_tensions_kn
from checker.tower.models.tower import Tower

_TEMPERATURES_C = (0.0, 10.0, 20.0, 30.0, 40.0)


@dataclass(frozen=True, slots=True)
class GuyTarget:
    """Anchor tensions to set, one for each temperature. `adjust_kn` is what to add to the survey's reading."""

    level: str
    guy: str
    design_kn: float
    tensions_kn: tuple[float, ...]
    measured_kn: float | None
    adjust_kn: float | None


@dataclass(frozen=True, slots=True)
class Retensioning:
    """`balanced` is true if the design tensions would lean the mast, so the nearest plumb tensions are given."""

    reference_temperature_c: float
    temperatures_c: tuple[float, ...]
    guys: tuple[GuyTarget, ...]
    balanced: bool


def compute_retensioning(analysis: Analysis) -> Retensioning | None:
    """Return the target tensions of the undamaged, plumb mast in still air; None without guys or a solution.

    It is also None if a level has no design tension, reading or breaking strength to derive a target from.
    """
    tower = analysis.tower
    if not tower.guys or any(not level.breaking_strength_kn for level in list_unread_levels(tower)):
        return None
    reference, survey_c = tower.structure.reference_temperature_c, tower.survey.temperature_c
    temperatures = sorted({*_TEMPERATURES_C, reference, *([] if survey_c is None else [survey_c])})
    if (targets := compute_target_tensions(analysis, temperatures)) is None:
        return None
    measured, guys = compute_usable_tensions_kn(tower), []
    for name, target in targets.items():
        row = tuple(target.design_kn + target.plumb_kn + change for change in target.thermal_kn)
        reading = measured.get(name)
        adjust = None if reading is None or survey_c is None else row[temperatures.index(survey_c)] - reading
        guys.append(GuyTarget(*name, target.design_kn, row, reading, adjust))
    balanced = any(target.plumb_kn for target in targets.values())
    return Retensioning(reference, tuple(temperatures), tuple(guys), balanced)


def correct_tension_readings(tower: Tower, pack: Pack, temperature_c: float) -> dict[tuple[str, str], float] | None:
    """Return the survey's tensions (kN) corrected to `temperature_c`, or None if they cannot be computed."""
    measured, survey_c = compute_usable_tensions_kn(tower), tower.survey.temperature_c
    if survey_c is None or not measured:
        return None
    loads = build_undamaged_loads(tower, pack, surveyed_tensions=True)
    reference = tower.structure.reference_temperature_c
    dead_load = solve_dead_load(loads.model, loads, survey_c - reference)
    if not isinstance(dead_load, DeadLoadState):
        return None
    table = compute_tension_changes_kn(dead_load, loads, [temperature_c - reference])
    if table is None:
        return None
    # Readings never balance exactly, so the model's change in tension is added to each reading.
    changes = table[:, 0].tolist()
    names = [(tower.guys[guy.level].name, guy.name) for guy in loads.model.guys]
    return {
        name: max(measured[name] + change, 0.0) for name, change in zip(names, changes, strict=True) if name in measured
    }
