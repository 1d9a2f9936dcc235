"""Validate strut geometry and steel, and the foundations that refer to struts."""

from checker.tower.geometry import TOLERANCE_M, get_top_m, locate_section
from checker.tower.models.foundations import Foundation
from checker.tower.models.struts import Strut
from checker.tower.models.tower import Tower
from checker.tower.validators.common import check_unique_names, report_above_top, report_only_with, report_unknown
from checker.tower.validators.registry import Issues, make_error, register_validator

_MIN_HEIGHT_M = 0.1


@register_validator(Tower)
def check_strut_names(tower: Tower, _: Tower) -> Issues:
    yield from check_unique_names("struts", tower.struts)


@register_validator(Strut)
def check_strut_geometry(strut: Strut, tower: Tower) -> Issues:
    if strut.height_m < _MIN_HEIGHT_M:
        yield make_error(
            "height_m",
            "thanh chống phải bắt vào cột phía trên chân cột. Hãy ghi cao độ đầu trên của nó.",
            "a strut must meet the shaft above its base. Give the height of its upper end.",
        )
    elif strut.height_m > get_top_m(tower) + TOLERANCE_M:
        yield report_above_top("height_m", strut.height_m, get_top_m(tower))
    if strut.foot_height_m > get_top_m(tower) + TOLERANCE_M:
        yield report_above_top("foot_height_m", strut.foot_height_m, get_top_m(tower))
    min_radius = max(locate_section(tower.structure, height)[1] for height in (strut.height_m, strut.foot_height_m))
    if strut.radius_m <= min_radius:
        yield make_error(
            "radius_m",
            "chân thanh chống không nằm ngoài thân cột ({least} m). Hãy đo từ trục cột, bằng mét.",
            "the strut's foot is not outside the shaft ({least} m). Measure from the axis, in m.",
            least=min_radius,
        )


@register_validator(Strut)
def check_strut_steel(strut: Strut, tower: Tower) -> Issues:
    if strut.steel is None and tower.structure.steel is None:
        yield make_error(
            "steel",
            "chưa có mác thép cho thanh chống. Hãy ghi `steel` ở đây hoặc cho cả kết cấu.",
            "no steel is given for the strut. Give `steel` here or for the structure.",
        )


@register_validator(Foundation)
def check_strut_foundation(foundation: Foundation, tower: Tower) -> Issues:
    known = [strut.name for strut in tower.struts]
    if foundation.under != "struts":
        yield from [report_only_with("strut", "under: struts")] if foundation.strut else []
    elif not known:
        yield make_error(
            "under",
            "tháp này không có thanh chống. Hãy kê chúng trong `struts`, hoặc sửa giá trị này.",
            "this tower has no struts. List them under `struts`, or correct this value.",
        )
    elif foundation.strut and foundation.strut not in known:
        yield report_unknown("strut", foundation.strut, known)
