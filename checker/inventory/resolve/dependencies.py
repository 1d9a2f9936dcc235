"""The inherited keys that become stale when a site overrides another key of its standard design."""

import re
from collections.abc import Set

SIZE_KEYS = ("kind", "length_m", "width_m", "depth_m", "diameter_m", "dish", "epa_front_m2", "epa_side_m2")
POSITION_KEYS = ("height_m", "azimuth_deg", "offset_m")
# A change to one of these also invalidates the ratings in nested records, such as a leg's splice.
CASCADING_KEYS = frozenset({"steel", "shape", "thickness_mm", "diameter_bottom_mm", "diameter_top_mm", "concrete"})

_LINE_KEYS = ("count", "diameter_mm", "width_mm")
# Each key, with the keys of the same record from which it was derived or which state the same property.
_SOURCE_KEYS = {
    "anchors": ("anchor_radius_m",),
    "anchor_radius_m": ("anchors",),
    "anchor_height_m": ("anchors",),
    "grade": ("steel",),
    "steel": ("grade",),
    "hole_mm": ("size",),
    "area_mm2": ("shape", "diameter_mm"),
    "r_min_mm": ("shape",),
    "root_radius_mm": ("shape",),
    "full_strength_ends": ("shape", "steel"),
    "mass_kg_m": ("diameter_mm",),
    "breaking_strength_kn": ("diameter_mm", "area_mm2", "metallic"),
    "initial_tension_kn": ("diameter_mm",),
    "modulus_gpa": ("diameter_mm", "metallic"),
    "prestretched": ("diameter_mm",),
    "vibration_study": ("diameter_mm", "height_m", "anchors", "anchor_radius_m", "initial_tension_kn"),
    "fitting_efficiency_percent": ("fitting", "diameter_mm"),
    "hardware_strength_kn": ("turnbuckle", "shackle"),
    "bond_mpa": ("kind",),
    "bundle": _LINE_KEYS,
    "facing_deg": ("azimuth_deg",),
    "mounted_on": ("height_m",),
    "inside": (*SIZE_KEYS, "offset_m"),
    "ka": (*SIZE_KEYS, *POSITION_KEYS, *_LINE_KEYS, "inside", "mounted_on"),
    "shielding": (*SIZE_KEYS, *POSITION_KEYS, "facing_deg"),
    "sheltered_by": (*SIZE_KEYS, *POSITION_KEYS),
}
_TABLE_SOURCE_KEYS = {
    "linear": {"width_mm": ("diameter_mm",), "diameter_mm": ("width_mm",)},
    "equipment": dict.fromkeys(("dish", "epa_front_m2", "epa_side_m2", "platform", "framework", "carrier"), ("kind",)),
}
# Dropping one of these keys would invalidate the record or lower its load, so a stale one is kept and raises a doubt.
_REQUIRED_SOURCE_KEYS = {
    "fu_mpa": ("fy_mpa",),
    "body_area_mm2": ("size",),
    "end_bar_mm": ("size",),
    "epa_side_m2": ("epa_front_m2",),
    "bow_mm": ("pin_mm",),
    "mass_kg": ("kind", "length_m", "diameter_m", "diameter_mm"),
    "mass_kg_m": ("width_mm",),
}

_RATING = re.compile(r"(?:(\w+)_)?resistance_knm?")
_WELD_KEYS = ("weld_size_mm", "weld_length_mm", "weld_runs", "weld_metal_mpa")
_CONCRETE_KEYS = ("concrete", "concrete_mpa", "embedment")
# A rating depends on every key of its record except these, by the rating's prefix. New keys thus invalidate it.
_UNRELATED_KEYS = {
    "plate": ("grade", "threads_excluded", *_CONCRETE_KEYS),
    "weld": ("grade", "threads_excluded", "size", "bolts", "hole_mm", *_CONCRETE_KEYS),
    "pull": ("plate", *_WELD_KEYS),
    "shear": ("plate", *_WELD_KEYS),
    "clamp": ("mass_kg", "length_m", "item_rise_m", "clamp_spacing_m"),
}


def is_stale(key: str, changed_keys: Set[str], outer_changed_keys: Set[str], table: str) -> bool:
    """Return whether the inherited `key` of a record of `table` depends on a value that the site changed.

    `changed_keys` are those of the same record, and `outer_changed_keys` the `CASCADING_KEYS` of enclosing records.
    """
    if rating := _RATING.fullmatch(key):
        sources = (changed_keys | outer_changed_keys) - {"name", *_UNRELATED_KEYS.get(rating[1], ())}
        return any(not _RATING.fullmatch(source) for source in sources)
    return not changed_keys.isdisjoint(_TABLE_SOURCE_KEYS.get(table, {}).get(key) or _SOURCE_KEYS.get(key, ()))


def find_doubtful_source(key: str, changed_keys: Set[str]) -> str | None:
    """Return the one of `changed_keys` that puts the required, inherited `key` in doubt, if any."""
    return next((source for source in _REQUIRED_SOURCE_KEYS.get(key, ()) if source in changed_keys), None)
