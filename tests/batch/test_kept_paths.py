"""A sweep keeps chosen columns of `paths` in chosen years."""

import numpy as np
import pytest

from cleantech import adoption, energy_supply, spillovers, sweep, transition


@pytest.mark.parametrize("model", [transition, energy_supply, adoption])
def test_a_year_between_two_dates_lies_on_the_line_between_them(model):
    paths = model.solve(model.Scenario(tax=0.3)).paths
    first, second = paths.iloc[5], paths.iloc[6]
    years = [first.calendar_year, 0.75 * first.calendar_year + 0.25 * second.calendar_year]
    grid = {"model": model.Scenario.model, "parameters": {"tax": 0.3}}
    kept = sweep(grid | {"paths": {"columns": ["warming", "emissions"], "years": years}})
    expected = [
        value
        for name in ("warming", "emissions")
        for value in (first[name], 0.75 * first[name] + 0.25 * second[name])
    ]
    assert kept.filter(like="paths.").iloc[0].tolist() == pytest.approx(expected, rel=1e-9)


def test_the_firm_model_keeps_each_firms_path_by_its_age():
    row = sweep({"model": "spillovers", "paths": {"columns": "capital", "years": 10}}).iloc[0]
    paths = spillovers.solve(spillovers.Scenario()).paths
    expected = {f"paths.{r.firm}.capital.10": r.capital for r in paths.itertuples() if r.year == 10}
    assert row.filter(like="paths.").to_dict() == pytest.approx(expected)


def test_a_search_keeps_the_paths_of_the_policy_that_it_chose():
    grid = {"model": "adoption", "optimize": "tax", "cross": {"instruments": ["both"]}}
    row = sweep(grid | {"paths": {"columns": ["tax"], "years": [2050]}}).iloc[0]
    best = adoption.optimize(adoption.Scenario(), instruments="both").result.paths
    assert row["paths.tax.2050"] == pytest.approx(best.tax[3])
    assert best.tax[3] != pytest.approx(adoption.solve(adoption.Scenario()).paths.tax[3])


def test_the_variant_and_the_draw_have_columns_also_after_a_resume(tmp_path):
    grid = {
        "model": "adoption",
        "variants": [{"name": "a, draw=7", "tax": 0.5}, {"name": "wrong", "tax": -1}],
        "sample": {"count": 2, "delay": {"uniform": [0, 50]}},
        "paths": {"columns": ["warming"], "years": range(2050, 2101, 50)},
    }
    for table in (sweep(grid, tmp_path), sweep(grid, tmp_path)):
        assert table.variant_name.tolist() == ["a, draw=7"] * 2 + ["wrong"] * 2
        assert table.draw.tolist() == [1, 2, 1, 2]
        assert table["paths.warming.2100"].isna().tolist() == [False, False, True, True]
    assert not {"variant_name", "draw"} & set(sweep({"model": "adoption"}))


def test_a_later_variant_whose_dates_end_too_soon_fails_alone():
    paths = {"columns": ["warming"], "years": [2400]}
    table = sweep({"cross": {"horizon": [600, 300]}, "paths": paths})
    assert table.status.tolist() == ["ok", "failed"]
    assert table.error[1].startswith("paths: years: 2400 is outside")


def test_a_year_with_no_value_is_a_blank_number(tmp_path):
    grid = {"model": "energy_supply", "paths": {"columns": ["emissions"], "years": [2405, 2415]}}
    row = sweep(grid, tmp_path).filter(like="paths.").to_numpy()[0]
    assert np.isnan(row).tolist() == [False, True]
    assert "NaN" not in (tmp_path / "chunks" / "000000.json").read_text()
