"""The documented Python names, each called with the parameter names of the release."""

import datetime
import hashlib
import re
from pathlib import Path

import pytest

import checker
import checker.errors
from checker import inventory, places
from checker.inventory import mstower
from tests.towers import SAMPLES

HERE = Path(__file__).parent
MAST = HERE / "format-1/mast.yaml"
TODAY = datetime.date(2026, 6, 1)


@pytest.fixture(scope="module")
def tower():
    return checker.load(path=MAST)


@pytest.fixture(scope="module")
def result(tower):
    return checker.audit(tower=tower, code="qd862", rules=None, scope="structural", today=TODAY)


def test_version_and_text():
    assert re.match(r"\d+\.\d+", checker.__version__)
    text = checker.Text(vi="tháp", en="tower")
    assert (text("vi"), text("en")) == ("tháp", "tower")


def test_input_error_lists_its_problems(tmp_path):
    with pytest.raises(checker.errors.InputError) as raised:
        inventory.load(path=tmp_path / "absent.yaml")
    assert checker.InputError is checker.errors.InputError
    assert [type(problem) for problem in raised.value.problems] == [checker.Problem]


def test_tower_attributes(tower):
    assert isinstance(tower, checker.Tower)
    assert not tower.examples and checker.load(HERE / "version-0.2/form.xlsx").examples
    assert tower.source.warnings == ()
    assert [Path(file).name for file in tower.source.files] == ["mast.yaml"]
    assert tower.source.sha256 == hashlib.sha256(MAST.read_bytes()).hexdigest()


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".xlsx"])
def test_inventory_round_trip(tower, suffix, tmp_path):
    data, path = inventory.as_data(tower=tower), tmp_path / f"tower{suffix}"
    copy = inventory.validated(data=data, path=path)
    path.write_bytes(inventory.dumps(tower=copy, suffix=suffix, lang="en", folder=tmp_path))
    assert inventory.as_data(inventory.load(path=path)) == data


def test_audit_and_check_attributes(result):
    assert isinstance(result, checker.Audit)
    assert result.verdict in ("pass", "fail", "incomplete")
    assert all(doubt.status == "missing" for doubt in result.doubts)
    check = result.worst_under_load
    assert isinstance(check, checker.Check) and check in result.with_status(status=check.status)
    assert check.clause and check.subject("en") and 0 < check.ratio <= result.governing.ratio
    assert re.search("[≤≥<>]", result.working(check=check)[-1].line("en"))


def test_reports(result):
    assert checker.to_dict(audit=result, lang="en")["verdict"] == result.verdict
    assert checker.to_pdf(audit=result, lang="en", date=TODAY).startswith(b"%PDF")


def test_before_and_compare():
    result = checker.audit(checker.load(SAMPLES / "lattice-42m.yaml"), scope="structural")
    assert result.verdict == "fail" != result.before.verdict
    assert checker.compare(audit=result)


def test_explain(result):
    check = result.worst_under_load
    assert checker.explain(audit=result, rule=check.rule, subject=check.subject("en"))


def test_plan(result):
    assert checker.plan(audit=result, today=TODAY, earlier=None)


def test_headroom(tower):
    assert checker.headroom(tower=tower, height_m=20, antenna=None, curve=False, code="qd862", rules=None).epa_m2 >= 0


def test_strengthen(tmp_path):
    tower, out = checker.load(SAMPLES / "lattice-42m.yaml"), tmp_path / "new.yaml"
    checker.strengthen(tower=tower, out=out, lower_by_m=0, lang="en", code="qd862", rules=None)
    assert checker.audit(checker.load(out), scope="structural").verdict != "fail"


def test_mstower_conversion():
    directory = SAMPLES / "mstower"
    files = {path.name: path.read_bytes() for path in directory.iterdir()}
    for conversion in (
        mstower.convert_path(path=directory / "tower-27m.td", suffix=".yaml", lang="en"),
        mstower.convert_files(files=files, suffix=".yaml", lang="en"),
    ):
        assert b"structure:" in conversion.content
        assert {type(note) for note in conversion.notes} == {checker.Problem}
        assert conversion.blanks == ()


def test_places():
    assert "An Giang" in places.provinces()
    assert "Huyện Ba Vì" in places.districts(province="Hà Nội")
    assert any("Tản Lĩnh" in name for name in places.communes(province="Hà Nội", district="Ba Vì"))
    assert places.look_up(province="Hà Nội", district="Ba Vì", commune="Tản Lĩnh").zone == "II"
