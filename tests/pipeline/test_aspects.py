"""An aspect passes only if its checks do, and nothing that it rests on is in question."""

import pytest

from tests.facts.survey.helpers import audit_variant, build_mast, with_answer

CALCULATED = ("members", "connections", "guys", "foundations", "serviceability")


def list_unpassed(audit):
    return {aspect: verdict for aspect, verdict in audit.aspects.items() if verdict != "pass"}


def test_a_tower_that_passes_has_no_other_aspect_and_no_open_item():
    audit = audit_variant(build_mast())
    assert (audit.verdict, list_unpassed(audit), audit.open_items) == ("pass", {}, ())


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("design-records", {"records": "fail"}),
        ("steel-certified", {"records": "fail"}),
        ("soil-investigated", {"records": "fail", "foundations": "incomplete"}),
        ("guy-ends-sound", {"condition": "fail", "guys": "incomplete"}),
        ("grounding-bonded", {"facilities": "fail"}),
        ("equipment-listed", {"condition": "fail"} | dict.fromkeys(CALCULATED, "incomplete")),
    ],
)
def test_a_no_reaches_its_own_aspect_and_those_that_rest_on_it(question, expected):
    assert list_unpassed(audit_variant(with_answer(build_mast(), question, answer="no"))) == expected


def test_a_cracked_leg_leaves_the_members_unproved():
    section = build_mast()["structure"]["sections"][0]["name"]
    audit = audit_variant(build_mast(), {"survey.defects": [{"section": section, "role": "leg", "cracked": True}]})
    assert (audit.aspects["condition"], audit.aspects["members"]) == ("fail", "incomplete")
