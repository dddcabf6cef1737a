"""The plain solver of earlier releases, as calls of `transition.Equations`."""

from typing import Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.errors import ConvergenceError
from cleantech.transition import result
from cleantech.transition.model import economy, kernels
from cleantech.transition.model.checks import Checked, Moves
from cleantech.transition.model.equations import Equations
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver import sweeps
from cleantech.transition.solver.constants import Economy


class Market(NamedTuple):
    """The wage, and pairs of numbers: clean, then dirty."""

    w: float
    h: Floats
    x: Floats
    active: Floats
    employed: Floats
    entrants: Floats


def _moves(p: Economy) -> Moves:
    scenario = Scenario(max_gap=p.N, leapfrog_probability=p.alpha)
    return Checked(Equations()).moves(scenario)


def innovation_matrices(p: Economy) -> Floats:
    """Return U for clean and for dirty: the chance that an innovation takes gap n to gap n'."""
    return economy.move_matrices(p, _moves(p))


def profits(p: Economy, threshold: float) -> Floats:
    """Return clean and dirty profits at each gap, as shares of output."""
    return economy.profits(p, np.array([threshold]))[0]


def incumbents(p: Economy, prizes: Floats, w: Any) -> Market:
    """Return what incumbents choose at a wage, for prizes net of subsidy, with no entry."""
    return Market(w, *economy.incumbents(p, prizes, w), np.zeros(2))


def market(p: Economy, prizes: Floats) -> Market:
    """Clear the market for scientists, given the two prizes net of subsidy."""
    wage, entrants = kernels.market(p, np.array(prizes, float))
    return incumbents(p, prizes, wage)._replace(entrants=np.array(entrants))


def forward(p: Economy, path: Records, start: Floats) -> Floats:
    """Move the gap distribution through time at the path's innovation rates."""
    gaps = np.tile(np.array(start, float), (len(path), 1))
    kernels.forward(gaps, economy.gap_flows(p, _moves(p)), economy.rates(path), p.dt)
    return gaps


def backward(p: Economy, path: Records, mu: Floats, v: Floats, rent: float) -> None:
    """Move values back from the last date's `v`, and record what firms choose at each date."""
    values = np.tile(np.pad(v, [(0, 0), (1, 1)]), (len(path), 1, 1))
    sweeps.move_values(
        p, path, np.pad(mu, [(0, 0), (1, 1)]), values, 1, rent, 0.0, 0, len(path) - 1
    )


def record(p: Economy, date: Records, m: Market) -> None:
    """Write a market's outcome into a date."""
    clean, dirty = (sweeps.Research(*side) for side in np.array(m[1:], float).T)
    sweeps.set_research(p, date, float(m.w), clean, dirty)


def set_prices(p: Economy, date: Records, r: float, rent: float) -> None:
    """Write the interest rate, the resource price and the effective tax into a date."""
    sweeps.set_prices(p, date, float(r), float(rent), 0.0)


def resource_use(p: Economy, path: Records, mu: Floats) -> Floats:
    """Return US use of the resource at each date."""
    taxes = np.column_stack([np.ones(len(path)), p.lam ** path["tax_steps"]])
    return economy.produce(p, path, mu, taxes, path["threshold"], mu).resource_use


def solve(scenario: Scenario, *, tolerance: float = 1e-9, most_sweeps: int = 1000) -> result.Result:
    """Solve by the paper's `Equations`, which always go on to a residual of 1e-10."""
    found = result.solve(scenario, equations=Equations())
    report = found.diagnostics
    if report.sweeps > most_sweeps:
        raise ConvergenceError(
            f"The plain iteration needs {report.sweeps} sweeps, and {most_sweeps} are allowed. "
            "Use transition.solve."
        )
    return found
