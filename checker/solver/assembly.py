"""Numbers the degrees of freedom (DOFs) and builds the sparse maps between elements and the banded matrix."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_array, csr_array

from checker.common.arrays import Floats, Ints
from checker.solver.mesh import Mesh

_SWEEP_ANGLE_RAD = 0.35  # from the first leg; normal to no face, so the nodes of a level never tie


@dataclass(frozen=True)
class Stencil:
    """The deformations of an element family as a weighted sum of DOFs; each array has one row per term."""

    component: Ints  # (terms,): which component of the deformation the term adds to
    dof_index: Ints  # (terms, elements)
    weight: Floats  # (terms, elements)
    entries: Ints  # (components, components): where each entry of the tangent is stored

    @property
    def count(self) -> int:
        return int(self.dof_index.shape[1])


def assign_dof_indices(mesh: Mesh) -> tuple[Ints, int]:
    """Return the (nodes, 6) DOF indices of `mesh`, -1 where a node lacks that DOF, and the count of free DOFs.

    Free DOFs come first, from the lowest node up and across each level, which keeps a tower's bandwidth small.
    """
    exists = np.zeros(mesh.restraints.shape, bool)
    exists[:, :3] = True
    exists[mesh.beams.nodes.ravel(), 3:] = True
    x, y, z = mesh.nodes.T
    sweep_angle = np.arctan2(x[0], y[0]) + _SWEEP_ANGLE_RAD
    order = np.lexsort(((x * np.sin(sweep_angle) + y * np.cos(sweep_angle)).round(6), z.round(6)))
    free, restrained = (exists & ~mesh.restraints)[order], (exists & mesh.restraints)[order]
    free_count = int(free.sum())
    sorted_indices = np.full(free.shape, -1, np.intp)
    sorted_indices[free] = np.arange(free_count)
    sorted_indices[restrained] = free_count + np.arange(restrained.sum())
    dof_indices = np.empty_like(sorted_indices)
    dof_indices[order] = sorted_indices
    return dof_indices, free_count


def build_stencil(dof_indices: Ints, terms: list[tuple[int, Ints, int, Floats | float]], entries: Ints) -> Stencil:
    """Build a stencil from `terms` of (first component, nodes, first DOF, weight), each expanded over x, y and z."""
    return Stencil(
        np.array([component + axis for component, *_ in terms for axis in range(3)]),
        np.concatenate([dof_indices[nodes, dof : dof + 3].T for _, nodes, dof, _ in terms]),
        np.concatenate([np.full((3, len(nodes)), weight) for _, nodes, _, weight in terms]),
        entries,
    )


def build_gather_matrix(stencils: list[Stencil], dof_count: int) -> csr_array:
    """Build the map from the `dof_count` DOFs to the stacked deformations of `stencils`."""
    rows, start = [], 0
    for family in stencils:
        rows.append((start + family.component[:, None] * family.count + np.arange(family.count)).ravel())
        start += len(family.entries) * family.count
    columns = np.concatenate([family.dof_index.ravel() for family in stencils])
    weights = np.concatenate([family.weight.ravel() for family in stencils])
    return csr_array((weights, (np.concatenate(rows), columns)), shape=(start, dof_count))


def build_scatter_matrix(stencils: list[Stencil], free_count: int) -> tuple[coo_array, int]:
    """Return the map from the stacked tangent entries of `stencils` to LAPACK's lower band, and the bandwidth."""
    band_offsets, columns, sources, weights, start = [], [], [], [], 0
    for family in (family for family in stencils if family.count):
        row, column = family.dof_index[:, None], family.dof_index[None, :]
        in_band = np.flatnonzero((row >= column) & (row < free_count))
        entry = family.entries[family.component[:, None], family.component][..., None]
        band_offsets.append((row - column).take(in_band))
        columns.append(np.repeat(column, len(row), axis=0).take(in_band))
        sources.append((start + entry * family.count + np.arange(family.count)).take(in_band))
        weights.append((family.weight[:, None] * family.weight).take(in_band))
        start += (int(family.entries.max()) + 1) * family.count
    offset = np.concatenate(band_offsets)
    width = int(offset.max()) + 1
    index_type = np.int32 if free_count * width < 2**31 else np.int64  # 32-bit indices are faster
    coordinates = (
        (np.concatenate(columns) * width + offset).astype(index_type),
        np.concatenate(sources).astype(index_type),
    )
    return coo_array((np.concatenate(weights), coordinates), (free_count * width, start)), width
