"""Which of the pack's ranged parameters bounds each material property that a visit cannot establish."""

from checker.engine.tables import FactRange

WELD_METAL_RANGE = FactRange("usual_weld_metal", "weld_size_mm")
_STEEL_YIELD = FactRange("unknown_steel_yield", distrusted_by="steel_uncertified", is_inherited=True)
_STEEL_TENSILE = _STEEL_YIELD._replace(parameter="unknown_steel_tensile")


def build_yield_range(requires: str = "", tensile: str = "", is_inherited: bool = True) -> FactRange:
    """Return the range of a steel's Fy. `requires` is a size of its part, and `tensile` the fact of its Fu."""
    return _STEEL_YIELD._replace(requires=requires, unless_known=tensile, is_inherited=is_inherited)


def build_tensile_range(requires: str = "", is_inherited: bool = True) -> FactRange:
    """Return the range of a steel's Fu. `requires` is a size of its part."""
    return _STEEL_TENSILE._replace(requires=requires, is_inherited=is_inherited)


def build_fitting_range(requires: str) -> FactRange:
    """Return the range of a shackle's or a turnbuckle's Fu. `requires` is a size of that fitting."""
    return FactRange("unknown_fitting_tensile", requires, distrusted_by="guy_parts_uncertified")
