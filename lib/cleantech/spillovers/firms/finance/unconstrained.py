"""Firms that the borrowing limit will never bind (Appendix C.1.1).

Their cash changes no choice, so arrays have only the axes (efficiency, R&D stock, output shock).
"""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError
from cleantech.spillovers.firms.fixed_point import find_fixed_point
from cleantech.spillovers.firms.kernels import SMOOTHING, Firm, Grids

_GOLDEN = (math.sqrt(5) - 1) / 2


class Unconstrained(NamedTuple):
    """The solution of C.1 to C.4."""

    gains: Floats  # from staying in business: W^U less cash
    choices: Floats  # with the entries of `kernels`
    threshold: Floats  # the cash at which the dividend D^U is zero
    spare: Floats  # next year's cash over its threshold, along two more axes: the next shocks


def solve(p: Firm, g: Grids, tax: float) -> Unconstrained:
    """Choose R&D and capital, and then the most debt that leaves them affordable for ever.

    `tax` is the rate that scales the debt in C.3.
    """
    gains, stock = _research(p, g)
    capital, profit = _efficient(p, g, stock)
    outlay = p.fixed_cost + capital + _research_cost(p, g, stock)
    assets = profit[..., None, None] * g.profit + (1 - p.depreciation) * capital[..., None, None]
    limit = debt_limit(p, capital, stock)
    place = locate(g.stocks, stock)

    def most_debt(debt: Floats) -> Floats:
        bearable = (1 - tax) * (assets - _ahead(outlay - p.beta * debt.reshape(stock.shape), place))
        return np.minimum(bearable.min(axis=(-2, -1)), limit).ravel()  # C.3, then C.2

    debt = find_fixed_point(most_debt, limit.ravel(), math.inf, 1e-11)[0].reshape(stock.shape)
    threshold = outlay - p.beta * debt
    spare = assets - debt[..., None, None] - _ahead(threshold, place)
    return Unconstrained(gains, np.stack([stock, capital, debt, profit], -1), threshold, spare)


def debt_limit(p: Firm, capital: Floats, stock: Floats) -> Floats:
    """Return the most that a firm may owe next year."""
    return np.minimum(p.theta * capital + p.theta_R * stock, (1 - p.depreciation) * capital)


def option(p: Firm, gains: Floats) -> Floats:
    """Return what a firm is worth beyond its cash, before it learns whether it must exit."""
    return p.survival * SMOOTHING * np.logaddexp(0, gains / SMOOTHING)


def locate(grid: Floats, values: Floats) -> tuple[NDArray[np.intp], Floats]:
    """Return the cell of each value, and how far up that cell it lies."""
    cell = np.clip(np.searchsorted(grid, values, side="right") - 1, 0, len(grid) - 2)
    return cell, (values - grid[cell]) / np.diff(grid)[cell]


def _ahead(values: Floats, place: tuple[NDArray[np.intp], Floats]) -> Floats:
    """Return values at each state's chosen stock, with two more axes for next year's shocks."""
    by_stock = values.swapaxes(0, 1)
    cell = place[0]
    up = place[1][..., None, None]
    return (1 - up) * by_stock[cell] + up * by_stock[cell + 1]


def _efficient(p: Firm, g: Grids, stock: Floats) -> tuple[Floats, Floats]:
    """Return K^U (C.1), and next year's profit at a zero shock."""
    r = np.log1p(stock)
    boost = np.exp((p.linear + p.square * r) * r)
    user_cost = 1 / p.beta - 1 + p.depreciation
    capital = (p.nu * boost * (g.shocks @ g.profit) / user_cost) ** (1 / (1 - p.nu))
    return capital, boost * capital**p.nu


def _research_cost(p: Firm, g: Grids, stock: Floats) -> Floats:
    return g.price[..., None] * (stock - p.rd_kept * g.stocks[:, None])


def _staying(p: Firm, g: Grids, later: Floats, stock: Floats) -> Floats:
    """Return C.4 less cash. Debt drops out, since the firm discounts at the rate of interest."""
    capital, profit = _efficient(p, g, stock)
    assets = profit * (g.shocks @ g.profit) + (1 - p.depreciation) * capital
    return p.beta * (assets + later) - p.fixed_cost - capital - _research_cost(p, g, stock)


def _expected(p: Firm, g: Grids, gains: Floats) -> Floats:
    return np.tensordot(g.efficiencies, option(p, gains), axes=1) @ g.shocks.T


def _research(p: Firm, g: Grids) -> tuple[Floats, Floats]:
    """Return the gain from staying and the best R&D stock, by policy iteration."""
    gains = np.zeros((*g.price.shape, len(g.shocks)))
    e, _, s = np.indices(gains.shape)

    def sweep(flow: Floats, cell: NDArray[np.intp], up: Floats, gains: Floats) -> Floats:
        later = _expected(p, g, gains.reshape(flow.shape))
        return (flow + p.beta * ((1 - up) * later[e, cell, s] + up * later[e, cell + 1, s])).ravel()

    for _ in range(50):
        stock = _best_stock(p, g, _expected(p, g, gains))
        step = partial(sweep, _staying(p, g, 0 * gains, stock), *locate(g.stocks, stock))
        found, change = find_fixed_point(step, gains.ravel(), math.inf, 1e-10)
        gains = found.reshape(gains.shape)
        if change < 1e-8:
            return gains, stock
    raise ConvergenceError(f"Unconstrained firms' values do not settle (last change {change:.1e}).")


def _best_stock(p: Firm, g: Grids, later: Floats) -> Floats:
    """Search every cell of the grid, since a targeted subsidy gives the value several peaks."""
    start = g.stocks[:-1, None, None, None]
    end = g.stocks[1:, None, None, None]
    by_cell = later.swapaxes(0, 1)[:, :, None]
    slope = np.diff(by_cell, axis=0) / (end - start)
    least = p.rd_kept * g.stocks[:, None]

    def value(stock: Floats) -> Floats:
        found = _staying(p, g, by_cell[:-1] + slope * (stock - start), stock)
        return np.where(end >= least, found, -np.inf)

    low = np.maximum(start, least) + 0 * later
    peaks = _golden_section(value, low, np.maximum(end, low))
    best = np.concatenate([value(low), value(peaks)]).argmax(axis=0)
    return np.take_along_axis(np.concatenate([low, peaks]), best[None], axis=0)[0]


def _golden_section(value: Callable[[Floats], Floats], low: Floats, high: Floats) -> Floats:
    """Return the peaks of many functions at once. SciPy's search cannot end at a corner."""
    inner = low + _GOLDEN * (high - low)
    most = value(inner)
    for _ in range(24):
        other = low + high - inner
        trial = value(other)
        worse, inner = np.where(trial > most, (inner, other), (other, inner))
        low, high = np.where(worse < inner, (worse, high), (low, worse))
        most = np.maximum(trial, most)
    return inner
