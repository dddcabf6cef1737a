"""Estimate a production function in which productivity depends on R&D.

Chapters may import this module.
"""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import special

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, InputError, blaming, checked
from cleantech.core import search
from cleantech.core.copies import CopiedFields
from cleantech.reading import converters
from cleantech.spillovers.estimator import regression
from cleantech.spillovers.estimator.printed_tables import regression_table
from cleantech.spillovers.estimator.specification import Specification, arrange
from cleantech.spillovers.estimator.three_steps import BOUNDS, Process, Root, Steps

LAST_STEPS = ("fitted", "output")


class Test(NamedTuple):
    """A joint test, as an F statistic and its p-value."""

    statistic: float
    p_value: float


@dataclass(frozen=True, eq=False, repr=False)
class Estimate(CopiedFields):
    """An estimate. Printing it gives a regression table.

    Attributes
    ----------
    roots
        Every root found, with the persistence of productivity, and which was chosen.
    productivity
        Log productivity net of year effects, indexed like the panel and in its order. It is NaN
        in a row that lacks a value.
    pairs
        The number of pairs of consecutive years.
    failed_draws
        Bootstrap draws left out, since they found no root within the bounds.
    """

    specification: Specification
    roots: pd.DataFrame
    productivity: pd.Series
    pairs: int
    failed_draws: int
    _elasticities: Floats = field(repr=False)
    _processes: dict[str, Process] = field(repr=False)
    _draws: dict[str, list[Floats]] = field(repr=False)
    _doubts: tuple[str, ...] = field(default=(), repr=False)

    def __repr__(self) -> str:
        return str(regression_table({"Estimate": self}))

    def with_last_step(self, last_step: str) -> "Estimate":
        """Return the same estimate with the other version of step 3. Both were computed."""
        return replace(self, specification=self.specification.replace(last_step=last_step))

    @property
    def coefficients(self) -> pd.Series:
        """The elasticities, mean productivity (`constant`), and the R&D terms."""
        spec = self.specification
        values = np.append(self._elasticities, self._processes[spec.last_step].coefficients)
        return pd.Series(values, [*spec.inputs, "constant", *spec.rd_terms])

    @property
    def draws(self) -> pd.DataFrame:
        """The coefficients of each bootstrap draw."""
        rows = self._draws[self.specification.last_step]
        return pd.DataFrame(rows, columns=self.coefficients.index, dtype=float)

    @property
    def standard_errors(self) -> pd.Series:
        """From the bootstrap, and NaN without one."""
        return self.draws.std()

    @property
    def adjusted_r2(self) -> float:
        """Of step 3."""
        return self._processes[self.specification.last_step].adjusted_r2

    @property
    def aic(self) -> float:
        """Akaike's criterion for step 3."""
        return self._processes[self.specification.last_step].aic

    @property
    def joint_test(self) -> Test:
        """The Wald test that the R&D terms are zero, with the bootstrap covariance."""
        terms = list(self.specification.rd_terms)
        if not 0 < len(terms) < len(self.draws):
            return Test(np.nan, np.nan)
        effects = self.coefficients[terms].to_numpy()
        wald = float(effects @ regression.solve(self.draws[terms].cov().to_numpy(), effects))
        return Test(wald / len(terms), float(special.chdtrc(len(terms), wald)))

    def cautions(self) -> list[str]:
        """Return what a reader must know before using the numbers."""
        notes = list(self._doubts)
        (*free, capital) = self._elasticities
        if sum(free) > 0.9 and capital < 0.05:
            notes.append("The root is near the spurious one, at which only labour matters.")
        if self.failed_draws:
            notes.append(f"{self.failed_draws} bootstrap draws found no root and are left out.")
        return notes


def estimate(
    panel: pd.DataFrame,
    *,
    draws: int = 0,
    seed: int = 0,
    start: Sequence[float] | None = None,
    jobs: int | None = None,
    progress: bool | None = None,
    **options: Any,
) -> Estimate:
    """Estimate by the method of Ackerberg, Caves and Frazer.

    Parameters
    ----------
    panel
        A row per `firm` and `year`, which may be its index. The columns `output`, `capital`,
        `labour` and `proxy` are logs. `rd_stock` is a level, whose unit matters: the appendix
        uses billions.
    draws, seed
        How many times to resample whole firms. `jobs` does not change the result.
    start
        Elasticities from which to find one root, in place of the search for all.
    options
        The names of a `Specification`.

    Raises
    ------
    ConvergenceError
        If no root has every elasticity between 0 and 1.2.
    """
    spec = Specification(**options)
    seed = search.checked_seed(seed)
    jobs = search.checked_jobs(jobs)
    draws = int(checked("draws", draws, converters.Number(least=0, most=10_000, whole=True)))
    steps = Steps(sample := arrange(panel, spec), spec)
    ones = np.ones(len(sample.firm))
    fitted = steps.fitted(ones)
    roots = _roots(steps, fitted, ones, start)
    best = next((root for root in roots if root.admissible), None)
    if best is None:
        found = "; ".join(", ".join(f"{b:.2f}" for b in root.elasticities) for root in roots)
        advice = " ".join(steps.cautions()) or "Try a lower degree, or a larger sample."
        raise ConvergenceError(
            f"No root has every elasticity between {BOUNDS[0]:g} and {BOUNDS[1]:g} (found: "
            f"{found or 'none'}). {advice}"
        )

    def processes(fit: Floats, root: Root, weights: Floats) -> dict[str, Process]:
        sources = zip(LAST_STEPS, (fit, steps.output), strict=True)
        return {name: steps.process(values, root.elasticities, weights) for name, values in sources}

    def draw(number: int) -> dict[str, Floats] | None:
        firms = int(sample.firm.max()) + 1
        picked = np.random.default_rng([seed, number]).integers(firms, size=firms)
        weights = np.bincount(picked, minlength=firms)[sample.firm].astype(float)
        fit = steps.fitted(weights)
        root = steps.moments(fit, weights).root(best.elasticities)
        if root is None or not root.admissible:
            return None
        try:
            found = processes(fit, root, weights)
        except np.linalg.LinAlgError:  # the draw has no firm with R&D
            return None
        return {name: np.append(root.elasticities, found[name].coefficients) for name in found}

    done = search.in_parallel(draw, range(draws), jobs, "bootstrap", progress if draws else False)
    kept = [row for row in done if row is not None]
    table = pd.DataFrame([root.elasticities for root in roots], columns=spec.inputs)
    net = np.full(len(panel), np.nan)
    net[sample.rows.index] = steps.years.demeaned(fitted - best.elasticities @ steps.inputs, ones)
    return Estimate(
        spec,
        table.assign(persistence=[r.persistence for r in roots], chosen=[r is best for r in roots]),
        pd.Series(net, panel.index.copy()),
        len(sample.now),
        draws - len(kept),
        best.elasticities,
        processes(fitted, best, ones),
        {name: [row[name] for row in kept] for name in LAST_STEPS},
        tuple(steps.cautions()),
    )


def _roots(steps: Steps, fitted: Floats, ones: Floats, start: Sequence[float] | None) -> list[Root]:
    moments = steps.moments(fitted, ones)
    if start is None:
        return moments.roots(steps.least_squares(ones))
    with blaming("start"):
        point = np.array([converters.number(value) for value in converters.items(start)])
        if len(point) != len(steps.inputs):
            raise InputError(f"needs a number for each of {', '.join(steps.spec.inputs)}.")
    return [root] if (root := moments.root(point)) else []


def _with_warnings(panel: pd.DataFrame, spec: Specification, *also: str) -> Steps:
    """Prepare a panel for a function whose answer has no place for cautions."""
    steps = Steps(arrange(panel, spec, also), spec)
    for note in steps.cautions():
        warnings.warn(note, stacklevel=3)
    return steps


def least_squares(panel: pd.DataFrame, **options: Any) -> pd.Series:
    """Return the elasticities by OLS, which are biased, for comparison."""
    steps = _with_warnings(panel, Specification(**options))
    return pd.Series(steps.least_squares(np.ones(len(steps.output))), steps.spec.inputs)


def shenoy_test(panel: pd.DataFrame, **options: Any) -> Test:
    """Test whether last year's inputs predict the column `proxy_share`, given step 1's terms.

    They should not, if the proxy reveals productivity. Errors are clustered by firm.
    """
    steps = _with_warnings(panel, Specification(rd_terms=()).replace(**options), "proxy_share")
    sample = steps.sample
    now = steps.sample.now
    lagged = steps.inputs[:, steps.sample.before]
    extra = steps.instruments if "capital" in steps.spec.instrumented else lagged
    rows = np.vstack([steps.polynomial[:, now], extra, sample["proxy_share"][now]])
    rows = steps.pair_years.demeaned(rows, np.ones(len(now)))
    count = len(steps.polynomial)
    products = rows[:count] @ rows.T
    rows = (
        rows[count:] - regression.solve(products[:, :count], products[:, count:]).T @ rows[:count]
    )
    effects = regression.solve(rows[:-1] @ rows[:-1].T, rows[:-1] @ rows[-1])
    firm = pd.factorize(sample.firm[now])[0]
    scores = np.array(
        [np.bincount(firm, row * (rows[-1] - effects @ rows[:-1])) for row in rows[:-1]]
    )
    firms = scores.shape[1]
    used = count + len(extra) + len(steps.pair_years)
    spread = scores @ scores.T * firms / max(firms - 1, 1) * (len(now) - 1) / (len(now) - used)
    total = rows[:-1] @ rows[-1]
    statistic = float(total @ regression.solve(spread, total)) / len(extra)
    return Test(statistic, float(special.fdtrc(len(extra), firms - 1, statistic)))
