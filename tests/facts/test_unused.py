"""An unused value raises a doubt that names it; the sweep of every key is in tests/pipeline/verdicts."""

import pytest
import yaml

import checker
from checker.tower.usage import list_unused_paths
from tests.facts.statics import make_pole
from tests.towers import ROOT, SAMPLES, audit_data, build_lattice

PANEL = {"name": "P", "kind": "panel", "height_m": 3, "length_m": 1, "width_m": 0.3, "depth_m": 0.1, "mass_kg": 9}
VALID_INVENTORIES = [*SAMPLES.glob("*.yaml"), *(ROOT / "checker/inventory/writing/starters").iterdir()]
VALID_INVENTORIES += [path for path in (ROOT / "tests/released/format-1").iterdir() if path.is_file()]


def list_unused_keys(result):
    return [key for entry in result.doubts if entry.rule == "unused-value" for key in entry.missing]


@pytest.mark.parametrize(
    ("data", "keys"),
    [
        (
            make_pole({}, {"splice": {"kind": "slip", "weld_length_mm": 80}}),
            ["structure.sections[S2].splice.weld_length_mm"],
        ),
        (
            build_lattice({"leg": {"shape": "CHS90x4", "stitches": {"spacing_mm": 500}}}),
            ["structure.sections[S1].leg.stitches"],
        ),
        (build_lattice(equipment=[PANEL | {"frequency_ghz": 15}]), ["equipment[P].frequency_ghz"]),
        (build_lattice(equipment=[PANEL | {"signal_loss_db": 10, "attachment_ratio": 0, "diameter_m": 0.3}]), []),
    ],
)
def test_the_doubt_names_the_key_and_spares_defaults_and_plain_sizes(data, keys):
    assert list_unused_keys(audit_data(data, scope="structural")) == keys


@pytest.mark.parametrize(("own", "keys"), [({}, []), ({"frequency_ghz": 15}, ["equipment[P].frequency_ghz"])])
def test_a_value_from_a_catalogue_type_is_no_doubt(tmp_path, own, keys):
    kind = {key: value for key, value in PANEL.items() if key not in ("name", "height_m")}
    (tmp_path / "types.yaml").write_text(yaml.safe_dump({"equipment": [kind | {"type": "X", "frequency_ghz": 1.8}]}))
    data = build_lattice(catalogs=["types.yaml"], equipment=[{"name": "P", "type": "X", "height_m": 3, **own}])
    (tmp_path / "tower.yaml").write_text(yaml.safe_dump(data))
    assert list_unused_paths(checker.load(tmp_path / "tower.yaml")) == keys


@pytest.mark.parametrize("path", sorted(VALID_INVENTORIES), ids=lambda path: path.name)
def test_an_ordinary_tower_has_no_unused_value(path):
    assert list_unused_paths(checker.load(path)) == []
