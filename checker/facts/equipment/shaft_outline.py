"""The outline of the shaft's cross-section at a height, for locating equipment against it."""

import math
from dataclasses import dataclass

from checker.tower.geometry import locate_section
from checker.tower.models.structure import PoleSection, Structure


@dataclass(frozen=True)
class Outline:
    """Dimensions are in m. A lattice is measured on its legs' centre lines; a pole counts as round."""

    legs: int  # 0 on a pole
    leg_a_deg: float
    radius: float  # to a leg, or to the outside of the wall
    wall: float

    @classmethod
    def from_height(cls, structure: Structure, height_m: float) -> Outline:
        section, radius = locate_section(structure, height_m)
        if isinstance(section, PoleSection):
            return cls(0, structure.azimuth_deg, radius, section.thickness_mm / 1000)
        return cls(structure.legs or 3, structure.azimuth_deg, radius, 0.0)

    @property
    def apothem(self) -> float:
        return self.radius * math.cos(math.pi / self.legs) if self.legs else self.radius

    @property
    def width(self) -> float:
        """The width of a face, or the pole's bore."""
        return 2 * (self.radius * math.sin(math.pi / self.legs) if self.legs else self.radius - self.wall)

    @property
    def area(self) -> float:
        return self.legs * self.width * self.apothem / 2 if self.legs else math.pi * self.width**2 / 4

    def measure_beyond_face(self, offset: float, azimuth_deg: float | None) -> float:
        """Return the distance of a point at `offset` in front of the nearest face; its minimum if `azimuth_deg` is
        None.
        """
        if azimuth_deg is None or not self.legs:
            return offset - self.radius
        return offset * math.cos(self._compute_angle_to_normal(azimuth_deg)) - self.apothem

    def measure_past_corner(self, offset: float, azimuth_deg: float | None) -> float:
        """Return the lateral distance of a point at `offset` and `azimuth_deg` beyond the end of the nearest face."""
        if azimuth_deg is None or not self.legs:
            return 0.0
        return offset * math.sin(self._compute_angle_to_normal(azimuth_deg)) - self.width / 2

    def _compute_angle_to_normal(self, azimuth_deg: float) -> float:
        sector = 360 / self.legs
        return math.radians(abs((azimuth_deg - self.leg_a_deg) % sector - sector / 2))
