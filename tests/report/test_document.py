"""PDF layout: page breaks, tables and fonts."""

import re

from checker.report.drawings.shapes import Drawing, Label
from checker.report.model import Column, Document, Figure, GroupRow
from checker.report.render.pdf import render_pdf
from checker.report.render.pdf.flow import FRAME
from checker.report.render.pdf.fonts import BLACK, BODY, measure_width, to_glyphs, wrap_text
from tests.report.helpers import REPORT_DATE, extract_pages, extract_text, find_layout_faults


def make_document(used_height=0, shapes=()):
    return Document(
        "Title", "Subject", "en", REPORT_DATE, blocks=[Figure(Drawing(1, used_height, shapes, ""))] * bool(used_height)
    )


def test_a_table_repeats_its_header_and_its_band_on_every_page():
    document = make_document()
    document.add_table(
        [Column("Heading"), Column("Value")], [GroupRow("Group"), *((f"row{n}", "1") for n in range(150))]
    )
    printed = extract_pages(render_pdf(document))
    assert len(printed) == 3 and all("Heading Value Group row" in page for page in printed)


def test_two_columns_keep_every_row_in_order():
    document = make_document(400)
    document.add_table(["Heading"], [(f"row{n}",) for n in range(200)], narrow=True)
    document.add_paragraph("After")
    content = render_pdf(document)
    assert re.findall(r"row\d+|After", extract_text(content)) == [*(f"row{n}" for n in range(200)), "After"]
    assert find_layout_faults(content) == []


def test_a_heading_is_never_the_last_thing_on_a_page():
    for used_height in range(600, 725, 20):
        for narrow in (False, True):
            document = make_document(used_height)
            document.add_heading("Results")
            document.add_table(["Heading"], [(f"row{n}",) for n in range(9)], narrow=narrow)
            assert all(("Results" in page) == ("row0" in page) for page in extract_pages(render_pdf(document)))


def test_a_cell_taller_than_a_page_spans_pages():
    document = make_document()
    document.add_pairs([("Note", " ".join(f"w{n}" for n in range(3000)))])
    content = render_pdf(document)
    assert len(re.findall(r"w\d+", extract_text(content))) == 3000 and find_layout_faults(content) == []


def test_the_layout_check_sees_overlaps_and_overruns():
    document = make_document(50, [Label((x, 20), "some words", 9, BLACK) for x in (0, 8, FRAME.width - 8)])
    assert [fault for _, fault, _ in find_layout_faults(render_pdf(document))] == ["outside", "overlap"]


def test_glyph_substitution_and_wrapping():
    assert to_glyphs("e\u0302\u0323 ⌀ 塔\x07") == "ệ Ø [U+5854]\\x07"
    assert wrap_text("up to 18 m", BODY, measure_width("up to 18", BODY)) == ["up to", "18 m"]


def test_tall_rows_in_two_columns_stay_on_their_pages():
    document = make_document()
    document.add_table(["Heading"], [("word " * 250,)] * 8, narrow=True)
    content = render_pdf(document)
    assert extract_text(content).count("word") == 2000 and find_layout_faults(content) == []
