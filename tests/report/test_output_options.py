"""`check --docx`, `--html` and `--template`, and the names that outputs may have."""

import json
import subprocess
import sys

import docx
import lxml.html
import pytest

from tests.inventory.helpers import POLE, SAMPLES
from tests.report.helpers import run_check

TOWER = SAMPLES / f"{POLE}.yaml"


@pytest.fixture(autouse=True)
def directory(tmp_path, monkeypatch):
    """A working directory that contains only a firm's template."""
    monkeypatch.chdir(tmp_path)
    firm = docx.Document()
    firm.sections[0].header.paragraphs[0].text = "Công ty Mẫu"
    firm.save("firm.docx")
    return tmp_path


def test_word_and_html_are_written_with_the_verdict_and_the_photographs(capsys, directory):
    template = (directory / "firm.docx").read_bytes()
    options = ("--docx", "r.DOCX", "--html", "r.htm", "--template", "firm.docx")
    code, out, _ = run_check(capsys, SAMPLES / "surveyed-defects.yaml", *options)
    word, page = docx.Document("r.DOCX"), lxml.html.parse("r.htm")
    assert code == 1 and "r.DOCX" in out and "r.htm" in out
    assert [table.cell(0, 0).text for table in word.tables].count("KHÔNG ĐẠT") == 1
    assert page.xpath("//*[@class='banner fail']/strong/text()") == ["KHÔNG ĐẠT"]
    assert len(page.xpath("//img")) == 2
    assert len(word.inline_shapes) == len(page.xpath("//img | //svg"))
    assert word.sections[0].header.paragraphs[0].text == "Công ty Mẫu"
    assert (directory / "firm.docx").read_bytes() == template


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--pdf r.docx", "ends in .pdf"),
        ("--pdf r.HTML", "ends in .pdf"),
        ("--pdf r.txt", "ends in .pdf"),
        ("--json r.pdf", "ends in .json"),
        ("--html r.html --docx r.pdf", "ends in .docx"),
        ("--docx r.doc", "ends in .docx"),
        ("--docx r", "ends in .docx"),
        ("--html r.xlsx", "ends in .html"),
        ("--docx -", "Give a file name"),
        ("--html -", "Give a file name"),
        ("--pdf r --json ./sub/../r", "Give each its own"),
        ("--docx firm.docx --template firm.docx", "would overwrite an input"),
        ("--pdf r.pdf --template firm.docx", "Add --docx"),
        ("--pdf r.pdf --docx r.docx --template absent.docx", "cannot be read"),
    ],
)
def test_a_misleading_output_is_refused_before_anything_is_written(capsys, directory, options, message):
    before = {path: path.read_bytes() for path in directory.iterdir()}
    code, _, err = run_check(capsys, TOWER, "--lang", "en", *options.split())
    assert code == 2 and message in err
    assert {path: path.read_bytes() for path in directory.iterdir()} == before


def test_neutral_suffixes_are_accepted_and_pdf_does_not_import_docx(directory):
    arguments = ["check", str(TOWER), "--pdf", "out/report", "--json", "result.v2"]
    script = f"import sys; from checker.cli.app import run_cli; run_cli({arguments}); print('docx' in sys.modules)"
    script = f"import sys; sys.path.insert(0, {str(SAMPLES.parent)!r}); {script}"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).stdout.split()[-1] == b"False"
    assert (directory / "out/report").read_bytes().startswith(b"%PDF")
    assert json.loads((directory / "result.v2").read_bytes())["tower"] == "POLE-30"


def test_the_survey_is_aged_on_the_reports_date(capsys):
    def get_verdict(day):
        return json.loads(run_check(capsys, SAMPLES / "surveyed-pass.yaml", "--json", "-", "--date", day)[1])["verdict"]

    assert (get_verdict("2026-12-01"), get_verdict("2046-12-01")) == ("pass", "incomplete")
