"""Acemoglu, Akcigit, Hanley and Kerr (2016), "Transition to Clean Technology".

Chapters may import this module.

>>> from cleantech import transition
>>> result = transition.solve(transition.Scenario.published("baseline"))
>>> round(result.welfare, 5)
117.63686
"""

import importlib
from typing import TYPE_CHECKING, Any

from cleantech.transition.model.equations import Equations
from cleantech.transition.result import Result, solve, welfare_cost
from cleantech.transition.scenario import CORRECTIONS, Scenario

if TYPE_CHECKING:
    from cleantech.core.search import Optimum
    from cleantech.transition.fitting.estimation import Estimate, estimate, sensitivity
    from cleantech.transition.fitting.patents import patent_regression
    from cleantech.transition.fitting.simulated_moments import Moments, moments
    from cleantech.transition.policy.optimization import optimize

__all__ = [
    "CORRECTIONS",
    "Equations",
    "Estimate",
    "Moments",
    "Optimum",
    "Result",
    "Scenario",
    "estimate",
    "moments",
    "optimize",
    "patent_regression",
    "sensitivity",
    "solve",
    "welfare_cost",
]

# These load on first use, since importing them takes far longer than a solve.
_HOMES = {
    **dict.fromkeys(("Optimum", "optimize"), "policy.optimization"),
    **dict.fromkeys(("Estimate", "estimate", "sensitivity"), "fitting.estimation"),
    **dict.fromkeys(("Moments", "moments"), "fitting.simulated_moments"),
    "patent_regression": "fitting.patents",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    globals()[name] = getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
