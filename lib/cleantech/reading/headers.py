"""Decide which of a table's headers is meant by a name."""

import re
import warnings
from collections.abc import Collection, Mapping, Sequence

from cleantech.basics.errors import InputError, quote
from cleantech.reading.cell_parsing import Column

#: With a digit or an operator, punctuation changes the meaning: rd^2, rd_2 and rd2 all differ.
_FORMULA = re.compile(r"\d|\w.*[\^*/+<>=].*\w")
#: How far a header is from the name that is wanted. The nearest is read.
_EXACT, _RESPELLED, _GUESSED, _STAND_IN = range(4)


def header_key(name: str) -> str:
    """Return a name in lower case, with only its letters and digits."""
    return re.sub(r"[\W_]+", "", name).lower()


def bare_key(name: object) -> str:
    """Return a header's key, without a unit in brackets."""
    return header_key(re.sub(r"(?<=.)[(\[].*[)\]]$", "", str(name)[:200]))


def listed(choices: Collection[object], most: int = 30) -> str:
    """Show the first of a table's names or labels in a message."""
    more = f" and {len(choices) - most:,} more" if len(choices) > most else ""
    return ", ".join(map(quote, list(choices)[:most])) + more


def place_of(name: object, columns: Mapping[int, str]) -> int:
    """Return the place of the column that a user named."""
    found = choose(list(columns.values()), {str(name): Column(needed=False)})
    if not found:
        choices = f" Choose from: {listed(columns.values())}." if columns else ""
        raise InputError(f"has no column {quote(name)}.{choices}")
    return list(columns)[found[str(name)]]


def is_year(name: str) -> bool:
    """Say whether a wanted column holds years, which a table may give as dates."""
    return header_key(name).endswith(("year", "date"))


def stands_in(header: str, name: str) -> bool:
    """Say whether a header is that of dates, which serve a table that has no years."""
    return name.lower() == "year" and header_key(header) in ("date", "observationdate")


def places(header: Sequence[str], wanted: Mapping[str, Column]) -> dict[str, list[int]]:
    """Return the closest headers to each name. One that is exactly another name is taken."""
    taken = {column.header or name for name, column in wanted.items()}
    found = {}
    for name, column in wanted.items():
        distances = {}
        for at, cell in enumerate(header):
            distance = _distance(cell, name, column)
            if distance is not None and (distance == _EXACT or cell not in taken):
                distances[at] = distance
        closest = min(distances.values(), default=None)
        found[name] = [at for at in distances if distances[at] == closest]
    return found


def missing(header: Sequence[str], wanted: Mapping[str, Column]) -> list[str]:
    """Return the needed columns that no header matches."""
    found = places(header, wanted)
    return [c.header or name for name, c in wanted.items() if c.needed and not found[name]]


def choose(header: Sequence[str], wanted: Mapping[str, Column]) -> dict[str, int]:
    """Return the one place of each column that is there, and warn of any that is a guess."""
    if lacking := missing(header, wanted):
        raise InputError(f"needs the columns {', '.join(lacking)}. Its header is {quote(header)}.")
    found = {name: at for name, at in places(header, wanted).items() if at}
    for name, at in found.items():
        asked = wanted[name].header or name
        first = quote(header[at[0]])
        if len(at) > 1:
            raise InputError(f"has two columns named {asked}: {first} and {quote(header[at[1]])}.")
        if _distance(header[at[0]], name, wanted[name]) == _GUESSED:
            message = f"No column is named {quote(asked)}, so {first} is read in its place."
            warnings.warn(message, stacklevel=3)
    return {name: at[0] for name, at in found.items()}


def _distance(cell: str, name: str, column: Column) -> int | None:
    """Return how far a header is from a name, or None if it cannot be that column."""
    asked = column.header or name
    key = header_key(cell)
    if cell == asked.strip():
        return _EXACT
    if stands_in(cell, asked):
        return _STAND_IN
    if column.pattern:
        return _RESPELLED if re.fullmatch(column.pattern, key) else None
    if _spelling(cell) == _spelling(asked):
        return _RESPELLED
    is_formula = _FORMULA.search(cell) or _FORMULA.search(asked)
    return _GUESSED if key and key == header_key(asked) and not is_formula else None


def _spelling(name: str) -> str:
    """Ignore case, quotes, and whether words are joined by a space, an underscore or a point."""
    name = re.sub(r"(?<=[^\W\d_]{2})[.-](?=[^\W\d_]{2})", " ", name.strip("\"'#:\ufeff"))
    return " ".join(name.replace("_", " ").casefold().split())
