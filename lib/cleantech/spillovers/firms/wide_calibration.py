"""Fit every parameter that the appendix leaves out to its Table E.10 and its Appendix D.

Chapters may import this module.

Tables E.11 and E.12 and Appendix F are never read here, so they can test the fit.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product
from operator import itemgetter
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import optimize

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, InputError, unknown
from cleantech.core import published
from cleantech.spillovers.firms import experiments
from cleantech.spillovers.firms.calibration import TARGETS
from cleantech.spillovers.firms.economy import Economy, Prices, economy_at
from cleantech.spillovers.firms.scenario import Scenario

#: The parameters that are freed, and their ranges. Four more follow the levels of Table E.10:
#: productivity, mean research efficiency, potential entrants and the disutility of work.
RANGES = {
    "discount_factor": (0.94, 0.98),
    "depreciation": (0.03, 0.10),
    "capital_share": (0.20, 0.30),
    "labour_share": (0.55, 0.65),
    "exit_rate": (0.05, 0.15),
    "shock_persistence": (0.5, 0.9),
    "shock_size": (0.03, 0.2),
    "entrant_size": (0.05, 0.5),
    "effect_multiplier": (1.0, 20.0),
    "fixed_cost": (0.0, 0.04),
    "efficiency_persistence": (0.3, 0.98),
    "efficiency_spread": (0.1, 1.5),
    "collateral": (0.0, 0.9),
    "entry_cost": (0.02, 0.5),
}
# Capital's elasticity is set to meet the level of capital. A search that had to keep so tight a
# target itself could take only short steps.
_SEARCHED = [name for name in RANGES if name != "capital_share"]
_LOW, _HIGH = np.array([RANGES[name] for name in _SEARCHED]).T
_TAXES = {"tax05": -0.05, "tax10": -0.10}
_ROWS = {"rd": "rd_stock"} | {
    name: name for name in ("firms", "output", "capital", "consumption", "labour", "productivity")
}
_TOTALS = [*_ROWS.values(), "share_without_rd"]
_SLACK = 10.0
_FAILED = 1e3


def targets() -> pd.DataFrame:
    """Return each target's `published` value, and the `unit` in which a miss is counted.

    That is half of the last printed digit, but wider for what moves in steps on our grid. The
    compensating variations and Appendix D's two ratios are left out: the other rows fix them.
    """
    rows = published.rows("rd-spillovers")
    keys = [key for key in rows if key.startswith("e10.") and not key.endswith(".cv")]
    printed = pd.Series(
        {key: rows[key]["value"] for key in [*keys, "d.rd_investment", "d.entrant_rd"]}
    )
    unit = printed.map(lambda text: 0.5 * 10.0 ** -len(text.partition(".")[2]))
    unit[unit.index.str.endswith("zero_rd")] = 1.0
    unit[[f"e10.{column}.rd" for column in _TAXES]] = 0.1
    return pd.DataFrame({"published": printed.astype(float), "unit": unit})


def _moments(
    s: Scenario, base: Mapping[str, float], taxed: Mapping[str, Mapping[str, float]]
) -> pd.Series:
    found = {f"e10.base.{end}": base[name] for end, name in _ROWS.items()}
    for column, totals in {"base": base, **taxed}.items():
        found[f"e10.{column}.zero_rd"] = 100 * totals["share_without_rd"]
    for column, totals in taxed.items():
        found |= {f"e10.{column}.{end}": 100 * totals[n] / base[n] for end, n in _ROWS.items()}
    found["d.rd_investment"] = 100 * base["rd_spending"] / (s.depreciation * base["capital"])
    found["d.entrant_rd"] = 100 * base["entrants_rd_spending"] / base["rd_spending"]
    return pd.Series(found)


def compare(economy: Scenario) -> pd.DataFrame:
    """Solve an economy in full, and return the `targets` with `ours` and the `miss` in units."""
    s = economy.baseline()
    base, *taxed = experiments.solve_all([s, *(s.replace(subsidy=t) for t in _TAXES.values())])
    ours = _moments(s, base.totals, {k: r.totals for k, r in zip(_TAXES, taxed, strict=True)})
    table = targets().assign(ours=ours)
    return table.assign(miss=(table.ours - table.published) / table.unit)


def loss(misses: pd.Series) -> float:
    """Return what the fit minimises."""
    return float((_softened(misses.to_numpy()) ** 2).sum() / 2)


def _softened(misses: Floats) -> Floats:
    """Shrink large misses, so that a target out of reach does not drag the others away."""
    return np.sign(misses) * np.sqrt(2 * np.sqrt(1 + misses**2) - 2)


class _Trial(NamedTuple):
    """What a trial leaves for the next to start from."""

    #: Capital's elasticity, and the logs of an average firm's efficient capital and of efficiency
    #: times the multiplier. Those two move less than productivity and mean efficiency do.
    levels: tuple[float, float, float]
    economies: dict[str, Economy]
    shifts: dict[str, Floats]  # of the prices under each tax
    slopes: Floats | None  # of the conditions of equilibrium and the totals, in the prices


def _solved(s: Scenario, shift: Floats, start: Economy | None) -> Economy:
    """Return the economy at the prices that the targets imply, or a `shift` away from them."""
    aggregate = math.log1p(TARGETS["rd_stock"]) + shift[1]
    prices = Prices(_wage(s) * math.exp(shift[0]), float(aggregate), s.corporate_tax + shift[2])
    return economy_at(s, prices, start, _SLACK)


def _wage(s: Scenario) -> float:
    return s.labour_share * TARGETS["output"] / TARGETS["labour"]


def _levelled(s: Scenario, near: _Trial) -> tuple[Scenario, _Trial]:
    """Set five parameters to meet the levels of output, capital, labour, R&D and firms."""
    gamma = s.labour_share
    (least, most) = RANGES["capital_share"]
    user_cost = 1 / s.discount_factor - 1 + s.depreciation
    z = (1 - gamma) * math.log(user_cost) + gamma * math.log(_wage(s) / gamma)
    z -= s.shock_size**2 / (1 - s.shock_persistence**2) / (2 * (1 - gamma))
    (alpha, size, efficiency) = near.levels
    base = near.economies.get("base")
    for attempt in range(10):
        s = s.replace(
            capital_share=alpha,
            productivity=z - (1 - gamma) * math.log(alpha) + (1 - alpha - gamma) * size,
            efficiency_mean=efficiency - math.log(s.effect_multiplier),
        )
        base = _solved(s, np.zeros(3), base)
        scale = TARGETS["firms"] / base.totals["firms"]  # totals are linear in the entrants
        output, capital, stock = (
            math.log(max(scale * base.totals[name] / TARGETS[name], 0.2))
            for name in ("output", "capital", "rd_stock")
        )
        moved = min(max(alpha * math.exp(1.2 * (output - capital)), least), most)
        if max(abs(output), abs(moved / alpha - 1) / 2, abs(stock) / 10) < 1e-3:
            break
        # Output is about proportional to size, and R&D to the square of size times efficiency.
        size = size - output + math.log(moved / alpha)
        alpha = moved
        efficiency += output - stock / (2 + attempt // 3)
    assert base is not None
    found = s.replace(
        potential_entrants=scale * s.potential_entrants,
        leisure_weight=_wage(s) / (scale * base.totals["consumption"]),
    )
    base = _solved(found, np.zeros(3), replace(base, mass=scale * base.mass))
    return found, near._replace(
        levels=(alpha, size, efficiency), economies=near.economies | {"base": base}
    )


def _moments_near(s: Scenario, near: _Trial, anew: bool) -> tuple[pd.Series, _Trial]:
    """Return the moments of a levelled economy, with few solutions of the firm's problem.

    Each tax takes Newton's steps from its last prices, and the final step is made on paper.
    `anew` renews the slopes.
    """
    base = near.economies["base"]
    slopes = near.slopes

    def read(economy: Economy) -> Floats:
        """Return the three conditions of equilibrium, each up to a constant, and the totals."""
        totals = economy.totals
        prices = economy.prices
        conditions = [
            math.asinh(totals["consumption"] / prices.wage),
            math.log1p(totals["rd_stock"]) - prices.aggregate_rd,
            totals["surplus"],
        ]
        return np.array([*conditions, *(totals[name] for name in _TOTALS)])

    at = read(base)
    if anew or slopes is None:
        moves = np.diag([5e-4, -4e-3, -2e-3])
        slopes = np.transpose([(read(_solved(s, d, base)) - at) / d.sum() for d in moves])
    found = _Trial(near.levels, {"base": base}, {}, slopes)
    taxed = {}
    for column, rate in _TAXES.items():
        economy = near.economies.get(column, base)
        shift = near.shifts.get(column, np.zeros(3))
        for _ in range(5):
            economy = _solved(s.replace(subsidy=rate), shift, economy)
            step = np.linalg.solve(slopes[:3], (at - read(economy))[:3])
            shift = shift + np.clip(step, -0.02, 0.02)
            if np.abs(step[:2]).max() < 4e-4:
                break
        found.economies[column] = economy
        found.shifts[column] = shift
        taxed[column] = dict(zip(_TOTALS, (read(economy) + slopes @ step)[3:], strict=True))
    return _moments(s, base.totals, taxed), found


def fit(start: Mapping[str, float], *, stride: float, steps: int) -> Scenario:
    """Return the economy that least squares reaches in some `steps`. It is a local fit.

    `start` has the parameters that do not start at their defaults. Slopes are measured over a
    `stride`, as a share of each range: stocks bunch on their grid, so a short one sees only bumps.
    """
    for name, value in start.items():
        if name not in RANGES:
            raise unknown("free parameter", name, RANGES)
        if not RANGES[name][0] <= value <= RANGES[name][1]:
            raise InputError(f"{name}: must be from {RANGES[name][0]} to {RANGES[name][1]}.")
    values = np.array([start.get(name, getattr(Scenario, name)) for name in _SEARCHED])
    first = np.clip((values - _LOW) / (_HIGH - _LOW), 1e-3, 1 - 1e-3)
    wanted = targets()
    levels = (start.get("capital_share", Scenario.capital_share), 0.2, Scenario.efficiency_mean)
    near = _Trial(levels, {}, {}, None)
    best = None
    least = math.inf
    at = np.empty(0)

    def misses(point: Floats, anew: bool = True) -> Floats:
        nonlocal near, best, least, at
        free = np.clip(_LOW + (_HIGH - _LOW) * (first + point), _LOW, _HIGH)
        s = Scenario().replace(**dict(zip(_SEARCHED, free.tolist(), strict=True)))
        try:
            s, trial = _levelled(s, near)
            moments, trial = _moments_near(s, trial, anew)
        except (ConvergenceError, np.linalg.LinAlgError):  # the search then takes a shorter step
            return np.full(len(wanted), _FAILED)
        found = _softened(((moments[wanted.index] - wanted.published) / wanted.unit).to_numpy())
        if anew and found @ found < least:
            near = trial
            best = s
            least = float(found @ found)
            at = found
        return found

    def slopes(point: Floats) -> Floats:
        if best is None:
            raise ConvergenceError("Firms cannot be solved at this start. Try another.")
        moves = np.diag(np.where(first + point < 0.5, stride, -stride))
        return np.transpose([(misses(point + move, False) - at) / move.sum() for move in moves])

    bounds = (-first, 1 - first)
    optimize.least_squares(
        misses, 0 * first, slopes, bounds, x_scale=3 * stride, max_nfev=steps, xtol=0.02
    )
    assert best is not None
    return best


def search_grid(
    start: Mapping[str, float],
    grid: Mapping[str, Sequence[float]],
    strides: Sequence[float],
    steps: int,
) -> list[tuple[float, Scenario]]:
    """Fit from each point of a coarse grid with the first stride, and refine the best two.

    Returns each start's loss, with its economy solved in full, and that economy: the best first.
    """

    def fitted(values: Mapping[str, float], stride: float) -> list[tuple[float, Scenario]]:
        try:
            economy = fit(values, stride=stride, steps=steps)
            return [(loss(compare(economy).miss), economy)]
        except ConvergenceError:
            return []

    starts = ({**start, **dict(zip(grid, point, strict=True))} for point in product(*grid.values()))
    found = sorted((end for s in starts for end in fitted(s, strides[0])), key=itemgetter(0))
    if not found:
        raise ConvergenceError("Firms cannot be solved at any of these starts.")
    for place, stride in product(range(min(2, len(found))), strides[1:]):
        values = {name: getattr(found[place][1], name) for name in RANGES}
        found[place] = min([found[place], *fitted(values, stride)], key=itemgetter(0))
    return sorted(found, key=itemgetter(0))
