"""Check values come from an independent implementation. The appendix's are on the scoreboard."""

import numpy as np
import pytest

from cleantech import ConvergenceError, InputError, spillovers
from cleantech.cli import main
from cleantech.spillovers import Scenario, findings
from cleantech.spillovers.firms import calibration, economy, experiments, histories, kernels
from cleantech.spillovers.firms.fixed_point import find_fixed_point


def solved(name):
    return experiments.solve_all([Scenario.published(name)])[0]


def test_the_baseline():
    totals = solved("baseline").totals
    assert not calibration.misses(totals, share_tolerance=0.01)
    names = ["consumption", "productivity", "share_without_rd", "surplus"]
    assert [totals[name] for name in names] == pytest.approx([0.409, 1.018, 0.42, 0.0421], abs=5e-4)


@pytest.mark.parametrize(
    ("name", "stock", "firms", "output", "consumption", "compensation"),
    [
        ("tax_05", 96.7, 100.00, 100.00, 100.01, -0.008),
        ("tax_10", 95.0, 100.00, 100.00, 100.01, -0.012),
        ("subsidy_50", 117.0, 100.02, 99.99, 99.97, 0.051),
        ("entry_60", 99.9, 106.88, 101.04, 100.61, -0.291),
        ("targeted", 109.3, 100.01, 99.99, 99.97, 0.034),
    ],
)
def test_policies(name, stock, firms, output, consumption, compensation):
    row = experiments.against_baseline(solved(name))
    assert row["rd_stock"] == pytest.approx(stock, abs=0.5)
    names, expected = ("firms", "output", "consumption"), (firms, output, consumption)
    assert [row[name] for name in names] == pytest.approx(expected, abs=0.05)
    assert row["compensation"] == pytest.approx(compensation, abs=0.005)
    assert solved(name).totals["surplus"] == pytest.approx(
        solved("baseline").totals["surplus"], abs=1e-4
    )


def test_without_the_spillover_the_subsidy_works():
    result = spillovers.solve(Scenario(spillover=0, subsidy=0.5, balanced_budget=False))
    row = experiments.against_baseline(result)
    assert (row["rd_stock"], row["output"]) == pytest.approx((198.9, 101.75), abs=0.15)
    assert result.totals["corporate_tax"] == 0.35


@pytest.mark.parametrize("name", ["baseline", "entry_60", "targeted", "collateral_05"])
def test_the_goods_market_and_the_mass_of_firms(name):
    found = solved(name).equilibrium.economy
    assert max(map(abs, histories.imbalances(Scenario.published(name), found).values())) < 1e-5


@pytest.mark.parametrize("name", ["subsidy_50", "targeted", "collateral_05"])
def test_the_searches_that_the_solver_skips_would_find_nothing(name):
    b = solved(name).equilibrium.economy.behaviour
    g, later = b.grids, np.tensordot(b.grids.efficiencies, b.values, axes=1)
    firm, best = b.firm._replace(concave=False), np.empty_like(b.values)
    for e, j, s, i in np.ndindex(best.shape):
        state = s, g.cash[i], g.stocks[j], g.price[e, j]
        best[e, j, s, i] = kernels.choose(firm, g, later[e], *state, False)[0]
    option = kernels.SMOOTHING * np.logaddexp(0, (best - g.cash) / kernels.SMOOTHING)
    assert (g.cash + firm.survival * option - b.values).max() < kernels.PRECISION


def test_a_fixed_point_is_found_or_refused():
    rates = np.linspace(0, 0.95, 50)
    found, _ = find_fixed_point(lambda x: 1 + rates * x, np.zeros(50), np.inf, 1e-10)
    np.testing.assert_allclose(found, 1 / (1 - rates), atol=1e-8)
    with pytest.raises(ConvergenceError, match="do not settle"):
        find_fixed_point(lambda x: x + 1, np.zeros(50), 1, 1e-10)


def test_a_failure_under_a_positive_spillover_names_that_cause(monkeypatch):
    def fail(*_):
        raise ConvergenceError("Firms do not settle.")

    monkeypatch.setattr("cleantech.spillovers.firms.equilibrium._search", fail)
    with pytest.raises(ConvergenceError, match=r"positive spillover of 0\.03") as failure:
        spillovers.solve(Scenario(spillover=0.03, subsidy=0.5))
    assert "milder" not in str(failure.value)


def test_against_single_firms_off_the_grid():
    table = histories.simulate(Scenario(), solved("baseline").equilibrium.economy, 8000, 0)
    assert (abs(table.simulated - table.solver) < 3 * table["standard error"]).all()


def test_calibration_from_other_values():
    start = Scenario(productivity=-0.03, collateral=0.3, potential_entrants=0.2, leisure_weight=2)
    for name, value in spillovers.calibrate(start).changes().items():
        assert value == pytest.approx(getattr(Scenario, name), rel=0.02), name


def test_the_chain_has_the_moments_of_its_process():
    points, moves, stationary = economy.rouwenhorst(7, 0.9, 0.5)
    np.testing.assert_allclose(moves @ points, 0.9 * points, atol=1e-12)
    np.testing.assert_allclose(stationary @ moves, stationary)
    assert stationary @ points**2 == pytest.approx(0.25)


def test_the_command(tmp_path, capsys):
    assert main(["solve", "baseline", "--model", "spillovers", "--out", str(tmp_path)]) == 0
    assert "reconstruction" in capsys.readouterr().out
    assert main(["optimize", str(tmp_path / "scenario.yaml")]) == 2


def test_an_impossible_calibration_names_only_what_was_given():
    with pytest.raises(ConvergenceError, match=r"than spillover = -1.0, exit_rate = 0.5\.$"):
        spillovers.calibrate(Scenario(exit_rate=0.5, spillover=-1))
    with pytest.raises(InputError, match="share_tolerance"):
        spillovers.calibrate(Scenario(), share_tolerance=-1)


def test_editing_a_table_leaves_the_result():
    result = solved("baseline")
    for name in ("paths", "rd_distribution"):
        before, table = getattr(result, name).copy(), getattr(result, name)
        table.iloc[-1] = table.iloc[0]
        assert getattr(solved("baseline"), name).equals(before) and not table.equals(before)


def test_the_subsidy_is_idle_at_the_economy_wide_estimates_but_not_at_any_negative_one():
    printed = findings.published_spillovers()
    whole = printed.query("scope == 'economy'")
    assert len(whole) == 10 and (whole.spillover < -3 * whole.standard_error).all()
    assert list(np.sign(printed.query("scope == 'one industry'").spillover)) == [-1, 1, -1, -1, 1]
    columns = [whole.spillover.idxmin(), whole.spillover.idxmax(), "b5.4"]
    economies = {k: experiments.estimated_economy(k).replace(subsidy=0.5) for k in columns}
    table = experiments.table(economies)
    assert (table.rd_stock > 115).all()
    assert list(table.output - 100) == pytest.approx([0, 0, 0.53], abs=0.02)


def test_research_has_no_index_against_a_baseline_with_none():
    row = experiments.table({"": Scenario(own_effect=0, subsidy=0.5)}).iloc[0]
    assert np.isnan(row.rd_stock)
    assert row.output == pytest.approx(100, abs=0.01)
