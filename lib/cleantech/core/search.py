"""Maximisers for surfaces with jumps.

All work on variables scaled so that a step of 1 is a large but sensible move, starting from 0.
A score of None marks a point that could not be evaluated. The optimisers are imported on use,
since that takes longer than a solve.
"""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any, Generic, TypeVar, cast

import numpy as np
from tqdm import tqdm

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import checked
from cleantech.reading.converters import Choice, Number

Score = Callable[[Sequence[Floats]], Sequence[float | None]]
Result = TypeVar("Result")

_WORST = 1e100  # stands in for a failure, where scipy needs a number to reject
_GENERATION = 16
_WINDOW = 12  # generations behind a fitted quadratic, which in ten variables has 66 terms


@dataclass(frozen=True)
class Optimum(Generic[Result]):
    """The best policy that a search found.

    Attributes
    ----------
    result
        Its equilibrium, from a cold solve.
    evaluations, failures
        The policies tried, and how many of those the solver could not solve.
    interrupted
        Whether Ctrl-C ended the search early.
    history
        The number of evaluations and the welfare, at each improvement.
    """

    result: Result
    evaluations: int
    failures: int
    interrupted: bool
    history: tuple[tuple[int, float], ...] = field(repr=False)

    @property
    def scenario(self) -> Any:
        """The economy under the best policy."""
        return cast(Any, self.result).scenario

    @property
    def welfare(self) -> float:
        """Its welfare."""
        return cast(Any, self.result).welfare


def instruments_in_use(instruments: object) -> tuple[bool, bool]:
    """Say whether a search may use the tax, and whether the subsidy."""
    chosen = checked("instruments", instruments, Choice(("tax", "subsidy", "both")))
    return chosen != "subsidy", chosen != "tax"


def cores() -> int:
    """Return the number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def checked_options(seed: object, effort: object, jobs: object) -> tuple[int, float, int]:
    """Check the options that every search takes. By default there is a job for each core."""
    effort = checked("effort", effort, Number(above=0, most=1000))
    return checked_seed(seed), effort, checked_jobs(jobs)


def checked_seed(seed: object) -> int:
    """Return a seed that every generator takes."""
    return int(checked("seed", seed, Number(least=0, below=2**32, whole=True)))


def checked_jobs(jobs: object) -> int:
    """Return how many jobs to run at once."""
    jobs = cores() if jobs is None else jobs
    return int(checked("jobs", jobs, Number(least=1, most=256, whole=True)))


def progress_bar(show: bool | None, label: str, total: int | None = None) -> "tqdm[Any]":
    """Return a bar on standard error. If `show` is None, it shows only on a terminal."""
    return tqdm(desc=label, total=total, unit="", disable=None if show is None else not show)


def in_parallel(
    work: Callable[[Any], Result],
    items: Sequence[Any],
    jobs: int | None = None,
    label: str = "",
    progress: bool | None = False,
) -> list[Result]:
    """Do the work for each item on threads, in order. An error or Ctrl-C drops what is left."""
    pool = ThreadPoolExecutor(checked_jobs(jobs))
    results = []
    try:
        with progress_bar(progress, label, len(items)) as bar:
            for result in pool.map(work, items):
                results.append(result)
                bar.update()
    finally:
        pool.shutdown(cancel_futures=True)
    return results


class Evolution:
    """CMA-ES, which scores a generation at a time and can be paused between generations."""

    def __init__(self, score: Score, size: int, seed: int, spread: float = 1.0) -> None:
        from cmaes import CMA

        self._score = score
        self._begin = partial(CMA, population_size=_GENERATION)
        self._strategy = self._begin(np.zeros(size), spread, seed=seed)
        self._seed = seed
        self._seen: list[tuple[list[Floats], list[float]]] = []

    def run(self, evaluations: int, until: Callable[[], bool] | None = None) -> None:
        """Go on for about this many evaluations, or `until()` is true or the cloud collapses."""
        for _ in range(max(1, evaluations // _GENERATION)):
            if self._seen and self._should_stop(until):
                return
            points = [self._strategy.ask() for _ in range(_GENERATION)]
            losses = list(map(_loss, self._score(points)))
            self._strategy.tell(list(zip(points, losses, strict=True)))
            self._seen.append((points, losses))
            self._learn()

    def _should_stop(self, until: Callable[[], bool] | None) -> bool:
        if until is not None and until():
            return True
        return self._strategy.should_stop()

    def _learn(self) -> None:
        """Let a subclass act between two generations."""


class GuidedEvolution(Evolution):
    """CMA-ES that takes the shape of its cloud, now and then, from a quadratic fitted to it.

    By itself it needs a hundred generations to stretch along a flat ridge, and meanwhile gains
    so little that it seems to have finished.
    """

    def _learn(self) -> None:
        done = len(self._seen)
        size = self._strategy.dim
        if done % _WINDOW or done == _WINDOW or size > 10:
            return
        recent = self._seen[-_WINDOW:]
        points = np.array([generation for generation, _ in recent])
        losses = np.array([generation for _, generation in recent])
        centre = self._strategy.mean

        # Whiten: in these units the recent generations are round.
        around = points - points.mean(axis=1, keepdims=True)
        axes = np.linalg.svd(around.reshape(-1, size) / np.sqrt(losses.size), full_matrices=False)
        unit = axes.Vh.T * np.maximum(axes.S, 1e-12)
        whitened = np.linalg.solve(unit, (points - centre).reshape(-1, size).T).T

        curvatures, directions = np.linalg.eigh(_fitted_hessian(whitened, losses.ravel()))
        curvatures = np.maximum(abs(curvatures), abs(curvatures).max() / 30 + 1e-300)
        # The new cloud is longest where the loss is flattest, and as large as the last two were.
        latest = np.linalg.solve(unit @ directions, around[-2:].reshape(-1, size).T).var(axis=1)
        shape = unit @ directions * np.sqrt(np.mean(curvatures * latest) / curvatures)
        spread = np.sqrt((shape**2).sum() / size)
        cov = shape @ shape.T / spread**2
        self._strategy = self._begin(centre, spread, cov=cov, seed=(self._seed + done) % 2**32)


def _fitted_hessian(x: Floats, loss: Floats) -> Floats:
    """Fit a quadratic by weighted least squares, and return its second derivatives."""
    size = x.shape[1]
    excess = loss - loss.min()
    # The worst eighth may lie beyond a cliff, and must not distort the fit.
    is_kept = excess <= np.quantile(excess, 7 / 8)
    weight = np.where(is_kept, 1 / (excess + np.median(excess) + 1e-14), 0.0)
    i, j = np.triu_indices(size)
    terms = np.column_stack([np.ones(len(x)), x, x[:, i] * x[:, j]])
    fit = np.linalg.lstsq(terms * weight[:, None], excess * weight)[0]
    upper = np.zeros((size, size))
    upper[i, j] = fit[size + 1 :]
    return upper + upper.T


class Annealing:
    """Simulated annealing followed by Nelder-Mead. Each run starts from the best point so far."""

    def __init__(self, score: Score, size: int, seed: int, spread: float = 1.0) -> None:
        self._score = score
        self._spread = spread
        self._random = np.random.default_rng(seed)
        self._point = np.zeros(size)

    def run(self, evaluations: int, until: Callable[[], bool] | None = None) -> None:
        """Spend half of the evaluations on each method, unless `until` says to stop first."""
        from scipy import optimize

        if until is not None and until():
            return
        reach = 3 * self._spread
        self._point = optimize.dual_annealing(
            lambda point: _loss(self._score([point])[0]),
            optimize.Bounds(self._point - reach, self._point + reach),
            x0=self._point,
            maxfun=max(evaluations // 2, 1),
            no_local_search=True,
            seed=self._random,
        ).x
        self._point = simplex(self._score, self._point, self._spread / 4, evaluations // 2)


def simplex(score: Score, start: Floats, spread: float, evaluations: int) -> Floats:
    """Climb by Nelder-Mead, and return the best point."""
    from scipy import optimize

    corners = start + spread * np.vstack([np.zeros(len(start)), np.eye(len(start))])
    options = {"initial_simplex": corners, "maxfev": evaluations, "xatol": 1e-7, "fatol": 1e-9}
    return optimize.minimize(
        lambda point: _loss(score([point])[0]), start, method="Nelder-Mead", options=options
    ).x


def slope(
    measure: Callable[[Sequence[Floats]], Floats],
    start: Floats,
    highest: Floats,
    widths: Floats,
    steps: int,
) -> None:
    """Climb by SLSQP between 0 and `highest`, on slopes taken over `widths` that span small jumps.

    `measure` gives a row for each point: the objective, and then what must not be negative.
    """
    from scipy import optimize

    @cache
    def level(*point: float) -> Floats:
        return measure([np.clip(point, 0, highest)])[0]

    @cache
    def slopes(*point: float) -> Floats:
        up = np.clip(point + np.diag(widths), 0, highest)
        down = np.clip(point - np.diag(widths), 0, highest)
        above, below = np.split(measure([*up, *down]), 2)
        return np.ascontiguousarray((above - below).T) / np.maximum((up - down).diagonal(), 1e-12)

    optimize.minimize(
        lambda x: -level(*x)[0],
        start,
        jac=lambda x: -slopes(*x)[0],
        method="SLSQP",
        bounds=optimize.Bounds(0, np.maximum(highest, 1e-12)),
        constraints={
            "type": "ineq",
            "fun": lambda x: level(*x)[1:],
            "jac": lambda x: slopes(*x)[1:],
        },
        options={"maxiter": steps, "ftol": 1e-3},
    )


def _loss(score: float | None) -> float:
    return _WORST if score is None else -score
