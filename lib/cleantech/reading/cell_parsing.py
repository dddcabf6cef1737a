"""Turn a column of cells into numbers, whatever marks a spreadsheet put in them."""

import math
import re
import unicodedata
import warnings
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np

from cleantech.basics.errors import InputError, quote
from cleantech.reading import converters

#: A space or an apostrophe between thousands, as in 1 234 or 1'234.
_GROUPING_SPACE = re.compile(r"(?<=\d)[ '\u2019\xa0\u202f](?=\d{3}(\D|$))")
#: 1,234 and 1.234 may each be a little over one, or over a thousand.
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_MIDNIGHT = r"(?:[ T]00:00(?::00)?(?:\.0+)?(?:Z|[+-]\d\d:\d\d)?)?"
#: An annual series is dated by the first or the last day of each year, written in any order.
_YEAR_AS_DATE = re.compile(
    r"^(?:(\d{4})[-/.](?:0?1[-/.]0?1|12[-/.]31)"
    r"|(?:0?1[-/.]0?1[-/.]|12[-/.]31[-/.]|31[-/.]12[-/.]|0?1[- ]?jan[- ]?|31[- ]?dec[- ]?)(\d{4}))"
    rf"{_MIDNIGHT}$",
    re.IGNORECASE,
)
#: Such as 30/06/2020, 2020-06 or 2020Q2, but not the number 1.234.567.
_DATE = re.compile(r"(?!\d{1,3}(\.\d{3})+(,\d*)?$)\d+[-/.]\d+[-/.]\d+.*|\d{4}(-\d\d|-?Q\d)")
#: A spreadsheet's error. `formats` adds ``#UNCALCULATED!``, for a formula with no stored value.
ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A")
_NUMBER = re.compile(r"[-+−－(]?[.,]?\d[\d.．,'\u2019\s]*([eE][-+]?\d+)?\)?")
_SYMBOL = re.compile(r"^(?:[A-Z]{1,2})?[$€£¥]|[$€£¥%]$")
#: From the wide characters of East Asian text to ASCII.
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~"))}
#: Besides the usual spellings, Stata and SAS write a missing value as a point and a letter.
MISSING = {"", ".", "..", "._", "na", "n/a", "#n/a", "nan", "null", "<na>"}
MISSING |= {f".{letter}" for letter in "abcdefghijklmnopqrstuvwxyz"}


@dataclass(frozen=True)
class Column:
    """How to find and read one column, where its plain name and a range are not enough."""

    accept: converters.Number | None = field(default_factory=converters.Number)  # None reads text
    #: A regular expression for the header, once in lower case with only letters and digits.
    pattern: str | None = None
    offset: int = 0  # for a column that has no header, and stands this far to the right
    optional: bool = False  # whether a cell may be missing, and is then NaN
    needed: bool = True  # whether the table must have the column at all
    #: What to multiply by if the header names one of these units. The first is the default.
    units: Mapping[str, float] = field(default_factory=dict)
    header: str | None = None  # the table's own name for the column, where that differs


def is_missing(cell: object) -> bool:
    """Say whether a cell is blank, or a word for that. ``#N/A`` is left for `read` to judge."""
    return isinstance(cell, str) and cell != "#N/A" and cell.lower() in MISSING


def is_number(cell: str | float) -> bool:
    """Say whether a cell is meant as a number, though it may be a broken formula."""
    text = str(split_symbol(cell)[0])
    return bool(_NUMBER.fullmatch(text) or ERROR.fullmatch(text))


def is_quantity(cell: str | float) -> bool:
    """Say whether a cell is a number or a date."""
    return not isinstance(cell, str) or is_number(cell) or bool(_DATE.fullmatch(cell))


def split_symbol(cell: str | float) -> tuple[str | float, str]:
    """Return a cell such as $5 or 5% without its symbol, and the symbol or ""."""
    if isinstance(cell, str) and (symbol := _SYMBOL.search(cell)):
        return cell.replace(symbol[0], "", 1).strip(), symbol[0]
    return cell, ""


def written(cells: Iterable[str | float]) -> str:
    """Return the cells that are text, one a line."""
    return "\n".join([cell for cell in cells if isinstance(cell, str)])


def decimal_mark(columns: Iterable[str]) -> str | None:
    """Return the mark that the numbers themselves prove, if any do: 1,234 proves nothing.

    Each column is given as text, with a cell a line.
    """
    for text in columns:
        for match in re.finditer(r"^[^.,\n]*+[.,]\d.*", text, re.MULTILINE):
            cell = _GROUPING_SPACE.sub("", _SYMBOL.sub("", match[0])).strip("()\u2212 \xa0")
            if not _AMBIGUOUS.fullmatch(cell):
                marks = re.findall(r"[.,]", cell)
                last = marks[-1]
                if marks.count(last) == 1:
                    return last
                return "," if last == "." else "."  # a mark that repeats separates thousands
    return None


def as_year(cell: str | float) -> str | float:
    """Put the year in place of a date that stands for a whole year, as FRED's do."""
    return _YEAR_AS_DATE.sub(r"\1\2", cell) if isinstance(cell, str) else cell


def read(
    text: str | Collection[str | float],
    lines: Iterable[int],
    name: str,
    column: Column,
    mark: str | None,
    label: Callable[[int], str] = lambda line: "",
) -> Any:
    """Convert a column, given as typed cells or as text with a cell a line.

    With no `mark`, text such as 1.234 is refused as ambiguous. `label` says more about a line,
    for the message about a bad cell.
    """
    cells = text.split("\n") if isinstance(text, str) else np.asarray(text, dtype=object).tolist()
    convert = _converter(cells, column, mark)
    values = _plain_numbers(cells, column, mark)
    try:  # both loops leave `at` on the cell that fails, for the message
        for at in range(len(values), len(cells)):  # none, if all were plain numbers
            values.append(convert(cells[at]))
        array = np.array(values, dtype=float if column.accept else object)
        if column.accept and len(known := np.flatnonzero(~np.isnan(array))):
            numbers = array[known]
            first_fraction = (numbers != numbers.round()).argmax()
            # If any number is out of range or not whole, one of these three is.
            for at in sorted(known[[numbers.argmin(), numbers.argmax(), first_fraction]]):
                column.accept(values[at])
    except InputError as error:
        line = list(lines)[at]
        raise InputError(f"row {line}, column {name}{label(line)}: {error}") from None
    if count := cells.count("#N/A"):
        warnings.warn(f"The column {name} has {count:,} #N/A, read as missing.", stacklevel=3)
    return array


def identifiers(keys: Iterable[str]) -> list[str]:
    """Spell each firm one way: 001004, 1004.0 and 1,004 are one, as are Acme Inc. and ACME INC."""

    def spelling(key: str) -> str:
        key = " ".join(unicodedata.normalize("NFKC", key).split())
        if whole := re.fullmatch(r"(\d+|\d{1,3}(?:[., ']\d{3})+)(?:[.,]00?)?", key):
            return re.sub(r"\D", "", whole[1]).lstrip("0").zfill(6)
        return key.upper().rstrip(".")

    return list(map(cache(spelling), keys))


def _plain_numbers(cells: Sequence[str | float], column: Column, mark: str | None) -> list[Any]:
    """Read at once a column that holds only digits and points, or else return nothing."""
    other_character = r"[^-0-9\n.]" if mark == "." else r"[^-0-9\n]"
    with suppress(ValueError):
        if column.accept and not re.search(other_character, written(cells)):
            return [math.nan if column.optional and cell == "" else float(cell) for cell in cells]
    return []


def _converter(
    cells: Sequence[str | float], column: Column, mark: str | None
) -> Callable[[str | float], str | float]:
    """Return the function that reads one of these cells. It leaves their range unchecked."""
    is_plain = re.compile(rf"-?[0-9]+([{mark}][0-9]+)?" if mark else "-?[0-9]+").fullmatch
    # Among numbers, a bare capital is SAS's missing value and True is a slip.
    has_numbers = column.accept and any(re.search(r"\d", str(cell)) for cell in cells)

    def convert(cell: str | float) -> str | float:
        if not isinstance(cell, str):
            return cell if column.accept else str(cell)
        if column.accept and is_plain(cell):
            return float(cell.replace(",", "."))
        word = cell.lower()
        if column.optional and (word in MISSING or (has_numbers and re.fullmatch("[A-Z_]", cell))):
            return math.nan if column.accept else ""
        if not cell:
            raise InputError("is empty.")
        if ERROR.fullmatch(cell):
            raise InputError(
                f"is {cell}. Mend the formula, or calculate and save the workbook in a spreadsheet."
            )
        if column.accept and column.optional and not has_numbers and word in ("true", "false"):
            return float(word == "true")
        return _written_number(cell, mark) if column.accept else cell

    return convert


def _written_number(cell: str, mark: str | None) -> float:
    cell = _GROUPING_SPACE.sub("", cell.translate(_FULL_WIDTH))
    if _DATE.fullmatch(cell):
        raise InputError(
            f"{quote(cell)} is a date, not a number. A year may be written as its 1 January or "
            "31 December, with four digits. Download a series at annual frequency."
        )
    signed = re.sub(r"^\((.*)\)$", r"-\1", cell).replace("\u2212", "-")  # (5) is an accountant's -5
    if mark is None and _AMBIGUOUS.fullmatch(signed):
        raise InputError(
            f"{quote(cell)} could hold a decimal mark or a thousands separator. Store numbers as "
            "numbers, or save the file without thousands separators and with commas between cells."
        )
    grouping, point = (".", ",") if mark == "," else (",", ".")
    grouped = rf"[+-]?[1-9]\d{{0,2}}(\{grouping}\d{{3}})+(\{point}\d*)?"
    if grouping in cell and not re.fullmatch(grouped, signed):
        raise InputError(f"{quote(cell)} is not a number written like the others.")
    return converters.number(signed.replace(grouping, "").replace(",", "."))
