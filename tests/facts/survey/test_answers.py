"""Attested answers: none is assumed or dropped, and 'not applicable' cannot bypass a question."""

import re
from pathlib import Path

import pytest

import checker
from checker.inventory import load
from checker.pipeline.packs import load_pack
from tests.facts.survey.helpers import (
    audit_variant,
    build_lattice,
    build_mast,
    build_pole,
    collect_unpassed,
    get_only_check,
    with_answer,
)

QUESTIONS = {rule.id for rule in load_pack("qd862").rules.values() if rule.for_each == "answer"}


def test_an_answer_is_attested_with_its_note_and_photograph():
    audit = audit_variant(with_answer(build_mast(), "coating-sound", answer="không", note="Gỉ", photo="rust.jpg"))
    check = get_only_check(audit, "coating-sound")
    assert (audit.verdict, check.status, check.attested, check.note, check.photo) == (
        "fail",
        "fail",
        True,
        "Gỉ",
        "rust.jpg",
    )
    assert not get_only_check(audit, "grounding-resistance").attested


@pytest.mark.parametrize("answer", [{}, {"note": "Not yet seen"}])
def test_unanswered_is_missing(answer):
    audit = audit_variant(with_answer(build_mast(), "welds-sound", **answer))
    assert (audit.verdict, get_only_check(audit, "welds-sound").missing) == (
        "incomplete",
        ("survey.answers[welds-sound]",),
    )


def test_not_applicable_shows_with_its_reason():
    check = get_only_check(audit_variant(build_mast()), "other-materials")
    assert (check.status, check.attested, check.note) == (
        "not_applicable",
        True,
        "Toàn bộ thân cột và dây co bằng thép.",
    )


def test_not_applicable_is_rejected_where_the_question_applies():
    data = build_mast()
    data["survey"]["answers"] = [{"question": q, "answer": "not_applicable", "note": "-"} for q in sorted(QUESTIONS)]
    audit = audit_variant(data)
    questions = {answer["question"] for answer in build_mast()["survey"]["answers"]}
    rejected = questions - {"other-materials", "guy-dampers", "obstruction-marking"}
    assert collect_unpassed(audit) == {(question, "missing") for question in rejected}
    assert sum("is not accepted" in notice.en for notice in audit.notices) == len(rejected)


def test_a_no_counts_even_where_the_inventory_does_not_raise_the_question():
    assert not get_only_check(audit_variant(build_lattice()), "welds-sound").attested
    assert (
        get_only_check(audit_variant(with_answer(build_lattice(), "welds-sound", answer="yes")), "welds-sound").status
        == "not_applicable"
    )
    assert collect_unpassed(audit_variant(with_answer(build_lattice(), "welds-sound", answer="no"))) == {
        ("welds-sound", "fail")
    }


@pytest.mark.parametrize("question", ["bolts-as-specified", "bolts-tight"])
def test_anchor_bolts_are_asked_about_on_a_pole_with_no_other_bolts(question):
    assert collect_unpassed(audit_variant(with_answer(build_pole(), question))) == {(question, "missing")}


def test_a_flange_has_welds_though_every_brace_is_bolted():
    leg = {"shape": "CHS114x6", "splice": {"kind": "flange", "bolts": 6, "size": "M24", "grade": "8.8"}}
    assert (
        get_only_check(audit_variant(build_lattice(), {"structure.sections.1.leg": leg}), "welds-sound").status
        == "missing"
    )


def test_a_mast_on_a_building_needs_its_soil_if_it_is_anchored_in_the_ground():
    data = with_answer(build_mast(), "soil-investigated", answer="not_applicable", note="On a roof")
    roof = {"name": "Roof", "under": "base", "kind": "roof"}
    on_roof = {"site.base_height_m": 4, "foundations.0": roof}
    assert get_only_check(audit_variant(data, on_roof), "soil-investigated").status == "missing"
    all_on_roof = on_roof | {"foundations.1": roof | {"name": "Beams", "under": "anchors"}}
    assert get_only_check(audit_variant(data, all_on_roof), "soil-investigated").status == "not_applicable"


def test_an_answer_that_no_rule_asks_for_is_noticed():
    audit = audit_variant(with_answer(with_answer(build_mast(), "welds-sound"), "weld-sound", answer="yes"))
    (notice,) = audit.notices
    assert audit.verdict == "incomplete"
    assert "'weld-sound'" in notice.en and "welds-sound" in notice.en


def test_an_owner_asks_a_question_with_no_python(tmp_path):
    rule = "- {id: fence-locked, clause: OP-1, title: The fence is locked, for_each: answer, require: confirmed}"
    (tmp_path / "site.yaml").write_text(rule)
    assert collect_unpassed(audit_variant(build_mast(), rules=tmp_path)) == {("fence-locked", "missing")}
    assert audit_variant(with_answer(build_mast(), "fence-locked", answer="yes"), rules=tmp_path).verdict == "pass"


def test_the_manual_and_the_starters_name_the_questions_that_exist():
    page = (Path(__file__).parents[3] / "docs" / "survey.md").read_text()
    assert set(re.findall(r"^\| `([a-z-]+)` \| \d", page, re.MULTILINE)) == QUESTIONS
    for starter in (Path(checker.__file__).parent / "inventory" / "writing" / "starters").glob("*.yaml"):
        audit = checker.audit(load(starter))
        listed = {answer.question for answer in audit.tower.survey.answers}
        assert listed == {check.rule for check in audit.with_status("missing")} & QUESTIONS, starter.name
