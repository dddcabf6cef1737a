"""Call a researcher's functions, and refuse by its name one whose answer cannot be right."""

from typing import Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, EquationError, quote
from cleantech.transition.model.equations import Dates, Equations
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver.accounts import Output
from cleantech.transition.solver.initial import InitialState

_NOT_CHOICES = {"first_state", "emissions", "climate", "damage"}
_WORDS = {"technology": ["clean", "dirty"], "builds_on": ["own", "rival"]}


class Moves(NamedTuple):
    """The table of `Equations.moves`, as arrays."""

    technology: np.ndarray  # 0 for clean, and 1 for dirty
    before: np.ndarray
    after: np.ndarray
    chance: Floats
    on_rival: np.ndarray


class Checked:
    """The functions of some `Equations`. They are handed arrays that they cannot change."""

    def __init__(self, equations: Equations) -> None:
        if not isinstance(equations, Equations):
            raise EquationError(f"equations: must be an Equations, not {quote(equations)}.")
        self._own = equations
        self.replaced = equations.replaced
        #: Whether firms choose as in the paper, so that the fast solver can find what they do.
        self.leaves_firms_alone = bool(self.replaced) and _NOT_CHOICES.issuperset(self.replaced)

    def first_state(self, scenario: Scenario) -> InitialState:
        """Return the lines, their clean quality and their dirty quality, by gap."""
        answer = self._own.first_state(scenario)
        state = _numbers("first_state", answer, (3, 2 * scenario.max_gap + 1))
        if state.min() < 0:
            raise EquationError("first_state: returned a negative share or quality.")
        if abs(state[0].sum() - 1) > 1e-9:
            raise EquationError(f"first_state: its shares add up to {state[0].sum():.9g}, not 1.")
        return InitialState(*state)

    def moves(self, scenario: Scenario) -> Moves:
        """Return what an innovation can do."""
        import pandas as pd

        table = self._own.moves(scenario)
        needed = ["technology", "before", "after", "chance", "builds_on"]
        if not isinstance(table, pd.DataFrame) or not set(needed) <= set(table):
            raise EquationError(f"moves: must return a DataFrame with {', '.join(needed)}.")
        for column, words in _WORDS.items():
            if not table[column].isin(words).all():
                raise EquationError(f"moves: each {column} must be {' or '.join(words)}.")
        columns = [table[name] for name in ("before", "after", "chance")]
        before, after, chance = _numbers("moves", columns, (3, len(table)))
        limit = scenario.max_gap
        if (before % 1).any() or (after % 1).any() or (np.abs(before) > limit).any():
            raise EquationError(f"moves: gaps must be whole, and start from {-limit} to {limit}.")
        if (chance < 0).any():
            raise EquationError(f"moves: has a chance of {chance.min():g}, which is negative.")
        technology = np.array(table.technology == "dirty", np.uint64)
        on_rival = np.array(table.builds_on == "rival")
        moves = Moves(technology, before.astype(int), after.astype(int), chance, on_rival)
        _check_chances(moves, limit)
        return moves

    def productivity(self, scenario: Scenario, gaps: Floats) -> Floats:
        """Return the multipliers on research."""
        answer = self._own.productivity(scenario, _locked(gaps))
        return _pairs("productivity", answer, len(gaps))

    def costs(self, scenario: Scenario, dates: Dates) -> Floats:
        """Return the multipliers on the cost of production."""
        return self._of_dates("costs", scenario, dates)

    def taxes(self, scenario: Scenario, dates: Dates) -> Floats:
        """Return what producers pay for each unit of that cost."""
        return self._of_dates("taxes", scenario, dates)

    def research_shares(self, scenario: Scenario, dates: Dates) -> Floats:
        """Return what firms pay of the cost of research."""
        return self._of_dates("research_shares", scenario, dates)

    def _of_dates(self, name: str, scenario: Scenario, dates: Dates) -> Floats:
        if not np.isfinite(dates.clean_innovation + dates.dirty_innovation).all():
            raise ConvergenceError("No equilibrium: innovation overflowed under these equations.")
        answer = getattr(self._own, name)(scenario, Dates(*map(_locked, dates)))
        return _pairs(name, answer, len(dates.year))

    def emissions(self, scenario: Scenario, output: Output) -> Floats:
        """Return what the world would emit if all plants were new."""
        answer = self._own.emissions(scenario, Output._make(map(_locked, output)))
        return _numbers("emissions", answer, output.growth.shape)

    def climate(self, scenario: Scenario, emissions: Floats) -> tuple[Floats, Floats]:
        """Return the carbon in the air, and warming."""
        answer = self._own.climate(scenario, _locked(emissions))
        if "climate" not in self.replaced:
            return answer
        carbon, warming = _numbers("climate", answer, (2, len(emissions)))
        return carbon, warming

    def damage(self, scenario: Scenario, carbon: Floats, warming: Floats) -> Floats:
        """Return the log output that is lost."""
        answer = self._own.damage(scenario, _locked(carbon), _locked(warming))
        return _numbers("damage", answer, carbon.shape)


def refuse_changes(equations: Equations | None, what: str) -> None:
    """Stop work that has the paper's equations built in, if any of them has been replaced."""
    if equations is not None and (replaced := Checked(equations).replaced):
        raise EquationError(
            f"{what} has the paper's equations built in, and cannot follow your own "
            f"{', '.join(replaced)}."
        )


def _locked(values: Any) -> Any:
    if not isinstance(values, np.ndarray):
        return values
    view = values.view()
    view.flags.writeable = False
    return view


def _numbers(name: str, answer: Any, shape: tuple[int, ...]) -> Floats:
    try:
        values = np.array(answer, dtype=float, order="C")
    except (TypeError, ValueError):
        raise EquationError(f"{name}: must return numbers, in the shape {shape}.") from None
    if values.shape != shape:
        got = "nothing" if answer is None else f"the shape {values.shape}"
        raise EquationError(f"{name}: must return the shape {shape}, and returned {got}.")
    if not np.isfinite(values).all():
        place = np.argwhere(~np.isfinite(values))[0].tolist()
        raise EquationError(f"{name}: returned {values[*place]} in entry {place}.")
    return values


def _pairs(name: str, answer: Any, dates: int) -> Floats:
    values = _numbers(name, answer, (dates, 2))
    if values.min() <= 0:
        date = np.flatnonzero(values.min(axis=1) <= 0)[0]
        raise EquationError(
            f"{name}: must be above 0, and is {values[date].min():g} at date {date}."
        )
    return values


def _check_chances(moves: Moves, limit: int) -> None:
    totals = np.zeros((2, 2 * limit + 1))
    np.add.at(totals, (moves.technology, moves.before + limit), moves.chance)
    wrong = np.argwhere(np.abs(totals - 1) > 1e-9)
    if len(wrong):
        technology, cell = wrong[0]
        raise EquationError(
            f"moves: the chances of a {_WORDS['technology'][technology]} innovation at a gap of "
            f"{cell - limit} add up to {totals[technology, cell]:.9g}, and not to 1."
        )
