"""Lattice members generated from the inventory, independently of the product's model."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from benchmarks.in_opensees.sections import Section, compute_section
from checker.common.arrays import Floats
from checker.tower.models.structure import LatticeSection
from checker.tower.models.tower import Tower

Line = tuple[Floats, Floats]


@dataclass
class Piece:
    """One straight length of steel. A `secondary` one only shortens the buckling length of others."""

    section: int
    role: str
    ends: Line
    properties: Section
    nominal_area: float
    bow: float = 0.0
    secondary: bool = False
    tie_panel: tuple[int, int, str] | None = None


def from_polar(azimuth_deg: float, radius: float, z: float) -> Floats:
    return np.array([radius * math.sin(math.radians(azimuth_deg)), radius * math.cos(math.radians(azimuth_deg)), z])


def compute_leg_points(tower: Tower, index: int, z: float) -> Floats:
    """Return the (legs, 3) leg coordinates of section `index` at height `z` above the base."""
    structure = tower.structure
    spec, legs = structure.sections[index], structure.legs
    foot = sum(item.height_m for item in structure.sections[:index])
    width = np.interp(z, [foot, foot + spec.height_m], [spec.width_bottom_m, spec.width_top_m or spec.width_bottom_m])
    radius = width / 2 / math.sin(math.pi / legs)
    return np.array([from_polar(structure.azimuth_deg + 360 * leg / legs, radius, z) for leg in range(legs)])


@dataclass
class Bay:
    """One panel of one face."""

    tower: Tower
    index: int
    face: int
    low: float
    high: float
    count: int  # of the panels under it, in the whole tower

    @property
    def spec(self) -> LatticeSection:
        return self.tower.structure.sections[self.index]

    def get_edge(self, fraction: float) -> Line:
        ring = compute_leg_points(self.tower, self.index, self.low + fraction * (self.high - self.low))
        return ring[self.face], ring[(self.face + 1) % len(ring)]

    def get_midpoint(self, fraction: float) -> Floats:
        return sum(self.get_edge(fraction)) / 2

    def get_knee(self, side: int) -> Floats:
        edge = self.get_edge(self.spec.knee.height_m / (self.high - self.low))
        return edge[side] + (edge[1 - side] - edge[side]) * self.spec.knee.offset_m / math.dist(*edge)

    def get_crossing(self) -> Floats:
        below, above = math.dist(*self.get_edge(0)), math.dist(*self.get_edge(1))
        return self.get_midpoint(below / (below + above))

    def list_diagonals(self, side: int) -> list[Line]:
        foot, top = self.get_edge(0), self.get_edge(1)
        match self.spec.bracing:
            case "x":
                path = [foot[side], top[1 - side]]
            case "zigzag":
                path = [foot[side], top[1 - side]] if self.count % 2 == side else []
            case "k":
                path = [foot[side], self.get_midpoint(1)]
            case "v":
                path = [self.get_midpoint(0), top[side]]
            case "diamond":
                path = [self.get_midpoint(0), self.get_edge(0.5)[side], self.get_midpoint(1)]
            case "cranked_k":
                path = [foot[side], self.get_knee(side), self.get_midpoint(1)]
            case "none":
                path = []
        return list(pairwise(path))

    def get_strut(self, side: int, fraction: float) -> Line:
        """Return the horizontal line from leg `side` to the nearest diagonal, at `fraction` of the panel's height."""
        leg = self.get_edge(fraction)[side]
        intersections = [
            low + (high - low) * (leg[2] - low[2]) / (high[2] - low[2])
            for low, high in self.list_diagonals(0) + self.list_diagonals(1)
            if low[2] - 1e-9 <= leg[2] <= high[2] + 1e-9
        ]
        return leg, min(intersections, key=lambda point: math.dist(point, leg))


def build_lattice(tower: Tower) -> list[Piece]:
    pieces, foot, below = {}, 0.0, 0
    legs = tower.structure.legs
    for index, spec in enumerate(tower.structure.sections):
        if not isinstance(spec, LatticeSection):
            break
        halves = np.linspace(foot, foot + spec.height_m, 2 * spec.panels + 1)
        for face in range(legs):
            letters = "ABCD"[face] + "ABCD"[(face + 1) % legs]
            for panel, heights in enumerate(pairwise(halves[::2]), 1):
                ends = tuple(compute_leg_points(tower, index, z)[face] for z in heights)
                _add_piece(pieces, tower, (index, panel, letters[0]), "leg", ends, 0, False)
            levels = [halves[0], *halves[1::2], halves[-1]] if spec.staggered and face % 2 else halves[::2]
            for row, heights in enumerate(pairwise(levels)):
                bay, following = (Bay(tower, index, f % legs, *heights, below + row) for f in (face, face + 1))
                for item in (*_iter_face_members(bay), *_iter_corner_members(bay, following)):
                    _add_piece(pieces, tower, (index, min(row + 1, spec.panels), letters), *item)
        foot, below = foot + spec.height_m, below + spec.panels
    return [piece for piece in pieces.values() if piece]


def _list_levels(bay: Bay) -> Floats:
    """Return the height fractions of the redundants and the crossing horizontal of `bay`, with 0 and 1."""
    count = (bay.spec.redundants.levels if bay.spec.redundants else 1) + 2
    if not bay.spec.crossing_horizontal:
        return np.linspace(0, 1, count)
    crossing = (bay.get_crossing()[2] - bay.low) / (bay.high - bay.low)
    return np.append(np.linspace(0, crossing, count), np.linspace(crossing, 1, count)[1:])


def _iter_face_members(bay: Bay) -> Iterator[tuple]:
    """Yield (role, ends, piece number, secondary), plus the shape of a redundant that has its own."""
    spec, levels = bay.spec, _list_levels(bay)
    if spec.crossing_horizontal:
        yield "crossing_horizontal", bay.get_edge(levels[len(levels) // 2]), 0, True
    if spec.horizontal:
        if spec.bracing in ("v", "diamond"):
            yield "horizontal", bay.get_edge(0), 0, False
        yield "horizontal", bay.get_edge(1), 0, False
    for side in (0, 1):
        yield from (("diagonal", line, side + 1, False) for line in bay.list_diagonals(side))
        if not spec.redundants:
            continue
        if spec.bracing == "cranked_k":
            yield "redundant", (bay.get_knee(side), bay.get_edge(1)[side]), side + 1, False
        struts = [bay.get_strut(side, fraction) for fraction in levels]
        strut_shapes, brace_shapes = iter(spec.redundants.strut_shapes), iter(spec.redundants.brace_shapes)
        for index, (under, strut, over) in enumerate(zip(struts, struts[1:], struts[2:], strict=False)):
            if spec.crossing_horizontal and index == spec.redundants.levels:
                continue
            strut_shape, brace_shape = next(strut_shapes, ""), next(brace_shapes, "")
            wider = max(under, over, key=lambda line: math.dist(*line))
            if math.dist(*strut) > 0.01:
                yield "redundant", strut, side + 1, True, strut_shape
                if math.dist(*wider) > math.dist(*strut) + 0.01:
                    yield "redundant", (strut[1], wider[0]), side + 1, True, brace_shape


def _iter_corner_members(bay: Bay, following: Bay) -> Iterator[tuple[str, Line, int, bool]]:
    spec = bay.spec
    plan, top = spec.plan_bracing, sum(item.height_m for item in bay.tower.structure.sections[: bay.index + 1])
    if plan and not (plan.top_only and bay.high < top - 1e-6):
        square = bay.tower.structure.legs == 4
        has_apex = spec.bracing in ("k", "cranked_k", "diamond") and plan.layout != "cross"
        has_apex |= square and (plan.layout == "diamond" or plan.subdivided)
        if plan.subdivided:
            corner, sides = bay.get_edge(1)[1], (bay.get_midpoint(1), following.get_midpoint(1))
            inner = [(corner + sides[0]) / 2, (corner + sides[1]) / 2, sum(sides) / 2]
            yield from (("plan_bracing", (inner[n - 1], inner[n]), 0, True) for n in range(3))
        if spec.plan_bracing.at_crossings:
            yield "plan_bracing", (bay.get_crossing(), following.get_crossing()), 0, True
        elif has_apex or bay.tower.structure.legs == 3:
            yield "plan_bracing", (bay.get_midpoint(1), following.get_midpoint(1)), 0, not has_apex
        elif bay.face < 2:
            yield "plan_bracing", (bay.get_edge(1)[0], following.get_edge(1)[1]), 0, False
    if spec.hip_bracing:
        if spec.bracing == "cranked_k":
            yield "hip_bracing", (bay.get_knee(1), following.get_knee(0)), 0, False
            yield "hip_bracing", (bay.get_knee(1), following.get_midpoint(1)), 0, False
        for level, above in pairwise(_list_levels(bay)[1:]):
            for fraction in (level, above):
                yield "hip_bracing", (bay.get_strut(1, level)[1], following.get_strut(0, fraction)[1]), 0, True


def _add_piece(
    pieces: dict[object, Piece | None], tower: Tower, location: tuple[int, int, str], role: str, ends: Line,
    number: int,
    secondary: bool, shape: str = "",
) -> None:  # fmt: skip
    """Add a piece to `pieces`. A horizontal shared by two panels belongs to the lower one."""
    index, panel, position = location
    section = tower.structure.sections[index]
    spec = getattr(section, "redundants" if role == "redundant" else role)
    defects = [
        defect
        for defect in tower.survey.defects
        if (defect.section, defect.role) == (section.name, role)
        and (defect.panel or panel, defect.at or position, defect.piece or number) == (panel, position, number)
    ]
    loss = spec.thickness_loss_mm + max((defect.thickness_loss_mm for defect in defects), default=0.0)
    turned = getattr(getattr(spec, "connection", None), "bolted_leg", None) == "short"
    properties, nominal = (
        compute_section(shape or spec.shape, loss_mm, spec.angle_deg, spec.gap_mm, turned) for loss_mm in (loss, 0.0)
    )
    bow = max((defect.bow_mm for defect in defects), default=0.0) / 1000
    tie_panel = location if role == "diagonal" and spec.tension_only else None
    piece = Piece(index, role, ends, properties, nominal.area, bow, secondary, tie_panel)
    key = tuple(np.ravel(ends).round(6)) if role == "horizontal" else len(pieces)
    pieces.setdefault(key, None if any(defect.missing for defect in defects) else piece)
