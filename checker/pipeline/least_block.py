"""Finds the smallest concrete block that passes the pack's foundation rules in its reference soil."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from checker.common.arrays import Floats
from checker.engine.comparison import evaluate_requirement, evaluate_when
from checker.engine.evaluate import EvaluationCache, EvaluationScope
from checker.engine.pack import Pack
from checker.engine.tables import Value
from checker.facts.foundations.resistances import build_input_facts
from checker.tower.models.foundations import Concrete, Foundation, Soil

_SIDES_M = np.arange(5, 121) / 10
_DEPTHS_M = np.arange(2, 9) / 2


class Block(NamedTuple):
    """A solid block, square in plan, whose top is at ground level and carries the load."""

    side_m: float
    depth_m: float

    def build_concrete(self) -> Concrete:
        side, depth = self
        return Concrete(length_m=side, width_m=side, thickness_m=depth, depth_m=depth, load_height_m=depth)


def build_reference_soil(pack: Pack) -> Soil:
    return Soil(
        unit_weight_kn_m3=pack.get_parameter("reference_soil_weight"),
        water_depth_m=pack.get_parameter("reference_water_depth"),
        bearing_kpa=pack.get_parameter("reference_soil_bearing"),
        friction_deg=pack.get_parameter("reference_soil_friction"),
    )


def find_least_block(
    pack: Pack, facts: Mapping[str, Value], loads: Mapping[str, Floats], side_limits_m: tuple[float, float]
) -> Block | None:
    """Return the block of least volume that carries every case of `loads`; None if none fits `side_limits_m`.

    Candidates are screened on the extreme cases only. The best is then verified on all, and its worst failing case
    joins the screen.
    """
    sides, depths = (grid.ravel() for grid in np.meshgrid(_SIDES_M, _DEPTHS_M))
    order = np.argsort(sides**2 * depths, kind="stable")
    candidates = order[(sides[order] >= side_limits_m[0]) & (sides[order] <= side_limits_m[1])]
    foundation = Foundation(
        name="block", under="base", kind="block", concrete=Block(1, 1).build_concrete(), soil=build_reference_soil(pack)
    )
    stated = {name: value for name, value in build_input_facts(foundation).items() if value is not None}
    facts = {**facts, **{name: value if isinstance(value, str) else float(value) for name, value in stated.items()}}
    cases = sorted({int(find(column)) for column in loads.values() for find in (np.argmin, np.argmax)})
    while len(candidates):
        screen = {name: column[None, cases] for name, column in loads.items()}
        excess = _compute_excess(pack, {**facts, **screen}, sides[candidates, None], depths[candidates, None])
        if not len(candidates := candidates[~excess.any(axis=1)]):
            break
        block = Block(float(sides[candidates[0]]), float(depths[candidates[0]]))
        excess = _compute_excess(pack, {**facts, **loads}, *block)
        if not excess.any():
            return block
        cases, candidates = [int(excess.argmax())], candidates[1:]
    return None


def _compute_excess(pack: Pack, facts: Mapping[str, Value], side: Value, depth: Value) -> Floats:
    """Return the highest failing ratio for each block and load case: 0 where all rules pass, inf where undecided."""
    sizes = dict.fromkeys(("slab_length_m", "slab_width_m"), side)
    sizes |= dict.fromkeys(("slab_thickness_m", "slab_depth_m", "slab_load_height_m"), depth)
    facts, cache = {**facts, **sizes}, EvaluationCache()
    excess = np.zeros(np.broadcast_shapes(np.shape(side), facts["down_kn"].shape))
    with np.errstate(all="ignore"):
        for rule in (rule for rule in pack.rules.values() if rule.for_each == "foundation" and rule.settled_by):
            scope = EvaluationScope(pack.definitions, facts, rule.let, cache)
            result = evaluate_requirement(scope, rule.require)
            passes = (evaluate_when(scope, rule.when) == 0) | (result.holds == 1)
            excess = np.maximum(excess, np.where(passes, 0.0, np.fmin(result.ratio, math.inf)))
    return excess
