"""Compares a tower before and after a change of equipment."""

from collections.abc import Iterable
from dataclasses import dataclass

from checker.results import Audit, Check, OpenItem, Reaction, Summary, Verdict, get_check_key, is_load_driven
from checker.studies.checks import Baseline, find_worst_check, list_conditions
from checker.text import Text


@dataclass(frozen=True, slots=True)
class GroupChange:
    """The worst load-driven check of one group in each state; None where it has none."""

    name: Text
    subject: Text
    section: str | None
    role: str | None
    before: Check | None
    after: Check | None

    @property
    def ratio_before(self) -> float | None:
        return self.before.ratio if self.before else None

    @property
    def ratio_after(self) -> float | None:
        return self.after.ratio if self.after else None


@dataclass(frozen=True, slots=True)
class ReactionChange:
    """One support's reactions; `before` or `after` is None if that analysis has no solution."""

    kind: str
    name: str
    before: Reaction | None
    after: Reaction | None


@dataclass(frozen=True, slots=True)
class Comparison:
    """The change causes `new_failures` and removes `cured_failures`; `standing_failures` exist without it.

    It leaves `new_conditions` undecided, though they were not before. `open_checks` pairs every check that a range
    leaves undecided in either state, and `conditions` are the open items after the change.
    """

    verdict_before: Verdict
    verdict_after: Verdict
    before: Summary
    after: Summary
    groups: tuple[GroupChange, ...]
    reactions: tuple[ReactionChange, ...]
    new_failures: tuple[Check, ...]
    standing_failures: tuple[Check, ...]
    cured_failures: tuple[Check, ...]
    new_conditions: tuple[Check, ...]
    open_checks: tuple[GroupChange, ...]
    conditions: tuple[OpenItem, ...]


def compare(audit: Audit) -> Comparison | None:
    """Compare the states before and after in `audit`; return None if no equipment is proposed or removed."""
    return None if audit.before is None else compare_audits(audit.before, audit)


def compare_audits(before: Audit, after: Audit) -> Comparison:
    failed_before = {get_check_key(check) for check in before.with_status("fail")}
    # An unstable tower has no member checks, but the change did not cause its overloads.
    was_unstable = before.analysis.status in ("mechanism", "unstable")
    unresolved = {get_check_key(check) for check in after.checks if check.status in ("fail", "missing")}
    failures = after.with_status("fail")
    new = tuple(check for check in failures if not was_unstable and get_check_key(check) not in failed_before)
    resolved = tuple(check for check in before.with_status("fail") if get_check_key(check) not in unresolved)
    newly_undecided = () if was_unstable else tuple(Baseline.from_audit(before).list_newly_undecided(after))
    return Comparison(
        before.verdict, after.verdict, before.analysis, after.analysis, _compare_groups(before.checks, after.checks),
        _compare_reactions(before.analysis, after.analysis), new,
        tuple(check for check in failures if check not in new), resolved if after.analysis.status == "solved" else (),
        newly_undecided, _pair_open_checks(before, after), list_conditions(after),
    )  # fmt: skip


def _pair_open_checks(before: Audit, after: Audit) -> tuple[GroupChange, ...]:
    earlier, later = ({get_check_key(check): check for check in audit.checks} for audit in (before, after))
    undecided = (*after.with_status("missing"), *before.with_status("missing"))
    open_checks = {get_check_key(check): check for check in undecided if check.unknowns}
    return tuple(
        GroupChange(check.subject, check.subject, check.section, check.role, earlier.get(key), later.get(key))
        for key, check in open_checks.items()
    )


def _compare_groups(before: Iterable[Check], after: Iterable[Check]) -> tuple[GroupChange, ...]:
    groups: dict[Text, tuple[list[Check], list[Check]]] = {}
    for side, checks in ((1, after), (0, before)):
        for check in checks:
            if is_load_driven(check):
                # Sway and displacement are different quantities, so whole-tower checks are not grouped.
                name = check.subject if check.section else Text.join([check.subject, check.title], ": ")
                groups.setdefault(name, ([], []))[side].append(check)
    changes = []
    for name, (earlier, later) in groups.items():
        first = (later or earlier)[0]
        worst_checks = find_worst_check(earlier), find_worst_check(later)
        changes.append(GroupChange(name, first.subject, first.section, first.role, *worst_checks))
    sections = list(dict.fromkeys(change.section for change in changes if change.section))
    order = {section: index for index, section in enumerate([*sections, None])}
    return tuple(sorted(changes, key=lambda change: order[change.section]))


def _compare_reactions(before: Summary, after: Summary) -> tuple[ReactionChange, ...]:
    earlier = {(reaction.kind, reaction.name): reaction for reaction in before.reactions}
    later = {(reaction.kind, reaction.name): reaction for reaction in after.reactions}
    return tuple(ReactionChange(*key, earlier.get(key), later.get(key)) for key in later | earlier)
