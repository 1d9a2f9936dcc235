"""Each clause's result for one tower."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from checker.engine.pack import Coverage, with_headings
from checker.engine.schema import Rule
from checker.facts.tower import build_tower_facts
from checker.results import Audit, Check

# `partly`: what was checked passes, and the rest is out of scope. The last three are for clauses that no rule judges.
Result = Literal[
    "fail", "missing", "switched_off", "partly", "out_of_scope", "pass", "attested",
    "analysis", "informative", "not_covered",
]  # fmt: skip

_SEVERITY_ORDER: tuple[Result, ...] = ("fail", "missing", "switched_off", "out_of_scope", "pass", "attested")


@dataclass(frozen=True, slots=True)
class ClauseResult:
    """`result` is the worst over the clause and its subclauses, or None if the clause does not apply to the tower."""

    coverage: Coverage
    result: Result | None


def compute_clause_results(audit: Audit) -> list[ClauseResult]:
    """Return the result in `audit` of every clause that its pack lists."""
    pack, tower_facts = audit.pack, build_tower_facts(audit.solution.tower, audit.pack)
    inapplicable = {name for name, clause in pack.clauses.items() if not pack.is_satisfied(clause.applies, tower_facts)}
    absent = {name for name in pack.clauses if not inapplicable.isdisjoint(with_headings(name))}
    findings: dict[str, set[Result]] = defaultdict(set)
    for clause, finding in set(_iter_findings(audit, absent)):
        for name in with_headings(clause):
            findings[name].add(finding)
    results, unused = [], set[str]()
    for entry in pack.compute_coverage():
        result = _select_worst_result(findings[entry.clause])
        if result is None and entry.by == "rule":  # e.g. an exempt earthquake, with its subclauses
            unused.add(entry.clause)
        is_absent = entry.clause in absent or not unused.isdisjoint(with_headings(entry.clause)[1:])
        fallback = None if is_absent or entry.by == "rule" else entry.by
        results.append(ClauseResult(entry, result or fallback))
    return results


def _iter_findings(audit: Audit, absent: set[str]) -> Iterator[tuple[str, Result]]:
    pack = audit.pack
    checks: dict[str, list[Check]] = defaultdict(list)
    for check in audit.checks:
        checks[check.rule].append(check)

    def list_cited_clauses(rule: Rule) -> list[str]:
        return [clause for clause in (rule.clause, *rule.also) if clause in pack.clauses and clause not in absent]

    for rule in pack.switched_off.values():
        yield from ((clause, "switched_off") for clause in list_cited_clauses(rule))
    for rule in pack.rules.values():
        if audit.scope == "structural" and rule.scope == "full" and not rule.doubt:
            yield from ((clause, "out_of_scope") for clause in list_cited_clauses(rule))
        for check in checks[rule.id]:
            if check.status == "not_applicable":
                continue
            result: Result = "attested" if check.attested and check.status == "pass" else check.status
            yield from (
                (clause, result)
                for clause in list_cited_clauses(rule)
                if pack.is_clause_applicable(clause, check._inputs)
            )
            # The inspector may have seen what the inventory leaves out, so a failure always shows under its own clause.
            if check.status != "pass":
                yield rule.clause, result


def _select_worst_result(results: set[Result]) -> Result | None:
    worst = next((result for result in _SEVERITY_ORDER if result in results), None)
    return "partly" if worst == "out_of_scope" and "pass" in results else worst
