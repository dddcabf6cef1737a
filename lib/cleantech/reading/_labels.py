"""Tell a table's paths apart by their labels, and keep the rows of one."""

import re
from collections.abc import Mapping
from typing import Any

import pandas as pd

from cleantech.basics.errors import InputError, quote
from cleantech.reading import cell_parsing, headers

#: Columns that name a path even where they hold numbers, and that never state a unit.
IDENTIFIER = re.compile(
    r"(model|scenario|region|country|version|vintage|variant|case|run|draw|ssp)(id|name|code|no)?"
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
    unlabelled = column.eq("") & kept.shift(fill_value=False) & ~kept & has_data
    if unlabelled.any():
        raise InputError(
            f"row {unlabelled.idxmax()} has no {key}, and may go on from the row above. Fill it "
            f"in, or leave it out with {key}: [{quote(str(wanted))}]."
        )
    return cells[kept]


def check_one_path(cells: pd.DataFrame, labels: Mapping[int, str], overlap: int) -> None:
    """Refuse rows that differ in a label. `overlap` is the most rows that share a year."""
    differing = [at for at in labels if _tells_apart(cells[at], labels[at], overlap)]
    if not differing:
        return
    count = len(cells[differing].drop_duplicates())
    choices = [f"{labels[at]}: {headers.listed(cells[at].unique())}" for at in differing]
    message = (
        f"holds {count} paths. Pick one, as in {{file: ..., name: value}}, by "
        f"{'; or by '.join(choices)}."
    )
    if overlap == 1:
        message += " If they are parts of one path, list them, as in name: [first, second]."
    raise InputError(message)


def _tells_apart(column: pd.Series, name: str, overlap: int) -> bool:
    """Say whether a column holds labels that differ, and not remarks or another series."""
    if 1 < column.nunique() <= overlap:
        return True
    key = headers.bare_key(name)
    filled = [cell for cell in column.unique() if not cell_parsing.is_missing(cell)]
    if len(filled) < 2 or REMARK.fullmatch(key):
        return False
    return bool(IDENTIFIER.fullmatch(key)) or not any(map(cell_parsing.is_quantity, filled))


def _spellings(column: pd.Series, key: str, wanted: object) -> list[Any]:
    """Return the cells that are a label: as typed, or else in any case, or else as a number."""
    typed = " ".join(str(wanted).split())
    texts = {cell: " ".join(str(cell).split()) for cell in column.unique()}
    found = (
        [cell for cell, text in texts.items() if text == typed]
        or [cell for cell, text in texts.items() if text.casefold() == typed.casefold()]
        or [cell for cell in texts if _same_number(cell, wanted)]
    )
    if not found:
        choices = headers.listed(texts.values())
        raise InputError(f"has no row with {key} {quote(typed)}. Choose from: {choices}.")
    return found


def _same_number(cell: object, wanted: object) -> bool:
    """Say whether two labels are one number. As text, versions 2.1 and 2.10 are not."""
    number = float(pd.to_numeric(str(wanted), errors="coerce"))
    if number != pd.to_numeric(str(cell), errors="coerce"):
        return False
    return number.is_integer() or not (isinstance(cell, str) and isinstance(wanted, str))
