"""Renders a drawing as inline or standalone SVG."""

from collections.abc import Sequence
from html import escape

from checker.report.drawings.shapes import Circle, Colour, Drawing, Label, Lines, Point, Polygon, Shape, Stroke
from checker.report.render.markup import sanitize_text, to_hex
from checker.report.render.pdf.fonts import Style, measure_width

_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}


def render_svg(drawing: Drawing) -> str:
    """Return `drawing` as SVG. A shape that shows a tower part has `data-section` and `data-role` attributes."""
    width, height = f"{drawing.width:.2f}", f"{drawing.height:.2f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}pt" height="{height}pt"'
        f' role="img" aria-label="{escape(sanitize_text(drawing.description))}" stroke-linejoin="round"'
        ' font-family="Source Sans Pro, Arial, sans-serif">'
        f"{''.join(_render_shape(shape, drawing.height) for shape in drawing.shapes)}</svg>"
    )


def _render_shape(shape: Shape, top: float) -> str:
    part = ""
    if shape.part:
        part = f' data-section="{escape(sanitize_text(shape.part.section))}" data-role="{escape(shape.part.role)}"'
    match shape:
        case Lines():
            path = "".join(f"M{_format_points(path, top)}" for path in shape.paths)
            return f'<path d="{path}"{_format_paint(None, shape.stroke)}{part}/>'
        case Polygon():
            points = _format_points(shape.corners, top)
            return f'<polygon points="{points}"{_format_paint(shape.fill, shape.stroke)}{part}/>'
        case Circle(centre=(x, y)):
            position = f'cx="{x:.2f}" cy="{top - y:.2f}" r="{shape.radius:.2f}"'
            return f"<circle {position}{_format_paint(shape.fill, shape.stroke)}{part}/>"
        case Label(anchor=(x, y)):
            # `textLength` fixes a label's extent whichever font the viewer substitutes.
            length = measure_width(shape.text, Style(shape.size, shape.bold))
            position = f'x="{x:.2f}" y="{top - y:.2f}" text-anchor="{_ANCHORS[shape.align]}"'
            rotation = f' transform="rotate(-90 {x:.2f} {top - y:.2f})"' if shape.vertical else ""
            weight = ' font-weight="bold"' if shape.bold else ""
            return (
                f'<text {position}{rotation} font-size="{shape.size:g}"{weight} textLength="{length:.2f}"'
                f' lengthAdjust="spacingAndGlyphs"{_format_paint(shape.colour, None)}{part}>'
                f"{escape(sanitize_text(shape.text))}</text>"
            )


def _format_points(points: Sequence[Point], top: float) -> str:
    return " ".join(f"{x:.2f},{top - y:.2f}" for x, y in points)


def _format_paint(fill: Colour | None, stroke: Stroke | None) -> str:
    paint = f' fill="#{to_hex(fill)}"' if fill else ' fill="none"'
    if stroke:
        paint += f' stroke="#{to_hex(stroke.colour)}" stroke-width="{stroke.width:g}"'
        paint += f' stroke-dasharray="{" ".join(map(str, stroke.dash))}"' if stroke.dash else ""
    return paint
