"""The `strand` table: each guy level as the inventory describes it."""

from itertools import pairwise

from checker.engine.tables import Fact, Row, Table, define_choice, define_facts, define_flag
from checker.facts.equipment.items import CONTRADICTS_TYPE
from checker.facts.structure.guys import build_level_subject
from checker.facts.table_spec import TableSpec
from checker.text import Text
from checker.tower.fields import get_fields
from checker.tower.models.guys import GuyLevel
from checker.tower.models.tower import Tower

_INPUT_FACTS = define_facts(
    Fact("diameter_mm", "d", "Of the cable."),
    Fact("area_mm2", "A", "Of its metal or fibre."),
    Fact("mass_kg_m", "m", "Of the cable.", label=Text("Khối lượng một mét dây", "Mass per metre of the cable")),
    Fact("breaking_strength_kn", "Tb", "The maker's, of the cable.", "{path}.breaking_strength_kn"),
    Fact("modulus_gpa", "E", "The inventory's own.", "{path}.modulus_gpa"),
    Fact("metallic", "metallic", "The cable is of metal.", kind="flag", example_default=1.0),
    Fact("wind_diameter_mm", "dw", "With insulators or markers, where it is given.",
         label=Text("Đường kính đón gió của dây", "Diameter of the guy in the wind")),
    define_choice("fitting", get_fields(GuyLevel)["fitting"].choices, "The end fitting.", "{path}.fitting"),
    Fact("fitting_efficiency_percent", "η", "The maker's.", "{path}.fitting_efficiency_percent"),
    Fact("hardware_strength_kn", "Th", "Of the weakest shackle or turnbuckle.", "{path}.hardware_strength_kn"),
    define_flag("vibration_study", "Vibration at this initial tension has been studied."),
)  # fmt: skip

FACTS = _INPUT_FACTS | define_facts(
    CONTRADICTS_TYPE,
    Fact("widest_anchor_gap_deg", "Δα", "Between neighbouring anchors, where they are listed."),
)


def build_strand_table(tower: Tower) -> Table:
    rows = []
    for level in tower.guys:
        azimuths = sorted(anchor.azimuth_deg for anchor in level.anchors)
        gaps = (b - a for a, b in pairwise([*azimuths, *(first + 360 for first in azimuths[:1])]))
        facts = {name: getattr(level, name) for name in _INPUT_FACTS} | {
            "contradicts_type": level.contradicted_type is not None,
            "widest_anchor_gap_deg": max(gaps, default=None),
        }
        rows.append(Row(build_level_subject(level), facts))
    return Table.from_rows(FACTS, rows)


TABLES = [
    TableSpec(
        "strand", "Each guy level, as described.", FACTS, lambda facts, rule: build_strand_table(facts.analysis.tower)
    )
]
