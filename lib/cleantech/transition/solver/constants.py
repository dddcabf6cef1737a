"""A scenario in the form that the solvers need: constants, and a table with a row per date."""

import math
from typing import NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.core import schedules
from cleantech.transition.instruments import INSTRUMENTS
from cleantech.transition.instruments import MOST_SUBSIDY as MOST_SUBSIDY
from cleantech.transition.scenario import FIRST_YEAR, Scenario
from cleantech.transition.steady_state import entry_yield, steady_innovation

#: One date. The solvers fill in everything after `extraction_cost`.
DATE = np.dtype(
    [
        (name, np.float64)
        for name in (
            "year",
            *INSTRUMENTS,
            "extraction_cost",
            "clean_innovation",  # the rates that move the gaps
            "dirty_innovation",
            "clean_response",  # the rates that firms choose, given those gaps
            "dirty_response",
            "clean_hiring",  # scientists per line, at a firm that does research
            "dirty_hiring",
            "clean_entry",
            "dirty_entry",
            "scientist_wage",
            "log_after_waste",
            "interest_rate",
            "resource_price",
            "effective_tax_steps",
            "threshold",  # the effective tax on which firms act
        )
    ]
)


class Economy(NamedTuple):
    """The constants of the equilibrium, under the book's symbols."""

    lam: float
    theta: float
    eta: float
    alpha: float
    F_I: float
    F_E: float
    G: float
    L: float
    rho: float
    chi: float  # times beta, so that the waste is a share of all output
    nu: float
    c: float  # in 2008
    A: float
    N: int
    dt: float
    log_lam: float
    log_nu_hat: float
    fractional_tax: bool
    marginal_markups: bool
    entrant_cost: bool
    hotelling: bool
    beta: float = 1.0


def economy_of(scenario: Scenario) -> Economy:
    """Collect a scenario's constants."""
    nu = scenario.resource_share
    return Economy(
        lam=1 + scenario.step_size,
        theta=scenario.research_productivity,
        eta=scenario.research_elasticity,
        alpha=scenario.leapfrog_probability,
        F_I=scenario.incumbent_fixed_cost,
        F_E=scenario.entrant_fixed_cost,
        G=scenario.fixed_cost_spread,
        L=scenario.scientists,
        rho=scenario.discount_rate,
        chi=scenario.energy_share * scenario.subsidy_waste,
        nu=nu,
        c=scenario.extraction_cost,
        A=entry_yield(scenario),
        N=scenario.max_gap,
        dt=scenario.time_step,
        log_lam=math.log1p(scenario.step_size),
        log_nu_hat=math.log(nu) + (1 - nu) / nu * math.log1p(-nu) if nu else 0.0,
        fractional_tax="fractional_tax" in scenario.corrections,
        marginal_markups="marginal_markups" in scenario.corrections,
        entrant_cost="entrant_cost" in scenario.corrections,
        hotelling="hotelling" in scenario.corrections,
        beta=scenario.energy_share,
    )


def policy_path(scenario: Scenario, worth: Floats | float = math.inf) -> Records:
    """Return a table of `DATE` rows with the years and the policy filled in.

    A tax in dollars needs `worth`, the tax base: what a rate of 100% raises a tonne at each date.
    """
    count = scenario.dates
    step = scenario.time_step
    years = scenario.grid_years()
    start = min(schedules.first_date(scenario.delay, step), count)

    path = np.zeros(count, DATE)
    path["year"] = years
    path["extraction_cost"] = scenario.extraction_cost
    if scenario.extraction_cost_decline:
        left = np.exp(-np.minimum(scenario.extraction_cost_decline * years, 300))
        path["extraction_cost"] *= np.maximum(left, scenario.extraction_cost_floor)
    for column, instrument in INSTRUMENTS.items():
        if start:
            past = getattr(scenario, instrument.past)
            rates = schedules.evaluate(past, years[:start], step, FIRST_YEAR)
            levels = instrument.from_rate(scenario, rates)
            path[column][:start] = levels.clip(0, instrument.most(scenario))

        name = instrument.stated_in(scenario)
        new = schedules.after_delay(getattr(scenario, name) or 0.0, years, step, start, FIRST_YEAR)
        if name == "tax_per_tonne":
            new = new / np.broadcast_to(worth, count)[start:]
        if name != column:
            new = instrument.from_rate(scenario, new)
        path[column][start:] = new.clip(0, instrument.highest(scenario))
    return path


def end_in_steady_state(scenario: Scenario, path: Records, *, clean: bool) -> Floats:
    """Put one technology's steady state on the last date.

    Returns the values of clean and of dirty lines there, by gap, with shape (2, 2N + 1).
    """
    yield_ = entry_yield(scenario)
    rate = steady_innovation(scenario)
    profit = scenario.step_size / (1 + scenario.step_size)
    leader = profit / (scenario.discount_rate + scenario.scientists * yield_)
    values = np.zeros((2, 2 * scenario.max_gap + 1))
    values[0] = leader
    values[0, scenario.max_gap :] -= profit / (scenario.discount_rate + rate)

    last = path[-1]
    last["clean_innovation"] = last["clean_response"] = rate if clean else 0.0
    last["dirty_innovation"] = last["dirty_response"] = 0.0 if clean else rate
    last["scientist_wage"] = yield_ * leader
    return values if clean else values[::-1, ::-1]
