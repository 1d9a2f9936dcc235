"""A thin layer over OpenSees' one global model: tags, elements, guys as chains of bars, and load steps."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count, pairwise

import numpy as np
import openseespy.opensees as ops

from checker.common.arrays import Floats


class ConvergenceError(Exception):
    pass


@dataclass(frozen=True)
class Settings:
    system: str
    numberer: str
    algorithm: str  # with its options, as OpenSees spells them
    transformation: str = "Corotational"


@dataclass
class Chain:
    """A guy, from the anchor up. Its bars start on the chord, stretched by `prestrain`."""

    nodes: list[int]
    bars: list[int]
    span: float
    axial_stiffness: float
    prestrain: float

    def distribute_load(self, per_length: Floats) -> list[tuple[int, Floats]]:
        bar_load = per_length * self.span / len(self.bars) / (1 + self.prestrain)
        return [(node, bar_load / 2 if node in (self.nodes[0], self.nodes[-1]) else bar_load) for node in self.nodes]

    def get_anchor_force(self, per_length: Floats) -> Floats:
        """Return the lowest bar's force plus the half of its `per_length` load that goes directly to the anchor."""
        return np.array(ops.eleForce(self.bars[0])[:3]) * -1 + self.distribute_load(per_length)[0][1]

    def get_shaft_force(self, per_length: Floats) -> Floats:
        forces = ops.eleForce(self.bars[-1])
        return np.array(forces[len(forces) // 2 :][:3]) * -1 + self.distribute_load(per_length)[-1][1]


def set_prestrain(bars: Sequence[int], strain: float) -> None:
    ops.setParameter("-val", float(strain), "-ele", *bars, "epsInit")


class Domain:
    def __init__(self, dof_count: int, settings: Settings) -> None:
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        ops.model("basic", "-ndm", 3, "-ndf", dof_count)
        self.dof_count, self.settings = dof_count, settings
        self._tags = count(1)
        self._unit = self.add_material("Elastic", 1.0)
        self._steps = 0

    def add_material(self, kind: str, *values: float) -> int:
        ops.uniaxialMaterial(kind, tag := next(self._tags), *values)
        return tag

    def add_node(self, point: Sequence[float], fixed: Sequence[bool] = ()) -> int:
        ops.node(tag := next(self._tags), *map(float, point))
        if any(fixed[: self.dof_count]):
            ops.fix(tag, *map(int, fixed[: self.dof_count]))
        return tag

    def add_prestrain(self, strain: float, material: int = 0) -> int:
        return self.add_material("InitStrainMaterial", material or self._unit, strain)

    def add_bar(self, first: int, second: int, axial_stiffness: float, material: int = 0) -> int:
        """The material's modulus is 1, so that the area is EA."""
        ops.element("corotTruss", tag := next(self._tags), first, second, axial_stiffness, material or self._unit)
        return tag

    def add_beam(
        self, first: int, second: int, axial: float, bending: float, torsion: float, *options: str | int
    ) -> int:
        """Stiffnesses are EA, EI about both axes, and GJ."""
        chord = np.subtract(ops.nodeCoord(second), ops.nodeCoord(first))
        reference_axis = np.eye(3)[np.abs(chord).argmin()]
        ops.geomTransf(self.settings.transformation, tag := next(self._tags), *reference_axis.tolist())
        ops.element("elasticBeamColumn", tag, first, second, axial, 1.0, 1.0, torsion, bending, bending, tag, *options)
        return tag

    def add_oriented_beam(
        self, ends: Sequence[int], stiff_axis: Floats, stiff: float, weak: float, torsion: float
    ) -> int:
        """Add a beam with EI `stiff` and `weak` about its principal axes, and negligible axial stiffness."""
        ops.geomTransf(self.settings.transformation, tag := next(self._tags), *stiff_axis.tolist())
        ops.element("elasticBeamColumn", tag, *ends, 1.0, 1.0, 1.0, torsion, weak, stiff, tag)
        return tag

    def add_guy(self, anchor: Floats, top: int, axial_stiffness: float, tension: float, bars: int) -> Chain:
        points = np.linspace(anchor, ops.nodeCoord(top), bars + 1)
        nodes = [self.add_node(point, [not index] * 3 + [True] * 3) for index, point in enumerate(points[:-1])] + [top]
        prestrain = tension / axial_stiffness
        material = self.add_prestrain(prestrain)
        links = [self.add_bar(*ends, axial_stiffness, material) for ends in pairwise(nodes)]
        return Chain(nodes, links, float(np.linalg.norm(points[-1] - points[0])), axial_stiffness, prestrain)

    def configure_analysis(self, tolerance_n: float, iterations: int = 100) -> None:
        """Set up a static analysis that converges when the largest unbalanced force is below `tolerance_n`."""
        ops.constraints("Plain")
        ops.numberer(self.settings.numberer)
        ops.system(self.settings.system)
        ops.test("NormUnbalance", tolerance_n, iterations, 0, 0)
        ops.algorithm(*(int(token) if token.isdigit() else token for token in self.settings.algorithm.split()))
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")

    def apply_loads(self, loads: Sequence[tuple[int, Floats]], chains: Sequence[Chain], guy_loads: Floats) -> None:
        """Replace the loads and solve in one step from the last equilibrium, without rebuilding or renumbering."""
        if self._steps:
            ops.remove("loadPattern", self._steps)
        else:
            ops.timeSeries("Constant", 1)
        self._steps += 1
        ops.pattern("Plain", self._steps, 1)
        for node, load in loads:
            ops.load(node, *load[: self.dof_count].tolist())
        no_moments = [0.0] * (self.dof_count - 3)
        for chain, per_length in zip(chains, guy_loads, strict=True):
            for node, load in chain.distribute_load(per_length)[1:]:
                ops.load(node, *load.tolist(), *no_moments)
        self.solve_step()

    def solve_step(self) -> None:
        if ops.analyze(1) != 0:
            raise ConvergenceError


def adjust_guy_tensions(
    chains: Sequence[Chain], weights: Floats, targets: Floats, solve: Callable[[], None], tolerance: float
) -> None:
    """Adjust the prestrains of `chains` by Broyden's method until the anchor tensions equal `targets`."""
    stiffness = np.array([chain.axial_stiffness for chain in chains])

    def compute_residual() -> Floats:
        pulls = [chain.get_anchor_force(weight) for chain, weight in zip(chains, weights, strict=True)]
        return np.linalg.norm(pulls, axis=1) - targets

    error, influence = compute_residual(), np.eye(len(chains))
    for _ in range(500):
        if np.abs(error / targets).max() < tolerance:
            return
        step = -np.linalg.solve(influence, error)
        step /= max(1.0, 2 * np.abs(step / targets).max())  # so that no guy goes slack on the way
        for chain, strain in zip(chains, step / stiffness, strict=True):
            chain.prestrain += strain
            set_prestrain(chain.bars, chain.prestrain)
        solve()
        previous, error = error, compute_residual()
        influence += np.outer(error - previous - influence @ step, step) / (step @ step)
    raise ConvergenceError
