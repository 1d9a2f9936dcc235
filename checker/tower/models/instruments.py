"""Raw instrument readings, and the condition of each inspected component."""

from typing import Annotated, Literal

from pydantic import Field

from checker.tower.models.base import Name, NonNegative, Note, Record
from checker.tower.models.structure import Role

_MAX_READINGS = 200  # in one row

Coordinate = Annotated[float, Field(ge=-1e8, le=1e8)]
TapedLength = Annotated[float, Field(gt=0, le=2000)]
AnchorName = Literal["A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K", "L"]
ComponentKind = Literal[
    "foundation", "anchor_bolts", "guy_hook", "section", "splice", "turnbuckle", "shackle", "clip", "collar",
    "torque_arm", "mount", "fitting", "conductor", "air_rod",
]  # fmt: skip
Rust = Literal["none", "light", "heavy"]


class WallReading(Record):
    """Remaining thickness of a wall or rod. Applies to every member of the role, unless `panel` or `at` narrow it."""

    section: Name
    role: Role
    panel: int | None = Field(None, ge=1)
    at: Literal["A", "B", "C", "D", "AB", "BC", "CD", "DA", "CA"] | None = None
    readings_mm: tuple[Annotated[float, Field(ge=0.05, le=500)], ...] = Field(min_length=1, max_length=_MAX_READINGS)
    note: Note | None = None
    photo: Name | None = None


class EarthReading(Record):
    location: Name | None = None
    readings_ohm: tuple[NonNegative, ...] = Field(min_length=1, max_length=_MAX_READINGS)
    photo: Name | None = None


class ReboundTest(Record):
    location: Name
    concrete_class: Name | None = None
    blows: tuple[Annotated[float, Field(ge=1, le=100)], ...] = Field(min_length=1, max_length=_MAX_READINGS)
    photo: Name | None = None


class ClipTorque(Record):
    guy: Name
    anchor: Name
    readings_nm: tuple[Annotated[float, Field(ge=0, le=10_000)], ...] = Field(min_length=1, max_length=_MAX_READINGS)
    photo: Name | None = None


class FlangeGap(Record):
    section: Name  # the one above the joint; the lowest stands on the base
    at: Literal["A", "B", "C", "D"] | None = None
    gap_mm: float = Field(ge=0, le=500)
    photo: Name | None = None


class StationPoint(Record):
    """In any level grid with z upward. The lowest ring is the base; `north` lies due north of its centre."""

    ring: Name | None = None
    point: Literal["A", "B", "C", "D", "north"]
    x_m: Coordinate
    y_m: Coordinate
    z_m: Coordinate | None = None


class AnchorTriangle(Record):
    """The mast's axis and two anchors, in plan: three sides, or two and the angle at the mast."""

    guy: Name | None = None  # needed where the levels have different anchors
    first: AnchorName
    second: AnchorName
    to_first_m: TapedLength
    to_second_m: TapedLength
    between_m: TapedLength | None = None
    angle_deg: float | None = Field(None, gt=0, le=180)


class Component(Record):
    kind: ComponentKind
    location: Name
    size: Name | None = None
    condition: Literal["good", "bad", "dangerous"] | None = None
    rust: Rust | None = None
    note: Note | None = None
    proposal: Note | None = None
    photos: tuple[Name, ...] = Field((), max_length=20)
