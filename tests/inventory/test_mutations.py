"""A mutated inventory gives a result or an `InputError`, never another exception."""

import copy
import random
from collections import Counter

import pytest

import checker
from checker.errors import InputError
from checker.inventory import as_data, dumps, load, validated
from tests.inventory.helpers import GUYED, LATTICE, POLE, TOWERS, load_sample, write_file
from tests.inventory.mutants import mutate_data, mutate_text, mutate_workbook


def try_call(function, argument):
    """Return `function(argument)`, or None after an `InputError` that renders in both languages."""
    try:
        return function(argument)
    except InputError as error:
        assert error.problems
        assert all(problem.describe(lang).encode() for problem in error.problems for lang in ("vi", "en"))
        return None


@pytest.mark.parametrize("path", TOWERS, ids=lambda path: path.stem)
def test_mutated_values(path):
    data, rng = as_data(load(path)), random.Random(path.stem)
    towers = [try_call(validated, mutate_data(copy.deepcopy(data), rng, invalid_ratio=0.5)) for _ in range(25)]
    assert 0 < towers.count(None) < len(towers)


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".xlsx"])
def test_mutated_files(tmp_path, suffix):
    content, rng = dumps(load_sample(GUYED), suffix), random.Random(suffix)
    mutants = (
        (mutate_workbook(content, rng) for _ in range(12))
        if suffix == ".xlsx"
        else (mutate_text(content.decode(), rng) for _ in range(60))
    )
    towers = [try_call(load, write_file(tmp_path / f"tower{suffix}", mutant)) for mutant in mutants]
    assert towers.count(None) > 0


@pytest.mark.parametrize("name", [GUYED, LATTICE, POLE])
def test_accepted_mutants_can_be_audited(name):
    data, rng, verdicts = as_data(load_sample(name)), random.Random(name), Counter()
    while verdicts.total() < 4:
        if tower := try_call(validated, mutate_data(copy.deepcopy(data), rng, invalid_ratio=0)):
            audit = try_call(checker.audit, tower)
            verdicts[audit.verdict if audit else "refused"] += 1
    assert "pass" not in verdicts  # none of these towers has been surveyed
