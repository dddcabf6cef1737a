"""Policies that change over time: polynomials, steps and piecewise-linear paths."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields
from itertools import pairwise
from typing import Any

import numpy as np

from cleantech import convert
from cleantech.arrays import Floats
from cleantech.errors import InputError, blaming, unknown

MOST_NUMBERS = 10_000


def first_date(year: float, step: float) -> int:
    """Return the index of the first date at or after a year, forgiving rounding error."""
    return math.ceil(year / step - 1e-9)


@dataclass(frozen=True)
class Polynomial:
    """``polynomial[0] + polynomial[1] * year + ...``"""

    polynomial: tuple[float, ...]


@dataclass(frozen=True)
class Steps:
    """Constant `levels`, changing at each of the `switch_years`."""

    levels: tuple[float, ...]
    switch_years: tuple[float, ...]


@dataclass(frozen=True)
class Lines:
    """Straight lines between points, and constant before the first and after the last."""

    years: tuple[float, ...]
    values: tuple[float, ...]


Schedule = float | Polynomial | Steps | Lines
_FORMS = {form: {field.name for field in fields(form)} for form in (Polynomial, Steps, Lines)}


def evaluate(schedule: Schedule, years: Floats, step: float) -> Floats:
    """Return a schedule's value at each date of a grid whose periods last `step` years."""
    match schedule:
        case Polynomial(coefficients):
            with np.errstate(over="ignore"):
                return np.asarray(np.polyval(coefficients[::-1], years), dtype=float)
        case Steps(levels, switch_years):
            starts = [first_date(year, step) for year in switch_years]
            return np.array(levels)[np.searchsorted(starts, np.arange(len(years)), side="right")]
        case Lines(knots, values):
            return np.interp(years, knots, values)
    return np.full(len(years), schedule)


@dataclass(frozen=True)
class ScheduleOf:
    """A converter that accepts any schedule whose stated levels pass `level`.

    A polynomial states no levels. The model clips it to the allowed range.
    """

    level: convert.Number

    def __str__(self) -> str:
        return f"a schedule, {self.level}"

    def __call__(self, value: object) -> Schedule:
        value = convert.structure(value)
        if isinstance(value, Polynomial | Steps | Lines):
            value = vars(value)
        if isinstance(value, list | tuple):
            raise InputError(f"a bare list is ambiguous. {_HOW}")
        if not isinstance(value, Mapping):
            return self.level(value)
        parts = {str(name).lower(): part for name, part in value.items()}
        names = sorted(set().union(*_FORMS.values()))
        for name in parts.keys() - names:
            raise unknown("part of a schedule", name, names)
        for form, needed in _FORMS.items():
            if needed == parts.keys():
                return _checked(form(**{name: self._part(name, parts[name]) for name in needed}))
        raise InputError(f"is not a whole schedule. {_HOW}")

    def _part(self, name: str, value: object) -> tuple[float, ...]:
        each: Any = {"polynomial": convert.number, "years": _YEAR, "switch_years": _YEAR}
        with blaming(name):
            listed = convert.items(value)
            if len(listed) > MOST_NUMBERS or not (listed or name == "switch_years"):
                raise InputError(f"must hold from 1 to {MOST_NUMBERS:,} numbers.")
            numbers = tuple(map(each.get(name, self.level), listed))
            if name.endswith("years") and any(a >= b for a, b in pairwise(numbers)):
                raise InputError("must increase.")
        return numbers


_YEAR = convert.Number(least=0, most=1e6)
_HOW = (
    "Give a number, {polynomial: [...]}, {levels: [...], switch_years: [...]} "
    "or {years: [...], values: [...]}."
)


def _checked(schedule: Schedule) -> Schedule:
    match schedule:
        case Steps(levels, switch_years) if len(levels) != len(switch_years) + 1:
            raise InputError("needs one more of levels than of switch_years.")
        case Lines(years, values) if len(years) != len(values):
            raise InputError("needs as many values as years.")
    return schedule
