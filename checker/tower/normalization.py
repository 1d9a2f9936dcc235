"""Normalise user-entered text for comparison and for display."""

import unicodedata
from functools import lru_cache

from checker.text import escape_controls, fold_accents

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad")) | {0xA0: " ", 0x202F: " "}


def normalize_text(text: str) -> str:
    """Return `text` in NFC with Unix line endings, without invisible characters or surrounding whitespace."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return text.replace("\r\n", "\n").replace("\r", "\n").strip()


def normalize_cell(value: object) -> str:
    """Return `value` as normalised text, a float with the 15 significant digits that a spreadsheet keeps."""
    return normalize_text(f"{value:.15g}" if isinstance(value, float) else str(value))


def is_private(name: str) -> bool:
    """Return whether a leading # marks the sheet, column or row `name` as the user's own."""
    return normalize_text(name).startswith("#")


def fold_text(text: str) -> str:
    """Return the letters and digits of `text` without case or accents: 'Vùng II.B' gives 'vungiib'."""
    return _fold_cached(text[:300])


@lru_cache(maxsize=8192)
def _fold_cached(text: str) -> str:
    return "".join(filter(str.isalnum, fold_accents(text)))


def normalize_name(name: str) -> str:
    """Return the comparison key of `name`, which ignores case and whitespace."""
    return "".join(name.split()).casefold()


def format_value(value: object) -> str:
    """Format `value` for a message: at most 60 characters, on one line, without control characters."""
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    return escape_controls((text if len(text) <= 60 else text[:59] + "…").encode(errors="replace").decode())
