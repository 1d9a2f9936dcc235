"""Method 4 (6.7.7): the response to recorded ground motions.

The response is linear about the dead-load state. The inertia forces at its critical instants are then solved
nonlinearly, so that every load case is in equilibrium.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.analysis import peak_instants
from checker.analysis.dead_load import AnalysisFailure
from checker.analysis.dynamic_model import DynamicModel
from checker.analysis.response import Response
from checker.common.arrays import Floats, Ints
from checker.engine.schema import Combination
from checker.loads.climate import to_unit_vectors
from checker.loads.seismic import Spectrum
from checker.solver.oscillator import compute_pseudo_accelerations
from checker.tower.models.options import GroundMotion

_MAX_TIME_STEP_S = 0.01
_SPECTRUM_POINTS = 60


@dataclass(frozen=True)
class ResampledMotion:
    """A record, (2, samples) in g, resampled finely and zero-padded to capture free vibration."""

    ground: Floats
    times: Floats

    @classmethod
    def from_record(cls, motion: GroundMotion, padding_s: float) -> ResampledMotion:
        samples = np.array([(sample.x_g, sample.y_g) for sample in motion.samples]).T
        subdivisions = int(np.ceil(motion.step_s / _MAX_TIME_STEP_S - 1e-6))
        positions = np.arange(subdivisions * (samples.shape[1] + int(padding_s / motion.step_s) + 1)) / subdivisions
        ground = np.array([np.interp(positions, np.arange(len(axis) + 1), np.append(axis, 0.0)) for axis in samples])
        return cls(ground, motion.samples[0].time_s + motion.step_s * positions)

    def compute_response(self, periods: Floats, damping: float) -> Floats:
        """Return each oscillator's pseudo-acceleration, (periods, 2, samples)."""
        return compute_pseudo_accelerations(self.ground, float(self.times[1] - self.times[0]), periods, damping)


@dataclass(frozen=True)
class TimeHistory:
    dynamic_model: DynamicModel
    scale: float
    scaled_between_s: tuple[float, float]
    amplitudes: Floats  # (modes, cases)
    directions: Ints
    label_suffixes: Sequence[str]
    tension_drop: float  # the largest relative loss of dead-load tension in any guy; 0 with no guys

    @classmethod
    def from_records(
        cls, dynamic_model: DynamicModel, spectrum: Spectrum, motions: Sequence[GroundMotion]
    ) -> TimeHistory:
        pack, modes, fundamental = spectrum.pack, dynamic_model.modes, dynamic_model.fundamental_periods
        damping = pack.get_parameter("seismic_damping") / 100
        last = modes.count_required(pack.get_parameter("least_modal_mass") / 100) - 1
        shortest = min(pack.get_parameter("shortest_scaled_period") * fundamental.min(), modes.periods[last])
        longest = pack.get_parameter("longest_scaled_period") * fundamental.max()
        records = [ResampledMotion.from_record(motion, max(longest, modes.periods[0])) for motion in motions]
        scale = compute_record_scale(records, spectrum, np.geomspace(shortest, longest, _SPECTRUM_POINTS), damping)

        # Reversing a record reverses the response, so half of the directions are enough.
        opposites = dynamic_model.opposites
        direction_indices = np.flatnonzero(np.arange(len(opposites)) < opposites)
        azimuths = dynamic_model.loads.directions[direction_indices]
        participation = np.stack(
            [modes.participation @ -to_unit_vectors(azimuths + angle)[:2] for angle in (0, -90)], axis=-1
        )
        tensions = peak_instants.compute_modal_guy_tensions(dynamic_model)
        responses = np.vstack([tensions, peak_instants.compute_modal_actions(dynamic_model)])
        peaks = peak_instants.PeakInstants.create_empty(responses)
        for index, record in enumerate(records):
            modal_responses = record.compute_response(modes.periods, damping)
            for column, direction in enumerate(direction_indices.tolist()):
                history = np.einsum("mc,mct->mt", participation[:, column], modal_responses)
                peaks = peaks.merge_history(responses, history, record.times, index, direction)
        selected, margin = peak_instants.select_critical_instants(responses, peaks)
        amplitudes = scale * margin * peaks.amplitudes[:, selected]
        suffixes = [f" #{peaks.record[row] + 1} {peaks.time[row]:.2f}s" for row in selected]
        directions = peaks.direction[selected]
        drops = scale * peaks.peak[: len(tensions)] / dynamic_model.dead_load.anchor_tensions
        return cls(
            dynamic_model, scale, (float(shortest), float(longest)), np.hstack([amplitudes, -amplitudes]),
            np.concatenate([directions, opposites[directions]]), 2 * suffixes, float(drops.max(initial=0.0)),
        )  # fmt: skip

    @property
    def base_shear(self) -> float:
        forces = self.dynamic_model.masses.matrices @ self.dynamic_model.compute_accelerations(self.amplitudes)
        return float(np.linalg.norm(forces[:, :2].sum(axis=0), axis=0).max())

    def solve_combination(self, combination: Combination) -> Response | AnalysisFailure:
        accelerations = self.dynamic_model.compute_accelerations(self.amplitudes)
        return self.dynamic_model.solve_combination(combination, accelerations, self.directions, self.label_suffixes)


def compute_record_scale(
    records: Sequence[ResampledMotion], spectrum: Spectrum, periods: Floats, damping: float
) -> float:
    """Return the common factor that raises the mean SRSS spectrum of `records` to its target at all `periods`."""
    peaks = [np.abs(record.compute_response(periods, damping)).max(axis=-1) for record in records]
    mean = np.linalg.norm(peaks, axis=-1).mean(axis=0)
    return float(
        (spectrum.pack.call("record_target", spectrum.compute_accelerations(periods), spectrum.importance) / mean).max()
    )
