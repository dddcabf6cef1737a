"""What the corrections do to the paper's conclusions, in three stages."""

from collections.abc import Sequence

import pandas as pd

from cleantech.transition import optima
from cleantech.transition.result import Result, solve, welfare_cost
from cleantech.transition.scenario import CORRECTIONS, Scenario

#: Each case is a set of corrections. `rest` is every one but `initial_quality`.
CASES: dict[str, Sequence[str]] = {
    "none": (),
    **{name: (name,) for name in CORRECTIONS},
    "rest": [name for name in CORRECTIONS if name != "initial_quality"],
    "all": CORRECTIONS,
}
_POLICIES = ("baseline", "delay", "tax_only")


def policies(stage: str, case: str) -> list[Result]:
    """Return the unrestricted, the delayed and the tax-only policy of one case.

    The stages are ``published`` policies, ``optimised`` again, ``estimated`` and optimised
    again, and optimised on a ``fine`` grid.
    """
    if stage == "published":
        return [solve(Scenario.published(n).replace(corrections=CASES[case])) for n in _POLICIES]
    if stage == "optimised" and case in ("none", "gap_draws", "size_columns"):
        found = [optima.load(name) for name in _POLICIES]  # the same equilibrium as published
    else:
        found = [optima.load(f"{stage}_{case}{end}") for end in ("", "_delay", "_tax_only")]
    if (late := f"{stage}_{case}_tax_late") in optima.searches():
        found[2] = max(found[2], optima.load(late), key=lambda result: result.welfare)
    # A restricted policy is open to an unrestricted planner, so it counts as a candidate.
    return [max(found, key=lambda result: result.welfare), *found[1:]]


def conclusions(best: Result, delayed: Result, tax_only: Result) -> dict[str, float | None]:
    """Measure the paper's three conclusions."""
    return {
        "welfare": best.welfare,
        "delay_cost": welfare_cost(delayed, against=best),
        "tax_only_cost": welfare_cost(tax_only, against=best),
        "first_subsidy": best.paths.subsidy[0],
        "takeover_year": best.takeover_year,
        "peak_warming": best.peak_warming,
    }


def table(stage: str, cases: Sequence[str] = tuple(CASES)) -> pd.DataFrame:
    """Return the `conclusions` of each case at one stage."""
    rows = {case: conclusions(*policies(stage, case)) for case in cases}
    return pd.DataFrame.from_dict(rows, orient="index").astype(float)
