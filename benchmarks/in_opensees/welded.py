"""Welded sections and the orientation of their members, derived from the inventory alone."""

import math
import re

import numpy as np

from benchmarks.in_opensees.lattice import Piece
from benchmarks.in_opensees.sections import MODULUS
from checker.common.arrays import Floats
from checker.tower.models.structure import LatticeSection
from checker.tower.models.tower import Tower


def find_welded_sections(tower: Tower) -> set[int]:
    """Return the indices of welded sections. Valid for the specimens, whose braces are all welded or none."""
    return {
        index
        for index, spec in enumerate(tower.structure.sections)
        if isinstance(spec, LatticeSection) and (spec.bracing == "none" or tower.analysis.rigid_joints)
    }


def compute_principal_axes(tower: Tower, piece: Piece) -> tuple[Floats, float, float]:
    """Return the major axis of `piece`, and EI about the major and minor axes. Assumes an untapered shaft."""
    properties, shape = piece.properties, getattr(tower.structure.sections[piece.section], piece.role).shape
    outward = sum(piece.ends) * (1, 1, 0)
    outward /= math.hypot(*outward)
    stiff = properties.inertia
    if flat := re.fullmatch(r"FB([\d.]+)x.+", shape):
        stiff = properties.area * (float(flat[1]) / 1000) ** 2 / 12
    elif shape.startswith("L"):
        stiff = 2 * properties.inertia - properties.least_inertia
        if piece.role != "leg":  # its line of symmetry slopes at 45° from the face
            chord = piece.ends[1] - piece.ends[0]
            outward = outward + np.cross(chord / math.hypot(*chord), outward)
    return outward, MODULUS * stiff, MODULUS * properties.least_inertia
