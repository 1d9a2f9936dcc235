"""Time to read an inventory, and time and memory to refuse one that is past a limit.

Run from the repository's root: python -m benchmarks.inventories
"""

import subprocess
import sys
import tempfile
import timeit
from pathlib import Path

from checker.inventory import dumps, load
from tests.inventory.helpers import GUYED, load_sample, write_file
from tests.inventory.oversized import OVERSIZED

# A process of its own for each file, so that the peak is that file's. Linux only.
REJECTION_SCRIPT = """
import re, sys, time
from checker.errors import InputError
from checker.inventory import load
start = time.process_time()
try:
    load(sys.argv[1])
except InputError:
    peak = re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]
    print(f"{time.process_time() - start:.2f} s | {int(peak) / 1024:.0f} MB")
else:
    sys.exit("not refused")
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        directory = Path(name)
        for suffix in (".yaml", ".json", ".xlsx"):
            path = write_file(directory / f"tower{suffix}", dumps(load_sample(GUYED), suffix))
            best = min(timeit.repeat(lambda path=path: load(path), number=1, repeat=30))
            print(f"| read {GUYED}{suffix} | {1000 * best:.1f} ms | |")
        for file, (content, _) in OVERSIZED.items():
            command = [sys.executable, "-c", REJECTION_SCRIPT, str(write_file(directory / file, content()))]
            print(f"| {file} | {subprocess.check_output(command, text=True).strip()} |")


if __name__ == "__main__":
    main()
