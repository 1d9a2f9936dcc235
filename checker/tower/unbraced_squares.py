"""The sections that can be modelled in two ways: pin-jointed, or as a rigid frame."""

from checker.tower.models.structure import LatticeSection
from checker.tower.models.tower import Tower


def find_unbraced_squares(tower: Tower) -> set[int]:
    """Return the indices of welded square sections without plan bracing, which a guy or a strut can distort."""
    if tower.structure.legs != 4 or not (tower.guys or tower.struts):
        return set()
    sections = enumerate(tower.structure.sections)
    return {index for index, s in sections if isinstance(s, LatticeSection) and s.is_welded_without_plan_bracing}
