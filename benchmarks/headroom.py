"""Audits per headroom search, and whether its answers hold: python -m benchmarks.headroom [TOWERS]

The towers are the samples and the tests' generated ones, at 90 % of their height. An answer holds when 98 % of
it fails no structural check and 103 % of it fails one, each in a fresh audit of an inventory that says so.
"""

import statistics
import sys
import time
from unittest import mock

import checker
from checker.common.files import get_data_directory
from checker.inventory import as_data, validated
from checker.pipeline import run
from tests.tower_generator import generate_tower


def is_failing(data):
    return checker.audit(validated(data).exclude_items("removed"), scope="structural").verdict == "fail"


def with_area(data, height, area):
    item = {"name": "Added", "kind": "area", "height_m": height, "epa_front_m2": area}
    return data | {"equipment": [*data["equipment"], item]}


def with_speed(data, speed):
    site = {key: value for key, value in data["site"].items() if key != "wind_zone"}
    return data | {"site": site | {"wind_speed_50y_m_s": speed}}


def measure_search(tower):
    data, height = as_data(tower), round(0.9 * tower.structure.height_m, 1)
    with mock.patch.object(run, "evaluate_tower", wraps=run.evaluate_tower) as spy:
        start = time.process_time()
        result = checker.headroom(tower, height_m=height)
        seconds = time.process_time() - start
    start = time.process_time()
    checker.audit(tower.exclude_items("proposed"), scope="structural")
    cost = seconds / (time.process_time() - start)
    verified = []
    if result.epa_m2 and result.area.bound == "check":
        verified.append([is_failing(with_area(data, height, k * result.epa_m2)) for k in (0.98, 1.03)] == [False, True])
    if result.wind.speed_m_s and result.wind.bound == "check":
        verified.append(
            [is_failing(with_speed(data, k * result.wind.speed_m_s)) for k in (0.98, 1.03)] == [False, True]
        )
    print(
        f"{tower.id:8} {tower.structure.type:16} {result.epa_m2:7.2f} m² {result.wind.speed_m_s:5.1f} m/s"
        f" {spy.call_count:3} analyses, the time of {cost:4.1f} audits {'' if all(verified) else 'DOES NOT HOLD'}"
    )
    return result.epa_m2 > 0, spy.call_count, cost, verified


def main(count):
    towers = [checker.load(path) for path in sorted(get_data_directory("samples").glob("*.yaml"))]
    towers += [validated(generate_tower(seed)) for seed in range(count)]
    checker.audit(towers[0])  # warm the pack cache
    results = [measure_search(tower) for tower in towers]
    for name, has_room in (("with room", True), ("with none", False)):
        counts, costs = ([result[column] for result in results if result[0] == has_room] for column in (1, 2))
        print(
            f"{len(counts)} towers {name}: median {statistics.median(counts):g} analyses, most {max(counts)};"
            f" median time {statistics.median(costs):.1f} audits"
        )
    held = [each for result in results for each in result[3]]
    print(f"{sum(held)} of {len(held)} answers hold at 98 % and 103 %")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 60)
