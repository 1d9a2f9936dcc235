"""Checks cell formatting that affects a value's meaning: hidden, struck out, merged, or displayed with a unit."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from checker.inventory.reading.document import Diagnostics, SourceLocation
from checker.inventory.reading.headings import HeadingMatch
from checker.text import Text
from checker.tower.units import is_unit
lazy from checker.inventory.reading.grid import Grid

# An extra row in these tables only adds load or damage, so reading a doubtful row cannot favour the tower.
_ADVERSE_TABLES = ("equipment", "linear", "defects", "guy_defects", "photos")
_ADDITIVE_KEYS = ("count", "mass_kg", "epa_front_m2", "epa_side_m2")
_DESCRIPTIVE_KEYS = ("note", "caption", "name", "owner", "location")

_HIDDEN = Text(
    "các ô này đang bị ẩn nhưng vẫn được đọc. Hãy bỏ ẩn; nếu không còn đúng thì xóa đi.",
    "these cells are hidden, and are read all the same. Show them, or delete them if they no longer hold.",
)
_STRUCK = Text(
    "các ô này bị gạch nhưng vẫn được đọc. Hãy bỏ gạch, hoặc xóa đi; thiết bị sẽ tháo thì ghi tình trạng 'tháo bỏ'.",
    "these cells are struck out, and are read all the same. Delete them or the line through them;"
    " give an item that will come down the status 'removed'.",
)
_MERGED = Text(
    "ô này gộp qua {rows} dòng nên giá trị của nó được tính cho từng dòng. Nếu đó là tổng, hãy ghi riêng mỗi dòng.",
    "this cell is merged over {rows} rows, so its value counts in each. If it is their total, give each row its own.",
)
_CONVERTED = Text(
    "định dạng của ô hiển thị '{shown}', khác đơn vị của tiêu đề; giá trị được đổi thành {value} {unit}.",
    "the cell's format shows '{shown}', which is not the heading's unit; it is read as {value} {unit}.",
)
_UNIT_MISMATCH = Text(
    "định dạng của ô hiển thị '{shown}', nhưng giá trị được đọc theo đơn vị của tiêu đề. Hãy sửa định dạng.",
    "the cell's format shows '{shown}', but it is read in the heading's unit. Correct the format.",
)


@dataclass(frozen=True)
class FormatChecker:
    """Checks the formatting of one sheet. `table` is the last key of its table, and empty for a form."""

    grid: Grid
    log: Diagnostics
    table: str = ""

    def check_row(self, row: int, matches: Mapping[int, HeadingMatch], key: str) -> None:
        """Warn of hidden and struck-out cells in `row`; record a doubt if reading them may favour the tower."""
        for marked, message in ((self.grid.hidden, _HIDDEN), (self.grid.struck, _STRUCK)):
            if not marked or not (columns := [column for column in matches if (row, column) in marked]):
                continue
            self.log.warn(self.locate_range(row, row, columns), message, key)
            is_descriptive = all(matches[column].column[-1].key in _DESCRIPTIVE_KEYS for column in columns)
            may_favour = not is_descriptive and (message is _STRUCK or not self.table)  # a hidden column is harmless
            is_name_struck = message is _STRUCK and is_descriptive and min(matches) in columns
            if self.table and (len(columns) == len(matches) or is_name_struck):  # the whole row is marked
                may_favour = self.table not in _ADVERSE_TABLES and (self.table, message) != ("sections", _HIDDEN)
            if may_favour:
                self.log.ambiguities.append(key)

    def check_merged(self, heading_row: int, matches: Mapping[int, HeadingMatch]) -> None:
        """Warn of additive values merged over several rows below `heading_row`."""
        for row_span, column_span in self.grid.merged:
            match, is_filled = matches.get(column_span[0]), column_span[0] in self.grid.rows.get(row_span[0], ())
            is_additive = match and match.column[-1].key in _ADDITIVE_KEYS
            if len(row_span) > 1 and row_span[0] > heading_row and is_filled and is_additive:
                location = self.locate_range(row_span[0], row_span[-1], column_span)
                self.log.warn(location, _MERGED.format(rows=len(row_span)))

    def apply_format_unit(self, row: int, column: int, value: Any, match: HeadingMatch, key: str) -> HeadingMatch:
        """Return `match` with the unit of the cell's number format, if `value` is valid in that unit."""
        spec, symbol = match.column[-1], self.grid.units.get((row, column))
        if symbol and not is_unit(symbol):
            symbol = re.split("[/ ]", symbol)[0]  # "tấn/bộ", "T mỗi dây"
        if not symbol or not spec.unit or not isinstance(value, int | float) or not is_unit(symbol):
            return match
        factor = spec.unit.get_factor(symbol)
        location, displayed = self.grid.locate(row, column), f"{float(value):g} {symbol}"
        if factor == (spec.unit.get_factor(match.unit) if match.unit else 1):
            return match
        if factor and spec.is_in_range(value * factor):
            self.log.warn(
                location, _CONVERTED.format(shown=displayed, value=value * factor, unit=spec.unit.symbol), key
            )
            return match._replace(unit=symbol)
        self.log.warn(location, _UNIT_MISMATCH.format(shown=displayed), key)
        self.log.ambiguities.append(key)
        return match

    def locate_range(self, first_row: int, last_row: int, columns: Collection[int]) -> SourceLocation:
        return merge_locations([self.grid.locate(first_row, min(columns)), self.grid.locate(last_row, max(columns))])


def merge_locations(locations: Iterable[SourceLocation]) -> SourceLocation:
    """Return the range from the first of `locations` to the last, as in Sheet!A2:C5."""
    first, *others = locations
    if not others or others[-1].cell == first.cell:
        return first
    return first._replace(cell=f"{first.cell}:{others[-1].cell.rpartition('!')[2]}")
