"""Base and guy insulators (chapter 12)."""

from checker.tower.models.base import Name, Positive, Record


class Insulator(Record):
    """In each guy of a level; with no `guy`, under each foot of the shaft. Strengths are the maker's ultimate."""

    name: Name
    guy: Name | None = None
    fail_safe: bool = False
    tension_strength_kn: Positive | None = None
    compression_strength_kn: Positive | None = None
    shear_strength_kn: Positive | None = None
    moment_strength_knm: Positive | None = None
