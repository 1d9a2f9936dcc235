"""Runs the struts from their feet to the pole or the legs."""

from checker.model.builder import ModelBuilder, to_cartesian
from checker.model.groups import MemberGroup, build_member_shapes, count_missing_bolts, resolve_strengths
from checker.model.guys import find_guyed_leg
from checker.model.parts import LEG_NAMES, Support
from checker.tower.measurements.losses import list_defects
from checker.tower.models.guys import Anchor
from checker.tower.models.structure import Structure
from checker.tower.models.struts import Strut
from checker.tower.models.tower import Tower


def find_strutted_leg(strut: Strut, structure: Structure) -> int:
    """Return the index of the leg that `strut` supports, by the same rule as for a guy."""
    return find_guyed_leg(Anchor(azimuth_deg=strut.azimuth_deg, radius_m=strut.radius_m), structure)


def add_struts(builder: ModelBuilder) -> None:
    """Add the struts that the survey did not find missing. The shaft must have a node at each one's height."""
    tower = builder.tower
    for strut in tower.struts:
        top = _find_top_node(builder, strut)
        section = builder.section_of_node[top]
        if group := build_strut_group(tower, strut, section):
            foot = builder.add_node(to_cartesian(strut.azimuth_deg, strut.radius_m, strut.foot_height_m), section)
            builder.restraints.append((foot, slice(0, 3)))
            builder.strut_feet.append(Support(strut.name, foot))
            builder.add_bar(builder.add_member(group, 1, "", (foot, top)))


def build_strut_group(tower: Tower, strut: Strut, section: int) -> MemberGroup | None:
    """Build the group of `strut` alone, counted with the `section` that it supports; None if it is missing."""
    defects = [defect for defect in list_defects(tower) if (defect.section, defect.role) == (strut.name, "strut")]
    if any(defect.missing for defect in defects):
        return None
    shape, nominal = build_member_shapes(strut, max((defect.thickness_loss_mm for defect in defects), default=0.0))
    strengths = resolve_strengths(nominal.governing_thickness, strut.steel, tower.structure.steel)
    bow_mm, missing = max((defect.bow_mm for defect in defects), default=0.0), count_missing_bolts(defects)
    return MemberGroup(section, "strut", strut, shape, nominal, *strengths, bow_mm=bow_mm, missing_bolts=missing)


def _find_top_node(builder: ModelBuilder, strut: Strut) -> int:
    leg = LEG_NAMES[find_strutted_leg(strut, builder.tower.structure)]
    nodes = [
        node
        for member in builder.members
        if member.group.role == "pole" or (member.group.role, member.at) == ("leg", leg)
        for node in member.nodes
    ]
    nodes = nodes or [node for ring in builder.stations for node in ring]  # the whole leg is missing
    return min(nodes, key=lambda node: round(abs(builder.points[node][2] - strut.height_m), 9))
