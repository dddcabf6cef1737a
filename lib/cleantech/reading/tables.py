"""The one reader for users' tables, however they were downloaded or saved."""

import os
import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from cleantech.basics.errors import InputError, blaming, quote, unknown
from cleantech.basics.files import PathLike
from cleantech.reading import cell_parsing, converters, formats, headers, sheets, units
from cleantech.reading.cell_parsing import Column
from cleantech.reading.formats import Row
from cleantech.reading.headers import header_key as header_key
from cleantech.reading.sheets import Table as Table

_AS_YEAR = Column(converters.Number(least=1000, most=3000, whole=True), optional=True)
_VALUE_HEADERS = {"value", "target", "data"}
_TOTALS = {"total", "totals", "grand total", "sum", "subtotal", "average", "mean"}


def read_columns(
    source: Table, columns: Mapping[str, converters.Number | Column], *, megabytes: int = 20
) -> dict[str, Any]:
    """Read named columns of a DataFrame or a text, Stata or Excel file, as checked arrays.

    An archive around it, the encoding, the separator, the decimal mark, letter case, blank rows,
    title rows and other columns make no difference. What cannot be read with certainty is an
    error that names the file, the row and the column.
    """
    wanted = {name: c if isinstance(c, Column) else Column(c) for name, c in columns.items()}

    def rank_as_header(row: list[str]) -> tuple[int, int]:
        fit = 1 - len(headers.missing(row, wanted))  # above 0 only if no column is missing
        return fit, 0

    with blaming(name_of(source)):
        sheet = sheets.find(source, rank_as_header, megabytes, wanted)
        found = headers.choose(sheet.header, wanted)
        places = {name: at + wanted[name].offset for name, at in found.items()}
        numeric = [at for name, at in places.items() if wanted[name].accept]
        ids = [at for name, at in places.items() if wanted[name].needed and at not in numeric]
        # Where a column identifies the rows, look for totals only there: SUM is also a ticker.
        searched = ids or range(len(sheet.header))
        cells = sheet.cells({*places.values(), *searched}, whole_rows=bool(ids))
        cells, stated = sheets.split_units(cells, numeric)
        if not (ids and sheet.is_frame):  # a firm may be called Total
            refuse_totals(cells[list(searched)])
        years = [at for name, at in places.items() if at in numeric and headers.is_year(name)]
        cells[years] = cells[years].map(cache(cell_parsing.as_year))
        mark = sheet.decimal_mark(cells[numeric])

        def label(line: int) -> str:
            """Say which row of a frame is meant, since a frame shows no row numbers."""
            said = [(sheet.header[at], cells.at[line, at]) for at in ids + years]
            if isinstance(source, pd.DataFrame) and not any(source.index.names):
                said.insert(0, ("index", source.index[line - 1]))
            listed = ", ".join(f"{name} {cell!s:.40}" for name, cell in said if cell != "")
            return f" ({listed})" if listed and sheet.is_frame else ""

        read = {}
        for name, at in places.items():
            column = wanted[name]
            header = sheet.header[found[name]]
            called = name if column.offset else header
            read[name] = cell_parsing.read(cells[at], cells.index, called, column, mark, label)
            if column.accept and headers.stands_in(header, name):
                # Read again only to refuse dates that are not years, such as 20000630.
                cell_parsing.read(cells[at], cells.index, header, _AS_YEAR, mark, label)
            if column.accept:
                read[name] *= units.factor(called, stated.get(at, ""), column)
        return read


def read_keyed(
    source: Table, columns: Mapping[str, converters.Number | Column], key: str
) -> pd.DataFrame:
    """Read a table whose rows are labelled by the whole numbers under `key`, in any order."""
    table = pd.DataFrame(read_columns(source, columns)).astype({key: int})
    with blaming(name_of(source)):
        check_unique(table, [key])
    return table.set_index(key).sort_index()


def read_values(
    path: PathLike, names: Sequence[str], bare_counts: Sequence[int]
) -> dict[str, float]:
    """Read numbers that stand beside their names, or under them, or bare and in order.

    `bare_counts` says how many numbers a file may hold if it names none of them.
    """
    known = {header_key(name): name for name in names}

    def fit(rows: list[Row]) -> tuple[int, int]:
        """Prefer the separator or sheet that shows most names, then most rows of one number."""
        named = sum(header_key(cell) in known for _, row in rows for cell in row)
        return named, sum(len(_numbers_in(row)) == 1 for _, row in rows)

    with blaming(path):
        from_top = [sheet for sheet in sheets.candidates(path, megabytes=1) if not sheet.titles]
        rows = max(map(_rows_as_text, from_top), key=fit, default=[])
        in_per_cent = [line for line, row in rows if any(map(units.PER_CENT.search, row))]
        if in_per_cent:
            raise InputError(f"row {in_per_cent[0]} says per cent. Write a share as a fraction.")
        names_by_row = [known.keys() & map(header_key, row) for _, row in rows]
        header_names = max(names_by_row, key=len, default=set())
        if len(header_names) < 2:  # no row is a header of names
            return _by_name(_listed_values(rows, known), names, bare_counts)
    columns = read_columns(
        path, {known[key]: converters.Number() for key in known if key in header_names}
    )
    if any(len(column) > 1 for column in columns.values()):
        raise InputError(f"{path}: needs one row of numbers under the names.")
    return {name: float(column[0]) for name, column in columns.items()}


def _rows_as_text(sheet: sheets.Sheet) -> list[Row]:
    """Return every row, the header too. A lone cell such as ``growth: 0.02`` is two."""
    body = enumerate(sheet.preview, start=2) if sheet.is_frame else sheet.body
    rows = []
    for line, row in [(sheet.line or 1, sheet.header), *body]:
        cells = [str(cell).strip() for cell in row]
        if len(cells) == 1:
            cells = re.split(r"[\s:=]+(?=[-−.]?\d\S*$)", cells[0][:1000])
        rows.append((line, cells))
    return rows


def _numbers_in(row: list[str]) -> list[str]:
    return list(filter(cell_parsing.is_number, row))


def _listed_values(rows: list[Row], known: Mapping[str, str]) -> list[tuple[str, float]]:
    """Return each row's name, or "", and its number."""
    values: list[tuple[str, float]] = []
    header: list[str] = []
    for line, row in rows:
        name = next((known[key] for key in map(header_key, row) if key in known), "")
        numbers = _numbers_in(row)
        words = [cell for cell in row if not (cell in numbers or cell_parsing.is_missing(cell))]
        only_years = all(re.fullmatch(r"(19|20)\d\d", number) for number in numbers)
        if words and only_years and not name and not values:  # a title or a header
            header = [] if numbers else list(map(header_key, row))
            continue
        with blaming(f"row {line}"):
            if words and numbers and not name:
                raise unknown("name", words[0], known.values())
            if len(row) == len(header) and _VALUE_HEADERS & set(header):
                numbers = [c for c, key in zip(row, header, strict=True) if key in _VALUE_HEADERS]
            if len(numbers) != 1:
                found = quote(" ".join(filter(None, row)))
                hint = " Among several, head its column 'value'." if numbers else ""
                raise InputError(f"expected one number, found {found}.{hint}")
            values.append((name, converters.number(numbers[0].replace(",", "."))))
    return values


def _by_name(
    values: list[tuple[str, float]], names: Sequence[str], bare_counts: Sequence[int]
) -> dict[str, float]:
    named = [name for name, _ in values if name]
    if not named and len(values) not in bare_counts:
        raise InputError(
            f"has {len(values)} numbers. Give {' or '.join(map(str, bare_counts))}, one a row, "
            f"in the order {', '.join(names)}; or put its name before each."
        )
    if named and len(set(named)) < len(values):
        raise InputError("must name every number once, or none of them.")
    return dict(zip(named or names, (value for _, value in values), strict=False))


def refuse_totals(cells: pd.DataFrame) -> None:
    """Refuse a row that sums up the others."""
    seen = pd.unique(cells.to_numpy().ravel())
    totals = [cell for cell in seen if str(cell).lower().strip(": ") in _TOTALS]
    if len(lines := cells.index[cells.isin(totals).any(axis=1)]):
        raise InputError(f"row {lines[0]} is a total, not an observation. Remove it.")


def name_of(source: Table) -> str:
    """Say what to call a table in a message."""
    if not isinstance(source, pd.DataFrame | str | os.PathLike):
        raise InputError(f"Expected a file or a DataFrame, found {quote(source)}.")
    return "the table" if isinstance(source, pd.DataFrame) else os.fspath(source)


def named(header: str) -> str:
    """Return the `Column.pattern` that finds this header."""
    return re.escape(header_key(header))


def check_unique(table: pd.DataFrame, keys: list[str], hint: str = "") -> None:
    """Refuse rows that repeat their keys, naming the first few."""
    repeated = table.loc[table.duplicated(keys), keys].drop_duplicates()
    if len(repeated):
        listed = "; ".join(
            ", ".join(
                f"{k} {v:.10g}" if isinstance(v, float) else f"{k} {v}" for k, v in row.items()
            )
            for row in repeated.head(5).to_dict("records")
        )
        more = f"; and {len(repeated) - 5:,} more" if len(repeated) > 5 else ""
        raise InputError(f"has more than one row for {listed}{more}. {hint}".rstrip())


def find_file(folder: PathLike, name: str) -> Path:
    """Return the file of this name in a folder, in any letter case, or else in another format."""
    try:
        files = sorted(Path(folder).expanduser().iterdir())
    except OSError as error:
        raise InputError(f"{folder}: cannot be read as a folder ({error.strerror}).") from None
    matches = [path for path in files if path.name.lower() == name]
    others = {stem + suffix for stem in (name, Path(name).stem) for suffix in formats.SUFFIXES}
    matches = matches or [path for path in files if path.name.lower() in others]
    if len(matches) != 1:
        raise InputError(f"{folder}: needs one file named {name}, and has {len(matches)}.")
    return matches[0]
