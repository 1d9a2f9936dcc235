"""Facts of fillet welds, flanges and base plates, shared by the `joint` and `anchor_bolts` tables."""

from typing import Any

from checker.engine.tables import Fact, define_facts, define_flag
from checker.facts.ranges import WELD_METAL_RANGE, build_tensile_range, build_yield_range
from checker.model.groups import MemberGroup, resolve_plate_strengths
from checker.text import Text
from checker.tower.models.base import Steel
from checker.tower.models.foundations import AnchorBolts
from checker.tower.models.joints import Joint, Splice


def define_plate_facts(path: str, member: str) -> dict[str, Fact]:
    """Declare the plate facts; `path` is the key path of the plate's record, and `member` that of the welded member."""
    plate, ribs = f"{path}.plate", f"{path}.plate.stiffeners"
    return define_facts(
        Fact("corrosion_mm", "Δt", "Thickness that the member has lost, and its plate and welds with it.",
             example_default=0.0, label=Text("Chiều dày mất do ăn mòn", "Thickness lost to corrosion")),
        Fact("area_left", "kA", "The share of the member's area that corrosion has left.", example_default=1.0,
             label=Text("Phần diện tích còn lại sau ăn mòn", "Share of the area that corrosion has left")),
        Fact("wall_fy_mpa", "Fyt", "Yield strength of the leg or the tube.", f"{member}.steel",
             label=Text("Giới hạn chảy của thanh cánh hoặc ống", "Yield strength of the leg or the tube"),
             range=build_yield_range("thickness_mm", "fu_mpa")),
        Fact("plate_thickness_mm", "tp", "Of the plate, or else of the leg, less corrosion.", plate,
             label=Text("Chiều dày bản mã hoặc thanh cánh", "Thickness of the plate or leg")),
        Fact("plate_width_mm", "bp", "Across the force; an end plate's diameter or side.", f"{plate}.width_mm",
             label=Text("Bề rộng bản mã", "Width of the plate")),
        Fact("plate_edge_mm", "ep", "From the end bolt to the plate's edge.", f"{plate}.edge_mm",
             label=Text("Từ bu lông cuối đến mép bản mã", "From the end bolt to the plate's edge")),
        Fact("plate_fy_mpa", "Fy", "The plate's yield strength.", f"{plate}.steel",
             label=Text("Giới hạn chảy", "Yield strength"),
             range=build_yield_range("plate_thickness_mm", "plate_fu_mpa")),
        Fact("plate_fu_mpa", "Fu", "The plate's tensile strength.", f"{plate}.steel",
             label=Text("Độ bền kéo", "Tensile strength"), range=build_tensile_range("plate_thickness_mm")),
        Fact("thin_plate_fy_mpa", "Fy0", "That of the thinnest plate of its steel.", f"{plate}.steel",
             label=Text("Giới hạn chảy của bản mỏng cùng mác thép", "Yield strength of a thin plate of that steel"),
             range=build_yield_range("plate_thickness_mm", "plate_fu_mpa")),
        define_flag("plate_square", "The flange or base plate is square, not round."),
        define_flag("plate_closed", "It runs on across the end of its tube."),
        Fact("plate_resistance_kn", "φRp", "The user's, for a force.", f"{path}.plate_resistance_kn",
             label=Text("Khả năng chịu lực dọc đã ghi của bản", "Stated resistance of the plate to a force")),
        Fact("plate_resistance_knm", "φMp", "The user's, for a moment.", f"{path}.plate_resistance_knm",
             label=Text("Khả năng chịu uốn đã ghi của bản", "Stated resistance of the plate to a moment")),
        Fact("ribs", "nr", "Stiffeners on the plate.", example_default=0.0, label=Text("Số sườn",
             "Number of stiffeners")),
        Fact("rib_thickness_mm", "tr", "A stiffener's thickness, less corrosion.", ribs,
             label=Text("Chiều dày sườn", "Thickness of a stiffener")),
        Fact("rib_height_mm", "hr", "Its length along the tube.", ribs,
             label=Text("Chiều cao sườn", "Height of a stiffener")),
        Fact("rib_width_mm", "br", "Its length along the plate.", ribs,
             label=Text("Bề rộng sườn", "Width of a stiffener")),
        Fact("rib_weld_mm", "hfr", "The leg of its fillets, where that or the tube's is given.",
             label=Text("Chiều cao đường hàn sườn", "Size of a stiffener's fillets")),
        Fact("weld_size_mm", "hf", "The leg of the fillet.", f"{path}.weld_size_mm",
             label=Text("Chiều cao đường hàn góc", "Size of the fillet")),
        Fact("weld_runs", "nw", "Runs of that fillet.", example_default=1.0, label=Text("Số đường hàn",
             "Runs of weld")),
        Fact("weld_metal_mpa", "Fexx", "Tensile strength of the weld metal, where it is given.",
             f"{path}.weld_metal_mpa", range=WELD_METAL_RANGE,
             label=Text("Giới hạn bền của kim loại hàn", "Tensile strength of the weld metal")),
    )  # fmt: skip


def build_corrosion_facts(group: MemberGroup | None) -> dict[str, Any]:
    """Return the corrosion of `group`, which also applies to its plate and welds."""
    if group is None:
        return {"corrosion_mm": 0.0, "area_left": 1.0}
    return {
        "corrosion_mm": group.nominal.thickness - group.shape.thickness,
        "area_left": min(group.shape.area / group.nominal.area, 1.0),
        "wall_fy_mpa": group.fy_mpa,
    }


def build_plate_facts(
    joint: Joint | AnchorBolts, corrosion_mm: float, default_steel: Steel | None, member_steel: Steel | None
) -> dict[str, Any]:
    facts = {key: getattr(joint, key) for key in ("weld_size_mm", "weld_runs", "weld_metal_mpa")}
    if plate := joint.plate:
        fy, fu = resolve_plate_strengths(plate.thickness_mm, plate.steel, default_steel, member_steel)
        facts |= {
            "plate_thickness_mm": max(plate.thickness_mm - corrosion_mm, 0.0), "plate_width_mm": plate.width_mm,
            "plate_edge_mm": plate.edge_mm, "plate_fy_mpa": fy, "plate_fu_mpa": fu,
            "thin_plate_fy_mpa": resolve_plate_strengths(0.0, plate.steel, default_steel, member_steel)[0],
        }  # fmt: skip
    return facts | (_build_end_plate_facts(joint, corrosion_mm) if isinstance(joint, Splice | AnchorBolts) else {})


def _build_end_plate_facts(joint: Splice | AnchorBolts, corrosion_mm: float) -> dict[str, Any]:
    plate = joint.plate
    facts = {
        "plate_resistance_kn": joint.plate_resistance_kn,
        "plate_resistance_knm": joint.plate_resistance_knm,
        "plate_square": bool(plate and plate.shape == "square"),
        "plate_closed": bool(plate and plate.closed),
        "ribs": 0,
    }
    if plate and (ribs := plate.stiffeners):
        facts |= {
            "ribs": ribs.count, "rib_thickness_mm": max(ribs.thickness_mm - corrosion_mm, 0.0),
            "rib_height_mm": ribs.height_mm, "rib_width_mm": ribs.width_mm,
            "rib_weld_mm": ribs.weld_size_mm or joint.weld_size_mm,
        }  # fmt: skip
    return facts
