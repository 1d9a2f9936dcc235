"""The `ground` table: the earth electrodes and the soil's corrosivity."""

from checker.engine.tables import Fact, Table, define_choice, define_facts, define_flag
from checker.facts.survey.alignment import build_scalar_table
from checker.facts.table_spec import TableSpec
from checker.text import Text
from checker.tower.fields import get_fields
from checker.tower.models.grounding import Grounding
from checker.tower.models.tower import Tower

_MATERIALS = get_fields(Grounding)["electrode_material"].choices

FACTS = define_facts(
    define_choice("electrode_material", _MATERIALS, "What the electrodes are made of.", "grounding.electrode_material"),
    Fact("electrode_diameter_mm", "d", "Their least diameter.", "grounding.electrode_diameter_mm",
         label=Text("Đường kính cọc nối đất", "Diameter of an electrode")),
    Fact("electrode_length_m", "L", "Their least length.", "grounding.electrode_length_m",
         label=Text("Chiều dài cọc nối đất", "Length of an electrode")),
    Fact("electrode_depth_m", "z", "The least depth that they reach.", "grounding.electrode_depth_m",
         label=Text("Độ sâu cọc nối đất", "Depth of an electrode")),
    Fact("lead_area_mm2", "A", "Of the leads to them.", "grounding.lead_area_mm2",
         label=Text("Tiết diện dây nối đất", "Area of a ground lead")),
    Fact("soil_resistivity_ohm_m", "ρ", "As measured.", "site.soil_resistivity_ohm_m",
         label=Text("Điện trở suất của đất", "Soil resistivity")),
    Fact("soil_ph", "pH", "As measured.", "site.soil_ph", label=Text("Độ pH của đất", "Soil pH")),
    define_flag("extra_anchor_protection", "Guy anchors have more than their zinc.",
                "materials.extra_anchor_protection"),
    define_flag("anchored_to_roof", "Every guy anchor that is described is on a roof, and some is."),
)  # fmt: skip


def build_ground_table(tower: Tower) -> Table:
    facts = dict(tower.grounding) | {
        "soil_resistivity_ohm_m": tower.site.soil_resistivity_ohm_m,
        "soil_ph": tower.site.soil_ph,
        "extra_anchor_protection": tower.materials.extra_anchor_protection,
        "anchored_to_roof": {row.kind for row in tower.foundations if row.under == "anchors"} == {"roof"},
    }
    return build_scalar_table(FACTS, facts)


TABLES = [
    TableSpec(
        "ground",
        "The earth electrodes and the soil.",
        FACTS,
        lambda facts, rule: build_ground_table(facts.analysis.tower),
    )
]
