"""Formatting of symbols, numbers and operators in a calculation."""

import ast
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from checker.engine.operations import is_string
from checker.text import Text, format_number

OPERATOR_SYMBOLS: dict[type[ast.AST], str] = {
    ast.Add: " + ", ast.Sub: " − ", ast.Mult: " × ", ast.Div: " / ", ast.Pow: "^", ast.LtE: " ≤ ",
    ast.Lt: " < ", ast.GtE: " ≥ ", ast.Gt: " > ", ast.Eq: " = ", ast.NotEq: " ≠ ",
}  # fmt: skip
NEGATED_OPERATORS: dict[type[ast.AST], type[ast.AST]] = {
    ast.LtE: ast.Gt, ast.Lt: ast.GtE, ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
}  # fmt: skip
PRECEDENCE: dict[type[ast.AST], int] = {ast.Add: 1, ast.Sub: 1, ast.Mult: 2, ast.Div: 2, ast.Pow: 3}
ATOM_PRECEDENCE = 4
_GREEK = {
    "alpha": "α", "beta": "β", "delta": "δ", "epsilon": "ε", "eta": "η", "gamma": "γ", "lambda": "λ", "phi": "φ",
    "pi": "π", "rho": "ρ", "sigma": "σ", "theta": "θ",
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Fragment:
    """A subexpression in symbols and in numbers, with the precedence that decides its parentheses."""

    formula: Text
    numbers: Text
    precedence: int = ATOM_PRECEDENCE
    condition: Text | None = None


@lru_cache(maxsize=1024)
def format_symbol(name: str) -> str:
    """Return the printed symbol for `name`: φPn for `phi_Pn`, (KL/r) for `KL_over_r`."""
    symbol = re.sub("^(" + "|".join(_GREEK) + ")(_|$)", lambda match: _GREEK[match[1]], name)
    return f"({symbol.replace('_over_', '/')})" if "_over_" in symbol else symbol


def format_scalar(value: Any) -> Text:
    return Text.same(value) if is_string(value) else _format_decimal(float(value))


@lru_cache(maxsize=4096)
def _format_decimal(value: float, decimals: int | None = None) -> Text:
    return Text(*(format_number(value, lang, decimals).replace("-", "−") for lang in ("vi", "en")))


def format_distinct(values: Sequence[float]) -> list[Text]:
    """Format `values` with enough decimals for different values to print differently."""
    candidates = ([_format_decimal(value, decimals) for value in values] for decimals in (None, *range(1, 10)))
    distinct = (candidate for candidate in candidates if len(set(candidate)) == len(set(values)))
    return next(distinct, list(map(format_scalar, values)))


def format_comparison(operators: Sequence[type[ast.AST]], operands: Sequence[Text]) -> Text:
    return _fill_template("{}" + "".join(OPERATOR_SYMBOLS[operator] + "{}" for operator in operators), operands)


def strip_parentheses(text: Text) -> Text:
    """Remove the parentheses of a lone symbol such as (KL/r)."""
    return Text(text.vi[1:-1], text.en[1:-1]) if re.fullmatch(r"\([^() ]+\)", text.en) else text


def format_operand(value: Any) -> Text:
    return (
        _fill_template("({})", [format_scalar(value)]) if not is_string(value) and value < 0 else format_scalar(value)
    )


def _fill_template(template: str, parts: Sequence[Text]) -> Text:
    return Text(template.format(*(part.vi for part in parts)), template.format(*(part.en for part in parts)))


def combine_fragments(template: str, fragments: Sequence[Fragment], precedence: int) -> Fragment:
    formula, numbers = [fragment.formula for fragment in fragments], [fragment.numbers for fragment in fragments]
    return Fragment(_fill_template(template, formula), _fill_template(template, numbers), precedence)


def add_parentheses(fragment: Fragment, precedence: int) -> Fragment:
    """Parenthesise `fragment` if it binds less tightly than `precedence`."""
    return fragment if fragment.precedence >= precedence else combine_fragments("({})", [fragment], ATOM_PRECEDENCE)
