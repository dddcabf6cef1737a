"""Find the best constant tax and appropriability."""

from collections.abc import Sequence

import numpy as np

from cleantech import search
from cleantech.adoption.result import Result, solve
from cleantech.adoption.scenario import Scenario
from cleantech.arrays import Floats
from cleantech.errors import CleantechError
from cleantech.scenarios import check_kind
from cleantech.search import Optimum


def optimize(scenario: Scenario, *, instruments: str = "both") -> Optimum[Result]:
    """Maximise welfare over a constant ``tax``, adoption ``subsidy`` or ``both``.

    An instrument left out stays at the status quo. With both and no delay the answer is the
    planner's: each equals 1. With one, the best level also makes up for the other's absence.
    """
    check_kind(scenario, Scenario)
    used = search.instruments_in_use(instruments)
    names = [name for name, on in zip(("tax", "appropriability"), used, strict=True) if on]
    scenario = scenario.replace(tax=None, appropriability=None)
    best = solve(scenario.replace(**dict.fromkeys(names, 1.0)))
    history, evaluations, failures = [(1, best.welfare)], 1, 0

    def score(points: Sequence[Floats]) -> list[float | None]:
        nonlocal best, evaluations, failures
        evaluations += 1
        try:
            result = solve(scenario.replace(**dict(zip(names, np.exp(points[0]), strict=True))))
        except CleantechError:
            failures += 1
            return [None]
        if result.welfare > best.welfare:
            best = result
            history.append((evaluations, best.welfare))
        return [result.welfare]

    search.simplex(score, np.zeros(len(names)), 0.3, 400)
    return Optimum(best, evaluations, failures, False, tuple(history))
