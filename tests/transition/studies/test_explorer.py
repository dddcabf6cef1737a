import json
import shlex

import numpy as np
import pytest

from cleantech import cli, transition
from cleantech.transition import Scenario
from cleantech.transition.studies import explorer


def test_the_page_can_rebuild_welfare_at_any_damage(monkeypatch):
    monkeypatch.setattr(explorer, "GRID", {"tax": (10, 20), "subsidy": (80,), "delay": (0, 10)})
    outcome = explorer.explore(Scenario())["outcomes"][2]
    result = transition.solve(Scenario(tax=0.2, subsidy=0.8, damage=3 * Scenario.damage))
    assert outcome["other"] + 3 * outcome["climate"] == pytest.approx(result.welfare)
    assert max(outcome["warming"]) == pytest.approx(result.peak_warming, abs=0.01)


def test_the_page_knows_which_policies_emit_more_than_the_reserves(monkeypatch):
    monkeypatch.setattr(explorer, "GRID", {"tax": (20,), "subsidy": (55,), "delay": (0, 50)})
    prompt, late = explorer.explore(Scenario())["outcomes"]
    assert prompt["emitted"] < 1 < late["emitted"]


@pytest.mark.parametrize("climate", ["published", "fair"])
@pytest.mark.parametrize("function", ["carbon", *explorer.SQUARED])
def test_the_page_can_rebuild_welfare_and_dollars_for_any_choice(climate, function, monkeypatch):
    monkeypatch.setattr(explorer, "GRID", {"tax": (0, 40), "subsidy": (80,), "delay": (25,)})
    explored = explorer.explore(Scenario())
    untaxed, outcome = explored["outcomes"]
    if function == "carbon":
        form, scale, damage = "carbon", 2, {"damage": 2 * Scenario.damage}
    else:
        form, scale = "warming", 2 * explored["multiples"][function]
        damage = {"temperature_damage": 2 * explorer.SQUARED[function]}
    result = transition.solve(Scenario(tax=0.4, subsidy=0.8, delay=25, climate=climate, **damage))
    part, social_cost, lost = scale * np.array(outcome["valued"][f"{climate} {form}"])
    assert outcome["other"] + part == pytest.approx(result.welfare)
    assert social_cost == pytest.approx(result.social_cost, rel=1e-4)
    first_tax = result.paths.query("tax > 0").tax_per_tonne.iloc[0]
    assert outcome["per_tonne"] * np.exp(-lost) == pytest.approx(first_tax, rel=1e-4)
    assert outcome.get(climate, outcome)["peak"] == pytest.approx(result.peak_warming)
    assert untaxed["per_tonne"] is None


def test_todays_economy_has_its_tax_in_dollars_and_its_own_climate(monkeypatch):
    monkeypatch.setattr(explorer, "DOLLAR_GRID", {"tax": (0, 60), "subsidy": (40,), "delay": (22,)})
    today = Scenario.published("today")
    outcomes = explorer.explore(today, dollars=True)["outcomes"]
    doubling = {"years": [0, 3000], "values": [60, 60 + 60 * 3000 / explorer.DOUBLING]}
    for outcome, tax in zip(outcomes, (None, doubling), strict=True):
        result = transition.solve(today.replace(tax_per_tonne=tax, subsidy=0.4, delay=22))
        part, social_cost, lost = outcome["valued"]["fair warming"]
        assert outcome["other"] + part == pytest.approx(result.welfare)
        assert social_cost * np.exp(-lost) == pytest.approx(result.social_cost_at_start, rel=1e-4)
        assert outcome["fair"]["peak"] == pytest.approx(result.peak_warming)
        assert outcome["fair"]["peak_year"] == result.peak_calendar_year
        assert outcome["fair"]["in_2100"] == pytest.approx(result.warming_in_2100, abs=1e-4)


@pytest.mark.parametrize("dollars", [True, False])
def test_the_command_carries_the_readers_economy(dollars, monkeypatch, capsys):
    for name in ("GRID", "DOLLAR_GRID"):
        monkeypatch.setattr(explorer, name, {"tax": (0,), "subsidy": (90,), "delay": (18,)})
    economy = Scenario.published("today") if dollars else Scenario(corrections="all")
    economy = economy.replace(leapfrog_probability=0.05, other_forcing=None)
    explored = explorer.explore(economy, dollars=dollars)
    cli.main([*shlex.split(explored["command"])[1:], "subsidy=0.9", "delay=18", "--json"])
    outcome = explored["outcomes"][0]
    welfare = json.loads(capsys.readouterr().out)["welfare"]
    assert welfare == pytest.approx(outcome["other"] + outcome["climate"])
