"""Resolve the file names in an inventory to local paths."""

import os
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PureWindowsPath

from checker.text import Text

# An environment variable, so that it applies to every command and to fleet workers.
ALLOW_NETWORK_ENV_VAR = "TOWERCHECK_ALLOW_NETWORK"

NETWORK_PATH_REFUSED = Text(
    "'{name}' là đường dẫn mạng nên không được mở. Hãy chép tệp về máy; nếu tin cậy thư mục chia sẻ đó, hãy thêm"
    " --allow-network hoặc đặt TOWERCHECK_ALLOW_NETWORK=1.",
    "'{name}' is a network path, so it is not opened. Copy the file here; or, if you trust that shared folder, add"
    " --allow-network or set TOWERCHECK_ALLOW_NETWORK=1.",
)

_UNC_PREFIX = re.compile(r"[\\/]{2}|[\\/]\?\?[\\/]")  # \\host\share, and the device paths that can name one
_URL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:[\\/]")  # one letter is a drive


def is_network_allowed() -> bool:
    return os.environ.get(ALLOW_NETWORK_ENV_VAR) == "1"


@contextmanager
def allow_network_paths(allowed: bool) -> Iterator[None]:
    if not allowed or is_network_allowed():
        yield
        return
    os.environ[ALLOW_NETWORK_ENV_VAR] = "1"
    try:
        yield
    finally:
        del os.environ[ALLOW_NETWORK_ENV_VAR]


def is_remote(name: str) -> bool:
    return bool(_UNC_PREFIX.match(name) or _URL.match(name))


def find_file(directory: Path, name: str) -> Path | None:
    """Return the path of `name` in `directory`, or None for a disallowed network path or any URL.

    Windows authenticates to a host on any access. The share that holds the inventory itself is always allowed.
    """
    if is_remote(name):
        share = PureWindowsPath(name).drive.casefold()
        is_same_share = bool(share) and share == PureWindowsPath(directory.absolute()).drive.casefold()
        if _URL.match(name) or not (is_same_share or is_network_allowed()):
            return None
    return match_unicode_path(directory / name)


def match_unicode_path(path: Path) -> Path:
    """Return `path` as spelled on disk: names are read as NFC, but files from macOS have decomposed accents."""
    if str(path).isascii() or path.parent == path or os.path.lexists(path):
        return path
    directory, nfc_name = match_unicode_path(path.parent), unicodedata.normalize("NFC", path.name)
    if not os.path.lexists(directory / path.name):
        with suppress(OSError, ValueError, StopIteration):
            return next(
                entry for entry in sorted(directory.iterdir()) if unicodedata.normalize("NFC", entry.name) == nfc_name
            )
    return directory / path.name
