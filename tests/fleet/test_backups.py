"""A fleet preserves foreign files in its output directory, and audits neither backups nor towercheck's outputs."""

import shutil
import stat
import sys

import openpyxl
import pytest

from checker.cli.app import run_cli
from checker.fleet.state_store import STATE_FILE
from checker.web.directory import TowerDirectory
from tests.fleet.helpers import FAST_ARGS, HIGH_WIND, read_sheet, read_summary, read_verdicts, run_fleet, write_tower

pytestmark = pytest.mark.usefixtures("no_workers")


@pytest.mark.parametrize("lang", ["vi", "en"])
def test_backups_and_downloaded_outputs_are_skipped(tmp_path, lang):
    towers, first, second = tmp_path / "towers", tmp_path / "first", tmp_path / "second"
    inventory = write_tower(towers / "A.json", "A")
    write_tower(towers / "A~kept-1.json", "A", site=HIGH_WIND)
    run_fleet(towers, "--out", first, *FAST_ARGS, "--gust", "20", "--lang", lang)
    for name in ("summary.xlsx", "summary.json", "A.json"):
        shutil.copy(first / name, towers / name.replace(".", " (1)."))
    run_cli(["plan", str(inventory), "--xlsx", str(towers / "plan.xlsx"), "--lang", lang])
    run_cli(["rules", "list", "--json", str(towers / "rules.json")])
    for name in ("summary (1).xlsx", "plan.xlsx"):  # saving drops the checksum
        openpyxl.load_workbook(towers / name).save(towers / f"saved {name}")
    for paths in ([towers], list(TowerDirectory(towers).iter_files())):
        assert run_fleet(*paths, "--out", second, *FAST_ARGS) == 3
        assert read_verdicts(second) == {"A.json": "incomplete"}
        kinds = sorted(kind for _, kind in read_sheet(second, "Skipped files"))
        assert kinds == ["a backup"] + ["a result of towercheck"] * 7


def test_a_copy_of_a_summary_hides_no_tower_beside_it(tmp_path):
    towers, out = tmp_path / "towers", tmp_path / "out"
    write_tower(towers / "A.json", "A")
    run_fleet(towers, "--out", out, *FAST_ARGS)
    failing = write_tower(towers / "north" / "B.json", "B", site=HIGH_WIND)
    shutil.copy(out / "summary.json", failing.parent)
    assert run_fleet(towers, "--out", out, *FAST_ARGS) == 1
    assert failing in TowerDirectory(towers).iter_files()


def test_a_report_with_an_added_sheet_is_not_skipped(tmp_path):
    towers, out = tmp_path / "towers", tmp_path / "out"
    run_cli(["plan", str(write_tower(towers / "A.json", "A")), "--xlsx", str(towers / "plan.xlsx")])
    book = openpyxl.load_workbook(towers / "plan.xlsx")
    book.create_sheet("Sections")
    book.save(towers / "plan.xlsx")
    assert run_fleet(towers, "--out", out, *FAST_ARGS) == 2


def test_foreign_files_are_backed_up_once_and_a_lost_state_store_adds_no_backup(tmp_path, capsys):
    towers, out = tmp_path / "towers", tmp_path / "out"
    write_tower(towers / "A.json", "A")
    run_fleet(towers, "--out", out, *FAST_ARGS[1:])
    paths = [path for path in out.iterdir() if not path.name.startswith(".")]
    for path in paths:
        path.write_text(path.name)
    run_fleet(towers, "--out", out, *FAST_ARGS[1:])
    assert capsys.readouterr().err.count("kept as") == len(paths) == 5
    (out / STATE_FILE).unlink()
    write_tower(towers / "A.json", "A", site=HIGH_WIND)
    assert run_fleet(towers, "--out", out, *FAST_ARGS[1:]) == 1
    assert sorted(path.read_text() for path in out.glob("*~*")) == sorted(path.name for path in paths)


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX modes and symbolic links")
def test_a_rerun_writes_through_links_and_keeps_modes(tmp_path):
    towers, out = tmp_path / "towers", tmp_path / "out"
    write_tower(towers / "A.json", "A")
    run_fleet(towers, "--out", out, *FAST_ARGS)
    names = ("A.json", "summary.json")
    for name in names:
        (out / name).rename(tmp_path / name).chmod(0o600)
        (out / name).symlink_to(tmp_path / name)
    write_tower(towers / "A.json", "A", site=HIGH_WIND)
    assert run_fleet(towers, "--out", out, *FAST_ARGS) == 1
    assert read_summary(tmp_path)["A.json"]["verdict"] == "fail"
    assert all((out / name).is_symlink() and stat.S_IMODE((out / name).stat().st_mode) == 0o600 for name in names)
