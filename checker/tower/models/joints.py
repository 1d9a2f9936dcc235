"""Brace ends, leg splices and pole joints."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from checker.tower.models.base import BoltGrade, BoltSize, Count, NonNegative, Positive, Record, Steel

WeldSize = Annotated[float, Field(gt=0, le=100)]  # a fillet's leg, in mm
WeldMetal = Annotated[float, Field(ge=300, le=900)]  # its tensile strength, in MPa


class Plate(Record):
    """A gusset, or all the cover plates of a lap splice side by side."""

    thickness_mm: Positive
    width_mm: Positive | None = None  # across the force, at the last bolt
    edge_mm: Positive | None = None  # end bolt's centre to the plate's edge, along the force
    steel: Steel | None = None


class Stiffeners(Record):
    """Ribs welded to the tube and to its plate, evenly spaced between the bolts."""

    count: Count
    thickness_mm: Positive
    height_mm: Positive  # along the tube
    width_mm: Positive  # along the plate, out from the tube
    weld_size_mm: WeldSize | None = None  # on both faces; that of the tube unless given


class EndPlate(Plate):
    """A flange or a base plate, whose `width_mm` is its diameter or its side; or the cover plates of a lap."""

    shape: Literal["round", "square"] = "round"
    closed: bool = False  # it runs on across the end of its tube, and is not a ring
    stiffeners: Stiffeners | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_plain_plate(cls, raw: Any) -> Any:
        return raw.model_dump(exclude_unset=True) if type(raw) is Plate else raw


class Joint(Record):
    """Fields common to brace ends and splices. A string is shorthand for `kind`."""

    bolts: Count | None = None
    size: BoltSize | None = None
    grade: BoltGrade | None = None
    edge_mm: Positive | None = None  # end bolt's centre to the member's end
    pitch_mm: Positive | None = None
    gauge_mm: Positive | None = None  # an angle's heel to the bolt line (the middle of the lines)
    lines: int | None = Field(None, ge=1, le=8)  # 1 in a brace, 2 in a leg's lap, unless given
    line_spacing_mm: Positive | None = None
    stagger_mm: NonNegative = 0.0
    hole_mm: Positive | None = None
    slotted: bool = False  # across the force
    threads_excluded: bool = False
    shear_planes: Literal[1, 2] = 1
    plate: Plate | None = None
    weld_size_mm: WeldSize | None = None
    weld_length_mm: Positive | None = None  # of one run
    weld_runs: int = Field(1, ge=1, le=16)
    weld_metal_mpa: WeldMetal | None = None
    weld_resistance_kn: Positive | None = None  # design value, from the user's own calculation

    @model_validator(mode="before")
    @classmethod
    def _expand_shorthand(cls, raw: Any) -> Any:
        return {"kind": raw} if isinstance(raw, str) else raw


class Connection(Joint):
    kind: Literal["bolted", "welded"] = "bolted"
    bolted_leg: Literal["long", "short"] | None = None  # of an unequal angle; if absent, the worse for each check
    concentric: bool = False  # a round brace with a centred end plate (Table 18)
    end_plate: bool = False  # a pipe ends in a welded plate, so that the bolts do not bear on its wall
    bent_continuous: bool = True  # one rod bent into the zigzag, or passing the crossing uncut (Table 19)


class Splice(Joint):
    """The joint at a section's foot; `none` says that the leg or tube runs through unspliced."""

    kind: Literal["flange", "lap", "slip", "welded", "none"]
    plate: EndPlate | None = None
    plate_resistance_kn: Positive | None = None  # a flange's design pull, prying allowed for
    plate_resistance_knm: Positive | None = None  # its design moment
    eccentricity_mm: NonNegative = 0.0
    bolt_circle_mm: Positive | None = None  # flanges
    overlap_mm: Positive | None = None  # slip joints, as designed

    @property
    def describes_plate(self) -> bool:
        return bool(self.plate or self.plate_resistance_kn or self.plate_resistance_knm)
