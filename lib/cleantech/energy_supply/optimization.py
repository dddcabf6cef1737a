"""Find the best tax and research subsidy for every decade."""

import numpy as np
from scipy.optimize import Bounds, minimize

from cleantech import search
from cleantech.arrays import Floats
from cleantech.energy_supply import dynamics
from cleantech.energy_supply.calibration import calibrate
from cleantech.energy_supply.result import Result, solve
from cleantech.energy_supply.scenario import PERIODS, Scenario
from cleantech.errors import ConvergenceError
from cleantech.scenarios import check_kind
from cleantech.search import Optimum


def optimize(scenario: Scenario, *, instruments: str = "both") -> Optimum[Result]:
    """Maximise welfare over the ``tax``, the research ``subsidy`` or ``both``.

    The scenario's `delay` and `machine_subsidy` are kept, and its other policy is ignored.
    The method is L-BFGS-B with the adjoint gradient. Nothing in it is random.
    """
    check_kind(scenario, Scenario)
    used = np.array(search.instruments_in_use(instruments))
    scenario = scenario.replace(tax=0, renewable_scientists=None)
    economy, idle = calibrate(scenario), dynamics.policy_of(scenario)
    chosen = used[:, None] & (np.arange(PERIODS) >= dynamics.waited(scenario))

    def policy_at(levels: Floats) -> Floats:
        return np.where(chosen, [np.expm1(levels[0]), levels[1]], idle)

    # The variables are log(1 + tax) and the share, weighted so that all decades curve alike.
    start = np.array([[np.log(101)], [1.0]]).repeat(PERIODS, 1)
    first = dynamics.run(economy, policy_at(start)).utility
    weight = np.tile(np.sqrt(first / first[0]), (2, 1))
    unit = 300 / (first[0] * (1 - scenario.inequality_aversion))
    best, history, evaluations, failures = start, [(0, float(first.sum()))], 0, 0

    def loss(point: Floats) -> tuple[float, Floats]:
        nonlocal best, evaluations, failures
        levels, evaluations = start.copy(), evaluations + 1
        levels[chosen] = point / weight[chosen]
        try:
            path = dynamics.run(economy, policy_at(levels))
        except ConvergenceError:
            failures += 1
            return 1e3, np.zeros(len(point))  # far worse than the start, so the step is cut
        if path.utility.sum() > history[-1][1]:
            best = levels
            history.append((evaluations, float(path.utility.sum())))
        slope = dynamics.gradient(economy, path)
        slope[0] *= np.exp(levels[0])
        return -unit * (path.utility - first).sum(), -unit * (slope / weight)[chosen]

    # Kinks, where a sector loses its last scientist, can end a line search early. So the
    # search is restarted until that gains nothing.
    for _ in range(20):
        before = history[-1][1]
        minimize(
            loss,
            (best * weight)[chosen],
            jac=True,
            method="L-BFGS-B",
            bounds=Bounds(0, (weight * [[13], [1]])[chosen]),
            options={"maxcor": 40, "ftol": 1e-12, "gtol": 1e-7, "maxfun": 1000},
        )
        if unit * (history[-1][1] - before) < 1e-6:
            break
    else:
        raise ConvergenceError("Welfare was still rising after 20 restarts of the search.")

    values = np.clip(policy_at(best)[:, dynamics.waited(scenario) :], 0, [[np.inf], [1.0]])
    paths = {
        name: {"years": dynamics.YEARS[: len(row)], "values": row}
        for name, row, in_use in zip(("tax", "renewable_scientists"), values, used, strict=True)
        if in_use
    }
    return Optimum(solve(scenario.replace(**paths)), evaluations, failures, False, tuple(history))
