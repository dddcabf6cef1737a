"""A policy that nobody expects until the day on which it starts."""

from dataclasses import replace
from typing import Any

from cleantech.basics.arrays import Floats, Records
from cleantech.core.schedules import first_date
from cleantech.transition.instruments import INSTRUMENTS
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver import sweeps
from cleantech.transition.solver.constants import economy_of, policy_path
from cleantech.transition.solver.equilibrium import Equilibrium, Past, find_equilibrium, padded
from cleantech.transition.solver.initial import InitialState
from cleantech.transition.solver.production import produce


def announcement(scenario: Scenario) -> int:
    """Return the first date on which firms know of the policy."""
    if not scenario.surprise:
        return 0
    return min(first_date(scenario.delay, scenario.time_step), scenario.dates - 2)


def as_expected(scenario: Scenario) -> Scenario:
    """Return the scenario in which firms believe until the announcement."""
    changes: dict[str, Any] = {"delay": 0, "surprise": False, "max_tax": None}
    for instrument in INSTRUMENTS.values():
        past = getattr(scenario, instrument.past)
        changes[instrument.name if past else instrument.column] = past
        changes[instrument.past] = 0
    return scenario.replace(**changes)


def find_after_surprise(
    scenario: Scenario,
    initial: InitialState,
    start: Equilibrium | None,
    expected: Equilibrium,
    policy: Records | None = None,
) -> tuple[Equilibrium, Floats]:
    """Follow the `expected` path to the announcement, and solve again from the state it leaves."""
    p = economy_of(scenario)
    date = announcement(scenario)
    gaps = padded(initial.gaps, scenario.dates, at=0)
    before = expected.path[:date]
    sweeps.move_gaps(p, expected.path, gaps, 0, date)
    burnt = produce(p, before, gaps, before["threshold"]).resource_use.sum()
    used = float(p.dt * burnt / (scenario.us_share * scenario.reserves))

    state = initial._replace(gaps=gaps[date, 1:-1])
    policy = policy_path(scenario) if policy is None else policy
    policy[:date] = before  # the solver fills in the rest
    past = Past(date, used)
    after, later_gaps = find_equilibrium(scenario, state, start, past=past, policy=policy)
    gaps[date : date + len(later_gaps)] = later_gaps
    return whole_history(policy, after, past, expected), gaps[: date + len(later_gaps)]


def whole_history(
    path: Records, after: Equilibrium, past: Past, expected: Equilibrium
) -> Equilibrium:
    """Return the equilibrium that was found `after` the announcement, as one from 2008."""
    used = past.used + (1 - past.used) * after.diagnostics.reserves_used
    return Equilibrium(path, after.rent, replace(after.diagnostics, reserves_used=used), expected)
