"""Builds the working of a calculation from its expressions: formula, substituted numbers and result."""

import ast
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.engine.evaluate import TABLE_FUNCTIONS, EvaluationScope
from checker.engine.notation import (
    ATOM_PRECEDENCE,
    NEGATED_OPERATORS,
    OPERATOR_SYMBOLS,
    PRECEDENCE,
    Fragment,
    add_parentheses,
    combine_fragments,
    format_comparison,
    format_distinct,
    format_operand,
    format_scalar,
    format_symbol,
    strip_parentheses,
)
from checker.engine.operations import COMPARISONS, CONSTANTS, is_string, is_unknown
from checker.engine.pack import Pack
from checker.engine.schema import Rule
from checker.engine.syntax import get_function_name
from checker.engine.tables import Fact
from checker.text import Text

_LETTER = "[A-Za-z0-9_Α-ω′″₀-₉]"
_SUBSCRIPT_DIGITS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_UNKNOWN_FRAGMENT = Fragment(Text.same("—"), Text.same("—"))
_CONDITION_TEMPLATE = Text("{line}   khi {condition}", "{line}   as {condition}")


@dataclass(frozen=True, slots=True)
class Step:
    """`symbol = formula = numbers = value unit`. The last step of a rule is its requirement: no symbol.

    `condition` is the range that chose this formula from among the code's, as in `λc ≤ 1.5`.
    """

    symbol: str
    formula: Text
    numbers: Text
    value: float
    unit: str = ""
    clause: str = ""
    condition: Text | None = None

    @property
    def line(self) -> Text:
        """The step on one line, without duplicate parts."""
        unit = [Text.same(self.unit)] if self.unit else []
        if not self.symbol:
            return Text.join([Text.join([self.formula, self.numbers], ":  "), *unit], " ")
        name = self.formula if self.symbol == self.formula.en else Text.same(self.symbol)
        parts: dict[str, Text] = {}
        for part in map(strip_parentheses, [name, self.formula, self.numbers, format_scalar(self.value)]):
            parts.setdefault(part.en.replace(" ", ""), part)
        line = Text.join([Text.join(parts.values(), " = "), *unit], " ")
        return _CONDITION_TEMPLATE.format(line=line, condition=self.condition) if self.condition else line


def build_rule_working(pack: Pack, rule: Rule, inputs: Mapping[str, Any]) -> list[Step]:
    """Return the steps of `rule` for the facts `inputs`; empty unless it is a numeric comparison."""
    if not isinstance(rule.require, ast.Compare) or isinstance(rule.require.ops[0], ast.In | ast.NotIn):
        return []
    scope = EvaluationScope(pack.definitions, inputs, rule.let)
    writer = _StepWriter(pack.facts_by_table[rule.for_each])
    with np.errstate(all="ignore"):
        sides = [rule.require.left, *rule.require.comparators]
        if any(is_string(scope.evaluate(side)) for side in sides):
            return []
        fragments = [writer.render_node(side, scope, {}) for side in sides]
        values = [float(scope.evaluate(side)) for side in sides]
        # An unmet requirement is written with the negated operator.
        actual_operators = [
            type(op) if COMPARISONS[type(op)](*values[n : n + 2]) == 1 else NEGATED_OPERATORS[type(op)]
            for n, op in enumerate(rule.require.ops)
        ]
    for fragment, value in zip(fragments, values, strict=True):
        if fragment.numbers != format_operand(value) and fragment.formula != fragment.numbers:
            writer.steps[
                Step(fragment.formula.en, fragment.formula, fragment.numbers, value, "", "", fragment.condition)
            ] = None
    compared = {(fragment.formula.en, value) for fragment, value in zip(fragments, values, strict=True)}
    steps = [replace(s, unit=s.unit or rule.unit) if (s.symbol, s.value) in compared else s for s in writer.steps]
    required_operators = [type(op) for op in rule.require.ops]
    formula = format_comparison(required_operators, [strip_parentheses(fragment.formula) for fragment in fragments])
    numbers = format_comparison(
        actual_operators,
        format_distinct(values) if actual_operators != required_operators else list(map(format_scalar, values)),
    )
    compared_formulas = Text.join(fragment.formula for fragment in fragments).en
    return [
        *_select_contributing_steps(compared_formulas, steps),
        Step("", formula, numbers, 0.0, rule.unit, rule.clause),
    ]


def build_formula_working(pack: Pack, name: str, *arguments: Any) -> list[Step]:
    """Return the steps of the pack's function `name` for scalar `arguments`."""
    writer = _StepWriter({})
    with np.errstate(all="ignore"):
        writer.render_formula(name, EvaluationScope(pack.definitions, {}).enter_formula(name, arguments), {})
    return list(writer.steps)


class _StepWriter:
    def __init__(self, facts: Mapping[str, Fact]) -> None:
        self.facts = facts
        self.steps: dict[Step, None] = {}
        self.values: dict[str, list[float]] = {}  # the distinct values of each symbol

    def render_node(self, node: ast.expr, scope: EvaluationScope, symbols: Mapping[str, Text]) -> Fragment:
        match node:
            case ast.Name(id=name):
                return self._render_name(name, scope.evaluate(node), scope, symbols)
            case ast.IfExp(test=test, body=body, orelse=orelse):
                holds = bool(scope.evaluate(test))
                if not _is_range_test(test) or (
                    not holds and isinstance(orelse, ast.IfExp) and _is_range_test(orelse.test)
                ):
                    return self.render_node(body if holds else orelse, scope, symbols)
                condition = self._render_condition(test, holds, scope, symbols)
                branch = self.render_node(body if holds else orelse, scope, symbols)
                return replace(branch, condition=branch.condition or condition)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return combine_fragments("−{}", [add_parentheses(self.render_node(operand, scope, symbols), 2)], 1)
            case ast.BinOp(left=left, op=op, right=right):
                precedence = PRECEDENCE[type(op)]
                first = add_parentheses(self.render_node(left, scope, symbols), precedence + isinstance(op, ast.Pow))
                tighter = isinstance(op, ast.Sub | ast.Div | ast.Pow)
                second = add_parentheses(self.render_node(right, scope, symbols), precedence + tighter)
                if isinstance(op, ast.Pow) and second.formula.en in ("2", "3"):
                    return combine_fragments("{}" + ("²" if second.formula.en == "2" else "³"), [first], precedence)
                return combine_fragments("{}" + OPERATOR_SYMBOLS[type(op)] + "{}", [first, second], precedence)
            case ast.Call() if get_function_name(node) not in (*TABLE_FUNCTIONS, "known"):
                return self._render_call(node, scope, symbols)
        written = format_scalar(scope.evaluate(node))
        return Fragment(written, written)

    def _render_condition(self, test: Any, holds: bool, scope: EvaluationScope, symbols: Mapping[str, Text]) -> Text:
        sides = []
        for side in (test.left, *test.comparators):
            fragment, value = self.render_node(side, scope, symbols), scope.evaluate(side)
            result = [] if fragment.numbers == format_operand(value) else [format_scalar(value)]
            sides.append(Text.join([strip_parentheses(fragment.formula), *result], " = "))
        return format_comparison([type(test.ops[0]) if holds else NEGATED_OPERATORS[type(test.ops[0])]], sides)

    def _render_name(self, name: str, value: Any, scope: EvaluationScope, symbols: Mapping[str, Text]) -> Fragment:
        symbol = format_symbol(name)
        if name in symbols:
            return Fragment(symbols[name], format_operand(value))
        if name in scope.lets:
            fragment = self.render_node(scope.lets[name], scope, symbols)
            if fragment.numbers == format_operand(value) != fragment.formula:  # an alias
                return replace(fragment, condition=None)
            symbol = self._add_step(symbol, fragment, value)
        elif name in scope.local_values:
            pass
        elif name in self.facts:
            symbol = self._make_unique(self.facts[name].symbol, value)
        elif name in scope.definitions.formulas:
            return self.render_formula(name, scope.enter_formula(name), {})
        elif name in scope.definitions.parameters:
            symbol = scope.definitions.parameters[name].symbol
            if not symbol:
                return Fragment(format_operand(value), format_operand(value))
        elif name in CONSTANTS:
            return Fragment(Text.same(symbol), Text.same(symbol))
        return Fragment(Text.same(symbol), format_operand(value))

    def _render_call(self, node: ast.Call, scope: EvaluationScope, symbols: Mapping[str, Text]) -> Fragment:
        name, values = get_function_name(node), [scope.evaluate(argument) for argument in node.args]
        if name == "default":
            return self.render_node(node.args[int(is_unknown(values[0]))], scope, symbols)
        fragments = [  # an unknown argument lies on a branch that the function does not take
            _UNKNOWN_FRAGMENT if is_unknown(value) else self.render_node(argument, scope, symbols)
            for argument, value in zip(node.args, values, strict=True)
        ]
        if name in scope.definitions.formulas:
            argument_symbols = {}
            for argument, fragment, value, argument_node in zip(
                scope.definitions.formulas[name].args, fragments, values, node.args, strict=True
            ):
                if (
                    isinstance(argument_node, ast.Name | ast.Constant | ast.Call)
                    and fragment.precedence == ATOM_PRECEDENCE
                ):
                    argument_symbols[argument] = fragment.formula
                elif not is_unknown(value):
                    self._add_step(format_symbol(argument), fragment, value)
            return self.render_formula(name, scope.enter_formula(name, values), argument_symbols)
        if name == "clamp":
            return combine_fragments("min(max({}; {}); {})", fragments, ATOM_PRECEDENCE)
        templates = {"abs": "|{}|", "sqrt": "√({})"}
        return combine_fragments(
            templates.get(name, f"{name}({'; '.join(['{}'] * len(fragments))})"), fragments, ATOM_PRECEDENCE
        )

    def render_formula(self, name: str, inner: EvaluationScope, symbols: Mapping[str, Text]) -> Fragment:
        definition = inner.definitions.formulas[name]
        symbol, value = definition.symbol or format_symbol(name), inner.evaluate(definition.formula)
        fragment = self.render_node(definition.formula, inner, symbols)
        if (
            any(step.symbol == fragment.formula.en and step.value == value for step in self.steps)
            and not fragment.condition
        ):
            return fragment
        symbol = self._add_step(symbol, fragment, value, definition.unit, definition.clause)
        return Fragment(Text.same(symbol), format_operand(value))

    def _add_step(self, symbol: str, fragment: Fragment, value: Any, unit: str = "", clause: str = "") -> str:
        """Record a step and return its printed symbol, which takes a star if its own formula contains it."""
        if symbol != fragment.formula.en and symbol in re.findall(f"{_LETTER}+", fragment.formula.en):
            symbol += "*"
        symbol = self._make_unique(symbol, value)
        is_duplicate = any(step.symbol == symbol and step.value == value for step in self.steps)
        if not is_string(value) and not is_duplicate:
            self.steps[
                Step(symbol, fragment.formula, fragment.numbers, float(value), unit, clause, fragment.condition)
            ] = None
        return symbol

    def _make_unique(self, symbol: str, value: Any) -> str:
        """Return `symbol`, with a subscript if it already denotes another value: (KL/r), then (KL/r)₂."""
        if is_string(value) or is_unknown(value):
            return symbol
        values = self.values.setdefault(symbol, [])
        values += [float(value)] * (float(value) not in values)
        index = values.index(float(value))
        return symbol + str(index + 1).translate(_SUBSCRIPT_DIGITS) if index else symbol


def _select_contributing_steps(formula: str, steps: Sequence[Step]) -> list[Step]:
    """Return the `steps` that `formula` depends on, without those that only select a branch."""
    selected = []
    for step in reversed(steps):
        if re.search(rf"(?<!{_LETTER}){re.escape(step.symbol.strip('()'))}(?!{_LETTER})", formula):
            selected.append(step)
            formula += f" {step.formula.en} {step.condition.en if step.condition else ''}"
    return selected[::-1]


def _is_range_test(test: ast.expr) -> bool:
    """Return whether `test` compares magnitudes. Tests of kinds and counts only repeat the inventory."""
    orderings = (ast.LtE, ast.Lt, ast.GtE, ast.Gt)
    if not (isinstance(test, ast.Compare) and len(test.ops) == 1 and isinstance(test.ops[0], orderings)):
        return False
    bound = test.comparators[0]
    return not (isinstance(bound, ast.Constant) and bound.value in (0, 1, 2))
