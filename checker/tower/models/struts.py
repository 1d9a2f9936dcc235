"""Rigid props from the roof, or from a wall, to a pole or a mast."""

from pydantic import Field

from checker.tower.models.base import Azimuth, Height, Name, Record
from checker.tower.models.structure import Brace


class _StrutLine(Record):
    name: Name
    height_m: Height  # where its line meets the pole's axis, or the leg's
    azimuth_deg: Azimuth
    radius_m: float = Field(gt=0, le=100)
    foot_height_m: float = Field(0.0, ge=-100, le=700)


class Strut(Brace, _StrutLine):
    """Pinned at both ends. `connection` describes the weaker end."""
