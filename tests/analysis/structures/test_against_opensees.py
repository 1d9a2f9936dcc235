"""Every kind of structure against the figures that benchmarks/structures.py took from OpenSees."""

import json
from pathlib import Path

import pytest

from tests.analysis.structures.figures import (
    KNOWN_DIFFERENCES,
    RELATIVE_TOLERANCE,
    compute_product_figures,
    run_analysis,
)
from tests.analysis.structures.specimens import KINDS, build_specimen

OPENSEES = json.loads(Path(__file__).with_name("opensees.json").read_text())["largest"]


@pytest.mark.parametrize("kind", KINDS)
def test_the_largest_of_each_figure_agrees(kind):
    actual = {
        name: values.max() for name, values in compute_product_figures(run_analysis(build_specimen(kind))).items()
    }
    assert actual == {
        name: pytest.approx(value, rel=KNOWN_DIFFERENCES.get((kind, name), RELATIVE_TOLERANCE))
        for name, value in OPENSEES[kind].items()
    }
