"""Policies that change over time: polynomials, steps and piecewise-linear paths."""

import math
import os
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError, blaming, quote, unknown
from cleantech.core import dollars
from cleantech.reading import converters, units

MOST_NUMBERS = 10_000
#: A year from here on is taken for a calendar year, where nothing else says which it is.
CALENDAR_FROM = 1900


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
class CalendarSteps:
    """`Steps` whose switches are tied to the calendar, whatever the delay."""

    levels: tuple[float, ...]
    switch_calendar_years: tuple[float, ...]


@dataclass(frozen=True)
class Lines:
    """Straight lines between points, and constant before the first and after the last."""

    years: tuple[float, ...]
    values: tuple[float, ...]
    source: str | None = field(default=None, compare=False, repr=False)  # the file, if any
    unit: str | None = field(default=None, compare=False, repr=False)  # if not the setting's own
    origin: str | None = field(default=None, compare=False, repr=False)  # where in the file


@dataclass(frozen=True)
class CalendarLines:
    """`Lines` whose points are tied to the calendar, whatever the delay."""

    calendar_years: tuple[float, ...]
    values: tuple[float, ...]
    source: str | None = field(default=None, compare=False, repr=False)
    unit: str | None = field(default=None, compare=False, repr=False)
    origin: str | None = field(default=None, compare=False, repr=False)


Schedule = float | Polynomial | Steps | CalendarSteps | Lines | CalendarLines
#: The fields that say where a schedule was read. A saved scenario leaves them out.
PROVENANCE = ("source", "origin")
_FORMS = {
    form: [name for name in form.__match_args__ if name not in (*PROVENANCE, "unit")]
    for form in (Polynomial, Steps, CalendarSteps, Lines, CalendarLines)
}


def evaluate(schedule: Schedule, years: Floats, step: float, first_year: float = 0) -> Floats:
    """Return a schedule's value at each date of a grid whose periods last `step` years."""
    match schedule:
        case Polynomial(coefficients):
            with np.errstate(over="ignore"):
                return np.asarray(np.polyval(coefficients[::-1], years), dtype=float)
        case Steps(levels, switch_years):
            starts = [first_date(year, step) for year in switch_years]
            return np.array(levels)[np.searchsorted(starts, np.arange(len(years)), side="right")]
        case CalendarSteps(levels, switches):
            return evaluate(Steps(levels, tuple(y - first_year for y in switches)), years, step)
        case Lines(knots, values):
            return np.interp(years, knots, values)
        case CalendarLines(knots, values):
            return np.interp(years, np.subtract(knots, first_year), values)
    return np.full(len(years), schedule)


def after_delay(
    schedule: Schedule, years: Floats, step: float, start: int, first_year: float
) -> Floats:
    """Return the values from date `start` on. Only a schedule in calendar years is not put back."""
    values = evaluate(schedule, years, step, first_year)
    fixed = isinstance(schedule, CalendarSteps | CalendarLines)
    return values[start:] if fixed else values[: max(len(years) - start, 0)]


@dataclass(frozen=True)
class ScheduleOf:
    """A converter that accepts any schedule whose stated levels pass `level`.

    A polynomial states no levels. The model clips it to the allowed range. A table may head
    its values with `name`. A setting with `dollars_of` is in US dollars of that year a tonne of
    CO₂, and a stated unit is converted to that. Any other setting refuses a price.
    """

    level: converters.Number
    name: str = "value"
    dollars_of: int | None = None

    def __str__(self) -> str:
        return f"a schedule, {self.level}"

    def names_file(self, value: object) -> bool:
        """Say whether a value is meant as the path of a table, or holds one."""
        path = converters.file_in(value)
        return os.path.splitext(path)[1][1:].isalpha() if path == value else bool(path)

    @property
    def _own_unit(self) -> str:
        return f"US${self.dollars_of}/t CO2" if self.dollars_of else "a plain number"

    def cautions(self, schedule: Schedule) -> Iterator[str]:
        """Yield a caution if a schedule is in a unit that could not be converted."""
        if unit := getattr(schedule, "unit", None):
            shown = quote(unit.replace("`", "'"))[1:-1]  # which cannot end Markdown's code span
            yield (
                f"The {self.name} is in `{shown}`, which cannot be converted, and is taken as "
                f"`{self._own_unit}`." + (_CONVERTIBLE if self.dollars_of else "")
            )

    def _describe(self, schedule: Lines | CalendarLines) -> str:
        """Say where in its file a schedule stood, and how it starts and ends for the model."""
        if isinstance(schedule, CalendarLines):
            years = [f"{year:g}" for year in schedule.calendar_years]
        else:
            years = [f"year {year:g}" for year in schedule.years]
        values = schedule.values
        return (
            f"{schedule.origin or 'a table'}: from {values[0]:.4g} in {years[0]} "
            f"to {values[-1]:.4g} in {years[-1]}, as {self._own_unit}"
        )

    def __call__(self, value: object) -> Schedule:
        value = converters.structure(value)
        if type(value) in _FORMS:
            parts = dict(vars(value))
            provenance = {name: parts.pop(name) for name in PROVENANCE if name in parts}
            unit = parts.pop("unit", None)
            return replace(self._from_parts(parts, unit), **provenance)
        if isinstance(value, list | tuple):
            if not value or not all(type(row) is dict for row in value):
                raise InputError(f"a bare list is ambiguous. {_HOW}")
            return self._from_table(value, {})
        if hasattr(value, "columns") or _is_series_by_year(value):
            return self._from_table(value, {})
        if hasattr(value, "items"):
            return self._from_mapping(value)
        return self._from_table(value, {}) if self.names_file(value) else self.level(value)

    def _from_mapping(self, value: Any) -> Schedule:
        parts = {str(name).lower(): part for name, part in value.items()}
        if "file" in parts:
            return self._from_table(parts.pop("file"), parts)
        unit = parts.pop("unit", None)
        if not any(map(_TABLE_KEY.match, parts)):
            return self._from_parts(parts, unit)
        if not isinstance(unit, str):  # there is none, or it is a column
            return self._from_table(value, {})
        table = {key: part for key, part in value.items() if str(key).lower() != "unit"}
        return self._from_table(table, {"unit": unit})

    def _from_table(self, table: Any, picks: Mapping[str, Any]) -> Schedule:
        from cleantech.reading import by_year  # with pandas, which a built-in solve never needs

        source = None
        if isinstance(table, str | os.PathLike) and not converters.is_blank(table):
            table = source = os.path.abspath(os.path.expanduser(table))
        elif not (hasattr(table, "items") or isinstance(table, list | tuple)):
            raise InputError(f"file: must be a path or a table, not {quote(table)}.")
        with blaming(source or "the table"):
            values, unit = by_year.read(table, self.name, picks, is_price=bool(self.dollars_of))
            name = "calendar_years" if values.index[0] >= CALENDAR_FROM else "years"
            schedule = self._from_parts({name: values.index, "values": values}, unit)
        if source is None:
            return schedule
        stated = f"in {quote(unit)}" if unit else "with no unit"
        return replace(schedule, source=source, origin=f"{values.name}, {stated}")

    def _from_parts(self, parts: Mapping[str, object], unit: object) -> Any:
        names = sorted(set().union(*_FORMS.values()))
        if strange := parts.keys() - names:
            raise unknown("part of a schedule", min(strange), [*names, "file", "unit"])
        form = next((form for form, needed in _FORMS.items() if set(needed) == parts.keys()), None)
        if form is None:
            raise InputError(f"is not a whole schedule: {quote(list(parts))}. {_HOW}")
        checked: dict[str, Any] = {name: _numbers(name, parts[name]) for name in _FORMS[form]}
        if unit and "values" not in checked:
            raise InputError("unit: goes only with a table, or with years and values.")
        convert, left = self._conversion(str(unit or "").strip())
        for name in checked.keys() & {"levels", "values"}:
            with blaming(name):
                checked[name] = tuple(self.level(convert(level)) for level in checked[name])
        _check_lengths(checked)
        if "values" in checked:
            checked["unit"] = left
        return form(**checked)

    def _conversion(self, unit: str) -> tuple[Callable[[float], float], str | None]:
        """Return what puts a level in the setting's own unit, and any unit that is left."""
        is_per_cent = units.PER_CENT.search(unit)
        is_rate = is_per_cent or "fraction" in unit.lower()
        if is_rate and (self.dollars_of or self.name.endswith("steps")):
            raise InputError(f"is a rate, in {quote(unit)}, and {self.name} is not.")
        if is_per_cent:
            return lambda level: level / 100, None
        if self.dollars_of and unit:
            factor, left = dollars.per_tonne(unit, self.dollars_of)
            return lambda level: factor * level, left
        if units.PRICE.search(unit):
            instead = " Give it as tax_per_tonne." if self.name.startswith("tax") else ""
            raise InputError(f"is a price, in {quote(unit)}, and {self.name} is not.{instead}")
        is_plain = all(map(_PLAIN_UNIT.fullmatch, unit.split("; ")))
        return float, None if is_plain else unit


def _is_series_by_year(value: Any) -> bool:
    """Say whether a value is a Series, unless it holds a schedule's parts as a mapping does."""
    parts = {"polynomial", "levels", "values", "file"}
    return hasattr(value, "to_frame") and parts.isdisjoint(value.index)


def _check_lengths(parts: Mapping[str, tuple[float, ...]]) -> None:
    dates = next((name for name in parts if name.endswith("years")), "")
    if "levels" in parts and len(parts["levels"]) != len(parts[dates]) + 1:
        raise InputError(f"needs one more of levels than of {dates}.")
    if "values" in parts and len(parts["values"]) != len(parts[dates]):
        raise InputError("needs as many values as years.")


def _numbers(name: str, value: object) -> tuple[float, ...]:
    dated = name.endswith("years")
    each = converters.Number(least=CALENDAR_FROM if "calendar" in name else 0, most=1e6)
    with blaming(name):
        listed = converters.items(value)
        if len(listed) > MOST_NUMBERS or not (listed or name.startswith("switch")):
            raise InputError(f"must hold from 1 to {MOST_NUMBERS:,} numbers.")
        numbers = tuple(map(each if dated else converters.number, listed))
        if dated and any(a >= b for a, b in pairwise(numbers)):
            raise InputError("must increase.")
    return numbers


#: A mapping with such a key is a table: of values by year, or of columns.
_TABLE_KEY = re.compile(r"[+-]?\.?\d|\(|(calendar.?)?year$|date$|period$")
_PLAIN_UNIT = re.compile(r"(?i)[-1]?|fraction|share|rate|ratio|dimensionless|(quality )?steps")
_HOW = (
    "Give a number, {polynomial: [...]}, {levels: [...], switch_years: [...]}, "
    "{years: [...], values: [...]}, those with switch_calendar_years or calendar_years, "
    "a table of years and values, or {file: ...} with the rows to pick."
)
_CONVERTIBLE = " Only US dollars of a stated year that the deflator covers are converted."
