"""The stored rows at σ = 1 and 1.5, and what the first tax pays for."""

import pytest

from cleantech import CleantechError, energy_supply
from cleantech.energy_supply import Scenario, findings, kernels, stored_optima


@pytest.fixture(scope="module")
def tables():
    return stored_optima.table()


def test_stored_searches_nest_and_only_larger_advances_favour_the_subsidy(tables):
    assert list(tables) == [1, 1.5]
    for table in tables.values():
        rows = {row for row, _ in table}
        assert rows == findings.ROWS.keys() - {"cobb_douglas", "resource_saving"}
        for row in rows:
            tax, subsidy, both = (findings.gain(table, row, p) for p in ("tax", "subsidy", "both"))
            assert min(tax, subsidy) > 0 and max(tax, subsidy) <= both
            assert (subsidy > tax) == (row == "larger_advances")
            assert table[row, "both"].calibration.price_scale == pytest.approx(1)


@pytest.mark.parametrize(("sigma", "row"), [(1, "higher_damages"), (1.5, "no_depletion")])
def test_a_new_search_finds_the_stored_answer(sigma, row, tables):
    found = findings.under(Scenario.published(row).replace(machine_substitution=sigma), "both")
    assert energy_supply.welfare_cost(found, tables[sigma][row, "both"]) == pytest.approx(
        0, abs=1e-7
    )


def test_a_stored_answer_is_refused_once_the_model_changes(monkeypatch):
    monkeypatch.setattr(kernels, "CLIMATE_2015", (727.1, 90.2, 29.2, 4.2, 0.9, 0.0068))
    with pytest.raises(CleantechError, match=r"had welfare .* and now has"):
        stored_optima.load("cd_base_tax")


def test_the_harm_from_warming_is_the_slope_of_welfare_in_first_emissions():
    result = energy_supply.solve(Scenario(tax=30))
    economy, run, step = result.calibration, result.run, 0.01
    world = economy.world
    later = world._replace(
        **{n: getattr(world, n)[1:] for n in ("population", "log_productivity", "discount")}
    )

    def welfare(emitted=0.0, coal=0.0):
        states = run.states[1:].copy()
        climate = run.states[0].copy()
        kernels.move_climate(climate, 10 * result.paths.emissions[0] + emitted + 0j)
        states[0, kernels.CARBON : kernels.TAX] = climate[kernels.CARBON : kernels.TAX]
        states[0, kernels.USED] += coal / world.carbon[0]
        arguments = states, run.steers[1:], run.log_use[1:].copy()
        return kernels.simulate(economy.energy, later, *arguments)[0].sum()

    assert welfare() == pytest.approx(run.utility[1:].sum())
    marginal_utility = (1 - world.aversion) * run.utility[0] / result.paths.consumption[0]
    costs = findings.external_costs(result)
    for name, argument in (("warming", "emitted"), ("coal", "coal")):
        slope = (welfare(**{argument: step}) - welfare(**{argument: -step})) / (2 * step)
        assert costs[name] == pytest.approx(-slope / marginal_utility * 1e3 / (44 / 12), rel=1e-4)


def test_with_neither_damage_nor_depletion_a_tonne_does_no_harm():
    result = energy_supply.solve(Scenario(damage=0, depletion=0))
    assert list(findings.external_costs(result).values()) == [0, 0, 0]
