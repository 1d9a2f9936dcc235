"""Converts MStower's X and Y coordinates to bearings and offsets."""

import math
from dataclasses import dataclass

X_IS_EAST_DEG = 90.0


@dataclass(frozen=True, slots=True)
class Axes:
    """`north_deg` is the angle from X to north, anticlockwise."""

    north_deg: float

    def to_bearing(self, x: float, y: float) -> float:
        return round((self.north_deg - math.degrees(math.atan2(y, x))) % 360, 2) % 360

    def to_polar(self, x: float, y: float) -> dict[str, float]:
        offset = round(math.hypot(x, y), 3)
        return {"azimuth_deg": self.to_bearing(x, y), "offset_m": offset} if offset else {"offset_m": 0.0}
