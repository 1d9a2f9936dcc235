"""Clause coverage of the pack, and clause results for one tower."""

import pytest

from checker.pipeline.coverage import compute_clause_results
from checker.pipeline.packs import load_pack
from tests.towers import audit_data, build_lattice, load_sample


def get_clause_results(data, **options):
    return {item.coverage.clause: item.result for item in compute_clause_results(audit_data(data, **options))}


def with_answer(data, question, answer):
    data.setdefault("survey", {})["answers"] = [{"question": question, "answer": answer}]
    return data


def test_a_clause_is_computed_attested_or_mixed():
    methods = {entry.clause: entry.method for entry in load_pack().compute_coverage()}
    expected = {"14.3": "computed", "14.2": "attested", "14.4": "mixed", "14": "mixed", "14.1": None, "6.3": None}
    assert {clause: methods[clause] for clause in expected} == expected


def test_a_doubt_covers_no_clause(tmp_path):
    doubt = "{id: d, clause: '15', title: D, for_each: tower, require: legs < 9, doubt: structure.legs}"
    (tmp_path / "pack.yaml").write_text(f"switch_off: [obstruction-marking]\nrules: [{doubt}]")
    entry = next(entry for entry in load_pack(rules=tmp_path).compute_coverage() if entry.clause == "15")
    assert (entry.by, entry.method) == ("not_covered", None)


def test_an_unguyed_x_tower_has_no_result_for_what_it_lacks():
    actual = get_clause_results(with_answer(build_lattice(), "coating-sound", "no"), scope="full")
    inapplicable = [
        "6.6.4.2",
        "6.6.5.3",
        "7.5",
        "8.3.2.2",
        "8.3.2.3",
        "8.5.3",
        "8.5.5",
        "8.6.2",
        "9.4.5",
        "9.4.6",
        "12",
        "D",
    ]
    inapplicable += ["6.7.5", "6.7.8.1", "B"]  # it is too low for an earthquake check, and carries no dish
    assert {actual[clause] for clause in actual if clause in inapplicable or clause.startswith("11")} == {None}
    assert (actual["9.4.2"], actual["9"], actual["6.6.4.1"]) == ("fail", "fail", "analysis")
    assert actual["8.3.2.1"] is not None


@pytest.mark.parametrize("clause", ["6.6.5.1.1", "7.2.1", "7.5", "8.3.1", "8.3.2.1", "8.5.1", "8.6.1", "11.5.2"])
def test_a_pole_has_no_result_for_lattices_or_guys(clause):
    assert get_clause_results(load_sample("pole-30m"), scope="structural")[clause] is None


def test_a_negative_answer_fails_though_the_inventory_lacks_its_subject():
    assert (
        get_clause_results(with_answer(build_lattice(), "insulators-certified", "no"), scope="full")["12.3"] == "fail"
    )


def test_a_rule_switched_off_or_out_of_scope_is_never_not_applicable(tmp_path):
    (tmp_path / "pack.yaml").write_text("switch_off: [slenderness, guy-strength]")
    actual = get_clause_results(build_lattice(), rules=tmp_path, scope="structural")
    assert (actual["8.2.2"], actual["11.5.2"], actual["14.3"]) == ("switched_off", None, "out_of_scope")
