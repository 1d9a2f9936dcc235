"""The web interface from a built wheel, and the launcher's logic. No test runs the .bat file itself."""

import os
import re
import zipfile

from hatchling.builders.wheel import WheelBuilder

from scripts import launch
from tests.towers import ROOT
from tests.web.client import Client
from tests.web.serving import start_server


def test_the_wheel_serves_the_page_away_from_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
        assets = {path.relative_to(ROOT).as_posix() for path in ROOT.glob("checker/web/[st]*/*")}
        assert assets <= set(archive.namelist())
    (tmp_path / "site/checker/web/static/proof.js").write_text("")
    with start_server(
        "towers", cwd=tmp_path, environment=os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    ) as address:
        client = Client(address)
        assert client.get("/static/proof.js").status == 200
        client.post("/samples")
        page = client.get("/tower", file="surveyed-pass.yaml")
        assert page.extract_text("//*[@id='verdict']/strong") == "ĐẠT"
        for asset in page.page.xpath("//link/@href | //script/@src | //img/@src"):
            assert client.get(asset).status == 200
        for font in re.findall(r"url\((.*?)\)", client.get("/static/page.css").text):
            assert client.get(f"/static/{font}").status == 200


def test_the_launcher_installs_once_and_again_only_when_it_must(tmp_path, monkeypatch, capsys):
    (tmp_path / ".venv").mkdir()
    (tmp_path / "pyproject.toml").write_text("first")
    commands, online = [], False

    def run_stub(*command):
        commands.append(next(argument for argument in ("venv", "pip", "serve", "pass") if argument in command))
        return online or "pip" not in command

    def run_launcher():
        commands.clear()
        return launch.main([], tmp_path), [name for name in commands if name != "pass"]

    monkeypatch.setattr(launch, "_run_command", run_stub)
    assert run_launcher() == (1, ["venv", "pip"]) and "Internet" in capsys.readouterr().out
    online = True
    assert run_launcher() == (0, ["venv", "pip", "serve"])
    assert run_launcher() == (0, ["serve"])
    (tmp_path / "pyproject.toml").write_text("second")
    assert run_launcher() == (0, ["venv", "pip", "serve"])


def test_the_batch_file_is_ascii_with_windows_line_ends():
    content = (ROOT / "start-towercheck.bat").read_bytes()
    assert content.isascii() and content.count(b"\n") == content.count(b"\r\n")
    for name in re.findall(rb'%~dp0(.*?)"', content):
        assert (ROOT / name.decode().replace("\\", "/")).is_file()
