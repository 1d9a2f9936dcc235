"""Tables whose columns fit their contents, whose cells wrap, and whose header repeats on every page."""

from collections.abc import Sequence
from functools import cache, partial
from itertools import zip_longest

from checker.report.drawings.shapes import Align, Box, Colour, Stroke
from checker.report.model import Cell, Column, GroupRow, NoteRow, Table, TextLike, localize_text
from checker.report.render.columns import CELL_MARGIN, compute_widths, get_padding
from checker.report.render.pdf.flow import Strip, get_baseline
from checker.report.render.pdf.fonts import GREY, LIGHT_GREY, NAVY, PALE_GREY, TONES, Style, wrap_text
from checker.report.render.pdf.pen import Pen
from checker.text import Language

_PAD_Y = 1.6
_MAX_LINES = 20  # a taller row is cut, so that it can run over a page


_Styled = tuple[str, Style]
_Placed = tuple[float, Align, Style, list[str]]

_get_style = cache(Style)


def layout_table(table: Table, lang: Language, size: float, total_width: float) -> list[Strip]:
    """Return the strips of `table` at font `size`, `total_width` points wide."""
    columns, plain, strong = table.columns, Style(size), Style(size, True, NAVY)

    def resolve_style(cell: Cell | TextLike) -> _Styled:
        if isinstance(cell, Cell):
            return localize_text(cell.text, lang), _get_style(size, cell.bold, TONES[cell.tone])
        return localize_text(cell, lang), plain

    body = [row if isinstance(row, GroupRow | NoteRow) else [resolve_style(cell) for cell in row] for row in table.rows]
    if not body:
        return []
    headings = [(localize_text(column.heading, lang), strong) for column in columns]
    widths = compute_widths(table, lang, size, total_width)
    has_header = any(text for text, _ in headings)
    header = _make_row(_position_cells(columns, widths, headings), PALE_GREY, NAVY) if has_header else None
    strips = [header] if header else []
    repeated = top = tuple(strips)
    has_prefix = False
    for row, next_row in zip_longest(body, body[1:]):
        if isinstance(row, list):
            cells = _position_cells(columns, widths, row)
        else:
            prefix = row.prefix if isinstance(row, GroupRow) else ""
            style = Style(size, True) if isinstance(row, GroupRow) else Style(size, colour=GREY)
            first = widths[0] if prefix else min(widths[0], 30.0) if isinstance(row, NoteRow) else 0.0
            styled_texts = [(prefix, style), (localize_text(row.text, lang), style)]
            cells = _position_cells([Column()] * 2, [first, total_width - first], styled_texts)
        # A row with its own first cell ends a group that has a prefix.
        if isinstance(row, GroupRow) or (isinstance(row, list) and row[0][0] and has_prefix):
            repeated, has_prefix = top, False
        line_count = max(len(lines) for *_, lines in cells)
        for start in range(0, line_count, _MAX_LINES):
            part = [(x, align, style, lines[start : start + _MAX_LINES]) for x, align, style, lines in cells]
            is_last = start + _MAX_LINES >= line_count
            strips.append(_make_row(part, None, LIGHT_GREY if is_last and not isinstance(next_row, NoteRow) else None))
            strips[-1].headers = repeated
            strips[-1].keep_with_next = is_last and (isinstance(row, GroupRow) or isinstance(next_row, NoteRow))
        if isinstance(row, GroupRow) and line_count < 3:
            repeated, has_prefix = (*top, strips[-1]), bool(row.prefix)
    # Avoid orphan rows at the bottom of a page and a widow row at the top.
    for strip in [*strips[:-1][:4], *strips[-2:-1]]:
        strip.keep_with_next = True
    strips[0].space_before = 5.0
    return strips


def _position_cells(columns: Sequence[Column], widths: Sequence[float], cells: Sequence[_Styled]) -> list[_Placed]:
    positioned, left = [], 0.0
    for index, (column, width, (text, style)) in enumerate(zip(columns, widths, cells, strict=True)):
        margins = get_padding(columns, index)
        x = left + {"left": margins - CELL_MARGIN, "centre": width / 2, "right": width - CELL_MARGIN}[column.align]
        positioned.append((x, column.align, style, wrap_text(text, style, width - margins)))
        left += width
    return positioned


def _make_row(cells: Sequence[_Placed], fill: Colour | None, rule: Colour | None) -> Strip:
    height = max(len(lines) * style.leading for _, _, style, lines in cells) + 2 * _PAD_Y
    return Strip(height, partial(_paint_row, cells, fill, rule))


def _paint_row(cells: Sequence[_Placed], fill: Colour | None, rule: Colour | None, pen: Pen, box: Box) -> None:
    if fill:
        pen.draw_rectangle(box, fill)
    if rule:
        pen.draw_lines([((box.left, box.bottom), (box.right, box.bottom))], Stroke(rule, 0.6 if fill else 0.3))
    for x, align, style, lines in cells:
        for index, line in enumerate(lines):
            pen.draw_text(box.left + x, get_baseline(box.top - _PAD_Y, style, index), line, style, align)
