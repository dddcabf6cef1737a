import numpy as np
import pytest

from cleantech import adoption
from cleantech.adoption.result import PREINDUSTRIAL
from cleantech.core import published
from cleantech.pages import comparison


def test_shares_and_costs():
    policies = comparison.policies("Lemoine")
    assert policies.share("subsidy") == pytest.approx(0.430 / 0.857, abs=0.005)
    assert policies.cost("none") == pytest.approx(0.00857, abs=5e-6)
    assert policies.warming("none")[2115] == pytest.approx(3.21, abs=0.005)


def test_lemoines_dollars_are_those_of_his_table():
    dollars, theirs = comparison.policies("Lemoine").dollars(), published.values("lemoine")
    assert dollars["tax_none"] == 0
    assert dollars["tax_alone"] == pytest.approx(theirs["c1.tax_2015.base.tax"], rel=0.02)
    assert dollars["tax_both"] == pytest.approx(theirs["c1.tax_2015.base.both"], rel=0.02)
    assert 0 < dollars["social_cost"] < dollars["tax_both"] / 4


def test_aahks_dollars_follow_the_closed_form():
    dollars = comparison.policies("AAHK").dollars()
    share = 5.3e-5 * (0.2 / 0.01 + 0.7411 / (0.01 + 0.0313))
    assert dollars["share"] == pytest.approx(share, rel=0.01)
    assert dollars["social_cost"] == pytest.approx(share * 64.1e12 / 3.664e9, rel=0.01)
    assert dollars["tax_none"] == 0 < dollars["tax_alone"]


def at_the_planners_levels(**changes):
    levels = [(None, None), (1, None), (None, 1), (1, 1)]
    scenarios = [adoption.Scenario(tax=t, appropriability=a, **changes) for t, a in levels]
    return comparison.Policies("Adao", *map(adoption.solve, scenarios), None)


def test_adaos_dollars_are_a_decades_and_for_carbon_dioxide():
    dollars, theirs = at_the_planners_levels().dollars(), published.values("adao")
    assert dollars["social_cost"] == pytest.approx(10 * theirs["tax_usd"] / 3.664, rel=0.005)
    assert dollars["tax_both"] == dollars["social_cost"]
    assert dollars["tax_none"] / dollars["social_cost"] == pytest.approx(theirs["tau"], abs=0.005)


@pytest.mark.parametrize(
    ("changes", "reverses"),
    [({}, False), ({"damage": adoption.Scenario().damage / 2}, True), ({"reserves": 300}, True)],
)
def test_both_of_adaos_conclusions_reverse_together(changes, reverses):
    tax, subsidy = map(at_the_planners_levels(**changes).share, ("tax", "subsidy"))
    assert (subsidy > tax, tax + subsidy > 1) == (reverses, reverses)


def test_the_published_rows_with_and_without_lock_in():
    sweep = comparison.lock_in_sweep()
    assert list(sweep.turns_in) == pytest.approx([2245, 2035, np.nan], nan_ok=True)
    assert list(sweep.tax_share) == pytest.approx([0.998, 0.678, 0.673], abs=0.002)


def test_lock_in_does_not_say_how_much_a_subsidy_adds():
    sweep = comparison.lock_in_sweep((0.4, 0.8, 1, 1.25, 1.5, 2), (0, 1))
    for locked in (True, False):
        shares = sweep.tax_share[sweep.turns_in.isna() == locked]
        assert 0.5 < shares.min() < 0.7
        assert shares.max() > 0.99
    assert (sweep.tax_share > sweep.subsidy_share).all()
    assert ((sweep.tax_share > 0.95) == (sweep.scientists > 0.5)).all()


def test_every_climate_warms_more_when_emissions_end_later():
    early, late = map(comparison.climate_responses, (2050, 2150))
    for model in comparison.MODELS:
        assert early[model].iloc[0] == late[model].iloc[0]
        assert 1 < early[model].max() < late[model].max() < 4


def test_damage_is_that_of_the_model():
    first = adoption.solve(adoption.Scenario()).paths.iloc[0]
    lost = -np.expm1(-adoption.Scenario().damage * (first.carbon - PREINDUSTRIAL))
    assert comparison.output_lost(first.warming)["Adao"] == pytest.approx(lost)


def test_in_todays_economy_the_tax_does_the_work_from_its_first_date():
    today = comparison.policies_today(delay=10)
    assert 0 <= today.cost("tax") < 0.001 < today.cost("delayed") < today.cost("subsidy")
    assert today.delayed.scenario.delay == 28
    assert today.tax.takeover_year < 20
    dollars = today.dollars()
    assert dollars["social_cost"] == today.both.social_cost_in(2026)
    assert dollars["tax_both"] == pytest.approx(dollars["social_cost"], rel=0.3)
    assert dollars["tax_none"] == 0 and dollars["output"] > 64.1


def test_a_share_of_no_gain_is_not_a_number():
    none = adoption.solve(adoption.Scenario())
    assert np.isnan(comparison.Policies("Adao", none, none, none, none, None).share("tax"))


def test_the_factor_multiplies_the_damage_of_a_given_economy():
    economy = adoption.Scenario(reserves=400)
    found = comparison.policies("Adao", damage_factor=2, economy=economy).both.scenario
    assert (found.reserves, found.damage) == (400, 2 * economy.damage)


def test_another_world_output_scales_the_dollars_of_the_stored_policies():
    usual = comparison.policies("AAHK")
    economy = usual.none.scenario.replace(world_output=2 * 64.1)
    richer = comparison.policies("AAHK", economy=economy)
    assert richer.dollars()["tax_both"] == pytest.approx(2 * usual.dollars()["tax_both"])
