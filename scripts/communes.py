"""Derives checker/places/communes.json from the data of `vietnamadminunits` (MIT, © 2025 Tran Ngoc Minh Hieu).

    pip install --no-deps --target DIR vietnamadminunits==1.0.4
    python -m scripts.communes DIR

The result holds names alone: merged province, former province, district, commune of early 2025, and the communes
that it became in July 2025.
"""

import json
import sqlite3
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any, NamedTuple

OUTPUT_PATH = Path(__file__).parent.parent / "checker" / "places" / "communes.json"


class Origin(NamedTuple):
    """A commune of early 2025. It `is_undivided` if it has one successor."""

    province: str
    district: str
    commune: str
    is_undivided: bool


def map_successors(converter: dict[str, Any]) -> dict[str, list[tuple[str, str]]]:
    """Map each old commune's key to the keys of its new province and commune; several if it was divided."""
    successors = defaultdict(list)
    for province, communes in converter["DICT_PROVINCE_WARD_NO_DIVIDED"].items():
        for commune, old_keys in communes.items():
            for old in old_keys:
                successors[old].append((province, commune))
    for province, divided in converter["DICT_PROVINCE_WARD_DIVIDED"].items():
        for old, parts in divided.items():
            successors[old] += [(province, part["newWardKey"]) for part in parts]
    return successors


def build_commune_tree(directory: Path) -> dict[str, Any]:
    successors = map_successors(json.loads((directory / "converter_2025.json").read_text()))
    database = sqlite3.connect(directory / "dataset.db")
    new = {row[:2]: row[2:] for row in database.execute("select provinceKey, wardKey, province, ward from admin_units")}
    old = "select provinceKey, districtKey, wardKey, province, district, ward from admin_units_legacy order by wardCode"
    tree: dict[str, Any] = {}
    for *keys, province, district, commune in database.execute(old):
        new_units = [new[key] for key in successors["_".join(key or "" for key in keys)]]
        (merged,) = {name for name, _ in new_units}
        communes = tree.setdefault(merged, {}).setdefault(province, {}).setdefault(district, {})
        communes[commune or ""] = sorted({name for _, name in new_units})  # an island district had no communes
    for provinces in tree.values():
        remove_namesake_links(provinces)
    return tree


def remove_namesake_links(provinces: dict[str, Any]) -> None:
    """Remove the links that the source matched by name alone, within the former `provinces` of one merged province."""
    entries = [
        (Origin(province, district, commune, len(successors) == 1), successors)
        for province, districts in provinces.items()
        for district, communes in districts.items()
        for commune, successors in communes.items()
    ]
    origins = defaultdict(list)
    for origin, successors in entries:
        for successor in successors:
            origins[successor].append(origin)
    for origin, successors in entries:
        successors[:] = [name for name in successors if not is_namesake_link(origin, origins[name])] or successors


def is_namesake_link(origin: Origin, all_origins: list[Origin]) -> bool:
    """Return whether `origin` is among a new commune's `all_origins` only because another of them has its name."""
    undivided = [other for other in all_origins if other.is_undivided]
    if not undivided or any(other[:2] == origin[:2] for other in undivided):
        return False
    has_namesake = any(other.commune == origin.commune for other in undivided)
    return has_namesake or all(other.province != origin.province for other in undivided)


if __name__ == "__main__":
    content = json.dumps(
        build_commune_tree(Path(sys.argv[1], "vietnamadminunits", "data")), ensure_ascii=False, separators=(",", ":")
    )
    OUTPUT_PATH.write_text(content.replace("},", "},\n") + "\n")
