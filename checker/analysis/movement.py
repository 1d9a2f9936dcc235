"""The shaft's displacements in the service wind, relative to the dead-load state."""

from dataclasses import dataclass

import numpy as np

from checker.analysis.response import Response
from checker.common.arrays import Floats


@dataclass(frozen=True)
class Movement:
    """Each (levels, cases), in m and degrees."""

    heights: Floats
    translation: Floats  # (levels, 2, cases), of the axis
    sway: Floats  # the greater of the level's own tilt and the slope of the shaft under it
    twist: Floats

    @classmethod
    def from_response(cls, service: Response, at_rest: Floats | float) -> Movement:
        stations = service.model.stations
        motion = stations.fit_rigid_motion(service.result.displacement - at_rest)
        sway = np.hypot(motion[:, 3], motion[:, 4])
        slope = np.linalg.norm(np.diff(motion[:, :2], axis=0), axis=1) / np.diff(stations.heights)[:, None]
        sway[1:] = np.maximum(sway[1:], slope)
        return cls(stations.heights, motion[:, :2], np.degrees(sway), np.degrees(np.abs(motion[:, 5])))

    @property
    def displacement(self) -> Floats:
        return np.asarray(np.linalg.norm(self.translation, axis=1))

    def interpolate_at(self, height: float, values: Floats) -> Floats:
        """Interpolate `values`, (levels, cases), at `height` (m)."""
        position = float(np.interp(height, self.heights, np.arange(len(self.heights))))
        below = min(int(position), len(self.heights) - 2)
        return np.asarray(values[below] + (position - below) * (values[below + 1] - values[below]))
