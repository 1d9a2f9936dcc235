"""The files that an inventory references: which are opened, quoted in messages, or embedded in a report."""

import io
import os
import shutil
import unicodedata
from pathlib import PureWindowsPath

import openpyxl
import pytest
from PIL import Image

import checker
from checker.cli.app import run_cli
from checker.common.files import get_data_directory
from checker.inventory.resolve.paths import allow_network_paths, find_file
from checker.report.photos import load_photos
from tests.report.helpers import extract_text, read_attachments

SHARED = get_data_directory("samples") / "standard-design" / "shared"
TOWER = "id: T\nbased_on: ../designs/guyed-30m.yaml\nsite: {wind_zone: IIA, terrain: B}\n"
SECRET = "Zq9secret"


@pytest.fixture
def tower_directory(tmp_path):
    shutil.copytree(SHARED, tmp_path / "designs")
    (tmp_path / "home").mkdir()
    return tmp_path / "home"


def write_tower(home, extra="", name="tower.yaml"):
    (home / name).write_text(TOWER + extra)
    return home / name


def write_payroll(path):
    book = openpyxl.Workbook()
    book.active.title = SECRET
    book.active.append([SECRET, 1000])
    book.save(path)


def test_no_report_carries_or_quotes_a_file_from_outside(tower_directory, tmp_path):
    write_payroll(tmp_path / "payroll.xlsx")
    path = write_tower(tower_directory, "catalogs: [../payroll.xlsx]", "trạm 1 & 100%.yaml")
    outputs = [arg for kind in ("pdf", "html", "json") for arg in (f"--{kind}", tower_directory / f"a.{kind}")]
    assert run_cli(["check", *map(str, [path, *outputs]), "--lang", "en", "--scope", "structural"]) == 3
    pdf, page = (tower_directory / "a.pdf").read_bytes(), (tower_directory / "a.html").read_text()
    assert read_attachments(pdf).keys() == {"resolved.yaml"}
    assert page.count(" download=") == 1
    assert "uses nothing from the file 'payroll.xlsx'" in (tower_directory / "a.json").read_text()
    assert SECRET not in extract_text(pdf) + page + (tower_directory / "a.json").read_text()


def test_unused_design_warns(tower_directory):
    (tower_directory / "design.yaml").write_text("structure: {type: monopole}")
    sample_yaml = (get_data_directory("samples") / "pole-30m.yaml").read_text()
    (tower_directory / "tower.yaml").write_text(f"based_on: design.yaml\n{sample_yaml}")
    (warning,) = checker.load(tower_directory / "tower.yaml").source.warnings
    assert warning.line == 1 and "uses nothing from the file 'design.yaml'" in warning.message.en
    assert checker.load(write_tower(tower_directory)).source.warnings == ()


@pytest.mark.parametrize(
    ("key", "name", "content"),
    [
        ("catalogs", "a.yaml", f"{SECRET}: 1\npassword: {SECRET}"),
        ("catalogs", "a.yaml", f"x: *{SECRET}\n"),
        ("catalogs", "a.json", f'{{"format": "{SECRET}", "{SECRET}": 1}}'),
        ("equipment", "a.csv", f"name,{SECRET}\n{SECRET},1"),
        ("equipment", "a.csv", f"{SECRET},{SECRET}\n1,2"),
    ],
)
def test_nothing_of_an_unrelated_file_is_quoted(tower_directory, key, name, content):
    (tower_directory / name).write_text(content)
    with pytest.raises(checker.InputError, match=name) as raised:
        checker.load(write_tower(tower_directory, f"{key}: {name}"))
    assert SECRET not in str(raised.value)


@pytest.fixture
def accessed_paths(monkeypatch):
    """Mock the network: record each access to a path on host.invalid, and raise `FileNotFoundError`."""
    seen = []

    def wrap(real):
        def call(path, *arguments, **options):
            if "host.invalid" in str(path):
                seen.append(str(path))
                raise FileNotFoundError(path)
            return real(path, *arguments, **options)

        return call

    for module, name in ((os, "stat"), (os, "lstat"), (io, "open")):
        monkeypatch.setattr(module, name, wrap(getattr(module, name)))
    return seen


@pytest.mark.parametrize(
    "directory",
    ["\\\\host.invalid\\s\\", "//host.invalid/s/", "\\\\?\\UNC\\host.invalid\\s\\", "https://host.invalid/"],
)
def test_network_path_is_never_accessed(tower_directory, accessed_paths, directory):
    for extra in (f"catalogs: ['{directory}a.yaml']", f"equipment: '{directory}a.csv'"):
        with pytest.raises(checker.InputError, match="network path"):
            checker.load(write_tower(tower_directory, extra))
    photos = load_photos(
        checker.load(write_tower(tower_directory, f"survey: {{photos: [{{file: '{directory}a.jpg'}}]}}"))
    )
    assert len(photos.notices) == 1 and accessed_paths == []


def test_the_user_may_allow_a_share_but_no_url(tower_directory, accessed_paths, capsys):
    path = write_tower(tower_directory, "catalogs: [//host.invalid/s/a.yaml]")
    assert run_cli(["check", str(path), "--allow-network", "--lang", "en"]) == 2
    assert accessed_paths and "is not found" in capsys.readouterr().err
    assert find_file(tower_directory, "//host.invalid/s/a.yaml") is None
    with allow_network_paths(True):
        assert find_file(tower_directory, "https://host.invalid/a.yaml") is None


def test_inventory_share_needs_no_permission():
    class OnShare(PureWindowsPath):
        def absolute(self):
            return self

    directory = OnShare("//host.invalid/towers/north")
    assert find_file(directory, "//HOST.invalid/towers/design.yaml") == OnShare("//host.invalid/towers/design.yaml")
    assert find_file(directory, "//host.invalid/payroll/a.xlsx") is None


def test_names_that_are_stored_decomposed_are_found(tower_directory):
    directory = tower_directory / unicodedata.normalize("NFD", "Thiết bị")
    directory.mkdir()
    table = "name,kind,height_m,epa_front_m2,mass_kg\nB,area,9,1,9"
    (directory / unicodedata.normalize("NFD", "bảng.csv")).write_text(table)
    Image.new("RGB", (4, 4)).save(directory / unicodedata.normalize("NFD", "ảnh.png"))
    loaded = checker.load(
        write_tower(tower_directory, "equipment: Thiết bị/bảng.csv\nsurvey: {photos: [{file: Thiết bị/ảnh.png}]}")
    )
    assert loaded.equipment[-1].name == "B" and load_photos(loaded).notices == ()


def test_sixteen_bit_grey_keeps_its_tone(tower_directory):
    Image.new("I;16", (8, 8), 0x4040).save(tower_directory / "grey.png")
    (picture,) = load_photos(
        checker.load(write_tower(tower_directory, "survey: {photos: [{file: grey.png}]}"))
    ).pictures.values()
    assert Image.open(io.BytesIO(picture.jpeg)).getpixel((4, 4)) == pytest.approx((0x40,) * 3, abs=2)
