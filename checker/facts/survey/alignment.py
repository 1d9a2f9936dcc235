"""The `survey`, `plumb`, `twist` and `slip_joint` tables: the shaft as it was measured."""

import datetime
import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from checker.common.arrays import Floats
from checker.engine.tables import Fact, Row, Subject, Table, define_facts, define_flag
from checker.facts.structure.cross_section import build_member_subject
from checker.facts.table_spec import TableSpec
from checker.facts.tower import TOWER_SUBJECT
from checker.model.parts import HEIGHT_LOCATION
from checker.text import Text
from checker.tower.measurements import readings
from checker.tower.models.structure import PoleSection
from checker.tower.models.tower import Tower

_ALIGNMENT_PATH = "survey.alignment"
_OFFSET_COLUMNS, _TWIST_COLUMNS = [0, 1, 2], [0, 3]  # height and quantity, as PlumbPoint field indices

# Every table of readings has these.
WIND_FACTS = define_facts(
    Fact("survey_wind_m_s", "V", "Wind at the ground during the survey.", "survey.wind_speed_m_s",
         label=Text("Vận tốc gió khi đo", "Wind during the survey")),
    define_flag(
        "repeated_in_calm", "A windy survey was made again; never known, as a file holds one.", "survey.wind_speed_m_s"
    ),
)  # fmt: skip

SURVEY_FACTS = WIND_FACTS | define_facts(
    Fact("measured_height_m", "hm", "From the base to the top.", "survey.height_m",
         label=Text("Chiều cao đo được", "Measured height")),
    Fact("plumb_read_to_m", "zp", "The highest offset that was read; 0 if none.",
         label=Text("Cao độ lớn nhất có đo độ lệch", "Highest reading of plumb")),
    Fact("twist_read_to_m", "zt", "The highest twist that was read; 0 if none.",
         label=Text("Cao độ lớn nhất có đo độ xoắn", "Highest reading of twist")),
    Fact("top_offset_mm", "Δ", "That highest offset, from the base.", _ALIGNMENT_PATH,
         label=Text("Độ lệch của điểm đo cao nhất so với chân", "Offset of the highest reading from the base")),
    Fact("top_twist_deg", "φ", "That highest twist, from the base.", "{path}",
         label=Text("Góc xoắn của điểm đo cao nhất so với chân", "Twist of the highest reading from the base")),
    define_flag("top_read", "Offset and twist were read at the very top; unknown if not.", "{path}"),
    Fact("longest_unread_m", "Δz", "The greatest rise between the heights at which offsets were read.",
         label=Text("Khoảng cao độ lớn nhất không có số đo", "Longest rise without a reading")),
    define_flag("dated", "The survey has a date."),
    Fact("survey_age_days", "Δd", "From the survey to the audit; negative if it lies ahead.", "survey.date",
         label=Text("Số ngày từ lần khảo sát", "Days since the survey")),
    Fact("inspection_interval_years", "Ti", "The owner's, where it is given.",
         label=Text("Chu kỳ kiểm định", "Interval between inspections")),
    Fact("grounding_resistance_ohm", "R", "The worst that was read.", "survey.grounding_resistance_ohm",
         label=Text("Điện trở nối đất", "Grounding resistance")),
)  # fmt: skip

_RISE = Fact("rise_m", "Δz", "Between the two heights.", _ALIGNMENT_PATH,
             label=Text("Chênh cao giữa hai điểm đo", "Height between two readings"))  # fmt: skip
PLUMB_FACTS = WIND_FACTS | define_facts(
    _RISE, Fact("offset_mm", "Δ", "Between the axis at the one and the other.", _ALIGNMENT_PATH,
                label=Text("Độ lệch ngang giữa hai điểm đo", "Offset between two readings"))
)  # fmt: skip
TWIST_FACTS = WIND_FACTS | define_facts(
    replace(_RISE, key="{path}"), Fact("measured_twist_deg", "φ", "Between them.", _ALIGNMENT_PATH + ".twist_deg",
                                       label=Text("Góc xoắn giữa hai điểm đo", "Twist between two readings"))
)  # fmt: skip

RING_FACTS = define_facts(
    Fact("ring_height_m", "z", "At which the legs were sighted."),
    Fact("misfit_mm", "e", "What no lean or twist explains in each leg's offset."),
)
SLIP_JOINT_FACTS = WIND_FACTS | define_facts(
    Fact("overlap_mm", "Ls", "As designed.", "{path}.splice.overlap_mm"),
    Fact("measured_overlap_mm", "Lm", "As measured.", "survey.slip_joints",
         label=Text("Chiều dài lồng đo được", "Measured length of a slip joint")),
)  # fmt: skip


def build_scalar_table(
    declarations: Mapping[str, Fact], facts: Mapping[str, Any], subject: Subject = TOWER_SUBJECT
) -> Table:
    """Return a one-row table of `facts` as scalars, which rules read several times faster than arrays."""
    return Table({name: declarations[name].encode(v) for name, v in facts.items()}, [subject], np.zeros(1, np.intp))


def with_survey_wind(tower: Tower, table: Table) -> Table:
    wind = WIND_FACTS["survey_wind_m_s"].encode(tower.survey.wind_speed_m_s)
    return replace(table, columns={**table.columns, "survey_wind_m_s": wind})


def build_survey_table(tower: Tower, today: datetime.date) -> Table:
    survey, offsets = tower.survey, _build_profile(tower, _OFFSET_COLUMNS)
    twists = _build_profile(tower, _TWIST_COLUMNS)
    plumb, twist = offsets[-1, 0], twists[-1, 0]
    facts = {
        "survey_wind_m_s": survey.wind_speed_m_s,
        "measured_height_m": survey.height_m,
        "plumb_read_to_m": plumb,
        "twist_read_to_m": twist,
        "top_offset_mm": math.dist(offsets[-1, 1:], offsets[0, 1:]) if plumb else None,
        "top_twist_deg": math.dist(twists[-1, 1:], twists[0, 1:]) if twist else None,
        "top_read": min(plumb, twist) >= tower.structure.height_m or None,
        "longest_unread_m": np.diff(offsets[:, 0]).max(initial=0.0),
        "dated": survey.date is not None,
        "survey_age_days": (today - survey.date).days if survey.date else None,
        "inspection_interval_years": tower.maintenance.inspection_interval_years,
        "grounding_resistance_ohm": readings.find_max_earth_ohm(survey),
    }
    return build_scalar_table(
        SURVEY_FACTS, facts, _build_alignment_subject(only_twist=twist < plumb == tower.structure.height_m)
    )


def _build_alignment_subject(only_twist: bool) -> Subject:
    """Return a subject whose path is the key to request: the twist column if `only_twist` is missing."""
    return replace(TOWER_SUBJECT, path=_ALIGNMENT_PATH + ".twist_deg" * bool(only_twist))


def build_plumb_table(tower: Tower) -> Table:
    return _build_height_pair_table(tower, "offset_mm", _OFFSET_COLUMNS)


def build_twist_table(tower: Tower) -> Table:
    return _build_height_pair_table(tower, "measured_twist_deg", _TWIST_COLUMNS)


def build_ring_table(tower: Tower) -> Table:
    subject = replace(TOWER_SUBJECT, path="survey.sightings")
    rows = []
    for height, ring in readings.group_sightings(tower.survey).items():
        facts = {"ring_height_m": height, "misfit_mm": readings.compute_ring_misfit_mm(tower.structure, ring)}
        rows.append(Row(subject, facts, HEIGHT_LOCATION.format(z=height)))
    return Table.from_rows(RING_FACTS, rows)


def _build_profile(tower: Tower, columns: list[int]) -> Floats:
    """Return a row for each height at which the quantity in `columns` was read, from the base up."""
    axis: Floats = np.array(readings.compute_surveyed_axis(tower), float).reshape(-1, 4)[:, columns]
    axis = axis[~np.isnan(axis).any(axis=1)]
    return axis if len(axis) and axis[0, 0] == 0 else np.vstack([np.zeros(len(columns)), axis])


def _build_height_pair_table(tower: Tower, fact: str, columns: list[int]) -> Table:
    """Build a table of `fact` with one row for every pair of heights."""
    axis = _build_profile(tower, columns)
    if len(axis) == 1:
        only_twist = columns == _TWIST_COLUMNS and bool(tower.survey.alignment)
        return with_survey_wind(tower, build_scalar_table({}, {}, _build_alignment_subject(only_twist)))
    lower, upper = (axis[ends] for ends in np.triu_indices(len(axis), 1))
    change = upper - lower

    def format_location(row: int) -> Text:
        template = Text("từ cao độ {low} m đến {high} m", "from {low} m to {high} m")
        return template.format(low=float(lower[row, 0]), high=float(upper[row, 0]))

    facts = {"rise_m": change[:, :1], fact: np.linalg.norm(change[:, 1:], axis=1, keepdims=True)}
    return with_survey_wind(tower, Table(facts, [TOWER_SUBJECT], np.zeros(len(change), np.intp), format_location))


def build_slip_joint_table(tower: Tower) -> Table:
    measured = {joint.section: joint.overlap_mm for joint in tower.survey.slip_joints}
    rows = [
        Row(
            build_member_subject(tower, index, "pole", Text("(mối nối)", "splice")),
            {"overlap_mm": section.splice.overlap_mm, "measured_overlap_mm": measured.get(section.name)},
        )
        for index, section in enumerate(tower.structure.sections)
        if isinstance(section, PoleSection) and section.splice and section.splice.kind == "slip"
    ]
    return with_survey_wind(tower, Table.from_rows(SLIP_JOINT_FACTS, rows))


TABLES = [
    TableSpec(
        "survey",
        "The survey's single readings.",
        SURVEY_FACTS,
        lambda facts, rule: build_survey_table(facts.analysis.tower, facts.today),
    ),
    TableSpec(
        "plumb",
        "Each pair of heights at which offsets were read.",
        PLUMB_FACTS,
        lambda facts, rule: build_plumb_table(facts.analysis.tower),
    ),
    TableSpec(
        "twist",
        "Each pair of heights at which twist was read.",
        TWIST_FACTS,
        lambda facts, rule: build_twist_table(facts.analysis.tower),
    ),
    TableSpec(
        "ring",
        "Each height at which the legs were sighted.",
        RING_FACTS,
        lambda facts, rule: build_ring_table(facts.analysis.tower),
    ),
    TableSpec(
        "slip_joint",
        "Each slip joint, as measured.",
        SLIP_JOINT_FACTS,
        lambda facts, rule: build_slip_joint_table(facts.analysis.tower),
    ),
]
