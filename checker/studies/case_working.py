"""The working of one load case: the wind pressure, the force on each part, and the resultants."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from checker.analysis.run import Analysis
from checker.common.arrays import Floats
from checker.engine.schema import Combination
from checker.engine.working import Step, build_formula_working
from checker.loads.climate import Climate, Exposure, compute_stated_speed, to_unit_vectors
from checker.loads.wind import WindLoads
from checker.text import Text
from checker.tower.models.structure import LatticeSection

Part = Literal["shaft", "lines", "equipment", "guys", "struts"]


@dataclass(frozen=True, slots=True)
class WindForce:
    """F = qz Gh EPA, unfactored and along the wind. Areas and Cf are given for the shaft only."""

    part: Part
    name: str
    height_m: float
    kz: float
    kzt: float
    qz_n_m2: float
    gh: float
    epa_m2: float
    force_kn: float
    flat_m2: float | None = None
    round_m2: float | None = None
    solidity: float | None = None
    cf: float | None = None


@dataclass(frozen=True, slots=True)
class Cut:
    """The factored loads on the undeformed shaft above a section's foot; guys and their wind are left out."""

    section: str
    height_m: float
    vertical_kn: float
    shear_kn: float
    moment_knm: float


@dataclass(frozen=True, slots=True)
class CaseWorking:
    """`pressure` derives qz at the top. The base forces come from the analysis of the deformed tower.

    A case with no wind, or with no solution, has only the fields that apply to it.
    """

    label: str
    combination: Combination | None = None
    direction_deg: float | None = None
    wind_factor: float = 0.0
    mean_pressure_factor: float | None = None  # over the heights in the label's brackets
    pressure: tuple[Step, ...] = ()
    forces: tuple[WindForce, ...] = ()
    cuts: tuple[Cut, ...] = ()
    base_vertical_kn: float | None = None
    base_shear_kn: float | None = None
    base_moment_knm: float | None = None


def build_case_working(analysis: Analysis, label: str) -> CaseWorking:
    """Build the working of the load case `label` in `analysis`."""
    response = next((entry for entry in (analysis.strength, analysis.service) if label in entry.labels), None)
    if response is None:
        return CaseWorking(label)
    index, loads = response.labels.index(label), analysis.loads
    case, base = response.cases[index], response.supports[0]
    force, moment = base.force[:, index] / 1000, base.moment[:, index] / 1000
    resultants = (-float(force[2]), math.hypot(*force[:2]), math.hypot(*moment[:2]))
    vertical, shear, overturning = (None if math.isnan(value) else value for value in resultants)
    combination = next((entry for entry in analysis.combinations if entry.id == case.combination), None)
    if case.kind != "wind" or combination is None or case.direction_deg is None or not case.wind_factor:
        return CaseWorking(label, combination, case.direction_deg, 0.0, None, (), (), (), vertical, shear, overturning)
    wind = loads.ice_wind if case.iced else loads.service_wind if response is analysis.service else loads.wind
    direction = int(np.abs(loads.directions - case.direction_deg).argmin())
    cases = loads.build_cases(combination)
    nodal = cases.loading.nodal[..., [entry.label for entry in cases.cases].index(label)]
    mean = float(loads.pack.call("mean_pressure_factor", analysis.tower.site.terrain_letter))
    return CaseWorking(
        label, combination, case.direction_deg, case.wind_factor, mean if " m[" in label else None,
        tuple(_iter_pressure_steps(wind.climate, is_basic=wind.climate.speed == loads.climate.speed)),
        tuple(_iter_wind_forces(analysis, wind, direction)), tuple(_iter_cuts(analysis, nodal)),
        vertical, shear, overturning,
    )  # fmt: skip


def _iter_pressure_steps(climate: Climate, is_basic: bool) -> Iterator[Step]:
    pack, site, structure = climate.pack, climate.tower.site, climate.tower.structure
    if is_basic and not site.wind_speed_50y_m_s and compute_stated_speed(site, pack) == climate.speed:
        if site.wind_zone:
            yield from build_formula_working(pack, "zone_pressure", site.wind_zone)
        elif site.wind_speed_20y_m_s:
            yield from build_formula_working(pack, "pressure_of_20y_speed", site.wind_speed_20y_m_s)
        yield from build_formula_working(pack, "basic_speed", climate.pressure_20y_dan_m2)
    else:
        yield _build_input_step("V", climate.speed, "m/s")
    top = climate.compute_exposure(np.array([structure.height_m]))
    height, kz, kzt = (float(values[0]) for values in (top.height, top.kz, top.kzt))
    yield _build_input_step("z", height, "m")
    yield from build_formula_working(pack, "height_factor", height, site.terrain_letter)
    if site.topography.category in (1, 5):
        yield _build_input_step("Kzt", kzt, clause=pack.definitions.formulas["topographic_factor"].clause)
    else:
        hill = (float(site.topography.category), site.topography.crest_height_m)
        yield from build_formula_working(pack, "topographic_factor", height, site.terrain_letter, *hill)
    on_cantilever = structure.height_m > climate.cantilever_foot
    directionality = climate.cantilever_directionality if on_cantilever else climate.directionality
    yield _build_input_step("Kd", directionality)
    yield _build_input_step("I", climate.importance)
    yield from build_formula_working(
        pack, "velocity_pressure", kz, kzt, directionality, climate.speed, climate.importance
    )
    yield _build_input_step("Gh", float(top.gust[0]), clause=pack.definitions.formulas["gust_factor"].clause)


def _build_input_step(symbol: str, value: float, unit: str = "", clause: str = "") -> Step:
    text = Text("{n}", "{n}").format(n=float(value))
    return Step(symbol, text, text, value, unit, clause)


def _iter_wind_forces(analysis: Analysis, wind: WindLoads, direction: int) -> Iterator[WindForce]:
    tower, shaft = analysis.tower, wind.shaft
    downwind = -to_unit_vectors(wind.directions[direction : direction + 1])[:, 0]

    def build_row(part: Part, name: str, exposure: Exposure, index: int, epa: float, *areas: float | None) -> WindForce:
        exposure_columns = (exposure.height, exposure.kz, exposure.kzt, exposure.pressure, exposure.gust)
        height, kz, kzt, qz, gh = (float(values[index]) for values in exposure_columns)
        return WindForce(part, name, height, kz, kzt, qz, gh, float(epa), qz * gh * float(epa) / 1000, *areas)

    sections = [tower.structure.sections[index] for index in wind.strips.section]
    for strip, section in enumerate(sections):
        solidity = float(shaft.solidity[strip]) if isinstance(section, LatticeSection) else None
        areas = (float(shaft.flat[strip]), float(shaft.round[strip]), solidity, float(shaft.drag[strip]))
        yield build_row("shaft", section.name, wind.strip_exposure, strip, shaft.effective[strip, direction], *areas)
    for strip, section in enumerate(sections):
        if epa := wind.line_areas[:, strip, direction].sum():
            yield build_row("lines", section.name, wind.strip_exposure, strip, epa)
    for index, item in enumerate(tower.equipment):
        force = downwind @ wind.item_forces[:, index, direction]
        yield build_row(
            "equipment", item.name, wind.item_exposure, index, _compute_epa(force, wind.item_exposure, index)
        )
    for index, guy in enumerate(analysis.model.guys):
        force = downwind @ wind.guy_loads[:, index, direction] * math.dist(guy.anchor, guy.top)
        name = f"{tower.guys[guy.level].name}-{guy.name}"
        yield build_row("guys", name, wind.guy_exposure, index, _compute_epa(force, wind.guy_exposure, index))
    for index, foot in enumerate(analysis.model.strut_feet):
        assert wind.struts is not None
        exposure, force = wind.struts.exposure, downwind @ wind.struts.forces[:, index, direction]
        yield build_row("struts", foot.name, exposure, index, _compute_epa(force, exposure, index))


def _compute_epa(force: Floats, exposure: Exposure, index: int) -> float:
    return float(force / exposure.force_per_area[index]) if force else 0.0


def _iter_cuts(analysis: Analysis, nodal: Floats) -> Iterator[Cut]:
    structure, points = analysis.tower.structure, analysis.model.mesh.nodes
    for section, foot in zip(structure.sections, structure.boundaries_m, strict=False):
        # Loads applied at the base nodes also reach the foundation.
        above = points[:, 2] > (foot + 1e-6 if foot else -1e-6)
        forces = nodal[above, :3] / 1000
        moments = np.cross(points[above] - (0.0, 0.0, foot), forces) + nodal[above, 3:] / 1000
        force, moment = forces.sum(axis=0), moments.sum(axis=0)
        yield Cut(section.name, foot, -float(force[2]), math.hypot(*force[:2]), math.hypot(*moment[:2]))
