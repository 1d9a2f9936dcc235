"""Facts of a cross-section and its steel, shared by members, joints and poles."""

from typing import Any, get_args

from checker.catalog.shapes import Kind, Shape
from checker.engine.tables import Fact, Subject, define_choice, define_facts
from checker.facts.ranges import build_tensile_range, build_yield_range
from checker.model.groups import MemberGroup, get_role_key
from checker.model.parts import ROLE_NAMES
from checker.text import Text
from checker.tower.models.structure import Role
from checker.tower.models.tower import Tower

FACTS = define_facts(
    define_choice("role", get_args(Role), "What the member does."),
    define_choice("shape", get_args(Kind), "The kind of cross-section."),
    Fact("fy_mpa", "Fy", "Yield strength; unknown past Annex A's thicknesses.", "{path}.steel",
         label=Text("Giới hạn chảy", "Yield strength"), range=build_yield_range("width_mm", "fu_mpa")),
    Fact("fu_mpa", "Fu", "Tensile strength.", "{path}.steel", label=Text("Độ bền kéo", "Tensile strength"),
         range=build_tensile_range("width_mm")),
    Fact("area_mm2", "A", "Gross area, less corrosion, as are all the properties.",
         label=Text("Diện tích tiết diện, đã trừ hao mòn", "Area, less corrosion")),
    Fact("width_mm", "b", "An angle's leg, the outside diameter, or the longer side.",
         label=Text("Bề rộng cánh hoặc đường kính ngoài", "An angle's leg, or the outside diameter")),
    Fact("thickness_mm", "t", "Thickness; a rod's diameter, or a channel's web.",
         label=Text("Chiều dày; đường kính của thanh đặc", "Thickness; a rod's diameter")),
    Fact("flat_width_mm", "w", "Flat width of an angle's leg, a tube's side or a channel's web.",
         label=Text("Bề rộng phần phẳng", "Flat width")),
    Fact("sides", "sides", "Sides of a polygon.", label=Text("Số cạnh của tiết diện đa giác", "Sides of a polygon")),
    Fact("outline_mm", "Dc", "Diameter of the circle around the section.",
         label=Text("Đường kính vòng tròn bao tiết diện", "Diameter of the circle round the section")),
    Fact("centroid_mm", "x", "From the back of an angle or a channel to its centroid.",
         label=Text("Từ lưng thép góc đến trọng tâm", "From the back of an angle to its centroid")),
    Fact("r_min_mm", "rmin", "Least radius of gyration.",
         label=Text("Bán kính quán tính nhỏ nhất", "Least radius of gyration")),
    Fact("r_face_mm", "rx", "Radius of gyration for buckling out of a face.",
         label=Text("Bán kính quán tính ngoài mặt phẳng giàn", "Radius of gyration out of the face")),
    Fact("inertia_major_mm4", "Iw", "Major second moment of area; of a pair, that of one angle.",
         label=Text("Mô men quán tính quanh trục khỏe", "Major second moment of area")),
    Fact("modulus_mm3", "S", "Elastic modulus, about the major axis.",
         label=Text("Mô men kháng uốn đàn hồi", "Elastic section modulus")),
    Fact("modulus_minor_mm3", "Sz", "Elastic modulus about the minor axis; equal angles only.",
         label=Text("Mô men kháng uốn quanh trục yếu", "Section modulus about the minor axis")),
    Fact("plastic_modulus_mm3", "Z", "Plastic modulus, about the major axis; not of angles.",
         label=Text("Mô men kháng uốn dẻo", "Plastic section modulus")),
    Fact("polar_inertia_mm4", "J", "Torsion constant.", label=Text("Mô men quán tính xoắn", "Torsion constant")),
    Fact("connected_width_mm", "bc", "An unequal angle's short leg, where that is or may be the connected one.",
         label=Text("Bề rộng cánh được liên kết", "Width of the connected leg")),
    Fact("modulus_weak_mm3", "Sy", "Elastic modulus of a flat, a channel or a hollow about its weak axis.",
         label=Text("Mô men kháng uốn đàn hồi quanh trục yếu", "Elastic modulus about the weak axis")),
    Fact("plastic_modulus_weak_mm3", "Zy", "Its plastic modulus about that axis.",
         label=Text("Mô men kháng uốn dẻo quanh trục yếu", "Plastic modulus about the weak axis")),
    Fact("flange_width_mm", "bf", "Of a channel.",
         label=Text("Bề rộng cánh thép chữ U", "Width of a channel's flange")),
    Fact("flange_thickness_mm", "tf", "Of a channel.",
         label=Text("Chiều dày cánh thép chữ U", "Thickness of a channel's flange")),
    Fact("warping_mm6", "Cw", "Warping constant of a channel.", example_default=0.0,
         label=Text("Mô men quán tính quạt", "Warping constant")),
    Fact("shear_centre_mm", "xo", "From a channel's centroid to its shear centre.", example_default=0.0,
         label=Text("Khoảng cách từ trọng tâm đến tâm cắt", "From the centroid to the shear centre")),
)  # fmt: skip


def build_section_facts(group: MemberGroup, shape: Shape | None = None) -> dict[str, Any]:
    """Return the cross-section facts of `group`; `shape` overrides its shape at one point of a tapered pole."""
    shape = shape or group.shape
    return {
        "role": group.role,
        "shape": shape.kind,
        "fy_mpa": group.fy_mpa,
        "fu_mpa": group.fu_mpa,
        "area_mm2": shape.area,
        "width_mm": shape.width,
        "thickness_mm": shape.thickness,
        "flat_width_mm": shape.flat_width,
        "outline_mm": shape.outline,
        "centroid_mm": shape.centroid,
        "r_min_mm": shape.r_min,
        "r_face_mm": shape.r_face,
        "inertia_major_mm4": shape.inertia_major,
        "modulus_mm3": shape.modulus_major,
        "modulus_minor_mm3": shape.modulus_minor,
        "plastic_modulus_mm3": shape.plastic_modulus,
        "polar_inertia_mm4": shape.torsion_constant,
        "connected_width_mm": shape.connected_width,
        "modulus_weak_mm3": shape.modulus_weak,
        "plastic_modulus_weak_mm3": shape.plastic_modulus_weak,
        "flange_width_mm": shape.flange_width,
        "flange_thickness_mm": shape.flange_thickness,
        "warping_mm6": shape.warping_constant,
        "shear_centre_mm": shape.shear_centre,
    }


def build_member_subject(tower: Tower, section: int, role: str, part: Text | None = None) -> Subject:
    """Return the subject for the members of `section` in `role`, or for a `part` of them such as their splice."""
    name = tower.structure.sections[section].name
    path = f"structure.sections[{name}]" + ("" if role == "pole" else f".{get_role_key(role)}")
    return Subject(Text.join([Text.same(name), ROLE_NAMES[role], *([part] if part else [])], " "), path, name, role)
