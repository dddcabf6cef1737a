"""Tables of the stored searches under a limit on warming, when energy is all of output."""

from concurrent.futures import ThreadPoolExecutor
from itertools import product

import pandas as pd

from cleantech.basics.errors import ConvergenceError
from cleantech.core import search
from cleantech.transition.policy import families
from cleantech.transition.policy.trials import Track, Trials
from cleantech.transition.result import Result, solve, welfare_cost
from cleantech.transition.scenario import FIRST_YEAR, MOST_SUBSIDY
from cleantech.transition.studies.limits import best
from cleantech.transition.studies.timing import ECONOMIES

LIMITS = (1.5, 2, 3)
#: The calendar year in which a policy starts, and whether it comes as a surprise.
STARTS = ((2008, False), (2026, False), (2026, True), (2040, False), (2040, True))
#: Changes to the published economy under which the searches for 2 °C were repeated.
VARIANTS = {
    "published": "As above",
    "seed": "Another seed for the search",
    "howard": "Howard and Sterner's damage",
    "cool": "Sensitivity of 2.5 °C",
    "hot": "Sensitivity of 4 °C",
    "patient": "Planner discounts at 0.5%",
    "impatient": "Planner discounts at 2%",
    "frugal": "No subsidy is wasted",
    "wasteful": "A fifth of the subsidy is wasted",
    "inelastic": "Research elasticity of 0.35",
    "elastic": "Research elasticity of 0.65",
}


def lowest_peak(plan: Result, year: int, surprise: bool, *, tax: bool = True) -> float:
    """Return the peak of warming in a plan's economy, if the instruments go to their limits."""
    utmost = {"tax_steps": (plan.scenario.max_gap - 1) * tax, "subsidy": MOST_SUBSIDY}
    late = plan.scenario.replace(**utmost, delay=year - FIRST_YEAR, surprise=surprise)
    return solve(late).peak_warming


def describe(plan: Result) -> dict[str, float]:
    """Return a plan's instruments over its first decade, and the years in which things happen."""
    paths = plan.paths
    begun = paths[paths.year >= plan.scenario.delay]
    decade = begun[begun.year < begun.year.iloc[0] + 10]
    before = paths.emissions[max(begun.index[0] - 1, 0)]
    revenue = (decade.tax_per_tonne * decade.emissions).sum()
    return {
        "tax": decade.tax.mean(),
        "dollars": revenue / decade.emissions.sum(),
        "subsidy": decade.subsidy.mean(),
        "social_cost": plan.social_cost_in(begun.calendar_year.iloc[0]),
        "research_turns": FIRST_YEAR + (plan.takeover_year or 0.0),
        "emissions_halved": begun.calendar_year[begun.emissions < before / 2].min(),
        "peak": plan.peak_warming,
    }


def table() -> pd.DataFrame:
    """Return a row for each stored plan, with its `cost` against the plan that starts in 2008."""
    rows = {}
    for economy, limit, start in product(ECONOMIES, LIMITS, STARTS):
        plan, prompt = best(economy, limit, *start), best(economy, limit, FIRST_YEAR)
        if plan is not None and prompt is not None:
            rows[economy, limit, *start] = describe(plan) | {"cost": welfare_cost(plan, prompt)}
    frame = pd.DataFrame.from_dict(rows, orient="index")
    return frame.rename_axis(["economy", "limit", "year", "surprise"]).reset_index()


def after(history: Result, plan: Result, limit: float, evaluations: int = 480) -> Result:
    """Search again, from a plan that is a surprise, where firms had expected another `history`.

    The result's paths hold that history. Its scenario alone would not give them again.
    """
    sketches = zip(families.INSTRUMENTS["both"], families.sketches_of(plan.scenario), strict=True)
    family = families.Family({name: families.quartic(name, sketch) for name, sketch in sketches})
    with ThreadPoolExecutor(1) as pool:
        trials = Trials(plan.scenario, pool, lambda _: None, limit, expected=history)
        track = Track(trials)
        track.score([{}], cold=True)
        search.Evolution(track.over(family), family.size, seed=0).run(evaluations)
    if trials.best is None:
        raise ConvergenceError(f"No policy that we tried holds warming to {limit:g} °C.")
    return trials.best
