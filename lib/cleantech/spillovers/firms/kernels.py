"""A firm's choice of R&D, capital and debt, and where fixed choices take values and firms.

Arrays over states have the axes (research efficiency, R&D stock, output shock, cash).
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cleantech.basics.arrays import Floats
from cleantech.basics.compiled import Function, in_place_kernel, kernel
from cleantech.spillovers.firms.fixed_point import find_fixed_point

INFEASIBLE = -1e9
PRECISION = 2e-5  # of the chosen R&D stock
SMOOTHING = 1e-3  # of the exit choice, so that aggregates move smoothly with prices
SHOCKS = 5
#: The entries of a choice: next year's R&D stock, capital, debt and profit at a zero shock.
STOCK, CAPITAL, DEBT, PROFIT = range(4)


class Firm(NamedTuple):
    """What a firm takes as given. Log profit gains `linear * r + square * r**2` from R&D."""

    beta: float
    depreciation: float
    nu: float
    theta: float
    theta_R: float
    rd_kept: float
    fixed_cost: float
    survival: float
    entrant_size: float
    linear: float
    square: float
    concave: bool


class Grids(NamedTuple):
    """The grids, and what the prices imply on them."""

    cash: Floats
    stocks: Floats
    shocks: Floats  # transition matrix of the output shock
    efficiencies: Floats  # and of research efficiency
    profit: Floats  # A at each output shock, with no R&D
    efficient: Floats  # K^U at each output shock with no R&D, and its power ν
    price: Floats  # of a unit of R&D, net of subsidy, by efficiency and stock


class Position(NamedTuple):
    """One firm. Its `funds` count its old R&D stock as if that could be sold."""

    shock: int
    efficient: float
    powered: float
    funds: float
    price: float
    least: float  # the range of next year's stock
    most: float
    enters: bool


def _inner(function: Function) -> Function:
    """Compile an in-place kernel that Python must never call, which saves compiling a way in."""
    return kernel(function, _nrt=False, no_cpython_wrapper=True, no_cfunc_wrapper=True)


@_inner
def _cell(grid: Floats, value: float) -> int:
    low = 0
    high = len(grid) - 1
    while high - low > 1:
        middle = (low + high) >> 1
        low, high = (middle, high) if grid[middle] <= value else (low, middle)
    return low


@_inner
def _plan(p: Firm, f: Position, stock: float) -> tuple[float, float, float]:
    """Return the capital, debt and profit at a zero shock that go with an R&D stock."""
    r = math.log(1 + stock)
    funds = f.funds - f.price * stock
    boost = (p.linear + p.square * r) * r
    scale = math.exp(boost / (1 - p.nu))
    capital = f.efficient * scale
    most = (funds + p.beta * p.theta_R * stock) / (1 - p.beta * p.theta)
    most = min(most, funds / (1 - p.beta * (1 - p.depreciation)))  # debt must be safe
    most = p.entrant_size * capital if f.enters else most
    if most >= capital:
        return capital, (capital - funds) / p.beta, f.powered * scale
    if most <= 0:
        return 0.0, 0.0, 0.0
    debt = min(p.theta * most + p.theta_R * stock, (1 - p.depreciation) * most)
    return most, debt, math.exp(boost + p.nu * math.log(most))


@_inner
def _value(p: Firm, g: Grids, later: Floats, f: Position, stock: float) -> float:
    """Return the value of choosing an R&D stock. Next year's value is interpolated."""
    capital, debt, profit = _plan(p, f, stock)
    j = _cell(g.stocks, stock)
    worth = (1 - p.depreciation) * capital - debt
    up = (stock - g.stocks[j]) / (g.stocks[j + 1] - g.stocks[j])
    i = _cell(g.cash, profit * g.profit[0] + worth)
    total = 0.0
    for s in range(SHOCKS):
        m = profit * g.profit[s] + worth
        while i < len(g.cash) - 2 and g.cash[i + 1] <= m:
            i += 1
        right = (m - g.cash[i]) / (g.cash[i + 1] - g.cash[i])
        a = later[j, s, i] + up * (later[j + 1, s, i] - later[j, s, i])
        b = later[j, s, i + 1] + up * (later[j + 1, s, i + 1] - later[j, s, i + 1])
        total += g.shocks[f.shock, s] * (a + right * (b - a))
    equity = capital + f.price * stock - p.beta * debt if f.enters else 0.0
    return p.beta * total - equity if capital > 0 else INFEASIBLE


@_inner
def _position(
    p: Firm, g: Grids, shock: int, cash: float, stock: float, price: float, enters: bool
) -> Position:
    least = p.rd_kept * stock
    funds = cash - p.fixed_cost + price * least
    most = g.stocks[-1] if enters else min(g.stocks[-1], funds / price)
    efficient = g.efficient[0, shock]
    powered = g.efficient[1, shock]
    return Position(shock, efficient, powered, funds, price, least, most, enters)


@_inner
def _climb(p: Firm, g: Grids, later: Floats, f: Position, stock: float, value: float) -> float:
    """Return the nearest peak, by Newton's method. Steps stop at the grid, where it has kinks."""
    low = f.least
    high = f.most
    best = stock
    most = value
    for attempt in range(100):
        above = _value(p, g, later, f, stock + PRECISION)
        lower = max(stock - PRECISION, f.least)
        below = _value(p, g, later, f, lower) if lower < stock else value
        rising = above > value
        bend = 2 * value - above - below
        if not (rising or below > value):
            break
        low, high = (stock + PRECISION, high) if rising else (low, stock - PRECISION)
        if low > high:
            break
        j = _cell(g.stocks, low if rising else high)
        step = math.inf if rising else -math.inf
        if bend > 0 and lower > f.least:
            step = PRECISION * (above - below) / (2 * bend)
        stock = min(max(stock + step, g.stocks[j]), g.stocks[j + 1])
        if not low <= stock <= high or attempt > 40:
            stock = (low + high) / 2
        value = _value(p, g, later, f, stock)
        if value > most:
            best = stock
            most = value
    return best


@_inner
def _search(
    p: Firm, g: Grids, later: Floats, f: Position, guesses: tuple[float, float], reach: float
) -> float:
    """Return the best R&D stock.

    The climb starts from the best of no investment, the guesses and, if the problem is not
    concave, the grid up to `reach`. So no round gives up a better stock, and rounds cannot cycle.
    """
    best = f.least
    most = _value(p, g, later, f, f.least)
    for n in range(2 if p.concave else 2 + len(g.stocks)):
        stock = guesses[n] if n < 2 else g.stocks[n - 2]
        if n >= 2 and stock > reach:
            break
        trial = _value(p, g, later, f, stock) if f.least < stock <= f.most else INFEASIBLE
        if trial > most:
            best = stock
            most = trial
    return _climb(p, g, later, f, best, most) if f.most > f.least else best


@_inner
def _reach(p: Firm, g: Grids, later: Floats, f: Position) -> float:
    """Return a point of the grid beyond which more R&D only lowers the value."""
    above = INFEASIBLE
    for j in range(len(g.stocks) - 1, -1, -1):
        here = _value(p, g, later, f, g.stocks[j])
        if here < above:
            break
        above = here
    return g.stocks[min(j + 2, len(g.stocks) - 1)]


@kernel
def choose(
    p: Firm,
    g: Grids,
    later: Floats,
    shock: int,
    cash: float,
    stock: float,
    price: float,
    enters: bool,
) -> tuple[float, float, float, float, float]:
    """Return the value of staying (or entering) at any cash and stock, and the best choice.

    `later` is next year's value, averaged over research efficiency.
    """
    f = _position(p, g, shock, cash, stock, price, enters)
    best = _search(p, g, later, f, (0.0, 0.0), math.inf)
    capital, debt, profit = _plan(p, f, best)
    return _value(p, g, later, f, best), best, capital, debt, profit


@in_place_kernel
def maximise(p: Firm, g: Grids, later: Floats, choices: Floats, prices: Floats, keep: bool) -> None:
    """Improve the choices at one research efficiency. With `keep`, the R&D stocks stay."""
    cheapest = min(prices[0], prices[-1])
    top = len(g.cash) - 1
    for s in range(SHOCKS):
        reach = math.inf if p.concave else 0.0
        for i in range(top, -1, -1):
            # An old stock counts only as funds, so richer firms with none show what may be wanted.
            if not (keep or p.concave):
                f = _position(p, g, s, g.cash[i], 0.0, cheapest, False)
                reach = max(reach, _reach(p, g, later, f))
            sated = False
            for j in range(len(g.stocks)):
                f = _position(p, g, s, g.cash[i], g.stocks[j], prices[j], False)
                best = max(choices[j, s, i, STOCK], f.least)
                # A firm that is short of funds can have a peak that its neighbours lack.
                limit = reach if f.most == g.stocks[-1] else math.inf
                if not (keep or (best == f.least and (sated or best > limit))):
                    richer = choices[j, s, min(i + 1, top), STOCK]
                    best = _search(p, g, later, f, (best, richer), limit)
                sated = p.concave and j > 1 and best == f.least  # then so is any larger stock
                capital, debt, profit = _plan(p, f, best)
                choices[j, s, i, STOCK] = best
                choices[j, s, i, CAPITAL] = capital
                choices[j, s, i, DEBT] = debt
                choices[j, s, i, PROFIT] = profit


class Landings(NamedTuple):
    """For each state and next shock: the cell reached, the weights within it, and the chance."""

    corner: NDArray[np.uint32]
    right: Floats
    up: Floats
    chance: Floats


@_inner
def _walk(grid: Floats, value: float, cell: int) -> int:
    """Return the cell of a value that is known to be near another cell."""
    while cell > 0 and grid[cell] > value:
        cell -= 1
    while cell < len(grid) - 2 and grid[cell + 1] <= value:
        cell += 1
    return cell


@kernel
def landings(p: Firm, g: Grids, choices: Floats, floor: float) -> Landings:
    """Return where each choice lands, with any positive stock raised to `floor`."""
    count = choices.size // 4
    width = len(g.cash)
    corner = np.empty((count, SHOCKS), np.uint32)
    up = np.empty(count)
    right = np.empty((count, SHOCKS))
    chance = np.empty((count, SHOCKS))
    n = 0
    j = 0
    cells = np.zeros(SHOCKS, np.int64)  # neighbours land near each other
    for e, k, shock in np.ndindex(choices.shape[:3]):
        for choice in choices[e, k, shock]:
            stock = max(choice[STOCK], floor) if choice[STOCK] > 0 else 0.0
            j = _walk(g.stocks, stock, j)
            up[n] = (stock - g.stocks[j]) / (g.stocks[j + 1] - g.stocks[j])
            worth = (1 - p.depreciation) * choice[CAPITAL] - choice[DEBT]
            for s in range(SHOCKS):
                m = choice[PROFIT] * g.profit[s] + worth
                i = cells[s] = _walk(g.cash, m, cells[s])
                corner[n, s] = ((e * len(g.stocks) + j) * SHOCKS + s) * width + i
                right[n, s] = (m - g.cash[i]) / (g.cash[i + 1] - g.cash[i])
                chance[n, s] = g.shocks[shock, s] if choice[CAPITAL] > 0 else 0.0
            n += 1
    return Landings(corner, right, up, chance)


def mix(matrix: Floats, values: Floats) -> Floats:
    """Multiply flattened states by a matrix along their first axis."""
    return (matrix @ values.reshape(len(matrix), -1)).ravel()


@kernel
def _bellman(p: Firm, g: Grids, to: Landings, cash: Floats, later: Floats, gains: Floats) -> Floats:
    corner, right, up, chance = to
    one = np.uint64(1)
    step = np.uint64(SHOCKS * len(g.cash))
    new = np.empty_like(cash)
    for n in range(len(cash)):
        gain = INFEASIBLE
        if chance[n, 0] > 0:
            total = 0.0
            for s in range(SHOCKS):
                i = np.uint64(corner[n, s])
                a = later[i] + up[n] * (later[i + step] - later[i])
                b = later[i + one] + up[n] * (later[i + one + step] - later[i + one])
                total += chance[n, s] * (a + right[n, s] * (b - a))
            gain = p.beta * total - cash[n]
        gains[n] = gain
        option = max(gain, 0.0)
        if abs(gain) < 25 * SMOOTHING:
            option = SMOOTHING * math.log(1 + math.exp(gain / SMOOTHING))
        new[n] = cash[n] + p.survival * option
    return new


def evaluate(
    p: Firm,
    g: Grids,
    to: Landings,
    cash: Floats,
    values: Floats,
    gains: Floats,
    aim: float = 1e-8,
    held: NDArray[np.bool_] | None = None,
) -> float:
    """Update the flattened values, and the gains from staying, under fixed choices.

    Values that are `held` stay as they are. Returns the largest change per sweep at the start.
    """

    def sweep(values: Floats) -> Floats:
        new = _bellman(p, g, to, cash, mix(g.efficiencies, values), gains)
        return new if held is None else np.where(held, values, new)

    values[:], first = find_fixed_point(sweep, values, math.inf, aim, cut=3e-3)
    return first


def send(g: Grids, to: Landings, mass: Floats) -> Floats:
    """Return the flattened mass of firms a year on. Cash is capped at the ends of its grid."""
    return mix(g.efficiencies.T, _scatter(g, to, mass))


@kernel
def _scatter(g: Grids, to: Landings, mass: Floats) -> Floats:
    corner, right, up, chance = to
    one = np.uint64(1)
    step = np.uint64(SHOCKS * len(g.cash))
    out = np.zeros(g.price.size * SHOCKS * len(g.cash))
    for n in range(len(mass)):
        if abs(mass[n]) > 1e-16:
            for s in range(SHOCKS):
                i = np.uint64(corner[n, s])
                share = mass[n] * chance[n, s]
                richer = share * min(max(right[n, s], 0.0), 1.0)
                out[i] += (1 - up[n]) * (share - richer)
                out[i + one] += (1 - up[n]) * richer
                out[i + step] += up[n] * (share - richer)
                out[i + one + step] += up[n] * richer
    return out
