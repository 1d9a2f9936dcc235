"""Adds uncommon shapes, bracing and mounts to some of the generated towers."""

_LIGHT_BRACE = {
    "shape": "L50x50x5",
    "connection": {"bolts": 1, "size": "M16", "grade": "6.8", "edge_mm": 30, "gauge_mm": 25},
}
_END_BOLTS = {"bolts": 2, "size": "M16", "grade": "6.8", "edge_mm": 30, "pitch_mm": 50}
_ON_SHORT_LEG = {"shape": "L90x60x6", "connection": _END_BOLTS | {"gauge_mm": 30, "bolted_leg": "short"}}
_BRACES = [
    {"shape": "U100x50x5x7.5", "connection": _END_BOLTS},
    {"shape": "SHS60x60x4", "connection": {"kind": "welded"}},
    {"shape": "L90x60x6", "connection": _END_BOLTS | {"gauge_mm": 30}},
    _ON_SHORT_LEG,
    {"shape": "STA50x50x5", "stitches": {"spacing_mm": 400}, "connection": _END_BOLTS | {"gauge_mm": 25}},
]
_PIPE = {"diameter_mm": 76, "length_m": 3, "thickness_mm": 4, "steel": "CT38", "clamp_spacing_m": 1.2}
_CLAMPS = [{"clamp_bolts": 4, "clamp_size": "M12", "clamp_grade": "4.6"}, {"clamp_resistance_kn": 15}]


def mutate_members(tower, rng):
    if rng.random() > 0.3:
        return
    structure = tower["structure"]
    for section in structure["sections"]:
        if "diagonal" in section and not section.get("staggered") and not section["diagonal"].get("tension_only"):
            if structure["type"] == "guyed":
                section["diagonal"] = {"shape": "FB40x12", "connection": "welded"}
            else:
                _mutate_bracing(section, structure["legs"], rng)
    for item in tower["equipment"][:3]:
        item["mount_pipe"] = _PIPE | {"item_rise_m": rng.choice([0, 0.6])} | rng.choice(_CLAMPS)


def _mutate_bracing(section, legs, rng):
    if rng.random() < 0.4:
        section["diagonal"] = rng.choice(_BRACES)
    if section["bracing"] == "x" and rng.random() < 0.4:
        section["crossing_horizontal"] = _ON_SHORT_LEG
    if "redundants" in section:
        section["redundants"] = section["redundants"] | {"strut_shapes": ["L63x63x6"], "brace_shapes": ["L60x60x5"]}
    if "horizontal" in section and rng.random() < 0.5:
        layouts = [{"layout": "diamond"}, {"subdivided": True}, *([{"layout": "cross"}] if legs == 4 else [])]
        section["plan_bracing"] = _LIGHT_BRACE | rng.choice(layouts) | {"top_only": rng.random() < 0.5}
