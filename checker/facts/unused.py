"""The `unused` table: each input value that has no effect on this tower's audit."""

from checker.engine.tables import Row, Subject, Table, define_facts, define_flag
from checker.facts.table_spec import TableSpec
from checker.tower.labels import get_label
from checker.tower.models.tower import Tower
from checker.tower.usage import list_unused_paths

FACTS = define_facts(define_flag("used", "The value reaches a load, a stiffness or a check."))


def build_unused_table(tower: Tower) -> Table:
    return Table.from_rows(
        FACTS, [Row(Subject(get_label(path), path), {"used": False}) for path in list_unused_paths(tower)]
    )


TABLES = [
    TableSpec(
        "unused",
        "Each value that was given and that the audit cannot use where it stands.",
        FACTS,
        lambda facts, rule: build_unused_table(facts.analysis.tower),
    )
]
