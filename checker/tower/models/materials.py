"""Steel properties other than strength (chapter 9)."""

from typing import Annotated

from pydantic import Field

from checker.tower.models.base import Name, NonNegative, Record

Content = Annotated[float, Field(ge=0, le=30)]
Temperature = Annotated[float, Field(ge=-100, le=60)]


class SteelTest(Record):
    """One mill certificate or laboratory report."""

    name: Name
    polygonal_pole: bool = False  # the steel of a polygonal pole or of its butt-welded flanges
    thickness_mm: float | None = Field(None, gt=0, le=500)
    fy_mpa: float | None = Field(None, ge=100, le=1200)  # specified minimum
    elongation_percent: float | None = Field(None, ge=0, le=100)
    charpy_j: NonNegative | None = None
    charpy_temperature_c: Temperature | None = None
    low_fracture_risk: bool = False  # drilled and unwelded, or under 100 MPa in tension: c = 2 in (108)
    carbon_equivalent_percent: Content | None = None  # in place of the eight below
    carbon_percent: Content | None = None
    manganese_percent: Content | None = None
    silicon_percent: Content | None = None
    chromium_percent: Content | None = None
    molybdenum_percent: Content | None = None
    vanadium_percent: Content | None = None
    nickel_percent: Content | None = None
    copper_percent: Content | None = None


class Materials(Record):
    prequalified: bool | None = None  # all the steel is to a standard of Table 23
    lowest_mean_temperature_c: Temperature | None = None
    extra_anchor_protection: bool | None = None  # against corrosive soil (9.4.6)
    tests: tuple[SteelTest, ...] = Field((), max_length=200)
