"""Stale results are removed, and modified results are backed up."""

import datetime
import json
import multiprocessing
import os
import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest

import checker
from checker.common.fingerprint import compute_code_digest
from checker.fleet.expiry import compute_expiry
from checker.fleet.pool import Pool
from checker.fleet.state_store import STATE_FILE, StateStore
from tests.fleet.helpers import (
    FAST_ARGS,
    HIGH_WIND,
    lock_file,
    read_stamps,
    read_summary,
    read_verdicts,
    run_fleet,
    write_tower,
)

pytestmark = pytest.mark.usefixtures("no_workers")

SURVEY_DATE = datetime.date(2026, 1, 5)


def set_today(monkeypatch, day):
    noon = datetime.datetime.combine(day, datetime.time(12), datetime.UTC)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(int(noon.timestamp())))


def test_a_pass_is_kept_from_day_to_day_but_not_past_its_surveys_interval(tmp_path, monkeypatch):
    towers, out = tmp_path / "towers", tmp_path / "out"
    survey = json.loads(write_tower(towers / "A.json", "A", "surveyed-pass").read_bytes())["survey"]
    write_tower(towers / "A.json", "A", "surveyed-pass", survey=survey | {"date": str(SURVEY_DATE)}, maintenance={})
    set_today(monkeypatch, SURVEY_DATE)
    assert run_fleet(towers / "*.json", "--out", out, *FAST_ARGS) == 0
    first = read_stamps(out)
    set_today(monkeypatch, datetime.date(2031, 1, 5))
    assert run_fleet(towers, "--out", out, *FAST_ARGS) == 0 and read_stamps(out) == first
    set_today(monkeypatch, datetime.date(2031, 1, 7))
    assert run_fleet(towers, "--out", out, *FAST_ARGS) == 3


def test_a_result_expires_when_work_falls_overdue_or_by_the_owners_own_rule(tmp_path):
    path = write_tower(
        tmp_path / "A.json", "A", survey={"date": str(SURVEY_DATE)}, maintenance={"maintenance_interval_years": 2}
    )
    rules = tmp_path / "rules"
    rules.mkdir()
    (rules / "own.yaml").write_text(
        "rules: [{id: fresh, clause: '18', title: {vi: x, en: x}, for_each: survey, require: survey_age_days <= 90,"
        " remedy: {vi: x, en: x}}]"
    )
    baseline, strict = (
        checker.plan(checker.audit(checker.load(path), rules=r, today=SURVEY_DATE)) for r in (None, rules)
    )
    assert compute_expiry(baseline) == min(action.due for action in baseline.actions) + datetime.timedelta(1)
    assert compute_expiry(replace(baseline, actions=())) == datetime.date(2028, 1, 6)
    assert compute_expiry(replace(strict, actions=())) == SURVEY_DATE + datetime.timedelta(91)


@pytest.mark.parametrize("name", ["solver/newton.py", "catalog/steels.yaml"])
def test_the_code_digest_covers_source_and_data(tmp_path, name):
    (tmp_path / name).parent.mkdir()
    digests = []
    for content in (b"a = 1\n", b"a = 1\r\n", b"a = 2\n"):
        (tmp_path / name).write_bytes(content)
        digests.append(compute_code_digest(tmp_path))
    assert digests[0] == digests[1] != digests[2]


def test_signed_files_are_kept_and_a_locked_one_leaves_no_old_verdict(tmp_path, monkeypatch, capsys):
    towers, out = tmp_path / "towers", tmp_path / "out"
    for name in ("SIGNED", "LOCKED"):
        write_tower(towers / f"{name}.json", name)
    assert run_fleet(towers, "--out", out, *FAST_ARGS[1:]) == 3
    signed = {name: (out / f"{name}.pdf").read_bytes() + b"signed" for name in ("SIGNED", "summary")}
    for name, content in signed.items():
        (out / f"{name}.pdf").write_bytes(content)
    (towers / "SIGNED.json").unlink()
    write_tower(towers / "LOCKED.json", "LOCKED", site=HIGH_WIND)
    with monkeypatch.context() as patch:
        lock_file(patch, "LOCKED.pdf")
        lock_file(patch, "summary.xlsx")
        assert run_fleet(towers, "--out", out, *FAST_ARGS) == 1
    assert read_stamps(out).keys() == {"SIGNED~kept-1.pdf", "summary~kept-1.pdf", "LOCKED.pdf"}
    assert {name: (out / f"{name}~kept-1.pdf").read_bytes() for name in signed} == signed
    assert read_verdicts(out) == {"LOCKED.json": "fail"} and read_summary(out)["LOCKED.json"]["pdf"] is None
    stderr = capsys.readouterr().err
    assert all(f"{name}: it cannot be written" in stderr for name in ("LOCKED.pdf", "summary.xlsx"))
    assert "kept as SIGNED~kept-1.pdf" in stderr


def test_a_summary_backup_is_not_read_as_a_tower(tmp_path):
    out = write_tower(tmp_path / "A.json", "A").parent / "out"
    run_fleet(tmp_path, "--out", out, *FAST_ARGS)
    (out / "summary.xlsx").write_text("edited")
    for _ in range(2):
        assert run_fleet(tmp_path, "--out", out, *FAST_ARGS) == 3
    assert (out / "summary~kept-1.xlsx").read_text() == "edited"


def test_output_digests_are_migrated_from_a_released_state_store(tmp_path):
    with closing(sqlite3.connect(tmp_path / STATE_FILE)) as old, old:
        old.execute("CREATE TABLE towers (key TEXT PRIMARY KEY, stem TEXT NOT NULL, record TEXT NOT NULL)")
        old.execute("""INSERT INTO towers VALUES ('a', 'A', '{"outputs": {".json": "11", ".pdf": "22"}}')""")
    with closing(StateStore(tmp_path)) as state:
        assert (state.get_legacy_digest("A.json"), state.get_legacy_digest("A.pdf")) == ("11", "22")


def test_a_daemon_such_as_a_dask_worker_can_start_workers(monkeypatch):
    monkeypatch.setattr(multiprocessing.current_process(), "daemon", True)
    with closing(Pool(1)) as pool:
        assert pool.call(60, os.getppid) == os.getpid()
