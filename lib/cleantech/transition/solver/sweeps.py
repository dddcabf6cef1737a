"""The compiled forward and backward sweeps.

A row over gaps holds n = -N..N in cells 1..2N+1, with a spare cell at each end so that the
inner loops need no special cases. Their counters are unsigned, which removes Numba's test for
negative indices and lets them vectorise.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.compiled import in_place_kernel
from cleantech.transition.solver.constants import Economy

ONE = np.uint64(1)
#: Shares of lines below this are dropped, since subnormal numbers are slow.
NEGLIGIBLE = 1e-40
#: The transition is over once fewer lines than this share could ever produce dirty again.
OVER = 1e-15


class Research(NamedTuple):
    """One technology's side of the market for scientists."""

    scientists: float  # h, for each firm that does research
    rate: float  # x
    active: float  # P
    employed: float  # by incumbents, fixed costs included
    entrants: float  # M


@in_place_kernel
def incumbents(p: Economy, h: float) -> tuple[float, float]:
    """Return the share of incumbents whose surplus covers their fixed cost, and their hiring."""
    lowest = (1 - p.G) * p.F_I
    highest = (1 + p.G) * p.F_I
    marginal = min(max(h * (1 - p.eta) / p.eta, lowest), highest)
    active = (marginal - lowest) / (highest - lowest)
    return active, active * (h + (lowest + marginal) / 2)


@in_place_kernel
def hiring_without_entry(p: Economy, ratio: float, most: float) -> float:
    """Find the h at which incumbents hire everyone, when the other side hires ``ratio * h``."""
    low = 0.0
    high = most
    h = (p.L - 2 * p.F_I) / (1 + ratio)  # exact when all incumbents are active
    for _ in range(100):
        if not low < h < high:
            h = (low + high) / 2
        active, employed = incumbents(p, h)
        other_active, other_employed = incumbents(p, ratio * h)
        excess = employed + other_employed - p.L
        if abs(excess) <= 1e-14 * p.L:
            break
        low, high = (low, h) if excess > 0 else (h, high)
        joining = (1 - p.eta) / p.eta**2 / (2 * p.G * p.F_I) * h
        slope = active + joining * (0 < active < 1 - 1e-12)
        slope += ratio * (other_active + ratio * joining * (0 < other_active < 1 - 1e-12))
        h -= excess / slope
    return h


@in_place_kernel
def clear_market(p: Economy, u_c: float, u_d: float) -> tuple[float, Research, Research]:
    """Return the wage, and clean and dirty research, given the prizes net of subsidy."""
    u_c = max(u_c, 1e-300)
    u_d = max(u_d, 1e-300)
    best = max(u_c, u_d)
    odds = min(u_c, u_d) / best
    ratio = odds * odds if p.eta == 0.5 else odds ** (1 / (1 - p.eta))
    scale_c, scale_d = (1.0, ratio) if u_c >= u_d else (ratio, 1.0)

    h = p.F_E * p.eta / (1 - p.eta)
    wage = p.A * best
    spare = p.L - incumbents(p, h)[1] - incumbents(p, ratio * h)[1]
    if spare < 0:
        h = hiring_without_entry(p, ratio, h)
        spare = 0.0
        wage = p.theta * p.eta * best / (math.sqrt(h) if p.eta == 0.5 else h ** (1 - p.eta))

    h_c = h * scale_c
    h_d = h * scale_d
    clean_share = min(max((1 + (scale_c - scale_d) / p.G) / 2, 0.0), 1.0)
    entrants = spare / (clean_share * h_c + (1 - clean_share) * h_d + p.F_E)
    active_c, employed_c = incumbents(p, h_c)
    active_d, employed_d = incumbents(p, h_d)
    # The first-order condition gives x = theta * h**eta without another power.
    x_c = h_c * (wage / u_c) / p.eta
    x_d = h_d * (wage / u_d) / p.eta
    return (
        wage,
        Research(h_c, x_c, active_c, employed_c, clean_share * entrants),
        Research(h_d, x_d, active_d, employed_d, (1 - clean_share) * entrants),
    )


@in_place_kernel
def move_gaps(p: Economy, path: Records, gaps: Floats, first: int, last: int) -> None:
    """Fill ``gaps[first + 1 : last + 1]`` from ``gaps[first]``, at the path's innovation rates."""
    zero = p.N + 1
    top = 2 * p.N + 1
    cells = np.uint64(2 * p.N + 1)
    clean_led = dirty_led = 0.0
    for i in range(np.uint64(p.N)):
        clean_led += gaps[first, i + 1]
        dirty_led += gaps[first, i + np.uint64(zero + 1)]
    for k in range(first, last):
        now = gaps[k]
        new = gaps[k + 1]
        down = p.dt * path[k]["clean_innovation"]
        up = p.dt * path[k]["dirty_innovation"]
        stay = 1 - down - up
        for i in range(cells):
            # A laggard moves one step only if it does not leapfrog.
            from_below = up * (1 - p.alpha) if np.int64(i) < zero else up
            from_above = down * (1 - p.alpha) if np.int64(i) > zero - 2 else down
            share = stay * now[i + 1] + from_below * now[i] + from_above * now[i + 2]
            new[i + 1] = share if share > NEGLIGIBLE else 0.0
        new[0] = new[top + 1] = 0.0
        new[1] += down * now[1]
        new[top] += up * now[top]
        leaps_c = down * p.alpha * dirty_led
        leaps_d = up * p.alpha * clean_led
        new[zero - 1] += leaps_c
        new[zero + 1] += leaps_d
        # Counting what crosses the middle is cheaper than summing each side again.
        clean_led += leaps_c - leaps_d + down * now[zero] - up * (1 - p.alpha) * now[zero - 1]
        dirty_led += leaps_d - leaps_c + up * now[zero] - down * (1 - p.alpha) * now[zero + 1]


@in_place_kernel
def move_until_over(p: Economy, path: Records, gaps: Floats, stride: int) -> int:
    """Move the gaps until the transition is over, and return that date, or else the last.

    It is over when dirty research has ended for good, and all lines are so far on the clean side
    that no later tax or price of the resource can bring one back.
    """
    last = date = len(path) - 1
    while date > 0 and path[date]["dirty_innovation"] == 0:
        date -= 1
    lowest = min(p.nu * (math.log(path[last]["extraction_cost"]) - p.log_nu_hat) / p.log_lam, 0.0)
    contested = np.uint64(max(p.N - 1 + math.floor(lowest), 1))
    begin: int = np.int64(0)  # type: ignore[assignment]  # a literal 0 would compile twice
    while begin < last:
        end = min((max(begin, date) // stride + 1) * stride, last)
        move_gaps(p, path, gaps, begin, end)
        begin = end
        left = 0.0
        for i in range(contested, np.uint64(2 * p.N + 2)):
            left += gaps[end, i]
        if left < OVER:
            break
    return begin


@in_place_kernel
def set_research(p: Economy, date: Any, wage: float, clean: Research, dirty: Research) -> None:
    """Record the market's outcome, and the output that the subsidy wastes."""
    date["scientist_wage"] = wage
    date["clean_response"] = clean.rate * (clean.active + clean.entrants)
    date["dirty_response"] = dirty.rate * (dirty.active + dirty.entrants)
    date["clean_hiring"] = clean.scientists
    date["dirty_hiring"] = dirty.scientists
    date["clean_entry"] = clean.rate * clean.entrants
    date["dirty_entry"] = dirty.rate * dirty.entrants
    per_entrant = clean.scientists + p.F_E if p.entrant_cost else clean.employed
    waste = p.chi * date["subsidy"] * wage * (clean.employed + clean.entrants * per_entrant)
    date["log_after_waste"] = math.log(1 - min(waste, 0.5)) if waste > 0 else 0.0


@in_place_kernel
def set_prices(p: Economy, date: Any, interest: float, rent: float, tie: float) -> None:
    """Record the resource price and the effective tax.

    Lines change technology when that tax crosses a whole step. A crossing by less than `tie`
    steps since the last sweep is not acted on.
    """
    price = date["extraction_cost"]
    if rent > 0:
        year = date["year"]
        growth = p.rho * year + date["log_after_waste"] if p.hotelling else interest * year
        price += rent * math.exp(min(growth, 600.0))
    steps = date["tax_steps"]
    if p.nu > 0:
        steps += p.nu * (math.log(price) - p.log_nu_hat) / p.log_lam
    steps = min(max(steps, 1.0 - p.N), p.N - 1 - 1e-9)
    date["interest_rate"] = interest
    date["resource_price"] = price
    date["effective_tax_steps"] = steps
    if p.fractional_tax:
        whole = np.floor(date["threshold"])
        held = min(max(steps, whole), whole + 1 - 1e-12)
        date["threshold"] = held if abs(held - steps) < tie else steps
    elif not np.trunc(steps - tie) <= date["threshold"] <= np.trunc(steps + tie):
        date["threshold"] = np.trunc(steps)


@in_place_kernel
def sweep_back(
    p: Economy,
    path: Records,
    gaps: Floats,
    values: Floats,
    work: Floats,
    stride: int,
    rent: float,
    tie: float,
    first: int,
    last: int,
) -> None:
    """Sweep back from date `last` to `first`, clearing the market for scientists at each date.

    ``values[j]`` holds the clean and the dirty row of date ``j * stride``, and its final entry
    those of the last date. Date `last` must be one of these. The last row of `gaps` stands for
    all later dates, and `work` is room for four rows.
    """
    zero = p.N + 1
    top = 2 * p.N + 1
    cells = np.uint64(2 * p.N + 1)
    # Cell i + 1 has a clean leader, and cell j = i + beyond a dirty one.
    half = np.uint64(p.N)
    beyond = np.uint64(zero + 1)
    profit = p.dt * (1 - 1 / p.lam)
    step = 1 - p.alpha
    v_c = work[0]
    v_d = work[1]
    new_c = work[2]
    new_d = work[3]
    kept = -(-last // stride)
    for i in range(cells):
        v_c[i + 1] = values[kept, 0, i + 1]
        v_d[i + 1] = values[kept, 1, i + 1]
    for k in range(last - 1, first - 1, -1):
        date = path[k]
        share = gaps[min(k, len(gaps) - 1)]
        v_c[0], v_c[top + 1], v_d[0], v_d[top + 1] = v_c[1], v_c[top], v_d[1], v_d[top]

        # An innovation moves the gap one step. A laggard's may leapfrog, and lead by one step.
        leap_c = p.alpha * v_c[zero - 1]
        leap_d = p.alpha * v_d[zero + 1]
        prize_c = share[zero] * v_c[zero - 1]
        prize_d = share[zero] * v_d[zero + 1]
        for i in range(half):
            j = i + beyond
            prize_c += share[i + 1] * v_c[i] + share[j] * (step * v_c[j - ONE] + leap_c)
            prize_d += share[j] * v_d[j + ONE] + share[i + 1] * (step * v_d[i + 2] + leap_d)
        prize_c = max(prize_c, 0.0)
        prize_d = max(prize_d, 0.0)

        paid = 1 - date["subsidy"]
        wage, clean, dirty = clear_market(p, prize_c / paid, prize_d)
        set_research(p, date, wage, clean, dirty)
        following = path[k + 1]
        if k == len(path) - 2:
            following["clean_entry"] = date["clean_entry"]
            following["dirty_entry"] = date["dirty_entry"]
            following["log_after_waste"] = date["log_after_waste"]
            set_prices(p, following, p.rho, rent, tie)
        change = following["log_after_waste"] - date["log_after_waste"]
        set_prices(p, date, p.rho + change / (following["year"] - date["year"]), rent, tie)

        discount = 1 - p.dt * date["interest_rate"]
        hit_c = discount * p.dt * date["dirty_response"]
        hit_d = discount * p.dt * date["clean_response"]
        keep = discount - hit_c - hit_d
        option_c = discount * clean.active * clean.rate * prize_c - paid * wage * clean.employed
        option_d = discount * dirty.active * dirty.rate * prize_d - wage * dirty.employed
        option_c = p.dt * option_c
        option_d = p.dt * option_d
        marginal = math.floor(date["threshold"])
        below = marginal - 1
        above = math.ceil(date["threshold"]) + 1
        lost_c = p.alpha * hit_c * v_c[zero + 1]
        lost_d = p.alpha * hit_d * v_d[zero - 1]
        for i in range(half):
            j = i + beyond
            gap = np.int64(i) - p.N
            flow = option_c + lost_c + (profit if gap <= below else 0.0)
            new_c[i + 1] = flow + keep * v_c[i + 1] + step * hit_c * v_c[i + 2]
            flow = option_c + (profit if gap <= below - zero else 0.0)
            new_c[j] = flow + keep * v_c[j] + hit_c * v_c[j + ONE]
        for i in range(half):
            j = i + beyond
            gap = np.int64(i) - p.N
            flow = option_d + (profit if gap >= above else 0.0)
            new_d[i + 1] = flow + keep * v_d[i + 1] + hit_d * v_d[i]
            flow = option_d + lost_d + (profit if gap >= above - zero else 0.0)
            new_d[j] = flow + keep * v_d[j] + step * hit_d * v_d[j - ONE]
        new_c[zero] = option_c + profit * (below >= 0) + keep * v_c[zero] + hit_c * v_c[zero + 1]
        new_d[zero] = option_d + profit * (above <= 0) + keep * v_d[zero] + hit_d * v_d[zero - 1]
        if date["threshold"] > marginal:  # only with fractional_tax
            narrowed = math.exp(p.log_lam * (marginal - date["threshold"]))
            new_c[zero + marginal] += p.dt * (1 - narrowed)
            new_d[zero + marginal + 1] += p.dt * (1 - 1 / (p.lam * narrowed))

        v_c, new_c, v_d, new_d = new_c, v_c, new_d, v_d
        if k == (kept - 1) * stride:
            kept -= 1
            for i in range(cells):
                values[kept, 0, i + 1] = v_c[i + 1]
                values[kept, 1, i + 1] = v_d[i + 1]


def move_values(
    p: Economy,
    path: Records,
    gaps: Floats,
    values: Floats,
    stride: int,
    rent: float,
    tie: float,
    first: int,
    last: int,
) -> None:
    """Call `sweep_back` with fresh room to work in."""
    work = np.empty((4, values.shape[-1]))
    sweep_back(p, path, gaps, values, work, stride, rent, tie, first, last)


@in_place_kernel
def disagreement(date: Any) -> float:
    """Return how far the rates that firms choose are from those that moved the gaps."""
    clean = abs(date["clean_response"] - date["clean_innovation"])
    return float(clean + abs(date["dirty_response"] - date["dirty_innovation"]))


@in_place_kernel
def residual(path: Records, first: int, last: int) -> float:
    """Return the largest `disagreement` in a range of dates, or NaN if there is one."""
    largest = 0.0
    for k in range(first, last):
        size = disagreement(path[k])
        if math.isnan(size):
            return size
        largest = max(largest, size)
    return largest
