"""Inventory values that refer to files or to other rows by name."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from checker.inventory.resolve.paths import is_remote
from checker.tower.fields import FieldSpec, get_inventory_spec
from checker.tower.normalization import normalize_name


def iter_entries(
    data: dict[str, Any], record: FieldSpec, path: str = ""
) -> Iterator[tuple[dict[str, Any], FieldSpec, str]]:
    """Yield (parent mapping, field, parent path) for every key of `data`, recursively."""
    for key, value in list(data.items()):
        field = record.children[key]
        yield data, field, path
        if field.children:
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, dict):
                    yield from iter_entries(child, field, f"{path}.{key}" if path else key)


def rebase_paths(data: dict[str, Any], old_directory: Path, new_directory: Path) -> None:
    """Rewrite the file names in `data` from relative to `old_directory` to relative to `new_directory`."""
    old, new = old_directory.resolve(), new_directory.resolve()

    def rebase_path(name: Any) -> Any:
        if not isinstance(name, str) or Path(name).is_absolute() or is_remote(name):
            return name
        try:
            return Path(os.path.relpath(old / name, new)).as_posix()
        except ValueError:  # another drive
            return (old / name).as_posix()

    if old != new:
        for parent, field, _ in iter_entries(data, get_inventory_spec()):
            if field.is_file or field.is_table:
                value = parent[field.key]
                parent[field.key] = list(map(rebase_path, value)) if isinstance(value, list) else rebase_path(value)


def normalize_references(data: dict[str, Any]) -> None:
    """Normalise row references in `data` in place: 'l1' or 'L 1' becomes the guy level L1, and 'a' the anchor A."""
    structure = data.get("structure")
    sections = structure.get("sections") if isinstance(structure, dict) else None
    names = {"guy": _index_names(data.get("guys")), "strut": _index_names(data.get("struts"))}
    names["section"] = names["strut"] | _index_names(sections)
    names["mounted_on"] = names["sheltered_by"] = _index_names(data.get("equipment"))
    for parent, field, _ in iter_entries({k: v for k, v in data.items() if k != "structure"}, get_inventory_spec()):
        value = parent[field.key]
        if field.key in names and isinstance(value, str):
            parent[field.key] = names[field.key].get(normalize_name(value), value)
        elif field.key == "anchor" and isinstance(value, str) and re.fullmatch("[a-z][12]?", normalize_name(value)):
            parent[field.key] = normalize_name(value).upper()


def _index_names(rows: object) -> dict[str, str]:
    names = [row.get("name") for row in rows if isinstance(row, dict)] if isinstance(rows, list) else []
    return {normalize_name(name): name for name in names if isinstance(name, str)}
