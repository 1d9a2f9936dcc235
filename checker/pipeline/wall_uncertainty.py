"""A pass is proved at the thinnest wall reading, and a failure at that reading plus the gauge's uncertainty."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from checker.engine.pack import Pack
from checker.pipeline.assessment import EvaluationResult
from checker.results import Check, Condition, Unknown, get_check_key
from checker.tower.measurements.losses import list_measured_defects, strip_gauge_scatter, thicken_wall_readings
from checker.tower.models.tower import Tower

_PARAMETER = "wall_reading_error"


def remove_gauge_scatter(tower: Tower, pack: Pack) -> Tower:
    """Return `tower` without the wall readings whose loss is within the gauge's uncertainty in `pack`."""
    bounds = pack.parameter_ranges.get(_PARAMETER)
    return strip_gauge_scatter(tower, float(bounds.favourable)) if bounds else tower


def reopen_unproved_failures(
    worst: EvaluationResult, others: Mapping[Condition, EvaluationResult], evaluate: Callable[[Tower], EvaluationResult]
) -> EvaluationResult:
    """Return `worst` with status `missing` for each failure that walls thicker by the gauge's uncertainty would cure.

    `others` are the conditions merged into `worst`, and `evaluate` applies the strength rules to a tower.
    """
    tower, pack = worst.analysis.tower, worst.analysis.loads.pack
    bounds = pack.parameter_ranges.get(_PARAMETER)
    if not bounds or "as_designed" not in others or not list_measured_defects(tower):
        return worst
    designed = {get_check_key(check): check.status for check in others["as_designed"].checks}
    candidates = {
        get_check_key(check)
        for check in worst.checks
        if check.status == "fail" and designed.get(get_check_key(check)) in ("pass", "missing")
    }
    if not candidates:
        return worst
    towers = [tower, *(other.analysis.tower for condition, other in others.items() if condition != "as_designed")]
    results = [evaluate(thicken_wall_readings(variant, float(bounds.favourable))) for variant in towers]
    if any(result.analysis.failure for result in results):
        return worst
    favourable = [check for result in results for check in result.checks]
    parameter = pack.definitions.parameters[_PARAMETER]
    unknown = Unknown((parameter.key,), (bounds,), parameter.unit)

    def reopen_check(check: Check) -> Check:
        matches = [other for other in favourable if get_check_key(other) == get_check_key(check)]
        if not matches or any(other.status == "fail" for other in matches):
            return check
        best_ratio = max((other.proved_ratio for other in matches if other.proved_ratio is not None), default=None)
        return replace(
            check, status="missing", missing=unknown.keys, unknowns=(unknown,), best_ratio=best_ratio, places=()
        )

    checks = [reopen_check(c) if c.status == "fail" and get_check_key(c) in candidates else c for c in worst.checks]
    return EvaluationResult(worst.analysis, checks, worst.member_ratios, worst.guy_ratios)
