"""Solve a scenario, and hold what came out."""

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from cleantech.adoption import equilibrium
from cleantech.adoption import scenario as inputs
from cleantech.adoption.scenario import FIRST_YEAR, PERIODS, Scenario
from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError
from cleantech.climate import reservoirs
from cleantech.core import schedules
from cleantech.core.base_result import BaseResult, warming_cautions
from cleantech.core.base_scenario import check_comparable, check_kind
from cleantech.core.copies import copied_property

if TYPE_CHECKING:
    from matplotlib.figure import Figure

#: Carbon before industry and the two stocks before the first decade, in GtC. The paper does
#: not state them. They are those of the model that it builds on, and affect no welfare gain.
PREINDUSTRIAL = 581.0
PERMANENT = 684.0
TRANSITORY = 118.0
PUBLISHED_DECADES = 20


def carbon_from(scenario: Scenario, fuel: Floats) -> Floats:
    """Return the GtC in the air in each decade, counting that decade's own fuel."""
    inflow = np.append(fuel, 0.0)
    lasting = scenario.permanent_share
    fading = (1 - lasting) * scenario.transitory_share
    permanent = reservoirs.accumulate(PERMANENT, lasting * inflow, 1.0)
    return (
        permanent + reservoirs.accumulate(TRANSITORY, fading * inflow, 1 - scenario.carbon_decay)
    )[1:]


def warming_from(scenario: Scenario, fuel: Floats) -> Floats:
    """Return °C above pre-industrial in each decade."""
    return reservoirs.warming(carbon_from(scenario, fuel), PREINDUSTRIAL, 3.0)


@dataclass(frozen=True, eq=False)
class Result(BaseResult):
    """Sixty decades of equilibrium, with the calibrated `status_quo` behind them."""

    scenario: Scenario
    status_quo: equilibrium.StatusQuo
    path: equilibrium.Path = field(repr=False)
    policy: tuple[Floats, Floats] = field(repr=False)

    @copied_property
    def paths(self) -> pd.DataFrame:
        """A row per decade. Log consumption leaves out a trend that no policy changes."""
        scenario = self.scenario
        path = self.path
        carbon = carbon_from(scenario, path.fuel)
        from_energy = (
            (1 - scenario.energy_capital_share) * scenario.energy_share * np.log(path.energy)
        )
        from_carbon = -scenario.damage * (carbon - PREINDUSTRIAL)
        inflow = np.append(from_energy + from_carbon, 0.0)
        return pd.DataFrame(
            {
                "year": 10.0 * np.arange(PERIODS),
                "calendar_year": FIRST_YEAR + 10 * np.arange(PERIODS),
                "tax": self.policy[0],
                "appropriability": self.policy[1],
                "adoption": path.adoption,
                "fuel": path.fuel,
                "cumulative_fuel": np.cumsum(path.fuel),
                "emissions": path.fuel / 10,
                "renewable_share": path.renewable / path.energy,
                "energy": path.energy,
                "carbon": carbon,
                "warming": warming_from(scenario, path.fuel),
                "log_consumption": reservoirs.accumulate(
                    0.0, inflow, inputs.capital_elasticity(scenario)
                )[1:],
                "growth_from_energy": np.append(np.diff(from_energy), np.nan) / 10,
                "growth_from_carbon": np.append(np.diff(from_carbon), np.nan) / 10,
            }
        )

    def discounted(self, decades: int = PERIODS) -> float:
        """Return discounted log consumption over the first decades."""
        discount = self.scenario.discount_factor ** np.arange(decades)
        return float(discount @ self.paths.log_consumption[:decades])

    @property
    def welfare(self) -> float:
        """Discounted log consumption, up to a constant that no policy changes."""
        return self.discounted()

    @property
    def rent(self) -> float:
        """The fuel's scarcity rent in the first decade, per GtC as a share of output."""
        return self.path.rent

    @property
    def peak_warming(self) -> float:
        """The highest warming, in °C above pre-industrial."""
        return float(self.paths.warming.max())

    @property
    def clean_year(self) -> int:
        """The calendar year from which no fuel is burnt."""
        return FIRST_YEAR + 10 * int(np.flatnonzero(self.path.fuel).max(initial=-1) + 1)

    def plot(self, years: float = 180) -> "Figure":
        """Draw the renewable share, adoption, fuel and warming over the first `years`."""
        from cleantech.adoption import figures

        return figures.COLUMNS.compare({"This scenario": self}, figures.MAIN, years)

    def _limits(self) -> list[str]:
        return warming_cautions(self.peak_warming)

    def _headline(self) -> dict[str, Any]:
        return {
            "welfare": self.welfare,
            "peak_warming": self.peak_warming,
            "clean_year": self.clean_year,
            "cumulative_fuel": float(self.path.fuel.sum()),
            "rent": self.rent,
            "status_quo": self.status_quo._asdict(),
            "diagnostics": {"residual": self.path.residual},
        }

    def _lines(self) -> dict[str, str]:
        tax, kept = (path[-1] for path in self.policy)
        wait = f", after {self.scenario.delay:g} years" if self.scenario.delay else ""
        return {
            "Policy": f"tax {tax:.3f} of the social cost, appropriability {kept:.3f}{wait}",
            "Welfare": f"{self.welfare:.6f}",
            "Peak warming": f"{self.peak_warming:.2f} °C",
            "Fuel": f"{self.path.fuel.sum():.0f} GtC, and none from {self.clean_year}",
        }


def policy_paths(scenario: Scenario, status_quo: equilibrium.StatusQuo) -> tuple[Floats, Floats]:
    """Return the tax and appropriability in each decade."""
    begun = np.arange(PERIODS) >= schedules.first_date(scenario.delay, 10)
    tax, kept = (
        np.where(begun, before if after is None else after, before)
        for before, after in zip(
            status_quo[1:], (scenario.tax, scenario.appropriability), strict=True
        )
    )
    return tax, kept


def check_fuel_ends(path: equilibrium.Path) -> None:
    """Refuse a path that is not all renewable well before the horizon."""
    if path.fuel[-10:].any():
        raise ConvergenceError(
            "Fuel is still burnt after 500 years, too near the end of the model's 600. "
            "Lower reserves or fossil_growth, or raise tax or appropriability."
        )


def solve(scenario: Scenario) -> Result:
    """Calibrate the status quo, and solve under the scenario's policy from the same start."""
    check_kind(scenario, Scenario)
    status_quo = equilibrium.calibrate(scenario)
    policy = policy_paths(scenario, status_quo)
    path = equilibrium.find_path(scenario, status_quo.productivity, *policy)
    check_fuel_ends(path)
    return Result(scenario, status_quo, path, policy)


def welfare_cost(result: Result, against: Result) -> float:
    """Return the permanent rise in consumption under `result` that would match `against`."""
    check_comparable(result.scenario, against.scenario, "discount_factor")
    return math.expm1((1 - result.scenario.discount_factor) * (against.welfare - result.welfare))


def published_gain(result: Result, over: Result) -> float:
    """Return a gain in the units that we infer the paper uses.

    That is the rise in a single decade's consumption that is worth as much over 20 decades.
    """
    check_comparable(result.scenario, over.scenario, "discount_factor")
    return math.expm1(result.discounted(PUBLISHED_DECADES) - over.discounted(PUBLISHED_DECADES))
