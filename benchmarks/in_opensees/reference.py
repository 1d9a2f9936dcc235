"""Load a `Frame` and extract its results. Only the wind and ice loads come from the product."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import openseespy.opensees as ops

from benchmarks.in_opensees.domain import ConvergenceError, adjust_guy_tensions, set_prestrain
from benchmarks.in_opensees.frame import Frame, Guy
from benchmarks.in_opensees.lattice import from_polar
from checker.analysis.run import Analysis
from checker.common.arrays import Floats
from checker.loads.patterns import find_mean_pressure_zones
from tests.analysis.structures.figures import RELATIVE_TOLERANCE, Figures, compute_envelopes

_GRAVITY, _EXPANSION = 9.81, 1.2e-5
_TOLERANCE_N = 0.05
_SAMPLES = 20_000  # along the height, for loads that are spread


@dataclass
class Load:
    dead: float
    levels: Floats  # (levels, 6), besides the dead load
    guys: Floats  # (guys, 3) per length, besides their weight
    thermal_strain: float
    struts: Floats | float = 0.0  # (struts, 3), the wind on each

    def interpolate_midpoint(self, other: Load) -> Load:
        return Load(
            *((first + second) / 2 for first, second in zip(vars(self).values(), vars(other).values(), strict=True))
        )


class Reference:
    """If `as_built`, all legs are continuous, secondary members carry load, and each panel's ties have a fixed draw."""

    def __init__(self, analysis: Analysis, as_built: bool = False) -> None:
        self.analysis, self.as_built = analysis, as_built
        tower, model = analysis.tower, analysis.model
        continuous = {member.group.section for member in model.members if as_built or member.beam >= 0}
        self.frame = frame = Frame(tower, model.stations.heights, continuous, as_built, self._get_plumbing_tension)
        # Put in the product's order, by where each guy runs.
        frame.stays = [
            min(frame.stays, key=lambda stay: math.dist(stay.anchor, guy.anchor) + math.dist(stay.top, guy.top))
            for guy in model.guys
        ]
        self.chains = [stay.chain for stay in frame.stays]
        self.guy_weights = np.outer([stay.level.mass_kg_m for stay in frame.stays], (0, 0, -_GRAVITY))
        self.distribution = [np.linalg.pinv(_build_resultant_matrix(ring)) for ring in frame.rings]
        self.item_loads = self._sum_item_loads()
        self.ties = defaultdict(list)
        for element in frame.elements:
            if element.piece.tie_panel:
                self.ties[element.piece.tie_panel].append(element.bar)
        self.draws, self.draws_fixed = np.full(len(self.ties), 1e-4), False
        self.load = Load(0.0, 0 * self.item_loads, 0 * self.guy_weights, 0.0)
        frame.domain.configure_analysis(_TOLERANCE_N, 30)

    def _get_plumbing_tension(self, stay: Guy) -> float | None:
        """Return the product's adjusted tension for `stay` if it erects the mast plumb, else None."""
        guys, dead_load = self.analysis.model.guys, self.analysis.dead_load
        if np.allclose(dead_load.anchor_tensions, [guy.initial_tension for guy in guys], rtol=0.005):
            return None
        gaps = [math.dist(stay.anchor, guy.anchor) + math.dist(stay.top, guy.top) for guy in guys]
        return float(dead_load.anchor_tensions[np.argmin(gaps)])

    def _distribute_load(self, low: float, high: float) -> Floats:
        """Return each level's share, by the lever rule, of a load spread from height `low` to `high`."""
        heights, samples = self.frame.heights, low + (high - low) * (np.arange(_SAMPLES) + 0.5) / _SAMPLES
        return np.array([np.interp(samples, heights, unit).mean() for unit in np.eye(len(heights))])

    def _sum_item_loads(self) -> Floats:
        tower, levels = self.analysis.tower, np.zeros((len(self.frame.heights), 6))
        masses = [(item, item.height_m, item.height_m, item.mass_kg) for item in tower.equipment]
        masses += [
            (run, run.from_m, run.to_m, run.count * run.mass_kg_m * (run.to_m - run.from_m)) for run in tower.linear
        ]
        for item, low, high, mass in masses:
            weight = np.array([0, 0, -mass * _GRAVITY])
            moment = np.cross(from_polar(item.azimuth_deg or 0.0, item.offset_m, 0), weight)
            levels += np.outer(self._distribute_load(low, high), [*weight, *moment])
        return levels

    def _iter_cases(self, limit_state: str) -> Iterator[Load]:
        loads, tower, heights = self.analysis.loads, self.analysis.tower, self.frame.heights
        for combo in self.analysis.combinations:
            if combo.earthquake or combo.limit_state != limit_state:
                continue
            wind, factor = loads.service_wind if limit_state == "service" else loads.wind, combo.wind
            ice, guy_loads = 0 * self.item_loads, 0 * self.guy_weights
            if combo.ice:
                wind, factor = loads.ice_wind, combo.ice_wind
                ice, guy_loads[:, 2] = combo.ice * self._sum_ice_loads(), -combo.ice * loads.ice.guys
            patterns = [np.ones(len(heights))]
            for low, high in find_mean_pressure_zones(tower, loads.pack) if combo.patterns else ():
                mean = loads.pack.call("mean_pressure_factor", tower.site.terrain_letter)
                within = (
                    self._distribute_load(low, high)
                    * (high - low)
                    / (self._distribute_load(0, heights[-1]) * heights[-1])
                )
                patterns.append(1 - (1 - mean) * within)
            strain = _EXPANSION * combo.temperature * loads.climate.temperature_change
            for pattern in patterns:
                for index in range(len(loads.directions)):
                    levels = ice + factor * pattern[:, None] * wind.stations[..., index]
                    strut_loads = factor * wind.struts.forces[..., index].T if wind.struts else 0.0
                    yield Load(
                        combo.dead, levels, guy_loads + factor * wind.guy_loads[..., index].T, strain, strut_loads
                    )

    def _sum_ice_loads(self) -> Floats:
        levels = 0 * self.item_loads
        for point, load in zip(self.analysis.model.mesh.nodes, self.analysis.loads.ice.nodal, strict=True):
            moment = load[3:] + np.cross([*point[:2], 0], load[:3])
            levels[np.abs(self.frame.heights - point[2]).argmin()] += [*load[:3], *moment]
        return levels

    def _solve_step(self, load: Load, halvings: int = 8) -> None:
        frame = self.frame
        nodal = defaultdict(lambda: np.zeros(6))
        for node, weight in frame.weights.items():
            nodal[node][2] -= load.dead * weight
        for ring, matrix, action in zip(
            frame.rings, self.distribution, load.levels + load.dead * self.item_loads, strict=True
        ):
            for point, share in zip(ring, (matrix @ action).reshape(len(ring), -1), strict=True):
                nodal[frame.get_node(point)][: len(share)] += share
        for strut, wind in zip(frame.struts, load.struts + np.zeros((len(frame.struts), 3)), strict=True):
            for end in strut.ends:
                nodal[frame.get_node(end)][:3] += wind / 2
        if load.thermal_strain or self.load.thermal_strain:
            set_prestrain([element.bar for element in frame.elements] + frame.frame_bars, -load.thermal_strain)
            for chain in self.chains:
                set_prestrain(chain.bars, chain.prestrain - load.thermal_strain)
        for bars, draw in zip(self.ties.values(), self.draws, strict=True):
            set_prestrain(bars, draw - load.thermal_strain)
        try:
            frame.domain.apply_loads(list(nodal.items()), self.chains, self.guy_weights + load.guys)
        except ConvergenceError:
            if not halvings:
                raise
            self._solve_step(self.load.interpolate_midpoint(load), halvings - 1)
            self._solve_step(load, halvings - 1)
        self.load = load

    def _apply_load(self, load: Load) -> None:
        """Solve for `load`. Unless the draws are fixed, each panel's ties are drawn by the panel's shortening."""
        if not self.ties or self.draws_fixed:
            self._solve_step(load)
            return
        margin = 1e-3
        for _ in range(40):
            self.draws = self._compute_shortening(self.load) + margin
            self._solve_step(load)
            if margin < 1e-7:
                return
            margin /= 4

    def _compute_shortening(self, load: Load) -> Floats:
        strains = [np.mean([_compute_strain(bar) for bar in bars]) for bars in self.ties.values()]
        return np.maximum(load.thermal_strain - np.array(strains), 0.0)

    def compute_service_motions(self, height_m: float) -> Floats:
        """Pretension the guys, then return the (6, service cases) motions of the level nearest `height_m`."""
        frame = self.frame
        level = int(np.abs(frame.heights - height_m).argmin())
        dead_load = Load(1.0, 0 * self.item_loads, 0 * self.guy_weights, 0.0)
        if self.ties and self.as_built:
            draws = []
            for load in self._iter_cases("strength"):
                self._apply_load(load)
                draws.append(self.draws)
            self.draws, self.draws_fixed = np.max(draws, axis=0), True
        self._apply_load(dead_load)
        specified, reached = np.array([stay.tension for stay in frame.stays]), self.analysis.dead_load.anchor_tensions
        if self.chains:
            # The product may trade a per cent of tension for a plumb mast. That is judged against the
            # inventory by itself, as `initial_tension`; the rest is compared from the same start.
            targets = reached if np.allclose(reached, specified, rtol=RELATIVE_TOLERANCE) else specified
            adjust_guy_tensions(self.chains, self.guy_weights, targets, frame.domain.solve_step, 2e-5)
        motions = []
        for load in self._iter_cases("service"):
            # OpenSees sums a node's incremental rotations, which adds a false twist if the wind direction changes.
            self._apply_load(dead_load)
            at_rest = self._get_level_motion(level)
            self._apply_load(load)
            motions.append(self._get_level_motion(level) - at_rest)
        return np.transpose(motions)

    def compute_results(self) -> Figures:
        frame, readings = self.frame, []
        motions = self.compute_service_motions(frame.heights[-1])
        specified = np.array([stay.tension for stay in frame.stays])
        for load in self._iter_cases("strength"):
            self._apply_load(load)
            readings.append(self._read_forces(self.guy_weights + load.guys))
        base, axial, moment, guys = (np.stack(values, axis=-1) for values in zip(*readings, strict=True))
        weight = sum(frame.weights.values()) - self.item_loads[:, 2].sum()
        members = [(element.piece.section, element.piece.role) for element in frame.elements]
        return compute_envelopes(weight, specified, base, members, axial, moment, guys, motions)

    def _get_level_motion(self, level: int) -> Floats:
        ring = self.frame.rings[level]
        displacements = [ops.nodeDisp(self.frame.get_node(point))[: 3 if len(ring) > 1 else 6] for point in ring]
        return self.distribution[level].T @ np.ravel(displacements)

    def _read_forces(self, guy_loads: Floats) -> tuple[Floats, ...]:
        ops.reactions()
        base = np.zeros(6)
        for foot in self.frame.feet:
            reaction = np.array(ops.nodeReaction(foot))
            foot_moment = reaction[3:] * (len(self.frame.feet) == 1)
            base -= [*reaction[:3], *(foot_moment + np.cross(ops.nodeCoord(foot), reaction[:3]))]
        elements = self.frame.elements
        ends = np.array([ops.basicForce(element.beam) if element.beam else [0.0] * 6 for element in elements])
        guys = [
            max(math.hypot(*chain.get_anchor_force(load)), math.hypot(*chain.get_shaft_force(load)))
            for chain, load in zip(self.chains, guy_loads, strict=True)
        ]
        axial = np.array([ops.basicForce(element.bar)[0] for element in elements])
        has_bending = [
            element.piece.role in ("leg", "pole") or self.frame.is_welded(element.piece) for element in elements
        ]
        return base, axial, np.hypot(ends[:, 1:3], ends[:, 3:5]).max(axis=1) * has_bending, np.array(guys)


def _compute_strain(bar: int) -> float:
    nodes = ops.eleNodes(bar)
    initial = np.array([ops.nodeCoord(node) for node in nodes])
    return math.dist(*(initial + [ops.nodeDisp(node)[:3] for node in nodes])) / math.dist(*initial) - 1


def _build_resultant_matrix(ring: Floats) -> Floats:
    """Return the map from leg forces to the force and moment on the axis. Its pseudo-inverse distributes a load."""
    if len(ring) == 1:
        return np.eye(6)
    return np.hstack([np.vstack([np.eye(3), np.cross([x, y, 0], np.eye(3)).T]) for x, y, _ in ring])
