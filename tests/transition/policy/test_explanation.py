"""Limits with a date, the quick search, and an optimum's account of itself."""

import json

import numpy as np
import pytest

from cleantech import InputError, transition
from cleantech.cli import main
from cleantech.transition import Scenario
from cleantech.transition.policy import explanation, stored_policies

TODAY = Scenario.published("today")


@pytest.fixture(scope="module")
def limited():
    return transition.optimize(TODAY, method="local", max_warming=1.9, limit_until=2100).result


def test_warming_comes_with_its_dates(solved):
    result = solved("baseline")
    paths, summary = result.paths, result.summary()
    assert summary["warming_in_2100"] == np.interp(2100, paths.calendar_year, paths.warming)
    assert summary["peak_calendar_year"] == round(paths.calendar_year[paths.warming.idxmax()])
    assert result.peak_warming_until(2020) < result.peak_warming_until(2100) == result.peak_warming
    assert solved("baseline", horizon=50, dates=64).warming_in_2100 is None


def test_a_limit_holds_up_to_its_year_and_not_after(limited):
    assert 1.89 < limited.peak_warming_until(2100) <= 1.9
    assert limited.peak_warming > 1.95 and limited.peak_calendar_year > 2100
    with pytest.raises(InputError, match="limit_until: needs a max_warming"):
        transition.optimize(TODAY, limit_until=2100)


def test_the_shadow_price_is_what_a_search_under_other_limits_finds(limited):
    tighter, looser = (
        transition.optimize(TODAY, method="local", max_warming=limit, limit_until=2100).welfare
        for limit in (1.88, 1.92)
    )
    price = explanation.shadow_price(limited, 1.9, 2100)
    assert price == pytest.approx((looser - tighter) / 0.04, rel=0.25)
    assert explanation.shadow_price(limited, 2.5, 2100) == 0


def test_the_tax_is_near_the_social_cost_plus_the_limits_price(limited):
    row = explanation.explain(limited, [2030], 1.9, 2100).iloc[0]
    assert row.tax_per_tonne == pytest.approx(row.social_cost + row.limit_price, rel=0.2)
    assert row.limit_price > 0.25 * row.social_cost


def test_the_quick_search_finds_a_plan_that_waits():
    found = transition.optimize(Scenario(corrections="all"), method="local").result
    assert found.takeover_year > 150
    assert transition.welfare_cost(found, against=stored_policies.load("free_corrected")) < 5e-4


def test_the_command_explains_its_plan_and_names_only_what_was_changed(capsys):
    words = "optimize today --method local --effort 0.2 --max-warming 1.9 --limit-until 2100"
    assert main([*words.split(), "--set", "plant_life=17"]) == 0
    text = capsys.readouterr().out
    assert "Changed          plant_life\n" in text and "step_size" not in text
    assert all(part in text for part in ("2030", "Social cost", "Output lost", "shadow price is"))
    assert main([*words.split(), "--json"]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert facts["warming_in_2100"] <= 1.9 and facts["shadow_price"] > 0
