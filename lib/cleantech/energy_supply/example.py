"""The energy block alone, for any number of resources (Appendix D), and checks of the theory.

Chapters may import this module.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, InputError, checked
from cleantech.energy_supply import kernels
from cleantech.energy_supply.kernels import Complexes, Energy, Setting
from cleantech.energy_supply.result import Result
from cleantech.reading.converters import Number

__all__ = ["simulate"]

_QUALITY = (0.27, 0.34, 0.39)
_TECHNOLOGY = (0.5, 0.005, 0.0005)


def _block(sigma: float, quality: Sequence[float], step_size: float) -> Energy:
    ones = np.ones(len(quality))
    return Energy(sigma, 3.0, 0.5, 0.5, 1.0, step_size, 0.0, np.log(quality), 3 * ones, 0 * ones)


def bare_setting(log_technology: Floats, steered: Sequence[float] = ()) -> Setting:
    """Return a period's setting with no depletion, tax or other input."""
    nothing = np.zeros(len(log_technology), np.complex128)
    return Setting(
        log_technology.astype(np.complex128), nothing, nothing, 0j, np.array(steered, np.complex128)
    )


def cleared(p: Energy, given: Setting, log_use: Complexes) -> kernels.Markets:
    """Move `log_use` to the equilibrium, and return the markets there."""
    residual = kernels.clear(p, given, log_use)
    if not residual < 1e-9:
        raise ConvergenceError(f"The resource markets do not clear (residual {residual:.1e}).")
    return kernels.markets(p, given, log_use)


def simulate(
    machine_substitution: float = 0.5,
    quality: Sequence[float] = _QUALITY,
    technology: Sequence[float] = _TECHNOLOGY,
    *,
    step_size: float = 0.5,
    periods: int = 150,
) -> pd.DataFrame:
    """Run resources that differ only in their `quality` and first `technology`.

    The defaults are Appendix D's coal, oil and gas.

    Returns
    -------
    A row per period from 1. The columns ``scientists`` and ``use`` hold shares by resource,
    and ``stability`` the largest real part of an eigenvalue of the tâtonnement.
    """
    positive = Number(above=0)
    sigma = checked("machine_substitution", machine_substitution, positive)
    step_size = checked("step_size", step_size, positive)
    quality = [checked("quality", value, positive) for value in quality]
    technology = [checked("technology", value, positive) for value in technology]
    periods = int(checked("periods", periods, Number(least=1, most=2000, whole=True)))
    if not 1 <= len(quality) == len(technology) <= 100:
        raise InputError("quality, technology: need a number each for 1 to 100 resources.")
    p = _block(sigma, quality, step_size)
    log_technology = np.log(technology)
    log_use = np.full(len(quality), -5 + 0j)
    rows = []
    for _ in range(periods):
        given = bare_setting(log_technology)
        scientists = cleared(p, given, log_use).scientists.real
        use = np.exp(log_use.real - log_use.real.max())
        rows.append([*scientists, *use / use.sum(), _stability(p, given, log_use)])
        log_technology = log_technology + np.log1p(p.gamma * scientists)
    columns = [(name, j) for name in ("scientists", "use") for j in range(len(quality))]
    columns = pd.MultiIndex.from_tuples([*columns, ("stability", "")])
    return pd.DataFrame(rows, pd.RangeIndex(1, periods + 1, name="period"), columns)


def _stability(p: Energy, given: Setting, log_use: Complexes) -> float:
    return float(np.linalg.eigvals(kernels.jacobian(p, given, log_use)).real.max())


def stability(result: Result) -> float:
    """Return the largest real part of a tâtonnement eigenvalue, over a result's decades."""
    p = result.calibration.energy
    w = result.calibration.world
    run = result.run
    return max(
        _stability(p, kernels.setting_at(w, t, run.states[t], run.steers[t]), log_use)
        for t, log_use in enumerate(run.log_use)
    )


def relative_profit(machine_substitution: float, lead: float, shares: Floats) -> Floats:
    """Return one sector's research profit over the other's, at each of its shares of scientists.

    The two are alike except that the first starts `lead` times as advanced. Resource markets
    clear at every share, as in Corollary E-2.
    """
    p = _block(machine_substitution, (0.5, 0.5), 0.5)
    log_use = np.full(2, -5 + 0j)
    ratios = []
    for share in shares:
        m = cleared(p, bare_setting(np.log([0.5 * lead, 0.5]), [share, 1 - share]), log_use)
        profit = m.machine_spending.real / (1 + p.gamma * m.scientists.real)
        ratios.append(profit[0] / profit[1])
    return np.array(ratios)
