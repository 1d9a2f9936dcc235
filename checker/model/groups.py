"""The shape and steel of each member, as surveyed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from checker.catalog.bolts import get_diameter_mm
from checker.catalog.shape_names import parse_shape
from checker.catalog.shapes import Shape, build_shape, build_truss_leg
from checker.catalog.steels import ELASTIC_MODULUS_PA, get_strengths_mpa
from checker.tower.measurements.losses import list_defects
from checker.tower.models import structure as spec
from checker.tower.models.base import Steel
from checker.tower.models.defects import Defect
from checker.tower.models.tower import Tower

_KEY_OF_ROLE = {"redundant": "redundants"}


@dataclass(frozen=True, eq=False)
class MemberGroup:
    """Stiffness and strength come from `shape`, less its corrosion; weight and wind from `nominal`."""

    section: int
    role: spec.Role
    spec: spec.Member | None  # None for a pole
    shape: Shape
    nominal: Shape
    fy_mpa: float
    fu_mpa: float
    bow_mm: float = 0.0
    missing_bolts: int = 0
    extra_area_mm2: float = 0.0  # lacing, and the overlap of a slip joint: weight without stiffness

    @cached_property
    def axial_stiffness(self) -> float:
        """EA in N. A half-sine bow δ straightens under load, which adds δ²/2EI to the flexibility."""
        softening = 1 + (self.bow_mm / self.shape.r_min) ** 2 / 2
        return ELASTIC_MODULUS_PA * self.shape.area * 1e-6 / softening

    @property
    def bending_stiffness(self) -> float:
        return ELASTIC_MODULUS_PA * self.shape.inertia * 1e-12


def get_role_key(role: str) -> str:
    """Return the key under which a section lists the members of `role`."""
    return _KEY_OF_ROLE.get(role, role)


def resolve_strengths(thickness_mm: float, *steels: Steel | None) -> tuple[float, float]:
    """Return Fy and Fu (MPa) of the first of `steels` that is set, ordered from specific to general."""
    steel = next((candidate for candidate in steels if candidate is not None), None)
    if steel is None:
        return float("nan"), float("nan")
    return get_strengths_mpa(steel, thickness_mm) if isinstance(steel, str) else (steel.fy_mpa, steel.fu_mpa)


def resolve_plate_strengths(
    thickness_mm: float, plate_steel: Steel | None, section_steel: Steel | None, member_steel: Steel | None
) -> tuple[float, float]:
    """Return Fy and Fu (MPa) of `plate_steel`, or else the lower of `section_steel` and `member_steel`."""
    if plate_steel or not (section_steel and member_steel):
        return resolve_strengths(thickness_mm, plate_steel, section_steel, member_steel)
    pairs = zip(
        resolve_strengths(thickness_mm, section_steel), resolve_strengths(thickness_mm, member_steel), strict=True
    )
    fy, fu = (math.nan if math.isnan(sum(pair)) else min(pair) for pair in pairs)
    return fy, fu


def count_missing_bolts(defects: Sequence[Defect]) -> int:
    """Sum the missing bolts of `defects` on one joint, counting each named position once."""
    positions = {position for defect in defects for position in defect.bolt_places}
    return len(positions) + sum(defect.missing_bolts for defect in defects if not defect.bolt_places)


class GroupRegistry:
    """Interns one `MemberGroup` for all identical members."""

    def __init__(self, tower: Tower) -> None:
        self._structure = tower.structure
        self._defects: dict[tuple[str, str], list[Defect]] = {}
        for defect in list_defects(tower):
            self._defects.setdefault((defect.section, defect.role), []).append(defect)
        self._groups: dict[tuple[object, ...], MemberGroup] = {}

    def find_defects(self, section: int, role: str, panel: int, at: str = "", piece: int = 0) -> list[Defect]:
        candidates = self._defects.get((self._structure.sections[section].name, role), ())
        located = [defect for defect in candidates if defect.panel in (None, panel) and defect.at in (None, at)]
        return [defect for defect in located if defect.piece in (None, piece or defect.piece)]

    def find_group(
        self, section: int, role: spec.Role, panel: int, at: str, piece: int = 0, shape: str = ""
    ) -> MemberGroup | None:
        """Return the member's group, or None if the survey found it missing. `shape` overrides the role's shape."""
        damage: tuple[float, float, int] = (0.0, 0.0, 0)
        if self._defects and (defects := self.find_defects(section, role, panel, at, piece)):
            if any(defect.missing for defect in defects):
                return None
            max_loss_mm = max(defect.thickness_loss_mm for defect in defects)
            damage = (max_loss_mm, max(defect.bow_mm for defect in defects), count_missing_bolts(defects))
        if shape and shape == getattr(self._structure.sections[section], get_role_key(role)).shape:
            shape = ""
        key = (section, role, damage, shape)
        if (group := self._groups.get(key)) is None:
            group = self._groups[key] = self._build_group(section, role, *damage, shape)
        return group

    def build_intact_group(self, section: int, role: spec.Role, shape: str = "") -> MemberGroup:
        """Build the group of `role` in `section`, ignoring surveyed defects."""
        return self._build_group(section, role, 0.0, 0.0, 0, shape)

    def _build_group(
        self, index: int, role: spec.Role, loss: float, bow: float, missing_bolts: int, name: str = ""
    ) -> MemberGroup:
        section = self._structure.sections[index]
        member: spec.Member = getattr(section, get_role_key(role))
        member = _with_shape(member, name or member.shape)
        shape, nominal = build_member_shapes(member, loss)
        fy, fu = resolve_strengths(nominal.governing_thickness, member.steel, section.steel, self._structure.steel)
        lacing = 0.0
        if isinstance(member, spec.Leg) and member.truss:
            lacing = 3 * build_shape(member.truss.lacing).area * compute_lacing_ratio(member.truss)
        return MemberGroup(index, role, member, shape, nominal, fy, fu, bow, missing_bolts, lacing)


def _with_shape(member: spec.Member, name: str) -> spec.Member:
    """Return `member` with the shape `name`, without the old shape's manufacturer values and stated resistance."""
    cleared = dict.fromkeys(("area_mm2", "r_min_mm", "root_radius_mm", "moment_resistance_knm"))
    return member if name == member.shape else member.model_copy(update={"shape": name, **cleared})


def compute_lacing_ratio(truss: spec.Truss) -> float:
    """Return the length of zigzag lacing on one side of `truss`, per unit length of leg."""
    return float((1 + (2 * truss.width_mm / truss.pitch_mm) ** 2) ** 0.5)


def determine_connected_leg(member: spec.Member) -> Literal["long", "short", "either"]:
    """Return the connected leg of an unequal angle: the long one if the bolts would not fit on the short one."""
    name, joint = parse_shape(member.shape), member.connection if isinstance(member, spec.Brace) else None
    if not isinstance(member, spec.Brace) or not build_shape(member.shape).is_of_angles:
        return "long"
    if joint and joint.bolted_leg:
        return joint.bolted_leg
    bolt_extent = (joint.gauge_mm or 0) + (get_diameter_mm(joint.size) / 2 if joint.size else 0) if joint else 0
    return "long" if bolt_extent >= name.sizes[1] or name.sizes[0] == name.sizes[1] else "either"


def build_member_shapes(member: spec.Member, loss_mm: float) -> tuple[Shape, Shape]:
    """Return the corroded and nominal shapes of `member`; `loss_mm` adds to its own thickness loss."""
    return _build_shape(member, member.thickness_loss_mm + loss_mm), _build_shape(member, 0.0)


def _build_shape(member: spec.Member, loss_mm: float) -> Shape:
    options = (member.angle_deg, member.gap_mm, member.root_radius_mm, determine_connected_leg(member))
    intact, shape = build_shape(member.shape, 0.0, *options), build_shape(member.shape, loss_mm, *options)
    if member.area_mm2:
        shape = replace(shape, area=member.area_mm2 * shape.area / intact.area)
    if member.r_min_mm:
        shape = replace(shape, r_min=member.r_min_mm * shape.r_min / intact.r_min)
    if isinstance(member, spec.Leg) and member.truss:
        return build_truss_leg(shape, member.truss.width_mm)
    return shape
