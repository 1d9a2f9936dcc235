"""Marks a cell's text as literal: not a ditto mark, a legacy encoding, a heading or a row of totals.

The mark is U+2060 WORD JOINER. It is invisible, survives a save in any spreadsheet program, and is lost when the cell
is overwritten. `normalize_text` removes it from the value.
"""

from collections.abc import Iterable

ESCAPE = "\u2060"


def escape_text(text: str) -> str:
    return text if is_escaped(text) else ESCAPE + text


def is_escaped(value: object) -> bool:
    return isinstance(value, str) and value.startswith(ESCAPE)


def is_data_row(values: Iterable[object]) -> bool:
    """Return whether the writer has marked a row as data, by escaping a text in it."""
    return any(map(is_escaped, values))
