"""Helpers to modify the sample towers and to inspect validation errors."""

import copy
import json
from functools import cache

import pytest

from checker.common.files import get_data_directory
from checker.errors import InputError
from checker.inventory import as_data, load, validated

SAMPLES = get_data_directory("samples")
DESIGN_SAMPLE = SAMPLES / "standard-design" / "station-017.yaml"
TOWERS = [*sorted(SAMPLES.glob("*.yaml")), DESIGN_SAMPLE]
GUYED, LATTICE, POLE = "guyed-36m", "lattice-42m", "pole-30m"


def read_sample(name):
    return (SAMPLES / f"{name}.yaml").read_text()


@cache
def load_sample(name):
    return load(SAMPLES / f"{name}.yaml")


def patch_sample(name, changes):
    """Return the data of sample `name` with `changes` by dotted path. None removes a key; `S` means the sections."""
    data = json.loads(json.dumps(as_data(load_sample(name))))
    for path, value in changes.items():
        *parents, last = path.replace("S.", "structure.sections.").split(".")
        container = data
        for step in parents:
            container = container[int(step)] if isinstance(container, list) else container.setdefault(step, {})
        if isinstance(container, list):
            container[int(last) : int(last) + 1] = [copy.deepcopy(value)]
        elif value is None:
            container.pop(last, None)
        else:
            container[last] = copy.deepcopy(value)
    return data


def collect_problems(source):
    """Return the problems of the `InputError` that loading `source`, a path or a dict, must raise."""
    with pytest.raises(InputError) as raised:
        validated(source) if isinstance(source, dict) else load(source)
    return raised.value.problems


def expect_problem(source):
    errors = collect_problems(source)
    assert len(errors) == 1, [problem.describe("en") for problem in errors]
    return errors[0]


def write_file(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def edit_sample(directory, name, *pairs):
    """Write sample `name` to `directory`, replacing the first occurrence of each (old, new) in `pairs`."""
    text = read_sample(name)
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new, 1)
    return write_file(directory / "tower.yaml", text)


def find_line(path, substring):
    return next(n for n, line in enumerate(path.read_text().split("\n"), 1) if substring in line)
