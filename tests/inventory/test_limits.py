import pytest

from checker.common import limits
from checker.errors import InputError
from checker.inventory import dumps, load, validated
from checker.tower.models.tower import Tower
from tests.inventory.helpers import GUYED, collect_problems, expect_problem, patch_sample, write_file
from tests.inventory.oversized import OVERSIZED


@pytest.mark.parametrize("name", OVERSIZED)
def test_a_file_past_a_limit_is_refused_by_that_limit(tmp_path, name):
    content, expected = OVERSIZED[name]
    assert expected in collect_problems(write_file(tmp_path / name, content()))[-1].message.en


def test_a_long_chain_of_designs_is_refused(tmp_path):
    for n in range(limits.DESIGN_CHAIN + 2):
        write_file(tmp_path / f"{n}.yaml", f"based_on: {n + 1}.yaml")
    assert "chain of designs" in expect_problem(tmp_path / "0.yaml").message.en


def test_tower_at_the_limits_is_accepted():
    items = [{"name": f"A{n}", "type": "RRU 0.4m", "height_m": 20} for n in range(2000)]
    panels = {f"S.{n}.panels": count for n, count in enumerate((500, 500, 500, 498, 1, 1))}
    tower = validated(patch_sample(GUYED, {"equipment": items} | panels))
    assert (len(tower.equipment), sum(s.panels for s in tower.structure.sections)) == (2000, limits.PANELS)


def build_seismic_tower(motions, samples):
    def build_samples(period):
        return [{"time_s": n / 100, "x_g": n % period / 10, "y_g": n % 7 / 20} for n in range(samples)]

    analysis = {"ground_motions": [{"name": f"E{n}", "samples": build_samples(n + 2)} for n in range(motions)]}
    return Tower.model_validate(patch_sample(GUYED, {"analysis": analysis}))


def test_a_sheet_may_hold_the_long_tables_of_several_rows(tmp_path):
    tower = build_seismic_tower(3, 1700)
    assert load(write_file(tmp_path / "t.xlsx", dumps(tower, ".xlsx"))) == tower


def test_what_could_not_be_read_back_is_not_written():
    with pytest.raises(InputError, match="too many for one file"):
        dumps(build_seismic_tower(4, 5000), ".json")
