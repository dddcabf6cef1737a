"""Move the expected innovation rates towards those that firms choose, at a given rent."""

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.compiled import in_place_kernel
from cleantech.transition.instruments import INSTRUMENTS
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver import sweeps
from cleantech.transition.solver.constants import DATE, Economy, end_in_steady_state
from cleantech.transition.solver.production import produce

#: A date is unsettled if its residual is at least this share of the largest.
UNSETTLED = 1e-3
#: Below this residual the iteration is in one equilibrium's basin, and is safe to extrapolate.
EXTRAPOLATE_BELOW = 3e-4
MEMORY = 5  # earlier sweeps that an extrapolation uses
GIVEN = (*INSTRUMENTS, "extraction_cost")
_FIRST_RESULT_COLUMN = list(DATE.names or ()).index("clean_response")


def stride_of(scenario: Scenario) -> int:
    """Return the number of dates between two at which values are kept."""
    return max(1, round(16 / scenario.time_step))


class Iteration:
    """The gaps and the values that go with a table of dates.

    Once the transition is over, the gaps no longer matter to anyone. They are then not moved,
    and the values of those dates are swept again only if the rent has changed.
    """

    def __init__(self, p: Economy, path: Records, gaps: Floats, values: Floats, stride: int):
        self.p = p
        self.path = path
        self.values = values
        self.stride = stride
        self._gaps = gaps
        self._work = np.empty((4, gaps.shape[1]))
        self.last = len(path) - 1
        self._over = self.last  # the date on which the transition is over
        self.sweeps = 0
        self.invalidate()

    @property
    def gaps(self) -> Floats:
        """The gaps at each date, until the transition is over."""
        return self._gaps[: self._over + 1]

    def invalidate(self) -> None:
        """Note that the table or the last date's values were changed from outside."""
        # From this date on the values are up to date, for this rent and tie.
        self._valid_from = self.last
        self._valid_for = (-1.0, -1.0)

    forget = invalidate  # its released name

    def end(self, scenario: Scenario, *, clean: bool) -> None:
        """Put one technology's steady state on the last date."""
        self.values[-1, :, 1:-1] = end_in_steady_state(scenario, self.path, clean=clean)
        self.invalidate()

    def resource_use(self) -> Floats:
        """Return the fuel burnt in the US, on the dates before the last on which there is any."""
        dates = self.path[: min(len(self.gaps), self.last)]
        return produce(self.p, dates, self.gaps, dates["threshold"]).resource_use

    def sweep_all(self, rent: float, tie: float) -> float:
        """Bring every date up to date, and return the largest residual."""
        self._over = sweeps.move_until_over(self.p, self.path, self._gaps, self.stride)
        if self._valid_for != (rent, tie):
            self._valid_from = self.last if rent else self._skip_steady_state(tie)
        self._back(rent, tie, 0, max(self._over, self._valid_from))
        self.sweeps += 1
        self._valid_from = self._over
        self._valid_for = (rent, tie)
        return sweeps.residual(self.path, 0, self.last)

    def sweep(self, rent: float, tie: float, first: int, last: int) -> None:
        """Sweep between two dates at which values are kept."""
        sweeps.move_gaps(self.p, self.path, self._gaps, min(first, self._over), last)
        self._over = max(self._over, last)
        self._valid_from = max(self._valid_from, last)
        self._back(rent, tie, first, last)
        self.sweeps += 1

    def _skip_steady_state(self, tie: float) -> int:
        """Sweep back through the dates on which nothing changes, and return the first of them.

        With no rent, values that have stopped moving stay put while the policy does.
        """
        table = self.path.view(float).reshape(len(self.path), -1)
        values = self.values
        stride = self.stride
        changes = [np.flatnonzero(self.path[name] != self.path[name][-1]) for name in GIVEN]
        steady = max([self._over, *(int(dates[-1]) for dates in changes if len(dates))])
        earliest = steady // stride + 1
        last = self.last
        for kept in range(self.last // stride - 16, earliest, -16):
            self._back(0.0, tie, kept * stride, last)
            last = kept * stride
            if np.ptp(values[kept : kept + 2, :, 1:-1], axis=0).max() <= 1e-14 * values[kept, 0, 1]:
                values[earliest:kept] = values[kept]
                table[earliest * stride : last, _FIRST_RESULT_COLUMN:] = table[
                    last, _FIRST_RESULT_COLUMN:
                ]
                return earliest * stride
        return last

    def _back(self, rent: float, tie: float, first: int, last: int) -> None:
        state = self.p, self.path, self.gaps, self.values, self._work, self.stride
        sweeps.sweep_back(*state, rent, tie, first, last)

    def _around(self, earliest: int, latest: int) -> tuple[int, int]:
        first = max(earliest // self.stride - 2, 0) * self.stride
        return first, min((latest // self.stride + 4) * self.stride, self.last)

    def repeat(self, rent: float, tie: float, weight: float, target: float, most: int) -> None:
        """Follow a full sweep with sweeps over only the dates that are still moving.

        While one technology does all the research its rate is constant, so most dates settle at
        once. Each sweep moves the rates by `weight` towards firms' response.
        """
        first = 0
        last = self.last
        for done in range(most + 1):
            largest, earliest, latest = _relax(self.path, first, last, weight)
            if done == most or not largest > target:
                return
            first, last = self._around(earliest, latest)
            self.sweep(rent, tie, first, last)

    def extrapolate(self, rent: float, tie: float, target: float, most: int) -> None:
        """Do the job of `repeat` by Anderson's extrapolation, on each spell of moving dates."""
        path = self.path[:-1]
        moving = abs(path["clean_response"] - path["clean_innovation"])
        moving += abs(path["dirty_response"] - path["dirty_innovation"])
        dates = np.flatnonzero(moving > target / 10)
        _relax(self.path, 0, self.last, 1.0)
        if not len(dates):
            return
        breaks = np.flatnonzero(np.diff(dates) > 12 * self.stride)
        for spell in np.split(dates, breaks + 1):
            first, last = self._around(int(spell[0]), int(spell[-1]))
            memory = np.empty((2, MEMORY + 1, 2 * (last - first)))
            room = np.empty((MEMORY, MEMORY + 1))
            for done in range(most):
                self.sweep(rent, tie, first, last)
                residual = _extrapolate(self.path[first:last], memory, room, done, target)
                if not residual > target:
                    break


@in_place_kernel
def _relax(path: Records, first: int, last: int, weight: float) -> tuple[float, int, int]:
    """Move the rates. Return the largest residual, and the first and last unsettled dates."""
    largest = 0.0
    for k in range(first, last):
        clean = abs(path[k]["clean_response"] - path[k]["clean_innovation"])
        largest = max(largest, clean + abs(path[k]["dirty_response"] - path[k]["dirty_innovation"]))
    earliest = last
    latest = first
    for k in range(first, last):
        date = path[k]
        clean = date["clean_response"] - date["clean_innovation"]
        dirty = date["dirty_response"] - date["dirty_innovation"]
        if abs(clean) + abs(dirty) >= UNSETTLED * largest:
            earliest = min(earliest, k)
            latest = k
        date["clean_innovation"] += weight * clean
        date["dirty_innovation"] += weight * dirty
    return largest, earliest, latest


@in_place_kernel
def _extrapolate(path: Records, memory: Floats, room: Floats, done: int, target: float) -> float:
    """Set the rates to the mix of recent responses whose errors cancel best.

    Returns the largest residual before that. `memory` holds the responses and their errors.
    """
    responses = memory[0]
    errors = memory[1]
    now = done % len(errors)
    size = np.uint64(errors.shape[1])
    largest = 0.0
    fastest = 0.0
    response = responses[now]
    error = errors[now]
    for k in range(len(path)):
        response[2 * k] = path[k]["clean_response"]
        response[2 * k + 1] = path[k]["dirty_response"]
        error[2 * k] = response[2 * k] - path[k]["clean_innovation"]
        error[2 * k + 1] = response[2 * k + 1] - path[k]["dirty_innovation"]
        largest = max(largest, abs(error[2 * k]) + abs(error[2 * k + 1]))
        fastest = max(fastest, max(response[2 * k], response[2 * k + 1]))

    # Least squares by its normal equations, whose right side is the last column of `room`.
    count = min(done, len(room)) if target < largest < EXTRAPOLATE_BELOW else 0
    for a in range(count):
        one = errors[(done - 1 - a) % len(errors)]
        for b in range(a, count + 1):
            other = errors[(done - 1 - b) % len(errors)]
            weight = 1.0
            if b == count:
                other = error
                weight = 0.0
            total = 0.0
            for i in range(size):
                total += (error[i] - one[i]) * (error[i] - weight * other[i])
            room[a, b] = total
        room[a, a] = room[a, a] * (1 + 1e-9) + 1e-300
    for a in range(count):
        for b in range(a + 1, count):
            for column in range(b, count + 1):
                room[b, column] -= room[a, b] / room[a, a] * room[a, column]
    for a in range(count - 1, -1, -1):
        for b in range(a + 1, count):
            room[a, count] -= room[a, b] * room[b, count]
        room[a, count] /= room[a, a]

    for i in range(2 * len(path)):
        rate = response[i]
        for a in range(count if rate > 0 else 0):
            earlier = now - 1 - a  # a negative row counts from the end
            rate -= room[a, count] * (response[i] - responses[earlier, i])
        rate = min(max(rate, 0.0), fastest)
        if i % 2:
            path[i // 2]["dirty_innovation"] = rate
        else:
            path[i // 2]["clean_innovation"] = rate
    return largest
