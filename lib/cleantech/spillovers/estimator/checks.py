"""Refuse a panel that can give no estimate, and caution on one that may give a wrong one."""

import numpy as np
import pandas as pd

from cleantech.basics.errors import InputError
from cleantech.core.panel_checks import FEW, LARGEST_LOG, counted, first_of, skewed_like_levels
from cleantech.reading import tables
from cleantech.reading.cell_parsing import MISSING, identifiers

#: The stock from which the appendix starts every firm, whether or not it does any R&D.
NO_RD = 1e-6
_NOT_FINITE = "must hold finite numbers, not {}."


def numeric_rows(panel: pd.DataFrame, names: list[str]) -> pd.DataFrame:
    """Return the firm and some columns, as finite numbers. Rows are labelled by position."""
    wanted = list(dict.fromkeys(["firm", *names]))
    if missing := [name for name in wanted if name not in [*panel, *panel.index.names]]:
        raise InputError(f"needs the columns {', '.join(missing)}.")
    repeated = set(wanted) & set(panel.columns[panel.columns.duplicated()])
    if repeated:
        raise InputError(f"has two columns named {repeated.pop()}.")
    given = pd.DataFrame(
        {n: (panel[n] if n in panel else panel.index.get_level_values(n)).array for n in wanted}
    )
    rows = given.assign(firm=given.firm.mask(_blank(given.firm)))
    for name in wanted[1:]:
        if not pd.api.types.is_numeric_dtype(given[name]):
            rows[name] = pd.to_numeric(given[name].astype(object), errors="coerce")
            _refuse(given, rows[name].isna() & ~_blank(given[name]), _NOT_FINITE)
        rows[name] = rows[name].astype(float)
    for name in wanted:
        if len(rows) and rows[name].isna().all():
            raise InputError(f"column {name}: is empty.")
    rows = rows.dropna()
    for name in wanted[1:]:
        _refuse(rows, rows[name] == -np.inf, _NOT_FINITE + " Is it the log of zero?")
        _refuse(rows, rows[name] == np.inf, _NOT_FINITE)
    _refuse(rows, rows.year % 1 != 0, "must hold whole numbers, not {}.")
    tables.check_unique(rows, ["firm", "year"])
    return rows


def _refuse(rows: pd.DataFrame, faulty: pd.Series, problem: str) -> None:
    if faulty.any():
        raise InputError(f"column {faulty.name}: {problem.format(first_of(rows, faulty))}")


def _blank(column: pd.Series) -> pd.Series:
    # NA can be a firm's ticker.
    marks = {"", "."} if column.name == "firm" else MISSING
    blanks = [cell for cell in column.unique() if str(cell).strip().lower() in marks]
    return column.isna() | column.isin(blanks)


def firm_numbers(rows: pd.DataFrame) -> tuple[np.ndarray, list[str]]:
    """Number the firms. Two spellings are one firm, unless they share a year."""
    number, keys = pd.factorize(rows.firm, sort=True)
    if pd.api.types.is_numeric_dtype(rows.firm):
        return number, []
    spelling = pd.factorize(np.array(identifiers(map(str, keys))), sort=True)[0]
    if len(set(spelling)) == len(keys):
        return number, []
    merged = spelling[number]
    shared = np.unique(merged[pd.MultiIndex.from_arrays([merged, rows.year]).duplicated()])
    merged = np.where(np.isin(merged, shared), len(keys) + number, merged)
    notes = [
        f"The firms {' and '.join(map(repr, keys[spelling == first].tolist()))} look like one, but "
        f"share a year and are kept apart ({len(shared):,} such in all). Are rows repeated?"
        for first in shared[:1]
    ]
    return pd.factorize(merged, sort=True)[0], notes


def check_logs(rows: pd.DataFrame, names: list[str]) -> list[str]:
    """Refuse what cannot be logs, and return cautions on what may not be."""
    notes = []
    for name in names:
        skewed = skewed_like_levels(rows[name])
        large = rows[name].abs() > LARGEST_LOG
        # A proxy or an instrument in levels is a poor one, but still means something.
        if skewed and large.mean() > 0.01 and name not in ("proxy", "investment"):
            _refuse(rows, large, "must hold logs, and seems to hold levels: {}.")
        if large.any():
            notes.append(f"The column {name} should hold logs, but has {first_of(rows, large)}.")
        elif skewed:
            notes.append(f"The column {name} should hold logs, but is skewed as levels are.")
    return notes


def check_rd(rows: pd.DataFrame, names: list[str]) -> list[str]:
    """Refuse R&D that is negative or absent, and return cautions on its extent and unit."""
    notes = []
    for name in names:
        _refuse(rows, rows[name] < 0, "is a level, and must not be negative: {}.")
        count = rows.firm[rows[name] > 1.001 * NO_RD].nunique()
        most = rows[name].max()
        if not count:
            raise InputError(f"column {name}: no firm has any R&D, so its effect is unknown.")
        if count < FEW:
            notes.append(f"The R&D terms rest on {counted(count, 'firm')} with any {name}.")
        if not 1e-3 < most < 1e3:
            notes.append(
                f"The largest {name} is {most:,.6g}. The R&D terms depend on its unit, and the "
                "appendix's is billions."
            )
    return notes
