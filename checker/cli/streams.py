"""Standard streams whose write errors do not replace the verdict's exit code."""

import errno
import io
import os
from typing import Any, TextIO

from checker.errors import InputError, Problem
from checker.text import Text

_UNWRITABLE = Text(
    "không ghi được ra đầu ra chuẩn ({reason}). Hãy chuyển hướng sang nơi khác.",
    "standard output cannot be written ({reason}). Send it elsewhere.",
)


class _TolerantFile(io.FileIO):
    """Discards all output after a failed write. A pipe closed by its reader, such as `head`, is not an error."""

    _failed = ignore_all_errors = False

    def write(self, data: Any, /) -> int:
        try:
            return len(data) if self._failed else os.write(self.fileno(), data)
        except OSError as error:
            self._failed = True
            # Windows reports a closed pipe as EINVAL.
            if self.ignore_all_errors or isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL:
                return len(data)
            raise InputError(Problem(_UNWRITABLE.format(reason=error.strerror))) from error


def ignore_broken_pipe(stream: TextIO, all_errors: bool = False) -> TextIO:
    """Wrap `stream` to ignore a closed pipe, on which typer and rich would exit with 1, the code of a failing tower.

    `all_errors` ignores every write error; it is for standard error, whose failure cannot be reported.
    """
    try:
        if stream.isatty():
            return stream
        raw = _TolerantFile(stream.fileno(), "w", closefd=False)
        raw.ignore_all_errors = all_errors
    except OSError, AttributeError:
        return stream
    return io.TextIOWrapper(io.BufferedWriter(raw), encoding="utf-8", errors="replace", line_buffering=True)
