"""Saves inventory data into the user's own workbook by changing only the cells that differ."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from checker.errors import InputError
from checker.inventory.loading import to_plain_data
from checker.inventory.placeholders import mark_placeholders
from checker.inventory.reading.cleaning import clean_mapping
from checker.inventory.reading.document import Diagnostics, LocatedMap, SourceLocation
from checker.inventory.reading.grid import Grid
from checker.inventory.reading.headings import Column, join_key
from checker.inventory.reading.row_patterns import strip_numbering
from checker.inventory.workbook.archive import ARCHIVE_ERRORS
from checker.inventory.workbook.cell_editor import CellEditor
from checker.inventory.workbook.layout import ITEM, VALUE, SheetTable, get_layout, is_continuation
from checker.inventory.workbook.reader import read_workbook
from checker.inventory.workbook.records import Record, Values, encode_value, flatten_values, iter_records
from checker.inventory.workbook.sheet_index import SheetIndex, index_sheets
from checker.inventory.workbook.table_editor import TableEditor, get_scale
from checker.inventory.workbook.worksheet_xml import Element
from checker.text import Language, Text
from checker.tower.fields import get_inventory_spec
from checker.tower.normalization import format_value, normalize_name

Data = Mapping[str, Any]

# An edit can change how other cells are read, as under a ditto mark. The next pass restores their values.
_MAX_PASSES = 4


def patch_workbook(
    content: bytes, file: str, data: Data, lang: Language, questions: Mapping[str, Text]
) -> tuple[bytes, tuple[Text, ...]] | None:
    """Return `content` patched to hold `data`, and what the patch drops; None if it does not read back as `data`."""
    try:
        editor = CellEditor(content)
        for _ in range(_MAX_PASSES + 1):
            patch = _PatchPass(editor, content, file, mark_placeholders(data, lang), lang, questions)
            if patch.is_complete():
                return content, tuple(dict.fromkeys(editor.dropped))
            editor.freeze_dependents(patch.apply())
            content = editor.archive.serialize()
    except (InputError, *ARCHIVE_ERRORS):
        pass
    return None


class _PatchPass:
    """One comparison of the workbook, as it is read, with the intended data."""

    def __init__(
        self, editor: CellEditor, content: bytes, file: str, data: Data, lang: Language, questions: Mapping[str, Text]
    ) -> None:
        self._editor, self._content, self._file, self._lang, self._questions = editor, content, file, lang, questions
        self._root, self._log = get_inventory_spec(), Diagnostics()
        self._layout = get_layout(self._root)
        self._raw = read_workbook(content, file, self._root, self._log)
        self._located = clean_mapping(self._raw, self._root, self._log)
        self._old, self._new = mark_placeholders(to_plain_data(self._located), lang), dict(data)
        # An ambiguity that the cells still raise is not stored, so that correcting them clears it.
        listed, value_log = self._new.pop("ambiguities", []), Diagnostics()
        implicit = set(self._log.ambiguities).difference(self._old.get("ambiguities", ()))
        if explicit := [key for key in listed if key not in implicit]:
            self._new["ambiguities"] = explicit
        clean_mapping(data, self._root, value_log)  # a value may be doubted in any format
        self._extra_doubts = set(self._log.ambiguities).difference(listed, value_log.ambiguities)

    def is_complete(self) -> bool:
        return not self._log.problems and not self._extra_doubts and _is_equal(self._old, self._new)

    def apply(self) -> set[Element]:
        """Write the differences, and return the input cells of the sheets that have formulas."""
        indices = list(index_sheets(self._content, self._file))
        input_cells = set(_iter_input_cells(self._raw))
        formula_cells = {
            cell
            for sheet in self._editor.archive.list_sheets_with_formulas()
            for cell in sheet.list_cells()
            if f"{sheet.name}!{cell.get('r')}" in input_cells
        }
        self._editor.reset_number_formats(
            {warning.cell for warning in self._log.warnings if warning.key in self._extra_doubts}
        )
        self._patch_forms(indices)
        for table in (sheet for sheet in self._layout.sheets if isinstance(sheet, SheetTable)):
            old = list(iter_records(table, self._old, self._located, self._lang))
            new = [record.values for record in iter_records(table, self._new, None, self._lang)]
            if [record.values for record in old] != new:
                self._patch_table(table, [index for index in indices if index.kind is table], old, new)
        return formula_cells

    def _patch_table(self, table: SheetTable, indices: list[SheetIndex], old: list[Record], new: list[Values]) -> None:
        main = next((index for index in indices if not is_continuation(strip_numbering(index.name))), None)
        main = main or SheetIndex(table.name(self._lang), table, Grid({}, lambda *_: SourceLocation()), 0, {})
        for index in (index for index in indices if index is not main):
            name_column: Column = (table.identity,)
            columns = {match.column for match in index.matches.values()}
            moved = columns - {match.column for match in main.matches.values()}
            number = next(number for number, match in index.matches.items() if match.column == name_column)
            cells = {
                normalize_name(format_value(row.get(number, ""))): f"A{n + 1}" for n, row in index.grid.rows.items()
            }
            old_part = [
                Record(_select_columns(record.values, {name_column, *moved}), cell)
                for record in old
                if (cell := cells.get(normalize_name(format_value(record.values.get(name_column)))))
            ]
            new_part = [_select_columns(values, {name_column, *moved}) for values in new]
            listed = [record.values for record in old_part]
            new_part = [values for values in new_part if len(values) > 1 or values in listed]
            TableEditor(self._editor, index, table, self._lang, self._questions).apply(old_part, new_part)
            old = [Record(_select_columns(values, values.keys() - moved), cell) for values, cell in old]
            new = [_select_columns(values, values.keys() - moved) for values in new]
        TableEditor(self._editor, main, table, self._lang, self._questions).apply(old, new)

    def _patch_forms(self, indices: list[SheetIndex]) -> None:
        old, new = flatten_values(self._old, self._root), flatten_values(self._new, self._root)
        headings, grids = self._log.headings, {index.name: index.grid for index in indices}
        changed = [column for column in old | new if old.get(column) != new.get(column)]
        for column in (column for column in changed if join_key(column) in headings):
            heading = headings[join_key(column)]
            match = self._layout.values.match(heading.text)
            format_unit = grids[heading.sheet].units.get((heading.row, heading.column))
            scale = get_scale(column[-1], format_unit, match and match.unit)
            value = encode_value(new.get(column), column[-1], self._lang, scale)
            self._editor.write(
                self._editor.archive.get_sheet(heading.sheet), heading.row + 1, heading.column + 1, value
            )
        for offset, column in enumerate(column for column in changed if join_key(column) not in headings):
            item, value_heading = headings[f"#{ITEM.key}"], headings[f"#{VALUE.key}"]
            sheet = self._editor.archive.get_sheet(item.sheet)
            last = 1 + offset + max(heading.row for heading in headings.values() if heading.sheet == item.sheet)
            self._editor.add_row(sheet, last + 1, sheet.get_row(last))
            self._editor.write(sheet, last + 1, item.column + 1, self._layout.values.get_label(column)(self._lang))
            self._editor.write(
                sheet, last + 1, value_heading.column + 1, encode_value(new[column], column[-1], self._lang)
            )


def _iter_input_cells(data: Any) -> Iterator[str]:
    """Yield the addresses of the cells that the reader takes values from, blank ones included."""
    if isinstance(data, LocatedMap):
        yield from (location.cell for location in data.locations.values())
    for child in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _iter_input_cells(child)


def _select_columns(values: Values, columns: set[Column]) -> Values:
    return {column: value for column, value in values.items() if column in columns}


def _is_equal(first: Any, second: Any) -> bool:
    """Compare nested data, allowing numbers to differ by the rounding of a unit conversion."""
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(_is_equal(value, second[key]) for key, value in first.items())
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_is_equal, first, second, strict=False))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-13)
    return bool(first == second)
