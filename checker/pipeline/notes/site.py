"""Notices about the source of the site's wind."""

from collections.abc import Iterator

from checker.engine.pack import Pack
from checker.text import Text
from checker.tower.models.site import Site

_SHELTERED_SUBZONES = ("IA", "IIA", "IIIA")


def iter_site_notices(site: Site, pack: Pack) -> Iterator[Text]:
    if site.place:
        yield from site.place.location.notes
    if site.wind_zone in _SHELTERED_SUBZONES:
        subzone, zone = site.wind_zone, site.wind_zone.removesuffix("A")
        increase = float(pack.call("zone_pressure", zone) / pack.call("zone_pressure", subzone)) - 1
        yield Text(
            "Vùng {half} là của TCVN 2737:1995. QCVN 02:2022/BXD hiện hành không còn các vùng A: vùng {whole} có áp"
            " lực gió lớn hơn {more} %. Hãy khai địa điểm để lấy gió theo quy chuẩn.",
            "Zone {half} is from TCVN 2737:1995. The current regulation, QCVN 02:2022/BXD, has no A zones: its zone"
            " {whole} has {more} % more pressure. Give the place to take the regulation's wind.",
        ).format(half=subzone, whole=zone, more=round(100 * increase))
