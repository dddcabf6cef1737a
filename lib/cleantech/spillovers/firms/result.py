"""Solve a scenario of the firm model, and hold what came out."""

import math
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import pandas as pd

from cleantech.core.base_result import BaseResult
from cleantech.core.base_scenario import check_comparable, check_kind
from cleantech.core.copies import copied_property
from cleantech.spillovers.firms import histories
from cleantech.spillovers.firms.equilibrium import Equilibrium, find_equilibrium
from cleantech.spillovers.firms.scenario import Scenario

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False)
class Result(BaseResult):
    """A stationary equilibrium."""

    scenario: Scenario
    equilibrium: Equilibrium = field(repr=False)

    @property
    def totals(self) -> dict[str, float]:
        """The aggregates and prices, by name."""
        economy = self.equilibrium.economy
        return economy.totals | economy.prices._asdict()

    @property
    def welfare(self) -> float:
        """The household's utility in each year."""
        totals = self.totals
        return math.log(totals["consumption"]) - self.scenario.leisure_weight * totals["labour"]

    @copied_property
    def rd_distribution(self) -> pd.Series:
        """The share of firms at each point of the grid of R&D stocks."""
        economy = self.equilibrium.economy
        shares = economy.mass.sum(axis=(0, 2, 3)) / economy.mass.sum()
        return pd.Series(shares, pd.Index(economy.behaviour.grids.stocks, name="rd_stock"))

    @copied_property
    def paths(self) -> pd.DataFrame:
        """Thirty-five years of capital and R&D, for four firms whose shocks never change."""
        return histories.investment_paths(self.equilibrium.economy)

    def plot(self) -> "Figure":
        """Draw the distribution of R&D stocks, and the firms' investment paths."""
        from cleantech.spillovers.firms import figures

        return figures.overview(self)

    def _limits(self) -> list[str]:
        notes = ["This model is a reconstruction, with borrowed and assumed parameters."]
        if (share := self.rd_distribution.iloc[-1]) > 1e-3:
            notes.append(f"{share:.1%} of firms are held back by the top of the R&D grid.")
        if self.equilibrium.split:
            notes.append("Some firms are indifferent between two R&D stocks, and split.")
        top = self.rd_distribution.index[-1]
        if self.scenario.targeted_subsidy is not None and self.scenario.target_threshold >= top:
            notes.append(f"The targeted_subsidy is never paid: the R&D grid ends at {top:.3g}.")
        return notes

    def _headline(self) -> dict[str, Any]:
        diagnostics = {"residual": self.equilibrium.residual, "trials": self.equilibrium.trials}
        return {"welfare": self.welfare, **self.totals, "diagnostics": diagnostics}

    def _lines(self) -> dict[str, str]:
        names = ["output", "consumption", "capital", "labour", "firms", "wage", "corporate_tax"]
        return {
            "Welfare": f"{self.welfare:.5f}",
            "R&D stock": f"{self.totals['rd_stock']:.4f}",
            **{name.replace("_", " ").capitalize(): f"{self.totals[name]:.4f}" for name in names},
        }


def solve(scenario: Scenario) -> Result:
    """Find the stationary equilibrium. A policy starts from its economy's baseline."""
    check_kind(scenario, Scenario)
    start = _baseline(scenario.baseline().replace(balanced_budget=True))
    if scenario == scenario.baseline():
        return Result(scenario, start)
    surplus = start.economy.totals["surplus"] if scenario.balanced_budget else None
    return Result(scenario, find_equilibrium(scenario, start.economy, surplus))


@lru_cache(maxsize=16)
def _baseline(scenario: Scenario) -> Equilibrium:
    return find_equilibrium(scenario, None, None)


def welfare_cost(result: Result, against: Result) -> float:
    """Return the permanent rise in consumption under `result` that would match `against`."""
    check_comparable(result.scenario, against.scenario, "leisure_weight")
    return math.expm1(against.welfare - result.welfare)
