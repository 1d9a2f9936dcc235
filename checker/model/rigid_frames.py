"""Welded lattices that work as rigid frames: which sections do, how their members bend, and how their legs sway."""

import math
from functools import lru_cache

from checker.catalog.steels import ELASTIC_MODULUS_PA
from checker.model.parts import Member, Point
from checker.tower.models.structure import LatticeSection
from checker.tower.models.tower import Tower
from checker.tower.unbraced_squares import find_unbraced_squares

# An end with no rotational restraint has an infinite G; this value gives the same K to four figures.
PINNED_END_G = 1e6
_BISECTIONS = 50


def find_framed_sections(tower: Tower) -> set[int]:
    """Return the battened sections of `tower`, and its open squares if `analysis.rigid_joints` is set."""
    sections = enumerate(tower.structure.sections)
    battened = {index for index, section in sections if isinstance(section, LatticeSection) and section.is_battened}
    return battened | (find_unbraced_squares(tower) if tower.analysis.rigid_joints else set())


def compute_bending_axes(member: Member) -> tuple[float, float, Point]:
    """Return EI about the weak axis of `member`, the extra EI about its strong axis, and that axis.

    A flat or a channel lies in its face. An equal angle has a leg in the face, or one in each if it is a tower leg. Any
    other shape has an unknown orientation, so its minimum stiffness applies about every axis.
    """
    shape = member.group.shape
    min_stiffness = ELASTIC_MODULUS_PA * shape.area * shape.r_min**2 * 1e-12
    (x0, y0, z0), (x1, y1, z1), length = member.start, member.end, member.length
    direction = ((x1 - x0) / length, (y1 - y0) / length, (z1 - z0) / length)
    if member.group.role == "leg":  # outwards
        axis = _normalize_vector(
            _compute_cross_product(_compute_cross_product(direction, (x0 + x1, y0 + y1, 0.0)), direction)
        )
    else:  # normal to the face, which contains the brace and the vertical
        axis = _normalize_vector(_compute_cross_product(direction, (0.0, 0.0, 1.0)))
    in_face = shape.kind in ("flat", "channel") and member.group.role != "leg"
    equal_angle = shape.kind == "angle" and math.isfinite(shape.modulus_minor)
    if equal_angle and member.group.role != "leg":
        x, y, z = _compute_cross_product(direction, axis)
        axis = _normalize_vector((axis[0] + x, axis[1] + y, axis[2] + z))
    extra = ELASTIC_MODULUS_PA * shape.inertia_major * 1e-12 - min_stiffness if in_face or equal_angle else 0.0
    return min_stiffness, extra, axis


def _compute_cross_product(a: Point, b: Point) -> Point:
    """Use plain floats: a frame has thousands of members, and numpy is slow on one vector."""
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _normalize_vector(vector: Point) -> Point:
    size = math.hypot(*vector) or math.nan
    return vector[0] / size, vector[1] / size, vector[2] / size


def compute_in_plane_stiffness(member: Member) -> float:
    """Return EI/L of the batten `member` bending in its face, while it is free to bend out of it."""
    min_stiffness, extra, axis = compute_bending_axes(member)
    out_of_face = axis[2] ** 2  # the fraction of the bending that is about the weak axis
    return 1 / ((1 - out_of_face) / (min_stiffness + extra) + out_of_face / min_stiffness) / member.out_of_plane_length


@lru_cache(maxsize=256)
def compute_sway_factor(foot: float, top: float) -> float:
    """Return K of a column in a sway frame from G, the legs' EI/L over the battens', at its `foot` and `top`.

    Solves (GA GB u² − 36) / (6 (GA + GB)) = u / tan u for u = π/K.
    """
    low, high = 0.0, math.pi
    for _ in range(_BISECTIONS):
        u = (low + high) / 2
        too_large = foot * top * u**2 - 36 > 6 * (foot + top) * u / math.tan(u)
        low, high = (low, u) if too_large else (u, high)
    return math.pi / high
