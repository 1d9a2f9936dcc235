"""The towers of a run: each a file, or a row of a list of sites."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from urllib.parse import quote

from checker.errors import InputError, Problem
from checker.fleet.exclusions import get_exclusion_reason
from checker.fleet.records import format_internal_error
from checker.inventory.sites.detection import is_site_list
from checker.inventory.sites.rows import SiteRow
from checker.inventory.sites.splitting import read_sites

Inventory = Path | SiteRow

_ROW_SEPARATOR = "#"  # never occurs in a quoted path


def iter_inventories(paths: Sequence[Path], compute_key: Callable[[Path], str]) -> Iterator[tuple[str, Inventory]]:
    """Yield (state key, inventory) for each tower in `paths`. An unreadable site list yields one invalid row."""
    for path in paths:
        key = compute_key(path)
        if not is_site_list(path) or get_exclusion_reason(path):
            yield key, path
            continue
        try:
            rows = read_sites(path)
        except InputError as input_error:
            rows = [SiteRow(path, "", "", problems=input_error.problems)]
        except Exception as error:  # must not abort the other files' audits
            rows = [SiteRow(path, "", "", problems=(Problem(format_internal_error(error), str(path)),))]
        for row in rows:
            yield f"{key}{_ROW_SEPARATOR}{quote(row.key, errors='replace')}", row


def get_file_key(key: str) -> str:
    return key.partition(_ROW_SEPARATOR)[0]


def get_file(inventory: Inventory) -> Path:
    return inventory.path if isinstance(inventory, SiteRow) else inventory


def get_id_cell(inventory: Inventory) -> str | None:
    return inventory.cell or None if isinstance(inventory, SiteRow) else None
