"""Estimates that take too long to find during a build.

Chapters may import this module.

``data/transition/estimations.yaml`` lists them. To remake them all, or some, run
``python -m cleantech.transition.fitting.stored_estimates [NAME ...]``.
"""

from typing import Any

from cleantech.core.store import Computed, Record, StaleError, Store
from cleantech.transition.fitting.estimation import estimate
from cleantech.transition.fitting.simulated_moments import Moments, moments
from cleantech.transition.scenario import Scenario

_DEFAULTS = {"seed": 0, "panels": 1, "effort": 0.6}


def _inputs(listed: dict[str, Any]) -> dict[str, Any]:
    options = {key: listed.pop(key, default) for key, default in _DEFAULTS.items()}
    start = Scenario.published(listed.pop("published")) if "published" in listed else Scenario()
    return {"start": start.replace(**listed).changes(), **options}


def _compute(options: dict[str, Any], jobs: int | None) -> Computed:
    start = Scenario(**options.pop("start"))
    best = estimate(start, **options, jobs=jobs)
    objective = best.moments.objective
    facts = {"parameters": best.parameters, "objective": objective, "evaluations": best.evaluations}
    return Computed(best.scenario, facts, objective, best.interrupted)


def _verify(noted: Record) -> tuple[Scenario, Moments]:
    scenario = Scenario(**noted["answer"])
    found = moments(scenario, seed=noted["inputs"]["seed"] + 1)
    # Another NumPy may draw other firms, so this allows for simulation error.
    if abs(found.objective - noted["objective"]) > 1e-4:
        raise StaleError(
            f"had objective {noted['objective']:.6f} and now has {found.objective:.6f}"
        )
    return scenario, found


_STORE = Store(
    "transition",
    "estimates",
    "estimations.yaml",
    "cleantech.transition.fitting.stored_estimates",
    _inputs,
)
estimations = _STORE.listed
inputs = _STORE.inputs


def record(name: str) -> Record:
    """Return what was noted when an estimation was run."""
    return _STORE.record(name, inputs(name))


def load(name: str) -> tuple[Scenario, Moments]:
    """Simulate a stored estimate again, and fail if it fits differently than it did."""
    return _STORE.load(name, _verify)


def remake(name: str, jobs: int | None = None) -> float:
    """Run an estimation, store it, and return its objective."""
    return _STORE.remake(name, _compute, jobs)


if __name__ == "__main__":
    _STORE.main(remake)
