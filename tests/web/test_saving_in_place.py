"""Saving from the editor preserves the user's other content in the file."""

import openpyxl

import checker
from tests.inventory.test_editing import read_rows, write_workbook


def test_a_save_changes_only_the_edited_cell_of_a_workbook(client, served_directory):
    path = write_workbook(served_directory / "t.xlsx")
    expected = read_rows(path)
    client.open_editor(path.name, "equipment").send("save", {"equipment.1.height_m": "26,5"})
    expected[2][2] = 26.5
    assert read_rows(path) == expected
    book = openpyxl.load_workbook(path, data_only=True)
    assert (book["equipment"]["A3"].comment.text, book["# Nhật ký"]["A1"].value) == ("lỏng bu lông", 31)


def test_a_save_keeps_the_comments_of_a_yaml_file(client, copy_sample):
    path = copy_sample("pole-30m.yaml")
    path.write_text(path.read_text().replace("id: POLE-30", "id: POLE-30  # mã cũ: 17"))
    client.open_editor(path.name).send("save", {"owner": "Chủ tháp"})
    assert checker.load(path).owner == "Chủ tháp"
    assert "# mã cũ: 17\nid: POLE-30" in path.read_text()
