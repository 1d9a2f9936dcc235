"""Finds the subscripts and powers in a line of a working."""

import re
from collections.abc import Iterator

_LETTER = "[A-Za-zΑ-ω0-9_]"
# A letter and its short tail, as in Fcr, φcPn, rmin or K120; or a name with an underscore.
_SYMBOL = re.compile(
    rf"(?<![A-Za-zΑ-ωÀ-ỹ])(?:[a-z](?:[a-z]?[0-9]*|min|max)|(?:[A-ZΑ-ω][′″]?[a-z0-9]{{0,5}})++|[A-Za-z]{_LETTER}*_{_LETTER}+)"
    rf"(?!{_LETTER}|[(À-ȳḀ-ỹ])"
)
_PART = re.compile(r"(.[′″]?)([a-z0-9]*)")
_POWER = re.compile(r"\^(?:\(([^()]*)\)|([0-9]+(?:[.,][0-9]+)?|[A-Za-zΑ-ω]+(?![\w(])))")
# Units and words that look like symbols.
_NON_SYMBOLS = frozenset(("as", "cm", "kg", "km", "mm", "Hz", "GHz", "GPa", "MPa", "Pa", "Nm", "Ωm", "Δs", "Δt", "Δz"))


def split_scripts(line: str) -> Iterator[tuple[str, int]]:
    """Yield the parts of `line`, each with its level: 1 for a superscript, -1 for a subscript, else 0."""
    offset = 0
    for power in _POWER.finditer(line):
        yield from _split_subscripts(line[offset : power.start()])
        yield power[1] or power[2] or "", 1
        offset = power.end()
    yield from _split_subscripts(line[offset:])


def _split_subscripts(line: str) -> Iterator[tuple[str, int]]:
    offset = 0
    for symbol in _SYMBOL.finditer(line):
        if symbol[0] in _NON_SYMBOLS:
            continue
        yield line[offset : symbol.start()], 0
        base, _, tail = symbol[0].partition("_")
        for letter, index in [(base, tail.replace("_", ","))] if tail else _PART.findall(base):
            yield from ((letter, 0), (index, -1))
        offset = symbol.end()
    yield line[offset:], 0
