"""Three synthetic towers that pass in full scope, with helpers to edit them and query their audits."""

import copy
import json
from functools import cache

import checker
from checker.common.files import get_data_directory
from checker.inventory import as_data, load, validated

SAMPLES = get_data_directory("samples")


@cache
def _load_sample_json(name):
    return json.dumps(as_data(load(SAMPLES / f"{name}.yaml")))


def load_sample(name):
    return json.loads(_load_sample_json(name))


def build_mast():
    return load_sample("surveyed-pass")


def build_lattice():
    """Return the surveyed-defects sample with its defects repaired."""
    data = load_sample("surveyed-defects")
    for answer in data["survey"]["answers"]:
        answer.pop("photo", None)
        answer["answer"] = "yes" if answer["answer"] == "no" else answer["answer"]
    repairs = {"survey.defects": None, "survey.grounding_resistance_ohm": 5, "survey.alignment.3.east_mm": 18}
    return with_changes(data, repairs)


def build_pole():
    tube = {"height_m": 12, "sides": 12, "seam_penetration_percent": 80}
    lower = {"name": "S1", "diameter_bottom_mm": 720, "diameter_top_mm": 520, "thickness_mm": 8}
    upper = {"name": "S2", "diameter_bottom_mm": 520, "diameter_top_mm": 320, "thickness_mm": 6}
    sections = [tube | lower, tube | upper | {"splice": {"kind": "slip", "overlap_mm": 900}}]
    data = with_changes(
        build_lattice(),
        {
            "structure": {"type": "monopole", "steel": "Q345", "sections": sections},
            "foundations.0.under": "base",
            "foundations.0.concrete": {
                "length_m": 4, "width_m": 4, "thickness_m": 0.8, "depth_m": 2, "load_height_m": 2.2,
                "pier_width_m": 1.2,
            },
            "foundations.0.anchor_bolts": {
                "bolts": 16, "size": "M30", "grade": "6.6", "detail": "d", "bolt_circle_mm": 880, "stand_off_mm": 50,
                "plate": {"thickness_mm": 60, "width_mm": 1020, "steel": "A572 gr.50"},
            },
            "materials.tests.0.polygonal_pole": True,
            "materials.tests.0.fy_mpa": 345,
            "materials.tests.0.charpy_temperature_c": -30,
            "survey.slip_joints": [{"section": "S2", "overlap_mm": 930}],
        },
    )  # fmt: skip
    for question in ("welds-sound", "pole-welds", "slip-joints-tight"):
        data = with_answer(data, question, answer="yes")
    return data


def with_changes(data, changes):
    """Return a copy of `data` with `changes` set by dotted path; None removes a key."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        *parents, last = path.split(".")
        container = data
        for step in parents:
            container = container[int(step)] if isinstance(container, list) else container.setdefault(step, {})
        if isinstance(container, list):
            container[int(last) : int(last) + 1] = [] if value is None else [value]
        elif value is None:
            container.pop(last, None)
        else:
            container[last] = value
    return data


def with_answer(data, question, **answer):
    """Return a copy of `data` with `answer` as the only answer to `question`; an empty one leaves it unanswered."""
    others = [row for row in data["survey"]["answers"] if row["question"] != question]
    return with_changes(data, {"survey.answers": others + ([{"question": question, **answer}] if answer else [])})


def audit_variant(data, changes=None, **options):
    return checker.audit(validated(with_changes(data, changes or {})), **options)


def filter_checks(audit, rule):
    return [check for check in audit.checks if check.rule == rule]


def get_only_check(audit, rule):
    (check,) = filter_checks(audit, rule)
    return check


def collect_unpassed(audit):
    return {(check.rule, check.status) for check in audit.checks if check.status in ("fail", "missing")}
