"""From emissions to carbon, warming and lost output, and the social cost of carbon."""

from typing import Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError
from cleantech.climate import fair, reservoirs
from cleantech.transition.scenario import FIRST_YEAR, Scenario
from cleantech.transition.solver.initial import initial_carbon

PULSE = 0.01  # GtC
#: Turns trillions of dollars for each GtC into dollars for each tonne of CO₂.
PER_TONNE = 1000 / fair.CO2_PER_CARBON


class Damages(NamedTuple):
    """The climate and the log output that it takes, at each date and after the last."""

    carbon: Floats
    warming: Floats
    loss: Floats
    lasting_loss: float


def carbon_stocks(scenario: Scenario, emissions: Floats) -> tuple[Floats, Floats]:
    """Return the published cycle's permanent and transitory carbon at each date, in GtC."""
    dt = scenario.time_step
    permanent, transitory = initial_carbon(scenario)
    return (
        reservoirs.accumulate(permanent, dt * scenario.permanent_share * emissions, 1.0),
        reservoirs.accumulate(
            transitory, dt * scenario.transitory_share * emissions, 1 - dt * scenario.carbon_decay
        ),
    )


def climate(scenario: Scenario, emissions: Floats) -> tuple[Floats, Floats]:
    """Return the carbon in the air and warming at each date, given the world's emissions."""
    sensitivity = scenario.climate_sensitivity
    if scenario.climate == "published":
        permanent, transitory = carbon_stocks(scenario, emissions)
        carbon = permanent + transitory
        return carbon, reservoirs.warming(carbon, scenario.preindustrial_carbon, sensitivity)
    years = FIRST_YEAR + scenario.time_step * np.arange(len(emissions))
    start = fair.state_in(FIRST_YEAR, sensitivity, scenario.other_forcing)
    others = fair.other_forcing(years, scenario.other_forcing)
    all_carbon = emissions + land_use(scenario, years)
    added, warming, _ = fair.run(start, all_carbon, scenario.time_step, sensitivity, others)
    return fair.PREINDUSTRIAL + added, warming


def land_use(scenario: Scenario, calendar_years: Floats) -> Floats:
    """Return emissions from land use, which fade from 2024 to 2100."""
    return scenario.land_use * np.clip((2100 - calendar_years) / (2100 - 2024), 0, 1)


def damage(scenario: Scenario, carbon: Floats, warming: Floats) -> Floats:
    """Return the log output that is lost at each date."""
    if scenario.temperature_damage is not None:
        return scenario.temperature_damage * warming**2
    is_fair = scenario.climate == "fair"
    preindustrial = fair.PREINDUSTRIAL if is_fair else scenario.preindustrial_carbon
    return scenario.damage * (carbon - preindustrial)


@np.errstate(over="ignore", invalid="ignore")
def damages_of(scenario: Scenario, emissions: Floats, equations: Any = None) -> Damages:
    """Run the scenario's climate and damage, or those of some equations, on world emissions."""
    run, lose = (equations.climate, equations.damage) if equations else (climate, damage)
    carbon, warming = run(scenario, emissions)
    if not np.isfinite(carbon[-1]):
        raise InputError("horizon: is so long, at this rate of growth, that emissions overflow.")
    loss = lose(scenario, carbon, warming)
    has_own_climate = equations and "climate" in equations.replaced
    if scenario.temperature_damage is not None or scenario.climate == "fair" or has_own_climate:
        return Damages(carbon, warming, loss, loss[-1])
    lasting = np.append(carbon[:-1], _lasting_carbon(scenario, emissions))
    return Damages(carbon, warming, loss, lose(scenario, lasting, warming)[-1])


def _lasting_carbon(scenario: Scenario, emissions: Floats) -> float:
    """Return the published cycle's discounted mean stock after the last date."""
    if "tail_stock" not in scenario.corrections:
        emissions = scenario.us_share * emissions
    permanent, transitory = carbon_stocks(scenario, emissions)
    rho = scenario.social_discount_rate
    return float(permanent[-1] + transitory[-1] * rho / (rho + scenario.carbon_decay))


def discounted(scenario: Scenario, discount: Floats, flow: Floats, ever_after: float) -> float:
    """Sum a flow over the dates, and a constant one over all time after them."""
    dt = scenario.time_step
    rho = scenario.social_discount_rate
    return float(dt * np.einsum("i,i", discount, flow) + discount[-1] * ever_after / rho)


def marginal_loss(
    scenario: Scenario, years: Floats, emissions: Floats, date: int, equations: Any = None
) -> float:
    """Return the share of one date's yearly output that one more GtC, emitted then, costs."""
    more = emissions.copy()
    more[date] += PULSE / scenario.time_step
    before = damages_of(scenario, emissions, equations)
    after = damages_of(scenario, more, equations)
    discount = np.exp(-scenario.social_discount_rate * (years[date:] - years[date]))
    extra = after.loss - before.loss
    lasting = after.lasting_loss - before.lasting_loss
    return discounted(scenario, discount, extra[date:], lasting) / PULSE
