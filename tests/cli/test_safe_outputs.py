"""Outputs that are signed, locked or unwritable, and simulated Windows behaviour."""

import errno
import gc
import json
import os
import sys
import zipfile
from pathlib import Path

import docx
import openpyxl
import pypdf
import pytest

from checker.cli.app import run_cli
from checker.cli.streams import ignore_broken_pipe
from checker.cli.wildcards import expand_wildcards
from checker.report.model import Document, Sheet
from checker.report.render.xlsx import render_xlsx
from checker.text import Text
from tests.fleet.helpers import HIGH_WIND, SAMPLES, lock_file, write_tower
from tests.report.helpers import REPORT_DATE


def run_check(directory, *kinds, **changes):
    outputs = [arg for kind in kinds for arg in (f"--{kind}", str(directory / f"out.{kind}"))]
    path = write_tower(directory / "T.json", "T", **changes)
    return run_cli(["check", str(path), *outputs, "--lang", "en", "--scope", "structural"])


def test_a_report_that_was_signed_or_edited_is_kept_and_an_untouched_one_replaced(tmp_path, capsys):
    run_check(tmp_path, "pdf", "docx", "html")
    assert pypdf.PdfReader(tmp_path / "out.pdf", strict=True).pages
    assert docx.Document(str(tmp_path / "out.docx")).paragraphs
    signed = (tmp_path / "out.pdf").read_bytes() + b"1 0 obj <</Type /Sig>> endobj\n%%EOF\n"
    (tmp_path / "out.pdf").write_bytes(signed)
    assert run_check(tmp_path, "pdf", "docx", "html", site=HIGH_WIND) == 1
    assert [path.name for path in tmp_path.glob("*~*")] == ["out~kept-1.pdf"]
    assert (tmp_path / "out~kept-1.pdf").read_bytes() == signed
    assert "kept as out~kept-1.pdf" in capsys.readouterr().err


def test_a_locked_pdf_leaves_no_old_verdict_beside_it(tmp_path, monkeypatch, capsys):
    run_check(tmp_path, "pdf", "json")
    lock_file(monkeypatch, "out.pdf")
    assert run_check(tmp_path, "pdf", "json", site=HIGH_WIND) == 2
    assert json.loads((tmp_path / "out.json").read_bytes())["verdict"] == "fail"
    assert "out.pdf: this file is still that of an earlier run" in capsys.readouterr().err


def raise_disk_full(*_, **__):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_a_full_disk_leaves_no_old_verdict(tmp_path, monkeypatch):
    run_check(tmp_path, "json")
    monkeypatch.setattr(Path, "write_bytes", raise_disk_full)
    assert run_check(tmp_path, "json", site=HIGH_WIND) == 2
    assert [path.name for path in tmp_path.iterdir()] == ["T.json"]


def test_a_full_disk_under_a_workbook_is_one_plain_error(monkeypatch):
    unraisable, sheet = [], Sheet(Text.same("List"), [(Text.same("n"), 5)], [[1]])
    monkeypatch.setattr(sys, "unraisablehook", unraisable.append)
    monkeypatch.setattr(zipfile.ZipFile, "write", raise_disk_full)
    with pytest.raises(OSError, match="No space"):
        render_xlsx(Document("Title", "", "en", REPORT_DATE), [sheet])
    gc.collect()
    assert unraisable == []


def test_a_closed_pipe_that_comes_as_einval_is_no_error(tmp_path, monkeypatch):
    def raise_einval(*_):
        raise OSError(errno.EINVAL, "Invalid argument")

    with (tmp_path / "out").open("w") as stream, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", ignore_broken_pipe(stream))
        patch.setattr(os, "write", raise_einval)
        assert run_check(tmp_path, site=HIGH_WIND) == 1
    assert (tmp_path / "out").read_text() == ""


def test_wildcards_are_expanded_and_brackets_are_not_wildcards(tmp_path):
    directory = tmp_path / "[2026]"
    files = [write_tower(directory / name, "T") for name in ("a.json", "b.json", "c.yaml")]
    assert list(expand_wildcards([directory / "*.json", directory / "?.yaml", directory / "*.xlsx"])) == [
        *files,
        directory / "*.xlsx",
    ]


def test_a_refused_inventory_names_the_old_verdict_that_stays(tmp_path, capsys):
    (tmp_path / "out.json").write_text('{"verdict": "pass"}')
    assert run_check(tmp_path, "json", "pdf", site={"wind_zone": "IX"}) == 2
    stderr = capsys.readouterr().err
    assert "out.json: this file is still that of an earlier run" in stderr and "out.pdf" not in stderr


def test_a_result_backs_up_another_towers_inventory(tmp_path):
    other = write_tower(tmp_path / "out.json", "OTHER").read_bytes()
    run_check(tmp_path, "json")
    run_check(tmp_path, "json", site=HIGH_WIND)
    assert [path.read_bytes() for path in tmp_path.glob("*~*")] == [other]


def test_converting_again_keeps_a_workbook_that_was_typed_in(tmp_path):
    target = tmp_path / "out.xlsx"
    for _ in range(2):
        assert run_cli(["convert", str(write_tower(tmp_path / "T.json", "T")), str(target)]) == 0
    book = openpyxl.load_workbook(target)
    book.create_sheet("# Mine")
    book.save(target)
    edited = target.read_bytes()
    assert run_cli(["convert", str(tmp_path / "T.json"), str(target)]) == 0
    assert [path.read_bytes() for path in tmp_path.glob("*~*")] == [edited]


def test_converting_from_mstower_again_keeps_the_draft_that_was_filled_in(tmp_path):
    target = tmp_path / "out.yaml"
    command = ["convert", str(SAMPLES / "mstower" / "tower-27m.td"), str(target)]
    assert run_cli(command) == run_cli(command) == 0
    target.write_bytes(edited := target.read_bytes() + b"owner: Mine\n")
    assert run_cli(command) == 0
    assert [path.read_bytes() for path in tmp_path.glob("*~*")] == [edited]
