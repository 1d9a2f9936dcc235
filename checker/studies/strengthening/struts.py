"""Sequences for members outside the shaft's sections: struts, torque arms and seats."""

from collections.abc import Iterator
from typing import Any

from checker.catalog.shape_names import parse_shape
from checker.catalog.shapes import build_shape
from checker.catalog.sizes import list_stock_shapes
from checker.facts.structure.cross_section import build_section_facts
from checker.facts.structure.frame_members import build_frame_section_facts
from checker.model.groups import MemberGroup, build_member_shapes, resolve_strengths
from checker.studies.strengthening import members
from checker.studies.strengthening.design import (
    KeyPath,
    Upgrade,
    UpgradeSequence,
    apply_edits,
    make_constant,
    with_prefix,
)
from checker.tower.models.frames import FrameMembers
from checker.tower.models.struts import Strut
from checker.tower.models.tower import Tower


def build_strut_sequence(base: Tower, index: int) -> UpgradeSequence:
    strut, path = base.struts[index], ("struts", index)

    def build_upgrade(rank: tuple[float, ...], edits: dict[KeyPath, Any]) -> Upgrade:
        new: Strut = apply_edits(base, edits).struts[index]
        shape, nominal = build_member_shapes(new, 0.0)
        strengths = resolve_strengths(nominal.governing_thickness, new.steel, base.structure.steel)
        group = MemberGroup(0, "strut", new, shape, nominal, *strengths)
        new_facts = build_section_facts(group) | {"gauge_mm": new.connection and new.connection.gauge_mm}
        return Upgrade(rank, edits, make_constant(new_facts))

    upgrades = [build_upgrade((build_shape(strut.shape).area, 0), {})]
    for order, (name, new) in enumerate(_iter_heavier_shapes(base, strut), 1):
        edits = with_prefix(path, members.NEW_MEMBER_FIELDS | new) | members.drop_member_defects(
            base, strut.name, "strut"
        )
        if gauge := members.select_gauge_mm(strut.connection, name):
            edits[*path, "connection", "gauge_mm"] = gauge
        upgrades.append(build_upgrade((build_shape(name).area, order), edits))
    return UpgradeSequence(path, upgrades)


def build_frame_sequences(base: Tower, path: KeyPath, frame: FrameMembers | None) -> list[UpgradeSequence]:
    """Build the sequence for the members of `frame`. Their joints are assumed to develop the members' strength."""
    if frame is None:
        return []
    upgrades = [
        Upgrade((build_shape(frame.shape).area, 0), {}, make_constant(build_frame_section_facts(base.structure, frame)))
    ]
    for order, (name, new) in enumerate(_iter_heavier_shapes(base, frame), 1):
        facts = make_constant(build_frame_section_facts(base.structure, frame.model_copy(update=new)))
        upgrades.append(Upgrade((build_shape(name).area, order), with_prefix(path, new), facts))
    return [UpgradeSequence(path, upgrades)]


def _iter_heavier_shapes(base: Tower, part: Strut | FrameMembers) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield (shape name, changed fields): the same size if `part` is corroded, then heavier stock sizes of its kind."""
    current = build_shape(part.shape)
    stock = ((name, build_shape(name)) for name in list_stock_shapes(parse_shape(part.shape).kind))
    names = [name for name, shape in stock if shape.area > current.area and shape.width >= current.width]
    for name in [part.shape, *names] if part.thickness_loss_mm else names:
        steel = members.select_steel(build_shape(name).governing_thickness, part.steel, base.structure.steel)
        yield name, {"shape": name, "thickness_loss_mm": 0.0, **steel}
