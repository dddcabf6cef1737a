"""Score candidate policies in parallel, and remember the best."""

import math
from collections.abc import Callable, Sequence
from concurrent.futures import Executor

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import CleantechError, EquationError
from cleantech.transition.instruments import TAX
from cleantech.transition.model.equations import Equations
from cleantech.transition.policy.families import Family, Policy
from cleantech.transition.result import Result, solve, solve_expecting, solve_past_policy
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver import surprise

#: A search counts this much log consumption against each log of one plus the excess warming.
PENALTY = 0.6


class Trials:
    """The record of a whole search. Its best result comes from a cold solve, within the limit."""

    def __init__(
        self,
        economy: Scenario,
        pool: Executor,
        report: Callable[["Trials"], None],
        max_warming: float = math.inf,
        expected: Result | None = None,
        equations: Equations | None = None,
        limit_until: float | None = None,
    ) -> None:
        self.economy, self.pool, self.report = economy, pool, report
        self.max_warming, self.penalty = max_warming, PENALTY
        self.evaluations = self.failures = 0
        self.best: Result | None = None
        self.leader: Result | None = None  # by `merit`, so it may break the limit
        self.lowest_peak = math.inf
        self.history: list[tuple[int, float]] = []
        self.last_error: CleantechError | None = None
        if expected is None and surprise.announcement(economy):
            expected = solve_past_policy(economy, equations)
        self._equations = equations
        self.limit_until = limit_until
        self._expected = expected

    def peak(self, result: Result) -> float:
        """Return the warming that the limit applies to."""
        return result.peak_warming_until(self.limit_until)

    def merit(self, result: Result | None) -> float:
        """Return welfare, less a penalty for any warming beyond the limit."""
        if result is None:
            return -math.inf
        excess = max(self.peak(result) - self.max_warming, 0)
        rate = self.economy.social_discount_rate
        return result.welfare - self.penalty / rate * math.log1p(excess)

    def shortfall(self, result: Result | None, against: Result | None) -> float:
        """Return a difference in `merit` as log consumption."""
        return self.economy.social_discount_rate * (self.merit(against) - self.merit(result))

    def attempt(self, policy: Policy, start: Result | None) -> Result | None:
        """Solve under a policy, or return None if there is no equilibrium to be had."""
        try:
            scenario = self.economy.replace(**policy)
            cap = TAX.cap(scenario)
            if isinstance(scenario.tax_steps, float) and scenario.tax_steps > cap:
                scenario = scenario.replace(tax_steps=cap)  # so that the answer says what is paid
            if self._expected is None and self._equations is None:
                return solve(scenario, start=start)
            return solve_expecting(scenario, start, self._expected, self._equations)
        except EquationError:
            raise
        except CleantechError as error:
            self.last_error = error
            return None

    def improves(self, result: Result) -> bool:
        """Say whether a result keeps to the limit, and beats all others that do."""
        better = self.best is None or result.welfare > self.best.welfare
        return better and self.peak(result) <= self.max_warming

    def offer(self, result: Result) -> None:
        """Keep a cold result if it is the best so far."""
        self.lowest_peak = min(self.lowest_peak, self.peak(result))
        if self.merit(result) > self.merit(self.leader):
            self.leader = result
        if self.improves(result):
            self.best = result
            self.history.append((self.evaluations, result.welfare))


class Track:
    """One line of search, which starts each solve from its own best result.

    A whole batch starts from the same result, so scores do not depend on the number of threads.
    """

    def __init__(self, trials: Trials) -> None:
        self.trials = trials
        self.best: Result | None = None
        self.spread = math.inf  # between the best and the middle score of the last generation
        self._price = 0.0

    @property
    def welfare(self) -> float:
        """The best `Trials.merit` on this track."""
        return self.trials.merit(self.best)

    def score(self, policies: Sequence[Policy], *, cold: bool = False) -> list[float | None]:
        """Return the merit of each policy, or None where the solver fails."""
        results = self.solve(policies, cold=cold)
        return [None if result is None else self.trials.merit(result) for result in results]

    def solve(self, policies: Sequence[Policy], *, cold: bool = False) -> list[Result | None]:
        """Solve under each policy, and note any that is the best so far."""
        trials, start = self.trials, None if cold else self.best
        results = list(trials.pool.map(lambda policy: trials.attempt(policy, start), policies))
        scores = [None if result is None else trials.merit(result) for result in results]
        trials.evaluations += len(scores)
        for loss, i in sorted((-score, i) for i, score in enumerate(scores) if score is not None):
            result = results[i]
            if result is None or not (-loss > self.welfare or trials.improves(result)):
                continue
            if start is not None:  # it may have found an equilibrium that a user's solve would not
                result = results[i] = trials.attempt(policies[i], None)
            if result is not None:
                trials.offer(result)
                self.best = result if trials.merit(result) > self.welfare else self.best
        trials.failures += results.count(None)
        trials.report(trials)
        return results

    def over(self, family: Family) -> Callable[[Sequence[Floats]], list[float | None]]:
        """Return the score of points in a family."""

        def score(points: Sequence[Floats]) -> list[float | None]:
            results = self.solve([family.policy(point) for point in points])
            solved = [result for result in results if result is not None]
            scores = np.array([self.trials.merit(result) for result in solved])
            if len(solved) > 3 and self.trials.max_warming < math.inf:
                scores = self._priced(solved)
            self.spread = np.ptp(np.quantile(scores, [0.5, 1])) if solved else math.inf
            return [None if r is None else scores[solved.index(r)] for r in results]

        return score

    def _priced(self, results: list[Result]) -> Floats:
        """Score a generation by an augmented Lagrangian, and move the limit's shadow price.

        `merit` has a ridge along the limit, on which a search crawls. This is smooth there.
        """
        welfare = np.array([result.welfare for result in results])
        excess = np.log([self.trials.peak(result) / self.trials.max_warming for result in results])
        price = self._price or _width(welfare) / _width(excess)
        self._price = price = price * math.exp(
            0.15 * np.clip(np.median(excess) / _width(excess), -1, 1)
        )
        stiffness = _width(welfare - price * excess) / _width(excess) ** 2
        return welfare - np.maximum(price + stiffness * excess, 0) ** 2 / (2 * stiffness)


def _width(values: Floats) -> float:
    return max(np.ptp(np.quantile(values, [0.25, 0.75])), 1e-12)
