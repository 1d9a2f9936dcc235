"""Tables 5.1, 6.1 and 6.2 of QCVN 02:2022/BXD, row by row."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from checker.text import Text

DATA_DIRECTORY = Path(__file__).parent

PROVENANCE = Text(
    "Các bảng của QCVN 02:2022/BXD do một mô hình AI chép lại từ bản chuyển đổi của bên thứ ba"
    " (github.com/vvChu/ccba-legal-knowledge), không phải từ bản PDF chính thức. Cả 334 dòng về gió và 32 trong 705"
    " dòng về động đất đã được đối chiếu với một bản công khai thứ hai. Tên xã, phường lấy từ vietnamadminunits. Hãy"
    " đối chiếu dòng được dùng với quy chuẩn trước khi ký.",
    "The tables of QCVN 02:2022/BXD were transcribed by an AI model from a third party's conversion"
    " (github.com/vvChu/ccba-legal-knowledge), not from the official PDF. All 334 wind rows and 32 of the 705"
    " earthquake rows were compared with a second public copy. The communes' names are from vietnamadminunits. Compare"
    " the row used with the regulation before signing.",
)

_SCOPE_LABELS = {
    "province_default": Text("{province}, trừ {excluded}", "{province}, except {excluded}"),
    "district": Text("{province}, {district}", "{province}, {district}"),
    "communes": Text("{province}, {district} ({communes})", "{province}, {district} ({communes})"),
    "rest_of_district": Text("{province}, {district}, các xã còn lại", "{province}, the rest of {district}"),
}


@dataclass(frozen=True, slots=True)
class WindRow:
    """`speed_50y_m_s` is a 3-second gust. `scope` is a key of `_SCOPE_LABELS`."""

    province: str
    scope: str
    districts: tuple[str, ...]
    communes: tuple[str, ...]
    excluded: tuple[str, ...]
    zone: str
    w0_dan_m2: float
    speed_50y_m_s: float

    @property
    def strength(self) -> tuple[float, float]:
        return self.w0_dan_m2, self.speed_50y_m_s

    @property
    def area_label(self) -> Text:
        if not self.districts and not self.excluded:
            return Text.same(self.province)
        lists = {"district": self.districts, "communes": self.communes, "excluded": self.excluded}
        return _SCOPE_LABELS[self.scope].format(
            province=self.province, **{key: ", ".join(v) for key, v in lists.items()}
        )


@dataclass(frozen=True, slots=True)
class EarthquakeRow:
    province: str
    district: str
    ground_acceleration_g: float
    ss_g: float
    s1_g: float

    @property
    def area_label(self) -> Text:
        return Text.same(f"{self.province}, {self.district}")


@cache
def load_wind_rows() -> tuple[WindRow, ...]:
    return tuple(
        WindRow(
            row["province"], row["scope"], _split_cell(row["district"]), _split_cell(row["communes"]),
            _split_cell(row["excluded_districts"]), row["zone"], float(row["w0_dan_m2"]), float(row["v3s_50_m_s"]),
        )
        for row in _read_csv("wind.csv")
    )  # fmt: skip


@cache
def load_earthquake_rows() -> tuple[EarthquakeRow, ...]:
    return tuple(
        EarthquakeRow(row["province"], row["district"], float(row["agr_g"]), float(row["ss_g"]), float(row["s1_g"]))
        for row in _read_csv("earthquake.csv")
    )


def _read_csv(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((DATA_DIRECTORY / name).read_text().splitlines()))


def _split_cell(cell: str) -> tuple[str, ...]:
    return tuple(cell.split("; ")) if cell else ()
