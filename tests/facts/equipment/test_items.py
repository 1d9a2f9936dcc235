"""Where items and lines stand against the shaft and each other, by geometry. Face AB looks to 45°, 1.5 m out."""

import math

import pytest
from pytest import approx

from tests.facts.statics import build_row, build_rows, make_lattice, make_pole, select_facts

PANEL = {"name": "P", "kind": "panel", "height_m": 2, "length_m": 1.2, "width_m": 0.3, "depth_m": 0.2, "mass_kg": 20}
SHIELDED = PANEL | {"offset_m": 2, "azimuth_deg": 0, "shielding": {"gap_m": 0.5, "width_m": 0.3}}
WIDE = PANEL | {"name": "W", "width_m": 0.6, "offset_m": 2, "azimuth_deg": 0}
FRAME = {"name": "M", "kind": "frame", "mass_kg": 50, "framework": {"flat_m2": 0.4, "round_m2": 0.2, "gross_m2": 3}}
DISH = {"name": "D", "kind": "dish", "dish": "plain", "height_m": 2, "diameter_m": 1.2, "mass_kg": 20}
WHIP = {"name": "C", "kind": "cylinder", "height_m": 2, "length_m": 2, "diameter_m": 0.1, "mass_kg": 5}
LINE = {"name": "F", "to_m": 4, "count": 4, "diameter_mm": 50, "mass_kg_m": 1}


@pytest.mark.parametrize(
    ("item", "facts"),
    [
        (PANEL, {"item_face_m2": 0.36, "item_breadth_m": 0.3, "given_offset_m": None, "azimuth_given": 0}),
        (PANEL, {"shaft_width_m": 3, "axis_to_face_m": 1.5, "dishes_carried": 0, "contradicts_type": 0}),
        (PANEL, {"lattice_solidity": 1.45 / 12.4, "past_corner_m": 0}),
        (PANEL | {"height_m": 3.95}, {"axis_to_face_m": 0}),
        (PANEL | {"offset_m": 3}, {"beyond_face_m": 3 - 1.5 * math.sqrt(2) + 0.1, "given_offset_m": 3}),
        (PANEL | {"offset_m": 3, "azimuth_deg": 105}, {"beyond_face_m": 1.5 * math.sqrt(3) - 1.4, "past_corner_m": 0}),
        (
            WHIP | {"offset_m": 2, "azimuth_deg": 45},
            {"beyond_face_m": 0.55, "past_corner_m": -1.5, "item_face_m2": 0.2},
        ),
        (DISH, {"item_face_m2": 0.36 * math.pi, "item_breadth_m": 1.2, "dishes_carried": 1}),
        (FRAME | {"height_m": 2}, {"item_face_m2": 0.6, "item_breadth_m": 0}),
    ],
)
def test_an_item_on_a_lattice(item, facts):
    assert select_facts(build_row(make_lattice(equipment=[item]), "item"), facts) == approx(facts, abs=1e-9)


def test_an_item_on_a_turned_triangle_and_on_a_pole():
    data = make_lattice(legs=3, equipment=[WHIP | {"offset_m": 2, "azimuth_deg": 80}])
    data["structure"]["azimuth_deg"] = 20
    facts = {"axis_to_face_m": math.sqrt(0.75), "beyond_face_m": 2.05 - math.sqrt(0.75), "shaft_width_m": 3}
    assert select_facts(build_row(data, "item"), facts) == approx(facts)
    facts = {"axis_to_face_m": 0.2, "beyond_face_m": 1.9, "shaft_width_m": 0.38, "lattice_solidity": None}
    facts |= {"widest_neighbour_m": 0.4, "past_corner_m": 0}
    assert select_facts(build_row(make_pole(equipment=[SHIELDED]), "item"), facts) == approx(facts)


@pytest.mark.parametrize(
    ("frame", "rise", "distance"),
    [
        ({"height_m": 3.5, "azimuth_deg": 80}, 0.9, math.sqrt(7)),
        ({"height_m": 1, "azimuth_deg": 80, "count": 3}, 0.4, 0),
        ({"height_m": 2}, 0, 0),
    ],
)
def test_how_far_an_item_is_from_its_mount(frame, rise, distance):
    item = PANEL | {"offset_m": 3, "azimuth_deg": 20, "mounted_on": "M"}
    actual = build_row(make_lattice(equipment=[item, FRAME | frame | {"offset_m": 2}]), "item")
    assert (actual["mount_rise_m"], actual["mount_distance_m"]) == approx((rise, distance))


@pytest.mark.parametrize(
    ("carried", "width"),
    [
        ({"equipment": [SHIELDED]}, 0),
        ({"equipment": [SHIELDED | {"count": 2}]}, 0.3),
        ({"equipment": [SHIELDED, WIDE | {"offset_m": 3.35, "height_m": 2.05}]}, 0.6),
        ({"equipment": [SHIELDED, WIDE | {"offset_m": 3.45}]}, 0),
        ({"equipment": [SHIELDED, WIDE | {"height_m": 1.85}]}, 0),
        ({"equipment": [SHIELDED], "linear": [LINE | {"from_m": 1.45, "to_m": 2.55}]}, 0.2),
        ({"equipment": [SHIELDED], "linear": [LINE | {"from_m": 1.55}, LINE | {"name": "G", "to_m": 2.45}]}, 0),
    ],
)
def test_only_a_near_neighbour_that_covers_an_items_height_can_shield_it(carried, width):
    assert build_row(make_lattice(**carried), "item")["widest_neighbour_m"] == approx(width)


def test_each_size_that_sets_a_wind_area_is_a_row():
    frame = FRAME | {"height_m": 2, "offset_m": 2, "mount_pipe": {"diameter_mm": 60, "length_m": 3}}
    actual = {
        entry.subject.path: entry["item_size"]
        for entry in build_rows(make_lattice(equipment=[DISH, frame]), "dimension")
    }
    sizes = {"D].diameter_m": 1.2, "D].offset_m": 0, "M].offset_m": 2, "M].framework": 0.6, "M].mount_pipe.length_m": 3}
    assert actual == approx({f"equipment[{key}": size for key, size in sizes.items()})


def test_lines_inside_fill_the_shaft_most_where_it_is_narrowest():
    lines = [
        LINE | {"inside": True, "offset_m": 0.2, "azimuth_deg": 45},
        LINE | {"name": "G", "inside": True, "from_m": 2},
    ]
    cables = 100 * 8 * math.pi * 0.025**2
    facts = {"shaft_fill_percent": cables / 2**2, "shaft_width_m": 3, "beyond_face_m": 0.2 - 1.5}
    assert select_facts(build_row(make_lattice({"width_top_m": 2}, linear=lines), "line"), facts) == approx(
        facts, rel=1e-3
    )
    facts = {"shaft_fill_percent": cables / (math.pi * 0.14**2), "shaft_width_m": 0.28}
    assert select_facts(build_row(make_pole({}, {"diameter_top_mm": 300}, linear=lines), "line"), facts) == approx(
        facts, rel=1e-3
    )


def test_an_item_with_no_depth_reaches_no_further_than_its_offset():
    area = {"name": "A", "kind": "area", "height_m": 2, "epa_front_m2": 1, "offset_m": 3}
    assert build_row(make_lattice(equipment=[area]), "item")["beyond_face_m"] == approx(3 - 1.5 * math.sqrt(2))
