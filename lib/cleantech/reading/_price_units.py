"""Take the unit of a carbon price apart, word by word."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any, NamedTuple

from cleantech.reading import units


class PriceUnit(NamedTuple):
    """So much of a currency, of some year, for a mass of gas. What is not stated is None."""

    currency: str | None = None
    year: int | None = None
    multiple: float | None = None  # of the currency
    tonnes: float | None = None
    co2_per_tonne: float | None = None  # which is above 1 for carbon


_MULTIPLES = {"thousand": 1e3, "million": 1e6, "billion": 1e9, "trillion": 1e12}
_MONEY_MULTIPLES = _MULTIPLES | {"cent": 0.01, "k": 1e3, "m": 1e6, "mn": 1e6, "bn": 1e9, "tn": 1e12}
_TONNES = {
    **dict.fromkeys(["t", "ton", "tonne"], 1.0),
    **dict.fromkeys(["shortton", "uston"], 0.90718474),
    **dict.fromkeys(["kg", "kilogram"], 1e-3),
    **dict.fromkeys(["lb", "pound"], 0.45359237e-3),
    **dict.fromkeys(["kt", "kilotonne", "thousandtonne", "thousandton"], 1e3),
    **dict.fromkeys(["megatonne", "megaton", "milliontonne", "millionton"], 1e6),
    **dict.fromkeys(["gt", "gigatonne", "gigaton", "billiontonne", "billionton"], 1e9),
    "longton": 1.0160469088,
}
#: Tonnes of CO₂ for a tonne of each. A molecule of CO₂ weighs 44, and its carbon 12.
_GASES = {"co2": 1.0, "carbondioxide": 1.0, "c": 44 / 12, "carbon": 44 / 12}

#: Each word, with the part of a `PriceUnit` that it states. Some words state nothing.
_Words = Mapping[str, tuple[str, Any] | None]
_EITHER_SIDE: _Words = {
    **dict.fromkeys(["in", "of", "at", "real", "constant", "price"]),
    **{word: ("currency", code) for word, code in units.CURRENCIES.items()},
    **{str(year): ("year", year) for year in range(1900, 2101)},
}
_BEFORE_PER: _Words = {
    **_EITHER_SIDE,
    **dict.fromkeys(["carbon", "co2", "tax", "value", "cost", "rate", "unit", "scc"]),
    "us": ("currency", "USD"),
    **{word: ("multiple", size) for word, size in _MONEY_MULTIPLES.items()},
}
_AFTER_PER: _Words = {
    **_EITHER_SIDE,
    **dict.fromkeys(["metric", "e", "eq", "equiv", "equivalent"]),
    **{word: ("tonnes", size) for word, size in _TONNES.items()},
    **{word: ("co2_per_tonne", size) for word, size in _GASES.items()},
}


def parse(unit: str) -> PriceUnit | None:
    """Return the parts of a unit, or None if it is not for a known mass of CO₂ or carbon.

    Statements that complete each other are separated by semicolons, and must agree. Money that
    is not understood is kept as the name of a currency.
    """
    parts: list[tuple[str, Any]] = []
    for statement in unit.split(";"):
        money, *mass = re.split(r"(?i)/|(?<![a-z])per(?![a-z])", statement, maxsplit=1)
        of_mass = _parts("".join(mass), _AFTER_PER)
        if of_mass is None:
            return None
        of_money = _parts(money, _BEFORE_PER)
        parts += of_mass
        parts += [("currency", money.strip())] if of_money is None else of_money
    fields = dict(parts)
    if len(set(parts)) > len(fields):  # some field has been given two values
        raise units.disagreement(unit.split("; "))
    return PriceUnit(**fields)


def _parts(text: str, words: _Words) -> list[tuple[str, Any]] | None:
    """Read text as a run of known words, longest first, or return None."""
    text = unicodedata.normalize("NFKC", text).replace("Mt", "megatonne")  # MT is a metric ton
    rest = re.sub(r"[\s_.,:|()\[\]-]", "", text.lower())
    if len(rest) > 200:
        return None
    parts = []
    while rest:
        word = max(filter(rest.startswith, words), key=len, default=None)
        if word is None:
            return None
        rest = rest.removeprefix(word)
        if len(word) > 2:
            rest = rest.removeprefix("s")  # a plural
        if part := words[word]:
            parts.append(part)
    return parts
