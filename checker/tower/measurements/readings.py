"""Reduce survey readings to plumb offsets, twist, guy tensions and earth resistance."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from checker.catalog.steels import GRAVITY_M_S2
from checker.tower.measurements.total_station import reduce_station_rings
from checker.tower.models.structure import Structure
from checker.tower.models.survey import GuyTension, Sighting, Survey
from checker.tower.models.tower import Tower
from checker.tower.spans import Span, compute_guy_spans, compute_leg_radius

# 17.3.6. The rules use the pack's own limit; this one only filters the readings that enter the analysis.
CALM_WIND_LIMIT_M_S = 4.5


class PlumbPoint(NamedTuple):
    """Offset and clockwise twist of the axis at one height; NaN where not measured."""

    height_m: float
    east_mm: float
    north_mm: float
    twist_deg: float


def is_calm(survey: Survey) -> bool:
    return survey.wind_speed_m_s is not None and survey.wind_speed_m_s < CALM_WIND_LIMIT_M_S


def is_plumb_surveyed(tower: Tower) -> bool:
    """Return whether the lean of `tower` was measured at or above its highest guy level."""
    highest = max((level.height_m for level in tower.guys), default=0.0)
    heights_m = (point.height_m for point in compute_surveyed_axis(tower) if not math.isnan(point.east_mm))
    return max(heights_m, default=0.0) >= highest > 0


def compute_ring_misfit_mm(structure: Structure, ring: Sequence[Sighting]) -> float:
    """Return the residual of `ring` after fitting lean and twist; 0 for three legs, which always fit."""
    radius = compute_leg_radius(structure, ring[0].height_m)
    signed = [compute_offset_mm(sighting, radius) * (1 if sighting.leg in "AC" else -1) for sighting in ring]
    return abs(sum(signed)) / 4 if len(ring) == 4 else 0.0


def compute_usable_axis(tower: Tower) -> list[PlumbPoint]:
    """Return the surveyed axis of `tower` from the bottom up; empty unless it was measured in calm wind."""
    return compute_surveyed_axis(tower) if is_calm(tower.survey) else []


def compute_usable_tensions_kn(tower: Tower) -> dict[tuple[str, str], float]:
    """Return anchor tensions by (level, guy); empty unless the wind was calm and the temperature is recorded."""
    return compute_tensions_kn(tower) if is_calm(tower.survey) and tower.survey.temperature_c is not None else {}


def compute_surveyed_axis(tower: Tower) -> list[PlumbPoint]:
    """Combine the offsets, sightings and total-station rings of `tower`, bottom up, regardless of wind speed."""
    points = [
        PlumbPoint(r.height_m, *(math.nan if v is None else v for v in (r.east_mm, r.north_mm, r.twist_deg)))
        for r in tower.survey.alignment
    ]
    sighted = [fit_sighted_axis(tower.structure, ring) for ring in group_sightings(tower.survey).values()]
    # The base ring only defines the origin of the others.
    station_points = [
        PlumbPoint(r.height_m, r.east_mm, r.north_mm, r.twist_deg) for r in reduce_station_rings(tower)[1:]
    ]
    return sorted([*points, *_align_origins(points, sighted), *_align_origins(points, station_points)])


def _align_origins(aligned: Sequence[PlumbPoint], others: Sequence[PlumbPoint]) -> list[PlumbPoint]:
    """Shift `others` so that their base reading coincides with that of `aligned`."""
    shift = [target - origin for target, origin in zip(_get_origin(aligned), _get_origin(others), strict=True)]
    return [PlumbPoint(z, east + shift[0], north + shift[1], twist + shift[2]) for z, east, north, twist in others]


def find_max_earth_ohm(survey: Survey) -> float | None:
    """Return the highest earth resistance in `survey`, or None if there is no reading."""
    readings = (reading for row in survey.earth_readings for reading in row.readings_ohm)
    return max((ohm for ohm in (survey.grounding_resistance_ohm, *readings) if ohm is not None), default=None)


def compute_tensions_kn(tower: Tower) -> dict[tuple[str, str], float]:
    """Return all surveyed tensions by (level, guy). A guy is named A, or A1 and A2 under a torque arm."""
    return {(reading.guy, reading.anchor): compute_tension_kn(reading, tower) for reading in tower.survey.guy_tensions}


def group_sightings(survey: Survey) -> dict[float, list[Sighting]]:
    """Group the sightings of `survey` by height in m."""
    rings: dict[float, list[Sighting]] = {}
    for sighting in survey.sightings:
        rings.setdefault(sighting.height_m, []).append(sighting)
    return rings


def compute_tension_kn(reading: GuyTension, tower: Tower) -> float:
    """Return the tension at the anchor from a gauge, pulse, sag or intercept `reading`."""
    if reading.tension_kn is not None:
        return reading.tension_kn
    level = next(level for level in tower.guys if level.name == reading.guy)
    span = compute_guy_spans(level, tower.structure)[reading.anchor]
    if reading.pulses and reading.pulse_time_s:
        return _compute_pulse_tension(span, level.mass_kg_m, reading.pulse_time_s / reading.pulses) / 1000
    intercept_mm = reading.intercept_mm or 4 * (reading.sag_mm or math.nan)
    return _compute_intercept_tension(span, level.mass_kg_m, intercept_mm / 1000) / 1000


def _get_origin(points: Sequence[PlumbPoint]) -> list[float]:
    """Return east, north and twist at the base; 0 where not measured."""
    base = next((point[1:] for point in points if point.height_m == 0), (0.0, 0.0, 0.0))
    return [0.0 if math.isnan(value) else value for value in base]


def _compute_pulse_tension(span: Span, mass_kg_m: float, round_trip_s: float) -> float:
    """Return the tension in N. A pulse travels at √(T/m), and T grows by the weight per metre times the rise."""
    mean_root = 2 * math.hypot(*span) * math.sqrt(mass_kg_m) / round_trip_s
    return max(mean_root - mass_kg_m * GRAVITY_M_S2 * span.rise_m / (4 * mean_root), 0.0) ** 2


def _compute_intercept_tension(span: Span, mass_kg_m: float, intercept_m: float) -> float:
    """Return the tension in N, from moments about the guy's top with its weight at mid-span."""
    weight = mass_kg_m * GRAVITY_M_S2 * math.hypot(*span)
    return weight * math.hypot(span.run_m, span.rise_m - intercept_m) / (2 * intercept_m)


def fit_sighted_axis(structure: Structure, ring: Sequence[Sighting]) -> PlumbPoint:
    """Fit lean and twist to the sightings in `ring`.

    A leg at azimuth a moves clockwise (to the left, seen from outside) by east·cos a − north·sin a + R·sin(twist).
    """
    height, legs = ring[0].height_m, structure.legs or 3
    radius = compute_leg_radius(structure, height)
    shifts = {"ABCD".index(sighting.leg): -compute_offset_mm(sighting, radius) for sighting in ring}
    for missing in set(range(legs)) - set(shifts):  # the other three legs determine it
        shifts[missing] = shifts[(missing + 1) % 4] + shifts[(missing + 3) % 4] - shifts[(missing + 2) % 4]
    azimuths = {leg: math.radians(structure.azimuth_deg + 360 * leg / legs) for leg in shifts}
    east = 2 / legs * sum(shifts[leg] * math.cos(azimuths[leg]) for leg in shifts)
    north = -2 / legs * sum(shifts[leg] * math.sin(azimuths[leg]) for leg in shifts)
    sine = sum(shifts.values()) / legs / (1000 * radius)
    return PlumbPoint(height, east, north, math.degrees(math.asin(min(max(sine, -1.0), 1.0))))


def compute_offset_mm(sighting: Sighting, leg_radius_m: float) -> float:
    if sighting.offset_mm is not None:
        return sighting.offset_mm
    assert sighting.angle_deg is not None and sighting.distance_m is not None
    return 1000 * (sighting.distance_m - leg_radius_m) * math.tan(math.radians(sighting.angle_deg))
