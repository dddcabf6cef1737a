"""Simulate a panel of firms for five years at fixed innovation rates.

Each firm has its own stream of random numbers, and each event uses the same count of them. So
a panel is the same on any number of threads, and changes little when the rates change little.
"""

from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cleantech.basics.arrays import Floats
from cleantech.transition.fitting import firm_events

YEARS = 5.0
FIRMS = 16_384
SUB_PERIODS = 100
MOST_KNOWN = 1e5  # lines that a firm may expect to know, which bounds the work

Integers = NDArray[np.int64]


class Rates(NamedTuple):
    """What firms face. Arrays have a row for clean and one for dirty."""

    own: Floats  # x, a firm's innovations per line that it knows
    total: Floats  # z
    entry: Floats
    leapfrog: float
    gaps: Floats  # the distribution, from -N to N


class Firms(NamedTuple):
    """A column per firm."""

    lines: Integers  # operated
    level: Integers  # of those, the lines with a lead of zero
    known: Integers  # known but not operated


class Panel(NamedTuple):
    """Incumbents at the start, and then incumbents followed by entrants at the end."""

    dirty: Integers
    start: Firms
    end: Firms


class Incumbents(NamedTuple):
    """The start of a panel, which does not depend on the rates of innovation."""

    dirty: Integers
    firms: Firms
    leads: Integers  # of every line, firm after firm
    key: np.uint64  # from which the streams are counted


def new_leads(rates: Rates, *, misread: bool) -> Floats:
    """Return, by type, the cumulative chances that an innovation wins nothing or lead 0, 1, ...

    With `misread`, half of the gaps that result become -1 if negative and 0 if not, as in the
    published program.
    """
    limit = len(rates.gaps) // 2
    chances = []
    for side in (-1, 1):
        before = rates.gaps[::side]  # as leads in the innovator's favour
        after = np.concatenate([[0, 0], before])
        after[: limit + 2] *= 1 - rates.leapfrog
        after[limit + 2] += rates.leapfrog * before[:limit].sum()
        if misread:
            gaps = after[::side]  # a view, with gap 0 in the middle
            negative = gaps[: limit + 1].sum()
            gaps[limit : limit + 2] += negative, 1 - negative
            gaps /= 2
        level = after[limit + 1] / 2
        ahead = after[limit + 2 :]
        chances.append([1 - level - ahead.sum(), level, *ahead])
    return np.cumsum(chances, axis=1)


def simulate(
    rates: Rates, sizes: Floats, seed: int, *, misread: bool, exact_times: bool, jobs: int = 1
) -> Panel:
    """Draw the firms, with `sizes` the shares with 1, 2, ... lines by type, and run them."""
    incumbents = draw_incumbents(rates.gaps, sizes, seed)
    return follow(incumbents, rates, misread=misread, exact_times=exact_times, jobs=jobs)


def draw_incumbents(gaps: Floats, sizes: Floats, seed: int) -> Incumbents:
    """Draw the firms that a panel starts with."""
    random = np.random.default_rng(seed)
    limit = len(gaps) // 2
    sides = np.array([gaps[limit::-1], gaps[limit:]])
    sides[:, 0] /= 2
    line_share = sides.sum(axis=1)
    firm_share = line_share / (sizes @ np.arange(1, sizes.shape[1] + 1))
    dirty = (random.random(FIRMS) >= firm_share[0] / firm_share.sum()).astype(np.int64)
    lines = 1 + _pick(np.cumsum(sizes, axis=1), dirty, random.random(FIRMS))
    known = random.poisson(np.minimum(lines / line_share[dirty], MOST_KNOWN))
    key = random.integers(2**63, dtype=np.uint64)

    owner = np.repeat(np.arange(FIRMS), lines)
    first = np.cumsum(lines) - lines
    position = np.arange(len(owner)) - first[owner]
    draws = firm_events.uniforms(owner.astype(np.uint64) + key, position.astype(np.uint64))
    held = np.cumsum(sides, axis=1) / np.maximum(line_share, 1e-300)[:, None]
    leads = _pick(held, dirty[owner], draws)
    level = np.add.reduceat(leads == 0, first)
    return Incumbents(dirty, Firms(lines, level, known), leads, key)


def follow(
    incumbents: Incumbents, rates: Rates, *, misread: bool, exact_times: bool, jobs: int
) -> Panel:
    """Add the entrants, and run every firm to the end of the panel."""
    start = incumbents.firms
    entrants = np.rint(YEARS * rates.entry * start.lines.sum()).astype(int)
    born = np.concatenate([np.zeros(FIRMS), *(YEARS * np.arange(n) / max(n, 1) for n in entrants)])
    dirty = np.append(incumbents.dirty, np.repeat([0, 1], entrants))
    # A stream belongs to a firm's type and rank, so more entrants do not reshuffle the others.
    rank = np.concatenate(
        [np.arange(FIRMS), *((j + 1 << 32) + np.arange(entrants[j]) for j in (0, 1))]
    )
    streams = rank.astype(np.uint64) + incumbents.key

    # An entrant's first draw is never misread.
    draws = firm_events.uniforms(streams[FIRMS:], np.zeros(entrants.sum(), np.uint64))
    first_leads = _pick(new_leads(rates, misread=False), dirty[FIRMS:], draws) - 1
    queue = firm_events.Queue(
        streams,
        born,
        lines=np.append(start.lines, first_leads >= 0),
        known=np.append(start.known, np.zeros_like(first_leads)),
        first=np.cumsum(np.concatenate([[0], start.lines, np.ones_like(first_leads)])),
        leads=np.append(incumbents.leads, first_leads),
    )
    won = new_leads(rates, misread=misread)
    period = 0.0 if exact_times else 1 / SUB_PERIODS
    end = np.zeros((3, len(dirty)), np.int64)

    def run(part: int) -> None:
        for j in (0, 1):
            firms = np.array_split(np.flatnonzero(dirty == j), jobs)[part]
            faced = rates.own[j], rates.total[j], rates.total[1 - j], rates.leapfrog
            chances = firm_events.Chances._make([*map(float, faced), won[j]])
            firm_events.run(queue, firms, chances, period, YEARS, end)

    if jobs == 1:
        run(0)
    else:
        with ThreadPoolExecutor(jobs) as pool:
            list(pool.map(run, range(jobs)))
    return Panel(dirty, start, Firms(*end))


def _pick(cumulative: Floats, rows: Integers, draws: Floats) -> Integers:
    """Return the outcome of each draw, under the cumulative chances in its row."""
    picked = np.empty_like(rows)
    for j, chances in enumerate(cumulative):
        chosen = np.flatnonzero(rows == j)
        picked[chosen] = np.searchsorted(chances[:-1], draws[chosen])
    return picked
