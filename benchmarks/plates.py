"""Flanges and base plates: the collapse load of a shell model in OpenSees, over what the rules allow.

Run from the repository's root: python -m benchmarks.plates [WORD ...]
Words choose the specimens whose names hold one of them.
The method and the results are in docs/verification-and-performance.md.
"""

import argparse
import json
import os
import sys

import openseespy.opensees as ops
from threadpoolctl import threadpool_limits

from benchmarks.in_opensees.plate import compute_collapse_load
from tests.analysis.structures.plates import PUBLISHED_KN, PUBLISHED_SPECIMEN, RESULTS, SPECIMENS, compute_margin


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*")
    filters = parser.parse_args().words
    ops.logFile(os.devnull, "-noEcho")
    loads = json.loads(RESULTS.read_text()) if filters else {}
    print("| Specimen | Collapse | Margin |\n|---|---|---|")
    for name, specimen in SPECIMENS.items():
        if not filters or any(text in name for text in filters):
            with threadpool_limits(1):
                loads[name] = round(compute_collapse_load(specimen), 1)
        unit = "kN·m" if specimen.moment else "kN"
        print(
            f"| {name.capitalize()} | {loads[name]} {unit} | {compute_margin(specimen, loads[name]):.2f} |", flush=True
        )
    if abs(loads[PUBLISHED_SPECIMEN] / PUBLISHED_KN - 1) > 0.02:
        sys.exit(f"The shell model gives {loads[PUBLISHED_SPECIMEN]} kN, over 2 % from the published {PUBLISHED_KN} kN")
    RESULTS.write_text(json.dumps({name: loads[name] for name in SPECIMENS}, indent=1) + "\n")
    return int(any(compute_margin(specimen, loads[name]) < 1 for name, specimen in SPECIMENS.items()))


if __name__ == "__main__":
    sys.exit(main())
