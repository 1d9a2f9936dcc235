"""The quantity of work in each task, and its cost at the owner's unit prices."""

import math
from collections.abc import Iterable, Iterator, Sequence

from checker.analysis.run import Analysis
from checker.catalog.shapes import Shape
from checker.catalog.steels import DENSITY_KG_M3
from checker.model.parts import Member
from checker.results import Audit, Check
from checker.studies.actions import Cost, DraftAction, WorkQuantity
from checker.studies.ranking import find_consequence
from checker.text import Text
from checker.tower.measurements.losses import build_wall_defect
from checker.tower.models.defects import Defect, GuyDefect
from checker.tower.models.owner import Maintenance
from checker.tower.normalization import normalize_name
from checker.work_types import WorkType

_LOCATION, _SITE = Text("vị trí", "place"), Text("trạm", "site")
UNITS: dict[WorkType, Text] = {
    "steel": Text.same("kg"), "bolt": Text("bộ", "bolt"), "guy": Text.same("m"), "retension": Text("sợi", "guy"),
    "plumb": Text("tháp", "tower"), "paint": Text.same("m²"), "touch_up": _LOCATION, "fitting": _LOCATION,
    "joint": _LOCATION, "foundation": _LOCATION, "earthing": _SITE, "make_safe": _SITE, "inspection": _SITE,
}  # fmt: skip

# The work type comes from the check's consequence, else from its topic, else from its table.
_BY_TOPIC: dict[str, WorkType] = {"guy_strength": "guy", "guy_initial_tension": "retension", "guy_balance": "retension"}
_BY_TABLE: dict[str, WorkType] = {
    "member": "steel", "pole": "steel", "joint": "joint", "flange_gap": "joint", "slip_joint": "joint",
    "foundation": "foundation", "anchor_bolts": "foundation", "anchor_rod": "foundation", "guy": "fitting",
    "insulator": "fitting", "frame": "fitting", "mount": "fitting", "clip_torque": "fitting",
    "climbing": "fitting",
}  # fmt: skip
_BY_COMPONENT: dict[str, WorkType] = {
    "foundation": "foundation", "anchor_bolts": "foundation", "guy_hook": "foundation", "splice": "joint",
    "conductor": "earthing",
}  # fmt: skip
_LUMP_SUM_WORK: tuple[WorkType, ...] = ("plumb", "earthing", "make_safe", "inspection")


def measure_repair(audit: Audit, check: Check) -> WorkQuantity | None:
    """Return the work that repairs the failed `check`, or None if its remedy is not measurable."""
    pack, survey = audit.pack, audit.tower.survey
    table = pack.rules[check.rule].for_each
    if table == "defect":
        return measure_defect_repair(audit, survey.defects[_parse_row_index(check)])
    if table == "wall":
        return measure_replacement(audit, build_wall_defect(audit.tower, survey.wall_readings[_parse_row_index(check)]))
    if table == "guy_defect":
        return measure_guy_repair(audit, survey.guy_defects[_parse_row_index(check)])
    if table == "component":
        return measure_component_repair(survey.components[_parse_row_index(check)].kind, check.path)
    if table == "joint" and check._inputs.get("ring_open") and any(defect.missing_bolts for defect in survey.defects):
        return None  # the defect's own task counts the bolts
    work = find_consequence(pack, check).work or _BY_TOPIC.get(check.topic) or _BY_TABLE.get(table)
    if work is None or work in _LUMP_SUM_WORK:
        return work and WorkQuantity(work, 1)
    if work == "steel" and check.section and check.role:
        return WorkQuantity(
            work, _compute_mass_kg(_select_members(audit, check.section, check.role)), (check.section, check.role)
        )
    if work in ("guy", "retension") and check.role == "guy":
        lengths = _compute_guy_lengths_m(audit, check.section or "")
        return WorkQuantity(work, sum(lengths.values()) if work == "guy" else len(lengths), (check.section,))
    return WorkQuantity(work, _count_locations(audit, check, table), (check.path, check.subject))


def measure_defect_repair(audit: Audit, defect: Defect) -> WorkQuantity:
    only_bolts = defect.missing_bolts and not (defect.missing or defect.cracked or defect.bow_mm)
    if only_bolts:
        return WorkQuantity("bolt", defect.missing_bolts, (*_build_target_key(defect), defect.bolt_places))
    return measure_replacement(audit, defect)


def measure_replacement(audit: Audit, defect: Defect) -> WorkQuantity:
    mass_kg = _compute_mass_kg(_select_defect_members(audit, defect)) / (2 if defect.piece else 1)
    return WorkQuantity("steel", mass_kg, _build_target_key(defect))


def measure_painting(audit: Audit, defect: Defect) -> WorkQuantity:
    area = sum(
        member.length * _estimate_perimeter_mm(member.group.nominal) / 1000
        for member in _select_defect_members(audit, defect)
    )
    return WorkQuantity("paint", area / (2 if defect.piece else 1), _build_target_key(defect))


def measure_guy_repair(audit: Audit, defect: GuyDefect) -> WorkQuantity:
    guys = _compute_guy_lengths_m(audit, defect.guy)
    lengths = [length for name, length in guys.items() if defect.matches_guy(defect.guy, name)]
    target = (defect.guy, *filter(None, [defect.anchor]))
    if defect.part == "strand" or defect.missing:
        return WorkQuantity("guy", sum(lengths), target)
    return WorkQuantity("fitting", len(lengths), (*target, defect.part))


def measure_component_repair(kind: str, path: str) -> WorkQuantity:
    work = _BY_COMPONENT.get(kind, "fitting")
    return WorkQuantity(work, 1, () if work in _LUMP_SUM_WORK else (path,))


def get_unit_price(settings: Maintenance, work: WorkType) -> float | None:
    return next((price.price_vnd for price in settings.prices if price.work == work), None)


def iter_costs(drafts: Sequence[DraftAction], settings: Maintenance) -> Iterator[Cost | None]:
    """Yield the cost of each of `drafts`. No work is counted twice, and a replaced member is not painted."""
    price_by_rule = {normalize_name(price.rule): price.price_vnd for price in settings.prices if price.rule}
    rule_prices = [
        price_by_rule.get(normalize_name(draft.rules[0])) if draft.kind == "repair" and draft.location_count else None
        for draft in drafts
    ]
    work_items = {(draft.amount.work, draft.amount.target) for draft in drafts if draft.amount}
    replaced = {target for work, target in work_items if work == "steel"}
    work_items |= {("paint", target) for target in replaced}
    counted = set[tuple[WorkType, tuple[object, ...]]]()
    for draft, price in zip(drafts, rule_prices, strict=True):
        amount = draft.amount
        if price is not None:
            yield Cost(None, draft.location_count, _LOCATION, price)
        elif (
            amount is None
            or (amount.work, amount.target) in counted
            or any((amount.work, amount.target[:length]) in work_items for length in range(1, len(amount.target)))
            or (amount.work == "paint" and amount.target in replaced)
        ):
            yield None
        else:
            yield Cost(
                amount.work, round(amount.quantity, 2), UNITS[amount.work], get_unit_price(settings, amount.work)
            )
        if amount:
            counted.add((amount.work, amount.target))


def _parse_row_index(check: Check) -> int:
    """Return the zero-based row index of a `check.path` such as `survey.defects[3]`."""
    return int(check.path.rpartition("[")[2].rstrip("]")) - 1


def _build_target_key(defect: Defect) -> tuple[object, ...]:
    qualifiers = (("at", defect.at), ("panel", defect.panel), ("piece", defect.piece))
    return defect.section, defect.role, *(pair for pair in qualifiers if pair[1])


def _get_design_analysis(audit: Audit) -> Analysis:
    """Return the as-designed analysis, which includes the members that the survey found missing."""
    return audit.other_solutions.get("as_designed", audit.solution)


def _select_members(audit: Audit, section: str, role: str) -> list[Member]:
    model = _get_design_analysis(audit).model
    if role == "strut":
        return [strut for foot, strut in zip(model.strut_feet, model.struts, strict=True) if foot.name == section]
    names = [entry.name for entry in audit.tower.structure.sections]
    return [member for member in model.members if (names[member.group.section], member.group.role) == (section, role)]


def _select_defect_members(audit: Audit, defect: Defect) -> list[Member]:
    members = _select_members(audit, defect.section, defect.role)
    if defect.role in ("pole", "strut"):
        return members
    return [member for member in members if defect.panel in (None, member.panel) and defect.at in (None, member.at)]


def _compute_mass_kg(members: Iterable[Member]) -> float:
    return sum(DENSITY_KG_M3 * member.group.nominal.area * 1e-6 * member.length for member in members)


def _estimate_perimeter_mm(shape: Shape) -> float:
    """Estimate a thin wall's perimeter from its area: one face if `shape` is closed, both if it is open."""
    if shape.is_round:
        return math.pi * shape.width
    is_closed = shape.torsion_constant > shape.area * shape.thickness**2
    return shape.area / shape.thickness * (1 if is_closed else 2)


def _compute_guy_lengths_m(audit: Audit, level: str) -> dict[str, float]:
    guys, levels = _get_design_analysis(audit).model.guys, audit.tower.guys
    return {guy.name: math.dist(guy.anchor, guy.top) for guy in guys if levels[guy.level].name == level}


def _count_locations(audit: Audit, check: Check, table: str) -> int:
    """Count the locations to repair. Joints and guy fittings are repaired as a whole set."""
    if table == "guy" and check.section:
        return len(_compute_guy_lengths_m(audit, check.section))
    if table == "joint" and check.section and check.role not in (None, "pole"):
        if check.role == "leg":
            return audit.tower.structure.legs or 1
        return 2 * len(_select_members(audit, check.section, check.role or ""))
    return max(len(check.places), 1)
