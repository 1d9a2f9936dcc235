"""The primary ground's electrodes and leads (14.4). Where they differ, give the least."""

from typing import Literal

from checker.tower.models.base import Positive, Record


class Grounding(Record):
    electrode_material: Literal["copper", "copper_clad", "galvanised", "stainless", "other"] | None = None
    electrode_diameter_mm: Positive | None = None
    electrode_length_m: Positive | None = None
    electrode_depth_m: Positive | None = None  # reached by its tip
    lead_area_mm2: Positive | None = None
