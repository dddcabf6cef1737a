"""What a plan does, in calendar years and dollars, and why its tax is what it is.

Chapters may import this module.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cleantech.transition.instruments import INSTRUMENTS, SUBSIDY, TAX
from cleantech.transition.policy.families import through_dates
from cleantech.transition.result import Result, solve, solve_past_policy
from cleantech.transition.scenario import FIRST_YEAR
from cleantech.transition.solver import damages

#: A plan that stays this far below a limit, in °C, is not held back by it.
_SLACK = 0.01
#: By what share an instrument is moved each way. It must span the jumps at whole steps.
_NUDGE = 0.1


def _output_lost(plan: Result) -> np.ndarray:
    """Return the share of output, before damage, that a plan gives up against the past policy."""
    past_policy = solve_past_policy(plan.scenario, plan.equations)
    return -np.expm1(plan.log_output_before_damage - past_policy.log_output_before_damage)


def shadow_price(
    plan: Result, max_warming: float | None, limit_until: float | None = None
) -> float:
    """Return the welfare that a best plan would gain for each degree by which its limit is eased.

    At an optimum every small change of policy trades welfare for warming at this one rate. So it
    is read off a slightly stronger and a slightly weaker plan. It is 0 if the limit does not bind,
    and NaN if the stronger plan is no cooler.
    """
    if max_warming is None or plan.peak_warming_until(limit_until) < max_warming - _SLACK:
        return 0.0
    path = plan.equilibrium.path
    begun = path["year"] >= plan.scenario.delay
    instrument = TAX if path[TAX.column][begun].any() else SUBSIDY
    nearby = []
    for factor in (1 - _NUDGE, 1 + _NUDGE):
        levels = np.minimum(factor * path[instrument.column], instrument.highest(plan.scenario))
        schedule = through_dates(FIRST_YEAR + path["year"][begun], levels[begun])
        schedule["calendar_years"] = schedule.pop("years")
        scenario = plan.scenario.replace(**{instrument.column: schedule})
        nearby.append(solve(scenario, equations=plan.equations))
    weaker, stronger = nearby
    degrees = weaker.peak_warming_until(limit_until) - stronger.peak_warming_until(limit_until)
    if degrees > 0:
        welfare_given_up = weaker.welfare - stronger.welfare
        return max(welfare_given_up / degrees, 0.0)
    return np.nan


def explain(
    plan: Result,
    years: Sequence[float],
    max_warming: float | None = None,
    limit_until: float | None = None,
) -> pd.DataFrame:
    """Return a row for each of some calendar years, on straight lines between the model's dates.

    Beside the plan are two prices of a tonne of CO₂, in dollars of 2008. `social_cost` is the
    damage that it does, and `limit_price` is the `shadow_price` of the room that it takes under
    the limit. If research needed no help, the best tax would be near their sum.
    """
    paths = plan.paths.assign(output_lost=_output_lost(plan))
    columns = [*(each.name for each in INSTRUMENTS.values()), "tax_per_tonne"]
    columns += ["output_lost", "emissions", "warming"]
    table = {name: np.interp(years, paths.calendar_year, paths[name]) for name in columns}

    # A price needs a run of the climate, so find it only on the dates around each year.
    after = np.searchsorted(paths.calendar_year, years).clip(1, len(paths) - 2)
    dates = np.union1d(after - 1, after)
    price = shadow_price(plan, max_warming, limit_until)
    prices = {
        "social_cost": [plan._social_cost(date) for date in dates],
        "limit_price": [price * _room_taken(plan, date, limit_until) for date in dates],
    }
    for name, values in prices.items():
        table[name] = np.interp(years, paths.calendar_year[dates], values)
    return pd.DataFrame(table, pd.Index(years, name="calendar_year"))


def _room_taken(plan: Result, date: int, limit_until: float | None) -> float:
    """Return what a tonne emitted on a date adds to peak warming, in °C.

    It is multiplied by that date's dollars for a unit of welfare, so that times the
    `shadow_price` it is in dollars a tonne.
    """
    scenario = plan.scenario
    more = plan.outcome.emissions.copy()
    more[date] += damages.PULSE / scenario.time_step
    extra = damages.damages_of(scenario, more, plan._checked).warming - plan.outcome.warming
    peak_date = plan.warming_until(limit_until).argmax()
    degrees = extra[peak_date] / damages.PULSE
    # Welfare is discounted to the first year, and the price is wanted in its own year.
    compounding = np.exp(scenario.social_discount_rate * plan.equilibrium.path["year"][date])
    return float(degrees * compounding * plan._dollars()[date] * damages.PER_TONNE)
