"""The appendix's policy experiments.

Chapters may import this module.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd

from cleantech.core import published, search
from cleantech.spillovers.firms.result import Result, solve
from cleantech.spillovers.firms.scenario import Scenario

_cached_solve = lru_cache(maxsize=64)(solve)


def solve_all(scenarios: Iterable[Scenario]) -> list[Result]:
    """Solve scenarios on all cores, their baselines first."""
    scenarios = list(scenarios)
    search.in_parallel(_cached_solve, list(dict.fromkeys(s.baseline() for s in scenarios)))
    return search.in_parallel(_cached_solve, scenarios)


def against_baseline(result: Result) -> dict[str, float]:
    """Return totals with the baseline at 100, and the compensating variation in percent.

    A total that is zero in the baseline has no index, and is NaN.
    """
    new = result.totals
    old = solve(result.scenario.baseline()).totals
    names = ("rd_stock", "firms", "output", "capital", "consumption", "labour", "productivity")
    needed = math.exp(result.scenario.leisure_weight * (new["labour"] - old["labour"]))
    spent = new["rd_subsidies"] + result.scenario.entry_subsidy * new["entry_costs"]
    return {name: 100 * new[name] / (old[name] or math.nan) for name in names} | {
        "share_without_rd": 100 * new["share_without_rd"],
        "compensation": 100 * (needed - new["consumption"] / old["consumption"]),
        "subsidies": 100 * spent / new["output"],
    }


def table(scenarios: Mapping[Any, Scenario]) -> pd.DataFrame:
    """Return `against_baseline`, with a row per scenario."""
    return pd.DataFrame(map(against_baseline, solve_all(scenarios.values())), list(scenarios))


def estimated_economy(column: str) -> Scenario:
    """Return the economy with the R&D terms of a published column, such as ``b5.4``.

    It is not calibrated anew. A positive square, which the model does not allow, becomes zero.
    """
    printed = published.values("rd-spillovers")
    return Scenario(
        own_effect=printed[f"{column}.own"],
        square_effect=min(printed.get(f"{column}.square", 0), 0),
        spillover=printed[f"{column}.spill"],
    )


def under(economy: Scenario, policy: str) -> Scenario:
    """Return an economy under the policy of a published scenario."""
    return economy.baseline().replace(**Scenario.published(policy).changes())


def policies(economy: Scenario) -> pd.DataFrame:
    """Return the table of every published policy."""
    return table({name: under(economy, name) for name in Scenario.published_names()})


def sweep(economy: Scenario, spillovers: Sequence[float]) -> pd.DataFrame:
    """Return the percent gain in output from the R&D and the entry subsidy, by spillover."""
    names = ["subsidy_50", "entry_60"]
    scenarios = {
        (spillover, name): under(economy.replace(spillover=spillover), name)
        for spillover in spillovers
        for name in names
    }
    gains = table(scenarios).output.to_numpy() - 100
    return pd.DataFrame(gains.reshape(-1, 2), spillovers, names).sort_index()


def crossing(gains: pd.DataFrame) -> float:
    """Return the spillover at which a `sweep`'s two gains are equal, or NaN if they never are."""
    lead = gains.subsidy_50 - gains.entry_60
    return float(np.interp(0, lead, gains.index, left=np.nan, right=np.nan))
