"""Find the innovation rates and the resource rent at which the sweeps agree."""

import math
from dataclasses import dataclass

import numpy as np

from cleantech.arrays import Floats, Records
from cleantech.errors import ConvergenceError
from cleantech.transition import sweeps
from cleantech.transition.economy import Economy, economy_of, end_in_steady_state, policy_path
from cleantech.transition.initial import InitialState
from cleantech.transition.production import produce
from cleantech.transition.scenario import Scenario, check_stable, steady_innovation

TOLERANCE = 1e-10
RESERVES_TOLERANCE = 1e-9
LOOK_BACK = 200.0  # years before the horizon at which the winning technology is read off
SWEEPS_PER_ROUND = 25

#: When rounds run long: (from this round, weight on the new rates, width of a tie in steps).
#: The thresholds are whole steps, so the rent can ask for one that is just out of reach, and
#: flip between its neighbours for ever. A tie lets such a date keep the one it has.
STAGES = (
    (0, 1.0, 0.0),
    (40, 0.7, 0.0),
    (60, 1.0, 0.002),
    (80, 1.0, 0.01),
    (110, 0.7, 0.05),
    (160, 0.5, 0.25),
    (260, 0.25, 0.25),
)
MOST_ROUNDS = 400


@dataclass(frozen=True)
class Diagnostics:
    """How the solver got there.

    Attributes
    ----------
    sweeps
        Pairs of forward and backward sweeps, most of them over part of the dates.
    residual
        The largest gap, on a last sweep over all dates, between the innovation rates that
        firms choose and those that they expect, summed over both technologies. A year.
    reserves_used
        Total extraction as a share of the reserves. It is 1 where there is a rent.
    tie_steps
        Zero in an exact equilibrium. Otherwise the furthest that the effective tax lies
        outside the whole step on which firms act, at any date.
    ending
        The steady state on the last date: ``"clean"`` or ``"dirty"``.
    history
        The residual after each sweep over all dates.
    """

    sweeps: int
    residual: float
    reserves_used: float
    tie_steps: float
    ending: str
    history: tuple[float, ...]


@dataclass(frozen=True)
class Equilibrium:
    """The solved table of dates. Everything else follows from it in one sweep."""

    path: Records
    rent: float  # as the sweeps use it: with `hotelling`, the price's b times exp(-D_0)
    diagnostics: Diagnostics


def padded(rows: Floats, count: int, at: int) -> Floats:
    """Return room for `count` dates in the sweeps' layout, with `rows` at one of them."""
    room = np.empty((count, *rows.shape[:-1], rows.shape[-1] + 2))
    room[at] = 0.0
    room[at, ..., 1:-1] = rows
    return room


def find_equilibrium(
    scenario: Scenario, initial: InitialState, start: Equilibrium | None
) -> tuple[Equilibrium, Floats]:
    """Return the equilibrium, and the gaps at every date in the sweeps' layout.

    A cold start expects all research to be clean and the resource to be free. Where there are
    several equilibria it therefore stops at the cleanest.
    """
    p, path = economy_of(scenario), policy_path(scenario)
    rent, clean = 0.0, True
    if start is None:
        path["clean_innovation"] = steady_innovation(scenario)
    else:
        for name in ("clean_innovation", "dirty_innovation"):
            path[name] = np.interp(path["year"], start.path["year"], start.path[name])
        rent = start.rent if p.nu else 0.0

    stride = max(1, round(16 / p.dt))
    gaps = padded(initial.gaps, len(path), at=0)
    checkpoints = -(-(len(path) - 1) // stride) + 1
    values = padded(end_in_steady_state(scenario, path, clean=clean), checkpoints, at=-1)
    search, history, count = _RentSearch(), [], 0

    for round_ in range(MOST_ROUNDS):
        _, weight, tie = max(stage for stage in STAGES if stage[0] <= round_)
        if p.nu == 0 and clean == dirty_wins(path):
            clean = not clean
            values[-1, :, 1:-1] = end_in_steady_state(scenario, path, clean=clean)
        sweeps.move_gaps(p, path, gaps, 0, len(path) - 1)
        sweeps.move_values(p, path, gaps, values, stride, rent, tie, 0, len(path) - 1)
        residual = sweeps.residual(path, 0, len(path) - 1)
        history.append(residual)
        count += 1
        check_stable(scenario, np.nanmax(path["clean_response"] + path["dirty_response"]))
        if not math.isfinite(residual):
            break

        use = produce(p, path, gaps, path["threshold"].copy()).resource_use[:-1]
        use *= p.dt / (scenario.us_share * scenario.reserves)
        used = float(use.sum())
        cleared = abs(used - 1) <= RESERVES_TOLERANCE or (rent == 0 and used < 1)
        if cleared and residual <= TOLERANCE:
            ending = "clean" if clean else "dirty"
            report = Diagnostics(count, residual, used, _tie_steps(p, path), ending, tuple(history))
            return Equilibrium(path, rent, report), gaps

        if not cleared:
            rent = search.step(rent, _clearing_rent(p, path, use))
        more, _ = sweeps.settle(
            p, path, gaps, values, stride, rent, tie, weight, TOLERANCE / 10, SWEEPS_PER_ROUND
        )
        count += more
    raise ConvergenceError(_explain(path, count, residual, rent))


def dirty_wins(path: Records) -> bool:
    """Say whether dirty research leads shortly before the horizon."""
    horizon = path["year"][-1]
    date = path[np.searchsorted(path["year"], max(horizon - LOOK_BACK, horizon / 2))]
    return bool(date["dirty_innovation"] > date["clean_innovation"])


class _RentSearch:
    """Move the rent towards a target, in shorter steps each time that it overshoots."""

    def __init__(self) -> None:
        self.weight, self.last_gap = 1.0, 0.0

    def step(self, rent: float, target: float) -> float:
        gap = target - rent
        overshot = gap * self.last_gap < 0 and abs(gap) > 0.3 * abs(self.last_gap)
        self.weight = self.weight / 2 if overshot else min(1.3 * self.weight, 1.0)
        self.last_gap = gap
        new = rent + self.weight * gap
        return 0.0 if target == 0 and self.weight > 0.9 else new


def _clearing_rent(p: Economy, path: Records, use: Floats) -> float:
    """Return the rent that would just use up the reserves if spending on them stayed as it is."""
    dates = path[:-1]
    if p.hotelling:
        exponent = p.rho * dates["year"] + dates["log_after_waste"]
    else:
        exponent = dates["interest_rate"] * dates["year"]
    growth, spending = np.exp(np.minimum(exponent, 600.0)), use * dates["resource_price"]
    if spending.sum() <= p.c:
        return 0.0
    from scipy.optimize import brentq  # slow to import, and most solves never get here

    def excess(log_rent: float) -> float:
        with np.errstate(over="ignore"):
            return float((spending / (p.c + math.exp(log_rent) * growth)).sum()) - 1

    return math.exp(brentq(excess, -700.0, 700.0, xtol=1e-12))


def _tie_steps(p: Economy, path: Records) -> float:
    steps, threshold = path["effective_tax_steps"], path["threshold"]
    if p.fractional_tax:
        return float(np.abs(steps - threshold).max())
    lowest, highest = threshold - (threshold <= 0), threshold + (threshold >= 0)
    return float(max(0.0, (lowest - steps).max(), (steps - highest).max()))


def _explain(path: Records, count: int, residual: float, rent: float) -> str:
    if not math.isfinite(residual):
        return (
            f"No equilibrium: the values of firms overflowed after {count:,} sweeps. "
            "Raise dates, or move the parameters nearer to the published ones."
        )
    worst = np.argmax(np.abs(path["clean_response"] - path["clean_innovation"]))
    cause = (
        "The resource rent and the date at which research turns clean keep moving each other"
        if rent > 0
        else "The policy is at the tipping point between clean and dirty research"
    )
    return (
        f"No equilibrium after {count:,} sweeps: innovation rates still move by {residual:.1e} "
        f"a year, most of all near year {path['year'][worst]:.0f}. {cause}. "
        "Try a slightly different policy, or another number of dates."
    )
