"""The best policies under a limit on warming, by the year in which they start.

Chapters may import this module.
"""

import math
from functools import cache

from cleantech.basics.errors import ConvergenceError
from cleantech.transition.policy import stored_policies
from cleantech.transition.result import Result
from cleantech.transition.studies.timing import ECONOMIES as ECONOMIES


@cache
def best(
    economy: str, limit: float, year: int, surprise: bool = False, *, tax_alone: bool = False
) -> Result | None:
    """Return a stored optimum, solved again, or None if there is none."""
    name = f"limit_{economy}_{limit:g}_{year}".replace(".", "")
    name += "_surprise" * surprise + "_tax" * tax_alone
    if name not in stored_policies.searches():
        return None
    result = stored_policies.load(name)
    if result.peak_warming > limit:
        raise ConvergenceError(f"The stored result '{name}' breaks its limit. Run make results.")
    return result


def cost_of_a_decade(late: Result, early: Result) -> float:
    """Return the cost of ten years' wait, as a share of all consumption from the early start on.

    The two plans must share their history up to that start, as surprises do.
    """
    years = early.equilibrium.path["year"]
    first, second = (years[years >= plan.scenario.delay][0] for plan in (early, late))
    rate = early.scenario.social_discount_rate
    lost = rate * (early.welfare - late.welfare) * math.exp(rate * first)
    return math.expm1(lost * 10 / (second - first))
