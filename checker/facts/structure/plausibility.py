"""Facts by which rules check that the described members and splices are plausible."""

from typing import Any

from checker.catalog.shapes import build_shape
from checker.engine.tables import Fact, define_facts, define_flag
from checker.model.groups import MemberGroup
from checker.text import Text
from checker.tower.models.structure import (
    WIDTH_TOLERANCE_M,
    Diagonal,
    Horizontal,
    LatticeSection,
    Member,
    PoleSection,
    Structure,
)

MEMBER_FACTS = define_facts(
    Fact("makers_area_ratio", "A/A0", "The maker's area over that of the shape with sharp corners.",
         example_default=1.0, label=Text("Diện tích theo nhà sản xuất chia cho diện tích tính toán",
                    "The maker's area over the calculated one")),
    Fact("makers_radius_ratio", "r/r0", "The same of its least radius of gyration.", example_default=1.0,
         label=Text("Bán kính quán tính theo nhà sản xuất chia cho giá trị tính toán",
                    "The maker's radius of gyration over the calculated one")),
    Fact("root_radius_mm", "rr", "An angle's root radius, where it is given.",
         label=Text("Bán kính lượn của thép góc", "Root radius of an angle")),
    Fact("nominal_thickness_mm", "t0", "Thickness before corrosion.",
         label=Text("Chiều dày trước khi ăn mòn", "Thickness before corrosion")),
    Fact("gap_mm", "gap", "Between the backs of a double angle.", example_default=0.0,
         label=Text("Khe hở giữa hai thép góc", "Gap between two angles")),
    Fact("face_width_mm", "B", "Mean width of its section's face.",
         label=Text("Bề rộng trung bình của mặt tháp", "Mean width of the face")),
    Fact("panel_height_mm", "hp", "Height of its panel, or of one level of the panel's redundants.",
         label=Text("Chiều cao khoang", "Height of the panel")),
    define_flag("crossing_assumed", "It is a diagonal, and the inventory does not say whether crossings are joined."),
    define_flag("continuity_assumed", "It is a horizontal, and the inventory does not say whether it is in one piece."),
    define_flag("spine_denied", "It is a leg of a section that steps to half the width and is said to be no spine."),
)  # fmt: skip

SPLICE_FACTS = define_facts(
    define_flag("on_its_like", "The splice stands on a leg or a tube, not on a seat or the foundation."),
    define_flag("at_base", "It stands on the foundation."),
    define_flag("same_as_below", "The shape, the size and the steel are the same on both sides of it."),
    define_flag("same_sides", "The tubes on both sides of it have as many sides."),
    Fact("below_diameter_mm", "D1", "Outside, at the top of the tube below.",
         label=Text("Đường kính đỉnh ống dưới", "Diameter at the top of the lower tube")),
    Fact("taper", "i", "Diameter lost per unit of height, by the less tapered of the two tubes."),
    Fact("below_taper", "i1", "That of the tube below.", label=Text("Độ côn của ống dưới", "Taper of the lower tube")),
    Fact("nominal_diameter_mm", "D2", "Outside, at the foot of the tube above, before corrosion.",
         label=Text("Đường kính chân ống trên", "Diameter at the foot of the upper tube")),
    Fact("nominal_thickness_mm", "t0", "That tube's wall, before corrosion."),
)  # fmt: skip


def build_member_plausibility(group: MemberGroup) -> dict[str, Any]:
    spec = group.spec
    assert spec is not None
    nominal = build_shape(spec.shape, 0.0, spec.angle_deg, spec.gap_mm)
    return {
        "makers_area_ratio": (spec.area_mm2 or nominal.area) / nominal.area,
        "makers_radius_ratio": (spec.r_min_mm or nominal.r_min) / nominal.r_min,
        "root_radius_mm": spec.root_radius_mm,
        "nominal_thickness_mm": nominal.thickness,
        "gap_mm": spec.gap_mm,
        "crossing_assumed": isinstance(spec, Diagonal) and "joined_at_crossing" not in spec.model_fields_set,
        "continuity_assumed": isinstance(spec, Horizontal) and "continuous" not in spec.model_fields_set,
    }


def build_section_plausibility(structure: Structure, group: MemberGroup) -> dict[str, Any]:
    section = structure.sections[group.section]
    assert isinstance(section, LatticeSection)
    below = structure.sections[group.section - 1] if group.section else None
    is_half_width = isinstance(below, LatticeSection) and section.width_bottom_m <= below.get_width_m(1) / 2
    levels = section.redundants.levels if section.redundants else 0
    return {
        "face_width_mm": 1000 * section.get_width_m(0.5),
        "panel_height_mm": 1000 * section.height_m / section.panels / (levels + 1),
        "spine_denied": group.role == "leg" and is_half_width and section.spine is False,
    }


def build_splice_plausibility(structure: Structure, index: int) -> dict[str, Any]:
    """Return the plausibility facts of the joint at the foot of section `index`."""
    section, below = structure.sections[index], structure.sections[index - 1] if index else None
    facts = {"at_base": below is None, "on_its_like": False, "same_as_below": False, "same_sides": False}
    if isinstance(section, LatticeSection) and isinstance(below, LatticeSection):
        is_aligned = abs(section.width_bottom_m - below.get_width_m(1)) <= WIDTH_TOLERANCE_M
        is_same_leg = _get_leg_signature(structure, section, section.leg) == _get_leg_signature(
            structure, below, below.leg
        )
        return facts | {"on_its_like": is_aligned, "same_as_below": is_same_leg}
    if isinstance(section, PoleSection) and isinstance(below, PoleSection):
        foot = (section.get_diameter_mm(0), section.thickness_mm, section.sides, section.steel or structure.steel)
        has_side_counts = "sides" in section.model_fields_set & below.model_fields_set
        top = (below.get_diameter_mm(1), below.thickness_mm, below.sides, below.steel or structure.steel)
        return facts | {
            "on_its_like": True,
            "same_as_below": foot == top,
            "same_sides": section.sides == below.sides or not has_side_counts,
            "below_diameter_mm": below.get_diameter_mm(1),
            "taper": min(compute_taper(section), compute_taper(below)),
            "below_taper": compute_taper(below),
            "nominal_diameter_mm": section.get_diameter_mm(0),
            "nominal_thickness_mm": section.thickness_mm,
        }
    return facts


def compute_taper(section: PoleSection) -> float:
    return (section.get_diameter_mm(0) - section.get_diameter_mm(1)) / (1000 * section.height_m)


def _get_leg_signature(structure: Structure, section: LatticeSection, leg: Member) -> tuple[object, ...]:
    return leg.shape, leg.angle_deg, section.leg.truss, leg.steel or section.steel or structure.steel
