"""The guide's Table 1, and the worked tables of two papers.

Phạm Thanh Hùng and Vũ Quốc Anh, on wind on antennas; Trương Việt Hùng and Vũ Quốc Anh (2021), on wind on guys.
"""

import numpy as np
import pytest

from checker.loads.wind import compute_wind_loads
from checker.pipeline.packs import load_pack
from tests.towers import build_lattice, build_loads, load_sample

HEIGHTS = [3, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 150, 250, 300, 350, 400]
KZ = {
    "A": [1.03, 1.05, 1.18, 1.27, 1.33, 1.43, 1.50, 1.56, 1.61, 1.70, 1.76, 1.89, 2.01, 2.01, 2.01, 2.01],
    "B": [0.85, 0.87, 1.00, 1.09, 1.16, 1.26, 1.34, 1.40, 1.46, 1.55, 1.63, 1.77, 1.97, 2.01, 2.01, 2.01],
    "C": [0.70, 0.70, 0.72, 0.81, 0.88, 0.98, 1.07, 1.14, 1.20, 1.30, 1.39, 1.56, 1.80, 1.90, 1.98, 2.01],
}
SPEEDS = {"IA": 32.8, "IB": 35.7, "IIA": 40.3, "IIB": 43.1, "IIIA": 46.4, "IIIB": 49.5, "IV": 55.1, "V": 60.2}


@pytest.mark.parametrize("terrain", KZ)
def test_kz_reproduces_the_guides_table_1(terrain):
    assert load_pack().call("height_factor", np.array(HEIGHTS, float), terrain) == pytest.approx(KZ[terrain], abs=0.005)


@pytest.mark.parametrize("zone", SPEEDS)
def test_wind_speeds_match_the_papers_table_1(zone):
    speed = build_loads(build_lattice(site={"wind_zone": zone, "terrain": "B"})).climate.speed
    assert speed == pytest.approx(SPEEDS[zone], abs=0.05)


def compute_item_wind(item, site, theta):
    """Return the force and torque on `item` on a 52 m class III lattice: Kd 0.95, Gh 0.85 and I 1, as in the paper."""
    item = {"name": "A", "azimuth_deg": 0, "mass_kg": 10, **item}
    loads = build_loads(build_lattice({"height_m": 52, "panels": 13}, site=site, equipment=[item]))
    wind = compute_wind_loads(loads.model, loads.climate, np.array([float(theta)]))
    return wind.item_forces[:, 0, 0], wind.item_twists[0, 0]


@pytest.mark.parametrize(
    ("length", "depth", "width", "height", "theta", "force"),
    [
        (0.32, 0.09, 0.3, 38, 45, 169),
        (1.3, 0.09, 0.2, 39, 45, 620),
        (0.4, 0.16, 0.3, 46, 75, 188),
        (2.5, 0.16, 0.3, 48, 75, 1637),
    ],
)
def test_panels_match_table_10(length, depth, width, height, theta, force):
    panel = {"kind": "panel", "length_m": length, "depth_m": depth, "width_m": width, "height_m": height}
    actual, _ = compute_item_wind(panel, {"wind_zone": "IV", "exposure": "D"}, theta)
    assert np.linalg.norm(actual) == pytest.approx(force, rel=0.003)


@pytest.mark.parametrize(
    ("dish", "diameter", "height", "theta", "expected"),
    [
        ("radome", 0.6, 24, 45, (0.25, 0.21, -0.02)),
        ("plain", 0.9, 39, 90, (-0.01, 0.35, 0.12)),
        ("grid", 1.8, 47, 315, (1.60, -1.14, -0.36)),
        ("shroud", 3.0, 45.32, 135, (-10.57, 3.20, 3.01)),
    ],
)
def test_dishes_match_table_12(dish, diameter, height, theta, expected):
    item = {"kind": "dish", "dish": dish, "diameter_m": diameter, "height_m": height}
    (east, north, _), twist = compute_item_wind(item, {"wind_zone": "IIIB", "exposure": "C"}, theta)
    # The dish faces north: backward is south, and downwind at 90° is west.
    assert (-north / 1000, -east / 1000, twist / 1000) == pytest.approx(expected, abs=0.011)


def test_guys_match_table_8():
    loads = build_loads(
        load_sample("torque-arm-36m") | {"site": {"wind_speed_50y_m_s": 43.1, "terrain": "B"}}, "tia222g-wind"
    )
    wind = compute_wind_loads(loads.model, loads.climate, np.array([0.0]))
    lengths = np.array([np.linalg.norm(np.subtract(guy.top, guy.anchor)) for guy in loads.model.guys])
    forces = np.sort(np.linalg.norm(wind.guy_loads[..., 0], axis=0) * lengths)
    assert np.sort(lengths) == pytest.approx(np.repeat([14.504, 21.638, 29.362, 33.875, 34.408], 4), abs=0.002)
    assert forces == pytest.approx(np.repeat([115.2, 217.3, 328.7, 398.0, 404.7], 4), rel=0.005)
