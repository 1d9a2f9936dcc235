"""The site's earthquake as the code takes it, and the forces of method 1."""

import math
from dataclasses import dataclass

import numpy as np

from checker.common.arrays import Floats
from checker.engine.pack import Pack
from checker.loads.cases import Loads
from checker.loads.climate import to_unit_vectors
from checker.loads.masses import Masses
from checker.tower.models.structure import PoleSection
from checker.tower.models.tower import Tower


def to_float_or_nan(value: float | None) -> float:
    """Return `value`, or NaN for None, as the pack's formulas expect."""
    return math.nan if value is None else value


def has_pole(tower: Tower) -> float:
    return float(any(isinstance(section, PoleSection) for section in tower.structure.sections))


@dataclass(frozen=True)
class Spectrum:
    """Accelerations are in g. What the inventory does not determine is NaN."""

    pack: Pack
    ss: float
    s1: float
    fa: float
    fv: float
    sds: float
    sd1: float
    importance: float
    reduction: float  # R

    @classmethod
    def from_tower(cls, tower: Tower, pack: Pack) -> Spectrum:
        site, structure = tower.site, tower.structure
        accelerations, soil = site.accelerations, site.soil_class or ""
        peak = to_float_or_nan(accelerations.ground_acceleration_g)
        ss = float(pack.call("short_period_acceleration", peak, to_float_or_nan(accelerations.ss_g)))
        s1 = float(pack.call("one_second_acceleration", peak, to_float_or_nan(accelerations.s1_g)))
        fa = float(pack.call("short_period_site_factor", soil, ss, to_float_or_nan(site.fa)))
        fv = float(pack.call("one_second_site_factor", soil, s1, to_float_or_nan(site.fv)))
        return cls(
            pack, ss, s1, fa, fv,
            sds=float(pack.call("short_period_design_acceleration", fa, peak, ss)),
            sd1=float(pack.call("one_second_design_acceleration", fv, peak, s1)),
            importance=float(pack.call("earthquake_importance", structure.height_m)),
            reduction=float(pack.call("response_reduction", structure.type, has_pole(tower))),
        )  # fmt: skip

    @property
    def is_known(self) -> bool:
        return math.isfinite(self.sds + self.sd1 + self.importance + self.reduction)

    def compute_accelerations(self, periods: Floats) -> Floats:
        """Return Sam of 6.7.6.1 at `periods` (s)."""
        return np.asarray(self.pack.call("design_spectrum", periods, self.sds, self.sd1) * np.ones_like(periods))

    def compute_base_shear(self, weight: float, periods: Floats, on_building: bool) -> Floats:
        """Return Vs of 6.7.4.1, before amplification. Where `periods` is NaN it is the upper bound (27)."""
        factors = (self.sds, self.sd1, weight, self.importance, self.reduction, periods, float(on_building))
        return np.asarray(self.pack.call("seismic_base_shear", *factors) * np.ones_like(periods))


def compute_lateral_accelerations(
    masses: Masses, pack: Pack, shears: Floats, periods: Floats, directions: Floats
) -> Floats:
    """Return (levels, 6, directions) in g that give the forces of (29), acting downwind of `directions`."""
    exponent = pack.call("distribution_exponent", periods) * np.ones_like(periods)
    profile = masses.stations.heights[:, None] ** exponent
    accelerations = np.zeros((len(profile), 6, len(directions)))
    accelerations[:, :3] = (
        -to_unit_vectors(directions) * (profile * shears / (masses.matrices[:, 0, 0] @ profile))[:, None]
    )
    return accelerations


def compute_wind_shears(loads: Loads) -> Floats:
    """Return the total unfactored wind force along each direction of `loads`, including guys and struts."""
    wind = loads.wind
    lengths = np.array([math.dist(guy.anchor, guy.top) for guy in loads.model.guys])
    total = wind.stations[:, :3].sum(axis=0) + (wind.guy_loads * lengths[:, None]).sum(axis=1)
    total += wind.struts.forces.sum(axis=1) if wind.struts else 0.0
    return np.asarray(-(total * to_unit_vectors(loads.directions)).sum(axis=0))
