"""Unbraced lengths between restraints."""

import pytest

from checker.model.panels import compute_longest_gap


def test_the_longest_gap_is_a_fraction_of_the_length_between_its_ends():
    assert compute_longest_gap(0.5, 1, [0.25, 0.6]) == pytest.approx(0.4 / 0.5)
