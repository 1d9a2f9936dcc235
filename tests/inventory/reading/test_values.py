"""Free-form input parses to the canonical value, or is rejected with the reason."""

import datetime
import json
import unicodedata

import pytest

from checker.errors import InputError
from checker.inventory import as_data, load, validated
from tests.inventory.helpers import (
    GUYED,
    LATTICE,
    POLE,
    edit_sample,
    expect_problem,
    load_sample,
    patch_sample,
    read_sample,
    write_file,
)

EQUIVALENT = [
    *[(LATTICE, "S.1.diagonal.shape", t, "L75x75x6") for t in ("V75x6", "L75x6", "L 75×75×6", "l75X75X6", "L75*6")],
    *[(GUYED, "S.0.leg.shape", t, "CHS60x4") for t in ("D60x4", "Ø60x4", "Φ60x4")],
    (GUYED, "S.0.leg.shape", "D60x3,5", "CHS60x3.5"),
    *[(GUYED, "S.0.diagonal.shape", t, "RB18") for t in ("D18", "Ø18", "phi 18")],
    *[(POLE, "site.wind_zone", t, "IIB") for t in ("II.B", "II-B", "iib", "Vùng II.B", " vung iib ")],
    *[(LATTICE, "S.0.diagonal.connection.grade", t, "8.8") for t in (8.8, "8,8")],
    *[(GUYED, "guys.0.height_m", t, 11.5) for t in ("11,5", " 11.5 ", "11.500", "1.15e1", "11,5m", "1150 cm")],
    (GUYED, "guys.0.height_m", "11 500 mm", 11.5),
    (GUYED, "S.0.width_bottom_m", "600 mm", 0.6),
    *[(GUYED, "guys.0.initial_tension_kn", t, 6.864655) for t in ("700 kgf", "0,7 T", "700kg", "0.7 tấn")],
    (GUYED, "guys.0.initial_tension_kn", "700 daN", 7),
    (GUYED, "guys.0.area_mm2", "0,746 cm²", 74.6),
    (GUYED, "structure.steel", {"fy_mpa": "2350 daN/cm2", "fu_mpa": "400 N/mm²"}, {"fy_mpa": 235, "fu_mpa": 400}),
    (POLE, "S.0.diameter_bottom_mm", "1.200,5", 1200.5),
    (POLE, "S.0.diameter_bottom_mm", "1,2 m", 1200),
    *[(POLE, "survey.date", t, "2026-11-03") for t in ("03/11/2026", "3-11-2026", "ngày 3 tháng 11 năm 2026")],
    (POLE, "survey.date", datetime.datetime(2026, 11, 3, 8, 30), "2026-11-03"),
    (POLE, "equipment.0.azimuth_deg", 360, 0),
    *[(POLE, "equipment.0.azimuth_deg", t, 330) for t in (-30, "−30", "-30°")],
    *[(GUYED, "guys.0.vibration_study", t, True) for t in ("có", "x", "X", "CO", "yes", 1)],
    *[(GUYED, "guys.0.vibration_study", t, False) for t in ("không", "Khong", "NO", 0.0)],
    *[(POLE, "equipment.0.status", t, "proposed") for t in (" Proposed", "Lắp thêm", "lap them")],
    (LATTICE, "structure.type", "Self supporting", "self_supporting"),
    (LATTICE, "S.0.bracing", "X", "x"),
    (GUYED, "S.0.diagonal.connection", "Hàn", {"kind": "welded"}),
    (GUYED, "structure.legs", "4,0", 4),
    (POLE, "site.topography", {"category": "Loại 1"}, {"category": 1}),
    (POLE, "equipment.0.facing_deg", "-", None),
    (POLE, "id", 12345678, "12345678"),
    (
        GUYED,
        "survey.guy_tensions",
        [{"Guy ": "l 1", "ANCHOR": "a", "tension kN": 7}],
        [{"guy": "L1", "anchor": "A", "tension_kn": 7}],
    ),
]

REJECTED = [
    (GUYED, "S.0.leg.shape", "D114", "no wall given"),
    (GUYED, "S.0.leg.shape", "D30", "no wall given"),
    (GUYED, "S.0.diagonal.shape", "D27", "no wall given"),
    (GUYED, "S.0.leg.shape", "H200", "not a known shape"),
    *[(POLE, "S.0.diameter_bottom_mm", t, "ambiguous. Write 1200, or 1.2.") for t in ("1.200", "1,200")],
    (POLE, "S.0.diameter_bottom_mm", "1.219", "ambiguous"),
    (POLE, "equipment.0.mass_kg", "1,200", "ambiguous"),
    (GUYED, "guys.0.initial_tension_kn", "1.200 kgf", "ambiguous"),
    (GUYED, "guys.0.height_m", "11 kg", "cannot be converted to m"),
    *[(GUYED, "guys.0.height_m", t, "number") for t in ("1:30", "10-12", "1.2.3", "2m5", "10²", "~5", True)],
    *[(POLE, "equipment.0.azimuth_deg", t, "finite") for t in (float("nan"), float("inf"), ".nan", "1e999", 10**400)],
    (GUYED, "S.0.panels", "2,5", "whole number"),
    (GUYED, "S.0.width_bottom_m", 500, "millimetres, write 0.5"),
    (POLE, "S.0.diameter_bottom_mm", 0.8, "metres, write 800"),
    *[(POLE, "survey.date", t, "not a date") for t in ("03/11/26", "11/30/2026", 46329)],
    (GUYED, "guys.0.vibration_study", "maybe", "yes or no"),
    (POLE, "site.wind_zone", "VI", "not a choice"),
    (POLE, "site.topography", {"category": 1.2}, "not a choice"),
    (POLE, "name", datetime.date(2026, 2, 1), "Excel may have changed it"),
]


@pytest.mark.parametrize(("name", "key", "raw", "canonical"), EQUIVALENT)
def test_raw_value_equals_canonical(name, key, raw, canonical):
    assert validated(patch_sample(name, {key: raw})) == type(load_sample(name)).model_validate(
        patch_sample(name, {key: canonical})
    )


@pytest.mark.parametrize(("name", "key", "raw", "expected"), REJECTED, ids=lambda value: str(value)[:20])
def test_invalid_value_is_rejected_with_reason(name, key, raw, expected):
    problem = expect_problem(patch_sample(name, {key: raw}))
    assert expected in problem.message.en
    assert key.rpartition(".")[2] in problem.key


@pytest.mark.parametrize(
    ("canonical", "raw"),
    [
        ("height_m: 11.5,", "height_m: 11,5,"),
        ("initial_tension_kn: 7,", "initial_tension_kn: 7,0 kN,"),
        ("CHS60x4}", "D60x4,0}"),
        ("panels: 12", "panels: 012"),
        ("height_m: 20,", "height_m: 2e1,"),
        ("  legs: 4", "\u00a0\u00a0Legs : 4"),
        ("format: 1", "---\nformat: 1"),
    ],
)
def test_yaml_scalars_are_not_implicitly_typed(tmp_path, canonical, raw):
    assert load(edit_sample(tmp_path, GUYED, (canonical, raw))) == load_sample(GUYED)


@pytest.mark.parametrize("raw", ["NO", "010", "1:30", "2.10", "1e3", "2026-11-03"])
def test_unquoted_text_stays_as_typed(tmp_path, raw):
    assert load(edit_sample(tmp_path, POLE, ("POLE-30", raw))).id == raw


def test_unquoted_thousands_are_ambiguous_but_decimals_are_not(tmp_path):
    assert "ambiguous" in expect_problem(edit_sample(tmp_path, POLE, ("_mm: 800", "_mm: 1.200"))).message.en
    tower = load(edit_sample(tmp_path, POLE, ("_mm: 800", "_mm: 800.125"), ("mass_kg: 28", "mass_kg: 28.125")))
    assert (tower.structure.sections[0].diameter_bottom_mm, tower.equipment[0].mass_kg) == (800.125, 28.125)


def test_merge_keys_are_followed(tmp_path):
    first = ("- {name: RF-1", "- &rf {name: RF-1")
    second = "kind: panel, height_m: 28.5, azimuth_deg: 120, offset_m: 0.7, length_m: 2.5"
    assert load(edit_sample(tmp_path, POLE, first, (second, "azimuth_deg: 120, <<: *rf"))) == load_sample(POLE)


@pytest.mark.parametrize("suffix", [".yaml", ".JSON"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_with_crlf_and_decomposed_accents(tmp_path, suffix, encoding):
    text = (
        read_sample(POLE)
        if suffix == ".yaml"
        else json.dumps(as_data(load_sample(POLE)), ensure_ascii=False, indent="\t")
    )
    text = unicodedata.normalize("NFD", text).replace("\n", "\r\n")
    tower = load(write_file(tmp_path / f"tower{suffix}", text.encode(encoding)))
    assert (tower, tower.source.warnings) == (load_sample(POLE), ())


def test_windows_1258_is_read_with_a_warning(tmp_path):
    text = read_sample(POLE)
    for letter, parts in {"ộ": "ô\u0323", "ạ": "a\u0323", "ẫ": "â\u0303", "ị": "i\u0323"}.items():
        text = text.replace(letter, parts)
    tower = load(write_file(tmp_path / "tower.yaml", text.encode("cp1258")))
    assert tower == load_sample(POLE)
    assert ["Windows-1258" in warning.message.en for warning in tower.source.warnings] == [True]


def test_a_stray_byte_in_utf8_is_never_read_in_silence(tmp_path):
    path = write_file(tmp_path / "tower.yaml", b"# \xe9\n" + read_sample(POLE).encode())
    try:
        problems = load(path).source.warnings
    except InputError as error:
        problems = error.problems
    assert "UTF-8" in problems[0].message.en
