"""From an equilibrium to output, emissions, climate and welfare."""

import math
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.errors import InputError
from cleantech.climate import reservoirs
from cleantech.transition.scenario import US_EMISSIONS, Scenario
from cleantech.transition.solver import damages, production, sweeps
from cleantech.transition.solver.constants import economy_of
from cleantech.transition.solver.equilibrium import padded
from cleantech.transition.solver.initial import InitialState


class Output(NamedTuple):
    """What new plants do at each date, before any climate damage. Growth is energy's alone."""

    dirty_share: Floats
    mean_gap: Floats
    growth: Floats
    log_quality: Floats
    log_efficiency: Floats  # what taxes, markups and extraction take from log output
    dirty_output: Floats
    resource_use: Floats
    untaxed_dirty_output: float  # at date 0; only `initial_quality` needs it
    dirty_sales: Floats = np.empty(0)  # the defaults let earlier releases' pickles load
    untaxed_efficiency: float = math.nan  # at date 0; only `plant_life` needs it
    labour_demand: Floats = np.empty(0)


@dataclass(frozen=True)
class WelfareParts:
    """Discounted log output, by source. The four parts add up to welfare."""

    growth: float
    production: float
    subsidy_waste: float
    climate: float


class Outcome(NamedTuple):
    """Climate at each date, and welfare."""

    emissions: Floats
    carbon: Floats
    warming: Floats
    log_output: Floats
    welfare_parts: WelfareParts


def initial_qualities(initial: InitialState, rows: int) -> Floats:
    """Return room for the qualities of `rows` dates, in the sweeps' layout."""
    qualities = np.zeros((rows, 2, len(initial.gaps) + 2))
    qualities[0, :, 1:-1] = initial.clean_quality, initial.dirty_quality
    return qualities


def measure_output(
    scenario: Scenario, initial: InitialState, path: Records, gaps: Floats
) -> Output:
    """Add up production over the product lines."""
    return with_untaxed_baseline(scenario, initial, path, _measure(scenario, initial, path, gaps))


def with_untaxed_baseline(
    scenario: Scenario, initial: InitialState, path: Records, output: Output
) -> Output:
    """Add what date 0 would make with no tax and no rent, if the scenario needs it."""
    if "initial_quality" not in scenario.corrections and not scenario.plant_life:
        return output
    date = np.zeros(1, path.dtype)
    date["extraction_cost"] = path["extraction_cost"][0]
    sweeps.set_prices(economy_of(scenario), date[0], scenario.discount_rate, 0.0, 0.0)
    untaxed = _measure(scenario, initial, date, padded(initial.gaps, 1, at=0))
    return output._replace(
        untaxed_dirty_output=float(untaxed.dirty_output[0]),
        untaxed_efficiency=float(untaxed.log_efficiency[0]),
    )


def _measure(scenario: Scenario, initial: InitialState, path: Records, gaps: Floats) -> Output:
    p = economy_of(scenario)
    steps = path["effective_tax_steps"].copy()
    made = production.produce(p, path, gaps, steps)
    summary = production.summarise_gaps(p, gaps, steps)
    forgone = summary.steps_forgone
    known = len(gaps)
    if "cheap_resource" not in scenario.corrections and (cheap := steps < 0).any():
        forgone[cheap] = -steps[cheap]  # as it is once the transition is over
        dates = np.flatnonzero(cheap[:known])
        lost = np.minimum(-steps[dates, None], np.arange(p.N, 0, -1))
        forgone[dates] = (gaps[dates, 1 : p.N + 1] * lost).sum(axis=1)
    growth = p.log_lam * (
        path["clean_innovation"] * (1 - (1 - p.alpha) * summary.dirty_led)
        + path["dirty_innovation"] * (1 - (1 - p.alpha) * summary.clean_led)
    )
    supplied = production.move_qualities(p, path, initial_qualities(initial, rows=2), known)
    lost = p.beta * (p.log_lam * forgone + made.log_markup) + (1 - p.beta) * p.log_lam
    return Output(
        dirty_share=made.dirty_share,
        mean_gap=summary.mean,
        growth=growth,
        log_quality=reservoirs.accumulate(0.0, p.dt * growth, 1.0),
        log_efficiency=-lost - np.log(made.labour_demand),
        dirty_output=supplied * np.exp(-p.log_lam * steps) / made.labour_demand,
        resource_use=production.produce(p, path, gaps, path["threshold"]).resource_use,
        untaxed_dirty_output=math.nan,
        dirty_sales=made.dirty_sales,
        labour_demand=made.labour_demand,
    )


def us_emissions(scenario: Scenario, output: Output) -> Floats:
    """Return US emissions in GtC a year."""
    if scenario.emissions == "resource":
        return output.resource_use
    if "initial_quality" not in scenario.corrections:
        return scenario.emission_intensity * output.dirty_output
    if output.untaxed_dirty_output == 0:
        raise InputError("corrections: initial_quality needs an industry that starts out dirty.")
    return US_EMISSIONS / output.untaxed_dirty_output * output.dirty_output


def world_emissions(scenario: Scenario, output: Output) -> Floats:
    """Return what the world would emit if all its plants were new, in GtC a year."""
    return us_emissions(scenario, output) / scenario.us_share


def over_plants(scenario: Scenario, new: Floats, before: float) -> Floats:
    """Average over all plants that stand, given each date's `new` ones and those `before` 2008."""
    if not scenario.plant_life:
        return new
    keep = math.exp(-scenario.time_step / scenario.plant_life)
    return keep * reservoirs.accumulate(before, (1 - keep) * new, keep) + (1 - keep) * new


def growth_of(scenario: Scenario, output: Output) -> Floats:
    """Return the growth of quality over all lines."""
    beta = scenario.energy_share
    return beta * output.growth + (1 - beta) * scenario.other_growth


class Sources(NamedTuple):
    """The parts of log output before damage, at each date."""

    quality: Floats
    efficiency: Floats
    waste: Floats


def sources_of_output(scenario: Scenario, path: Records, output: Output) -> Sources:
    """Return log output before damage, over all plants and all lines. It is the sum of these."""
    beta = scenario.energy_share
    quality = beta * over_plants(scenario, output.log_quality, 0.0)
    quality += (1 - beta) * scenario.other_growth * scenario.time_step * np.arange(len(path))
    efficiency = over_plants(scenario, output.log_efficiency, output.untaxed_efficiency)
    return Sources(quality, efficiency, path["log_after_waste"])


@np.errstate(over="ignore", invalid="ignore")
def evaluate(scenario: Scenario, path: Records, output: Output, equations: Any = None) -> Outcome:
    """Run the climate, and discount log output."""
    rho = scenario.social_discount_rate
    emit = equations.emissions if equations else world_emissions
    world = over_plants(scenario, emit(scenario, output), US_EMISSIONS / scenario.us_share)
    carbon, warming, loss, lasting_loss = damages.damages_of(scenario, world, equations)
    discounted = partial(damages.discounted, scenario, np.exp(-rho * path["year"]))
    quality, efficiency, waste = sources_of_output(scenario, path, output)
    return Outcome(
        emissions=world,
        carbon=carbon,
        warming=warming,
        log_output=quality + efficiency + waste - loss,
        welfare_parts=WelfareParts(
            growth=discounted(quality, quality[-1] + growth_of(scenario, output)[-1] / rho),
            production=discounted(efficiency, efficiency[-1]),
            subsidy_waste=discounted(waste, waste[-1]),
            climate=-discounted(loss, lasting_loss),
        ),
    )
