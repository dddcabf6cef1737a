"""One decade's equilibrium, the move to the next decade, and their derivatives.

Everything is written in complex numbers, so that a tiny imaginary step gives any derivative
to full precision. Branches look only at real parts, and `_exp` and `_log` save time by being only
linear in the step. The calibrated constants span 18 orders of magnitude, so the markets are
written in logs.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cleantech.basics.arrays import Floats
from cleantech.basics.compiled import in_place_kernel, kernel

Complexes = NDArray[np.complex128]

STEP = 1e-30
FORCING_PER_DOUBLING = 3.503
FEEDBACK = 1.13
PREINDUSTRIAL = 588.0
DEPRECIATION = 0.6513
#: The state: log technology and past use by sector, capital, four carbon stocks, and the
#: temperatures of the air and the ocean. The tax and the renewables' scientists follow it.
TECHNOLOGY = 0
USED = 3
CAPITAL = 6
CARBON = 7
AIR = 11
OCEAN = 12
TAX = 13
STEERED = 14
CLIMATE_2015 = (727.1, 90.2, 29.2, 4.2, 0.85, 0.0068)


class Energy(NamedTuple):
    """The energy block, for any number of sectors."""

    sigma: float
    epsilon: float
    kappa: float
    alpha: float
    beta_E: float
    gamma: float
    log_machine_boost: float  # from the machine subsidy
    log_nu: Floats
    psi: Floats
    log_Psi: Floats


class World(NamedTuple):
    """What surrounds the energy block."""

    beta_K: float
    saving: float
    damage: float
    other_emissions: float
    aversion: float
    machine_cost: float  # as a share of spending on machine services
    zeta: Floats
    carbon: Floats  # GtC per EJ
    population: Floats
    log_productivity: Floats  # with labour's contribution
    discount: Floats


class Setting(NamedTuple):
    """What a period's markets take as given."""

    log_technology: Complexes  # before this period's research
    depleted: Complexes
    unit_tax: Complexes
    log_scale: complex  # output, apart from energy's contribution
    steered: Complexes  # the shares of scientists in the last sectors, where policy sets them


class Markets(NamedTuple):
    """The energy block at given quantities of the resources."""

    excess: Complexes  # log of buyers' price over sellers' price
    scientists: Complexes
    log_price: Complexes
    machine_spending: Complexes
    output: complex


@in_place_kernel
def _exp(z: complex) -> complex:
    return np.exp(z.real) * complex(1, z.imag)


@in_place_kernel
def _log(z: complex) -> complex:
    return complex(np.log(z.real), z.imag / z.real)


@kernel
def allocate(p: Energy, log_incentive: Complexes, steered: Complexes) -> Complexes:
    """Spread the free scientists so that profits are equal wherever there are any."""
    free = len(log_incentive) - len(steered)
    shares = np.zeros(len(log_incentive), np.complex128)
    mass = 1.0 + 0j
    top = -np.inf
    for j in range(len(steered)):
        shares[free + j] = steered[j]
        mass += 1e-13 - steered[j]  # a sliver stays free, so the derivative at 1 is one-sided
    for j in range(free):
        top = max(top, log_incentive[j].real)
    incentive = np.exp(log_incentive[:free] - top)
    level = 0j
    for j in range(free):  # try each sector as the last one that has scientists
        total = 0j
        count = 0
        for other in incentive:
            if other.real >= incentive[j].real:
                total = total + other
                count = count + 1
        if (total / (count + p.gamma * mass)).real > level.real:
            level = total / (count + p.gamma * mass)
    for j in range(free):
        if incentive[j].real > level.real:
            shares[j] = (incentive[j] / level - 1) / p.gamma
    return shares


@kernel
def markets(p: Energy, given: Setting, log_use: Complexes) -> Markets:
    """Work out research, machines, energy and prices."""
    count = len(log_use)
    d = p.sigma + p.alpha * (1 - p.sigma)
    r = 1 - 1 / p.sigma
    e = 1 - 1 / p.epsilon
    log_price, incentive, excess, spending = np.empty((4, count), np.complex128)
    for j in range(count):
        log_cost = (_log(_exp(log_use[j]) + given.depleted[j]) - p.log_Psi[j]) / p.psi[j]
        log_price[j] = _log(_exp(log_cost) + given.unit_tax[j])
        incentive[j] = (d - 1) * given.log_technology[j] + p.sigma * log_price[j] + log_use[j]
    scientists = allocate(p, incentive, given.steered)
    total = 0j
    for j in range(count):
        log_a = given.log_technology[j] + _log(1 + p.gamma * scientists[j]) + p.log_machine_boost
        log_cheap = p.sigma * (np.log(1 / p.kappa - 1) + log_price[j])
        log_x = p.alpha / d * log_cheap + (1 - p.alpha / d) * (log_a - log_use[j])
        machines = (1 - p.kappa) * _exp(r * log_x)
        log_mix = _log(p.kappa + machines)
        log_h = (1 - p.kappa) * log_x if abs(r) < 1e-9 else log_mix / r
        log_weight = p.log_nu[j] + e * (log_use[j] + log_h)
        weight = _exp(log_weight)
        spending[j] = weight * machines / (p.kappa + machines)
        excess[j] = log_weight - log_mix - log_use[j] - log_price[j]
        total += weight
    output = _exp(given.log_scale + p.beta_E / e * _log(total))
    revenue = p.beta_E * output / total  # per unit of weight
    return Markets(
        excess + _log(p.kappa * revenue), scientists, log_price, revenue * spending, output
    )


@kernel
def jacobian(p: Energy, given: Setting, log_use: Complexes) -> Floats:
    """Return the derivative of each market's excess with respect to each log quantity."""
    slopes = np.empty((len(log_use), len(log_use)))
    for j in range(len(log_use)):
        moved = log_use.copy()
        moved[j] += 1j * STEP
        excess = markets(p, given, moved).excess
        for i in range(len(log_use)):
            slopes[i, j] = excess[i].imag / STEP
    return slopes


@kernel
def _size(values: Complexes) -> float:
    return np.sqrt(np.sum(values.real**2))


@kernel
def clear(p: Energy, given: Setting, log_use: Complexes) -> float:
    """Move `log_use` to the equilibrium by Newton's method, and return the residual."""
    excess = markets(p, given, log_use).excess
    for _ in range(200):
        before = _size(excess)
        if not 1e-12 < before < np.inf:
            break
        step = np.linalg.solve(jacobian(p, given, log_use), excess.real.copy())
        length = min(1.0, 2 / np.abs(step).max())
        start = log_use.copy()
        for _ in range(30):
            for j in range(len(step)):
                log_use[j] = start[j] - length * step[j]
            excess = markets(p, given, log_use).excess
            if _size(excess) < before:
                break
            length /= 2
    return _size(excess)


@kernel
def move_climate(state: Complexes, emissions: complex) -> None:
    """Advance the carbon stocks and temperatures by a decade, in place."""
    for i, (kept, share) in enumerate(
        ((1.0, 0.2173), (0.9975, 0.2240), (0.9730, 0.2824), (0.7927, 0.2763))
    ):
        state[CARBON + i] = kept**10 * state[CARBON + i] + share * emissions
    forcing = FORCING_PER_DOUBLING * _log(state[CARBON:AIR].sum() / PREINDUSTRIAL) / np.log(2)
    air = state[AIR]
    lag = state[AIR] - state[OCEAN]
    state[AIR] += 2 * 0.386 * (forcing - FEEDBACK * air - 0.73 * lag)
    state[OCEAN] += 2 * 0.034 * lag


@kernel
def setting_at(w: World, t: int, state: Complexes, steers: bool) -> Setting:
    """Return what decade `t`'s markets take from the state and the policy."""
    log_scale = _log(1 - w.damage * state[AIR] * state[AIR]) + w.beta_K * _log(state[CAPITAL])
    return Setting(
        log_technology=state[:USED],
        depleted=w.zeta * state[USED:CAPITAL],
        unit_tax=state[TAX] * 44 / 12 / 1000 * w.carbon,
        log_scale=log_scale + w.log_productivity[t],
        steered=state[STEERED : STEERED + steers],
    )


@kernel
def advance(
    p: Energy, w: World, t: int, state: Complexes, steers: bool, log_use: Complexes
) -> tuple[Markets, Complexes, complex]:
    """Return the markets, the next state with this decade's utility after it, and consumption."""
    given = setting_at(w, t, state, steers)
    m = markets(p, given, log_use)
    new = state[: TAX + 1].copy()
    consumption = (1 - w.saving) * m.output
    emissions = w.other_emissions + 0j
    for j in range(3):
        use = _exp(log_use[j])
        power = 1 + 1 / p.psi[j]
        past = given.depleted[j]
        area = _exp(power * _log(use + past)) - (_exp(power * _log(past)) if past.real else 0)
        consumption -= area / power * np.exp(-p.log_Psi[j] / p.psi[j])
        consumption -= w.machine_cost * m.machine_spending[j]
        emissions += w.carbon[j] * use
        new[TECHNOLOGY + j] += _log(1 + p.gamma * m.scientists[j])
        new[USED + j] += use
    new[CAPITAL] = (1 - DEPRECIATION) * state[CAPITAL] + w.saving * m.output
    move_climate(new, emissions)
    felt = _exp((1 - w.aversion) * _log(consumption / w.population[t]))
    new[TAX] = w.discount[t] * w.population[t] * felt / (1 - w.aversion)
    return m, new, consumption


@kernel
def simulate(
    p: Energy, w: World, states: Complexes, steers: NDArray[np.bool_], log_use: Complexes
) -> tuple[Floats, float]:
    """Fill in the states and quantities of every decade, given the first and the policy.

    Returns each decade's utility, NaN from any at which nothing is left to consume, and the
    largest residual.
    """
    utility = np.full(len(log_use), np.nan)
    worst = 0.0
    for t in range(len(log_use)):
        if w.damage * states[t, AIR].real ** 2 >= 1:
            break
        for j in range(3):
            log_use[t, j] = log_use[max(t - 1, 0), j]
        residual = clear(p, setting_at(w, t, states[t], steers[t]), log_use[t])
        if not residual < 1e-9:
            return utility, residual
        _, new, consumption = advance(p, w, t, states[t], steers[t], log_use[t])
        if consumption.real <= 0:
            break
        for i in range(TAX):
            states[t + 1, i] = new[i]
        utility[t] = new[TAX].real
        worst = max(worst, residual)
    return utility, worst


@kernel
def partials(
    p: Energy, w: World, states: Complexes, steers: NDArray[np.bool_], log_use: Complexes
) -> Floats:
    """Return each decade's derivatives of (excess, next state, utility) by (log use, state)."""
    out = np.empty((len(log_use), 3 + TAX + 1, 3 + STEERED + 1))
    for t in range(len(log_use)):
        for column in range(out.shape[2]):
            use = log_use[t].copy()
            state = states[t].copy()
            if column < 3:
                use[column] += 1j * STEP
            else:
                state[column - 3] += 1j * STEP
            m, new, _ = advance(p, w, t, state, steers[t], use)
            for row in range(out.shape[1]):
                out[t, row, column] = (m.excess[row] if row < 3 else new[row - 3]).imag / STEP
    return out
