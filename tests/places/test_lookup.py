"""The expected values are the rows of QCVN 02:2022/BXD, read here straight from the shipped tables."""

import json
import unicodedata

import pytest

from checker.cli.app import run_cli
from checker.places import communes, districts, look_up, provinces
from checker.places.localities import _load_changes, load_localities, load_provinces
from checker.places.lookup import UnknownPlaceError
from checker.places.names import build_name_key, parse_place_name
from checker.places.tables import load_earthquake_rows, load_wind_rows

VALUE_KEYS = ("w0_dan_m2", "wind_speed_50y_m_s", "ground_acceleration_g", "ss_g", "s1_g")
# These have since taken in land of a higher zone.
ENLARGED_DISTRICTS = {"Thành phố Vinh", "Thành phố Hà Tĩnh", "Thành phố Huế"}


def list_addresses(row):
    if row.communes:
        return [(row.province, *row.districts, f"{commune} (cũ)") for commune in row.communes]
    if row.scope == "district" and not ENLARGED_DISTRICTS & set(row.districts):
        return [(row.province, district) for district in row.districts]
    return [
        (row.province, item.districts[-1], *item.communes) for item in load_localities(row.province) if row in item.wind
    ]


def test_every_row_of_the_wind_table_is_reached_by_its_own_name():
    assert len(load_wind_rows()) == 334
    for row in load_wind_rows():
        reached = [row in look_up(*address).wind_rows for address in list_addresses(row)]
        is_named = row.communes or row.scope == "district"
        assert reached and (all if is_named and not ENLARGED_DISTRICTS & set(row.districts) else any)(reached), row


def test_every_row_of_the_earthquake_table_is_reached_or_exceeded():
    assert len(load_earthquake_rows()) == 705
    for row in load_earthquake_rows():
        assert any(row in item.earthquake for item in load_localities(row.province)), row
        location = look_up(row.province, row.district)
        assert all(getattr(location, key) >= getattr(row, key) for key in VALUE_KEYS[2:]), row


def test_no_shortened_address_gives_less_than_the_full_one():
    merged_into = {old: item.name for item in load_provinces() for old in item.absorbed}
    for province in provinces():
        areas = load_localities(province)
        mixed = len({row.strength for item in areas for row in item.wind}) > 1
        # Every commune of a district that the wind table divides, and a sample of the others.
        divided = {name for row in load_wind_rows() if row.communes for name in map(parse_place_name, row.districts)}
        for index, area in enumerate(areas):
            if parse_place_name(area.districts[0]) not in divided and index % (11 if mixed else 37):
                continue
            district, commune = area.districts[0], next(iter(area.communes), None)
            full, merged = look_up(province, district, commune), merged_into.get(province, province)
            shorter = {(name, *rest) for name in (province, merged) for rest in ((), (district,), (None, commune))}
            for address in shorter:
                assert all(getattr(look_up(*address), key) >= getattr(full, key) for key in VALUE_KEYS), (address, area)
            for new in area.new_communes:
                assert look_up(merged, None, new).w0_dan_m2 >= max((r.w0_dan_m2 for r in area.wind), default=0)


def test_a_vanished_commune_of_a_higher_zone_has_a_successor_that_keeps_the_zone():
    for row in (row for row in load_wind_rows() if row.communes):
        (district,) = row.districts
        rest = next(
            r for r in load_wind_rows() if (r.province, r.districts) == (row.province, row.districts) and r != row
        )
        current = {
            parse_place_name(item.communes[0]).key
            for item in load_localities(row.province)
            if row in item.wind and item.new_communes
        }
        successors = {build_name_key(old): new for old, new in _load_changes()["absorbed"].get(district, {}).items()}
        for key in (
            {parse_place_name(commune).key for commune in row.communes} - current
            if row.strength > rest.strength
            else ()
        ):
            assert build_name_key(successors[key]) in current
            assert look_up(row.province, district, successors[key]).zone == row.zone


@pytest.mark.parametrize(
    ("address", "zone"),
    [
        (("TP.HCM", "Củ Chi"), "I"),
        (("Hà Nội", "Ứng Hòa", "Hòa Xá (Cũ)"), "II"),
        (("Tây Ninh", None, "Phường Tân Ninh"), "I"),
        (("Đồng Tháp", None, "Phường Cao Lãnh"), "I"),
        (("Hải Phòng", None, "Xã Kim Thành"), "III"),
        (("tphcm", "Q.1"), "II"),
        (("Sài Gòn", "quan 09"), "II"),
        (("Ho Chi Minh City", "District 7"), "II"),
        (("ha noi", "h. phu xuyen", "x. phu tuc"), "II"),
        (("Hà Nội", "Ứng Hòa", "Sơn Công"), "II"),
        (("HÀ NỘI", unicodedata.normalize("NFD", "Ứng Hoà"), "Hoa Sơn"), "II"),
        (("Hải Phòng", "Thuỷ Nguyên (cũ)"), "III"),
        (("Đắc Lắc", "Buôn Ma Thuột"), "I"),
        (("Binh Dinh", "Qui Nhon"), "III"),
        (("Thanh Hoa", "Quan Hoa"), "I"),
        (("An Giang", "Tinh Bien"), "I"),
        (("Kiên Giang", "Kiên Hải"), "III"),
        (("An Giang", None, "Đặc khu Phú Quốc"), "III"),
        (("Hải Phòng", None, "Bạch Long Vĩ"), "V"),
        (("TP Huế", "Quận Phú Xuân"), "II"),
        (("Ninh Bình", "Hải Hậu"), "IV"),
        (("Ninh Bình", "Huyện Hoa Lư"), "III"),
        (("Gia Lai", None, "Phường Pleiku"), "I"),
        (("Gia Lai", "Phường Quy Nhơn"), "III"),
        (("Nghệ An", "Vinh", "Bến Thủy"), "III"),
        (("Nghệ An", "Vinh", "Nghi Hương"), "IV"),
    ],
)
def test_names_are_matched_as_people_type_them(address, zone):
    location = look_up(*address)
    assert (location.zone, location.zones) == (zone, (zone,))
    assert not location.notes


@pytest.mark.parametrize(
    ("address", "zone", "expected_note"),
    [
        (("Hà Nội", "Mỹ Đức"), "III", "zones II, III"),
        (("Hà Nội", "Mỹ Đức", "Không Có"), "III", "not recognised"),
        (("Hà Nội", "Ứng Hòa", "Hòa Xá"), "III", "a merged commune with a stronger wind"),
        (("Thừa Thiên Huế", "TP Huế", "Xã Phú Vinh"), "III", "is not in 'TP Huế'"),
        (("Thừa Thiên Huế", "TP Huế"), "III", "zones II, III"),
        (("Hà Nội", None, "Hòa Xá"), "III", "zones II, III"),
        (("Gia Lai",), "III", "now takes in Bình Định"),
        (("Nghệ An", "Vinh"), "IV", "zones III, IV"),
        (("Nghệ An", "Anh Sơn"), "IV", "no row for Huyện Anh Sơn"),
        (("Hà Tĩnh", "Huyện Kỳ Anh"), "IV", "earthquake table"),
    ],
)
def test_an_ambiguous_address_takes_the_highest_zone_with_a_note(address, zone, expected_note):
    location = look_up(*address)
    assert location.zone == zone
    assert any(expected_note in note.en for note in location.notes)


@pytest.mark.parametrize(
    ("address", "part", "suggestion"),
    [(("Nam Đinhh",), "province", "Nam Định"), (("Nam Định", "Hải Hâuu"), "district", "Huyện Hải Hậu")],
)
def test_an_unknown_place_is_refused_with_the_nearest_names(address, part, suggestion):
    with pytest.raises(UnknownPlaceError, match=suggestion) as error:
        look_up(*address)
    assert (error.value.part, error.value.nearest[0]) == (part, suggestion)


def test_the_lists_hold_old_and_new_names():
    assert len(provinces()) == 63
    assert "Huyện Hải Hậu" in set(districts("Nam Định")) & set(districts("Ninh Bình"))
    assert "Thị trấn Thịnh Long" in communes("Nam Định", "Hải Hậu")
    absorbed = {old for item in load_provinces() for old in item.absorbed}
    assert sum(len(communes(name)) for name in provinces() if name not in absorbed) == 3321


@pytest.mark.parametrize(
    "arguments",
    [
        ["Hà Nội", "Mỹ Đức", "Hương Sơn"],
        ["xã Hương Sơn, huyện Mỹ Đức, Hà Nội"],
        ["Ha", "Noi,", "Huong", "Son"],
        ["Hà Nội", "--commune", "Hương Sơn"],
    ],
)
def test_the_command_takes_an_address_in_either_order(arguments, capsys):
    assert run_cli(["place", *arguments, "--json", "-"]) == 0
    location = json.loads(capsys.readouterr().out)
    assert [location[key] for key in ("wind_zone", *VALUE_KEYS)] == ["III", 125, 50, 0.10, 0.37, 0.15]


def test_the_command_prints_the_row_and_its_provenance_or_refuses(capsys):
    assert run_cli(["place", "Nam", "Dinh", "--lang", "en"]) == 0
    output = capsys.readouterr().out
    assert "Nam Định: zone IV, W0 = 155 daN/m², V (3 s, 50 years) = 56 m/s" in output
    assert "not from the official PDF" in output
    assert run_cli(["place", "Nam Dinhh"]) == 2
    assert "Nam Định" in capsys.readouterr().err
