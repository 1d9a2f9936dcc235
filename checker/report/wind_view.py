"""The wind on each part of the tower, as rows of plain values. Forces are in kN, unfactored."""

from collections.abc import Iterator

import numpy as np

from checker.engine.working import Step, build_formula_working
from checker.results import Audit
from checker.tower.models.equipment import Equipment

Values = tuple[float, ...]


class WindView:
    def __init__(self, audit: Audit) -> None:
        self._solution = audit.solution
        self._wind = self._solution.loads.wind

    def build_top_pressure_steps(self) -> list[Step]:
        climate, exposure = self._wind.climate, self._wind.strip_exposure
        on_top_pole = self._wind.strips.high[-1] > climate.cantilever_foot
        kd = climate.cantilever_directionality if on_top_pole else climate.directionality
        factors = (float(exposure.kz[-1]), float(exposure.kzt[-1]), kd, climate.speed, climate.importance)
        height, terrain = float(exposure.height[-1]), climate.tower.site.terrain_letter
        return [
            *build_formula_working(climate.pack, "basic_speed", climate.pressure_20y_dan_m2),
            *build_formula_working(climate.pack, "height_factor", height, terrain),
            *build_formula_working(climate.pack, "velocity_pressure", *factors),
        ]

    def list_shaft_rows(self) -> tuple[float, list[tuple[str, float, float, Values]]]:
        """Return the worst wind direction, and each strip's section, bottom and top with its values.

        The values are Kz, Kzt, qz, Gh, Af, Ar, Ag, ε, Cf, the EPA of the shaft and of the lines, and F.
        """
        wind, strips, exposure, shaft = self._wind, self._wind.strips, self._wind.strip_exposure, self._wind.shaft
        lines = wind.line_areas.sum(axis=0)
        forces = (shaft.effective + lines) * exposure.force_per_area[:, None] / 1000
        worst = int(forces.sum(axis=0).round(6).argmax())
        columns = [exposure.kz, exposure.kzt, exposure.pressure, exposure.gust]
        columns += [shaft.flat, shaft.round, shaft.gross, shaft.solidity, shaft.drag]
        columns += [shaft.effective[:, worst], lines[:, worst], forces[:, worst]]
        names = [self._solution.tower.structure.sections[index].name for index in strips.section]
        rows = zip(names, strips.low, strips.high, zip(*columns, strict=True), strict=True)
        return float(wind.directions[worst]), list(rows)

    def iter_item_rows(self) -> Iterator[tuple[Equipment, Values]]:
        """Yield each item, from the top down, with Kz, qz, its worst direction, EPA and F."""
        exposure = self._wind.item_exposure
        for n, item in sorted(enumerate(self._solution.tower.equipment), key=lambda pair: -pair[1].height_m):
            yield item, (exposure.kz[n], exposure.pressure[n], *self._sum_items([n]))

    def iter_level_rows(self) -> Iterator[Values]:
        """Yield each equipment height with its item count, worst direction, EPA and F."""
        items = self._solution.tower.equipment
        for height in sorted({item.height_m for item in items}, reverse=True):
            indices = [n for n, item in enumerate(items) if item.height_m == height]
            yield height, sum(items[n].count for n in indices), *self._sum_items(indices)

    def _sum_items(self, items: list[int]) -> Values:
        forces = np.hypot(*self._wind.item_forces[:2, items].sum(axis=1))
        worst = int(forces.round(6).argmax())
        force = forces[worst]
        return self._wind.directions[worst], force / self._wind.item_exposure.force_per_area[items[0]], force / 1000

    def iter_line_rows(self) -> Iterator[tuple[str, Values]]:
        """Yield each line's name with its count, bottom, top, and maximum EPA and F."""
        for line, areas in zip(self._wind.lines, self._wind.line_areas, strict=False):
            force = (self._wind.strip_exposure.force_per_area @ areas).max() / 1000
            yield line.name, (line.count, line.from_m, line.to_m, areas.sum(axis=0).max(), force)

    def iter_strut_rows(self) -> Iterator[tuple[str, Values]]:
        """Yield each strut's name with its length, Kz, qz, and maximum EPA and F."""
        model, wind = self._solution.model, self._wind.struts
        for n, (foot, strut) in enumerate(zip(model.strut_feet, model.struts, strict=True)):
            assert wind is not None
            exposure, force = wind.exposure, np.linalg.norm(wind.forces[:, n], axis=0).max()
            area = force / exposure.force_per_area[n]
            yield foot.name, (strut.length, exposure.kz[n], exposure.pressure[n], area, force / 1000)

    def iter_guy_rows(self) -> Iterator[tuple[str, Values]]:
        """Yield each level's most loaded guy with its length, mid-height, Kz, qz, load in N/m and F."""
        model, exposure = self._solution.model, self._wind.guy_exposure
        for index, level in enumerate(model.tower.guys):
            loads: list[float] = np.linalg.norm(self._wind.guy_loads, axis=0).max(axis=1).tolist()
            n = max((n for n, guy in enumerate(model.guys) if guy.level == index), key=lambda n: round(loads[n], 6))
            guy = model.guys[n]
            length = float(np.linalg.norm(np.subtract(guy.top, guy.anchor)))
            mid_height = (guy.top[2] + guy.anchor[2]) / 2
            values = (length, mid_height, exposure.kz[n], exposure.pressure[n], loads[n], loads[n] * length / 1000)
            yield f"{level.name}-{guy.name}", values
