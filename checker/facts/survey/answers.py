"""The `answer` table: the inspector's answer to one rule, and the facts that decide whether it applies."""

from collections.abc import Mapping

from checker.engine.tables import Fact, Subject, Table, Value, define_choice, define_facts, define_flag
from checker.facts.equipment.climbing import FACTS as CLIMBING_FACTS
from checker.facts.survey.alignment import build_scalar_table
from checker.facts.table_spec import TableSpec
from checker.facts.tower import TOWER_SUBJECT
from checker.text import Text
from checker.tower.models.survey import Answer
from checker.tower.models.tower import Tower
from checker.tower.normalization import normalize_name

# The sizes of 16.4, which decide whether a warning sign is required.
_CLIMBING_SIZES = (
    "rung_spacing_mm", "spacing_deviation_mm", "clear_width_mm", "safety_rail_width_mm", "step_bolt_diameter_mm",
    "rung_shape", "rung_width_mm", "step_bolt_length_mm", "foot_room_height_mm", "foot_room_width_mm",
    "foot_room_depth_mm", "step_bolt_spread_mm", "clearance_mm", "slope_deg", "handrail_height_mm", "rest_spacing_m",
)  # fmt: skip

FACTS = define_facts(
    define_flag("confirmed", "The answer is yes. Unknown when there is none, or it is 'not applicable'.", "{path}"),
    define_flag("waived", "The answer is 'not applicable'. A rule accepts that by `when: not waived`."),
    define_flag("on_one_foundation", "The shaft is described as standing on a single foundation."),
    define_flag("has_buried_foundation", "Some foundation that is described lies in the ground, not on a roof."),
    define_flag("unclimbable", "There is no climbing facility."),
    Fact("given_ss_g", "Ss", "Short-period spectral acceleration, where the inventory gives it.",
         label=Text("Phổ gia tốc tại chu kỳ ngắn", "Short-period spectral acceleration")),
    Fact("given_agr_g", "agR", "Reference ground acceleration.", "site.ground_acceleration_g"),
    define_choice("safety_device", CLIMBING_FACTS["safety_device"].choices, "What arrests a fall.",
                  "climbing.safety_device"),
    *(CLIMBING_FACTS[name] for name in ("platform_protection", "climbing_class", *_CLIMBING_SIZES)),
    define_flag("said_prequalified", "The inventory says that all the steel is to Table 23."),
)  # fmt: skip

_UNANSWERED = Answer(question="any")


def find_answer(tower: Tower, question: str) -> Answer | None:
    if not tower.survey.answers:
        return None
    key = normalize_name(question)
    return next((answer for answer in tower.survey.answers if normalize_name(answer.question) == key), None)


def build_answer_context(tower: Tower) -> dict[str, Value]:
    """Return the facts of `tower` that are the same for every question."""
    climbing = tower.climbing
    facts = {
        "on_one_foundation": any(foundation.under == "base" for foundation in tower.foundations),
        "has_buried_foundation": any(
            footing.concrete.depth_m > 0 if footing.concrete else footing.kind != "roof"
            for footing in tower.foundations
        ),
        "unclimbable": climbing.kind == "none",
        "given_ss_g": tower.site.accelerations.ss_g,
        "given_agr_g": tower.site.accelerations.ground_acceleration_g,
        "safety_device": climbing.safety_device,
        "platform_protection": climbing.platform_protection,
        "climbing_class": climbing.class_,
        **{name: size for name in _CLIMBING_SIZES if (size := getattr(climbing, name)) is not None},
        "said_prequalified": bool(tower.materials.prequalified),
    }
    return {name: FACTS[name].encode(value) for name, value in facts.items()}


def build_answer_table(tower: Tower, question: str, context: Mapping[str, Value]) -> Table:
    answer = find_answer(tower, question) or _UNANSWERED
    facts = {
        "confirmed": {"yes": True, "no": False}.get(answer.answer or ""),
        "waived": answer.answer == "not_applicable",
    }
    subject = Subject(TOWER_SUBJECT.name, f"survey.answers[{question}]", note=answer.note, photo=answer.photo)
    return build_scalar_table(FACTS, facts, subject).with_facts(context)


TABLES = [
    TableSpec(
        "answer",
        "The inspector's answer to this rule, found by its id.",
        FACTS,
        lambda facts, rule: build_answer_table(facts.analysis.tower, rule.id, facts.answer_context),
        per_rule=True,
    )
]
