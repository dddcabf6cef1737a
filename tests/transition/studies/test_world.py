"""The stored plans in the scenario today, and what is measured of them."""

from pathlib import Path

import numpy as np
import pytest

from cleantech import CleantechError, ConvergenceError, transition
from cleantech.transition.policy import stored_policies
from cleantech.transition.studies import world


def test_a_stored_plan_is_what_the_search_finds_and_as_good_as_the_wide_search():
    stored = world.best(world.TODAY, 2)
    found = transition.optimize(world.TODAY, "free", max_warming=2, method="local")
    assert abs(transition.welfare_cost(stored, found.result)) < 2e-5
    assert transition.welfare_cost(stored, stored_policies.load("today_2")) < 2e-5


def test_a_plan_that_is_not_stored_is_searched_for_and_not_kept(monkeypatch):
    monkeypatch.delenv("CLEANTECH_KEEP_PLANS", raising=False)
    before = len(world._STORE.listed())
    plan = world.best(world.TODAY.replace(plant_life=17), 2.01, "tax")
    assert 2 < plan.peak_warming <= 2.01 and not plan.paths.subsidy[13:].any()
    assert len(world._STORE.listed()) == before


def test_a_stored_plan_fails_if_the_model_has_moved(monkeypatch):
    monkeypatch.setattr(world, "TODAY", world.TODAY.replace(plant_life=17))
    with pytest.raises(CleantechError, match="make results"):
        world.best(world.TODAY, 2)


def test_output_lost_leaves_damage_out():
    plan = transition.solve(world.TODAY.replace(tax=1))
    lost = world.by_year(plan).output_lost
    harmless = world.by_year(plan.reevaluate(temperature_damage=0)).output_lost
    assert np.allclose(lost, harmless) and abs(lost[2020]) < 1e-12 < lost[2050]


def test_the_draws_fill_their_ranges_and_each_moves_the_economy():
    draws = world.draws()
    for name, each in world.RANGES.items():
        assert each.low <= draws[name].min() < each.at(0.02)
        assert each.at(0.98) < draws[name].max() <= each.high
        assert world.economy_at(**{name: draws[name][0]}) != world.TODAY


def test_a_limit_that_is_out_of_reach_is_said_to_be():
    with pytest.raises(ConvergenceError, match=r"2 °C is out of reach.* peaks at 2\.\d+ °C\.$"):
        world.best(world.TODAY.replace(plant_life=40), 2)


def test_a_search_is_not_repeated(monkeypatch):
    monkeypatch.delenv("CLEANTECH_KEEP_PLANS", raising=False)
    economy = world.TODAY.replace(plant_life=17)
    assert world.best(economy, 2.01, "tax") is world.best(economy, 2.01, "tax")


def test_the_outcomes_are_those_of_the_best_plans():
    found, plan = world.outcomes(world.TODAY), world.best(world.TODAY)
    assert found["acts"] and found["peak"] == plan.peak_warming
    assert found["price"] == pytest.approx(world.by_year(plan).tax_per_tonne[2030], rel=0.01)
    assert found["decade"] > 0 and found["degrees"] > 0
    assert (
        found["peak"]
        < found["helped_peak"]
        < transition.solve(world.TODAY.replace(tax=0.2)).peak_warming
    )


def test_prices_nearly_as_good_lie_on_both_sides_of_the_best(monkeypatch):
    plan = world.best(world.TODAY)
    low, high = world.prices_nearly_as_good(plan)
    assert low < world.by_year(plan).tax_per_tonne[2030] < high
    monkeypatch.setattr(world, "NEARLY_AS_GOOD", 5 * world.NEARLY_AS_GOOD)
    lower, higher = world.prices_nearly_as_good(plan)
    assert lower < low and high < higher


def test_a_looser_cap_on_the_tax_costs_less_and_warms_less():
    caps = world.under_caps()
    assert caps.price[0] == 0 and caps.cost[np.inf] == 0
    assert caps.cost.is_monotonic_decreasing and caps.both_in_2100.is_monotonic_decreasing


def test_the_first_finding_prices_a_tax_alone_and_counts_from_its_start():
    found, plan = world.price_alone(), world.best(world.TODAY, instruments="tax")
    central = found.loc["Central"]
    assert central.price == pytest.approx(world.by_year(plan).tax_per_tonne[2030])
    assert central.low < central.price < central.high
    since_2008 = world.subsidy_worth(world.TODAY)
    assert central.worth == pytest.approx(since_2008 * np.exp(0.01 * 19), rel=1e-3)
    assert found.peak.max() < 6


def test_the_readme_quotes_the_tables_of_the_findings():
    readme = (Path(__file__).parents[3] / "README.md").read_text("utf-8")
    alone, waits = world.price_alone(), world.cost_of_waiting()
    central, untaxed = alone.loc["Central"], world.under_caps().loc[0]
    for quoted in (
        f"${central.price:.0f} a tonne",
        f"${central.low:.0f} to ${central.high:.0f} is nearly as good",
        f"Warming is then {central.warming_in_2100:.1f} °C in 2100",
        f"adds {central.worth:.2%} of consumption",
        f"about {alone.worth.max():.0%} in extreme cases",
        f"from {untaxed.alone_in_2100:.1f} °C to {untaxed.both_in_2100:.1f} °C",
        f"against {world.best(world.TODAY).warming_in_2100:.1f} °C with a price",
        f"later reaches {untaxed.both_peak:.1f} °C",
        f"costs {waits.decade.Central:.1%} of consumption",
        f"and {waits.degrees_in_2100.Central:.1f} °C in 2100",
        f"{waits.decade.min():z.1%} to {waits.decade.max():.1%}",
        f"up to {waits.degrees_in_2100.max():.1f} °C",
    ):
        assert quoted in readme
