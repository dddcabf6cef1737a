"""Optimal policies that take too long to find during a build.

Chapters may import this module.

``data/transition/searches.yaml`` lists the searches. To remake those in use, or some, run
``python -m cleantech.transition.policy.stored_policies [NAME ...]``.
"""

import math
from typing import Any

from cleantech.core.store import Computed, Record, Store, check_welfare
from cleantech.transition.fitting import stored_estimates
from cleantech.transition.policy.families import as_lines
from cleantech.transition.policy.optimization import optimize
from cleantech.transition.result import Result, solve
from cleantech.transition.scenario import TAXES, Scenario

_DEFAULTS = {"shape": "quartic", "instruments": "both", "seed": 0, "effort": 1.0, "starts": []}


def _inputs(listed: dict[str, Any]) -> dict[str, Any]:
    """Split an entry of ``searches.yaml``. Whatever is not an option is a scenario's setting."""
    economy = Scenario.published(listed.pop("published", "laissez_faire"))
    if "estimate" in listed:
        economy = economy.replace(**stored_estimates.record(listed.pop("estimate"))["parameters"])
    options = {key: listed.pop(key, default) for key, default in _DEFAULTS.items()}
    if "max_warming" in listed:
        options["max_warming"] = listed.pop("max_warming")
    economy = economy.replace(**listed, **dict.fromkeys(TAXES), subsidy=0)
    return {"economy": economy.changes(), **options}


def _compute(options: dict[str, Any], jobs: int | None) -> Computed:
    economy = Scenario(**options.pop("economy"))
    starts = [load(name).scenario for name in options.pop("starts")]
    found = optimize(economy, **options, starts=starts, jobs=jobs)
    # No quartic can imitate a wait, but a planner who may act now may also choose to wait.
    later = [start for start in starts if start.delay > economy.delay]
    waiting = [solve(economy.replace(**as_lines(start, economy))) for start in later]
    limit = options.get("max_warming", math.inf)
    feasible = [result for result in waiting if result.peak_warming <= limit]
    best = max([found.result, *feasible], key=lambda result: result.welfare)
    facts = {"welfare": best.welfare, "evaluations": found.evaluations, "failures": found.failures}
    return Computed(best.scenario, facts, best.welfare, found.interrupted)


def _verify(noted: Record) -> Result:
    result = solve(Scenario(**noted["answer"]))
    check_welfare(noted, result.welfare)
    return result


_STORE = Store(
    "transition", "optima", "searches.yaml", "cleantech.transition.policy.stored_policies", _inputs
)
searches = _STORE.listed
inputs = _STORE.inputs


def record(name: str) -> Record:
    """Return what was noted when a search was run."""
    return _STORE.record(name, inputs(name))


def load(name: str) -> Result:
    """Solve a stored policy again, and fail if its welfare is not what the search found."""
    return _STORE.load(name, _verify)


def remake(name: str, jobs: int | None = None) -> float:
    """Run a search, store it, and return its welfare."""
    return _STORE.remake(name, _compute, jobs)


if __name__ == "__main__":
    _STORE.main(remake)
