"""Detects shape names with sizes in centimetres: V90x0.8 and V10x10 for L90x8 and L100x10."""

import re

from checker.inventory.reading.document import Diagnostics, SourceLocation
from checker.text import Text
from checker.tower.normalization import format_value

_SHAPE_PATTERN = re.compile(r"(2?[lv]|d|ø|φ|phi|chs)(\d{1,3}(?:\.\d+)?)(?:x\2)?x(\d{1,2}(?:\.\d+)?)")
_MIN_WIDTH_MM, _MIN_ANGLE_WALL_MM, _MIN_PIPE_WALL_MM = 20, 2, 1  # smaller sizes are probably in cm
_CENTIMETRE_HINT = Text(
    "'{typed}' có vẻ ghi một phần bằng centimét. Nếu là {meant}, hãy viết như vậy, mọi kích thước bằng milimét.",
    "'{typed}' looks partly in centimetres. If it is {meant}, write that, with every size in millimetres.",
)


def check_shape_units(raw: str, log: Diagnostics, location: SourceLocation, key: str) -> bool:
    """Log a shape name `raw` that looks partly in cm. Return False if it is rejected; a feasible one is a doubt."""
    match = _SHAPE_PATTERN.fullmatch(re.sub("[×*]", "x", "".join(raw.lower().split())).replace(",", "."))
    if not match:
        return True
    is_angle, width, thickness = match[1][-1] in "lv", float(match[2]), float(match[3])
    is_solid = 2 * thickness >= width
    in_cm = width < _MIN_WIDTH_MM or (is_solid and width == _MIN_WIDTH_MM)
    sizes_mm = width * (10 if in_cm else 1), thickness
    if thickness < (_MIN_ANGLE_WALL_MM if is_angle else _MIN_PIPE_WALL_MM):
        sizes_mm = sizes_mm[0], 10 * thickness
    if sizes_mm == (width, thickness) or not 0 < 2 * sizes_mm[1] < sizes_mm[0]:
        return True
    prefix = match[1].upper().replace("V", "L") if is_angle else "CHS"
    message = _CENTIMETRE_HINT.format(typed=format_value(raw), meant=f"{prefix}{sizes_mm[0]:g}x{sizes_mm[1]:g}")
    (log.reject if is_solid else log.warn)(location, message, key)
    log.ambiguities.append(key)
    return not is_solid
