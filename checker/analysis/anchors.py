"""Which guys share an anchor, and which rows of `foundations` describe a support."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np

from checker.common.arrays import Floats
from checker.model.build import Model, cache_per_model
from checker.model.parts import Point
from checker.tower.models.foundations import Concrete, Foundation

# Lugs this near each other load the same concrete or soil, whatever the foundation is.
_SAME_ANCHOR_DISTANCE_M = 0.5 + 1e-6

Lug = tuple[int, ...]  # the guys that end at one point


@cache_per_model
def group_guys_by_anchor(model: Model) -> dict[str, tuple[int, ...]]:
    """Return each anchor's guy indices. `A` is the only anchor of that letter; `A/L3` the one that level L3 starts."""
    groups = sorted(tuple(sorted(guy for lug in lugs for guy in lug)) for lugs in _merge_lugs(model))
    first_guys = [model.guys[guys[0]] for guys in groups]
    letters = [guy.anchor_name for guy in first_guys]
    return {
        letter if letters.count(letter) == 1 else f"{letter}/{model.tower.guys[guy.level].name}": guys
        for letter, guy, guys in zip(letters, first_guys, groups, strict=True)
    }


def compute_anchor_centre(model: Model, guys: Iterable[int]) -> Point:
    """Return the mean position of the lugs of `guys`."""
    x, y, z = np.mean([model.guys[lug[0]].anchor for lug in _group_lugs(model, guys)], axis=0).tolist()
    return x, y, z


def compute_anchor_levers(model: Model, guys: Sequence[int]) -> Floats:
    """Return (3, guys) offsets from the centre; zero if the lugs are close together or the foundation has no size."""
    points = [model.guys[guy].anchor for guy in guys]
    if _are_close_together(points) or not any(row.concrete for row in find_anchor_foundations(model, guys)):
        return np.zeros((3, len(guys)))
    return np.asarray(np.subtract(points, compute_anchor_centre(model, guys)).T)


def find_anchor_foundations(model: Model, guys: Iterable[int]) -> list[Foundation]:
    """Return the foundations under `guys`; several only if they name different levels that share the anchor."""
    keys = {(model.tower.guys[model.guys[n].level].name, model.guys[n].anchor_name) for n in guys}
    return select_most_specific(
        row
        for row in model.tower.foundations
        if row.under == "anchors"
        and any(row.guy in (None, level) and row.at in (None, anchor) for level, anchor in keys)
    )


def select_most_specific(rows: Iterable[Foundation]) -> list[Foundation]:
    """Return the `rows` that set the most of `at`, `guy` and `strut`."""
    ranked = [(bool(row.at) + bool(row.guy) + bool(row.strut), row) for row in rows]
    max_rank = max((rank for rank, _ in ranked), default=0)
    return [row for rank, row in ranked if rank == max_rank]


def build_plan_axes(azimuth_deg: float) -> Floats:
    """Return unit vectors along and across a slab at `azimuth_deg`, as rows of (east, north)."""
    sine, cosine = math.sin(math.radians(azimuth_deg)), math.cos(math.radians(azimuth_deg))
    return np.array([[sine, cosine], [cosine, -sine]])


def _group_lugs(model: Model, guys: Iterable[int]) -> list[Lug]:
    by_point: dict[tuple[float, ...], Lug] = {}
    for index in guys:
        point = tuple(round(x, 2) + 0.0 for x in model.guys[index].anchor)
        by_point[point] = (*by_point.get(point, ()), index)
    return list(by_point.values())


def _merge_lugs(model: Model) -> set[tuple[Lug, ...]]:
    """Merge lugs into anchors, the nearest first, while the merged lugs fit on one foundation."""
    points = {lug: model.guys[lug[0]].anchor for lug in _group_lugs(model, range(len(model.guys)))}
    blocks = [row.concrete for row in model.tower.foundations if row.under == "anchors" and row.concrete]
    max_distance = max(
        [_SAME_ANCHOR_DISTANCE_M, *(math.hypot(size.length_m, size.width_m, size.thickness_m) for size in blocks)]
    )
    pairs = ((math.dist(points[first], points[second]), first, second) for first, second in combinations(points, 2))
    anchor_by_lug: dict[Lug, tuple[Lug, ...]] = {lug: (lug,) for lug in points}
    for _, first, second in sorted(pair for pair in pairs if pair[0] <= max_distance):
        merged = anchor_by_lug[first] + anchor_by_lug[second]
        if anchor_by_lug[first] != anchor_by_lug[second] and _are_on_one_foundation(model, merged):
            anchor_by_lug |= dict.fromkeys(merged, merged)
    return set(anchor_by_lug.values())


def _are_on_one_foundation(model: Model, lugs: Sequence[Lug]) -> bool:
    points = [model.guys[lug[0]].anchor for lug in lugs]
    if _are_close_together(points):
        return True
    rows, *others = (find_anchor_foundations(model, lug) for lug in lugs)
    size = rows[0].concrete if rows and all(other_rows == rows for other_rows in others) else None
    return size is not None and _can_fit_on(size, np.array(points))


def _are_close_together(points: Sequence[Point]) -> bool:
    return all(math.dist(first, second) <= _SAME_ANCHOR_DISTANCE_M for first, second in combinations(points, 2))


def _can_fit_on(size: Concrete, points: Floats) -> bool:
    east, north, _ = points.mean(axis=0)
    azimuth = math.degrees(math.atan2(east, north)) if size.azimuth_deg is None else size.azimuth_deg
    spread = [*np.ptp(points[:, :2] @ build_plan_axes(azimuth).T, axis=0).round(6), np.ptp(points[:, 2])]
    return bool(np.less(spread, (size.length_m, size.width_m, size.thickness_m)).all())
