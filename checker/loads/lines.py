"""Wind areas of feeders, ladders and other linear appurtenances (6.6.5.2, 6.6.5.5)."""

import numpy as np

from checker.common.arrays import Floats
from checker.engine.pack import Pack
from checker.tower.models.equipment import LinearItem
from checker.tower.models.tower import Tower


def list_linear_items(tower: Tower, pack: Pack) -> list[LinearItem]:
    """Return the lines of `tower`, plus the weightless ones that Table B.1 gives each carrier."""
    lines = list(tower.linear)
    for item in tower.equipment:
        if item.carrier and item.height_m > 0:
            count = item.count * round(pack.call("carrier_value", item.carrier, "antennas"))
            lines.append(
                LinearItem.model_construct(
                    name=item.name, status=item.status, to_m=item.height_m, count=count, mass_kg_m=0.0,
                    diameter_mm=pack.get_parameter("carrier_line_diameter"),
                )
            )  # fmt: skip
    return lines


def get_line_breadth(line: LinearItem) -> float:
    """Return the breadth (m) of a single run of `line`."""
    return (line.diameter_mm or line.width_mm or 0.0) / 1000


def compute_projected_breadth(line: LinearItem) -> float:
    """Return the total breadth (m) of `line`, for Ra."""
    side_by_side = line.count * get_line_breadth(line)
    if line.bundle is None:
        return side_by_side
    return min(side_by_side, max(line.bundle.width_mm, line.bundle.depth_mm or 0.0) / 1000)


def compute_area_per_length(line: LinearItem, pack: Pack, ice: Floats, theta: Floats) -> Floats:
    """Return (strips, directions), before Ka. `theta` is the wind's angle from the direction that `line` faces."""
    ice_width = 2 * ice[:, None] + np.zeros_like(theta)
    round_drag = pack.get_parameter("round_drag")
    drag = round_drag if line.diameter_mm else pack.get_parameter("flat_drag")
    separate = line.count * (drag * get_line_breadth(line) + round_drag * ice_width)
    if line.bundle is None:
        return separate
    width = line.bundle.width_mm / 1000 + ice_width
    if line.bundle.depth_mm is None:
        return np.minimum(separate, round_drag * width)
    outline = pack.call("turned_area", width, line.bundle.depth_mm / 1000 + ice_width, theta)
    return np.asarray(np.minimum(separate, pack.get_parameter("rectangular_bundle_drag") * outline))
