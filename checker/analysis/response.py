"""Solved load cases, and the member forces and support loads derived from them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from checker.analysis.anchors import compute_anchor_centre, compute_anchor_levers, group_guys_by_anchor
from checker.common.arrays import Floats, Ints
from checker.loads.cases import LoadCase
from checker.model.build import Model
from checker.model.parts import Support
from checker.solver.statics import Equilibrium
from checker.solver.vectors import cross, norm


@dataclass(frozen=True)
class SupportLoad:
    """What the structure puts on a foundation: force and moment, each (3, cases), in N and N·m.

    `base` is the whole shaft about its axis; a `leg` is one foot of it; an `anchor` gathers its guys; a
    `strut` is the foot of one.
    """

    kind: Literal["base", "leg", "anchor", "strut"]
    name: str
    position: tuple[float, float, float]
    force: Floats
    moment: Floats
    guys: tuple[int, ...] = ()


@dataclass(frozen=True)
class Response:
    """Solved load cases; all NaN if the analysis failed."""

    model: Model
    cases: Sequence[LoadCase]
    result: Equilibrium
    item_forces: Floats  # (3, items, cases)

    @classmethod
    def concatenate(cls, parts: Sequence[Response]) -> Response:
        if len(parts) == 1:
            return parts[0]
        cases = [case for part in parts for case in part.cases]
        item_forces = np.concatenate([part.item_forces for part in parts], axis=-1)
        return cls(parts[0].model, cases, Equilibrium.concatenate([part.result for part in parts]), item_forces)

    def select_cases(self, cases: Ints) -> Response:
        result = Equilibrium(**{name: values.take(cases, -1) for name, values in vars(self.result).items()})
        return Response(self.model, [self.cases[case] for case in cases], result, self.item_forces[..., cases])

    @cached_property
    def labels(self) -> list[str]:
        return [case.label for case in self.cases]

    @cached_property
    def axial(self) -> Floats:
        """(members, cases), tension positive; zero in members outside the analysis."""
        result = self.result
        zero_row = 0 * result.displacement[0, :1]
        bar, beam = self.model.get_column("bar"), self.model.get_column("beam")
        rows = np.where(bar >= 0, bar, np.where(beam >= 0, len(result.bar_axial) + beam, -1)).astype(np.intp)
        return np.concatenate([result.bar_axial, result.beam_axial, zero_row]).take(rows, 0)

    @cached_property
    def guy_tension(self) -> Floats:
        """(guys, cases), at whichever end it is greater."""
        return np.maximum(norm(self.result.cable_at_anchor), norm(self.result.cable_at_top))

    @cached_property
    def supports(self) -> list[SupportLoad]:
        model = self.model
        feet = [self._build_support_load("leg", support) for support in model.supports]
        force = np.sum([foot.force for foot in feet], axis=0)
        moment = np.sum([f.moment + cross(np.array(f.position)[:, None], f.force) for f in feet], axis=0)
        loads = [SupportLoad("base", "", (0.0, 0.0, 0.0), force, moment), *(feet if len(feet) > 1 else ())]
        loads += [self._build_support_load("strut", support) for support in model.strut_feet]
        return loads + [self._build_anchor_load(name, guys) for name, guys in group_guys_by_anchor(model).items()]

    def _build_support_load(self, kind: Literal["leg", "strut"], support: Support) -> SupportLoad:
        load = -self.result.reaction[support.node]
        x, y, z = self.model.mesh.nodes[support.node].tolist()
        return SupportLoad(kind, support.name, (x, y, z), load[:3], load[3:])

    def _build_anchor_load(self, name: str, guys: tuple[int, ...]) -> SupportLoad:
        """Return the load of `guys`, with the moment of lugs that are spread over a block of known size."""
        centre, tensions = compute_anchor_centre(self.model, guys), self.result.cable_at_anchor[:, list(guys)]
        moment = cross(compute_anchor_levers(self.model, guys)[..., None], tensions).sum(axis=1)
        return SupportLoad("anchor", name, centre, tensions.sum(axis=1), moment, guys)


def build_nan_response(model: Model, cases: Sequence[LoadCase]) -> Response:
    mesh, count = model.mesh, len(cases)
    nodes, beams, cables = len(mesh.nodes), len(mesh.beams.nodes), len(mesh.cables.nodes)

    def fill_nan(*shape: int) -> Floats:
        return np.full((*shape, count), np.nan)

    result = Equilibrium(
        np.zeros(count, np.intp), fill_nan(), fill_nan(nodes, 6), fill_nan(nodes, 6), fill_nan(len(mesh.bars.nodes)),
        fill_nan(beams), fill_nan(beams), fill_nan(3, beams), fill_nan(2, 3, beams),
        fill_nan(3, len(mesh.spans.nodes)), fill_nan(3, cables), fill_nan(3, cables),
    )  # fmt: skip
    return Response(model, cases, result, fill_nan(3, len(model.tower.equipment)))
