"""Copies the user's workbook, highlighting the cells to fill and listing them on a new first sheet."""

import copy
import io
import math
import re
import warnings
import zipfile
from collections.abc import Sequence
from itertools import groupby
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

import openpyxl
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet.hyperlink import Hyperlink

from checker.common import limits
from checker.inventory.locations import ROW_PATTERN, locate_key
from checker.inventory.reading.document import SourceLocation
from checker.inventory.resolve.loader import InventoryLoader
from checker.inventory.workbook.cell_locator import Cell, CellLocator, write_text
from checker.text import Language, Text, escape_controls
from checker.tower.fields import get_inventory_spec
from checker.tower.models.tower import Tower

LIST_SHEET = Text("# Cần điền", "# To fill")
MISSING_COLOUR, DOUBT_COLOUR = "FFFFF27F", "FFFFC08A"  # yellow and orange

_HEADINGS = {
    Text("Thứ tự", "Order"): 7, Text("Trang", "Sheet"): 22, Text("Cột hoặc mục", "Heading"): 42, Text("Ô", "Cells"): 22,
    Text("Số phép kiểm tra", "Checks held"): 18, Text("Việc cần làm", "What to do"): 90,
}  # fmt: skip
_LEGEND = Text(
    "Ô vàng còn thiếu số liệu; ô cam đang bị nghi vấn. Những mục cản trở kết luận nhiều nhất đứng trước.",
    "Yellow cells lack a value; orange ones are in doubt. What holds back the verdict most comes first.",
)
_NOTHING_TO_FILL = Text("Không còn ô nào cần điền.", "There is no cell left to fill.")
_EMPTY_FORMULA = re.compile(rb'<c r="([A-Z]+\d+)"([^>]*)>(<f[ >/](?:(?!</c>).)*?)<v ?(?:/>|></v>)</c>', re.DOTALL)
_MAX_RANGES, _LINE_HEIGHT = 6, 17


class FillRequest(NamedTuple):
    """The key paths of one column or form item, across rows, with the count of checks that they block."""

    paths: Sequence[str]
    check_count: int
    advice: Text
    is_doubt: bool


def mark_workbook(tower: Tower, requests: Sequence[FillRequest], lang: Language) -> bytes:
    """Return `tower`'s workbook with `requests` highlighted. Values stay; sheets, columns and rows may be added."""
    path = tower.source.files[0]
    data = InventoryLoader().read_document(path, get_inventory_spec())
    book, results = _open_workbook(path.read_bytes(), str(path))
    _clear_earlier_marks(book)
    targets = CellLocator(book, data, tower, lang)
    located = [(request, [cell for key in request.paths for cell in targets.find_cells(key)]) for request in requests]
    for request, cells in reversed(located):
        for cell in cells:
            cell.fill = PatternFill("solid", fgColor=DOUBT_COLOUR if request.is_doubt else MISSING_COLOUR)
            _show_column(cell)
    _write_list(book, [(request, cells) for request, cells in located if cells], tower, lang)
    book.calculation.fullCalcOnLoad = False
    stream = io.BytesIO()
    book.save(stream)
    return _restore_results(stream, book, results)


def _open_workbook(content: bytes, file: str) -> tuple[Any, Any]:
    """Load `content` with its formulas and, if it has any, again with their results."""
    try:
        with warnings.catch_warnings(action="ignore"), zipfile.ZipFile(io.BytesIO(content)) as archive:
            # The size of the sheets that the reader skipped has not been checked.
            parts = (part for part in archive.infolist() if part.filename.lower().endswith(".xml"))
            if sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
                raise zipfile.BadZipFile
            book = openpyxl.load_workbook(io.BytesIO(content), rich_text=True)
            has_formulas = any(cell.data_type == "f" for sheet in book.worksheets for cell in _list_cells(sheet))
            return book, openpyxl.load_workbook(io.BytesIO(content), data_only=True) if has_formulas else None
    except Exception:  # zipfile, the XML parser and openpyxl raise many unrelated kinds
        raise SourceLocation(file).to_error(
            "không sao chép được bảng tính này để đánh dấu. Hãy bỏ các trang riêng quá lớn rồi lưu lại bằng Excel.",
            "this workbook cannot be copied for marking. Remove very large sheets of your own, and save it in Excel.",
        ) from None


def _list_cells(sheet: Any) -> list[Cell]:
    return list(sheet._cells.values())  # iter_rows would create every blank cell in the sheet's extent


def _clear_earlier_marks(book: Any) -> None:
    for name in (name for name in (LIST_SHEET.vi, LIST_SHEET.en) if name in book):
        del book[name]
        for cell in (cell for sheet in book.worksheets for cell in _list_cells(sheet)):
            if cell.fill.fill_type == "solid" and cell.fill.fgColor.rgb in (MISSING_COLOUR, DOUBT_COLOUR):
                cell.fill = PatternFill()


def _show_column(cell: Cell) -> None:
    """Unhide the column of `cell` by splitting the hidden column range around it."""
    columns = cell.parent.column_dimensions
    for run in [span for span in columns.values() if span.hidden and span.min and span.min <= cell.column <= span.max]:
        last, run.max = run.max, max(cell.column - 1, run.min)
        for first, end in ((cell.column, cell.column), (cell.column + 1, last)):
            if first <= end:
                part = columns[get_column_letter(first)] = copy.copy(run)
                part.index, part.min, part.max, part.hidden = get_column_letter(first), first, end, first != cell.column


def _write_list(book: Any, located: list[tuple[FillRequest, list[Cell]]], tower: Tower, lang: Language) -> None:
    worksheet = book.create_sheet(LIST_SHEET(lang), 0)
    write_text(worksheet["A1"], (_LEGEND if located else _NOTHING_TO_FILL)(lang)).font = Font(bold=True)
    for column, (heading, width) in enumerate(_HEADINGS.items(), 1):
        cell = write_text(worksheet.cell(2, column), heading(lang))
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E4EAF0")
        worksheet.column_dimensions[cell.column_letter].width = width
    for order, (request, cells) in enumerate(located, 1):
        location, first = locate_key(tower, ROW_PATTERN.sub("", request.paths[0])), cells[0]
        heading = location.heading if location and location.heading else Text.same("")
        advice = request.advice(lang)
        row = (order, first.parent.title, heading(lang), _format_ranges(cells), request.check_count, advice)
        for column, value in enumerate(row, 1):
            cell = worksheet.cell(order + 2, column, None if isinstance(value, str) else value)
            if isinstance(value, str):
                write_text(cell, escape_controls(value))
        lines = max(math.ceil(len(str(value)) / width) for value, width in zip(row, _HEADINGS.values(), strict=True))
        worksheet.row_dimensions[order + 2].height = _LINE_HEIGHT * lines
        link = worksheet.cell(order + 2, 4)
        link.hyperlink = Hyperlink(link.coordinate, f"{quote_sheetname(first.parent.title)}!{first.coordinate}")
        link.font, link.fill = Font(underline="single"), copy.copy(first.fill)
    for cell in (cell for cell in _list_cells(worksheet) if cell.row > 1):
        cell.alignment = Alignment(wrap_text=True, vertical="top", horizontal="left")
    worksheet.freeze_panes, worksheet.print_title_rows = "A3", "2:2"
    worksheet.page_setup.paperSize = worksheet.PAPERSIZE_A4
    worksheet.page_setup.orientation, worksheet.page_setup.fitToHeight = "landscape", 0
    worksheet.sheet_properties.pageSetUpPr.fitToPage = True
    for sheet in book.worksheets:
        sheet.sheet_view.tabSelected = sheet is worksheet
    book.active = 0


def _format_ranges(cells: Sequence[Cell]) -> str:
    """Format `cells` as ranges, such as "C2:C6, E2"."""
    positions = sorted({(cell.column, cell.row) for cell in cells})
    columns, rows = (sorted({position[axis] for position in positions}) for axis in (0, 1))
    runs = [
        [position for _, position in run]
        for _, run in groupby(enumerate(positions), lambda e: (e[1][0], e[1][1] - e[0]))
    ]
    if len(positions) == (columns[-1] - columns[0] + 1) * (rows[-1] - rows[0] + 1):
        runs = [positions]
    names = [":".join(dict.fromkeys(f"{get_column_letter(c)}{r}" for c, r in (run[0], run[-1]))) for run in runs]
    return ", ".join(names[:_MAX_RANGES]) + "…" * (len(names) > _MAX_RANGES)


def _restore_results(saved: io.BytesIO, book: Any, results: Any) -> bytes:
    """Restore the formula results that openpyxl omits on saving; the reader rejects a formula without one."""
    if results is None:
        return saved.getvalue()
    sheets = {sheet.path.lstrip("/"): results[sheet.title] for sheet in book.worksheets if sheet.title in results}
    stream = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            content = source.read(name)
            target.writestr(name, _insert_results(content, sheets[name]) if name in sheets else content)
    return stream.getvalue()


def _insert_results(sheet_xml: bytes, results: Any) -> bytes:
    def with_result(formula: re.Match[bytes]) -> bytes:
        cell = results[formula[1].decode()]
        value = "" if cell.value is None else to_excel(cell.value) if cell.is_date else cell.value
        kind = "e" if cell.data_type == "e" else {str: "str", bool: "b"}.get(type(value), "n")
        attributes = re.sub(rb' t="\w+"', b"", formula[2]) + f' t="{kind}"'.encode()
        stored = escape(str(int(value) if kind == "b" else value)).encode()
        return b'<c r="%s"%s>%s<v>%s</v></c>' % (formula[1], attributes, formula[3], stored)

    return _EMPTY_FORMULA.sub(with_result, sheet_xml)
