"""The recorded facts against which an answer is cross-checked."""

import pytest

from tests.facts.statics import build_row, make_lattice

FEEDER = {"name": "Feeder", "to_m": 4, "diameter_mm": 16, "mass_kg_m": 0.25}


@pytest.mark.parametrize(("names", "listed"), [(["Feeder"], 0), (["Feeder", "Thang leo"], 1), ([], 0)])
def test_one_line_among_many_may_be_the_ladder(names, listed):
    survey = {"answers": [{"question": "equipment-listed", "answer": "yes"}]}
    data = make_lattice(linear=[FEEDER | {"name": name} for name in names], survey=survey)
    assert build_row(data, "testimony")["ladder_listed"] == listed


def test_the_greatest_loss_is_a_share_of_the_thickness():
    defect = {"section": "S1", "role": "leg", "thickness_loss_mm": 2}
    survey = {"answers": [{"question": "coating-sound", "answer": "yes"}], "defects": [defect]}
    assert build_row(make_lattice(survey=survey), "testimony")["greatest_loss_percent"] == pytest.approx(20)


@pytest.mark.parametrize(("question", "asked"), [("equipment-listed", 1), ("no-such-rule", 0)])
def test_an_answer_is_to_a_question_only_if_a_rule_asks_it(question, asked):
    assert (
        build_row(make_lattice(survey={"answers": [{"question": question, "answer": "yes"}]}), "testimony")["asked"]
        == asked
    )
