"""The value `unknown`: its spellings, the keys that accept it, and its round trips."""

import json
from pathlib import Path
from typing import Any

import pytest
import yaml

from checker.errors import InputError
from checker.inventory.editing import load_editable_data, prepare_save
from checker.inventory.loading import as_data, load, validated
from checker.inventory.writing.serialization import convert_inventory, dumps
from checker.tower.fields import get_inventory_spec, resolve_fields
from checker.web.fields import apply_inputs, build_field

R15 = Path(__file__).parents[1] / "pipeline" / "verdicts" / "ordinary" / "R15.yaml"
_SOURCE = json.dumps(yaml.safe_load(R15.read_text(encoding="utf-8")))


def build_data(word: str) -> dict[str, Any]:
    """Return R15 with `word` for a value of each kind: a steel, a grade, numbers, a flag and a choice."""
    data: dict[str, Any] = json.loads(_SOURCE)
    data["structure"]["steel"] = word
    data["structure"]["sections"][1]["leg"]["splice"] |= {"grade": word, "weld_metal_mpa": word}
    data["guys"][0] |= {"breaking_strength_kn": word, "initial_tension_kn": word}
    data["foundations"][0]["anchor_bolts"]["concrete_mpa"] = word
    data["foundations"][1]["soil"] = {"friction_deg": word, "cohesion_kpa": word}
    data["materials"] = {"extra_anchor_protection": word}
    data["survey"]["answers"] = [{"question": "bolts-tight", "answer": word}]
    return data


@pytest.mark.parametrize("word", ["Unknown", "không rõ", "KHÔNG RÕ", "khong ro", "chưa rõ", "Không biết", "?"])
def test_every_spelling_is_parsed_as_unknown(word: str) -> None:
    tower = validated(build_data(word))
    assert tower.structure.steel == "unknown"
    assert tower.guys[0].breaking_strength_kn is None
    assert tower.materials.extra_anchor_protection is None
    assert tower.survey.answers[0].answer is None
    assert as_data(tower)["foundations"][1]["soil"] == {"friction_deg": "unknown", "cohesion_kpa": "unknown"}


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".xlsx"])
def test_unknown_survives_dumps(tmp_path: Path, suffix: str) -> None:
    tower, path = validated(build_data("không rõ")), tmp_path / f"tower{suffix}"
    path.write_bytes(dumps(tower, suffix))
    assert as_data(load(path)) == as_data(tower)


def test_unknown_survives_convert_and_save(tmp_path: Path) -> None:
    source, target = tmp_path / "tower.json", tmp_path / "tower.yaml"
    source.write_text(json.dumps(build_data("không rõ")))
    target.write_bytes(convert_inventory(source, target)[0])
    data = load_editable_data(target)
    apply_inputs(data, {"guys.1.breaking_strength_kn": "chưa rõ"}, "vi")
    target.write_bytes(prepare_save(data, target, "vi", {}).content)
    unknown_keys = [level.unknown_keys for level in load(target).guys]
    assert unknown_keys == [{"breaking_strength_kn", "initial_tension_kn"}, {"breaking_strength_kn"}, set()]


def test_unknown_overrides_a_design_and_a_type(tmp_path: Path) -> None:
    design = json.loads(_SOURCE)
    design["guys"][0]["breaking_strength_kn"] = 50
    design["foundations"][0]["anchor_bolts"]["steel"] = "Q345"
    (tmp_path / "design.json").write_text(json.dumps(design))
    overrides = {
        "guys": [
            {"name": "T1", "breaking_strength_kn": "unknown"},
            {"name": "T2", "type": "EHS 5/16", "breaking_strength_kn": "unknown"},
        ],
        "foundations": [{"name": "Chân cột", "anchor_bolts": {"grade": "unknown"}}],
    }
    tower = validated({"id": "T", "based_on": "design.json", "site": design["site"]} | overrides, tmp_path / "t.json")
    assert [level.breaking_strength_kn for level in tower.guys[:2]] == [None, None]
    assert as_data(tower)["foundations"][0]["anchor_bolts"].keys() & {"grade", "steel"} == {"grade"}


@pytest.mark.parametrize(
    ("table", "key"),
    [("guys", "height_m"), ("guys", "metallic"), ("guys", "type"), ("equipment", "count"), ("equipment", "offset_m")],
)
def test_unknown_is_rejected_where_no_range_exists(table: str, key: str) -> None:
    data = build_data("unknown")
    data[table][0][key] = "không rõ"
    with pytest.raises(InputError) as raised:
        validated(data)
    (problem,) = raised.value.problems
    assert problem.key.endswith(key)
    assert "cannot be 'không rõ'" in problem.message.en


@pytest.mark.parametrize(
    ("path", "fallback"),
    [
        ("guys.0.fitting_efficiency_percent", "clips have the guide's efficiency"),
        ("structure.sections.1.leg.splice.weld_resistance_kn", "computed from the part's sizes"),
        ("foundations.0.anchor_bolts.pull_resistance_kn", "computed from the part's sizes"),
        ("guys.0.modulus_gpa", "the guide's modulus"),
    ],
)
def test_unknown_is_rejected_where_omission_selects_a_fallback(path: str, fallback: str) -> None:
    data = record = build_data("unknown")
    *parents, key = path.split(".")
    for parent in parents:
        record = record[int(parent) if parent.isdigit() else parent]  # type: ignore[index]
    record[key] = "unknown"
    with pytest.raises(InputError) as raised:
        validated(data)
    (problem,) = raised.value.problems
    assert "leave the cell blank" in problem.message.en
    assert fallback in problem.message.en


def test_free_text_keeps_its_spelling() -> None:
    assert validated(build_data("unknown") | {"owner": "Không rõ"}).owner == "Không rõ"


def test_editor_offers_unknown() -> None:
    answer = resolve_fields(get_inventory_spec(), ("survey", "answers", "answer"))[-1]
    strength = resolve_fields(get_inventory_spec(), ("guys", "breaking_strength_kn"))[-1]
    assert ("unknown", "không rõ") in build_field("answer", answer, None, "vi").options
    field = build_field("strength", strength, "unknown", "vi")
    assert (field.text, field.suggestions) == ("không rõ", ["không rõ"])
