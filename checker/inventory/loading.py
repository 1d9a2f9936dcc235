"""Convert a file or plain data to a validated tower, and a tower to plain data."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.inventory.placeholders import mark_placeholder
from checker.inventory.reading.document import LocatedMap
from checker.inventory.resolve.loader import InventoryLoader
from checker.inventory.validation import validate_tower
from checker.tower.fields import get_inventory_spec
from checker.tower.models.tower import Source, Tower


def load(path: str | Path) -> Tower:
    """Read the YAML, JSON or Excel inventory at `path`, or raise `InputError` listing all its problems."""
    path, sources = Path(path), InventoryLoader()
    with sources.collect_errors():
        data = sources.resolve_references(sources.read_document(path, get_inventory_spec()), path.parent, (path,))
    return build_tower(data, sources)


def load_unresolved(path: Path) -> tuple[dict[str, Any], Source]:
    """Validate the file at `path` and return its unresolved data and source. It may be a design, without a site."""
    sources = InventoryLoader()
    with sources.collect_errors():
        document = sources.read_document(path, get_inventory_spec())
        unresolved = to_plain_data(document)
        if sources.log.ambiguities:
            unresolved["ambiguities"] = list(
                dict.fromkeys([*unresolved.get("ambiguities", ()), *sources.log.ambiguities])
            )
        resolved = sources.resolve_references(document, path.parent, (path,))
    if is_design := "site" not in resolved:
        resolved.update({"id": "design", "site": {"wind_zone": "I", "terrain": "A"}} | resolved)
    return unresolved, build_tower(resolved, sources, is_design).source


def validated(data: Mapping[str, Any], path: Path | None = None) -> Tower:
    """Return the tower that `data` describes, parsed and validated as a file at `path` would be."""
    document, sources = LocatedMap(), InventoryLoader()
    document.update(data)
    with sources.collect_errors():
        resolved = sources.resolve_references(
            sources.normalize_document(document, get_inventory_spec()), path.parent if path else Path()
        )
    return build_tower(resolved, sources)


def as_data(tower: Tower) -> dict[str, Any]:
    """Return the explicitly set fields of `tower` as plain data."""
    return tower.dump_stated()


def build_tower(data: LocatedMap, sources: InventoryLoader, is_design: bool = False) -> Tower:
    """Validate resolved `data` and attach its source. If `is_design`, unused catalogues give no warning."""
    sources.warn_unused_files(data, warn=not is_design)
    tower = validate_tower(data, sources.log)
    tower._source = replace(sources.build_source(), headings=sources.log.headings)
    return tower


def to_plain_data(data: Any) -> Any:
    """Return a deep copy of `data` without source locations, with placeholder values marked inline."""
    if isinstance(data, dict):
        locations = data.locations if isinstance(data, LocatedMap) else {}
        examples = (key for key, location in locations.items() if location.is_example)
        placeholders = {key for key in examples if not isinstance(data.get(key), dict | list)}
        return {
            key: mark_placeholder(value) if key in placeholders else to_plain_data(value) for key, value in data.items()
        }
    return list(map(to_plain_data, data)) if isinstance(data, list) else data
