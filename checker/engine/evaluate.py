"""Vectorised evaluation of rule expressions."""

import ast
import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from checker.engine import operations as ops
from checker.engine.schema import Formula, Lookup, Parameter
from checker.engine.syntax import get_function_name
from checker.engine.tables import Value

TABLE_FUNCTIONS = ("lookup", "interpolate")
# Per-table cache of named formulas, function calls and string comparisons.
EvaluationCache = dict[Hashable, Any]
_SEQUENCE_NODES = (ast.List, ast.Tuple)


@dataclass(frozen=True)
class Definitions:
    parameters: Mapping[str, Parameter]
    tables: Mapping[str, Lookup]
    formulas: Mapping[str, Formula]
    string_facts: frozenset[str] = frozenset()  # names of the facts of kind "word"


class EvaluationScope:
    """Name resolution for one expression: its arguments and `let` bindings, then the facts, then the pack."""

    def __init__(
        self,
        definitions: Definitions,
        facts: Mapping[str, Value],
        lets: Mapping[str, ast.expr] | None = None,
        cache: EvaluationCache | None = None,
    ) -> None:
        self.definitions = definitions
        self.facts = facts
        self.lets = lets or {}
        self.local_values: dict[str, Value] = {}
        self.cache = {} if cache is None else cache

    def enter_formula(self, formula: str, arguments: Sequence[Value] = ()) -> EvaluationScope:
        """Return the scope of the body of `formula`, with `arguments` bound to its parameters."""
        definition = self.definitions.formulas[formula]
        inner = type(self)(self.definitions, self.facts, definition.let, self.cache)
        inner.local_values = dict(zip(definition.args, arguments, strict=True))
        return inner

    def evaluate(self, node: ast.expr) -> Value:
        return _EVALUATORS[type(node)](self, node)

    def _evaluate_name(self, node: ast.Name) -> Value:
        name = node.id
        if name in self.local_values:
            return self.local_values[name]
        if name in self.lets:
            self.local_values[name] = self.evaluate(self.lets[name])
            return self.local_values[name]
        if name in self.facts:
            return self.facts[name]
        if name in self.definitions.parameters:
            return self.definitions.parameters[name].value
        if name in self.definitions.formulas:
            if name not in self.cache:
                self.cache[name] = self.enter_formula(name).evaluate(self.definitions.formulas[name].formula)
            return self.cache[name]
        # A fact that no row defines is unknown.
        return "" if name in self.definitions.string_facts else ops.CONSTANTS.get(name, math.nan)

    def _evaluate_constant(self, node: ast.Constant) -> Value:
        constant: Any = node.value
        return constant if type(constant) is str else float(constant)

    def _evaluate_arithmetic(self, node: ast.BinOp) -> Value:
        return ops.ARITHMETIC[type(node.op)](self.evaluate(node.left), self.evaluate(node.right))

    def _evaluate_unary(self, node: ast.UnaryOp) -> Value:
        operand = self.evaluate(node.operand)
        return ops.apply_not(operand) if isinstance(node.op, ast.Not) else -operand

    def _evaluate_boolean(self, node: ast.BoolOp) -> Value:
        """Evaluate `and` or `or`, short-circuiting at an operand that decides every row."""
        combine, absorbing_value = (ops.apply_and, 0.0) if isinstance(node.op, ast.And) else (ops.apply_or, 1.0)
        result = None
        for operand in node.values:
            value = self.evaluate(operand)
            if type(value) is float and value == absorbing_value:
                return absorbing_value
            result = value if result is None else combine(result, value)
        return result

    def _evaluate_comparison(self, node: ast.Compare) -> Value:
        left = self.evaluate(node.left)
        if type(left) is not np.ndarray or left.dtype.kind != "U" or (key := self._get_comparison_key(node)) is None:
            return self._compare_operands(left, node)
        if key not in self.cache:
            self.cache[key] = self._compare_operands(left, node)
        return self.cache[key]

    def _get_comparison_key(self, node: ast.Compare) -> str | None:
        """Return a cache key if `node` compares a fact with string literals, which is slow and common to many rules."""
        left, first = node.left, node.comparators[0]
        if not isinstance(left, ast.Name) or left.id in self.local_values or len(node.ops) > 1:
            return None
        literals = [
            getattr(element, "value", None)
            for element in (first.elts if isinstance(first, _SEQUENCE_NODES) else [first])
        ]
        return None if None in literals else f"{left.id} {type(node.ops[0]).__name__} {literals}"

    def _compare_operands(self, left: Value, node: ast.Compare) -> Value:
        first = node.comparators[0]
        if isinstance(first, _SEQUENCE_NODES):
            is_member = ops.compute_max(*[ops.is_equal(left, self.evaluate(option)) for option in first.elts])
            is_member = is_member if isinstance(is_member, np.ndarray) else float(is_member)
            return is_member if isinstance(node.ops[0], ast.In) else ops.apply_not(is_member)
        if len(node.ops) == 1:
            return ops.COMPARISONS[type(node.ops[0])](left, self.evaluate(first))
        sides = [left, *map(self.evaluate, node.comparators)]
        return reduce(ops.apply_and, (ops.COMPARISONS[type(op)](*sides[n : n + 2]) for n, op in enumerate(node.ops)))

    def _evaluate_conditional(self, node: ast.IfExp) -> Value:
        test = self.evaluate(node.test)
        if not isinstance(test, np.ndarray):
            return math.nan if test != test else self.evaluate(node.body if test else node.orelse)
        true_count = np.count_nonzero(mask := test.astype(bool))
        if not true_count:
            return self.evaluate(node.orelse)
        unknown = test != test
        result = self.evaluate(node.body)
        if true_count < test.size:
            result = ops.select_where(mask, result, self.evaluate(node.orelse))
        return (
            np.where(unknown, "" if ops.is_string(result) else math.nan, result)
            if np.count_nonzero(unknown)
            else result
        )

    def _evaluate_call(self, node: ast.Call) -> Value:
        name, arguments = get_function_name(node), list(map(self.evaluate, node.args))
        if name in ops.FUNCTIONS:
            result = ops.FUNCTIONS[name][0](*arguments)
            return float(result) if type(result) is np.float64 else result
        if name in TABLE_FUNCTIONS:
            table, key, column = arguments
            return _look_up_table(self.definitions.tables[table], key, column, name == "interpolate")
        # Calls are cached across rules. An array is keyed by id(), so the entry keeps a reference to it.
        key = (name, *[(id(argument),) if type(argument) is np.ndarray else argument for argument in arguments])
        if key not in self.cache:
            self.cache[key] = (
                self.enter_formula(name, arguments).evaluate(self.definitions.formulas[name].formula),
                arguments,
            )
        return self.cache[key][0]


def _look_up_table(table: Lookup, key: Value, column: Value, interpolate: bool) -> Value:
    """Look up `key` in `column`; NaN if either is absent. Interpolation is linear and clamped at the ends."""

    def read_column(values: list[float]) -> Value:
        if interpolate:
            return np.interp(key, np.array(table.keys, float), values) + 0.0 * key
        if not isinstance(key, np.ndarray):
            if key in table.keys:
                return values[table.keys.index(key)]
            return next(
                (value for row_key, value in zip(table.keys, values, strict=True) if ops.is_equal(key, row_key) == 1),
                math.nan,
            )
        return _select_first([ops.is_equal(key, entry) == 1 for entry in table.keys], values)

    if not isinstance(column, np.ndarray):
        return read_column(table.values[column]) if column in table.values else math.nan
    return _select_first([column == name for name in table.columns], [*map(read_column, table.values.values())])


def _select_first(conditions: Sequence[Value], values: Sequence[Value]) -> Value:
    """Return the value of the first true condition, like `np.select` without its call overhead."""
    result: Value = math.nan
    for condition, value in zip(conditions[::-1], values[::-1], strict=True):
        result = np.where(condition, value, result)
    return result


_EVALUATORS: dict[type[ast.expr], Any] = {
    ast.Name: EvaluationScope._evaluate_name,
    ast.Constant: EvaluationScope._evaluate_constant,
    ast.BinOp: EvaluationScope._evaluate_arithmetic,
    ast.UnaryOp: EvaluationScope._evaluate_unary,
    ast.BoolOp: EvaluationScope._evaluate_boolean,
    ast.Compare: EvaluationScope._evaluate_comparison,
    ast.IfExp: EvaluationScope._evaluate_conditional,
    ast.Call: EvaluationScope._evaluate_call,
}
