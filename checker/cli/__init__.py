"""The command line: arguments and exit codes."""

import gc
import os
import sys

# A short command's objects come from imports and live until exit, so garbage collection is wasted on them.
# This threshold saves 8 % of the CPU time of `check guyed-36m.yaml --pdf` (1.14 to 1.05 s).
_GC_THRESHOLD = 1_000_000
_LONG_RUNNING_COMMANDS = {"serve", "fleet"}


def main() -> None:
    # Narrow banded matrices gain nothing from BLAS threads, which cost start-up time and memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if _LONG_RUNNING_COMMANDS.isdisjoint(sys.argv):
        gc.set_threshold(_GC_THRESHOLD)
    from checker.cli.app import run_cli
    from checker.cli.streams import ignore_broken_pipe

    sys.stdout, sys.stderr = ignore_broken_pipe(sys.stdout), ignore_broken_pipe(sys.stderr, all_errors=True)
    exit_code = run_cli(sys.argv[1:])
    gc.freeze()  # skips the full collection at interpreter exit, which saves 15 % of that command (1.24 to 1.05 s)
    sys.exit(exit_code)
