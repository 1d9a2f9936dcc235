"""A check's working must agree with the analysis."""

import pytest

import checker
from checker.report.model import Paragraph
from checker.report.sections.explanation import build_explanation_report
from checker.studies.case_working import build_case_working
from tests.studies.helpers import audit_sample, audit_structure, build_small_lattice, build_small_mast


def test_from_the_wind_zone_to_the_ratio():
    result = checker.explain(audit_sample("lattice-42m"), "member-compression", subject="s4 leg")
    case, values = result.loading, {step.symbol: step.value for step in result.loading.pressure}
    speed, kz = (1.2 * 125 / 0.0613) ** 0.5, 2.01 * (42 / 274) ** (2 / 9.5)
    assert [values[name] for name in ("V", "Kz", "qz")] == pytest.approx(
        [speed, kz, 0.613 * kz * 0.95 * speed**2 * 0.87]
    )
    assert (case.label, case.wind_factor) == ("1.2D+1.6W 225°", 1.6)
    # The shear and moment of an independent OpenSees model.
    assert 1.6 * sum(force.force_kn for force in case.forces) == pytest.approx(173.8, rel=0.002)
    assert (case.cuts[0].shear_kn, case.cuts[0].moment_knm) == pytest.approx((173.8, 3827), rel=0.005)
    assert [(entry.fact, round(entry.value)) for entry in result.effects] == [("compression_kn", 316)]
    assert result.steps[-2].value == pytest.approx(291.7, abs=0.2)


def test_the_guys_wind_closes_the_sum_of_all_reactions():
    audit = audit_structure(build_small_mast())
    case = checker.explain(audit, "guy-strength").loading
    assert {force.part for force in case.forces} == {"shaft", "equipment", "guys"}
    assert 1.6 * sum(force.force_kn for force in case.forces) == pytest.approx(audit.analysis.wind_shear_kn, rel=0.01)


def test_a_service_check_shows_the_service_wind():
    case = checker.explain(audit_sample("pole-30m"), "service-sway").loading
    assert (case.pressure[0].value, case.wind_factor) == (27, 1)
    assert sum(force.force_kn for force in case.forces) == pytest.approx(case.base_shear_kn, rel=1e-3)


def test_a_wind_pattern_lessens_the_loads_in_its_zone():
    data = build_small_lattice()
    data["structure"]["sections"][0] |= {"width_bottom_m": 3.6, "width_top_m": 1.2}
    solution = audit_structure(data).solution
    label = next(entry for entry in solution.strength.labels if " m[" in entry)
    case = build_case_working(solution, label)
    assert case.mean_pressure_factor == 0.6
    assert case.cuts[0].shear_kn == pytest.approx(case.base_shear_kn, rel=1e-4)
    assert case.cuts[0].shear_kn < 0.95 * 1.6 * sum(force.force_kn for force in case.forces)


@pytest.mark.parametrize(
    ("rule", "subject", "chosen"),
    [
        (None, None, ("member-compression", "S5 leg")),
        ("8.3.4.2", "S1", ("member-compression", "S1 leg")),
        (None, "S6 thanh chéo", ("bolt-shear", "S6 diagonal")),
        ("bolt-shear", "S2 leg splice", ("bolt-shear", "S2 leg splice")),
    ],
)
def test_which_check_is_explained(rule, subject, chosen):
    check = checker.explain(audit_sample("lattice-42m"), rule, subject=subject).check
    assert (check.rule, check.subject.en) == chosen


@pytest.mark.parametrize(
    ("rule", "subject", "hint"), [("member-compresion", None, "member-compression"), ("8.3.4.2", "S9 leg", "leg")]
)
def test_an_unknown_rule_or_subject_is_refused_with_the_nearest(rule, subject, hint):
    with pytest.raises(checker.InputError, match=f"Did you mean '.*{hint}'"):
        checker.explain(audit_sample("lattice-42m"), rule, subject=subject)


def test_a_case_with_no_wind_gives_its_base_forces_and_no_wind_table():
    data = build_small_lattice(speed=1) | {"analysis": {"earthquake": True}}
    data["site"] |= {"ground_acceleration_g": 0.5, "soil_class": "D"}
    data["structure"]["sections"][1]["height_m"] = 40  # class IV, up to 45 m, has no earthquake load
    data["structure"]["sections"][1]["panels"] = 20
    result = checker.explain(audit_structure(data), "member-compression", subject="S1 leg")
    assert "1.0E" in result.loading.label and result.loading.forces == () and result.loading.base_shear_kn > 0
    blocks = build_explanation_report(result, "en", result.audit.date).blocks
    assert any("has no wind" in block.text.en for block in blocks if isinstance(block, Paragraph))
