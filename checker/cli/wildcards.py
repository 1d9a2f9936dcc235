"""Expands `*.xlsx` where the shell does not, as on Windows."""

import glob
import os
from collections.abc import Iterable, Iterator
from pathlib import Path


def expand_wildcards(paths: Iterable[Path]) -> Iterator[Path]:
    """Expand `*` and `?` in `paths`; brackets are literal. A pattern with no match is yielded unchanged."""
    for path in paths:
        is_pattern = any(char in str(path) for char in "*?") and not os.path.lexists(path)
        matches = glob.glob(str(path).replace("[", "[[]"), recursive=True) if is_pattern else []  # noqa: PTH207
        yield from sorted(map(Path, matches)) or [path]
