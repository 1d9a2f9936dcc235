"""The `climbing` table: the ladder or step bolts, fall arrest, and the platforms."""

from checker.engine.tables import Fact, FactRange, Subject, Table, define_choice, define_facts, define_flag
from checker.facts.connections.threads import find_coarse_pitch_mm, get_bar_strengths_mpa
from checker.facts.ranges import build_yield_range
from checker.facts.survey.alignment import build_scalar_table
from checker.facts.table_spec import TableSpec
from checker.model.groups import resolve_strengths
from checker.text import Text
from checker.tower.fields import get_fields
from checker.tower.models.climbing import Climbing
from checker.tower.models.tower import Tower

_SUBJECT = Subject(Text("phương tiện leo", "climbing facility"), "climbing")


def _define_number(name: str, symbol: str, description: str, label: Text | None = None) -> Fact:
    return Fact(name, symbol, description, f"climbing.{name}", label=label)


def _define_choice(name: str, key: str, description: str) -> Fact:
    return define_choice(name, get_fields(Climbing)[key].choices, description, f"climbing.{key}")


_INPUT_FACTS = define_facts(
    define_flag("other_access", "The structure is maintained without climbing it."),
    _define_number("rung_spacing_mm", "s", "Between rungs, step bolts or the members climbed.",
           label=Text("Khoảng cách các bậc", "Spacing of the steps")),
    _define_number("spacing_deviation_mm", "Δs", "The greatest departure from that spacing.",
           label=Text("Sai lệch lớn nhất của khoảng cách bậc", "Greatest error in that spacing")),
    _define_number("clear_width_mm", "L", "Between a ladder's rails.",
           label=Text("Bề rộng thông thủy của thang", "Clear width of the ladder")),
    _define_number("slope_deg", "α", "From the level; over 90 overhangs the climber.",
           label=Text("Góc nghiêng của thang so với phương ngang", "Slope of the ladder from the level")),
    _define_choice("rung_shape", "rung_shape", "A rung's cross-section."),
    _define_number("rung_width_mm", "b", "Its width or diameter.",
           label=Text("Bề rộng hoặc đường kính bậc", "Width or diameter of a rung")),
    _define_number("rung_thickness_mm", "t", "A flat's thickness or a tube's wall.",
           label=Text("Chiều dày bậc", "Thickness of a rung")),
    define_flag("rung_ends_fixed", "The rails hold the rung's ends against turning."),
    _define_number("step_bolt_diameter_mm", "d", "Nominal diameter.",
           label=Text("Đường kính bu lông bậc", "Diameter of a step bolt")),
    _define_number("step_bolt_length_mm", "L", "How far it projects.",
           label=Text("Chiều dài nhô ra của bu lông bậc", "Projection of a step bolt")),
    _define_number("step_bolt_spread_mm", "sh", "Across, between the bolts' roots.",
           label=Text("Khoảng cách ngang giữa các bu lông bậc", "Spread of the step bolts")),
    _define_number("foot_room_height_mm", "cv", "Clear above a step.",
           label=Text("Khoảng trống phía trên bậc", "Foot room above a step")),
    _define_number("foot_room_width_mm", "ch", "Clear along it.",
           label=Text("Khoảng trống dọc theo bậc", "Foot room along a step")),
    _define_number("foot_room_depth_mm", "cd", "Clear behind it.",
           label=Text("Khoảng trống phía sau bậc", "Foot room behind a step")),
    _define_number("clearance_mm", "c", "For the climber (Figure 21).",
           label=Text("Khoảng trống cho người leo", "Clearance for the climber")),
    _define_choice("safety_device", "safety_device", "What arrests a fall."),
    _define_number("safety_rail_width_mm", "br", "Of a safety rail on the ladder.",
           label=Text("Bề rộng ray an toàn", "Width of the safety rail")),
    _define_number("anchorage_spacing_m", "sa", "Between anchorages, where there is no safety device.",
           label=Text("Khoảng cách các điểm neo an toàn", "Spacing of the climber's anchorages")),
    _define_choice("platform_protection", "platform_protection", "What protects a worker on the platforms."),
    _define_number("handrail_height_mm", "hr", "Above the platform.",
           label=Text("Chiều cao lan can", "Height of the handrail")),
    _define_number("rest_spacing_m", "sr", "Between rest platforms.",
           label=Text("Khoảng cách các sàn nghỉ", "Spacing of the rest platforms")),
)  # fmt: skip

FACTS = _INPUT_FACTS | define_facts(
    _define_choice("climbing_class", "class", "Of Table 24."),
    _define_choice("facility", "kind", "What is climbed."),
    define_flag("steel_given", "The inventory names the steel of the rungs or step bolts."),
    define_flag("step_bolt_grade_given", "It gives the step bolts' grade, even as `unknown`."),
    Fact("rung_fy_mpa", "Fy", "The rungs' yield strength.", "climbing.steel",
         label=Text("Giới hạn chảy", "Yield strength"), range=build_yield_range("rung_width_mm", is_inherited=False)),
    Fact("step_bolt_fy_mpa", "Fy", "The step bolts' yield strength.", "climbing.step_bolt_grade",
         label=Text("Giới hạn chảy", "Yield strength"), range=FactRange("unknown_bolt_yield", "step_bolt_diameter_mm")),
    Fact("step_bolt_pitch_mm", "p", "Their coarse thread's pitch.", "climbing.step_bolt_diameter_mm",
         label=Text("Bước ren", "Pitch of the thread")),
)  # fmt: skip


def build_climbing_table(tower: Tower) -> Table:
    climbing, bolt = tower.climbing, tower.climbing.step_bolt_diameter_mm
    thickness = climbing.rung_width_mm if climbing.rung_shape == "rod" else climbing.rung_thickness_mm
    is_grade_unknown = "step_bolt_grade" in climbing.unknown_keys
    bolt_steel = None if is_grade_unknown else climbing.steel
    facts = {name: getattr(climbing, name) for name in _INPUT_FACTS} | {
        "climbing_class": climbing.class_,
        "facility": climbing.kind,
        "steel_given": climbing.steel is not None,
        "step_bolt_grade_given": climbing.step_bolt_grade is not None or is_grade_unknown,
        "rung_fy_mpa": resolve_strengths(thickness or 0.0, climbing.steel)[0],
        "step_bolt_fy_mpa": get_bar_strengths_mpa(bolt or 0.0, climbing.step_bolt_grade, bolt_steel)[0],
        "step_bolt_pitch_mm": bolt and find_coarse_pitch_mm(bolt),
    }
    return build_scalar_table(FACTS, facts, _SUBJECT)


TABLES = [
    TableSpec(
        "climbing", "The climbing facility.", FACTS, lambda facts, rule: build_climbing_table(facts.analysis.tower)
    )
]
