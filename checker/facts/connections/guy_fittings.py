"""A guy's turnbuckle and shackle, and its pin plates."""

from typing import Any

from checker.catalog import bolts
from checker.engine.tables import Fact, define_choice, define_facts
from checker.facts.connections.threads import get_bar_strengths_mpa
from checker.facts.ranges import build_fitting_range, build_tensile_range, build_yield_range
from checker.model.groups import resolve_strengths
from checker.text import Text
from checker.tower.models.base import Steel
from checker.tower.models.guys import GuyLevel, LinkPlate

_TURNBUCKLE_PATH, _SHACKLE_PATH = "{path}.turnbuckle", "{path}.shackle"

FACTS = define_facts(
    Fact("hardware_left", "kA", "The share of the turnbuckle's and the shackle's area that is left.",
         example_default=1.0,
         label=Text("Phần diện tích còn lại của phụ kiện", "Share of the fittings' area that is left")),
    define_choice("turnbuckle_ends", ("eye", "jaw", "hook"), "The turnbuckle's weaker end.", _TURNBUCKLE_PATH),
    Fact("turnbuckle_thread_mm", "d", "Nominal diameter of its thread.", _TURNBUCKLE_PATH,
         label=Text("Đường kính ren tăng đơ", "Diameter of the turnbuckle's thread")),
    Fact("turnbuckle_pitch_mm", "p", "The thread's pitch.", _TURNBUCKLE_PATH,
         label=Text("Bước ren tăng đơ", "Pitch of the turnbuckle's thread")),
    Fact("turnbuckle_body_mm2", "Ab", "Area of both sides of its frame.", _TURNBUCKLE_PATH,
         label=Text("Diện tích thân tăng đơ", "Area of the turnbuckle's frame")),
    Fact("turnbuckle_bar_mm", "de", "Diameter of the bar or the pin at its end.", _TURNBUCKLE_PATH,
         label=Text("Đường kính thép ở đầu tăng đơ", "Diameter of the bar at the turnbuckle's end")),
    Fact("turnbuckle_opening_mm", "w", "Inside width of that end.", _TURNBUCKLE_PATH,
         label=Text("Bề rộng lòng đầu tăng đơ", "Opening of the turnbuckle's end")),
    Fact("turnbuckle_fu_mpa", "Fu", "Its tensile strength.", f"{_TURNBUCKLE_PATH}.steel",
         label=Text("Giới hạn bền của tăng đơ", "Tensile strength of the turnbuckle"),
         range=build_fitting_range("turnbuckle_thread_mm")),
    Fact("shackle_pin_mm", "dp", "Diameter of the shackle's pin.", _SHACKLE_PATH,
         label=Text("Đường kính chốt ma ní", "Diameter of the shackle's pin")),
    Fact("shackle_bow_mm", "db", "That of its bow.", _SHACKLE_PATH,
         label=Text("Đường kính thân ma ní", "Diameter of the shackle's bow")),
    Fact("shackle_opening_mm", "w", "Between its ears.", _SHACKLE_PATH,
         label=Text("Bề rộng miệng ma ní", "Opening of the shackle")),
    Fact("shackle_width_mm", "wb", "Inside its bow.", _SHACKLE_PATH,
         label=Text("Bề rộng lòng ma ní", "Inside width of the shackle's bow")),
    Fact("shackle_fu_mpa", "Fu", "Its tensile strength.", f"{_SHACKLE_PATH}.steel",
         label=Text("Giới hạn bền của ma ní", "Tensile strength of the shackle"),
         range=build_fitting_range("shackle_pin_mm")),
)  # fmt: skip


def define_pin_plate_facts(path: str) -> dict[str, Fact]:
    return define_facts(
        Fact("link_thickness_mm", "t", "The link plate's thickness.", path,
             label=Text("Chiều dày bản nối", "Thickness of the link plate")),
        Fact("link_width_mm", "b", "Its width across the hole.", path,
             label=Text("Bề rộng bản nối", "Width of the link plate")),
        Fact("link_pin_mm", "d", "Its pin's diameter.", path, label=Text("Đường kính chốt", "Pin diameter")),
        Fact("link_hole_mm", "dh", "Its hole.", path, label=Text("Đường kính lỗ", "Hole diameter")),
        Fact("link_end_mm", "a", "From the hole's edge to its end.", path,
             label=Text("Từ mép lỗ đến đầu bản nối", "From the hole's edge to the link plate's end")),
        Fact("link_fy_mpa", "Fy", "Its yield strength.", f"{path}.steel",
             label=Text("Giới hạn chảy", "Yield strength"), range=build_yield_range("link_pin_mm", "link_fu_mpa")),
        Fact("link_fu_mpa", "Fu", "Its tensile strength.", f"{path}.steel",
             label=Text("Độ bền kéo", "Tensile strength"), range=build_tensile_range("link_pin_mm")),
    )  # fmt: skip


def build_pin_plate_facts(plate: LinkPlate, default_steel: Steel | None, remaining_share: float) -> dict[str, Any]:
    fy, fu = resolve_strengths(plate.thickness_mm, plate.steel, default_steel)
    return {
        "link_thickness_mm": plate.thickness_mm * remaining_share, "link_width_mm": plate.width_mm,
        "link_pin_mm": plate.pin_diameter_mm, "link_hole_mm": plate.hole_mm,
        "link_end_mm": plate.end_mm, "link_fy_mpa": fy, "link_fu_mpa": fu,
    }  # fmt: skip


def build_hardware_facts(level: GuyLevel, remaining_share: float) -> dict[str, Any]:
    facts: dict[str, Any] = {"hardware_left": remaining_share}
    if turnbuckle := level.turnbuckle:
        thread, pitch = bolts.get_diameter_mm(turnbuckle.size), bolts.get_thread_pitch_mm(turnbuckle.size)
        facts |= {
            "turnbuckle_ends": turnbuckle.ends, "turnbuckle_thread_mm": thread,
            "turnbuckle_pitch_mm": pitch, "turnbuckle_body_mm2": turnbuckle.body_area_mm2,
            "turnbuckle_bar_mm": turnbuckle.end_bar_mm, "turnbuckle_opening_mm": turnbuckle.opening_mm,
            "turnbuckle_fu_mpa": get_bar_strengths_mpa(thread, turnbuckle.grade, turnbuckle.steel)[1],
        }  # fmt: skip
    if shackle := level.shackle:
        facts |= {
            "shackle_pin_mm": shackle.pin_mm, "shackle_bow_mm": shackle.bow_mm,
            "shackle_opening_mm": shackle.opening_mm,
            "shackle_width_mm": max(shackle.bow_width_mm or 0.0, shackle.opening_mm),
            "shackle_fu_mpa": resolve_strengths(shackle.bow_mm, shackle.steel)[1],
        }  # fmt: skip
    return facts
