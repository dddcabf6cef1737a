"""The government's instruments. The paths, the surprise, the report and the search read this."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats

MOST_SUBSIDY = 0.99


class Instrument(NamedTuple):
    """One instrument. Its levels are in the unit of its `column`."""

    name: str  # the setting that states it as a rate, and the word for it in a search
    column: str  # in the table of dates, and the setting in which a search answers
    settings: tuple[str, ...]  # the ways to state it, of which a scenario uses one
    past: str  # the setting that states its rate until the delay ends
    from_rate: Callable[[Any, Any], Any]  # given a scenario and rates, returns levels
    most_stated: float  # the highest level that a search may write into its setting
    most: Callable[[Any], float]  # the highest level that a scenario can hold
    cap: Callable[[Any], float]  # a limit that a scenario puts on the new policy
    typical: float  # where a search for a constant begins
    large_move: Callable[[Floats], Any]  # how far a search may sensibly go from these levels
    span: float  # the years over which a search shapes it
    fades: bool  # whether it is useless once research has turned
    has_jumps: bool  # whether welfare jumps as it passes whole steps

    def stated_in(self, scenario: Any) -> str:
        """Return the setting that a scenario uses for it."""
        used = (name for name in self.settings if getattr(scenario, name) is not None)
        return next(used, self.column)

    def highest(self, scenario: Any) -> float:
        """Return the highest level of a new policy."""
        return min(self.most(scenario), self.cap(scenario))


def _in_steps(scenario: Any, rates: Any) -> Any:
    return np.log1p(np.maximum(rates, 0)) / math.log1p(scenario.step_size)


TAX = Instrument(
    name="tax",
    column="tax_steps",
    settings=("tax", "tax_steps", "tax_per_tonne"),
    past="past_tax",
    from_rate=_in_steps,
    most_stated=math.inf,
    most=lambda scenario: scenario.max_gap - 1.0,
    cap=lambda scenario: math.log1p(scenario.tax_cap) / math.log1p(scenario.step_size),
    typical=4.0,
    large_move=lambda levels: 0.5 + np.abs(levels) / 4,
    span=400,
    fades=False,
    has_jumps=True,
)
SUBSIDY = Instrument(
    name="subsidy",
    column="subsidy",
    settings=("subsidy",),
    past="past_subsidy",
    from_rate=lambda scenario, rates: rates,
    most_stated=MOST_SUBSIDY,
    most=lambda scenario: MOST_SUBSIDY,
    cap=lambda scenario: math.inf,
    typical=0.6,
    large_move=lambda levels: 0.1,
    span=100,
    fades=True,
    has_jumps=False,
)
#: By column.
INSTRUMENTS = {instrument.column: instrument for instrument in (TAX, SUBSIDY)}
#: Every setting of the new policy, and of the past one.
NEW_POLICY = tuple(name for each in INSTRUMENTS.values() for name in each.settings)
PAST_POLICY = tuple(each.past for each in INSTRUMENTS.values())
#: The changes that remove a scenario's new policy.
NO_POLICY = dict.fromkeys(INSTRUMENTS, 0.0)


def any_set(scenario: Any, names: tuple[str, ...]) -> bool:
    """Say whether a scenario gives any of these settings a value other than zero."""
    return any(getattr(scenario, name) for name in names)
