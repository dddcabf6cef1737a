"""Our FaIR against the package `fair`, and against values from a separate implementation."""

import numpy as np
import pytest

from cleantech.climate import fair, fair_package

PAST = fair.history()[: 2008 - fair.FIRST_YEAR]
YEARS = np.arange(300)
FUTURES = {
    "sudden stop": np.where(YEARS < 50, 10.0, 0.0),
    "removal": np.interp(YEARS, [0, 30, 80, 150], [9, 11, -4, 0]),
    "pulse": np.where(YEARS == 0, 100.0, 0.0),
    "all the reserves": np.interp(YEARS, [0, 130, 300], [9, 80, 0]),
}


@pytest.mark.parametrize(
    ("name", "sensitivity"),
    [*((name, 3) for name in FUTURES), ("removal", 2), ("all the reserves", 5)],
)
def test_the_package_gives_the_same_climate(name, sensitivity):
    emissions = np.append(PAST, FUTURES[name])
    ppm, warming = fair_package.run(emissions, sensitivity)
    ours = fair.run(fair.State(), emissions, 1.0, sensitivity)
    assert ours.warming == pytest.approx(warming, abs=0.001)
    assert (fair.PREINDUSTRIAL + ours.added) / fair.GTC_PER_PPM == pytest.approx(ppm, rel=1e-3)


def test_the_package_agrees_with_a_solve_whose_steps_are_not_years(solved):
    result = solved("baseline", climate="fair")
    paths, step = result.paths, result.scenario.horizon / result.scenario.dates
    totals = step * paths.emissions.cumsum().shift(fill_value=0)
    emitted = np.interp(np.arange(301), step * paths.index, totals)
    _, warming = fair_package.run(np.append(PAST, np.diff(emitted)), 3)
    ours = np.interp(YEARS, step * paths.index, paths.warming)
    assert ours == pytest.approx(warming[len(PAST) :], abs=0.03)


def test_the_state_of_2008():
    state = fair.state_in(2008, 3.0)
    assert state.pools == pytest.approx((114.1994, 78.6810, 28.7160, 4.4851), abs=2e-4)
    assert state.emitted == pytest.approx(525.538, abs=1e-3)
    assert (state.warming, state.deep_warming) == pytest.approx((0.88965, 0.22845), abs=1e-5)
    ppm = (fair.PREINDUSTRIAL + sum(state.pools)) / fair.GTC_PER_PPM
    assert ppm == pytest.approx(384.5, abs=0.05)


def test_a_pulse_of_100_gtc():
    start = fair.state_in(2008, 3.0)
    pulse, none = (fair.run(start, k * FUTURES["pulse"], 1.0, 3.0) for k in (1, 0))
    warming = pulse.warming - none.warming
    assert (warming.max(), warming.argmax()) == (pytest.approx(0.198, abs=5e-4), 12)
    assert (pulse.added - none.added)[[20, 40, 100]] == pytest.approx([55, 48, 42], abs=0.5)


def test_a_run_can_be_resumed_from_its_end():
    whole = fair.run(fair.State(), PAST, 1.0, 4.0)
    rest = fair.run(fair.state_in(1950, 4.0), PAST[200:], 1.0, 4.0)
    assert rest.warming == pytest.approx(whole.warming[200:], rel=1e-12)


@pytest.mark.parametrize("year", [fair.FIRST_YEAR - 1, fair.FIRST_YEAR + len(fair.history()) + 1])
def test_a_year_outside_the_record_is_refused(year):
    with pytest.raises(ValueError, match=f"from 1750 to .*not in {year}"):
        fair.state_in(year, 3.0)
