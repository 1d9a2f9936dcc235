import json
import os
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder
from pypdf import PdfReader

from tests.towers import ROOT


def test_the_wheel_audits_a_tower_away_from_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    site = tmp_path / "site"
    with zipfile.ZipFile(wheel) as archive:
        assert {name.split("/")[0] for name in archive.namelist() if "dist-info" not in name} == {"checker"}
        archive.extractall(site)

    def run_python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.run([sys.executable, *arguments], cwd=tmp_path, env=environment, capture_output=True)

    assert (
        run_python("-c", "import checker.common.files as f; print(f.get_data_directory('rules'))")
        .stdout.decode()
        .startswith(str(site))
    )
    tower = site / "checker/data/samples/surveyed-pass.yaml"
    process = run_python("-m", "checker", "check", str(tower), "--pdf", "audit.pdf", "--json", "-")
    assert (process.returncode, json.loads(process.stdout)["verdict"]) == (0, "pass")
    assert "ĐẠT" in PdfReader(tmp_path / "audit.pdf").pages[0].extract_text()
