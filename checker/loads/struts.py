"""Wind on struts, each taken as a long appurtenance (6.6.5.2) with no shelter."""

from dataclasses import dataclass

import numpy as np

from checker.common.arrays import Floats
from checker.loads.climate import Climate, Exposure, to_unit_vectors
from checker.model.build import Model
from checker.solver.vectors import cross, norm


@dataclass(frozen=True)
class StrutWind:
    """Unfactored, in the order of `Model.struts`."""

    exposure: Exposure
    forces: Floats  # (3, struts, directions)

    @classmethod
    def from_model(cls, model: Model, climate: Climate, directions: Floats) -> StrutWind:
        """Build the downwind force on each strut's projected length, with the pressure at its higher end."""
        starts, ends = (np.array([getattr(m, end) for m in model.struts]).T for end in ("start", "end"))
        exposure = climate.compute_exposure(np.maximum(starts[2], ends[2]))
        downwind = -to_unit_vectors(directions)[:, None, :]
        flat, rounded = (climate.pack.get_parameter(name) for name in ("flat_drag", "round_drag"))
        shapes = [strut.group.nominal for strut in model.struts]
        bare = np.array([(rounded if shape.is_round else flat) * shape.breadth / 1000 for shape in shapes])
        per_length = (bare + rounded * 2 * exposure.ice) * exposure.force_per_area
        return cls(exposure, downwind * norm(cross((ends - starts)[..., None], downwind)) * per_length[:, None])

    def to_nodes(self, model: Model) -> Floats:
        """Return (nodes, 6, directions), with half of each force at each end."""
        nodal = np.zeros((len(model.mesh.nodes), 6, self.forces.shape[-1]))
        for index, strut in enumerate(model.struts):
            nodal[list(strut.nodes), :3] += self.forces[:, index] / 2
        return nodal
