"""The commands `new`, `convert` and `catalog`."""

import json
import shutil

import openpyxl
import pytest
import typer
from typer.testing import CliRunner

from checker.cli.convert_command import convert
from checker.cli.inventory_commands import catalog, new
from checker.errors import InputError
from checker.inventory import load
from tests.inventory.helpers import DESIGN_SAMPLE, POLE, patch_sample, read_sample, write_file

APP = typer.Typer()
for command in (new, convert, catalog):
    APP.command()(command)


def run_command(*arguments):
    result = CliRunner().invoke(APP, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


@pytest.mark.parametrize("kind", ["self_supporting", "guyed", "monopole"])
@pytest.mark.parametrize(("name", "lang"), [("t.yaml", "en"), ("t.xlsx", "vi")])
def test_new_writes_a_valid_tower_with_no_findings(tmp_path, kind, name, lang):
    run_command("new", tmp_path / name, "--type", kind, "--lang", lang)
    tower = load(tmp_path / name)
    assert (tower.structure.type, tower.source.warnings, tower.survey.model_fields_set) == (kind, (), {"answers"})
    assert {(answer.answer, answer.note) for answer in tower.survey.answers} == {(None, None)}


def test_a_new_workbook_lists_the_inspectors_questions(tmp_path):
    run_command("new", tmp_path / "t.xlsx", "--type", "guyed", "--lang", "en")
    rows = openpyxl.load_workbook(tmp_path / "t.xlsx", read_only=True)["Answers"].iter_rows(values_only=True)
    assert "permanent marks" in {row[0]: row[-1] for row in rows}["member-marks"]


def test_commented_keys_of_a_new_file_can_be_uncommented(tmp_path):
    run_command("new", tmp_path / "t.yaml", "--type", "guyed", "--lang", "en")
    text = (tmp_path / "t.yaml").read_text()
    assert "# Wind zone" in text
    text = text.replace("#   temperature_c:  ", "  temperature_c: 25", 1)
    assert load(write_file(tmp_path / "t.yaml", text)).survey.temperature_c == 25


def test_nothing_is_overwritten(tmp_path):
    directory = shutil.copytree(DESIGN_SAMPLE.parent, tmp_path / "site")
    tower, design = directory / DESIGN_SAMPLE.name, directory / "shared" / "guyed-30m.yaml"
    for arguments in (
        ("new", tower, "--type", "guyed"),
        ("catalog", "--out", tower),
        ("convert", tower, tower),
        ("convert", tower, design),
        ("convert", tower, design, "--standalone"),
    ):
        with pytest.raises(InputError, match=r"exists|overwrite"):
            run_command(*arguments)
    assert load(tower).source.sha256 == load(DESIGN_SAMPLE).source.sha256


def test_convert_writes_nothing_for_a_bad_file_or_an_unknown_format(tmp_path):
    good = write_file(tmp_path / "good.yaml", read_sample(POLE))
    bad = write_file(tmp_path / "bad.yaml", read_sample(POLE).replace("28.5", "82.5"))
    for source, target, expected in ((bad, "t.xlsx", "above the top"), (good, "t.ods", "cannot be written")):
        with pytest.raises(InputError, match=expected):
            run_command("convert", source, tmp_path / target)
    assert set(tmp_path.iterdir()) == {good, bad}


def test_convert_rebases_references(tmp_path):
    source = shutil.copytree(DESIGN_SAMPLE.parent, tmp_path / "site") / DESIGN_SAMPLE.name
    steps = [source, tmp_path / "a" / "t.xlsx", tmp_path / "b" / "c" / "t.yaml", tmp_path / "t.json"]
    for step in range(3):
        run_command("convert", steps[step], steps[step + 1])
    data = json.loads(steps[-1].read_text())
    assert (data["based_on"], data["linear"][0]["type"]) == ("site/shared/guyed-30m.yaml", "Feeder 1/2")
    assert data["equipment"] == "site/station-017-equipment.csv"
    assert load(steps[-1]) == load(DESIGN_SAMPLE)


def test_a_standalone_file_needs_no_other(tmp_path):
    run_command("convert", DESIGN_SAMPLE, tmp_path / "t.xlsx", "--standalone")
    tower = load(tmp_path / "t.xlsx")
    assert (tower, len(tower.source.files)) == (load(DESIGN_SAMPLE), 1)


@pytest.mark.parametrize("flags", [(), ("--standalone",)])
def test_photo_paths_resolve_from_another_directory(tmp_path, flags):
    data = patch_sample(POLE, {"survey.photos": [{"file": "ảnh\\1.jpg"}]})
    run_command("convert", write_file(tmp_path / "a" / "t.json", json.dumps(data)), tmp_path / "b" / "t.yaml", *flags)
    assert load(tmp_path / "b" / "t.yaml").survey.photos[0].file == "../a/ảnh/1.jpg"


def test_a_design_and_a_catalogue_can_be_workbooks(tmp_path):
    run_command("convert", DESIGN_SAMPLE.parent / "shared" / "guyed-30m.yaml", tmp_path / "design.xlsx")
    run_command("catalog", "--out", tmp_path / "types.xlsx")
    overrides = "site: {wind_zone: I, terrain: B}\nequipment: [{name: D, type: Dish 0.9m, height_m: 9}]"
    tower = load(write_file(tmp_path / "t.yaml", f"id: T\nbased_on: design.xlsx\ncatalogs: [types.xlsx]\n{overrides}"))
    assert (tower.structure.height_m, tower.equipment[-1].diameter_m) == (30, 0.9)
    assert "Dish 0.9m" in [item.name for item in tower.source.own_types]


def test_catalog_lists_values_and_sources():
    listing = run_command("catalog", "--lang", "en")
    assert "EHS 1/4" in listing
    assert "Breaking strength (kN) 29.5" in listing
    assert "ASTM A475" in listing
