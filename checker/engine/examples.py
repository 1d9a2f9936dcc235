"""Runs the worked examples of rules."""

import math
from dataclasses import dataclass

import numpy as np

from checker.engine.outcomes import Outcome, evaluate_rule
from checker.engine.pack import Pack
from checker.engine.schema import Example, Rule
from checker.engine.tables import Subject, Table
from checker.text import Text

RELATIVE_TOLERANCE = 0.002


@dataclass(frozen=True, slots=True)
class ExampleResult:
    """The result of one example; `problem` is None when the outcome is the expected one."""

    rule: str
    number: int
    problem: Text | None


def evaluate_example(pack: Pack, rule: Rule, example: Example) -> Outcome | None:
    """Return the outcome of `rule` on the facts of `example`, or None if the rule does not apply."""
    facts = pack.facts_by_table[rule.for_each]
    values = {**rule.typical, **example.given}
    columns = {name: fact.encode(values.get(name, fact.example_default)) for name, fact in facts.items()}
    table = Table(columns, [Subject(Text.same(rule.id))], np.zeros(1, np.intp))
    return next(iter(evaluate_rule(pack, rule, table).outcomes), None)


def run_examples(pack: Pack) -> list[ExampleResult]:
    """Run every example in `pack`. An inherited rule is tested with the parameters of the pack that defines it."""
    results = []
    for rule in pack.rules.values():
        defining_pack = pack
        while defining_pack.base and defining_pack.base.rules.get(rule.id) is rule:
            defining_pack = defining_pack.base
        for number, example in enumerate(rule.examples, 1):
            problem = _describe_mismatch(example, evaluate_example(defining_pack, rule, example))
            results.append(ExampleResult(rule.id, number, problem))
    return results


def _describe_mismatch(example: Example, outcome: Outcome | None) -> Text | None:
    message = Text("{what}: cần {expected}, nhận được {found}", "{what}: expected {expected}, got {found}")
    for field_name in ("demand", "limit", "ratio", "best_ratio"):
        expected, actual = getattr(example, field_name), getattr(outcome, field_name, None)
        if expected is not None and (
            actual is None or not math.isclose(actual, expected, rel_tol=RELATIVE_TOLERANCE, abs_tol=1e-9)
        ):
            return message.format(what=field_name, expected=expected, found=actual)
    status = outcome.status if outcome else "not_applicable"
    if status != example.expect:
        return message.format(what="expect", expected=example.expect, found=status)
    return None
