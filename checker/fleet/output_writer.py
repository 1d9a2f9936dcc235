"""Writes and removes the files of a fleet's output directory, and records the backups that this makes."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from checker.common.files import get_mode, is_unmodified_output, rename_to_backup, resolve_links, write_output
from checker.fleet.inputs import hash_file
from checker.fleet.state_store import StateStore


class OutputWriter:
    """`backups` holds each file's original path and the path of its backup."""

    def __init__(self, directory: Path, state: StateStore) -> None:
        self._directory, self._state = directory, state
        self._modes: dict[str, int | None] = {}  # of removed files, for their replacements
        self.backups: list[tuple[Path, Path]] = []

    def clear(self, names: Iterable[str]) -> dict[str, OSError]:
        """Remove or back up each file. Return the error for each one that stays, such as a locked file."""
        errors = {}
        for name in names:
            path = self._directory / name
            target = resolve_links(path)
            if not os.path.lexists(target):
                continue
            try:
                self._modes[name] = get_mode(target)
                # The state store identifies the outputs of versions up to 0.2, which embed no checksum.
                if is_unmodified_output(target) or hash_file(target) == self._state.get_legacy_digest(name):
                    target.unlink()
                else:
                    self.backups.append((path, rename_to_backup(target)))
            except OSError as error:
                errors[name] = error
        return errors

    def write(self, name: str, content: bytes) -> None:
        path = self._directory / name
        if backup := write_output(path, content, lang=None, default_mode=self._modes.pop(name, None)):
            self.backups.append((path, backup))

    def rename(self, old: str, new: str) -> None:
        with suppress(FileNotFoundError):
            (self._directory / old).replace(self._directory / new)
