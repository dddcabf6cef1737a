"""Turn the tables in a grid, whatever their form, into lists of plain rows."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import pandas as pd

from cleantech.basics.errors import InputError, blaming, quote
from cleantech.batch import _picks
from cleantech.reading import cell_parsing, sheets, tables, yamltext
from cleantech.reading.cell_parsing import Column
from cleantech.reading.converters import Number

_NUMBER = re.compile(r"[-+−－(]?[\d.,][\d.．,' \xa0\u202f\u2019]*([eE][-+]?\d+)?\)?")
_WORD_OR_STRUCTURE = re.compile(r"-?\w+|[\[{].*", re.ASCII)


def records(table: Any) -> list[dict[str, Any]]:
    """Return the rows of a frame, with None for a blank. A named index is a column."""
    for name in filter(None, table.index.names):
        index = table.index.get_level_values(name)
        if name not in table or not index.equals(pd.Index(table[name])):
            table = pd.concat([pd.Series(index, table.index), table], axis=1)
    if len({str(name).strip().lower() for name in table}) < table.shape[1]:
        raise InputError(f"has two columns of one name, among {quote(list(table))}.")
    return table.astype(object).where(table.notna(), None).to_dict("records")


def read(source: Any, known: Collection[str], most: int = 1_000_000) -> list[dict[str, Any]]:
    """Return the variants in a table of up to `most` rows, without their blanks.

    A file's header has `known` names.
    """
    if isinstance(source, dict):
        if len(set(map(len, source.values()))) > 1:
            raise InputError("needs as many values for each name. To combine them, use cross.")
        _check_length(len(next(iter(source.values()))), most)
        source = {name: list(values) for name, values in source.items()}
    elif isinstance(source, Path):
        with blaming(source):
            source = _from_file(source, {"name", *known}, most)
    else:
        _check_length(len(source), most)
    table = pd.DataFrame(source, dtype=object)
    if table.index.names == [None] and table.index.dtype.kind not in "iu" and "name" not in table:
        table = table.rename_axis("name")
    rows = records(table)
    if not rows:
        raise InputError("has no rows.")
    return [{name: value for name, value in row.items() if value is not None} for row in rows]


def _check_length(rows: int, most: int) -> None:
    if rows > most:
        raise InputError(f"has too many rows. With the rest of the grid, the limit is {most:,}.")


def _from_file(path: Path, known: Collection[str], most: int) -> pd.DataFrame:
    sheet = sheets.find(path, lambda row: (sum(cell.lower() in known for cell in row), 0))
    if not sheet.is_frame:
        # One row may hold units, and one more shows that there are too many.
        sheet = replace(sheet, body=list(islice(sheet.body, most + 2)))
    _check_length(len(sheet.body) - 1, most)
    names = {place: name for place, name in enumerate(sheet.header) if name}
    cells = sheet.cells(range(len(sheet.header)))
    # The first column may be the index that pandas writes.
    unnamed = [at for at in cells if at > 0 and at not in names and cells[at].ne("").any()]
    if unnamed:
        raise InputError(f"column {unnamed[0] + 1} has values and no header.")
    tables.refuse_totals(cells.filter([0]).replace("(?i)^(mean|average)$", "", regex=True))
    numbers = cells.map(lambda cell: cell if _NUMBER.fullmatch(str(cell)) else "")
    cells, stated = sheets.split_units(cells, [at for at in names if numbers[at].ne("").any()])
    _check_length(len(cells), most)
    for at, unit in stated.items():
        if unit and not re.fullmatch("years?", unit, re.IGNORECASE):
            raise InputError(f"{names[at]}: give it in the setting's own unit, not {quote(unit)}.")
    mark = sheet.decimal_mark(numbers)
    rows = [
        [_value(row[at], line, names[at], mark) for at in names] for line, row in cells.iterrows()
    ]
    return pd.DataFrame(rows, columns=list(names.values()), dtype=object)


def _value(cell: Any, line: int, name: str, decimal_mark: str | None) -> Any:
    """Read a cell as a grid file would, unless it is a number written a spreadsheet's way."""
    if not isinstance(cell, str) or (cell and name.lower() == "name"):
        return cell
    if _WORD_OR_STRUCTURE.fullmatch(cell) and cell.lower() not in cell_parsing.MISSING:
        value = yamltext.parse(cell, typed=True)
        return _picks.as_typed(value, yamltext.parse(cell), 0) if isinstance(value, dict) else value
    kind = Number() if _NUMBER.fullmatch(cell) else None
    (found,) = cell_parsing.read([cell], [line], name, Column(kind, optional=True), decimal_mark)
    return None if found == "" else found
