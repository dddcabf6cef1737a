"""Find a table's header, and its years: down one column, or across the header."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from cleantech.basics.errors import InputError, quote
from cleantech.reading import cell_parsing, headers, sheets
from cleantech.reading.sheets import Sheet

#: Such as 2030, X2030 (from R), FY2030, 2030.0, 2030e or the World Bank's "2030 [YR2030]".
_CALENDAR_YEAR = re.compile(
    r"(?:x|y|yr|fy|year)?[\W_]*((?:19|2\d)\d\d)(?:[.,]0+| \[YR\d+\]|\W*[a-z]?\W*)", re.IGNORECASE
)
#: These names are enough. Their years may count from zero and be fractional, as a result's are.
_CERTAIN_NAMES = ("calendaryears?", "years?")
#: These serve only if whole calendar years stand under them.
_LIKELY_NAMES = ("(observation)?date|(time)?period|time|yr", r"(?!.*per)\D+year")
#: A column that says which year's money the prices are in.
BASE_YEAR = re.compile(
    r"(?!.*per).*(dollar|usd|price|currency)s?(base)?(year|basis|base)|baseyear.*"
)
#: The labels in the scenario tables of the Integrated Assessment Modeling Consortium.
_IAMC_NAMES = {"model", "scenario", "region", "variable", "unit"}


def find_table(source: sheets.Table, keys: Mapping[str, Any]) -> Sheet:
    """Return the table under the first header, on the sheet that is named or that alone has one."""
    candidates = sheets.candidates(source, keep_units=True)
    names = {sheet.name for sheet in candidates if sheet.name}
    if names and "sheet" in keys:  # in any other table, it is a label like the rest
        chosen = {name for name in names if name.strip().lower() == str(keys["sheet"]).lower()}
        if not chosen:
            choices = headers.listed(sorted(names))
            raise InputError(f"has no sheet {quote(keys['sheet'])}. Choose from: {choices}.")
        candidates = [sheet for sheet in candidates if sheet.name in chosen]
    return sheets.best(
        candidates,
        lambda sheet: (_header_rank(sheet, keys), -sheet.line),
        advice=" Choose one with sheet.",
    )


def column_names(sheet: Sheet) -> list[str]:
    """Return the header, with a name such as ``column 1`` for a column that has none."""
    return [
        f"column {at + 1}" if re.fullmatch(r"(Unnamed: \d+)?", name) else name
        for at, name in enumerate(sheet.header)
    ]


def calendar_year(cell: object) -> int | None:
    """Return the whole calendar year that a cell stands for, if it is one."""
    match = _CALENDAR_YEAR.fullmatch(str(cell_parsing.as_year(str(cell).strip())))
    return int(match[1]) if match else None


def across(header: Sequence[Any]) -> dict[int, int]:
    """Return the years in a header, by place. One alone counts only beside a column of units."""
    years = {at: year for at, cell in enumerate(header) if (year := calendar_year(cell))}
    has_unit = "unit" in map(headers.bare_key, header)
    return years if len(years) > 1 or has_unit else {}


def is_certain(name: object) -> bool:
    """Say whether a name heads years, whatever stands under it."""
    return any(_places([name], pattern) for pattern in _CERTAIN_NAMES)


def year_column(sheet: Sheet, keys: Mapping[str, Any]) -> int | None:
    """Return the place of the column of years, or None if they run across the header."""
    header = column_names(sheet)
    if "year_column" in keys:
        return headers.place_of(keys["year_column"], dict(enumerate(header)))
    places = _year_columns(sheet)
    if across(header) and "column" not in keys:
        for at in places:
            _check_one_direction(sheet, at, keys)
        return None
    if len(places) > 1:
        choices = headers.listed([header[at] for at in places])
        raise InputError(f"could have its years under {choices}. Choose one with year_column.")
    if not places and across(header):
        raise InputError("has years as its columns. Leave out column, or give year_column too.")
    if not places:
        raise InputError(
            "needs a column named year or calendar_year, or years as its columns. "
            f"It starts {quote(sheet.header)}. Name another column with year_column."
        )
    return places[0]


def _check_one_direction(sheet: Sheet, at: int, keys: Collection[str]) -> None:
    name = sheet.header[at]
    is_picked = headers.header_key(name) in map(headers.header_key, keys)
    if is_certain(name) and _has_calendar_years(sheet, at) and not is_picked:
        raise InputError(
            f"has years both under {quote(name)} and across its header. To read down, give "
            f"year_column and column. To read across, pick a row by {quote(name)}."
        )


def _header_rank(sheet: Sheet, keys: Mapping[str, Any]) -> int:
    """Return 0 for a row that is no header, and more for each sign that it is the one meant.

    A column of years earns 1. With numbers under it and beside it, it earns 2, as do years across
    the row. Holding every name that the user asked for earns 1 more.
    """
    header = column_names(sheet)
    asked = [str(keys[key]) for key in ("year_column", "column") if key in keys]
    asked += [key for key in keys if key not in ("sheet", "year_column", "column", "unit")]
    present = set(map(headers.header_key, header))
    has_asked = bool(asked) and present.issuperset(map(headers.header_key, asked))
    if "year_column" in keys:
        year_key = headers.header_key(str(keys["year_column"]))
        places = [at for at, name in enumerate(header) if headers.header_key(name) == year_key]
    else:
        places = _year_columns(sheet)

    if across(header) and (has_asked or present & _IAMC_NAMES or not _is_data(sheet)):
        return 2 + has_asked
    if not places or len(header) < 2:
        return 0
    first_cells = sheet.first_cells(places[0])[:2]  # a row of units may come first
    has_years = any(calendar_year(cell) or cell_parsing.is_number(cell) for cell in first_cells)
    has_values = any(
        cell_parsing.is_number(cell)
        for at, name in enumerate(sheet.header)
        if name and at != places[0]
        for cell in sheet.first_cells(at)
    )
    return 1 + (has_years and has_values) + has_asked


def _is_data(sheet: Sheet) -> bool:
    """Say whether a row that holds some years is an observation or a title, and no header."""
    years = across(sheet.header)
    others = [cell for at, cell in enumerate(sheet.header) if at not in years]
    if any(map(cell_parsing.is_number, others)) or not sheet.preview:
        return True
    below = sheet.preview[0]
    years_run_down = bool(calendar_year(sheet.first_cells(min(years))[0]))
    header_is_below = any(map(is_certain, below))
    return years_run_down or header_is_below


def _year_columns(sheet: Sheet) -> list[int]:
    """Return the columns with the best claim to hold the years."""
    for pattern in _CERTAIN_NAMES:
        if places := _places(sheet.header, pattern):
            return places
    for pattern in _LIKELY_NAMES:
        places = [at for at in _places(sheet.header, pattern) if _has_calendar_years(sheet, at)]
        if places:
            return places
    return _places(sheet.header, "(observation)?date")  # so that the error names a bad date


def _has_calendar_years(sheet: Sheet, at: int) -> bool:
    return any(map(calendar_year, sheet.first_cells(at)[:2]))


def _places(header: Sequence[Any], pattern: str) -> list[int]:
    keys = map(headers.bare_key, header)
    return [
        at for at, key in enumerate(keys) if re.fullmatch(pattern, key) and not BASE_YEAR.match(key)
    ]
