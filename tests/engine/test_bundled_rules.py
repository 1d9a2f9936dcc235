import ast
import re

import pytest

from checker.engine.examples import evaluate_example, run_examples
from checker.engine.schema import Example
from checker.engine.working import build_rule_working
from checker.pipeline.packs import load_pack
from tests.towers import SAMPLES, audit_data, get_check, load_sample

PACK = load_pack()
OWNER_PACKS = sorted((SAMPLES / "rules").iterdir())
# These mark where the analysis stops being valid, which is no fault of the tower.
NEVER_FAILING_RULES = (
    "crossing-joined",
    "dish-signal-loss-unstated",
    "earthquake-history-guys",
    "earthquake-on-building",
    "frame-member-ends",
    "survey-wind",
)


@pytest.mark.parametrize(
    "options", [{}, {"code": "tia222g-wind"}, *({"rules": directory} for directory in OWNER_PACKS)], ids=str
)
def test_every_example_gives_its_expected_outcome(options):
    results = run_examples(load_pack(**options))
    assert len(results) > len(PACK.rules)
    assert [(item.rule, item.number, item.problem.en) for item in results if item.problem] == []


def test_every_rule_has_examples_that_pass_fail_and_sit_on_the_limit():
    gaps = []
    for rule in PACK.rules.values():
        outcomes = [outcome for example in rule.examples if (outcome := evaluate_example(PACK, rule, example))]
        ratios = [outcome.ratio for outcome in outcomes if outcome.ratio is not None]
        statuses = {"fail" if outcome.doubted else outcome.status for outcome in outcomes}
        if not {"pass", "missing" if rule.id in NEVER_FAILING_RULES else "fail"} <= statuses and not _is_waiver(rule):
            gaps.append((rule.id, "pass and fail"))
        if ratios and min(abs(ratio - 1) for ratio in ratios) > 0.002:
            gaps.append((rule.id, "limit"))
    assert gaps == []


def _is_waiver(rule):
    """Return whether `rule` is a waiver, which never fails: the rule that it waives does."""
    return rule.attested and {example.expect for example in rule.examples} >= {"pass", "not_applicable"}


def test_no_rule_passes_with_all_facts_unknown():
    statuses = {}
    for rule in PACK.rules.values():
        blank = Example(given=dict.fromkeys(PACK.facts_by_table[rule.for_each]), expect="missing")
        if outcome := evaluate_example(PACK, rule, blank):
            statuses[rule.id] = outcome.status
    assert len(statuses) > len(PACK.rules) / 2
    assert {rule: status for rule, status in statuses.items() if status != "missing"} == {}


def test_every_comparison_has_a_working_that_ends_in_its_requirement():
    comparisons = [rule for rule in PACK.rules.values() if isinstance(rule.require, ast.Compare)]
    last_lines = []
    for rule in comparisons:
        outcomes = [outcome for example in rule.examples if (outcome := evaluate_example(PACK, rule, example))]
        last_lines += [
            (rule.id, build_rule_working(PACK, rule, outcome.inputs)[-1].line.vi)
            for outcome in outcomes
            if outcome.ratio is not None
        ]
    # A few comparisons, such as equalities, have no ratio.
    assert len({rule for rule, _ in last_lines}) > 0.9 * len(comparisons) > 50
    assert [(rule, line) for rule, line in last_lines if not re.search("[≤≥<>]", line)] == []


def test_the_map_covers_every_clause_and_agrees_with_the_rules():
    coverage = {entry.clause: entry for entry in PACK.compute_coverage()}
    assert [clause for clause, entry in coverage.items() if entry.by == "not_covered"] == []
    assert {cited for rule in PACK.rules.values() for cited in (rule.clause, *rule.also)} <= set(coverage)
    assert {clause.split(".")[0] for clause in coverage} == {*map(str, range(5, 19)), "B", "C", "D"}
    # Only the statements of scope hold no requirement.
    assert {entry.title.en for entry in coverage.values() if entry.by == "informative"} == {"Scope"}
    assert {name for item in PACK.corrections.values() for name in item.rules} <= set(PACK.rules)


def test_the_limit_states_are_no_better_than_any_of_their_rules():
    rules_by_clause = {entry.clause: set(entry.rules) for entry in PACK.compute_coverage()}
    resistances = {
        rule.id
        for rule in PACK.rules.values()
        if not rule.doubt and rule.unit in ("kN", "kN·m") and rule.clause.split(".")[0] in ("7", "8", "11", "12", "13")
    }
    assert "guy-strength" in resistances and resistances <= rules_by_clause["5.1"]
    movements = {rule.id for rule in PACK.rules.values() if not rule.doubt and rule.clause.startswith(("6.8", "C"))}
    assert movements <= rules_by_clause["5.2"]


def test_the_operators_pack_tightens_limits_and_adds_a_rule():
    result = audit_data(load_sample("lattice-42m"), rules=SAMPLES / "rules/operator-limits")
    assert get_check(result, "service-displacement").limit == pytest.approx(420)
    assert get_check(result, "leg-reserve", "S3").ratio == pytest.approx(0.9544 / 0.9, rel=0.01)


def test_further_combinations_are_run_beside_the_guides():
    data = load_sample("pole-30m")
    data["site"]["ice_thickness_mm"] = 10
    strength = audit_data(data, rules=SAMPLES / "rules/extra-combinations").solution.strength
    shear = dict(zip(strength.labels, strength.supports[0].force[1], strict=True))
    assert shear["D+W 0°"] == pytest.approx(shear["1.2D+1.6W 0°"] / 1.6)
    assert shear["D+0.75Wi+I 0°"] == pytest.approx(0.75 * shear["1.2D+Di+Wi+Ti 0°"])
