"""The `guy_reading` table: each guy's measured tension and its target at the survey's temperature."""

from dataclasses import replace

from checker.analysis.run import Analysis
from checker.analysis.target_tensions import compute_target_tensions
from checker.engine.tables import Fact, Row, Table, define_facts, define_flag
from checker.facts.structure.guys import build_level_subject, format_guy_location
from checker.facts.survey.alignment import WIND_FACTS, with_survey_wind
from checker.facts.table_spec import TableSpec
from checker.model.guys import resolve_anchors
from checker.text import Text
from checker.tower.measurements.readings import compute_tensions_kn

FACTS = WIND_FACTS | define_facts(
    Fact("measured_tension_kn", "Tm", "At the anchor, from the gauge, the pulses or the sag.", "{path}",
         label=Text("Lực căng đo được tại neo", "Measured tension at the anchor")),
    Fact("initial_tension_kn", "T0", "Design tension at the anchor, at the reference temperature."),
    define_flag("read_by_gauge", "The tension is a gauge's reading, and not derived from pulses or sag."),
    Fact("plumb_tension_kn", "ΔTp", "What must be added to the design tension for the mast to stand plumb.",
         example_default=0.0,
         label=Text("Hiệu chỉnh lực căng để cột thẳng đứng", "Change of tension that plumbs the mast")),
    Fact("survey_temperature_c", "t", "During the survey.", "survey.temperature_c",
         label=Text("Nhiệt độ khi đo", "Temperature during the survey")),
    Fact("thermal_tension_kn", "ΔTt", "What the model adds to it when mast and guys are at that temperature.",
         label=Text("Thay đổi lực căng do nhiệt độ", "Change of tension with temperature")),
    Fact("diameter_mm", "d", "Of the cable."),
    Fact("take_up_mm", "a", "Adjustment left in the turnbuckle.", "survey.guy_tensions.take_up_mm",
         label=Text("Hành trình tăng đơ còn lại", "Take-up left in the turnbuckle")),
    define_flag("new_installation", "The survey follows the first erection.", "survey.new_installation"),
)  # fmt: skip


def build_guy_reading_table(analysis: Analysis) -> Table:
    tower, survey = analysis.tower, analysis.tower.survey
    measured = compute_tensions_kn(tower)
    take_up = {(reading.guy, reading.anchor): reading.take_up_mm for reading in survey.guy_tensions}
    gauged = {(reading.guy, reading.anchor) for reading in survey.guy_tensions if reading.tension_kn is not None}
    corrections = _compute_corrections(analysis)
    rows = []
    for index, level in enumerate(tower.guys):
        guys = [guy for guy in analysis.model.guys if guy.level == index]
        unmeasured = " ".join(guy.name for guy in guys if (level.name, guy.name) not in measured)
        subject = replace(build_level_subject(level), path=f"survey.guy_tensions[{level.name} {unmeasured}]")
        anchors = resolve_anchors(level, tower.structure)
        # The first undecided row determines the missing keys reported for its level, so unmeasured guys come first.
        for guy in sorted(guys, key=lambda guy: (level.name, guy.name) in measured):
            facts = {
                "measured_tension_kn": measured.get((level.name, guy.name)),
                "initial_tension_kn": anchors[guy.anchor_name].initial_tension_kn or level.initial_tension_kn,
                "survey_temperature_c": survey.temperature_c,
                "read_by_gauge": (level.name, guy.name) in gauged,
                **corrections.get((level.name, guy.name), {}),
                "diameter_mm": level.diameter_mm,
                "take_up_mm": take_up.get((level.name, guy.name)),
                "new_installation": survey.new_installation,
            }
            rows.append(Row(subject, facts, format_guy_location(guy.name)))
    return with_survey_wind(tower, Table.from_rows(FACTS, rows))


def _compute_corrections(analysis: Analysis) -> dict[tuple[str, str], dict[str, float]]:
    """Return the facts that turn each guy's design tension into its target; empty where they are unknown."""
    survey = analysis.tower.survey
    if not survey.guy_tensions or survey.temperature_c is None:
        return {}
    targets = compute_target_tensions(analysis, [survey.temperature_c]) or {}
    return {
        name: {"plumb_tension_kn": target.plumb_kn, "thermal_tension_kn": target.thermal_kn[0]}
        for name, target in targets.items()
    }


TABLES = [
    TableSpec(
        "guy_reading", "Each guy, as measured.", FACTS, lambda facts, rule: build_guy_reading_table(facts.analysis)
    )
]
