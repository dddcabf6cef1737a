"""The model's primitives, as plain NumPy functions that work on all dates at once."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError, quote
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver.accounts import Output, world_emissions
from cleantech.transition.solver.damages import climate, damage
from cleantech.transition.solver.initial import initial_state

if TYPE_CHECKING:  # pandas is slow to import, and the fast solver never needs it
    import pandas as pd


class Dates(NamedTuple):
    """What is known of every date. Each field has a row for each."""

    year: Floats  # from 2008
    tax: Floats  # the scenario's rate
    subsidy: Floats  # the scenario's share
    resource_price: Floats
    clean_innovation: Floats
    dirty_innovation: Floats
    gaps: Floats  # the share of lines at each gap from -N to N


def moves(scenario: Scenario) -> "pd.DataFrame":
    """List what an innovation can do to a line's gap, which is the dirty lead in steps."""
    import pandas as pd

    rows = []
    for gap in range(-scenario.max_gap, scenario.max_gap + 1):
        for technology, step in (("clean", -1), ("dirty", 1)):
            is_behind = gap * step < 0
            leap = scenario.leapfrog_probability if is_behind else 0.0
            rows.append((technology, gap, gap + step, 1 - leap, "own"))
            if is_behind:
                rows.append((technology, gap, step, leap, "rival"))
    return pd.DataFrame(rows, columns=["technology", "before", "after", "chance", "builds_on"])


def productivity(scenario: Scenario, gaps: Floats) -> Floats:
    """Return the multiplier on the productivity of clean and of dirty research."""
    return np.ones((len(gaps), 2))


def costs(scenario: Scenario, dates: Dates) -> Floats:
    """Return the multiplier on the workers and fuel that a clean and a dirty good take."""
    return np.ones((len(dates.year), 2))


def taxes(scenario: Scenario, dates: Dates) -> Floats:
    """Return what a clean and a dirty producer pay for each unit of their costs."""
    return np.column_stack([np.ones_like(dates.tax), 1 + dates.tax])


def research_shares(scenario: Scenario, dates: Dates) -> Floats:
    """Return the share of its scientists' wages that a clean and a dirty firm pay."""
    return np.column_stack([1 - dates.subsidy, np.ones_like(dates.subsidy)])


@dataclass(frozen=True, kw_only=True, repr=False)
class Equations:
    """The functions that define AAHK's model. Each defaults to the paper's.

    Examples
    --------
    >>> from cleantech import transition
    >>> def twice(scenario, carbon, warming):
    ...     return 2 * Equations().damage(scenario, carbon, warming)
    >>> baseline = transition.Scenario.published("baseline")
    >>> mine = transition.solve(baseline, equations=Equations(damage=twice))
    >>> round(mine.welfare - transition.solve(baseline.replace(damage=1.06e-4)).welfare, 9)
    0.0
    """

    first_state: Callable[[Scenario], tuple[Floats, Floats, Floats]] = initial_state
    moves: Callable[[Scenario], "pd.DataFrame"] = moves
    productivity: Callable[[Scenario, Floats], Floats] = productivity
    costs: Callable[[Scenario, Dates], Floats] = costs
    taxes: Callable[[Scenario, Dates], Floats] = taxes
    research_shares: Callable[[Scenario, Dates], Floats] = research_shares
    emissions: Callable[[Scenario, Output], Floats] = world_emissions
    climate: Callable[[Scenario, Floats], tuple[Floats, Floats]] = climate
    damage: Callable[[Scenario, Floats, Floats], Floats] = damage

    def __post_init__(self) -> None:
        for name, function in vars(self).items():
            if not callable(function):
                raise InputError(f"{name}: must be a function, not {quote(function)}.")

    def __repr__(self) -> str:
        return f"Equations({', '.join(f'{name}=...' for name in self.replaced)})"

    @property
    def replaced(self) -> tuple[str, ...]:
        """The names of the functions that are not the paper's."""
        own: Any = fields(self)
        return tuple(field.name for field in own if getattr(self, field.name) is not field.default)
