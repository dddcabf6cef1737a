"""Follow single firms off the grid, and check the equilibrium by other means than the solver's.

Chapters may import this module.
"""

import numpy as np
import pandas as pd

from cleantech.basics.arrays import Floats
from cleantech.spillovers.firms import kernels
from cleantech.spillovers.firms.economy import Economy, chains, subsidy_rate
from cleantech.spillovers.firms.scenario import Scenario

#: Places on the grids of research efficiency and of the output shock.
FIRMS = {
    "Productive, good at research": (5, 3),
    "Productive, poor at research": (1, 3),
    "Average, good at research": (5, 2),
    "Average in both": (3, 2),
}


def _expected(economy: Economy) -> Floats:
    b = economy.behaviour
    return np.tensordot(b.grids.efficiencies, b.values, axes=1)


def _next_cash(economy: Economy, choices: Floats) -> Floats:
    """Return cash after each of next year's shocks, along a new last axis."""
    b = economy.behaviour
    (_, capital, debt, profit) = np.moveaxis(choices, -1, 0)[..., None]
    return profit * b.grids.profit + (1 - b.firm.depreciation) * capital - debt


def investment_paths(economy: Economy, cash: float = 0.4, years: int = 35) -> pd.DataFrame:
    """Return the capital and R&D of firms that start with some cash and no R&D."""
    b = economy.behaviour
    later = _expected(economy)
    rows = []
    for firm, (e, shock) in FIRMS.items():
        held = cash
        stock = 0.0
        for year in range(1, years + 1):
            price = b.grids.price[e, np.searchsorted(b.grids.stocks, stock, side="right") - 1]
            _, *choice = kernels.choose(b.firm, b.grids, later[e], shock, held, stock, price, False)
            held = _next_cash(economy, np.array(choice))[shock]
            stock = choice[0]
            rows.append((firm, year, choice[1], stock, held))
    return pd.DataFrame(rows, columns=["firm", "year", "capital", "rd_stock", "cash"])


def net_debt(economy: Economy) -> float:
    """Return what all firms, entrants included, will owe next year, less their savings."""
    b = economy.behaviour
    owed = (economy.mass * b.stays * b.choices[..., kernels.DEBT]).sum()
    return float(owed + (economy.entrants * b.entry_choices[..., kernels.DEBT]).sum())


def imbalances(s: Scenario, economy: Economy) -> dict[str, float]:
    """Return two conditions that the solver never uses, each as a relative error.

    Households' income must buy exactly the consumption that the goods market leaves, and as
    many firms must leave as enter.
    """
    b = economy.behaviour
    totals = economy.totals
    research = chains(s)[1]
    staying = economy.mass * b.stays
    leaving = economy.mass * (1 - b.stays)
    stock, capital, debt, _ = np.moveaxis(b.entry_choices, -1, 0)
    price = (1 - subsidy_rate(s, np.zeros(1))) / research.points[:, None, None, None]
    equity = (economy.entrants * (capital + price * stock - s.discount_factor * debt)).sum()
    above_grid = np.maximum(_next_cash(economy, b.choices) - b.grids.cash[-1], 0)
    payouts = (leaving * b.grids.cash).sum()
    payouts += (staying * (above_grid * b.grids.shocks[:, None]).sum(axis=-1)).sum()
    income = economy.prices.wage * totals["labour"] + (1 - s.discount_factor) * net_debt(economy)
    income += payouts - equity - totals["rd_subsidies"] - totals["entry_costs"]
    return {
        "goods market": float(income / totals["consumption"] - 1),
        "mass of firms": float(leaving.sum() / economy.entrants.sum() - 1),
    }


def simulate(s: Scenario, economy: Economy, entrants: int, seed: int) -> pd.DataFrame:
    """Follow entrants until they exit, and return each total with its standard error.

    A stationary economy holds every age at once, so a total is a sum over a firm's life.
    """
    b = economy.behaviour
    later = _expected(economy)
    (output, research) = chains(s)
    random = np.random.default_rng(seed)
    flow = economy.entrants.sum()
    ladders = output.moves.cumsum(axis=1), research.moves.cumsum(axis=1)
    lives = np.zeros((entrants, 4))
    chances = economy.entrants.ravel() / flow
    for life, start in zip(lives, random.choice(len(chances), entrants, p=chances), strict=True):
        e, shock = divmod(int(start), kernels.SHOCKS)
        stock, capital, debt, _ = b.entry_choices[e, 0, shock, 0]
        while True:
            shock = int(ladders[0][shock].searchsorted(random.random()))
            e = int(ladders[1][e].searchsorted(random.random()))
            made = _output(s, economy, output.points[shock], capital, stock)
            life += 1, made, capital, stock
            cash = (1 - s.labour_share) * made + (1 - s.depreciation) * capital - debt
            price = float(1 - subsidy_rate(s, np.array(stock))) / research.points[e]
            value, stock, capital, debt, _ = kernels.choose(
                b.firm, b.grids, later[e], shock, cash, stock, price, False
            )
            if random.random() < s.exit_rate or value < cash:
                break
    errors = flow * lives.std(axis=0) / np.sqrt(entrants)
    names = ["firms", "output", "capital", "rd_stock"]
    found = {"solver": [economy.totals[name] for name in names], "simulated": flow * lives.mean(0)}
    return pd.DataFrame(found | {"standard error": errors}, names)


def _output(s: Scenario, economy: Economy, shock: float, capital: float, stock: float) -> float:
    r = np.log1p(stock)
    gamma = s.labour_share
    effect = (s.own_effect + s.square_effect * r + s.spillover * economy.prices.aggregate_rd) * r
    base = np.exp(s.productivity + shock + s.effect_multiplier * effect) * capital**s.capital_share
    return base * (gamma * base / economy.prices.wage) ** (gamma / (1 - gamma))
