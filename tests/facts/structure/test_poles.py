"""A cantilevered tube, by statics and the beam formulas."""

import math

import pytest
from pytest import approx

from tests.facts.statics import build_rows, make_point_load, make_pole, run_static_audit, with_guys
from tests.towers import get_check

ITEM = make_point_load(10, 4, on_pole=True, offset_m=0.7, azimuth_deg=90)


def test_a_pushed_tube_has_one_shear_and_torque_and_a_moment_that_grows_downwards():
    actual = build_rows(make_pole(equipment=[ITEM]), "pole")
    heights = [0.4 * (index // 2 + index % 2) for index in range(20)]
    assert [entry.place for entry in actual] == [f"at {round(z, 2):g} m" for z in heights]
    for wind in (0, 180):
        assert [entry["moment_knm"][wind] for entry in actual] == approx([10 * (4 - z) for z in heights], abs=0.02)
        assert [(entry["shear_kn"][wind], entry["torque_knm"][wind]) for entry in actual] == [
            approx((10, 7), 1e-3)
        ] * 20
    assert {entry["span_shear_kn"] for entry in actual} == {0}


def test_the_shear_reaches_the_check():
    actual = get_check(run_static_audit(make_pole(equipment=[ITEM | {"offset_m": 0}])), "pole-strength", "S1")
    assert (actual._inputs["shear_kn"], actual._inputs["moment_knm"]) == approx((10, 40), rel=1e-3)


def test_a_weight_is_its_axial_force():
    weight = {"name": "W", "kind": "area", "height_m": 4, "epa_front_m2": 0, "mass_kg": 10_000}
    tube = math.pi * 0.39 * 0.01 * 7850 * 9.81e-3
    assert build_rows(make_pole(equipment=[weight]), "pole", dead=1.0)[0]["axial_kn"][0] == approx(
        98.1 + 3.8 * tube, rel=1e-4
    )


@pytest.mark.parametrize("loss", [0, 2])
def test_a_tapering_tube_is_checked_with_its_own_size_at_each_height(loss):
    upper = {"diameter_top_mm": 300, "thickness_loss_mm": loss}
    actual = build_rows(make_pole({}, upper), "pole", section="S2")
    diameters = [400 - 20 * (index // 2 + index % 2) - 2 * loss for index in range(10)]
    assert [entry["width_mm"] for entry in actual] == approx(diameters)
    assert [entry["area_mm2"] for entry in actual] == approx(
        [math.pi * (d - 10 + loss) * (10 - loss) for d in diameters]
    )


def test_a_span_between_guys_gets_its_greatest_shear():
    """Propped at 4 m and pushed at 0.8 m; the third section is a cantilever."""
    level = {"height_m": 4, "anchor_radius_m": 9, "anchor_height_m": 3.99, "initial_tension_kn": 5}
    item = make_point_load(5, 0.8, on_pole=True)
    item["epa_front_m2"] *= 1.1 / 0.85  # Gh of a guyed mast
    actual = build_rows(with_guys(make_pole({}, {}, {}, equipment=[item]), level, base="pinned"), "pole")
    assert [entry["span_shear_kn"] for entry in actual] == approx([4] * 20 + [0] * 10, rel=2e-3)
