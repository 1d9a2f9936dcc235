"""The three-way merge of rows, and compatibility with stored drafts."""

import hashlib
import json

import pytest

import checker
from checker.fleet.inputs import hash_file
from checker.inventory.editing import load_editable_data
from checker.web.merging import merge_data

A, B, C = ({"guy": "L1", "anchor": anchor, "tension_kn": 5.0} for anchor in "ABC")
TYPED, EXTERNAL = {"tension_kn": "7,5"}, {"tension_kn": 9.0}


def wrap_rows(rows):
    return {"survey": {"guy_tensions": rows}} if rows else {}


@pytest.mark.parametrize(
    ("base", "ours", "theirs", "expected", "clash_count"),
    [
        ([A, B], [A, B | TYPED], [C, A, B], [C, A, B | TYPED], 0),
        ([A, B], [A, B | TYPED], [B], [B | TYPED], 0),
        ([A, B], [A, B | TYPED], [B | EXTERNAL], [B | TYPED], 1),
        ([A, B], [A | TYPED, B], [B], [B, A | TYPED], 1),
        ([A, B], [A | TYPED, B], [{}, B, C], [{}, B, C, A | TYPED], 1),
        ([A, B], [{}, B], [A | EXTERNAL, B], [{}, B], 1),
        ([A], [], [A, B], [{}, B], 0),
        ([], [A], [B], [B, A], 0),
        ([A | TYPED], [A | EXTERNAL], [B, A | {"tension_kn": 7.5}], [B, A | EXTERNAL], 0),
    ],
)
def test_changes_to_unnamed_rows_are_merged_row_by_row(base, ours, theirs, expected, clash_count):
    data, conflicts = merge_data(*map(wrap_rows, (base, ours, theirs)))
    assert (data, len(conflicts)) == (wrap_rows(expected), clash_count)


def test_a_draft_stored_by_version_0_2_opens_and_saves(client, served_directory, copy_sample):
    file = copy_sample("pole-30m.yaml")
    data = load_editable_data(file)
    draft = {"digest": hash_file(file), "written": data, "opened": data, "data": data | {"owner": "Typed"}}
    stored = (
        served_directory / ".towercheck/drafts" / f"{hashlib.sha256(ascii(file.name).encode()).hexdigest()[:32]}.json"
    )
    stored.parent.mkdir(parents=True, exist_ok=True)
    stored.write_text(json.dumps(draft | {"merged": False, "clashes": []}))
    client.open_editor(file.name).send("save")
    assert checker.load(file).owner == "Typed"


def test_a_delayed_request_does_not_undo_a_later_one(client, copy_sample):
    file = copy_sample("pole-30m.yaml")
    action = client.open_editor(file.name).action
    client.post(action, {"do": "keep", "sequence": "2", "owner": "Later"})
    client.post(action, {"do": "keep", "sequence": "1", "owner": "Earlier"})
    assert client.open_editor(file.name).fields["owner"] == "Later"


def test_a_page_without_a_snapshot_is_refused_with_its_typed_values(client, copy_sample):
    response = client.post(f"/tower/edit?file={copy_sample('pole-30m.yaml').name}", {"do": "save", "owner": "Typed"})
    assert response.status == 422 and "Owner = Typed" in response.extract_text()
