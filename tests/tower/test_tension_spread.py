"""The spread of a level's readings is their distance from the nearest tensions in equilibrium."""

from pathlib import Path

import pytest

import checker
from checker.tower.measurements.tension_estimates import compute_spread_percent

_TOWER = checker.load(Path(__file__).parents[1] / "pipeline" / "verdicts" / "ordinary" / "R15.yaml")


@pytest.mark.parametrize(
    ("tensions_kn", "expected"),
    [
        ((6.2, 6.2, 6.2, 6.2), 0),
        ((7, 5, 7, 5), 0),
        ((6, 6, 3, 6), 100 * 3 / 9),  # one slack guy
        ((6, 12, 6, 6), 100 * 6 / 18),  # one tight guy
        ((9, 1.4, 9, 1.4), 100 * 6 / 12),  # a slack pair: 9 kN against 15 / 7 × 1.4 = 3 kN
        ((6, 6), 0),  # the unread guys can balance these
        ((6, 6, 3), 100 * 3 / 9),
        ((0, 0, 0, 0), 100),
    ],
)
def test_square_mast_with_unequal_anchor_radii(tensions_kn: tuple[float, ...], expected: float) -> None:
    anchors = [{"azimuth_deg": 90 * index, "radius_m": 7.4 if index % 2 else 4.6} for index in range(4)]
    source = _TOWER.guys[-1]
    level = type(source).model_validate(source.model_dump(exclude_unset=True) | {"anchors": anchors})
    structure = _TOWER.structure.model_copy(update={"legs": 4})
    readings_kn = dict(zip("ABCD", tensions_kn, strict=False))
    assert compute_spread_percent(readings_kn, level, structure) == pytest.approx(expected, abs=1e-6)
