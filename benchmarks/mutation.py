"""Mutation testing: apply a seeded sample of mutants in facts/, loads/ and model/, and count those killed.

python -m benchmarks.mutation [--seed N] [--sample N] [--only checker/facts/connections/joints.py]

Each mutant runs in a fork of one warm process, against the tests that cover its statement, until one fails.
"""

import argparse
import multiprocessing
import os
import random
import signal
import sys
import threading
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor

import pytest
from _pytest.runner import runtestprotocol

from benchmarks.mutants import ROOT, apply_mutant, iter_mutants

PACKAGES = ("checker/facts", "checker/loads", "checker/model")
# Tests with independent expected values. The others would only add time.
TESTS = (
    "tests/facts", "tests/loads", "tests/model", "tests/analysis",
    *(f"tests/pipeline/test_{name}.py" for name in ("demands", "other_shapes", "reference_towers")),
    *(
        f"tests/pipeline/verdicts/test_{name}.py"
        for name in ("joints", "members", "loads", "foundations", "evidence", "directions")
    ),
)  # fmt: skip
FORK_LOCK = threading.Lock()
MIN_KILL_RATE = 0.9
TIMEOUT_S = 8  # of CPU time; a mutant not killed by then survives


class MutationPlugin:
    """A pytest plugin that replaces the test loop."""

    def __init__(self, mutants):
        self.mutants, self.outcomes = mutants, Counter()

    def pytest_runtestloop(self, session):
        from checker.pipeline.packs import load_pack

        load_pack()
        coverage = run_forked(collect_coverage, session.items, {str(mutant.file) for mutant in self.mutants})

        def run_mutant(mutant):
            tests = [session.items[index] for index in select_tests(mutant, *coverage)]
            return (run_forked(evaluate_mutant, mutant, tests) or "out of time") if tests else "not reached"

        with ThreadPoolExecutor(os.process_cpu_count()) as pool:
            for mutant, outcome in zip(self.mutants, pool.map(run_mutant, self.mutants), strict=True):
                self.outcomes[outcome] += 1
                if outcome != "killed":
                    print(f"{outcome}: {mutant.description}", flush=True)
        return True


def run_forked(function, *arguments):
    """Return `function(*arguments)` from a forked process; None if the process dies."""
    context = multiprocessing.get_context("fork")
    with FORK_LOCK:  # or another child would inherit the sending end, and hide this one's death
        receiver, sender = context.Pipe(duplex=False)
        child = context.Process(target=lambda: sender.send(function(*arguments)))
        child.start()
        sender.close()
    try:
        return receiver.recv()
    except EOFError:
        return None
    finally:
        child.join()


def run_test(test):
    return not any(report.failed for report in runtestprotocol(test, log=False))


def collect_coverage(tests, files):
    """Return the indices of the `tests` that run each line of `files`, and each test's CPU time and node id."""
    tests_of_line, seconds = defaultdict(set), []

    def on_line(frame, event, _):
        tests_of_line[frame.f_code.co_filename, frame.f_lineno].add(len(seconds))
        return on_line

    for test in tests:
        started = time.process_time()
        sys.settrace(lambda frame, *_: on_line if frame.f_code.co_filename in files else None)
        passed = run_test(test)
        sys.settrace(None)
        if not passed:
            print(f"Skipped, because it fails without a mutant: {test.nodeid}", flush=True)
            for reached in tests_of_line.values():
                reached.discard(len(seconds))
        seconds.append(time.process_time() - started)
    return dict(tests_of_line), seconds, [test.nodeid for test in tests]


def select_tests(mutant, tests_of_line, seconds, names):
    """Return the tests that cover `mutant`: those named after its module first, then its package, then by speed."""
    covering = set()
    for (file, line), tests in tests_of_line.items():
        if file == str(mutant.file) and (line in mutant.lines or not mutant.lines):
            covering |= tests
    module, package = f"test_{mutant.file.stem}", f"tests/{mutant.file.parent.relative_to(ROOT / 'checker')}/"
    return sorted(covering, key=lambda n: (module not in names[n], package not in names[n], seconds[n]))


def evaluate_mutant(mutant, tests):
    apply_mutant(mutant)
    signal.setitimer(signal.ITIMER_PROF, TIMEOUT_S)  # its signal ends the process
    return "survived" if all(map(run_test, tests)) else "killed"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--sample", type=int, default=200)
    parser.add_argument("--only", nargs="+", default=PACKAGES, help="files or directories to mutate")
    parser.add_argument("--tests", nargs="+", default=TESTS)
    options = parser.parse_args()
    paths = [ROOT / name for name in options.only]
    files = sorted(file for path in paths for file in (path.rglob("*.py") if path.is_dir() else [path]))
    mutants = [mutant for file in files for mutant in iter_mutants(file)]
    sample = random.Random(options.seed).sample(mutants, min(options.sample, len(mutants)))
    mutation = MutationPlugin(sorted(sample, key=lambda mutant: (mutant.file, mutant.lines.start)))
    pytest.main(
        [*options.tests, "--tb=no", "--capture=no", "-W", "ignore", "-p", "no:cacheprovider"], plugins=[mutation]
    )
    killed = mutation.outcomes["killed"]
    print(
        f"Seed {options.seed}: {killed} of {len(sample)} killed, drawn from {len(mutants)}. {dict(mutation.outcomes)}"
    )
    return int(killed < MIN_KILL_RATE * len(sample))


if __name__ == "__main__":
    sys.exit(main())
