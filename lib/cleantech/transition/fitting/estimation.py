"""Estimate the model by the simulated method of moments.

Chapters may import this module.
"""

import math
import warnings
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import CleantechError, ConvergenceError
from cleantech.basics.files import PathLike
from cleantech.core import search
from cleantech.transition.fitting import simulated_moments
from cleantech.transition.fitting.simulated_moments import Moments, Simulator
from cleantech.transition.model.checks import refuse_changes
from cleantech.transition.model.equations import Equations
from cleantech.transition.result import Result, result_of, solve
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver.equilibrium import find_equilibrium
from cleantech.transition.solver.initial import initial_state

ESTIMATED = (
    "step_size",
    "research_productivity",
    "incumbent_fixed_cost",
    "entrant_fixed_cost",
    "reserves",
    "extraction_cost",
)
#: The objective gains this much for each squared log point between a parameter and its start.
#: It is far below simulation error, and keeps a parameter that moves no moment from wandering.
ANCHOR = 2e-6
#: A parameter is weakly identified if, with the others free to offset it, a change of 10%
#: moves the moments by less than 2%, which is about the simulation error of one panel.
WEAK = 0.2
#: A search that has made this many evaluations stops at the first generation that has settled.
_LEAST_EVALUATIONS = 1440


@dataclass(frozen=True)
class Estimate:
    """The estimated `scenario`, and its `moments` on panels that the search never saw."""

    scenario: Scenario
    moments: Moments
    evaluations: int
    failures: int
    interrupted: bool

    @property
    def parameters(self) -> dict[str, float]:
        """The estimates, by name."""
        return {name: getattr(self.scenario, name) for name in parameters_of(self.scenario)}


def _settled(tried: Sequence[tuple[float, Floats]]) -> bool:
    """Say whether the last generation agrees on the objective, and on every parameter to about 1%.

    One panel's simulation error in the objective is some twenty times the range allowed here.
    """
    losses, points = zip(*tried[-16:], strict=True)
    agree = max(losses) - min(losses) < 5e-6 and 0.2 * np.std(points, axis=0).max() < 0.01
    return bool(agree) and len(tried) > _LEAST_EVALUATIONS


def parameters_of(scenario: Scenario) -> tuple[str, ...]:
    """Return the names to estimate: the first four only, if there is no resource."""
    return ESTIMATED if scenario.resource_share else ESTIMATED[:4]


def solve_early(economy: Scenario, start: Result | None = None) -> Result:
    """Solve only as far as the first years can see.

    Whatever lies beyond 15/ρ years is discounted by exp(-15), or 3e-7. So the grid stops there,
    in the steady state of whichever technology leads, which spares the solver from finding a
    transition that is thousands of years away. Only the reserves are not discounted: use after
    the cut would raise the rent by about 0.1%. Where that could move a moment by a millionth,
    the whole grid is solved.
    """
    step = economy.time_step
    dates = min(economy.dates, max(16, math.ceil(15 / economy.discount_rate / step)))
    short = economy.replace(dates=dates, horizon=dates * step)
    initial = initial_state(short)
    guess = None if start is None else start.equilibrium
    found = find_equilibrium(short, initial, guess, either_ending=dates < economy.dates)
    if found[0].rent > 0.01 * economy.extraction_cost:
        return solve(economy)
    return result_of(short, initial, *found)


def estimate(
    scenario: Scenario,
    *,
    targets: Mapping[str, float] | PathLike | None = None,
    data_dir: PathLike | None = None,
    seed: int = 0,
    panels: int = 2,
    effort: float = 1.0,
    jobs: int | None = None,
    progress: bool | None = None,
    equations: Equations | None = None,
) -> Estimate:
    """Find the parameters whose moments are closest to the targets, starting from a scenario's.

    The arguments are those of `moments` and `optimize`. Every evaluation uses the same `panels`.
    The search moves each parameter by at most a factor of 20. It makes up to 2,400 evaluations
    times `effort`, and after 1,440 it stops as soon as its candidates agree.
    """
    refuse_changes(equations, "The simulation of firms")
    economy = simulated_moments.without_policy(scenario, data_dir)
    chosen = simulated_moments.chosen_targets(scenario, targets, data_dir)
    seed, effort, jobs = search.checked_options(seed, effort, jobs)
    simulator = Simulator(data_dir, seed, panels)
    names = parameters_of(scenario)
    origin = np.array([getattr(scenario, name) for name in names])
    start = solve_early(economy)
    tried: list[tuple[float, Floats]] = []  # each loss, infinite for a failure, and its point

    def values(point: Floats) -> dict[str, float]:
        return dict(zip(names, origin * np.exp(np.clip(0.2 * point, -3, 3)), strict=True))

    def loss(point: Floats) -> float:
        try:
            model = simulator.targeted(solve_early(economy.replace(**values(point)), start))
        except CleantechError:
            return math.inf
        total = simulated_moments.distance(model, chosen) + ANCHOR * 0.2**2 * float(point @ point)
        return total if math.isfinite(total) else math.inf

    def score(points: Sequence[Floats]) -> list[float | None]:
        losses = list(pool.map(loss, points))
        tried.extend(zip(losses, points, strict=True))
        bar.set_postfix_str(f"objective {min(value for value, _ in tried):.6f}", refresh=False)
        bar.update(len(points))
        return [None if value == math.inf else -value for value in losses]

    interrupted = False
    budget = max(1, round(2400 * effort))
    with search.progress_bar(progress, "estimate", budget) as bar, ThreadPoolExecutor(jobs) as pool:
        try:
            score([np.zeros(len(names))])
            search.Evolution(score, len(names), seed).run(budget, until=lambda: _settled(tried))
            bar.total = len(tried)
        except KeyboardInterrupt:
            interrupted = True
            warnings.warn("Interrupted: these are the best parameters so far.", stacklevel=2)
    if (failures := sum(value == math.inf for value, _ in tried)) == len(tried):
        raise ConvergenceError("No candidate parameters gave moments. Start from others.")
    estimated = scenario.replace(**values(min(tried, key=lambda pair: pair[0])[1]))
    fresh = (seed + 1) % 2**32
    check = simulated_moments.moments(estimated, targets=chosen, data_dir=data_dir, seed=fresh)
    return Estimate(estimated, check, len(tried), failures, interrupted)


def sensitivity(
    scenario: Scenario,
    *,
    data_dir: PathLike | None = None,
    seed: int = 0,
    panels: int = 8,
    equations: Equations | None = None,
) -> pd.DataFrame:
    """Return the Jacobian of the moments, as elasticities, with a row per parameter.

    The differences are central, 2% each way, with common random numbers. The column `distinct`
    is the length of the part of a row that no mix of the other rows can imitate, and `weak`
    says whether that is below `WEAK`.
    """
    refuse_changes(equations, "The simulation of firms")
    economy = simulated_moments.without_policy(scenario, data_dir)
    simulator = Simulator(data_dir, seed, panels)
    names = parameters_of(scenario)
    columns = list(simulated_moments.WEIGHTS)[: len(names)]

    def at(name: str, change: float) -> Floats:
        moved = economy.replace(**{name: getattr(economy, name) * math.exp(change)})
        return pd.Series(simulator.targeted(solve(moved)))[columns].to_numpy()

    level = at(names[0], 0)
    rows = np.array([(at(name, 0.02) - at(name, -0.02)) / 0.04 for name in names])
    rows = np.divide(rows, level, out=np.zeros_like(rows), where=level != 0)
    distinct = []
    for i, row in enumerate(rows):
        others = np.delete(rows, i, axis=0).T
        # A row of almost nothing would imitate anything, given an absurdly large change.
        mix = np.linalg.lstsq(others, row, rcond=1e-3)[0]
        distinct.append(np.linalg.norm(row - others @ mix))
    table = pd.DataFrame(rows, index=pd.Index(names, name="parameter"), columns=columns)
    return table.assign(distinct=distinct, weak=np.array(distinct) < WEAK)
