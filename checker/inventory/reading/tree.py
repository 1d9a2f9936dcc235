"""Builds nested data from a stream of values, within the limits of depth and size."""

from dataclasses import dataclass
from typing import Any

from checker.common import limits
from checker.inventory.reading import document
from checker.inventory.reading.document import Diagnostics, LocatedMap, PlainScalar, SourceLocation
from checker.text import Text
from checker.tower.normalization import format_value

DUPLICATE_KEY = Text("'{key}' được cho hai lần. Hãy chỉ giữ một.", "'{key}' is given twice. Keep one of the two.")


@dataclass(slots=True)
class _Frame:
    content: LocatedMap | list[Any]
    location: SourceLocation
    start_count: int
    key: str | None = None
    key_location: SourceLocation = document.NO_LOCATION


class TreeBuilder:
    def __init__(self, log: Diagnostics) -> None:
        self.log = log
        self.value_count = 0
        self.roots: list[tuple[Any, SourceLocation]] = []
        self._stack: list[_Frame] = []

    @property
    def is_key_expected(self) -> bool:
        return bool(self._stack) and isinstance(self._stack[-1].content, LocatedMap) and self._stack[-1].key is None

    def open(self, content: LocatedMap | list[Any], location: SourceLocation) -> None:
        if len(self._stack) >= limits.NESTING:
            raise location.to_error(
                "dữ liệu lồng sâu quá {limit} cấp. Hãy kiểm tra dấu ngoặc và thụt lề.",
                "the data is nested over {limit} levels deep. Check the brackets and the indentation.",
                limit=limits.NESTING,
            )
        self._stack.append(_Frame(content, location, self.value_count))

    def close(self) -> tuple[Any, int]:
        """Close the innermost mapping or list; return it and the number of values that it contains."""
        frame = self._stack.pop()
        if isinstance(frame.content, LocatedMap) and "<<" in frame.content:
            self._apply_merge_key(frame.content)
        self.add(frame.content, frame.location)
        return frame.content, self.value_count - frame.start_count

    def add(self, value: Any, location: SourceLocation, size: int = 1) -> None:
        if self.is_key_expected:
            if isinstance(value, LocatedMap | list):
                raise location.to_error(
                    "ở đây cần một khóa. Hãy viết dạng `khóa: giá trị`.", "a key is needed here. Write `key: value`."
                )
            self._stack[-1].key, self._stack[-1].key_location = str(value), location
            return
        self._count_values(size, location)
        if not self._stack:
            self.roots.append((value, location))
            return
        frame = self._stack[-1]
        if isinstance(frame.content, list):
            frame.content.append(value)
        elif frame.key in frame.content:
            key = format_value(frame.key)
            self.log.reject(frame.key_location, DUPLICATE_KEY.format(key=key), key)
        else:
            frame.content.put(str(frame.key), value, frame.key_location)
        frame.key = None

    def append_decimals(self, decimals: str, location: SourceLocation) -> None:
        """Append `decimals`, which a decimal comma split off, to the last value of the open mapping."""
        self._count_values(1, location)
        block = self._stack[-1].content
        if isinstance(block, LocatedMap) and block:
            key = next(reversed(block))
            block[key] = PlainScalar(f"{block[key]},{decimals}"[:200])

    def get_root(self, file: str) -> LocatedMap:
        roots = [(value, location) for value, location in self.roots if value is not None]
        if len(roots) > 1:
            raise roots[1][1].to_error(
                "tệp có nhiều hơn một tài liệu. Hãy để mỗi tệp một tháp.",
                "the file holds more than one document. Keep one tower to a file.",
            )
        if not roots or not isinstance(roots[0][0], LocatedMap):
            raise SourceLocation(file, 1).to_error(
                "tệp trống hoặc không gồm các cặp `khóa: giá trị`. Hãy bắt đầu bằng `towercheck new`.",
                "the file is empty or is not made of `key: value` pairs. Start from `towercheck new`.",
            )
        return roots[0][0]

    def _count_values(self, size: int, location: SourceLocation) -> None:
        self.value_count += size
        if self.value_count > limits.VALUES:
            raise document.build_size_error(location)

    def _apply_merge_key(self, block: LocatedMap) -> None:
        """Apply YAML's `<<`: the keys of `block` take precedence, then those of the earlier source."""
        sources = block.pop("<<")
        for source in sources if isinstance(sources, list) else [sources]:
            if not isinstance(source, LocatedMap):
                raise block.get_location("<<").to_error(
                    "sau `<<` phải là bí danh của một nhóm khóa. Hãy viết `<<: *tên`.",
                    "`<<` takes the alias of a mapping. Write `<<: *name`.",
                )
            for key, value in source.items():
                if key not in block:
                    block.put(key, value, source.get_location(key))
