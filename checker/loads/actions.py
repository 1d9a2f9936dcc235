"""Turns loads at a height and an offset into forces and moments at the shaft's stations."""

import numpy as np

from checker.common.arrays import Floats
from checker.loads.climate import to_unit_vectors
from checker.loads.equipment import get_item_azimuth
from checker.model.stations import Stations
from checker.solver.vectors import cross
from checker.tower.models.tower import Tower


def compute_item_offsets(tower: Tower) -> Floats:
    """Return (3, items): each item's plan offset from the axis of `tower`, and its height above the top."""
    items, top = tower.equipment, tower.structure.height_m
    offsets = to_unit_vectors(np.array([get_item_azimuth(item, tower) for item in items])) * [
        item.offset_m for item in items
    ]
    offsets[2] = [max(item.height_m - top, 0.0) for item in items]
    return np.asarray(offsets)


def distribute_to_stations(
    stations: Stations,
    low: Floats,
    high: Floats,
    offsets: Floats,
    forces: Floats,
    torques: Floats | float = 0.0,
) -> Floats:
    """Return (levels, 6, cases) for `forces` (3, loads, cases) at `offsets` (3, loads), spread from `low` to `high`."""
    moments = cross(offsets[..., None], forces)
    moments[2] += torques
    actions = np.concatenate([forces, moments]).transpose(1, 0, 2)
    distributed = stations.compute_load_fractions(low, high) @ actions.reshape(len(low), 6 * forces.shape[-1])
    return np.asarray(distributed.reshape(len(stations.heights), 6, -1))
