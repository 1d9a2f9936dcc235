"""Finds the cells of a key in a user's workbook, adding the sheet, column or row if it is missing."""

import re
from collections.abc import Iterator
from typing import Any

from openpyxl.styles import Alignment, Font, PatternFill

from checker.inventory.locations import ROW_PATTERN, locate_key
from checker.inventory.reading.document import LocatedMap, SourceLocation, format_row_key
from checker.inventory.reading.headings import Column, join_key
from checker.inventory.workbook.layout import FORM_HEADINGS, GROUP, ITEM, PARENT, VALUE, SheetTable, get_layout
from checker.inventory.writing.short_forms import load_short_form
from checker.text import Language
from checker.tower import labels
from checker.tower.fields import get_inventory_spec
from checker.tower.models.tower import Heading, Tower
from checker.tower.normalization import format_value, normalize_name

Cell = Any  # openpyxl's

_PATH_SEGMENT = re.compile(r"([^.\[]+)(?:\[(.*?)\](?=\.|$))?", re.DOTALL)
_NEW_COLUMN_WIDTH = 18
# For a key that names a whole row of these tables: the identifying columns, and the column to fill.
_ROW_REQUESTS = {"survey.answers": (("question",), "answer"), "survey.guy_tensions": (("guy", "anchor"), "tension_kn")}


def write_text(cell: Cell, text: str) -> Cell:
    cell.value, cell.data_type = text, "s"  # never a formula
    return cell


class CellLocator:
    """`data` is the workbook as it was read, with the source locations of its values."""

    def __init__(self, book: Any, data: LocatedMap, tower: Tower, lang: Language) -> None:
        self._book, self._data, self._tower, self._lang = book, data, tower, lang
        self._layout, self._form_keys = get_layout(get_inventory_spec()), load_short_form(tower.structure.type)
        self._headings = {key: item for key, item in tower.source.headings.items() if item.file == data.location.file}

    def find_cells(self, path: str) -> list[Cell]:
        key = ROW_PATTERN.sub("", path)
        tables = [
            s for s in self._layout.sheets if isinstance(s, SheetTable) and _is_within(key, join_key(s.full_path))
        ]
        row, value_cell = self._resolve_path(path)
        if value_cell:
            return [value_cell]
        if not tables:
            return [
                self._ensure_form_cell(column) for column in self._select_columns(self._layout.values.columns, "", key)
            ]
        table = tables[-1]
        table_key, names = join_key(table.full_path), ROW_PATTERN.findall(path)
        if key == table_key and names and key in _ROW_REQUESTS:
            return list(self._iter_requested(table, names[0]))
        columns = self._select_columns(table.headings.columns, f"{table_key}.", key)
        if key == table_key:
            row_cell = self._get_source_cell(row.location) if names and row is not None else None
            if row_cell:
                return [row_cell]
            return [self._get_cell(table, column, self._find_free_row(table)) for column in columns]
        rows = [row] if names and row is not None else [] if names else self._list_rows(table)
        return [
            self._get_cell(table, column, number)
            for column in columns
            for number in [self._find_row_number(table, column, item) for item in rows]
            or [self._find_named_row(table, column, names[-1]) if names else self._find_free_row(table)]
        ]

    def _resolve_path(self, path: str) -> tuple[LocatedMap | None, Cell | None]:
        """Return the last row that `path` names, and the cell of its value if it has one."""
        node: Any = self._data
        row, location = None, None
        for key, name in _PATH_SEGMENT.findall(path):
            node, location = (node.get(key), node.locations.get(key)) if isinstance(node, LocatedMap) else (None, None)
            if name:
                indexed = enumerate(node if isinstance(node, list) else ())
                node = row = next(
                    (item for index, item in indexed if format_row_key("", item, index) == f"[{name}]"), None
                )
        is_value = node is not None and not isinstance(node, LocatedMap | list)
        return row, self._get_source_cell(location) if is_value and location else None

    def _get_source_cell(self, location: SourceLocation) -> Cell | None:
        sheet, _, reference = location.cell.rpartition("!")
        return self._book[sheet][reference] if sheet in self._book else None

    def _select_columns(self, columns: list[Column], prefix: str, key: str) -> list[Column]:
        """Return the column of `key`; for a record or a table, its short-form and required columns."""
        within = [c for c in columns if _is_within(prefix + join_key(c), key) and c[0].owners != PARENT.owners]
        exact = [column for column in within if prefix + join_key(column) == key]
        in_form = [column for column in within if prefix + join_key(column) in self._form_keys]
        depth = key.removeprefix(prefix).count(".") + 1 if f"{key}." != prefix else 0
        required = [column for column in within if all(spec.required for spec in column[depth:])]
        return exact or [c for c in within if c in in_form or c in required] or within[:1]

    def _list_rows(self, table: SheetTable) -> list[LocatedMap]:
        node: list[Any] = [self._data]
        for spec in table.full_path:
            inner = (item.get(spec.key) for item in node if isinstance(item, LocatedMap))
            node = [row for item in inner for row in (item if isinstance(item, list) else [item])]
        rows = [row for row in node if isinstance(row, LocatedMap)]
        return rows or self._list_unread_rows(table)

    def _list_unread_rows(self, table: SheetTable) -> list[LocatedMap]:
        """Return the rows that hold only names, such as guys that are yet to be measured."""
        if (start := self._headings.get(join_key(table.full_path))) is None:
            return []
        sheet = self._book[start.sheet]
        numbers = (row[0].row for row in sheet.iter_rows(min_row=start.row + 2) if any(c.value for c in row))
        return [LocatedMap(SourceLocation(cell=f"{start.sheet}!A{number}")) for number in numbers]

    def _find_row_number(self, table: SheetTable, column: Column, row: LocatedMap) -> int:
        first = self._get_source_cell(row.location)
        if first and first.parent.title == self._ensure_heading(table, column).sheet:
            return int(first.row)
        return self._find_named_row(table, column, format_value(row.get("name", "")))

    def _find_named_row(self, table: SheetTable, column: Column, name: str) -> int:
        """Find or add the row `name` on a continuation sheet, or for a row that only the standard design has."""
        heading = self._ensure_heading(table, column)
        if "name" not in table.spec.children:
            return self._find_free_row(table)
        sheet = self._book[heading.sheet]
        titles = sheet[heading.row + 1]
        name_cell = next(
            (c for c in titles if (m := table.headings.match(c.value)) and join_key(m.column) == "name"), None
        )
        offset = (
            name_cell.column - 1 if name_cell else self._ensure_heading(table, (table.spec.children["name"],)).column
        )
        return self._ensure_row(sheet, heading.row, {offset: name})

    def _iter_requested(self, table: SheetTable, names: str) -> Iterator[Cell]:
        id_keys, value_key = _ROW_REQUESTS[join_key(table.full_path)]
        row_ids: list[tuple[str, ...]] = [(names,)]
        if len(id_keys) > 1:  # a level, then its guys
            level = max((item.name for item in self._tower.guys if names.startswith(item.name)), key=len, default="")
            row_ids = [(level, guy) for guy in names.removeprefix(level).split()]
        headings = [self._ensure_heading(table, (table.spec.children[key],)) for key in id_keys]
        for row_id in row_ids:
            expected = {heading.column: part for heading, part in zip(headings, row_id, strict=True)}
            number = self._ensure_row(self._book[headings[0].sheet], headings[0].row, expected)
            yield self._get_cell(table, (table.spec.children[value_key],), number)

    def _ensure_row(self, sheet: Any, heading_row: int, expected: dict[int, str]) -> int:
        last = _find_last_row(sheet)
        for number in range(heading_row + 2, last + 1):
            if all(
                normalize_name(format_value(sheet.cell(number, c + 1).value)) == normalize_name(name)
                for c, name in expected.items()
            ):
                return number
        for column, name in expected.items():
            write_text(sheet.cell(last + 1, column + 1), name)
        return last + 1

    def _find_free_row(self, table: SheetTable) -> int:
        return _find_last_row(self._book[self._ensure_sheet(table).sheet]) + 1

    def _get_cell(self, table: SheetTable, column: Column, number: int) -> Cell:
        heading = self._ensure_heading(table, column)
        return self._book[heading.sheet].cell(number, heading.column + 1)

    def _ensure_sheet(self, table: SheetTable) -> Heading:
        key = join_key(table.full_path)
        if key not in self._headings:
            name = table.name(self._lang)
            sheet = self._book[name] if name in self._book else self._book.create_sheet(name)
            self._headings[key] = Heading("", sheet.title, "", key, 0, 0)
            columns = self._select_columns(table.headings.columns, f"{key}.", key)
            for column in [*columns, (PARENT,)] if table.parent else columns:
                self._ensure_heading(table, column)
        return self._headings[key]

    def _ensure_heading(self, table: SheetTable, column: Column) -> Heading:
        start = self._ensure_sheet(table)
        key = f"{start.table}.{join_key(column)}"
        if key not in self._headings:
            nearest = locate_key(self._tower, key)
            sibling = next((h for h in self._headings.values() if nearest and h.sheet == nearest.sheet.en), start)
            sheet = self._book[sibling.sheet]
            offset = max(
                (cell.column for row in sheet.iter_rows() for cell in row if cell.value is not None), default=0
            )
            cell = _write_heading(sheet.cell(sibling.row + 1, offset + 1), table.headings.get_label(column)(self._lang))
            sheet.column_dimensions[cell.column_letter].width = _NEW_COLUMN_WIDTH
            self._headings[key] = sibling._replace(column=offset)
        return self._headings[key]

    def _ensure_form_cell(self, column: Column) -> Cell:
        key = join_key(column)
        if key not in self._headings:
            item, value = (self._ensure_form_heading(spec.key) for spec in (ITEM, VALUE))
            sheet = self._book[item.sheet]
            number = _find_last_row(sheet) + 1
            write_text(sheet.cell(number, item.column + 1), self._layout.values.get_label(column)(self._lang))
            self._headings[key] = value._replace(row=number - 1)
        heading = self._headings[key]
        return self._book[heading.sheet].cell(heading.row + 1, heading.column + 1)

    def _ensure_form_heading(self, key: str) -> Heading:
        if f"#{key}" not in self._headings:
            sheet = self._book.create_sheet(self._layout.sheets[0].name(self._lang))
            for offset, (spec,) in enumerate(heading for heading in FORM_HEADINGS if heading != (GROUP,)):
                _write_heading(sheet.cell(1, offset + 1), labels.get_name(spec)(self._lang))
                self._headings[f"#{spec.key}"] = Heading("", sheet.title, "", "", 0, offset)
        return self._headings[f"#{key}"]


def _is_within(key: str, record: str) -> bool:
    return f"{key}.".startswith(f"{record}.")


def _find_last_row(sheet: Any) -> int:
    filled = max((cell.row for row in sheet.iter_rows() for cell in row if cell.value is not None), default=1)
    return int(max([filled, *(merged.max_row for merged in sheet.merged_cells.ranges if merged.min_row <= filled)]))


def _write_heading(cell: Cell, text: str) -> Cell:
    cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E4EAF0")
    cell.alignment = Alignment(wrap_text=True, vertical="center")
    return write_text(cell, text)
