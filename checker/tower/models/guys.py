"""Guy levels, their anchors and their fittings."""

from typing import Literal

from pydantic import Field

from checker.tower.models.base import Azimuth, BoltGrade, BoltSize, Height, Name, Positive, Record, Steel
from checker.tower.models.frames import ArmMembers
from checker.tower.models.joints import WeldMetal, WeldSize


class Anchor(Record):
    azimuth_deg: Azimuth
    radius_m: float = Field(gt=0, le=1000)
    height_m: float = Field(0.0, ge=-300, le=700)
    initial_tension_kn: Positive | None = None  # in place of the level's
    leg: Literal["A", "B", "C", "D"] | None = None  # the nearest, unless given


class TorqueArm(Record):
    """`star`: one tip between each pair of anchors. `beams`: two beams on opposite faces of a square mast."""

    length_m: float = Field(gt=0, le=15)  # from the mast's axis to a tip, along the arm
    layout: Literal["star", "beams"] = "star"
    resistance_knm: Positive | None = None  # design moment of one arm where it leaves the mast
    members: ArmMembers | None = None  # checked where no resistance is given


class LinkPlate(Record):
    """The pin plate that holds a guy (8.7.8)."""

    thickness_mm: Positive
    width_mm: Positive
    pin_diameter_mm: Positive
    hole_mm: Positive
    end_mm: Positive  # edge of the hole to the end of the plate
    steel: Steel | None = None


class Lug(LinkPlate):
    """A pin plate in the plane of its guy, welded along one edge by a fillet on each face."""

    reach_mm: Positive  # from the welded edge to the hole's centre
    weld_length_mm: Positive  # of that edge
    weld_size_mm: WeldSize
    weld_metal_mpa: WeldMetal | None = None
    backed: bool = False  # a collar or a stiffener spares the wall of the leg or the tube


class Turnbuckle(Record):
    size: BoltSize  # of its thread
    grade: BoltGrade | None = None
    steel: Steel | None = None  # in place of a grade
    body_area_mm2: Positive  # of both sides of its frame together
    ends: Literal["eye", "jaw", "hook"]  # the weaker of the two
    end_bar_mm: Positive  # diameter of the bar of an eye or a hook, or of a jaw's pin
    opening_mm: Positive  # inside width of that end


class Shackle(Record):
    pin_mm: Positive
    bow_mm: Positive  # diameter of its bar
    opening_mm: Positive  # between its ears
    bow_width_mm: Positive | None = None  # inside, where that is more than the opening
    steel: Steel


class GuyLevel(Record):
    name: Name
    height_m: Height
    anchor_radius_m: float | None = Field(None, gt=0, le=1000)
    anchor_height_m: float = Field(0.0, ge=-300, le=700)
    anchors: tuple[Anchor, ...] = Field((), max_length=12)
    torque_arm: TorqueArm | None = None
    diameter_mm: float = Field(ge=2, le=150)
    area_mm2: float = Field(ge=1, le=20_000)
    mass_kg_m: float = Field(ge=0.005, le=200)
    breaking_strength_kn: Positive | None = None
    initial_tension_kn: float | None = Field(None, ge=0.01, le=5000)  # if absent, the measured tensions apply
    modulus_gpa: float | None = Field(None, ge=5, le=220)
    prestretched: bool = False
    metallic: bool = True
    wind_diameter_mm: Positive | None = None  # with insulators or markers (6.6.5.3, note 1)
    fitting: Literal["clips", "grips", "sockets", "other"] | None = None
    fitting_efficiency_percent: float | None = Field(None, ge=10, le=100)  # the maker's, except for clips
    hardware_strength_kn: Positive | None = None  # breaking strength of the weakest shackle or turnbuckle
    turnbuckle: Turnbuckle | None = None
    shackle: Shackle | None = None
    link_plate: LinkPlate | None = None
    lug: Lug | None = None  # on the mast; it is the link plate too, unless that is given
    vibration_study: bool = False
    contradicted_type: Name | None = None  # set on reading, so that a converted file keeps the doubt

    @property
    def has_design_tension(self) -> bool:
        """Whether the level, or else every one of its anchors, has an initial tension."""
        return bool(self.initial_tension_kn or (self.anchors and all(a.initial_tension_kn for a in self.anchors)))

    def list_anchors(self, legs: int | None) -> str:
        """Return one letter per anchor: the explicit anchors, else one per leg (3 if `legs` is None)."""
        return "ABCDEFGHIJKL"[: len(self.anchors) or legs or 3]
