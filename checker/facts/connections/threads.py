"""Threaded bars that are not joints' bolts: step bolts, anchor bolts and anchor rods."""

from checker.catalog import bolts
from checker.model.groups import resolve_strengths
from checker.tower.models.base import Steel


def find_coarse_pitch_mm(diameter_mm: float) -> float:
    """Return the pitch of the smallest catalogue size of at least `diameter_mm`, else that of the largest size."""
    sizes = sorted(bolts.list_bolt_sizes(), key=bolts.get_diameter_mm)
    return bolts.get_thread_pitch_mm(
        next((size for size in sizes if bolts.get_diameter_mm(size) >= diameter_mm), sizes[-1])
    )


def get_bar_strengths_mpa(diameter_mm: float, grade: str | None, steel: Steel | None) -> tuple[float, float]:
    """Return Fy and Fu of `grade`, else of `steel`. A metric class's second number is 10 Fy/Fu; other grades have no
    Fy.
    """
    if grade is None:
        return resolve_strengths(diameter_mm, steel)
    fu, tenths = bolts.get_tensile_strength_mpa(grade), grade.partition(".")[2]
    return fu * float(tenths or "nan") / 10, fu
