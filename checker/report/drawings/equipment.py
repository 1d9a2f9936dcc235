"""Equipment in the elevation, and its labels."""

import math
from collections import defaultdict

from checker.loads.equipment import get_item_azimuth, get_item_facing
from checker.report.drawings.canvas import ITEM_STYLES, THIN, Canvas, stack_labels
from checker.report.drawings.shapes import Box, Colour, Point, Stroke
from checker.report.drawings.view import View
from checker.report.formatting import format_value
from checker.report.render.pdf.fonts import GREY, LABEL, NAVY, Style, truncate_text, wrap_text
from checker.text import Text
from checker.tower.labels import get_choice_label
from checker.tower.models.equipment import Equipment
from checker.tower.models.tower import Tower

_MAX_LABELS = 44
_DASHES = (3.0, 1.5)


def get_item_size(item: Equipment) -> tuple[float, float]:
    """Return the width and height of `item` in m. An item given only by its area is drawn as a bar."""
    if item.kind == "dish":
        return item.diameter_m or 0.0, item.diameter_m or 0.0
    if item.kind in ("panel", "cylinder"):
        return item.width_m or item.diameter_m or 0.0, item.length_m or 0.0
    return 1.6, 0.15


def get_item_style(item: Equipment) -> tuple[Colour | None, Stroke]:
    """Return the fill and stroke of `item`. A shroud is a dashed outline, so that its contents stay visible."""
    fill, stroke = ITEM_STYLES[item.status]
    return (None, Stroke(stroke.colour, 0.8, _DASHES)) if item.shroud else (fill, stroke)


def _locate_item(tower: Tower, item: Equipment, view: View) -> Point:
    angle = math.radians(get_item_azimuth(item, tower) - view.right_deg)
    return view.to_page(item.offset_m * math.cos(angle), item.height_m)


def draw_item(tower: Tower, item: Equipment, canvas: Canvas, view: View) -> None:
    (x, y), (width, height) = _locate_item(tower, item, view), (view.scale * size for size in get_item_size(item))
    canvas.add_lines([((view.origin[0], y), (x, y))], THIN)
    if item.kind == "dish":
        width *= max(abs(math.sin(math.radians(get_item_facing(item, tower) - view.right_deg))), 0.35)
        angles = [math.tau * n / 28 for n in range(28)]
        ellipse = [(x + width / 2 * math.cos(t), y + height / 2 * math.sin(t)) for t in angles]
        canvas.add_polygon(ellipse, *ITEM_STYLES[item.status])
    else:
        canvas.add_polygon(Box(x - width / 2, y - height / 2, width, height).corners, *get_item_style(item))


def draw_equipment_legend(tower: Tower, canvas: Canvas) -> None:
    for i, status in enumerate(key for key in ITEM_STYLES if any(item.status == key for item in tower.equipment)):
        canvas.add_polygon(Box(110 * i + 4, 1, 9, 5).corners, *ITEM_STYLES[status])
        status_label = get_choice_label("equipment.status", status)
        text = Text("thiết bị {status}", "equipment, {status}").format(status=status_label)
        canvas.add_text((110 * i + 21, 1.2), text)
    if shroud := next((item for item in tower.equipment if item.shroud), None):
        left = 110 * len({item.status for item in tower.equipment})
        canvas.add_polygon(Box(left + 4, 1, 9, 5).corners, *get_item_style(shroud))
        canvas.add_text((left + 21, 1.2), Text("vỏ che", "shroud"))


def label_items(tower: Tower, canvas: Canvas, view: View, column: Box) -> None:
    """Label the equipment of `tower` by height and status in `column`, with leader lines."""
    groups: dict[tuple[float, str], list[Equipment]] = defaultdict(list)
    for item in sorted(tower.equipment, key=lambda item: -item.height_m):
        groups[item.height_m, item.status].append(item)
    max_lines = max(1, min(3, _MAX_LABELS // max(len(groups), 1)))
    labels = []
    for (height, status), items in list(groups.items())[:_MAX_LABELS]:
        style = LABEL if status == "existing" else Style(7.0, True, NAVY if status == "proposed" else GREY)
        note = "" if status == "existing" else f" ({get_choice_label('equipment.status', status)(canvas.lang)})"
        text = f"{format_value(height, canvas.lang)} m{note}: {', '.join(item.name for item in items)}"
        lines = wrap_text(text, style, column.width)
        if len(lines) > max_lines:
            lines[max_lines - 1 :] = [truncate_text(" ".join(lines[max_lines - 1 :]), style, column.width)]
        rightmost = max(_locate_item(tower, item, view)[0] + view.scale * get_item_size(item)[0] / 2 for item in items)
        labels.append((lines, style, (rightmost + 1, view.to_page(0, height)[1])))
    heights = [8.6 * len(lines) + 2.5 for lines, *_ in labels]
    tops = stack_labels([y + 4.3 for *_, (_, y) in labels], heights, column.top, column.bottom)
    for (lines, style, target), top in zip(labels, tops, strict=True):
        canvas.add_lines([(target, (column.left - 14, target[1]), (column.left - 2, top - 4.3))], THIN)
        for i, line in enumerate(lines):
            canvas.add_tag((column.left, top - 4.3 - 8.6 * i), line, style)
