"""Disk cache of values that are slow to build from the package's own files. It holds no user data.

An entry that is missing, stale, corrupt or writable by another user is rebuilt.
"""

import hashlib
import os
import pickle
import stat
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import cast

from checker.common.files import PRIVATE_MODE, write_atomically
from checker.errors import InputError

_ENV_VARIABLE, _DISABLED = "TOWERCHECK_CACHE", "off"
_CHECKSUM_BYTES = hashlib.sha256().digest_size
_NAME_LENGTH = 20


def load_cached[Value](source_path: Path, get_digest: Callable[[], bytes], build: Callable[[], Value]) -> Value:
    """Return `build()`, cached by `source_path`; rebuild when `get_digest()` changes."""
    directory = _ensure_private_directory()
    if directory is None:
        return build()
    # One file per source path, so a new entry replaces the stale one.
    path = directory / hashlib.sha256(os.fsencode(f"{source_path} {sys.version}")).hexdigest()[:_NAME_LENGTH]
    digest = get_digest()
    with suppress(Exception), path.open("rb") as file:
        if _is_private(os.fstat(file.fileno())):
            checksum, content = file.read(_CHECKSUM_BYTES), file.read()
            if checksum == _compute_checksum(digest, content):
                return cast(Value, pickle.loads(content))
    value = build()
    with suppress(OSError, InputError):
        if os.access(directory, os.W_OK) and get_digest() == digest:
            content = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
            write_atomically(path, _compute_checksum(digest, content) + content, PRIVATE_MODE)
            path.chmod(PRIVATE_MODE)
    return value


def _compute_checksum(digest: bytes, content: bytes) -> bytes:
    return hashlib.sha256(hashlib.sha256(digest).digest() + content).digest()


def _ensure_private_directory() -> Path | None:
    """Return the cache directory, or None if another user could write to it: unpickling can run code."""
    with suppress(OSError, RuntimeError, ValueError):
        if (directory := _get_cache_directory()) and directory.is_absolute():
            directory.mkdir(stat.S_IRWXU, parents=True, exist_ok=True)
            return directory if _is_private(directory.stat()) else None
    return None


def _get_cache_directory() -> Path | None:
    setting = os.environ.get(_ENV_VARIABLE)
    if setting == _DISABLED:
        return None
    if sys.platform == "win32":  # modes do not show who can write, so only the user's profile is safe
        return Path(os.environ.get("LOCALAPPDATA", ""), "towercheck", "cache")
    return Path(setting) if setting else Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "towercheck")


def _is_private(status: os.stat_result) -> bool:
    if sys.platform == "win32":
        return True
    return status.st_uid == os.getuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)
