"""Find the wage, aggregate R&D and corporate tax at which the economy is consistent."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import optimize

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError
from cleantech.spillovers.firms.economy import (
    ROUGH,
    Economy,
    Prices,
    aggregate_rd,
    economy_at,
    populate,
)
from cleantech.spillovers.firms.scenario import Scenario

#: The search stops at the first residual. Firms on a grid switch in groups, so the residual can
#: jump over zero. The second is the most that is then accepted.
AIM = 2e-5
MOST_RESIDUAL = 5e-4
_TIE = 2e-5  # prices this near count as the same
#: Roughly what the published economy has, as a first guess.
GUESS = Prices(wage=0.97, aggregate_rd=0.2, corporate_tax=0.35)


class Equilibrium(NamedTuple):
    """An economy, the largest miss in its conditions, and the number of prices tried.

    A share `split` of its firms break a tie the other way than the economy's `behaviour` does.
    """

    economy: Economy
    residual: float
    trials: int
    split: float = 0.0


class _Found(Exception):
    pass


def find_equilibrium(s: Scenario, start: Economy | None, surplus: float | None) -> Equilibrium:
    """Solve by Powell's hybrid method. Given a `surplus`, the corporate tax moves to keep it."""
    try:
        return _equilibrium(s, start, surplus)
    except ConvergenceError as error:
        raise ConvergenceError(f"{error} {_remedy(s)}") from None


def _remedy(s: Scenario) -> str:
    if s.spillover > 0:
        return (
            f"The likely cause is the positive spillover of {s.spillover:g}, under which R&D "
            "raises the return to more R&D. Try a lower spillover."
        )
    if s == s.baseline():
        return "Try parameters nearer the defaults, or calibrate the economy first."
    return "Try a milder policy, or calibrate the economy first."


def _equilibrium(s: Scenario, start: Economy | None, surplus: float | None) -> Equilibrium:
    tried = _search(s, start, surplus, ROUGH, 0)
    rough = min(tried, key=lambda trial: trial.residual)
    tried = _search(s, rough.economy, surplus, 1.0, len(tried))
    best = min(tried, key=lambda trial: trial.residual)
    if not best.residual < MOST_RESIDUAL:
        best = _split(s, best, tried, surplus)
    if not best.residual < MOST_RESIDUAL:
        raise ConvergenceError(
            f"No stationary equilibrium was found (residual {best.residual:.1e})."
        )
    return best._replace(trials=tried[-1].trials)


def _misses(s: Scenario, economy: Economy, surplus: float | None) -> Floats:
    totals = economy.totals
    prices = economy.prices
    found = [
        math.asinh(s.leisure_weight * totals["consumption"] / prices.wage - 1),
        aggregate_rd(s, totals["rd_stock"], totals["mean_log_rd"]) - prices.aggregate_rd,
    ]
    return np.array(found if surplus is None else [*found, totals["surplus"] - surplus])


def _split(
    s: Scenario, best: Equilibrium, tried: list[Equilibrium], surplus: float | None
) -> Equilibrium:
    """Divide firms between two choices that tie, where R&D jumps over its equilibrium.

    At a threshold, all firms at one state cross or none does, and neither may clear the market.
    """
    one = best.economy
    miss = _misses(s, best.economy, surplus)[1]
    for other in (trial.economy for trial in tried):
        beyond = _misses(s, other, surplus)[1]
        if miss * beyond < 0 and np.allclose(one.prices, other.prices, rtol=0, atol=_TIE):
            share = float(miss / (miss - beyond))
            mixed = replace(
                one,
                mass=one.mass + share * (other.mass - one.mass),
                entrants=one.entrants + share * (other.entrants - one.entrants),
                totals={k: v + share * (other.totals[k] - v) for k, v in one.totals.items()},
            )
            return Equilibrium(mixed, float(np.abs(_misses(s, mixed, surplus)).max()), 0, share)
    return best


def _search(
    s: Scenario, start: Economy | None, surplus: float | None, slack: float, before: int
) -> list[Equilibrium]:
    """Return every economy tried. `before` trials have been made already."""
    guess = GUESS if start is None else start.prices
    tried: list[Equilibrium] = []
    known: dict[bytes, Floats] = {}

    def misses(point: Floats) -> Floats:
        if point.tobytes() in known:
            return known[point.tobytes()]
        tax = s.corporate_tax if surplus is None else min(point[2], 0.99)
        prices = Prices(math.exp(point[0] - 1), float(point[1]), float(tax))
        last = tried[-1].economy if tried else start
        if known and last is not None and last.prices[:2] == prices[:2]:
            # The corporate tax matters only for entry.
            last = populate(s, prices, last.behaviour, last, slack)
        else:
            last = economy_at(s, prices, last, slack)
        found = _misses(s, last, surplus)
        trials = before + len(tried) + 1
        tried.append(Equilibrium(last, float(np.abs(found).max()), trials))
        if min(trial.residual for trial in tried) < (AIM if trials < 10 else 5 * AIM):
            raise _Found
        return known.setdefault(point.tobytes(), found)

    def slopes(point: Floats) -> Floats:
        at = misses(point)
        steps = 1e-3 * np.eye(len(point))
        return np.transpose([(misses(point + step) - at) / 1e-3 for step in steps[::-1]][::-1])

    first = np.array([1 + math.log(guess.wage), guess.aggregate_rd, guess.corporate_tax])
    first = first[: 2 if surplus is None else 3]
    options = {"factor": 0.04, "diag": np.ones(len(first)), "maxfev": 50, "xtol": 1e-8}
    with suppress(_Found):
        optimize.root(misses, first, jac=slopes, method="hybr", options=options)
    return tried
