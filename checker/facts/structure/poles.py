"""The `pole` table: both ends of every beam of a pole or pipe."""

import numpy as np

from checker.engine.tables import Fact, Row, Table, define_facts, define_flag
from checker.facts.structure import cross_section, plausibility
from checker.facts.structure.demands import Demands
from checker.facts.table_spec import TableSpec
from checker.model.parts import HEIGHT_LOCATION
from checker.model.pole import build_pole_shape
from checker.solver.vectors import norm
from checker.text import Text
from checker.tower.models.structure import PoleSection

FACTS = cross_section.FACTS | define_facts(
    Fact("axial_kn", "Pu", "Factored axial force, of either sign, by load case.", example_default=0.0,
         label=Text("Lực dọc tính toán", "Factored axial force")),
    Fact("moment_knm", "Mu", "Factored resultant moment, by load case.", example_default=0.0),
    Fact("shear_kn", "V", "Factored shear, by load case.", example_default=0.0),
    Fact("torque_knm", "Tu", "Factored torque, by load case.", example_default=0.0),
    Fact("span_shear_kn", "Vspan", "Greatest shear of its span between guys; 0 in a cantilever.", example_default=0.0,
         peak=True, label=Text("Lực cắt lớn nhất trong nhịp", "Greatest shear of the span")),
    Fact("bow_mm", "δ", "Measured bow of its section.", example_default=0.0),
    define_flag("sides_assumed", "The inventory does not say how many sides the tube has, so it is taken as round."),
    Fact("taper", "i", "Diameter lost per unit of height.", example_default=0.0,
         label=Text("Độ côn của ống", "Taper of the tube")),
    define_flag("seamless", "The tube has no seam."),
    Fact("seam_penetration_percent", "p", "Of the longitudinal weld.", "{path}.seam_penetration_percent",
         label=Text("Độ ngấu của mối hàn dọc", "Penetration of the seam weld")),
)  # fmt: skip


def build_pole_table(demands: Demands) -> Table:
    """Return two rows for each pole member, one per end, in member order."""
    model, result = demands.model, demands.response.result
    structure = model.tower.structure
    boundaries = structure.boundaries_m
    members = [member for member in model.members if member.group.role == "pole"]
    beams = [member.beam for member in members]
    shear = norm(result.beam_shear[:, beams]) / 1000
    moment = np.linalg.norm(result.beam_moment[:, :, beams], axis=1)
    heights = np.array([(member.start[2] + member.end[2]) / 2 for member in members])
    span_shear = np.zeros(len(members))
    for low, high in demands.spans_between_guys:
        in_span = (low < heights) & (heights < high)
        span_shear[in_span] = shear[in_span].max(initial=0.0)
    rows = []
    for index, member in enumerate(members):
        group = member.group
        section = structure.sections[group.section]
        assert isinstance(section, PoleSection)
        subject = cross_section.build_member_subject(model.tower, group.section, "pole")
        for end, (_, _, z) in enumerate((member.start, member.end)):
            share = (z - boundaries[group.section]) / section.height_m
            shape = build_pole_shape(section, share, section.thickness_mm - group.shape.thickness)
            facts = cross_section.build_section_facts(group, shape) | {
                "sides": section.sides,
                "axial_kn": np.abs(result.beam_axial[member.beam]) / 1000,
                "moment_knm": moment[end, index] / 1000,
                "shear_kn": shear[index],
                "torque_knm": np.abs(result.beam_torque[member.beam]) / 1000,
                "span_shear_kn": span_shear[index],
                "bow_mm": group.bow_mm,
                "sides_assumed": "sides" not in section.model_fields_set,
                "taper": plausibility.compute_taper(section),
                "seamless": section.seamless,
                "seam_penetration_percent": section.seam_penetration_percent,
            }
            rows.append(Row(subject, facts, HEIGHT_LOCATION.format(z=round(z, 2))))
    return Table.from_rows(FACTS, rows, demands.response.labels)


TABLES = [
    TableSpec(
        "pole", "Points along a pole or pipe.", FACTS, lambda facts, rule: build_pole_table(facts.demands), by_case=True
    )
]
