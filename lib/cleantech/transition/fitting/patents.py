"""Poisson regressions of patents on R&D, of the kind behind the research elasticity."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from scipy import optimize, special

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, InputError, blaming, checked
from cleantech.core import panel_checks
from cleantech.core.copies import CopiedFields
from cleantech.reading import tables, units
from cleantech.reading.cell_parsing import Column, identifiers
from cleantech.reading.converters import Choice, Number
from cleantech.transition.fitting import separation

EFFECTS = ("pooled", "fixed", "random")


@dataclass(frozen=True)
class PoissonFit(CopiedFields):
    """Coefficients, and their covariance clustered by firm with no small-sample factor.

    `separated` has the firm and year of each row that was dropped because the regressors predict
    its zero exactly. A coefficient that the other rows cannot determine is NaN.
    """

    coefficients: pd.Series
    covariance: pd.DataFrame
    log_likelihood: float
    observations: int
    firms: int
    separated: pd.DataFrame = field(default_factory=pd.DataFrame, repr=False)
    notes: tuple[str, ...] = ()

    def cautions(self) -> list[str]:
        """Return what a reader must know before using the numbers."""
        return list(self.notes)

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
        A table, or a CSV or Stata file, with a row per firm and year. Rows with a gap are left out,
        as are zeros that a regressor or a year predicts exactly: see the fit's `cautions()`.
    regressors
        Column names. The coefficient on log R&D is an elasticity.
    effects
        ``pooled``, ``fixed`` (conditional on each firm's total) or ``random`` (gamma).
    patents, firm, year
        The names of those columns.
    """
    effects = checked("effects", effects, Choice(EFFECTS))
    regressors = [regressors] if isinstance(regressors, str) else list(regressors)
    data, group = _checked(panel, patents, firm, year, regressors)
    # Without fixed effects, all firms share one constant.
    constant = group if effects == "fixed" else np.zeros_like(group)
    kept = np.bincount(constant, data[patents])[constant] > 0
    data = data[kept]
    group = group[kept]
    constant = constant[kept]
    design = _design(data, year, regressors)
    with blaming(tables.name_of(panel)):
        _check_rank(design, regressors, constant, effects)
    dropped = separation.separated(design.to_numpy(), data[patents].to_numpy() > 0, constant)
    separated = data.loc[dropped, [firm, year]].reset_index(drop=True)
    data = data[~dropped]
    group = pd.factorize(group[~dropped])[0]
    constant = constant[~dropped]
    design = _design(data, year, regressors)
    used, known = separation.independent(design.to_numpy(), constant)
    names = design.columns[used]
    blank = list(design.columns[~known])
    if not known.any():
        raise InputError(
            f"{tables.name_of(panel)}: nothing is left to estimate from "
            f"{', '.join(regressors) or year}, once the zeros predicted exactly are dropped."
        )
    centred = design[names] - design[names].groupby(constant).transform("mean")

    scale = centred.std().to_numpy()
    x = (centred / scale).to_numpy()
    y = data[patents].to_numpy()
    start = np.zeros(len(scale) + {"fixed": 0, "pooled": 1, "random": 2}[effects])
    if effects != "fixed":  # a constant comes next, and then the log shape of random effects
        x = np.column_stack([x, np.ones(len(x))])
        start[len(scale)] = np.log(y.mean())

    def loss(point: Floats) -> tuple[float, Floats]:
        values, scores = _by_firm(point, y, x, group, effects)
        return float(np.nan_to_num(-values.sum(), nan=np.inf)), -scores.sum(axis=0)

    def hessian(point: Floats) -> Floats:
        steps = 1e-5 * np.eye(len(point))
        rows = np.array([loss(point + h)[1] - loss(point - h)[1] for h in steps]) / 2e-5
        return np.nan_to_num(rows + rows.T) / 2

    with np.errstate(all="ignore"):
        fit = optimize.minimize(
            loss, start, jac=True, hess=hessian, method="trust-exact", tol=1e-9 * y.sum()
        )
    scores = _by_firm(fit.x, y, x, group, effects)[1]
    bread = np.linalg.pinv(hessian(fit.x))
    if not np.abs(bread @ scores.sum(axis=0))[: len(scale)].max() < 1e-5:
        raise ConvergenceError(
            "The Poisson likelihood has no maximum. Does a regressor predict zero "
            "patents almost exactly?"
        )
    covariance = (bread @ scores.T @ scores @ bread)[: len(scale), : len(scale)]
    shown = design.columns[known]
    table = pd.DataFrame(covariance / np.outer(scale, scale), names, names).loc[shown, shown]
    return PoissonFit(
        coefficients=pd.Series(fit.x[: len(scale)] / scale, names)[shown].reindex(design.columns),
        covariance=table.reindex(index=design.columns, columns=design.columns),
        log_likelihood=float(-fit.fun - special.gammaln(y + 1).sum()),
        observations=len(y),
        firms=len(scores),
        separated=separated,
        notes=_notes(data[regressors], len(scores), separated, blank),
    )


def _checked(
    panel: tables.Table, patents: str, firm: str, year: str, regressors: list[str]
) -> tuple[pd.DataFrame, np.ndarray]:
    """Return the complete rows, and the number of each one's firm."""
    numeric = list(dict.fromkeys([patents, year, *regressors]))
    columns = {firm: Column(None)} | dict.fromkeys(numeric, Column(optional=True, units=units.ANY))
    columns[year] = Column(Number(whole=True), optional=True, units=units.ANY)
    columns[patents] = Column(Number(least=0, whole=True), optional=True)
    data = pd.DataFrame(tables.read_columns(panel, columns))
    with blaming(tables.name_of(panel)):
        panel_checks.check_no_empty_column(data)
        if patents in regressors:
            raise InputError(f"column {patents}: cannot be a regressor for itself.")
        if (data := data.dropna()).empty:
            raise InputError(f"has no row with all of {', '.join(numeric)}.")
        if not data[patents].any():
            raise InputError(f"column {patents}: must hold counts, not all zero.")
        group = pd.factorize(np.array(identifiers(data[firm].astype(str))))[0]
        spelled = data[firm].groupby(group).transform("first")
        tables.check_unique(data.assign(**{firm: spelled}), [firm, year])
    return data.astype({year: int}), group


def _design(data: pd.DataFrame, year: str, regressors: list[str]) -> pd.DataFrame:
    years = pd.get_dummies(data[year], prefix="year", drop_first=True, dtype=float)
    return pd.concat([data[regressors].astype(float), years], axis=1)


def _check_rank(
    design: pd.DataFrame, regressors: list[str], constant: np.ndarray, effects: str
) -> None:
    # The dummies go first, so that the fault falls on a column that the user gave.
    values = np.roll(design.to_numpy(), -len(regressors), axis=1)
    used = separation.independent(values, constant)[0][values.shape[1] - len(regressors) :]
    if not used.all():
        name = np.array(regressors)[~used][0]
        within = " within firms" if effects == "fixed" else ""
        raise InputError(
            f"column {name}: does not vary{within} apart from the year and the other regressors."
        )


def _notes(
    regressors: pd.DataFrame, count: int, separated: pd.DataFrame, blank: list[str]
) -> tuple[str, ...]:
    notes = []
    if rows := len(separated):
        first = ", ".join(f"{name} {value}" for name, value in separated.iloc[0].items())
        dropped = panel_checks.counted(rows, "row")
        notes.append(
            f"Dropped {dropped} whose zero a regressor or a year predicts "
            f"exactly, starting with {first}. See `separated`."
        )
    if blank:
        notes.append(f"The rows used cannot determine the coefficient on {', '.join(blank)}.")
    if count < panel_checks.FEW:
        notes.append(f"The standard errors rest on {panel_checks.counted(count, 'firm')}.")
    return (
        *notes,
        *(
            f"The column {name} is skewed as levels are. Only a log's coefficient is an elasticity."
            for name, values in regressors.items()
            if panel_checks.skewed_like_levels(values)
        ),
    )


def _by_firm(
    point: Floats, y: Floats, x: Floats, group: np.ndarray, effects: str
) -> tuple[Floats, Floats]:
    """Return each firm's log likelihood, less the log factorials, and its gradient."""
    index = x @ point[: x.shape[1]]
    mean = np.exp(index)
    count = np.bincount(group, y)
    expected = np.bincount(group, mean)
    extra = []
    if effects == "pooled":
        own = -expected
        level = np.ones(len(count))
    elif effects == "fixed":
        own = special.gammaln(count + 1) - count * np.log(expected)
        level = count / expected
    else:
        shape = np.exp(point[-1])
        level = (shape + count) / (shape + expected)
        shrunk = -np.log1p(expected / shape)
        own = special.gammaln(shape + count) - special.gammaln(shape)
        own += shape * shrunk - count * np.log(shape + expected)
        slope = special.digamma(shape + count) - special.digamma(shape) + shrunk + 1 - level
        extra = [shape * slope]
    residual = y - level[group] * mean
    scores = [np.bincount(group, residual * column) for column in x.T]
    return np.add(own, np.bincount(group, y * index), dtype=float), np.column_stack(scores + extra)
