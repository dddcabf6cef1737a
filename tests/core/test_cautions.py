"""Numbers in the wrong unit, settings with no effect, and results that are not what they seem."""

import warnings

import pytest

from cleantech import ConvergenceError, InputError, adoption, energy_supply, spillovers, transition
from cleantech.core.base_result import EVIDENCE_ENDS, warming_cautions
from cleantech.transition import report
from cleantech.transition.studies import timing

MODELS = (transition, energy_supply, adoption, spillovers)
SLIPS = [
    (transition, {"tax": 50}, "5,000%"),
    (transition, {"tax": {"years": [0, 30], "values": [0, 25]}}, "write 0.25"),
    (transition, {"tax": {"polynomial": [20, 1]}}, "write 0.2"),
    (transition, {"tax": 1000}, "cut to 428.3"),
    (transition, {"tax": 0.5, "max_gap": 5}, "Raise max_gap"),
    (transition, {"tax_steps": 50}, "write tax: 0.5"),
    (transition, {"tax_steps": {"levels": [1, 120], "switch_years": [9]}}, "cut to 99"),
    (transition, {"tax": {"polynomial": [-0.2]}}, "raised to 0"),
    (transition, {"subsidy": 0.995}, "cut to 0.99"),
    (transition, {"subsidy": {"polynomial": [70, -1]}}, "0.7 for 70%"),
    (transition, {"subsidy": {"levels": [0.9, 0], "switch_years": [2050]}}, "switch_calendar_y"),
    (transition, {"tax": {"years": [0, 20, 2050], "values": [0, 0.1, 1]}}, "calendar_years"),
    (transition, {"tax": {"years": [600, 700], "values": [0, 1]}, "horizon": 500}, "never"),
    (transition, {"tax": 0.2, "delay": 2026}, "write 18"),
    (transition, {"tax": 0.2, "delay": 5000}, "never starts"),
    (transition, {"horizon": 2100}, "write 92"),
    (transition, {"social_discount_rate": 0.1}, "write 0.001"),
    (transition, {"damage": 0.00236}, "for each GtC"),
    (transition, {"preindustrial_carbon": 280}, "ppm"),
    (transition, {"tax": 50, "energy_share": 0.08}, "use tax_per_tonne"),
    (transition, {"tax": {2030: 0.3, 2050: 0.5}}, "0.3 holds from 2008"),
    (transition, {"tax": {10: 0.3, 50: 0.5}, "delay": 20}, "first stated for 2039"),
    (transition, {"tax": {2010: 0.1, 2015: 0.2, 2050: 1}, "delay": 18}, "0.1, since they fall bef"),
    (transition, {"tax": {0: 0, 90: 1, 95: 0.5}, "delay": 20, "horizon": 100}, "ends in 2108"),
    (transition, {"tax_steps": 9, "max_tax": 0.2}, "That is max_tax"),
    (transition, {"discount_rate": 0.02}, "social_discount_rate"),
    (transition, {"subsidy_waste": 0.2}, "without a subsidy"),
    (energy_supply, {"tax": {2030: 50, 2050: 90}}, "50 holds from 2015"),
    (energy_supply, {"tax": {"levels": [5, 9, 7], "switch_years": [3, 6]}}, "10 years apart"),
    (energy_supply, {"tax": 50, "delay": 15}, "lasts 20"),
    (adoption, {"tax": 1, "delay": 5}, "lasts 10"),
    (adoption, {"appropriability": 1, "scrapping": False}, "without scrapping"),
    (transition, {"delay": 10}, "delay has no effect"),
    (transition, {"resource_share": 0, "reserves": 900}, "reserves has no effect"),
    (transition, {"emissions": "resource", "emission_intensity": 1}, "intensity has no effect"),
    (transition, {"corrections": "gap_draws"}, "simulated firms"),
    (transition, {"climate_sensitivity": 4}, "no effect on welfare"),
    (energy_supply, {"tax": {"years": [2025, 2050], "values": [0, 250]}}, "calendar_years"),
    (energy_supply, {"tax": 0.2}, "dollars per tonne"),
    (energy_supply, {"renewable_scientists": {"polynomial": [70]}}, "cut to 1"),
    (energy_supply, {"damage": 0.236}, "write 0.00236"),
    (energy_supply, {"machine_substitution": 1, "renewable_machines": 1}, "no effect"),
    (energy_supply, {"delay": 20}, "delay has no effect"),
    (adoption, {"tax": 50}, "50 times the social cost"),
    (adoption, {"initial_fuel": 10}, "whole decade"),
    (adoption, {"delay": 20}, "delay has no effect"),
    (spillovers, {"target_threshold": 0.1}, "without a targeted_subsidy"),
]


@pytest.mark.parametrize(("model", "settings", "words"), SLIPS)
def test_a_likely_slip_is_named_with_its_remedy(model, settings, words):
    assert words in " ".join(model.Scenario(**settings).cautions())


@pytest.mark.parametrize("model", MODELS)
def test_published_scenarios_raise_no_doubt(model):
    for name in model.Scenario.published_names():
        assert model.Scenario.published(name).cautions() == []


@pytest.mark.parametrize(
    "settings",
    [
        {"tax": 10, "past_tax": 3, "delay": 18, "energy_share": 0.08},
        {"tax": {2030: 0.3, 2050: 0.5}, "delay": 22},
        {"tax": {2030: 0, 2050: 0.5}},
        {"tax_steps": 47.31882},
        {"tax_steps": 99},
        {"discount_rate": 0.02, "social_discount_rate": 0.02},
        {"tax": 1.1, "subsidy": 0.99, "delay": 18},
        {"tax": {"years": range(3000), "values": [0.2] * 3000}},
        {"tax": {"calendar_years": [2000, 2050], "values": [0, 1]}},
        {"subsidy": {"polynomial": [-1, 0.02]}, "corrections": "all"},
    ],
)
def test_a_sound_policy_raises_no_doubt(settings):
    assert transition.Scenario(**settings).cautions() == []


@pytest.mark.parametrize(
    ("model", "settings"),
    [(transition, {"tax": 50}), (energy_supply, {"tax": 0.2}), (adoption, {"delay": 20})],
)
def test_a_result_passes_on_its_scenarios_cautions(model, settings):
    result = model.solve(model.Scenario(**settings))
    (note,) = result.scenario.cautions()
    assert note in result.summary()["cautions"] and note in result.as_text()


@pytest.mark.parametrize(
    ("model", "settings", "words"),
    [
        (energy_supply, {"delay": 2035}, "for 2035, write 20"),
        (adoption, {"delay": 2050}, "for 2050, write 30"),
        (energy_supply, {"discount_rate": 1.5}, "write 0.015"),
        (spillovers, {"subsidy": 50}, "write 0.5"),
    ],
)
def test_a_refused_value_says_what_to_write(model, settings, words):
    with pytest.raises(InputError, match=words):
        model.Scenario(**settings)


def test_the_evidence_ends_at_one_threshold():
    assert report.CREDIBLE_WARMING == timing.EVIDENCE_ENDS == EVIDENCE_ENDS == 6
    assert warming_cautions(6) == [] and "reaches 6.1 °C" in warming_cautions(6.1)[0]


@pytest.mark.parametrize(
    ("model", "scenario"),
    [
        (transition, transition.Scenario.published("today").replace(tax_per_tonne=20)),
        (energy_supply, energy_supply.Scenario(depletion=0, damage=0)),
        (adoption, adoption.Scenario(tax=0, reserves=5000)),
    ],
)
def test_every_model_gives_the_same_caution_beyond_the_evidence(model, scenario):
    result = model.solve(scenario)
    (note,) = warming_cautions(result.peak_warming)
    assert note in result.cautions()


def test_a_status_quo_that_fails_does_not_blame_the_policy():
    with pytest.raises(ConvergenceError, match="parameters nearer the defaults"):
        adoption.solve(adoption.Scenario(reserves=20_000, fossil_growth=0.02))


def test_a_path_that_emits_more_than_the_reserves_says_so(solved):
    assert solved("delay").total_emissions == pytest.approx(37_300, rel=1e-3)
    assert "more carbon than the reserves" in " ".join(solved("delay").cautions())
    assert solved("baseline").cautions() == []
    conserving = solved("resource_emissions")
    assert conserving.total_emissions == pytest.approx(conserving.scenario.reserves)
    assert "reserves" not in " ".join(conserving.cautions())


@pytest.mark.parametrize(
    "change", [{"dates": 1024}, {"horizon": 2000}, {"max_gap": 60}, {"corrections": "time_step"}]
)
def test_comparing_across_grids_warns(change, solved):
    with pytest.warns(UserWarning, match="different grids"):
        transition.welfare_cost(solved("baseline", **change), against=solved("baseline"))
    with warnings.catch_warnings(action="error"):
        transition.welfare_cost(solved("constant", **change), solved("baseline", **change))
