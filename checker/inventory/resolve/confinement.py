"""Restrict file reads to one directory, for a server that opens untrusted inventories.

The directory is stored in an environment variable, so that fleet worker processes inherit the restriction.
"""

import os
from pathlib import Path

from checker.inventory.reading.document import LocatedMap, SourceLocation
from checker.inventory.resolve.paths import match_unicode_path
from checker.inventory.resolve.references import iter_entries
from checker.tower.fields import get_inventory_spec
from checker.tower.normalization import format_value

_ROOT_ENV_VAR = "TOWERCHECK_ONLY_FOLDER"


def set_allowed_root(directory: Path) -> None:
    os.environ[_ROOT_ENV_VAR] = os.path.realpath(directory)


def is_within(path: Path, directory: Path) -> bool:
    """Return whether `path` is inside `directory`. Test lexically first: on Windows, resolving contacts the host."""
    try:
        normalized = Path(os.path.normpath(path.absolute()))
        return normalized.is_relative_to(directory) and Path(os.path.realpath(path)).is_relative_to(directory)
    except OSError, ValueError:
        return False


def require_confined(path: Path, referrer: SourceLocation) -> None:
    """Raise `InputError` at `referrer` if reads are restricted and `path` is outside the allowed directory."""
    if (directory := os.environ.get(_ROOT_ENV_VAR)) and not is_within(path, Path(directory)):
        raise referrer.to_error(
            "tệp '{name}' nằm ngoài thư mục làm việc nên không được mở. Hãy chép tệp vào thư mục đó và sửa đường dẫn.",
            "the file '{name}' lies outside the working folder and is not opened. Copy it in, and mend the path.",
            name=format_value(path.name),
        )


def require_images_confined(data: LocatedMap, directory: Path) -> None:
    """Apply `require_confined` to the image paths in `data`, which fleets and reports open later."""
    for parent, field, _ in iter_entries(data, get_inventory_spec()) if _ROOT_ENV_VAR in os.environ else ():
        if field.is_file and field.attribute:
            value = parent[field.key]
            location = parent.get_location(field.key) if isinstance(parent, LocatedMap) else data.location
            for name in value if isinstance(value, list) else [value]:
                if isinstance(name, str):
                    require_confined(directory / name, location)
                    require_confined(match_unicode_path(directory / name), location)
