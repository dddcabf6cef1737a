"""Tell a table's paths apart by their labels, and keep the rows of one."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any

import pandas as pd

from cleantech.basics.errors import InputError, quote
from cleantech.reading import cell_parsing, headers

#: Columns that name a path even where they hold numbers, and that never state a unit.
IDENTIFIER = re.compile(
    r"(model|scenario|region|country|version|vintage|variant|case|run|draw|ssp)(id|name|code|no)?"
    r"|id|percentile|quantile"
)
#: Columns whose text may change along one path.
REMARK = re.compile(r"(foot)?notes?|comments?|remarks?|sources?|descriptions?|references?")


def pick(cells: pd.DataFrame, at: int, key: str, wanted: Any) -> pd.DataFrame:
    """Keep the rows that have a label, or any of a list of labels, in one column."""
    column = cells[at]
    if isinstance(wanted, list | tuple):
        labels = [label for one in wanted for label in _spellings(column, key, one)]
        return cells[column.isin(labels)]
    kept = column.isin(_spellings(column, key, wanted))
    has_data = cells.map(cell_parsing.is_number).any(axis=1) if column.eq("").any() else False
    # Some tables write a label once, and leave it blank on the rows below.
    follows_kept = kept.shift(fill_value=False) & ~kept
    unlabelled = follows_kept & column.eq("") & has_data
    if unlabelled.any():
        raise InputError(
            f"row {unlabelled.idxmax()} has no {key}, and may go on from the row above. Fill it "
            f"in, or leave it out with {key}: [{quote(str(wanted))}]."
        )
    return cells[kept]


def overlap(years: pd.Series) -> int:
    """Return the most rows that share a year."""
    return int(years.value_counts().max())


def check_one_path(cells: pd.DataFrame, labels: Mapping[int, str], years: pd.Series) -> None:
    """Refuse rows that differ in a label. `years` has each row's year."""
    differing = [at for at in labels if _tells_apart(cells[at], labels[at], years)]
    if not differing:
        return
    count = len(cells[differing].drop_duplicates())
    choices = [f"{labels[at]}: {headers.listed(cells[at].unique())}" for at in differing]
    message = (
        f"holds {count} paths. Pick one, as in {{file: ..., name: value}}, by "
        f"{'; or by '.join(choices)}."
    )
    if overlap(years) == 1:
        message += " If they are parts of one path, list them, as in name: [first, second]."
    raise InputError(message)


def _tells_apart(column: pd.Series, name: str, years: pd.Series) -> bool:
    """Say whether a column holds labels that differ, and not remarks or another series."""
    # Labels take no more values than there are rows in a year. Another series takes more.
    has_few_values = 1 < column.nunique() <= overlap(years)
    if has_few_values or _restarts_years(column, years):
        return True
    key = headers.bare_key(name)
    filled = [cell for cell in column.unique() if not cell_parsing.is_missing(cell)]
    if len(set(map(_spelling, filled))) < 2 or REMARK.fullmatch(key):
        return False
    return bool(IDENTIFIER.fullmatch(key)) or not any(map(cell_parsing.is_quantity, filled))


def _restarts_years(column: pd.Series, years: pd.Series) -> bool:
    """Say whether a column cuts the rows into blocks, each with its own run of rising years."""
    starts_block = column.ne(column.shift())
    goes_back = pd.to_numeric(years, errors="coerce").diff() < 0
    has_blocks = starts_block.sum() == column.nunique() < len(column)
    return bool(has_blocks and goes_back.any() and starts_block[goes_back].all())


def _spellings(column: pd.Series, key: str, wanted: object) -> list[Any]:
    """Return the cells that spell a label, or else that are the same number."""
    cells = column.unique()
    found = [cell for cell in cells if _spelling(cell) == _spelling(wanted)]
    found = found or [cell for cell in cells if _same_number(cell, wanted)]
    if not found:
        choices = headers.listed(cells)
        raise InputError(f"has no row with {key} {quote(str(wanted))}. Choose from: {choices}.")
    return found


def _spelling(label: object) -> str:
    """Ignore case, spacing, the width of letters and a final full stop."""
    return " ".join(unicodedata.normalize("NFKC", str(label)).casefold().split()).rstrip(".")


def _same_number(cell: object, wanted: object) -> bool:
    """Say whether two labels are one number. As text, versions 2.1 and 2.10 are not."""
    number = float(pd.to_numeric(str(wanted), errors="coerce"))
    if number != pd.to_numeric(str(cell), errors="coerce"):
        return False
    return number.is_integer() or not (isinstance(cell, str) and isinstance(wanted, str))
