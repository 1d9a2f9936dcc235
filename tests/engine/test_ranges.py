"""A pass holds at both bounds of a range, and a failure fails at both."""

import pytest

from checker.engine.examples import evaluate_example
from checker.engine.schema import Example
from checker.errors import InputError
from checker.pipeline.packs import load_pack

PACK = """
pack: {id: ranges, written_for: "3"}
parameters:
  reserve: {value: 1, favourable: 2}
rules:
  - {id: upper, clause: A, title: t, for_each: guy, require: tension_kn <= 100 * reserve}
  - {id: reversed, clause: A, title: t, for_each: guy, require: tension_kn * reserve <= 100}
  - {id: band, clause: A, title: t, for_each: guy, require: 120 <= tension_kn * reserve <= 150}
  - {id: conditional, clause: A, title: t, for_each: guy, when: reserve > 1.5, require: tension_kn <= 100}
"""


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    directory = tmp_path_factory.mktemp("pack")
    (directory / "pack.yaml").write_text(PACK)
    return load_pack(rules=directory)


def evaluate(pack, rule_id, **facts):
    outcome = evaluate_example(pack, pack.rules[rule_id], Example(given=facts, expect="pass"))
    return outcome.status, outcome.ratio, outcome.best_ratio


@pytest.mark.parametrize(
    ("rule_id", "tension_kn", "expected"),
    [
        ("upper", 100, ("pass", 1.0, 0.5)),
        ("upper", 150, ("missing", 1.5, 0.75)),
        ("upper", 200, ("missing", 2.0, 1.0)),
        ("upper", 220, ("fail", 2.2, 1.1)),
        ("upper", None, ("missing", None, None)),
        ("reversed", 40, ("pass", 0.8, 0.4)),
        ("reversed", 80, ("missing", 1.6, 0.8)),
        ("reversed", 110, ("fail", 2.2, 1.1)),
        ("band", 100, ("missing", 200 / 150, 1.0)),  # under the band at one bound, over it at the other
        ("band", 50, ("fail", 2.4, 1.2)),
        ("conditional", 150, ("missing", 1.5, 1.0)),
    ],
)
def test_status_and_ratios_follow_both_bounds(pack, rule_id, tension_kn, expected):
    assert evaluate(pack, rule_id, tension_kn=tension_kn) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("facts", "adverse_kn", "favourable_kn"),
    [
        ({"breaking_strength_kn": None}, 33, 200),
        ({"breaking_strength_kn": None, "strand_left": 0.5}, 16.5, 100),
        ({"breaking_strength_kn": 120, "guy_parts_uncertified": True}, 33, 200),
        ({"breaking_strength_kn": 210, "guy_parts_uncertified": True}, 33, 210),
    ],
)
def test_an_unknown_or_uncertified_strand_takes_its_range(pack, facts, adverse_kn, favourable_kn):
    """100 mm² at 330 and 2000 MPa; 11.5.2 allows 0.6 × 0.9 of that."""
    _, *ratios = evaluate(
        pack, "guy-strength", tension_kn=27, steel_area_mm2=100, fitting="clips", diameter_mm=12, **facts
    )
    assert ratios == pytest.approx([50 / adverse_kn, 50 / favourable_kn])


def test_a_bound_that_names_no_parameter_is_refused(tmp_path):
    (tmp_path / "pack.yaml").write_text("parameters: {reserve: {value: 1, favourable: absent}}")
    with pytest.raises(InputError) as refusal:
        load_pack(rules=tmp_path)
    assert "no parameter 'absent'" in refusal.value.problems[0].message.en
