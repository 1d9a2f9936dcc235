"""The tensions at which guys without a design tension are analysed."""

import math
from collections.abc import Iterator

from checker.engine.pack import Pack
from checker.tower.measurements import tension_estimates as estimates
from checker.tower.measurements.readings import compute_usable_tensions_kn
from checker.tower.models.guys import GuyLevel
from checker.tower.models.tower import Tower
from checker.tower.spans import compute_guy_spans


def compute_tension_bounds_kn(level: GuyLevel, pack: Pack) -> tuple[float, float]:
    """Return the least and the greatest tension that 11.5.1 allows, over the range of the strand's strength."""
    weakest_mpa = pack.get_parameter("unknown_strand_tensile")
    bounds = pack.parameter_ranges.get("unknown_strand_tensile")
    strongest_mpa = float(bounds.favourable) if bounds else weakest_mpa
    low, high = (level.breaking_strength_kn or mpa * level.area_mm2 / 1000 for mpa in (weakest_mpa, strongest_mpa))
    least, most = pack.get_parameter("least_initial_tension"), pack.get_parameter("most_initial_tension")
    return least / 100 * low, most / 100 * high


def compute_reference_readings_kn(level: GuyLevel, tower: Tower) -> dict[str, float]:
    """Return the usable readings of `level` by guy name, corrected to the reference temperature."""
    readings = estimates.select_level_readings(level, compute_usable_tensions_kn(tower))
    spans = compute_guy_spans(level, tower.structure)
    change_c = tower.structure.reference_temperature_c - (tower.survey.temperature_c or 0.0)
    return {guy: estimates.correct_for_temperature_kn(kn, level, spans[guy], change_c) for guy, kn in readings.items()}


def estimate_tensions_kn(level: GuyLevel, tower: Tower, pack: Pack) -> dict[str, float]:
    """Return balanced tensions for `level` by guy name, in place of its design tension.

    With surveyed tensions they stand for the unread guys, at the survey's temperature. Otherwise they are targets at
    the reference temperature, within the bounds of 11.5.1. A level without readings takes the middle of those bounds.
    """
    shares = estimates.compute_balanced_shares(level, tower.structure)
    low, high = compute_tension_bounds_kn(level, pack)
    readings = estimates.select_level_readings(level, compute_usable_tensions_kn(tower))
    mean_kn = math.sqrt(low * high)
    if readings and tower.analysis.surveyed_tensions:
        mean_kn = estimates.estimate_mean_tension_kn(readings, shares)
    elif readings:
        measured_kn = estimates.estimate_mean_tension_kn(compute_reference_readings_kn(level, tower), shares)
        least, most = low / min(shares.values()), high / max(shares.values())
        mean_kn = measured_kn if least <= measured_kn <= most else mean_kn
    return {guy: mean_kn * share for guy, share in shares.items()}


def list_unread_levels(tower: Tower) -> list[GuyLevel]:
    """Return the levels that have neither a design tension nor a usable reading."""
    levels = [level for level in tower.guys if not level.has_design_tension]
    read_names = {name for name, _ in compute_usable_tensions_kn(tower)} if levels else set()
    return [level for level in levels if level.name not in read_names]


def with_measured_tensions(tower: Tower) -> Tower:
    """Return `tower` with its surveyed tensions enabled if they stand for a level's design tension.

    A mast with a missing guy keeps its estimates, since its `as_found` condition analyses the readings.
    """
    level_count = sum(not level.has_design_tension for level in tower.guys)
    if level_count == len(list_unread_levels(tower)) or any(defect.missing for defect in tower.survey.guy_defects):
        return tower
    return tower.model_copy(update={"analysis": tower.analysis.model_copy(update={"surveyed_tensions": True})})


def iter_bound_variants(tower: Tower, pack: Pack) -> Iterator[Tower]:
    """Yield `tower` with its unread levels at the least, then at the greatest allowed tension; nothing if none is."""
    unread = list_unread_levels(tower)

    def set_tension(level: GuyLevel, bound_index: int) -> GuyLevel:
        mean_kn = compute_tension_bounds_kn(level, pack)[bound_index]
        shares = {guy[0]: share for guy, share in estimates.compute_balanced_shares(level, tower.structure).items()}
        anchors = tuple(
            anchor.model_copy(update={"initial_tension_kn": anchor.initial_tension_kn or mean_kn * shares[name]})
            for name, anchor in zip(shares, level.anchors, strict=False)
        )
        return level.model_copy(update={"initial_tension_kn": mean_kn, "anchors": anchors})

    for bound_index in (0, 1) if unread else ():
        levels = tuple(set_tension(level, bound_index) if level in unread else level for level in tower.guys)
        yield tower.model_copy(update={"guys": levels})
