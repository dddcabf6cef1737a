"""A quick search over straight-line paths, which follows the slope from a few first guesses."""

import math
from collections.abc import Sequence

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.core import search
from cleantech.core.schedules import first_date
from cleantech.transition.policy.families import Policy
from cleantech.transition.policy.trials import Track, Trials
from cleantech.transition.result import Result
from cleantech.transition.scenario import MOST_SUBSIDY, Scenario
from cleantech.transition.solver.constants import policy_path

#: The years, from a plan's start, at which its paths may bend. The subsidy is over by the last.
KNOTS = np.array([0, 10, 25, 50, 100, 200.0])
#: First guesses at the tax, in steps, and the subsidy: one leads with each, and one bans.
GUESSES = (
    ((8, 10, 13, 18, 28, 45), (0.5, 0.4, 0.2, 0, 0, 0)),
    ((3, 3, 4, 8, 18, 40), (0.9, 0.9, 0.8, 0.5, 0, 0)),
)
BAN = ((2000,) * 6, (MOST_SUBSIDY,) * 2 + (0,) * 4)


def climb(trials: Trials, names: tuple[str, ...], effort: float, starts: list[Scenario]) -> None:
    """Climb from each guess on broad slopes, and then from the best plan on finer ones."""
    track = Track(trials)
    track.solve([{}], cold=True)
    guesses = [*map(np.array, GUESSES), *(_at_knots(s, trials.economy) for s in starts)]
    for guess in guesses:
        _climb(track, names, guess, 0.25, effort)
    if trials.best is None:
        _climb(track, names, np.array(BAN), 0.25, effort)
    for width in (0.1, 0.04):
        if trials.best is not None:
            _climb(track, names, _at_knots(trials.best.scenario, trials.economy), width, effort)


def _at_knots(scenario: Scenario, economy: Scenario) -> Floats:
    path = policy_path(scenario)
    waited = first_date(max(scenario.delay, economy.delay), scenario.time_step)
    years = KNOTS + path["year"][1] * waited
    return np.array([np.interp(years, path["year"], path[n]) for n in ("tax_steps", "subsidy")])


def _climb(
    track: Track, names: tuple[str, ...], guess: Floats, width: float, effort: float
) -> None:
    economy, limit = track.trials.economy, min(track.trials.max_warming, 1e3)
    cap = min(math.log1p(economy.tax_cap) / math.log1p(economy.step_size), economy.max_gap - 1)
    highest = np.outer([cap * ("tax_steps" in names), MOST_SUBSIDY * ("subsidy" in names)], [1] * 6)
    highest[1, -1] = 0
    guess, free = np.minimum(guess, highest), highest > 0
    # A move of 1 is a large but sensible one. The subsidy has no jumps to span.
    unit = np.array([2 + guess[0] / 2, [0.3] * 6])[free]
    widths = np.outer([width, width / 8], [1] * 6)[free]

    def policy(point: Floats) -> Policy:
        values = np.zeros(guess.shape)
        values[free] = np.minimum(point * unit, highest[free])
        paths = dict(zip(("tax_steps", "subsidy"), values, strict=True))
        return {name: {"years": KNOTS, "values": paths[name]} for name in names}

    def row(result: Result | None) -> list[float]:
        if result is None:
            return [-1e3, -1, -1]
        # Warming may peak twice: as emissions end, and when the deep ocean has caught up.
        early, late = np.split(result.outcome.warming, [economy.dates // 20 + 1])
        gain = economy.social_discount_rate * (result.welfare - origin) / economy.energy_share
        return [50 * gain, limit - 1e-4 - early.max(), limit - 1e-4 - late.max()]

    def measure(points: Sequence[Floats]) -> Floats:
        return np.array([row(r) for r in track.solve([policy(p) for p in points], cold=True)])

    origin = track.best.welfare if track.best else 0.0
    if free.any():
        search.slope(
            measure, guess[free] / unit, highest[free] / unit, widths, round(12 * effort) + 1
        )
