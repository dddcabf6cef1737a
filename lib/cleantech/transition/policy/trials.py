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

#: The first weight on excess warming, in log consumption for each unit of log(1 + excess).
PENALTY = 0.6
#: The most by which one generation moves the log of the limit's Lagrange multiplier.
_MULTIPLIER_STEP = 0.15


class Trials:
    """The record of a whole search, which all its tracks share.

    It keeps two results, both from cold solves. `best` has the highest welfare within the limit
    on warming, and is the answer. `leader` has the highest penalised welfare, so it may break
    the limit. With no limit they are the same.

    `economy` is the scenario into which each policy is put, `report` is called after each batch,
    and `expected` is what firms foresaw, if the policy is a surprise.
    """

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
        self.economy = economy
        self.pool = pool
        self.report = report
        self.max_warming = max_warming
        self.penalty = PENALTY
        self.evaluations = 0
        self.failures = 0
        self.best: Result | None = None
        self.leader: Result | None = None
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

    @property
    def has_limit(self) -> bool:
        """Whether there is a limit on warming."""
        return self.max_warming < math.inf

    def is_feasible(self, result: Result) -> bool:
        """Say whether a result keeps to the limit."""
        return self.peak(result) <= self.max_warming

    def penalised_welfare(self, result: Result | None) -> float:
        """Return welfare, less a penalty for any warming beyond the limit."""
        if result is None:
            return -math.inf
        excess = max(self.peak(result) - self.max_warming, 0)
        rate = self.economy.social_discount_rate  # log consumption divided by this is welfare
        return result.welfare - self.penalty / rate * math.log1p(excess)

    merit = penalised_welfare  # its released name

    def shortfall(self, result: Result | None, against: Result | None) -> float:
        """Return how far a result trails another in penalised welfare, as log consumption."""
        difference = self.penalised_welfare(against) - self.penalised_welfare(result)
        return self.economy.social_discount_rate * difference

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
        except EquationError:  # a fault in the user's function, which no other policy would cure
            raise
        except CleantechError as error:
            self.last_error = error
            return None

    def improves(self, result: Result) -> bool:
        """Say whether a result keeps to the limit, and beats all others that do."""
        better = self.best is None or result.welfare > self.best.welfare
        return better and self.is_feasible(result)

    def offer(self, result: Result) -> None:
        """Keep a cold result if it is the best so far."""
        self.lowest_peak = min(self.lowest_peak, self.peak(result))
        if self.penalised_welfare(result) > self.penalised_welfare(self.leader):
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
        self.best: Result | None = None  # by penalised welfare
        # The last generation's best score less its median. An optimiser's `spread` is of moves.
        self.spread = math.inf
        self._multiplier = 0.0

    @property
    def penalised_welfare(self) -> float:
        """That of the best result on this track."""
        return self.trials.penalised_welfare(self.best)

    welfare = penalised_welfare  # its released name

    def score(self, policies: Sequence[Policy], *, cold: bool = False) -> list[float | None]:
        """Return the penalised welfare of each policy, or None where the solver fails."""
        results = self.solve(policies, cold=cold)
        return [
            None if result is None else self.trials.penalised_welfare(result) for result in results
        ]

    def solve(self, policies: Sequence[Policy], *, cold: bool = False) -> list[Result | None]:
        """Solve under each policy, and note any that is the best so far."""
        trials = self.trials
        start = None if cold else self.best
        results = list(trials.pool.map(lambda policy: trials.attempt(policy, start), policies))
        trials.evaluations += len(results)

        # The best goes first, so that few of the others set a record and need a second solve.
        solved = {i: result for i, result in enumerate(results) if result is not None}
        for i in sorted(solved, key=lambda i: -trials.penalised_welfare(solved[i])):
            if not (self._is_beaten_by(solved[i]) or trials.improves(solved[i])):
                continue
            if start is not None:  # it may have found an equilibrium that a user's solve would not
                results[i] = trials.attempt(policies[i], start=None)
            self._offer(results[i])

        trials.failures += results.count(None)
        trials.report(trials)
        return results

    def _is_beaten_by(self, result: Result) -> bool:
        return self.trials.penalised_welfare(result) > self.penalised_welfare

    def _offer(self, result: Result | None) -> None:
        if result is None:
            return
        self.trials.offer(result)
        if self._is_beaten_by(result):
            self.best = result

    def over(self, family: Family) -> Callable[[Sequence[Floats]], list[float | None]]:
        """Return the objective for an optimiser: it scores a generation of points in a family."""

        def score(points: Sequence[Floats]) -> list[float | None]:
            results = self.solve([family.policy(point) for point in points])
            solved = [result for result in results if result is not None]
            if self.trials.has_limit and len(solved) > 3:  # enough to have quartiles
                scores = self._augmented_lagrangian(solved)
            else:
                scores = np.array([self.trials.penalised_welfare(result) for result in solved])
            self.spread = np.ptp(np.quantile(scores, [0.5, 1])) if solved else math.inf
            return [None if result is None else scores[solved.index(result)] for result in results]

        return score

    def _augmented_lagrangian(self, results: list[Result]) -> Floats:
        """Score a generation, and update the limit's multiplier.

        Penalised welfare has a kink along the limit, on which a search crawls. This is smooth
        there. Its weights take their scale from how much the generation varies.
        """
        welfare = np.array([result.welfare for result in results])
        excess = np.log([self.trials.peak(result) / self.trials.max_warming for result in results])
        excess_range = _interquartile_range(excess)
        if not self._multiplier:
            self._multiplier = _interquartile_range(welfare) / excess_range
        # The multiplier rises if most of the generation breaks the limit, and falls if not.
        violation = np.clip(np.median(excess) / excess_range, -1, 1)
        self._multiplier *= math.exp(_MULTIPLIER_STEP * violation)
        multiplier = self._multiplier
        stiffness = _interquartile_range(welfare - multiplier * excess) / excess_range**2
        # The price of warming rises with the excess, and is zero well inside the limit.
        price = np.maximum(multiplier + stiffness * excess, 0)
        penalty = price**2 / (2 * stiffness)  # whose slope in the excess is that price
        return welfare - penalty


def _interquartile_range(values: Floats) -> float:
    return max(np.ptp(np.quantile(values, [0.25, 0.75])), 1e-12)
