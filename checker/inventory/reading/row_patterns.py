"""Recognises non-data content in a table: ditto marks, totals, signatures, group headings and column numbers."""

import datetime
import re
from collections.abc import Mapping
from itertools import islice
from typing import Any

from checker.inventory.reading.escaping import is_escaped
from checker.text import Text
from checker.tower.normalization import fold_text, format_value, normalize_text

DITTO = Text("như trên", "as above")
_DITTO_WORDS = frozenset(("nt", "nhutren", "asabove", "ditto", "sameasabove"))
_DITTO_SIGNS = frozenset(('"', "''", "〃", "”", "“", "//", "-//-"))

# These patterns match folded text (lower case, without accents or spaces).
_TOTAL = re.compile(r"tongcong.*|(?:tong|cong|(?:sub|grand)?totals?|sum)(?:so|soluong|khoiluong|trongluong|chieucao)?")
_ROLE = re.compile(
    r"(?:nguoi|canbo|donvi|kysu)(?:lap|kiemtra|kiemdinh|kiem|duyet|pheduyet|khaosat|do|thuchien|ghi|kythuat)"
    r"(?:bieu|bang|phieu|hoso|baocao)?|(?:kyten|kyva|kyghiro|kyhoten|daidien|xacnhancua|truongphong).{0,30}"
    r"|(?:pho)?giamdoc|chutri|(?:prepared|checked|approved|surveyed)by|signature|signed"
    r"|[a-z]{0,25}ngay\d*thang\d*nam\d*|ngaylap|date"
)
_GROUP = re.compile(
    r"nhom|thietbi|phan|nhamang|hientrang|hienco|hienhuu|lapthem|lapmoi|dukien|thaobo|group|existing|proposed"
)
_SIZE = re.compile(r"\d ?(?:[cm]?m|m2|m²|kg)\b", re.IGNORECASE)
# These match space-separated folded words. A mast is "cột ăng ten", and an instrument "thiết bị đo".
_SUBJECTS = {
    "survey.defects": re.compile(r"\b(?:khuyet tat|hu hong|defects?|damages?)\b"),
    "equipment": re.compile(
        r"(?<!cot )(?<!thap )\b(?:ang ?ten|an ?ten|antennas?|vi ?ba|rru|equipment"
        r"|thiet bi(?! (?:do|kiem dinh|thi nghiem|su dung)\b))\b"
    ),
}
_HEADING_ROWS = 10
_NUMBERED = re.compile(r"(?:[IVX]{1,4}|[A-H]|\d{1,2})(?:[.)/]| -) +[^\W\d]")
_SHEET_NUMBER = re.compile(
    r"^(?:(?:[Bb]ảng|Table|Sheet|PL) ?)?(?:\d{1,2}(?:\.\d{1,2})?[.)_ -]*|(?:[IVX]{1,4}|[A-H]) ?[.)_-] *)"
)


def is_ditto(raw: object) -> bool:
    if not isinstance(raw, str) or len(raw) >= 20 or is_escaped(raw):
        return False
    return fold_text(raw) in _DITTO_WORDS or normalize_text(raw) in _DITTO_SIGNS


def is_total_row(cells: Mapping[int, Any], keys: Mapping[int, str]) -> bool:
    """Return whether `cells` are sums labelled "total". `keys` maps the recognised columns to their field keys."""
    text_columns = (column for column in sorted(cells) if not _is_number(cells[column]))
    if not _TOTAL.fullmatch(fold_text(cells.get(next(text_columns, -1), ""))):
        return False
    # A row with `to_m` is a linear appurtenance, whatever its name.
    return not any(column in keys for column in text_columns) and "to_m" not in map(keys.get, cells)


def is_signature_row(cells: Mapping[int, Any], has_begun: bool) -> bool:
    """Return whether `cells` hold only roles, names and dates. Without a role, `has_begun` must be true."""
    raw = cells.values()
    if not all(isinstance(value, datetime.date) or _is_role(value) or _is_person(value) for value in raw):
        return False
    return has_begun or any(map(_is_role, raw))


def is_numbering_row(cells: Mapping[int, Any]) -> bool:
    """Return whether `cells` read 1, 2, 3 or (1), (2), (3), possibly skipping collapsed columns."""
    texts = [format_value(cells[column]).strip("()[]- ") for column in sorted(cells)]
    sequence = [str(number) for number in range(1, len(cells) + 1)]
    return len(cells) > 2 and texts in (sequence, [str(column + 1) for column in sorted(cells)])


def is_group_label(raw: str) -> bool:
    """Return whether `raw` has the form of a group heading: "II. …", "Nhóm …", or a final colon."""
    return bool(_NUMBERED.match(normalize_text(raw)) or _GROUP.match(fold_text(raw))) or normalize_text(raw).endswith(
        ":"
    )


def has_dimension(raw: str) -> bool:
    """Return whether `raw` contains a size or a mass, as in "Chảo viba 1,2 m"."""
    return bool(_SIZE.search(raw))


def infer_table_key(name: str, rows: Mapping[int, Mapping[int, Any]]) -> str | None:
    """Return the table (equipment or defects) that an unrecognised sheet's `name` or heading `rows` suggest."""
    wide_rows = (cells for cells in islice(rows.values(), _HEADING_ROWS) if len(cells) > 2)
    headings = next((cells.values() for cells in wide_rows if not any(map(_is_number, cells.values()))), ())
    for raw in (name, *headings):
        words = " ".join(filter(None, map(fold_text, re.split(r"[\s_-]+", format_value(raw)))))
        if subject := next((key for key, pattern in _SUBJECTS.items() if pattern.search(words)), None):
            return subject
    return None


def strip_numbering(name: str) -> str:
    """Return the sheet `name` without its leading number."""
    return _SHEET_NUMBER.sub("", normalize_text(name))


def _is_number(raw: object) -> bool:
    return not isinstance(raw, str) or not any(letter.isalpha() for letter in re.sub(r"(?<=\d) ?\w{1,3}$", "", raw))


def _is_role(raw: object) -> bool:
    """Return whether `raw` is a role, alone or before a name or date; a longer sentence may be a finding."""
    if not isinstance(raw, str):
        return False
    role, *rest = re.split("[:\n]", raw[:200])
    return bool(_ROLE.fullmatch(fold_text(role))) and all(_is_number(e) or _is_person(e) or _is_role(e) for e in rest)


def _is_person(raw: object) -> bool:
    words = re.sub(r"^(?:KS|ThS|TS)\.", "", normalize_text(raw)).split() if isinstance(raw, str) else []
    return 1 < len(words) < 6 and all(word.isalpha() and word[0].isupper() for word in words)
