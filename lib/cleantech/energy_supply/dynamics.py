"""Run the economy under a policy, and differentiate welfare with respect to that policy."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError
from cleantech.core import schedules
from cleantech.energy_supply import kernels
from cleantech.energy_supply.calibration import USE, Calibration
from cleantech.energy_supply.kernels import STEERED, TAX, Complexes
from cleantech.energy_supply.scenario import FIRST_YEAR, MOST_TAX, PERIODS, Scenario

YEARS = np.arange(0, 10 * PERIODS, 10, dtype=np.float64)


class Run(NamedTuple):
    """The states on entering each decade and after the last, and each decade's outcome."""

    states: Complexes
    steers: NDArray[np.bool_]
    log_use: Complexes
    utility: Floats
    residual: float


def policy_of(scenario: Scenario) -> Floats:
    """Return the tax and the renewables' scientists in each decade, NaN where those are free."""
    policy = np.array([[0.0], [np.nan]]).repeat(PERIODS, 1)
    start = waited(scenario)
    for row, schedule, most in ((0, scenario.tax, MOST_TAX), (1, scenario.renewable_scientists, 1)):
        if schedule is not None:
            path = schedules.after_delay(schedule, YEARS, 10, start, FIRST_YEAR)
            policy[row, start:] = np.clip(path, 0, most)
    return policy


def waited(scenario: Scenario) -> int:
    """Return the number of decades before policy begins."""
    return schedules.first_date(scenario.delay, 10)


def run(economy: Calibration, policy: Floats) -> Run:
    """Solve each decade in turn."""
    states = np.zeros((PERIODS + 1, STEERED + 1), np.complex128)
    states[0, :TAX] = economy.state
    states[:-1, TAX:] = np.nan_to_num(policy.T)
    steers = ~np.isnan(policy[1])
    log_use = np.tile(np.log(USE) + 0j, (PERIODS, 1))
    try:
        utility, residual = kernels.simulate(economy.energy, economy.world, states, steers, log_use)
    except np.linalg.LinAlgError:
        raise ConvergenceError("The resource markets have no regular equilibrium.") from None
    if np.isnan(utility).any():
        t = int(np.isnan(utility).argmax())
        problem = (
            f"nothing is left to consume, at {states[t, kernels.AIR].real:.1f} °C. Lower damage, "
            "or raise the tax"
            if residual < 1e-9
            else f"the resource markets do not clear (residual {residual:.1e}). Move the "
            "elasticities nearer to the published ones"
        )
        raise ConvergenceError(f"In {FIRST_YEAR + 10 * t} {problem}.")
    return Run(states, steers, log_use, utility, residual)


def scientists(economy: Calibration, path: Run) -> Floats:
    """Return the renewables' share of scientists in each decade."""
    technology = path.states[:, kernels.TECHNOLOGY + 2].real
    return np.clip(np.expm1(np.diff(technology)) / economy.energy.gamma, 0, 1)


def gradient(economy: Calibration, path: Run) -> Floats:
    """Return the derivative of welfare by each entry of the policy."""
    return np.ascontiguousarray(marginal_values(economy, path)[:, TAX:].T)


def marginal_values(economy: Calibration, path: Run) -> Floats:
    """Return the derivative of welfare by each decade's state and policy (the adjoint method)."""
    slopes = kernels.partials(economy.energy, economy.world, path.states, path.steers, path.log_use)
    # Quantities adjust to keep the markets clear.
    response = np.linalg.solve(slopes[:, :3, :3], slopes[:, :3, 3:])
    total = slopes[:, 3:, 3:] - slopes[:, 3:, :3] @ response
    values = np.zeros((PERIODS + 1, STEERED + 1))
    for t in reversed(range(PERIODS)):  # through this decade's utility, and the next state
        values[t] = total[t, TAX] + values[t + 1, :TAX] @ total[t, :TAX]
    return values[:-1]


def warming_from(emissions: Floats) -> Floats:
    """Return °C in 2015, 2025, ..., given the GtC emitted in each decade from 2015."""
    state = np.zeros(STEERED + 1, np.complex128)
    state[kernels.CARBON : TAX] = kernels.CLIMATE_2015
    temperatures = [state[kernels.AIR].real]
    for emitted in emissions:
        kernels.move_climate(state, complex(emitted))
        temperatures.append(state[kernels.AIR].real)
    return np.array(temperatures)
