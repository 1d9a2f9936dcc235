"""Any text survives a workbook, including text that the reader gives a meaning to when a user types it."""

import random

import pytest

from checker.inventory.loading import to_plain_data
from checker.inventory.reading.cleaning import clean_mapping
from checker.inventory.reading.document import Diagnostics
from checker.inventory.reading.yaml_reader import read_yaml
from checker.inventory.workbook.reader import read_workbook
from checker.inventory.workbook.writer import write_workbook
from checker.inventory.writing.yaml_writer import write_yaml
from checker.tower.fields import get_inventory_spec

ROOT = get_inventory_spec()
FRAGMENTS = [
    "nt", "N.T.", "như trên", "as above", '"', "''", "//", "〃", "Cöa", "cét thÐp", "Coät", "Tổng cộng", "Total", "-",
    "#", "# ghi chú", "Người lập", "Nguyễn Văn A", "ngày 3 tháng 11 năm 2026", "II. Nhóm", "Thiết bị:", "CSV: a.csv",
    "(none)", "(không có)", "all", "tất cả", "Tên", "name", "Ghi chú", "note", "(m)", "1", "2", "(1)", "=A1", "a;b",
    "a\nb", "_x0041_", "<r>", "#N/A", "0,180", "TRUE", "null", "'",
]  # fmt: skip


def generate_texts(seed):
    generator = random.Random(seed)
    joined = [generator.choice(["", " "]).join(generator.sample(FRAGMENTS, 2)) for _ in range(30)]
    latin = ["".join(generator.choices("aCoctnöÐ¸ä®êé ", k=4)).strip() or "a" for _ in range(30)]
    texts = list({"".join(text.split()).casefold(): text for text in [*FRAGMENTS, *joined, *latin]}.values())
    generator.shuffle(texts)
    return texts


def assert_round_trip(data, lang, short):
    log = Diagnostics()
    expected = to_plain_data(clean_mapping(data, ROOT, log))
    workbook = write_workbook(expected, ROOT, lang, short)
    assert clean_mapping(read_workbook(workbook, "a.xlsx", ROOT, log), ROOT, log) == expected
    assert clean_mapping(read_yaml(write_yaml(expected, ROOT, lang), "a.yaml", log), ROOT, log) == expected
    assert log == Diagnostics(headings=log.headings)


@pytest.mark.parametrize(("seed", "lang", "short"), [(1, "vi", None), (2, "en", ()), (3, "vi", ())])
def test_text_survives_in_every_kind_of_cell(seed, lang, short):
    texts = generate_texts(seed)
    data = {
        "name": texts[0],
        "ambiguities": texts,
        "equipment": [{"name": text, "height_m": 2, "mass_kg": 1.234} for text in texts],
        "linear": [{"name": text} for text in texts],
        "guys": [{"name": text, "anchors": [{"azimuth_deg": 60}]} for text in texts[:40]],
        "survey": {
            "defects": [{"section": text, "note": text} for text in texts],
            "photos": [{"file": "a.jpg", "caption": text} for text in texts],
        },
    }
    assert_round_trip(data, lang, short)


@pytest.mark.parametrize("text", FRAGMENTS)
def test_text_survives_as_the_only_row(text):
    data = {"note": text, "linear": [{"name": text}], "survey": {"defects": [{"section": text, "note": text}]}}
    assert_round_trip(data, "vi", ())
