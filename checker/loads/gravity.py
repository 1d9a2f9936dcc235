"""The weight of steel, equipment and ice."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.catalog.steels import DENSITY_KG_M3, GRAVITY_M_S2
from checker.common.arrays import Floats
from checker.engine.pack import Pack
from checker.loads import equipment
from checker.loads.actions import compute_item_offsets, distribute_to_stations
from checker.loads.climate import Climate, to_unit_vectors
from checker.loads.equipment import get_item_azimuth
from checker.loads.lines import get_line_breadth, list_linear_items
from checker.model.build import Model

_ICE_STRIP_M = 6.0


@dataclass(frozen=True)
class Weights:
    """Unfactored. `nodal` is (nodes, 6); `guys` is per unit length."""

    nodal: Floats
    guys: Floats
    members: Floats
    items: Sequence[float]

    @property
    def total(self) -> float:
        """The total weight, excluding the guys."""
        return float(-self.nodal[:, 2].sum())


def compute_dead_weights(model: Model, pack: Pack) -> Weights:
    tower = model.tower
    areas = np.array([group.nominal.area + group.extra_area_mm2 for group in model.groups]) * 1e-6
    members = areas[model.group_of_member] * model.lengths * DENSITY_KG_M3 * GRAVITY_M_S2
    runs = [
        (line.from_m, line.to_m, get_item_azimuth(line, tower), line.offset_m,
         line.count * line.mass_kg_m * GRAVITY_M_S2 * (line.to_m - line.from_m))
        for line in tower.linear
    ]  # fmt: skip
    items = [equipment.compute_item_weight(item, pack) for item in tower.equipment]
    guys = np.array([tower.guys[guy.level].mass_kg_m * GRAVITY_M_S2 for guy in model.guys])
    return Weights(_compute_nodal_weights(model, members, items, runs), guys, members, items)


def compute_ice_weights(model: Model, climate: Climate) -> Weights:
    tower, pack = model.tower, climate.pack
    unit_weight = pack.get_parameter("ice_density") * GRAVITY_M_S2

    def compute_per_length(heights: Floats, outline: Floats | float) -> Floats:
        return np.asarray(unit_weight * pack.call("ice_area", climate.compute_exposure(heights).ice, outline))

    outlines = np.array([group.nominal.outline for group in model.groups])[model.group_of_member] / 1000
    members = compute_per_length(model.member_heights, outlines) * model.lengths
    thickness = climate.compute_exposure(np.array([item.height_m for item in tower.equipment])).ice
    items = [
        unit_weight * equipment.compute_ice_volume(item, tower, pack, ice)
        for item, ice in zip(tower.equipment, thickness.tolist(), strict=True)
    ]
    runs: list[tuple[float, float, float, float, float]] = []
    for line in list_linear_items(tower, pack):
        if line.inside and not model.lattice_section_count:
            continue
        bounds = np.linspace(line.from_m, line.to_m, int((line.to_m - line.from_m) // _ICE_STRIP_M) + 2)
        weights = (
            line.count * compute_per_length((bounds[1:] + bounds[:-1]) / 2, get_line_breadth(line)) * np.diff(bounds)
        )
        position = (get_item_azimuth(line, tower), line.offset_m)
        runs += [(low, high, *position, w) for low, high, w in zip(bounds[:-1], bounds[1:], weights, strict=True)]
    mid_heights = np.array([(guy.anchor[2] + guy.top[2]) / 2 for guy in model.guys])
    guys = compute_per_length(mid_heights, np.array([tower.guys[guy.level].diameter_mm / 1000 for guy in model.guys]))
    return Weights(_compute_nodal_weights(model, members, items, runs), guys, members, items)


def _compute_nodal_weights(
    model: Model, members: Floats, items: list[float], runs: list[tuple[float, float, float, float, float]]
) -> Floats:
    """Return the nodal loads, (nodes, 6). Each of `runs` is (from, to, azimuth, offset, weight)."""
    low, high, azimuth, offset, weight = np.array(runs).reshape(-1, 5).T
    heights = np.array([item.height_m for item in model.tower.equipment])
    forces = np.zeros((3, len(items) + len(runs), 1))
    forces[2, :, 0] = -np.concatenate([items, weight])
    offsets = np.concatenate([compute_item_offsets(model.tower), to_unit_vectors(azimuth) * offset], axis=1)
    actions = distribute_to_stations(model.stations, np.append(heights, low), np.append(heights, high), offsets, forces)
    nodal = model.stations.to_nodes(actions)[..., 0]
    nodal[:, 2] -= np.bincount(model.member_nodes.ravel(), np.repeat(members / 2, 2), len(nodal))
    return nodal
