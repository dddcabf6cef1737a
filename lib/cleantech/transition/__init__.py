"""Acemoglu, Akcigit, Hanley and Kerr (2016), "Transition to Clean Technology".

>>> from cleantech import transition
>>> result = transition.solve(transition.Scenario.published("baseline"))
>>> round(result.welfare, 5)
117.63686
"""

from cleantech.search import Optimum
from cleantech.transition.estimation import Estimate, estimate, sensitivity
from cleantech.transition.optimization import optimize
from cleantech.transition.patents import patent_regression
from cleantech.transition.result import Result, solve, welfare_cost
from cleantech.transition.scenario import CORRECTIONS, Scenario
from cleantech.transition.simulated_moments import Moments, moments

__all__ = [
    "CORRECTIONS",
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
