"""Ratio and service movement over the height."""

from collections import defaultdict

from checker.report.drawings.charts import HEIGHT, LIMIT, SECOND_LINE, LineChart, Series, draw_charts
from checker.report.drawings.scene import PartRatio, Scene, build_scene, compute_movement, find_worst_ratio
from checker.report.drawings.shapes import Drawing, Point
from checker.report.terms import RATIO
from checker.results import Audit
from checker.text import Language, Text

_HEIGHT = 385.0
# A limit above this multiple of the curve's maximum would flatten it, so it appears only in the legend.
_MAX_LIMIT_FACTOR = 4.0


def draw_profiles(audit: Audit, lang: Language) -> Drawing:
    displacement, sway, twist = compute_movement(audit)
    displacements = [Series(Text("chuyển vị", "displacement"), displacement)]
    displacements += _build_limit_series(audit, "displacement", displacement)
    angles = [Series(Text("góc lệch", "sway"), sway), Series(Text("góc xoắn", "twist"), twist, SECOND_LINE)]
    angles += _build_limit_series(audit, "sway", sway + twist)
    charts = (
        LineChart(RATIO, HEIGHT, _build_ratio_series(build_scene(audit))),
        LineChart(Text("Chuyển vị ngang (mm)", "Displacement (mm)"), "", displacements),
        LineChart(Text("Góc (°)", "Angle (°)"), "", angles),
    )
    return draw_charts(charts, _HEIGHT, lang, legend_rows=3)


def _build_ratio_series(scene: Scene) -> list[Series]:
    spans: dict[tuple[str, int, float], list[tuple[PartRatio, float, float]]] = defaultdict(list)
    for member, ratio in scene.members:
        role: str = member.group.role if member.group.role in ("leg", "pole") else "bracing"
        panel = member.start[2] if role == "pole" else member.panel
        spans[role, member.group.section, panel].append((ratio, member.start[2], member.end[2]))
    steps: dict[str, list[Point]] = defaultdict(list)
    for (role, *_), members in sorted(spans.items()):
        ratios, starts, ends = zip(*members, strict=True)
        steps[role] += [(find_worst_ratio(ratios).value, z) for z in (min(starts + ends), max(starts + ends))]
    guys = [
        (find_worst_ratio(ratio for guy, ratio in scene.guys if guy.level == index).value, level.height_m)
        for index, level in enumerate(scene.tower.guys)
    ]
    series = [
        Series(Text("thanh cánh", "legs"), steps["leg"]),
        Series(Text("thân trụ", "pole"), steps["pole"]),
        Series(Text("giằng", "bracing"), steps["bracing"], SECOND_LINE),
        Series(Text("dây co", "guys"), guys, None, "ring"),
        Series(Text("giới hạn", "limit"), [(1.0, 0.0), (1.0, scene.tower.structure.height_m)], LIMIT),
        Series("", [(1.1, 0.0)], None),  # keeps the limit off the frame
    ]
    return [entry for entry in series if entry.points]


def _build_limit_series(audit: Audit, topic: str, curve: list[Point]) -> list[Series]:
    check = next((check for check in audit.checks if check.topic == topic), None)
    if check is None or check.limit is None:
        return []
    text = Text("giới hạn {limit} {unit}", "limit {limit} {unit}").format(limit=check.limit, unit=check.unit)
    is_near = check.limit <= _MAX_LIMIT_FACTOR * max(value for value, _ in curve)
    line = [(check.limit, 0.0), (check.limit, audit.tower.structure.height_m)]
    return [Series(text, line, LIMIT) if is_near else Series(text, (), None)]
