"""The `sheltered` table: each item that is declared to be inside a shroud."""

import math

from checker.engine.tables import Fact, Row, Subject, Table, define_facts, define_flag
from checker.facts.table_spec import TableSpec
from checker.loads.shrouds import compute_fill_ratio, compute_protrusion_m, find_shroud
from checker.text import Text
from checker.tower.models.tower import Tower

FACTS = define_facts(
    define_flag("has_outline", "It is a panel, a cylinder or a dish, whose sizes say where it ends."),
    Fact("protrusion_m", "e", "How far it reaches out of the shroud, sideways or at an end; negative inside."),
    Fact("shroud_fill", "Vi/V", "The volume of all the panels and cylinders in that shroud, over its own."),
)


def build_sheltered_table(tower: Tower) -> Table:
    rows = []
    for item in tower.equipment:
        if item.sheltered_by and (shroud := find_shroud(item, tower)):
            protrusion = compute_protrusion_m(item, shroud, tower)
            facts = {
                "has_outline": math.isfinite(protrusion),
                "protrusion_m": protrusion if math.isfinite(protrusion) else None,
            }
            facts["shroud_fill"] = compute_fill_ratio(shroud, tower)
            rows.append(Row(Subject(Text.same(item.name), f"equipment[{item.name}]"), facts))
    return Table.from_rows(FACTS, rows)


TABLES = [
    TableSpec(
        "sheltered",
        "Each item that is said to stand in a shroud.",
        FACTS,
        lambda facts, rule: build_sheltered_table(facts.analysis.tower),
    )
]
