"""Synthetic MStower jobs, and their conversion."""

import json

from checker.common.files import get_data_directory
from checker.inventory.mstower import convert_files

SAMPLE_DIRECTORY = get_data_directory("samples") / "mstower"
SAMPLE = {path.name: path.read_text() for path in sorted(SAMPLE_DIRECTORY.iterdir())}
SITE = {"wind_zone": "I", "terrain": "B"}

_PARTS = """SECTIONS
1 EA100X100X8 FY 235 FU 360
2 EA60X60X5 FY 235 FU 360
3 EA50X50X5 FY 235 FU 360
4 FP50X5 FY 235
5 CHS60X4 FY 235 FU 360
6 PG12.400x6 FY 345 FU 470
7 PG12.600x8 FY 345 FU 470
8 STA70X70X7 FY 235 FU 360 BH 72
END
BOLTDATA
B GR8.8 D 16 AS 201
F GR5.6 D 20 TENS AT 245
END
"""


def build_job(panels, faces=4, base=1.0, extra=""):
    """Build a job with `panels`, the first of which is on line 4."""
    return {"t.td": f"PROFILE\nFACES {faces}\nWBASE {base}\n{panels}\nEND\n{extra}{_PARTS}END\n"}


def build_panel(face, *rest):
    """Build a job with `face` on line 5, above a plain panel."""
    return build_job("\n".join(["PANEL 1 HT 2 TW 1", f"FACE {face}", *rest, "PANEL 2 HT 2", "FACE X LEG 1 BR1 2 H1 3"]))


def edit_sample(name, old, new):
    assert old in SAMPLE[name]
    return SAMPLE | {name: SAMPLE[name].replace(old, new)}


def convert_job(files, suffix=".json", lang="en"):
    return convert_files({name: text.encode() for name, text in files.items()}, suffix, lang)


def convert_to_data(files):
    return json.loads(convert_job(files).content)


def join_doubts(data):
    return " | ".join(f"{row['source']} {row['note']}" for row in data["import_notes"] if row.get("unconfirmed"))
