"""Sway periods and effective masses of three samples, against OpenSeesPy.

Run from the repository's root: python -m benchmarks.modes

OpenSees takes the same mesh, tensions its own guys (chains of bars), and lumps the dead load at every node,
where the product gathers it into rigid levels. The guyed mast is run once more with each guy's mass along it.
"""

import numpy as np
import openseespy.opensees as ops

import checker
from benchmarks.in_opensees.domain import Chain, Domain, Settings, adjust_guy_tensions
from checker.analysis.dead_load import DeadLoadState, solve_dead_load
from checker.analysis.dynamic_model import DynamicModel
from checker.analysis.run import build_tower_model
from checker.catalog.steels import GRAVITY_M_S2
from checker.common.arrays import Floats
from checker.common.files import get_data_directory
from checker.loads.cases import Loads
from checker.loads.masses import Masses
from checker.pipeline.packs import load_pack

SAMPLES = ("lattice-42m", "guyed-36m", "pole-30m")
BARS_PER_GUY = 12
SWAY_MODE_COUNT = 3
# Wide enough to include the distortion mode of an unbraced square, which takes mass from a nearby sway mode.
PERIOD_TOLERANCE = 0.1
MIN_MASS_FRACTION = 0.02


def group_sway_modes(periods: Floats, masses: Floats) -> list[tuple[float, float]]:
    """Return (period, eastward effective mass) of the first sway modes, merging modes of nearly equal period."""
    modes, start = [], 0
    while start < len(periods):
        group = slice(start, int((periods >= (1 - PERIOD_TOLERANCE) * periods[start]).sum()))
        if masses[group].sum() > MIN_MASS_FRACTION * masses.sum():
            modes.append((float(np.average(periods[group], weights=masses[group])), float(masses[group].sum())))
        start = group.stop
    return modes[:SWAY_MODE_COUNT]


def compute_product_modes(loads: Loads) -> list[tuple[float, float]]:
    dead_load = solve_dead_load(loads.model, loads)
    assert isinstance(dead_load, DeadLoadState)
    dynamic_model = DynamicModel.from_dead_load(loads, dead_load, Masses(loads), 0.95)
    assert dynamic_model is not None
    modes = dynamic_model.modes
    return group_sway_modes(
        modes.periods[: modes.converged_count], modes.participation[: modes.converged_count, 0] ** 2
    )


def solve_opensees_dead_load(loads: Loads) -> tuple[list[int], list[Chain]]:
    model, mesh, dead_loading = loads.model, loads.model.mesh, loads.build_no_wind_loading()
    domain = Domain(6 if len(mesh.beams.nodes) else 3, Settings("BandGeneral", "RCM", "Newton"))
    nodes = [
        domain.add_node(point, fixed)
        for point, fixed in zip(mesh.nodes.tolist(), mesh.restraints.tolist(), strict=True)
    ]
    for (first, second), stiffness in zip(mesh.bars.nodes.tolist(), mesh.bars.axial_stiffness, strict=True):
        domain.add_bar(nodes[first], nodes[second], stiffness)
    for (first, second), *stiffnesses in zip(*vars(mesh.beams).values(), strict=True):
        domain.add_beam(nodes[first], nodes[second], *stiffnesses)
    chains = [
        domain.add_guy(np.array(guy.anchor), nodes[guy.nodes[0]], stiffness, guy.initial_tension, BARS_PER_GUY)
        for guy, stiffness in zip(model.guys, mesh.cables.axial_stiffness, strict=True)
    ]
    domain.configure_analysis(1e-3)
    weights = dead_loading.cable_load[..., 0].T
    domain.apply_loads(list(zip(nodes, dead_loading.nodal[..., 0], strict=True)), chains, weights)
    if chains:
        adjust_guy_tensions(
            chains, weights, np.array([guy.initial_tension for guy in model.guys]), domain.solve_step, 1e-4
        )
    return nodes, chains


def compute_opensees_modes(loads: Loads, guys_vibrate: bool) -> tuple[Floats, Floats]:
    """Return the periods and eastward effective masses; `guys_vibrate` distributes each guy's mass along it."""
    nodes, chains = solve_opensees_dead_load(loads)
    masses = dict(zip(nodes, -loads.dead.nodal[:, 2] / GRAVITY_M_S2, strict=True))
    for chain, weight in zip(chains, loads.dead.guys, strict=True):
        guy_mass = weight * chain.span / GRAVITY_M_S2
        masses[chain.nodes[-1]] += guy_mass / 2 / (BARS_PER_GUY if guys_vibrate else 1)
        if guys_vibrate:
            masses |= dict.fromkeys(chain.nodes[1:-1], guy_mass / BARS_PER_GUY)
    # The lever rule can leave a leg a little uplift from an item that hangs far out; a mass cannot be negative.
    masses = {node: max(mass, 0.0) for node, mass in masses.items()}
    for node, mass in masses.items():
        ops.mass(node, *[mass] * 3, *[0.0] * (len(ops.nodeDisp(node)) - 3))
    count = 200 if guys_vibrate else 24
    periods = 2 * np.pi / np.sqrt(ops.eigen(count))
    shapes = np.array([[ops.nodeEigenvector(node, mode + 1)[:3] for node in masses] for mode in range(count)])
    lumps = np.array(list(masses.values()))
    return periods, (shapes[..., 0] @ lumps) ** 2 / ((shapes**2).sum(axis=-1) @ lumps)


def main() -> None:
    pack = load_pack()
    print("| Tower | Sway | Period (s) | OpenSees | Difference | Effective mass (kg) | OpenSees |")
    print("|---|---|---|---|---|---|---|")
    remarks = []
    for name in SAMPLES:
        loads = Loads(build_tower_model(checker.load(get_data_directory("samples") / f"{name}.yaml"), pack), pack)
        pairs = zip(
            compute_product_modes(loads),
            group_sway_modes(*compute_opensees_modes(loads, guys_vibrate=False)),
            strict=True,
        )
        for number, ((period, mass), (theirs, their_mass)) in enumerate(pairs, 1):
            figures = f"{period:.4f} | {theirs:.4f} | {100 * (period / theirs - 1):+.2f} %"
            print(f"| {name} | {number} | {figures} | {mass:.0f} | {their_mass:.0f} |")
        if loads.model.guys:
            summary = ", ".join(
                f"{t:.3f} s ({m:.0f} kg)"
                for t, m in group_sway_modes(*compute_opensees_modes(loads, guys_vibrate=True))
            )
            remarks.append(f"{name} in OpenSees, with the guys' own vibration: {summary}")
    print("", *remarks, sep="\n")


if __name__ == "__main__":
    main()
