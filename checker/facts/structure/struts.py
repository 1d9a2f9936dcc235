"""The facts of struts in the `member` table."""

import math
from typing import Any

import numpy as np

from checker.analysis.run import Analysis
from checker.common.arrays import Floats
from checker.engine.tables import Subject
from checker.facts.structure.cross_section import build_member_subject
from checker.model.build import Model
from checker.model.groups import MemberGroup
from checker.model.panels import compute_slope_cosine
from checker.model.parts import ROLE_NAMES
from checker.text import Text
from checker.tower.models.struts import Strut
from checker.tower.models.tower import Tower


def build_strut_subject(name: str, part: Text | None = None) -> Subject:
    """Return the subject for strut `name` or a `part` of it; `name` is used as the subject's section."""
    title = Text.join([Text.same(name), ROLE_NAMES["strut"], *([part] if part else [])], " ")
    return Subject(title, f"struts[{name}]", name, "strut")


def build_group_subject(tower: Tower, group: MemberGroup, part: Text | None = None) -> Subject:
    if isinstance(group.spec, Strut):
        return build_strut_subject(group.spec.name, part)
    return build_member_subject(tower, group.section, group.role, part)


def find_strut_length_mm(model: Model, name: str) -> float | None:
    """Return the length of strut `name`, or None if the survey found it missing."""
    pairs = zip(model.strut_feet, model.struts, strict=True)
    return next((1000 * strut.length for foot, strut in pairs if foot.name == name), None)


def build_strut_facts(group: MemberGroup) -> dict[str, Any]:
    """Return a strut's substitutes for a brace's lattice facts. Its length serves as face width and panel height."""
    strut = group.spec
    assert isinstance(strut, Strut)
    length_mm = 1000 * math.hypot(strut.radius_m, strut.height_m - strut.foot_height_m)
    inapplicable = (
        "holds_weak_axis", "ends_at_apex", "cranked", "hip_braced", "holed", "spine_denied", "setback_mm",
        "joint_eccentricity_mm", "battened", "crossing_on_horizontal",
    )  # fmt: skip
    geometry = {"on_gusset": True, "face_width_mm": length_mm, "panel_height_mm": length_mm}
    return dict.fromkeys(inapplicable, 0.0) | geometry


def compute_span_moments(analysis: Analysis, index: int, wind_kn_m: float) -> tuple[Floats, Floats]:
    """Return the major- and minor-axis moments of strut member `index` from its weight and `wind_kn_m`, in kN·m by
    case.

    Its rotation about its own axis is not recorded, so a shape that is not round takes the full moment about each.
    """
    strut, loads = analysis.model.members[index], analysis.loads
    dead = max(combination.dead for combination in analysis.combinations)
    ice = max(combination.ice for combination in analysis.combinations)
    weight = dead * loads.dead.members[index] + (ice * loads.ice.members[index] if ice else 0.0)
    transverse_load = weight / 1000 * compute_slope_cosine(strut.start, strut.end) + wind_kn_m * strut.length
    moment = np.full(len(analysis.strength.cases), transverse_load * strut.length / 8)
    return moment * (not strut.group.shape.is_round), moment
