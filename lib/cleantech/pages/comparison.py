"""The three models of the transition side by side. This module sits above the papers.

Chapters may import this module.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from cleantech import adoption, energy_supply, transition
from cleantech.adoption import findings as adoption_findings
from cleantech.adoption import result as adoption_result
from cleantech.adoption import scenario as adoption_inputs
from cleantech.basics.arrays import Floats
from cleantech.climate import reservoirs
from cleantech.core import schedules, search
from cleantech.energy_supply import calibration, dynamics
from cleantech.energy_supply import findings as supply_findings
from cleantech.energy_supply import scenario as supply_inputs
from cleantech.transition import scenario as transition_inputs
from cleantech.transition.policy import stored_policies
from cleantech.transition.solver import damages
from cleantech.transition.solver.damages import PER_TONNE

MODELS: dict[str, Any] = {"AAHK": transition, "Lemoine": energy_supply, "Adao": adoption}
#: The calendar year of each model's first figure for warming. Adao's is at a decade's end.
_FIRST_YEAR = {
    "AAHK": transition_inputs.FIRST_YEAR,
    "Lemoine": supply_inputs.FIRST_YEAR,
    "Adao": adoption_inputs.FIRST_YEAR + 5,
}
_STORED = {("both", 0): "baseline", ("tax", 0): "tax_only", ("subsidy", 0): "subsidy_only"}
_STORED["both", 50] = "delay"
#: Under AAHK's own damage these move only dollars and degrees, so a stored policy is still best.
_UNITS_ONLY = {"world_output", "climate_sensitivity"}
_ON_WARMING = "temperature_damage"


@dataclass(frozen=True)
class Policies:
    """One model with no new policy, with the best of each instrument, and after a delay."""

    model: str
    none: Any
    tax: Any
    subsidy: Any
    both: Any
    delayed: Any

    def share(self, policy: str) -> float:
        """Return a policy's gain in welfare as a share of the gain from both instruments.

        It is NaN if they gain nothing.
        """
        start = self.none.welfare
        if np.isclose(self.both.welfare, start, rtol=1e-12, atol=0):
            return np.nan
        return float((getattr(self, policy).welfare - start) / (self.both.welfare - start))

    def cost(self, policy: str) -> float:
        """Return the permanent consumption that a policy loses against both instruments."""
        return float(MODELS[self.model].welfare_cost(getattr(self, policy), against=self.both))

    def warming(self, policy: str) -> pd.Series:
        """Return °C by calendar year."""
        paths = getattr(self, policy).paths
        return pd.Series(paths.warming.to_numpy(), _FIRST_YEAR[self.model] + paths.year)

    def dollars(self) -> dict[str, float]:
        """Return the first period's taxes and social cost, in dollars per tonne of CO₂.

        The dollars are the model's own: 2008's for AAHK, 2014's for Lemoine, and of no stated
        year for Adao. ``output`` is the world's, in trillions a year. ``social_cost`` is the harm
        through warming under both instruments, and ``share`` is that for a GtC, over ``output``.
        In AAHK's model the first period is the policy's, and so follows any delay.
        """
        results = {"tax_none": self.none, "tax_alone": self.tax, "tax_both": self.both}
        column = "tax"
        unit = 1.0
        date = 0
        if self.model == "AAHK":
            economy = self.both.scenario
            log_output = self.both.outcome.log_output
            date = schedules.first_date(economy.delay, economy.time_step)
            output = economy.world_output * float(np.exp(log_output[date] - log_output[0]))
            column = "tax_per_tonne"
            cost = self.both.social_cost_at_start
        elif self.model == "Lemoine":
            output = calibration.OUTPUT / 10
            cost = supply_findings.external_costs(self.both)["warming"]
        else:  # the social cost is a share of a decade's output, and the tax a share of that
            output = adoption_findings.WORLD_OUTPUT / 1e12
            cost = unit = adoption_inputs.social_cost(self.both.scenario) * 10 * output * PER_TONNE
        taxes = {name: float(unit * each.paths[column][date]) for name, each in results.items()}
        return taxes | {"social_cost": cost, "output": output, "share": cost / output / PER_TONNE}


def policies(
    model: str, delay: float = 50, damage_factor: float = 1, economy: Any = None
) -> Policies:
    """Optimise a model's economy, with its damage multiplied by a factor.

    The `economy` is a scenario of that model with no policy, by default the published one.
    """
    package = MODELS[model]
    economy = package.Scenario() if economy is None else economy
    harm = "damage" if getattr(economy, "temperature_damage", None) is None else _ON_WARMING
    economy = economy.replace(**{harm: damage_factor * getattr(economy, harm)})

    def best(instruments: str, wait: float = 0) -> Any:
        if package is not transition:
            return package.optimize(economy.replace(delay=wait), instruments=instruments).result
        changes = economy.changes()
        if changes.keys() <= _UNITS_ONLY and (instruments, wait) in _STORED:
            stored = stored_policies.load(_STORED[instruments, int(wait)])
            return stored.reevaluate(**changes) if changes else stored
        late = economy.replace(delay=wait)
        return transition.optimize(late, "quartic", instruments, effort=0.3, progress=False).result

    tax = best("tax")
    subsidy = best("subsidy")
    delayed = best("both", delay)
    # AAHK's search is random and short, so a restricted policy may be the best that it saw.
    both = max(best("both"), tax, subsidy, delayed, key=lambda result: result.welfare)
    return Policies(model, package.solve(economy), tax, subsidy, both, delayed)


def policies_today(delay: float = 50, damage_factor: float = 1) -> Policies:
    """Do the same for `today`, our extension of AAHK's economy. The delay counts from 2026."""
    today = transition.Scenario.published("today")
    today = today.replace(temperature_damage=damage_factor * (today.temperature_damage or 0))
    late = today.replace(delay=today.delay + delay)
    tax, subsidy, both, delayed = (
        transition.optimize(economy, "free", name, method="local", progress=False).result
        for economy, name in [(today, "tax"), (today, "subsidy"), (today, "both"), (late, "both")]
    )
    both = max(both, tax, subsidy, key=lambda result: result.welfare)
    return Policies("AAHK", transition.solve(today), tax, subsidy, both, delayed)


def lock_in_sweep(
    machine_substitution: Iterable[float] = (0.4, 1, 1.5), depletion: Iterable[float] = (1,)
) -> pd.DataFrame:
    """Optimise Lemoine's economy at each pair of values. The defaults are his Table C-1's.

    ``turns_in`` is the year from which renewables lead in research with no policy, or NaN if
    that is not by 2405. ``tax_share`` and ``subsidy_share`` are each instrument's gain alone over
    the gain from both. ``scientists`` is the renewables' share in 2015 under the tax alone.
    """

    def row(cell: tuple[float, float]) -> tuple[float, ...]:
        economy = energy_supply.Scenario(machine_substitution=cell[0], depletion=cell[1])
        none = energy_supply.solve(economy)
        tax, subsidy, both = (
            energy_supply.optimize(economy, instruments=name).result
            for name in ("tax", "subsidy", "both")
        )
        found = Policies("Lemoine", none, tax, subsidy, both, None)
        turns = none.leads_from("scientists") or np.nan
        first = tax.paths.renewable_scientists[0]
        return *cell, turns, found.share("tax"), found.share("subsidy"), first

    names = ["machine_substitution", "depletion"]
    columns = [*names, "turns_in", "tax_share", "subsidy_share", "scientists"]
    rows = search.in_parallel(row, list(product(machine_substitution, depletion)))
    return pd.DataFrame(rows, columns=columns).set_index(names)


def common_emissions(years: Floats, net_zero_year: float, level: float = 10.0) -> Floats:
    """Return GtC a year: level until 2025, and then falling in a straight line to zero."""
    return np.interp(years, [2025, net_zero_year], [level, 0.0])


def climate_responses(net_zero_year: float) -> dict[str, pd.Series]:
    """Feed `common_emissions` to each model's climate. Returns °C by calendar year."""
    by_decade = common_emissions(np.arange(2015.5, 2415), net_zero_year).reshape(-1, 10).sum(axis=1)
    scenario = transition.Scenario()
    years = _FIRST_YEAR["AAHK"] + np.arange(280) * scenario.time_step
    carbon = np.add(*damages.carbon_stocks(scenario, common_emissions(years, net_zero_year)))
    responses = {
        "Lemoine": dynamics.warming_from(by_decade),
        "Adao": adoption_result.warming_from(adoption.Scenario(), by_decade),
    }
    first = reservoirs.warming(carbon, scenario.preindustrial_carbon, scenario.climate_sensitivity)
    return {"AAHK": pd.Series(first, years)} | {
        model: pd.Series(warming, _FIRST_YEAR[model] + 10 * np.arange(len(warming)))
        for model, warming in responses.items()
    }


def output_lost(warming: float) -> dict[str, float]:
    """Return the share of output that each model loses at one temperature, at once."""
    first = transition.Scenario()
    third = adoption.Scenario()
    excess = 2 ** (warming / first.climate_sensitivity) - 1  # the third's sensitivity is the same
    return {
        "AAHK": -np.expm1(-first.damage * first.preindustrial_carbon * excess),
        "Lemoine": energy_supply.Scenario().damage * warming**2,
        "Adao": -np.expm1(-third.damage * adoption_result.PREINDUSTRIAL * excess),
    }
