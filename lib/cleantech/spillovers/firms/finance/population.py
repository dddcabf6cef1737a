"""Constrained firms (Appendix C.1.2), and the stationary mix of the three kinds."""

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.special import expit

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import checked
from cleantech.core.base_scenario import check_kind
from cleantech.core.copies import CopiedFields
from cleantech.reading.converters import Flag, Number
from cleantech.spillovers.firms import economy, experiments, kernels
from cleantech.spillovers.firms.economy import Behaviour, Economy
from cleantech.spillovers.firms.finance import unconstrained
from cleantech.spillovers.firms.finance.unconstrained import Unconstrained
from cleantech.spillovers.firms.fixed_point import find_fixed_point
from cleantech.spillovers.firms.kernels import CAPITAL, DEBT, PROFIT, STOCK, Firm, Grids
from cleantech.spillovers.firms.scenario import Scenario

KINDS = ("At the limit", "Saving", "Unconstrained")


@dataclass(frozen=True, eq=False)
class Finance(CopiedFields):
    """An economy whose unconstrained firms pay dividends.

    Attributes
    ----------
    kinds
        For each of `KINDS`, among the incumbents that stay: the mass of `firms`, and their total
        `capital`, `debt` and `savings` for next year.
    totals
        The aggregates of a `Result`. Also `debt`, `savings`, `dividends` and `exit_payouts`
        (before tax), and `relapses`: the share of unconstrained firms that are not so a year on.
    """

    kinds: pd.DataFrame
    totals: dict[str, float]
    rule: Unconstrained = field(repr=False)
    economy: Economy = field(repr=False)


def solve(scenario: Scenario, *, taxed_savings: bool = False, refine: int = 1) -> Finance:
    """Solve firms' problem as Appendix C.1 does, at the scenario's equilibrium prices.

    Parameters
    ----------
    taxed_savings
        Whether C.3 has its printed factor of one less the corporate tax. A firm that must save
        then saves too little to stay unconstrained.
    refine
        Into how many parts each cell of the cash grid is cut.
    """
    check_kind(scenario, Scenario)
    taxed_savings = checked("taxed_savings", taxed_savings, Flag())
    refine = int(checked("refine", refine, Number(least=1, most=16, whole=True)))
    prices = experiments.solve_all([scenario])[0].equilibrium.economy.prices
    p, g = economy.problem(scenario, prices)
    rule = unconstrained.solve(p, g, prices.corporate_tax if taxed_savings else 0.0)
    places = np.arange(refine * (len(g.cash) - 1) + 1) / refine
    cash = np.interp(places, np.arange(len(g.cash)), g.cash)
    g = g._replace(cash=np.append(cash, 1.3 * max(cash[-1], rule.threshold.max())))
    free = g.cash >= rule.threshold[..., None]
    b = _behave(p, g, rule, free)
    entrants, entry_costs = economy.enter(scenario, prices, b)
    mass, flows = _populate(b, rule, free, entrants)
    totals = economy.add_up(scenario, prices, b, mass, entrants, entry_costs)
    kinds = _kinds(b, free, mass)
    owed = (entrants * b.entry_choices[..., DEBT]).sum()
    flows |= {"debt": float(kinds.debt.sum() + owed), "savings": float(kinds.savings.sum())}
    return Finance(kinds, totals | flows, rule, Economy(prices, b, mass, entrants, totals))


def _behave(p: Firm, g: Grids, rule: Unconstrained, free: NDArray[np.bool_]) -> Behaviour:
    """Solve C.5 wherever the unconstrained choices would need a negative dividend."""
    values = g.cash + unconstrained.option(p, rule.gains)[..., None]
    b = economy.iterate_policies(p, g, values, np.zeros((*free.shape, 4)), held=free.ravel())
    return replace(
        b,
        choices=np.where(free[..., None], rule.choices[..., None, :], b.choices),
        stays=np.where(
            free, p.survival * expit(rule.gains[..., None] / kernels.SMOOTHING), b.stays
        ),
    )


def _populate(
    b: Behaviour, rule: Unconstrained, free: NDArray[np.bool_], entrants: Floats
) -> tuple[Floats, dict[str, float]]:
    """Return the stationary mass of firms, and their payouts.

    Unconstrained firms stay so near their threshold that a lottery over the cash grid would push
    them under it. So they are followed with their exact cash, and kept at the top of the grid.
    """
    p = b.firm
    g = b.grids
    shape = free.shape
    stock, capital, debt, profit = (rule.choices[..., i] for i in (STOCK, CAPITAL, DEBT, PROFIT))
    j, up = unconstrained.locate(g.stocks, np.where(stock > 0, np.maximum(stock, g.stocks[1]), 0))
    # The axes are this year's three, next year's two shocks, and the two neighbouring stocks.
    e, _, s, next_e, next_s, side = np.indices((*rule.spare.shape, 2), sparse=True)
    later = (..., None, None, None)
    j = j[later]
    up = up[later]
    wealth = ((1 - p.depreciation) * capital - debt)[later]
    chance = g.efficiencies[e, next_e] * g.shocks[s, next_s] * np.where(side, up, 1 - up)
    cash = profit[later] * g.profit[next_s] + wealth
    spare = rule.spare[..., None]
    safe = spare > -1e-8
    i, right = unconstrained.locate(g.cash, np.where(safe, g.cash[-1], cash))
    lower = np.ravel_multi_index((next_e, j + side, next_s, i), shape).ravel()
    arriving, moving = (
        kernels.landings(p, g, c, g.stocks[1]) for c in (b.entry_choices, b.choices)
    )
    inflow = kernels.send(g, arriving, entrants.ravel())

    def leave(mass: Floats) -> tuple[Floats, Floats]:
        """Return the arrivals of entrants and constrained firms, and the moves of the rest."""
        staying = mass.reshape(shape) * b.stays
        moves = (staying * free).sum(axis=-1)[..., None, None, None] * chance
        return inflow + kernels.send(g, moving, (staying * ~free).ravel()), moves

    def land(moves: Floats) -> Floats:
        poorer = np.bincount(lower, (moves * (1 - right)).ravel(), free.size)
        richer = np.bincount(lower + 1, (moves * right).ravel(), free.size)
        return np.add(poorer, richer, dtype=float)

    def year_on(mass: Floats) -> Floats:
        arrivals, moves = leave(mass)
        return arrivals + land(moves)

    mass = find_fixed_point(year_on, inflow / (1 - p.survival), 1, 1e-8 * inflow.sum())[0]
    arrivals, moves = leave(mass)
    on_grid = (arrivals + land(moves * ~safe)).reshape(shape)
    kept = moves * safe
    stays = b.stays[next_e, j + side, next_s, -1]
    paid = on_grid * free * b.stays * (g.cash - rule.threshold[..., None])
    at_exit = (on_grid * (1 - b.stays) * g.cash).sum() + (kept * (1 - stays) * cash).sum()
    return np.maximum(mass, 0).reshape(shape), {
        "dividends": float(paid.sum() + (kept * stays * spare).sum()),
        "exit_payouts": float(at_exit),
        "relapses": float((moves * ~safe).sum() / moves.sum()) if moves.sum() > 0 else 0.0,
    }


def _kinds(b: Behaviour, free: NDArray[np.bool_], mass: Floats) -> pd.DataFrame:
    stock, capital, debt = (b.choices[..., i] for i in (STOCK, CAPITAL, DEBT))
    binds = ~free & (debt > unconstrained.debt_limit(b.firm, capital, stock) - 1e-9)
    parts = {
        "firms": np.ones(1),
        "capital": capital,
        "debt": debt.clip(0),
        "savings": (-debt).clip(0),
    }
    rows = [
        {name: (mass * b.stays * kind * part).sum() for name, part in parts.items()}
        for kind in (binds, ~binds & ~free, free)
    ]
    return pd.DataFrame(rows, list(KINDS))
