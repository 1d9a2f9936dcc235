"""The inventory path of a member's subject."""

from checker.facts.structure.cross_section import build_member_subject
from checker.inventory import validated
from tests.facts.statics import make_lattice, make_pole


def test_a_pole_subject_has_the_path_of_its_section():
    assert build_member_subject(validated(make_pole()), 0, "pole").path == "structure.sections[S1]"
    assert build_member_subject(validated(make_lattice()), 0, "redundant").path == "structure.sections[S1].redundants"
