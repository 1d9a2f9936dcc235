"""Synthetic flanges and base plates, and the ratio that the rules give each under a load."""

from dataclasses import dataclass
from pathlib import Path

from scipy.optimize import brentq

from checker.catalog import bolts
from checker.catalog.shapes import build_angle, build_tube
from checker.engine.examples import evaluate_example
from checker.engine.schema import Example
from checker.pipeline.packs import load_pack

RESULTS = Path(__file__).with_name("plates.json")
PUBLISHED_SPECIMEN, PUBLISHED_KN = "pipe flange, 8 bolts, closed", 1030  # SCI P358, 6.8
BOLT_MPA = 800.0
BEARING_PER_CUBE_STRENGTH = 0.65 * 0.85 * 0.8


@dataclass(frozen=True)
class Specimen:
    """In mm and MPa. A `flange` bears on its mating flange, a `base` on nuts, and a `bedded` plate on concrete."""

    kind: str
    tube: tuple[float, float]  # diameter and wall, or an angle's leg and thickness
    bolts: int
    size: str
    circle: float
    width: float
    thickness: float
    fy: float = 245.0
    closed: bool = False
    square: bool = False
    angle: bool = False
    ribs: tuple[float, float, float] | None = None  # thickness, height and width; one between each two bolts
    moment: bool = False
    cube_mpa: float = 25.0

    @property
    def hole(self) -> float:
        diameter = bolts.get_diameter_mm(self.size)
        return diameter + (2 if diameter < 24 else 3)

    @property
    def bolt_newtons(self) -> float:
        """The design strength of 8.7.6.1."""
        stressed = bolts.get_diameter_mm(self.size) - 0.9382 * bolts.get_thread_pitch_mm(self.size)
        return 0.75 * BOLT_MPA * 0.7854 * stressed**2


SPECIMENS = {
    "leg flange, 4 bolts, 6 mm": Specimen("flange", (90, 4), 4, "M16", 170, 220, 6),
    "leg flange, 4 bolts, 6 mm, closed": Specimen("flange", (90, 4), 4, "M16", 170, 220, 6, closed=True),
    "leg flange, 4 bolts, 12 mm": Specimen("flange", (90, 6), 4, "M12", 170, 220, 12),
    "leg flange, 3 bolts": Specimen("flange", (60, 4), 3, "M16", 120, 170, 8),
    "leg flange, 2 bolts": Specimen("flange", (60, 4), 2, "M16", 120, 170, 8, closed=True),
    "leg flange, square": Specimen("flange", (90, 5), 4, "M16", 180, 180, 10, square=True),
    "leg flange, ribs": Specimen("flange", (114, 5), 6, "M16", 200, 260, 8, ribs=(8, 100, 70)),
    "leg flange, 4 bolts, closed, ribs": Specimen(
        "flange", (90, 6), 4, "M16", 170, 220, 6, closed=True, ribs=(8, 100, 65)
    ),
    "pipe flange, 8 bolts, closed": Specimen("flange", (273, 6.3), 8, "M24", 380, 480, 20, 265, closed=True),
    "pipe flange, 8 bolts": Specimen("flange", (273, 6.3), 8, "M24", 380, 480, 20, 265),
    "pole flange, 24 bolts": Specimen("flange", (600, 6), 24, "M20", 700, 780, 16),
    "pole flange, 6 bolts far apart": Specimen("flange", (600, 6), 6, "M24", 690, 770, 12),
    "pole flange, 6 bolts far apart, closed": Specimen("flange", (600, 6), 6, "M24", 690, 770, 12, closed=True),
    "pole flange, ribs": Specimen("flange", (600, 6), 16, "M24", 720, 800, 14, ribs=(10, 150, 100)),
    "pole flange, moment": Specimen("flange", (500, 6), 12, "M24", 610, 690, 16, moment=True),
    "leg base, round": Specimen("base", (114, 5), 4, "M24", 220, 300, 16),
    "leg base, square, closed": Specimen("base", (114, 5), 4, "M24", 280, 280, 16, closed=True, square=True),
    "leg base, square, ribs": Specimen("base", (114, 5), 4, "M24", 280, 280, 14, square=True, ribs=(8, 120, 80)),
    "leg base, angle": Specimen("base", (100, 10), 4, "M24", 300, 300, 20, square=True, angle=True),
    "pole base, 4 bolts far apart": Specimen("base", (500, 6), 4, "M30", 620, 720, 20),
    "pole base, moment": Specimen("base", (700, 8), 12, "M36", 860, 980, 36, moment=True),
    "pole base, ribs, moment": Specimen("base", (700, 8), 12, "M36", 860, 980, 28, ribs=(12, 250, 140), moment=True),
    "bedded base, closed": Specimen("bedded", (273, 10), 8, "M20", 380, 460, 20, 265, closed=True),
    "bedded base": Specimen("bedded", (273, 6), 8, "M20", 380, 460, 20, 265),
    "small leg flange, wide rim": Specimen("flange", (48, 3), 4, "M12", 90, 170, 5),
    "small leg flange, long lever": Specimen("flange", (42, 3), 3, "M12", 160, 200, 8, closed=True),
    "thin pole flange, thick plate": Specimen("flange", (400, 4), 8, "M16", 480, 540, 16, 345),
    "thin pole flange, thick plate, closed": Specimen("flange", (400, 4), 8, "M16", 480, 540, 16, 345, closed=True),
    "thick leg flange, crowded": Specimen("flange", (168, 10), 12, "M16", 230, 280, 8),
    "small leg base, 2 bolts": Specimen("base", (60, 4), 2, "M16", 140, 200, 10, closed=True),
    "small leg base, wide rim": Specimen("base", (76, 4), 3, "M20", 140, 320, 8),
    "thin pole base, crowded": Specimen("base", (400, 5), 16, "M24", 500, 580, 20),
    "thin pole base, closed": Specimen("base", (400, 4), 8, "M20", 480, 540, 16, 345, closed=True),
    "thin pole base, crowded, closed": Specimen("base", (400, 5), 16, "M24", 500, 580, 20, closed=True),
    "thin bedded base, wide": Specimen("bedded", (114, 4), 4, "M20", 220, 360, 10),
}


def compute_ratio(specimen: Specimen, load: float) -> float:
    """Return the greater of the plate's ratio and its bolts' under `load`, in kN or kN·m."""
    shape = build_angle(specimen.tube[0], *specimen.tube) if specimen.angle else build_tube(*specimen.tube)
    facts = {
        "shape": shape.kind, "width_mm": shape.width, "thickness_mm": shape.thickness, "area_mm2": shape.area,
        "r_min_mm": shape.r_min, "wall_fy_mpa": specimen.fy,
        "bolts": specimen.bolts, "bolts_as_built": specimen.bolts, "bolt_circle_mm": specimen.circle,
        "bolt_diameter_mm": bolts.get_diameter_mm(specimen.size),
        "thread_pitch_mm": bolts.get_thread_pitch_mm(specimen.size),
        "fub_mpa": BOLT_MPA, "plate_thickness_mm": specimen.thickness, "plate_width_mm": specimen.width,
        "plate_fy_mpa": specimen.fy, "plate_closed": specimen.closed, "plate_square": specimen.square,
        "moment_knm": load * specimen.moment,
    }  # fmt: skip
    if specimen.ribs:
        sizes = zip(("rib_thickness_mm", "rib_height_mm", "rib_width_mm"), specimen.ribs, strict=True)
        facts |= {"ribs": specimen.bolts, **dict(sizes)}
    force = 0.0 if specimen.moment else load
    rules, kind_facts = {
        "flange": (("flange-plate", "bolt-tension"), {"role": "pole", "tension_kn": force}),
        "base": (("base-plate", "anchor-bolt-strength"), {"detail": "d", "down_kn": -force}),
        "bedded": (("base-plate-bearing",), {"detail": "c", "down_kn": force, "concrete_mpa": specimen.cube_mpa}),
    }[specimen.kind]
    pack, example = load_pack(), Example(given=facts | kind_facts, expect="fail")
    return max(evaluate_example(pack, pack.rules[rule], example).ratio for rule in rules)


def compute_margin(specimen: Specimen, collapse: float) -> float:
    """Return the `collapse` load divided by the greatest load that the rules pass."""
    return collapse / brentq(lambda load: compute_ratio(specimen, load) - 1, collapse / 10, 2 * collapse, rtol=1e-4)
