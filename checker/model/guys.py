"""Runs the guys from their anchors to the legs, the pole or a torque arm."""

import math
from collections.abc import Mapping

from checker.model.builder import ModelBuilder, interpolate_point, to_cartesian
from checker.model.parts import LEG_NAMES, NODE_SNAP_M, Frame, Guy, Member, Point
from checker.tower.models.guys import Anchor, GuyLevel
from checker.tower.models.structure import Structure

GuyTensions = Mapping[tuple[str, str], float]  # by level name and guy name


def resolve_anchors(level: GuyLevel, structure: Structure) -> dict[str, Anchor]:
    names = level.list_anchors(structure.legs)
    azimuths = (structure.azimuth_deg + 360 * index / len(names) for index in range(len(names)))
    anchors = level.anchors or [
        Anchor(azimuth_deg=azimuth, radius_m=level.anchor_radius_m or 0.0, height_m=level.anchor_height_m)
        for azimuth in azimuths
    ]
    return dict(zip(names, anchors, strict=True))


def add_guys(builder: ModelBuilder, measured_kn: GuyTensions, estimated_kn: GuyTensions) -> None:
    """Add the guys at `measured_kn`, else at their design tensions, else at `estimated_kn`.

    With surveyed tensions, broken guys are omitted.
    """
    tower = builder.tower
    broken = [defect for defect in tower.survey.guy_defects if defect.missing and tower.analysis.surveyed_tensions]
    for index, level in enumerate(builder.tower.guys):
        anchors = resolve_anchors(level, builder.tower.structure)
        tips = _add_torque_arm(builder, index, anchors) if level.torque_arm else {}
        ring = _find_nearest_station(builder, level.height_m)
        for letter, anchor in anchors.items():
            point = to_cartesian(anchor.azimuth_deg, anchor.radius_m, anchor.height_m)
            ends = {f"{letter}{n}": ((tip, tip), 0.0, -1) for n, tip in enumerate(tips.get(letter, ()), 1)}
            attachments = ends or {letter: _find_attachment(builder, ring, level.height_m, anchor)}
            for name, (nodes, fraction, member) in attachments.items():
                if any(defect.matches_guy(level.name, name) for defect in broken):
                    continue
                design = anchor.initial_tension_kn or level.initial_tension_kn or estimated_kn[level.name, name]
                tension = 1000 * measured_kn.get((level.name, name), design)
                top = interpolate_point(builder.points[nodes[0]], builder.points[nodes[1]], fraction)
                builder.guys.append(Guy(index, name, letter, point, top, tension, nodes, fraction, member))


def _find_nearest_station(builder: ModelBuilder, height: float) -> tuple[int, ...]:
    return min(builder.stations, key=lambda ring: round(abs(builder.points[ring[0]][2] - height), 9))


def _compute_signed_angle(from_deg: float, to_deg: float) -> float:
    """Return the smaller angle, clockwise positive; rounded so that ties break alike at any site azimuth."""
    return (round(to_deg - from_deg, 6) + 180) % 360 - 180


def find_guyed_leg(anchor: Anchor, structure: Structure) -> int:
    """Return the index of the leg that `anchor` names, or the nearest; a tie goes to the clockwise leg."""
    if anchor.leg:
        return LEG_NAMES.index(anchor.leg)
    leg_count = structure.legs or 3
    angles = [
        _compute_signed_angle(structure.azimuth_deg + 360 * leg / leg_count, anchor.azimuth_deg)
        for leg in range(leg_count)
    ]
    return min(range(leg_count), key=lambda index: (round(abs(angles[index]), 5), angles[index]))


def _find_attachment(
    builder: ModelBuilder, ring: tuple[int, ...], height: float, anchor: Anchor
) -> tuple[tuple[int, int], float, int]:
    """Return the guy's nodes, its fraction between them and member index. `ring` is the station nearest `height`."""
    structure = builder.tower.structure
    if len(ring) == 1:
        return (ring[0], ring[0]), 0.0, -1
    leg = find_guyed_leg(anchor, structure)
    if abs(builder.points[ring[leg]][2] - height) > NODE_SNAP_M:
        for index, member in enumerate(builder.members):
            if member.at == LEG_NAMES[leg] and member.start[2] < height < member.end[2]:
                return member.nodes, (height - member.start[2]) / (member.end[2] - member.start[2]), index
    return (ring[leg], ring[leg]), 0.0, -1


def _add_torque_arm(builder: ModelBuilder, index: int, anchors: dict[str, Anchor]) -> dict[str, tuple[int, int]]:
    """Add a stiff frame at the nearest panel point, and return the two tip nodes of each anchor."""
    level = builder.tower.guys[index]
    ring = _find_nearest_station(builder, level.height_m)
    nearest_member: Member = min(
        (member for member in builder.members if member.group.role in ("leg", "pole")),
        key=lambda member: abs(member.start[2] + member.end[2] - 2 * level.height_m),
    )
    hub = builder.add_hub(ring, nearest_member.group)
    leg_radius = math.hypot(*builder.points[ring[0]][:2])
    points, tips_by_anchor = _compute_arm_tips(level, anchors, builder.tower.structure.azimuth_deg, leg_radius)
    tips = [builder.add_node(point, builder.section_of_node[hub]) for point in points]
    # An arm leaves the mast no further out than the middle of a face.
    root_radius = leg_radius * math.cos(math.pi / len(ring)) if len(ring) > 1 else 0.0
    for point, beam in zip(points, builder.add_spokes(hub, tips, nearest_member.group), strict=True):
        overhang = 1 - root_radius / math.hypot(*point[:2])
        root = interpolate_point(point, (0.0, 0.0, point[2]), overhang)
        if level.torque_arm and level.torque_arm.layout == "beams":
            x, y, _ = min((builder.points[leg] for leg in ring), key=lambda leg: math.dist(leg, point))
            root = (x, y, point[2])
        builder.frames.append(Frame("torque_arm", index, (beam,), builder.points[hub], point, overhang, root))
    builder.framed_nodes.difference_update(tips)
    return {letter: (tips[first], tips[second]) for letter, (first, second) in tips_by_anchor.items()}


def _compute_arm_tips(
    level: GuyLevel, anchors: dict[str, Anchor], leg_a_deg: float, leg_radius: float
) -> tuple[list[Point], dict[str, tuple[int, int]]]:
    assert level.torque_arm is not None
    length, z = level.torque_arm.length_m, level.height_m
    if level.torque_arm.layout == "beams":
        # The beams lie along faces DA and BC; tips 0 and 1 end the first, 2 and 3 the second.
        normal, face_offset = leg_a_deg - 45, leg_radius / math.sqrt(2)
        skew, tip_radius = math.degrees(math.atan2(length, face_offset)), math.hypot(length, face_offset)
        tip_azimuths = [normal + face_angle + angle for face_angle in (0, 180) for angle in (-skew, skew)]
        points = [to_cartesian(tip_azimuth, tip_radius, z) for tip_azimuth in tip_azimuths]
        return points, {
            letter: (0, 1) if -90 <= _compute_signed_angle(normal, anchor.azimuth_deg) < 90 else (2, 3)
            for letter, anchor in anchors.items()
        }
    order = sorted(anchors, key=lambda letter: round(anchors[letter].azimuth_deg - leg_a_deg, 6) % 360)
    azimuths = [anchors[letter].azimuth_deg for letter in order]
    next_azimuths = azimuths[1:] + azimuths[:1]
    points = [to_cartesian(a + (b - a) % 360 / 2, length, z) for a, b in zip(azimuths, next_azimuths, strict=True)]
    return points, {letter: ((index - 1) % len(order), index) for index, letter in enumerate(order)}
