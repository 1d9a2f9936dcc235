"""A whole tower in OpenSees, built from its inventory: steel, stiff frames, supports and guys."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import openseespy.opensees as ops

from benchmarks.in_opensees.domain import Chain, Domain, Settings
from benchmarks.in_opensees.lattice import Piece, build_lattice, compute_leg_points, from_polar
from benchmarks.in_opensees.sections import MODULUS, SHEAR_MODULUS, UNIT_WEIGHT, compute_section, compute_tube
from benchmarks.in_opensees.welded import compute_principal_axes, find_welded_sections
from checker.common.arrays import Floats
from checker.tower.models.guys import GuyLevel
from checker.tower.models.structure import LatticeSection
from checker.tower.models.tower import Tower

BARS_PER_GUY = 24
_SEGMENTS = 3  # of a beam between two joints, so that it bows under its axial force
_BOWED_SEGMENTS = 12
_RIGID = 1e11  # EA in N, and EI in N·m² for each square metre of length; a leg's EA is 1e8 to 6e8
_NEGLIGIBLE = 1e-5


@dataclass
class Element:
    """A bar for the axial force, since it can take a thermal strain, and a beam beside it where it bends."""

    piece: Piece
    bar: int
    beam: int


@dataclass
class Guy:
    level: GuyLevel
    anchor: Floats
    top: Floats
    tension: float
    chain: Chain | None = None


class Frame:
    """Loads enter at `heights`. Legs are continuous in the `continuous` sections, and pinned elsewhere.

    A member that others meet between its ends is a beam with released ends.
    """

    def __init__(
        self, tower: Tower, heights: Floats, continuous: Collection[int], with_secondary: bool,
        get_tension: Callable[[Guy], float | None] = lambda stay: None,
    ) -> None:  # fmt: skip
        """`get_tension` returns a guy's erection tension, or None to use the inventory's."""
        self.tower, self.heights = tower, heights
        self.domain = Domain(6, Settings("UmfPack", "RCM", "Newton"))
        self.elements: list[Element] = []
        self.frame_bars: list[int] = []
        self.weights: dict[int, float] = defaultdict(float)
        self.points: dict[int, Floats] = {}  # as drawn, before any lean
        self._tags: dict[tuple[float, ...], int] = {}
        self._rotating: set[int] = set()
        self._framed: set[int] = set()
        self._tied: set[int] = set()  # by welded braces, which keep a leg from spinning
        self._runs: list[tuple[int, int]] = []
        self._plain = self.domain.add_prestrain(0.0)
        self._tie = self.domain.add_prestrain(0.0, self.domain.add_material("Elastic", 1.0, 0.0, _NEGLIGIBLE))
        self.bounds = np.cumsum([0.0, *(section.height_m for section in tower.structure.sections)])
        self.rings = [self.get_ring(z) for z in heights]
        self.stays = [stay for level in tower.guys for stay in self._iter_guys(level)]
        self.welded, self.struts = find_welded_sections(tower), list(self._iter_struts())
        self._add_rigid_frames()
        self._add_members([*build_lattice(tower), *self._iter_pole_pieces(), *self.struts], continuous, with_secondary)
        self.feet = self._add_supports()
        for stay in self.stays:
            stay.tension = get_tension(stay) or stay.tension
            stiffness = (stay.level.modulus_gpa or 159) * 1e3 * stay.level.area_mm2
            stay.chain = self.domain.add_guy(
                stay.anchor, self.get_node(stay.top), stiffness, stay.tension, BARS_PER_GUY
            )

    def get_node(self, point: Floats) -> int:
        key = tuple((point + 1.234e-7).round(5).tolist())  # off the round numbers, where rounding could go either way
        if key not in self._tags:
            self._tags[key] = self.domain.add_node(self._apply_lean(point))
            self.points[self._tags[key]] = point
        return self._tags[key]

    def get_ring(self, z: float) -> Floats:
        """Return the leg points at height `z`, or the pole's axis; those of the lower section at a joint."""
        index = max(int(np.searchsorted(self.bounds, z - 1e-6)) - 1, 0)
        lattice = isinstance(self.tower.structure.sections[index], LatticeSection)
        return compute_leg_points(self.tower, index, z) if lattice else np.array([[0.0, 0.0, z]])

    def _apply_lean(self, point: Floats) -> Floats:
        if not self.tower.analysis.surveyed_lean:
            return point
        readings = [(r.height_m, r.east_mm / 1000, r.north_mm / 1000, r.twist_deg) for r in self.tower.survey.alignment]
        heights, *columns = np.array([(0, 0, 0, 0), *readings]).T
        east, north, twist = (np.interp(point[2], heights, column) for column in columns)
        rotated = from_polar(math.degrees(math.atan2(*point[:2])) + twist, math.hypot(*point[:2]), point[2])
        return np.add(rotated, (east, north, 0))

    def _iter_guys(self, level: GuyLevel) -> Iterator[Guy]:
        structure, z = self.tower.structure, level.height_m
        count = structure.legs or 3
        anchors = [(a.azimuth_deg, a.radius_m, a.height_m, a.initial_tension_kn) for a in level.anchors] or [
            (structure.azimuth_deg + 360 * index / count, level.anchor_radius_m, level.anchor_height_m, None)
            for index in range(count)
        ]
        ring, arm = self.get_ring(z), level.torque_arm
        for azimuth, radius, height, tension in anchors:
            anchor = from_polar(azimuth, radius, height)
            if arm is None:
                tops = [min(ring, key=lambda point: math.dist(point, anchor))]
            elif arm.layout == "star":
                angles = sorted((other[0] - azimuth) % 360 for other in anchors)
                tops = [from_polar(azimuth + angle / 2, arm.length_m, z) for angle in (angles[1], angles[-1] - 360)]
            else:
                face = min(((ring[3], ring[0]), (ring[1], ring[2])), key=lambda legs: math.dist(sum(legs) / 2, anchor))
                along = (face[1] - face[0]) / math.dist(*face)
                tops = [sum(face) / 2 + sign * arm.length_m * along for sign in (-1, 1)]
            if arm:
                self._connect_rigidly([*tops, *self.rings[np.abs(self.heights - z).argmin()]], tops[0][2])
            yield from (Guy(level, anchor, top, 1000 * (tension or level.initial_tension_kn)) for top in tops)

    def _add_rigid_frames(self) -> None:
        structure = self.tower.structure
        if structure.base == "pinned":
            self._connect_rigidly(self.rings[0], 0.0)
        for index, z in enumerate(self.bounds[1:-1], 1):
            below, above = self.get_ring(z), self.get_ring(z + 1e-3)
            if len(above) > 1:
                above = compute_leg_points(self.tower, index, z)
            if len(below) > 1 and math.dist(below[0], above[0]) > 0.01:
                self._connect_rigidly([*below, *above], z)

    def _connect_rigidly(self, points: Collection[Floats], z: float) -> None:
        hub = self.get_node(np.array([0.0, 0.0, z]))
        for node in sorted({self.get_node(point) for point in points} - self._framed - {hub}):
            bending = _RIGID * math.dist(self.points[hub], self.points[node]) ** 2
            self.frame_bars.append(self.domain.add_bar(hub, node, _RIGID, self._plain))
            self.domain.add_beam(hub, node, 1.0, bending, bending)
            self._framed |= {hub, node}

    def _iter_pole_pieces(self) -> Iterator[Piece]:
        for index, spec in enumerate(self.tower.structure.sections):
            if isinstance(spec, LatticeSection):
                continue
            bounds = self.bounds[index : index + 2]
            levels = np.unique(np.clip(self.heights, *bounds).round(9))
            diameters = (spec.diameter_bottom_mm, spec.diameter_top_mm or spec.diameter_bottom_mm)
            for low, high in pairwise(np.sort([*levels, *(levels[1:] + levels[:-1]) / 2])):
                outside, wall = np.interp((low + high) / 2, bounds, diameters) / 1000, spec.thickness_mm / 1000
                properties = compute_tube(outside, wall, spec.sides)
                yield Piece(index, "pole", (np.array([0, 0, low]), np.array([0, 0, high])), properties, properties.area)

    def _iter_struts(self) -> Iterator[Piece]:
        for strut in self.tower.struts:
            foot, properties = (
                from_polar(strut.azimuth_deg, strut.radius_m, strut.foot_height_m),
                compute_section(strut.shape),
            )
            top = min(self.get_ring(strut.height_m), key=lambda point: math.dist(point, foot))
            index = int(np.searchsorted(self.bounds, strut.height_m - 1e-6)) - 1
            yield Piece(index, "strut", (foot, top), properties, properties.area)

    def is_welded(self, piece: Piece) -> bool:
        return piece.section in self.welded and piece.role in ("leg", "diagonal", "horizontal")

    def _add_members(self, pieces: list[Piece], continuous: Collection[int], with_secondary: bool) -> None:
        active = [piece for piece in pieces if with_secondary or not piece.secondary]
        ends = [end for piece in active for end in piece.ends]
        joints = np.vstack([*ends, *self.rings, *(stay.top for stay in self.stays)])
        for piece in active:
            start, chord = piece.ends[0], piece.ends[1] - piece.ends[0]
            along = (joints - start) @ chord / (chord @ chord)
            is_on_line = np.linalg.norm(start + np.outer(along, chord) - joints, axis=1) < 1e-6
            fractions = np.unique(along[is_on_line & (along > -1e-6) & (along < 1 + 1e-6)].round(10))
            fractions = fractions[np.append(True, np.diff(fractions) > 1e-6)]
            weight = piece.nominal_area * UNIT_WEIGHT * math.hypot(*chord)
            for low, high in pairwise(fractions):
                for fraction in (low, high):
                    self.weights[self.get_node(start + fraction * chord)] += weight * (high - low) / 2
            self._add_member(
                piece, fractions, piece.role == "pole" or (piece.role == "leg" and piece.section in continuous)
            )
        legs = np.vstack(self.rings)
        for piece in pieces:
            for end in piece.ends if piece.secondary and not with_secondary else ():
                nearest = self.get_node(legs[np.linalg.norm(legs - end, axis=1).argmin()])
                self.weights[nearest] += piece.nominal_area * UNIT_WEIGHT * math.dist(*piece.ends) / 2

    def _add_member(self, piece: Piece, fractions: Floats, continuous: bool) -> None:
        start, chord, properties = piece.ends[0], piece.ends[1] - piece.ends[0], piece.properties
        welded = self.is_welded(piece)
        bends = welded or continuous or piece.bow or len(fractions) > 2
        parts = _BOWED_SEGMENTS if piece.bow else _SEGMENTS if bends else 1
        fractions = np.interp(np.arange((len(fractions) - 1) * parts + 1) / parts, np.arange(len(fractions)), fractions)
        normal = np.cross(chord, (0.6, 0.8, 0))
        bow = piece.bow * normal / math.hypot(*normal)
        nodes = [self.get_node(start + fraction * chord + math.sin(math.pi * fraction) * bow) for fraction in fractions]
        bending = MODULUS * (properties.least_inertia if piece.bow else properties.inertia)
        for ends in pairwise(nodes):
            bar = self.domain.add_bar(*ends, MODULUS * properties.area, self._tie if piece.tie_panel else self._plain)
            beam = 0
            if welded:
                axes = compute_principal_axes(self.tower, piece)
                beam = self.domain.add_oriented_beam(ends, *axes, SHEAR_MODULUS * properties.torsion_constant)
            elif bends:
                release = 0 if continuous else (ends[0] == nodes[0]) + 2 * (ends[1] == nodes[-1])
                torsion = _NEGLIGIBLE * bending if release else SHEAR_MODULUS * properties.torsion_constant
                beam = self.domain.add_beam(*ends, 1.0, bending, torsion, "-releasez", release, "-releasey", release)
            self.elements.append(Element(piece, bar, beam))
        self._rotating.update(nodes if continuous or welded else nodes[1:-1])
        if welded and piece.role != "leg":
            self._tied.update(nodes)
        if continuous:
            self._runs.append((nodes[0], nodes[-1]))

    def _add_supports(self) -> list[int]:
        pinned = self.tower.structure.base == "pinned"
        feet = [self.get_node(np.zeros(3))] if pinned else [self.get_node(point) for point in self.rings[0]]
        restraints = {node: [0, 0, 0, *[int(node not in self._rotating | self._framed)] * 3] for node in self.points}
        for node in (*feet, *(self.get_node(strut.ends[0]) for strut in self.struts)):
            restraints[node][:3] = 1, 1, 1
        if len(feet) == 1:
            restraints[feet[0]][3:] = int(not pinned), int(not pinned), 1
        # Nothing but a frame keeps a continuous leg from spinning on its own axis.
        above = dict(self._runs)
        for foot in above.keys() - above.values():
            run = [foot]
            while run[-1] in above:
                run.append(above[run[-1]])
            if (self._framed | self._tied).isdisjoint(run):
                restraints[foot][5] = 1
        for node, fixed in restraints.items():
            if any(fixed):
                ops.fix(node, *fixed)
        return feet
