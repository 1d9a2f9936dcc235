"""Struts in the elevation."""

import math

from checker.model.parts import Member
from checker.report.drawings.shapes import Point
from checker.report.drawings.view import View


def project_strut(strut: Member, view: View) -> tuple[Point, Point]:
    """Return the foot and top of `strut`, rotated into the page on its own side so that length and slope are true."""
    side = 1 if round(view.project(strut.start)[0] - view.origin[0], 6) >= 0 else -1
    foot, top = (view.to_page(side * math.hypot(x, y), z) for x, y, z in (strut.start, strut.end))
    return foot, top
