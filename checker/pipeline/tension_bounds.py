"""With neither a design tension nor a reading, a check is decided only if it holds over the range of 11.5.1."""

from collections.abc import Sequence
from dataclasses import replace

from checker.pipeline.assessment import EvaluationResult
from checker.results import Check, get_check_key, is_load_driven


def merge_tension_bounds(middle: EvaluationResult, bounds: Sequence[EvaluationResult]) -> EvaluationResult:
    """Return `middle` with each check that has another status in one of `bounds` made `missing`."""
    if not bounds:
        return middle
    indices = [{get_check_key(check): check for check in result.checks} for result in bounds]
    checks = [_merge_check(check, [index.get(get_check_key(check)) for index in indices]) for check in middle.checks]
    return replace(middle, checks=checks)


def _merge_check(check: Check, at_bounds: Sequence[Check | None]) -> Check:
    """Return the worst version of `check`, or the best of a failure. None is a bound at which it does not apply."""
    others = [other for other in at_bounds if other and other.status != "not_applicable"]
    is_changed = any(other.status != check.status for other in others)
    if (check.status == "pass" and is_changed) or (check.status == "fail" and (is_changed or others != at_bounds)):
        figures = dict.fromkeys(("demand", "limit", "ratio", "best_ratio", "load_case"))
        return replace(check, status="missing", missing=("survey.guy_tensions",), **figures)  # type: ignore[arg-type]
    if check.required:
        return max((check, *others), key=lambda each: each.required.value if each.required else 0.0)
    if not is_load_driven(check):
        return check
    candidates = [check, *(other for other in others if other.status == check.status)]
    if check.status == "fail":
        return min(candidates, key=lambda each: each.proved_ratio or 0.0)
    return max(candidates, key=lambda each: each.ratio or 0.0)
