"""Selects the few instants of a linear time history that together cover the peak of every force."""

from dataclasses import dataclass, replace

import numpy as np

from checker.analysis.dynamic_model import DynamicModel
from checker.catalog.steels import GRAVITY_M_S2
from checker.common.arrays import Floats, Ints
from checker.solver.newton import configure_numerics
from checker.solver.system import Evaluation
from checker.solver.vectors import norm

# An instant covers every force that reaches this fraction of its peak. The loads are scaled up for the rest.
_MIN_PEAK_RATIO = 0.95
_NEGLIGIBLE_RATIO = 1e-3  # of the largest of its kind
_PERTURBATION_M = 1e-5
_BEARINGS = np.radians(np.arange(0, 180, 10))
_MAX_BATCH_VALUES = 2_000_000


@dataclass(frozen=True)
class PeakInstants:
    """The peak of each response so far, and the instant at which it occurred."""

    peak: Floats
    amplitudes: Floats  # (modes, responses)
    time: Floats
    record: Ints
    direction: Ints

    @classmethod
    def create_empty(cls, responses: Floats) -> PeakInstants:
        count = len(responses)
        zeros = np.zeros(count, np.intp)
        return cls(np.zeros(count), np.zeros(responses.shape[::-1]), np.zeros(count), zeros, zeros)

    def merge_history(
        self, responses: Floats, history: Floats, times: Floats, record: int, direction: int
    ) -> PeakInstants:
        """Return the peaks including `history` (modes, times). `responses` is (responses, modes) per unit amplitude."""
        parts = np.array_split(responses, len(responses) * len(times) // _MAX_BATCH_VALUES + 1)
        peak_steps = np.concatenate([np.abs(part @ history).argmax(axis=1) for part in parts])
        peak = np.abs((responses * history[:, peak_steps].T).sum(axis=1))
        is_higher = peak > self.peak
        return PeakInstants(
            np.where(is_higher, peak, self.peak),
            np.where(is_higher, history[:, peak_steps], self.amplitudes),
            np.where(is_higher, times[peak_steps], self.time),
            np.where(is_higher, record, self.record),
            np.where(is_higher, direction, self.direction),
        )


def select_critical_instants(responses: Floats, peaks: PeakInstants) -> tuple[list[int], float]:
    """Return the indices of the `responses` whose instants are kept, and the load factor that covers all `peaks`."""
    coverage = np.where(peaks.peak > 0, 0.0, 1.0)
    selected: list[int] = []
    while coverage.min() < _MIN_PEAK_RATIO:
        selected.append(int(coverage.argmin()))
        values = np.abs(responses @ peaks.amplitudes[:, selected[-1]])
        coverage = np.maximum(coverage, values / np.maximum(peaks.peak, 1e-300))
    return selected, 1 / float(coverage.min())


def compute_modal_guy_tensions(dynamic_model: DynamicModel) -> Floats:
    """Return (guys, modes): the change of each anchor tension, per unit amplitude."""
    forward, backward, size = _evaluate_perturbations(dynamic_model)
    return np.asarray((norm(forward.cables.start) - norm(backward.cables.start)) / size)


def compute_modal_actions(dynamic_model: DynamicModel) -> Floats:
    """Return (responses, modes): member forces and reactions, per unit amplitude."""
    forward, backward, size = _evaluate_perturbations(dynamic_model)
    rows = []
    actions = _list_actions(dynamic_model, forward), _list_actions(dynamic_model, backward)
    for first, second in zip(*actions, strict=True):
        kind = ((first - second) / size).reshape(-1, len(size))
        weight = np.abs(kind) @ np.linalg.norm(dynamic_model.modes.participation, axis=1)
        rows.append(kind[weight > _NEGLIGIBLE_RATIO * weight.max(initial=0.0)])
    return np.vstack(rows)


def _list_actions(dynamic_model: DynamicModel, state: Evaluation) -> list[Floats]:
    """Return the actions in `state`, one array per kind. Plan resultants are resolved along `_BEARINGS`."""

    def resolve_along_bearings(vectors: Floats) -> Floats:
        plan = np.multiply.outer(np.cos(_BEARINGS), vectors[0]) + np.multiply.outer(np.sin(_BEARINGS), vectors[1])
        return np.concatenate([plan, vectors[2:]])

    model = dynamic_model.loads.model
    beams, feet = state.beams, [support.node for support in (*model.supports, *model.strut_feet)]
    reactions = dynamic_model.dead_load.system.to_nodes(state.residual)[feet, :3].transpose(1, 0, 2)
    with_sum = np.concatenate([reactions, reactions.sum(axis=1, keepdims=True)], axis=1)
    moments = np.concatenate([beams.first_moment, beams.second_moment], axis=1)
    vectors = (moments, beams.shear, state.span_force, with_sum)
    return [state.bar_axial, beams.axial, beams.torque, *map(resolve_along_bearings, vectors)]


def _evaluate_perturbations(dynamic_model: DynamicModel) -> tuple[Evaluation, Evaluation, Floats]:
    """Return evaluations at a small ± displacement along each mode, and the amplitude between them."""
    dead_load, modes = dynamic_model.dead_load, dynamic_model.modes
    per_amplitude = modes.shapes * GRAVITY_M_S2 * (modes.periods / (2 * np.pi)) ** 2
    size = _PERTURBATION_M / np.abs(per_amplitude).max(axis=0)
    perturbation = np.zeros((dead_load.system.dof_count, len(size)))
    perturbation[: dead_load.system.free_dof_count] = per_amplitude * size
    case_indices = np.zeros(len(size), np.intp)
    rest, loading = dead_load.state.select_cases(case_indices), dead_load.loading.select_cases(case_indices)
    with configure_numerics():
        forward, backward = (
            dynamic_model.system.evaluate(replace(rest, displacement=rest.displacement + offset), loading)
            for offset in (perturbation, -perturbation)
        )
    return forward, backward, 2 * size
