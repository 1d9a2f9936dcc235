"""A drawing as a PNG picture, for Word."""

import io
import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import cycle, pairwise

from font_source_sans_pro import font_files_ttf
from PIL import Image, ImageDraw, ImageFont

from checker.report.drawings.shapes import Circle, Colour, Drawing, Label, Lines, Point, Polygon, Stroke

_DOTS_PER_INCH = 216
_OVERSAMPLING = 2  # Pillow's lines have hard edges, so they are drawn larger and scaled down
_SCALE = _OVERSAMPLING * _DOTS_PER_INCH / 72
_ANCHORS = {"left": "ls", "centre": "ms", "right": "rs"}
_CIRCLE_SIDES = 36


def render_png(drawing: Drawing) -> bytes:
    image = Image.new("RGB", (math.ceil(_SCALE * drawing.width), math.ceil(_SCALE * drawing.height)), "white")
    canvas = ImageDraw.Draw(image)

    def to_pixels(points: Sequence[Point]) -> list[Point]:
        return [(_SCALE * x, _SCALE * (drawing.height - y)) for x, y in points]

    for shape in drawing.shapes:
        match shape:
            case Lines():
                for path in shape.paths:
                    _draw_line(canvas, to_pixels(path), shape.stroke)
            case Polygon() | Circle():
                corners = to_pixels(shape.corners if isinstance(shape, Polygon) else _to_polygon(shape))
                if shape.fill:
                    canvas.polygon(corners, _to_rgb(shape.fill))
                if shape.stroke:
                    _draw_line(canvas, [*corners, corners[0]], shape.stroke)
            case Label():
                _draw_label(image, to_pixels([shape.anchor])[0], shape)
    stream = io.BytesIO()
    image.reduce(_OVERSAMPLING).save(stream, "PNG", dpi=(_DOTS_PER_INCH, _DOTS_PER_INCH), compress_level=3)
    return stream.getvalue()


def _to_polygon(circle: Circle) -> list[Point]:
    (x, y), angles = circle.centre, (math.tau * n / _CIRCLE_SIDES for n in range(_CIRCLE_SIDES))
    return [(x + circle.radius * math.cos(angle), y + circle.radius * math.sin(angle)) for angle in angles]


def _draw_line(canvas: ImageDraw.ImageDraw, path: Sequence[Point], stroke: Stroke) -> None:
    for piece in _iter_dashes(path, stroke.dash) if stroke.dash else [path]:
        canvas.line(piece, _to_rgb(stroke.colour), max(1, round(_SCALE * stroke.width)), joint="curve")


def _iter_dashes(path: Sequence[Point], dash: Sequence[float]) -> Iterator[Sequence[Point]]:
    """Yield the dashes of `path`; the `dash` pattern continues across corners."""
    pattern = zip(cycle(dash), cycle((True, False)))
    remaining, is_dash = 0.0, False
    for start, end in pairwise(path):
        while (length := math.dist(start, end)) > 1e-6:
            if remaining <= 0:
                step, is_dash = next(pattern)
                remaining = _SCALE * step
            fraction = min(remaining / length, 1.0)
            stop = (start[0] + fraction * (end[0] - start[0]), start[1] + fraction * (end[1] - start[1]))
            if is_dash:
                yield start, stop
            start, remaining = stop, remaining - length


def _draw_label(image: Image.Image, point: Point, label: Label) -> None:
    font, anchor = _load_font(label.bold, round(_SCALE * label.size)), _ANCHORS[label.align]
    left, top, right, bottom = map(round, font.getbbox(label.text, anchor=anchor))
    mask = Image.new("L", (right - left, bottom - top))
    ImageDraw.Draw(mask).text((-left, -top), label.text, 255, font, anchor)
    if label.vertical:
        mask, left, top = mask.transpose(Image.Transpose.ROTATE_90), top, -right
    image.paste(_to_rgb(label.colour), (round(point[0]) + left, round(point[1]) + top), mask)


@cache
def _load_font(bold: bool, size: int) -> ImageFont.FreeTypeFont:
    file = font_files_ttf["SourceSansProBold" if bold else "SourceSansPro"]
    return ImageFont.truetype(file, size, layout_engine=ImageFont.Layout.BASIC)


def _to_rgb(colour: Colour) -> tuple[int, ...]:
    return tuple(round(255 * part) for part in colour)
