"""Method 3 (6.7.6): each mode's forces are solved nonlinearly, and the responses are combined by SRSS."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.analysis.dead_load import AnalysisFailure
from checker.analysis.dynamic_model import DynamicModel
from checker.analysis.response import Response
from checker.catalog.steels import GRAVITY_M_S2
from checker.common.arrays import Floats, Ints
from checker.engine.schema import Combination
from checker.loads.seismic import Spectrum

_STATUS_FIELDS = ("statuses", "load_fraction")


@dataclass(frozen=True)
class ModalAnalysis:
    """Modes of one period are summed with their signs; squaring them separately would depend on the axes chosen."""

    dynamic_model: DynamicModel
    amplitudes: Floats  # (modes, period groups, directions)
    mode_count: int

    @classmethod
    def from_spectrum(cls, dynamic_model: DynamicModel, spectrum: Spectrum, mass_ratio: float) -> ModalAnalysis:
        modes = dynamic_model.modes
        groups = dynamic_model.group_modes(modes.count_required(mass_ratio))
        factors = (spectrum.compute_accelerations(modes.periods), spectrum.importance, spectrum.reduction)
        per_mode = dynamic_model.participation * np.reshape(spectrum.pack.call("modal_acceleration", *factors), (-1, 1))
        amplitudes = np.zeros((len(per_mode), len(groups), per_mode.shape[1]))
        for index, group in enumerate(groups):
            amplitudes[group, index] = per_mode[group]
        return cls(dynamic_model, amplitudes, groups[-1].stop)

    @property
    def base_shear(self) -> float:
        """The SRSS of (36), in the direction where it is greatest."""
        shears = GRAVITY_M_S2 * (self.amplitudes * self.dynamic_model.participation[:, None]).sum(axis=0)
        return float(np.linalg.norm(shears, axis=0).max())

    def solve_combination(self, combination: Combination) -> Response | AnalysisFailure:
        dynamic_model, (modes, groups, count) = self.dynamic_model, self.amplitudes.shape
        # The first case of each direction has no earthquake: the others are measured from it.
        amplitudes = np.concatenate([np.zeros((modes, 1, count)), self.amplitudes], axis=1).reshape(modes, -1)
        response = dynamic_model.solve_combination(
            combination, dynamic_model.compute_accelerations(amplitudes), np.tile(np.arange(count), groups + 1)
        )
        if isinstance(response, AnalysisFailure):
            return response
        opposites = dynamic_model.opposites
        baseline = response.select_cases(np.arange(count))
        responses = {name: values for name, values in vars(response.result).items() if name not in _STATUS_FIELDS}
        combined: dict[str, Any] = {name: combine_srss(values, opposites) for name, values in responses.items()}
        result = replace(baseline.result, **combined)
        pairs = response.model.mesh.bars.tension_pairs
        result.bar_axial[pairs] = np.maximum(result.bar_axial[pairs], 0.0)
        _restore_base_shear(result.reaction, response, opposites)
        return replace(baseline, result=result, item_forces=combine_srss(response.item_forces, opposites))


def combine_srss(values: Floats, opposites: Ints) -> Floats:
    """Reduce `values` from (…, (1 + modes) × directions), the at-rest case first, to (…, directions).

    A mode acts with both signs, and a tension-only bar responds to only one. Increases and decreases are therefore
    combined separately, each over a direction and its opposite. A direction takes the sign that its dominant mode gives
    it, and its opposite takes the other.
    """
    count = len(opposites)
    values = values.reshape(*values.shape[:-1], values.shape[-1] // count, count)
    baseline = values[..., 0, :]
    forward = values[..., 1:, :] - baseline[..., None, :]
    backward = forward[..., opposites]
    increase = np.linalg.norm(np.maximum(np.maximum(forward, backward), 0.0), axis=-2)
    decrease = np.linalg.norm(np.minimum(np.minimum(forward, backward), 0.0), axis=-2)
    difference = forward - backward
    dominant = np.take_along_axis(difference, np.abs(difference).argmax(axis=-2)[..., None, :], axis=-2)[..., 0, :]
    is_increase = np.where(dominant == 0, np.arange(count) < opposites, dominant > 0)
    return np.asarray(baseline + np.where(is_increase, increase, -decrease))


def _restore_base_shear(reaction: Floats, response: Response, opposites: Ints) -> None:
    """Distribute to the supports the base shear that is lost when their combined shears partly cancel."""
    feet = [support.node for support in response.model.supports]
    target = combine_srss(response.result.reaction[feet, :2].sum(axis=0), opposites)
    summed = reaction[feet, :2].sum(axis=0)
    is_deficient = np.linalg.norm(summed, axis=0) < np.linalg.norm(target, axis=0)
    reaction[feet, :2] += is_deficient * (target - summed) / len(feet)
