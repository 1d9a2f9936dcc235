"""The collapse load of a flange or a base plate, from elastic-plastic shells in OpenSees. Units are N and mm.

The steel does not harden and the geometry is linear, so neither adds to the load. The bolts hold the rims of square
holes, and yield at their design strength. Symmetry leaves half a bolt's sector under a force, and half the ring under
a moment.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import count, pairwise

import numpy as np
import openseespy.opensees as ops

from tests.analysis.structures.plates import BEARING_PER_CUBE_STRENGTH, Specimen

Point = tuple[float, float, float]
Grid = Sequence[Sequence[Point]]

_E, _POISSON = 200_000.0, 0.3
_LAYERS = 4  # an even number of equal layers has the exact plastic moment
_RIGID, _CONTACT = 1e11, 2e6  # springs, in N/mm
_YIELD_STRETCH_MM = 0.15  # of a bolt, and of the concrete under a plate
_STEPS, _HALVINGS = 30, 5
_TRAVEL_FACTOR = 10  # the plate is moved this many times its deflection at first yield
_RIB_TIP_MM = 4.0
_Z_DOF = 3


class Shells:
    def __init__(self, fy: float) -> None:
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self._tags = count(10)
        self._sections: dict[tuple[float, bool], int] = {}
        self.nodes: dict[Point, int] = {}
        ops.nDMaterial("J2Plasticity", 1, _E / (3 - 6 * _POISSON), _E / (2 + 2 * _POISSON), fy, fy, 0.0, 0.0)
        ops.nDMaterial("PlateFiber", 2, 1)

    def get_node(self, point: Point) -> int:
        key = (round(point[0], 4), round(point[1], 4), round(point[2], 4))
        if key not in self.nodes:
            self.nodes[key] = next(self._tags)
            ops.node(self.nodes[key], *point)
        return self.nodes[key]

    def add_shell(self, corners: Sequence[Point], thickness: float, elastic: bool = False) -> None:
        if (thickness, elastic) not in self._sections:
            tag = self._sections[thickness, elastic] = next(self._tags)
            if elastic:
                ops.section("ElasticMembranePlateSection", tag, _E, _POISSON, thickness, 0.0)
            else:
                ops.section("LayeredShell", tag, _LAYERS, *[2, thickness / _LAYERS] * _LAYERS)
        ops.element("ShellMITC4", next(self._tags), *map(self.get_node, corners), self._sections[thickness, elastic])

    def add_spring(
        self, point: Point, law: Sequence[str | float], dofs: Sequence[int] = (_Z_DOF,), angle: float = 0
    ) -> None:
        ground, material = next(self._tags), next(self._tags)
        ops.node(ground, *point)
        ops.fix(ground, *[1] * 6)
        ops.uniaxialMaterial(law[0], material, *law[1:])
        axes = (math.cos(angle), math.sin(angle), 0.0, -math.sin(angle), math.cos(angle), 0.0)
        ops.element(
            "zeroLength", next(self._tags), ground, self.get_node(point),
            "-mat", *[material] * len(dofs), "-dir", *dofs, "-orient", *axes,
        )  # fmt: skip

    def add_symmetry(self, angle: float) -> None:
        """Restrain the nodes on the vertical plane of symmetry through the axis at `angle` (rad)."""
        for point in list(self.nodes):
            if abs(point[1] * math.cos(angle) - point[0] * math.sin(angle)) < 1e-3:
                self.add_spring(point, ("Elastic", _RIGID), (2, 4, 6), angle)


def compute_collapse_load(specimen: Specimen) -> float:
    """Return the collapse load of `specimen` in kN or kN·m. Coarse meshes overestimate, so critical ones are finer."""
    refinement = 2 if specimen.kind == "flange" and not (specimen.moment or specimen.ribs) else 1
    shells = Shells(specimen.fy)
    fraction, top = (_build_angle_model if specimen.angle else _build_tube_model)(shells, specimen, refinement)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    lead = shells.get_node(top[0])
    if specimen.moment:
        weights = np.convolve([math.dist(*pair) for pair in pairwise(top)], [0.5, 0.5])
        arms = np.array([point[0] for point in top])
        for point, force in zip(top, weights * arms / (weights @ arms**2), strict=True):
            ops.load(shells.get_node(point), 0.0, 0.0, 1e6 * fraction * float(force), 0.0, 0.0, 0.0)
    else:
        for point in top[1:]:
            ops.equalDOF(lead, shells.get_node(point), _Z_DOF)
        ops.load(lead, 0.0, 0.0, 1e3 * fraction, 0.0, 0.0, 0.0)
    lever = (specimen.circle - specimen.tube[0] * (not specimen.angle)) / 2
    travel = _TRAVEL_FACTOR * (specimen.fy / _E * lever**2 / specimen.thickness + _YIELD_STRETCH_MM)
    return _run_pushover(lead, -travel if specimen.kind == "bedded" else travel)


def _run_pushover(node: int, travel: float) -> float:
    """Return the largest converged load factor. Stopping before collapse can only underestimate it."""
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-4, 25)
    ops.algorithm("Newton")
    step, peak = travel / _STEPS / 4, 0.0
    ops.integrator("DisplacementControl", node, _Z_DOF, step)
    ops.analysis("Static")
    while abs(ops.nodeDisp(node, _Z_DOF)) < abs(travel) and abs(step) > abs(travel) / _STEPS / 2**_HALVINGS:
        ops.integrator("DisplacementControl", node, _Z_DOF, step)
        if ops.analyze(1) == 0:
            peak = max(peak, abs(ops.getLoadFactor(1)))
            step = math.copysign(min(1.3 * abs(step), abs(travel) / _STEPS), travel)
        else:
            step /= 2
    return peak


def _divide_intervals(breakpoints: Iterable[float], parts: Iterable[int]) -> list[float]:
    breakpoints = list(breakpoints)
    pieces = (np.linspace(low, high, n + 1)[1:] for (low, high), n in zip(pairwise(breakpoints), parts, strict=True))
    return [breakpoints[0], *map(float, np.concatenate(list(pieces)))]


def _list_cells(grid: Grid) -> list[list[Point]]:
    return [
        [first[n], first[n + 1], second[n + 1], second[n]]
        for first, second in pairwise(grid)
        for n in range(len(first) - 1)
    ]


def _from_polar(radius: float, angle: float, height: float = 0.0) -> Point:
    return radius * math.cos(angle), radius * math.sin(angle), height


def _build_tube_model(shells: Shells, specimen: Specimen, refinement: int) -> tuple[float, list[Point]]:
    """Mesh a tube on its plate; return the modelled fraction of the ring and the points of the tube's top."""
    wall, circle, half_hole = (specimen.tube[0] - specimen.tube[1]) / 2, specimen.circle / 2, specimen.hole / 2
    sector, sectors = math.pi / specimen.bolts, specimen.bolts if specimen.moment else 1
    in_sector = _divide_intervals((0, half_hole / circle, sector), (1, 2 if specimen.moment else 4 * refinement))
    angles = [0.0]
    for index in range(sectors):
        steps = [sector - angle for angle in reversed(in_sector)] if index % 2 else in_sector
        angles += [index * sector + angle for angle in steps[1:]]
    rim = specimen.width / 2 * (math.sqrt(2) if specimen.square else 1)
    breakpoints = (wall, wall + (circle - wall) / 10, circle - half_hole, circle + half_hole, rim)
    radii = _divide_intervals(breakpoints, (refinement, 3 * refinement, 2, 2 * refinement))
    inside = _divide_intervals((wall / 50, wall), (3,))[:-1] if specimen.closed else []

    def map_to_plate(radius: float, angle: float) -> Point:
        edge = specimen.width / 2 / math.cos(angle - math.pi / 4) if specimen.square else rim
        return _from_polar(min(radius, wall + (radius - wall) * (edge - wall) / (rim - wall)), angle)

    cells = _list_cells([[map_to_plate(radius, angle) for radius in (*inside, *radii)] for angle in angles])
    bolted = [_from_polar(circle, index * sector) for index in range(0, sectors + 1, 2)]
    _add_plate(shells, specimen, cells, bolted, mirrored=True)
    reach = specimen.ribs[1] if specimen.ribs else 0.0
    decay_length = math.sqrt(wall * specimen.tube[1])  # the length over which a tube's bending dies away
    heights = _divide_intervals((0, reach), (4,))[:-1] if reach else []
    heights += [reach + decay_length * factor for factor in (0, 0.15, 0.5, 1, 2, 4, 8)]
    for low, high in pairwise(heights):
        for cell in _list_cells([[_from_polar(wall, angle, height) for angle in angles] for height in (low, high)]):
            shells.add_shell(cell, specimen.tube[1], elastic=high == heights[-1])
    for index in range(1, sectors + 1, 2) if specimen.ribs else ():
        feet = [math.hypot(*map_to_plate(radius, index * sector)[:2]) for radius in radii]
        _add_rib(shells, specimen, feet, heights[:5], index * sector, halved=not specimen.moment)
    shells.add_symmetry(0.0)
    if specimen.moment:
        shells.add_spring(_from_polar(wall, 0.0), ("Elastic", _RIGID), (1,))
    else:
        shells.add_symmetry(sector)
    return sectors / (2 * specimen.bolts), [_from_polar(wall, angle, heights[-1]) for angle in angles]


def _add_rib(
    shells: Shells, specimen: Specimen, feet: Sequence[float], heights: Sequence[float], angle: float, halved: bool
) -> None:
    """Add a triangular rib, truncated just before its tip."""
    assert specimen.ribs
    (thickness, height, width), wall = specimen.ribs, feet[0]
    feet = [radius for radius in feet if radius <= specimen.tube[0] / 2 + width + 1e-6]
    grid = [
        [
            _from_polar(wall + (radius - wall) * (1 - z / height * (1 - _RIB_TIP_MM / width)), angle, z)
            for radius in feet
        ]
        for z in heights
    ]
    for cell in _list_cells(grid):
        shells.add_shell(cell, thickness / 2 if halved else thickness)


def _build_angle_model(shells: Shells, specimen: Specimen, refinement: int) -> tuple[float, list[Point]]:
    """The whole plate, with an elastic angle whose centroid is on its centre."""
    leg, bolt = specimen.tube[0] - specimen.tube[1] / 2, specimen.circle / math.sqrt(8)
    heel, toe, near, far = -leg / 4, 3 * leg / 4, bolt - specimen.hole / 2, bolt + specimen.hole / 2
    breakpoints = (-specimen.width / 2, -far, -near, heel, toe, near, far, specimen.width / 2)
    lines = _divide_intervals(breakpoints, (1, 1, 4 * refinement, 4 * refinement, 2 * refinement, 1, 1))
    bolted = [(x, y, 0.0) for x in (-bolt, bolt) for y in (-bolt, bolt)]
    _add_plate(shells, specimen, _list_cells([[(x, y, 0.0) for x in lines] for y in lines]), bolted, mirrored=False)
    along = [line for line in lines if heel <= line <= toe]
    outline = [*((x, heel) for x in reversed(along)), *((heel, y) for y in along[1:])]
    heights = (0.0, leg / 2, 2 * leg, 10 * leg)
    for cell in _list_cells([[(x, y, z) for x, y in outline] for z in heights]):
        shells.add_shell(cell, specimen.tube[1], elastic=True)
    shells.add_spring((heel, heel, 0.0), ("Elastic", _RIGID), (1, 2))
    shells.add_spring((toe, heel, 0.0), ("Elastic", _RIGID), (2,))
    return 1.0, [(x, y, heights[-1]) for x, y in outline]


def _add_plate(
    shells: Shells, specimen: Specimen, cells: Sequence[Sequence[Point]], bolted: Sequence[Point], mirrored: bool
) -> None:
    rims: dict[Point, Counter[Point]] = {bolt: Counter() for bolt in bolted}
    areas: dict[Point, float] = {}
    for cell in cells:
        corners = np.array(cell)
        centre = corners.mean(axis=0)
        hole = next((bolt for bolt in bolted if math.dist(bolt, centre) < 0.45 * specimen.hole), None)
        if hole:
            rims[hole].update(cell)
            continue
        shells.add_shell(cell, specimen.thickness)
        area = float(np.linalg.norm(np.cross(corners[2] - corners[0], corners[3] - corners[1]))) / 2
        areas |= {point: areas.get(point, 0.0) + area / 4 for point in cell}
    if specimen.kind == "bedded":
        for point, area in areas.items():
            stiffness = area * BEARING_PER_CUBE_STRENGTH * specimen.cube_mpa / _YIELD_STRETCH_MM
            shells.add_spring(point, ("ElasticPP", stiffness, 1e-6, -_YIELD_STRETCH_MM))
        return
    for point in areas if specimen.kind == "flange" else ():
        shells.add_spring(point, ("ENT", _CONTACT))
    for bolt, rim in rims.items():
        weights = {point: weight for point, weight in rim.items() if point in areas}
        strength = specimen.bolt_newtons / (2 if mirrored and abs(bolt[1]) < 1e-6 else 1)
        for point, weight in weights.items():
            stiffness = strength * weight / sum(weights.values()) / _YIELD_STRETCH_MM
            shells.add_spring(point, ("ElasticPP", stiffness, _YIELD_STRETCH_MM))
