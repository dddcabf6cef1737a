"""Run firms from event to event: the kernels of a simulated panel.

One firm's events form a chain, each waiting on the last. So firms run side by side in lanes,
and each stage of an event is a short loop over the lanes, which the processor can vectorise.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cleantech.basics.arrays import Floats
from cleantech.basics.compiled import in_place_kernel, kernel

MOST_LINES = 200
_LANES = 128
_GUIDES = 1024  # parts of the unit interval, for each of which a search knows where to start
_STRIDE = np.uint64(0x9E3779B97F4A7C15)  # between the counters of successive random numbers
# A line is displaced by the firm's own technology. The other one pushes it, and may oust it.
_INNOVATES, _DISPLACED, _PUSHED, _FORGETS, _OUSTED, _ENDS = range(6)


class Chances(NamedTuple):
    """What a firm of one type faces."""

    own: float  # x, its innovations per line that it knows
    total: float  # z of its technology
    rivals: float  # z of the other
    leapfrog: float
    won: Floats  # cumulative, that an innovation wins nothing or lead 0, 1, ...


class Queue(NamedTuple):
    """Every firm as it starts."""

    stream: NDArray[np.uint64]
    born: Floats
    lines: NDArray[np.int64]
    known: NDArray[np.int64]
    first: NDArray[np.int64]  # where its lines begin in `leads`
    leads: NDArray[np.int64]


class _Lanes(NamedTuple):
    """The firms that are being run, and the next event of each."""

    firm: NDArray[np.int64]  # or -1
    counter: NDArray[np.uint64]
    time: Floats
    lines: NDArray[np.int32]
    known: NDArray[np.int32]
    leads: NDArray[np.int32]  # a row for each lane
    draws: Floats  # a row each for when, what, and which line or lead
    hazard: Floats
    event: NDArray[np.int32]


def run(
    queue: Queue,
    firms: NDArray[np.int64],
    chances: Chances,
    period: float,
    years: float,
    end: NDArray[np.int64],
) -> None:
    """Fill the columns `firms` of `end` with their lines, level lines and known lines.

    A firm has at most one event in each `period`. If that is 0, they come at any time.
    """
    lanes = _Lanes(
        firm=np.full(_LANES, -1, np.int64),
        counter=np.zeros(_LANES, np.uint64),
        time=np.full(_LANES, np.inf),
        lines=np.zeros(_LANES, np.int32),
        known=np.zeros(_LANES, np.int32),
        leads=np.zeros((_LANES, MOST_LINES + 1), np.int32),
        draws=np.zeros((3, _LANES)),
        hazard=np.zeros(_LANES),
        event=np.zeros(_LANES, np.int32),
    )
    chances = chances._replace(won=np.append(chances.won[:-1], 1.0))  # so that a search ends
    guide = np.searchsorted(chances.won, np.arange(_GUIDES) / _GUIDES).astype(np.uint32)
    _run(lanes, queue, firms, chances, guide, period, years + 1e-9, end)


@kernel
def uniforms(streams: NDArray[np.uint64], positions: NDArray[np.uint64]) -> Floats:
    """Return a random number from each stream. Events use those from `MOST_LINES` on."""
    draws = np.empty(len(streams))
    for i in range(len(streams)):
        draws[i] = _uniform(_mix(streams[i]) + positions[i] * _STRIDE)
    return draws


@kernel
def _mix(bits: np.uint64) -> np.uint64:
    """Scramble a counter: the output function of the SplitMix64 generator."""
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))


@kernel
def _uniform(counter: np.uint64) -> float:
    """Fill the 52 binary places of a number from 1 to 2, and shift it to between 0 and 1."""
    bits = np.uint64(_mix(counter) >> np.uint64(12) | np.uint64(1023 << 52))
    return bits.view(np.float64) - (1 - 2.0**-53)


@in_place_kernel
def _negative_logs(values: Floats) -> None:
    """Take -log of numbers in (0, 1], by a series: a loop over `math.log` is not vectorised."""
    for i in range(len(values)):
        # The value is 2^power (1 + r) / (1 - r), and the log of that ratio is 2r + 2r³/3 + ...
        power = (np.float64(values[i] * math.sqrt(2)).view(np.int64) >> 52) - 1023
        near_one = np.int64(np.float64(values[i]).view(np.int64) - (power << 52)).view(np.float64)
        r = (near_one - 1) / (near_one + 1)
        series = 0.0
        for odd in range(17, 0, -4):
            series = series * r**4 + (2 / odd + 2 / (odd + 2) * r**2)
        values[i] = abs(np.int32(power) * math.log(2) + r * series)


@in_place_kernel
def _draw_events(lanes: _Lanes, chances: Chances, period: float, years: float) -> None:
    """Move each firm to the time of its next event, and say which it is."""
    count = len(lanes.time)
    waits = lanes.draws[0]
    hazard = lanes.hazard
    for row in range(3):
        for i in range(count):
            lanes.draws[row, i] = _uniform(lanes.counter[i])
            lanes.counter[i] += _STRIDE
    _negative_logs(waits)

    for i in range(count):
        lines = np.float64(lanes.lines[i])
        known = np.float64(lanes.known[i])
        innovates = chances.own * (lines + known)
        displaced = innovates + chances.total * lines
        pushed = displaced + chances.rivals * lines
        rate = pushed + chances.total * known
        event = lanes.draws[1, i] * min(rate, 1 / period)
        lanes.event[i] = (event >= innovates) + (event >= displaced) + (event >= pushed)
        hazard[i] = max(rate, 1e-300)

    if period == 0:
        for i in range(count):
            lanes.time[i] += waits[i] / hazard[i]
    else:  # skip the sub-periods in which nothing happens
        for i in range(count):
            hazard[i] = max(1 - hazard[i] * period, 1e-300)
        _negative_logs(hazard)
        for i in range(count):
            lanes.time[i] += period * (1 + np.floor(waits[i] / hazard[i]))
    for i in range(count):
        lanes.event[i] = lanes.event[i] if lanes.time[i] <= years else _ENDS


@in_place_kernel
def _apply_events(lanes: _Lanes, chances: Chances, guide: NDArray[np.uint32]) -> None:
    """Change the lines of each firm.

    Arithmetic stands in for branches that the processor could not foresee, and unsigned indices
    spare the check for negative ones.
    """
    leads = lanes.leads
    draws = lanes.draws[2]
    leapfrog = chances.leapfrog
    for i in range(len(draws)):  # the lead of a new line, which counts only if it is gained
        outcome = guide[np.uint32(draws[i] * _GUIDES)]
        while chances.won[outcome] < draws[i]:
            outcome = np.uint32(outcome + 1)
        leads[i, np.uint32(lanes.lines[i])] = outcome - 1

    for i in range(len(draws)):  # a line that is lost gives its place to the last one
        lines = np.uint32(lanes.lines[i])
        line = np.uint32(draws[i] * lines)
        lost = lanes.event[i] == _DISPLACED
        if lanes.event[i] == _PUSHED:
            luck = draws[i] * lines - line
            lead = leads[i, line]
            lost = (lead == 0) | (luck < leapfrog + (lead == 1) * ((1 - leapfrog) / 2))
            leads[i, line] -= 1
            lanes.event[i] += lost * (_OUSTED - _PUSHED)
        leads[i, line] = leads[i, np.uint32(line + lost * (lines - 1 - line))]

    wins_nothing = chances.won[0]
    for i in range(len(draws)):
        event = lanes.event[i]
        gained = (event == _INNOVATES) & (draws[i] > wins_nothing) & (lanes.lines[i] < MOST_LINES)
        lanes.lines[i] += gained - (event == _DISPLACED) - (event == _OUSTED)
        lanes.known[i] += (event == _OUSTED) - (event == _FORGETS)


@in_place_kernel
def _run(
    lanes: _Lanes,
    queue: Queue,
    firms: NDArray[np.int64],
    chances: Chances,
    guide: NDArray[np.uint32],
    period: float,
    years: float,
    end: NDArray[np.int64],
) -> None:
    """Give every lane an event at a time. As a firm reaches the end, the next takes its lane."""
    started = ended = 0
    while ended < len(firms):
        for i in range(len(lanes.time)):
            if lanes.time[i] <= years:
                continue
            old = lanes.firm[i]
            if old >= 0:
                end[0, old] = lanes.lines[i]
                end[2, old] = lanes.known[i]
                for line in range(lanes.lines[i]):
                    end[1, old] += lanes.leads[i, line] == 0
                lanes.firm[i] = -1
                ended += 1
            if started < len(firms):
                new = firms[started]
                lanes.firm[i] = new
                lanes.time[i] = queue.born[new]
                lanes.counter[i] = _mix(queue.stream[new]) + np.uint64(MOST_LINES) * _STRIDE
                lanes.lines[i] = queue.lines[new]
                lanes.known[i] = queue.known[new]
                for line in range(queue.lines[new]):
                    lanes.leads[i, line] = queue.leads[queue.first[new] + line]
                started += 1
        _draw_events(lanes, chances, period, years)
        _apply_events(lanes, chances, guide)
