"""Reads a YAML inventory, resolving aliases and restoring numbers split by a decimal comma."""

from typing import Any

from checker.common import limits
from checker.common.yaml_parser import YamlReader
from checker.inventory.reading.document import Diagnostics, LocatedMap, PlainScalar, SourceLocation
from checker.inventory.reading.tree import TreeBuilder
from checker.text import Text
from checker.tower.normalization import format_value

_NULL_SCALARS = frozenset(("", "~", "null", "Null", "NULL"))
_PLAIN_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "timestamp", "map", "seq")
}
_NO_NUMBER = -2
_COMMA_IN_LIST = Text(
    "trong danh sách, dấu phẩy giữa hai chữ số có thể là dấu thập phân. Hãy viết [1.5] hoặc [1, 5].",
    "in a list, a comma between two digits may be a decimal mark. Write [1.5] or [1, 5].",
)


def read_yaml(text: str, file: str, log: Diagnostics) -> LocatedMap:
    reader = _InventoryReader(file, log)
    # Text pasted from a web page or Word has no-break spaces, which YAML does not treat as whitespace.
    reader.read(text.replace("\u00a0", " "))
    return reader.tree.get_root(file)


class _InventoryReader(YamlReader):
    def __init__(self, file: str, log: Diagnostics) -> None:
        super().__init__(file)
        self.tree = TreeBuilder(log)
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._open_events: list[Any] = []
        self._number_end = _NO_NUMBER  # where the last unquoted value ended, if it ended in a digit

    def on_scalar(self, event: Any, line: int) -> None:
        location, raw = self._locate_event(event, line), event.value
        is_key, is_plain = self.tree.is_key_expected, not event.style
        after_number = is_plain and event.start_mark.index == self._number_end + 1 and raw[:1].isdigit()
        if after_number and self._open_events and self._open_events[-1].flow_style:
            if is_key:
                self._append_decimals(raw, location)
                self._number_end = event.end_mark.index
                return
            self.tree.log.reject(location, _COMMA_IN_LIST)
        value = raw if is_key or not is_plain else None if raw in _NULL_SCALARS else PlainScalar(raw)
        size = 1 + len(raw) // limits.CHARACTERS_PER_VALUE
        self.tree.add(value, location, size)
        self._number_end = event.end_mark.index if is_plain and not is_key and raw[-1:].isdigit() else _NO_NUMBER
        if event.anchor:
            self._anchors[event.anchor] = (value, size)

    def on_collection_start(self, event: Any, line: int, is_mapping: bool) -> None:
        location = self._locate_event(event, line)
        self.tree.open(LocatedMap(location) if is_mapping else [], location)
        self._open_events.append(event)

    def on_collection_end(self) -> None:
        closed, anchor = self.tree.close(), self._open_events.pop().anchor
        if anchor:
            self._anchors[anchor] = closed

    def on_alias(self, anchor: str, line: int) -> None:
        location = SourceLocation(self.file, line)
        if anchor not in self._anchors:
            raise location.to_error(
                "bí danh *{name} chưa được định nghĩa xong ở phía trên. Hãy định nghĩa &{name} trước.",
                "the alias *{name} is not fully defined above. Define &{name} first.",
                name=format_value(anchor),
            )
        value, size = self._anchors[anchor]
        self.tree.add(value, location, size)

    def _locate_event(self, event: Any, line: int) -> SourceLocation:
        location = SourceLocation(self.file, line)
        if event.tag not in _PLAIN_TAGS:
            raise location.to_error(
                "không dùng được thẻ YAML '{tag}'. Hãy bỏ thẻ, hoặc đặt giá trị trong ngoặc kép.",
                "the YAML tag '{tag}' is not allowed. Remove it, or quote the value.",
                tag=format_value(event.tag),
            )
        return location

    def _append_decimals(self, decimals: str, location: SourceLocation) -> None:
        """Restore a decimal comma: YAML parses `{height_m: 11,5}` as having a second key, 5, with no value."""
        if not self.skip_empty_value():
            raise location.to_error(
                "dấu phẩy trước '{key}' tách một số làm đôi. Hãy dùng dấu chấm, và dấu phẩy giữa các khóa.",
                "the comma before '{key}' splits a number. Use a decimal point, and a comma between keys.",
                key=format_value(decimals),
            )
        self.tree.append_decimals(decimals, location)
