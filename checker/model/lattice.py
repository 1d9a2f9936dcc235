"""Lays out the legs of a lattice, braces its faces, and finds the legs' unbraced lengths."""

from bisect import bisect_left, bisect_right
from itertools import groupby, pairwise
from operator import sub

from checker.model.bracing import Bracing
from checker.model.builder import ModelBuilder, interpolate_point, to_cartesian
from checker.model.panels import Panel
from checker.model.parts import LEG_NAMES, NODE_SNAP_M, Frame, Member, Support
from checker.model.rigid_frames import (
    PINNED_END_G,
    compute_bending_axes,
    compute_in_plane_stiffness,
    compute_sway_factor,
)
from checker.model.secondary import add_crossing_horizontal, add_hip_bracing, add_plan_bracing, add_redundants
from checker.model.struts import find_strutted_leg
from checker.tower.models.structure import WIDTH_TOLERANCE_M, LatticeSection

# Without horizontals, X-braced pin-jointed legs have a zigzag mode that is too flexible beyond this panel count.
_MAX_UNTIED_PANELS = 14

Ring = tuple[int, ...]


class LatticeBuilder:
    def __init__(self, builder: ModelBuilder, sections: list[LatticeSection]) -> None:
        self.builder, self.sections = builder, sections
        self.structure = builder.tower.structure
        self.boundaries = self.structure.boundaries_m
        self.leg_count = self.structure.legs or 3
        azimuths = (self.structure.azimuth_deg + 360 * leg / self.leg_count for leg in range(self.leg_count))
        self._leg_directions = [to_cartesian(azimuth, 1.0, 0.0) for azimuth in azimuths]
        self.bracing = Bracing(builder, self.leg_count)
        self._leg_members: list[Member] = []
        self._panels: list[list[Panel]] = []  # each list is one level of panels, round the faces
        self._panels_below = 0
        self._continuous = _find_continuous_sections(sections, self.structure.type == "guyed")

    def build(self) -> None:
        ring = self._add_ring(0, 0.0)
        self.builder.stations.append(ring)
        self._add_supports(ring)
        for index in range(len(self.sections)):
            ring = self._add_section(index, ring)
        for level in self._panels:
            for panel in level:
                self.bracing.add_diagonals(panel)
        self._add_horizontals()
        for level in self._panels:
            spec = level[0].spec
            if spec.redundants or spec.crossing_horizontal or spec.plan_bracing or spec.hip_bracing:
                for panel, next_panel in zip(level, level[1:] + level[:1], strict=True):
                    add_crossing_horizontal(self.bracing, panel)
                    add_redundants(self.bracing, panel)
                    add_plan_bracing(self.bracing, panel, next_panel)
                    add_hip_bracing(self.bracing, panel, next_panel)

    def _add_ring(self, index: int, fraction: float) -> Ring:
        section = self.sections[index]
        radius = self.structure.get_leg_radius_m(section.get_width_m(fraction))
        z = round(self.boundaries[index] + fraction * section.height_m, 9)
        return tuple([self.builder.add_node((radius * x, radius * y, z), index) for x, y, _ in self._leg_directions])

    def _add_supports(self, ring: Ring) -> None:
        builder = self.builder
        if self.structure.base == "pinned":
            pin = builder.add_hub(ring, builder.groups.build_intact_group(0, "leg"))
            builder.restraints += [(pin, slice(0, 3)), (pin, slice(5, 6))]
            builder.supports.append(Support("", pin))
        else:
            builder.restraints += [(node, slice(0, 3)) for node in ring]
            builder.supports += [Support(LEG_NAMES[leg], node) for leg, node in enumerate(ring)]

    def _add_section(self, index: int, foot: Ring) -> Ring:
        builder, section = self.builder, self.sections[index]
        if index and abs(section.width_bottom_m - self.sections[index - 1].get_width_m(1)) > WIDTH_TOLERANCE_M:
            reference_group = builder.groups.build_intact_group(index - 1, "leg")
            hub, foot = builder.add_hub(foot, reference_group), self._add_ring(index, 0.0)
            centre = builder.points[hub]
            builder.frames.append(Frame("seat", index, builder.add_spokes(hub, foot, reference_group), centre, centre))
        # Levels are counted in half panels, which staggered faces and diamonds need.
        last = 2 * section.panels
        stride = 1 if section.staggered or section.bracing == "diamond" else 2
        rings = {0: foot} | {half: self._add_ring(index, half / last) for half in range(stride, last + 1, stride)}
        builder.stations += list(rings.values())[1:]
        segments = [
            (low // 2 + 1, leg, self._add_strut_nodes(index, leg, *ends) if builder.tower.struts else ends)
            for low, high in pairwise(rings)
            for leg, ends in enumerate(zip(rings[low], rings[high], strict=True))
        ]
        if any(len(nodes) > 2 for _, _, nodes in segments):
            self._continuous.add(index)
        for panel, leg, nodes in segments:
            for ends in pairwise(nodes):
                self._add_leg(index, panel, leg, ends)
        if section.bracing == "diamond":
            for half in range(0, last, 2):
                self.bracing.leg_midpoints.update(zip(rings[half], rings[half + 1], strict=True))
        self._lay_out_panels(index, rings)
        return rings[last]

    def _add_strut_nodes(self, index: int, leg: int, foot: int, top: int) -> list[int]:
        """Return the nodes along one leg segment, adding one for each strut between its ends."""
        builder, nodes = self.builder, [foot]
        start, end = builder.points[foot], builder.points[top]
        leg_struts = [strut for strut in builder.tower.struts if find_strutted_leg(strut, self.structure) == leg]
        for z in sorted(strut.height_m for strut in leg_struts):
            if builder.points[nodes[-1]][2] + NODE_SNAP_M < z < end[2] - NODE_SNAP_M:
                nodes.append(
                    builder.add_node(interpolate_point(start, end, (z - start[2]) / (end[2] - start[2])), index)
                )
        return [*nodes, top]

    def _add_leg(self, index: int, panel: int, leg: int, nodes: tuple[int, int]) -> None:
        builder = self.builder
        group = builder.groups.find_group(index, "leg", panel, LEG_NAMES[leg])
        if group is not None:
            member = builder.add_member(group, panel, LEG_NAMES[leg], nodes)
            unframed = builder.add_beam if index in self._continuous else builder.add_bar
            self._leg_members.append(
                builder.add_frame_beam(member) if index in builder.framed_sections else unframed(member)
            )

    def _lay_out_panels(self, index: int, rings: dict[int, Ring]) -> None:
        section, points = self.sections[index], self.builder.points
        last, panels = 2 * section.panels, section.panels
        levels: list[list[Panel]] = [[] for _ in range(section.panels + section.staggered)]
        for face in range(self.leg_count):
            second = (face + 1) % self.leg_count
            name = LEG_NAMES[face] + LEG_NAMES[second]
            shifted = section.staggered and face % 2 == 1
            bounds = [0, *range(1, last, 2), last] if shifted else range(0, last + 1, 2)
            for panel_index, (low, high) in enumerate(pairwise(bounds)):
                a, b, c, d = rings[low][face], rings[low][second], rings[high][face], rings[high][second]
                levels[panel_index].append(
                    Panel(
                        index, section, min(panel_index + 1, panels), face, name,
                        (a, b, c, d), (points[a], points[b], points[c], points[d]),
                        rises_to_second_leg=(self._panels_below + panel_index) % 2 == 0,
                    )
                )  # fmt: skip
        self._panels += levels
        self._panels_below += section.panels

    def _add_horizontals(self) -> None:
        """Add a horizontal at the top of each panel, and under any apex that the panel below leaves without one."""
        placed = set()
        for level in self._panels:
            for panel in level:
                if panel.spec.horizontal is None:
                    continue
                if panel.corners[:2] in self.bracing.apexes and panel.corners[:2] not in placed:
                    self.bracing.add_horizontal(panel, 0)
                self.bracing.add_horizontal(panel, 1)
                placed.add(panel.corners[2:])

    def finalize_legs(self) -> None:
        """Set the legs' unbraced lengths and restrain continuous legs' spin. Call after all frames are added."""
        points = self.builder.points
        common_heights = {0.0} | {round(points[node][2], 6) for node in self.builder.framed_nodes}
        cached_sets, cached_gaps = list[list[float]](), dict[tuple[float, float], list[float]]()
        for leg in range(self.leg_count):
            members = [member for member in self._leg_members if member.at == LEG_NAMES[leg]]
            faces = [
                self.bracing.get_braced_heights(*key) | common_heights
                for key in ((leg, 0), ((leg - 1) % self.leg_count, 1))
            ]
            sets = [sorted(faces[0])] if faces[0] == faces[1] else [*map(sorted, (*faces, faces[0] | faces[1]))]
            top = self.boundaries[len(self.sections)]
            if sets != cached_sets:  # most legs are braced like the previous one
                cached_sets, cached_gaps = sets, {}
            for member in members:
                low, high = ends = member.start[2], member.end[2]
                if ends not in cached_gaps:
                    cached_gaps[ends] = [_find_longest_unbraced(heights, low, high, top) for heights in sets]
                gaps = cached_gaps[ends]
                longest = max(gaps[:2])
                member.unbraced_length = member.out_of_plane_length = longest * member.length / (high - low)
                member.crossed_length = member.out_of_plane_length
                member.stagger = min(max(gaps[-1] / longest, 0.5), 1.0)
            self._add_spin_restraints(members)
            if any(section.is_battened for section in self.sections):
                self._set_sway_factors(members, faces)

    def _set_sway_factors(self, members: list[Member], faces: list[set[float]]) -> None:
        """Set one leg's K between battens, in its less restrained face. Only battens add restraint."""
        builder, top = self.builder, self.boundaries[len(self.sections)]
        beams = [member for member in members if member.beam >= 0]
        leg_nodes = {node for member in members for node in member.nodes}
        battens: dict[tuple[float, int], float] = {}  # by height, and by which of the leg's two faces
        for other in builder.members:
            if other.group.role == "horizontal" and other.is_framed and not leg_nodes.isdisjoint(other.nodes):
                battens[round(other.start[2], 6), int(other.nodes[1] in leg_nodes)] = compute_in_plane_stiffness(other)
        rigid_heights = {round(builder.points[node][2], 6) for node in builder.framed_nodes}

        def compute_g_factor(z: float, side: int) -> float:
            if z in rigid_heights:
                return 1.0  # the usual value for a real fixed end
            adjacent = (other for other in beams if z in (round(other.start[2], 6), round(other.end[2], 6)))
            leg_stiffness = sum(compute_bending_axes(other)[0] / other.unbraced_length for other in adjacent)
            return leg_stiffness / battens[z, side] if (z, side) in battens else PINNED_END_G

        for member in members:
            if self.sections[member.group.section].is_battened:
                middle = (member.start[2] + member.end[2]) / 2
                for side, heights in enumerate(faces):
                    low = max(z for z in heights if z < middle)
                    high = min((z for z in heights if z > middle), default=top)
                    ends = (round(compute_g_factor(z, side), 4) for z in (low, high))
                    member.sway_factor = max(member.sway_factor, compute_sway_factor(*ends))

    def _add_spin_restraints(self, members: list[Member]) -> None:
        """Restrain each continuous leg's unloaded rotation about its own axis, which pin-ended braces leave free."""
        runs: list[list[int]] = []
        for member in members:
            if member.beam >= 0:
                if not runs or runs[-1][-1] != member.nodes[0]:
                    runs.append([member.nodes[0]])
                runs[-1].append(member.nodes[1])
        if not runs:
            return
        braces = (other for other in self.builder.members if other.stiff_axis and other.group.role != "leg")
        framed = self.builder.framed_nodes.union(*(brace.nodes for brace in braces))
        self.builder.restraints += [(run[0], slice(5, 6)) for run in runs if framed.isdisjoint(run)]


def _find_continuous_sections(sections: list[LatticeSection], guyed: bool) -> set[int]:
    """Return the sections where pin-jointed legs would be a mechanism or nearly one, so continuity carries load."""
    indices = set()
    for index, section in enumerate(sections):
        if section.staggered or section.bracing == "diamond":
            indices.add(index)
        if section.bracing == "zigzag" and section.horizontal is None:
            indices |= {index, index + 1}  # its top is braced in one face only
    for untied, group in groupby(enumerate(sections), lambda item: item[1].bracing == "x" and not item[1].horizontal):
        run = dict(group)
        if untied and (guyed or sum(section.panels for section in run.values()) > _MAX_UNTIED_PANELS):
            indices |= set(run)
    return indices


def _find_longest_unbraced(heights: list[float], low: float, high: float, top: float) -> float:
    """Return the longest gap in `heights` that overlaps `low` to `high`; an overhang counts double."""
    first, last = bisect_right(heights, low + 1e-5) - 1, bisect_left(heights, high - 1e-5)
    run = heights[first : last + 1]
    longest: float = max(map(sub, run[1:], run, strict=False), default=0.0)
    return max(longest, 2 * (top - heights[-1])) if last == len(heights) else longest
