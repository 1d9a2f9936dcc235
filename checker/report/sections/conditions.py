"""The conditions under which a study's answer holds: the open items of the tower that it describes."""

import re
from collections.abc import Sequence

from checker.report import formatting
from checker.report.model import Document
from checker.results import OpenItem
from checker.text import Language, Text
from checker.tower.labels import SEPARATOR, get_label

_MAX_LISTED, _MAX_SUBJECTS = 3, 3
_ROW_NAME = re.compile(r"\[(.*?)\](?=\.|$)")
_UNIT_SUFFIX = re.compile(r" \([^()]*\)$")
_STRENGTH_SYMBOLS = {"yield": " Fy", "tensile": " Fu"}  # by the last word of a range's parameter
_SUMMARY = Text("Với điều kiện: {requirements}.", "On these conditions: {requirements}.")
_MORE = Text("và {count} nội dung khác cần xác minh", "and {count} more item(s) to verify")
_UNQUANTIFIED = Text("Với điều kiện xác minh được {count} nội dung.", "On condition that {count} item(s) are verified.")


def describe_conditions(items: Sequence[OpenItem], lang: Language) -> list[Text]:
    """Return one sentence with the first required values of `items` and a count of the rest; none without `items`."""
    listed = [Text.same(line) for line in list_requirements(items, lang)[:_MAX_LISTED]]
    if not listed:
        return [_UNQUANTIFIED.format(count=len(items))] if items else []
    rest = [_MORE.format(count=len(items) - len(listed))] if len(items) > len(listed) else []
    return [_SUMMARY.format(requirements=Text.join([*listed, *rest], "; "))]


def list_requirements(items: Sequence[OpenItem], lang: Language) -> list[str]:
    """List each required value of `items` as its key's label, its rows and the value."""
    lines = []
    for item in items:
        if item.required and item.keys:
            parts = get_label(_ROW_NAME.sub("", item.keys[0]))(lang).split(SEPARATOR)
            label = _UNIT_SUFFIX.sub("", SEPARATOR.join(parts[-2:]))
            rows = dict.fromkeys(name for key in item.keys for name in _ROW_NAME.findall(key)[:1])
            names = f" ({formatting.join_first(list(rows), _MAX_SUBJECTS)})" if rows else ""
            value = Text("{n}", "{n}").format(n=float(item.required.value))(lang)
            lines.append(f"{label}{names}{_get_strength_symbol(item)} ≥ {value} {item.required.unit}".rstrip())
    return lines


def _get_strength_symbol(item: OpenItem) -> str:
    """Return which strength of a steel `item` requires, since one key states both; empty for any other value."""
    unknowns = (each for each in item.checks[0].unknowns if each.unit == "MPa" and item.keys[0] in each.keys)
    return next((_STRENGTH_SYMBOLS.get(each.ranges[0].parameter.rpartition("_")[2], "") for each in unknowns), "")


def add_conditions(document: Document, items: Sequence[OpenItem], title: Text) -> None:
    document.add_bullets([item.text for item in items], title=title)
