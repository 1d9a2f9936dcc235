"""One wind on the whole tower, from every direction: shaft, lines, equipment and guys."""

from dataclasses import dataclass, fields, replace

import numpy as np

from checker.common.arrays import Floats, Ints
from checker.loads.actions import compute_item_offsets, distribute_to_stations
from checker.loads.climate import Climate, Exposure, to_unit_vectors
from checker.loads.equipment import ItemExposure, compute_wind_area, get_item_azimuth
from checker.loads.lines import compute_area_per_length, compute_projected_breadth, list_linear_items
from checker.loads.shaft_wind import ShaftAreas, Strips, compute_lattice_areas, compute_pole_areas, get_pole_breadths
from checker.loads.shrouds import find_covered_strips, get_shroud_ends_m, is_sheltered
from checker.loads.struts import StrutWind
from checker.model.build import Model
from checker.solver.vectors import dot, norm
from checker.tower.models.equipment import LinearItem


@dataclass(frozen=True)
class WindLoads:
    """Unfactored, with the directions on the last axis."""

    climate: Climate
    directions: Floats
    strips: Strips
    strip_exposure: Exposure
    shaft: ShaftAreas
    lines: list[LinearItem]
    line_areas: Floats  # (lines, strips, directions), after Ka and the solid-face cap
    item_exposure: Exposure
    item_forces: Floats  # (3, items, directions)
    item_twists: Floats
    guy_exposure: Exposure
    guy_loads: Floats  # (3, guys, directions), per unit length
    stations: Floats  # (levels, 6, directions): all but the guys and struts
    struts: StrutWind | None

    def select_directions(self, indices: Ints) -> WindLoads:
        """Return the loads for the directions at `indices`."""
        shaft = replace(self.shaft, effective=self.shaft.effective[:, indices], solid=self.shaft.solid[:, indices])
        struts = replace(self.struts, forces=self.struts.forces[..., indices]) if self.struts else None
        keys = ("directions", "line_areas", "item_forces", "item_twists", "guy_loads", "stations")
        return replace(self, shaft=shaft, struts=struts, **{key: getattr(self, key).take(indices, -1) for key in keys})


def compute_wind_loads(model: Model, climate: Climate, directions: Floats) -> WindLoads:
    tower, pack = model.tower, climate.pack
    strips = Strips.from_model(model, pack)
    strip_exposure = climate.compute_exposure((strips.low + strips.high) / 2)
    lines = list_linear_items(tower, pack)
    low = np.array([np.clip(line.from_m, strips.low, strips.high) for line in lines]).reshape(-1, len(strips.low))
    high = np.array([np.clip(line.to_m, strips.low, strips.high) for line in lines]).reshape(low.shape)
    shaft, line_areas = _compute_shaft_and_line_areas(
        model, climate, strips, strip_exposure, directions, lines, high - low
    )
    shrouds = np.array([item.shroud for item in tower.equipment], bool)
    if shrouds.any():
        shaft = replace(
            shaft, effective=shaft.effective * ~find_covered_strips(tower, strips.low, strips.high)[:, None]
        )
        for areas, line in zip(line_areas, lines, strict=True):
            areas[find_covered_strips(tower, strips.low, strips.high, get_item_azimuth(line, tower), line.offset_m)] = (
                0.0
            )

    downwind = -to_unit_vectors(directions)[:, None, :]
    pressure = strip_exposure.force_per_area[:, None]
    zero_offsets = np.zeros((3, len(strips.low)))
    stations = distribute_to_stations(
        model.stations, strips.low, strips.high, zero_offsets, downwind * shaft.effective * pressure
    )
    for index, line in enumerate(lines):
        offset = to_unit_vectors(np.array([get_item_azimuth(line, tower)])) * line.offset_m + zero_offsets
        stations += distribute_to_stations(
            model.stations, low[index], high[index], offset, downwind * line_areas[index] * pressure
        )

    heights = np.array([item.height_m for item in tower.equipment])
    item_exposure = climate.compute_exposure(heights)
    forces, torques = np.zeros((3, len(heights), len(directions))), np.zeros((len(heights), len(directions)))
    for index, item in enumerate(tower.equipment):
        if item.sheltered_by and is_sheltered(item, tower, pack.get_parameter("shroud_allowance")):
            continue
        strip = int(np.searchsorted(strips.high, item.height_m))
        solidity = float(shaft.solidity[strip]) if strip < strips.lattice_count else None
        exposure = ItemExposure(float(item_exposure.flow[index]), float(item_exposure.ice[index]), solidity)
        forces[:, index], torques[index] = compute_wind_area(item, tower, pack, exposure, directions)
    forces *= item_exposure.force_per_area[:, None]
    torques *= item_exposure.force_per_area[:, None]
    stations += distribute_to_stations(
        model.stations, heights, heights, compute_item_offsets(tower), forces * ~shrouds[:, None], torques
    )
    for index in np.flatnonzero(shrouds).tolist():
        stations += _distribute_shroud_force(model, index, forces[:, index])

    anchors, tops = (np.array([getattr(guy, end) for guy in model.guys]).reshape(-1, 3).T for end in ("anchor", "top"))
    guy_exposure = climate.compute_exposure((anchors[2] + tops[2]) / 2)
    levels = [tower.guys[guy.level] for guy in model.guys]
    bare = np.array([max(level.wind_diameter_mm or 0.0, level.diameter_mm) for level in levels]) / 1000
    diameters = bare + 2 * guy_exposure.ice
    broadside = pack.get_parameter("guy_drag") * diameters * guy_exposure.force_per_area
    return WindLoads(
        climate, directions, strips, strip_exposure, shaft, lines, line_areas, item_exposure, forces, torques,
        guy_exposure, compute_guy_wind(tops - anchors, broadside, directions), stations,
        StrutWind.from_model(model, climate, directions) if model.struts else None,
    )  # fmt: skip


def _distribute_shroud_force(model: Model, index: int, force: Floats) -> Floats:
    """Spread `force` over the shroud, as the shaft in it has no other wind. Any part above the top loads the top."""
    (foot, top), highest = get_shroud_ends_m(model.tower.equipment[index]), model.tower.structure.height_m
    cut = min(max(highest, foot), top)
    low, high = np.array([foot, cut]), np.array([cut, top])
    offsets = compute_item_offsets(model.tower)[:, [index, index]]
    offsets[2] = 0.0, (cut + top) / 2 - highest
    parts = force[:, None] * ((high - low) / (top - foot))[:, None]
    return distribute_to_stations(model.stations, np.maximum(low, 0.0), high, offsets, parts)


def compute_guy_wind(chords: Floats, broadside: Floats, directions: Floats) -> Floats:
    """Return the load of (23): normal to `chords`, and sin²θ times the `broadside` load."""
    unit_chords, downwind = (chords / norm(chords))[..., None], -to_unit_vectors(directions)[:, None, :]
    normal = downwind - unit_chords * dot(downwind, unit_chords)
    return np.asarray(normal * norm(normal) * broadside[:, None])


def _compute_shaft_and_line_areas(
    model: Model, climate: Climate, strips: Strips, wind: Exposure, directions: Floats,
    lines: list[LinearItem], lengths: Floats,
) -> tuple[ShaftAreas, Floats]:  # fmt: skip
    pack, count = climate.pack, strips.lattice_count
    inside = np.array([line.inside for line in lines], bool)
    areas = np.zeros((*lengths.shape, len(directions)))
    for index, line in enumerate(lines):
        theta = directions - get_item_azimuth(line, model.tower)
        areas[index] = compute_area_per_length(line, pack, wind.ice, theta) * lengths[index, :, None] * (line.ka or 1.0)
    parts = []
    if count:
        lattice = compute_lattice_areas(model, climate, strips, wind, directions)
        parts.append(lattice)
        sheltered = inside & np.array([line.ka is None for line in lines], bool)
        areas[sheltered, :count] *= np.reshape(pack.call("inside_factor", lattice.solidity), (-1, 1))
        remaining_area = np.maximum(lattice.solid - lattice.effective, 0.0)
        areas[inside, :count] *= np.minimum(remaining_area / np.maximum(areas[inside, :count].sum(axis=0), 1e-12), 1.0)
    if count < len(strips.low):
        exposed = ~inside | (count > 0)  # a line inside a lattice comes out to climb the pole on top
        breadths = np.array([compute_projected_breadth(line) for line in lines]) * exposed
        ratio = breadths @ lengths[:, count:] / (get_pole_breadths(model) * (strips.high - strips.low)[count:])
        parts.append(compute_pole_areas(model, climate, strips, wind, directions, ratio))
        areas[:, count:] *= (
            exposed[:, None, None] * (ratio > pack.get_parameter("separate_attachments") + 1e-9)[:, None]
        )
    joined = {f.name: np.concatenate([getattr(part, f.name) for part in parts]) for f in fields(ShaftAreas)}
    return ShaftAreas(**joined), areas
