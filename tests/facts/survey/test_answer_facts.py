"""The facts that decide whether a question applies."""

import pytest

from tests.facts.statics import build_row, make_lattice


@pytest.mark.parametrize(("under", "single"), [("base", 1), ("legs", 0)])
def test_only_a_foundation_under_the_whole_base_is_a_single_one(under, single):
    data = make_lattice(foundations=[{"name": "F", "under": under, "kind": "pad"}])
    assert build_row(data, "answer")["on_one_foundation"] == single
