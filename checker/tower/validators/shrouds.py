"""Validate that a shroud is an unsheltered panel or cylinder, and that `sheltered_by` names one."""

from checker.tower.models.equipment import Equipment
from checker.tower.models.tower import Tower
from checker.tower.validators.common import report_only_with, report_unknown
from checker.tower.validators.registry import Issues, make_error, register_validator


@register_validator(Equipment)
def check_shroud(item: Equipment, tower: Tower) -> Issues:
    if item.shroud and item.kind not in ("cylinder", "panel"):
        yield report_only_with("shroud", "kind: cylinder | panel")
    if item.sheltered_by is None:
        return
    shrouds = [other.name for other in tower.equipment if other.shroud]
    if item.shroud:
        yield make_error(
            "sheltered_by",
            "vỏ che không thể nằm trong một vỏ che. Hãy chỉ đánh dấu `shroud` cho lớp vỏ ngoài cùng.",
            "a shroud cannot stand in a shroud. Mark only the outermost cover with `shroud`.",
        )
    elif item.sheltered_by not in shrouds:
        yield make_error(
            "sheltered_by",
            "cần tên của một thiết bị có `shroud: true`: {problem}",
            "this must name an item with `shroud: true`: {problem}",
            problem=report_unknown("", item.sheltered_by, shrouds).message,
        )
