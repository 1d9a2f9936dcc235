"""The plate rules against shell models in OpenSees, whose loads `python -m benchmarks.plates` stores."""

import json

import pytest

from tests.analysis.structures.plates import (
    PUBLISHED_KN,
    PUBLISHED_SPECIMEN,
    RESULTS,
    SPECIMENS,
    compute_margin,
    compute_ratio,
)

COLLAPSE = json.loads(RESULTS.read_text())


@pytest.mark.parametrize("name", SPECIMENS)
def test_a_plate_collapses_above_what_the_rules_allow_and_not_far_above(name):
    assert 1.05 < compute_margin(SPECIMENS[name], COLLAPSE[name]) < 3


def test_the_rules_reach_their_limit_at_the_published_strength_of_a_pipe_flange():
    """SCI P358, 6.8 gives 1030 kN, to which the rules apply a resistance factor of 0.9."""
    assert compute_ratio(SPECIMENS[PUBLISHED_SPECIMEN], 0.9 * PUBLISHED_KN) == pytest.approx(1, rel=0.005)
