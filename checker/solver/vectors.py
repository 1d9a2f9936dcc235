"""Vector algebra on arrays whose first axis is x, y, z."""

import numpy as np

from checker.common.arrays import Floats

# A symmetric 3 × 3 matrix is stored as xx, yy, zz, xy, xz, yz.
SYMMETRIC = np.array([[0, 3, 4], [3, 1, 5], [4, 5, 2]])
_ROWS, _COLUMNS = np.array([0, 1, 2, 0, 0, 1]), np.array([0, 1, 2, 1, 2, 2])
_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])
# Each cofactor of a symmetric matrix is the product of the first two of these entries, less that of the last two.
_COFACTORS = np.array([[1, 0, 0, 4, 3, 3], [2, 2, 1, 5, 5, 4], [5, 4, 3, 3, 4, 0], [5, 4, 3, 2, 1, 5]])
_LARGE_ARRAY_SIZE = 4000  # above this, extra calls cost less than the copies that `take` makes


def dot(a: Floats, b: Floats) -> Floats:
    product: Floats = np.add.reduce(a * b) if a.size < _LARGE_ARRAY_SIZE else np.einsum("i...,i...->...", a, b)
    return product


def norm(a: Floats) -> Floats:
    return np.sqrt(dot(a, a))


def compute_max_abs(columns: Floats) -> Floats:
    """Return the largest magnitude in each of `columns`; transposed, since numpy is slow along short rows."""
    return np.asarray(np.abs(columns.T, order="C").max(axis=1))


def cross(a: Floats, b: Floats) -> Floats:
    if a.size < _LARGE_ARRAY_SIZE:
        return a.take(_NEXT, 0) * b.take(_LAST, 0) - a.take(_LAST, 0) * b.take(_NEXT, 0)
    product = np.empty(np.broadcast_shapes(a.shape, b.shape))
    for row, first, second in zip(product, _NEXT, _LAST, strict=True):
        np.multiply(a[first], b[second], out=row)
        row -= a[second] * b[first]
    return product


def outer(a: Floats, b: Floats) -> Floats:
    """Return the upper triangle of a bᵀ; valid only in sums that are symmetric."""
    if a.size < _LARGE_ARRAY_SIZE:
        return a.take(_ROWS, 0) * b.take(_COLUMNS, 0)
    product = np.empty((len(_ROWS), *np.broadcast_shapes(a.shape, b.shape)[1:]))
    np.multiply(a, b, out=product[:3])
    np.multiply(a[0], b[1:], out=product[3:5])
    np.multiply(a[1], b[2], out=product[5])
    return product


def build_axial_matrix(direction: Floats, axial: Floats, transverse: Floats) -> Floats:
    """Return the symmetric matrix with eigenvalue `axial` along the unit `direction` and `transverse` normal to it."""
    matrix = outer(direction * (axial - transverse), direction)
    matrix[:3] += transverse
    return matrix


def invert_symmetric(matrix: Floats) -> Floats:
    terms = matrix.take(_COFACTORS, 0)
    cofactors: Floats = terms[0] * terms[1] - terms[2] * terms[3]
    return cofactors / dot(matrix.take(SYMMETRIC[0], 0), cofactors.take(SYMMETRIC[0], 0))


def multiply_symmetric(matrix: Floats, vector: Floats) -> Floats:
    return np.asarray(np.add.reduce(matrix.take(SYMMETRIC, 0) * vector, 1))


def rotate_vector(rotation: Floats, vector: Floats) -> Floats:
    """Rotate `vector` by the `rotation` vector (radians), with Rodrigues' formula."""
    angle = np.sqrt(dot(rotation, rotation) + 1e-40)
    first_order = cross(rotation, vector)
    half = np.sin(angle / 2) / angle
    return np.asarray(vector + np.sin(angle) / angle * first_order + 2 * half**2 * cross(rotation, first_order))
