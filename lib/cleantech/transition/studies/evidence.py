"""The model set against what was observed: its two climates, and its first years.

Chapters may import this module.
"""

import itertools
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError
from cleantech.basics.files import shipped
from cleantech.climate import fair, reservoirs
from cleantech.transition.fitting import carbon_fit, observed_data, simulated_moments
from cleantech.transition.result import Result, solve
from cleantech.transition.scenario import FIRST_YEAR, WORLD_EMISSIONS, Scenario
from cleantech.transition.solver.damages import damages_of
from cleantech.transition.studies import timing

LAST_YEAR = 2023
TAXES = (0.0, 0.02, 0.04, 0.06, 0.08, 0.1, 0.15, 0.2)
SUBSIDIES = (0.0, 0.1, 0.2, *(percent / 100 for percent in range(30, 91, 5)))


class Forecasts(NamedTuple):
    """Two tables with a row for each tax and subsidy."""

    emissions: pd.DataFrame  # a column for each year, in GtC
    outlook: pd.DataFrame  # in 2100: whether research has `turned` clean for good, and `warming`


def record() -> pd.DataFrame:
    """Return observed emissions, CO₂ and warming by year. ``data/README.md`` has the sources."""
    return pd.read_csv(shipped("climate_record.csv"), index_col="year")


def observed_emissions(region: str = "world") -> pd.Series:
    """Return the `world`'s or the `us`'s emissions, scaled to the model's target for 2008."""
    series = record()[f"{region}_gtc"]
    return WORLD_EMISSIONS * series / series[FIRST_YEAR]


def hindcast(scenario: Scenario) -> pd.DataFrame:
    """Feed a scenario's climate the recorded emissions. Return `ppm` and `warming`, 1909–2008."""
    sensitivity = scenario.climate_sensitivity
    if scenario.climate == "published":
        ppm = carbon_fit.history(scenario, observed_data.emissions().world).ppm
        carbon = ppm * reservoirs.GTC_PER_PPM
        warming = reservoirs.warming(carbon, scenario.preindustrial_carbon, sensitivity)
        return pd.DataFrame({"ppm": ppm, "warming": warming})
    added, warming, _ = fair.run(fair.State(), fair.history(), 1.0, sensitivity)
    columns = {"ppm": (fair.PREINDUSTRIAL + added) / fair.GTC_PER_PPM, "warming": warming}
    starts = pd.DataFrame(columns, fair.FIRST_YEAR + np.arange(len(added)))
    return ((starts + starts.shift(-1)) / 2).loc[1909:FIRST_YEAR]


def pulse_response(scenario: Scenario, size: float = 100, background: float = 0) -> pd.DataFrame:
    """Emit `size` GtC more during 2008, on top of `background` GtC in every year.

    Returns
    -------
    For each of 300 years, the share of the pulse that is `airborne`, and the `warming` it adds.
    """
    annual, emissions = scenario.replace(dates=3000, horizon=3000), np.full(301, float(background))
    before = damages_of(annual, emissions)
    emissions[0] += size
    after = damages_of(annual, emissions)
    airborne = (after.carbon - before.carbon) / size
    return pd.DataFrame({"airborne": airborne, "warming": after.warming - before.warming})


def economies() -> dict[str, Scenario]:
    """Return the published economy and two estimated again, with FaIR and no policy."""
    labels = ("Published", "Corrected", "Carbon conserved")
    return {
        label: timing.economy(name).replace(temperature_damage=None)
        for label, name in zip(labels, timing.ECONOMIES, strict=True)
    }


def refit_fuel(economy: Scenario, targets: Mapping[str, float]) -> Scenario:
    """Move the fuel's cost and reserves until `emissions` and `emissions_growth` meet targets."""

    def moved(log_factors: Floats) -> Scenario:
        cost, reserves = np.exp(log_factors) * [economy.extraction_cost, economy.reserves]
        return economy.replace(extraction_cost=cost, reserves=reserves)

    def errors(log_factors: Floats) -> list[float]:
        result = solve(simulated_moments.without_policy(moved(log_factors), None))
        *_, found = simulated_moments.opening(result)
        return [found[name] / targets[name] - 1 for name in ("emissions", "emissions_growth")]

    # Large reserves earn almost no rent, so the search starts from smaller ones.
    fit = least_squares(errors, [0.01, -0.5], bounds=(-3, 3), diff_step=1e-3, gtol=1e-6)
    if np.abs(fit.fun).max() > 1e-3:
        raise ConvergenceError("No cost and reserves of fuel meet both targets for emissions.")
    return moved(fit.x)


def yearly(result: Result, last_year: int = LAST_YEAR) -> pd.DataFrame:
    """Return `emissions`, the `clean_share` of innovation, `ppm` and `warming` by calendar year.

    The last two are for the middle of the year, as the observations are yearly means.
    """
    path, outcome = result.equilibrium.path, result.outcome
    years = np.arange(last_year - FIRST_YEAR + 1)
    cycle = fair if result.scenario.climate == "fair" else reservoirs
    clean = np.interp(years, path["year"], path["clean_innovation"])
    dirty = np.interp(years, path["year"], path["dirty_innovation"])
    columns = {
        "emissions": np.interp(years, path["year"], outcome.emissions),
        "clean_share": clean / (clean + dirty),
        "ppm": np.interp(years + 0.5, path["year"], outcome.carbon) / cycle.GTC_PER_PPM,
        "warming": np.interp(years + 0.5, path["year"], outcome.warming),
    }
    return pd.DataFrame(columns, FIRST_YEAR + years)


def forecasts(
    economy: Scenario, taxes: Sequence[float] = TAXES, subsidies: Sequence[float] = SUBSIDIES
) -> Forecasts:
    """Solve an economy under each constant tax and subsidy, in force from 2008."""
    policies = list(itertools.product(taxes, subsidies))
    emissions, outlook = [], []
    for tax, subsidy in policies:
        result = solve(economy.replace(tax=tax, subsidy=subsidy))
        years, takeover = yearly(result, 2100), result.takeover_year
        emissions.append(years.emissions.loc[:LAST_YEAR])
        turned = takeover is not None and FIRST_YEAR + takeover <= 2100
        outlook.append({"turned": turned, "warming": years.warming[2100]})
    index = pd.MultiIndex.from_tuples(policies, names=["tax", "subsidy"])
    return Forecasts(pd.DataFrame(emissions, index), pd.DataFrame(outlook, index))


def misses(emissions: pd.DataFrame, observed: pd.Series, *, level: bool = True) -> pd.Series:
    """Return each row's root mean square error in logs, over the years that both have.

    Without `level`, each row is first rescaled to fit best, so that only its shape counts.
    """
    errors = np.log(emissions / observed).dropna(axis=1)
    if not level:
        errors = errors.sub(errors.mean(axis=1), axis=0)
    return np.sqrt((errors**2).mean(axis=1))
