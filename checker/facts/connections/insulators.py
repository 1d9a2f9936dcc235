"""The `insulator` table: each listed insulator, in every guy of its level or under every foot."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from checker.analysis.response import Response
from checker.engine.tables import Fact, Row, Subject, Table, define_facts, define_flag
from checker.facts.foundations.supports import Reactions, format_support_name, get_shaft_feet
from checker.facts.structure.guys import format_guy_location
from checker.facts.table_spec import TableSpec
from checker.text import Text
from checker.tower.models.insulators import Insulator

_INPUT_FACTS = define_facts(
    define_flag("fail_safe", "Its parts stay linked if the insulation breaks."),
    Fact("tension_strength_kn", "Rt", "The maker's ultimate tension.", "{path}.tension_strength_kn",
         label=Text("Độ bền kéo của sứ cách điện", "Insulator's strength in tension")),
    Fact("compression_strength_kn", "Rc", "Ultimate compression.", "{path}.compression_strength_kn",
         label=Text("Độ bền nén của sứ cách điện", "Insulator's strength in compression")),
    Fact("shear_strength_kn", "Rv", "Ultimate shear.", "{path}.shear_strength_kn",
         label=Text("Độ bền cắt của sứ cách điện", "Insulator's strength in shear")),
    Fact("moment_strength_knm", "Rm", "Ultimate moment.", "{path}.moment_strength_knm",
         label=Text("Độ bền uốn của sứ cách điện", "Insulator's strength in bending")),
)  # fmt: skip

FACTS = _INPUT_FACTS | define_facts(
    define_flag("in_guy", "It is in a guy, not under the shaft."),
    Fact("greatest_force_kn", "F", "The greatest factored tension, compression or shear, in any case."),
    Fact("tension_kn", "Tu", "Factored tension, by load case.", example_default=0.0),
    Fact("compression_kn", "Pu", "Factored compression, by load case.", example_default=0.0),
    Fact("shear_kn", "Vu", "Factored shear, by load case.", example_default=0.0),
    Fact("moment_knm", "Mu", "Factored moment, by load case.", example_default=0.0),
)


def build_insulator_table(response: Response) -> Table:
    rows = []
    for insulator in response.model.tower.insulators:
        subject = Subject(Text.same(insulator.name), f"insulators[{insulator.name}]", insulator.guy, "insulator")
        input_facts = {name: getattr(insulator, name) for name in _INPUT_FACTS} | {"in_guy": insulator.guy is not None}
        for location, forces in _iter_forces(response, insulator):
            max_force = float(np.max([values for name, values in forces.items() if name.endswith("_kn")]))
            rows.append(Row(subject, input_facts | forces | {"greatest_force_kn": max_force}, location))
    return Table.from_rows(FACTS, rows, response.labels)


def _iter_forces(response: Response, insulator: Insulator) -> Iterator[tuple[Text, dict[str, Any]]]:
    model = response.model
    for index, guy in enumerate(model.guys):
        if model.tower.guys[guy.level].name == insulator.guy:
            yield format_guy_location(guy.name), {"tension_kn": response.guy_tension[index] / 1000}
    for foot in () if insulator.guy else get_shaft_feet(response):
        loads = Reactions.from_support(foot)
        forces = {
            "tension_kn": np.maximum(-loads.down, 0.0), "compression_kn": np.maximum(loads.down, 0.0),
            "shear_kn": np.hypot(*loads.shear), "moment_knm": np.hypot(*loads.overturning),
        }  # fmt: skip
        yield format_support_name(foot), forces


TABLES = [
    TableSpec(
        "insulator",
        "Each insulator.",
        FACTS,
        lambda facts, rule: build_insulator_table(facts.analysis.strength),
        by_case=True,
    )
]
