"""`towercheck rules`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import (
    EXIT_CODES,
    STANDARD_OUTPUT,
    CodeOption,
    JsonOption,
    LangOption,
    RulesOption,
    validate_outputs,
    write_json,
)
from checker.errors import InputError, Problem, suggest_name
from checker.text import Text
lazy from checker.engine.examples import run_examples
lazy from checker.engine.pack import Pack
lazy from checker.pipeline.packs import load_pack
lazy from checker.report import rulebook

app = typer.Typer(help="Read and test the rules.", no_args_is_help=True, rich_markup_mode=None)


def _load_rules(code: str, rules: Path | None, json: Path | None) -> Pack:
    pack = load_pack(code, rules)
    validate_outputs([json], pack.files)
    return pack


@app.command("list")
def list_rules(
    code: CodeOption = "qd862", rules: RulesOption = None, json: JsonOption = None, lang: LangOption = "vi"
) -> None:
    """List the rules with their clauses."""
    pack = _load_rules(code, rules, json)
    write_json(json, [rulebook.serialize_rule_header(rule, lang) for rule in pack.rules.values()], lang)
    if json != STANDARD_OUTPUT:
        rulebook.print_rule_list(pack, lang)


@app.command()
def show(
    rule: Annotated[str, typer.Argument(help="A rule's id, or a clause number.")],
    code: CodeOption = "qd862",
    rules: RulesOption = None,
    json: JsonOption = None,
    lang: LangOption = "vi",
) -> None:
    """Show a rule with every formula, parameter and fact that it uses."""
    pack = _load_rules(code, rules, json)
    matches = [entry for entry in pack.rules.values() if rule in (entry.id, entry.clause, *entry.also)]
    if not matches:
        message = Text("không có quy tắc hay điều khoản này. {hint}", "there is no such rule or clause. {hint}")
        raise InputError(Problem(message.format(hint=suggest_name(rule, pack.rules)), key=rule))
    write_json(json, [rulebook.serialize_rule(pack, entry, lang) for entry in matches], lang)
    if json != STANDARD_OUTPUT:
        rulebook.print_rules(pack, matches, lang)


@app.command()
def test(
    code: CodeOption = "qd862", rules: RulesOption = None, json: JsonOption = None, lang: LangOption = "vi"
) -> None:
    """Run every rule's examples; exit with 1 if any comes out wrong."""
    results = run_examples(_load_rules(code, rules, json))
    write_json(json, [rulebook.serialize_example(result, lang) for result in results], lang)
    if json != STANDARD_OUTPUT:
        rulebook.print_example_summary(results, lang)
    raise typer.Exit(EXIT_CODES["fail" if any(result.problem for result in results) else "pass"])


@app.command()
def coverage(
    code: CodeOption = "qd862", rules: RulesOption = None, json: JsonOption = None, lang: LangOption = "vi"
) -> None:
    """Say how each clause of the guide is covered."""
    entries = _load_rules(code, rules, json).compute_coverage()
    write_json(json, [rulebook.serialize_coverage(entry, lang) for entry in entries], lang)
    if json != STANDARD_OUTPUT:
        rulebook.print_coverage(entries, lang)
