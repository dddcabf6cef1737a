"""The paper's own method (its section 8.4): guess where the economy ends, and walk back.

Chapters may import this module.

It shares the calibration with `equilibrium` and none of the solver, so each checks the other.
"""

import math

import numpy as np
from scipy.optimize import brentq

from cleantech.adoption import equilibrium, result
from cleantech.adoption import scenario as inputs
from cleantech.adoption.equilibrium import Path, Technology
from cleantech.adoption.scenario import PERIODS, Scenario
from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError
from cleantech.core.base_scenario import check_kind


def _step(p: Technology, gain: float, following: float, demand: float) -> tuple[float, float]:
    """Return a decade's adoption and renewable energy, given the next decade's technology.

    This is the paper's (77), (79) and (80), with the corner at which adoption takes all output.
    """
    if p.free_rate:
        return p.free_rate, following * math.exp(-p.free_rate)
    power = 1 / (p.psi * (1 - p.alpha))

    def excess(rate: float) -> float:
        # The marginal cost of adoption, less its gain, times a positive factor where that
        # keeps it finite at the corner.
        room = 1 - (rate / p.fastest) ** p.psi
        slope = rate ** (p.psi - 1) / p.fastest**p.psi
        alone = slope - gain * room
        beside_fuel = slope * following * math.exp(-rate) / demand - gain * room ** (1 - power)
        return float(min(alone, beside_fuel))

    rate = p.fastest if excess(p.fastest) <= 0 else brentq(excess, 0, p.fastest, xtol=1e-15)
    return rate, (1 - (rate / p.fastest) ** p.psi) ** power * following * math.exp(-rate)


def _walk(
    scenario: Scenario, policy: tuple[Floats, Floats], log_last: float, rent: float
) -> tuple[float, Path]:
    """Return the log of the first technology, and the path, that lead to this last technology."""
    p = equilibrium.technology_of(scenario)
    (tax, kept) = policy
    t = np.arange(PERIODS)
    fossil = (1 + scenario.fossil_growth) ** (10 * t)
    price = np.maximum(tax * inputs.social_cost(scenario) + rent / p.beta**t, 1e-100)
    demand = (1 - p.alpha) * scenario.energy_share * fossil / price  # (68) and (85)
    adoption, renewable, future = np.empty((3, PERIODS))
    later = p.beta / (1 - p.beta)  # the balanced path, (74)
    log_technology = log_last
    for now in reversed(range(PERIODS)):
        gain = float(kept[now]) * (1 - p.alpha) * later
        wanted = float(demand[now])
        rate, energy = _step(p, gain, math.exp(log_technology), wanted)
        adoption[now] = rate
        renewable[now] = energy
        future[now] = later
        later = p.beta * (min(1.0, energy / wanted) + later)  # (73)
        log_technology -= rate
    total = np.maximum(demand, renewable)
    fuel = (total - renewable) / fossil
    return log_technology, Path(adoption, renewable, total, future, fuel, rent, 0.0)


def solve(scenario: Scenario) -> result.Result:
    """Solve as `adoption.solve` does, by searching for the end that leads back to the start."""
    check_kind(scenario, Scenario)
    status_quo = equilibrium.calibrate(scenario)
    policy = result.policy_paths(scenario, status_quo)
    first = math.log(status_quo.productivity)

    def shoot(rent: float) -> Path:
        most = first + PERIODS * inputs.fastest_adoption(scenario) + 1
        last = brentq(lambda x: _walk(scenario, policy, x, rent)[0] - first, first, most)
        reached, path = _walk(scenario, policy, last, rent)
        return path._replace(residual=abs(reached - first))

    def overdrawn(path: Path) -> float:
        return math.log1p(path.fuel.sum()) - math.log1p(scenario.reserves)

    path = shoot(0.0)
    if overdrawn(path) > 0:
        log_rent = brentq(lambda x: overdrawn(shoot(math.exp(x))), -60, 5, xtol=1e-10)
        path = shoot(math.exp(log_rent))
    miss = max(path.residual, abs(overdrawn(path)) if path.rent else 0)
    if not miss < 1e-7:
        raise ConvergenceError(
            f"No walk back reaches the first technology and the reserves: the nearest misses by "
            f"{miss:.1e}. Try a slightly different policy."
        )
    result.check_fuel_ends(path)
    return result.Result(scenario, status_quo, path, policy)
