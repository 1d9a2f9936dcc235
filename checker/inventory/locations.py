"""Describe where a key is entered: for a workbook, by the user's own sheet name and heading."""

import re
from typing import NamedTuple

from checker.text import Text
from checker.tower import labels
from checker.tower.fields import FieldSpec, get_inventory_spec, resolve_fields
from checker.tower.models.tower import Tower
lazy from checker.inventory.workbook.layout import get_layout

ROW_PATTERN = re.compile(r"\[(.*?)\](?=\.|$)", re.DOTALL)

_SHEET = Text("Trang '{name}'", "Sheet '{name}'")
_ROWS = Text("dòng {rows}", "row {rows}")


class SheetLocation(NamedTuple):
    sheet: Text
    heading: Text | None  # None for a whole table

    @property
    def sheet_label(self) -> Text:
        return _SHEET.format(name=self.sheet)


def is_from_workbook(tower: Tower) -> bool:
    source = tower.source
    return bool(source.headings) and all(file.suffix.lower() in (".xlsx", ".xlsm") for file in source.files[:1])


def locate_key(tower: Tower, path: str) -> SheetLocation | None:
    """Return the sheet and heading of `path`; None unless `tower` is a workbook. Absent keys follow `new --full`."""
    if not is_from_workbook(tower):
        return None
    key = ROW_PATTERN.sub("", path)
    fields = resolve_fields(get_inventory_spec(), key.split("."))
    if not fields:
        return None
    depth = max((index for index, field in enumerate(fields, 1) if field.is_table), default=0)
    table, headings = ".".join(field.key for field in fields[:depth]), tower.source.headings
    heading = labels.join_headings(fields[depth:]) if fields[depth:] else None
    if key in headings and key != table:
        return SheetLocation(Text.same(headings[key].sheet), Text.same(headings[key].text))
    # A record or an absent column uses the sheet of the key with the longest common prefix.
    for length in range(len(fields), max(depth - 1, 0), -1):
        prefix = ".".join(field.key for field in fields[:length])
        candidates = (
            cell for other, cell in headings.items() if f"{other}.".startswith(f"{prefix}.") and cell.table == table
        )
        if sibling := next(candidates, None):
            return SheetLocation(Text.same(sibling.sheet), heading)
    form_sheet = next((cell.sheet for cell in headings.values() if not cell.table), None)
    return SheetLocation(
        Text.same(form_sheet) if form_sheet and not table else _get_default_sheet(fields[:depth]), heading
    )


def describe_key(tower: Tower, path: str) -> Text:
    """Return the sheet, heading and row of `path` if `tower` is from a workbook, else the key's label."""
    location = locate_key(tower, path)
    if location is None:
        return labels.get_label(path)
    rows = [_ROWS.format(rows=" / ".join(names))] if (names := ROW_PATTERN.findall(path)) else []
    return Text.join([location.sheet_label, *filter(None, [location.heading]), *rows])


def _get_default_sheet(table: list[FieldSpec]) -> Text:
    layout = get_layout(get_inventory_spec())
    return (layout.find_sheet(".".join(field.key for field in table)) or layout.sheets[0]).name
