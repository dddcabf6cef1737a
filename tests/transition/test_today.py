"""Energy at its real size, plants, the rest of the climate, a past policy and a tax in dollars."""

import numpy as np
import pytest

from cleantech import InputError, transition
from cleantech.transition import Scenario, report
from cleantech.transition.fitting import stored_estimates
from cleantech.transition.policy import stored_policies
from cleantech.transition.studies import evidence

PLAN = Scenario(
    climate="fair",
    temperature_damage=0.003467,
    delay=18,
    surprise=True,
    tax={"years": [0, 25, 75], "values": [0.8, 1.8, 8]},
    subsidy={"years": [0, 40], "values": [0.6, 0]},
)
CONSERVING = {"corrections": "all", "emissions": "resource", "step_size": 0.0636}
CONSERVING |= {"research_productivity": 0.933, "incumbent_fixed_cost": 0.0012}
CONSERVING |= {"entrant_fixed_cost": 0.042, "reserves": 5544, "extraction_cost": 0.0191}
CONSERVING |= {"extraction_cost_decline": 0.02, "extraction_cost_floor": 0.01}
SHARE = {"energy_share": 0.08}
PLANTS = SHARE | {"plant_life": 18}
GASES = PLANTS | {"other_forcing": 0.4, "land_use": 1.1}
PAST = GASES | {"past_subsidy": 0.5}
WORLD = PLAN.replace(**CONSERVING | PAST)
PRICES = {"calendar_years": [2026, 2050, 2100], "values": [50, 100, 200]}


# Values from a separate implementation. The last two are for 2030.
@pytest.mark.parametrize(
    ("changes", "welfare", "peak", "emissions", "dollars"),
    [
        (CONSERVING, 103.13847, 1.2957, 1.8780, 757.75),
        (CONSERVING | SHARE, 120.91250, 1.2933, 1.7322, 83.44),
        (CONSERVING | PLANTS, 119.51819, 1.5841, 8.5732, 83.85),
        (CONSERVING | GASES, 119.16108, 2.0001, 8.5732, 83.62),
        (CONSERVING | PAST, 119.54515, 1.9502, 7.9710, 83.79),
        (PAST, 119.27309, 2.2152, 8.8493, 25.57),
    ],
)
def test_each_step_gives_the_check_values(changes, welfare, peak, emissions, dollars):
    result = transition.solve(PLAN.replace(**changes))
    assert result.welfare == pytest.approx(welfare, rel=1e-6)
    assert result.peak_warming == pytest.approx(peak, abs=2e-4)
    assert result.paths.emissions[15] == pytest.approx(emissions, abs=2e-4)
    assert result.paths.tax_per_tonne[15] == pytest.approx(dollars, rel=3e-4)


def test_a_tax_in_dollars_gives_the_check_values_and_the_same_as_its_rates():
    result = transition.solve(WORLD.replace(tax_per_tonne=PRICES))
    assert result.welfare == pytest.approx(119.56987, rel=1e-6)
    assert result.peak_warming == pytest.approx(2.0038, abs=1e-4)
    paths = result.paths
    assert paths.tax[15] == pytest.approx(0.6382, abs=1e-4)
    again = transition.solve(WORLD.replace(tax=paths.set_index("calendar_year").tax))
    assert again.welfare == pytest.approx(result.welfare, rel=1e-10)
    # Under a rate, this column is revenue over emissions, which the iteration never uses.
    stated = np.interp(paths.calendar_year, *PRICES.values())
    assert again.paths.tax_per_tonne[13:100].to_numpy() == pytest.approx(stated[13:100], rel=1e-5)


@pytest.mark.parametrize("name", ["resource_emissions", "falling_cost"])
@pytest.mark.parametrize("dollars", [0, 5, 60, 400])
def test_dollars_are_met_where_lines_switch_in_whole_steps(name, dollars):
    paths = transition.solve(Scenario.published(name).replace(tax_per_tonne=dollars)).paths
    assert paths.tax_per_tonne[:100].to_numpy() == pytest.approx(dollars, rel=1e-2)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"tax_per_tonne": 50}, "different sums for a tonne"),
        ({"land_use": 1}, "land_use: needs climate"),
        ({"other_forcing": 0}, "other_forcing: needs climate"),
        ({"energy_share": 8}, "write 0.08"),
        ({"tax": 1, "tax_per_tonne": 50}, "not both"),
    ],
)
def test_what_cannot_be_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        Scenario(**changes)


def test_reevaluate_takes_what_leaves_the_equilibrium_alone():
    changes = {"other_growth": 0.02, "plant_life": 30, "land_use": 0.5, "other_forcing": 0.7}
    result = transition.solve(PLAN.replace(**SHARE))
    solved = transition.solve(result.scenario.replace(**changes))
    assert result.reevaluate(**changes).welfare == pytest.approx(solved.welfare, rel=1e-12)
    for name in ("energy_share", "past_subsidy"):
        with pytest.raises(InputError, match="new equilibrium"):
            result.reevaluate(**{name: 0.5})
    with pytest.raises(InputError, match="Under a tax_per_tonne"):
        transition.solve(WORLD.replace(tax_per_tonne=50)).reevaluate(plant_life=5)


@pytest.mark.parametrize("surprise", [True, False])
def test_a_past_policy_that_goes_on_is_a_constant_policy(surprise):
    constant = WORLD.replace(tax=0.1, subsidy=0.7, delay=0, past_subsidy=0, surprise=False)
    kept = constant.replace(past_tax=0.1, past_subsidy=0.7, delay=18, surprise=surprise)
    assert transition.solve(kept).welfare == pytest.approx(transition.solve(constant).welfare)
    assert not kept.cautions()


def test_plants_that_stood_in_2008_are_not_blamed_for_their_fuel():
    result = transition.solve(Scenario.published("today"))
    assert result.total_emissions > result.scenario.reserves
    assert not any("reserves" in note for note in result.cautions())


def test_the_social_cost_at_the_start_is_that_of_the_first_taxed_date():
    result = transition.solve(WORLD)
    year = result.paths.calendar_year[result.paths.tax > 0].iloc[0]
    assert result.summary()["social_cost_at_start"] == result.social_cost_in(year)
    assert result.social_cost_at_start > result.social_cost


def test_a_ban_is_called_one_only_while_it_closes_lines():
    plan = stored_policies.load("limit_published_2_2026_surprise")
    assert 2076 < report.ban_year(plan) < 2100
    assert any("ban" in note for note in plan.cautions())
    assert report.ban_year(transition.solve(plan.scenario.replace(max_tax=2))) is None
    late = {"levels": [0.5, 100], "switch_years": [1500]}
    assert report.ban_year(transition.solve(Scenario(tax=late, subsidy=0.9))) is None


def test_today_is_near_the_record_and_the_projections_to_which_it_was_fitted():
    today = Scenario.published("today")
    kept = transition.solve(today.replace(subsidy=today.past_subsidy))
    assert 10.0 <= np.interp(2024, kept.paths.calendar_year, kept.paths.emissions) <= 11.0
    assert 2.9 <= kept.warming_in_2100 <= 3.5
    assert transition.solve(today.replace(tax_per_tonne=50)).warming_in_2100 >= 2.4


def test_the_manuals_two_settings_give_back_todays_earlier_numbers():
    earlier = Scenario.published("today").replace(other_growth=0.0123, extraction_cost_floor=0.01)
    kept = transition.solve(earlier.replace(subsidy=0.5))
    priced = transition.solve(earlier.replace(tax_per_tonne=50))
    assert kept.warming_in_2100 == pytest.approx(3.69, abs=0.005)
    assert priced.warming_in_2100 == pytest.approx(2.04, abs=0.005)


def test_refitting_the_fuel_finds_the_values_that_made_its_targets():
    today = Scenario.published("today")
    truth = today.replace(extraction_cost=0.021, reserves=4500)
    found = evidence.refit_fuel(today, transition.moments(truth, panels=1).targeted)
    assert (found.extraction_cost, found.reserves) == pytest.approx((0.021, 4500), rel=1e-3)


def test_today_is_ours_and_holds_its_estimate():
    today = Scenario.load("today")
    assert "today" not in Scenario.published_names()
    stated = stored_estimates.record("today")["parameters"] | PAST
    stated |= {"other_growth": 0.027, "extraction_cost_floor": 0.7}
    # Another processor remakes the estimate with other last digits.
    assert {name: getattr(today, name) for name in stated} == pytest.approx(stated, rel=1e-12)
    assert today.corrections == transition.CORRECTIONS and not today.cautions()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"tax_per_tonne": 100, "max_tax": 0.2}, "cuts the tax_per_tonne in 2027"),
        ({"tax": {"polynomial": [0, 0.1]}, "max_tax": 0.2}, "cuts the tax in 2030"),
        ({"tax": 1, "max_tax": 0.2}, "is cut to 0.2"),
        ({"past_tax": 0.3, "delay": 0}, "past_tax has no effect"),
    ],
)
def test_a_setting_that_another_overrides_is_named(changes, words):
    assert words in " ".join(transition.solve(WORLD.replace(**changes)).cautions())


def test_a_tax_per_tonne_is_blank_and_never_zero_once_no_line_pays_it():
    dollars = transition.solve(Scenario(tax=0.4, subsidy=0.8)).paths.tax_per_tonne
    assert dollars.dropna().min() > 0 and dollars.isna().iloc[-1]
