import json
import subprocess
import sys

import pytest

import checker
from checker.cli.app import run_cli
from tests.towers import SAMPLES


@pytest.mark.parametrize(
    ("name", "code", "verdict"),
    [("surveyed-pass", 0, "pass"), ("surveyed-defects", 1, "fail"), ("guyed-36m", 3, "incomplete")],
)
def test_the_exit_code_is_the_verdict_and_standard_output_the_json(capsys, name, code, verdict):
    assert run_cli(["check", str(SAMPLES / f"{name}.yaml"), "--json", "-"]) == code
    result = json.loads(capsys.readouterr().out)
    assert (result["format"], result["code"], result["scope"], result["verdict"]) == (1, "qd862", "full", verdict)
    assert all((check["status"] == "fail") >= ((check["ratio"] or 0) > 1) for check in result["checks"])


def test_a_bad_file_gets_all_its_errors_at_once(tmp_path, capsys):
    text = (SAMPLES / "pole-30m.yaml").read_text("utf-8").replace("terrain:", "terain:").replace("Q345", "Q354")
    (tmp_path / "bad.yaml").write_text(text, "utf-8")
    assert run_cli(["check", str(tmp_path / "bad.yaml"), "--lang", "en"]) == 2
    message = capsys.readouterr().err
    assert all(part in message for part in ("bad.yaml:5", "'terrain'", "bad.yaml:8", "structure.steel", "Q345"))


def test_an_internal_error_is_exit_code_4_with_no_traceback(monkeypatch, capsys):
    monkeypatch.setattr("checker.pipeline.run.summarise_analysis", lambda analysis: 1 / 0)
    assert run_cli(["check", str(SAMPLES / "pole-30m.yaml"), "--lang", "en"]) == 4
    message = capsys.readouterr().err
    assert "no verdict is given" in message
    assert "Traceback" not in message


def test_the_rules_commands(capsys):
    def run_rules(*arguments):
        assert run_cli(["rules", *arguments, "--json", "-"]) == 0
        return json.loads(capsys.readouterr().out)

    assert ("slenderness", "8.2.2") in {(rule["id"], rule["clause"]) for rule in run_rules("list")}
    (detail,) = run_rules("show", "member-compression")
    assert detail["parameters"]["phi_compression"] == 0.85
    assert "0.658" in detail["formulas"]["compression_resistance"]["let"]["Fcr"]
    assert all(example["passed"] for example in run_rules("test"))
    assert {entry["clause"]: entry["by"] for entry in run_rules("coverage")}["6.6.5.3"] == "analysis"
    assert run_cli(["rules", "show", "slendernes", "--lang", "en"]) == 2
    assert "slenderness" in capsys.readouterr().err


@pytest.mark.parametrize("command", [["list"], ["show", "16.4a"], ["coverage"]])
def test_the_rules_print_in_vietnamese(capsys, command):
    assert run_cli(["rules", *command]) == 0
    assert "16.4a" in capsys.readouterr().out


def test_help_loads_nothing_heavy():
    script = "import sys; from checker.cli.app import run_cli; run_cli(['--help']); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "typer" in loaded
    assert {"numpy", "scipy", "reportlab", "pydantic"}.isdisjoint(loaded)


def test_every_public_name_resolves():
    assert all(getattr(checker, name) is not None for name in checker.__all__)
    assert callable(checker.audit)


def test_a_closed_pipe_leaves_the_verdicts_exit_code():
    command = [sys.executable, "-m", "checker", "check", str(SAMPLES / "pole-30m.yaml")]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 3)


@pytest.mark.parametrize("option", ["--pdf", "--json"])
def test_a_result_never_overwrites_another_inventory(tmp_path, option):
    other = tmp_path / "other.yaml"
    other.write_text("id: OTHER")
    assert run_cli(["check", str(SAMPLES / "pole-30m.yaml"), option, str(other)]) == 2
    assert other.read_text() == "id: OTHER"
