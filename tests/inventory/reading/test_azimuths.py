"""Lists of azimuths are split, ambiguous ones are refused, and implausible ones are doubts."""

import pytest

from checker.catalog.data import CatalogError
from checker.inventory.reading.cleaning import clean_mapping
from checker.inventory.reading.document import Diagnostics
from checker.inventory.reading.sectors import parse_azimuths
from checker.inventory.reading.values import parse_value
from checker.tower.fields import get_inventory_spec

EQUIPMENT_FIELDS = get_inventory_spec().children["equipment"].children


def read_rows(value, table="equipment", key="azimuth_deg"):
    log = Diagnostics()
    rows = clean_mapping({table: [{"name": "RF", key: value}]}, get_inventory_spec(), log)[table]
    return [row[key] for row in rows], log


@pytest.mark.parametrize(
    "raw",
    ["60 180 300", "60,180,300", "60, 180, 300", "60-180-300", "60 - 180 - 300", "60\n180\n300", "60° 180° 300°",
     "60°-180°-300°", "60\u00a0180\u00a0300", "60/180 300", "60/180/300", [60, 180, 300]],
)  # fmt: skip
def test_list_is_split_into_items(raw):
    azimuths, log = read_rows(raw)
    assert (azimuths, log.problems, log.ambiguities) == ([60, 180, 300], [], [])


def test_split_at_spaces_is_reported():
    (warning,) = read_rows("60 180")[1].warnings
    assert "2 items, at the azimuths 60°; 180°" in warning.message.en


@pytest.mark.parametrize("raw", ["0,180", "120,240", "0,90", "30,45", "47,167", "0-180", "45°30", "0/120,240"])
def test_ambiguous_text_is_refused(raw):
    assert read_rows(raw)[1].problems


@pytest.mark.parametrize(("table", "key"), [("linear", "azimuth_deg"), ("equipment", "facing_deg")])
@pytest.mark.parametrize("raw", ["60 180", "120,240", "0/120"])
def test_list_is_refused_where_one_azimuth_belongs(table, key, raw):
    assert read_rows(raw, table, key)[1].problems


@pytest.mark.parametrize("number", [60180300, 120240, 120.24, 0.18, 60.3, 0.9, 47.167, 720, -400, "180,0"])
def test_number_that_may_have_been_a_list_is_a_doubt(number):
    _, log = read_rows(number)
    assert (log.problems, log.ambiguities) == ([], ["equipment[RF].azimuth_deg"])


@pytest.mark.parametrize(
    ("raw", "expected"),
    [(-30, -30), (382.7, 382.7), (135.2, 135.2), (360, 360), ("22,5", 22.5), (22.7, 22.7), ("45°", 45)],
)
def test_single_azimuth_is_read(raw, expected):
    azimuths, log = read_rows(raw)
    assert (azimuths, log.problems, log.warnings) == ([expected], [], [])


def test_form_field_is_split_and_bounded():
    assert parse_azimuths("60 180 300", EQUIPMENT_FIELDS["azimuth_deg"]) == [60, 180, 300]
    for raw in ("120,240", "120240"):
        with pytest.raises(CatalogError):
            parse_azimuths(raw, EQUIPMENT_FIELDS["azimuth_deg"])


def test_spaces_join_digits_only_in_units_counted_in_thousands():
    assert parse_value("1 200", EQUIPMENT_FIELDS["mass_kg"]) == 1200
    with pytest.raises(CatalogError, match="1 200"):
        parse_value("1 200", EQUIPMENT_FIELDS["offset_m"])
