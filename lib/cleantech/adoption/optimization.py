"""Find the best constant tax and appropriability."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import numpy as np

from cleantech.adoption import equilibrium
from cleantech.adoption.result import Result, solve
from cleantech.adoption.scenario import FIRST_YEAR, Scenario
from cleantech.basics.arrays import Floats
from cleantech.basics.errors import CleantechError, ConvergenceError
from cleantech.core import search
from cleantech.core.base_scenario import check_kind
from cleantech.core.search import Optimum

#: Welfare has several peaks and flat stretches, so a search first looks over each whole range.
_LEVELS = {"tax": np.geomspace(0.01, 90, 14), "appropriability": np.geomspace(0.06, 2.9, 14)}


def optimize(scenario: Scenario, *, instruments: str = "both") -> Optimum[Result]:
    """Maximise welfare over a constant ``tax``, adoption ``subsidy`` or ``both``.

    An instrument left out stays at the status quo. With both and no delay the answer is the
    planner's: each equals 1. With one, the best level also makes up for the other's absence.

    A stated `delay` is kept. Without one, a single instrument may start later, where a constant
    level does more good that way. The answer's `delay` then says when.
    """
    check_kind(scenario, Scenario)
    used = search.instruments_in_use(instruments)
    names = tuple(name for name, on in zip(_LEVELS, used, strict=True) if on)
    found = _optimum(scenario.replace(tax=None, appropriability=None), names)
    return replace(found, result=solve(found.scenario))  # a result that the cache does not share


@lru_cache(maxsize=32)
def _optimum(scenario: Scenario, names: tuple[str, ...]) -> Optimum[Result]:
    trials = _Trials(names)
    now = {name: getattr(equilibrium.calibrate(scenario), name) for name in names}
    trials.solve(scenario, dict.fromkeys(names, 1.0))
    trials.solve(scenario, now)
    idle = trials.solve(scenario, {})  # the status quo's levels may be too high to state
    if len(names) == 2:
        for name in names:
            with suppress(ConvergenceError):
                alone = _optimum(scenario, (name,)).scenario
                stated = {n: getattr(alone, n) or now[n] for n in names}
                if not trials.solve(alone, stated):
                    trials.solve(alone, {})
    else:
        trials.survey(scenario)
    if trials.best is None:
        raise trials.errors[0]
    trials.climb(trials.best)

    if len(names) == 1 and not scenario.delay and idle:
        # Once fuel is gone, a later start only puts the gain off.
        for wait in range(10, min(idle.clean_year - FIRST_YEAR + 10, 300) + 1, 10):
            late = trials.survey(scenario.replace(delay=wait))
            if late and late.welfare - idle.welfare > (trials.best.welfare - idle.welfare) / 2:
                trials.climb(late)
    return Optimum(trials.best, trials.count, len(trials.errors), False, tuple(trials.history))


class _Trials:
    """The best of the policies tried so far."""

    def __init__(self, names: tuple[str, ...]) -> None:
        self.names = names
        self.count = 0
        self.best: Result | None = None
        self.history: list[tuple[int, float]] = []
        self.errors: list[CleantechError] = []

    def solve(self, scenario: Scenario, levels: dict[str, float]) -> Result | None:
        """Try one policy. None means that it cannot be stated or solved."""
        self.count += 1
        try:
            result = solve(scenario.replace(**levels))
        except CleantechError as error:
            self.errors.append(error)
            return None
        welfare = result.welfare
        if not self.history or welfare > self.history[-1][1] + 1e-14:  # more than rounding
            self.best = result
            self.history.append((self.count, welfare))
        return result

    def survey(self, scenario: Scenario) -> Result | None:
        """Return the best of a single instrument's spaced levels."""
        (name,) = self.names
        results = (self.solve(scenario, {name: level}) for level in (1.0, *_LEVELS[name]))
        return max(filter(None, results), key=lambda result: result.welfare, default=None)

    def climb(self, start: Result) -> None:
        """Go uphill from a policy, in the logs of its levels."""
        first = [getattr(start.scenario, n) or getattr(start.status_quo, n) for n in self.names]

        def welfare(point: Floats) -> float | None:
            levels = dict(zip(self.names, first * np.exp(point), strict=True))
            result = self.solve(start.scenario, levels)
            return result.welfare if result else None

        search.simplex(lambda points: [welfare(points[0])], np.zeros(len(first)), 0.3, 400)
