"""How often strengthening finds a set of changes, and at what cost: python -m benchmarks.strengthening [TOWERS]

The towers are those of the tests' generator that fail a structural check. Each answer is written as a file
and audited again.
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

import checker
from checker.inventory import validated
from checker.pipeline import run
from tests.tower_generator import generate_tower


def measure_search(tower, out):
    with mock.patch.object(run, "evaluate_tower", wraps=run.evaluate_tower) as spy:
        start = time.process_time()
        result = checker.strengthen(tower, out=out)
        seconds = time.process_time() - start
    fixed = result.found and checker.audit(checker.load(out), scope="structural").verdict != "fail"
    print(
        f"{tower.id:8} {tower.structure.type:16} {len(result.changes):3} changes {result.steel_kg:6.0f} kg"
        f" {spy.call_count:3} analyses {seconds:5.1f} s {'' if fixed else 'NOT CURED'}"
    )
    return fixed, spy.call_count, seconds


def main(count):
    towers = (validated(generate_tower(seed)) for seed in range(count))
    failing = [tower for tower in towers if checker.audit(tower, scope="structural").verdict == "fail"]
    with tempfile.TemporaryDirectory() as directory:
        fixed, counts, seconds = zip(
            *(measure_search(tower, Path(directory) / "new.yaml") for tower in failing), strict=True
        )
    print(
        f"{sum(fixed)} of {len(failing)} cured; median {statistics.median(counts):g} analyses, most {max(counts)};"
        f" median {statistics.median(seconds):.1f} s of processor time, most {max(seconds):.1f} s"
    )


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 60)
