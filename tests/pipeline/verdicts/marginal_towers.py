"""Small generated towers, fully described, with the wind raised until they just fail."""

import datetime
import random
from functools import cache

import checker
from checker.inventory import validated
from tests.facts.survey.helpers import with_changes
from tests.tower_generator import generate_small_tower

TODAY = datetime.date(2026, 12, 1)
MARGINAL_RATIO_RANGE = (1.005, 1.04)


def audit_in_scope(data, scope="structural"):
    return checker.audit(validated(data), scope=scope, today=TODAY)


def with_wind(data, speed):
    return with_changes(data, {"site.wind_speed_50y_m_s": round(speed, 3)})


def _with_answers(data):
    result = audit_in_scope(with_wind(data, 45))
    questions = [check.rule for check in result.with_status("missing") if "survey.answers" in "".join(check.missing)]
    return data | {"survey": {"answers": [{"question": question, "answer": "yes"} for question in questions]}}


@cache
def build_marginal_tower(seed):
    """Build tower `seed` in a wind that just fails it. The worst ratio is nearly proportional to speed squared."""
    data, speed = _with_answers(generate_small_tower(seed)), 45.0
    for _ in range(8):
        result = audit_in_scope(with_wind(data, speed))
        ratio = result.worst_under_load.ratio if result.analysis.status == "solved" else 2
        if MARGINAL_RATIO_RANGE[0] < ratio < MARGINAL_RATIO_RANGE[1]:
            return with_wind(data, speed)
        speed /= (ratio / (sum(MARGINAL_RATIO_RANGE) / 2)) ** 0.5
    raise AssertionError(f"no wind speed gives tower {seed} a ratio in MARGINAL_RATIO_RANGE")


def iter_leaf_paths(data, path=""):
    """Yield the dotted path of each scalar in `data`."""
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        if isinstance(value, dict | list):
            yield from iter_leaf_paths(value, f"{path}{key}.")
        else:
            yield f"{path}{key}"


def generate_defects(data, seed):
    """Yield one defect of each kind for each role, on a whole section or on one panel."""
    rng = random.Random(seed)
    for role in ("leg", "diagonal", "horizontal") if "legs" in data["structure"] else ("pole",):
        sizes = {"thickness_loss_mm": rng.uniform(0.1, 2), "bow_mm": rng.uniform(1, 30), "missing_bolts": 1}
        for key, value in (sizes | {"missing": True, "cracked": True}).items():
            section = rng.choice(data["structure"]["sections"])["name"]
            yield {"section": section, "role": role, key: value} | rng.choice([{}, {"panel": 1}])
