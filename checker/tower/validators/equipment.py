"""Antennas, mounts and linear items."""

from checker.tower.geometry import TOLERANCE_M, get_top_m
from checker.tower.models.equipment import Equipment, Framework, LinearItem, MountPipe
from checker.tower.models.tower import Tower
from checker.tower.normalization import format_value
from checker.tower.validators import common
from checker.tower.validators.registry import Issues, make_error, make_warning, register_validator

_REQUIRED_KEYS = {
    "panel": ("length_m", "width_m", "depth_m", "mass_kg"),
    "cylinder": ("length_m", "diameter_m", "mass_kg"),
    "dish": ("dish", "diameter_m", "mass_kg"),
    "area": ("epa_front_m2",),
    "frame": ("framework", "mass_kg"),
    "platform": ("platform", "framework", "mass_kg"),
    "carrier": ("carrier",),
}
# These keys are meant to set the wind load, so they are errors on any other kind.
_EXCLUSIVE_KEYS = {
    "dish": ("dish",),
    "epa_front_m2": ("area",),
    "epa_side_m2": ("area",),
    "framework": ("frame", "platform"),
    "platform": ("platform",),
    "carrier": ("carrier",),
}
# These are often in a site's list for every item.
_DESCRIPTIVE_KEYS = {
    "length_m": ("panel", "cylinder"),
    "width_m": ("panel",),
    "depth_m": ("panel",),
    "diameter_m": ("cylinder", "dish"),
    "frequency_ghz": ("dish",),
    "attachment_ratio": ("cylinder",),
}
_FRAMEWORK_KEYS: dict[str | None, tuple[str, ...]] = {
    "frame": ("gross_m2",),
    "truss": ("gross_m2", "plan"),
    "low": ("plan",),
}
_TYPICAL_MAX_M = {"length_m": 12, "width_m": 4, "depth_m": 2.5, "diameter_m": 5, "offset_m": 15}


@register_validator(Tower)
def check_item_names(tower: Tower, _: Tower) -> Issues:
    yield from common.check_unique_names("equipment", tower.equipment)
    yield from common.check_unique_names("linear", tower.linear)


@register_validator(Equipment)
def check_sizes(item: Equipment, tower: Tower) -> Issues:
    kind = f"kind: {item.kind}"
    for key in _REQUIRED_KEYS[item.kind]:
        if getattr(item, key, "unreadable") is None:
            yield common.report_missing(key, kind)
    for key, kinds in _EXCLUSIVE_KEYS.items():
        if item.kind not in kinds and getattr(item, key) is not None:
            yield common.report_only_with(key, f"kind: {' | '.join(kinds)}")
    for key, kinds in _DESCRIPTIVE_KEYS.items():
        if item.kind not in kinds and getattr(item, key):
            yield common.report_unused(key, item, "kind")
    for key, limit in _TYPICAL_MAX_M.items():
        if (getattr(item, key) or 0) > limit:
            yield make_warning(
                key,
                "{size} m là lớn bất thường. Hãy kiểm tra rằng giá trị tính bằng mét.",
                "{size} m is unusually large. Check that it is in metres.",
                size=getattr(item, key),
            )


@register_validator(Equipment)
def check_framework(item: Equipment, tower: Tower) -> Issues:
    if item.framework and item.kind in ("frame", "platform"):
        key, form = ("kind", "frame") if item.kind == "frame" else ("platform", item.platform)
        for part in _FRAMEWORK_KEYS.get(form, ()):
            if not getattr(item.framework, part):
                yield common.report_missing(f"framework.{part}", f"{key}: {form}")
        if item.kind == "platform":
            sides = (part for part, area in item.framework if part.startswith("side_") and area)
            yield from (common.report_unused(f"framework.{part}", item, "kind") for part in sides)


@register_validator(Framework)
def check_solidity(areas: Framework, tower: Tower) -> Issues:
    solid = areas.flat_m2 + areas.round_m2
    if not solid:
        yield make_error(
            "flat_m2",
            "khung không có diện tích chắn gió. Hãy ghi flat_m2 hoặc round_m2.",
            "the framework has no area in the wind. Give flat_m2 or round_m2.",
        )
    elif areas.gross_m2 and solid > areas.gross_m2 + 1e-9:
        yield make_error(
            "gross_m2",
            "diện tích bao nhỏ hơn diện tích các thanh ({solid} m²). Hãy ghi diện tích của cả đường bao.",
            "the outline is smaller than its members ({solid} m²). Give the area of the whole outline.",
            solid=solid,
        )


@register_validator(Equipment)
def check_item_height(item: Equipment, tower: Tower) -> Issues:
    # A whip or a lightning rod may stand on the top.
    reach = (item.length_m or 0) / 2 if item.kind == "cylinder" else 0
    if item.height_m - reach > get_top_m(tower) + TOLERANCE_M:
        yield common.report_above_top("height_m", item.height_m, get_top_m(tower))


@register_validator(Equipment)
def check_mount(item: Equipment, tower: Tower) -> Issues:
    if item.mounted_on is None:
        return
    mounts = {m.name: m for m in tower.equipment if m.kind in ("frame", "platform") and m is not item}
    if item.mounted_on not in mounts:
        yield make_error(
            "mounted_on",
            "cần tên của một khung gá hoặc sàn công tác: {problem}",
            "this must name a frame or a platform: {problem}",
            problem=common.report_unknown("", item.mounted_on, list(mounts)).message,
        )
    elif mounts[item.mounted_on].status not in ("existing", item.status):
        yield make_error(
            "mounted_on",
            "'{name}' sẽ bị tháo hoặc chưa được lắp khi thiết bị này có mặt. Hãy sửa `status` của một trong "
            "hai; thiết bị chuyển chỗ thì ghi hai dòng, removed và proposed.",
            "'{name}' is removed, or not yet there, while this item stands. Correct the `status` of one; "
            "an item that moves takes two rows, removed and proposed.",
            name=format_value(item.mounted_on),
        )


@register_validator(MountPipe)
def check_mount_pipe(pipe: MountPipe, tower: Tower) -> Issues:
    if pipe.thickness_mm and 2 * pipe.thickness_mm >= pipe.diameter_mm:
        yield make_error(
            "thickness_mm",
            "thành ống không nhỏ hơn bán kính ống. Hãy kiểm tra cả hai, bằng mm.",
            "the wall is not thinner than the pipe's radius. Check both, in mm.",
        )
    for key in ("clamp_spacing_m", "item_rise_m"):
        if abs(getattr(pipe, key) or 0.0) > pipe.length_m:
            yield make_error(
                key,
                "giá trị này vượt quá chiều dài ống, {length} m. Hãy kiểm tra cả hai, bằng mét.",
                "this is more than the pipe's length of {length} m. Check both, in metres.",
                length=pipe.length_m,
            )


@register_validator(LinearItem)
def check_line_shape(item: LinearItem, tower: Tower) -> Issues:
    yield from common.require_one_of(item, "diameter_mm", "width_mm")


@register_validator(LinearItem)
def check_line_extent(item: LinearItem, tower: Tower) -> Issues:
    if item.from_m >= item.to_m:
        yield make_error(
            "to_m",
            "điểm cuối không cao hơn điểm đầu. Hãy ghi from_m là đầu dưới, to_m là đầu trên.",
            "the run does not end above its start. Give the lower end as from_m and the upper as to_m.",
        )
    elif item.to_m > get_top_m(tower) + TOLERANCE_M:
        yield common.report_above_top("to_m", item.to_m, get_top_m(tower))
