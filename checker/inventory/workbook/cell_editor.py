"""Writes cells into an archive, and records the formulas, merges and formats that this destroys."""

import copy
import datetime
from collections.abc import Container

from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import to_excel

from checker.inventory.reading.formatted_numbers import has_three_decimals
from checker.inventory.workbook.archive import Archive
from checker.inventory.workbook.cell_writer import escape_cell_text
from checker.inventory.workbook.formulas import iter_precedents, parse_area
from checker.inventory.workbook.style_xml import GENERAL, get_number_format, set_number_format
from checker.inventory.workbook.user_content import FORMULA
from checker.inventory.workbook.worksheet_xml import CellValue, Element, Worksheet, get_position, has_content, set_value
from checker.text import Text
from checker.tower.normalization import format_value

_MERGE = Text("việc gộp các ô {cells}", "the merging of the cells {cells}")
_FORMAT = Text("định dạng số {code} của ô {cell}", "the number format {code} of {cell}")


class CellEditor:
    """Rows and columns are 1-based."""

    def __init__(self, content: bytes) -> None:
        self.archive = Archive(content)
        self.dropped: list[Text] = []
        self._written: dict[Element, tuple[Worksheet, object]] = {}

    def write(self, sheet: Worksheet, row: int, column: int, value: CellValue | datetime.date) -> Element:
        """Set a cell to `value`. A repeated write means that it did not read back, so its number format is reset."""
        self._split_merge(sheet, row, column)
        cell = sheet.get_cell(row, column)
        if value is None and not has_content(cell):
            return cell
        if self._written.get(cell) == (sheet, value):
            self._reset_number_format(cell)
        self._written[cell] = sheet, value
        for source in (cell, *sheet.array_cells):
            if cell in sheet.list_result_cells(source):
                self._drop_formula(sheet, source)
        if isinstance(value, datetime.date):
            value = to_excel(value) if is_date_format(get_number_format(self.archive, cell)) else value.isoformat()
        set_value(cell, escape_cell_text(value) if isinstance(value, str) else value)
        return cell

    def add_row(self, sheet: Worksheet, number: int, template: Element | None) -> Element:
        """Return row `number` of `sheet` if it is blank, else insert one there; copy the styles of `template`."""
        is_merged = any(number in area.rows for _, area in sheet.list_merges())
        is_reserved = any(cell in self._written for cell in sheet.list_cells(number))
        parts = self.archive.list_related_parts(sheet.part, "comments")
        comments = (comment.get("ref") for part in parts for comment in part.iter("{*}comment"))
        has_comment = any(number in parse_area(sheet.name, reference).rows for reference in comments)
        if is_merged or is_reserved or has_comment or any(map(has_content, sheet.list_cells(number))):
            self.archive.insert_row(sheet, number)
        row = sheet.get_row(number)
        if template is not None and not len(row):
            row.attrib.update({key: value for key, value in template.items() if key in ("ht", "customHeight")})
            for cell in template.iterfind("{*}c[@s]"):
                sheet.get_cell(number, get_position(cell)[1]).set("s", cell.get("s"))
        return row

    def freeze_dependents(self, input_cells: Container[Element]) -> None:
        """Replace each formula in `input_cells` that depends on a written cell by its stored result."""
        names = {item.get("name").casefold(): item.text or "" for item in self.archive.workbook.iter("{*}definedName")}
        pending = {
            cell: (sheet, list(iter_precedents(formula.text or "", sheet.name, names)))
            for sheet in self.archive.list_sheets_with_formulas()
            for cell in sheet.list_cells()
            if (formula := cell.find("{*}f")) is not None
        }
        if pending:
            self.archive.request_recalculation()
        changed = [(sheet.name, *get_position(cell)) for cell, (sheet, _) in self._written.items()]
        while changed:
            position = changed.pop()
            for cell, (sheet, precedents) in list(pending.items()):
                if any(area.contains(*position) for area in precedents):
                    del pending[cell]
                    results = sheet.list_result_cells(cell)
                    if any(result in input_cells for result in results):
                        self._drop_formula(sheet, cell)
                    else:
                        changed += [(sheet.name, *get_position(result)) for result in results]

    def reset_number_formats(self, references: Container[str]) -> None:
        """Reset the format of each written number whose address, such as Sheet!A2, is in `references`."""
        for cell, (sheet, value) in self._written.items():
            if isinstance(value, float) and f"{sheet.name}!{cell.get('r')}" in references:
                self._reset_number_format(cell)

    def _reset_number_format(self, cell: Element) -> None:
        sheet, value = self._written[cell]
        code = "0.0000" if isinstance(value, float) and has_three_decimals(value) else GENERAL  # not thousands
        if (old_code := get_number_format(self.archive, cell)) not in (GENERAL, code):
            self.dropped.append(_FORMAT.format(code=format_value(old_code), cell=f"{sheet.name}!{cell.get('r')}"))
        if old_code != code:
            set_number_format(self.archive, cell, code)

    def _drop_formula(self, sheet: Worksheet, cell: Element) -> None:
        """Remove the formula of `cell`, keeping its stored results as constants."""
        formula, results = cell.find("{*}f"), sheet.list_result_cells(cell)
        self.dropped.append(FORMULA.format(cell=f"{sheet.name}!{cell.get('r')}", text=format_value(f"={formula.text}")))
        cell.remove(formula)
        cell.attrib.pop("cm", None)
        for result in (result for result in results if result.get("t") == "str"):
            set_value(result, result.findtext("{*}v") or None)
        self.archive.request_recalculation()

    def _split_merge(self, sheet: Worksheet, row: int, column: int) -> None:
        """Each row of the merged range keeps the value. A merge within one row stays if its first cell is written."""
        for merge, area in sheet.list_merges():
            if area.contains(sheet.name, row, column) and (len(area.rows) > 1 or column != area.columns[0]):
                self.dropped.append(_MERGE.format(cells=f"{sheet.name}!{merge.get('ref')}"))
                sheet.remove_merge(merge)
                first = sheet.get_cell(area.rows[0], area.columns[0])
                for cell in (sheet.get_cell(number, area.columns[0]) for number in area.rows[1:]):
                    cell.attrib.update({key: value for key, value in first.items() if key != "r"})
                    cell[:] = [copy.deepcopy(child) for child in first if not child.tag.endswith("}f")]
