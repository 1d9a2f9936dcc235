"""Gathers nodes and elements while a model is being built."""

import math
from collections.abc import Sequence
from itertools import chain

import numpy as np

from checker.catalog.steels import SHEAR_MODULUS_PA
from checker.common.arrays import Floats
from checker.model.groups import GroupRegistry, MemberGroup
from checker.model.parts import Frame, Guy, Member, Point, Support
from checker.model.rigid_frames import compute_bending_axes, find_framed_sections
from checker.solver.mesh import Bars, Beams, Cables, Mesh, Spans
from checker.tower.models.tower import Tower

# A frame is this many times as stiff as the member that it joins: rigid to within a few per cent
# of one panel's flexibility, and still well conditioned.
_FRAME_STIFFNESS_RATIO = 30.0


class ModelBuilder:
    def __init__(self, tower: Tower) -> None:
        self.tower = tower
        self.groups = GroupRegistry(tower)
        self.points: list[Point] = []
        self.section_of_node: list[int] = []
        self.restraints: list[tuple[int, slice]] = []
        self.members: list[Member] = []
        self.guys: list[Guy] = []
        self.frames: list[Frame] = []
        self.supports: list[Support] = []
        self.strut_feet: list[Support] = []
        self.stations: list[tuple[int, ...]] = []  # the nodes that take loads, level by level
        self.tension_pairs: list[tuple[int, int]] = []
        self.framed_nodes: set[int] = set()
        self.framed_sections = find_framed_sections(tower)
        self._stiff_axes: dict[int, tuple[float, ...]] = {}  # by beam: the extra EI, then the axis
        self._bars: list[tuple[int, int, float]] = []
        self._beams: list[tuple[int, int, float, float, float]] = []
        self._spans: list[tuple[int, int, int, float]] = []

    def add_node(self, point: Point, section: int) -> int:
        self.points.append(point)
        self.section_of_node.append(section)
        return len(self.points) - 1

    def add_member(
        self,
        group: MemberGroup,
        panel: int,
        at: str,
        nodes: tuple[int, int],
        ends: tuple[Point, Point] | None = None,
    ) -> Member:
        """Add a member that is braced only at its ends, and outside the analysis until it is given an element."""
        start, end = ends or (self.points[nodes[0]], self.points[nodes[1]])
        length = math.dist(start, end)
        member = Member(group, panel, at, start, end, length, nodes, -1, -1, -1, length, length, length)
        self.members.append(member)
        return member

    def add_bar(self, member: Member) -> Member:
        member.bar = len(self._bars)
        self._bars.append((*member.nodes, member.group.axial_stiffness))
        return member

    def add_beam(self, member: Member) -> Member:
        group = member.group
        member.beam = len(self._beams)
        # An angle leg takes its polar moment, as a tube does: braces keep it from twisting, and it carries no torque.
        torsional = SHEAR_MODULUS_PA * max(group.shape.torsion_constant, 2 * group.shape.inertia) * 1e-12
        self._beams.append((*member.nodes, group.axial_stiffness, group.bending_stiffness, torsional))
        return member

    def add_frame_beam(self, member: Member) -> Member:
        """Add a beam with the torsional and principal stiffnesses of the shape of `member`, since all carry load."""
        min_stiffness, extra, member.stiff_axis = compute_bending_axes(member)
        member.beam = len(self._beams)
        torsional = SHEAR_MODULUS_PA * member.group.shape.torsion_constant * 1e-12
        self._beams.append((*member.nodes, member.group.axial_stiffness, min_stiffness, torsional))
        if extra:
            self._stiff_axes[member.beam] = (extra, *member.stiff_axis)
        return member

    def add_brace(self, member: Member) -> Member:
        """Add the element for `member`, a diagonal or a leg-to-leg horizontal."""
        return self.add_frame_beam(member) if member.group.section in self.framed_sections else self.add_bar(member)

    def add_span(self, first: Member, second: Member) -> None:
        """Join `first` and `second` into one continuous member, whose bending restrains the node between them."""
        if first.is_framed:  # they are beams already
            return
        first.span = second.span = len(self._spans)
        stiffness = min(first.group.bending_stiffness, second.group.bending_stiffness)
        self._spans.append((*first.nodes, second.nodes[1], stiffness))

    def add_spokes(self, hub: int, nodes: Sequence[int], reference_group: MemberGroup) -> tuple[int, ...]:
        """Connect `nodes` to `hub` with stiff beams, and return the beams' indices."""
        first = len(self._beams)
        for node in nodes:
            axial = _FRAME_STIFFNESS_RATIO * reference_group.axial_stiffness
            bending = axial * math.dist(self.points[hub], self.points[node]) ** 2 / 3
            self._beams.append((hub, node, axial, bending, bending))
        self.framed_nodes.update(nodes)
        return tuple(range(first, len(self._beams)))

    def add_hub(self, ring: Sequence[int], reference_group: MemberGroup) -> int:
        """Add a stiff frame across `ring` and return its centre node; a pole's node is its own centre."""
        if len(ring) == 1:
            return ring[0]
        hub = self.add_node((0.0, 0.0, self.points[ring[0]][2]), self.section_of_node[ring[0]])
        self.add_spokes(hub, ring, reference_group)
        return hub

    def build_mesh(self, guy_stiffness: Sequence[float]) -> Mesh:
        """Build the solver's mesh; `guy_stiffness` is EA for each guy level."""
        restraints = np.zeros((len(self.points), 6), bool)
        for node, dofs in self.restraints:
            restraints[node, dofs] = True
        bars, beams, spans = _as_array(self._bars, 3), _as_array(self._beams, 5), _as_array(self._spans, 4)
        stiff_axis_rows = np.zeros((len(beams), 4))
        stiff_axis_rows[list(self._stiff_axes)] = np.reshape(list(self._stiff_axes.values()), (-1, 4))
        axes = stiff_axis_rows[:, 1:] if self._stiff_axes else None
        return Mesh(
            _as_array(self.points, 3),
            restraints,
            Bars(bars[:, :2].astype(np.intp), bars[:, 2], np.array(self.tension_pairs, np.intp).reshape(-1, 2)),
            Beams(beams[:, :2].astype(np.intp), beams[:, 2], beams[:, 3], beams[:, 4], axes, stiff_axis_rows[:, 0]),
            Spans(spans[:, :3].astype(np.intp), spans[:, 3]),
            Cables(
                np.array([guy.nodes for guy in self.guys], np.intp).reshape(-1, 2),
                np.array([guy.fraction for guy in self.guys]),
                np.array([guy.anchor for guy in self.guys]).reshape(-1, 3),
                np.array([guy_stiffness[guy.level] for guy in self.guys]),
            ),
        )


def _as_array(rows: Sequence[Sequence[float]], width: int) -> Floats:
    return np.fromiter(chain.from_iterable(rows), float, width * len(rows)).reshape(-1, width)


def to_cartesian(azimuth_deg: float, radius: float, z: float) -> Point:
    angle = math.radians(azimuth_deg)
    return radius * math.sin(angle), radius * math.cos(angle), z


def interpolate_point(first: Point, second: Point, fraction: float) -> Point:
    (x0, y0, z0), (x1, y1, z1) = first, second
    return x0 + fraction * (x1 - x0), y0 + fraction * (y1 - y0), z0 + fraction * (z1 - z0)
