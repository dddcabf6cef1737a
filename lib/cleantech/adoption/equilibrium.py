"""Fuel use and adoption under a policy, and the calibration of the status quo."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq, root

from cleantech.adoption import scenario as inputs
from cleantech.adoption.scenario import PERIODS, Scenario
from cleantech.basics.arrays import Floats
from cleantech.basics.compiled import kernel
from cleantech.basics.errors import ConvergenceError


class Technology(NamedTuple):
    """The constants of adoption. Without scrapping it runs at `free_rate`, at no cost."""

    beta: float
    alpha: float
    psi: float
    fastest: float
    free_rate: float


class Path(NamedTuple):
    """An equilibrium, decade by decade."""

    adoption: Floats
    renewable: Floats
    energy: Floats
    future: Floats  # M, the discounted sum of later renewable shares
    fuel: Floats
    rent: float
    residual: float


class StatusQuo(NamedTuple):
    """What the calibration finds."""

    productivity: float
    tax: float
    appropriability: float


@kernel
def output_left(p: Technology, rate: float) -> float:
    """Return the share of renewable energy that is left after the cost of adoption."""
    if p.free_rate > 0:
        return 1.0
    return max(1 - (rate / p.fastest) ** p.psi, 0.0) ** (1 / p.psi / (1 - p.alpha))


@kernel
def adopt(p: Technology, gain: float, size: float, shrinks: bool) -> float:
    """Return the adoption whose marginal cost equals `gain`.

    `size` is productivity over the demand for energy. With `shrinks` it is next decade's, so
    that more adoption means less of it now.
    """
    if p.free_rate > 0:
        return p.free_rate
    if p.psi == 2 and p.alpha == 0.5 and not shrinks:
        alone = (math.sqrt(1 + (2 * gain * p.fastest) ** 2) - 1) / (2 * gain)
        return min(p.fastest, max(alone, gain * p.fastest**2 / size))
    low = 0.0
    high = p.fastest
    for _ in range(48):
        rate = (low + high) / 2
        share = min(1.0, output_left(p, rate) * size * math.exp(-rate * shrinks))
        if share * rate ** (p.psi - 1) < gain * (p.fastest**p.psi - rate**p.psi):
            low = rate
        else:
            high = rate
    return (low + high) / 2


@kernel
def iterate(p: Technology, first: float, demand: Floats, kept: Floats) -> tuple[Floats, float]:
    """Alternate the value of adoption backward and productivity forward, from all-renewable.

    Returns rows of adoption, renewable energy and M, and the last change in a renewable share.
    """
    out = np.empty((3, len(demand)))
    share = np.ones(len(demand))
    change = 0.0
    adoption = out[0]
    renewable = out[1]
    future = out[2]
    for _ in range(2000):
        future[-1] = p.beta / (1 - p.beta)
        for t in range(len(demand) - 2, -1, -1):
            future[t] = p.beta * (share[t + 1] + future[t + 1])
        productivity = first
        change = 0.0
        last_gain = -1.0
        for t in range(len(demand)):
            gain = kept[t] * (1 - p.alpha) * future[t]
            same = abs(gain - last_gain) < 1e-14 and min(share[t - 1], share[t]) == 1
            if same and output_left(p, adoption[t - 1]) * productivity >= demand[t]:
                adoption[t] = adoption[t - 1]
            else:
                adoption[t] = adopt(p, gain, productivity / demand[t], False)
            renewable[t] = output_left(p, adoption[t]) * productivity
            new = min(1.0, renewable[t] / demand[t])
            change = max(change, abs(new - share[t]))
            share[t] = new
            last_gain = gain
            productivity *= math.exp(adoption[t])
        if change < 1e-13:
            break
    return out, change


def technology_of(scenario: Scenario) -> Technology:
    """Collect the constants of adoption."""
    return Technology(
        scenario.discount_factor,
        scenario.energy_capital_share,
        scenario.cost_curvature,
        inputs.fastest_adoption(scenario),
        0.0 if scenario.scrapping else inputs.long_run_adoption(scenario),
    )


def _demand(scenario: Scenario, tax: Floats | float, rent: float, t: Floats) -> Floats:
    """Return the energy that is used when fuel is the marginal source."""
    price = tax * inputs.social_cost(scenario) + rent * scenario.discount_factor**-t
    elasticity = (1 - scenario.energy_capital_share) * scenario.energy_share
    return elasticity * (1 + scenario.fossil_growth) ** (10 * t) / np.maximum(price, 1e-100)


def find_path(scenario: Scenario, productivity: float, tax: Floats, kept: Floats) -> Path:
    """Solve under paths of the tax and of appropriability, with a rent if the fuel runs out."""
    p = technology_of(scenario)
    t = np.arange(float(PERIODS))

    def at(rent: float) -> Path:
        demand = _demand(scenario, tax, rent, t)
        (adoption, renewable, future), change = iterate(p, productivity, demand, kept)
        energy = np.maximum(demand, renewable)
        fuel = (energy - renewable) / (1 + scenario.fossil_growth) ** (10 * t)
        return Path(adoption, renewable, energy, future, fuel, rent, change)

    path = at(0.0)
    if path.fuel.sum() > scenario.reserves:
        log_rent = brentq(
            lambda x: math.log1p(at(math.exp(x)).fuel.sum()) - math.log1p(scenario.reserves),
            -60,
            5,
            xtol=1e-12,
        )
        path = at(math.exp(log_rent))
    off = path.fuel.sum() / scenario.reserves - 1 if path.rent else 0
    if not (path.residual < 1e-11 and abs(off) < 1e-7):
        raise ConvergenceError(
            "Adoption and the fuel's rent do not settle: the economy is at a tipping point. "
            "Try a slightly different policy."
        )
    return path


def share_before(scenario: Scenario, status_quo: StatusQuo, path: Path) -> float:
    """Return the renewable share of the decade before the first, in the same equilibrium."""
    p = technology_of(scenario)
    future = p.beta * (path.renewable[0] / path.energy[0] + path.future[0])
    demand = _demand(scenario, status_quo.tax, path.rent, np.array([-1.0]))[0]
    size = status_quo.productivity / demand
    rate = adopt(p, status_quo.appropriability * (1 - p.alpha) * future, size, True)
    return output_left(p, rate) * size * math.exp(-rate)


def calibrate(scenario: Scenario) -> StatusQuo:
    """Find the productivity, tax and appropriability at which the status quo hits the targets."""
    return _calibrate(scenario.replace(tax=None, appropriability=None, delay=0))


@lru_cache(maxsize=32)
def _calibrate(scenario: Scenario) -> StatusQuo:
    energy = scenario.initial_fuel / (1 - scenario.initial_share)
    renewable = energy * scenario.initial_share
    ones = np.ones(PERIODS)
    most_tax = _demand(scenario, 1.0, 0.0, np.zeros(1))[0] / energy

    def guess(point: Floats) -> StatusQuo:
        factors = np.exp(np.clip(point - 1, -8, 8))
        if not scenario.scrapping:  # nothing to appropriate, and no cost to make up for
            return StatusQuo(renewable, most_tax * factors[0], 1.0)
        return StatusQuo(*map(float, factors * [1.3 * renewable, most_tax, 0.55]))

    def misses(point: Floats) -> list[float]:
        trial = guess(point)
        try:
            path = find_path(
                scenario, trial.productivity, trial.tax * ones, trial.appropriability * ones
            )
        except ConvergenceError as error:
            raise ConvergenceError(
                "Adoption and the fuel's rent do not settle in the status quo, before any new "
                "policy. Try parameters nearer the defaults."
            ) from error
        share = path.renewable[0] / path.energy[0]
        change = share - share_before(scenario, trial, path)
        return [
            path.energy[0] / energy - 1,
            share / scenario.initial_share - 1,
            (change - scenario.share_change) / scenario.initial_share,
        ][: len(point)]

    # The solver's differences are relative, and fail near 0. So the unknowns are centred on 1.
    start = np.ones(3 if scenario.scrapping else 1)
    fit = root(misses, start, method="lm", tol=1e-13)
    if scenario.scrapping and not np.abs(fit.fun).max() < 1e-8:
        # A start at which adoption takes all output has no slope. Less appropriability leaves it.
        again = root(misses, start - [0, 0, 0.7], method="lm", tol=1e-13)
        fit = min(fit, again, key=lambda found: np.abs(found.fun).max())
    if not np.abs(fit.fun).max() < 1e-8:
        raise ConvergenceError(
            f"No status quo matches initial_fuel, initial_share and share_change: the nearest "
            f"misses by {np.abs(fit.fun).max():.1%}. The reserves may be too small for them."
        )
    return guess(fit.x)
