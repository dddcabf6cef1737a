"""Cautions on values that are allowed, and probably not what was meant."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.core import schedules
from cleantech.core.schedules import (
    CalendarLines,
    CalendarSteps,
    Lines,
    Polynomial,
    Schedule,
    Steps,
)


@dataclass(frozen=True)
class SuspectRange:
    """The values of a setting, from `low` to `high`, that look like another unit.

    `advice` completes "The name of 50 ...", and may use `value` and `hundredth`. Where the
    setting may have been `searched`, only a number short enough to have been typed is suspect.
    """

    low: float
    high: float
    advice: str
    searched: bool = False

    def about(self, name: str, value: Schedule) -> Iterator[str]:
        """Yield a caution if the highest level stated is in the range."""
        highest = max(stated_levels(value))
        looks_typed = float(f"{highest:.5g}") == highest
        if self.low <= highest <= self.high and (looks_typed or not self.searched):
            advice = self.advice.format(value=highest, hundredth=highest / 100)
            yield f"The {name} of {highest:g} {advice}"


def per_cent(low: float) -> SuspectRange:
    """Suspect a yearly rate so high that it was probably meant in per cent."""
    return SuspectRange(low, 1, "means {value:.0%} a year. For {value:g}%, write {hundredth:g}.")


def stated_levels(schedule: Schedule) -> tuple[float, ...]:
    """Return the levels that a schedule spells out. A polynomial states only its first."""
    match schedule:
        case Polynomial(coefficients):
            return coefficients[:1]
        case Steps(levels) | CalendarSteps(levels) | Lines(_, levels) | CalendarLines(_, levels):
            return levels
    return (schedule,)


def clipping(name: str, schedule: Schedule, most: float, remedy: str) -> Iterator[str]:
    """Yield a caution if a stated level is outside the range from 0 to `most`."""
    levels = stated_levels(schedule)
    slopes = getattr(schedule, "polynomial", ())[1:]
    # A quartic overshoots on purpose, to stay at the limit for a while: one published does.
    if max(levels) > (5 * most if any(slopes[3:]) else most):
        yield f"The {name} of {max(levels):g} is cut to {most:.4g}, the most allowed. {remedy}"
    elif min(levels) < 0 and not any(slopes):
        yield f"The {name} of {min(levels):g} is raised to 0, the least allowed."


def timing(
    name: str, schedule: Schedule, years: Floats, step: float, delay: float, first_year: int
) -> Iterator[str]:
    """Yield the ways in which a schedule's dates and those of the model's policy disagree."""
    start = schedules.first_date(delay, step)
    if isinstance(schedule, int | float | Polynomial) or start >= len(years):
        return
    part = next(part for part in vars(schedule) if part.endswith("years"))
    stated = np.array(getattr(schedule, part))
    begins = first_year + years[start]
    # A long schedule passes through the years between on its way to the 2000s.
    far = min(stated[stated >= 500], default=0)
    jumps = far > 2000 or not ((stated > 0) & (stated < far)).any()
    if "calendar" not in part and schedules.CALENDAR_FROM <= far <= 2600 and jumps:
        yield (
            f"The {part} of the {name} count from {begins:.0f}, so {far:g} means the year "
            f"{begins + far:.0f}. If they are calendar years, write "
            f"{part.replace('years', 'calendar_years')} for {part}."
        )
        return
    values = np.array(stated_levels(schedule))
    is_steps = part.startswith("switch")
    if is_steps:
        first = begins
    elif "calendar" in part:
        first = stated[0]
    else:
        first = stated[0] + begins
    if values[0] and first >= begins + 0.5:
        yield (
            f"The {name} is first stated for {first:.0f}, but that value of {values[0]:g} holds "
            f"from {begins:.0f}, when policy starts. To have none before, begin with a 0, or use "
            f"calendar years and a delay of {first - first_year:.0f}."
        )

    # The same schedule with 0, 1, 2, ... for its levels shows which of them each date draws on.
    index: Any = np.arange(len(values))
    numbered = replace(schedule, **{"levels" if is_steps else "values": index})
    places = schedules.after_delay(numbered, years, step, start, first_year)
    used = np.union1d(np.floor(places), np.ceil(places)).astype(int)
    # A line sampled more finely than the grid loses nothing, unless it peaks between two dates.
    on_the_way = (not is_steps) & (values[used].min() <= values) & (values <= values[used].max())
    between = (used[0] < index) & (index < used[-1]) & ~np.isin(index, used) & ~on_the_way
    early = values != values[used[0]]
    late = values != values[used[-1]]
    reasons = {
        f"before policy starts in {begins:.0f}": early & (index < used[0]),
        f"between the model's dates, which are {step:.3g} years apart": between,
        f"after the model ends in {first_year + years[-1]:.0f}": late & (index > used[-1]),
    }
    for when, lost in reasons.items():
        if lost.any():
            yield (
                f"The {name} has values that are never in force, such as {values[lost][0]:g}, "
                f"since they fall {when}."
            )


def whole_decades(delay: float) -> Iterator[str]:
    """Yield a caution if a model that moves in decades waits longer than it was told to."""
    if (waited := 10 * schedules.first_date(delay, 10)) > delay + 1e-6:
        yield f"The delay of {delay:g} years lasts {waited}, since the model moves in decades."


def length(name: str, years: float, first_year: int) -> str:
    """Say what to write for a length of time that was given as a calendar year."""
    return (
        f"The {name} counts years from {first_year}, so {years:g} runs to "
        f"{first_year + years:.0f}. To end it in {years:g}, write {max(years - first_year, 0):g}."
    )
