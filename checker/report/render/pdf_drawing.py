"""Paints a drawing on a PDF page."""

from collections.abc import Iterable

from checker.report.drawings.shapes import Box, Circle, Drawing, Label, Lines, Point, Polygon
from checker.report.render.pdf.fonts import Style
from checker.report.render.pdf.pen import Pen


def paint_drawing(drawing: Drawing, pen: Pen, box: Box) -> None:
    """Paint `drawing` at full size from the bottom left corner of `box`."""

    def translate(points: Iterable[Point]) -> list[Point]:
        return [(box.left + x, box.bottom + y) for x, y in points]

    for shape in drawing.shapes:
        match shape:
            case Lines():
                pen.draw_lines(map(translate, shape.paths), shape.stroke)
            case Polygon():
                pen.draw_polygon(translate(shape.corners), shape.fill, shape.stroke)
            case Circle():
                pen.draw_circle(translate([shape.centre])[0], shape.radius, shape.fill, shape.stroke)
            case Label():
                style = Style(shape.size, shape.bold, shape.colour)
                pen.draw_text(*translate([shape.anchor])[0], shape.text, style, shape.align, shape.vertical)
