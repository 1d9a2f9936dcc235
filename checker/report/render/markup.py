"""Text and colour helpers shared by the SVG, HTML and Word renderers."""

import re
import unicodedata

from checker.report.dates import format_date
from checker.report.drawings.shapes import Colour
from checker.report.model import Document
from checker.text import escape_controls
from checker.version import __version__

_NOT_IN_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


def sanitize_text(text: str) -> str:
    """Return `text` with line breaks kept, and invisible or XML-forbidden characters as escape sequences."""
    lines = unicodedata.normalize("NFC", text).replace("\r", "").replace("\t", " ").split("\n")
    return _NOT_IN_XML.sub(lambda match: ascii(match[0])[1:-1], "\n".join(map(escape_controls, lines)))


def to_hex(colour: Colour) -> str:
    return "".join(f"{round(255 * part):02X}" for part in colour)


def format_footer(document: Document, separator: str = "  ·  ") -> str:
    parts = (f"towercheck {__version__}", format_date(document.date, document.lang), document.localize(document.footer))
    return separator.join(filter(None, parts))
