"""What to estimate, and the panel arranged for it."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import pandas as pd

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError, blaming
from cleantech.core import panel_checks
from cleantech.core.base_scenario import BaseScenario, setting
from cleantech.reading import converters
from cleantech.reading.converters import Choice, Flag, Number, Subset
from cleantech.spillovers.estimator import checks

RD_TERMS = ("own", "square", "spillover", "level")
_DEGREE = Number(least=1, most=4, whole=True)


@dataclass(frozen=True)
class _Names:
    def __str__(self) -> str:
        return "one to three column names"

    def __call__(self, value: object) -> tuple[str, ...]:
        names = [value] if isinstance(value, str) else converters.items(value)
        if not 1 <= len(set(names)) == len(names) <= 3:
            raise InputError(f"must be {self}.")
        return tuple(map(str, names))


@dataclass(frozen=True, kw_only=True, repr=False)
class Specification(BaseScenario):
    """The options of the estimator. The defaults are the appendix's benchmark."""

    model: ClassVar[str] = "production_function"

    # fmt: off
    rd_terms: tuple[str, ...] = setting(
        RD_TERMS[:3], Subset(RD_TERMS), "R&D terms, of own, square, spillover and level")
    free_inputs: tuple[str, ...] = setting(
        ("labour",), _Names(), "inputs chosen after productivity is seen")
    degree: int = setting(3, _DEGREE, "of the polynomial in inputs, in step 1")
    persistence_degree: int = setting(3, _DEGREE, "of the polynomial in last year's productivity")
    year_effects: bool = setting(True, Flag(), "whether each step has year dummies")
    instrumented: tuple[str, ...] = setting(
        (), Subset(("capital", "rd")), "stocks to instrument with last year's spending on them")
    last_step: str = setting(
        "fitted", Choice(("fitted", "output")),
        "what step 3 takes productivity from; the appendix uses output")
    # fmt: on

    def __post_init__(self) -> None:
        super().__post_init__()
        if "rd" in self.instrumented and not self.rd_terms:
            raise InputError("instrumented: rd needs some rd_terms.")
        if "level" in self.rd_terms and not self.year_effects:
            raise InputError("rd_terms: level needs year_effects, which it takes out first.")

    @property
    def inputs(self) -> tuple[str, ...]:
        """The inputs whose elasticities are estimated."""
        return (*self.free_inputs, "capital")


@dataclass(frozen=True)
class Sample:
    """A panel in order of year. `now` and `before` index the rows of consecutive years.

    Each row is labelled with its position in the user's panel.
    """

    rows: pd.DataFrame
    firm: np.ndarray
    year: np.ndarray
    now: np.ndarray
    before: np.ndarray
    cautions: tuple[str, ...] = ()

    def __getitem__(self, names: str | list[str]) -> Floats:
        """Return a column, or an array with a row for each of several."""
        return np.ascontiguousarray(self.rows[names].to_numpy(dtype=float).T)


def with_aggregates(panel: pd.DataFrame, within: str | None = None) -> pd.DataFrame:
    """Add the yearly means of log(1 + R&D stock) and of log(1 + R&D spending)."""
    groups = [panel[name] for name in ("year", within) if name]
    return panel.assign(
        **{
            f"aggregate_{name}": np.log1p(panel[name]).groupby(groups).transform("mean")
            for name in ("rd_stock", "rd_spending")
            if name in panel
        }
    )


def arrange(panel: pd.DataFrame, spec: Specification, also: tuple[str, ...] = ()) -> Sample:
    """Check a panel, leave out rows that lack a value, and pair consecutive calendar years."""
    stocks = ["rd_stock"] if spec.rd_terms else []
    if "rd" in spec.instrumented:
        stocks.append("rd_spending")
    logs = ["output", *spec.inputs, "proxy"]
    if "capital" in spec.instrumented:
        logs.append("investment")
    with blaming("the panel"):
        if not isinstance(panel, pd.DataFrame):
            raise InputError("must be a DataFrame. For a file, see read_compustat.")
        given = [f"aggregate_{name}" for name in stocks if f"aggregate_{name}" in panel]
        rows = checks.numeric_rows(panel, ["year", *logs, *stocks, *also, *given])
        (firm, notes) = checks.firm_numbers(rows)
        year = rows.year.to_numpy(dtype=np.int64)
        key = year * len(rows) + firm
        order = np.argsort(key)
        key = key[order]
        before = np.searchsorted(key, key - len(rows))
        now = np.flatnonzero(key[before] == key - len(rows))
        if len(now) < 50:
            raise InputError(f"has {len(now)} pairs of consecutive years, and needs at least 50.")
        later = rows.iloc[order[now]]
        earlier = rows.iloc[order[before[now]]]
        notes += checks.check_logs(rows, logs) + checks.check_rd(rows, stocks)
        uses_aggregates = "spillover" in spec.rd_terms or "level" in spec.rd_terms
        for name in given:
            if uses_aggregates and later[name].nunique() == 1:
                raise InputError(f"column {name} does not vary over the years after the first.")
    for name in logs + stocks:
        if np.allclose(later[name], earlier[name], rtol=1e-9, atol=0):
            notes.append(f"The column {name} never changes from one year to the next.")
    if (count := len(np.unique(firm[order][now]))) < panel_checks.FEW:
        notes.append(f"The estimate and its errors rest on {panel_checks.counted(count, 'firm')}.")
    rows = with_aggregates(rows).assign(**{name: rows[name] for name in given})
    return Sample(rows.iloc[order], firm[order], year[order], now, before[now], tuple(notes))


def rd_regressors(sample: Sample, terms: tuple[str, ...], of: str = "rd_stock") -> Floats:
    """Return the R&D terms of each row, built from the stock or from spending."""
    if not terms:
        return np.empty((0, len(sample.firm)))
    own = np.log1p(sample[of])
    mean = sample[f"aggregate_{of}"]
    built = {"own": own, "square": own**2, "spillover": own * mean, "level": mean}
    return np.array([built[term] for term in terms])
