"""The `stability` table: whether the structure is stable under every load case."""

import numpy as np

from checker.analysis.run import Analysis
from checker.engine.tables import Fact, Row, Subject, Table, define_facts
from checker.facts.structure.cross_section import build_member_subject
from checker.facts.structure.struts import build_strut_subject
from checker.facts.table_spec import TableSpec
from checker.facts.tower import TOWER_SUBJECT
from checker.model.build import Model
from checker.text import Text

_MISSING_MEMBER = Text("thanh bị thiếu", "the missing member")
_ONE_PLANE = Text("chỉ giữ cột theo một phương", "they hold the shaft one way only")
_RANK_TOLERANCE = 1e-3  # of the greatest lever arm of a strut about the pin

FACTS = define_facts(
    Fact(
        "carried_percent",
        "λ",
        "Share of the worst case's load that it carried; unknown if the solver gave up.",
    ),
)


def build_stability_table(analysis: Analysis) -> Table:
    failure = analysis.failure
    if failure is None:
        return Table.from_rows(FACTS, [Row(TOWER_SUBJECT, {"carried_percent": 100.0})])
    subject, location = (
        (TOWER_SUBJECT, None) if failure.node is None else locate_mechanism(analysis.model, failure.node)
    )
    carried_percent = None if failure.kind == "gave_up" else 100 * failure.load_fraction
    return Table.from_rows(FACTS, [Row(subject, {"carried_percent": carried_percent}, location)], [failure.case])


def locate_mechanism(model: Model, node: int) -> tuple[Subject, Text | None]:
    """Return the subject and location of a mechanism at `node`: its section's missing member, else an attached one."""
    tower, section = model.tower, model.section_of_node[node]
    if _can_rotate_about_base(model):
        missing_struts = [
            defect.section for defect in tower.survey.defects if defect.missing and defect.role == "strut"
        ]
        if missing_struts:
            return build_strut_subject(missing_struts[0]), _MISSING_MEMBER
        return Subject(Text("hệ thanh chống", "the struts"), "struts", role="strut"), _ONE_PLANE
    for defect in tower.survey.defects:
        if defect.missing and defect.role != "strut" and defect.section == tower.structure.sections[section].name:
            return build_member_subject(tower, section, defect.role), _MISSING_MEMBER
    attached = [member for member in model.members if node in member.nodes and member.group.role != "strut"]
    if not attached:
        return build_member_subject(tower, section, "leg"), None
    member = min(attached, key=lambda candidate: (candidate.group.section != section, candidate.nodes[1] != node))
    return build_member_subject(tower, member.group.section, member.group.role), member.location


def _can_rotate_about_base(model: Model) -> bool:
    """Return whether an unguyed shaft can rotate about its pinned base without straining any strut."""
    if model.tower.structure.base != "pinned" or model.guys or not model.tower.struts:
        return False
    levers = np.array([np.cross(strut.start, strut.end)[:2] / strut.length for strut in model.struts])
    return not len(levers) or bool(
        np.linalg.matrix_rank(levers, _RANK_TOLERANCE * np.abs(levers).max()) < levers.shape[1]
    )


TABLES = [
    TableSpec(
        "stability",
        "The outcome of the analysis.",
        FACTS,
        lambda facts, rule: build_stability_table(facts.analysis),
        by_case=True,
    )
]
