"""The planner's and a firm's problems, handed to an optimiser that knows no economics.

Chapters may import this module.

No first-order condition is used here, so the answers can test the paper's propositions.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

from cleantech.adoption import equilibrium
from cleantech.adoption import scenario as inputs
from cleantech.adoption.result import Result
from cleantech.adoption.scenario import PERIODS, Scenario
from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, InputError, blaming, checked
from cleantech.core.base_scenario import check_kind
from cleantech.reading.converters import Number

_Numbers = NDArray[Any]  # complex, while a derivative is taken
_FIRM_DECADES = 30


class Plan(NamedTuple):
    """What a planner chooses, by decade. The last three have a column for each firm."""

    welfare: float  # discounted log consumption, up to a constant
    saving: Floats  # share of output
    fuel: Floats  # GtC
    fuel_product: Floats  # marginal product of a GtC, as a share of output, where fuel is burnt
    adoption: Floats
    technology: Floats
    capital: Floats  # share of all renewable capital


def _climb(objective: Callable[[_Numbers], _Numbers], start: Floats, weights: Floats) -> Floats:
    """Maximise over choices (rows) by decade (columns). `objective` gets trials on a third axis."""
    scale = np.sqrt(weights)[:, None]  # gives every decade the same curvature
    steps = 1e-30j * np.eye(start.size)

    def loss(point: Floats) -> tuple[float, Floats]:
        values = -objective((point[:, None] + steps).reshape(*start.shape, -1) / scale)
        return values[0].real, values.imag / 1e-30

    with np.errstate(all="ignore"):  # a line search may overshoot, and then steps back
        found = minimize(loss, (start * scale.T).ravel(), jac=True, method="BFGS", tol=1e-6)
    slope = np.abs(found.jac).max()
    if not slope < 1e-4:
        raise ConvergenceError(
            f"The direct maximisation stopped on a slope of {slope:.1e}. Try other decades."
        )
    return np.asarray(found.x.reshape(start.shape) / scale.T)


def _upgrade(scenario: Scenario, angle: _Numbers) -> tuple[_Numbers, _Numbers]:
    """Return adoption i and Ψ(i). Any angle gives a feasible pair, so no bounds are needed."""
    if not scenario.scrapping:
        raise InputError("scrapping: must be true, or there is no adoption to choose.")
    power = 1 / scenario.cost_curvature
    used = np.sin(angle) ** 2
    return inputs.fastest_adoption(scenario) * used**power, (np.cos(angle) ** 2) ** power


def planner(
    scenario: Scenario,
    *,
    sizes: Sequence[float] = (1.0,),
    kept: float = 1.0,
    turnover: float = 0.0,
    decades: int = 10,
) -> Plan:
    """Choose saving, fuel, each sector's capital and each firm's adoption to maximise welfare.

    Renewable firms start with technologies in proportion to `sizes`, and learn by the spillover
    law (13) with ξ = `kept`. `turnover` is the ω of section 8.7. Choices are free for `decades`,
    and the last is then repeated for ever, so fuel use must have ended by then. With `turnover`
    it need not have, and only saving and `fuel_product` before the last decade are then exact.
    The scenario's policy plays no part. As in the paper's theory, the reserves must not bind.
    """
    check_kind(scenario, Scenario)
    with blaming("sizes"):
        shares = np.array([Number(above=0)(size) for size in sizes])
        if not len(shares):
            raise InputError("needs at least one firm.")
    kept = checked("kept", kept, Number(least=0, most=1))
    turnover = checked("turnover", turnover, Number(least=0, most=0.9))
    if decades not in range(2, 31):
        raise InputError("decades: must be a whole number from 2 to 30.")

    beta = scenario.discount_factor
    alpha = scenario.energy_capital_share
    first = equilibrium.calibrate(scenario).productivity * shares / shares.sum()
    firms = len(first)
    decades = int(decades)
    t = np.arange(decades + math.ceil(math.log(1e-7) / math.log(beta * (1 - turnover))))
    weights = beta**t * (1 - turnover) ** np.maximum(t - 1, 0)
    chosen = np.minimum(t, decades - 1)
    lag = np.maximum(t[:, None] - t, 0)
    fading = (1 - scenario.permanent_share) * scenario.transitory_share
    in_air = np.tril(scenario.permanent_share + fading * (1 - scenario.carbon_decay) ** lag)
    through_capital = np.tril(
        inputs.capital_elasticity(scenario) ** lag
    )  # k' = saving * y, unrolled
    fossil = (1 + scenario.fossil_growth) ** (10 * t[:, None] * (1 - alpha))

    def simulate(x: _Numbers) -> list[_Numbers]:
        saving = 1 / (1 + np.exp(-x[0]))
        fuel = 100 * x[1] ** 2
        # Capital is measured against that in the final good.
        for_fuel = 0.1 * x[2] ** 2
        for_firms = 0.1 * x[3 : 3 + firms] ** 2
        adoption, left = _upgrade(scenario, x[3 + firms :])
        capital = for_firms / for_firms.sum(0)
        growth = (kept * adoption + (1 - kept) * (capital * adoption).sum(0))[:, chosen]
        log_technology = np.log(first)[:, None, None] + growth.cumsum(1) - growth
        from_fuel = fossil * (fuel ** (1 - alpha) * for_fuel**alpha)[chosen]
        from_firms = (left * for_firms**alpha)[:, chosen] * np.exp((1 - alpha) * log_technology)
        energy = from_fuel + from_firms.sum(0)
        final = -np.log(1 + for_fuel + for_firms.sum(0))[chosen]
        saved = np.vstack([0 * saving[:1], np.log(saving)[chosen[:-1]]])
        pushes = (
            inputs.capital_elasticity(scenario) * (final + saved)
            + scenario.energy_share * np.log(energy)
            - scenario.damage * (in_air @ fuel[chosen])
        )
        welfare = weights @ through_capital @ pushes + weights @ np.log(1 - saving)[chosen]
        product = (1 - alpha) * scenario.energy_share * (from_fuel / energy)[:decades] / fuel
        return [welfare, saving, fuel, product, adoption, log_technology[:, :decades], capital]

    # Firms start unlike each other, so that any likeness at the end is a finding.
    start = [-1, 0.6, 0.6, *np.linspace(0.5, 0.7, firms), *np.linspace(0.6, 0.9, firms)]
    best = _climb(
        lambda x: 100 * simulate(x)[0], np.outer(start, np.ones(decades)), weights[:decades]
    )
    welfare, saving, fuel, product, adoption, log_technology, capital = (
        part[..., 0].T for part in simulate(best[..., None])
    )
    if fuel.sum() > scenario.reserves:
        raise InputError(
            f"reserves: the plan burns {fuel.sum():.0f} GtC, and assumes that there is enough."
        )
    if not turnover and fuel[-1] > 1e-3:
        raise InputError(f"decades: fuel is still burnt after {decades}. Allow more.")
    return Plan(float(welfare), saving, fuel, product, adoption, np.exp(log_technology), capital)


def firm(industry: Result, kept: float, subsidy: Floats | None = None) -> Floats:
    """Return the adoption that maximises one small firm's value, at the prices of `industry`.

    The firm keeps a share `kept` of its adoption, and learns the rest from the industry.
    `subsidy` is as in `subsidy.schedule`. The firm chooses for 30 decades, and then follows
    the industry.
    """
    kept = checked("kept", kept, Number(above=0, most=1))
    scenario = industry.scenario
    path = industry.path
    n = _FIRM_DECADES
    paid = inputs.by_decade("subsidy", np.zeros(PERIODS) if subsidy is None else subsidy)
    alpha = scenario.energy_capital_share
    weights = np.asarray(scenario.discount_factor ** np.arange(n), dtype=np.float64)
    technology = industry.status_quo.productivity * np.exp(path.adoption.cumsum() - path.adoption)
    # Profits are in units of ν times output, whose marginal utility is the same in every decade.
    capacity = (technology / path.energy)[:n, None]
    slope = paid[:n, None] / ((1 - alpha) * scenario.energy_share)

    def value(x: _Numbers) -> _Numbers:
        adoption, left = _upgrade(scenario, x[0])
        extra = adoption - path.adoption[:n, None]
        lead = np.exp(kept * (extra.cumsum(0) - extra))
        profit = left ** (1 / (1 - alpha)) * capacity * lead + slope * extra
        afterwards = path.future[n - 1] * np.exp(kept * extra.sum(0))
        return np.asarray(100 * (weights @ profit + weights[-1] * afterwards))

    return _upgrade(scenario, _climb(value, np.full((1, n), 0.7), weights)[0])[0]
