"""The best plans in the scenario ``today`` and its variants, and figures to set beside them.

Chapters may import this module.

The searches that the book asks for are kept in ``data/transition/plans.json``. To remake them, run
``python -m cleantech.transition.studies.world``. A search that is not there is run when it is
asked for, and is added if the variable ``CLEANTECH_KEEP_PLANS`` is set.
"""

import json
import os
from functools import lru_cache
from hashlib import sha256
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from cleantech.basics.errors import ConvergenceError
from cleantech.basics.files import shipped
from cleantech.core.store import Computed, Record, Store, check_welfare
from cleantech.transition.policy.explanation import _output_lost
from cleantech.transition.policy.families import through_dates
from cleantech.transition.policy.optimization import optimize
from cleantech.transition.result import Result, solve, solve_past_policy, welfare_cost
from cleantech.transition.scenario import MOST_SUBSIDY, PATENTS_PER_STEP, TAXES, Scenario
from cleantech.transition.studies import limits, timing, uncertainty
from cleantech.transition.studies.uncertainty import Range

_STORE = Store("transition", "plans", "", "cleantech.transition.studies.world")
TODAY = Scenario.published("today")

#: The uncertain inputs: names of a scenario, and then those of `uncertainty.vary`.
RANGES = {
    "temperature_damage": Range("Damage", 0.00236, 0.01, True),
    "climate_sensitivity": Range("Climate sensitivity", 2, 5, True),
    "social_discount_rate": Range("Discount rate", 0.002, 0.02, True),
    "energy_share": Range("Energy's share", 0.04, 0.15, True),
    "plant_life": Range("Plants' life", 6, 40, True),
    "past_subsidy": Range("Past subsidy", 0, 0.8),
    "other_forcing": Range("Other forcing", 0.1, 0.8),
    **{name: uncertainty.ECONOMY[name] for name in ("elasticity", "leapfrog", "waste", "reserves")},
    "other_growth": Range("Growth elsewhere", 0.012, 0.032),
    "extraction_cost_floor": Range("Fuel's lowest cost", 0.3, 1),
}
#: Names that change no best plan in `TODAY`: the plan itself, its start, and rules not in use.
UNUSED = (
    *(*TAXES, "subsidy", "delay", "surprise", "emission_intensity"),
    *("preindustrial_carbon", "permanent_share", "transitory_share", "carbon_decay"),
)
#: A rate of tax that is too low to turn research, and a subsidy that makes up for it.
LOW_TAX = 0.2
_HEAVY_SUBSIDY = {"years": [0, 50, 200], "values": [0.96, 0.85, 0]}
#: A plan is nearly as good as the best if it loses less than this share of consumption.
NEARLY_AS_GOOD = 0.0002
#: The changes to `TODAY`, one at a time, under which each finding is tried.
CASES: dict[str, dict[str, float]] = {
    "Central": {},
    "Planner discounts at 0.5%": {"social_discount_rate": 0.005},
    "Planner discounts at 2%": {"social_discount_rate": 0.02},
    "Twice the damage": {"temperature_damage": 0.007},
    "Sensitivity of 2 °C": {"climate_sensitivity": 2},
    "Sensitivity of 5 °C": {"climate_sensitivity": 5},
    "Energy's share 0.15": {"energy_share": 0.15},
    "Plants last 40 years": {"plant_life": 40},
    "No past subsidy": {"past_subsidy": 0},
    "Past subsidy of 80%": {"past_subsidy": 0.8},
}


class _Case(NamedTuple):
    economy: Scenario
    limit: float | None = None
    limit_until: float | None = None


def outside() -> pd.DataFrame:
    """Return published figures by name, with their units and sources."""
    return pd.read_csv(shipped("transition", "outside_figures.csv"), index_col="name")


def best(
    economy: Scenario,
    max_warming: float | None = None,
    instruments: str = "both",
    limit_until: float | None = None,
) -> Result:
    """Return what the local search finds. A stored answer is solved again and checked.

    The limit on warming holds until `limit_until`, as in `optimize`, or for ever if that is None.
    """
    economy = economy.replace(tax_steps=0, subsidy=0)
    given, usual = economy.to_dict(), TODAY.replace(tax_steps=0).to_dict()
    changes = {n: given.get(n) for n in Scenario.names() if given.get(n) != usual.get(n)}
    limit = None if max_warming is None else float(max_warming)
    inputs = {"economy": changes, "max_warming": limit, "instruments": instruments}
    if limit_until is not None:
        inputs["limit_until"] = float(limit_until)
    name = sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()[:10]
    if name in _STORE.listed():
        return _STORE.load(name, lambda noted: _verify(economy, noted))
    try:
        if "CLEANTECH_KEEP_PLANS" in os.environ:
            result = _search(inputs)
            computed = _as_computed(result)
            _STORE.write(name, inputs, computed.answer, computed.facts)
            return result
        if economy.gaps not in PATENTS_PER_STEP:  # a file may change
            return _search(inputs)
        return _search_once(json.dumps(inputs))
    except ConvergenceError:
        if limit is not None:
            _check_in_reach(economy, limit, instruments, limit_until)
        raise


def _check_in_reach(
    economy: Scenario, limit: float, instruments: str, limit_until: float | None
) -> None:
    tax_steps = 0 if instruments == "subsidy" else economy.max_gap - 1
    subsidy = 0 if instruments == "tax" else MOST_SUBSIDY
    strongest = solve(economy.replace(tax_steps=tax_steps, subsidy=subsidy))
    peak = strongest.peak_warming_until(limit_until)
    if peak > limit:
        raise ConvergenceError(
            f"A limit of {limit:g} °C is out of reach. With the policy at its strongest, warming "
            f"peaks at {peak:.3f} °C."
        )


@lru_cache(maxsize=8)
def _search_once(inputs: str) -> Result:
    return _search(json.loads(inputs))


def _search(inputs: dict[str, Any], jobs: int | None = None) -> Result:
    options: dict[str, Any] = dict(inputs, method="local", jobs=jobs, progress=False)
    found = optimize(TODAY.replace(**options.pop("economy")), "free", **options)
    if found.interrupted:  # `best` must not return or remember half a search
        raise KeyboardInterrupt
    return found.result


def _as_computed(plan: Result) -> Computed:
    policy = Scenario(tax_steps=plan.scenario.tax_steps, subsidy=plan.scenario.subsidy)
    return Computed(policy, {"welfare": plan.welfare}, plan.welfare)


def _compute(inputs: dict[str, Any], jobs: int | None) -> Computed:
    return _as_computed(_search(inputs, jobs))


def _verify(economy: Scenario, noted: Record) -> Result:
    result = solve(economy.replace(**noted["answer"]))
    check_welfare(noted, result.welfare)
    return result


def remake(name: str, jobs: int | None = None) -> float:
    """Run a stored search again, store it, and return its welfare."""
    return _STORE.remake(name, _compute, jobs)


def subsidy_worth(
    economy: Scenario, max_warming: float | None = None, limit_until: float | None = None
) -> float:
    """Return the share of consumption from 2008 on that the subsidy adds to the best tax alone."""
    alone = best(economy, max_warming, "tax", limit_until)
    both = best(economy, max_warming, "both", limit_until)
    return max(welfare_cost(alone, against=both), 0.0)  # a tax alone is open to both searches


def unchanged(economy: Scenario) -> Result:
    """Return what happens if the past policy goes on for ever."""
    return solve_past_policy(economy)


def by_year(plan: Result) -> pd.DataFrame:
    """Return a plan's paths in each year to 2300, and its `output_lost` against `unchanged`.

    That is a share of output before damage. Straight lines join the solver's dates.
    """
    paths = plan.paths.assign(output_lost=_output_lost(plan))
    years = np.arange(2008, 2301)
    return pd.DataFrame({n: np.interp(years, paths.calendar_year, paths[n]) for n in paths}, years)


def draws(count: int = 128, seed: int = 0) -> pd.DataFrame:
    """Return inputs spread evenly over the `RANGES`, to three digits."""
    shares = stats.qmc.Sobol(len(RANGES), seed=seed).random(count).T
    columns = {name: each.at(x) for (name, each), x in zip(RANGES.items(), shares, strict=True)}
    return pd.DataFrame(columns).map(lambda value: float(f"{value:.3g}"))


def economy_at(**inputs: float) -> Scenario:
    """Return `TODAY` with some inputs of the `RANGES` moved."""
    fitted = {name: inputs.pop(name) for name in list(inputs) if name in uncertainty.ECONOMY}
    moved = uncertainty.vary(TODAY, **fitted).replace(**inputs)
    # Rounding gives every machine the same numbers, and so the same stored search.
    computed = (name for name, value in vars(moved).items() if value != getattr(TODAY, name))
    return moved.replace(**{name: float(f"{getattr(moved, name):.5g}") for name in computed})


def _under_low_tax(economy: Scenario, subsidy: Any) -> Result:
    """Solve an economy under the `LOW_TAX` and some subsidy."""
    return solve(economy.replace(tax=LOW_TAX, subsidy=subsidy))


def outcomes(economy: Scenario) -> dict[str, Any]:
    """Return what the best plans with no limit do, and what a heavy subsidy does for a low tax.

    `price` is the tax in 2030. `decade` and `degrees` are what ten years' wait costs, in
    consumption and at the peak.
    """
    now = best(economy)
    later = best(economy.replace(delay=economy.delay + 10))
    helped = _under_low_tax(economy, _HEAVY_SUBSIDY)
    date = (now.paths.calendar_year - 2030).abs().idxmin()
    return {
        "acts": timing.acts_now(now),
        "price": now.paths.tax_per_tonne[date],
        "warming_in_2100": _warming_in_2100(now),
        "peak": now.peak_warming,
        "gain": welfare_cost(unchanged(economy), against=now),
        "worth": subsidy_worth(economy),
        "decade": limits.cost_of_a_decade(later, now),
        "degrees": later.peak_warming - now.peak_warming,
        "degrees_in_2100": _warming_in_2100(later) - _warming_in_2100(now),
        "helped_turns": timing.acts_now(helped),
        "helped_in_2100": helped.warming_in_2100,
        "helped_peak": helped.peak_warming,
    }


def price_range(found: pd.DataFrame) -> tuple[float, float]:
    """Return the prices that enclose nine in ten of the `outcomes` in which the planner acts."""
    low, high = found.price[found.acts].quantile([0.05, 0.95])
    return low, high


def prices_nearly_as_good(plan: Result) -> tuple[float, float]:
    """Return the lowest and highest price in 2030 that is `NEARLY_AS_GOOD` as a best plan's.

    The whole path of the tax is scaled, a tenth at a time, and the subsidy is left as it is.
    """
    paths = plan.paths[plan.paths.year >= plan.scenario.delay]
    schedule = through_dates(paths.calendar_year.to_numpy(), paths.tax.to_numpy())
    prices = [_price_in_2030(plan)]
    for step in (1 / 1.1, 1.1):
        for count in range(1, 25):
            tax = {"calendar_years": schedule["years"], "values": step**count * schedule["values"]}
            scaled = solve(plan.scenario.replace(tax=tax))
            if welfare_cost(scaled, against=plan) > NEARLY_AS_GOOD:
                break
            prices.append(_price_in_2030(scaled))
    return min(prices), max(prices)


def _price_in_2030(plan: Result) -> float:
    return float(np.interp(2030, plan.paths.calendar_year, plan.paths.tax_per_tonne))


def _warming_in_2100(plan: Result) -> float:
    return float(np.interp(2100, plan.paths.calendar_year, plan.paths.warming))


def _from_start(cost: float, plan: Result) -> float:
    """Turn a share of consumption from 2008 on into a share of that from a plan's start on."""
    start = plan.paths.year[plan.paths.year >= plan.scenario.delay].iloc[0]
    return float(np.expm1(np.log1p(cost) * np.exp(plan.scenario.social_discount_rate * start)))


def price_alone() -> pd.DataFrame:
    """Return the first finding: the best tax alone, and what a subsidy adds, by case and corner.

    Where there is no limit, `price` is that of 2030, and `low` and `high` are the
    `prices_nearly_as_good`, to the nearest $5. Unlike `subsidy_worth`, `worth` is a share of
    consumption from the policy's start on.
    """
    cases = {label: _Case(TODAY.replace(**changes)) for label, changes in CASES.items()}
    rows = {}
    for label, (economy, limit, until) in (cases | _friendly_corners()).items():
        plan = best(economy, limit, "tax", until)
        low, high = prices_nearly_as_good(plan) if limit is None else (np.nan, np.nan)
        rows[label] = {
            "price": _price_in_2030(plan) if limit is None else np.nan,
            "low": 5 * np.round(low / 5),
            "high": 5 * np.round(high / 5),
            "warming_in_2100": plan.warming_in_2100,
            "peak": plan.peak_warming,
            "worth": _from_start(subsidy_worth(economy, limit, until), plan),
        }
    return pd.DataFrame.from_dict(rows, orient="index")


def under_caps() -> pd.DataFrame:
    """Return the second finding: the best plans, `alone` and with `both`, by the cap on the tax.

    `price` is that of the plan with both in 2030, and `cost` is a share of consumption from its
    start on. A cap of infinity is none.
    """
    rows = {}
    for cap in (0, 0.1, 0.2, 0.3, 0.5, np.inf):
        economy = TODAY.replace(max_tax=cap) if 0 < cap < np.inf else TODAY
        alone = best(economy, instruments="tax") if cap > 0 else solve(economy)
        both = best(economy, instruments="both" if cap > 0 else "subsidy")
        rows[cap] = {
            "price": _price_in_2030(both),
            "subsidy": np.interp(2030, both.paths.calendar_year, both.paths.subsidy),
            "alone_in_2100": alone.warming_in_2100,
            "alone_turns": timing.acts_now(alone),
            "both_in_2100": both.warming_in_2100,
            "both_peak": both.peak_warming,
            "both_peak_year": both.peak_calendar_year,
            "cost": _from_start(welfare_cost(both, against=best(TODAY)), both),
        }
    return pd.DataFrame.from_dict(rows, orient="index")


def cost_of_waiting() -> pd.DataFrame:
    """Return the third finding: what a decade's wait costs, in each case and corner."""
    cases = {label: TODAY.replace(**changes) for label, changes in CASES.items()}
    rows = {}
    for label, economy in (cases | _hostile_corners()).items():
        now, later = best(economy), best(economy.replace(delay=economy.delay + 10))
        rows[label] = {
            "decade": limits.cost_of_a_decade(later, now),
            "degrees_in_2100": _warming_in_2100(later) - _warming_in_2100(now),
        }
    return pd.DataFrame.from_dict(rows, orient="index")


def worth_in_corners() -> pd.DataFrame:
    """Return the `subsidy_worth` in corners that favour it, with the `limit` of each."""
    corners = _friendly_corners().values()
    return pd.DataFrame({"limit": case.limit, "worth": subsidy_worth(*case)} for case in corners)


def _friendly_corners() -> dict[str, _Case]:
    friendly = {"plant_life": 6, "waste": 0, "elasticity": 0.65, "other_forcing": 0.1}
    corners = {}
    for sensitivity, rate, until in [(3, 0.01, 2100), (2, 0.01, None), (2, 0.02, None)]:
        span = "for ever" if until is None else f"until {until}"
        label = f"Corner: sensitivity {sensitivity}, discount {rate:.0%}, 2 °C {span}"
        corners[label] = _Case(_corner(0.00236, sensitivity, rate, **friendly), 2, until)
    return corners


def _hostile_corners() -> dict[str, Scenario]:
    slow = {"plant_life": 40, "waste": 0.2}
    fast = {"plant_life": 6, "waste": 0, "other_growth": 0.032, "extraction_cost_floor": 0.3}
    dire = _corner(0.01, 5, 0.002, **fast, elasticity=0.65, other_forcing=0.8)
    mild = _corner(0.00236, 5, 0.02, **slow, elasticity=0.35, other_forcing=0.1)
    usual = _corner(0.003467, 5, 0.01, **slow, elasticity=0.65, other_forcing=0.8)
    return {
        "Corner: high damage, discount 0.2%": dire,
        "Corner: low damage, discount 2%": mild,
        "Corner: central damage, discount 1%": usual,
    }


def _corner(damage: float, sensitivity: float, rate: float, **more: float) -> Scenario:
    locked = {"energy_share": 0.15, "past_subsidy": 0, "reserves": 22000, "leapfrog": 0.03}
    return economy_at(
        **locked,
        **more,
        temperature_damage=damage,
        climate_sensitivity=sensitivity,
        social_discount_rate=rate,
    )


if __name__ == "__main__":
    _STORE.main(remake)
