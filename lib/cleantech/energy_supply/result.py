"""Solve a scenario, and hold what came out."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from cleantech.core.base_result import BaseResult, warming_cautions
from cleantech.core.base_scenario import check_comparable, check_kind
from cleantech.core.copies import copied_property
from cleantech.energy_supply import dynamics, kernels
from cleantech.energy_supply.calibration import Calibration, calibrate
from cleantech.energy_supply.scenario import FIRST_YEAR, PERIODS, SECTORS, Scenario

if TYPE_CHECKING:
    from matplotlib.figure import Figure

GTC_PER_PPM = 2.16  # implied by the paper's 394 ppm in 2015


@dataclass(frozen=True, eq=False)
class Result(BaseResult):
    """Forty decades of equilibrium, with the `calibration` behind them."""

    scenario: Scenario
    calibration: Calibration = field(repr=False)
    run: dynamics.Run = field(repr=False)

    @property
    def welfare(self) -> float:
        """Discounted utility, summed over people and decades."""
        return float(self.run.utility.sum())

    @copied_property
    def paths(self) -> pd.DataFrame:
        """A row per decade, and a last one with the stocks that are left after them."""
        p = self.calibration.energy
        w = self.calibration.world
        run = self.run
        decades = zip(range(PERIODS), run.states, run.steers, run.log_use, strict=False)
        markets, _, consumption = zip(*(kernels.advance(p, w, *at) for at in decades), strict=True)
        _, scientists, log_price, spending, output = map(np.real, zip(*markets, strict=True))
        states = run.states.real
        use = np.exp(run.log_use.real)
        profit = spending / (1 + p.gamma * scientists)
        by_sector = {"use": use, "scientists": scientists, "price": np.exp(log_price)}
        carbon = states[:, kernels.CARBON : kernels.AIR].sum(axis=1)
        columns = {
            "year": 10.0 * np.arange(PERIODS + 1),
            "calendar_year": FIRST_YEAR + 10 * np.arange(PERIODS + 1),
            "tax": states[:-1, kernels.TAX],
            "subsidy": np.where(run.steers, profit.max(axis=1) / profit[:, 2] - 1, 0.0),
            "output": output,
            "consumption": np.real(consumption),
            "emissions": (w.other_emissions + use @ w.carbon) / 10,
            "renewable_share": use[:, 2] / use.sum(axis=1),
            **{
                f"{sector}_{name}": values[:, j]
                for name, values in by_sector.items()
                for j, sector in enumerate(SECTORS)
            },
            "capital": states[:, kernels.CAPITAL],
            "carbon": carbon,
            "ppm": carbon / GTC_PER_PPM,
            "warming": states[:, kernels.AIR],
        }
        return pd.DataFrame({name: pd.Series(values) for name, values in columns.items()})

    @property
    def peak_warming(self) -> float:
        """The highest warming up to 2415, in °C."""
        return float(self.paths.warming.max())

    def leads_from(self, measure: str = "use") -> int | None:
        """Return the first calendar year in which renewables lead in ``use`` or ``scientists``."""
        paths = self.paths[:-1]
        fossil = paths[[f"{sector}_{measure}" for sector in SECTORS[:2]]].max(axis=1)
        years = paths.calendar_year[paths[f"renewable_{measure}"] > fossil]
        return int(years.iloc[0]) if len(years) else None

    def plot(self, years: float = 300) -> "Figure":
        """Draw research, resource use, the tax and warming over the first `years`."""
        from cleantech.energy_supply import figures

        return figures.overview(self, years)

    def _limits(self) -> list[str]:
        notes = warming_cautions(self.peak_warming)
        if self.scenario.machine_substitution < 1:
            notes.append(
                "This calibration rests on the fitted number renewable_machines, and its energy "
                f"prices in 2015 are {self.calibration.price_scale:.0%} of their targets."
            )
        return notes

    def _headline(self) -> dict[str, Any]:
        first = self.paths.iloc[0]
        return {
            "welfare": self.welfare,
            "peak_warming": self.peak_warming,
            "warming_2115": float(self.paths.warming[10]),
            "tax_2015": float(first.tax),
            "renewable_share_2015": float(first.renewable_share),
            "renewable_scientists_2015": float(first.renewable_scientists),
            "renewables_lead_from": self.leads_from(),
            "diagnostics": {"residual": self.run.residual},
        }

    def _lines(self) -> dict[str, str]:
        first = self.paths.iloc[0]
        return {
            "Welfare": f"{self.welfare:.1f}",
            "Tax in 2015": f"{first.tax:.1f} dollars per tonne of CO2",
            "Renewables, 2015": f"{first.renewable_share:.1%} of resources, "
            f"{first.renewable_scientists:.1%} of scientists",
            "They lead from": str(self.leads_from() or "never"),
            "Warming": f"{self.paths.warming[10]:.2f} °C in 2115, at most {self.peak_warming:.2f}",
        }


def solve(scenario: Scenario) -> Result:
    """Calibrate a scenario's economy to 2015, and run it under its policy."""
    check_kind(scenario, Scenario)
    economy = calibrate(scenario)
    return Result(scenario, economy, dynamics.run(economy, dynamics.policy_of(scenario)))


def welfare_cost(result: Result, against: Result) -> float:
    """Return the permanent rise in consumption under `result` that would match `against`."""
    check_comparable(result.scenario, against.scenario, "discount_rate", "inequality_aversion")
    return (against.welfare / result.welfare) ** (1 / (1 - result.scenario.inequality_aversion)) - 1
