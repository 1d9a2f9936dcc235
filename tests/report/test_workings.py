"""The printed calculations: evaluating the printed numbers must give the printed results."""

import math
import re
from functools import cache

import pytest

from checker.engine.examples import evaluate_example
from checker.engine.syntax import parse_expression
from checker.engine.working import build_rule_working
from checker.facts.registry import FACT_LABELS
from checker.pipeline.packs import load_pack
from checker.report.render.formulas import split_scripts
from checker.report.render.pdf.fonts import to_glyphs
from tests.report.helpers import audit_sample

CALCULATOR = {
    "sqrt": math.sqrt, "exp": math.exp, "ln": math.log, "ceil": math.ceil, "pi": math.pi,
    "min": min, "max": max, "abs": abs,
    **{name: lambda degrees, name=name: getattr(math, name)(math.radians(degrees)) for name in ("sin", "cos", "tan")},
}  # fmt: skip
OPERATORS = {
    "×": "*",
    "−": "-",
    "²": "**2",
    "³": "**3",
    "^": "**",
    "√": "sqrt",
    "π": "pi",
    ";": ",",
    "≤": "<=",
    "≥": ">=",
}


def evaluate_printed(numbers):
    for sign, operator in OPERATORS.items():
        numbers = numbers.replace(sign, operator)
    numbers = re.sub(r"(?<=[\d)])\|+", lambda bars: ")" * len(bars[0]), numbers).replace("|", "abs(")
    return eval(numbers.replace(" = ", " == ").replace("≠", "!="), {"__builtins__": {}}, CALCULATOR)


@cache
def build_example_workings():
    """Return the workings of the rules' examples, which together cover every branch of every formula."""
    pack = load_pack()
    outcomes = ((rule, evaluate_example(pack, rule, each)) for rule in pack.rules.values() for each in rule.examples)
    return [
        (rule, steps)
        for rule, outcome in outcomes
        if outcome and outcome.status in ("pass", "fail") and (steps := build_rule_working(pack, rule, outcome.inputs))
    ]


def test_the_printed_numbers_give_the_printed_results():
    assert len(build_example_workings()) > 300
    for rule, (*steps, requirement) in build_example_workings():
        for step in steps:
            # Numbers of four figures, and at worst a small difference of two of them.
            expected = pytest.approx(step.value, rel=0.02, abs=0.01)
            assert evaluate_printed(step.numbers.en) == expected, (rule.id, step.line.en)
        assert evaluate_printed(requirement.numbers.en), (rule.id, requirement.line.en)


def test_workings_have_every_glyph_and_a_decimal_comma_in_vietnamese():
    for rule, steps in build_example_workings():
        for step in steps:
            assert "[U+" not in to_glyphs(step.line.vi), rule.id
            assert not re.search(r"\d\.\d", step.line.vi), (rule.id, step.line.vi)


def test_no_symbol_is_used_without_being_a_fact_a_parameter_or_a_step():
    pack = load_pack()
    constants = {each.symbol for each in pack.definitions.parameters.values()} | {"π", "true", *CALCULATOR}
    for rule, steps in build_example_workings():
        facts = (pack.facts_by_table[rule.for_each][name].symbol for name in pack.facts_by_rule[rule.id])
        known = set(re.findall(r"[^\W\d²³₀-₉][^\W²³₀-₉]*", " ".join([*constants, *facts, *(s.symbol for s in steps)])))
        used = set(re.findall(r"[^\W\d²³₀-₉][^\W²³₀-₉]*", " ".join(step.formula.en for step in steps)))
        assert used <= known, rule.id


def test_one_symbol_has_one_meaning_in_a_working():
    """No symbol is given two values, nor used for one thing and then worked out as another."""
    for rule, steps in build_example_workings():
        symbols = [step.symbol for step in steps if step.symbol]
        assert len({(step.symbol, step.value) for step in steps if step.symbol}) == len(set(symbols)), rule.id
        for index, symbol in enumerate(symbols):
            earlier = " ".join(step.formula.en for step in steps[:index])
            assert symbol in symbols[:index] or symbol not in re.findall(r"[\w*′″]+", earlier), (rule.id, symbol)


def test_two_facts_with_one_symbol_are_told_apart():
    pack = load_pack()
    rule = pack.rules["brace-wind-bending"].model_copy(
        update={"require": parse_expression("face_wind_kn_m <= flat_width_mm")}
    )
    (requirement,) = build_rule_working(pack, rule, {"face_wind_kn_m": 2.0, "flat_width_mm": 50.0})
    assert requirement.formula.en == "w ≤ w₂"


def test_the_list_of_symbols_explains_every_number_that_a_working_reads():
    pack = load_pack()
    for rule, steps in build_example_workings():
        used = set(re.findall(r"[^\W²³]+", " ".join(step.formula.en for step in steps)))
        facts = [pack.facts_by_table[rule.for_each][name] for name in pack.facts_by_rule[rule.id]]
        unexplained = [f.name for f in facts if f.kind == "number" and f.symbol in used and f.name not in FACT_LABELS]
        assert not unexplained, "give these facts a label"


def test_a_failure_shows_the_range_that_chose_its_formula_and_the_true_sign():
    audit = audit_sample("lattice-42m")
    leg = next(c for c in audit.with_status("fail") if (c.section, c.rule) == ("S4", "member-compression"))
    lines = [step.line.en for step in audit.working(leg)]
    assert any(line.startswith("Fcr = 0.658^") and line.endswith("as λc ≤ 1.5") for line in lines)
    assert re.fullmatch(r"Pu ≤ φcPn:  31\d\.\d > 29\d\.\d kN", lines[-1])


@pytest.mark.parametrize(
    ("line", "marked"),
    [
        ("φcPn = φc × A × Fcr", "φ_c_P_n_ = φ_c_ × A × F_cr_"),
        ("min(L1 / rmin; 2) mm khi λc² ≤ 1", "min(L_1_ / r_min_; 2) mm khi λ_c_² ≤ 1"),
        ("0.658^(λc²) × F′y = 245 MPa", "0.658^λc²^ × F′_y_ = 245 MPa"),
        ("KL/r = 5 kN·m as w ≤ 1", "KL/r = 5 kN·m as w ≤ 1"),
    ],
)
def test_indices_and_powers_are_set_off_and_units_are_not(line, marked):
    signs = {0: "", 1: "^", -1: "_"}
    assert "".join(f"{signs[level]}{text}{signs[level]}" for text, level in split_scripts(line) if text) == marked
