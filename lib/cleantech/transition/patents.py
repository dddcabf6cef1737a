"""Poisson regressions of patents on R&D, of the kind behind the research elasticity."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cleantech import tables
from cleantech.arrays import Floats
from cleantech.cells import Column, identifiers
from cleantech.convert import Choice
from cleantech.errors import ConvergenceError, InputError, blaming

EFFECTS = ("pooled", "fixed", "random")


@dataclass(frozen=True)
class PoissonFit:
    """Coefficients, and their covariance clustered by firm with no small-sample factor."""

    coefficients: pd.Series
    covariance: pd.DataFrame
    log_likelihood: float
    observations: int
    firms: int

    @property
    def standard_errors(self) -> pd.Series:
        """The clustered standard error of each coefficient."""
        return pd.Series(np.sqrt(np.diag(self.covariance)), self.coefficients.index)

    def total(self, names: Sequence[str]) -> tuple[float, float]:
        """Return the sum of some coefficients, and its standard error."""
        names = list(names)
        variance = self.covariance.loc[names, names].to_numpy().sum()
        return float(self.coefficients[names].sum()), float(np.sqrt(variance))


def patent_regression(
    panel: tables.Table,
    regressors: Sequence[str],
    *,
    effects: str = "fixed",
    patents: str = "patents",
    firm: str = "firm",
    year: str = "year",
) -> PoissonFit:
    """Regress patent counts on some columns and year dummies, by maximum likelihood.

    Parameters
    ----------
    panel
        A table, or a CSV or Stata file, with a row per firm and year. Rows with a gap are left out.
    regressors
        Column names. The coefficient on log R&D is an elasticity.
    effects
        ``pooled``, ``fixed`` (conditional on each firm's total) or ``random`` (gamma).
    patents, firm, year
        The names of those columns.
    """
    from scipy import optimize, special  # slow to import, and `solve` has no need of them

    with blaming("effects"):
        effects = Choice(EFFECTS)(effects)
    regressors = [regressors] if isinstance(regressors, str) else list(regressors)
    data = _checked(panel, patents, firm, year, regressors)
    if effects == "fixed":
        data = data[data.groupby(firm)[patents].transform("sum") > 0]
    years = pd.get_dummies(data[year], prefix="year", drop_first=True, dtype=float)
    design = pd.concat([data[regressors], years], axis=1)
    group = pd.factorize(data[firm])[0]
    centred = design - (
        design.groupby(group).transform("mean") if effects == "fixed" else design.mean()
    )
    _check_rank(centred, design, effects)

    scale = centred.std().to_numpy()
    x = (centred / scale).to_numpy()
    y = data[patents].to_numpy()
    if effects != "fixed":
        x = np.column_stack([x, np.ones(len(x))])
    model = _Likelihood(y, x, group, effects)
    start = np.zeros(x.shape[1] + (effects == "random"))
    if effects != "fixed":
        start[x.shape[1] - 1] = np.log(y.mean())
    with np.errstate(all="ignore"):
        fit = optimize.minimize(
            model.loss,
            start,
            jac=True,
            hess=model.hessian,
            method="trust-exact",
            tol=1e-9 * y.sum(),
        )
    scores = model.by_firm(fit.x)[1]
    bread = np.linalg.pinv(model.hessian(fit.x))
    if not np.abs(bread @ scores.sum(axis=0))[: len(scale)].max() < 1e-5:
        raise ConvergenceError(
            "The Poisson likelihood has no maximum. Does a regressor or a year predict zero "
            "patents exactly?"
        )
    covariance = (bread @ scores.T @ scores @ bread)[: len(scale), : len(scale)]
    return PoissonFit(
        coefficients=pd.Series(fit.x[: len(scale)] / scale, design.columns),
        covariance=pd.DataFrame(
            covariance / np.outer(scale, scale), design.columns, design.columns
        ),
        log_likelihood=float(-fit.fun - special.gammaln(y + 1).sum()),
        observations=len(y),
        firms=len(scores),
    )


def _checked(
    panel: tables.Table, patents: str, firm: str, year: str, regressors: list[str]
) -> pd.DataFrame:
    numeric = list(dict.fromkeys([patents, year, *regressors]))
    columns = {firm: Column(None)} | dict.fromkeys(numeric, Column(optional=True))
    data = pd.DataFrame(tables.read_columns(panel, columns)).dropna().reset_index(drop=True)
    data[firm] = identifiers(data[firm])
    with blaming(tables.name_of(panel)):
        if (data[patents] < 0).any() or (data[patents] % 1).any() or not data[patents].any():
            raise InputError(f"column {patents}: must hold counts, not all zero.")
        tables.check_unique(data, [firm, year])
    return data.astype({year: int})


def _check_rank(centred: pd.DataFrame, design: pd.DataFrame, effects: str) -> None:
    left = np.abs(np.diag(np.linalg.qr(centred.to_numpy(), mode="r")))
    left = np.pad(left, (0, design.shape[1] - len(left)))
    for name in design.columns[left <= 1e-9 * np.linalg.norm(design, axis=0)]:
        within = " within firms" if effects == "fixed" else ""
        raise InputError(f"column {name}: does not vary{within} apart from the other regressors.")


@dataclass(frozen=True)
class _Likelihood:
    y: Floats
    x: Floats
    group: np.ndarray
    effects: str

    def by_firm(self, point: Floats) -> tuple[Floats, Floats]:
        """Return each firm's log likelihood, less the log factorials, and its gradient."""
        from scipy import special

        index = self.x @ point[: self.x.shape[1]]
        mean = np.exp(index)
        count, expected = np.bincount(self.group, self.y), np.bincount(self.group, mean)
        extra = []
        if self.effects == "pooled":
            own, level = -expected, np.ones(len(count))
        elif self.effects == "fixed":
            own, level = special.gammaln(count + 1) - count * np.log(expected), count / expected
        else:
            shape = np.exp(point[-1])
            level, shrunk = (shape + count) / (shape + expected), -np.log1p(expected / shape)
            own = special.gammaln(shape + count) - special.gammaln(shape)
            own += shape * shrunk - count * np.log(shape + expected)
            slope = special.digamma(shape + count) - special.digamma(shape) + shrunk + 1 - level
            extra = [shape * slope]
        residual = self.y - level[self.group] * mean
        scores = [np.bincount(self.group, residual * column) for column in self.x.T]
        values: Floats = np.add(own, np.bincount(self.group, self.y * index), dtype=float)
        return values, np.column_stack(scores + extra)

    def loss(self, point: Floats) -> tuple[float, Floats]:
        values, scores = self.by_firm(point)
        return float(np.nan_to_num(-values.sum(), nan=np.inf)), -scores.sum(axis=0)

    def hessian(self, point: Floats) -> Floats:
        steps = 1e-5 * np.eye(len(point))
        rows = np.array([self.loss(point + h)[1] - self.loss(point - h)[1] for h in steps]) / 2e-5
        return np.nan_to_num(rows + rows.T) / 2
