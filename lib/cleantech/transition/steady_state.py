"""Research once one technology has it all, which sets how coarse the grid of dates may be.

A scenario is checked against this, and the solver ends in it, so it sits below both.
"""

from typing import Any

from cleantech.basics.errors import InputError


def entry_yield(scenario: Any) -> float:
    """Return A, the innovations a year that each of an entrant's scientists produces."""
    eta = scenario.research_elasticity
    fixed = scenario.entrant_fixed_cost
    return float(scenario.research_productivity * eta**eta * ((1 - eta) / fixed) ** (1 - eta))


def steady_innovation(scenario: Any) -> float:
    """Return the innovation rate, a year, when all research is of one kind."""
    spare = scenario.scientists - scenario.incumbent_fixed_cost + scenario.entrant_fixed_cost
    return entry_yield(scenario) * spare


def check_stable(scenario: Any, rate: float) -> None:
    """Refuse a grid on which an event with this yearly rate has a probability of 1 or more."""
    step = scenario.time_step
    if step * rate >= 1:
        raise InputError(
            f"dates: the grid is too coarse to be stable. A period of {step:.3g} years times a "
            f"rate of {rate:.3g} a year must stay below 1. Raise dates to about "
            f"{1.5 * rate * scenario.horizon:,.0f}, or shorten the horizon."
        )
