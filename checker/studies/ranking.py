"""Ranks a failed check by its consequence, and by how far it exceeds its limit."""

import math
from typing import NamedTuple, get_args

from checker.engine.pack import Pack
from checker.engine.schema import Consequence, Hazard, Priority, Rule
from checker.pipeline.aspects import STRENGTH_ASPECTS, get_aspect
from checker.pipeline.packs import GUIDE, load_pack
from checker.results import Check
from checker.text import Text

PRIORITIES: tuple[Priority, ...] = get_args(Priority)
_LIKELY_FAILURE_PARAMETER = "likely_failure_ratio"
# For a pack that names no consequences, in which each rule's own priority decides.
_UNRANKED = Consequence.model_construct(id="other", title=Text("Khác", "Other"), rank=50)


class Rank(NamedTuple):
    priority: Priority
    danger: bool = False
    consequence: Consequence = _UNRANKED
    excess: float = 1.0  # demand over limit, at the favourable bound
    hazard: Hazard | None = None  # None with `danger` only for an owner's danger that is neither kind

    @property
    def sort_key(self) -> tuple[bool, int, int, float]:
        """The most urgent rank sorts first."""
        return not self.danger, PRIORITIES.index(self.priority), self.consequence.rank, -round(self.excess, 9)


def rank_check(pack: Pack, check: Check) -> Rank:
    consequence, excess = find_consequence(pack, check), _compute_excess(check)
    danger = consequence.danger_from is not None and excess >= consequence.danger_from
    urgent = danger or (consequence.urgent_from is not None and excess >= consequence.urgent_from)
    rule = pack.rules[check.rule]
    hazard = (consequence.hazard or _infer_hazard(rule)) if danger else None
    return Rank("urgent" if urgent else rule.priority, danger, consequence, excess, hazard)


def is_likely_failure(pack: Pack, check: Check) -> bool:
    """Return whether `check` is an open strength check whose ratios' geometric mean exceeds `likely_failure_ratio`."""
    if not check.is_open or check.ratio is None or check.best_ratio is None:
        return False
    rule = pack.rules[check.rule]
    if get_aspect(rule) not in STRENGTH_ASPECTS or not (check.load_case or rule.priority == "urgent"):
        return False
    source = pack if _LIKELY_FAILURE_PARAMETER in pack.definitions.parameters else load_pack(GUIDE)
    return check.ratio * check.best_ratio > source.get_parameter(_LIKELY_FAILURE_PARAMETER) ** 2


def _infer_hazard(rule: Rule) -> Hazard | None:
    """Return the hazard of `rule` for an owner's consequence that declares none: the guide's, else by its table."""
    for entry in load_pack(GUIDE).consequences.values():
        if entry.hazard and rule.id in entry.rules:
            return entry.hazard
    if rule.for_each == "climbing":
        return "fall"
    return "collapse" if rule.affects_strength and get_aspect(rule) not in ("facilities", "records") else None


def find_consequence(pack: Pack, check: Check) -> Consequence:
    """Return the consequence of `check`. The entry added last has precedence, so an owner's overrides the code's."""
    entries, rule = list(reversed(list(pack.consequences.values()))), pack.rules[check.rule]
    under_load = rule.priority == "urgent" and rule.affects_strength and check.load_case is not None
    matches = (
        *(entry for entry in entries if rule.id in entry.rules),
        *(entry for entry in entries if entry.takes == "urgent_under_load" and under_load),
        *(entry for entry in entries if entry.takes == "the_rest"),
    )
    return matches[0] if matches else _UNRANKED


def _compute_excess(check: Check) -> float:
    """Return the proved ratio, at least 1. With no ratio: 1 for a yes/no check, and infinity for zero resistance."""
    if check.proved_ratio is not None:
        return max(check.proved_ratio, 1.0)
    return 1.0 if check.demand is None and check.limit is None else math.inf
