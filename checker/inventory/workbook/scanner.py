"""Scans a sheet's XML for what calamine omits: errors, missing results, formatting and extent."""

import re
import zipfile
from dataclasses import dataclass, field

from xlsxwriter.utility import xl_cell_to_rowcol

from checker.common import limits
from checker.inventory.reading.grid import CellError, build_cell_error
from checker.inventory.workbook.rich_text import Run, RunReader
from checker.inventory.workbook.styles import Attributes, Style
from checker.text import Text

Cell = tuple[int, int]

_UNCALCULATED = Text(
    "công thức chưa có kết quả được lưu. Hãy mở tệp bằng Excel, tính lại và lưu, hoặc gõ giá trị.",
    "the formula has no stored value. Open the file in Excel, recalculate and save, or type the value.",
)
_TRUE = ("1", "true")
_REFERENCE = re.compile(r"\$?[A-Za-z]{1,3}\$?(?!0+$)\d{1,7}")


@dataclass
class SheetScan:
    errors: dict[Cell, CellError] = field(default_factory=dict)
    styles: dict[Cell, Style] = field(default_factory=dict)  # only styles that affect reading
    runs: dict[Cell, list[Run]] = field(default_factory=dict)  # of the cells with rich text
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    merged: list[tuple[range, range]] = field(default_factory=list)
    last_cell: Cell = (0, 0)


class Scanner:
    def __init__(
        self, styles: dict[str, Style], string_lengths: list[int], shared_runs: dict[int, list[Run]], is_stale: bool
    ) -> None:
        self._shared_runs = shared_runs
        self._inline: RunReader | None = None
        self.result, self.value_count = SheetScan(), 0
        self._styles, self._string_lengths, self._is_stale = styles, string_lengths, is_stale
        self._row = self._column = -1
        self._cell: Attributes = {}
        self._child_tags: list[str] = []
        self._stored = ""

    def handle_start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self._row, self._column = (
                _parse_reference(attributes["r"]) if "r" in attributes else (self._row, self._column + 1)
            )
            self._cell, self._child_tags, self._stored = attributes, [], ""
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            if attributes.get("hidden") in _TRUE:
                self.result.hidden_rows.add(self._row)
        elif tag == "col" and attributes.get("hidden") in _TRUE and attributes.get("outlineLevel", "0") == "0":
            self.result.hidden_columns.append(range(int(attributes["min"]) - 1, int(attributes["max"])))
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            (top, left), (bottom, right) = _parse_reference(first), _parse_reference(last or first)
            self.result.merged.append((range(top, bottom + 1), range(left, right + 1)))
        elif tag in ("f", "v", "is"):
            self._child_tags.append(tag)
            if tag == "is":
                self._inline = RunReader()
        elif self._inline:
            self._inline.handle_start(tag, attributes)

    def handle_text(self, text: str) -> None:
        if self._inline:
            self._inline.handle_text(text)
        if self._child_tags[-1:] == ["v"] and len(self._stored) < 50:
            self._stored += text.strip()

    def handle_end(self, tag: str) -> None:
        if self._inline:
            self._inline.handle_end(tag)
        if not self._child_tags or tag.rpartition(":")[2] != "c":
            return
        position, kind = (self._row, self._column), self._cell.get("t", "n")
        has_result = bool(self._stored) or "is" in self._child_tags or (kind == "str" and "v" in self._child_tags)
        if kind == "e":
            self.result.errors[position] = build_cell_error(self._stored)
        elif "f" in self._child_tags and (not has_result or (self._is_stale and self._stored in ("", "0"))):
            self.result.errors[position] = CellError(_UNCALCULATED)
        elif style := self._styles.get(self._cell.get("s", "0")):
            self.result.styles[position] = style
        self.result.last_cell = max(self.result.last_cell[0], position[0]), max(self.result.last_cell[1], position[1])
        length = self._string_lengths[int(self._stored)] if kind == "s" and self._stored else 0
        shared_runs = self._shared_runs.get(int(self._stored), []) if length else []
        self.value_count += 1 + (length + len(shared_runs)) // limits.CHARACTERS_PER_VALUE
        if runs := self._inline.runs if self._inline else shared_runs:
            self.result.runs[position] = runs
        self._child_tags, self._inline = [], None


def _parse_reference(reference: str) -> Cell:
    """Return the zero-based row and column of the A1 `reference`. xlsxwriter would read a malformed one as A1."""
    if not _REFERENCE.fullmatch(reference):
        raise zipfile.BadZipFile(f"invalid cell reference {reference!r}")
    row, column = xl_cell_to_rowcol(reference.upper())
    return row, column
