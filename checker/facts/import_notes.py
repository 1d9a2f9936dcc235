"""The `import_note` table: what a conversion approximated or omitted."""

from checker.engine.tables import Row, Subject, Table, define_facts, define_flag
from checker.facts.table_spec import TableSpec
from checker.text import Text
from checker.tower.models.tower import Tower

FACTS = define_facts(
    define_flag("unconfirmed", "It could favour the tower, and nobody has checked it yet."),
    define_flag("base_level_subtracted", "It is the note by which version 0.2 took MStower's RLBAS off every level."),
)


def build_import_note_table(tower: Tower) -> Table:
    rows = []
    for note in tower.import_notes:
        facts = {"unconfirmed": note.unconfirmed, "base_level_subtracted": note.reports_subtracted_base_level}
        rows.append(Row(Subject(Text.same(note.name), f"import_notes[{note.name}]", note=note.note), facts))
    return Table.from_rows(FACTS, rows)


TABLES = [
    TableSpec(
        "import_note",
        "Each note of a conversion.",
        FACTS,
        lambda facts, rule: build_import_note_table(facts.analysis.tower),
    )
]
