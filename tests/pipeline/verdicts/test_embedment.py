"""Anchors in concrete: the lower-bound methods earn a pass, and only a bolt beyond their upper bound fails."""

from pathlib import Path

import numpy as np
import pytest

import checker
from checker.engine.evaluate import EvaluationScope
from checker.inventory import as_data
from checker.pipeline.packs import GUIDE, load_pack
from tests.pipeline.verdicts.doubt_helpers import audit_structure

UNKNOWNS = Path(__file__).parent / "unknowns"
RULES = ("anchor-pull-out", "anchor-cone", "anchor-concrete-shear", "anchor-concrete-interaction")


def audit_embedment(name, **changes):
    data = as_data(checker.load(UNKNOWNS / f"{name}.yaml"))
    data["foundations"][0]["anchor_bolts"]["embedment"] |= changes
    return {check.rule: check for check in audit_structure(data).checks if check.rule in RULES}


@pytest.mark.parametrize("name", ["cone-under-moment", "deeper-bonded-is-weaker"])
def test_a_sound_anchor_passes(name):
    assert {check.status for check in audit_embedment(name).values()} == {"pass"}


def test_a_pedestal_is_undecided_until_its_bars_are_stated():
    checks = audit_embedment("ordinary-42m-foot")
    assert [checks[rule].status for rule in RULES] == ["pass", "missing", "missing", "missing"]
    assert checks["anchor-pull-out"].limit == pytest.approx(1.5 * 0.9 * 0.9 * np.pi * 36 * 1.2)
    assert "foundations[F].anchor_bolts.embedment.bars" in checks["anchor-cone"].missing
    bars = {"count": 12, "diameter_mm": 20, "fy_mpa": 300, "distance_mm": 250}
    checks = audit_embedment("ordinary-42m-foot", bars=bars)
    assert [checks[rule].status for rule in RULES[:3]] == ["pass"] * 3
    assert checks["anchor-concrete-interaction"].status != "fail"


@pytest.mark.parametrize(
    ("name", "changes", "rule"),
    [
        ("cone-under-moment", {"depth_mm": 60}, "anchor-cone"),
        ("ordinary-42m-foot", {"depth_mm": 150}, "anchor-cone"),
        ("ordinary-42m-foot", {"depth_mm": 400}, "anchor-pull-out"),
        ("deeper-bonded-is-weaker", {"depth_mm": 40, "bond_mpa": 2}, "anchor-pull-out"),
    ],
)
def test_a_short_or_weak_anchor_fails(name, changes, rule):
    assert audit_embedment(name, **changes)[rule].status == "fail"


@pytest.mark.parametrize("kind", ["bonded", "hooked"])
def test_a_deeper_bolt_never_pulls_out_sooner(kind):
    generator, pack = np.random.default_rng(23), load_pack(GUIDE)
    choices = {
        "bolts": [2, 3, 4, 6, 12], "bolt_diameter_mm": [12, 16, 24, 36], "bolt_circle_mm": [120, 200, 400, 900],
        "concrete_edge_mm": [50, 100, 300, 1000], "concrete_edges": [1, 2, 4], "concrete_cracked": [0, 1],
        "bond_mpa": [3, 8, 15], "concrete_mpa": [15, 30], "moment_knm": [0, 10], "down_kn": [-50, 0, 50],
    }  # fmt: skip
    facts = {name: generator.choice(values, (500, 1)).astype(float) for name, values in choices.items()}
    facts |= {"bolts_as_built": facts["bolts"], "embedment": kind, "hook_mm": 150.0, "ring_bending": 1.0}
    facts["embedment_mm"] = np.tile(np.linspace(40, 1200, 60), (500, 1))
    with np.errstate(all="ignore"):
        resistances = EvaluationScope(pack.definitions, facts).evaluate(
            pack.definitions.formulas["pull_out_resistance"].formula
        )
    assert (np.diff(resistances, axis=1) >= -1e-9).all()
