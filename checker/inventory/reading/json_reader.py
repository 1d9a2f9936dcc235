"""Reads JSON, keeping the line of each key, which the standard parser does not."""

import json
import re

from checker.common import limits
from checker.inventory.reading.document import Diagnostics, LocatedMap, SourceLocation, build_size_error
from checker.inventory.reading.tree import TreeBuilder

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{}]|[^\s,:\[\]{}"]+', re.DOTALL)


def read_json(text: str, file: str, log: Diagnostics) -> LocatedMap:
    tree = TreeBuilder(log)
    _check_syntax(text, file)
    line, position = 1, 0
    for match in _TOKEN.finditer(text):
        line += text.count("\n", position, match.start())
        token, position, location = match[0], match.start(), SourceLocation(file, line)
        if token in ("{", "["):
            tree.open(LocatedMap(location) if token == "{" else [], location)
        elif token in ("}", "]"):
            tree.close()
        else:
            tree.add(json.loads(token, parse_int=_parse_int), location)
    return tree.get_root(file)


def _parse_int(digits: str) -> float:
    return int(digits) if len(digits) < 100 else float(digits)


def _check_syntax(text: str, file: str) -> None:
    # A value takes at most a key and two brackets, so this bounds what the parser would build.
    for count, _ in enumerate(_TOKEN.finditer(text)):
        if count > 3 * limits.VALUES:
            raise build_size_error(SourceLocation(file))
    try:
        json.loads(text, parse_int=str)
    except RecursionError:
        return  # TreeBuilder reports the line that exceeds the nesting limit
    except json.JSONDecodeError as error:
        raise SourceLocation(file, error.lineno).to_error(
            "sai cú pháp JSON ở cột {column} ({reason}). Hãy kiểm tra dấu phẩy, ngoặc và ngoặc kép; "
            "số thập phân dùng dấu chấm; JSON không có chú thích.",
            "this is not valid JSON at column {column} ({reason}). Check commas, brackets and quotes; "
            "decimals take a point; JSON has no comments.",
            column=error.colno,
            reason=error.msg,
        ) from None
