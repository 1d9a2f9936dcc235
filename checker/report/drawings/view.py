"""The elevation's projection, normal to face AB."""

import math
from dataclasses import dataclass

from checker.model import parts
from checker.report.drawings.shapes import Point


@dataclass(frozen=True)
class View:
    origin: Point
    scale: float
    right_deg: float  # the azimuth that points to the right

    def to_page(self, offset: float, height: float) -> Point:
        return self.origin[0] + self.scale * offset, self.origin[1] + self.scale * height

    def project(self, point: parts.Point) -> Point:
        right = math.radians(self.right_deg)
        return self.to_page(point[0] * math.sin(right) + point[1] * math.cos(right), point[2])

    def project_guy(self, guy: parts.Guy, fraction: float) -> Point:
        """Return the point at `fraction` from the top of `guy`, rotated into the page at true length and slope."""
        top, anchor = ((math.hypot(x, y), z) for x, y, z in (guy.top, guy.anchor))
        return self.to_page(top[0] + fraction * (anchor[0] - top[0]), top[1] + fraction * (anchor[1] - top[1]))


def is_visible(member: parts.Member) -> bool:
    return member.at in ("A", "B", "AB") and member.group.role not in ("plan_bracing", "hip_bracing")
