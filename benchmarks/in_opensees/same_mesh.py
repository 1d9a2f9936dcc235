"""The product's own mesh and loads, solved by OpenSees: the like-for-like job that speed is measured on."""

from dataclasses import dataclass

import numpy as np
import openseespy.opensees as ops

from benchmarks.in_opensees.domain import Domain, Settings, adjust_guy_tensions
from checker.common.arrays import Floats
from checker.model.build import Model
from checker.solver.mesh import Loading
from checker.solver.newton import TOLERANCE

BARS_PER_GUY = 12
TENSION_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Forces:
    """Load cases on the last axis."""

    axial: Floats  # bars, then beams
    moment: Floats  # at the first end of each beam
    guy: Floats  # at the anchor
    reaction: Floats  # (supports, 3, cases)


def solve_mesh(model: Model, dead_loading: Loading, cases: Loading, settings: Settings) -> Forces:
    """Solve `cases`, each from the previous solution: the steel is elastic, so the load path does not matter."""
    mesh = model.mesh
    if (
        len(mesh.spans.nodes)
        or len(mesh.bars.tension_pairs)
        or mesh.cables.fraction.any()
        or cases.thermal_strain.any()
    ):
        raise ValueError("only bars, beams and guys at nodes are translated, at one temperature")
    domain = Domain(6 if len(mesh.beams.nodes) else 3, settings)
    restraints = mesh.restraints.copy()
    restraints[np.setdiff1d(np.arange(len(restraints)), mesh.beams.nodes), 3:] = True
    nodes = [
        domain.add_node(point, fixed) for point, fixed in zip(mesh.nodes.tolist(), restraints.tolist(), strict=True)
    ]
    bars = [
        domain.add_bar(nodes[first], nodes[second], stiffness)
        for (first, second), stiffness in zip(mesh.bars.nodes.tolist(), mesh.bars.axial_stiffness, strict=True)
    ]
    beams = [
        domain.add_beam(nodes[first], nodes[second], *stiffness)
        for (first, second), *stiffness in zip(
            mesh.beams.nodes,
            mesh.beams.axial_stiffness,
            mesh.beams.bending_stiffness,
            mesh.beams.torsional_stiffness,
            strict=True,
        )
    ]
    targets = np.array([guy.initial_tension for guy in model.guys])
    chains = [
        domain.add_guy(np.array(guy.anchor), nodes[guy.nodes[0]], stiffness, guy.initial_tension, BARS_PER_GUY)
        for guy, stiffness in zip(model.guys, mesh.cables.axial_stiffness, strict=True)
    ]
    # The product's test, taken at the heaviest case, so that it is never the stricter for OpenSees.
    domain.configure_analysis(TOLERANCE * (np.abs(cases.nodal).sum(axis=(0, 1)).max() + 2 * targets.sum()))

    def solve_case(loading: Loading, case: int) -> None:
        loads = list(zip(nodes, loading.nodal[..., case], strict=True))
        domain.apply_loads(loads, chains, loading.cable_load[..., case].T)

    if chains:
        solve_case(dead_loading, 0)
        adjust_guy_tensions(chains, dead_loading.cable_load[..., 0].T, targets, domain.solve_step, TENSION_TOLERANCE)
    columns = [()] * cases.count
    for case in _order_cases(cases):
        solve_case(cases, case)
        ops.reactions()
        ends = np.array([ops.basicForce(beam) for beam in beams]).reshape(-1, 6)
        pulls = [
            chain.get_anchor_force(load) for chain, load in zip(chains, cases.cable_load[..., case].T, strict=True)
        ]
        columns[case] = (
            [*(ops.basicForce(bar)[0] for bar in bars), *ends[:, 0]],
            np.hypot(ends[:, 1], ends[:, 3]),
            np.linalg.norm(np.reshape(pulls, (-1, 3)), axis=1),
            [ops.nodeReaction(nodes[support.node])[:3] for support in model.supports],
        )
    return Forces(*(np.stack(values, axis=-1) for values in zip(*columns, strict=True)))


def _order_cases(cases: Loading) -> list[int]:
    """Order `cases` by nearest neighbour from the lightest, which reduces OpenSees' iterations."""
    loads = cases.nodal.reshape(-1, cases.count).T
    order = [int(np.linalg.norm(loads, axis=1).argmin())]
    while len(order) < cases.count:
        distances = np.linalg.norm(loads - loads[order[-1]], axis=1)
        distances[order] = np.inf
        order.append(int(distances.argmin()))
    return order
