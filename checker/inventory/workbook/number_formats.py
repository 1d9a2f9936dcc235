"""Applies an Excel number format (ECMA-376 part 1, 18.8.31) to a number or a text. Calamine handles dates."""

import math
import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from checker.inventory.reading.formatted_numbers import FormattedNumber

BUILT_IN_FORMATS = {
    "1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "9": "0%", "10": "0.00%", "11": "0.00E+00", "12": "# ?/?",
    "13": "# ??/??", "37": "#,##0;(#,##0)", "38": "#,##0;(#,##0)", "39": "#,##0.00;(#,##0.00)",
    "40": "#,##0.00;(#,##0.00)", "41": "#,##0;(#,##0)", "43": "#,##0.00;(#,##0.00)", "48": "##0.0E+0",
}  # fmt: skip
_MAX_CODE_LENGTH = 255  # Excel's limit
_TOKEN = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|General|E[-+]0+|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<>|[<>]?=|[<>]) *(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
_PLACEHOLDERS = ("0", "#", "?")
_ROUNDING = Context(prec=700, rounding=ROUND_HALF_UP)  # enough digits for any float under any format
_ONE_NUMBER = re.compile(r"(?:[^\W\d]*|\D*?[^\w-])(-?(?:\d[\d,]*\.?\d*|\.\d+))(?:\D|(?<=[^\W\d])[23])*")

_Section = tuple[str, ...]


class NumberDisplay(NamedTuple):
    value: float | str
    unit: str = ""  # the format's literal text


def format_text(text: str, code: str) -> str:
    """Return `text` with what the format's text section adds, as in `"HN-"@`."""
    section = next((section for section in _parse_sections(code) if "@" in section), ("@",))
    return "".join(text if token == "@" else _get_literal(token) for token in section)


def format_number(stored: float, code: str) -> NumberDisplay:
    section, sign = _select_section(stored, code)
    if "%" in section:
        return NumberDisplay(f"{100 * stored:.12g} %")
    literals = (_get_literal(token) for token in section if token[0] in '"\\[')
    unit, magnitude, scale = "".join(literals).strip(" ()"), abs(stored), 1
    indices = [index for index, token in enumerate(section) if token in _PLACEHOLDERS]
    displayed_value: float | None = None
    if not indices or any(token[:2].upper() in ("E+", "E-") for token in section):
        section = ("@",) if indices else section
        text = "".join(f"{magnitude:.15g}" if t.lower() in ("general", "@") else _get_literal(t) for t in section)
    elif "/" in section and "?" in section:
        text, displayed_value = _format_fraction(magnitude, section)
    else:
        scale = 1000 ** len(re.findall(r",(?=,*(?:[^0#?,]|$))", "".join(t[0] for t in section[indices[0] :])))
        text = _fill_placeholders(magnitude / scale, section, indices)
    text = sign + text.strip()
    if displayed_value is None:
        match = _ONE_NUMBER.fullmatch(text)
        displayed_value = float(match[1].replace(",", "")) if match else math.nan if stored else 0.0
    if stored < 0 and (sign or text.startswith("(")):
        displayed_value = -abs(displayed_value)
    return NumberDisplay(FormattedNumber.create(stored / scale, text, displayed_value, stored), unit)


@lru_cache(maxsize=256)
def _parse_sections(code: str) -> tuple[_Section, ...]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_MAX_CODE_LENGTH]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return tuple(map(tuple, sections))


def _select_section(value: float, code: str) -> tuple[_Section, str]:
    """Return the section that applies to `value`, and the sign that Excel puts before it."""
    sections, sign = _parse_sections(code)[:3], "-" * (value < 0)
    conditions = [next(filter(None, map(_CONDITION.fullmatch, section)), None) for section in sections]
    if any(conditions):
        for section, condition in zip(sections, conditions, strict=True):
            if not condition or _COMPARISONS[condition[1]](value, float(condition[2])):
                return section, sign
        return ("General",), sign
    index = 1 if value < 0 else 2 if value == 0 else 0
    return (sections[index], "") if index < len(sections) and "@" not in sections[index] else (sections[0], sign)


def _get_literal(token: str) -> str:
    if token.startswith("[$"):  # a currency or a locale
        return token[2:-1].partition("-")[0]
    if len(token) > 1 and token[0] in "[_*":
        return ""
    return token[1:-1] if token[0] == '"' else token.removeprefix("\\")


def _format_fraction(magnitude: float, section: _Section) -> tuple[str, float]:
    denominator = "".join(token for token in section[section.index("/") :] if token in "0123456789?#")
    if denominator.isdigit() and int(denominator):
        fraction = Fraction(round(Fraction(magnitude) * int(denominator)), int(denominator))
    else:
        fraction = Fraction(magnitude).limit_denominator(10 ** max(len(denominator), 1) - 1)
    integer, remainder = divmod(fraction, 1)
    return " ".join(str(part) for part in (integer, remainder) if part) or "0", float(fraction)


def _fill_placeholders(magnitude: float, section: _Section, indices: list[int]) -> str:
    point = section.index(".") if "." in section else len(section)
    integer_slots = [index for index in indices if index < point]
    decimal_slots = [index for index in indices if index > point]
    rounded = _ROUNDING.quantize(Decimal(f"{magnitude:.15g}"), Decimal(1).scaleb(-len(decimal_slots)))
    integer, _, decimals = f"{rounded:f}".partition(".")
    integer, decimals = integer.lstrip("0"), decimals.rstrip("0")
    output = ["" if token == "," else "0" * (token == "0") if token in _PLACEHOLDERS else _get_literal(token)
              for token in section]  # fmt: skip
    for index, digit in zip(decimal_slots, decimals, strict=False):
        output[index] = digit
    if not integer_slots:
        output[point] = f"{integer}."
    elif "," in section[integer_slots[0] : integer_slots[-1]] and integer:
        for index in integer_slots:
            output[index] = ""
        output[integer_slots[-1]] = f"{int(integer):,}"
    else:
        for index, digit in zip(reversed(integer_slots), reversed(integer), strict=False):
            output[index] = digit
        output[integer_slots[0]] = integer[: -len(integer_slots)] + output[integer_slots[0]]
    return "".join(output)
