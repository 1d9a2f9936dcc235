"""Line charts that can be read in black and white: each series has its own dash or marker."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from checker.report.drawings.canvas import Canvas
from checker.report.drawings.shapes import Box, Colour, Drawing, Point, Stroke
from checker.report.render.pdf import fonts
from checker.report.render.pdf.fonts import GREY, LABEL, NAVY, PALE_GREY, RED, SMALL, WHITE
from checker.text import Language, Text, format_number

Marker = Literal["", "dot", "ring", "square", "cross", "triangle", "diamond"]

LINE = Stroke(NAVY, 1.2)
SECOND_LINE = Stroke(GREY, 0.9, (1.2, 1.6))
LIMIT = Stroke(RED, 0.8, (4, 2))
HEIGHT = Text("Cao độ (m)", "Height (m)")
Y_AXIS_WIDTH = 38.0
LEGEND_ROW = 10.0

_CURVE_HEIGHT = 220.0
_OUTLINES = {
    "square": ((-1.9, -1.9), (1.9, -1.9), (1.9, 1.9), (-1.9, 1.9)),
    "triangle": ((-2.9, -2.0), (2.9, -2.0), (0.0, 3.0)),
    "diamond": ((-2.8, 0.0), (0.0, -2.8), (2.8, 0.0), (0.0, 2.8)),
}


@dataclass(frozen=True, slots=True)
class Series:
    """A point that is not finite breaks the line. With no `stroke` only the markers are drawn, in `colour`."""

    label: Text | str
    points: Sequence[Point] = ()
    stroke: Stroke | None = LINE
    marker: Marker = ""
    colour: Colour = NAVY


@dataclass(frozen=True, slots=True)
class Scale:
    """An axis range with round ticks that includes zero."""

    low: float
    high: float
    step: float

    @classmethod
    def from_values(cls, values: Iterable[float], tick_count: float) -> Scale:
        """Return the scale that covers zero and the finite `values` in about `tick_count` steps."""
        finite = [0.0, *filter(math.isfinite, values)]
        low, high = min(finite), max(finite)
        if high - low < 1e-9:
            low, high = 0.0, 1.0
        raw_step = (high - low) / max(3, int(tick_count))
        power = 10.0 ** math.floor(math.log10(raw_step))
        step = next(m * power for m in (1, 2, 5, 10) if m * power >= raw_step * 0.999)
        return cls(step * math.floor(low / step + 1e-9), step * math.ceil(high / step - 1e-9), step)

    def list_ticks(self, lang: Language) -> list[tuple[float, str]]:
        """Return each tick's fraction of the axis and its label in `lang`."""
        values = (self.low + n * self.step for n in range(round((self.high - self.low) / self.step) + 1))
        return [(self.normalize(value), format_number(round(value, 9), lang).replace("-", "−")) for value in values]

    def normalize(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


@dataclass(frozen=True, slots=True)
class LineChart:
    x_title: Text | str
    y_title: Text | str
    series: Sequence[Series]


def draw_curve(x_title: Text | str, y_title: Text | str, points: Sequence[Point], lang: Language) -> Drawing:
    return draw_charts([LineChart(x_title, y_title, [Series("", points, marker="dot")])], _CURVE_HEIGHT, lang)


def draw_charts(charts: Sequence[LineChart], height: float, lang: Language, legend_rows: int = 0) -> Drawing:
    """Draw `charts` side by side, each reserving `legend_rows` so that their plots align."""
    canvas = Canvas(height, lang)
    for chart, box in zip(charts, canvas.box.split_columns(len(charts), gap=0), strict=True):
        legend_height = draw_legend(canvas, box.trim(left=Y_AXIS_WIDTH), chart.series, legend_rows)
        _plot_chart(canvas, chart, box.trim(left=Y_AXIS_WIDTH, bottom=26 + legend_height, right=8, top=5))
    titles = [canvas.localize(title) for chart in charts for title in (chart.y_title, chart.x_title) if title]
    return canvas.to_drawing(Text("Biểu đồ: {titles}", "Chart: {titles}").format(titles="; ".join(titles)))


def _plot_chart(canvas: Canvas, chart: LineChart, plot: Box) -> None:
    points = [point for series in chart.series for point in series.points]
    x_scale = Scale.from_values((x for x, _ in points), plot.width / (22 if plot.width < 150 else 40))
    y_scale = Scale.from_values((y for _, y in points), plot.height / 22)
    for fraction, label in x_scale.list_ticks(canvas.lang):
        x = plot.left + plot.width * fraction
        canvas.add_lines([((x, plot.bottom), (x, plot.top))], Stroke(PALE_GREY, 0.6))
        canvas.add_text((x, plot.bottom - 9), label, align="centre")
    canvas.add_text((plot.centre[0], plot.bottom - 20), chart.x_title, SMALL, "centre")
    draw_y_axis(canvas, plot, y_scale, chart.y_title)
    for series in chart.series:
        positions = [
            (plot.left + plot.width * x_scale.normalize(x), plot.bottom + plot.height * y_scale.normalize(y))
            for x, y in series.points
        ]
        runs = [list(run) for finite, run in groupby(positions, lambda p: math.isfinite(p[0] + p[1])) if finite]
        draw_series(canvas, series, runs, [point for run in runs for point in run])


def draw_y_axis(canvas: Canvas, plot: Box, scale: Scale, title: Text | str) -> None:
    """Draw the y axis of `plot` with its grid, `title` and frame."""
    for fraction, label in scale.list_ticks(canvas.lang):
        y = plot.bottom + plot.height * fraction
        canvas.add_lines([((plot.left, y), (plot.right, y))], Stroke(PALE_GREY, 0.6))
        canvas.add_text((plot.left - 3, y - 2.3), label, align="right")
    canvas.add_text((plot.left - 27, plot.centre[1]), title, SMALL, "centre", vertical=True)
    canvas.add_polygon(plot.corners, None, Stroke(GREY, 0.5))


def draw_legend(canvas: Canvas, box: Box, series: Sequence[Series], min_rows: int = 0) -> float:
    """Draw the legend of `series` along the bottom of `box`, and return its height."""
    entries: list[tuple[Series, str, float, int]] = []
    left, row_count = 0.0, 0
    for entry in series:
        if text := fonts.truncate_text(canvas.localize(entry.label), LABEL, box.width - 22):
            entry_width = 21 + fonts.measure_width(text, LABEL)
            if not row_count or left + entry_width > box.width:
                left, row_count = 0.0, row_count + 1
            entries.append((entry, text, box.left + left, row_count))
            left += entry_width + 10
    height = LEGEND_ROW * max(row_count, min_rows)
    for entry, text, x, row in entries:
        y = box.bottom + height - LEGEND_ROW * row + 4
        draw_series(canvas, entry, [[(x, y), (x + 17, y)]], [(x + 8.5, y)])
        canvas.add_text((x + 21, y - 2.3), text)
    return height


def draw_series(canvas: Canvas, series: Series, runs: Sequence[Sequence[Point]], points: Sequence[Point]) -> None:
    """Draw the polylines `runs` in the style of `series`, with a marker at each of `points`."""
    if series.stroke:
        canvas.add_lines(runs, series.stroke)
    colour = series.stroke.colour if series.stroke else series.colour
    for x, y in points:
        if series.marker == "cross":
            canvas.add_lines([((x - 2.4, y - side), (x + 2.4, y + side)) for side in (-2.4, 2.4)], Stroke(colour, 1.3))
        elif series.marker in _OUTLINES:
            canvas.add_polygon([(x + dx, y + dy) for dx, dy in _OUTLINES[series.marker]], colour)
        elif series.marker:
            radius, fill = (1.9, colour) if series.marker == "dot" else (2.4, WHITE)
            canvas.add_circle((x, y), radius, fill, Stroke(colour, 0.7))
