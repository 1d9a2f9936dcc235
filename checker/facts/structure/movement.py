"""The `level` and `dish` tables: movement in the service wind, and lean with no wind."""

import numpy as np

from checker.analysis.run import Analysis
from checker.engine.tables import Fact, Row, Subject, Table, define_facts, define_flag
from checker.facts.table_spec import TableSpec
from checker.facts.tower import TOWER_SUBJECT
from checker.model.parts import HEIGHT_LOCATION
from checker.text import Text
from checker.tower.measurements.readings import is_plumb_surveyed

_ROTATION_FACTS = (
    Fact("sway_deg", "θ", "Rotation about a level axis in the service wind, by load case.",
         label=Text("Góc lệch dưới tải trọng sử dụng", "Sway in service")),
    Fact("twist_deg", "φ", "Rotation about the upright axis in the service wind, by load case.",
         label=Text("Góc xoắn dưới tải trọng sử dụng", "Twist in service")),
)  # fmt: skip

LEVEL_FACTS = define_facts(
    Fact("level_m", "z", "Height above the base.", label=Text("Cao độ tính từ chân tháp", "Height above the base")),
    Fact("displacement_mm", "Δ", "Sideways movement in the service wind, by load case.",
         label=Text("Chuyển vị ngang dưới tải trọng sử dụng", "Sideways movement in service")),
    *_ROTATION_FACTS,
    Fact("cantilever_height_m", "hc", "Height of the pole or spine on the lattice that it is part of; else 0.",
         example_default=0.0, label=Text("Chiều cao ống trên đỉnh", "Height of the top pole")),
    Fact("cantilever_displacement_mm", "Δc", "Movement against its foot, by load case.",
         label=Text("Chuyển vị của ống so với chân ống", "Movement of the top pole against its foot")),
    define_flag("plumb_surveyed", "The lean was measured up to the highest guys."),
    define_flag("tensions_assumed", "Some guy level has no design tension."),
    Fact("standing_lean_mm", "Δ0", "Computed lean under dead load and the guys' tensions.",
         label=Text("Độ lệch tính toán khi không có gió", "Computed lean with no wind")),
)  # fmt: skip

DISH_FACTS = define_facts(
    *_ROTATION_FACTS,
    Fact("diameter_m", "D", "Of the dish.", label=Text("Đường kính chảo", "Diameter of the dish")),
    Fact("frequency_ghz", "f", "Of the link.", "{path}.frequency_ghz",
         label=Text("Tần số của tuyến viba", "Frequency of the link")),
    Fact("signal_loss_db", "dB", "The loss that the link tolerates: 3 or 10.", example_default=10.0,
         label=Text("Suy hao cho phép", "Signal loss allowed")),
    Fact("greatest_turn_deg", "θmax", "The greatest sway or twist, in any case.",
         label=Text("Góc xoay hoặc xoắn lớn nhất", "Greatest sway or twist")),
    define_flag("signal_loss_given", "The inventory says which loss the link tolerates."),
)  # fmt: skip


def build_level_table(analysis: Analysis) -> Table:
    movement, stations = analysis.movement, analysis.model.stations
    heights = stations.heights
    foot = min(int(np.searchsorted(heights, analysis.loads.climate.cantilever_foot - 1e-6)), len(heights) - 1)
    lean = np.full((len(heights), 1), np.nan)
    if analysis.dead_load:
        lean = np.linalg.norm(stations.fit_rigid_motion(analysis.dead_load.result.displacement)[:, :2], axis=1)
    columns = {
        "level_m": heights[:, None],
        "displacement_mm": 1000 * movement.displacement,
        "sway_deg": movement.sway,
        "twist_deg": movement.twist,
        "cantilever_height_m": np.where(heights > heights[foot], heights[-1] - heights[foot], 0.0)[:, None],
        "cantilever_displacement_mm": 1000 * np.linalg.norm(movement.translation - movement.translation[foot], axis=1),
        "plumb_surveyed": float(is_plumb_surveyed(analysis.tower)),
        "tensions_assumed": float(not all(level.has_design_tension for level in analysis.tower.guys)),
        "standing_lean_mm": 1000 * lean,
    }

    def format_location(row: int) -> Text:
        return HEIGHT_LOCATION.format(z=round(float(heights[row]), 2))

    return Table(columns, [TOWER_SUBJECT], np.zeros(len(heights), np.intp), format_location, analysis.service.labels)


def build_dish_table(analysis: Analysis) -> Table:
    movement = analysis.movement
    rows = []
    for item in analysis.tower.equipment:
        if item.kind == "dish":
            sway, twist = (movement.interpolate_at(item.height_m, angle) for angle in (movement.sway, movement.twist))
            facts = {
                "sway_deg": sway,
                "twist_deg": twist,
                "diameter_m": item.diameter_m,
                "frequency_ghz": item.frequency_ghz,
                "signal_loss_db": item.signal_loss_db,
                "greatest_turn_deg": max(float(sway.max()), float(twist.max())),
                "signal_loss_given": "signal_loss_db" in item.model_fields_set,
            }
            rows.append(Row(Subject(Text.same(item.name), f"equipment[{item.name}]", role="dish"), facts))
    return Table.from_rows(DISH_FACTS, rows, analysis.service.labels)


TABLES = [
    TableSpec(
        "level",
        "Each level of the shaft.",
        LEVEL_FACTS,
        lambda facts, rule: build_level_table(facts.analysis),
        by_case=True,
    ),
    TableSpec("dish", "Each dish.", DISH_FACTS, lambda facts, rule: build_dish_table(facts.analysis), by_case=True),
]
