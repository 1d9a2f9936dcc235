"""Tests of the steel against its grade, waivers, and climbing keys, through whole audits."""

import pytest

from tests.facts.survey.helpers import audit_variant, build_mast, collect_unpassed, get_only_check

WEAK_ROD = {"materials.tests.1.fy_mpa": 200}
STRONG_LEGS = {"structure.sections.0.leg.steel": "SS540"}


def test_a_test_under_its_members_grade_fails_in_every_scope():
    """CT38 yields at 250 MPa up to 20 mm (Table A.1)."""
    audit = audit_variant(build_mast(), WEAK_ROD, scope="structural")
    (failed,) = audit.with_status("fail")
    assert (failed.rule, failed.demand, failed.limit, audit.verdict) == ("steel-yield", 200, 250, "fail")


@pytest.mark.parametrize(
    ("changes", "failed", "missing"),
    [
        ({"materials.tests.1.thickness_mm": 17.7} | WEAK_ROD, "steel-yield", ""),
        ({"materials.tests.1.thickness_mm": 10} | WEAK_ROD, "", "steel-test-below-every-grade"),
        ({"materials.tests.1.thickness_mm": 25, "materials.tests.1.fy_mpa": 240}, "", ""),
        (STRONG_LEGS, "", "steel-test-of-which-grade steel-untested"),
        ({"materials.prequalified": True}, "", "steel-not-in-table-23"),
        ({"materials.prequalified": True, "materials.tests.1.elongation_percent": 4},
         "steel-elongation", "steel-not-in-table-23"),
        ({"climbing.rung_spacing_mm": 450}, "step-spacing", "climbing-warning-sign"),
        ({"climbing.rung_thickness_mm": 2}, "", "round-rung-has-a-wall"),
        ({"climbing.step_bolt_grade": "8.8"}, "", "step-bolt-diameter"),
    ],
)  # fmt: skip
def test_a_value_reaches_a_check_or_a_doubt(changes, failed, missing):
    expected = {(rule, "fail") for rule in failed.split()} | {(rule, "missing") for rule in missing.split()}
    assert collect_unpassed(audit_variant(build_mast(), changes)) == expected


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"structure.steel": "A36", "materials": {"prequalified": True}}, "steel-prequalified"),
        ({"climbing": {"kind": "none", "other_access": True, "platform_protection": "no_platform"}},
         "climbing-other-access"),
        ({"materials.extra_anchor_protection": True}, "anchor-extra-protection"),
        ({"materials.tests.0.low_fracture_risk": True}, "steel-low-fracture-risk"),
        ({"climbing.clearance_mm": 400}, "climbing-class-b"),
    ],
)  # fmt: skip
def test_a_waiver_is_listed_as_attested(changes, rule):
    audit = audit_variant(build_mast(), changes)
    assert (audit.verdict, get_only_check(audit, rule).status, get_only_check(audit, rule).attested) == (
        "pass",
        "pass",
        True,
    )
