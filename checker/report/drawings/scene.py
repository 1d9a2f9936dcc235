"""Extracts what the drawings need from an audit's model, solution and pack; no other drawing module reads them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.analysis.anchors import group_guys_by_anchor
from checker.analysis.run import build_tower_model
from checker.common.arrays import Floats
from checker.engine.evaluate import EvaluationScope
from checker.engine.operations import TOLERANCE
from checker.engine.outcomes import STATUSES_BY_SEVERITY
from checker.engine.pack import Pack
from checker.engine.schema import Status
from checker.facts.structure.struts import build_group_subject
from checker.facts.survey.guy_readings import build_guy_reading_table
from checker.model import parts
from checker.model.build import Model
from checker.pipeline.wall_uncertainty import remove_gauge_scatter
from checker.report.drawings.shapes import Point
from checker.results import Audit, Check
from checker.tower.measurements.readings import compute_tensions_kn
from checker.tower.models.tower import Tower

_DRAWN_TABLES = ("member", "pole", "guy", "joint")


class PartRatio(NamedTuple):
    """The worst ratio of a member or guy. It is `missing` if a range leaves it open, and NaN if none was computed."""

    value: float = math.nan
    status: Status = "not_applicable"

    @property
    def severity(self) -> tuple[int, float]:
        return STATUSES_BY_SEVERITY.index(self.status), 0.0 if math.isnan(self.value) else round(self.value, 9)


@dataclass(frozen=True, slots=True)
class Scene:
    """The tower's geometry, with the worst ratio of each member and guy."""

    tower: Tower
    members: list[tuple[parts.Member, PartRatio]]
    guys: list[tuple[parts.Guy, PartRatio]]
    frames: list[tuple[parts.Point, parts.Point]]
    anchors: dict[str, parts.Point]
    struts: dict[str, tuple[parts.Member, PartRatio]]  # by name; they are not among `members`

    def find_worst_guy(self, level: int) -> tuple[parts.Guy, PartRatio] | None:
        """Return the guy of `level` with the highest ratio, and that ratio, or None if the level has no guy."""
        guys = (pair for pair in self.guys if pair[0].level == level)
        return max(guys, key=lambda pair: pair[1].severity, default=None)


@dataclass(frozen=True, slots=True)
class GuyReading:
    """A measured tension and its allowed range, in kN. The range is NaN if the design tension on the day is unknown."""

    name: str
    measured: float
    low: float
    high: float


def build_scene(audit: Audit) -> Scene:
    tower, model = audit.tower, audit.solution.model
    unmet: dict[tuple[str | None, str | None], list[Check]] = {}
    for check in (*audit.with_status("fail"), *audit.open_checks):
        if check.ratio is not None and audit.pack.rules[check.rule].for_each in _DRAWN_TABLES:
            unmet.setdefault((check.section, check.role), []).append(check)
    subjects = [build_group_subject(tower, group) for group in model.groups]
    member_checks = [unmet.get((subjects[i].section, subjects[i].role), []) for i in model.group_of_member]
    guy_checks = [unmet.get((tower.guys[guy.level].name, "guy"), []) for guy in model.guys]
    ratios = (
        list(map(_classify_ratio, _mask_unsolved(audit, values), checks, strict=True))
        for values, checks in ((_compute_member_ratios(audit), member_checks), (audit.guy_ratios, guy_checks))
    )
    return _assemble_scene(remove_gauge_scatter(tower, audit.pack), model, *ratios)


def _classify_ratio(ratio: float, unmet_checks: list[Check]) -> PartRatio:
    """Classify a part's adverse `ratio` by `unmet_checks`, its subject's failed and open checks, worst first."""
    if math.isnan(ratio):
        return PartRatio()
    if ratio <= 1 + TOLERANCE:
        return PartRatio(ratio, "pass")
    if not unmet_checks:
        return PartRatio(ratio, "fail")
    worst = unmet_checks[0]
    return PartRatio(ratio if worst.is_open else min(ratio, worst.proved_ratio or ratio), worst.status)


def build_unaudited_scene(tower: Tower, pack: Pack) -> Scene:
    model = build_tower_model(tower.exclude_items("removed"), pack)
    tower = remove_gauge_scatter(tower, pack)
    return _assemble_scene(tower, model, [PartRatio()] * len(model.members), [PartRatio()] * len(model.guys))


def _assemble_scene(tower: Tower, model: Model, member_ratios: list[PartRatio], guy_ratios: list[PartRatio]) -> Scene:
    members = list(zip(model.members, member_ratios, strict=True))
    shaft_count = len(members) - len(model.struts)
    return Scene(
        tower,
        members[:shaft_count],
        list(zip(model.guys, guy_ratios, strict=True)),
        [(frame.start, frame.end) for frame in model.frames],
        {name: model.guys[guys[0]].anchor for name, guys in group_guys_by_anchor(model).items()},
        {foot.name: strut for foot, strut in zip(model.strut_feet, members[shaft_count:], strict=True)},
    )


def compute_movement(audit: Audit) -> list[list[Point]]:
    """Return displacement (mm), sway and twist (degrees) against height, each the maximum over wind directions."""
    movement = audit.solution.movement
    return [
        list(zip(values.max(axis=1).tolist(), movement.heights.tolist(), strict=True))
        for values in (1000 * movement.displacement, movement.sway, movement.twist)
    ]


def get_tolerance(audit: Audit, parameter: str) -> float:
    return audit.pack.get_parameter(parameter)


def list_guy_readings(audit: Audit) -> list[GuyReading]:
    """Return each measured guy of `audit` with the range that the guy tension rule allows."""
    solution, pack = audit.solution, audit.pack
    measured = compute_tensions_kn(audit.tower)
    if not measured:
        return []
    guys = sorted(solution.model.guys, key=lambda guy: guy.level)
    design = allowed = np.full(len(guys), np.nan)
    rule = next((rule for rule in pack.rules.values() if rule.topic == "measured_guy_tension"), None)
    if rule and rule.for_each == "guy_reading" and {"Td", "delta_Tmax"} <= rule.let.keys():
        frame = EvaluationScope(pack.definitions, build_guy_reading_table(solution).columns, rule.let)
        design, allowed = (
            np.broadcast_to(frame.evaluate(rule.let[n]), (len(guys), 1))[:, 0] for n in ("Td", "delta_Tmax")
        )
    names = [(audit.tower.guys[guy.level].name, guy.name) for guy in guys]
    return [
        GuyReading("-".join(name), measured[name], target * (1 - percent / 100), target * (1 + percent / 100))
        for name, target, percent in zip(names, design.tolist(), allowed.tolist(), strict=True)
        if name in measured
    ]


def _compute_member_ratios(audit: Audit) -> Floats:
    """Return each member's worst ratio, including its joints, which are checked by section and role."""
    joints: dict[tuple[str | None, str | None], float] = {}
    for check in audit.checks:
        is_relevant = check.load_case is not None or check.status == "fail"
        if is_relevant and check.ratio is not None and audit.pack.rules[check.rule].for_each == "joint":
            joints[check.section, check.role] = max(check.ratio, joints.get((check.section, check.role), 0.0))
    model = audit.solution.model
    subjects = (build_group_subject(audit.tower, group) for group in model.groups)
    group_ratios = np.array([joints.get((subject.section, subject.role), math.nan) for subject in subjects])
    ratios: Floats = np.fmax(audit.member_ratios, group_ratios[model.group_of_member])
    return ratios


def _mask_unsolved(audit: Audit, ratios: Floats) -> list[float]:
    """Return `ratios`, with NaN for those up to 1 if the analysis gave no forces."""
    return [ratio if audit.analysis.status == "solved" or ratio > 1 else math.nan for ratio in ratios.tolist()]


def find_worst_ratio(ratios: Iterable[PartRatio]) -> PartRatio:
    return max(ratios, key=lambda ratio: ratio.severity, default=PartRatio())
