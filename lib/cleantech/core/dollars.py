"""Dollars of one year in those of another, and the units of carbon prices.

Chapters may import this module.
"""

from functools import cache
from typing import Any

from cleantech.basics.errors import InputError, quote
from cleantech.basics.files import shipped
from cleantech.reading import _price_units
from cleantech.reading.units import PRICE as PRICE


def convert(amount: Any, *, of: int, to: int) -> Any:
    """Restate a number or an array in US dollars `of` one year, by the US GDP deflator.

    Examples
    --------
    >>> round(convert(100, of=2020, to=2008), 1)
    83.5
    """
    index = _deflator()
    if uncovered := {of, to} - index.keys():
        year = quote(uncovered.pop())
        raise InputError(f"The deflator covers {min(index)} to {max(index)}, not {year}.")
    return amount * (index[to] / index[of])


def per_tonne(unit: str, year: int) -> tuple[float, str | None]:
    """Return the factor that turns a price into dollars of `year` a tonne of CO₂.

    Where it cannot go all the way, also return the unit that the price is then in.
    """
    price = _price_units.parse(unit)
    if price is None or (price.multiple and not price.tonnes):  # millions may be a revenue
        return 1, unit
    factor = (price.multiple or 1) / (price.tonnes or 1) / (price.co2_per_tonne or 1)
    if price.currency == "USD" and price.year and price.year in _deflator():
        return convert(factor, of=price.year, to=year), None
    if factor == 1:
        return 1, unit
    return factor, f"{price.currency or ''}{price.year or ''}/t CO2"


@cache
def _deflator() -> dict[int, float]:
    rows = (line.split(",") for line in shipped("gdp_deflator.csv").read_text().split()[1:])
    return {int(year): float(index) for year, index in rows}
