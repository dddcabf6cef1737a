"""Iterate a contraction, in fewer steps than it takes by itself."""

from collections.abc import Callable

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError

_MEMORY = 3


def find_fixed_point(
    step: Callable[[Floats], Floats], point: Floats, norm: float, aim: float, cut: float = 0.0
) -> tuple[Floats, float]:
    """Return a fixed point by Anderson's method, and the size of the first change.

    It stops at a change per step below `aim`, or below `cut` times the first. After every two
    steps it moves to the mix of the last few results whose changes come nearest to cancelling.
    SciPy's version costs more than our steps do.
    """
    results, changes = np.empty((2, _MEMORY, len(point)))
    products = np.empty((_MEMORY, _MEMORY))
    first = 0.0
    for count in range(1000):
        slot = count % _MEMORY
        held = min(count + 1, _MEMORY)
        results[slot] = result = step(step(point))
        size = float(np.linalg.norm(np.subtract(result, point, out=changes[slot]), norm)) / 2
        first = first or size
        if not size > max(aim, cut * first):
            return result, first
        products[slot, :held] = products[:held, slot] = changes[:held] @ changes[slot]
        system = products[:held, :held] * (1 + 1e-8 * np.eye(held))
        weights = np.linalg.solve(system, np.ones(held))
        # Mixing can stall at a kink, where plain steps cannot.
        point = weights / weights.sum() @ results[:held] if count < 100 else result
    raise ConvergenceError(f"Firms do not settle (last change {size:.1e}).")
