"""Builds the Word package around a document's body: headers, footers, settings and properties."""

import datetime
import io
from collections.abc import Mapping

import docx
from docx.document import Document as WordFile

from checker.report.model import Contents, Document
from checker.report.render.docx import xml
from checker.report.render.docx.body import BodyRenderer
from checker.report.render.docx.styles import add_styles
from checker.report.render.docx.template import create_blank, get_text_area, serialize_docx
from checker.report.render.markup import format_footer, sanitize_text
from checker.report.render.pdf.fonts import Style, truncate_text
from checker.text import Text
from checker.version import __version__

_PAGE, _OF = Text("Trang ", "Page "), Text(" trên ", " of ")
_MAX_PROPERTY_LENGTH = 255
# The settings that Word's schema puts after updateFields.
_LATER_SETTINGS = (
    "w:hdrShapeDefaults w:footnotePr w:endnotePr w:compat w:docVars w:rsids m:mathPr w:attachedSchema w:themeFontLang"
    " w:clrSchemeMapping w:shapeDefaults w:decimalSymbol w:listSeparator"
)


def render_docx(document: Document, template: bytes | None = None) -> bytes:
    """Return `document` as a .docx file. `template` is a result of `read_template`."""
    file = docx.Document(io.BytesIO(template)) if template else create_blank()
    styles = add_styles(file, get_text_area(file)[0], document.lang)
    file.element.body[:0] = xml.parse_elements(BodyRenderer(document, file, styles).render_blocks(document.blocks))
    _add_headers_and_footers(document, file, styles)
    settings = file.settings.element
    if Contents() in document.blocks and not settings.xpath("w:updateFields"):
        # Only Word knows on which page a heading falls.
        settings.insert_element_before(*xml.parse_elements('<w:updateFields w:val="true"/>'), *_LATER_SETTINGS.split())
    _set_properties(document, file)
    return serialize_docx(file)


def _add_headers_and_footers(document: Document, file: WordFile, styles: Mapping[str, str]) -> None:
    """Add headers and footers, keeping a template's own and appending the version line to its footer."""
    page, localize = file.sections[-1], document.localize
    headers, footers = [page.header], [page.footer]
    if file.settings.odd_and_even_pages_header_footer:
        headers, footers = [*headers, page.even_page_header], [*footers, page.even_page_footer]
    if page.different_first_page_header_footer:
        footers.append(page.first_page_footer)
    has_numbers = any(
        part._element.xpath(".//w:instrText[contains(., 'PAGE')] | .//w:fldSimple[contains(@w:instr, 'PAGE')]")
        for part in (*headers, *footers)
        if not part.is_linked_to_previous
    )
    subject = truncate_text(localize(document.subject), Style(9.0), get_text_area(file)[0] / 2)
    for header in (part for part in headers if part.is_linked_to_previous):
        runs = xml.make_run(localize(document.title)) + xml.TAB + xml.make_run(subject)
        header._element[:] = xml.parse_elements(xml.make_paragraph(styles["header"], runs))
    runs = xml.make_run(format_footer(document))
    if not has_numbers:
        runs += xml.TAB + xml.make_run(localize(_PAGE)) + xml.make_field("PAGE")
        runs += xml.make_run(localize(_OF)) + xml.make_field("NUMPAGES")
    for footer in footers:
        existing = [] if footer.is_linked_to_previous else list(footer._element)
        footer._element[:] = existing + xml.parse_elements(xml.make_paragraph(styles["Report Footer"], runs))


def _set_properties(document: Document, file: WordFile) -> None:
    props = file.core_properties
    props.title = sanitize_text(f"{document.localize(document.title)}: {document.localize(document.subject)}")[
        :_MAX_PROPERTY_LENGTH
    ]
    props.subject = sanitize_text(document.localize(document.subject))[:_MAX_PROPERTY_LENGTH]
    props.author = props.last_modified_by = props.keywords = ""
    props.comments, props.language, props.revision = f"towercheck {__version__}", document.lang, 1
    props.created = props.modified = datetime.datetime.combine(document.date, datetime.time(), datetime.UTC)
