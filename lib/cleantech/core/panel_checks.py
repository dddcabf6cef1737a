"""What the two estimators on panels of firms check in the same way."""

import numpy as np
import pandas as pd

from cleantech.basics.errors import InputError

#: With fewer firms than this behind it, an estimate gets a caution.
FEW = 10
#: No log of a firm's accounts is this far from zero, in any currency.
LARGEST_LOG = 50


def first_of(rows: pd.DataFrame, faulty: pd.Series, firm: str = "firm", year: str = "year") -> str:
    """Give the first faulty value with its firm and year, and count the others."""
    place = int(np.argmax(faulty))
    value, key, date = (
        f"{cell:.10g}" if isinstance(cell, float) else str(cell)
        for cell in (rows[name].iloc[place] for name in (faulty.name, firm, year))
    )
    others = f", the first of {faulty.sum():,} such rows" if faulty.sum() > 1 else ""
    return f"{value} for {firm} {key}, {year} {date}{others}"


def skewed_like_levels(values: pd.Series) -> bool:
    """Say whether a column has the long right tail of firms' sizes, which their logs lack."""
    return bool(values.skew() > (1.5 if values.min() >= 0 else 4) and values.nunique() > 20)


def counted(count: int, noun: str) -> str:
    """Return words such as "1 firm" or "1,200 rows"."""
    return f"{count:,} {noun}s" if count > 1 else f"{count} {noun}"


def check_no_empty_column(table: pd.DataFrame) -> None:
    """Refuse a table that has a column with no value in it."""
    empty = table.columns[table.isna().all()]
    if len(empty):
        raise InputError(f"column {empty[0]}: is empty.")
