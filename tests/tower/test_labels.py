"""Every key and choice has a label in both languages, and the JSON schema accepts valid inventories."""

import re

import jsonschema
import pytest
import yaml

from checker.inventory import as_data, load
from checker.inventory.reading.headings import join_key
from checker.inventory.workbook.layout import SheetTable, get_layout
from checker.inventory.writing.schema import build_json_schema
from checker.text import Text
from checker.tower import labels
from checker.tower.fields import get_catalogue_spec, get_inventory_spec
from checker.tower.labels import get_choice_label, get_label
from tests.inventory import reference
from tests.inventory.helpers import GUYED, POLE, SAMPLES, TOWERS, patch_sample

ROOTS = (get_inventory_spec(), get_catalogue_spec())


def iter_fields(record):
    for spec in record.children.values():
        yield spec
        yield from iter_fields(spec)


FIELDS = {f"{spec.owners[0]}.{spec.key}": spec for root in ROOTS for spec in iter_fields(root)}


def test_every_key_has_both_labels_and_nothing_else():
    entries = {name: labels.get_entry(spec) for name, spec in FIELDS.items()}
    known = {"vi", "en", "note", "choices", "was"}
    assert [name for name, entry in entries.items() if not {"vi", "en"} <= entry.keys() <= known] == []
    # An unquoted comma inside [vi, en] makes a third item.
    pairs = {name: [e.get("note", "ab"), *e.get("choices", {}).values()] for name, e in entries.items()}
    assert [name for name, entry_pairs in pairs.items() if any(len(pair) != 2 for pair in entry_pairs)] == []


def test_every_choice_that_is_a_word_has_both_labels():
    choices = [(n, c) for n, spec in FIELDS.items() for c in spec.choices if re.fullmatch("[a-z_]{2,}", str(c))]
    assert [(n, c) for n, c in choices if c not in labels.get_entry(FIELDS[n]).get("choices", {})] == []


def test_every_key_is_of_a_kind_that_can_be_read():
    assert [name for name, spec in FIELDS.items() if not (spec.kinds or spec.children)] == []


@pytest.mark.parametrize("root", ROOTS, ids=["inventory", "catalogue"])
def test_headings_of_a_sheet_are_unique(root):
    layout = get_layout(root)
    for headings in (layout.values, *(s.headings for s in layout.sheets if isinstance(s, SheetTable))):
        assert [join_key(c) for c in headings.columns if headings.get_label(c) != labels.join_headings(c)] == []


def test_label_of_a_key_path():
    path = "structure.sections[S4.1].diagonal.connection.gauge_mm"
    assert get_label(path).en == "Structure / Sections S4.1 / Diagonal / Connection / Gauge (mm)"
    assert get_label("site.soil_resistivity_ohm_m", full=False).vi == "Điện trở suất của đất (Ω·m)"
    assert get_label("site.no_such_key").vi == "Địa điểm / no_such_key"
    assert get_choice_label("equipment[RF-1].status", "proposed") == Text("lắp thêm", "proposed")
    assert get_choice_label("guys.metallic", False) == Text("không", "no")


def test_the_reference_of_keys_is_current():
    is_current = reference.PAGE.read_text() == reference.render_page()
    assert is_current, "run: python -m tests.inventory.reference"


@pytest.fixture(scope="module")
def schema():
    return jsonschema.Draft202012Validator(build_json_schema())


def test_schema_accepts_valid_files(schema):
    schema.check_schema(schema.schema)
    for path in TOWERS:
        schema.validate(as_data(load(path)))
    schema.validate(yaml.safe_load((SAMPLES / f"{GUYED}.yaml").read_text()))
    schema.validate(patch_sample(POLE, {"equipment.0": {"name": "A", "type": "Dish 0.6m", "height_m": 9}}))
    overrides = {"site": {"wind_zone": "I"}, "guys": [{"name": "L1"}], "equipment": "items.csv"}
    schema.validate({"id": "A", "based_on": "design.yaml", "catalogs": ["types.yaml"], **overrides})


@pytest.mark.parametrize(
    "changes",
    [
        {"structure": None},
        {"S.0.leg.shape": None},
        {"S.0.width_bottom_m": 500},
        {"S.0.diagonal.connection": "glued"},
        {"equipment.0.kind": None},
        {"equipment.0.lenght_m": 2},
        {"equipment": "items.txt"},
    ],
)
def test_schema_rejects_invalid_data(schema, changes):
    assert not schema.is_valid(patch_sample(GUYED, changes))
