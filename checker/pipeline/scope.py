"""Audit scope. It limits the data that is required; a known defect that affects strength always counts."""

from dataclasses import replace

from checker.pipeline.aspects import is_in_structural_scope
from checker.pipeline.open_items import with_open_items
from checker.results import Audit, Check, compute_verdict


def to_structural_scope(audit: Audit) -> Audit:
    """Return `audit` restricted to the structural scope, without another analysis.

    Findings that affect strength stay in the verdict. Other failures are listed in `beyond_scope`. A lost record on
    which strength rests is listed there too, and leaves its check undecided.
    """
    if audit.scope == "structural":
        return audit
    rules = audit.pack.rules
    included, excluded = list[Check](), list[Check]()
    for check in audit.checks:
        rule = rules[check.rule]
        if check.status == "fail" and rule.scope == "structural" and rule.aspect == "records":
            included.append(replace(check, status="missing", missing=(check.path,)))
            excluded.append(check)
        elif is_in_structural_scope(check, rule):
            included.append(check)
        elif check.status == "fail":
            excluded.append(check)
    verdict = compute_verdict(included, is_solved=audit.analysis.status == "solved")
    result = replace(audit, scope="structural", checks=tuple(included), verdict=verdict, beyond_scope=tuple(excluded))
    return with_open_items(result) if audit.open_items else result
