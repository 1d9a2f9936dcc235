"""Files that exceed each limit, with a substring of the expected error message."""

import io
import zipfile

from checker.common import limits
from checker.inventory import dumps
from tests.inventory.helpers import POLE, load_sample, read_sample

_SHEET = "xl/worksheets/sheet1.xml"


def _patch_workbook(changes):
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(dumps(load_sample(POLE), ".xlsx"))) as source,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in source.namelist():
            target.writestr(name, changes.get(name, bytes)(source.read(name)))
    return stream.getvalue()


def _with_rows(rows, first_string=b""):
    return _patch_workbook(
        {
            _SHEET: lambda xml: xml.replace(b"</sheetData>", rows + b"</sheetData>"),
            "xl/sharedStrings.xml": lambda xml: xml.replace(b"<t>", b"<t>" + first_string, 1),
        }
    )


def _build_alias_chain(member):
    levels = (f"a{n + 1}: &a{n + 1} " + member.replace("@", f"*a{n}") for n in range(30))
    return "a0: &a0 {x: 1}\n" + "\n".join(levels)


OVERSIZED = {
    "file size.yaml": (lambda: "#" * (limits.TEXT_FILE_BYTES + 1), "over the limit of 4 MB"),
    "nesting.yaml": (lambda: "id: " + "[" * 1_000_000, "nest"),
    "nesting.json": (lambda: '{"id":' + "[" * 100_000 + "]" * 100_000 + "}", "levels deep"),
    "aliases.yaml": (lambda: _build_alias_chain("[@, @, @, @]"), "aliases expanded"),
    "merges.yaml": (lambda: _build_alias_chain("{<<: [@, @, @, @]}"), "aliases expanded"),
    "aliased text.yaml": (lambda: f"a: &a {'x' * 2_000_000}\nb: [{'*a, ' * 2000}]", "aliases expanded"),
    "values.yaml": (lambda: "id: [" + "a, " * 1_000_000 + "]", "over 100000 values"),
    "values.json": (lambda: '{"id": [' + "{}," * 1_000_000 + "1]}", "over 100000 values"),
    "items.yaml": (lambda: read_sample(POLE) + "  - {name: A}\n" * 2000, "over the limit of 2000"),
    "problems.yaml": (lambda: "".join(f"key{n}: 1\n" for n in range(20_000)), "Mend these 200 first"),
    "unpacked size.xlsx": (lambda: _with_rows(b" " * limits.UNPACKED_BYTES), "too large when unpacked"),
    "cells.xlsx": (lambda: _with_rows(b"<row>" + b"<c/>" * 2_000_000 + b"</row>"), "too large when unpacked"),
    "shared text.xlsx": (
        lambda: _with_rows(b"<row>" + b'<c t="s"><v>0</v></c>' * 900 + b"</row>", b"x" * 5_000_000),
        "over 100000 values",
    ),
    "stray cell.xlsx": (
        lambda: _with_rows(b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
        "spreads too far",
    ),
    "entities.xlsx": (
        lambda: _patch_workbook(
            {_SHEET: lambda xml: xml.replace(b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet')}
        ),
        "cannot be opened",
    ),
}
