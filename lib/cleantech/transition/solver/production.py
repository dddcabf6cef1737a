"""Who produces, at what markup, with how much of the resource and with what quality."""

import math
from typing import NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.compiled import in_place_kernel
from cleantech.transition.solver.constants import Economy


class Production(NamedTuple):
    """Sums over product lines, at each date."""

    dirty_share: Floats
    log_markup: Floats
    labour_demand: Floats  # Omega, over all lines. The other sums are over energy's.
    resource_use: Floats  # in the US, GtC a year
    dirty_sales: Floats = np.empty(0)  # X / (1 + tau), on which the tax is paid


class GapSummary(NamedTuple):
    """Moments of the gap distribution, at each date."""

    mean: Floats
    clean_led: Floats
    dirty_led: Floats
    steps_forgone: Floats


@in_place_kernel
def total(row: Floats, start: int, stop: int) -> float:
    """Sum some cells of a row."""
    result = 0.0
    for i in range(np.uint64(start), np.uint64(stop)):
        result += row[i]
    return result


@in_place_kernel
def margin(p: Economy, threshold: float) -> tuple[int, float]:
    """Return the cell of the last clean line, and its markup in steps.

    The first dirty line's markup is the rest of a step.
    """
    whole = math.floor(threshold)
    rest = threshold - whole
    return p.N + 1 + whole, rest if p.marginal_markups else 1 - rest


def produce(p: Economy, path: Records, gaps: Floats, thresholds: Floats) -> Production:
    """Give each line to clean production if its gap is at most the date's threshold.

    On dates beyond those in `gaps` the transition is over, and every line is clean.
    """
    out = np.zeros((5, len(path)))
    _produce(p, path, gaps, np.array(thresholds[: len(gaps)]), out)
    return Production(*out)


@in_place_kernel
def _produce(p: Economy, path: Records, gaps: Floats, thresholds: Floats, out: Floats) -> None:
    dirty_share = out[0]
    log_markup = out[1]
    labour_demand = out[2]
    resource_use = out[3]
    everything = total(gaps[0], 1, 2 * p.N + 2)
    steps_before = 0.0
    tax_before = 0.0
    markup = 1.0
    untaxed = 1.0
    for k in range(len(thresholds)):
        share = gaps[k]
        price = path[k]["resource_price"]
        cost = path[k]["extraction_cost"]
        cell, steps = margin(p, thresholds[k])
        last_clean = share[cell]
        first_dirty = share[cell + 1]
        other_dirty = total(share, cell + 2, 2 * p.N + 2)
        other_clean = everything - last_clean - first_dirty - other_dirty
        if steps != steps_before:  # these powers seldom change
            steps_before = steps
            markup = math.exp(p.log_lam * steps)
        tax = path[k]["tax_steps"]
        if tax != tax_before:
            tax_before = tax
            untaxed = math.exp(-p.log_lam * tax)
        clean = other_clean / p.lam + last_clean / markup
        dirty = (other_dirty + first_dirty * markup) / p.lam * untaxed
        dirty_share[k] = other_dirty + first_dirty
        log_markup[k] = p.log_lam * (
            other_clean + other_dirty + last_clean * steps + first_dirty * (1 - steps)
        )
        energy = clean + dirty * (1 - p.nu + p.nu * cost / price)
        labour_demand[k] = p.beta * energy + (1 - p.beta) / p.lam
        resource_use[k] = p.nu * dirty / (labour_demand[k] * price)
        out[4, k] = dirty
    for k in range(len(thresholds), len(path)):
        log_markup[k] = p.log_lam
        labour_demand[k] = 1 / p.lam


@in_place_kernel
def demand(spending: Floats, cost: Floats, growth: Floats, rent: float) -> float:
    """Return how much of the resource some spending buys over all dates, at a given rent."""
    bought = 0.0
    for k in range(len(spending)):
        bought += spending[k] / (cost[k] + rent * growth[k])
    return bought


def summarise_gaps(p: Economy, gaps: Floats, thresholds: Floats) -> GapSummary:
    """Return the moments that growth and the misallocation of production depend on.

    On dates beyond those in `gaps` clean leads everywhere, by a mean gap that is not known.
    """
    out = np.empty((4, len(thresholds)))
    out[:, len(gaps) :] = [[np.nan], [1.0], [0.0], [0.0]]
    _summarise(p, gaps, thresholds, out)
    return GapSummary(*out)


@in_place_kernel
def _summarise(p: Economy, gaps: Floats, thresholds: Floats, out: Floats) -> None:
    means = out[0]
    clean_led = out[1]
    dirty_led = out[2]
    steps_forgone = out[3]
    for k in range(len(gaps)):
        share = gaps[k]
        threshold = thresholds[k]
        mean = forgone = 0.0
        for i in range(np.uint64(2 * p.N + 1)):
            gap = float(np.int64(i) - p.N)
            mean += share[i + 1] * gap
            forgone += share[i + 1] * (max(gap, 0.0) - max(gap - threshold, 0.0))
        means[k] = mean
        steps_forgone[k] = forgone
        clean_led[k] = total(share, 1, p.N + 1)
        dirty_led[k] = total(share, p.N + 2, 2 * p.N + 2)


def move_qualities(p: Economy, path: Records, qualities: Floats, over: float = math.inf) -> Floats:
    """Move the clean and dirty qualities in ``qualities[0]`` through all dates.

    Date k goes in row ``k % len(qualities)``, so two rows are enough to pass through.
    Returns, for each date, the quality of the lines that produce dirty, over their markups.
    After the date `over` it moves only the dirty quality that could still produce.
    """
    supplied = np.zeros(len(path))
    quiet = int(min(over, len(path)))
    lowest = p.N + 2 + math.floor(path["effective_tax_steps"][quiet:].min(initial=p.N - 1))
    _move_qualities(p, path, qualities, supplied, quiet, lowest)
    return supplied


@in_place_kernel
def _move_qualities(
    p: Economy, path: Records, qualities: Floats, supplied: Floats, over: int, lowest: int
) -> None:
    zero = p.N + 1
    top = 2 * p.N + 1
    cells = np.uint64(2 * p.N + 1)
    next_row = 0
    for k in range(len(path)):
        row = next_row
        next_row = row + 1 if row + 1 < len(qualities) else 0
        clean = qualities[row, 0]
        dirty = qualities[row, 1]
        cell, steps = margin(p, path[k]["effective_tax_steps"])
        marginal = dirty[cell + 1] * math.exp(p.log_lam * steps)
        supplied[k] = (marginal + total(dirty, cell + 2, top + 1)) / p.lam
        if k == len(path) - 1:
            break

        down = p.dt * path[k]["clean_innovation"]
        up = p.dt * path[k]["dirty_innovation"]
        stay = 1 - down - up
        if k >= over and lowest > zero:  # all research is clean, and nothing flows back up
            new = qualities[next_row, 1]
            for i in range(np.uint64(lowest), np.uint64(top + 1)):
                quality = stay * dirty[i] + down * (1 - p.alpha) * dirty[i + np.uint64(1)]
                new[i] = 0.0 if quality < 1e-200 else quality
            continue
        # A leapfrog builds on the rival's quality, and leaves the rival where it was.
        leaps_c = down * p.alpha * total(dirty, zero + 1, top + 1)
        leaps_d = up * p.alpha * total(clean, 1, zero)
        for side in range(2):
            now = qualities[row, side]
            new = qualities[next_row, side]
            gain_c, gain_d = (p.lam, 1.0) if side == 0 else (1.0, p.lam)
            falls = down * gain_c
            rises = up * gain_d
            for i in range(cells):
                from_below = rises * (1 - p.alpha) if np.int64(i) < zero else rises
                from_above = falls * (1 - p.alpha) if np.int64(i) > zero - 2 else falls
                quality = stay * now[i + 1] + from_below * now[i] + from_above * now[i + 2]
                new[i + 1] = 0.0 if quality < 1e-200 else quality  # subnormals are slow
            new[1] += falls * now[1]
            new[top] += rises * now[top]
            new[zero - 1] += gain_c * leaps_c
            new[zero + 1] += gain_d * leaps_d
