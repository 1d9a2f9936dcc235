"""The `line` table: each row of feeders or ladders, and whether it fits at its stated position."""

import math
from typing import Any

from checker.analysis.run import Analysis
from checker.engine.tables import Fact, Row, Subject, Table, define_facts, define_flag
from checker.facts.equipment.items import CONTRADICTS_TYPE
from checker.facts.equipment.shaft_outline import Outline
from checker.facts.table_spec import TableSpec
from checker.loads.lines import get_line_breadth
from checker.text import Text
from checker.tower.models.equipment import LinearItem
from checker.tower.models.tower import Tower

_SAMPLE_OFFSET_M = 0.001  # to one side of a joint, or of a run's end

FACTS = define_facts(
    CONTRADICTS_TYPE,
    Fact("line_count", "n", "Lines in the row.", example_default=1.0),
    Fact("line_diameter_mm", "d", "Of one round line.",
         label=Text("Đường kính một tuyến tròn", "Diameter of one round line")),
    Fact("line_width_mm", "b", "Of one flat item.", label=Text("Bề rộng một tuyến dẹt", "Width of one flat line")),
    Fact("line_mass_kg_m", "m", "Of one.", label=Text("Khối lượng một mét tuyến", "Mass per metre of one line")),
    Fact("bundle_width_mm", "Wb", "Of the bundle's outline."),
    Fact("bundle_depth_mm", "Db", "Its depth; unknown for a round bundle."),
    Fact("given_ka", "Ka", "The inventory's own."),
    define_flag("marked_inside", "It is marked as within the pole, or the lattice or its face zone."),
    Fact("lattice_solidity", "ε", "The least of the lattice that it runs along; unknown if there is none."),
    Fact("beyond_face_m", "e", "How far it stands outside the shaft, where that is widest."),
    Fact("shaft_width_m", "B", "Of the lattice's face where it is widest, or the pole's bore where it is narrowest."),
    Fact("shaft_fill_percent", "ΣA/A", "Of the shaft, taken by all the round lines inside it, at the fullest height."),
)  # fmt: skip


def build_line_table(analysis: Analysis) -> Table:
    tower, wind = analysis.tower, analysis.loads.wind
    lattice = slice(wind.strips.lattice_count)
    lows, highs, solidities = wind.strips.low[lattice], wind.strips.high[lattice], wind.shaft.solidity[lattice]
    rows = []
    for line in tower.linear:
        facts = {
            "contradicts_type": line.contradicted_type is not None,
            "line_count": line.count,
            "line_diameter_mm": line.diameter_mm,
            "line_width_mm": line.width_mm,
            "line_mass_kg_m": line.mass_kg_m,
            "bundle_width_mm": line.bundle and line.bundle.width_mm,
            "bundle_depth_mm": line.bundle and line.bundle.depth_mm,
            "given_ka": line.ka,
            "marked_inside": line.inside,
            "lattice_solidity": min(solidities[(lows < line.to_m) & (highs > line.from_m)], default=None),
        }
        clearance_facts = (
            _build_clearance_facts(line, tower, on_lattice=bool(len(lows))) if line.inside or line.ka else {}
        )
        rows.append(Row(Subject(Text.same(line.name), f"linear[{line.name}]"), facts | clearance_facts))
    return Table.from_rows(FACTS, rows)


def _build_clearance_facts(line: LinearItem, tower: Tower, on_lattice: bool) -> dict[str, Any]:
    """Return how `line` fits in the shaft. It runs outside a pole on a lattice, so only that lattice is checked."""
    inside = [other for other in tower.linear if other.inside]
    breakpoints = {*tower.structure.boundaries_m, *(z for item in (line, *inside) for z in (item.from_m, item.to_m))}
    heights = (height + side for height in breakpoints for side in (-_SAMPLE_OFFSET_M, _SAMPLE_OFFSET_M))
    outlines = {z: Outline.from_height(tower.structure, z) for z in heights if line.from_m < z < line.to_m}
    outlines = {z: outline for z, outline in outlines.items() if bool(outline.legs) == on_lattice}
    if not outlines:
        return {}
    widths = [outline.width for outline in outlines.values()]
    return {
        "beyond_face_m": min(
            outline.measure_beyond_face(line.offset_m, line.azimuth_deg) for outline in outlines.values()
        ),
        "shaft_width_m": max(widths) if on_lattice else min(widths),
        "shaft_fill_percent": max(
            100 * _sum_line_areas_m2(inside, z) / outline.area for z, outline in outlines.items()
        ),
    }


def _sum_line_areas_m2(lines: list[LinearItem], height_m: float) -> float:
    passing = (line for line in lines if line.diameter_mm and line.from_m < height_m < line.to_m)
    return sum(line.count * math.pi * get_line_breadth(line) ** 2 / 4 for line in passing)


TABLES = [TableSpec("line", "Each row of linear items.", FACTS, lambda facts, rule: build_line_table(facts.analysis))]
