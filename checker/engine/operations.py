"""Arithmetic and three-valued logic: unknowns (NaN or "") propagate, and comparisons have a tolerance.

Most rules read scalars, on which numpy is slow, so the common operations have a fast path for floats.
"""

import ast
import math
import operator
from collections.abc import Callable
from functools import reduce

import numpy as np

from checker.engine.tables import Value

# Relative. Far above floating-point noise and far below any measurement.
TOLERANCE = 1e-9
# From this size, several cheap passes are faster than one of `np.heaviside`, which propagates NaN itself.
_LARGE_ARRAY_SIZE = 1500


def is_string(value: Value) -> bool:
    return isinstance(value, str) or (isinstance(value, np.ndarray) and value.dtype.kind == "U")


def is_unknown(value: Value) -> Value:
    return value != value if type(value) is float or not is_string(value) else value == ""


def _to_truth_value(holds: Value, unknown: Value) -> Value:
    if isinstance(unknown, np.ndarray):
        return np.where(unknown, math.nan, holds) if np.count_nonzero(unknown) else holds.astype(float)
    return math.nan if unknown else holds * 1.0


def _compute_margin(left: Value, right: Value, tolerance: float) -> Value:
    """Return `right - left`, plus `tolerance` times a finite scalar operand's magnitude, else the smaller one's."""
    if type(right) is float and math.isfinite(right):
        return right + tolerance * abs(right) - left
    if type(left) is float and math.isfinite(left):
        return right - (left - tolerance * abs(left))
    smaller = np.minimum(abs(left), abs(right))
    return right - left + ((1 + tolerance) * smaller - smaller)  # NaN for two infinities


def is_at_most(left: Value, right: Value) -> Value:
    margin = _compute_margin(left, right, TOLERANCE)
    if type(margin) is float:
        return 1.0 if margin >= 0 else 0.0 if margin < 0 else math.nan
    return (
        np.heaviside(margin, 1.0) if margin.size < _LARGE_ARRAY_SIZE else _to_truth_value(margin >= 0, margin != margin)
    )


def is_less(left: Value, right: Value) -> Value:
    margin = _compute_margin(left, right, -TOLERANCE)
    if type(margin) is float:
        return 1.0 if margin > 0 else 0.0 if margin <= 0 else math.nan
    return (
        np.heaviside(margin, 0.0) if margin.size < _LARGE_ARRAY_SIZE else _to_truth_value(margin > 0, margin != margin)
    )


def is_equal(left: Value, right: Value) -> Value:
    if type(left) is str and type(right) is str:
        return float(left == right) if left and right else math.nan
    if is_string(left) or is_string(right):
        return _to_truth_value(left == right, is_unknown(left) | is_unknown(right))
    return is_at_most(left, right) - is_less(left, right)


def apply_and(left: Value, right: Value) -> Value:
    """Return three-valued AND: false if either operand is false, even when the other is unknown."""
    if type(left) is float and type(right) is float:
        return 0.0 if left == 0 or right == 0 else 1.0 if left == left and right == right else math.nan
    truth = np.heaviside(abs(left * right), 0.0)
    return np.where((left == 0) | (right == 0), 0.0, truth)[()] if np.count_nonzero(truth != truth) else truth


def apply_not(value: Value) -> Value:
    if type(value) is float:
        return float(value == 0) if value == value else math.nan
    return np.heaviside(-abs(value), 1.0)


def apply_or(left: Value, right: Value) -> Value:
    """Return three-valued OR: true if either operand is true, even when the other is unknown."""
    total = abs(left) + abs(right)
    if type(total) is float:
        return 1.0 if abs(left) > 0 or abs(right) > 0 else total
    truth = np.heaviside(total, 0.0)
    return np.where((abs(left) > 0) | (abs(right) > 0), 1.0, truth)[()] if np.count_nonzero(total != total) else truth


def divide(left: Value, right: Value) -> Value:
    return left / right if type(right) is float and right else np.divide(left, right)


def raise_to_power(base: Value, exponent: Value) -> Value:
    if type(exponent) is float and exponent and math.isfinite(exponent):
        return base * base if exponent == 2 else np.power(base, exponent)
    # IEEE makes NaN ** 0 and 1 ** NaN equal 1; the added zero keeps them unknown.
    return np.power(base, exponent) + 0.0 * np.sign(base * exponent)


def select_where(test: Value, if_true: Value, if_false: Value) -> Value:
    """Select by `test`. A number beside a string can only be an undecided conditional, so it becomes unknown."""
    if is_string(if_true) != is_string(if_false):
        if_true, if_false = (branch if is_string(branch) else "" for branch in (if_true, if_false))
    return np.where(test, if_true, if_false)


def fill_unknown(value: Value, fallback: Value) -> Value:
    if not isinstance(value, np.ndarray) and not isinstance(fallback, np.ndarray):
        return fallback if is_unknown(value) else value
    return np.asarray(select_where(is_unknown(value), fallback, value))[()]


def compute_min(*values: Value) -> Value:
    if set(map(type, values)) == {float}:
        return math.nan if any(map(math.isnan, values)) else min(values)
    return reduce(np.minimum, values)


def compute_max(*values: Value) -> Value:
    if set(map(type, values)) == {float}:
        return math.nan if any(map(math.isnan, values)) else max(values)
    return reduce(np.maximum, values)


ARITHMETIC: dict[type[ast.operator], Callable[[Value, Value], Value]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: divide,
    ast.Pow: raise_to_power,
}

COMPARISONS: dict[type[ast.cmpop], Callable[[Value, Value], Value]] = {
    ast.LtE: is_at_most,
    ast.Lt: is_less,
    ast.GtE: lambda left, right: is_at_most(right, left),
    ast.Gt: lambda left, right: is_less(right, left),
    ast.Eq: is_equal,
    ast.NotEq: lambda left, right: apply_not(is_equal(left, right)),
}

# Name: (function, minimum and maximum argument count). Angles are in degrees.
FUNCTIONS: dict[str, tuple[Callable[..., Value], int, int]] = {
    "abs": (abs, 1, 1),
    "sqrt": (np.sqrt, 1, 1),
    "exp": (np.exp, 1, 1),
    "ln": (np.log, 1, 1),
    "ceil": (lambda value: np.ceil(value - TOLERANCE), 1, 1),
    "sin": (lambda degrees: np.sin(np.radians(degrees)), 1, 1),
    "cos": (lambda degrees: np.cos(np.radians(degrees)), 1, 1),
    "tan": (lambda degrees: np.tan(np.radians(degrees)), 1, 1),
    "min": (compute_min, 2, 20),
    "max": (compute_max, 2, 20),
    "clamp": (lambda value, low, high: compute_min(compute_max(value, low), high), 3, 3),
    "known": (lambda value: 1.0 - is_unknown(value), 1, 1),
    "default": (fill_unknown, 2, 2),
}

CONSTANTS: dict[str, float] = {"pi": math.pi, "unknown": math.nan, "true": 1.0, "false": 0.0}
