"""Before and after a change of equipment."""

import pytest

import checker
from tests.studies.helpers import audit_sample, audit_structure, build_small_lattice, with_area


def collect_subjects(checks):
    return {check.subject.en for check in checks}


def test_the_sample_s_new_antennas_overload_its_legs():
    comparison = checker.compare(audit_sample("lattice-42m"))
    legs = next(group for group in comparison.groups if group.name.en == "S4 leg")
    assert (legs.ratio_before, legs.ratio_after) == pytest.approx((0.93, 1.08), abs=0.01)
    assert collect_subjects(comparison.new_failures) == {"S4 leg", "S5 leg", "S6 leg"}
    assert comparison.standing_failures == comparison.cured_failures == ()


def test_the_reactions_grow_by_the_factored_weight_that_is_added():
    base = checker.to_dict(audit_sample("lattice-42m"))["comparison"]["reactions"][0]
    assert base["change"]["compression_kn"] == pytest.approx(1.2 * (3 * 35 + 110) * 9.81 / 1000, rel=1e-4)


def test_a_tower_with_no_changes_has_no_comparison():
    assert checker.compare(audit_sample("pole-30m")) is None
    assert "comparison" not in checker.to_dict(audit_sample("pole-30m"))


def test_removing_equipment_resolves_failures_and_is_in_the_plan():
    audit = audit_structure(with_area(build_small_lattice(), 12, 12, status="removed"))
    comparison = checker.compare(audit)
    assert comparison.verdict_before == "fail" and "S1 leg" in collect_subjects(comparison.cured_failures)
    assert comparison.new_failures == comparison.standing_failures == ()
    first_repair = next(action for action in checker.plan(audit).actions if action.kind == "repair")
    assert "marked for removal" in first_repair.task.en


def test_an_existing_failure_is_not_attributed_to_the_change():
    overloaded = with_area(build_small_lattice(), 12, 12, name="Big")
    comparison = checker.compare(audit_structure(with_area(overloaded, 6, 0.01, status="proposed")))
    assert "S1 leg" in collect_subjects(comparison.standing_failures) and not comparison.new_failures


def test_a_collapse_resolves_no_failure():
    overloaded = with_area(build_small_lattice(), 12, 12, name="Big")
    comparison = checker.compare(audit_structure(with_area(overloaded, 12, 1000, status="proposed", count=50)))
    assert comparison.after.status != "solved"
    assert comparison.cured_failures == () and all(reaction.after is None for reaction in comparison.reactions)
