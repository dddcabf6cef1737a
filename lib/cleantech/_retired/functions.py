"""Single functions that have no successor."""

from typing import Any

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.transition.solver.constants import Economy
from cleantech.transition.solver.iteration import Iteration


def leap_chances(p: Economy) -> tuple[Floats, Floats]:
    """Return, for each cell, the chance that a clean or a dirty innovation leapfrogs."""
    gap = np.arange(-p.N - 1, p.N + 2)
    return np.where(gap > 0, p.alpha, 0.0), np.where(gap < 0, p.alpha, 0.0)


def settle(
    p: Economy,
    path: Records,
    gaps: Floats,
    values: Floats,
    stride: int,
    rent: float,
    tie: float,
    weight: float,
    target: float,
    most_sweeps: int,
) -> int:
    """Sweep the dates that are still moving, and return the number of sweeps."""
    state = Iteration(p, path, gaps, values, stride)
    state.repeat(rent, tie, weight, target, most_sweeps)
    return state.sweeps


def equilibrium_of(result: Any) -> Any:
    """Return the solver's own record of a result."""
    return result.equilibrium


def cautions(result: Any) -> list[str]:
    """Return what to know before using a result's numbers."""
    return result.cautions()
