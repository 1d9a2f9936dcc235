"""The `steel` table: each declared grade of the shaft's steel, and the evidence for it."""

from collections.abc import Iterator

from checker.catalog.steels import is_prequalified
from checker.engine.tables import Row, Subject, Table, define_facts, define_flag
from checker.facts.table_spec import TableSpec
from checker.model.build import Model
from checker.model.groups import MemberGroup, resolve_strengths
from checker.text import Text
from checker.tower.models.base import Record, Steel

FACTS = define_facts(
    define_flag("prequalified", "The inventory says that all the steel is to Table 23.", "materials.prequalified"),
    define_flag(
        "in_table_23", "Table 23 lists its standard; unknown for a steel given by its strengths.", "structure.steel"
    ),
    define_flag("in_members", "Members are made of it, and not only plates."),
    define_flag("has_tests", "Some test of any steel gives a yield strength."),
    define_flag("has_own_test", "Some test gives at least this steel's yield strength."),
)


def iter_steels(part: object) -> Iterator[Steel]:
    """Yield every steel named in `part` of the inventory, recursively."""
    if isinstance(part, tuple):
        for item in part:
            yield from iter_steels(item)
    elif isinstance(part, Record):
        for key, value in vars(part).items():
            if key == "steel" and value is not None:
                yield value
            elif isinstance(value, Record | tuple):
                yield from iter_steels(value)


def build_steel_table(model: Model) -> Table:
    tower, materials = model.tower, model.tower.materials
    if not (materials.prequalified or materials.tests):
        return Table.from_rows(FACTS, [])
    tests = [(test.fy_mpa, test.thickness_mm) for test in materials.tests if test.fy_mpa]
    rows = []
    torque_arms = tuple(level.torque_arm for level in tower.guys)
    for steel in dict.fromkeys(iter_steels((tower.structure, tower.struts, torque_arms))):
        design_fys = [group.fy_mpa for group in model.groups if _get_group_steel(model, group) == steel]
        facts = {
            "prequalified": materials.prequalified,
            "in_table_23": is_prequalified(steel) if isinstance(steel, str) else None,
            "in_members": bool(design_fys),
            "has_tests": bool(tests),
            "has_own_test": any(
                fy >= min_fy for fy, t in tests for min_fy in (*design_fys, resolve_strengths(t or 0.0, steel)[0])
            ),
        }
        name = steel if isinstance(steel, str) else f"Fy = {steel.fy_mpa:g} MPa"
        rows.append(Row(Subject(Text.same(name), "materials"), facts))
    return Table.from_rows(FACTS, rows)


def _get_group_steel(model: Model, group: MemberGroup) -> Steel | None:
    structure = model.tower.structure
    section_steel = None if group.role == "strut" else structure.sections[group.section].steel
    return (group.spec.steel if group.spec else None) or section_steel or structure.steel


TABLES = [
    TableSpec("steel", "Each grade of steel.", FACTS, lambda facts, rule: build_steel_table(facts.analysis.model))
]
