"""Pick one path of values out of a table whose years run down a column or across its header.

The steps are: find the header and the years (`_years`), keep one path's rows (`_labels`), read
its numbers, and gather its unit (`_stated_units`). A step that could go two ways raises an error
that names the key which chooses: ``sheet``, ``year_column``, ``column``, ``unit`` or a label.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from cleantech.basics.errors import InputError, quote
from cleantech.reading import (
    _labels,
    _stated_units,
    _years,
    cell_parsing,
    converters,
    formats,
    headers,
    sheets,
    units,
)
from cleantech.reading.cell_parsing import Column
from cleantech.reading.sheets import Sheet

_FIRST_CALENDAR_YEAR = 1900
_LAST_CALENDAR_YEAR = 3000


@dataclass(frozen=True)
class _Layout:
    """What each column of a table is, by its place."""

    names: list[str]
    year: int | None  # None where the years run across the header
    values: list[int]
    labels: dict[int, str]  # every other column


def read(
    source: Any, name: str, picks: Mapping[str, Any], *, is_price: bool = False
) -> tuple[pd.Series, str]:
    """Return one path's values in order of year, named for where they stood, and its unit or "".

    `source` is a file, a DataFrame, a Series, a list of rows, or a mapping of columns or of years.
    `picks` holds the keys that settle a doubt, and the label that some columns must have.
    """
    keys = {key: value for key, value in picks.items() if value is not None}
    if isinstance(source, Mapping) and not keys:
        with suppress(InputError):  # plain numbers by year need no search for a header
            points = {converters.number(year): converters.number(v) for year, v in source.items()}
            if len(points) == len(source):
                return pd.Series(points).sort_index(), ""

    sheet = _years.find_table(as_table(source, name), keys)
    year = _years.year_column(sheet, keys)
    row_picks = {key: keys[key] for key in keys if key not in ("year_column", "column", "unit")}
    if sheet.name:
        row_picks.pop("sheet", None)
    if year is None:
        cells, layout = _wide_table(sheet)
    else:
        cells, layout = _long_table(sheet, year, name, keys)
    numeric = layout.values if year is None else [year, *layout.values]
    cells, unit_row = sheets.split_units(cells, numeric)
    mark = sheet.decimal_mark(cells[layout.values])

    rows = _one_path(cells, layout, row_picks, keys.get("unit"))
    values, shown = _values(rows, layout, mark)
    if "unit" in keys:
        unit = str(keys["unit"])
    else:
        stated = [unit_row.get(at, "") for at in layout.values]
        stated += _stated_units.in_columns(rows, layout.labels, is_price)
        unit = _unit(stated, shown, layout)
        if is_price and not unit:
            unit = _stated_units.in_notes(sheet, cells)
    if units.PER_CENT.search(unit):  # a cell that shows 5% holds 0.05, and is 5 in this unit
        values = np.where(np.array(shown) == "fraction", np.round(100 * values, 13), values)

    years = _years_of(rows, layout, mark, is_named="year_column" in keys)
    path = pd.Series(values, years, name=_origin(sheet, layout, rows, row_picks)).dropna()
    if path.empty:
        raise InputError(f"row {rows.index[0]} has no values.")
    if path.index.has_duplicates:
        repeated = path.index[path.index.duplicated()][0]
        raise InputError(f"has more than one value for the year {repeated:g}.")
    return path.sort_index(), unit


def as_table(source: Any, name: str) -> sheets.Table:
    """Turn any form of a schedule into a frame, unless it is a file."""
    if isinstance(source, Mapping):
        if any(map(pd.api.types.is_list_like, source.values())):
            return as_table(pd.DataFrame({k: pd.Series(v) for k, v in source.items()}), name)
        return pd.Series(source, dtype=object).rename_axis("year").to_frame("value")
    if isinstance(source, pd.Series):
        return _series_as_table(source)
    if isinstance(source, pd.DataFrame) and source.index.names == [None]:
        has_years = _years.across(source.columns) or any(map(_years.is_certain, source.columns))
        if len(source) and not has_years and all(map(_years.calendar_year, source.index)):
            return source.rename_axis("year")  # an index is read only if it has a name
    return pd.DataFrame(source) if isinstance(source, list | tuple) else source


def _series_as_table(series: pd.Series) -> pd.DataFrame:
    if "unit" in map(headers.bare_key, series.index):  # a row of a wide table, with its labels
        return series.to_frame().T.reset_index(drop=True)
    if _may_be_row_numbers(series):
        raise InputError(
            f"has the index {quote(series.index.tolist())}, which may be row numbers or years. "
            "Give the whole table, or say that they are years with .rename_axis('year')."
        )
    if isinstance(series.name, tuple):  # a row of an indexed table, which has its unit last
        unit = "".join(_stated_units.in_names(series.name)[-1:])
    else:
        unit = units.in_header(str(series.name))
    frame = series.to_frame(f"value ({unit})" if unit else "value")
    is_named = frame.index.nlevels > 1 or any(map(_years.is_certain, frame.index.names))
    return frame if is_named else frame.rename_axis("year")


def _may_be_row_numbers(series: pd.Series) -> bool:
    """Say whether an index counts rows, or may be what is left of a filtered table's count."""
    index = series.index
    if index.name is not None or index.dtype.kind not in "iu" or len(index) < 2:
        return False
    is_consecutive = index.max() - index.min() == len(index) - 1
    return index.min() < _FIRST_CALENDAR_YEAR and (is_consecutive or series.name is not None)


def _wide_table(sheet: Sheet) -> tuple[pd.DataFrame, _Layout]:
    """Return the cells of a table with a column for each year."""
    sheet = sheet.widened()
    names = _years.column_names(sheet)
    cells = sheet.cells(range(len(names)))
    years = list(_years.across(names))
    labels = {at: name for at, name in enumerate(names) if at not in years}
    for at, name in labels.items():
        is_unnamed = name != sheet.header[at]
        if years[0] < at < years[-1] and cells[at].ne("").any():
            raise InputError(f"the header {quote(name)} is among years, and is not one.")
        follows_years = at > years[-1]
        is_like_a_year = len(re.findall(r"\d", name)) > 2  # a mistyped one, such as 2O30
        may_be_a_year = follows_years if is_unnamed else is_like_a_year
        if may_be_a_year and _has_numbers(cells[at]):
            raise InputError(f"has numbers under {quote(name)}, which is no year. Give it one.")
    return cells, _Layout(names, None, years, labels)


def _long_table(
    sheet: Sheet, year: int, name: str, keys: Mapping[str, Any]
) -> tuple[pd.DataFrame, _Layout]:
    """Return the cells of a table with a row for each year."""
    names = _years.column_names(sheet)
    cells = sheet.cells(range(len(names)))
    if cells.empty:
        raise InputError("has a header but no rows.")
    others = {at: header for at, header in enumerate(names) if at != year}
    if "column" in keys:
        value = headers.place_of(keys["column"], others)
    else:
        picked = set(map(headers.header_key, keys))
        free = {at: n for at, n in others.items() if headers.header_key(n) not in picked}
        if names[0] != sheet.header[0]:
            free.pop(0, None)  # pandas and R number the rows there
        value = _value_column(cells, free, name)
    del others[value]
    return cells, _Layout(names, year, [value], others)


def _value_column(cells: pd.DataFrame, columns: Mapping[int, str], name: str) -> int:
    """Return the column named for the setting, or else ``value``, or else the only numbers."""
    keys = {at: headers.bare_key(header) for at, header in columns.items()}
    places = [at for at in keys if keys[at] == headers.header_key(name)]
    places = places or [at for at in keys if keys[at] in ("value", "values")]
    places = places or [
        at
        for at in keys
        if not _stated_units.is_about_units(columns[at])
        and not _labels.IDENTIFIER.fullmatch(keys[at])
        and _has_numbers(cells[at])
    ]
    if len(places) != 1:
        choices = headers.listed([columns[at] for at in places or columns])
        raise InputError(
            f"needs one column named value or {name}. Pick one with column: {choices}."
        )
    return places[0]


def _has_numbers(column: pd.Series) -> bool:
    return any(map(cell_parsing.is_number, column.unique()))


def _one_path(
    cells: pd.DataFrame, layout: _Layout, picks: Mapping[str, Any], unit: object
) -> pd.DataFrame:
    """Return the rows that are picked and have a value, if they are of one path."""
    labels = dict(layout.labels)  # the columns in which the rows must agree
    about_units = [at for at in labels if _stated_units.is_about_units(labels[at])]
    as_typed = dict.fromkeys(about_units, unit)  # what the user asked of each column
    for key, wanted in picks.items():
        at = headers.place_of(key, layout.labels)
        # Read only to refuse a broken formula among the labels, which could hide a row.
        cell_parsing.read(cells[at], cells.index, key, Column(None, optional=True), None)
        cells = _labels.pick(cells, at, key, wanted)
        if isinstance(wanted, list | tuple):
            labels.pop(at, None)  # the listed labels are parts of one path
        else:
            as_typed[at] = wanted
    if cells.empty:
        raise InputError("has no row with all of those labels.")
    is_blank = cells[layout.values].map(cell_parsing.is_missing).all(axis=1)
    if is_blank.all():
        raise InputError(f"row {cells.index[0]} has no values.")
    rows = cells[~is_blank]

    # Paths that share years may still differ in their unit, or in how a label is spelled.
    for at, wanted in as_typed.items():
        is_exact = rows[at].eq(str(wanted))
        if is_exact.any() and _labels.overlap(_row_years(rows, layout)) > 1:
            rows = rows[is_exact]
    if _labels.overlap(_row_years(rows, layout)) == 1:  # units that differ get their own error
        labels = {at: name for at, name in labels.items() if at not in about_units}
    _labels.check_one_path(rows, labels, _row_years(rows, layout))
    if layout.year is None and len(rows) > 1:
        lines = headers.listed(rows.index)
        raise InputError(f"holds a path in each of the rows {lines}. Keep one.")
    return rows


def _row_years(rows: pd.DataFrame, layout: _Layout) -> pd.Series:
    """Return each row's year as it is written. In a wide table, all rows share their years."""
    return pd.Series(0, rows.index) if layout.year is None else rows[layout.year]


def _values(rows: pd.DataFrame, layout: _Layout, mark: str | None) -> tuple[Any, list[str]]:
    """Return the numbers, with NaN for a missing one, and the unit that each cell shows."""
    values: list[float] = []
    shown: list[str] = []
    for at in layout.values:
        cells, symbols = zip(*map(cell_parsing.split_symbol, rows[at]), strict=True)
        column = Column(optional=layout.year is None or "#N/A" in cells)
        numbers = cell_parsing.read(cells, rows.index, layout.names[at], column, mark)
        for number, cell, symbol in zip(numbers, cells, symbols, strict=True):
            values.append(round(number / 100, 15) if symbol == "%" else number)
            shown.append("fraction" if symbol == "%" else symbol or formats.unit_shown(cell))
    return np.array(values), shown


def _unit(stated: list[str], shown: list[str], layout: _Layout) -> str:
    """Join all that is said of the unit, with semicolons."""
    header = "" if layout.year is None else layout.names[layout.values[0]]
    stated = [*stated, *_stated_units.in_names([header])]
    if any(map(units.PER_CENT.search, stated)):
        shown = [unit for unit in shown if unit != "fraction"]  # `read` puts those in per cent
    stated += shown
    stated = list(dict.fromkeys(filter(None, stated)))
    if len({bool(units.PER_CENT.search(unit)) for unit in stated}) > 1:
        raise units.disagreement(stated)
    return "; ".join(stated) or units.in_header(header)


def _years_of(rows: pd.DataFrame, layout: _Layout, mark: str | None, is_named: bool) -> Any:
    if layout.year is None:
        return [float(year) for year in _years.across(layout.names).values()]
    header = layout.names[layout.year]
    if is_named or _years.is_certain(header):
        least = _FIRST_CALENDAR_YEAR if "calendar" in header.lower() else 0
        accept = converters.Number(least=least, most=1e6)
    else:
        accept = converters.Number(least=_FIRST_CALENDAR_YEAR, most=_LAST_CALENDAR_YEAR, whole=True)
    cells = [cell_parsing.as_year(cell) for cell in rows[layout.year]]
    years = cell_parsing.read(cells, rows.index, header, Column(accept), mark)
    if years.min() > _LAST_CALENDAR_YEAR:
        raise InputError(f"column {header}: starts at {years.min():.10g}, which is no year.")
    return years


def _origin(sheet: Sheet, layout: _Layout, rows: pd.DataFrame, picks: Mapping[str, Any]) -> str:
    """Say where in the table a path stood."""
    parts = [f"sheet {quote(sheet.name)}"] if sheet.name else []
    parts += [f"{key} {quote(wanted)}" for key, wanted in picks.items()]
    if layout.year is None:
        first, last = (quote(layout.names[layout.values[end]]) for end in (0, -1))
        parts.append(f"row {rows.index[0]}, columns {first} to {last}")
    else:
        year, value = (quote(layout.names[at]) for at in (layout.year, *layout.values))
        parts.append(f"columns {year} and {value}")
    return ", ".join(parts)
