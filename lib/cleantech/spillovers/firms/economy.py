"""The economy at given prices: firms' choices, their distribution, and what they add up to."""

import math
from collections.abc import Callable, Iterable
from concurrent.futures import Executor, ThreadPoolExecutor
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import binom, expit

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError
from cleantech.core import search
from cleantech.spillovers.firms import kernels
from cleantech.spillovers.firms.fixed_point import find_fixed_point
from cleantech.spillovers.firms.kernels import SHOCKS, Firm, Grids
from cleantech.spillovers.firms.scenario import Scenario

EFFICIENCIES = 7
#: The slack in the tolerances while a search is under way. Its answer is solved without any.
ROUGH = 100.0


class Prices(NamedTuple):
    """What must settle in equilibrium."""

    wage: float
    aggregate_rd: float
    corporate_tax: float


class Chain(NamedTuple):
    """A Markov chain."""

    points: Floats
    moves: Floats
    stationary: Floats


def rouwenhorst(count: int, persistence: float, deviation: float) -> Chain:
    """Return a chain with an AR(1)'s persistence and unconditional standard deviation."""
    stay = (1 + persistence) / 2
    power = np.polynomial.polynomial.polypow
    moves = [
        np.convolve(power([stay, 1 - stay], count - 1 - i), power([1 - stay, stay], i))
        for i in range(count)
    ]
    points = deviation * math.sqrt(count - 1) * np.linspace(-1, 1, count)
    return Chain(points, np.array(moves), binom(count - 1, np.arange(count)) / 2 ** (count - 1))


@lru_cache(maxsize=16)
def chains(s: Scenario) -> tuple[Chain, Chain]:
    """Return the chains of the output shock and of research efficiency."""
    deviation = s.shock_size / math.sqrt(1 - s.shock_persistence**2)
    research = rouwenhorst(EFFICIENCIES, s.efficiency_persistence, s.efficiency_spread)
    research = research._replace(points=np.exp(s.efficiency_mean + research.points))
    return rouwenhorst(SHOCKS, s.shock_persistence, deviation), research


def subsidy_rate(s: Scenario, stocks: Floats) -> Floats:
    """Return the subsidy for firms with these R&D stocks."""
    targeted = s.subsidy if s.targeted_subsidy is None else s.targeted_subsidy
    return np.where(stocks > s.target_threshold, targeted, s.subsidy)


def problem(s: Scenario, prices: Prices) -> tuple[Firm, Grids]:
    """Set up the firm's problem."""
    gamma = s.labour_share
    (output, research) = chains(s)
    nu = s.capital_share / (1 - gamma)
    effect = s.effect_multiplier / (1 - gamma)
    firm = Firm(
        beta=s.discount_factor,
        depreciation=s.depreciation,
        nu=nu,
        theta=s.collateral,
        theta_R=s.rd_collateral,
        rd_kept=1 - s.rd_depreciation,
        fixed_cost=s.fixed_cost,
        survival=1 - s.exit_rate,
        entrant_size=s.entrant_size,
        linear=effect * (s.own_effect + s.spillover * prices.aggregate_rd),
        square=effect * s.square_effect,
        concave=s.targeted_subsidy is None and s.rd_collateral == 0,
    )
    # A weak spillover leaves firms with far larger stocks.
    points, top = (26, 40) if s.spillover > -0.03 else (22, 6)
    stocks = np.expm1(math.log1p(top) * (np.arange(1, points + 1) / points) ** 1.7)
    stocks = np.append([0, 1e-4], stocks)
    profit = (1 - gamma) * (gamma / prices.wage) ** (gamma / (1 - gamma))
    profit *= np.exp((s.productivity + output.points) / (1 - gamma))
    user_cost = 1 / s.discount_factor - 1 + s.depreciation
    efficient = (nu * output.moves @ profit / user_cost) ** (1 / (1 - nu))
    return firm, Grids(
        cash=np.append(0, np.geomspace(0.005, 25, 35)),
        stocks=stocks,
        shocks=output.moves,
        efficiencies=research.moves,
        profit=profit,
        efficient=np.array([efficient, efficient**nu]),
        price=(1 - subsidy_rate(s, stocks)) / research.points[:, None],
    )


@dataclass(frozen=True)
class Behaviour:
    """What firms do at given prices. Entrants' arrays have one stock and one level of cash."""

    firm: Firm
    grids: Grids
    values: Floats
    choices: Floats
    stays: Floats
    entry_values: Floats
    entry_choices: Floats


def behave(
    s: Scenario, prices: Prices, start: Behaviour | None, pool: Executor, slack: float = 1.0
) -> Behaviour:
    """Solve the firm's problem, from its solution at nearby prices if there is one."""
    firm, grids = problem(s, prices)
    shape = (EFFICIENCIES, len(grids.stocks), SHOCKS, len(grids.cash))
    values = np.broadcast_to(grids.cash, shape) if start is None else start.values
    choices = np.zeros((*shape, 4)) if start is None else start.choices
    return iterate_policies(firm, grids, values, choices, pool.map, slack)


def iterate_policies(
    firm: Firm,
    grids: Grids,
    values: Floats,
    choices: Floats,
    each: Callable[..., Iterable[None]] = map,
    slack: float = 1.0,
    held: NDArray[np.bool_] | None = None,
) -> Behaviour:
    """Improve incumbents' choices and value them in turn, and then add entrants' choices.

    `slack` multiplies the tolerances. The flattened values that are `held` stay as they are.
    """
    shape = values.shape
    values = values.flatten()
    choices = choices.copy()
    cash = np.broadcast_to(grids.cash, shape).flatten()
    gains = np.empty_like(values)
    for attempt in range(50):
        # The old stocks are nearly the best at nearby prices, so the first round keeps them.
        keep = attempt == 0 and held is None
        expected = kernels.mix(grids.efficiencies, values).reshape(shape)
        improve = partial(kernels.maximise, firm, grids, keep=keep)
        list(each(improve, expected, choices, grids.price))
        to = kernels.landings(firm, grids, choices, 0.0)
        change = kernels.evaluate(firm, grids, to, cash, values, gains, 1e-8 * slack, held)
        if change < 1e-6 * slack and not keep:
            break
    else:
        raise ConvergenceError(f"Firms' values do not settle (last change {change:.1e}).")
    entry = np.empty((EFFICIENCIES, 1, SHOCKS, 1, 5))
    for e, shock in np.ndindex(EFFICIENCIES, SHOCKS):
        price = grids.price[e, 0]
        entry[e, 0, shock] = kernels.choose(firm, grids, expected[e], shock, 0.0, 0.0, price, True)
    stays = firm.survival * expit(gains.reshape(shape) / kernels.SMOOTHING)
    return Behaviour(
        firm, grids, values.reshape(shape), choices, stays, entry[..., 0], entry[..., 1:].copy()
    )


@dataclass(frozen=True)
class Economy:
    """The stationary mass of producing firms at each state, the entrants, and the totals."""

    prices: Prices
    behaviour: Behaviour
    mass: Floats
    entrants: Floats
    totals: dict[str, float]


def enter(s: Scenario, prices: Prices, b: Behaviour) -> tuple[Floats, float]:
    """Return the mass of entrants at each pair of shocks, and the sum of their entry costs."""
    output, research = chains(s)
    draws = s.potential_entrants * np.outer(research.stationary, output.stationary)
    cutoff = (1 - prices.corporate_tax) * b.entry_values / (1 - s.entry_subsidy)
    cutoff = np.clip(cutoff, 0, s.entry_cost)
    entrants = draws[:, None, :, None] * cutoff / s.entry_cost
    if not entrants.any():
        raise ConvergenceError("No firm enters. Lower fixed_cost or corporate_tax.")
    return entrants, float((entrants * cutoff).sum() / 2)


def populate(
    s: Scenario, prices: Prices, b: Behaviour, start: Economy | None, slack: float = 1.0
) -> Economy:
    """Find the stationary distribution of firms, and add it up."""
    entrants, entry_costs = enter(s, prices, b)
    arriving, moving = (
        kernels.landings(b.firm, b.grids, choices, b.grids.stocks[1])
        for choices in (b.entry_choices, b.choices)
    )
    inflow = kernels.send(b.grids, arriving, entrants.ravel())
    mass = inflow / s.exit_rate if start is None else start.mass.ravel()

    def year_on(mass: Floats) -> Floats:  # forced exit makes this a contraction
        return inflow + kernels.send(b.grids, moving, mass * b.stays.ravel())

    mass, _ = find_fixed_point(year_on, mass, 1, 1e-7 * slack * inflow.sum())
    mass = np.maximum(mass, 0).reshape(b.stays.shape)
    totals = add_up(s, prices, b, mass, entrants, entry_costs)
    return Economy(prices, b, mass, entrants, totals)


def economy_at(s: Scenario, prices: Prices, start: Economy | None, slack: float) -> Economy:
    """Solve firms' problem and their distribution, from those at nearby prices."""
    with ThreadPoolExecutor(search.cores()) as pool:
        behaviour = behave(s, prices, start.behaviour if start else None, pool, slack)
    return populate(s, prices, behaviour, start, slack)


def add_up(
    s: Scenario, prices: Prices, b: Behaviour, mass: Floats, entrants: Floats, entry_costs: float
) -> dict[str, float]:
    """Return the aggregates of a distribution of firms."""
    (output, research) = chains(s)
    g = b.grids
    staying = mass * b.stays

    def added(weights: Floats, choices: Floats, stocks: Floats) -> Floats:
        stock, capital, _, profit = np.moveaxis(choices, -1, 0)
        r = np.log1p(stock)
        boost = (1 - s.labour_share) * (b.firm.linear + b.firm.square * r) * r
        spent = stock - b.firm.rd_kept * stocks[:, None, None]
        spent /= research.points[:, None, None, None]
        parts = (
            profit * (g.shocks @ g.profit)[:, None] / (1 - s.labour_share),
            capital,
            stock,
            r,
            np.exp(boost) * (g.shocks @ np.exp(output.points))[:, None],
            spent,
            spent * subsidy_rate(s, stocks)[:, None, None],
        )
        return np.array([(weights * part).sum() for part in parts])

    new = added(entrants, b.entry_choices, np.zeros(1))
    made, capital, stock, logs, levels, spent, paid = added(staying, b.choices, g.stocks) + new
    firms = mass.sum()
    left = made - s.depreciation * capital - spent - s.fixed_cost * staying.sum()
    taxed = left - s.labour_share * made + paid
    totals = {
        "rd_stock": stock,
        "firms": firms,
        "output": made,
        "capital": capital,
        "consumption": left - entry_costs,
        "labour": s.labour_share * made / prices.wage,
        "productivity": levels / firms,
        "share_without_rd": mass[:, 0].sum() / firms,
        "mean_log_rd": logs / firms,
        "rd_spending": spent,
        "entrants_rd_spending": new[5],
        "rd_subsidies": paid,
        "entry_costs": entry_costs,
        "surplus": prices.corporate_tax * taxed - paid - s.entry_subsidy * entry_costs,
    }
    return {name: float(value) for name, value in totals.items()}


def aggregate_rd(s: Scenario, stock: float, mean_log: float) -> float:
    """Return the measure of aggregate R&D that enters productivity."""
    return {"log_total": math.log1p(stock), "total": stock, "mean_log": mean_log}[s.aggregate]
