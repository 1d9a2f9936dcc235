"""Section properties computed from a shape's name, independently of the product's catalogue."""

import math
import re
from functools import cache
from typing import NamedTuple

import numpy as np

MODULUS, SHEAR_MODULUS = 200e9, 200e9 / 2.6
UNIT_WEIGHT = 7850 * 9.81
_CELL = 0.00025


class Section(NamedTuple):
    """In metres. `inertia` is about an axis that lies in the tower's face."""

    area: float
    inertia: float
    least_inertia: float
    torsion_constant: float


@cache
def compute_section(
    name: str, loss_mm: float = 0.0, angle_deg: float = 90, gap_mm: float = 0.0, turned: bool = False
) -> Section:
    """Return the properties of the shape `name`. A `turned` unequal angle has its short leg in the face."""
    family, sizes = re.fullmatch(r"(2L|[A-Z]+)(.+)", name).groups()
    size, *others = (float(number) / 1000 for number in sizes.split("x"))
    loss = loss_mm / 1000
    if family == "RB":
        return compute_tube(size - loss, (size - loss) / 2)
    if family == "CHS":
        return compute_tube(size - 2 * loss, others[0] - loss)
    if family not in ("L", "2L") or others[0] != size:
        return _integrate_grid(family, size, others, loss, gap_mm / 1000, turned)
    single, centroid = _integrate_angle(size, others[1] - loss, math.radians(angle_deg))
    if family == "L":
        return single
    offset_inertia = single.inertia + single.area * (centroid + gap_mm / 2000) ** 2
    return Section(2 * single.area, 2 * offset_inertia, 2 * single.inertia, 2 * single.torsion_constant)


def _integrate_grid(family: str, size: float, others: list[float], loss: float, gap: float, turned: bool) -> Section:
    """Integrate the section over a fine grid. x lies in the face."""
    reach, wall = size + gap, others[-1] - loss
    x, y = np.meshgrid(*[np.arange(-reach + _CELL / 2, reach, _CELL)] * 2)

    def mask_box(left: float, right: float, low: float, high: float) -> np.ndarray:
        return (left < x) & (x < right) & (low < y) & (y < high)

    def mask_rounded_box(inset: float) -> np.ndarray:
        core = [side / 2 - loss - 2 * wall for side in (size, others[0])]
        return np.hypot(np.maximum(abs(x) - core[0], 0), np.maximum(abs(y) - core[1], 0)) < 2 * wall - inset

    if family == "FB":
        steel = mask_box(0, size, 0, wall)
    elif family == "U":
        steel = mask_box(0, size, 0, others[0]) & ~mask_box(wall, size - wall, others[1] - loss, reach)
    elif family in ("SHS", "RHS"):
        steel = mask_rounded_box(0) & ~mask_rounded_box(wall)
    elif family in ("L", "STA"):
        along, across = (others[0], size) if turned else (size, others[0])
        heel = gap / 2
        steel = mask_box(heel, heel + along, heel, heel + across) & ~mask_box(heel + wall, reach, heel + wall, reach)
        steel |= steel[::-1, ::-1] * (family == "STA")
    else:
        raise ValueError(f"{family} is not worked out")
    area = steel.sum() * _CELL**2
    moments = area * np.cov([x[steel], y[steel]], bias=True)
    torsion = np.trace(moments) if family in ("SHS", "RHS") else area * wall**2 / 3
    return Section(area, moments[1, 1], np.linalg.eigvalsh(moments)[0], torsion)


def compute_tube(outside: float, wall: float, sides: int = 0) -> Section:
    """Return a tube's properties as the difference of two solid polygons, across flats; `sides` 0 is a circle."""
    count = sides or 3600
    area = inertia = 0.0
    for sign, apothem in ((1, outside / 2), (-1, outside / 2 - wall)):
        side = 2 * apothem * math.tan(math.pi / count)
        solid = sign * count * side * apothem / 2
        area, inertia = area + solid, inertia + solid * (12 * apothem**2 + side**2) / 48
    return Section(area, inertia, inertia, 2 * inertia)


def _integrate_angle(width: float, thickness: float, opening: float) -> tuple[Section, float]:
    """Integrate one leg up to the bisector, and its mirror image; return the properties and centroid distance."""
    cells = (np.arange(200) + 0.5) / 200
    along, y = np.meshgrid(cells, cells * thickness)
    heel = y / math.tan(opening / 2)
    x, y, weights = (heel + along * (width - heel)).ravel(), y.ravel(), (width - heel).ravel()
    mirror = np.array([[math.cos(opening), math.sin(opening)], [math.sin(opening), -math.cos(opening)]])
    points, weights = np.hstack([[x, y], mirror @ [x, y]]), np.tile(weights, 2)
    area = 2 * thickness * weights.mean()
    moments = area * np.cov(points, aweights=weights, bias=True)
    section = Section(area, moments.diagonal().min(), np.linalg.eigvalsh(moments)[0], area * thickness**2 / 3)
    return section, np.average(points[1], weights=weights)
