"""Moments and shears in the members of a rigid frame."""

from collections.abc import Sequence

import numpy as np

from checker.analysis.response import Response
from checker.common.arrays import Floats
from checker.model.parts import Member
from checker.solver.vectors import norm
from checker.tower.models.structure import LatticeSection

_MOMENT_TOLERANCE_NM = 1.0  # smaller moments are round-off at a pin


def compute_end_moments(response: Response, members: Sequence[Member]) -> tuple[Floats, Floats]:
    """Return the major- and minor-axis moments of `members`, each at its worse end, as (members, cases) in kN·m.

    A round member has no axes: its greater resultant is returned as the minor moment, to which a bow adds.
    """
    moments = response.result.beam_moment[:, :, [member.beam for member in members]] / 1000
    axes = np.array([member.stiff_axis for member in members]).T[..., None]
    has_axes = np.array([not member.group.shape.is_round for member in members])[:, None]
    major = np.abs((moments * axes).sum(axis=1)) * has_axes
    minor = np.sqrt(np.maximum((moments**2).sum(axis=1) - major**2, 0.0))
    return major.max(axis=0), minor.max(axis=0)


def compute_end_actions(response: Response, members: Sequence[Member]) -> dict[str, Floats]:
    """Return the greatest end moment and shear of any of `members`, by load case."""
    beams, result = [member.beam for member in members], response.result
    return {
        "moment_knm": np.linalg.norm(result.beam_moment[:, :, beams], axis=1).max(axis=(0, 1)) / 1000,
        "shear_kn": norm(result.beam_shear[:, beams]).max(axis=0) / 1000,
    }


def compute_splice_actions(
    response: Response, above: Member, below: Member | None, shear_kn: Floats
) -> dict[str, Floats]:
    """Return the moment and shear at a splice of a battened section, whose legs carry the shaft's shear in bending."""
    sections = response.model.tower.structure.sections
    joined_sections = (sections[item.group.section] for item in (above, below) if item)
    if above.beam < 0 or not any(isinstance(item, LatticeSection) and item.is_battened for item in joined_sections):
        return {}
    moment = norm(response.result.beam_moment[0, :, above.beam])
    return {
        "moment_knm": np.where(moment < _MOMENT_TOLERANCE_NM, 0.0, moment / 1000),
        "shear_kn": shear_kn + norm(response.result.beam_shear[:, above.beam]) / 1000,
    }
