"""The adoption policy of Proposition 3, paid as a subsidy while the spillover stays.

Chapters may import this module.

A scenario's ``appropriability=1`` is a short cut for this policy. Here no short cut is taken.
"""

import numpy as np

from cleantech.adoption import equilibrium, result
from cleantech.adoption import scenario as inputs
from cleantech.adoption.result import Result
from cleantech.adoption.scenario import Scenario
from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, checked
from cleantech.core.base_scenario import check_kind
from cleantech.reading.converters import Number


def schedule(target: Result, kept: float) -> Floats:
    """Return each decade's payment for a unit of adoption above the target's, as a share of output.

    It is a share 1 - `kept` of the revenue that the last unit of adoption costs at the target.
    """
    kept = checked("kept", kept, Number(least=0, most=1))
    p = equilibrium.technology_of(target.scenario)
    path = target.path
    technology = target.status_quo.productivity * np.exp(path.adoption.cumsum() - path.adoption)
    # -Ψ'/Ψ times the renewable share, written so that it stays finite when the share is zero.
    room = np.maximum(1 - (path.adoption / p.fastest) ** p.psi, 1e-300)
    slope = path.adoption ** (p.psi - 1) / p.fastest**p.psi
    cost = slope * room ** (1 / (p.psi * (1 - p.alpha)) - 1) * technology / path.energy
    return np.asarray((1 - kept) * target.scenario.energy_share * cost * target.scenario.scrapping)


def solve(scenario: Scenario, subsidy: Floats) -> Result:
    """Solve under the scenario's tax and appropriability, and a `schedule` of subsidies."""
    check_kind(scenario, Scenario)
    paid = inputs.by_decade("subsidy", subsidy)
    status_quo = equilibrium.calibrate(scenario)
    tax, kept = result.policy_paths(scenario, status_quo)
    elasticity = (1 - scenario.energy_capital_share) * scenario.energy_share
    # At given future shares, a subsidy acts on a firm as a higher appropriability would.
    as_if = kept
    for _ in range(200):
        path = equilibrium.find_path(scenario, status_quo.productivity, tax, as_if)
        change = kept + paid / (elasticity * path.future) - as_if
        if np.abs(change).max() < 1e-10:
            result.check_fuel_ends(path)
            return Result(scenario, status_quo, path, (tax, kept))
        as_if = as_if + change / 2
    raise ConvergenceError(
        f"Adoption under the subsidy still moves by {np.abs(change).max():.1e}. Try a smaller one."
    )
