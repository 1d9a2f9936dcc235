"""What a release wrote or named still works. The files in format-1/ and version-0.2/ are never edited."""

from pathlib import Path

import pytest

import checker
from checker.inventory import as_data
from checker.inventory.sites.rows import load_site
from checker.inventory.sites.splitting import read_sites
from tests.released.surface import collect_public_names

HERE = Path(__file__).parent
FORMAT_1, VERSION_0_2 = HERE / "format-1", HERE / "version-0.2"


def test_no_released_name_is_removed():
    released, current = (
        (line.split(": ") for line in (HERE / "surface.txt").read_text("utf-8").splitlines()),
        collect_public_names(),
    )
    assert [(owner, name) for owner, names in released for name in names.split() if name not in current[owner]] == []


@pytest.mark.parametrize(("workbook", "text"), [("mast.xlsx", "mast.yaml"), ("lattice.xlsx", "lattice.json")])
def test_a_stored_workbook_loads_completely(workbook, text):
    from_workbook, from_text = checker.load(FORMAT_1 / workbook), checker.load(FORMAT_1 / text)
    assert as_data(from_workbook) == as_data(from_text)
    assert from_workbook.source.warnings == from_text.source.warnings == ()


def test_a_stored_pack_still_tightens_the_guide():
    result = checker.audit(checker.load(FORMAT_1 / "mast.yaml"), rules=FORMAT_1 / "pack")
    passed = result.with_status("pass")
    assert {check.limit for check in passed if check.clause == "6.8.1"} == {1, 24_000 / 100}
    assert {check.section for check in passed if check.clause == "OP-1"} == {"S1", "S2", "S3", "S4"}


@pytest.mark.parametrize("name", ["survey", "struts"])
def test_a_workbook_of_version_0_2_loads_completely(name):
    assert as_data(checker.load(VERSION_0_2 / f"{name}.xlsx")) == as_data(checker.load(VERSION_0_2 / f"{name}.yaml"))


def test_a_stored_form_and_list_keep_their_examples_in_doubt():
    for tower in (checker.load(VERSION_0_2 / "form.xlsx"), *map(load_site, read_sites(VERSION_0_2 / "sites.xlsx"))):
        assert "example-value" in {check.rule for check in checker.audit(tower).doubts}


def test_a_stored_pack_still_raises_its_doubt():
    result = checker.audit(checker.load(VERSION_0_2 / "struts.yaml"), rules=VERSION_0_2 / "pack")
    assert [check.missing for check in result.doubts if check.clause == "OP-1"] == [("structure.sections",)]
