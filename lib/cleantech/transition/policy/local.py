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
#: First guesses at the tax, in steps, and the subsidy: one leads with each, and one bans.
GUESSES = (
    ((8, 10, 13, 18, 28, 45), (0.5, 0.4, 0.2, 0, 0, 0)),
    ((3, 3, 4, 8, 18, 40), (0.9, 0.9, 0.8, 0.5, 0, 0)),
)
BAN = ((2000,) * 6, (MOST_SUBSIDY,) * 2 + (0,) * 4)
#: Where damage is mild, it pays to let dirty research run on, and to turn it centuries later.
_WAITING = _Plan(
    np.array([100, 200, 300, 400, 500.0]),
    {"tax_steps": (0, 6, 11, 14, 22), "subsidy": (0, 0.6, 0.7, 0.7, 0)},
)
#: A guess that waits is slow to solve, so is dropped if this much log consumption behind.
_TOO_FAR_BEHIND = 0.005


def climb(trials: Trials, names: tuple[str, ...], effort: float, starts: list[Scenario]) -> None:
    """Climb from each guess on broad slopes, and then from the best plan on finer ones."""
    track = Track(trials)
    track.solve([{}], cold=True)
    for guess in [*map(_prompt, GUESSES), *(_at_knots(s, trials.economy, KNOTS) for s in starts)]:
        _climb(track, names, guess, 0.25, effort)
    if trials.best is None:
        _climb(track, names, _prompt(BAN), 0.25, effort)

    prompt = trials.best
    (waiting,) = track.solve([_policy(_WAITING, names)], cold=True)
    is_allowed = waiting is not None and trials.peak(waiting) <= trials.max_warming
    if is_allowed and trials.shortfall(waiting, against=prompt) < _TOO_FAR_BEHIND:
        _climb(track, names, _WAITING, 0.25, effort / 3)
    if trials.best is not prompt:
        return

    for width in (0.1, 0.04):
        if trials.best is not None:
            best = _at_knots(trials.best.scenario, trials.economy, KNOTS)
            _climb(track, names, best, width, effort)


def _prompt(guess: Sequence[Sequence[float]]) -> _Plan:
    return _Plan(KNOTS, dict(zip(INSTRUMENTS, guess, strict=False)))


def _at_knots(scenario: Scenario, economy: Scenario, knots: Floats) -> _Plan:
    path = policy_path(scenario)
    waited = first_date(max(scenario.delay, economy.delay), scenario.time_step)
    years = knots + path["year"][1] * waited
    return _Plan(knots, {name: np.interp(years, path["year"], path[name]) for name in INSTRUMENTS})


def _policy(plan: _Plan, names: tuple[str, ...]) -> Policy:
    listed = [name for name in names if name in plan.levels]
    return {name: {"years": plan.knots, "values": plan.levels[name]} for name in listed}


def _climb(track: Track, names: tuple[str, ...], guess: _Plan, width: float, effort: float) -> None:
    """Arrays here have a row for each instrument in use, and a column for each knot."""
    trials = track.trials
    economy = trials.economy
    levels, highest, unit, widths = np.zeros((4, len(names), len(guess.knots)))
    for row, name in enumerate(names):
        instrument = INSTRUMENTS[name]
        highest[row] = instrument.highest(economy)
        if instrument.fades:
            highest[row, -1] = 0
        levels[row] = np.minimum(guess.levels.get(name, 0), highest[row])
        # A move of one unit is large but sensible. A slope must span the jumps at whole steps.
        unit[row] = 2 + levels[row] / 2 if instrument.has_jumps else 0.3
        widths[row] = width if instrument.has_jumps else width / 8
    free = highest > 0
    if not free.any():
        return
    limit = min(trials.max_warming, 1e3) - 1e-4
    origin = track.best.welfare if track.best else 0.0

    def policy(point: Floats) -> Policy:
        moved = np.zeros(levels.shape)
        moved[free] = np.minimum(point * unit[free], highest[free])
        return _policy(_Plan(guess.knots, dict(zip(names, moved, strict=True))), names)

    def gain_and_room(result: Result | None) -> list[float]:
        if result is None:
            return [-1e3, -1, -1]
        # Warming may peak twice: as emissions end, and when the deep ocean has caught up.
        warming = result.warming_until(trials.limit_until)
        early = warming[: economy.dates // 20 + 1]
        late = warming[len(early) :].max(initial=0)
        gain = economy.social_discount_rate * (result.welfare - origin) / economy.energy_share
        return [50 * gain, limit - early.max(), limit - late]

    def measure(points: Sequence[Floats]) -> Floats:
        results = track.solve([policy(point) for point in points], cold=True)
        return np.array([gain_and_room(result) for result in results])

    start, bounds = ((each / unit)[free] for each in (levels, highest))
    search.slope(measure, start, bounds, widths[free], round(12 * effort) + 1)
