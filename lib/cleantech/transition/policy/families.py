"""Families of policies, each as a map from well-scaled numbers to a tax and a subsidy.

The numbers are departures from a first guess, in values at dates. Raw polynomial coefficients
differ by many orders of magnitude, and no search does well on them.

A `Sketch` is the first guess at one instrument. A `Coding` turns numbers into a schedule near it,
where 0 is the guess and 1 a large move. A `Family` joins the codings of the instruments in use.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.core.schedules import MOST_NUMBERS, Polynomial, evaluate, first_date
from cleantech.transition.instruments import INSTRUMENTS as _BY_COLUMN
from cleantech.transition.instruments import NEW_POLICY
from cleantech.transition.result import Result, solve
from cleantech.transition.scenario import FIRST_YEAR, Scenario
from cleantech.transition.solver.constants import economy_of, policy_path

#: The columns that a search may move, by the word that asks for them.
INSTRUMENTS = {each.name: (column,) for column, each in _BY_COLUMN.items()} | {
    "both": tuple(_BY_COLUMN)
}
#: How far to one side of a whole step a tax is put, well above rounding error.
HAIR = 1e-7
#: The sides of a whole step.
ABOVE = 1
BELOW = -1

#: A schedule for each instrument, as `Scenario.replace` takes them.
Policy = dict[str, Any]


class Sketch(NamedTuple):
    """A rough path of one instrument: its values at `NODES`, as shares of `span` years."""

    span: float
    values: tuple[float, ...]


NODES = np.array([0, 0.2, 0.5, 0.8, 1])
#: Welfare has a peak for each date at which research could be turned clean, so a search starts
#: from each of these pairs of a tax and a subsidy. They are round numbers, and none comes from a
#: published policy.
STRATEGIES = {
    "act now": (Sketch(200, (2, 4, 6, 9, 15)), Sketch(60, (0.8, 0.7, 0.5, 0.25, 0))),
    "push long": (Sketch(250, (5, 7, 9, 12, 16)), Sketch(150, (0.9, 0.85, 0.7, 0.5, 0))),
    "wait": (Sketch(500, (1, 3, 8, 12, 16)), Sketch(500, (0, 0.2, 0.6, 0.4, 0))),
    "never": (Sketch(200, (0, 0, 0, 0, 0)), Sketch(60, (0, 0, 0, 0, 0))),
}
#: A limit on warming may call for a tax that stops dirty production at once.
CLAMP_DOWN = (Sketch(100, (12, 14, 17, 20, 24)), Sketch(60, (0.4, 0.3, 0.2, 0.1, 0)))


@dataclass(frozen=True)
class Coding:
    """One instrument's schedule as a function of `size` numbers."""

    size: int
    decode: Callable[[Floats], Any]


@dataclass(frozen=True)
class Family:
    """A coding for each instrument in use."""

    codings: dict[str, Coding]

    @property
    def size(self) -> int:
        """The number of variables."""
        return sum(coding.size for coding in self.codings.values())

    def policy(self, point: Floats) -> Policy:
        """Return the schedules at a point."""
        policy = {}
        for name, coding in self.codings.items():
            policy[name] = coding.decode(point[: coding.size])
            point = point[coding.size :]
        return policy


def sketches_of(scenario: Scenario, delay: float | None = None) -> tuple[Sketch, ...]:
    """Sketch a scenario's tax and subsidy. A quartic is sketched exactly.

    A policy that waits for longer than `delay` keeps its dates.
    """
    path = policy_path(scenario)
    interval = path["year"][1]  # the years between two dates
    # The policy starts in the year `own_start`, and the sketch in the year `begins`.
    own_start = interval * first_date(scenario.delay, scenario.time_step)
    begins = own_start
    if delay is not None:
        begins = min(own_start, interval * first_date(delay, scenario.time_step))

    def sketch(name: str, span: float) -> Sketch:
        years = span * NODES
        schedule = getattr(scenario, name)
        if isinstance(schedule, Polynomial):  # whose path has been clipped, so is no longer one
            values = evaluate(schedule, years - (own_start - begins), 1)
        else:
            values = np.interp(years + begins, path["year"], path[name])
        return Sketch(span, tuple(values))

    return tuple(sketch(column, each.span) for column, each in _BY_COLUMN.items())


def capped(sketches: tuple[Sketch, ...], economy: Scenario) -> tuple[Sketch, ...]:
    """Bring sketches down to their caps, above which no move would change anything.

    They come in the order of the instruments. One that has no sketch starts from zero.
    """
    result = []
    for place, instrument in enumerate(_BY_COLUMN.values()):
        if place < len(sketches):
            span, values = sketches[place]
        else:
            span = instrument.span
            values = (0, 0, 0, 0, 0)
        result.append(Sketch(span, tuple(np.minimum(values, instrument.cap(economy)))))
    return tuple(result)


def in_rates(scenario: Scenario) -> Scenario:
    """Restate a tax in dollars as the rates that it comes to."""
    if scenario.tax_per_tonne is None:
        return scenario
    stride = 1 + scenario.dates // MOST_NUMBERS  # a schedule holds only so many numbers
    path = solve(scenario).equilibrium.path[::stride]
    by_year = dict(zip(FIRST_YEAR + path["year"], path["tax_steps"], strict=True))
    return scenario.replace(tax_steps=by_year)


def _moved(name: str, values: Floats, moves: Floats) -> Floats:
    return values + moves * _BY_COLUMN[name].large_move(values)


def _clipped(name: str, values: Floats) -> Floats:
    return np.clip(values, 0, _BY_COLUMN[name].most_stated)


def constant(name: str, level: float) -> Coding:
    """Code one level."""

    def decode(x: Floats) -> float:
        moved = _clipped(name, _moved(name, np.array([level]), x))
        return float(moved[0])

    return Coding(1, decode)


def quartic(name: str, sketch: Sketch) -> Coding:
    """Code the quartic through five values."""
    to_coefficients = np.linalg.inv(np.vander(NODES, increasing=True))
    to_coefficients /= float(sketch.span) ** np.arange(5)[:, None]  # from shares of it to years

    def decode(x: Floats) -> Policy:
        values = _moved(name, np.array(sketch.values), x)
        return {"polynomial": to_coefficients @ values}

    return Coding(5, decode)


def steps(name: str, sketch: Sketch) -> Coding:
    """Code three levels and the lengths of the first two."""
    # The guess switches 30% and 75% of the way along the sketch, and reads a level in each part.
    levels = np.interp([0.1, 0.5, 1], NODES, sketch.values)
    lengths = sketch.span * np.array([0.3, 0.45])

    def decode(x: Floats) -> Policy:
        stretch = np.exp(np.clip(0.3 * x[3:], -6, 6))  # in logs, so that lengths stay positive
        return {
            "levels": _clipped(name, _moved(name, levels, x[:3])),
            "switch_years": np.cumsum(lengths * stretch),
        }

    return Coding(5, decode)


def in_shape(level: float, shape: str) -> Policy:
    """Restate a constant as a quartic or as three steps."""
    if shape == "quartic":
        return {"polynomial": [level, 0, 0, 0, 0]}
    return {"levels": [level] * 3, "switch_years": [50, 100]}


def lines(name: str, near: Result, knots: int) -> Coding:
    """Code a piecewise-linear path close to a result's, with knots where they can matter."""
    scenario = near.scenario
    paths = near.paths
    # The knots span a little more than the years of dirty research, within 60 to 800 years.
    last_dirty_year = paths.year[paths.dirty_innovation > 1e-3].to_numpy().max(initial=0)
    span = min(max(1.2 * (last_dirty_year - scenario.delay), 60), 800)
    share = np.linspace(0, 1, knots)
    # A tax still matters after that, so its knots go on for two centuries, ever further apart.
    fades = _BY_COLUMN[name].fades
    years = span * share if fades else (200 + span) * share**1.5
    path = policy_path(scenario.replace(delay=0))
    values = np.interp(years, path["year"], path[name])

    def decode(x: Floats) -> Policy:
        moved = _clipped(name, _moved(name, values, x))
        if fades:  # once dirty research has stopped, a subsidy is pure waste
            return {"years": np.append(years, 1.25 * span), "values": np.append(moved, 0.0)}
        return {"years": years, "values": moved}

    return Coding(knots, decode)


def on_edges(scenario: Scenario, taxes: Floats, side: int, costs: Floats | None = None) -> Floats:
    """Move taxes to just `ABOVE` or `BELOW` the nearest jump in welfare.

    A jump is where the tax and the cost of fuel, both in quality steps, sum to a whole number.
    The `costs` of extraction are by default that of 2008.
    """
    economy = economy_of(scenario)
    log_costs = math.log(economy.c) if costs is None else np.log(costs)
    # Fuel, whose share is nu, raises the cost of dirty output. A quality step is a factor of lam.
    log_fuel_factor = economy.nu * (log_costs - economy.log_nu_hat)
    fuel_steps = log_fuel_factor / economy.log_lam
    jumps = np.rint(taxes + fuel_steps) - fuel_steps
    return np.clip(jumps + side * HAIR, 0, scenario.max_gap - 1)


def staircase(scenario: Scenario, tax: Coding, side: int) -> Coding:
    """Code a piecewise-linear tax that is moved, at every date, to the edge of a whole step."""
    path = policy_path(scenario)
    years = path["year"]
    waited = first_date(scenario.delay, scenario.time_step)
    costs = path["extraction_cost"].take(waited + np.arange(len(path)), mode="clip")

    def decode(x: Floats) -> Policy:
        smooth = tax.decode(x)
        taxes = np.interp(years, smooth["years"], smooth["values"])
        return through_dates(years, on_edges(scenario, taxes, side, costs))

    return Coding(tax.size, decode)


def through_dates(years: Floats, values: Floats) -> Policy:
    """Return the piecewise-linear schedule that takes exactly these values at these years."""
    changes = np.diff(values) != 0
    needed = np.append(changes, False) | np.append(True, changes)  # the ends of each flat stretch
    return {"years": years[needed], "values": values[needed]}


def as_lines(policy: Scenario, economy: Scenario) -> Policy:
    """Restate one scenario's policy, delay included, as piecewise-linear paths for another."""
    names = (*NEW_POLICY, "max_tax", "delay")
    wanted = economy.replace(**{name: getattr(policy, name) for name in names})
    path = policy_path(wanted)
    waited = min(first_date(economy.delay, economy.time_step), len(path) - 1)
    years = path["year"][: len(path) - waited]
    return {name: through_dates(years, path[name][waited:]) for name in INSTRUMENTS["both"]}
