"""The two loops over dates, and the market for scientists. They know no equation of `equations`.

A pair of anything is clean, then dirty. Gaps -N..N are the cells 0..2N of a row.
"""

import math
from typing import NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.compiled import kernel
from cleantech.transition.solver.constants import Economy


class Flows(NamedTuple):
    """Where innovations carry a stock. Entry i of each array describes one flow."""

    technology: np.ndarray  # whose innovation it is: 0 for clean, and 1 for dirty
    source: np.ndarray
    target: np.ndarray
    weight: Floats  # its chance, times any gain on the way


@kernel
def forward(stock: Floats, flows: Flows, rates: Floats, dt: float) -> None:
    """Fill each row of `stock` from the one before, at the innovation `rates` of each date."""
    for k in range(len(stock) - 1):
        now = stock[k]
        new = stock[k + 1]
        untouched = 1 - dt * (rates[k, 0] + rates[k, 1])
        for cell in range(len(now)):
            new[cell] = untouched * now[cell] if now[cell] > 1e-200 else 0.0  # or it is slow
        for i in range(len(flows.weight)):
            arrivals = dt * rates[k, flows.technology[i]]
            new[flows.target[i]] += arrivals * flows.weight[i] * now[flows.source[i]]


@kernel
def incumbents(p: Economy, prize: float, wage: float) -> tuple[float, float, float]:
    """Return scientists per researching line, the share of lines that research, and all hired."""
    scientists = (p.theta * p.eta * prize / wage) ** (1 / (1 - p.eta))
    surplus = scientists * (1 - p.eta) / p.eta
    lowest_cost = (1 - p.G) * p.F_I
    marginal_cost = min(max(surplus, lowest_cost), (1 + p.G) * p.F_I)
    active = (marginal_cost - lowest_cost) / (2 * p.G * p.F_I)
    return scientists, active, active * (scientists + (lowest_cost + marginal_cost) / 2)


@kernel
def spare_scientists(p: Economy, prizes: Floats, wage: float) -> float:
    """Return the scientists that incumbents leave for entrants."""
    return p.L - incumbents(p, prizes[0], wage)[2] - incumbents(p, prizes[1], wage)[2]


@kernel
def market(p: Economy, prizes: Floats) -> tuple[float, tuple[float, float]]:
    """Return the wage of scientists and the entrants, given the prizes per unit of wages paid."""
    wage = p.A * max(prizes[0], prizes[1])  # at which the better entrants break even
    spare = spare_scientists(p, prizes, wage)
    if spare < 0:  # nobody enters, and incumbents bid the wage up
        low = wage
        while spare_scientists(p, prizes, wage) < 0:
            wage *= 2
        while wage - low > 1e-15 * wage:
            middle = (low + wage) / 2
            if spare_scientists(p, prizes, middle) < 0:
                low = middle
            else:
                wage = middle
        return wage, (0.0, 0.0)
    clean = incumbents(p, prizes[0], wage)[0]
    dirty = incumbents(p, prizes[1], wage)[0]
    extra_surplus = (clean - dirty) * (1 - p.eta) / p.eta
    share = min(max((1 + extra_surplus / (p.G * p.F_E)) / 2, 0.0), 1.0)
    entrants = spare / (share * clean + (1 - share) * dirty + p.F_E)
    return wage, (share * entrants, (1 - share) * entrants)


@kernel
def backward(
    p: Economy,
    path: Records,
    values: Floats,
    gaps: Floats,
    moves: Flows,
    profits: Floats,
    productivity: Floats,
    paid: Floats,
    reaches_horizon: bool,
) -> None:
    """Fill each date's `values` from the next one's, and record in `path` what firms choose."""
    cells = gaps.shape[1]
    landing = np.empty((2, 2, cells))  # [who innovates, whose value, gap]: expected value after
    prizes, net, rates, entry, hiring, gains, bills = np.empty((7, 2))
    for k in range(len(path) - 2, -1, -1):
        date = path[k]
        later = values[k + 1]
        landing[:] = 0.0
        for i in range(len(moves.weight)):
            for j in range(2):
                value = moves.weight[i] * later[j, moves.target[i]]
                landing[moves.technology[i], j, moves.source[i]] += value

        for j in range(2):
            prizes[j] = 1e-300
            for cell in range(cells):
                prizes[j] += gaps[k, cell] * landing[j, j, cell]
            net[j] = max(productivity[k, j] * prizes[j] / paid[k, j], 1e-300)
        wage, entrants = market(p, net)

        subsidised = 0.0
        for j in range(2):
            hiring[j], active, employed = incumbents(p, net[j], wage)
            own_rate = productivity[k, j] * p.theta * hiring[j] ** p.eta
            entry[j] = own_rate * entrants[j]
            rates[j] = own_rate * active + entry[j]
            gains[j] = own_rate * active * prizes[j]
            bills[j] = paid[k, j] * wage * employed
            per_entrant = hiring[j] + p.F_E if p.entrant_cost else employed
            subsidised += max(1 - paid[k, j], 0.0) * wage * (employed + entrants[j] * per_entrant)
        date["scientist_wage"] = wage
        date["clean_response"], date["dirty_response"] = rates[0], rates[1]
        date["clean_hiring"], date["dirty_hiring"] = hiring[0], hiring[1]
        date["clean_entry"], date["dirty_entry"] = entry[0], entry[1]
        date["log_after_waste"] = math.log(1 - min(p.chi * subsidised, 0.5))

        following = path[k + 1]
        if reaches_horizon and k == len(path) - 2:
            following["clean_entry"], following["dirty_entry"] = entry[0], entry[1]
            following["log_after_waste"] = date["log_after_waste"]
        change = following["log_after_waste"] - date["log_after_waste"]
        date["interest_rate"] = p.rho + change / (following["year"] - date["year"])

        # A line is lost to any innovation of its own kind, and moved by one of the other.
        discount = 1 - p.dt * date["interest_rate"]
        untouched = 1 - p.dt * (rates[0] + rates[1])
        for j in range(2):
            for cell in range(cells):
                moved = rates[1 - j] * landing[1 - j, j, cell]
                expected = untouched * later[j, cell] + p.dt * (moved + gains[j])
                values[k, j, cell] = p.dt * (profits[k, j, cell] - bills[j]) + discount * expected
