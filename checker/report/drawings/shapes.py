"""A drawing as plain shapes, which any renderer can paint. Lengths are points, from the bottom left corner."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
Colour = tuple[float, float, float]  # red, green and blue, from 0 to 1
Align = Literal["left", "centre", "right"]

ALIGN_OFFSETS = {"left": 0.0, "centre": 0.5, "right": 1.0}


@dataclass(frozen=True, slots=True)
class Box:
    left: float
    bottom: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def top(self) -> float:
        return self.bottom + self.height

    @property
    def centre(self) -> Point:
        return self.left + self.width / 2, self.bottom + self.height / 2

    @property
    def corners(self) -> list[Point]:
        return [(self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)]

    def trim(self, left: float = 0.0, bottom: float = 0.0, right: float = 0.0, top: float = 0.0) -> Box:
        return Box(self.left + left, self.bottom + bottom, self.width - left - right, self.height - bottom - top)

    def split_columns(self, count: int, gap: float = 14.0) -> list[Box]:
        width = (self.width - gap * (count - 1)) / count
        return [Box(self.left + n * (width + gap), self.bottom, width, self.height) for n in range(count)]


@dataclass(frozen=True, slots=True)
class Stroke:
    colour: Colour
    width: float = 0.5
    dash: tuple[float, ...] = ()


@dataclass(frozen=True, slots=True)
class Part:
    """The tower part that a shape shows, named as in its checks. For the role `guy`, `section` is the level's name."""

    section: str
    role: str


@dataclass(frozen=True, slots=True)
class Lines:
    """Any number of segments or polylines."""

    paths: Sequence[Sequence[Point]]
    stroke: Stroke
    part: Part | None = None


@dataclass(frozen=True, slots=True)
class Polygon:
    corners: Sequence[Point]
    fill: Colour | None = None
    stroke: Stroke | None = None
    part: Part | None = None


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float
    fill: Colour | None = None
    stroke: Stroke | None = None
    part: Part | None = None


@dataclass(frozen=True, slots=True)
class Label:
    """One line of text, with `anchor` on its baseline."""

    anchor: Point
    text: str
    size: float
    colour: Colour
    bold: bool = False
    align: Align = "left"
    vertical: bool = False
    part: Part | None = None
    is_scale: bool = False  # omitted when the drawing is scaled down


Shape = Lines | Polygon | Circle | Label


@dataclass(frozen=True, slots=True)
class Drawing:
    """Shapes in painting order, laid out for one language; `description` is the alternative text in that language."""

    width: float
    height: float
    shapes: Sequence[Shape]
    description: str
