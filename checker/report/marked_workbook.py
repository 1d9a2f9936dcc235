"""Marks an audit's missing and doubted inputs in a copy of the source workbook."""

from checker.inventory.locations import ROW_PATTERN
from checker.inventory.workbook.marking import FillRequest, mark_workbook
from checker.report import formatting, view
from checker.results import Audit, Check
from checker.text import Language, Text

_SUPPLY = Text("Điền số liệu; cần cho điều {clauses}.", "Fill it in; it is needed for {clauses}.")


def mark_missing_inputs(audit: Audit, lang: Language) -> bytes:
    """Return the marked workbook of `audit`: structural items first; within each scope, doubts, then by check count."""
    groups: dict[tuple[str, str], list[tuple[str, Check]]] = {}
    for check in audit.with_status("missing"):
        for key in check.missing:
            groups.setdefault((ROW_PATTERN.sub("", key), check.rule if check.doubt else ""), []).append((key, check))
    ranked = []
    for group in groups.values():
        checks = list({id(check): check for _, check in group}.values())
        first, rules = checks[0], [view.get_rule(audit, check) for check in checks]
        advice = _SUPPLY.format(clauses=", ".join(formatting.list_clauses(checks)))
        if first.doubt:
            advice = Text.join([first.title, *filter(None, [rules[0].remedy])], ". ")
        is_structural = any(rule.scope == "structural" for rule in rules)
        rank = (not is_structural, not first.doubt, 0 if first.doubt else -len(checks))
        unique_keys = list(dict.fromkeys(key for key, _ in group))
        ranked.append((rank, FillRequest(unique_keys, len(checks), advice, first.doubt)))
    return mark_workbook(audit.tower, [request for _, request in sorted(ranked, key=lambda item: item[0])], lang)
