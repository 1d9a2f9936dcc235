"""The `unsettled` table: placeholder values that were never replaced, and ambiguous entries."""

import re

from checker.engine.tables import Row, Subject, Table, define_facts, define_flag
from checker.facts.table_spec import TableSpec
from checker.tower.labels import get_label
from checker.tower.models.tower import Tower

FACTS = define_facts(
    define_flag("is_example", "The value still has the mark that `towercheck new` gave it."),
    define_flag("is_ambiguous", "The file could mean something else here, which might be worse for the tower."),
)


def build_unconfirmed_table(tower: Tower) -> Table:
    rows = []
    for is_example, paths in ((True, tower.examples), (False, tower.ambiguities)):
        for path in paths:
            subject = Subject(get_label(_strip_row_path(path) if is_example else path), path)
            rows.append(Row(subject, {"is_example": is_example, "is_ambiguous": not is_example}))
    return Table.from_rows(FACTS, rows)


def _strip_row_path(path: str) -> str:
    """Return `path` up to its first row selector, so that a new form's many placeholders are named by their table."""
    return re.sub(r"\[.*", "", path, flags=re.DOTALL)


TABLES = [
    TableSpec(
        "unsettled",
        "Each example value that was left, and each entry of a workbook that could be read in two ways.",
        FACTS,
        lambda facts, rule: build_unconfirmed_table(facts.analysis.tower),
    )
]
