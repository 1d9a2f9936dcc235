"""Facts of the whole tower. Every table has them too."""

from typing import Any

from checker.catalog.shapes import build_shape
from checker.engine.pack import Pack
from checker.engine.tables import Fact, Row, Subject, Table, Value, define_choice, define_facts, define_flag
from checker.facts.table_spec import TableSpec
from checker.loads.patterns import find_mean_pressure_zones
from checker.text import Text
from checker.tower.models.structure import LatticeSection, PoleSection
from checker.tower.models.tower import Tower
from checker.tower.normalization import normalize_name

TOWER_SUBJECT = Subject(Text("toàn tháp", "tower"))

FACTS: dict[str, Fact] = define_facts(
    define_choice("tower_type", ("self_supporting", "guyed", "monopole"), "The kind of structure."),
    Fact("tower_height_m", "h", "The sum of the sections' heights.",
         label=Text("Chiều cao tháp", "Height of the tower")),
    Fact("legs", "legs", "3 or 4; 0 where there is no lattice.", label=Text("Số thanh cánh", "Number of legs")),
    Fact("topography", "category", "Topographic category, 1 to 5."),
    define_flag("has_pole", "Some section is a pole or a pipe."),
    define_flag("has_polygon", "Some pole section is polygonal."),
    define_flag("has_round_members", "Some lattice member is a pipe or a rod."),
    Fact("thickest_rod_mm", "d", "Diameter of the thickest solid round member; 0 where there is none.",
         example_default=0.0),
    define_flag("has_angles", "Some lattice member is an angle."),
    define_flag("has_cross_bracing", "Some section is braced by an X."),
    define_flag("has_k_bracing",
                "Some section's diagonals meet on a horizontal or a knee: K, V, diamond or cranked K."),
    define_flag("has_cranked_bracing", "Some section is braced by a cranked K."),
    define_flag("has_tension_only", "Some diagonal takes tension only."),
    define_flag("has_truss_legs", "Some leg is a truss."),
    define_flag("has_slip_joints", "Some pole section has a slip joint."),
    define_flag("has_cantilever", "A pole or a spine stands on the lattice, or the tower on a flexible support."),
    define_flag("has_clips", "Some guy ends in clips, or its ends are not described."),
    define_flag("has_grips", "Some guy ends in formed grips, or its ends are not described."),
    define_flag("has_sockets", "Some guy ends in sockets."),
    define_flag("has_nonmetallic_guys", "Some guy is not of metal."),
    define_flag("has_insulators", "An insulator is listed."),
    define_flag("has_ground_water", "The depth of water is given at some foundation."),
    define_flag("has_attachments", "Some leg or cylinder has an attachment ratio."),
    define_flag("has_cylinders", "The tower carries a cylinder or a mount pipe."),
    define_flag("has_wind_patterns", "The wind patterns of 7.4 apply."),
    define_flag("has_welds", "Some joint is welded or flanged, or there is a pole."),
    define_flag("has_bolts", "Some joint is bolted or is not described, or a foundation has anchor bolts."),
    define_flag("has_dishes", "The tower carries a dish."),
    define_flag("has_equipment", "The tower carries any equipment."),
    define_flag("has_frames", "The tower carries a mounting frame."),
    define_flag("has_platforms", "The tower carries an item of kind platform."),
    define_flag("has_truss_platforms", "One of them is a frame or a truss."),
    define_flag("has_low_platforms", "One of them is a low platform."),
    define_flag("has_ring_platforms", "One of them is a ring."),
    define_flag("has_carriers", "The tower carries a typical carrier of Table B.1."),
    define_flag("has_mount_pipes", "Some item has a mount pipe."),
    define_flag("has_shielding", "Some item is shielded by something upwind."),
    define_flag("has_bundles", "Some lines run in a bundle."),
    define_flag("has_lines", "The tower carries linear items."),
    define_flag("has_ice", "The inventory gives an ice thickness."),
    define_flag("has_temperature_change", "The inventory gives a temperature change."),
    define_flag("has_struts", "Rigid struts prop the shaft."),
    define_flag("steel_uncertified", "The steel's certificates are lost.", "survey.answers[steel-certified]"),
    define_flag("guy_parts_uncertified", "The guys' certificates are lost.", "survey.answers[guy-parts-certified]"),
    define_flag("soil_uninvestigated", "The soil has had no investigation.", "survey.answers[soil-investigated]"),
    define_flag("on_building", "The base stands above the ground."),
)  # fmt: skip


def build_tower_facts(tower: Tower, pack: Pack) -> dict[str, Value]:
    structure, site = tower.structure, tower.site
    lattices = [section for section in structure.sections if isinstance(section, LatticeSection)]
    poles = [section for section in structure.sections if isinstance(section, PoleSection)]
    braces = [
        brace
        for s in lattices
        for brace in (s.diagonal, s.horizontal, s.crossing_horizontal, s.redundants, s.plan_bracing, s.hip_bracing)
        if brace
    ] + [*tower.struts]
    splices = [s.leg.splice if isinstance(s, LatticeSection) else s.splice for s in structure.sections[1:]]
    joints = {joint.kind if joint else "bolted" for joint in (*(brace.connection for brace in braces), *splices)}
    shapes = [
        build_shape(name) for member in (*braces, *(section.leg for section in lattices)) for name in member.shapes
    ]
    kinds, platforms = {item.kind for item in tower.equipment}, {item.platform for item in tower.equipment}
    bracings, fittings = {section.bracing for section in lattices}, {level.fitting for level in tower.guys}
    # An explicit `unknown` widens the ranges as "no" does. A blank answer does not.
    unconfirmed = {
        normalize_name(row.question)
        for row in tower.survey.answers
        if row.answer == "no" or "answer" in row.unknown_keys
    }
    facts: dict[str, Any] = {
        "tower_type": structure.type,
        "tower_height_m": structure.height_m,
        "legs": structure.legs if lattices else 0,
        "topography": site.topography.category,
        "has_pole": bool(poles),
        "has_polygon": any(section.sides for section in poles),
        "has_round_members": any(shape.is_round for shape in shapes),
        "thickest_rod_mm": max((shape.width for shape in shapes if shape.kind == "rod"), default=0),
        "has_angles": any(shape.is_of_angles for shape in shapes),
        "has_cross_bracing": "x" in bracings,
        "has_k_bracing": bool(bracings & {"k", "v", "diamond", "cranked_k"}),
        "has_cranked_bracing": "cranked_k" in bracings,
        "has_tension_only": any(section.diagonal and section.diagonal.tension_only for section in lattices),
        "has_truss_legs": any(section.leg.truss for section in lattices),
        "has_slip_joints": any(section.splice and section.splice.kind == "slip" for section in poles),
        "has_cantilever": structure.cantilever_foot_m < structure.height_m or site.flexible_support,
        "has_clips": bool(fittings & {"clips", None}),
        "has_grips": bool(fittings & {"grips", None}),
        "has_sockets": "sockets" in fittings,
        "has_nonmetallic_guys": any(not level.metallic for level in tower.guys),
        "has_insulators": bool(tower.insulators),
        "has_ground_water": any(row.soil and row.soil.water_depth_m is not None for row in tower.foundations),
        "has_attachments": any(s.leg.attachment_ratio for s in lattices)
        or any(i.attachment_ratio for i in tower.equipment),
        "has_cylinders": any(item.kind == "cylinder" or item.mount_pipe for item in tower.equipment),
        "has_wind_patterns": bool(find_mean_pressure_zones(tower, pack)),
        "has_welds": bool(poles or joints & {"welded", "flange"}),
        "has_bolts": bool(joints & {"bolted", "flange", "lap"}) or any(row.anchor_bolts for row in tower.foundations),
        "has_dishes": "dish" in kinds,
        "has_equipment": bool(kinds),
        "has_frames": "frame" in kinds,
        "has_platforms": "platform" in kinds,
        **{f"has_{kind}_platforms": kind in platforms for kind in ("truss", "low", "ring")},
        "has_carriers": "carrier" in kinds,
        "has_mount_pipes": any(item.mount_pipe for item in tower.equipment),
        "has_shielding": any(item.shielding for item in tower.equipment),
        "has_bundles": any(line.bundle for line in tower.linear),
        "has_lines": bool(tower.linear),
        "has_ice": site.ice_thickness_mm > 0,
        "has_temperature_change": bool(site.temperature_change_c),
        "has_struts": bool(tower.struts),
        "steel_uncertified": normalize_name("steel-certified") in unconfirmed,
        "guy_parts_uncertified": normalize_name("guy-parts-certified") in unconfirmed,
        "soil_uninvestigated": normalize_name("soil-investigated") in unconfirmed,
        "on_building": site.base_height_m > 0,
    }
    return {name: FACTS[name].encode(value) for name, value in facts.items()}


TABLES = [
    TableSpec(
        "tower",
        "The whole tower. Every other table has these facts too.",
        FACTS,
        lambda facts, rule: Table.from_rows({}, [Row(TOWER_SUBJECT, {})]),
    )
]
