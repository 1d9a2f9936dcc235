"""Helpers for the tests of doubts: a valid mast to modify, and the doubts that an audit raises."""

from pathlib import Path

import checker
from checker.inventory import as_data
from tests.towers import audit_data

CASES = Path(__file__).parent / "cases"


def load_case_data(name):
    return as_data(checker.load(CASES / f"{name}.yaml"))


def build_mast():
    """Build a valid guyed mast 24 m high and 0.6 m wide, with three panels at 22.5 m and anchors at 14 m."""
    data = load_case_data("dish-no-offset")
    data["equipment"].pop()
    for section in data["structure"]["sections"]:
        section["leg"]["splice"] |= {"bolt_circle_mm": 120, "plate": {"thickness_mm": 16, "width_mm": 200}}
    data["foundations"][0]["anchor_bolts"]["concrete_mpa"] = 20
    return data


def audit_structure(data):
    return audit_data(data, scope="structural")


def collect_doubts(result):
    return {(check.rule, *check.missing) for check in result.checks if check.doubt and check.status == "missing"}


def collect_open_checks(result):
    return {(check.rule, *check.missing) for check in result.checks if check.unknowns}
