"""RLBAS raises the wind profile only. The `version-0.2-*` files are that release's conversions of roof-levels.td."""

import shutil
from pathlib import Path

import pytest

import checker
from checker.cli.app import run_cli
from checker.inventory import as_data
from tests.facts.survey.helpers import build_mast
from tests.inventory.mstower.jobs import build_job, convert_to_data, join_doubts
from tests.pipeline.verdicts.doubt_helpers import audit_structure, collect_doubts

CASE_DIRECTORY = Path(__file__).parent / "roof"
RULE_ID = "import-roof-levels"


def has_roof_doubt(data):
    return any(rule == RULE_ID for rule, *_ in collect_doubts(audit_structure(data)))


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
@pytest.mark.parametrize("lang", ["vi", "en"])
def test_an_old_conversion_is_doubted_until_it_is_converted_again(tmp_path, lang, suffix):
    path = Path(shutil.copy(CASE_DIRECTORY / f"version-0.2-{lang}.{suffix}", tmp_path))
    assert has_roof_doubt(as_data(checker.load(path)))

    assert run_cli(["convert", str(CASE_DIRECTORY / "roof-levels.td"), str(path), "--lang", lang]) == 0
    converted = checker.load(path)
    # RLBAS 9; ZA 11 and 10; ZB 0 and ZT 11.
    assert converted.site.base_height_m == 9
    assert [item.height_m for item in converted.equipment] == [11, 10]
    assert [(line.from_m, line.to_m) for line in converted.linear] == [(0, 11)]
    assert not has_roof_doubt(as_data(converted))


def test_neither_confirming_nor_justifying_the_old_note_gives_a_pass():
    old_data = as_data(checker.load(CASE_DIRECTORY / "version-0.2-vi.yaml"))
    notes = [note | {"unconfirmed": False} for note in old_data["import_notes"]]
    justifications = [{"doubt": "import-unconfirmed", "reason": "Compared with the drawings."}]
    mast = build_mast() | {"import_notes": notes, "justifications": justifications}
    assert audit_structure(mast).verdict == "incomplete"
    other_notes = [note for note in notes if "RLBAS" not in note["note"]]
    assert audit_structure(build_mast() | {"import_notes": other_notes}).verdict == "pass"


@pytest.mark.parametrize(("anchor_level", "top_level"), [(1, 10), (10, 19)])
def test_guy_levels_include_the_roof_only_if_they_would_exceed_the_top(anchor_level, top_level):
    guys = f"GUYS\nXB 0 YB 9 ZB {anchor_level} XT 0 YT .35 ZT {top_level} NO 3 ANGL 120 TO 4 LIB W12\nEND\n"
    panels = "RLBAS 9\nPANEL 1 HT 12 TW .6\nFACE DMH SPACE 20 @ .6 LEG 5 BR1 3 H1 3"
    data = convert_to_data(build_job(panels, faces=3, base=0.6, extra=guys))
    (level,) = data["guys"]
    assert (level["height_m"], level["anchors"][0]["height_m"]) == (10, 1)
    assert "include RLBAS 9 m" in join_doubts(data)
