"""Regression tests on small synthetic towers; cases/expected.yaml gives the expected results."""

from pathlib import Path

import pytest
import yaml

import checker

CASES = Path(__file__).parent / "cases"
EXPECTED = yaml.safe_load((CASES / "expected.yaml").read_text("utf-8"))


@pytest.mark.parametrize("name", EXPECTED)
def test_case(name):
    expected = EXPECTED[name]
    result = checker.audit(checker.load(CASES / f"{name}.yaml"), scope=expected["scope"])
    failures = result.with_status("fail")
    if expected["outcome"] == "no_fail":
        assert failures == []
    elif expected["outcome"] == "fail":
        assert result.verdict == "fail"
    else:
        assert failures == []
        missing = [check for check in result.with_status("missing") if check.rule == expected["rule"]]
        assert any(expected["key"] in key for check in missing for key in check.missing)
    if "ratio" in expected:
        assert result.worst_under_load.ratio == pytest.approx(expected["ratio"], rel=0.03)
