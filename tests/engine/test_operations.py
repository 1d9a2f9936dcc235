"""Each operation gives the same result for a scalar, a small array and a large array."""

import math
from itertools import product

import numpy as np
import pytest

from checker.engine import operations as ops

NAN, INF = math.nan, math.inf
VALUES = (0.0, 1.0, 1 + 1e-12, 1 + 1e-6, -1.0, -1 - 1e-12, 1e-12, INF, -INF, NAN)


def make_comparison_oracle(predicate):
    def compute_expected(left, right):
        if math.isnan(left - right) or (math.isinf(left) and math.isinf(right)):
            return NAN
        return float(predicate(left, right, math.isclose(left, right, rel_tol=1e-9)))

    return compute_expected


def make_logic_oracle(absorbing_operand, absorbing_result):
    def compute_expected(left, right):
        if any(not math.isnan(operand) and bool(operand) == absorbing_operand for operand in (left, right)):
            return absorbing_result
        return NAN if math.isnan(left) or math.isnan(right) else 1 - absorbing_result

    return compute_expected


@pytest.mark.parametrize(
    ("operation", "expected"),
    [
        (ops.is_at_most, make_comparison_oracle(lambda left, right, same: same or left < right)),
        (ops.is_less, make_comparison_oracle(lambda left, right, same: not same and left < right)),
        (ops.is_equal, make_comparison_oracle(lambda left, right, same: same)),
        (ops.apply_and, make_logic_oracle(False, 0.0)),
        (ops.apply_or, make_logic_oracle(True, 1.0)),
        (ops.compute_min, lambda left, right: NAN if math.isnan(left) or math.isnan(right) else min(left, right)),
        (ops.compute_max, lambda left, right: NAN if math.isnan(left) or math.isnan(right) else max(left, right)),
    ],
)
def test_an_operation_is_the_same_in_every_form(operation, expected):
    forms = (float, np.float64, lambda value: np.full((3, 1), value), lambda value: np.full((3, 1000), value))
    with np.errstate(all="ignore"):
        for left, right, first, second in product(VALUES, VALUES, forms, forms):
            actual, expected_value = np.ravel(operation(first(left), second(right)))[-1], expected(left, right)
            assert actual == expected_value or (math.isnan(actual) and math.isnan(expected_value)), (
                left,
                right,
                first,
                second,
            )
