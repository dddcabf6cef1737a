"""Find the best tax and research subsidy for every decade.

Welfare can have two peaks, one with research on renewables and one with it on fossil fuels,
and a climb stays on the one where it starts. So every search climbs from both sides.
"""

from functools import lru_cache

import numpy as np
from scipy.optimize import Bounds, minimize

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError
from cleantech.core import search
from cleantech.core.base_scenario import check_kind
from cleantech.core.search import Optimum
from cleantech.energy_supply import dynamics
from cleantech.energy_supply.calibration import calibrate
from cleantech.energy_supply.result import Result, solve
from cleantech.energy_supply.scenario import PERIODS, Scenario

_NONE = (False, False)
_TAX = (True, False)
_SUBSIDY = (False, True)
_BOTH = (True, True)
#: Where each search starts: from a tax with all scientists on renewables, or from the best policy
#: with fewer instruments. With no subsidy, only a very high tax reaches the renewables' peak.
_STARTS: dict[tuple[bool, bool], list[float | tuple[bool, bool]]] = {
    _TAX: [100.0, 3000.0, _NONE],
    _SUBSIDY: [100.0, _NONE],
    _BOTH: [100.0, _TAX, _SUBSIDY],
}


def optimize(scenario: Scenario, *, instruments: str = "both") -> Optimum[Result]:
    """Maximise welfare over the ``tax``, the research ``subsidy`` or ``both``.

    The scenario's `delay` and `machine_subsidy` are kept, and its other policy is ignored.
    L-BFGS-B climbs the adjoint gradient from a policy that favours renewables, and from each
    simpler one: no policy, or the best of each instrument alone. Nothing in it is random.
    """
    check_kind(scenario, Scenario)
    used = search.instruments_in_use(instruments)
    scenario = scenario.replace(tax=0, renewable_scientists=None)
    found = _search(scenario, used)
    values = np.clip(found.policy[:, dynamics.waited(scenario) :], 0, [[np.inf], [1.0]])
    paths = {
        name: {"years": dynamics.YEARS[: len(row)], "values": row}
        for name, row, in_use in zip(("tax", "renewable_scientists"), values, used, strict=True)
        if in_use
    }
    best = solve(scenario.replace(**paths))
    return Optimum(best, found.evaluations, found.failures, False, tuple(found.history))


@lru_cache(maxsize=128)
def _search(scenario: Scenario, used: tuple[bool, bool]) -> "_Climbs":
    climbs = _Climbs(scenario, used)
    errors = []
    for start in _STARTS[used]:
        try:
            if not isinstance(start, tuple):
                climbs.climb(np.array([[start], [1.0]]).repeat(PERIODS, 1))
                continue
            policy = climbs.idle if start == _NONE else _search(scenario, start).policy
            path = dynamics.run(climbs.economy, policy)
            if used != _TAX or climbs.improved_by(path):  # else the first climb covered it
                # Steering scientists to where they would go anyway changes nothing.
                climbs.climb(np.array([policy[0], dynamics.scientists(climbs.economy, path)]))
        except ConvergenceError as error:  # a weak policy may leave nothing to consume
            errors.append(error)
    if not climbs.settled:
        raise errors[0]
    return climbs


class _Climbs:
    """The best `policy` that any climb has reached, and the work that it took."""

    def __init__(self, scenario: Scenario, used: tuple[bool, bool]) -> None:
        self.economy = calibrate(scenario)
        self.idle = dynamics.policy_of(scenario)
        self.chosen = np.array(used)[:, None] & (np.arange(PERIODS) >= dynamics.waited(scenario))
        self.policy = self.idle
        self.evaluations = 0
        self.failures = 0
        self.history: list[tuple[int, float]] = []
        self.settled = False  # whether the climb that reached `policy` came to rest

    def improved_by(self, path: dynamics.Run) -> bool:
        """Say whether a run beats all so far."""
        return not self.history or bool(path.utility.sum() > self.history[-1][1])

    def _run(self, levels: Floats) -> dynamics.Run:
        policy = np.where(self.chosen, [np.expm1(levels[0]), levels[1]], self.idle)
        path = dynamics.run(self.economy, policy)
        if self.improved_by(path):
            self.policy = policy
            self.settled = False
            self.history.append((self.evaluations, float(path.utility.sum())))
        return path

    def climb(self, start: Floats) -> None:
        """Go uphill from a tax and a share of scientists for each decade."""
        # The variables are log(1 + tax) and the share, weighted so that all decades curve alike.
        best = np.array([np.log1p(start[0]), start[1]])
        chosen = self.chosen
        height = 0.0
        record = len(self.history)
        first = self._run(best).utility
        weight = np.tile(np.sqrt(first / first[0]), (2, 1))
        unit = 300 / (first[0] * (1 - self.economy.world.aversion))

        def loss(point: Floats) -> tuple[float, Floats]:
            nonlocal best, height
            levels = best.copy()
            levels[chosen] = point / weight[chosen]
            self.evaluations += 1
            try:
                path = self._run(levels)
            except ConvergenceError:
                self.failures += 1
                return 1e3, np.zeros(len(point))  # far worse than the start, so the step is cut
            gain = unit * (path.utility - first).sum()
            if gain > height:
                best = levels
                height = gain
            slope = dynamics.gradient(self.economy, path)
            slope[0] *= np.exp(levels[0])
            return -gain, -unit * (slope / weight)[chosen]

        # Kinks, where a sector loses its last scientist, can end a line search early. So the
        # climb is restarted until that gains nothing.
        for _ in range(20):
            before = height
            minimize(
                loss,
                (best * weight)[chosen],
                jac=True,
                method="L-BFGS-B",
                bounds=Bounds(0, (weight * [[13], [1]])[chosen]),
                options={"maxcor": 40, "ftol": 1e-12, "gtol": 1e-7, "maxfun": 1000},
            )
            if height - before < 1e-6:
                self.settled |= len(self.history) > record
                return
        raise ConvergenceError("Welfare was still rising after 20 restarts of the search.")
