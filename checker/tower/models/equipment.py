"""Appurtenances: antennas, mounts, platforms, feeders and ladders."""

from typing import Annotated, Literal

from pydantic import Field

from checker.tower.models.base import (
    Azimuth,
    BoltGrade,
    BoltSize,
    Count,
    Height,
    Name,
    NonNegative,
    Positive,
    Record,
    Steel,
)

Status = Literal["existing", "proposed", "removed"]
Size = Annotated[float, Field(gt=0, le=20)]
Area = Annotated[float, Field(ge=0, le=1000)]
Ka = Annotated[float, Field(gt=0, le=1)]


class MountPipe(Record):
    """With any key after its mass, the pipe or its two clamps are calculated (6.6.5)."""

    diameter_mm: float = Field(ge=10, le=500)
    length_m: Size
    mass_kg: NonNegative = 0.0
    thickness_mm: Positive | None = None
    steel: Steel | None = None
    clamp_spacing_m: float | None = Field(None, ge=0.05, le=20)
    item_rise_m: float | None = Field(None, ge=-20, le=20)  # of the item's centre, over midway between the clamps
    clamp_bolts: int | None = Field(None, ge=1, le=16)  # shanks in each clamp: two for each U-bolt
    clamp_size: BoltSize | None = None
    clamp_grade: BoltGrade | None = None
    clamp_resistance_kn: float | None = Field(None, gt=0, le=500)  # design value, of one clamp

    @property
    def is_described(self) -> bool:
        return any(value is not None for key, value in self if key not in ("diameter_mm", "length_m", "mass_kg"))


class Shielding(Record):
    """Something upwind that covers the item's whole height (6.6.5.4)."""

    gap_m: NonNegative
    width_m: Size
    bearing_deg: Azimuth = 0.0  # clockwise from the way the item faces


class Framework(Record):
    """Projected areas of a mounting frame or a platform (6.6.5.2.2 to 6.6.5.2.5)."""

    flat_m2: Area = 0.0  # the frame's face, or a platform's ring
    round_m2: Area = 0.0
    gross_m2: Area | None = None  # its outline; frames and truss platforms
    support_flat_m2: Area = 0.0
    support_round_m2: Area = 0.0
    side_flat_m2: Area = 0.0  # frames, seen from the side: the largest supporting frame
    side_round_m2: Area = 0.0
    side_other_flat_m2: Area = 0.0  # and everything else
    side_other_round_m2: Area = 0.0
    plan: Literal["square", "triangular"] | None = None  # platforms, and frames built as a truss


class Equipment(Record):
    """One item. `height_m` is its centre. Which sizes it needs depends on `kind`."""

    name: Name
    kind: Literal["panel", "cylinder", "dish", "area", "frame", "platform", "carrier"]
    status: Status = "existing"
    height_m: Height
    azimuth_deg: Azimuth | None = None  # leg A's when absent
    facing_deg: Azimuth | None = None
    offset_m: float = Field(0.0, ge=0, le=40)
    count: Count = 1
    mass_kg: float | None = Field(None, ge=0, le=50_000)  # only a carrier may leave it out
    length_m: Size | None = None
    width_m: Size | None = None
    depth_m: Size | None = None
    diameter_m: Size | None = None
    dish: Literal["plain", "radome", "shroud", "grid"] | None = None
    frequency_ghz: float | None = Field(None, ge=0.1, le=300)
    signal_loss_db: Literal[3, 10] = 10
    epa_front_m2: Area | None = None
    epa_side_m2: Area | None = None
    platform: Literal["truss", "low", "ring"] | None = None
    framework: Framework | None = None
    carrier: Literal["light", "heavy"] | None = None  # Table B.1
    ka: Ka | None = None
    inside: bool = False  # within the lattice or its face zone (6.6.5.2)
    mounted_on: Name | None = None  # a frame or platform, which sets Ka
    mount_pipe: MountPipe | None = None
    shielding: Shielding | None = None
    shroud: bool = False  # a closed cover, which keeps the wind off what is in it
    sheltered_by: Name | None = None  # the shroud that it stands in
    attachment_ratio: float = Field(0.0, ge=0, le=5)  # Ra of a cylinder (Table 8, note 1)
    contradicted_type: Name | None = None  # set on reading, so that a converted file keeps the doubt


class Bundle(Record):
    """The outline of lines that run together (6.6.5.5); round when it has no depth."""

    width_mm: Positive
    depth_mm: Positive | None = None


class LinearItem(Record):
    """`count` lines, each round (`diameter_mm`) or flat (`width_mm`) and of `mass_kg_m`."""

    name: Name
    status: Status = "existing"
    from_m: Height = 0.0
    to_m: Height
    count: Count = 1
    diameter_mm: float | None = Field(None, ge=1, le=2000)
    width_mm: float | None = Field(None, ge=1, le=5000)
    mass_kg_m: float = Field(ge=0, le=1000)
    azimuth_deg: Azimuth | None = None
    offset_m: float = Field(0.0, ge=0, le=40)
    ka: Ka | None = None
    inside: bool = False  # within a lattice or its face zone; inside a pole, out of the wind
    bundle: Bundle | None = None
    contradicted_type: Name | None = None  # set on reading, so that a converted file keeps the doubt
