"""Hand a `Model` to the fast solver's search for the rates of innovation and the rent."""

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.transition.instruments import NO_POLICY
from cleantech.transition.model.checks import Checked
from cleantech.transition.model.economy import Model
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver import sweeps
from cleantech.transition.solver.constants import end_in_steady_state
from cleantech.transition.solver.equilibrium import Equilibrium, Past, find_equilibrium
from cleantech.transition.solver.iteration import Iteration, stride_of
from cleantech.transition.solver.surprise import announcement, whole_history


def never_announced(scenario: Scenario) -> Scenario:
    """Return what firms expect before a surprise, in which no equation sees the delay end."""
    return scenario.replace(**NO_POLICY, delay=1e6, surprise=False)


def last_values(model: Model, *, clean: bool) -> Floats:
    """End in the paper's steady state, at the winner's productivity on the last date."""
    scenario = model.scenario
    multiplier = model.equations.productivity(scenario, model.gaps)[-1, 0 if clean else 1]
    if multiplier != 1:
        scenario = scenario.replace(research_productivity=multiplier * model.p.theta)
    return end_in_steady_state(scenario, model.path, clean=clean)


class _Sweeps(Iteration):
    """Sweeps from date `begin` on. The equations still see every date, so they can look back."""

    def __init__(self, model: Model, begin: int) -> None:
        self.model = model
        self.begin = begin
        self.clean = True
        values = np.empty((len(model.path), 2, model.gaps.shape[1]))
        stride = stride_of(model.scenario)
        super().__init__(model.p, model.path[begin:], model.gaps[begin:], values, stride)
        self.path["interest_rate"] = model.p.rho

    def end(self, scenario: Scenario, *, clean: bool) -> None:
        self.clean = clean
        self.values[-1] = last_values(self.model, clean=clean)

    def sweep(self, rent: float, tie: float, first: int, last: int) -> None:
        self.model.move_gaps(self.begin + first, self.begin + last)
        if last == self.last:
            self.end(self.model.scenario, clean=self.clean)
        self.model.set_prices(self.begin, rent, tie)
        self.model.move_values(self.values, self.begin + first, self.begin + last)
        self.sweeps += 1

    def sweep_all(self, rent: float, tie: float) -> float:
        self.sweep(rent, tie, 0, self.last)
        # The sweep moved the interest rate, and so the rent. Firms must have expected as much.
        expected = self.path["threshold"].copy()
        self.model.set_prices(self.begin, rent, tie)
        unforeseen = np.abs(self.path["threshold"] - expected).max()
        return sweeps.residual(self.path, 0, self.last) + 1e-5 * unforeseen

    def resource_use(self) -> Floats:
        return self.model.resource_use()[self.begin : -1]


def solve(
    scenario: Scenario,
    equations: Checked,
    policy: Records,
    start: Equilibrium | None,
    expected: Equilibrium | None,
) -> tuple[Equilibrium, Model]:
    """Find the equilibrium under a policy, which is filled in. It may surprise the `expected`."""
    past = Past(0, 0.0)
    if expected is not None:
        policy[: announcement(scenario)] = expected.path[: announcement(scenario)]
    policy["resource_price"] = np.maximum(policy["resource_price"], policy["extraction_cost"])
    model = Model(scenario, equations, policy)
    if expected is not None:
        burnt = model.p.dt * model.resource_use()[: announcement(scenario)].sum()
        past = Past(announcement(scenario), burnt / (scenario.us_share * scenario.reserves))
    state = _Sweeps(model, past.dates)
    found, _ = find_equilibrium(scenario, model.first, start, past=past, policy=policy, state=state)
    return found if expected is None else whole_history(policy, found, past, expected), model
