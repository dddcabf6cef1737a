"""Check values come from an independent implementation. The paper's are on the scoreboard."""

import numpy as np
import pytest
from scipy.optimize import minimize

from cleantech import InputError, adoption
from cleantech.adoption import Scenario, findings
from cleantech.adoption import scenario as inputs


@pytest.fixture(scope="module")
def results():
    return findings.four_policies(Scenario())


def test_the_status_quo(results):
    now = results["status_quo"]
    assert now.status_quo == pytest.approx((14.91946, 0.629057, 0.537279), rel=1e-6)
    assert now.rent == pytest.approx(8.937e-7, abs=5e-11)
    assert now.paths.fuel.sum() == pytest.approx(666)
    assert list(now.paths.adoption[[0, 5, 10]]) == pytest.approx([0.2388, 0.2003, 0.1197], abs=5e-5)


@pytest.mark.parametrize(
    ("name", "fuel", "year", "gain", "permanent"),
    [
        ("adoption", [111.80, 110.24, 99.75, 82.97, 58.72, 26.90], 2080, 0.2504, 0.0866),
        ("tax", [58.29, 55.19, 51.40, 46.835, 41.37, 34.93], 2110, 1.0236, 0.3430),
        ("both", [69.60, 63.17, 52.83, 37.81, 17.99, 0], 2070, 1.4317, 0.4811),
    ],
)
def test_the_policies(name, fuel, year, gain, permanent, results):
    result, now = results[name], results["status_quo"]
    assert list(result.paths.fuel[:6]) == pytest.approx(fuel, abs=0.005)
    assert result.clean_year == year
    assert 100 * adoption.published_gain(result, now) == pytest.approx(gain, abs=5e-5)
    assert 100 * adoption.welfare_cost(now, result) == pytest.approx(permanent, abs=5e-5)


@pytest.mark.parametrize(
    ("scenario", "kept", "gains"),
    [
        (inputs.slowed(Scenario(), 0.1), 0.577, (0.128, 1.068, 1.306)),
        (inputs.slowed(Scenario(), 0.2), 0.641, (0.055, 1.110, 1.228)),
        (Scenario(fossil_growth=0.004), 0.690, (0.039, 1.069, 1.229)),
        (Scenario(scrapping=False), 1, (0, 1.040, 1.040)),
    ],
)
def test_the_variants(scenario, kept, gains):
    found = findings.four_policies(scenario)
    assert found["tax"].status_quo.appropriability == pytest.approx(kept, abs=5e-4)
    assert list(findings.gains(found).values()) == pytest.approx(gains, abs=5e-4)


@pytest.mark.parametrize("name", findings.variants())
def test_in_every_variant_the_tax_leads_and_scrapping_makes_the_policies_complements(name):
    scenario = findings.variants()[name]
    gain = findings.gains(findings.four_policies(scenario))
    extra = gain["both"] - gain["tax"] - gain["adoption"]
    assert gain["tax"] > 4 * gain["adoption"]
    assert extra > 0.05 if scenario.scrapping else extra == pytest.approx(0, abs=1e-9)


def test_at_half_the_damage_neither_holds():
    gain = findings.gains(findings.four_policies(Scenario(damage=Scenario().damage / 2)))
    assert gain["tax"] < gain["adoption"]
    assert gain["both"] < gain["tax"] + gain["adoption"]


def test_the_planners_path_by_direct_optimisation(results):
    """Saving, the split of capital, fuel and adoption are all free. No optimality is assumed."""
    s, free, decades = Scenario(), 10, 70
    beta, alpha, fastest = s.discount_factor, s.energy_capital_share, inputs.fastest_adoption(s)
    scale = beta ** (np.arange(free) / 2)

    def unpack(point):
        x = point.reshape(5, free, -1) / scale[:, None]
        x = np.concatenate([x, x[:, -1:].repeat(decades - free, axis=1)], axis=1)
        x[1:3, free:] = 0
        return 1 / (1 + np.exp(-x[0])), 100 * x[1] ** 2, x[2] ** 2, x[3] ** 2, x[4]

    def welfare(point):
        saved, fuel, fossil, renewable, angle = unpack(point)
        technology, capital = results["both"].status_quo.productivity, 1.0
        total = lasting = fading = 0.0
        for t in range(decades):
            lasting = lasting + s.permanent_share * fuel[t]
            fading = (1 - s.carbon_decay) * fading
            fading = fading + (1 - s.permanent_share) * s.transitory_share * fuel[t]
            part = capital / (1 + fossil[t] + renewable[t])
            energy = fuel[t] ** (1 - alpha) * fossil[t] ** alpha
            energy = energy + np.cos(angle[t]) * technology ** (1 - alpha) * renewable[t] ** alpha
            output = part**s.capital_share * (energy * part**alpha) ** s.energy_share
            output = output * np.exp(-s.damage * (lasting + fading))
            total = total + beta**t * np.log((1 - saved[t]) * output)
            capital, technology = saved[t] * output, technology * np.exp(fastest * np.sin(angle[t]))
        return total

    def loss(point):
        values = -100 * welfare(point[:, None] + 1e-30j * np.eye(len(point)))
        return values[0].real, values.imag / 1e-30

    start = np.outer([-1, 0.5, 0.2, 0.2, 0.7], scale).ravel()
    best = minimize(loss, start, jac=True, method="BFGS", tol=1e-8).x
    _, fuel, _, _, angle = (row[:free, 0] for row in unpack(best))
    assert fuel == pytest.approx(results["both"].paths.fuel[:free], abs=1e-3)
    assert fastest * np.sin(angle) == pytest.approx(results["both"].paths.adoption[:free], abs=1e-5)


def test_proposition_4():
    taxes = [inputs.social_cost(Scenario(), chance) for chance in (0, 0.25, 0.5, 1)]
    assert np.array(taxes) / 3.55463e-4 == pytest.approx([1, 0.7884, 0.68, 0.57], abs=5e-5)


def test_the_search_finds_the_planners_policy_and_nests():
    both, tax = (adoption.optimize(Scenario(), instruments=name) for name in ("both", "tax"))
    assert (both.scenario.tax, both.scenario.appropriability) == pytest.approx((1, 1), abs=1e-3)
    assert adoption.solve(Scenario(tax=1)).welfare <= tax.welfare < both.welfare


def test_a_status_quo_whose_reserves_only_just_bind_is_found():
    scenario = Scenario(
        discount_factor=0.5533055271057059,
        damage=0.00021470243653295458,
        fossil_growth=0.00016389409574477876,
    )
    first = adoption.solve(scenario).paths.iloc[0]
    assert (first.fuel, first.renewable_share) == pytest.approx((100, 0.102))


def test_a_cost_with_no_unique_choice_is_refused():
    with pytest.raises(InputError, match="cost_curvature"):
        Scenario(cost_curvature=1.5)


def test_a_status_quo_is_found_when_the_first_guess_is_at_the_corner():
    first = adoption.solve(Scenario(long_run_growth=0.03, reserves=2000)).paths.iloc[0]
    assert (first.fuel, first.renewable_share) == pytest.approx((100, 0.102))


def test_an_economy_cannot_be_slowed_below_its_long_run_growth():
    with pytest.raises(InputError, match="at or below long_run_growth"):
        inputs.slowed(Scenario(cost_curvature=20), 0.1)
