"""The `guy` table: every cable, with its fittings and its link plate."""

from typing import get_args

import numpy as np

from checker.analysis.assumed_tensions import compute_reference_readings_kn
from checker.analysis.dead_load import compute_tension_tolerances
from checker.analysis.run import Analysis
from checker.engine.tables import Fact, FactRange, Row, Subject, Table, define_choice, define_facts, define_flag
from checker.facts.connections import guy_fittings
from checker.facts.table_spec import TableSpec
from checker.model.guys import resolve_anchors
from checker.text import Text
from checker.tower.measurements.readings import compute_tensions_kn, is_calm
from checker.tower.measurements.tension_estimates import compute_spread_percent, select_level_readings
from checker.tower.models.defects import GuyPart
from checker.tower.models.guys import GuyLevel
from checker.tower.models.tower import Tower

_STRAND_RANGE = FactRange(
    "unknown_strand_tensile",
    "steel_area_mm2",
    distrusted_by="guy_parts_uncertified",
    is_force=True,
    share="strand_left",
)

_UNREAD_FACTS = {"tension_correction_kn": 0.0, "read_in_calm": True}  # so that only the reading is reported missing

FACTS = (
    guy_fittings.FACTS
    | guy_fittings.define_pin_plate_facts("{path}.link_plate")
    | define_facts(
        define_flag("has_lug", "A lug is described, which stands for a link plate that is not."),
        Fact("tension_kn", "Tu", "Factored tension at the tighter end, by load case."),
        Fact("initial_tension_kn", "T0", "Design tension at the anchor, under dead load.",
             label=Text("Lực căng ban đầu thiết kế", "Design initial tension")),
        Fact("measured_tension_kn", "Tm", "At the anchor; only for a level with no design tension.",
             "survey.guy_tensions", label=Text("Lực căng đo được tại neo", "Measured tension at the anchor")),
        Fact("tension_correction_kn", "ΔTt", "What brings that reading to the reference temperature.",
             "survey.temperature_c", example_default=0.0,
             label=Text("Hiệu chỉnh số đo về nhiệt độ chuẩn", "Correction to the reference temperature")),
        Fact("read_in_calm", "read_in_calm", "The wind allowed that reading (17.3.6); unknown if not.",
             "survey.wind_speed_m_s", kind="flag", example_default=1.0),
        Fact("tension_spread_percent", "δT", "The least tolerance within which the level's readings balance.",
             "survey.guy_tensions", label=Text("Độ chênh lực căng trong tầng dây", "Spread of the level's tensions")),
        define_flag("rebalanced",
                    "To keep the mast plumb, the analysis changed this tension by more than its tolerance."),
        Fact("standing_tension_kn", "T", "What the analysis reached with the mast standing.",
             label=Text("Lực căng đạt được khi cột đứng", "Tension reached with the mast standing")),
        Fact("breaking_strength_kn", "Tb", "The cable's, less its loss of area.", "{path}.breaking_strength_kn",
             label=Text("Lực kéo đứt của dây", "Breaking strength of the cable"), range=_STRAND_RANGE),
        Fact("steel_area_mm2", "A", "The cable's nominal area, if it is of metal."),
        Fact("strand_left", "kA", "The share of its strength that corrosion has left.", example_default=1.0),
        Fact("diameter_mm", "d", "Of the cable.", label=Text("Đường kính", "Diameter")),
        Fact("metallic", "metallic", "The cable is of metal.", kind="flag", example_default=1.0),
        define_flag("vibration_study", "Vibration at this initial tension has been studied."),
        define_choice("fitting", ("clips", "grips", "sockets", "other"), "The end fitting.", "{path}.fitting"),
        Fact("fitting_efficiency_percent", "η", "The maker's.", "{path}.fitting_efficiency_percent",
             label=Text("Hiệu suất của phụ kiện đầu dây", "Efficiency of the end fitting")),
        Fact("hardware_strength_kn", "Th", "Of the weakest shackle or turnbuckle.", "{path}.hardware_strength_kn",
             label=Text("Lực phá hoại của phụ kiện yếu nhất", "Strength of the weakest fitting")),
    )
)  # fmt: skip


def build_level_subject(level: GuyLevel) -> Subject:
    name = Text("tầng dây co {name}", "guy {name}").format(name=level.name)
    return Subject(name, f"guys[{level.name}]", level.name, "guy")


def format_guy_location(name: str) -> Text:
    return Text("dây {name}", "anchor {name}").format(name=name)


def build_guy_table(analysis: Analysis) -> Table:
    tower, guys = analysis.tower, analysis.model.guys
    dead_load = analysis.dead_load.anchor_tensions if analysis.dead_load else np.full(len(guys), np.nan)
    anchors = [resolve_anchors(level, tower.structure) for level in tower.guys]
    tolerances = compute_tension_tolerances(analysis.model, analysis.loads.pack)
    reading_facts = [{} if level.has_design_tension else _build_reading_facts(level, tower) for level in tower.guys]
    rows = []
    for index, guy in enumerate(guys):
        level = tower.guys[guy.level]
        # Measured tensions never balance exactly. The part that the model did not reach is added to the guy's tension.
        residual_tension = max(guy.initial_tension - dead_load[index], 0.0) if tower.analysis.surveyed_tensions else 0.0
        remaining = compute_remaining_areas(tower, level.name, guy.name)
        strand_left = min(remaining["strand"], remaining["end_fitting"])
        facts = {
            "tension_kn": (analysis.strength.guy_tension[index] + residual_tension) / 1000,
            "initial_tension_kn": anchors[guy.level][guy.anchor_name].initial_tension_kn or level.initial_tension_kn,
            "rebalanced": level.has_design_tension
            and not tower.analysis.surveyed_tensions
            and abs(dead_load[index] / guy.initial_tension - 1) > tolerances[index],
            "standing_tension_kn": dead_load[index] / 1000,
            "breaking_strength_kn": (level.breaking_strength_kn or np.nan) * strand_left,
            "steel_area_mm2": level.area_mm2 if level.metallic else None,
            "strand_left": strand_left,
            "diameter_mm": level.diameter_mm,
            "metallic": level.metallic,
            "vibration_study": level.vibration_study,
            "fitting": level.fitting,
            "fitting_efficiency_percent": level.fitting_efficiency_percent,
            "hardware_strength_kn": (level.hardware_strength_kn or np.nan) * remaining["hardware"],
        }
        facts |= guy_fittings.build_hardware_facts(level, remaining["hardware"]) | {"has_lug": level.lug is not None}
        facts |= reading_facts[guy.level].get(guy.name, _UNREAD_FACTS)
        if level.link_plate:
            facts |= guy_fittings.build_pin_plate_facts(
                level.link_plate, tower.structure.steel, remaining["link_plate"]
            )
        rows.append(Row(build_level_subject(level), facts, format_guy_location(guy.name)))
    return Table.from_rows(FACTS, rows, analysis.strength.labels)


def _build_reading_facts(level: GuyLevel, tower: Tower) -> dict[str, dict[str, float | None]]:
    """Return the facts of each guy of `level` that was read, by guy name."""
    readings = select_level_readings(level, compute_tensions_kn(tower))
    corrected = compute_reference_readings_kn(level, tower)
    spread_percent = compute_spread_percent(readings, level, tower.structure) if readings else None
    # Readings in wind have no correction either, but only an unrecorded temperature is reported as missing.
    correction = np.nan if tower.survey.temperature_c is None else 0.0
    return {
        guy: {
            "measured_tension_kn": tension,
            "tension_correction_kn": corrected[guy] - tension if corrected else correction,
            "read_in_calm": is_calm(tower.survey) or None,
            "tension_spread_percent": spread_percent,
        }
        for guy, tension in readings.items()
    }


def compute_remaining_areas(tower: Tower, level: str, guy: str) -> dict[str, float]:
    """Return the remaining share of each part's area in `guy` of `level`, after the greatest surveyed loss."""
    remaining: dict[str, float] = dict.fromkeys(get_args(GuyPart), 1.0)
    for defect in tower.survey.guy_defects:
        if defect.matches_guy(level, guy):
            remaining[defect.part] = min(remaining[defect.part], 1 - defect.area_loss_percent / 100)
    return remaining


TABLES = [TableSpec("guy", "Each guy.", FACTS, lambda facts, rule: build_guy_table(facts.analysis), by_case=True)]
