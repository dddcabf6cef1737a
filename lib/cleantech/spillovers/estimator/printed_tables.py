"""Tables for print: as text, CSV and LaTeX."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy import special

from cleantech.basics.files import csv_text

LABELS = {
    "own": "Own R&D",
    "square": "Its square",
    "spillover": "Own x aggregate R&D",
    "level": "Aggregate R&D",
}
_LATEX = str.maketrans(
    {
        **{mark: f"\\{mark}" for mark in "&%$#_{}"},
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "[": "{[}",
    }
)
#: The rows under the coefficients, with the label and the format of each.
_STATISTICS = {
    "adjusted_r2": ("Adjusted R2", "{:.3f}"),
    "joint_f": ("Joint F, R&D terms", "{:.2f}"),
    "joint_p": ("Its p-value", "{:.4f}"),
    "aic": ("AIC", "{:,.0f}"),
    "pairs": ("Observations", "{:,.0f}"),
}


@dataclass(frozen=True, eq=False)
class Exhibit:
    """A table as it is `shown`, the `numbers` behind it in full, and its notes."""

    shown: pd.DataFrame
    numbers: pd.DataFrame
    notes: tuple[str, ...] = ()

    def __str__(self) -> str:
        return "\n".join([self.shown.to_string(), *self.notes])

    def to_csv(self) -> str:
        """Return the numbers as the text of a CSV file."""
        rows = self.numbers.round(12).astype(object).where(self.numbers.notna(), None)
        return csv_text([["row", *self.numbers], *rows.itertuples()])

    def to_latex(self) -> str:
        """Return a ``tabular`` that needs no package, followed by the notes."""
        rows = [("", *self.shown.columns), *self.shown.itertuples()]
        head, *body = (" & ".join(map(_escaped, row)) + r" \\" for row in rows)
        start = rf"\begin{{tabular}}{{l{'r' * self.shown.shape[1]}}}"
        lines = [start, r"\hline", head, r"\hline", *body, r"\hline", r"\end{tabular}", ""]
        return "\n".join([*lines, *map(_escaped, self.notes), ""])


def _escaped(cell: object) -> str:
    return re.sub(r"^-(?=\d)", "$-$", str(cell).translate(_LATEX))


def plain_table(numbers: pd.DataFrame, style: str, *notes: str) -> Exhibit:
    """Return an exhibit whose numbers all have one format."""
    return Exhibit(numbers.map(lambda v: "" if np.isnan(v) else format(v, style)), numbers, notes)


def regression_table(estimates: Mapping[str, Any]) -> Exhibit:
    """Set each `Estimate` beside the others. Text in place of one says why it is missing."""
    found = {label: e for label, e in estimates.items() if not isinstance(e, str)}
    columns = {label: _numbers(e) for label, e in found.items()}
    terms = dict.fromkeys(term for e in found.values() for term in e.coefficients.index)
    rows = [term + end for term in terms for end in ("", "_se")]
    numbers = pd.DataFrame(columns, [*rows, *_STATISTICS], list(estimates), dtype=float)
    shown = []
    notes = []
    for term in terms:
        value = numbers.loc[term]
        error = numbers.loc[f"{term}_se"]
        chance = special.erfc((value / error).abs() / np.sqrt(2))
        stars = chance.map(lambda p: "*" * sum(p < level for level in (0.05, 0.01, 0.001)))
        shown.append([LABELS.get(term, term.capitalize()), *_texts(value, "{:.5f}") + stars])
        if error.notna().any():
            shown.append(["", *_texts(error, "({:.5f})")])
            notes = ["Firm-bootstrap errors in brackets. * p < 0.05, ** p < 0.01, *** p < 0.001."]
    for name, (label, style) in _STATISTICS.items():
        if numbers.loc[name].notna().any() or name == "pairs":
            shown.append([label, *_texts(numbers.loc[name], style)])
    for label, e in estimates.items():
        notes += [f"{label}: {note}" for note in ([e] if isinstance(e, str) else e.cautions())]
    cells = pd.DataFrame([row[1:] for row in shown], [row[0] for row in shown], list(estimates))
    return Exhibit(cells, numbers, tuple(notes))


def _numbers(e: Any) -> pd.Series:
    statistics = pd.Series([e.adjusted_r2, *e.joint_test, e.aic, e.pairs], list(_STATISTICS))
    return pd.concat([e.coefficients, e.standard_errors.add_suffix("_se"), statistics])


def _texts(values: pd.Series, style: str) -> pd.Series:
    return values.map(lambda value: "" if np.isnan(value) else style.format(value))
