import json

import jsonschema
import pytest
import yaml

import checker
from checker.report.data import encode_json
from scripts.generate import render_files
from tests.towers import ROOT, SAMPLES


def load_schema(name):
    return json.loads((ROOT / f"schemas/{name}.schema.json").read_text("utf-8"))


def test_the_generated_files_are_current():
    stale = [path for path, text in render_files().items() if (ROOT / path).read_text("utf-8") != text]
    assert stale == [], "run: python -m scripts.generate"


@pytest.mark.parametrize("name", ["lattice-42m", "surveyed-defects"])
def test_results_fit_their_schema(name):
    result = json.loads(encode_json(checker.to_dict(checker.audit(checker.load(SAMPLES / f"{name}.yaml")))))
    validator = jsonschema.Draft202012Validator(load_schema("result"))
    assert [error.message for error in validator.iter_errors(result)] == []
    assert not validator.is_valid(result | {"verdict": "maybe"})


def test_rule_files_fit_their_schema():
    validator = jsonschema.Draft202012Validator(load_schema("rules"))
    files = [*SAMPLES.glob("rules/*/*.yaml"), *(ROOT / "rules").glob("*/*.yaml")]
    assert [f.name for f in files if not validator.is_valid(yaml.load(f.read_text("utf-8"), yaml.CSafeLoader))] == []
    assert not validator.is_valid([{"id": "no-clause"}])
