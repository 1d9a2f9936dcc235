"""Movement in the service wind, by the formulas of a cantilever."""

import math

from pytest import approx

from tests.facts import statics
from tests.facts.statics import (
    E_KPA,
    G_KPA,
    SERVICE_FACTOR,
    build_rows,
    make_lattice,
    make_point_load,
    make_pole,
    run_static_audit,
)
from tests.towers import get_check

INERTIA = math.pi / 64 * (0.4**4 - 0.38**4)
# The item's force in the service wind: 27 m/s, Kd 0.85 and I 1, for 1 m/s, 0.95, 0.87 and a load factor of 1.6.
FORCE = 10 * SERVICE_FACTOR * 27**2 * 0.85 / (0.95 * 0.87 * 1.6)
ITEM = make_point_load(10, 4, on_pole=True, offset_m=0.7, azimuth_deg=90)
DISH = {"name": "D", "kind": "dish", "dish": "shroud", "diameter_m": 0.3, "mass_kg": 0, "frequency_ghz": 15}


def compute_sway_deg(z):
    return math.degrees(FORCE * z * (2 * 4 - z) / (2 * E_KPA * INERTIA))


def compute_twist_deg(z):
    return math.degrees(FORCE * 0.7 * z / (G_KPA * 2 * INERTIA))


def test_each_level_of_a_tube_moves_as_a_cantilever_does():
    levels = build_rows(make_pole(equipment=[ITEM]), "level")
    assert [level["level_m"] for level in levels] == approx([0.4 * index for index in range(11)])
    for level in levels:
        z = level["level_m"]
        moved = (1000 * FORCE * z**2 * (3 * 4 - z) / (6 * E_KPA * INERTIA), compute_sway_deg(z), compute_twist_deg(z))
        assert [level[name][0] for name in ("displacement_mm", "sway_deg", "twist_deg")] == approx(moved, rel=5e-3)
        assert (level["cantilever_height_m"], level.place) == (0, f"at {round(z, 2):g} m")


def test_a_dish_turns_with_the_shaft_at_its_height():
    result = run_static_audit(make_pole(equipment=[ITEM, DISH | {"height_m": 3, "offset_m": 0.4}]))
    assert get_check(result, "dish-twist").demand == approx(compute_twist_deg(3), rel=5e-3)
    assert get_check(result, "dish-sway").demand == approx(compute_sway_deg(3), rel=1e-2)


def test_a_weight_off_the_axis_leans_the_tube_with_no_wind():
    weight = {"name": "W", "kind": "area", "height_m": 4, "epa_front_m2": 0, "mass_kg": 200, "offset_m": 2}
    lean = 1000 * 0.2 * 9.81 * 2 * 4**2 / (2 * E_KPA * INERTIA)
    assert build_rows(make_pole(equipment=[weight]), "level")[-1]["standing_lean_mm"] == approx(lean, rel=5e-3)


def test_a_pole_on_a_lattice_is_measured_from_its_own_foot():
    data = make_lattice({"height_m": 2}, equipment=[make_point_load(10, 4.5, on_pole=True)])
    data["structure"]["sections"].append({"name": "P", "height_m": 2.5, "diameter_bottom_mm": 400, "thickness_mm": 10})
    levels = build_rows(data, "level")
    assert [level["cantilever_height_m"] for level in levels] == [0, 0] + [2.5] * 5
    foot, top = levels[1], levels[-1]
    assert foot["cantilever_displacement_mm"][0] == 0 < foot["displacement_mm"][0]
    assert top["cantilever_displacement_mm"][0] == approx(top["displacement_mm"][0] - foot["displacement_mm"][0])


def test_greatest_dish_rotation_is_from_the_worst_direction():
    dish = {"name": "MW", "kind": "dish", "dish": "plain", "diameter_m": 2, "height_m": 4, "offset_m": 1, "mass_kg": 1}
    actual = statics.build_row(statics.make_pole(equipment=[dish]), "dish")
    assert actual["greatest_turn_deg"] == max(*actual["sway_deg"].values(), *actual["twist_deg"].values())


def test_a_level_is_named_by_its_height_to_the_centimetre():
    assert build_rows(make_pole({"height_m": 2.004}), "level")[-1].place == "at 2 m"
