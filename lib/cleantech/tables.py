"""The one reader for users' tables of numbers, however a spreadsheet saved them."""

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from cleantech import convert
from cleantech.arrays import Floats
from cleantech.errors import InputError, blaming, quote
from cleantech.files import PathLike, read_text

MEGABYTES = 20
_SEPARATORS = ",;\t| "
_TITLE_ROWS = 30
_GROUPING = re.compile(r"(?<=\d)[ '\u2019\xa0\u202f](?=\d{3}(\D|$))")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_TOTALS = {"total", "totals", "grand total", "sum", "subtotal", "average", "mean"}


@dataclass(frozen=True)
class Row:
    """The cells of a row, and its line in the file."""

    line: int
    cells: list[str]


def read_columns(path: PathLike, columns: Mapping[str, convert.Number]) -> dict[str, Floats]:
    """Read named columns of numbers, each checked by its converter.

    The encoding, the separator, the decimal mark, letter case, blank rows, title rows and
    other columns make no difference. What cannot be read with certainty is an error that
    names the file, the row and the column.
    """
    with blaming(path):
        text = read_text(path, megabytes=MEGABYTES)
        separator, header = _find_header(text, list(columns))
        rows = [row for row in _rows(text, separator) if row.line > header.line]
        if not rows:
            raise InputError("has a header but no rows.")
        for row in rows:
            _check_shape(row, header)
        names = [_key(cell) for cell in header.cells]
        cells = {name: [_cell(row, names.index(_key(name))) for row in rows] for name in columns}
        mark = _decimal_mark([cell for column in cells.values() for cell in column])
        return {
            name: np.array(
                [
                    _number(cell, mark, separator, accept, f"row {row.line}, column {name}")
                    for row, cell in zip(rows, cells[name], strict=True)
                ],
                dtype=float,
            )
            for name, accept in columns.items()
        }


def _key(name: str) -> str:
    return re.sub(r"[\W_]+", "", name).lower()


def _cell(row: Row, index: int) -> str:
    return _GROUPING.sub("", row.cells[index]) if index < len(row.cells) else ""


def _rows(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            cells = [cell.strip() for cell in cells]
            if any(cells) and not re.match(r"#(\s|$)", cells[0]):
                yield Row(reader.line_num, cells)
    except csv.Error as error:
        raise InputError(f"row {reader.line_num} cannot be read ({error}).") from None


def _find_header(text: str, wanted: Sequence[str]) -> tuple[str, Row]:
    for separator in _SEPARATORS:
        for row in islice(_rows(text, separator), _TITLE_ROWS):
            counts = [[_key(cell) for cell in row.cells].count(_key(name)) for name in wanted]
            if min(counts) > 0:
                if max(counts) > 1:
                    raise InputError(f"has two columns named {wanted[counts.index(max(counts))]}.")
                return separator, row
    start = quote(text.strip().partition("\n")[0]) if text.strip() else "nothing"
    raise InputError(f"needs a header with the columns {', '.join(wanted)}. It starts {start}.")


def _check_shape(row: Row, header: Row) -> None:
    width = max(index for index, cell in enumerate(header.cells) if cell) + 1
    if any(row.cells[width:]):
        raise InputError(
            f"row {row.line} has more cells than the header. Does a number contain the separator?"
        )
    if any(cell.lower().rstrip(":") in _TOTALS for cell in row.cells):
        raise InputError(f"row {row.line} is a total, not an observation. Remove it.")


def _decimal_mark(cells: Sequence[str]) -> str | None:
    """Return the mark that the numbers themselves prove, if any do: 1,234 proves nothing."""
    for cell in cells:
        marks = re.findall(r"[.,]", cell)
        if marks and not _EITHER.fullmatch(cell):
            repeated = marks.count(marks[-1]) > 1
            return {".": ",", ",": "."}[marks[-1]] if repeated else marks[-1]
    return None


def _number(
    cell: str, mark: str | None, separator: str, accept: convert.Number, place: str
) -> float:
    with blaming(place):
        if not cell:
            raise InputError("is empty.")
        if mark is None and separator != "," and _EITHER.fullmatch(cell):
            raise InputError(
                f"{quote(cell)} could hold a decimal mark or a thousands separator. "
                "Save the file without thousands separators, and with commas between cells."
            )
        grouping = "." if mark == "," else ","
        if grouping in cell:
            if not re.fullmatch(rf"[+-]?\d{{1,3}}(\{grouping}\d{{3}})+(\{mark or '.'}\d*)?", cell):
                raise InputError(f"{quote(cell)} is not a number written like the others.")
            cell = cell.replace(grouping, "")
        return accept(cell.replace(",", "."))
