"""The CO₂ equations of FaIR 2 (Leach et al. 2021), with a two-layer ocean.

Chapters may import this module.

Carbon is in GtC. The ocean is that of CDICE (Folini, Friedl, Kübler and Scheidegger).
"""

import math
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.compiled import in_place_kernel
from cleantech.basics.errors import InputError
from cleantech.basics.files import shipped

CO2_PER_CARBON = 44.009 / 12.011
GTC_PER_PPM = 2.129  # FaIR's figure, which is not that of `reservoirs`
PREINDUSTRIAL = 278.3 * GTC_PER_PPM
#: An emission is split among four pools, which empty at these speeds while the sinks are fresh.
SHARES = (0.2173, 0.2240, 0.2824, 0.2763)
LIFETIMES = (1e9, 394.4, 36.54, 4.304)  # years
DOUBLING = 3.45  # the forcing of doubled CO₂, in W/m²
SURFACE = 0.137
DEEP = 0.00689
EXCHANGE = 0.73
FIRST_YEAR = 1750
#: The forcing from all human causes but CO₂, in W/m² on a scale where doubled CO₂ is 3.93, from
#: the Indicators of Global Climate Change 2024 (Forster et al. 2025, CC BY 4.0).
_OTHER_YEARS = (1750, 1850, 1900, 1950, 1970, 1980, 2000, 2008, 2024)
_OTHER_FORCING = (0, -0.03, -0.22, -0.30, -0.48, -0.37, 0.20, 0.19, 0.64)


class State(NamedTuple):
    """The climate at one date. The default is that before industry."""

    pools: tuple[float, float, float, float] = (0.0, 0.0, 0.0, 0.0)
    emitted: float = 0.0
    warming: float = 0.0
    deep_warming: float = 0.0


class Climate(NamedTuple):
    """The carbon added to the air and the warming at the start of each step, and the end state."""

    added: Floats
    warming: Floats
    end: State


def run(
    start: State, emissions: Floats, step: float, sensitivity: float, others: Floats | float = 0.0
) -> Climate:
    """Follow emissions in GtC a year, for steps of `step` years, beside `other_forcing`."""
    emissions = np.array(emissions, dtype=float)
    doublings = np.full(len(emissions), others, dtype=float) / 3.93
    state = np.array([*start.pools, *start[1:]], dtype=float)
    out = np.empty((2, len(emissions)))
    _run(
        state, emissions, doublings, float(step), float(sensitivity), _ocean(step, sensitivity), out
    )
    first, second, third, fourth, *rest = state.tolist()
    return Climate(out[0], out[1], State((first, second, third, fourth), *rest))


@cache
def history() -> Floats:
    """Return the world's emissions from fuels and land use in each year from 1750, in GtC."""
    table = np.loadtxt(shipped("carbon_history.csv"), delimiter=",", skiprows=1, usecols=(1, 3))
    emissions = table.sum(axis=1)
    emissions.flags.writeable = False
    return emissions


def other_forcing(years: Floats, in_2100: float | None) -> Floats | float:
    """Return the forcing of all but CO₂: its record, a line to its level `in_2100`, then that."""
    if in_2100 is None:
        return 0.0
    return np.interp(years, (*_OTHER_YEARS, 2100), (*_OTHER_FORCING, in_2100))


@lru_cache(maxsize=16)
def state_in(year: int, sensitivity: float, in_2100: float | None = None) -> State:
    """Return the climate that the recorded emissions leave at the start of a year."""
    last = FIRST_YEAR + len(history())
    if not FIRST_YEAR <= year <= last:
        raise InputError(
            f"year: the record gives the climate from {FIRST_YEAR} to {last}, not in {year}. "
            "For a later year, give its emissions to fair.run."
        )
    emissions = history()[: year - FIRST_YEAR]
    others = other_forcing(FIRST_YEAR + np.arange(len(emissions), dtype=float), in_2100)
    return run(State(), emissions, 1.0, sensitivity, others).end


def _ocean(step: float, sensitivity: float) -> tuple[float, float, float, float]:
    """Return, by rows, how much of the layers' distance from equilibrium is left after a step.

    This is the exponential of a 2 × 2 matrix, whose eigenvalues are real and distinct.
    """
    a = -SURFACE * (DOUBLING / sensitivity + EXCHANGE)
    b = SURFACE * EXCHANGE
    c = DEEP
    d = -DEEP
    fast = (a + d) / 2 - math.sqrt(((a - d) / 2) ** 2 + b * c)
    slow = (a * d - b * c) / fast
    slope = (math.exp(slow * step) - math.exp(fast * step)) / (slow - fast)
    level = math.exp(slow * step) - slope * slow
    return level + slope * a, slope * b, slope * c, level + slope * d


@in_place_kernel
def _run(
    state: Floats,
    emissions: Floats,
    doublings: Floats,
    step: float,
    sensitivity: float,
    ocean: tuple[float, float, float, float],
    out: Floats,
) -> None:
    emitted = state[4]
    warming = state[5]
    deep = state[6]
    added = state[0] + state[1] + state[2] + state[3]
    for k in range(len(emissions)):
        out[0, k] = added
        out[1, k] = warming
        # Sinks that are full or warm take longer over each new tonne.
        stored = 0.00846 * (emitted - added) + 0.000819 * added
        airborne_years = min(29 + CO2_PER_CARBON * stored + 4 * warming, 100.0)
        speed = step / 0.0101782884 * math.exp(-airborne_years / 11.4126225)
        added = 0.0
        for i in range(4):
            rate = speed / LIFETIMES[i]
            lost = -math.expm1(-rate)
            state[i] += (SHARES[i] * emissions[k] * step / rate - state[i]) * lost
            added += state[i]
        emitted += step * emissions[k]
        goal = sensitivity * (math.log2(1 + added / PREINDUSTRIAL) + doublings[k])
        above = warming - goal
        below = deep - goal
        warming = goal + ocean[0] * above + ocean[1] * below
        deep = goal + ocean[2] * above + ocean[3] * below
    state[4] = emitted
    state[5] = warming
    state[6] = deep
