"""Solve a scenario, and hold what came out."""

import math
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.errors import ConvergenceError, InputError
from cleantech.basics.files import PathLike
from cleantech.core.base_result import BaseResult
from cleantech.core.base_scenario import check_comparable, check_kind
from cleantech.transition import report
from cleantech.transition.model import fixed_point
from cleantech.transition.model.checks import Checked
from cleantech.transition.model.equations import Equations
from cleantech.transition.model.solution import UnderEquations
from cleantech.transition.scenario import CLIMATE_NAMES, PATENTS_PER_STEP, Scenario
from cleantech.transition.solver import accounts, surprise
from cleantech.transition.solver.constants import policy_path
from cleantech.transition.solver.damages import PER_TONNE
from cleantech.transition.solver.equilibrium import Equilibrium, find_equilibrium
from cleantech.transition.solver.initial import InitialState, initial_state, read_patents
from cleantech.transition.solver.solution import Solution

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MOST_DOLLAR_SOLVES = 30


@dataclass(frozen=True, eq=False)
class Result(Solution, BaseResult):
    """A `Solution` that can be described, drawn, saved and valued under another climate."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Do the accounts again if 0.1.0 pickled the result, since it kept fewer of them."""
        super().__setstate__(state)
        if not len(self.output.labour_demand):
            path = policy_path(self.scenario)
            stored = self.equilibrium.path
            path[list(stored.dtype.names or ())] = stored
            equilibrium = replace(self.equilibrium, path=path)
            redone = result_of(self.scenario, self.initial, equilibrium, self._gaps(path))
            vars(self).update(vars(redone))

    def __repr__(self) -> str:
        return f"Result(welfare={self.welfare:.5f}, peak_warming={self.peak_warming:.2f})"

    def reevaluate(self, **changes: Any) -> "Result":
        """Change damages, discounting, the climate or the plants, keeping the equilibrium."""
        scenario = self.scenario.replace(**changes)
        path = self.equilibrium.path
        # The rate that raises a given sum a tonne depends on output, and so on all the others.
        in_dollars = self.scenario.tax_per_tonne is not None
        allowed = ("social_discount_rate",) if in_dollars else CLIMATE_NAMES
        refused = sorted(changes.keys() - allowed)
        if refused:
            when = "Under a tax_per_tonne, " if in_dollars else ""
            raise InputError(
                f"{refused[0]}: needs a new equilibrium, so call solve. "
                f"{when}reevaluate takes {', '.join(allowed)}."
            )
        output = self.output
        if math.isnan(output.untaxed_efficiency):
            output = accounts.with_untaxed_baseline(scenario, self.initial, path, output)
        outcome = accounts.evaluate(scenario, path, output, self._checked)
        return replace(self, scenario=scenario, output=output, outcome=outcome)

    def plot(self, years: float = 300) -> "Figure":
        """Draw policy, innovation, emissions and warming over the first `years`."""
        from cleantech.transition import figures

        return figures.overview(self, years)

    def _limits(self) -> list[str]:
        return report.limits(self)

    def _headline(self) -> dict[str, Any]:
        return report.headline(self)

    def _lines(self) -> dict[str, str]:
        return report.lines(self)

    def _portable(self) -> tuple[dict[str, Any], dict[str, str]]:
        settings = self.scenario.to_dict()
        name = "patent_counts.csv"
        if "gaps" not in self.scenario.files():
            return settings, {}
        import pandas as pd

        counts = pd.DataFrame(read_patents(self.scenario.gaps)).to_csv(index=False)
        return settings | {"gaps": name}, {name: counts}


@dataclass(frozen=True, eq=False, repr=False)
class _UnderEquations(UnderEquations, Result):
    def save(self, folder: PathLike, inputs: Iterable[PathLike] = ()) -> None:
        super().save(folder, inputs)
        if self.equations.replaced:
            warnings.warn(
                f"A scenario file cannot hold your own {', '.join(self.equations.replaced)}. To "
                "get this result from the saved scenario.yaml, pass the same equations to solve.",
                stacklevel=2,
            )


def solve(
    scenario: Scenario, *, start: Result | None = None, equations: Equations | None = None
) -> Result:
    """Compute the equilibrium of a scenario, its climate and its welfare.

    Parameters
    ----------
    scenario
        The economy and the policy.
    start
        A nearby result to start from, which saves sweeps. Near a tipping point there may be
        several equilibria, and a warm start may then find another one than a cold start.
    equations
        The model's functions, of which any may be your own.

    Raises
    ------
    ConvergenceError
        If no equilibrium is found.
    """
    check_kind(scenario, Scenario)
    return solve_expecting(scenario, start, None, equations)


_cached_solve = lru_cache(maxsize=4)(solve)


def solve_once(scenario: Scenario) -> Result:
    """Solve what many plans share, such as the path expected before a surprise."""
    if scenario.gaps in PATENTS_PER_STEP:
        return _cached_solve(scenario)
    return solve(scenario)  # a user's file may have changed


def solve_past_policy(scenario: Scenario, equations: Equations | None = None) -> Result:
    """Solve what firms expect before a surprise: that the past policy goes on for ever."""
    if equations is None:
        return solve_once(surprise.as_expected(scenario))
    return solve(fixed_point.never_announced(scenario), equations=equations)


def solve_expecting(
    scenario: Scenario,
    start: Result | None,
    expected: Result | None,
    equations: Equations | None = None,
) -> Result:
    """Solve a scenario. A search may hand in the result that firms expect before a surprise."""
    if surprise.announcement(scenario) and expected is None:
        expected = solve_past_policy(scenario, equations)

    def under(policy: Records) -> Result:
        guess = None if start is None else start.equilibrium
        believed = None if expected is None else expected.equilibrium
        return _solve_under(policy, scenario, guess, believed, equations)

    try:
        if scenario.tax_per_tonne is None:
            return under(policy_path(scenario))
        return _solve_in_dollars(scenario, under)
    except ConvergenceError:
        if start is None:
            raise
        return solve_expecting(scenario, None, expected, equations)


def _solve_under(
    policy: Records,
    scenario: Scenario,
    guess: Equilibrium | None,
    expected: Equilibrium | None,
    equations: Equations | None,
) -> Result:
    if equations is None:
        initial = initial_state(scenario)
        found, gaps = _solve_fast(policy, scenario, initial, guess, expected)
        return result_of(scenario, initial, found, gaps)
    checked = Checked(equations)
    if checked.leaves_firms_alone:
        initial = checked.first_state(scenario)
        found, gaps = _solve_fast(policy, scenario, initial, guess, expected)
        output = accounts.measure_output(scenario, initial, found.path, gaps)
        moves = None
    else:
        found, model = fixed_point.solve(scenario, checked, policy, guess, expected)
        initial = model.first
        output = model.output()
        moves = model.moves
    outcome = accounts.evaluate(scenario, found.path, output, checked)
    return _UnderEquations(scenario, initial, found, output, outcome, equations, moves)


def _solve_fast(
    policy: Records,
    scenario: Scenario,
    initial: InitialState,
    guess: Equilibrium | None,
    expected: Equilibrium | None,
) -> tuple[Equilibrium, Floats]:
    if expected is None:
        return find_equilibrium(scenario, initial, guess, policy=policy)
    return surprise.find_after_surprise(scenario, initial, guess, expected, policy)


def _solve_in_dollars(scenario: Scenario, under: Callable[[Records], Result]) -> Result:
    """Find the rates that raise the stated dollars a tonne, which depend on output and the rent."""
    policy = policy_path(scenario)
    # A first guess: output grows steadily, fuel has no rent, and all lines hire alike.
    output = scenario.world_output * np.exp(np.minimum(0.0123 * policy["year"], 600))
    sales_per_gtc = policy["extraction_cost"] / scenario.resource_share / (1 + scenario.step_size)
    tax_base = PER_TONNE * scenario.us_share * sales_per_gtc * scenario.energy_share * output
    for done in range(MOST_DOLLAR_SOLVES):
        result = under(policy_path(scenario, tax_base))
        found = np.clip(result._tax_base_per_tonne(), 1e-300, 1e300)
        wanted = policy_path(scenario, found)["tax_steps"]
        miss = np.abs(wanted - result.equilibrium.path["tax_steps"]) / np.maximum(wanted, 0.01)
        # Where lines switch in whole steps, output jumps in the rate and no rate may be exact.
        tolerance = 1e-6 if done < MOST_DOLLAR_SOLVES / 2 else 5e-3
        if miss.max() < tolerance:
            return result
        # If it has not settled soon it is cycling, so damp it by a geometric mean.
        tax_base = found if done < 6 else np.sqrt(tax_base) * np.sqrt(found)
    raise ConvergenceError(
        f"tax_per_tonne: no rate raises these dollars to within {miss.max():.1%}, since output and "
        "the rent keep moving with it. Add the correction fractional_tax, or give a rate with tax."
    )


def result_of(
    scenario: Scenario, initial: InitialState, equilibrium: Equilibrium, gaps: Floats
) -> Result:
    """Do the accounts of an equilibrium."""
    output = accounts.measure_output(scenario, initial, equilibrium.path, gaps)
    outcome = accounts.evaluate(scenario, equilibrium.path, output)
    return Result(scenario, initial, equilibrium, output, outcome)


def welfare_cost(result: Result, against: Result) -> float:
    """Return the permanent rise in consumption under `result` that would match `against`.

    This is a fraction: 0.01 is one percent. It is negative if `result` is the better one, and
    infinite if it is too large for a float. It warns if the two grids differ.
    """
    rate = result.scenario.social_discount_rate
    check_comparable(result.scenario, against.scenario, "social_discount_rate")
    grid = _grid_of(result.scenario)
    other_grid = _grid_of(against.scenario)
    differing = [name for name in grid if grid[name] != other_grid[name]]
    if differing:
        warnings.warn(
            f"These results are on different grids ({', '.join(differing)}), which moves welfare "
            "by itself. Solve both on one grid to compare their policies.",
            stacklevel=2,
        )
    with np.errstate(over="ignore"):
        return float(np.expm1(rate * (against.welfare - result.welfare)))


def _grid_of(scenario: Scenario) -> dict[str, float]:
    return {
        "dates": scenario.dates,
        "horizon": scenario.horizon,
        "max_gap": scenario.max_gap,
        "the time_step correction": "time_step" in scenario.corrections,
    }
