"""The A4 page geometry, and the pagination of strips."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, zip_longest

from checker.report.drawings.shapes import Box
from checker.report.render.pdf.fonts import Style
from checker.report.render.pdf.pen import Pen

MM = 72 / 25.4
PAGE = Box(0.0, 0.0, 210 * MM, 297 * MM)
FRAME = PAGE.trim(left=22 * MM, bottom=19 * MM, right=15 * MM, top=21 * MM)  # the wider margin is for binding

HALF_WIDTH = (FRAME.width - 12) / 2

Painter = Callable[[Pen, Box], None]


@dataclass(slots=True)
class Strip:
    """An unbreakable horizontal unit of layout: a line of text, a table row or a figure."""

    height: float
    paint: Painter
    space_before: float = 0.0  # dropped at the top of a page
    keep_with_next: bool = False
    new_page: bool = False
    headers: tuple[Strip, ...] = ()  # repeated above it when it starts a page
    at_bottom: bool = False  # aligned to the bottom of its page
    half_width: bool = False  # consecutive ones flow in two columns


Page = list[tuple[Strip, Box]]


def get_baseline(top: float, style: Style, line: int = 0) -> float:
    return top - line * style.leading - 0.98 * style.size


def split_pages(strips: Sequence[Strip]) -> list[Page]:
    pages: list[Page] = [[]]
    top = FRAME.top
    runs = [list(_group_strips(list(run))) for _, run in groupby(strips, lambda strip: strip.half_width)]
    for groups, next_groups in zip_longest(runs, runs[1:]):
        if groups[0][0].half_width:
            top = _fill_two_columns(pages, groups, top)
        else:
            top = _fill_one_column(pages, groups, top, _sum_heights(next_groups[0]) + 1 if next_groups else 0.0)
    return pages


def _fill_one_column(pages: list[Page], groups: Sequence[Sequence[Strip]], top: float, next_height: float) -> float:
    """Place `groups` from `top` and return the new top. A final heading must also fit `next_height` below it."""
    for group in groups:
        height = _sum_heights(group) + (next_height if group[-1].keep_with_next else 0.0)
        for strip in group:
            starts_group = strip is group[0] and height <= FRAME.height
            fits = top - (height if starts_group else _sum_heights([strip])) >= FRAME.bottom - 0.01
            if pages[-1] and (strip.new_page or not fits):
                pages.append([])
                top = FRAME.top
                for header in strip.headers:
                    top = _place_strip(pages[-1], header, top)
            top = _place_strip(pages[-1], strip, top)
    return top


def _fill_two_columns(pages: list[Page], groups: list[list[Strip]], top: float) -> float:
    groups[0][0].space_before, top = 0.0, top - groups[0][0].space_before
    while True:
        # Balance the columns on the last page.
        balanced_height = (sum(map(_sum_heights, groups)) + _sum_heights(groups[-1][-1].headers)) / 2
        bottoms = []
        for left, max_height in ((FRAME.left, balanced_height), (FRAME.right - HALF_WIDTH, FRAME.height)):
            column: list[Strip] = list(groups[0][0].headers) if groups else []
            start = len(column)
            while groups and (
                _sum_heights(column + groups[0]) <= top - FRAME.bottom or (top, len(column)) == (FRAME.top, start)
            ):
                column += groups.pop(0)
                if _sum_heights(column) >= max_height:
                    break
            bottoms.append(top)
            for strip in column if len(column) > start else ():
                bottoms[-1] -= strip.height
                pages[-1].append((strip, Box(left, bottoms[-1], HALF_WIDTH, strip.height)))
        if not groups:
            return min(bottoms)
        pages.append([])
        top = FRAME.top


def _sum_heights(strips: Sequence[Strip]) -> float:
    return sum(strip.space_before + strip.height for strip in strips)


def _place_strip(page: Page, strip: Strip, top: float) -> float:
    bottom = FRAME.bottom if strip.at_bottom else top - (strip.space_before if page else 0.0) - strip.height
    page.append((strip, Box(FRAME.left, bottom, FRAME.width, strip.height)))
    return bottom


def _group_strips(strips: Sequence[Strip]) -> Iterator[list[Strip]]:
    group: list[Strip] = []
    for strip in strips:
        group.append(strip)
        if not strip.keep_with_next or (strip.half_width and _sum_heights(group) > FRAME.height / 2):
            yield group
            group = []
    if group:
        yield group
