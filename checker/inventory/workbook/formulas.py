"""Finds and rewrites the cell references in formulas."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from openpyxl.utils import range_boundaries

MAX_ROW, MAX_COLUMN = 1_048_576, 16_384

_CELL = r"\$?[A-Z]{1,3}\$?\d+"
_TOKEN = re.compile(
    r'"(?:[^"]|"")*"'
    r"|(?<![\w.$])(?:(?P<sheet>'(?:[^']|'')+'|[\w.\[\]]+)!)?"
    rf"(?:(?P<range>{_CELL}(?::{_CELL})?|\$?[A-Z]{{1,3}}:\$?[A-Z]{{1,3}}|\$?\d+:\$?\d+)(?![\w.(\[])"
    r"|(?P<name>[^\W\d][\w.]*[(\[]?))"
)
_COMPUTED_REFERENCES = ("indirect(", "offset(")


class Area(NamedTuple):
    """1-based. `sheet` is case-folded, and None where the formula may read any cell."""

    sheet: str | None
    rows: range = range(0)
    columns: range = range(0)

    def contains(self, sheet: str, row: int, column: int) -> bool:
        return self.sheet is None or (self.sheet == sheet.casefold() and row in self.rows and column in self.columns)


def parse_area(sheet: str, reference: str) -> Area:
    left, top, right, bottom = range_boundaries(reference)
    rows, columns = range(top or 1, (bottom or MAX_ROW) + 1), range(left or 1, (right or MAX_COLUMN) + 1)
    return Area(sheet.casefold(), rows, columns)


def iter_precedents(formula: str, sheet: str, defined_names: Mapping[str, str]) -> Iterator[Area]:
    """Yield the areas read by `formula`, which is on `sheet`. The keys of `defined_names` are case-folded."""
    for token in _TOKEN.finditer(formula):
        name = (token["name"] or "").casefold()
        if token["range"]:
            yield parse_area(_get_sheet_name(token, sheet), token["range"])
        elif name in _COMPUTED_REFERENCES or name.endswith("["):
            yield Area(None)
        elif name in defined_names:
            others = {key: value for key, value in defined_names.items() if key != name}
            yield from iter_precedents(defined_names[name], sheet, others)


def shift_references(formula: str, sheet: str, target_sheet: str, inserted_row: int) -> str:
    """Return `formula`, which is on `sheet`, adjusted for a new row at `inserted_row` of `target_sheet`."""

    def adjust_row(number: re.Match[str]) -> str:
        return str(min(int(number[0]) + (int(number[0]) >= inserted_row), MAX_ROW))

    def adjust_token(token: re.Match[str]) -> str:
        if not token["range"] or _get_sheet_name(token, sheet).casefold() != target_sheet.casefold():
            return token[0]
        return token[0].removesuffix(token["range"]) + re.sub(r"\d+", adjust_row, token["range"])

    return _TOKEN.sub(adjust_token, formula)


def _get_sheet_name(token: re.Match[str], default: str) -> str:
    return (token["sheet"] or "").removeprefix("'").removesuffix("'").replace("''", "'") or default
