"""Placeholder values, marked inline as in `IIB <ví dụ>`, so that overwriting one removes its marker.

A loaded tower lists their paths in `examples`, and each is a doubt.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from checker.inventory.reading.document import LocatedMap, PlainScalar, ValueWithUnit, format_row_key
from checker.text import Language, Text
from checker.tower.normalization import normalize_text

MARKER = Text("<ví dụ>", "<example>")
PLACEHOLDER_HINT = Text(
    "Giá trị có dấu {mark} chỉ là ví dụ. Hãy gõ số liệu thật đè lên; nếu ví dụ đúng thì chỉ cần xóa dấu."
    " Mác thép, cấp bền hay lực căng không biết thì ghi “không rõ”.",
    "A value marked {mark} is only an example. Type the real one over it; if it is right, just delete the mark."
    " Write “unknown” for a grade or a tension that you cannot find out.",
).format(mark=MARKER)
_MARKER_PATTERN = re.compile(r"<(?:ví dụ|vi du|example)>$", re.IGNORECASE)


def split_marker(raw: Any) -> tuple[Any, bool]:
    """Return `raw` without its placeholder marker, and whether it had one."""
    if isinstance(raw, ValueWithUnit):
        value, is_example = split_marker(raw.value)
        return ValueWithUnit(value, raw.unit), is_example
    text = normalize_text(raw) if isinstance(raw, str) and ">" in raw else ""
    if not text or not (marker := _MARKER_PATTERN.search(text)):
        return raw, False
    value = text[: marker.start()].rstrip()
    return PlainScalar(value) if isinstance(raw, PlainScalar) else value, True


def mark_placeholder(value: object, lang: Language = "vi") -> str:
    """Return `value` as text, followed by the placeholder marker in `lang`."""
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if isinstance(value, float):
        text = text.removesuffix(".0") + "0" * bool(re.search(r"^[1-9]\d*\.\d{3}$", text))  # not thousands
    return f"{text} {MARKER(lang)}"


def mark_placeholders(data: Mapping[str, Any], lang: Language = "vi") -> dict[str, Any]:
    """Return a copy of `data` with the paths in `examples` marked inline, and every marker in `lang`."""
    pending = dict.fromkeys(data.get("examples", ()))

    def copy_node(node: Any, path: str) -> Any:
        if isinstance(node, Mapping):
            return {key: copy_node(value, _join_path(path, key)) for key, value in node.items()}
        if isinstance(node, list):
            return [copy_node(row, format_row_key(path, row, index)) for index, row in enumerate(node)]
        value, is_example = split_marker(node)
        if path in pending:
            del pending[path]
        elif not is_example:
            return node
        return mark_placeholder(value, lang)

    copy: dict[str, Any] = copy_node({key: value for key, value in data.items() if key != "examples"}, "")
    return copy | ({"examples": list(pending)} if pending else {})


def iter_placeholder_paths(data: LocatedMap, path: str = "") -> Iterator[str]:
    """Yield the paths of the marked values in `data`. Values from a marked `type` are reported as that `type`."""
    type_location = data.locations.get("type")
    for key, value in data.items():
        if isinstance(value, LocatedMap):
            yield from iter_placeholder_paths(value, _join_path(path, key))
        elif isinstance(value, list) and value and isinstance(value[0], LocatedMap):
            for index, row in enumerate(value):
                if isinstance(row, LocatedMap):
                    yield from iter_placeholder_paths(row, format_row_key(_join_path(path, key), row, index))
        elif (location := data.locations.get(key)) and location.is_example and location is not type_location:
            yield _join_path(path, key)
    if type_location and type_location.is_example:
        yield _join_path(path, "type")


def _join_path(path: str, key: str) -> str:
    return f"{path}.{key}" if path else key
