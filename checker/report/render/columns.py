"""Computes the column widths of a table."""

import math
from collections.abc import Sequence
from functools import lru_cache

from checker.report.model import Cell, Column, GroupRow, NoteRow, Table, TextLike, localize_text
from checker.report.render.pdf.fonts import Style, measure_width
from checker.text import Language

CELL_MARGIN = 3.5

_MAX_WORD_WIDTH = 75.0  # a longer word may be cut before its column squeezes the others
_MAX_HEADING_WIDTH = 45.0  # a longer heading may take two lines, and so a little over half its length
_BISECTION_STEPS = 16


def compute_widths(table: Table, lang: Language, size: float, total: float) -> list[float]:
    """Return column widths of `table` that sum to `total`, for font `size`; columns with more text get more width."""
    columns = table.columns
    rows = [row for row in table.rows if not isinstance(row, GroupRow | NoteRow)]
    minima, maxima, weights = [], [], []
    for index, column in enumerate(columns):
        cells = [_measure_cell(row[index], lang, size) for row in rows]
        heading, fixed = _measure_cell(Cell(column.heading, True), lang, size), total * (column.fraction or 0.0)
        word = max(word for word, _ in (*cells, heading))
        longest, title_width = max((line for _, line in cells), default=0.0), heading[1]
        title_width = min(title_width, max(_MAX_HEADING_WIDTH, 0.55 * title_width))
        minima.append(fixed or min(word, _MAX_WORD_WIDTH) + get_padding(columns, index))
        # Row height is minimal when a column's width is proportional to the square root of its text length.
        weights.append(math.sqrt(1 + sum(line for _, line in cells) / max(len(rows), 1)))
        maxima.append(fixed or max(longest, word, title_width) + get_padding(columns, index))
    if sum(maxima) <= total:
        free = [0.0 if column.fraction else w**0.5 for column, w in zip(columns, maxima, strict=True)]
        slack = (total - sum(maxima)) / (sum(free) or 1.0)
        return [w + slack * weight for w, weight in zip(maxima, free, strict=True)]
    low, high, widths = 0.0, total, minima
    for _ in range(_BISECTION_STEPS):
        cap = (low + high) / 2
        capped = [
            max(floor, min(need, cap * weight)) for floor, need, weight in zip(minima, maxima, weights, strict=True)
        ]
        low, high, widths = (cap, high, capped) if sum(capped) <= total else (low, cap, widths)
    return [w * total / sum(widths) for w in widths]


@lru_cache(maxsize=8192)
def _measure_cell(cell: Cell | TextLike, lang: Language, size: float) -> tuple[float, float]:
    """Return the widths of the longest word and the longest line of `cell`."""
    content, bold = (cell.text, cell.bold) if isinstance(cell, Cell) else (cell, False)
    text = localize_text(content, lang)
    style = Style(size, bold)
    line = max([measure_width(part, style) for part in text.split("\n")])
    return max([measure_width(part, style) for part in text.split()], default=0.0) if " " in text else line, line


def get_padding(columns: Sequence[Column], index: int) -> float:
    """Return the total horizontal padding of column `index`; text after a numeric column gets more."""
    after_numbers = index > 0 and columns[index].align == "left" and columns[index - 1].align == "right"
    return (3.3 if after_numbers else 2) * CELL_MARGIN
