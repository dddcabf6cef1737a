"""What the solver found, as numbers and tables."""

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.errors import checked
from cleantech.core.copies import copied_property
from cleantech.core.schedules import first_date
from cleantech.reading.converters import Number
from cleantech.transition.scenario import FIRST_YEAR, Scenario
from cleantech.transition.solver import accounts, damages, production, surprise, sweeps
from cleantech.transition.solver.accounts import WelfareParts
from cleantech.transition.solver.constants import economy_of, end_in_steady_state
from cleantech.transition.solver.equilibrium import (
    Diagnostics,
    Equilibrium,
    padded,
)
from cleantech.transition.solver.initial import InitialState

if TYPE_CHECKING:  # pandas is slow to import, and only the tables need it
    import pandas as pd


class ByTechnology(NamedTuple):
    """Two tables, each with a row per date and a column per gap."""

    clean: "pd.DataFrame"
    dirty: "pd.DataFrame"


@dataclass(frozen=True, eq=False)
class Solution:
    """An equilibrium with its climate and welfare. Tables are built when first asked for.

    The fields after `scenario` are the stages of the solve, and are for the library's own use.
    """

    scenario: Scenario
    initial: InitialState = field(repr=False)
    equilibrium: Equilibrium = field(repr=False)
    output: accounts.Output = field(repr=False)
    outcome: accounts.Outcome = field(repr=False)
    equations: Any = field(default=None, repr=False)  # the `Equations` that it was solved under

    @property
    def _checked(self) -> Any:
        """The equations' functions with their answers checked, or None for the paper's."""
        return None

    @property
    def log_output_before_damage(self) -> Floats:
        """Log output at each date, if the climate took none of it."""
        path = self.equilibrium.path
        return np.sum(accounts.sources_of_output(self.scenario, path, self.output), axis=0)

    @property
    def welfare(self) -> float:
        """Log output, discounted at the social rate and summed over all time."""
        return float(sum(vars(self.welfare_parts).values()))

    @property
    def welfare_parts(self) -> WelfareParts:
        """Welfare split into growth, production, subsidy waste and climate."""
        return self.outcome.welfare_parts

    @property
    def rent(self) -> float:
        """The resource's scarcity rent at date 0. It is zero unless the reserves run out.

        Under a `surprise` it is the rent that holds once the policy is known.
        """
        waste = self.equilibrium.path["log_after_waste"][0]
        hotelling = "hotelling" in self.scenario.corrections
        return self.equilibrium.rent * (math.exp(waste) if hotelling else 1.0)

    @property
    def diagnostics(self) -> Diagnostics:
        """The solver's sweeps and what error it left."""
        return self.equilibrium.diagnostics

    @property
    def peak_warming(self) -> float:
        """The highest warming up to the horizon, in °C above pre-industrial."""
        return float(self.outcome.warming.max())

    @property
    def peak_calendar_year(self) -> int:
        """The year of that peak. It is the last one if warming is still rising then."""
        return round(FIRST_YEAR + self.equilibrium.path["year"][self.outcome.warming.argmax()])

    @property
    def warming_in_2100(self) -> float | None:
        """Warming in 2100, in °C above pre-industrial, or None if the horizon comes sooner."""
        if FIRST_YEAR + self.equilibrium.path["year"][-1] < 2100:
            return None
        return float(self.warming_until(2100)[-1])

    def warming_until(self, calendar_year: float | None) -> Floats:
        """Return warming at each date before a year, and last in that year. None means no end."""
        warming = self.outcome.warming
        years = FIRST_YEAR + self.equilibrium.path["year"]
        if calendar_year is None or calendar_year > years[-1]:
            return warming.copy()
        return np.append(warming[years < calendar_year], np.interp(calendar_year, years, warming))

    def peak_warming_until(self, calendar_year: float | None) -> float:
        """Return the highest warming up to a year, or with None up to the horizon."""
        if calendar_year is None:
            return self.peak_warming
        return float(self.warming_until(calendar_year).max())

    @property
    def total_emissions(self) -> float:
        """The world's emissions from 2008 up to the horizon, in GtC."""
        step = self.scenario.time_step
        return float(step * self.outcome.emissions[:-1].sum())

    @property
    def social_cost(self) -> float:
        """The harm done by one more tonne of CO₂ in 2008, in dollars of that year.

        This takes the model's output for all of the world's, which is `world_output`.
        """
        return self.social_cost_in(FIRST_YEAR)

    @property
    def social_cost_at_start(self) -> float:
        """The same for a tonne emitted at the policy's first date, still in dollars of 2008."""
        step = self.scenario.time_step
        date = min(first_date(self.scenario.delay, step), self.scenario.dates - 2)
        return self._social_cost(date)

    def social_cost_in(self, calendar_year: float) -> float:
        """Return the same for a tonne emitted at the first date in or after another year."""
        years = self.equilibrium.path["year"]
        covered = Number(least=FIRST_YEAR, most=FIRST_YEAR + years[-2])
        year = checked("calendar_year", calendar_year, covered)
        return self._social_cost(int(np.searchsorted(years, year - FIRST_YEAR - 1e-9)))

    def _social_cost(self, date: int) -> float:
        years = self.equilibrium.path["year"]
        share = damages.marginal_loss(
            self.scenario, years, self.outcome.emissions, date, self._checked
        )
        return float(share * self._dollars()[date] * damages.PER_TONNE)

    @np.errstate(over="ignore")
    def _dollars(self) -> Floats:
        """Return the world's output at each date, in trillions of 2008's dollars."""
        log_output = self.outcome.log_output
        return self.scenario.world_output * np.exp(log_output - log_output[0])

    @np.errstate(all="ignore")
    def _tax_base_per_tonne(self) -> Floats:
        """Return what new plants would pay for a tonne of CO₂ at a rate of 100%, at each date."""
        scenario = self.scenario
        output = self.output
        if scenario.tax_per_tonne is None:
            sales = np.where(output.dirty_sales > 0, output.dirty_sales, np.nan)
            sales_per_gtc = sales / accounts.us_emissions(scenario, output)
        else:  # the same, from the demand for fuel, which holds even where none is burnt
            price = self.equilibrium.path["resource_price"]
            sales_per_gtc = output.labour_demand * price / scenario.resource_share
        spending = scenario.energy_share * self._dollars()
        return damages.PER_TONNE * scenario.us_share * sales_per_gtc * spending

    @property
    def takeover_year(self) -> float | None:
        """Years from 2008 until clean research leads for good, or None if it never does."""
        path = self.equilibrium.path[:-1]  # the last date is imposed, not chosen
        behind = np.flatnonzero(path["clean_innovation"] <= path["dirty_innovation"])
        date = behind[-1] + 1 if len(behind) else 0
        return float(path["year"][date]) if date < len(path) else None

    @copied_property
    def paths(self) -> "pd.DataFrame":
        """A row per date. The manual's page on results describes the columns."""
        import pandas as pd

        path = self.equilibrium.path
        output = self.output
        outcome = self.outcome
        limit = self.scenario.max_gap
        tax = np.expm1(math.log1p(self.scenario.step_size) * path["tax_steps"])
        with np.errstate(all="ignore"):
            per_tonne = np.where(
                (tax == 0) & (outcome.emissions > 0), 0, tax * self._tax_base_per_tonne()
            )
        from_path = (
            "subsidy clean_innovation dirty_innovation clean_entry dirty_entry "
            "scientist_wage resource_price"
        )
        return pd.DataFrame(
            {
                "year": path["year"],
                "tax": tax,
                **{name: path[name] for name in from_path.split()},
                "dirty_share": output.dirty_share,
                "mean_gap": self._gaps(path)[:, 1:-1] @ np.arange(-limit, limit + 1.0),
                "emissions": outcome.emissions,
                "warming": outcome.warming,
                "log_output": outcome.log_output,
                "carbon": outcome.carbon,
                "growth": accounts.growth_of(self.scenario, output),
                "resource_use": output.resource_use / self.scenario.us_share,
                "interest_rate": path["interest_rate"],
                "wasted_output": -np.expm1(path["log_after_waste"]) + 0.0,
                "tax_steps": path["tax_steps"],
                "effective_tax_steps": path["effective_tax_steps"],
                "threshold": path["threshold"] + 0.0,
                "calendar_year": FIRST_YEAR + path["year"],
                "tax_per_tonne": np.where(np.isfinite(per_tonne), per_tonne, np.nan),
            }
        )

    @copied_property
    def gap_distribution(self) -> "pd.DataFrame":
        """The share of lines at each gap (columns) and year (rows)."""
        return self._by_gap(self._gaps(self.equilibrium.path))

    @copied_property
    def values(self) -> ByTechnology:
        """The value of a clean and of a dirty line, in years of output."""
        values = self._values(self.equilibrium)
        if self.equilibrium.expected is not None:
            date = surprise.announcement(self.scenario)
            values[:date] = self._values(self.equilibrium.expected)[:date]
        return ByTechnology(self._by_gap(values[:, 0]), self._by_gap(values[:, 1]))

    @copied_property
    def qualities(self) -> ByTechnology:
        """The total clean and dirty quality of the lines at each gap."""
        qualities = self._qualities()
        return ByTechnology(self._by_gap(qualities[:, 0]), self._by_gap(qualities[:, 1]))

    def _qualities(self) -> Floats:
        qualities = accounts.initial_qualities(self.initial, rows=self.scenario.dates)
        production.move_qualities(economy_of(self.scenario), self.equilibrium.path, qualities)
        return qualities

    def _values(self, equilibrium: Equilibrium) -> Floats:
        path = equilibrium.path.copy()
        solver = equilibrium.diagnostics
        last = end_in_steady_state(self.scenario, path, clean=solver.ending == "clean")
        p = economy_of(self.scenario)
        gaps = self._gaps(path)
        values = padded(last, len(path), -1)
        rent = equilibrium.rent
        tie = 2 * solver.tie_steps
        sweeps.move_values(p, path, gaps, values, 1, rent, tie, 0, len(path) - 1)
        return values

    def _gaps(self, path: Records) -> Floats:
        gaps = padded(self.initial.gaps, len(path), at=0)
        sweeps.move_gaps(economy_of(self.scenario), path, gaps, 0, len(path) - 1)
        return gaps

    def _by_gap(self, rows: Floats) -> "pd.DataFrame":
        import pandas as pd

        limit = self.scenario.max_gap
        return pd.DataFrame(
            rows[:, 1:-1],
            index=pd.Index(self.equilibrium.path["year"], name="year"),
            columns=pd.RangeIndex(-limit, limit + 1, name="gap"),
            copy=False,
        )
