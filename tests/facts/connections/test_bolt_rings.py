"""Bolts that are missing from a ring."""

from checker.facts.connections.bolt_rings import build_bolt_facts
from checker.tower.models.defects import Defect


def test_last_bolt_place_is_the_highest_listed_position():
    defect = Defect(section="S1", role="pole", missing_bolts=2, bolt_places=(2, 9))
    facts = build_bolt_facts(12, [defect], in_ring=True)
    assert (facts["last_bolt_place"], facts["bolts"]) == (9, 10)
