"""Reads and changes the number format of one cell in an archive."""

import copy

from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_REVERSE

from checker.inventory.workbook.archive import Archive
from checker.inventory.workbook.worksheet_xml import Element, create_element

GENERAL = "General"

_STYLES = "xl/styles.xml"
_FIRST_CUSTOM_ID = 164


def get_number_format(archive: Archive, cell: Element) -> str:
    styles = archive.parse_part(_STYLES)
    identifier = styles.find("{*}cellXfs")[int(cell.get("s", 0))].get("numFmtId", "0")
    custom = styles.find(f"{{*}}numFmts/*[@numFmtId='{identifier}']")
    return str(BUILTIN_FORMATS.get(int(identifier), GENERAL) if custom is None else custom.get("formatCode"))


def set_number_format(archive: Archive, cell: Element, code: str) -> None:
    """Give `cell` a copy of its style with the number format `code`, so that other cells keep theirs."""
    styles = archive.parse_part(_STYLES)
    if (identifier := BUILTIN_FORMATS_REVERSE.get(code)) is None:
        if (formats := styles.find("{*}numFmts")) is None:
            styles.insert(0, formats := create_element(styles, "numFmts"))
        identifier = max(
            [_FIRST_CUSTOM_ID, *(int(element.get("numFmtId")) + 1 for element in styles.iter("{*}numFmt"))]
        )
        create_element(formats, "numFmt", {"numFmtId": str(identifier), "formatCode": code})
        formats.set("count", str(len(formats)))
    cell_styles = styles.find("{*}cellXfs")
    cell_styles.append(style := copy.deepcopy(cell_styles[int(cell.get("s", 0))]))
    style.attrib.update({"numFmtId": str(identifier), "applyNumberFormat": "1"})
    cell_styles.set("count", str(len(cell_styles)))
    cell.set("s", str(len(cell_styles) - 1))
