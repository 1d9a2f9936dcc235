"""The `rupture` table: each guy that Annex D breaks. It is empty unless the inventory asks for the check."""

import math

from checker.analysis.run import Analysis
from checker.analysis.rupture import Rupture
from checker.engine.tables import Fact, Row, Table, define_facts, define_flag
from checker.facts.structure.guys import build_level_subject, format_guy_location
from checker.facts.table_spec import TableSpec
from checker.text import Text

FACTS = define_facts(
    Fact("dynamic_force_kn", "Fdyn", "The equivalent static force; unknown if the mast falls before it is reached.",
         label=Text("Lực tĩnh tương đương khi đứt dây", "Equivalent static force of a guy's rupture")),
    Fact("carried_percent", "λ", "Share of the rupture's load that the mast carried; unknown if it was not solved.",
         label=Text("Phần tải trọng mà tháp chịu được khi còn ổn định", "Share of the load carried while stable")),
    Fact("guy_levels", "n", "How many levels of guys the mast has.",
         label=Text("Số tầng dây co", "Number of guy levels")),
    define_flag("base_fixed", "The mast's base takes moment."),
)  # fmt: skip


def build_rupture_table(analysis: Analysis) -> Table:
    tower = analysis.tower
    rows = [
        Row(
            build_level_subject(tower.guys[rupture.level]),
            {
                "dynamic_force_kn": rupture.force / 1000,
                "carried_percent": _compute_carried_percent(rupture),
                "guy_levels": len(tower.guys),
                "base_fixed": tower.structure.base == "fixed",
            },
            format_guy_location(rupture.anchor),
        )
        for rupture in analysis.ruptures
    ]
    return Table.from_rows(FACTS, rows)


def _compute_carried_percent(rupture: Rupture) -> float | None:
    if rupture.failure:
        return 100 * rupture.failure.load_fraction if rupture.failure.kind == "unstable" else None
    return None if math.isnan(rupture.force) else 100.0


TABLES = [
    TableSpec(
        "rupture",
        "Each guy that is taken to break, on request.",
        FACTS,
        lambda facts, rule: build_rupture_table(facts.analysis),
    )
]
