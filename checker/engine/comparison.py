"""Evaluates a rule's `when` and `require` on columns, giving its demand, limit and ratio."""

import ast
import math
from functools import reduce
from typing import NamedTuple

import numpy as np

from checker.engine import operations as ops
from checker.engine.evaluate import EvaluationScope
from checker.engine.tables import Value

_ORDERINGS = (ast.LtE, ast.Lt, ast.GtE, ast.Gt)


class Comparison(NamedTuple):
    """`holds` is 1, 0 or NaN. With ranges, NaN beside a `best_ratio` means that the bounds disagree."""

    holds: Value
    demand: Value = math.nan
    limit: Value = math.nan
    ratio: Value = math.nan
    at_least: Value = False
    best_ratio: Value = math.nan
    is_reversed: Value = False  # the nominally favourable bound has the higher ratio


def is_any_nonzero(value: Value) -> bool:
    """Return whether any element of `value` is true or unknown."""
    return bool(np.count_nonzero(value) if isinstance(value, np.ndarray) else value)


def evaluate_when(scope: EvaluationScope, when: ast.expr | None) -> Value:
    """Return where the condition `when` is met, skipping the operands that cannot matter."""
    if not (isinstance(when, ast.BoolOp) and isinstance(when.op, ast.And)):
        return 1.0 if when is None else scope.evaluate(when)
    applies = scope.evaluate(when.values[0])
    for operand in when.values[1:]:
        if not is_any_nonzero(applies):
            break
        applies = ops.apply_and(applies, scope.evaluate(operand))
    return applies


def evaluate_requirement(scope: EvaluationScope, require: ast.expr) -> Comparison:
    """Evaluate `require`. Only `demand <= limit`, `demand >= limit` and `low <= demand <= high` have a ratio."""
    if not (
        isinstance(require, ast.Compare)
        and len(require.ops) <= 2
        and all(isinstance(op, _ORDERINGS) for op in require.ops)
    ):
        return Comparison(scope.evaluate(require))
    sides = [scope.evaluate(side) for side in (require.left, *require.comparators)]
    demand_index = len(require.ops) - 1
    bounds = []
    for n, op in enumerate(require.ops):
        demand, limit = sides[demand_index], sides[n + 1 if n == demand_index else n]
        at_least = isinstance(op, ast.GtE | ast.Gt) == (n == demand_index)
        holds = ops.COMPARISONS[type(op)](sides[n], sides[n + 1])
        bounds.append(_compare_to_limit(holds, demand, limit, at_least))
    return reduce(_select_governing_limit, bounds)


def _compare_to_limit(holds: Value, demand: Value, limit: Value, at_least: bool) -> Comparison:
    """Compute the ratio to one limit. An infinite operand makes a pass unknown, so division by zero never passes."""
    smaller, larger = (limit, demand) if at_least else (demand, limit)
    if isinstance(holds, np.ndarray):
        if np.count_nonzero(infinite := np.isinf(demand - limit)):
            holds = np.where((holds == 1) & infinite, math.nan, holds)
        ratio = np.maximum(smaller, 0.0) / larger
        if np.count_nonzero(positive := np.greater(larger, 0)) < positive.size:
            ratio = np.where(positive, ratio, np.where(holds == 1, 0.0, math.inf))
    else:
        holds = math.nan if holds == 1 and not math.isfinite(demand + limit) else holds
        ratio = max(smaller, 0.0) / larger if larger > 0 else 0.0 if holds == 1 else math.inf
    return Comparison(holds, demand, limit, ratio, at_least)


def _select_governing_limit(first: Comparison, second: Comparison) -> Comparison:
    use_first = (first.ratio > second.ratio) | np.isnan(second.holds)
    if not isinstance(use_first, np.ndarray):
        return (first if use_first else second)._replace(holds=ops.apply_and(first.holds, second.holds))
    return Comparison(
        ops.apply_and(first.holds, second.holds),
        first.demand,
        np.where(use_first, first.limit, second.limit),
        np.where(use_first, first.ratio, second.ratio),
        np.where(use_first, first.at_least, second.at_least),
    )
