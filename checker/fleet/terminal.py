"""Terminal output of a fleet run: the progress bar and the result."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn, TimeRemainingColumn

from checker.fleet.run import FleetRequest, FleetResult
from checker.report.render.terminal import create_console, print_document
from checker.text import Text, escape_controls

_DONE = Text(
    "Số tháp không đổi nên không tính lại: {kept}. Kết quả ở {folder}",
    "Towers that were already up to date: {kept}. The results are in {folder}",
)


@contextmanager
def show_progress() -> Iterator[Callable[[int, int], None]]:
    """Yield a `(done, total)` callback that updates a progress bar, drawn only if stderr is a terminal."""
    terminal = create_console(stderr=True)
    columns = (BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), TimeRemainingColumn())
    with Progress(
        *columns, console=terminal, transient=True, refresh_per_second=2, disable=not terminal.is_terminal
    ) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def print_result(result: FleetResult, request: FleetRequest) -> None:
    for notice in result.notices:
        print(escape_controls(notice), file=sys.stderr)
    print_document(result.document)
    print(escape_controls(_DONE.format(kept=result.cached_count, folder=request.out)(request.lang)))
