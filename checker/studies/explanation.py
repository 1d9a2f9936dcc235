"""The whole working of one check, from the wind pressure to its ratio."""

import math
from dataclasses import dataclass, field

from checker.engine.working import Step
from checker.errors import InputError, Problem, suggest_name
from checker.results import Audit, Check
from checker.studies.case_working import CaseWorking, build_case_working
from checker.studies.checks import find_worst_check
from checker.text import Text
from checker.tower.normalization import normalize_name

_NO_RULE = Text(
    "lần kiểm định này không có quy tắc hay điều khoản đó. {hint}", "this audit has no such rule or clause. {hint}"
)
_NO_SUBJECT = Text("không có phép kiểm tra nào cho đối tượng đó. {hint}", "no check has that subject. {hint}")
_NOTHING_DECIDED = Text(
    "không có phép kiểm tra nào theo tải trọng được kết luận. Hãy chạy `check` để biết lý do, hoặc nêu tên quy tắc.",
    "no load-driven check was decided. Run `check` to see why, or name a rule.",
)
# The facts that come from the analysis; every other comes from the inventory.
_EFFECTS = {
    "compression_kn": (Text("Lực nén", "Compression"), "kN"),
    "tension_kn": (Text("Lực kéo", "Tension"), "kN"),
    "axial_kn": (Text("Lực dọc", "Axial force"), "kN"),
    "partner_tension_kn": (Text("Lực kéo trong thanh chéo giao với nó", "Tension in the crossing diagonal"), "kN"),
    "shear_kn": (Text("Lực cắt", "Shear"), "kN"),
    "moment_knm": (Text("Mô men uốn", "Bending moment"), "kN·m"),
    "moment_major_knm": (Text("Mô men quanh trục khỏe", "Moment about the major axis"), "kN·m"),
    "moment_minor_knm": (Text("Mô men quanh trục yếu", "Moment about the minor axis"), "kN·m"),
    "torque_knm": (Text("Mô men xoắn", "Torque"), "kN·m"),
    "held_force_kn": (Text("Lực nén lớn nhất của thanh được giằng", "Greatest compression in what it holds"), "kN"),
    "span_shear_force_kn": (Text("Lực do lực cắt lớn nhất của nhịp", "Force under the span's greatest shear"), "kN"),
    "displacement_mm": (Text("Chuyển vị", "Displacement"), "mm"),
    "cantilever_displacement_mm": (Text("Chuyển vị của phần công xôn", "Displacement of the cantilever"), "mm"),
    "sway_deg": (Text("Góc xoay", "Sway"), "°"),
    "twist_deg": (Text("Góc xoắn", "Twist"), "°"),
}


@dataclass(frozen=True, slots=True)
class Effect:
    """A force or a movement that the analysis supplies to the rule."""

    fact: str
    name: Text
    symbol: str
    value: float
    unit: str


@dataclass(frozen=True, eq=False)
class Explanation:
    """`loading` is None for a check that no single load case decides."""

    check: Check
    loading: CaseWorking | None
    effects: tuple[Effect, ...]
    steps: tuple[Step, ...]
    audit: Audit = field(repr=False)


def explain(audit: Audit, rule: str | None = None, *, subject: str | None = None) -> Explanation:
    """Explain the worst check of `rule` (an id or clause) and `subject` (e.g. "S4 leg"); default: the governing one."""
    check = _select_check(audit, rule, subject)
    pack = audit.pack
    facts = pack.facts_by_table[pack.rules[check.rule].for_each]
    inputs = dict(check._inputs)
    if not inputs.get("crossed"):
        inputs.pop("partner_tension_kn", None)
    effects = tuple(
        Effect(name, title, facts[name].symbol, value, unit)
        for name, (title, unit) in _EFFECTS.items()
        if math.isfinite(value := inputs.get(name, math.nan)) and value and (check.is_open or check.status != "missing")
    )
    loading = build_case_working(audit.get_analysis(check), check.load_case) if check.load_case else None
    return Explanation(check, loading, effects, tuple(audit.working(check)), audit)


def _select_check(audit: Audit, rule: str | None, subject: str | None) -> Check:
    checks = [check for check in audit.checks if rule in (None, check.rule, check.clause)]
    if not checks:
        hint = suggest_name(rule or "", {check.rule for check in audit.checks})
        raise InputError(Problem(_NO_RULE.format(hint=hint), key=rule or ""))
    if subject is not None:
        subject_key = normalize_name(subject)
        matches = [c for c in checks if subject_key in map(normalize_name, (c.subject.vi, c.subject.en))]
        matches = matches or [
            check for check in checks if normalize_name(subject) == normalize_name(check.section or "?")
        ]
        if not matches:
            hint = suggest_name(subject, {check.subject.en for check in checks})
            raise InputError(Problem(_NO_SUBJECT.format(hint=hint), key=subject))
        checks = matches
    elif rule is None:
        if audit.governing is None:
            raise InputError(Problem(_NOTHING_DECIDED))
        return audit.governing
    failed, passed, missing = ([c for c in checks if c.status == status] for status in ("fail", "pass", "missing"))
    load_driven = [check for check in passed if check.load_case and rule is None]
    return (
        find_worst_check(failed or [c for c in missing if c.is_open] or load_driven or passed or missing) or checks[0]
    )
