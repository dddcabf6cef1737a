"""Choose technologies, supply curves and weights so that 2015 matches the data.

Chapters may import this module.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError
from cleantech.energy_supply import kernels
from cleantech.energy_supply.scenario import PERIODS, Scenario

OUTPUT = 765.0  # trillions of 2014 dollars a decade
CAPITAL = 238.6  # trillions of 2014 dollars
USE = np.array([1617.0, 1278.0, 224.0])  # EJ a decade
SCIENTISTS = np.array([0.12, 0.65, 0.23])
PRICES = np.array([80.0, 100.0, 150.0])  # dollars per MWh
SUPPLY_ELASTICITY = np.array([2.4, 0.5, 3.0])
CARBON = np.array([0.0250, 0.0139, 0.0])


class Calibration(NamedTuple):
    """A calibrated economy. `price_scale` is the model's energy prices over their targets."""

    energy: kernels.Energy
    world: kernels.World
    state: Floats
    machine_ratios: Floats
    price_scale: float


def _log_energy(scenario: Scenario, log_x: Floats | float) -> Floats:
    """Return log energy per unit of the resource, at a log ratio of machines to it."""
    r = 1 - 1 / scenario.machine_substitution
    kappa = scenario.resource_weight
    if abs(r) < 1e-9:
        return (1 - kappa) * np.asarray(log_x)
    return np.logaddexp(math.log(kappa), math.log(1 - kappa) + r * np.asarray(log_x)) / r


def machine_ratios(
    scenario: Scenario, log_renewable: float, upper: tuple[bool, bool] = (True, False)
) -> Floats:
    """Return the log ratios of machines to resources that make research equally profitable.

    If σ < 1, coal and gas each have two such ratios, and `upper` says which to take.
    """
    sigma = scenario.machine_substitution
    kappa = scenario.resource_weight
    size = np.log(PRICES * USE / (1 + scenario.step_size * SCIENTISTS))

    def profit(log_x: float, j: int) -> float:
        return float(size[j] + log_x + (_log_energy(scenario, log_x) - log_x) / sigma)

    target = profit(log_renewable, 2)
    ratios = []
    for j in (0, 1):
        low = -300.0
        high = 300.0
        if sigma < 1:
            peak = sigma / (1 - sigma) * math.log((1 - kappa) / kappa * sigma / (1 - sigma))
            low, high = (peak, high) if upper[j] else (low, peak)
        if not (profit(low, j) - target) * (profit(high, j) - target) < 0:
            raise InputError(
                "machine_substitution: no calibration makes research equally profitable at this "
                "value. Below 1 it must be well below, since coal's machines grow without bound."
            )
        ratios.append(brentq(lambda x, j=j: profit(x, j) - target, low, high, xtol=1e-14))
    return np.array([*ratios, log_renewable])


def price_scale(scenario: Scenario, log_ratios: Floats) -> float:
    """Return the factor on the target prices at which energy takes its share of output."""
    spending = PRICES / 3600 @ (USE * np.exp(_log_energy(scenario, log_ratios)))
    return float(scenario.energy_share * OUTPUT / spending)


def spending_shares(scenario: Scenario) -> Floats:
    """Return each sector's share of energy spending in 2015."""
    log_ratios = np.log(calibrate(scenario).machine_ratios)
    spending = PRICES * USE * np.exp(_log_energy(scenario, log_ratios))
    return spending / spending.sum()


def calibrate(scenario: Scenario) -> Calibration:
    """Calibrate a scenario's economy, with its policy switched off."""
    sigma = scenario.machine_substitution
    kappa = scenario.resource_weight
    alpha = scenario.machine_elasticity
    epsilon = scenario.energy_substitution
    log_renewable = math.log(scenario.renewable_machines)
    if sigma >= 1:
        try:
            log_renewable = brentq(
                lambda x: price_scale(scenario, machine_ratios(scenario, x)) - 1, -8, 8, xtol=1e-14
            )
        except ValueError:
            raise InputError(
                "machine_substitution, resource_weight, energy_share: no calibration matches the "
                "energy prices of 2015 at these values."
            ) from None
    log_x = machine_ratios(scenario, log_renewable)
    scale = price_scale(scenario, log_x)
    log_h = _log_energy(scenario, log_x)
    log_use = np.log(USE)

    log_energy_price = np.log(scale * PRICES / 3600)
    log_machine_price = math.log(1 - kappa) + log_energy_price + (log_h - log_x) / sigma
    log_resource_price = math.log(kappa) + log_energy_price + log_h / sigma
    log_technology = log_x + log_use - alpha / (1 - alpha) * log_machine_price
    log_technology -= np.log1p(scenario.step_size * SCIENTISTS)
    log_nu = log_energy_price + (log_h + log_use) / epsilon
    log_nu -= np.logaddexp.reduce(log_nu)

    population = 11500 * (7403 / 11500) ** np.exp(-0.7 * np.arange(PERIODS))
    growth = np.log1p(0.0148 * np.exp(-0.005 * np.arange(10 * PERIODS))).reshape(-1, 10).sum(axis=1)
    labour_share = 1 - scenario.capital_share - scenario.energy_share
    trend = np.append(0, np.cumsum(growth[:-1])) + labour_share * np.log(population / 7403)
    e = 1 - 1 / epsilon
    first = math.log(OUTPUT / (1 - scenario.damage * kernels.CLIMATE_2015[4] ** 2))
    first -= scenario.capital_share * math.log(CAPITAL)
    first -= scenario.energy_share / e * np.logaddexp.reduce(log_nu + e * (log_h + log_use))

    subsidised = scenario.machine_subsidy
    energy = kernels.Energy(
        sigma=sigma,
        epsilon=epsilon,
        kappa=kappa,
        alpha=alpha,
        beta_E=scenario.energy_share,
        gamma=scenario.step_size,
        log_machine_boost=-alpha / (1 - alpha) * math.log(alpha) if subsidised else 0.0,
        log_nu=log_nu,
        psi=SUPPLY_ELASTICITY,
        log_Psi=log_use - SUPPLY_ELASTICITY * log_resource_price,
    )
    world = kernels.World(
        beta_K=scenario.capital_share,
        saving=scenario.saving_rate,
        damage=scenario.damage,
        other_emissions=scenario.other_emissions,
        aversion=scenario.inequality_aversion,
        machine_cost=alpha if subsidised else alpha**2,
        zeta=scenario.depletion * np.array([1.0, 1.0, 0.0]),
        carbon=CARBON,
        population=population,
        log_productivity=first + trend,
        discount=(1 + scenario.discount_rate) ** (-10.0 * np.arange(PERIODS)),
    )
    state = np.concatenate([log_technology, np.zeros(3), [CAPITAL], kernels.CLIMATE_2015])
    return Calibration(energy, world, state, np.exp(log_x), scale)


def reachable_price_scales(scenario: Scenario) -> dict[tuple[bool, bool], tuple[float, float]]:
    """Return the least and the most `price_scale` on each choice of roots, if σ < 1."""
    grid = np.linspace(-14, 14, 281)
    scales = {
        upper: [price_scale(scenario, machine_ratios(scenario, x, upper)) for x in grid]
        for upper in ((True, False), (True, True), (False, True), (False, False))
    }
    return {upper: (min(found), max(found)) for upper, found in scales.items()}
