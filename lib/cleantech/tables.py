"""The one reader for users' tables of numbers, however a spreadsheet saved them."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from cleantech import convert
from cleantech.errors import InputError, blaming, quote, unknown
from cleantech.files import PathLike, read_text

MEGABYTES = 20
_SEPARATORS = ",;\t| "
_TITLE_ROWS = 30
_GROUPING = re.compile(r"(?<=\d)[ '\u2019\xa0\u202f](?=\d{3}(\D|$))")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_MISSING = {"", ".", "na", "n/a", "#n/a", "nan", "null"}
_TOTALS = {"total", "totals", "grand total", "sum", "subtotal", "average", "mean"}


@dataclass(frozen=True)
class Row:
    """The cells of a row, and its line in the file."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class Column:
    """How to find and read one column, where its plain name and a range are not enough."""

    accept: convert.Number | None = field(default_factory=convert.Number)  # None reads text
    #: A regular expression for the header, once in lower case with only letters and digits.
    pattern: str | None = None
    offset: int = 0  # for a column that has no header, and stands this far to the right
    optional: bool = False  # whether a cell may be missing, and is then NaN
    #: What to multiply by if the header names one of these units. The first is the default.
    units: Mapping[str, float] = field(default_factory=dict)


def read_columns(path: PathLike, columns: Mapping[str, convert.Number | Column]) -> dict[str, Any]:
    """Read named columns as arrays, each checked by its converter.

    The encoding, the separator, the decimal mark, letter case, blank rows, title rows and
    other columns make no difference. What cannot be read with certainty is an error that
    names the file, the row and the column.
    """
    wanted = {name: c if isinstance(c, Column) else Column(c) for name, c in columns.items()}
    with blaming(path):
        text = read_text(path, megabytes=MEGABYTES)
        separator, header, found = _find_header(text, wanted)
        rows = [row for row in _rows(text, separator) if row.line > header.line]
        if not rows:
            raise InputError("has a header but no rows.")
        places = {name: found[name] + column.offset for name, column in wanted.items()}
        width = 1 + max(*places.values(), *(i for i, cell in enumerate(header.cells) if cell))
        for row in rows:
            _check_shape(row, width)
        cells = {name: [_cell(row, place) for row in rows] for name, place in places.items()}
        mark = _decimal_mark(c for name in wanted if wanted[name].accept for c in cells[name])
        read = {}
        for name, column in wanted.items():
            values = []
            for row, cell in zip(rows, cells[name], strict=True):
                with blaming(f"row {row.line}, column {name}"):
                    values.append(_value(cell, mark, separator, column))
            read[name] = np.array(values, dtype=float if column.accept else str)
            if column.units:
                read[name] *= _scale(header.cells[found[name]], column.units)
        return read


def read_values(
    path: PathLike, names: Sequence[str], bare_counts: Sequence[int]
) -> dict[str, float]:
    """Read a short list of numbers, one a row: each after its name, or bare and in order."""
    with blaming(path):
        values: list[tuple[str, float]] = []
        for line, text in enumerate(read_text(path, megabytes=1).splitlines(), start=1):
            text = text.replace('"', " ").replace("\xa0", " ").strip(" \t,;|")
            match = re.fullmatch(r"(?:([^\W\d][\w &/-]*?)\s*[,;\t|]\s*)?([^\w#]*\d\S*)", text)
            key = _key(match[1] or "") if match else ""
            name = next((name for name in names if _key(name) == key), None)
            is_title = not values and (not match or (name is None and " " in (match[1] or "")))
            if not text or text.startswith("# ") or is_title:
                continue
            with blaming(f"row {line}"):
                if not match:
                    raise InputError(f"expected a number, found {quote(text)}.")
                if key and name is None:
                    raise unknown("name", match[1], names)
                values.append((name or "", convert.number(match[2].replace(",", "."))))
        named = [name for name, _ in values if name]
        if not named and len(values) not in bare_counts:
            counts = " or ".join(map(str, bare_counts))
            raise InputError(
                f"has {len(values)} numbers. Give {counts}, one a row, in the order "
                f"{', '.join(names)}; or put its name before each."
            )
        if named and len(set(named)) < len(values):
            raise InputError("must name every number once, or none of them.")
        return dict(values) if named else dict(zip(names, (v for _, v in values), strict=False))


def find_file(folder: PathLike, name: str) -> Path:
    """Return the file of this name in a folder, in any letter case."""
    try:
        files = sorted(Path(folder).expanduser().iterdir())
    except OSError as error:
        raise InputError(f"{folder}: cannot be read as a folder ({error.strerror}).") from None
    matches = [path for path in files if path.name.lower() == name]
    if len(matches) != 1:
        raise InputError(f"{folder}: needs one file named {name}, and has {len(matches)}.")
    return matches[0]


def _scale(header: str, units: Mapping[str, float]) -> float:
    stated = re.search(r"[(\[](.*)[)\]]", header)
    for unit, factor in units.items():
        if _key(stated[1]) == _key(unit) if stated else _key(header).endswith(_key(unit)):
            return factor
    if stated:
        raise InputError(f"the unit of {quote(header)} must be one of {', '.join(units)}.")
    return next(iter(units.values()))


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


def _find_header(text: str, wanted: Mapping[str, Column]) -> tuple[str, Row, dict[str, int]]:
    """Return the separator, the header, and where in it each wanted column is."""
    missing = list(wanted)
    for separator in _SEPARATORS:
        for row in islice(_rows(text, separator), _TITLE_ROWS):
            keys = [_key(cell) for cell in row.cells]
            found = {
                name: [
                    i for i, key in enumerate(keys) if re.fullmatch(c.pattern or _key(name), key)
                ]
                for name, c in wanted.items()
            }
            missing = min(missing, [name for name in wanted if not found[name]], key=len)
            if not missing:
                for name in (name for name in wanted if len(found[name]) > 1):
                    raise InputError(f"has two columns named {name}.")
                return separator, row, {name: places[0] for name, places in found.items()}
    start = quote(text.strip().partition("\n")[0]) if text.strip() else "nothing"
    raise InputError(f"needs a header with the columns {', '.join(missing)}. It starts {start}.")


def _check_shape(row: Row, width: int) -> None:
    if any(row.cells[width:]):
        raise InputError(
            f"row {row.line} has more cells than the header. Does a number contain the separator?"
        )
    if any(cell.lower().rstrip(":") in _TOTALS for cell in row.cells):
        raise InputError(f"row {row.line} is a total, not an observation. Remove it.")


def _decimal_mark(cells: Iterable[str]) -> str | None:
    """Return the mark that the numbers themselves prove, if any do: 1,234 proves nothing."""
    for cell in cells:
        marks = re.findall(r"[.,]", cell)
        if marks and not _EITHER.fullmatch(cell):
            repeated = marks.count(marks[-1]) > 1
            return {".": ",", ",": "."}[marks[-1]] if repeated else marks[-1]
    return None


def _value(cell: str, mark: str | None, separator: str, column: Column) -> float | str:
    if column.optional and cell.lower() in _MISSING:
        return math.nan if column.accept else ""
    if not cell:
        raise InputError("is empty.")
    if column.accept is None:
        return cell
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
    return column.accept(cell.replace(",", "."))
