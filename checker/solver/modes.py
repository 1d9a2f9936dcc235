"""Natural modes about an equilibrium state.

The mass matrix is given as a factor, M = B Bᵀ, and the eigenproblem is posed on Bᵀ K⁻¹ B, so massless DOFs such as beam
rotations need no special handling.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg.lapack import dpbtrs
from scipy.sparse import csr_array

from checker.common.arrays import Floats
from checker.solver.mesh import Bars, Loading
from checker.solver.newton import configure_numerics
from checker.solver.system import State, System

_RESIDUAL_TOLERANCE = 1e-6  # residual of a mode, relative to its eigenvalue
_MIN_MASS_RATIO = 1e-9  # a mode with a smaller effective mass is rounding error
_RANK_TOLERANCE = 1e-10
_STEPS_PER_CONVERGENCE_CHECK = 6
_MAX_BASIS_SIZE = 600


@dataclass(frozen=True)
class Modes:
    """The modes that ground motion excites, the longest period first.

    The first `converged_count` are true modes; the rest are Ritz vectors that carry the remaining mass.
    """

    periods: Floats
    weighted_shapes: Floats  # (columns of B, modes): Bᵀφ, of unit length
    shapes: Floats  # (free DOFs, modes): the deflection under the forces ω² B Bᵀφ
    participation: Floats  # (modes, ground directions): its square is the effective mass
    converged_count: int

    def compute_mass_ratio(self, count: int) -> float:
        """Return the effective mass ratio of the first `count` modes, in the direction where it is lowest."""
        participation = self.participation[:count]
        return float(np.linalg.eigvalsh(participation.T @ participation)[0] / (self.participation[:, 0] ** 2).sum())

    def count_required(self, mass_ratio: float) -> int:
        """Return the number of modes needed to reach `mass_ratio`, at most `converged_count`."""
        return next(
            (count for count in range(1, self.converged_count) if self.compute_mass_ratio(count) >= mass_ratio),
            self.converged_count,
        )


def build_linear_system(system: System) -> System:
    """Return `system` with linear ties. Only one of a tension-only pair acts at a time, so each gets half its EA."""
    bars = system.mesh.bars
    pairs = bars.tension_pairs
    if not len(pairs):
        return system
    stiffness = bars.axial_stiffness.copy()
    stiffness[pairs[pairs[:, 0] != pairs[:, 1]]] /= 2
    return System(replace(system.mesh, bars=Bars(bars.nodes, stiffness)))


def compute_natural_modes(
    system: System, state: State, loading: Loading, root: csr_array, ground: Floats, mass_ratio: float
) -> Modes | None:
    """Return modes until the converged ones reach `mass_ratio`, or None if `state` is unstable.

    `root` is B, (free DOFs, any); `ground` is Bᵀ times a unit translation in each direction. Block Lanczos from those
    vectors finds both modes of a repeated period, and skips modes that the ground cannot excite.
    """
    with configure_numerics():
        factor = system.factorise_tangent(system.evaluate(state, loading))
        if factor is None:
            return None

        def solve_deflection(weighted_shapes: Floats) -> Floats:
            return np.asarray(dpbtrs(factor, root @ weighted_shapes, lower=1)[0])

        basis, images = np.zeros((2, len(ground), 0))
        block = _build_orthonormal_block(basis, ground)
        while True:
            for _ in range(_STEPS_PER_CONVERGENCE_CHECK):
                if block.size:
                    image = root.T @ solve_deflection(block)
                    basis, images = np.hstack([basis, block]), np.hstack([images, image])
                    block = _build_orthonormal_block(basis, image)
            flexibility, weighted_shapes, converged_count = _compute_ritz_pairs(basis, images, ground)
            if not block.size:
                converged_count = len(flexibility)
            shapes = solve_deflection(weighted_shapes) / flexibility
            modes = Modes(
                2 * np.pi * np.sqrt(flexibility), weighted_shapes, shapes, weighted_shapes.T @ ground, converged_count
            )
            # Keep one spare converged mode, so that a repeated period is not split.
            is_exhausted = not block.size or basis.shape[1] >= _MAX_BASIS_SIZE
            if is_exhausted or modes.compute_mass_ratio(max(converged_count - 1, 0)) >= mass_ratio:
                return modes


def _build_orthonormal_block(basis: Floats, vectors: Floats) -> Floats:
    initial_norm = np.linalg.norm(vectors)
    for _ in range(2):
        vectors = vectors - basis @ (basis.T @ vectors)
    directions, singular_values, _ = np.linalg.svd(vectors, full_matrices=False)
    independent = directions[:, singular_values > _RANK_TOLERANCE * initial_norm]
    return np.asarray(np.linalg.qr(independent - basis @ (basis.T @ independent))[0])


def _compute_ritz_pairs(basis: Floats, images: Floats, ground: Floats) -> tuple[Floats, Floats, int]:
    """Return 1/ω², the mass-weighted shapes, and the count of leading pairs that have converged."""
    flexibility, eigenvectors = np.linalg.eigh(basis.T @ images)
    excited = ((ground.T @ basis @ eigenvectors) ** 2).sum(axis=0) > _MIN_MASS_RATIO * (ground**2).sum()
    flexibility = np.maximum(flexibility, 1e-15 * flexibility[-1])[excited][::-1]
    eigenvectors = eigenvectors[:, excited][:, ::-1]
    weighted_shapes = basis @ eigenvectors
    unconverged = (
        np.linalg.norm(images @ eigenvectors - weighted_shapes * flexibility, axis=0)
        > _RESIDUAL_TOLERANCE * flexibility
    )
    return flexibility, weighted_shapes, int(unconverged.argmax()) if unconverged.any() else len(unconverged)
