"""Workers that hang or die, and interrupted runs."""

import signal
import sys
from collections import Counter

import psutil
import pytest

from checker.fleet.state_store import STATE_FILE
from checker.fleet.summary import Summary
from tests.fleet.helpers import (
    FAST_ARGS,
    HIGH_WIND,
    build_fault_env,
    read_files,
    read_stamps,
    read_summary,
    read_verdicts,
    run_fleet,
    start_fleet,
    wait_for_exit,
    wait_until,
    write_tower,
)


def test_a_fault_affects_only_its_tower(tmp_path, monkeypatch, capsys):
    towers, out = tmp_path / "towers", tmp_path / "out"
    for name in ("HANGS", "DIES", "DIES-ONCE", "RAISES", "NO-PLAN", "SOUND"):
        write_tower(towers / f"{name}.json", name)
    write_tower(towers / "FAILING.json", "NO-PLAN-FAILING", site=HIGH_WIND)
    for name, value in build_fault_env(tmp_path).items():
        monkeypatch.setenv(name, value)
    assert run_fleet(towers, "--out", out, *FAST_ARGS, "--jobs", 2, "--timeout", 3) == 1
    assert read_verdicts(out) == {
        "FAILING.json": "fail",
        **dict.fromkeys(["HANGS.json", "DIES.json", "RAISES.json", "NO-PLAN.json"], "error"),
        **dict.fromkeys(["DIES-ONCE.json", "SOUND.json"], "incomplete"),
    }
    assert read_stamps(out).keys() == {"DIES-ONCE.json", "SOUND.json"}
    assert read_summary(out)["HANGS.json"]["tower"] == "HANGS"
    stderr = capsys.readouterr().err
    assert "no answer after 3 s" in stderr and "ZeroDivisionError" in stderr and "processes that died: 3" in stderr


@pytest.mark.parametrize("count", range(1, 6))
def test_the_exit_code_is_the_worst_towers(count):
    best_first = ["pass", "incomplete", "refused", "error", "fail"]
    assert Summary(None, None, verdicts=Counter(best_first[:count])).worst_verdict == best_first[count - 1]


@pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")
def test_an_interrupted_run_leaves_no_worker_and_resumes(tmp_path):
    towers, out = tmp_path / "towers", tmp_path / "out"
    for name in ("A", "HANGS-ONCE", "Z"):
        write_tower(towers / f"{name}.json", name)
    first_stamps = None
    for signum, code in ((signal.SIGINT, 130), (signal.SIGKILL, -9)):
        faults_dir = tmp_path / signum.name
        faults_dir.mkdir()
        with start_fleet(towers, "--out", out, *FAST_ARGS, env=build_fault_env(faults_dir)) as process:
            try:
                wait_until((faults_dir / "HANGS-ONCE.pid").exists)
                wait_until((out / "A.json").exists)
                workers = psutil.Process(process.pid).children(recursive=True)
                process.send_signal(signum)
                _, stderr = process.communicate(timeout=60)
            finally:
                process.kill()
        assert process.returncode == code and "Traceback" not in stderr
        assert workers and all(map(wait_for_exit, workers))
        assert not (out / "summary.json").exists()
        first_stamps = first_stamps or read_stamps(out)

    assert run_fleet(towers, "--out", out, *FAST_ARGS) == 3
    assert read_stamps(out)["A.json"] == first_stamps["A.json"]

    resumed = read_files(out)
    (out / STATE_FILE).write_bytes(b"damaged, so that every tower is redone in one unbroken run" * 99)
    assert run_fleet(towers, "--out", out, *FAST_ARGS) == 3
    assert read_stamps(out)["A.json"] != first_stamps["A.json"]
    assert read_files(out) == resumed
