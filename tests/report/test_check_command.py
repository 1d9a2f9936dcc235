"""`towercheck check`: its summary, its outputs and what it refuses."""

import json

import pytest

from checker.common.files import get_data_directory
from tests.inventory.helpers import LATTICE, POLE, SAMPLES, edit_sample, find_line, patch_sample, write_file
from tests.report.helpers import REPORT_DATE, extract_text, render_sample, run_check, strip_spaces


@pytest.fixture(autouse=True)
def wide_terminal(monkeypatch):
    monkeypatch.setenv("COLUMNS", "400")


def write_pole(directory, name="tower.json", **changes):
    return write_file(directory / name, json.dumps(patch_sample(POLE, changes)))


def test_the_summary_says_what_fails_what_to_fill_and_what_changed(capsys):
    code, out, _ = run_check(capsys, SAMPLES / f"{LATTICE}.yaml", "--lang", "en")
    assert code == 1
    for expected in (
        "FAIL",
        "Worst ratio under load",
        "S4 leg",
        "1.08",
        "structure.sections[*].leg.splice",
        "As it stands",
    ):
        assert expected in out
    assert "grounding_resistance_ohm" in out and "Maintenance plan" in out


def test_standard_output_holds_the_json_alone_while_the_pdf_is_written(tmp_path, capsys):
    pdf = tmp_path / "new" / "report.pdf"
    code, out, _ = run_check(capsys, SAMPLES / f"{POLE}.yaml", "--json", "-", "--pdf", pdf, "--date", REPORT_DATE)
    result = json.loads(out)
    assert (code, result["verdict"], result["plan"]["date"]) == (3, "incomplete", str(REPORT_DATE))
    assert pdf.read_bytes() == render_sample(POLE, "vi")


def test_terminal_escapes_in_names_are_not_interpreted(tmp_path, capsys):
    _, out, _ = run_check(capsys, write_pole(tmp_path, id="[red]<b>A&B</b>:smile:\x1b[2J"))
    assert "[red]<b>A&B</b>:smile:\\x1b[2J" in out and "\x1b" not in out


def test_a_warning_names_its_line_in_the_terminal_and_its_label_in_the_pdf(tmp_path, capsys):
    path = edit_sample(tmp_path, LATTICE, ("wind_zone: IIIB", "wind_speed_50y_m_s: 45.16"))
    _, out, _ = run_check(capsys, path, "--lang", "en", "--pdf", tmp_path / "r.pdf")
    assert f"{path}:{find_line(path, '45.16')}: site.wind_speed_50y_m_s" in out
    assert "Site / 50-year wind speed (m/s):" in extract_text((tmp_path / "r.pdf").read_bytes())


def test_an_earlier_survey_gives_the_drift_everywhere(tmp_path, capsys):
    def make_survey(day, east):
        return {"date": day, "wind_speed_m_s": 1, "alignment": [{"height_m": 30, "east_mm": east, "north_mm": 0}]}

    earlier = write_pole(tmp_path, "earlier.json", survey=make_survey("2022-11-03", 10))
    outputs = ("--pdf", tmp_path / "r.pdf", "--json", tmp_path / "r.json")
    _, out, _ = run_check(
        capsys, write_pole(tmp_path, survey=make_survey("2026-11-03", 30)), "--earlier", earlier, *outputs
    )
    assert json.loads((tmp_path / "r.json").read_bytes())["plan"]["drift"]["trends"][0]["change_per_year"] == 5
    for output in (out, extract_text((tmp_path / "r.pdf").read_bytes())):
        assert "10,0030,00+20,00+5,00" in strip_spaces(output)


@pytest.mark.parametrize("target", ["tower.json", "earlier.json", "photo.jpg", "logo.png", "rules/own.yaml", "r.json"])
def test_no_output_replaces_an_input_or_another_output(tmp_path, capsys, target):
    tower = write_pole(tmp_path, survey={"photos": [{"file": "photo.jpg"}]}, report={"logo": "logo.png"})
    earlier = write_pole(tmp_path, "earlier.json")
    for name in ("photo.jpg", "logo.png", "r.json"):
        write_file(tmp_path / name, "kept")
    write_file(tmp_path / "rules" / "own.yaml", "pack: {id: own, extends: qd862}")
    before = {path: path.read_bytes() for path in tmp_path.rglob("*.*")}
    options = ("--earlier", earlier, "--rules", tmp_path / "rules", "--json", tmp_path / "r.json", "--lang", "en")
    code, _, err = run_check(capsys, tower, *options, "--pdf", tmp_path / target)
    assert code == 2 and "would overwrite" in err
    assert {path: path.read_bytes() for path in tmp_path.rglob("*.*")} == before


@pytest.mark.parametrize(
    ("options", "epoch", "expected"),
    [
        (["--pdf", "-"], "", "Give a file name"),
        (["--pdf", "."], "", "cannot be written"),
        (["--date", "31/02/2026"], "", "%Y-%m-%d"),
        ([], "yesterday", "SOURCE_DATE_EPOCH"),
    ],
)
def test_bad_options_are_refused(tmp_path, capsys, monkeypatch, options, epoch, expected):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", epoch)
    code, out, err = run_check(capsys, get_data_directory("samples") / f"{POLE}.yaml", "--lang", "en", *options)
    assert (code, out) == (2, "") and expected in err
    assert list(tmp_path.iterdir()) == []
