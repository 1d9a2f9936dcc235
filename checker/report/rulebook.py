"""Prints and serialises a rule pack: its rules, their examples and its coverage of the guide."""

import ast
import datetime
from collections.abc import Sequence
from typing import Any

import yaml

from checker.engine.examples import ExampleResult
from checker.engine.pack import Coverage, Pack
from checker.engine.schema import Formula, Rule
from checker.report import terms
from checker.report.model import Document, RawRow
from checker.report.render.terminal import print_document
from checker.text import Language, Text, escape_controls

_TITLE = Text("Nội dung", "Title")
_ATTESTED_COUNT = Text(
    "Trong {count} điều có quy tắc, {attested} điều chỉ dựa vào câu trả lời có hoặc không của người khảo sát.",
    "Of the {count} clauses that have rules, {attested} rest on the inspector's yes or no alone.",
)
COVERED_BY = {
    "rule": Text("quy tắc", "rule"),
    "analysis": Text("phân tích", "analysis"),
    "informative": Text("thông tin", "informative"),
    "not_covered": Text("chưa kiểm tra", "not covered"),
}
_SCOPES = {"structural": Text("kết cấu", "structural"), "full": Text("đầy đủ", "full")}


def serialize_rule_header(rule: Rule, lang: Language) -> dict[str, Any]:
    title = rule.title(lang)
    return {"id": rule.id, "clause": rule.clause, "title": title, "scope": rule.scope, "for_each": rule.for_each}


def serialize_rule(pack: Pack, rule: Rule, lang: Language) -> dict[str, Any]:
    """Return `rule` as JSON data, with the formulas, parameters, tables and facts of `pack` that it uses."""
    definitions, facts = pack.definitions, pack.facts_by_table[rule.for_each]
    names = _collect_names(pack, [*rule.let.values(), rule.require, *([rule.when] if rule.when else [])])
    return serialize_rule_header(rule, lang) | {
        "also": list(rule.also),
        "method": rule.method(lang) if rule.method else None,
        "when": ast.unparse(rule.when) if rule.when else None,
        "let": {name: ast.unparse(node) for name, node in rule.let.items()},
        "require": ast.unparse(rule.require),
        "unit": rule.unit,
        "remedy": rule.remedy(lang),
        "priority": rule.priority,
        "formulas": {
            name: _serialize_formula(definitions.formulas[name]) for name in names if name in definitions.formulas
        },
        "parameters": {name: definitions.parameters[name].value for name in names if name in definitions.parameters},
        "tables": {
            name: definitions.tables[name].model_dump(mode="json", exclude_defaults=True)
            for name in names
            if name in definitions.tables
        },
        "facts": {name: facts[name].description for name in pack.facts_by_rule[rule.id]},
        "typical": rule.typical,
        "examples": [example.model_dump(exclude_defaults=True) for example in rule.examples],
    }


def _serialize_formula(formula: Formula) -> dict[str, Any]:
    lets = {name: ast.unparse(node) for name, node in formula.let.items()}
    fields = {"clause": formula.clause, "note": formula.note.strip(), "args": list(formula.args), "let": lets}
    return {key: value for key, value in fields.items() if value} | {"formula": ast.unparse(formula.formula)}


def _collect_names(pack: Pack, pending: list[ast.expr]) -> dict[str, None]:
    names: dict[str, None] = {}
    while pending:
        for node in ast.walk(pending.pop(0)):
            name = node.id if isinstance(node, ast.Name) else node.value if isinstance(node, ast.Constant) else None
            if isinstance(name, str) and name not in names:
                names[name] = None
                if formula := pack.definitions.formulas.get(name):
                    pending += [*formula.let.values(), formula.formula]
    return names


def serialize_example(result: ExampleResult, lang: Language) -> dict[str, Any]:
    problem = result.problem(lang) if result.problem else None
    return {"rule": result.rule, "example": result.number, "passed": problem is None, "problem": problem}


def serialize_coverage(entry: Coverage, lang: Language) -> dict[str, Any]:
    note = entry.note(lang) if entry.note else None
    return {
        "clause": entry.clause,
        "by": entry.by,
        "how": entry.method,
        "title": entry.title(lang),
        "rules": list(entry.rules),
        "note": note,
    }


def _print_table(headings: Sequence[Text], rows: Sequence[RawRow], lang: Language) -> None:
    document = Document("", "", lang, datetime.date.min)
    document.add_table(headings, rows)
    print_document(document)


def print_rule_list(pack: Pack, lang: Language) -> None:
    rows = [(rule.clause, rule.id, _SCOPES[rule.scope](lang), rule.title(lang)) for rule in pack.rules.values()]
    _print_table([terms.CLAUSE, terms.RULE, terms.SCOPE, _TITLE], rows, lang)


def print_rules(pack: Pack, rules: Sequence[Rule], lang: Language) -> None:
    documents = [{key: value for key, value in serialize_rule(pack, rule, lang).items() if value} for rule in rules]
    output = yaml.safe_dump_all(documents, allow_unicode=True, sort_keys=False, width=100)
    print("\n".join(map(escape_controls, output.splitlines())))


def print_example_summary(results: Sequence[ExampleResult], lang: Language) -> None:
    failures = [result for result in results if result.problem]
    for result in failures:
        line = Text("{rule}, ví dụ {number}: {problem}", "{rule}, example {number}: {problem}")
        print(escape_controls(line.format(rule=result.rule, number=result.number, problem=result.problem)(lang)))
    total = Text("{right} ví dụ đúng, {wrong} ví dụ sai", "{right} examples passed, {wrong} failed")
    print(total.format(right=len(results) - len(failures), wrong=len(failures))(lang))


def print_coverage(entries: Sequence[Coverage], lang: Language) -> None:
    rows = [(c.clause, c.title, COVERED_BY[c.by], terms.METHODS.get(c.method, ""), ", ".join(c.rules)) for c in entries]
    _print_table([terms.CLAUSE, _TITLE, Text("Xét bằng", "Covered by"), terms.METHOD, terms.RULE], rows, lang)
    methods = [entry.method for entry in entries if entry.rules]
    print(_ATTESTED_COUNT.format(count=len(methods), attested=methods.count("attested"))(lang))
