"""Turn every form of table into one: a header, and typed cells by row and place."""

import csv
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, TypeAlias

import pandas as pd

from cleantech.basics.errors import InputError, quote
from cleantech.basics.files import PathLike
from cleantech.reading import cell_parsing, formats, units
from cleantech.reading.formats import Row

Table: TypeAlias = PathLike | pd.DataFrame

_SEPARATORS = ",;\t| "
_TITLE_ROWS = 30
_TOP = 2 * _TITLE_ROWS  # the rows that are looked at to find the header
_TITLE_LENGTH = 130_000  # characters, and less than the longest cell that `csv` takes


@dataclass(frozen=True)
class Sheet:
    """A table's header, and what lies under it.

    The rows of a text file are split only as they are read, so `cells` can be called only once.
    """

    header: list[str]
    body: Any  # a DataFrame with rows from 1 and places from 0, or else rows
    separator: str | None = None  # of text
    name: str | None = None  # in a workbook
    line: int = 0  # of the header
    titles: tuple[str, ...] = ()  # the cells above it
    comments: tuple[str, ...] = ()  # the early lines of text that start with #
    preview: tuple[list[Any], ...] = ()  # the first rows under it

    @property
    def is_frame(self) -> bool:
        """Whether the table came as columns, from pandas or Stata."""
        return isinstance(self.body, pd.DataFrame)

    def first_cells(self, at: int) -> list[Any]:
        """Return the top of one column."""
        cells = (row[at] if at < len(row) else "" for row in self.preview)
        return [cell.strip() if isinstance(cell, str) else cell for cell in cells]

    def widened(self) -> "Sheet":
        """Return a workbook's table with a blank header over any cells beyond its own."""
        if self.name is None:
            return self
        width = max((len(row) for _, row in self.body), default=0)
        return replace(self, header=self.header + [""] * (width - len(self.header)))

    def cells(self, places: Collection[int], whole_rows: bool = False) -> pd.DataFrame:
        """Return the cells at some places, by row number: stored numbers, text, or "" if blank."""
        named = [at for at, name in enumerate(self.header) if name]
        width = 1 + max([*places, *named], default=0)
        if self.is_frame:
            if width > self.body.shape[1]:
                raise InputError(f"has too few columns after {quote(self.header)}.")
            return pd.DataFrame({at: _typed(self.body[at]) for at in places}, dtype=object)
        kept = {}
        for line, row in self.body:
            # In a workbook, a cell beyond the header is only a note.
            if self.separator and "".join(row[width:]).strip():
                raise InputError(
                    f"row {line} has more cells than the header. "
                    "Does a number contain the separator?"
                )
            if self.separator and whole_rows and len(row) < width:
                raise InputError(
                    f"row {line} has fewer cells than the header. Is the file cut short?"
                )
            row = row + [""] * (width - len(row))
            kept[line] = [row[at] for at in places]
            if self.separator:
                kept[line] = [cell.replace("\n", " ").strip() for cell in kept[line]]
        return pd.DataFrame(list(kept.values()), list(kept), list(places), dtype=object)

    def decimal_mark(self, cells: pd.DataFrame) -> str | None:
        """Return the mark of the numbers written as text. Stored numbers say nothing about it."""
        texts = (cell_parsing.written(cells[at].tolist()) for at in cells)
        usual = "." if self.is_frame or self.separator == "," else None
        return cell_parsing.decimal_mark(texts) or usual


def find(
    source: Table,
    rank: Callable[[list[str]], tuple[int, int]],
    megabytes: int = 20,
    wanted: Mapping[str, cell_parsing.Column] | None = None,
) -> Sheet:
    """Return the table under the first row that ranks highest, on any sheet, by any separator.

    `rank` says how well a row fits as the header, above 0 if it will do, and breaks ties.
    """
    return best(candidates(source, megabytes, wanted), lambda sheet: rank(sheet.header))


def candidates(
    source: Table,
    megabytes: int = 20,
    wanted: Mapping[str, cell_parsing.Column] | None = None,
    *,
    keep_units: bool = False,
) -> list[Sheet]:
    """Return the table that each early row would head, on each sheet or by each separator."""
    if hasattr(source, "columns"):
        return [_from_frame(source)]
    content = formats.load(source, megabytes, wanted, keep_units=keep_units)
    if isinstance(content, str):
        return list(_from_text(content))
    if isinstance(content, dict):
        return [
            replace(sheet, name=name)
            for name, rows in content.items()
            for sheet in _headed(list(_data(rows)))
        ]
    return [_from_frame(content)]


def best(sheets: list[Sheet], rank: Callable[[Sheet], tuple[int, int]], advice: str = "") -> Sheet:
    """Return the first of the `candidates` that rank highest, unless two sheets have one."""
    if not sheets:
        return Sheet([], [])

    def preference(entry: tuple[int, int, Sheet]) -> tuple[int, bool, int]:
        fit, tie_break, sheet = entry
        # Spaces are the last resort as a separator, since a title has many.
        return fit, sheet.separator != " ", tie_break

    ranked = [(*rank(sheet), sheet) for sheet in sheets]
    top_fit, _, chosen = max(ranked, key=preference)
    broken = next(filter(cell_parsing.ERROR.fullmatch, chosen.header), None)
    if broken:
        raise InputError(
            f"row {chosen.line}: the header has {broken}. Calculate it, or type it in."
        )
    rivals = list(dict.fromkeys(sheet.name for fit, _, sheet in ranked if fit == top_fit))
    if top_fit > 0 and len(rivals) > 1:
        raise InputError(f"needs the table on one sheet, and has it on {quote(rivals)}.{advice}")
    return chosen


def split_units(cells: pd.DataFrame, numeric: list[int]) -> tuple[pd.DataFrame, dict[int, str]]:
    """Return the rows of data, and the units of some columns if a row of them comes first."""
    first = {at: str(cell) for at in cells for cell in cells[at].head(1)}
    # A row of nothing but dashes says "no unit". Beside a name, a dash may be a zero.
    only_dashes = set(first.values()) - {""} == {"-"}
    stated = {}
    if numeric and (only_dashes or units.are_units(first.get(at, "") for at in numeric)):
        stated = {at: re.sub(r"^[(\[](.*)[)\]]$", r"\1", first[at]).strip("-–") for at in numeric}
        cells = cells.iloc[1:]
    if len(cells) == 0:
        raise InputError("has a header but no rows.")
    return cells.copy(), stated


def _from_text(text: str) -> Iterator[Sheet]:
    start = text[:_TITLE_LENGTH]
    comments = tuple(re.findall(r"(?m)^# (.{1,200})", start))
    for separator in _SEPARATORS:
        for sheet in _headed(list(islice(_split(start, separator), _TOP))):
            body = _split(text, separator, after=sheet.line)
            yield replace(sheet, body=body, separator=separator, comments=comments)


def _headed(rows: list[Row]) -> Iterator[Sheet]:
    titles: tuple[str, ...] = ()
    for at, (line, row) in enumerate(rows[:_TITLE_ROWS]):
        header = [str(cell).strip() for cell in row]
        preview = tuple(cells for _, cells in rows[at + 1 : _TOP])
        yield Sheet(header, rows[at + 1 :], line=line, titles=titles, preview=preview)
        titles += tuple(filter(None, header))


def _data(rows: Iterable[Row]) -> Iterator[Row]:
    """Leave out blank rows, comments, and the fence around a table pasted from Markdown.

    A comment's ``#`` stands alone or before a space, so that ``#N/A`` is still a cell.
    """
    return (
        (line, row)
        for line, row in rows
        if any(str(cell).strip() for cell in row)
        and str(row[0]).strip()[:2] not in ("#", "# ", "``")
    )


def _split(text: str, separator: str, after: int = 0) -> Iterator[Row]:
    lines = (match[0] for match in re.finditer(r".+\n?|\n", text))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    try:
        yield from _data((reader.line_num, row) for row in reader if reader.line_num > after)
    except csv.Error as error:
        raise InputError(f"row {reader.line_num} cannot be read ({error}).") from None


def _from_frame(given: pd.DataFrame) -> Sheet:
    """A named index is a column like any other."""
    header = [" ".join(map(str, n if isinstance(n, tuple) else [n])).strip() for n in given.columns]
    body = given.set_axis(range(len(header)), axis=1).set_axis(range(1, len(given) + 1))
    for level, name in enumerate(given.index.names):
        if name is not None and str(name) not in header:
            body[len(header)] = given.index.get_level_values(level)
            header.append(str(name))
    preview = body.head(_TOP).to_numpy(dtype=object)
    return Sheet(header, body, preview=tuple(list(map(formats.typed, row)) for row in preview))


def _typed(column: pd.Series) -> pd.Series:
    known = column.dropna()  # without its gaps, a nullable column of integers stays one
    cells = pd.Series(map(formats.typed, known.to_numpy()), known.index, dtype=object)
    return cells.reindex(column.index, fill_value="")
