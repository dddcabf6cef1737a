"""Gather what a table says of a path's unit, wherever it says it."""

import re
from collections.abc import Iterable, Mapping

import pandas as pd

from cleantech.reading import _labels, _years, headers, units
from cleantech.reading.sheets import Sheet

UNIT_COLUMN = re.compile(r"(price|value|tax)?units?|unitofmeasure|uom|scale")
_CURRENCY_COLUMN = re.compile(r".*currency(code|name|unit)?|ccy")


def is_about_units(name: str) -> bool:
    """Say whether a column describes the values, and so is neither values nor a label."""
    key = headers.bare_key(name)
    return any(kind.fullmatch(key) for kind in (UNIT_COLUMN, _CURRENCY_COLUMN, _years.BASE_YEAR))


def in_columns(cells: pd.DataFrame, labels: Mapping[int, str], is_price: bool) -> list[str]:
    """Return the units in the other columns of a path's rows, as in ``Price (EUR/t)``."""
    stated = []
    for at, name in labels.items():
        key = headers.bare_key(name)
        texts = [str(cell).removesuffix(".0") for cell in cells[at].unique() if cell != ""]
        if UNIT_COLUMN.fullmatch(key) or (is_price and _CURRENCY_COLUMN.fullmatch(key)):
            if len(texts) > 1:
                raise units.disagreement(texts)
            stated += texts
        elif is_price and _years.BASE_YEAR.fullmatch(key):
            money = "dollars" if key.startswith(("dollar", "usd")) else "prices"
            stated += [f"{text} {money}" for text in texts]
        elif _may_name_a_variable(name) and len(texts) == 1:
            stated += in_names(texts)
    return stated


def in_notes(sheet: Sheet, cells: pd.DataFrame) -> str:
    """Return any unit of price in a title, a comment or a footnote, which is alone in its row."""
    footnotes = cells[cells.ne("").sum(axis=1) == 1].to_numpy().ravel()
    stated = in_names([*sheet.titles, *sheet.comments, *filter(None, footnotes)])
    return "; ".join(dict.fromkeys(filter(units.PRICE.search, stated)))


def in_names(names: Iterable[object]) -> list[str]:
    """Return the units in some names. Other words in brackets, as in ``Price (low)``, are none."""
    found = (units.in_header(str(name)) for name in names)
    return [unit for unit in found if units.changes_scale(unit)]


def _may_name_a_variable(column: str) -> bool:
    key = headers.bare_key(column)
    is_other = _labels.IDENTIFIER.fullmatch(key) or _labels.REMARK.fullmatch(key)
    return not (is_other or is_about_units(column))
