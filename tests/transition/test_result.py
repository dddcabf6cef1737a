import json
import tracemalloc
from dataclasses import astuple

import numpy as np
import pandas as pd
import pytest

from cleantech import InputError, transition
from cleantech.transition import Scenario
from cleantech.transition.scenario import CLIMATE_NAMES


@pytest.mark.parametrize("corrections", ["cheap_resource", "cheap_resource marginal_markups"])
@pytest.mark.parametrize("cost", [0.002, 0.03])
def test_output_and_emissions_rebuilt_line_by_line(corrections, cost, solved):
    result = solved("three_step", corrections=corrections, extraction_cost=cost)
    s, paths, lam = result.scenario, result.paths, 1 + result.scenario.step_size
    mu, n = result.gap_distribution.to_numpy(), result.gap_distribution.columns.to_numpy()
    e = paths.effective_tax_steps.to_numpy()[:, None]
    steps = abs(n - e) if "marginal_markups" in corrections else 1 - abs(n - e)
    markup = lam ** np.where(abs(n - e) < 1, steps, 1)
    dirty = n > e
    labour = (1 - s.resource_share * (1 - cost / paths.resource_price)) / (1 + paths.tax)
    omega = (mu / markup * np.where(dirty, labour.to_numpy()[:, None], 1)).sum(axis=1)
    behind = np.where(dirty, np.maximum(-n, 0) + e, np.maximum(n, 0))
    quality = np.cumsum([0, *paths.growth[:-1]]) * s.horizon / s.dates
    expected = quality - (mu * np.log(markup * lam**behind)).sum(axis=1) - np.log(omega)
    expected += np.log1p(-paths.wasted_output) - s.damage * (paths.carbon - 587)
    np.testing.assert_allclose(paths.log_output, expected, atol=1e-11)
    output = (result.qualities.dirty.to_numpy() * dirty / markup / lam**e).sum(axis=1) / omega
    np.testing.assert_allclose(paths.emissions, s.emission_intensity * output / s.us_share, 1e-11)


def test_welfare_is_discounted_log_output(solved):
    result = solved("constant")
    discounted = (np.exp(-0.01 * result.paths.year) * result.paths.log_output).sum() * 3000 / 2048
    assert result.welfare == pytest.approx(discounted, abs=1e-8)
    assert result.welfare == pytest.approx(sum(astuple(result.welfare_parts)))
    assert solved("tax_only").welfare_parts.subsidy_waste == 0
    assert result.reevaluate(damage=0).welfare_parts.climate == 0


def test_initial_quality_matches_emissions_in_2008(solved):
    result = solved("no_resource", tax=0, corrections="initial_quality marginal_markups")
    assert result.paths.emissions[0] == pytest.approx(8.749)


@pytest.mark.parametrize("name", CLIMATE_NAMES)
def test_reevaluating_equals_solving_again(name, solved):
    world = {"climate": "fair", "energy_share": 0.5} if name in CLIMATE_NAMES[-4:] else {}
    base = solved("baseline", **world)
    words = {"emissions": "resource", "climate": "fair", "temperature_damage": 0.003}
    words |= {"plant_life": 18, "land_use": 1, "other_forcing": 0.4}
    change = {name: words.get(name) or 1.2 * getattr(base.scenario, name)}
    quick, full = base.reevaluate(**change), solved("baseline", **world | change)
    assert quick.welfare == full.welfare and quick.scenario == full.scenario
    pd.testing.assert_frame_equal(quick.paths, full.paths)


def test_reevaluate_refuses_what_changes_the_equilibrium(solved):
    with pytest.raises(InputError, match="tax: needs a new equilibrium"):
        solved("baseline").reevaluate(tax=0.1)


def test_every_number_in_a_scenario_changes_the_result():
    falling = {"extraction_cost_decline": 0.01, "extraction_cost_floor": 0.5}
    plain = Scenario(tax=0.1, subsidy=0.2, delay=10, reserves=3000, **falling)
    ours = {"energy_share": 0.5, "other_growth": 0.01, "plant_life": 9.0, "land_use": 1.0}
    ours |= {"other_forcing": 0.4, "past_tax": 0.05, "past_subsidy": 0.1, "max_tax": 0.08}
    world = plain.replace(climate="fair", **ours)
    for name, value in (plain.to_dict() | ours).items():
        if type(value) in (int, float):
            base = world if name in ours else plain
            before = transition.solve(base)
            after = transition.solve(base.replace(**{name: type(value)(1.1 * value)}))
            measures = ("welfare", "peak_warming", "social_cost")
            assert any(getattr(after, m) != getattr(before, m) for m in measures), name


def test_takeover_is_the_first_date_of_a_lasting_lead(solved):
    paths, year = solved("delay").paths, solved("delay").takeover_year
    leads = paths.clean_innovation > paths.dirty_innovation
    assert leads[paths.year >= year].all() and not leads[paths.year < year].iloc[-1]
    assert solved("baseline").takeover_year == 0


def test_welfare_cost_at_the_extremes(solved):
    assert transition.welfare_cost(solved("laissez_faire"), solved("baseline")) == np.inf
    with pytest.raises(InputError, match="social_discount_rate"):
        transition.welfare_cost(solved("discount_05"), solved("baseline"))


def test_a_result_keeps_no_large_array_until_asked(solved):
    scenario = solved("baseline").scenario.replace(dates=20480)
    tracemalloc.start()
    result = transition.solve(scenario)
    kept, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert kept < 8e6 and peak < 80e6
    assert result.gap_distribution.shape == (20480, 201)


def test_a_saved_folder_stands_alone(tmp_path):
    counts = tmp_path / "counts.csv"
    counts.write_text("Name;Clean;Dirty\n=evil;10;400\nb;300,5;120\nc;0;900\n")
    result = transition.solve(Scenario(gaps=counts, patents_per_step=100, subsidy=0.8))
    result.save(tmp_path / "out")
    counts.unlink()
    moved = (tmp_path / "out").rename(tmp_path / "moved")
    assert transition.solve(Scenario.from_file(moved / "scenario.yaml")).welfare == result.welfare
    assert json.loads((moved / "summary.json").read_text()) == result.summary()
    pd.testing.assert_frame_equal(pd.read_csv(moved / "paths.csv"), result.paths)
    assert (moved / "figure.png").read_bytes().startswith(b"\x89PNG")


def test_every_panel_is_labelled(solved):
    for axes in solved("baseline").plot().axes:
        assert axes.get_title() and axes.get_xlabel() and axes.get_ylabel()


def test_a_takeover_that_only_the_imposed_ending_brings_is_cautioned(solved):
    locked = solved("laissez_faire", horizon=300, dates=256)
    assert locked.takeover_year > 150 and "Read that as never" in " ".join(locked.cautions())
    # With the whole horizon the fuel runs out first, and research turns in the same year on any.
    assert "as never" not in " ".join(solved("laissez_faire").cautions())
