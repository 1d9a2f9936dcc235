"""Text with formatting inside one cell: struck-out runs, superscripts and subscripts."""

import re
from dataclasses import dataclass

from checker.inventory.workbook.styles import Attributes

_SUPERSCRIPTS = str.maketrans("0123456789+-()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾")
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


@dataclass(slots=True)
class Run:
    text: str = ""
    is_struck: bool | None = None  # None for a run with no properties, which has the cell's font
    alignment: str = ""


class RunReader:
    """Collects the runs of one string item from its XML events."""

    def __init__(self) -> None:
        self.runs: list[Run] = []
        self._is_in_run = self._is_in_text = False

    def handle_start(self, tag: str, attributes: Attributes) -> None:
        if tag == "r":
            self.runs.append(Run())
            self._is_in_run = True
        elif not self._is_in_run:
            return
        elif tag == "rPr":
            self.runs[-1].is_struck = False
        elif tag == "strike":
            self.runs[-1].is_struck = attributes.get("val") not in ("0", "false")
        elif tag == "vertAlign":
            self.runs[-1].alignment = attributes.get("val", "")
        self._is_in_text = tag == "t"

    def handle_end(self, tag: str) -> None:
        self._is_in_text = False
        if self._is_in_run and tag.rpartition(":")[2] == "r":
            self._is_in_run = False

    def handle_text(self, text: str) -> None:
        if self._is_in_text:
            self.runs[-1].text += text


def render_runs(runs: list[Run], is_cell_struck: bool) -> tuple[str, bool]:
    """Return the text without its struck-out runs, and False; or, if all are struck out, the whole text and True."""
    unstruck = [run for run in runs if not (is_cell_struck if run.is_struck is None else run.is_struck)]
    is_struck = not any(run.text.strip() for run in unstruck)
    text = ""
    for run in runs if is_struck else unstruck:
        follows_digit = text[-1:].isdecimal()
        part = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), run.text)
        if run.alignment == "superscript":
            is_degree_sign = follows_digit and part.strip() in ("0", "o", "O")
            part = part.replace(part.strip(), "°") if is_degree_sign else part.translate(_SUPERSCRIPTS)
        elif run.alignment == "subscript" and not text[-1:].isalpha():  # the name S₁ is S1
            part = part.translate(_SUBSCRIPTS)
        text += part
    return text, is_struck
