"""Detects and locates mechanisms in an unloaded structure."""

import numpy as np
from scipy.linalg.lapack import dpbtrf, dpbtrs

from checker.solver.mesh import Loading
from checker.solver.newton import configure_numerics
from checker.solver.system import State, System

# A pivot below this fraction of its diagonal entry is rounding error, not stiffness.
_SINGULAR_PIVOT_RATIO = 1e-11
_DIAGONAL_SHIFT = 1e-10
_MOVING_NODE_RATIO = 2e-3


def find_mechanism_node(system: System, state: State, loading: Loading) -> int | None:
    """Return the lowest node that a mechanism of `system` moves, or None. Shifted inverse iteration finds the mode."""
    with configure_numerics():
        band = system.assemble_band(system.evaluate(state, loading))
        diagonal = band[:, 0].copy()
        factor, info = dpbtrf(band.T, lower=1)
        if not np.isfinite(band).all() or (info == 0 and (factor[0] ** 2 > _SINGULAR_PIVOT_RATIO * diagonal).all()):
            return None
        scale = np.maximum(diagonal, np.median(diagonal))
        band[:, 0] += _DIAGONAL_SHIFT * scale
        factor, _ = dpbtrf(band.T, lower=1)
        mode = np.sin(np.arange(system.free_dof_count) + 1.0)
        for _ in range(6):
            mode, _ = dpbtrs(factor, scale * mode, lower=1)
            mode /= np.abs(mode).max()
    padded = np.concatenate([mode, np.zeros(system.dof_count - system.free_dof_count)])[:, None]
    translation = np.linalg.norm(system.to_nodes(padded)[:, :3, 0], axis=1)
    moving_nodes = np.flatnonzero(~(translation < _MOVING_NODE_RATIO * translation.max()))
    return int(moving_nodes[np.lexsort((-translation[moving_nodes], system.mesh.nodes[moving_nodes, 2].round(6)))[0]])
