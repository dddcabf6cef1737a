"""Find what a Poisson regression cannot estimate. Each group of rows has its own constant."""

import numpy as np
import pandas as pd
from scipy import optimize, sparse

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError


def independent(x: Floats, groups: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Say which columns add to those before them, and which have a coefficient of their own."""
    used, free = _free_directions(_centred(x, groups, np.ones(len(x), dtype=bool)))
    return used, ~(np.abs(free) > 1e-6 * np.abs(free).max(axis=0, initial=0)).any(axis=1)


def separated(x: Floats, positive: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """Say which rows have a zero that the likelihood fits ever better as coefficients diverge.

    Some mix of the columns is then zero wherever the count is positive, positive in these rows,
    and negative nowhere. A linear program finds the mix that takes in the most rows.
    """
    x = _centred(x, groups, positive)
    free = _free_directions(x[positive])[1]
    mixes = x @ free
    mixes[np.abs(mixes) < 1e-8 * np.abs(free).max(axis=0, initial=0)] = 0
    found = mixes.any(axis=1) & ~positive
    if found.any():
        rows, kind = np.unique(mixes[found], axis=0, return_inverse=True)
        rows /= np.abs(rows).max(axis=1, keepdims=True)
        count, width = rows.shape
        best = optimize.linprog(
            np.append(np.zeros(width), -np.ones(count)),
            sparse.hstack([sparse.csr_array(-rows), sparse.identity(count)]),
            np.zeros(count),
            bounds=[(None, None)] * width + [(0, 1)] * count,
        )
        if not best.success:
            raise ConvergenceError(f"The search for zeros predicted exactly failed: {best.message}")
        found[found] = best.x[width:][kind.ravel()] > 0.5
    return np.asarray(found)


def _centred(x: Floats, groups: np.ndarray, among: np.ndarray) -> Floats:
    """Scale the columns to length one, and take out each group's mean among some rows."""
    x = x / np.maximum(np.linalg.norm(x, axis=0), 1e-300)
    return np.asarray(x - pd.DataFrame(x[among]).groupby(groups[among]).mean().loc[groups].values)


def _free_directions(x: Floats) -> tuple[np.ndarray, Floats]:
    """Return which columns add to those before them, and for each other a mix that is zero."""
    small = np.asarray(np.linalg.qr(x, mode="r"))
    width = x.shape[1]
    used = np.zeros(width, dtype=bool)
    free = np.eye(width)
    for i in range(width):
        free[used, i] = -np.linalg.lstsq(small[:, used], small[:, i], rcond=None)[0]
        used[i] = np.linalg.norm(small @ free[:, i]) > 1e-9
    return used, free[:, ~used]
