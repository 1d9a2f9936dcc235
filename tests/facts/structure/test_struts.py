"""The facts of a strut."""

import math

import pytest

from tests.facts.statics import build_row
from tests.towers import load_sample


def test_a_raised_foot_reduces_the_face_width_of_a_strut():
    data = load_sample("strutted-6m")
    expected = 1000 * math.hypot(1.8, data["struts"][2]["height_m"] - 0.6)
    assert build_row(data, "member", section="C3")["face_width_mm"] == pytest.approx(expected)
