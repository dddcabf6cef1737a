"""Open a table's file: unpack it, and read it as text, a workbook or a Stata file."""

import bisect
import bz2
import gzip
import io
import lzma
import os
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache, partial
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from cleantech.basics.errors import InputError, quote
from cleantech.basics.files import PathLike
from cleantech.reading import headers
from cleantech.reading.cell_parsing import MISSING, Column
from cleantech.reading.text import as_text, read_bytes

#: The endings under which a table is looked for in a folder or an archive.
SUFFIXES = (".csv", ".tsv", ".txt", ".dta", ".xlsx", ".gz", ".bz2", ".xz", ".zip")
_PACKERS: dict[bytes, Any] = {rb"\x1f\x8b": gzip, rb"BZh\d1AY": bz2, rb"\xfd7zXZ": lzma}
#: A workbook's markup, formats and blanks may take this many times the room of its filled cells.
_MARKUP = 20
#: Stata stores its missing values as the integers from this one up.
_STATA_MISSING = 2_147_483_621

#: The number of a row, as a spreadsheet shows it, and its cells: text, or stored numbers.
Row: TypeAlias = tuple[int, list[Any]]
_Content: TypeAlias = str | dict[str, list[Row]] | pd.DataFrame


class Percentage(float):
    """A fraction that a workbook shows in per cent."""


class _WithUnit(float):
    """A number that a workbook shows with a currency or other text."""

    unit = ""


def unit_shown(cell: object) -> str:
    """Return the unit that a workbook's format gives a cell, or ""."""
    return "fraction" if isinstance(cell, Percentage) else getattr(cell, "unit", "")


def typed(value: object) -> str | float:
    """Return a stored value as a cell. Single precision keeps the digits that were typed."""
    if isinstance(value, float | np.floating):
        return float(value if isinstance(value, float) else str(value))
    if isinstance(value, int | np.integer) and not isinstance(value, bool):
        return int(value)
    text = value.decode("latin-1") if isinstance(value, bytes) else str(value)
    return text.replace("\n", " ").strip()


def load(
    path: PathLike,
    megabytes: int,
    wanted: Mapping[str, Column] | None = None,
    *,
    keep_units: bool = False,
) -> _Content:
    """Return a file's text, a workbook's rows by sheet, or the `wanted` of Stata's columns.

    With `keep_units`, a workbook's numbers remember their format for `unit_shown`. That is how
    a price file is read, once for each pick of a sweep, so its content is shared: do not change it.
    """
    if keep_units and wanted is None and os.path.isfile(path):  # a pipe has no version
        state = os.stat(path)
        version = (state.st_ino, state.st_mtime_ns, state.st_ctime_ns, state.st_size)
        return _parse_once(os.fspath(path), megabytes, version)
    return _parse(path, megabytes, wanted, keep_units)


@lru_cache(maxsize=4)
def _parse_once(path: str, megabytes: int, version: tuple[int, ...]) -> _Content:
    return _parse(path, megabytes, wanted=None, keep_units=True)


def _parse(
    path: PathLike, megabytes: int, wanted: Mapping[str, Column] | None, keep_units: bool
) -> _Content:
    name = str(path)
    raw = read_bytes(path, megabytes=megabytes)
    limit = megabytes * 2**20
    for _ in range(3):  # an archive may hold another
        if raw.startswith(b"PK\x03\x04"):
            with _reading("an Excel workbook or a zip archive"):
                archive = zipfile.ZipFile(io.BytesIO(raw))
                if "xl/workbook.xml" in archive.namelist():
                    _check_size(sum(p.file_size for p in archive.infolist()) / _MARKUP, megabytes)
                    return _sheets(raw, archive, megabytes, keep_units)
                name = _member(archive.namelist())
                raw = archive.open(name).read(limit + 1)
        elif packer := next((p for start, p in _PACKERS.items() if re.match(start, raw)), None):
            with _reading("an archive"):
                raw = packer.open(io.BytesIO(raw)).read(limit + 1)
        _check_size(len(raw), megabytes)
    if re.search(r"(?i)\.dta(\.gz|\.bz2|\.xz)?$", name) or raw.startswith(b"<stata_dta>"):
        with _reading("a Stata file"):
            return _stata(raw, wanted)
    return as_text(raw)


def _sheets(
    raw: bytes, archive: zipfile.ZipFile, megabytes: int, keep_units: bool
) -> dict[str, list[Row]]:
    """Return the filled rows of each visible sheet."""
    import openpyxl

    # A program that cannot calculate stores nothing or 0, and asks the spreadsheet to do it.
    is_uncalculated = re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml"))
    placeholders = (None, 0) if is_uncalculated else (None,)

    def cell(stored: Any, written: Any) -> str | float:
        if written.data_type == "f" and stored.data_type == "n" and stored.value in placeholders:
            return "#UNCALCULATED!"
        value = "" if stored.value is None else typed(stored.value)
        if isinstance(value, str):
            return value
        return _formatted(value, stored.number_format, keep_units)

    open_book = partial(openpyxl.load_workbook, read_only=True)
    value_sheets = open_book(io.BytesIO(raw), data_only=True).worksheets
    formula_sheets = open_book(io.BytesIO(raw)).worksheets
    sheets: dict[str, list[Row]] = {}
    size = 0
    for values, formulas in zip(value_sheets, formula_sheets, strict=True):
        if values.sheet_state != "visible":
            continue
        values.reset_dimensions()  # the stated ones may be wrong, or count formatted blanks
        formulas.reset_dimensions()
        rows = []
        for line, pair in enumerate(zip(values.rows, formulas.rows, strict=True), start=1):
            row = list(map(cell, *pair))
            if filled := sum(len(str(value)) + 1 for value in row if value != ""):
                rows.append((line, row))
                size += filled
                _check_size(size, megabytes)
        if rows:
            # openpyxl lists merged cells only if it loads every cell, however many are blank.
            _fill_merged(rows, archive.read(values._worksheet_path), megabytes)
            sheets[values.title] = rows
    return sheets


def _formatted(number: float, number_format: str, keep_unit: bool) -> float:
    # A quoted or escaped sign is only shown, and does not multiply by 100.
    if re.search(r'(?<!["\\])%(?!")', number_format):
        return Percentage(number)
    if keep_unit and (unit := _unit_in_format(number_format)):
        number = _WithUnit(number)
        number.unit = unit
    return number


@lru_cache
def _unit_in_format(number_format: str) -> str:
    """Return the text that a format puts beside a positive number, such as € or USD/t."""
    positive = re.sub(r"[_*].", "", number_format.split(";")[0])  # without its padding
    # A format shows text in four ways: [$€-407], "USD/t", after a backslash, or as a bare symbol.
    shown = re.findall(r'\[\$([^]-]*)[^]]*]|"([^"]*)"|\\(.)|([$€£¥₩₹])', positive)
    unit = "".join(map("".join, shown)).strip(" ()+-\xa0")
    is_abridged = re.search(r"[0#],+(?![0#,])", positive)  # the k of $5k is not in the cell
    return re.sub(r"(?i)(k|mn?|bn?|thousand|[mb]illion)$", "", unit) if is_abridged else unit


def _fill_merged(rows: list[Row], markup: bytes, megabytes: int) -> None:
    """Repeat a merged cell down its rows, and a number also across. Text across is a title."""
    from openpyxl.utils import range_boundaries

    lines = [line for line, _ in rows]
    size = 0
    for area in re.findall(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""", markup):
        left, top, right, bottom = range_boundaries(area.decode())
        covered = rows[bisect.bisect_left(lines, top) : bisect.bisect_right(lines, bottom)]
        if not covered or covered[0][0] != top or len(covered[0][1]) < left:
            continue
        value = covered[0][1][left - 1]
        if isinstance(value, str):
            right = left
        size += len(covered) * right
        _check_size(size, megabytes)
        for _, row in covered:
            row.extend([""] * (right - len(row)))
            row[left - 1 : right] = [value] * (right - left + 1)


def _stata(raw: bytes, wanted: Mapping[str, Column] | None) -> pd.DataFrame:
    """Read labelled numbers as numbers, and encoded text as text."""
    read = partial(pd.read_stata, convert_categoricals=False)
    with read(io.BytesIO(raw), iterator=True) as reader:
        names = list(reader.variable_labels())
        label_sets = reader.value_labels()
        # pandas has no public way to say which labels belong to which column.
        labels = dict(zip(names, map(label_sets.get, reader._lbllist), strict=True))
    wanted = wanted or dict.fromkeys(names, Column(None))
    found = headers.choose(names, wanted)  # `_reading` holds back its warnings
    name_at = {at + wanted[name].offset: name for name, at in found.items()}
    used = {header: name_at[at] for at, header in enumerate(names) if at in name_at}
    table = read(io.BytesIO(raw), convert_dates=False, columns=list(used))
    for header, name in used.items():
        codes = table[header]
        known = codes.dropna()
        if (given := labels[header]) and _is_encoded(known, given, wanted[name]):
            table[header] = codes.map(given).astype(object).fillna(codes)
        elif headers.is_year(name) and not known.isin(range(1800, 2201)).all():
            table[header] = read(io.BytesIO(raw), columns=[header])[header]  # dates, perhaps
    return table


def _is_encoded(codes: pd.Series, labels: Mapping[int, str], column: Column) -> bool:
    """Say whether the labels are the data. Stata's `encode` numbers texts from 1, in order."""
    keys = sorted(key for key in labels if key < _STATA_MISSING)
    texts = [labels[key] for key in keys]
    if not keys or keys[0] not in (0, 1) or keys[-1] - keys[0] >= len(keys):
        return False  # the codes do not count up from 0 or 1
    numbers = pd.to_numeric(pd.Series(texts, keys), errors="coerce").dropna()
    if (numbers != numbers.index).any():
        return True  # a label is a number other than its code
    if len(set(texts)) < len(texts) or not codes.isin(keys).all():
        return False  # encoding gives every code a text of its own
    if column.accept is None or MISSING.intersection(map(str.lower, texts)):
        return True  # text is wanted, or a word such as NA was encoded
    return keys[-1] > 1 and numbers.empty and texts == sorted(texts)  # 0 and 1 are a dummy


def _member(names: list[str]) -> str:
    files = [n for n in names if not re.search(r"/$|(^|/)(\.|__MACOSX|readme)", n, re.IGNORECASE)]
    tables = [name for name in files if name.lower().endswith(SUFFIXES)]
    if len(tables or files) != 1:
        raise InputError(f"must hold one table, and holds {quote(files)}. Unpack the one to read.")
    return (tables or files)[0]


def _check_size(size: float, megabytes: int) -> None:
    if size > megabytes * 2**20:
        raise InputError(f"is larger than the limit of {megabytes} MB once unpacked.")


@contextmanager
def _reading(kind: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception as error:  # the readers have no one error for a damaged file
        problem = " ".join(str(error).split())[:120]
        raise InputError(f"is not {kind} that can be read ({problem}).") from None
