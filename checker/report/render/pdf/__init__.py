"""Renders a document as an A4 PDF. The layout is imported lazily, since drawings need only `fonts`."""

from checker.report.model import Document
lazy from checker.report.render.pdf.layout import layout_pages
lazy from checker.report.render.pdf.output import paint_pages


def render_pdf(document: Document) -> bytes:
    return paint_pages(document, layout_pages(document))
