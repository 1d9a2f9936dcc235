"""Parses shape names as users type them. No other module inspects a name; they use the shape's `kind`."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from checker.catalog.data import CatalogError
from checker.text import Text, strip_accents

NamedKind = Literal["angle", "double_angle", "starred_angle", "pipe", "rod", "flat", "channel", "hollow"]

# The first prefix of each kind is canonical. Accents and whitespace are removed before parsing.
_PREFIXES: dict[NamedKind, str] = {
    "angle": "L V EA UA goc",
    "double_angle": "2L 2V 2_L 2_V 2xL 2xV DAE",
    "starred_angle": "STA star +2L +2V 2L+ 2V+",
    "pipe": "CHS pipe ong",
    "rod": "RB",
    "flat": "FB FP FL PL flat det lap la",
    "channel": "U C [ CH PFC UPN UPE",
    "hollow": "SHS RHS box hop □",
}
_KIND_BY_PREFIX = {word.lower(): kind for kind, words in _PREFIXES.items() for word in words.split()}
_DIAMETER_SIGNS = ("d", "ø", "φ", "ϕ", "∅", "⌀", "phi", "fi")
_PREFIX = "|".join(map(re.escape, sorted((*_KIND_BY_PREFIX, *_DIAMETER_SIGNS), key=len, reverse=True)))
_NUMBER = r"\d{1,4}(?:\.\d{1,3})?"
_NAME = re.compile(rf"(?:thep)?({_PREFIX})({_NUMBER}(?:x{_NUMBER}){{0,3}})(?:mm)?")
# A bare diameter may be a pipe whose wall was left out: above these, or where it is a common pipe's.
MAX_BARE_BRACE_MM, MAX_BARE_LEG_MM = 40, 20
_SMALL_PIPES_MM = (21, 27, 33, 34)

_UNKNOWN_SHAPE = Text(
    "không nhận ra tiết diện '{typed}'. Hãy viết như L75x75x6, 2L63x63x6, STA70x70x7, CHS60x4, RB18, FB50x5,"
    " U100x46x4.5x7.6 hoặc SHS50x50x3.",
    "'{typed}' is not a known shape. Write it like L75x75x6, 2L63x63x6, STA70x70x7, CHS60x4, RB18, FB50x5,"
    " U100x46x4.5x7.6 or SHS50x50x3.",
)
_TOO_THICK = Text(
    "chiều dày của '{typed}' phải lớn hơn 0 và nhỏ hơn nửa bề rộng. Hãy kiểm tra thứ tự các số.",
    "the thickness of '{typed}' must be above 0 and under half its width. Check the order.",
)
_NO_WALL = Text(
    "'{typed}' có thể là ống thiếu chiều dày. Hãy viết CHS{d}x<chiều dày>, hoặc RB{d} nếu đặc.",
    "'{typed}' may be a pipe with no wall given. Write CHS{d}x<wall>, or RB{d} if it is solid.",
)
_INVALID_CHANNEL = Text(
    "hãy viết thép chữ U '{typed}' theo chiều cao, bề rộng cánh, chiều dày bụng rồi chiều dày cánh, như"
    " U100x46x4.5x7.6. Chưa tính được thép chữ C có mép gấp.",
    "write the channel '{typed}' by its depth, flange width, web thickness and flange thickness, like"
    " U100x46x4.5x7.6. A channel with lips cannot be calculated.",
)
_UNEQUAL_STAR = Text(
    "chỉ tính được thép góc ghép chữ thập đều cạnh, mà '{typed}' không đều cạnh. Hãy kiểm tra các số.",
    "only equal angles can be calculated as a starred pair, and '{typed}' is unequal. Check the sizes.",
)


@dataclass(frozen=True, slots=True)
class ShapeName:
    """Sizes are in mm: (long side, short side, thickness) of angles and hollows, (diameter, wall) of a pipe,
    (diameter,) of a rod, (width, thickness) of a flat, and (depth, width, web, flange) of a channel."""

    kind: NamedKind
    sizes: tuple[float, ...]

    def __str__(self) -> str:
        oblong = self.kind == "hollow" and self.sizes[0] != self.sizes[1]
        prefix = "RHS" if oblong else _PREFIXES[self.kind].split()[0]
        return prefix + "x".join(f"{size:g}" for size in self.sizes)

    @property
    def thickness(self) -> float:
        """The thickness of the thinnest part; a rod's diameter."""
        return min(self.sizes)


@lru_cache(maxsize=1024)
def parse_shape(text: str, max_bare_diameter_mm: float = MAX_BARE_BRACE_MM) -> ShapeName:
    letters = strip_accents(text.lower())
    match = _NAME.fullmatch(re.sub(r"[×*✕]", "x", "".join(letters.split())).replace(",", "."))
    name = None
    if match:
        name = _build_shape_name(match[1], tuple(map(float, match[2].split("x"))), text, max_bare_diameter_mm)
    if name is None:
        raise CatalogError(_UNKNOWN_SHAPE.format(typed=text))
    if name.thickness <= 0 or not _has_valid_thickness(name):
        raise CatalogError(_TOO_THICK.format(typed=text))
    return name


def _has_valid_thickness(name: ShapeName) -> bool:
    if name.kind == "channel":
        return 2 * name.sizes[-1] < name.sizes[1]
    return name.kind in ("rod", "flat") or 2 * name.sizes[-1] < name.sizes[-2]


def _build_shape_name(
    prefix: str, sizes: tuple[float, ...], text: str, max_bare_diameter_mm: float
) -> ShapeName | None:
    kind = _KIND_BY_PREFIX.get(prefix)
    if kind is None or kind in ("pipe", "rod"):
        return _build_round_name(kind, sizes, text, max_bare_diameter_mm)
    if kind == "flat":
        return ShapeName(kind, (max(sizes), min(sizes))) if len(sizes) == 2 else None
    if kind == "channel":
        # Of three sizes the last is taken for web and flanges alike, which a rolled channel exceeds.
        if len(sizes) < 3 or sizes[0] < sizes[1] or sizes[2] > sizes[-1]:
            raise CatalogError(_INVALID_CHANNEL.format(typed=text))
        return ShapeName(kind, (*sizes[:3], sizes[-1]))
    if len(sizes) not in (2, 3):
        return None
    long, short = max(sizes[:-1]), min(sizes[:-1])
    if kind == "starred_angle" and long != short:
        raise CatalogError(_UNEQUAL_STAR.format(typed=text))
    return ShapeName(kind, (long, short, sizes[-1]))


def _build_round_name(
    kind: NamedKind | None, sizes: tuple[float, ...], text: str, max_bare_diameter_mm: float
) -> ShapeName | None:
    """Return a pipe or a rod. `kind` is None if the prefix was a diameter sign."""
    if len(sizes) == 2 and kind != "rod":
        return ShapeName("pipe", sizes)
    if len(sizes) != 1:
        return None
    if kind == "pipe" or (kind is None and (sizes[0] > max_bare_diameter_mm or round(sizes[0]) in _SMALL_PIPES_MM)):
        raise CatalogError(_NO_WALL.format(typed=text, d=f"{sizes[0]:g}"))
    return ShapeName("rod", sizes)
