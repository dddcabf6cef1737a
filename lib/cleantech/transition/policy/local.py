"""A quick search over straight-line paths, which follows the slope from a few first guesses."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.core import search
from cleantech.core.schedules import first_date
from cleantech.transition.instruments import INSTRUMENTS, MOST_SUBSIDY
from cleantech.transition.policy.families import Policy
from cleantech.transition.policy.trials import Track, Trials
from cleantech.transition.result import Result
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver.constants import policy_path


class _Plan(NamedTuple):
    """Straight lines between knots. An instrument that is not listed stays at zero."""

    knots: Floats  # years from the plan's start. An instrument that fades is over by the last.
    levels: Mapping[str, Sequence[float] | Floats]


KNOTS = np.array([0, 10, 25, 50, 100, 200.0])
#: First guesses at the tax and the subsidy at each knot. One leads with the tax, and the other
#: with the subsidy.
GUESSES = (
    ((8, 10, 13, 18, 28, 45), (0.5, 0.4, 0.2, 0, 0, 0)),
    ((3, 3, 4, 8, 18, 40), (0.9, 0.9, 0.8, 0.5, 0, 0)),
)
#: The last resort under a limit on warming: a tax of so many steps that dirty production stops.
BAN = ((2000, 2000, 2000, 2000, 2000, 2000), (MOST_SUBSIDY, MOST_SUBSIDY, 0, 0, 0, 0))
#: Where damage is mild, it pays to let dirty research run on, and to turn it centuries later.
_WAITING = _Plan(
    np.array([100, 200, 300, 400, 500.0]),
    {"tax_steps": (0, 6, 11, 14, 22), "subsidy": (0, 0.6, 0.7, 0.7, 0)},
)
#: A guess that waits is slow to solve, so is dropped if this much log consumption behind.
_TOO_FAR_BEHIND = 0.005
#: The widths of the finite differences, as shares of a large move. A wide one spans the jumps.
_WIDE = 0.25
_NARROWER = (0.1, 0.04)
#: SLSQP's iterations from each guess, at an effort of 1.
_ITERATIONS = 12
#: SLSQP meets a constraint only roughly, so it aims this far inside the limit, in °C.
_MARGIN = 1e-4
#: What it is told of a policy that cannot be solved: a great loss, with both constraints broken.
_FAILED = [-1e3, -1.0, -1.0]


def climb(trials: Trials, names: tuple[str, ...], effort: float, starts: list[Scenario]) -> None:
    """Climb from each guess on broad slopes, and then from the best plan on finer ones."""
    track = Track(trials)
    track.solve([{}], cold=True)  # no policy at all
    guesses = [_acting_now(guess) for guess in GUESSES]
    guesses += [_at_knots(start, trials.economy) for start in starts]
    for guess in guesses:
        _climb(track, names, guess, _WIDE, effort)
    if trials.best is None:
        _climb(track, names, _acting_now(BAN), _WIDE, effort)

    best_acting_now = trials.best
    (waiting,) = track.solve([_policy(_WAITING, names)], cold=True)
    is_feasible = waiting is not None and trials.is_feasible(waiting)
    if is_feasible and trials.shortfall(waiting, against=best_acting_now) < _TOO_FAR_BEHIND:
        _climb(track, names, _WAITING, _WIDE, effort / 3)
    if trials.best is not best_acting_now:
        return  # waiting has won, and `KNOTS` end too soon to refine it

    for width in _NARROWER:
        if trials.best is not None:
            best = _at_knots(trials.best.scenario, trials.economy)
            _climb(track, names, best, width, effort)


def _acting_now(guess: Sequence[Sequence[float]]) -> _Plan:
    return _Plan(KNOTS, dict(zip(INSTRUMENTS, guess, strict=False)))


def _at_knots(scenario: Scenario, economy: Scenario) -> _Plan:
    """Read a scenario's policy at `KNOTS`, counted from the end of the longer delay."""
    path = policy_path(scenario)
    waited = first_date(max(scenario.delay, economy.delay), scenario.time_step)
    years = KNOTS + path["year"][1] * waited
    return _Plan(KNOTS, {name: np.interp(years, path["year"], path[name]) for name in INSTRUMENTS})


def _policy(plan: _Plan, names: tuple[str, ...]) -> Policy:
    listed = [name for name in names if name in plan.levels]
    return {name: {"years": plan.knots, "values": plan.levels[name]} for name in listed}


def _climb(track: Track, names: tuple[str, ...], guess: _Plan, width: float, effort: float) -> None:
    """Run SLSQP from a guess. The track keeps the best result that it meets.

    Arrays here have a row for each instrument in use, and a column for each knot. SLSQP sees
    only the `free` entries, which may rise above zero. Each is divided by its `unit`, a large
    move, so that taxes and subsidies are on one scale.
    """
    trials = track.trials
    economy = trials.economy
    levels, highest, unit, widths = np.zeros((4, len(names), len(guess.knots)))
    for row, name in enumerate(names):
        instrument = INSTRUMENTS[name]
        highest[row] = instrument.highest(economy)
        if instrument.fades:
            highest[row, -1] = 0
        levels[row] = np.minimum(guess.levels.get(name, 0), highest[row])
        # A move of one unit is large but sensible.
        if instrument.has_jumps:
            unit[row] = 2 + levels[row] / 2
            widths[row] = width
        else:  # welfare is smooth in it, so a narrow difference will do
            unit[row] = 0.3
            widths[row] = width / 8
    free = highest > 0
    if not free.any():
        return
    limit = min(trials.max_warming, 1e3) - _MARGIN  # finite, even if there is none
    first_welfare = track.best.welfare if track.best else 0.0

    def policy(point: Floats) -> Policy:
        moved = np.zeros(levels.shape)
        moved[free] = np.minimum(point * unit[free], highest[free])
        return _policy(_Plan(guess.knots, dict(zip(names, moved, strict=True))), names)

    def objective_and_slack(result: Result | None) -> list[float]:
        """Return the objective, and the °C to spare in the first twentieth of time and after."""
        if result is None:
            return _FAILED
        # Warming may peak twice: as emissions end, and when the deep ocean has caught up.
        warming = result.warming_until(trials.limit_until)
        early = warming[: economy.dates // 20 + 1]
        late = warming[len(early) :].max(initial=0)
        log_consumption = economy.social_discount_rate * (result.welfare - first_welfare)
        # SLSQP wants an objective near 1, so a unit is 2% of what is spent on energy.
        gain = 50 * (log_consumption / economy.energy_share)
        return [gain, limit - early.max(), limit - late]

    def measure(points: Sequence[Floats]) -> Floats:
        results = track.solve([policy(point) for point in points], cold=True)
        return np.array([objective_and_slack(result) for result in results])

    start = (levels / unit)[free]
    bounds = (highest / unit)[free]
    search.slope(measure, start, bounds, widths[free], round(_ITERATIONS * effort) + 1)
