"""Edits the XML of one worksheet. Rows and columns are 1-based."""

import copy
import re
from typing import Any

from lxml import etree
from openpyxl.formula.translate import Translator
from openpyxl.utils import coordinate_to_tuple, get_column_letter

from checker.inventory.workbook.formulas import Area, parse_area

Element = Any  # lxml's
CellValue = str | int | float | None

_NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_COLUMN_WIDTH = 18


def create_element(parent: Element, tag: str, attributes: dict[str, str] | None = None) -> Element:
    """Append a child `tag` to `parent`, in the namespace of `parent`."""
    return etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, tag), attributes)


def get_position(cell: Element) -> tuple[int, int]:
    row, column = coordinate_to_tuple(cell.get("r"))
    return row, column


def has_content(cell: Element) -> bool:
    return any(child.text or len(child) for child in cell)


def set_value(cell: Element, value: CellValue) -> None:
    """Set `cell` to `value`, keeping its style. A string is stored inline, and is never a formula."""
    cell[:] = []
    for attribute in ("t", "cm", "vm"):
        cell.attrib.pop(attribute, None)
    if isinstance(value, str):
        cell.set("t", "inlineStr")
        text = create_element(
            create_element(cell, "is"), "t", {"{http://www.w3.org/XML/1998/namespace}space": "preserve"}
        )
        text.text = _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", value)
    elif value is not None:
        create_element(cell, "v").text = repr(value).removesuffix(".0")


class Worksheet:
    def __init__(self, name: str, part: str, root: Element) -> None:
        self.name, self.part, self.root = name, part, root
        self._data = root.find("{*}sheetData")
        self._rows: dict[int, Element] = {}
        self.index_rows()
        self._expand_shared_formulas()
        self.array_cells = [formula.getparent() for formula in self._data.iter("{*}f") if formula.get("ref")]

    def index_rows(self) -> None:
        """Index the rows by number, and write the optional `r` attributes."""
        self._rows, number = {}, 0
        for row in self._data.iterfind("{*}row"):
            number, column = int(row.get("r", number + 1)), 0
            self._rows[number] = row
            row.set("r", str(number))
            for cell in row.iterfind("{*}c"):
                column = get_position(cell)[1] if cell.get("r") else column + 1
                cell.set("r", f"{get_column_letter(column)}{number}")

    def list_cells(self, row: int | None = None) -> list[Element]:
        parent = self._data if row is None else self._rows.get(row)
        return [] if parent is None else list(parent.iter("{*}c"))

    def get_row(self, number: int) -> Element:
        """Return row `number`, creating it if it is missing."""
        if number not in self._rows:
            row = create_element(self._data, "row", {"r": str(number)})
            self._data.insert(sum(other < number for other in self._rows), row)
            self._rows[number] = row
        return self._rows[number]

    def get_cell(self, number: int, column: int) -> Element:
        """Return the cell at row `number` and `column`, creating it in the style of its row or column if missing."""
        row = self.get_row(number)
        columns = [get_position(cell)[1] for cell in row.iterfind("{*}c")]
        if column in columns:
            return row[columns.index(column)]
        cell = create_element(row, "c", {"r": f"{get_column_letter(column)}{number}"})
        row.insert(sum(other < column for other in columns), cell)
        row.attrib.pop("spans", None)
        span = self._find_column_span(column)
        if style := row.get("s") or (span is not None and span.get("style")):
            cell.set("s", style)
        return cell

    def list_result_cells(self, cell: Element) -> list[Element]:
        """Return the cells that the formula in `cell` fills: several for an array formula, none without a formula."""
        if (formula := cell.find("{*}f")) is None:
            return []
        area = parse_area(self.name, formula.get("ref", cell.get("r")))
        cells = (item for number in area.rows for item in self.list_cells(number))
        return [item for item in cells if get_position(item)[1] in area.columns]

    def list_merges(self) -> list[tuple[Element, Area]]:
        return [(merge, parse_area(self.name, merge.get("ref"))) for merge in self.root.iterfind("{*}mergeCells/*")]

    def remove_merge(self, merge: Element) -> None:
        merges = merge.getparent()
        merges.remove(merge)
        merges.set("count", str(len(merges)))
        if not len(merges):
            self.root.remove(merges)

    def show_column(self, column: int, is_new: bool = False) -> None:
        """Unhide `column`. If it `is_new` and has no width, give it one."""
        span, bounds = self._find_column_span(column), {"min": str(column), "max": str(column)}
        if span is None and is_new:
            if (spans := self.root.find("{*}cols")) is None:
                self._data.addprevious(spans := create_element(self.root, "cols"))
            create_element(spans, "col", bounds | {"width": str(_COLUMN_WIDTH), "customWidth": "1"})
            spans[:] = sorted(spans, key=lambda item: int(item.get("min")))
        elif span is not None and span.get("hidden") in ("1", "true"):
            for first, last in ((int(span.get("min")), column - 1), (column + 1, int(span.get("max")))):
                if first <= last:
                    remainder = copy.copy(span)
                    remainder.attrib.update({"min": str(first), "max": str(last)})
                    (span.addprevious if first < column else span.addnext)(remainder)
            span.attrib.update(bounds | {"hidden": "0", "width": str(float(span.get("width", 0)) or _COLUMN_WIDTH)})

    def update_dimension(self) -> None:
        if (dimension := self.root.find("{*}dimension")) is not None and (cells := self.list_cells()):
            rows, columns = zip(*map(get_position, cells), strict=True)
            dimension.set("ref", f"A1:{get_column_letter(max(columns))}{max(rows)}")

    def _find_column_span(self, column: int) -> Element | None:
        spans = self.root.iterfind("{*}cols/{*}col")
        return next((span for span in spans if int(span.get("min")) <= column <= int(span.get("max"))), None)

    def _expand_shared_formulas(self) -> None:
        """Each cell gets its own formula text, so that it can be moved or overwritten alone."""
        shared = [(f, f.getparent().get("r")) for f in self._data.iter("{*}f") if f.get("t") == "shared"]
        masters = {f.get("si"): Translator(f"={f.text}", reference) for f, reference in shared if f.text}
        for formula, reference in shared:
            formula.text = formula.text or masters[formula.get("si")].translate_formula(reference)[1:]
            for attribute in ("t", "si", "ref"):
                formula.attrib.pop(attribute, None)
