"""The list of sites that `towercheck new --type sites` writes."""

import io
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from checker.common.yaml_parser import load_bundled_yaml
from checker.errors import InputError, Problem
from checker.inventory.placeholders import mark_placeholder
from checker.inventory.reading.headings import Column, HeadingMatch, Headings, join_key
from checker.inventory.sites.headings import expand_heading
from checker.inventory.workbook.cell_writer import CellWriter
from checker.inventory.workbook.layout import SheetTable, get_layout
from checker.inventory.workbook.sheet_names import SITES_SHEET
from checker.text import Language, Text
from checker.tower import labels
from checker.tower.fields import get_inventory_spec

_VALIDATED_ROWS = 5000  # with drop-down lists
_HEADING_HEIGHT, _COLUMN_WIDTH = 48, 16

_XLSX_REQUIRED = Text(
    "danh sách trạm là một bảng tính. Hãy đặt tên có đuôi .xlsx.",
    "a list of sites is a workbook. End the name in .xlsx.",
)


def build_site_list(suffix: str, lang: Language) -> bytes:
    """Build the template workbook in `lang`, with one example tower that needs no design and can be audited."""
    if suffix.lower() != ".xlsx":
        raise InputError(Problem(_XLSX_REQUIRED))
    root, stream = get_inventory_spec(), io.BytesIO()
    layout, template = get_layout(root), load_bundled_yaml(Path(__file__).with_suffix(".yaml"))
    tables = {join_key(sheet.full_path): sheet for sheet in layout.sheets if isinstance(sheet, SheetTable)}
    book = xlsxwriter.Workbook(stream, {"in_memory": True})
    worksheets = {
        key: book.add_worksheet((tables[key].name if key in tables else SITES_SHEET)(lang)) for key in template
    }
    writer, tower_id = CellWriter(book, lang), template["sites"]["rows"][0]["id"]
    for key, worksheet in worksheets.items():
        headings = tables[key].headings if key in tables else layout.values
        by_key = {join_key(column): column for column in headings.columns}
        columns = [(root.children["id"],), *(by_key[name] for name in template[key]["columns"].split())]
        rows = [{"id": tower_id} | row for row in template[key].get("rows", ())]
        titles = [labels.get_label("id")(lang)]
        titles += (_format_heading(column, headings, key not in tables, lang) for column in columns[1:])
        _write_sheet(worksheet, writer, key, dict(zip(columns, titles, strict=True)), rows)
    book.close()
    return stream.getvalue()


def _format_heading(column: Column, headings: Headings, is_listing: bool, lang: Language) -> str:
    short = labels.get_heading(column[-1])(lang)
    is_unambiguous = is_listing and headings.match(expand_heading(short)) == HeadingMatch(column)
    return short if is_unambiguous else headings.get_label(column)(lang)


def _write_sheet(
    worksheet: Any, writer: CellWriter, table: str, headings: Mapping[Column, str], rows: Sequence[Mapping[str, Any]]
) -> None:
    for index, (column, heading) in enumerate(headings.items()):
        worksheet.set_column(index, index, _COLUMN_WIDTH, writer.get_style(column[-1]))
        worksheet.write_string(0, index, heading, writer.heading if index else writer.required_heading)
        writer.add_validation(worksheet, (1, index, _VALIDATED_ROWS, index), column, table.rpartition(".")[2])
        for row_index, row in enumerate(rows, 1):
            if join_key(column) in row:
                writer.write_value(
                    worksheet, row_index, index, _mark_example(row[join_key(column)], column, writer.lang), column[-1]
                )
    writer.mark_examples(worksheet, (1, 0, len(rows) + 1, len(headings) - 1))
    worksheet.set_row(0, _HEADING_HEIGHT)
    worksheet.freeze_panes(1, 1)


def _mark_example(value: object, column: Column, lang: Language) -> object:
    """Mark `value` as an example, so that it is a doubt if left in. The id and name do not affect the audit."""
    return value if join_key(column) in ("id", "name") else mark_placeholder(value, lang)
