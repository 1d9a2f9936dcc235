"""The climbing facility (chapter 16). Where a size varies, give the worst that was measured."""

from typing import Literal

from pydantic import Field

from checker.tower.models.base import BoltGrade, NonNegative, Positive, Record, Steel


class Climbing(Record):
    class_: Literal["A", "B"] | None = Field(None, alias="class")
    kind: Literal["ladder", "step_bolts", "members", "none"] | None = None
    other_access: bool = False  # not meant to be climbed (16.2, note e)
    rung_spacing_mm: Positive | None = None
    spacing_deviation_mm: NonNegative | None = None
    clear_width_mm: Positive | None = None
    slope_deg: float | None = Field(None, gt=0, lt=180)  # over 90 overhangs the climber
    rung_shape: Literal["rod", "tube", "flat"] | None = None
    rung_width_mm: Positive | None = None  # or diameter
    rung_thickness_mm: Positive | None = None  # of a flat, or a tube's wall
    rung_ends_fixed: bool = False
    steel: Steel | None = None  # of the rungs, and of step bolts that have no grade
    step_bolt_diameter_mm: Positive | None = None
    step_bolt_length_mm: Positive | None = None
    step_bolt_spread_mm: NonNegative | None = None
    step_bolt_grade: BoltGrade | None = None
    foot_room_height_mm: NonNegative | None = None
    foot_room_width_mm: NonNegative | None = None
    foot_room_depth_mm: NonNegative | None = None
    clearance_mm: NonNegative | None = None
    safety_device: Literal["cable", "rail", "cage", "anchorages", "none"] | None = None
    safety_rail_width_mm: Positive | None = None
    anchorage_spacing_m: Positive | None = None
    platform_protection: Literal["no_platform", "guardrail", "anchorages", "none"] | None = None
    handrail_height_mm: Positive | None = None
    rest_spacing_m: Positive | None = None
