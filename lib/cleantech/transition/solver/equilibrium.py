"""Find the innovation rates and the resource rent at which the sweeps agree."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.errors import ConvergenceError
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver.constants import (
    Economy,
    economy_of,
    policy_path,
)
from cleantech.transition.solver.initial import InitialState
from cleantech.transition.solver.iteration import EXTRAPOLATE_BELOW, Iteration, stride_of
from cleantech.transition.solver.production import demand
from cleantech.transition.steady_state import check_stable, steady_innovation

TOLERANCE = 1e-10
RESERVES_TOLERANCE = 1e-9
LOOK_BACK = 200.0  # years before the horizon at which the winning technology is read off
SWEEPS_PER_ROUND = 25

MOST_ROUNDS = 400
#: After this many rounds of extrapolation a threshold is flipping, and rounds are cut short.
FULL_ROUNDS = 7
PATIENCE = 40  # rounds with a rent before the solver turns to bisection
WIDEST_TIE = 0.25  # steps

# Once glibc has freed a block this large, it stops handing smaller ones back to the system.
# Otherwise every solve asks for its tables anew, which takes up to a third of its time.
np.empty(30_000_000, np.uint8)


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
    expected: "Equilibrium | None" = None  # what firms believed until a surprise


class Past(NamedTuple):
    """The dates that are gone when a solve begins, and the share of the reserves that they used."""

    dates: int
    used: float


def padded(rows: Floats, count: int, at: int) -> Floats:
    """Return room for `count` dates in the sweeps' layout, with `rows` at one of them."""
    room = np.empty((count, *rows.shape[:-1], rows.shape[-1] + 2))
    room[at] = 0.0
    room[at, ..., 1:-1] = rows
    return room


def find_equilibrium(
    scenario: Scenario,
    initial: InitialState,
    start: Equilibrium | None,
    *,
    either_ending: bool = False,
    past: Past | None = None,
    policy: Records | None = None,
    state: Iteration | None = None,
) -> tuple[Equilibrium, Floats]:
    """Return the equilibrium, and the gaps in the sweeps' layout until the transition is over.

    A cold start expects all research to be clean and the resource to be free. Where there are
    several equilibria it therefore stops at the cleanest. With a resource the ending is clean,
    unless `either_ending` lets it follow whichever technology leads. The `policy` is by
    default the scenario's `policy_path`, and is filled in. Other equations bring their own `state`.
    """
    policy = policy_path(scenario) if policy is None else policy
    past = past or Past(0, 0.0)
    state = state or _fast_sweeps(scenario, initial, policy[past.dates :])
    solver = _Solver(scenario, state, start, past)
    solver.either_ending |= either_ending
    if not solver.iterate(tie=0.0, rounds_with_rent=PATIENCE):
        # Thresholds are whole steps, so resource use jumps in the rent and may jump over the
        # reserves. Locate the jump, hold the thresholds there, and meet every other condition.
        if solver.highest_rent > 0:
            solver.bisect_rent()
        if solver.highest_rent == 0 or not solver.iterate(WIDEST_TIE, MOST_ROUNDS):
            raise solver.failure()
    return solver.equilibrium(), solver.state.gaps


def _fast_sweeps(scenario: Scenario, initial: InitialState, path: Records) -> Iteration:
    stride = stride_of(scenario)
    gaps = padded(initial.gaps, len(path), at=0)
    dates_kept = math.ceil((len(path) - 1) / stride) + 1
    values = padded(np.zeros((2, len(initial.gaps))), dates_kept, at=-1)
    return Iteration(economy_of(scenario), path, gaps, values, stride)


class _Solver:
    """The search for the rent and the rates. A round is one full sweep and some partial ones."""

    def __init__(
        self, scenario: Scenario, state: Iteration, start: Equilibrium | None, past: Past
    ) -> None:
        self.scenario = scenario
        self.state = state
        self.p = state.p
        self.path = state.path
        self.reserves = scenario.us_share * scenario.reserves * max(1 - past.used, 1e-12)
        self.rent = 0.0
        self.clean = True
        if start is None:
            self.path["clean_innovation"] = steady_innovation(scenario)
        else:
            years = self.path["year"]
            theirs = start.path[past.dates :]
            alike = len(theirs) == len(years) and theirs["year"][-1] == years[-1]
            for name in ("clean_innovation", "dirty_innovation"):
                self.path[name] = (
                    theirs[name]
                    if alike
                    else np.interp(years, start.path["year"], start.path[name])
                )
            self.rent = start.rent if self.p.nu else 0.0
        self.either_ending = self.p.nu == 0
        self.highest_rent = self.rent
        self.history: list[float] = []
        state.end(scenario, clean=True)

    def sweep_all(self, tie: float) -> float:
        """Sweep every date, note the share of the reserves used, and return the residual."""
        p = self.p
        path = self.path
        scenario = self.scenario
        state = self.state
        if self.either_ending and self.clean == dirty_wins(path):
            self.clean = not self.clean
            state.end(scenario, clean=self.clean)
        self.history.append(state.sweep_all(self.rent, tie))
        check_stable(scenario, np.fmax.reduce(path["clean_response"] + path["dirty_response"]))
        if not math.isfinite(self.history[-1]):
            raise ConvergenceError(
                "No equilibrium: the values of firms overflowed. Raise dates, or move the "
                "parameters nearer to the published ones."
            )
        self.use = state.resource_use() * (p.dt / self.reserves)
        self.used = float(self.use.sum())
        return self.history[-1]

    def iterate(self, tie: float, rounds_with_rent: int) -> bool:
        """Move the rates and the rent together, and say whether they converged."""
        search = _RentSearch()
        extrapolated = 0
        for round_ in range(MOST_ROUNDS):
            residual = self.sweep_all(tie)
            before = self.rent
            slack = self.rent == 0 and self.used < 1
            if slack or abs(self.used - 1) <= RESERVES_TOLERANCE:
                if residual <= TOLERANCE:
                    return True
            else:
                self.rent = search.step(self.rent, _clearing_rent(self.p, self.path, self.use))
                self.highest_rent = max(self.highest_rent, self.rent)
            if self.highest_rent > 0:
                rounds_with_rent -= 1
            if rounds_with_rent == 0:
                break
            if residual < EXTRAPOLATE_BELOW and round_ < MOST_ROUNDS / 2:
                extrapolated += 1
                # Rates need be no more exact than the next change in the rent will leave them.
                change = abs(self.rent - before) / max(self.rent, before, 1e-300)
                target = max(TOLERANCE / 3, min(residual / 30, change / 100))
                is_full_round = extrapolated < FULL_ROUNDS or tie
                most = SWEEPS_PER_ROUND if is_full_round else SWEEPS_PER_ROUND // 4
                self.state.extrapolate(self.rent, tie, target, most)
            else:
                weight = 1.0 if round_ < MOST_ROUNDS / 2 else 0.5
                self.state.repeat(self.rent, tie, weight, TOLERANCE / 10, SWEEPS_PER_ROUND)
        return False

    def bisect_rent(self) -> None:
        """Move to the lowest rent at which the cleanest equilibrium stays within the reserves.

        Each trial starts from a cleaner path than its answer, so use only grows as it iterates,
        and the trial can stop as soon as the reserves are overdrawn or use stops growing.
        """
        self.path["clean_innovation"] = steady_innovation(self.scenario)
        self.path["dirty_innovation"] = 0.0
        high = math.log(self.highest_rent) + 2
        low = high - 40
        cleaner = self.path.copy()
        while high - low > 1e-3:
            middle = (low + high) / 2
            self.path[:] = cleaner
            self.rent = math.exp(middle)
            self.state.invalidate()
            before = 0.0
            for _ in range(MOST_ROUNDS):
                residual = self.sweep_all(tie=0.0)
                if residual < 1e-7 or not before + 1e-9 < self.used < 1 + 1e-3:
                    break
                before = self.used
                if residual < EXTRAPOLATE_BELOW:
                    self.state.extrapolate(self.rent, 0.0, 3e-8, SWEEPS_PER_ROUND)
                else:
                    self.state.repeat(self.rent, 0.0, 1.0, TOLERANCE / 10, SWEEPS_PER_ROUND)
            if self.used > 1:
                low = middle
            else:
                high = middle
                cleaner = self.path.copy()
        self.path[:] = cleaner
        self.rent = math.exp(high)
        self.state.invalidate()

    def equilibrium(self) -> Equilibrium:
        """Return the current state as the answer."""
        report = Diagnostics(
            sweeps=self.state.sweeps,
            residual=self.history[-1],
            reserves_used=self.used,
            tie_steps=_tie_steps(self.p, self.path) if self.highest_rent else 0.0,
            ending="clean" if self.clean else "dirty",
            history=tuple(self.history),
        )
        return Equilibrium(self.path, self.rent, report)

    def failure(self) -> ConvergenceError:
        """Say what was left, where, and why."""
        residual = self.sweep_all(WIDEST_TIE)
        path = self.path
        worst = np.argmax(np.abs(path["clean_response"] - path["clean_innovation"]))
        cause = (
            "The resource rent and the date at which research turns clean keep moving each other"
            if self.highest_rent > 0
            else "The policy is at the tipping point between clean and dirty research"
        )
        free = self.path["extraction_cost"][-1] < 1e-4 * self.p.c
        floor = " Fuel becomes almost free here, so raise extraction_cost_floor." if free else ""
        return ConvergenceError(
            f"No equilibrium after {self.state.sweeps:,} sweeps: innovation rates still move by "
            f"{residual:.1e} a year, most of all near year {path['year'][worst]:.0f}. {cause}. "
            f"Try a slightly different policy, or another number of dates.{floor}"
        )


def dirty_wins(path: Records) -> bool:
    """Say whether dirty research leads shortly before the horizon."""
    horizon = path["year"][-1]
    date = path[np.searchsorted(path["year"], max(horizon - LOOK_BACK, horizon / 2))]
    return bool(date["dirty_innovation"] > date["clean_innovation"])


class _RentSearch:
    """Move the rent towards a target, in shorter steps each time that it overshoots."""

    def __init__(self) -> None:
        self.weight = 1.0
        self.last_gap = 0.0

    def step(self, rent: float, target: float) -> float:
        gap = target - rent
        overshot = gap * self.last_gap < 0 and abs(gap) > 0.3 * abs(self.last_gap)
        self.weight = self.weight / 2 if overshot else min(1.3 * self.weight, 1.0)
        self.last_gap = gap
        new = rent + self.weight * gap
        return 0.0 if target == 0 and self.weight > 0.9 else new


def _clearing_rent(p: Economy, path: Records, use: Floats) -> float:
    """Return the rent that would just use up the reserves if spending on them stayed as it is."""
    dates = path[: len(use)]
    if p.hotelling:
        exponent = p.rho * dates["year"] + dates["log_after_waste"]
    else:
        exponent = dates["interest_rate"] * dates["year"]
    growth = np.exp(np.minimum(exponent, 600.0))
    spending = use * dates["resource_price"]
    cost = dates["extraction_cost"].copy()
    if demand(spending, cost, growth, 0.0) <= 1:
        return 0.0
    from scipy.optimize import brentq  # slow to import, and most solves never get here

    # brentq keeps its function in a reference cycle, so that must not hold the arrays.
    def excess(log_rent: float, *arrays: Floats) -> float:
        return demand(arrays[0], arrays[1], arrays[2], math.exp(log_rent)) - 1

    return math.exp(brentq(excess, -700.0, 700.0, (spending, cost, growth), xtol=1e-12))


def _tie_steps(p: Economy, path: Records) -> float:
    steps = path["effective_tax_steps"]
    threshold = path["threshold"]
    if p.fractional_tax:
        return float(np.abs(steps - threshold).max())
    # Firms round towards zero, so a threshold stands for the step beyond it.
    lowest = np.where(threshold <= 0, threshold - 1, threshold)
    highest = np.where(threshold >= 0, threshold + 1, threshold)
    return float(max(0.0, (lowest - steps).max(), (steps - highest).max()))
