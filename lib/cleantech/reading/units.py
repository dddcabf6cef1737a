"""Recognise the unit of a column, in its header or in a row of units under it."""

import re
from collections.abc import Iterable

from cleantech.basics.errors import InputError, quote
from cleantech.reading.cell_parsing import Column

_CODES = """usd eur gbp jpy cny cad aud nzd chf sek nok dkk isk pln czk huf uah rub kzt ils krw twd
    hkd sgd thb idr inr zar mxn brl clp"""
#: The code of each currency's names, in lower case and without spaces.
CURRENCIES = {
    **{code: code.upper() for code in _CODES.split()},
    **dict.fromkeys(["$", "us$", "$us", "dollar", "usdollar"], "USD"),
    **dict.fromkeys(["€", "euro"], "EUR"),
    **dict.fromkeys(["¥", "yen"], "JPY"),
    **dict.fromkeys(["yuan", "rmb"], "CNY"),
    "£": "GBP",
    "lcu": "LCU",  # the World Bank's "local currency unit"
}
_CURRENCY_WORDS = "|".join(filter(str.isalpha, CURRENCIES))
_PER_MASS = r"(/|per)[ _]?(t[ _]?(co[2₂]e?|c)|short[ _]?ton|kg)"
#: Finds a currency, or an amount per tonne, in a unit or a header.
PRICE = re.compile(
    rf"[$€£¥₩₹]|(?<![a-z])(({_CURRENCY_WORDS})s?|local[ _]currency|{_PER_MASS})(?=per|[^a-z]|$)",
    re.IGNORECASE,
)
#: Finds per cent as a unit, and so not after a number: "2% discount rate" is a name.
PER_CENT = re.compile(r"(?i)(?<![\d ]) *(%|(?<![a-z])(per[ _]?cent(age)?|pct)(?![a-z]))")
#: The `Column.units` of a column whose results are in the user's own unit, whichever it is.
ANY = {"": 1.0}

#: Such as "millions", "bn" or "000", but not "per million".
_MULTIPLE = r"(?<!per )\b(thousand|(?:m|b|tr)illion|k|mn?|bn|bp|basis point|mille)s?\b|000|‰"
#: Text that looks like any unit: "USD", "(real)", "2010=100", "t/yr", "share".
_UNIT = re.compile(
    rf"{PRICE.pattern}|{_MULTIPLE}|%|^[(\[].*[)\]]$|=\s*1|\w/\w\w|\b(per ?cent(age)?|pct|year|yr"
    r"|unit|fraction|share|rate|ratio|step|count|number|patent|index|log|ppmv?|[kmg]?t ?c)s?\b",
    re.IGNORECASE,
)
#: Text that is data, such as "$5" or "5 USD". "2010 USD" and "1,000 t" are units.
_QUANTITY = re.compile(r"(?i)[^a-z=]*\d[^a-z=]*|\W*(?!(19|20)\d\d|1?,?000)\d.*")


def are_units(cells: Iterable[object]) -> bool:
    """Say whether the first cells of some columns of numbers are their units, and not data."""
    texts = list(map(str, cells))
    return any(map(_UNIT.search, texts)) and not any(map(_QUANTITY.fullmatch, texts))


def in_header(header: str) -> str:
    """Return what a header has in brackets, or all of one that names a price or per cent, or ""."""
    # A name, and then brackets that hold more than a footnote's digits.
    bracketed = re.fullmatch(r"([^(\[$%]*)[(\[](.*[^\d)\]].*)[)\]]", header)
    if bracketed and not PRICE.search(bracketed[1]):
        return bracketed[2]
    return header if PRICE.search(header) or PER_CENT.search(header) else ""


def changes_scale(unit: str) -> bool:
    """Say whether text names a currency, a base year, a multiple or per cent."""
    scale = re.search(rf"{_MULTIPLE}|\d{{4}} prices", unit.lower())
    return bool(scale or PRICE.search(unit) or PER_CENT.search(unit))


def disagreement(stated: Iterable[str]) -> InputError:
    """Build the error for a path that is said to be in several units."""
    listed = ", ".join(map(quote, list(stated)[:10]))
    return InputError(f"needs one unit, and has {listed}. Say which is right with unit.")


def factor(header: str, under: str, column: Column) -> float:
    """Return what to multiply a column by, for the unit that the table gives it.

    That is `under`, the column's cell in a row of units, or else what the header says.

    A column with no `units` refuses only what changes the scale. So does one whose header the
    user named, since "Sales (net)" states no unit.
    """
    unit = under or (in_header(header) if column.units else "")
    words = re.findall(r"[^\W_]+", (unit or header).lower())
    for name, size in column.units.items():
        ends_header = column.pattern and "".join(words).endswith(name.lower())
        takes_any_unit = name == ""
        if takes_any_unit or name.lower() in words or ends_header:
            return size
    is_scaled = PER_CENT.search(unit) or re.search(_MULTIPLE, unit.lower())
    is_stated = under or (unit and not column.header)
    if is_scaled or (column.units and is_stated):
        known = ", ".join(column.units) or "plain numbers"
        raise InputError(f"column {header}: the unit must be one of {known}, not {quote(unit)}.")
    return next(iter(column.units.values()), 1)  # the first unit is the default
