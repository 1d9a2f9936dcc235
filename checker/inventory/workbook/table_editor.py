"""Applies the differences between two versions of a table to the sheet that holds it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from openpyxl.utils import coordinate_to_tuple

from checker.inventory.reading.headings import Column, HeadingMatch
from checker.inventory.reading.row_patterns import is_numbering_row
from checker.inventory.row_matching import find_identity_key, match_rows
from checker.inventory.workbook.cell_editor import CellEditor
from checker.inventory.workbook.layout import HELP, PARENT, SheetTable
from checker.inventory.workbook.records import Record, Values, encode_value
from checker.inventory.workbook.sheet_index import SheetIndex
from checker.inventory.workbook.user_content import is_help_heading
from checker.inventory.workbook.worksheet_xml import Element, get_position, has_content
from checker.text import Language, Text
from checker.tower import labels
from checker.tower.fields import COMMENT_KEY, FieldSpec
from checker.tower.normalization import format_value, normalize_name


def get_scale(spec: FieldSpec, *units: str | None) -> float:
    """Return the size, in the unit of `spec`, of the first of `units` that measures the same quantity."""
    return next((factor for unit in units if unit and spec.unit and (factor := spec.unit.get_factor(unit))), 1)


class TableEditor:
    """Rows are held as XML elements, whose numbers follow insertions."""

    def __init__(
        self, editor: CellEditor, index: SheetIndex, table: SheetTable, lang: Language, questions: Mapping[str, Text]
    ) -> None:
        self._editor, self._index, self._table, self._lang, self._questions = editor, index, table, lang, questions
        self._sheet, self._heading_row = editor.archive.get_sheet(index.name), max(index.heading_row, 0) + 1
        self._columns = {match.column: number + 1 for number, match in index.matches.items()}
        self._rows = {self._sheet.get_row(n + 1): n for n in index.grid.rows if n > index.heading_row}
        key = find_identity_key(table.spec)
        self._identity = (table.spec.children[key],) if key else None

    def apply(self, old: Sequence[Record], new: Sequence[Values]) -> None:
        pairs = match_rows([record.values for record in old], new, self._identity)
        new_indices = {old_index: new_index for new_index, old_index in pairs.items()}
        by_row: dict[Element, list[int]] = defaultdict(list)
        for old_index, record in enumerate(old):
            by_row[self._sheet.get_row(coordinate_to_tuple(record.cell.rpartition("!")[2])[0])].append(old_index)
        placed: dict[int, Element] = {}
        for row, old_indices in by_row.items():
            retained = [new_indices[index] for index in old_indices if index in new_indices]
            originals = [old[index].values for index in old_indices]
            is_split = any(b != a + 1 and new[a].get((PARENT,)) == new[b].get((PARENT,)) for a, b in pairwise(retained))
            if [new[index] for index in retained] == originals and not is_split:
                placed |= dict.fromkeys(retained, row)
            elif retained:
                placed[retained[0]] = row
                self._update_row(row, originals, new[retained[0]])
            else:  # the user's own cells in the row stay
                self._write_row(row, dict.fromkeys(self._list_filled_columns(row)))
        unread = [row for row in self._rows if row not in by_row]
        for index in (index for index in range(len(new)) if index not in placed):
            placed[index] = self._add_row(index, new, placed, unread)

    def _update_row(self, row: Element, originals: Sequence[Values], values: Values) -> None:
        """Rewrite `row`, which may represent several `originals` (such as three sectors), to hold `values` alone."""
        columns = dict.fromkeys(column for item in (*originals, values) for column in item)
        changed = [column for column in columns if any(item.get(column) != values.get(column) for item in originals)]
        if len(originals) > 1:
            changed += [column for column in self._list_filled_columns(row) if column not in columns]
        self._write_row(row, {column: values.get(column) for column in changed})

    def _add_row(
        self, index: int, new: Sequence[Values], placed: Mapping[int, Element], unread: list[Element]
    ) -> Element:
        values = new[index]
        siblings = sorted(other for other in placed if new[other].get((PARENT,)) == values.get((PARENT,)))
        previous = next((placed[other] for other in reversed(siblings) if other < index), None)
        following = next((placed[other] for other in siblings if other > index), None)
        for row in unread:
            neighbours = [_get_number(item) for item in (previous, row, following) if item is not None]
            if neighbours == sorted(neighbours) and self._is_prepared_for(row, values):
                unread.remove(row)
                filled = self._list_filled_columns(row)
                self._write_row(row, {column: value for column, value in values.items() if column not in filled})
                return row
        if previous is None and following is None:
            previous = max(placed.values(), key=_get_number, default=None)
        if previous is not None:
            number = _get_number(previous) + 1
        elif following is not None:
            number = _get_number(following)
        else:
            number = self._heading_row + 1 + is_numbering_row(self._index.grid.rows.get(self._heading_row, {}))
        row = self._editor.add_row(self._sheet, number, following if previous is None else previous)
        self._write_row(row, values)
        if self._identity and self._identity[0].key == "question" and values.get(self._identity) in self._questions:
            question = self._questions[values[self._identity]](self._lang)
            self._editor.write(self._sheet, number, self._get_help_column(), question)
        return row

    def _is_prepared_for(self, row: Element, values: Values) -> bool:
        """Return whether `row` holds only names that match `values`, as for a guy that is yet to be measured."""
        cells = self._index.grid.rows[self._rows[row]]
        names = {column: cells[self._columns[column] - 1] for column in self._list_filled_columns(row)}
        return bool(names) and all(
            normalize_name(format_value(names[c])) == normalize_name(format_value(values.get(c))) for c in names
        )

    def _list_filled_columns(self, row: Element) -> list[Column]:
        cells = self._index.grid.rows.get(self._rows.get(row, -1), {})
        merges = [area for _, area in self._sheet.list_merges() if _get_number(row) in area.rows]
        merged = {area.columns[0] for area in merges}
        return [column for column, number in self._columns.items() if number - 1 in cells or number in merged]

    def _write_row(self, row: Element, values: Values) -> None:
        for column, value in values.items():
            if column not in self._columns:
                self._columns[column] = self._add_column(self._table.headings.get_label(column)(self._lang))
            number = self._columns[column]
            heading_unit = self._index.matches.get(number - 1, HeadingMatch(column)).unit
            scale = get_scale(
                column[-1], self._index.grid.units.get((self._rows.get(row, -1), number - 1)), heading_unit
            )
            self._editor.write(
                self._sheet, _get_number(row), number, encode_value(value, column[-1], self._lang, scale)
            )
            if value is not None:
                self._sheet.show_column(number)

    def _get_help_column(self) -> int:
        if (HELP,) not in self._columns:
            headings = self._index.grid.rows.get(self._index.heading_row, {})
            existing = next((number + 1 for number, text in headings.items() if is_help_heading(text)), None)
            self._columns[HELP,] = existing or self._add_column(f"{COMMENT_KEY} {labels.get_name(HELP)(self._lang)}")
        return self._columns[HELP,]

    def _add_column(self, heading: str) -> int:
        """Add `heading` to the right of every value and merged range, in the style of the last heading."""
        used = [get_position(cell)[1] for cell in self._sheet.list_cells() if has_content(cell)]
        number = 1 + max((*used, *(area.columns[-1] for _, area in self._sheet.list_merges())), default=0)
        styles = [cell.get("s") for cell in self._sheet.list_cells(self._heading_row) if has_content(cell)]
        cell = self._editor.write(self._sheet, self._heading_row, number, heading)
        if styles and styles[-1]:
            cell.set("s", styles[-1])
        self._sheet.show_column(number, is_new=True)
        return number


def _get_number(row: Element) -> int:
    return int(row.get("r"))
