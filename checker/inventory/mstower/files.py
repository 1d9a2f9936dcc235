"""The files of one MStower job, on disk or in memory. Names match case-insensitively, as on Windows."""

import re
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path, PurePath

from checker.common import limits
from checker.inventory.reading.decoding import read_bytes
from checker.inventory.reading.document import SourceLocation

_LIBRARY_SUFFIXES = ("", ".lib", ".txt")


class JobFiles:
    """Gives access only to the files beside the .td file. `used_files` lists those that were read."""

    def __init__(self, tower_file: str, names: Iterable[str], read_content: Callable[[str], bytes]) -> None:
        self.tower_file, self._read_content = tower_file, read_content
        self._names = {_get_base_name(name).casefold(): name for name in sorted(names)}
        self.used_files: list[str] = []

    @classmethod
    def from_path(cls, path: Path) -> JobFiles:
        try:
            names = [str(entry) for entry in path.parent.iterdir() if not entry.is_dir()]
        except OSError, ValueError:
            names = []  # reading the .td file reports the error
        return cls(str(path), names, lambda name: read_bytes(Path(name), limits.TEXT_FILE_BYTES, SourceLocation(name)))

    @classmethod
    def from_contents(cls, files: Mapping[str, bytes]) -> JobFiles:
        towers = [name for name in files if name.casefold().endswith(".td")]
        if len(towers) != 1:
            raise SourceLocation().to_error(
                "có {count} tệp .td. Hãy cho đúng một tệp, cùng tệp .twr và các thư viện của nó.",
                "there are {count} .td files. Give exactly one, with its .twr and its libraries.",
                count=len(towers),
            )
        return cls(towers[0], files, files.__getitem__)

    @property
    def stem(self) -> str:
        return PurePath(_get_base_name(self.tower_file)).stem

    @property
    def load_file(self) -> str | None:
        return self._names.get(f"{self.stem}.twr".casefold())

    @property
    def other_load_files(self) -> list[str]:
        return [_get_base_name(name) for key, name in self._names.items() if key.endswith(".twr")]

    def find_library(self, name: str) -> str | None:
        """Return the file for `name` as written on a LIBR line, such as `L:MS_ANC`, or None."""
        stem = _get_base_name(name.strip('"')).casefold()
        return next((self._names[stem + suffix] for suffix in _LIBRARY_SUFFIXES if stem + suffix in self._names), None)

    def read_file(self, name: str) -> bytes:
        if len(self.used_files) >= limits.FILES:
            raise SourceLocation(name).to_error(
                "một tháp dùng quá {limit} tệp. Hãy gộp bớt thư viện.",
                "one tower draws on over {limit} files. Combine some libraries.",
                limit=limits.FILES,
            )
        self.used_files.append(name)
        return self._read_content(name)


def _get_base_name(name: str) -> str:
    return re.split(r"[\\/]|^[A-Za-z]:", name)[-1]
