"""The state of the economy in 2008: technology gaps, qualities and carbon."""

import os
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError, blaming
from cleantech.basics.files import PathLike, shipped
from cleantech.climate import reservoirs
from cleantech.reading.converters import Number
from cleantech.transition.scenario import PATENTS_PER_STEP, Scenario

CARBON_IN_1909 = 299.2 * reservoirs.GTC_PER_PPM


class Industries(NamedTuple):
    """Groups of industries, with the mean and variance of their rungs on each quality ladder."""

    gap: Floats
    share: Floats
    clean_mean: Floats
    clean_variance: Floats
    dirty_mean: Floats
    dirty_variance: Floats


class InitialState(NamedTuple):
    """The share of lines and their total quality, at each gap from -N to N."""

    gaps: Floats
    clean_quality: Floats
    dirty_quality: Floats


def read_patents(path: PathLike) -> dict[str, Floats]:
    """Read the ``Clean`` and ``Dirty`` patent totals of each industry."""
    from cleantech.reading import tables  # with pandas, which a built-in solve never needs

    return tables.read_columns(path, dict.fromkeys(("Clean", "Dirty"), Number(least=0, most=1e12)))


def read_industries(path: PathLike, patents_per_step: float) -> Industries:
    """Read a file of patent totals, as one group for each industry."""
    clean, dirty = (counts / patents_per_step for counts in read_patents(path).values())
    share = np.full(len(clean), 1 / len(clean))
    zero = np.zeros(len(clean))
    return Industries(np.rint(dirty - clean), share, clean, zero, dirty, zero)


def group_by_gap(industries: Industries) -> Industries:
    """Merge single industries into one group for each gap. The shipped summaries are these."""
    gaps, group = np.unique(industries.gap, return_inverse=True)
    share = np.bincount(group, industries.share).astype(float)
    moments = []
    for rungs in (industries.clean_mean, industries.dirty_mean):
        mean = np.bincount(group, industries.share * rungs) / share
        moments += [mean, np.bincount(group, industries.share * (rungs - mean[group]) ** 2) / share]
    return Industries(gaps + 0.0, share, *moments)


@cache
def _shipped_table(name: str) -> Floats:
    return np.loadtxt(shipped("transition", name), delimiter=",", skiprows=1, unpack=True)


def industries_of(scenario: Scenario) -> Industries:
    """Return the industries that a scenario starts from."""
    if scenario.gaps in PATENTS_PER_STEP:
        return Industries(*_shipped_table(f"gaps_{scenario.gaps}.csv"))
    assert scenario.patents_per_step is not None
    with blaming("gaps"):
        try:
            state = os.stat(scenario.gaps)
        except OSError:
            return read_industries(scenario.gaps, scenario.patents_per_step)
        version = (state.st_mtime_ns, state.st_ctime_ns, state.st_size)
        return _read_once(scenario.gaps, scenario.patents_per_step, version)


@lru_cache(maxsize=4)
def _read_once(path: str, patents_per_step: float, version: tuple[int, ...]) -> Industries:
    """Spare a search from reading an unchanged file thousands of times."""
    return read_industries(path, patents_per_step)


def initial_state(scenario: Scenario) -> InitialState:
    """Place the industries on the scenario's grid of gaps."""
    industries = industries_of(scenario)
    limit = scenario.max_gap
    cell = np.clip(industries.gap, -limit, limit).astype(int) + limit
    log_step = np.log1p(scenario.step_size)

    def total(values: Floats | float) -> Floats:
        return np.bincount(cell, industries.share * values, minlength=2 * limit + 1).astype(float)

    def quality(mean: Floats, variance: Floats) -> Floats:
        if "initial_quality" in scenario.corrections:
            return total(np.exp(log_step * mean + log_step**2 * variance / 2))
        return np.exp(log_step * total(mean))

    with np.errstate(over="ignore"):
        clean = quality(industries.clean_mean, industries.clean_variance)
        dirty = quality(industries.dirty_mean, industries.dirty_variance)
    if not np.isfinite(clean.sum() + dirty.sum()):
        raise InputError("patents_per_step: is so small that the qualities overflow.")
    scale = dirty.sum() if "initial_quality" in scenario.corrections else clean.sum()
    return InitialState(total(1.0), clean / scale, dirty / dirty.sum())


def initial_carbon(scenario: Scenario) -> tuple[float, float]:
    """Return the permanent and transitory carbon of 2008, in GtC, from emissions since 1909."""
    age, emitted = _shipped_table("emission_pulses.csv")
    permanent = CARBON_IN_1909 + scenario.permanent_share * emitted.sum()
    transitory = scenario.transitory_share * emitted @ np.exp(-scenario.carbon_decay * age)
    return float(permanent), float(transitory)
