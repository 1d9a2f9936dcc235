"""Cross-section properties, in millimetres. Corners are sharp, except those of a hollow section."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from checker.catalog.shape_names import NamedKind, parse_shape

Kind = Literal[NamedKind, "polygon", "truss"]

# A hollow section's outside corner radius over its wall: that of cold-formed tubes, which gives the least area.
_CORNER_RADIUS_RATIO = 2


@dataclass(frozen=True, slots=True)
class Shape:
    """A cross-section. Properties that the guide's formulas do not define for a kind are NaN."""

    kind: Kind
    width: float  # the (long) leg of an angle, the outside diameter, or the longer side
    thickness: float  # of a channel, its web
    area: float
    r_min: float
    r_face: float  # about an axis parallel to a face of the tower
    outline: float  # diameter of the circle around it, on which ice grows
    torsion_constant: float
    flat_width: float = math.nan
    centroid: float = math.nan  # from the back of an angle's connected leg, or of a channel's web
    inertia_major: float = math.nan
    modulus_major: float = math.nan  # elastic; the only one for round and polygonal shapes
    modulus_minor: float = math.nan
    plastic_modulus: float = math.nan
    part_r_min: float = math.nan  # of one component of a built-up member
    part_r_parallel: float = math.nan
    part_spacing: float = math.nan
    connected_width: float = math.nan  # of an unequal angle whose short leg is, or may be, the connected one
    is_short_leg_in_face: bool = False  # known, not merely possible
    # Flats, channels and hollows.
    modulus_weak: float = math.nan
    plastic_modulus_weak: float = math.nan
    flange_width: float = math.nan
    flange_thickness: float = math.nan
    warping_constant: float = 0.0
    shear_centre: float = 0.0  # from the centroid

    @property
    def is_round(self) -> bool:
        return self.kind in ("pipe", "rod", "truss")

    @property
    def is_of_angles(self) -> bool:
        return self.kind == "angle" or self.is_pair

    @property
    def is_pair(self) -> bool:
        return self.kind in ("double_angle", "starred_angle")

    @property
    def is_tube(self) -> bool:
        return self.kind in ("pipe", "hollow")

    @property
    def breadth(self) -> float:
        """The width projected to a wind normal to its face."""
        if self.kind == "starred_angle":
            return self.width * 2 + self.part_spacing / math.sqrt(2) - 2 * self.centroid
        return self.connected_width if self.is_short_leg_in_face else self.width

    @property
    def governing_thickness(self) -> float:
        """The thickness that sets its steel's strength."""
        return self.flange_thickness if self.kind == "channel" else self.thickness

    @property
    def inertia(self) -> float:
        return self.area * self.r_face**2


@lru_cache(maxsize=1024)
def build_shape(
    name: str,
    loss: float = 0.0,
    angle_deg: float = 90.0,
    gap: float = 0.0,
    root_radius: float | None = None,
    connected: Literal["long", "short", "either"] = "long",
) -> Shape:
    """Build the shape `name` with `loss` (mm) of thickness; a tube loses it outside, which is conservative.

    An angle that is `connected` by either leg buckles as if by the long one, and tears as if by the short one.
    """
    parsed = parse_shape(name)
    sizes = parsed.sizes
    match parsed.kind:
        case "rod":
            return build_rod(sizes[0] - loss)
        case "pipe":
            return build_tube(sizes[0] - 2 * loss, sizes[1] - loss)
        case "flat":
            return _build_flat(sizes[0], sizes[1] - loss)
        case "channel":
            return _build_channel(sizes[0], sizes[1], sizes[2] - loss, sizes[3] - loss)
        case "hollow":
            return _build_hollow(sizes[0] - 2 * loss, sizes[1] - 2 * loss, sizes[2] - loss)
    long, short, thickness = sizes
    single = build_angle(long, short, thickness - loss, angle_deg)
    weak_radius = single.r_face
    if root_radius is not None:
        single = replace(single, flat_width=long - single.thickness - root_radius)
    if parsed.kind == "starred_angle":
        return _build_starred_angle(single, gap)
    on_short_leg = _list_angle_corners(short, long, single.thickness, angle_deg)
    _, (_, short_centroid), (about_short, _, _) = _compute_polygon_properties(on_short_leg)
    is_short_connected = connected == "short" and short < long
    if is_short_connected:
        strong_radius = math.sqrt(about_short / single.area)
        single = replace(single, r_face=strong_radius, centroid=short_centroid, is_short_leg_in_face=True)
    shape = single
    if parsed.kind != "angle":
        shape = _build_double_angle(single, long if is_short_connected else short, gap, weak_radius)
    if connected != "long" and short < long:
        return replace(shape, connected_width=short, centroid=short_centroid)
    return shape


def build_rod(diameter: float) -> Shape:
    return replace(build_tube(diameter, diameter / 2), kind="rod", thickness=diameter)


@lru_cache(maxsize=256)
def build_tube(diameter: float, wall: float, sides: int = 0) -> Shape:
    """Build a pipe, or a regular polygon with `diameter` across flats. Over 18 `sides` counts as round (Table 22)."""
    bore = diameter - 2 * wall
    if 0 < sides <= 18:
        tangent = math.tan(math.pi / sides)
        area = sides * tangent * (diameter**2 - bore**2) / 4
        inertia = sides * tangent * (3 + tangent**2) * (diameter**4 - bore**4) / 192
        outline = diameter / math.cos(math.pi / sides)
        flat = tangent * (bore - 8 * wall)  # between bends of inside radius 4t (Table 22)
        kind: Kind = "polygon"
        plastic = math.nan
    else:
        area = math.pi * (diameter**2 - bore**2) / 4
        inertia = math.pi * (diameter**4 - bore**4) / 64
        outline, flat, kind, plastic = diameter, math.nan, "pipe", (diameter**3 - bore**3) / 6
    radius = math.sqrt(inertia / area)
    return Shape(
        kind, diameter, wall, area, radius, radius, outline, 2 * inertia,
        flat_width=flat, modulus_major=2 * inertia / outline, plastic_modulus=plastic,
    )  # fmt: skip


def build_angle(long: float, short: float, thickness: float, angle_deg: float = 90.0) -> Shape:
    """Build an angle with its `long` leg along x; `angle_deg` between the legs is 90 or 60."""
    corners = _list_angle_corners(long, short, thickness, angle_deg)
    area, (x0, y0), (about_x, about_y, product) = _compute_polygon_properties(corners)
    mean, spread = (about_x + about_y) / 2, math.hypot((about_x - about_y) / 2, product)
    major = minor = math.nan
    if long == short:  # 8.5.4 covers equal legs only
        axis = math.radians(angle_deg / 2)
        along = [(x - x0) * math.cos(axis) + (y - y0) * math.sin(axis) for x, y in corners]
        across = [(y - y0) * math.cos(axis) - (x - x0) * math.sin(axis) for x, y in corners]
        major = (mean + spread) / max(map(abs, across))
        minor = (mean - spread) / max(map(abs, along))
    return Shape(
        "angle", long, thickness, area,
        r_min=math.sqrt((mean - spread) / area), r_face=math.sqrt(min(about_x, about_y) / area),
        outline=max(math.dist(corners[1], corners[5]), long / math.cos(math.radians(30))),
        torsion_constant=area * thickness**2 / 3, flat_width=long - 2 * thickness, centroid=y0,
        inertia_major=mean + spread, modulus_major=major, modulus_minor=minor,
    )  # fmt: skip


def _list_angle_corners(along_x: float, other: float, thickness: float, angle_deg: float) -> list[tuple[float, float]]:
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
    return [
        (0.0, 0.0), (along_x, 0.0), (along_x, thickness), (thickness * (1 + cos) / sin, thickness),
        (other * cos + thickness * sin, other * sin - thickness * cos), (other * cos, other * sin),
    ]  # fmt: skip


def _build_double_angle(single: Shape, outstanding: float, gap: float, weak_radius: float) -> Shape:
    """Build two angles with their connected legs back to back. In bending each takes half, as a single angle."""
    spacing = 2 * single.centroid + gap
    return replace(
        single, kind="double_angle", area=2 * single.area, r_min=weak_radius,
        r_face=math.hypot(single.r_face, spacing / 2), outline=max(2 * outstanding + gap, single.outline),
        torsion_constant=2 * single.torsion_constant,
        modulus_major=2 * single.modulus_major, modulus_minor=2 * single.modulus_minor,
        part_r_min=single.r_min, part_r_parallel=single.r_face, part_spacing=spacing,
    )  # fmt: skip


def _build_starred_angle(single: Shape, gap: float) -> Shape:
    """Build two equal angles heel to heel. The pair is assumed to buckle about its weakest axis in any direction."""
    spacing = math.sqrt(2) * (2 * single.centroid + gap)
    radius = min(math.sqrt(single.inertia_major / single.area), math.hypot(single.r_min, spacing / 2))
    return replace(
        single, kind="starred_angle", area=2 * single.area, r_min=radius, r_face=radius,
        outline=math.hypot(2 * single.width + gap, 2 * single.thickness + gap),
        torsion_constant=2 * single.torsion_constant,
        modulus_major=2 * single.modulus_major, modulus_minor=2 * single.modulus_minor,
        part_r_min=single.r_min, part_r_parallel=single.r_min, part_spacing=spacing,
    )  # fmt: skip


def _build_flat(width: float, thickness: float) -> Shape:
    """Build a flat that lies in its face, and so buckles out of plane about its weak axis."""
    area, radius = width * thickness, thickness / math.sqrt(12)
    return Shape(
        "flat", width, thickness, area, radius, radius, math.hypot(width, thickness),
        torsion_constant=area * thickness**2 / 3 * (1 - 0.63 * thickness / width),  # Saint-Venant's first two terms
        centroid=thickness / 2, inertia_major=area * width**2 / 12,
        modulus_major=area * width / 6, plastic_modulus=area * width / 4,
        modulus_weak=area * thickness / 6, plastic_modulus_weak=area * thickness / 4,
    )  # fmt: skip


def _build_channel(depth: float, width: float, web: float, flange: float) -> Shape:
    """Build a parallel-flange channel with its web in the face. Torsion and warping use its centre line."""
    clear = depth - 2 * flange
    area, (centroid, _), (strong, weak, _) = _compute_polygon_properties([
        (0.0, 0.0), (width, 0.0), (width, flange), (web, flange),
        (web, depth - flange), (width, depth - flange), (width, depth), (0.0, depth),
    ])  # fmt: skip
    plastic_axis = area / (2 * depth) if 2 * depth * web >= area else width - area / (4 * flange)
    in_web = min(plastic_axis, web)
    moment_behind = clear * in_web * (plastic_axis - in_web / 2) + flange * plastic_axis**2
    outstand, lever = width - web / 2, depth - flange
    flange_area, web_area, radius = outstand * flange, lever * web, math.sqrt(weak / area)
    divisor = 6 * flange_area + web_area
    return Shape(
        "channel", depth, web, area, radius, radius, math.hypot(depth, width),
        torsion_constant=(2 * flange_area * flange**2 + web_area * web**2) / 3,
        flat_width=clear, centroid=centroid, inertia_major=strong, modulus_major=2 * strong / depth,
        plastic_modulus=width * flange * lever + web * clear**2 / 4, modulus_weak=weak / (width - centroid),
        plastic_modulus_weak=area * (centroid - plastic_axis) + 2 * moment_behind,
        warping_constant=flange_area * (outstand * lever) ** 2 * (flange_area / 4 + web_area / 6) / divisor,
        shear_centre=centroid - web / 2 + 3 * flange_area * outstand / divisor,
        flange_width=width, flange_thickness=flange,
    )  # fmt: skip


def _build_hollow(long: float, short: float, wall: float) -> Shape:
    """Build a hollow section of unknown orientation: the `long` side faces the wind, and the weak axis buckles."""
    corner = min(_CORNER_RADIUS_RATIO * wall, short / 2)

    def compute_properties(depth: float, width: float) -> list[float]:
        outer = _compute_rounded_rectangle(depth, width, corner)
        bore = _compute_rounded_rectangle(depth - 2 * wall, width - 2 * wall, corner - wall)
        return [gross - hole for gross, hole in zip(outer, bore, strict=True)]

    (area, strong, plastic), (_, weak, plastic_weak) = compute_properties(long, short), compute_properties(short, long)
    enclosed = _compute_rounded_rectangle(long - wall, short - wall, corner - wall / 2)[0]
    radius = math.sqrt(weak / area)
    return Shape(
        "hollow", long, wall, area, radius, radius, math.hypot(long, short),
        torsion_constant=4 * (enclosed * wall) ** 2 / area,  # Bredt's
        flat_width=long - 3 * wall, inertia_major=strong, modulus_major=2 * strong / long, plastic_modulus=plastic,
        modulus_weak=2 * weak / short, plastic_modulus_weak=plastic_weak,
    )  # fmt: skip


def _compute_rounded_rectangle(depth: float, width: float, radius: float) -> tuple[float, float, float]:
    """Return the area, second moment and plastic modulus of a solid rectangle with corners of `radius`."""
    straight = depth / 2 - radius  # from the axis to where a corner starts
    # The area removed at one corner, and its first and second moments about the line where the corner starts.
    cut, first, second = (1 - math.pi / 4) * radius**2, radius**3 / 6, (1 / 3 - math.pi / 16) * radius**4
    return (
        depth * width - 4 * cut,
        width * depth**3 / 12 - 4 * (second + 2 * straight * first + straight**2 * cut),
        width * depth**2 / 4 - 4 * (first + straight * cut),
    )


def build_truss_leg(chord: Shape, width: float) -> Shape:
    """Build a truss leg: three of the round `chord` at the corners of a triangle of side `width`."""
    radius = width / math.sqrt(6)
    return replace(
        chord, kind="truss", area=3 * chord.area, r_min=radius, r_face=radius, outline=width + chord.width,
        torsion_constant=3 * chord.torsion_constant, modulus_major=math.nan,
        plastic_modulus=math.nan, part_r_min=chord.r_min, part_r_parallel=chord.r_min, part_spacing=width,
    )  # fmt: skip


def _compute_polygon_properties(
    corners: list[tuple[float, float]],
) -> tuple[float, tuple[float, float], tuple[float, float, float]]:
    """Return the area, centroid and centroidal (Ix, Iy, Ixy) of anticlockwise `corners`, by Green's theorem."""
    area = sx = sy = ixx = iyy = ixy = 0.0
    for (xa, ya), (xb, yb) in zip(corners, corners[1:] + corners[:1], strict=True):
        cross = xa * yb - xb * ya
        area += cross / 2
        sx += (xa + xb) * cross / 6
        sy += (ya + yb) * cross / 6
        ixx += (ya**2 + ya * yb + yb**2) * cross / 12
        iyy += (xa**2 + xa * xb + xb**2) * cross / 12
        ixy += (xa * yb + 2 * xa * ya + 2 * xb * yb + xb * ya) * cross / 24
    x, y = sx / area, sy / area
    return area, (x, y), (ixx - area * y**2, iyy - area * x**2, ixy - area * x * y)
