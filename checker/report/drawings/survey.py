"""Charts of the measured plumb, twist and guy tensions against the pack's limits."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from checker.report.drawings import charts
from checker.report.drawings.canvas import Canvas
from checker.report.drawings.charts import HEIGHT, LIMIT, LINE, SECOND_LINE, LineChart, Scale, Series
from checker.report.drawings.scene import GuyReading, get_tolerance, list_guy_readings
from checker.report.drawings.shapes import Box, Drawing, Point, Stroke
from checker.report.render.pdf.fonts import GREEN, GREY, LABEL, RED, make_tint, truncate_text
from checker.results import Audit
from checker.text import Language, Text
from checker.tower.measurements.readings import compute_surveyed_axis

_GUYS_PER_FIGURE = 36
_CHART_HEIGHT, _TENSIONS_HEIGHT = 205.0, 190.0
_TENSION = Text("Lực căng tại neo (kN)", "Tension at the anchor (kN)")
_LIMIT, _MEASURED = Text("giới hạn", "limit"), Text("đo được", "measured")
_BAND = Stroke(make_tint(GREEN, 0.3), 6.0)
_Reading = tuple[float, tuple[float, ...]]  # a height and its measured values


def draw_plumb(audit: Audit, lang: Language) -> list[Drawing]:
    """Return the plumb drawing of `audit` in a list, which is empty if there are no readings."""
    return [charts.draw_charts(pair, _CHART_HEIGHT, lang, legend_rows=2)] if (pair := build_plumb_charts(audit)) else []


def draw_twist(audit: Audit, lang: Language) -> list[Drawing]:
    return [charts.draw_charts(pair, _CHART_HEIGHT, lang, legend_rows=2)] if (pair := build_twist_charts(audit)) else []


def draw_tensions(audit: Audit, lang: Language) -> list[Drawing]:
    readings = list_guy_readings(audit)
    return [
        _draw_tension_chart(readings[n : n + _GUYS_PER_FIGURE], lang) for n in range(0, len(readings), _GUYS_PER_FIGURE)
    ]


def build_plumb_charts(audit: Audit) -> list[LineChart]:
    """Chart the offset from the base and the lean between adjacent readings, which bounds that of any pair."""
    surveyed_axis = compute_surveyed_axis(audit.tower)
    readings = _subtract_base([(point.height_m, (point.east_mm, point.north_mm)) for point in surveyed_axis])
    if not readings:
        return []
    percent, top = get_tolerance(audit, "plumb_tolerance"), readings[-1][0]
    offsets = [
        Series(Text("tổng", "total"), [(math.hypot(*v), z) for z, v in readings], LINE, "dot"),
        Series(Text("về phía đông", "east"), [(v[0], z) for z, v in readings], SECOND_LINE, "ring"),
        Series(Text("về phía bắc", "north"), [(v[1], z) for z, v in readings], Stroke(GREY, 0.5), "square"),
        Series(_LIMIT, [(0.0, 0.0), (10 * percent * top, top)], LIMIT),
    ]
    lean = _build_rate_series(readings, lambda change, rise: change / rise / 10, percent)
    return [
        LineChart(Text("Độ lệch so với chân (mm)", "Offset from the base (mm)"), HEIGHT, offsets),
        LineChart(Text("Độ nghiêng giữa hai điểm đo (%)", "Lean between readings (%)"), "", lean),
    ]


def build_twist_charts(audit: Audit) -> list[LineChart]:
    readings = _subtract_base([(point.height_m, (point.twist_deg,)) for point in compute_surveyed_axis(audit.tower)])
    if not readings:
        return []
    top = readings[-1][0]
    per_3_m, total = get_tolerance(audit, "twist_tolerance"), get_tolerance(audit, "total_twist_tolerance")
    knee = min(top, 3 * total / per_3_m) if per_3_m > 0 else top
    side = [(0.0, 0.0), (per_3_m * knee / 3, knee), (per_3_m * knee / 3, top)]
    twists = [
        Series(_MEASURED, [(v[0], z) for z, v in readings], LINE, "dot"),
        Series(_LIMIT, [(-angle, z) for angle, z in side[::-1]] + side, LIMIT),
    ]
    rate = _build_rate_series(readings, lambda change, rise: 3 * change / rise, per_3_m)
    return [
        LineChart(Text("Góc xoắn so với chân (°)", "Twist from the base (°)"), HEIGHT, twists),
        LineChart(Text("Góc xoắn trên mỗi 3 m (°)", "Twist in each 3 m (°)"), "", rate),
    ]


def _subtract_base(readings: Sequence[_Reading]) -> list[_Reading]:
    by_height = {z: values for z, values in readings if not math.isnan(sum(values))}
    if not any(z > 0 for z in by_height):
        return []
    base = by_height.get(0.0, (0.0,) * len(readings[0][1]))
    return [
        (z, tuple(a - b for a, b in zip(values, base, strict=True))) for z, values in ({0.0: base} | by_height).items()
    ]


def _build_rate_series(
    readings: Sequence[_Reading], rate: Callable[[float, float], float], limit: float
) -> list[Series]:
    steps: list[Point] = []
    for (low, below), (high, above) in pairwise(readings):
        steps += [(rate(math.dist(below, above), high - low), z) for z in (low, high)]
    return [Series(_MEASURED, steps), Series(_LIMIT, [(limit, 0.0), (limit, readings[-1][0])], LIMIT)]


def _draw_tension_chart(readings: Sequence[GuyReading], lang: Language) -> Drawing:
    canvas = Canvas(_TENSIONS_HEIGHT, lang)
    inside = Series(_MEASURED, (), None, "dot")
    outside = Series(Text("ngoài khoảng", "outside it"), (), None, "cross", RED)
    legend_series = [Series(Text("khoảng cho phép", "allowed band"), (), _BAND), inside, outside]
    box = canvas.box.trim(left=charts.Y_AXIS_WIDTH)
    plot = box.trim(bottom=36 + charts.draw_legend(canvas, box, legend_series), right=8, top=5)
    scale = Scale.from_values((1.05 * value for r in readings for value in (r.measured, r.high)), 7)
    charts.draw_y_axis(canvas, plot, scale, _TENSION)
    for r, column in zip(readings, plot.split_columns(len(readings), gap=0), strict=True):
        x, half = column.centre[0], min(0.35 * column.width, 9.0)
        measured, low, high = (plot.bottom + plot.height * scale.normalize(v) for v in (r.measured, r.low, r.high))
        if math.isfinite(low + high):
            canvas.add_polygon(Box(x - half, low, 2 * half, high - low).corners, _BAND.colour, Stroke(GREEN, 0.4))
        if math.isfinite(measured):
            is_outside = measured < low - 1e-6 or measured > high + 1e-6
            charts.draw_series(canvas, outside if is_outside else inside, [], [(x, measured)])
        canvas.add_text((x + 2.3, plot.bottom - 3), truncate_text(r.name, LABEL, 31), align="right", vertical=True)
    return canvas.to_drawing(_TENSION)
