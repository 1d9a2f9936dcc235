"""Fonts, colours and line breaking. Text is never parsed as markup, and no character is dropped silently."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache

from font_source_sans_pro import font_files_ttf
from reportlab.pdfbase.ttfonts import TTFont

from checker.report.drawings.shapes import Colour
from checker.text import escape_controls

BLACK: Colour = (0.10, 0.12, 0.15)
GREY: Colour = (0.36, 0.39, 0.43)
LIGHT_GREY: Colour = (0.76, 0.78, 0.81)
PALE_GREY: Colour = (0.93, 0.94, 0.96)
WHITE: Colour = (1.0, 1.0, 1.0)
NAVY: Colour = (0.08, 0.22, 0.40)
RED: Colour = (0.70, 0.08, 0.10)
GREEN: Colour = (0.08, 0.42, 0.24)
AMBER: Colour = (0.62, 0.38, 0.0)

TONES = {"plain": BLACK, "quiet": GREY, "accent": NAVY, "pass": GREEN, "fail": RED, "incomplete": AMBER}

_WORD = re.compile(r" *[^ ]+(?:(?<=[0-9]) (?:mm?|kN|kg|MPa|kPa|°C|%)(?![\w])[^ ]*)?")  # a number keeps its unit
# Latin and composed Vietnamese letters, and common signs: nothing that is normalised, replaced or escaped.
_SAFE_TEXT = re.compile("[ -~¡-ɏḀ-ỹ–—−]*")
_SUBSTITUTIONS = {"⌀": "Ø", "\u2009": " ", "\t": " ", "\u200b": "", "\ufeff": "", "\r": ""}


@dataclass(frozen=True, slots=True)
class Style:
    size: float = 9.5
    bold: bool = False
    colour: Colour = BLACK

    @property
    def leading(self) -> float:
        """The line height, with space for Vietnamese stacked diacritics."""
        return 1.3 * self.size


BODY = Style()
STRONG = Style(bold=True)
SMALL = Style(8.0)
NOTE = Style(8.0, colour=GREY)
LABEL = Style(7.0)


def make_tint(colour: Colour, strength: float = 0.1) -> Colour:
    red, green, blue = (1 - strength * (1 - part) for part in colour)
    return red, green, blue


@cache
def load_font(bold: bool) -> TTFont:
    name = "SourceSansProBold" if bold else "SourceSansPro"
    return TTFont(name, font_files_ttf[name])


@cache
def _load_advances(bold: bool) -> dict[str, float]:
    return {chr(code): advance / 1000 for code, advance in load_font(bold).face.charWidths.items()}


@lru_cache(maxsize=8192)
def to_glyphs(text: str) -> str:
    """Return one line of `text` as it will print; a character that the font lacks becomes its code, as in [U+5854]."""
    glyphs = _load_advances(False)
    if glyphs.keys() >= set(text) and _SAFE_TEXT.fullmatch(text):
        return text
    sanitized = escape_controls("".join(_SUBSTITUTIONS.get(char, char) for char in unicodedata.normalize("NFC", text)))
    return "".join(char if char in glyphs else f"[U+{ord(char):04X}]" for char in sanitized)


@lru_cache(maxsize=16384)
def _measure_ems(text: str, bold: bool) -> float:
    return sum(map(_load_advances(bold).__getitem__, to_glyphs(text)))


def measure_width(text: str, style: Style) -> float:
    return style.size * _measure_ems(text, style.bold)


def wrap_text(text: str, style: Style, max_width: float) -> list[str]:
    """Wrap `text` to `max_width` points at spaces, and inside a word only if it is longer than a line."""
    if "\n" in text:
        return [line for part in text.split("\n") for line in wrap_text(part, style, max_width)]
    max_width += 0.01
    if measure_width(text, style) <= max_width:
        return [text]
    lines, used = [""], 0.0
    for word in _WORD.findall(to_glyphs(text)):
        fits = measure_width(word.lstrip(" "), style) <= max_width
        for piece in [word] if fits else word:
            if used and used + measure_width(piece, style) > max_width:
                lines.append("")
                piece, used = piece.lstrip(" "), 0.0
            lines[-1] += piece
            used += measure_width(piece, style)
    return lines


def truncate_text(text: str, style: Style, max_width: float) -> str:
    """Return `text` cut to `max_width` points with an ellipsis, for headers and labels printed in full elsewhere."""
    sanitized = to_glyphs(text)
    if measure_width(sanitized, style) <= max_width:
        return sanitized
    used = measure_width("…", style)
    for index, character in enumerate(sanitized):
        used += measure_width(character, style)
        if used > max_width:
            return sanitized[:index].rstrip() + "…"
    return sanitized
