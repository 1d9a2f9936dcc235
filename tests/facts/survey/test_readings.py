"""Instruments' readings against the exact catenary and against plain geometry."""

import math

import numpy as np
import pytest

from checker.analysis.run import build_tower_model
from checker.errors import InputError
from checker.inventory import validated
from checker.pipeline.packs import load_pack
from checker.tower.measurements.readings import (
    CALM_WIND_LIMIT_M_S,
    compute_surveyed_axis,
    compute_tensions_kn,
    compute_usable_axis,
    compute_usable_tensions_kn,
)
from checker.tower.spans import compute_guy_spans
from tests.facts.survey.helpers import build_lattice, build_mast, build_pole, with_changes
from tests.tower_generator import generate_tower

MASS, RUN, RISE = 0.594, 14 - 0.6 / math.sqrt(3), 21.0  # the sample mast's level L3


def solve_catenary(horizontal_n):
    """Return the anchor tension, round-trip time, mid-span sag and tangent intercept of z = a cosh(x / a)."""
    a = horizontal_n / (MASS * 9.81)
    start = a * math.asinh(RISE / (2 * a * math.sinh(RUN / (2 * a)))) - RUN / 2
    x = start + (np.arange(2000) + 0.5) * RUN / 2000
    speed = np.sqrt(horizontal_n * np.cosh(x / a) / MASS)
    round_trip = 2 * float(np.sum(np.cosh(x / a) / speed)) * RUN / 2000
    sag = RISE / 2 - a * (math.cosh((start + RUN / 2) / a) - math.cosh(start / a))
    return horizontal_n * math.cosh(start / a) / 1000, round_trip, sag, RISE - RUN * math.sinh(start / a)


@pytest.mark.parametrize(("horizontal_n", "within"), [(5000, 0.003), (1000, 0.015)])
def test_pulses_sag_and_intercept_give_the_catenarys_anchor_tension(horizontal_n, within):
    tension, round_trip, sag, intercept = solve_catenary(horizontal_n)
    methods = {
        "A": {"pulses": 10, "pulse_time_s": 10 * round_trip},
        "B": {"sag_mm": 1000 * sag},
        "C": {"intercept_mm": 1000 * intercept},
    }
    rows = [{"guy": "L3", "anchor": anchor, **reading} for anchor, reading in methods.items()]
    tensions = compute_tensions_kn(validated(with_changes(build_mast(), {"survey.guy_tensions": rows})))
    assert list(tensions.values()) == pytest.approx([tension] * 3, rel=within)


def test_spans_are_those_of_the_model():
    guyed = [data for data in map(generate_tower, range(60)) if "guys" in data]
    beams = {"structure.legs": 4, "guys.2.torque_arm": {"length_m": 1.4, "layout": "beams"}, "survey": None}
    anchors = [
        {"azimuth_deg": azimuth, "radius_m": 14, "leg": leg}
        for azimuth, leg in zip((0, 90, 170, 270), "ABCC", strict=True)
    ]
    named = {"guys.0.anchor_radius_m": None, "guys.0.anchors": anchors, "survey": None}
    towers = [
        validated(data) for data in (*guyed, with_changes(build_mast(), beams), with_changes(build_mast(), named))
    ]
    assert {level.torque_arm and level.torque_arm.layout for t in towers for level in t.guys} == {None, "star", "beams"}
    for tower in towers:
        for guy in build_tower_model(tower, load_pack()).guys:
            east, north, up = np.subtract(guy.top, guy.anchor)
            span = compute_guy_spans(tower.guys[guy.level], tower.structure)[guy.name]
            assert span == pytest.approx((math.hypot(east, north), up), abs=0.031)


def compute_sighted_offset(azimuth_deg, radius_mm, east_mm, north_mm, twist_deg):
    """Return a leg's offset (mm) to the right, viewed along its radius toward the axis."""
    design, twisted = math.radians(azimuth_deg), math.radians(azimuth_deg + twist_deg)
    leg = np.array([east_mm + radius_mm * math.sin(twisted), north_mm + radius_mm * math.cos(twisted), 0])
    sight_line = np.array([-math.sin(design), -math.cos(design), 0])
    return float(leg @ np.cross(sight_line, [0, 0, 1]))


@pytest.mark.parametrize(
    ("data", "first_deg", "radius_mm", "legs", "read"),
    [
        (build_mast, 0, 600 / 3**0.5, 3, "ABC"),
        (build_lattice, 45, 1200 / 2**0.5, 4, "ABCD"),
        (build_lattice, 45, 1200 / 2**0.5, 4, "ABD"),
    ],
)
def test_sightings_recover_the_lean_and_twist(data, first_deg, radius_mm, legs, read):
    offsets = {
        leg: compute_sighted_offset(first_deg + 360 / legs * "ABCD".index(leg), radius_mm, 25, -12, 1.5) for leg in read
    }
    by_offset = [{"height_m": 21, "leg": leg, "offset_mm": offset} for leg, offset in offsets.items()]
    by_angle = [
        {"height_m": 21, "leg": leg, "distance_m": 30, "angle_deg": math.degrees(math.atan(mm / (30_000 - radius_mm)))}
        for leg, mm in offsets.items()
    ]
    for rows in (by_offset, by_angle):
        (point,) = compute_surveyed_axis(
            validated(with_changes(data(), {"survey.sightings": rows, "survey.alignment": None}))
        )
        assert point == pytest.approx((21, 25, -12, 1.5))


@pytest.mark.parametrize("wind", [None, 4.5])
def test_readings_in_wind_never_reach_the_analysis(wind):
    tower = validated(with_changes(build_mast(), {"survey.wind_speed_m_s": wind}))
    assert (compute_usable_axis(tower), compute_usable_tensions_kn(tower)) == ([], {})
    assert load_pack("qd862").get_parameter("survey_wind_limit") == CALM_WIND_LIMIT_M_S


LEAN, TENSIONS = {"analysis.surveyed_lean": True}, {"analysis.surveyed_tensions": True}


@pytest.mark.parametrize(
    ("data", "changes", "key"),
    [
        (build_mast, LEAN | {"survey.alignment": None, "survey.sightings": None}, "analysis.surveyed_lean"),
        (build_mast, LEAN | {"survey.wind_speed_m_s": 6}, "analysis.surveyed_lean"),
        (build_mast, TENSIONS | {"survey.guy_tensions": None}, "analysis.surveyed_tensions"),
        (build_mast, TENSIONS | {"survey.wind_speed_m_s": None}, "analysis.surveyed_tensions"),
        (build_mast, TENSIONS | {"survey.temperature_c": None}, "analysis.surveyed_tensions"),
        (build_mast, {"survey.guy_tensions.0.sag_mm": 30}, "sag_mm"),
        (build_mast, {"survey.guy_tensions.0.tension_kn": None, "survey.guy_tensions.0.take_up_mm": 50}, "tension_kn"),
        (build_mast, {"survey.guy_tensions.3.pulse_time_s": None}, "pulse_time_s"),
        (build_mast, {"survey.guy_tensions.8.sag_mm": 9000}, "sag_mm"),
        (build_mast, {"survey.guy_tensions.3.pulse_time_s": 0.34}, "survey.guy_tensions"),
        (build_mast, {"survey.alignment.0.north_mm": None}, "north_mm"),
        (build_mast, {"survey.alignment.0.height_m": 24}, "survey.sightings"),
        (build_mast, {"survey.sightings.2": None}, "survey.sightings"),
        (build_mast, {"survey.sightings.2.leg": "D"}, "leg"),
        (build_mast, {"survey.sightings.2.offset_mm": None, "survey.sightings.2.angle_deg": 0.01}, "distance_m"),
        (build_mast, {"survey.answers.0.question": "Bolts-as-specified"}, "survey.answers"),
        (build_mast, {"survey.answers.0.answer": "not_applicable"}, "note"),
        (build_mast, {"climbing.rung_shape": "tube", "climbing.rung_thickness_mm": 11}, "rung_thickness_mm"),
        (build_pole, {"survey.slip_joints.0.section": "S1"}, "section"),
        (build_pole, {"foundations.0.under": "legs"}, "under"),
        (build_pole, {"foundations.0.anchor_bolts.bolts": 1}, "bolt_circle_mm"),
        (build_lattice, {"foundations.0.under": "anchors"}, "under"),
        (build_lattice, {"foundations.1": {"name": "Mat", "under": "base", "kind": "pad"}}, "under"),
        (build_lattice, {"foundations.0.concrete.load_height_m": 0.2}, "load_height_m"),
        (build_lattice, {"foundations.0.resistances": {"basis": "design", "uplift_kn": 500}}, "basis"),
        (build_lattice, {"foundations.0.soil.allowable_bearing_kpa": 100}, "allowable_bearing_kpa"),
        (build_mast, {"foundations.1.at": "D"}, "at"),
        (build_mast, {"foundations.1.kind": "piles"}, "concrete"),
        (build_mast, {"insulators": [{"name": "I", "guy": "L9"}]}, "guy"),
    ],
)
def test_unusable_input_is_rejected(data, changes, key):
    with pytest.raises(InputError) as error:
        validated(with_changes(data(), changes))
    (problem,) = error.value.problems
    assert key in problem.key
