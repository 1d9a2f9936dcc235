"""The `steel_test` table: each certificate or test report, and a blank row for a required one that is absent."""

import math

from checker.engine.tables import Fact, Row, Subject, Table, define_facts, define_flag
from checker.facts.structure.steels import iter_steels
from checker.facts.table_spec import TableSpec
from checker.model.build import Model
from checker.model.groups import resolve_strengths
from checker.text import Text
from checker.tower.models.materials import SteelTest
from checker.tower.models.structure import PoleSection

# A report may give the measured thickness instead of the nominal one.
_THICKNESS_TOLERANCE_MM = 0.5


def _define_test_fact(name: str, symbol: str, description: str, label: Text | None = None) -> Fact:
    return Fact(name, symbol, description, f"{{path}}.{name}", label=label)


_INPUT_FACTS = define_facts(
    define_flag("polygonal_pole", "It is the steel of a polygonal pole or its flanges."),
    _define_test_fact("thickness_mm", "t", "Thickness or diameter."),
    _define_test_fact("fy_mpa", "Fy", "Specified yield strength."),
    _define_test_fact("elongation_percent", "δ", "At fracture.", label=Text("Độ giãn dài khi đứt",
                      "Elongation at fracture")),
    _define_test_fact("charpy_j", "CVN", "Charpy V-notch energy.", label=Text("Độ dai va đập Charpy",
                      "Charpy V-notch energy")),
    _define_test_fact("charpy_temperature_c", "tCVN", "At which it was found.",
            label=Text("Nhiệt độ thử va đập", "Temperature of the Charpy test")),
    define_flag("low_fracture_risk", "Drilled and unwelded, or under 100 MPa in tension."),
    _define_test_fact("carbon_equivalent_percent", "CE", "As certified by (107).",
            label=Text("Đương lượng các bon", "Carbon equivalent")),
    _define_test_fact("carbon_percent", "C", "Its carbon.", label=Text("Hàm lượng các bon", "Carbon")),
    _define_test_fact("manganese_percent", "Mn", "Its manganese.", label=Text("Hàm lượng mangan", "Manganese")),
    _define_test_fact("silicon_percent", "Si", "Its silicon.", label=Text("Hàm lượng silic", "Silicon")),
    _define_test_fact("chromium_percent", "Cr", "Its chromium.", label=Text("Hàm lượng crom", "Chromium")),
    _define_test_fact("molybdenum_percent", "Mo", "Its molybdenum.", label=Text("Hàm lượng molipđen", "Molybdenum")),
    _define_test_fact("vanadium_percent", "V", "Its vanadium.", label=Text("Hàm lượng vanadi", "Vanadium")),
    _define_test_fact("nickel_percent", "Ni", "Its nickel.", label=Text("Hàm lượng niken", "Nickel")),
    _define_test_fact("copper_percent", "Cu", "Its copper.", label=Text("Hàm lượng đồng", "Copper")),
)  # fmt: skip

FACTS = _INPUT_FACTS | define_facts(
    define_flag("tested", "There is a report; unknown for one that is wanted.", "{path}"),
    define_flag("prequalified", "All the steel is to Table 23; taken as no when tests are listed.",
                "materials.prequalified"),
    Fact("lowest_mean_temperature_c", "tmin", "At the site.", "materials.lowest_mean_temperature_c",
         label=Text("Nhiệt độ trung bình thấp nhất", "Lowest mean temperature")),
    define_flag("of_members", "Some member is as thick as the steel that was tested."),
    Fact("least_design_fy_mpa", "Fy,d", "Least yield strength given to those members; with none, to any steel."),
    Fact("most_design_fy_mpa", "Fy,d", "The greatest that is given to those members."),
    Fact("best_tested_fy_mpa", "Fymax", "The greatest yield strength among the tests of this thickness.",
         label=Text("Giới hạn chảy thí nghiệm lớn nhất", "Greatest tested yield strength")),
)  # fmt: skip


def build_steel_test_table(model: Model) -> Table:
    tower = model.tower
    materials, tests = tower.materials, tower.materials.tests
    site = {
        "prequalified": bool(materials.prequalified) if tests else materials.prequalified,
        "lowest_mean_temperature_c": materials.lowest_mean_temperature_c,
    }
    rows = []
    for test in tests:
        measured = {name: getattr(test, name) for name in _INPUT_FACTS} | _build_yield_facts(model, test)
        subject = Subject(Text.same(test.name), f"materials.tests[{test.name}]")
        rows.append(Row(subject, site | {"tested": True} | measured))
    polygonal = any(isinstance(section, PoleSection) and section.sides for section in tower.structure.sections)
    if not tests or (polygonal and not any(test.polygonal_pole for test in tests)):
        name = Text("thép trụ đa giác", "polygonal pole's steel") if polygonal else Text("thép", "steel")
        blank = {"polygonal_pole": polygonal, "low_fracture_risk": False}
        rows.append(Row(Subject(name, "materials.tests"), site | blank))
    return Table.from_rows(FACTS, rows)


def _build_yield_facts(model: Model, test: SteelTest) -> dict[str, float | None]:
    """Return the design and tested yield strengths. `test` names no member, so members are matched by thickness."""

    def matches_thickness(thickness_mm: float | None) -> bool:
        return bool(
            thickness_mm and test.thickness_mm and abs(thickness_mm - test.thickness_mm) <= _THICKNESS_TOLERANCE_MM
        )

    member_fys = [group.fy_mpa for group in model.groups if matches_thickness(group.nominal.thickness)]
    all_fys = (resolve_strengths(test.thickness_mm or 0.0, steel)[0] for steel in iter_steels(model.tower))
    design_fys = [fy for fy in member_fys or all_fys if not math.isnan(fy)]
    tested_fys = [
        other.fy_mpa for other in model.tower.materials.tests if other.fy_mpa and matches_thickness(other.thickness_mm)
    ]
    return {
        "of_members": bool(member_fys),
        "least_design_fy_mpa": min(design_fys, default=None),
        "most_design_fy_mpa": max(design_fys, default=None) if member_fys else None,
        "best_tested_fy_mpa": max(tested_fys, default=None),
    }


TABLES = [
    TableSpec(
        "steel_test", "Each test of the steel.", FACTS, lambda facts, rule: build_steel_test_table(facts.analysis.model)
    )
]
