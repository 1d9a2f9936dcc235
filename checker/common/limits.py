"""Size limits of an inventory. Each is far above real use and is checked before the work that it bounds."""

from typing import NamedTuple

MEGABYTE = 1024 * 1024

TEXT_FILE_BYTES = 4 * MEGABYTE
WORKBOOK_BYTES = 30 * MEGABYTE  # room for pasted photographs, which are never unpacked
UNPACKED_BYTES = 16 * MEGABYTE
WORKBOOK_PARTS = 2000
SHEET_ROWS = 20_000
SHEET_COLUMNS = 1000
WORKBOOK_AREA = 2_000_000  # rows times columns in use, summed over the sheets
VALUES = 100_000  # in one file, with aliases expanded
CHARACTERS_PER_VALUE = 100  # longer text counts as several values, since each use of it is copied
OUTPUT_VALUES = 75_000  # output must fit every format's read limits
NESTING = 20
TABLE_ROWS = 5000  # unless the model sets fewer
FILES = 50
DESIGN_CHAIN = 8
PANELS = 2000
HEIGHT_M = 700
PROBLEMS = 200
IMPORT_NOTES = 200
SITES = 20_000  # in one list


class WorkbookLimits(NamedTuple):
    unpacked_bytes: int
    sheet_rows: int
    area: int
    values: int


TOWER_WORKBOOK = WorkbookLimits(UNPACKED_BYTES, SHEET_ROWS, WORKBOOK_AREA, VALUES)
SITES_WORKBOOK = WorkbookLimits(256 * MEGABYTE, 25 * SITES, 20_000_000, 200 * SITES)
