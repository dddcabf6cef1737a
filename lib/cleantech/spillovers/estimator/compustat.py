"""From a raw Compustat file to the panel that the estimator takes (the appendix's part A)."""

import re
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError, blaming, checked, quote, unknown
from cleantech.core.copies import CopiedFields
from cleantech.core.panel_checks import check_no_empty_column
from cleantech.reading import converters, tables
from cleantech.reading.cell_parsing import Column, identifiers
from cleantech.reading.converters import Choice, Number
from cleantech.reading.tables import Table
from cleantech.spillovers.estimator.specification import with_aggregates

MEGABYTES = 500
FIRST_YEAR = 1963
#: A firm's first R&D stock is its first spending over one of these, or else next to nothing.
FIRST_STOCKS = {"zero": None, "delta": 0.15, "growth": 0.23}

_YEAR = Number(least=1800, most=2200, whole=True)
_POSITIVE = ("sale", "at", "emp", "ppegt", "dp", "oibdp", "capx")
_CODE = Column(Number(least=0, below=1e9, whole=True), optional=True)
#: The rows of a WRDS download that are wanted: one statement a year, in US dollars.
_STANDARD = {"indfmt": "INDL", "datafmt": "STD", "consol": "C", "popsrc": "D", "curcd": "USD"}
_MILLIONS = {
    word: factor
    for factor, words in {
        1: "millions million mn",
        1e-3: "thousands thousand",
        1e3: "billions billion bn",
    }.items()
    for word in words.split()
}
COLUMNS = {
    "gvkey": Column(None),
    "fyear": Column(_YEAR, optional=True),
    "sic": Column(Number(least=0, most=9999, whole=True), optional=True),
    **dict.fromkeys((*_POSITIVE, "xrd"), Column(optional=True, units=_MILLIONS)),
    "emp": Column(optional=True, units={"thousands": 1, "thousand": 1, "persons": 1e-3}),
    **dict.fromkeys(("ppent", "dpact"), Column(optional=True, needed=False, units=_MILLIONS)),
    **dict.fromkeys(("naics", "gind"), Column(_CODE.accept, optional=True, needed=False)),
    **dict.fromkeys(_STANDARD, Column(None, optional=True, needed=False)),
}


@dataclass(frozen=True, eq=False)
class Compustat(CopiedFields):
    """Firm-years that pass the filters, in billions of 2012 dollars, and the rows `lost` so far."""

    rows: pd.DataFrame
    lost: dict[str, int]

    @property
    def capital_methods(self) -> list[str]:
        """The measures of capital that the files allow, the benchmark first."""
        return [method for method in ("bea", "age") if f"capital_{method}" in vars(self)["rows"]]

    def panel(
        self,
        years: Sequence[int] = (1980, 2016),
        capital: str | None = None,
        first_stock: str = "zero",
        by_industry: bool = False,
    ) -> pd.DataFrame:
        """Return a panel for `estimate`. Its ``attrs["lost"]`` counts the rows lost, by step."""
        years = first_and_last(years)
        capital = checked(
            "capital", capital or self.capital_methods[0], Choice(self.capital_methods)
        )
        first_stock = checked("first_stock", first_stock, Choice(tuple(FIRST_STOCKS)))
        rows = self.rows
        lost = self.lost
        filters = {
            f"outside {years[0]}-{years[1]}": rows.year.between(*years),
            "no capital for the year before": rows[f"capital_{capital}"] > 0,
            **({"no industry": rows.industry.notna()} if by_industry else {}),
        }
        rows = _keep(rows, filters, lost)
        panel = rows[["firm", "year", "industry"]].assign(
            rd_stock=rows[f"rd_stock_{first_stock}"],
            output=np.log(rows.value_added),
            capital=np.log(rows[f"capital_{capital}"]),
            labour=np.log(rows.employees),
            proxy=np.log(rows.materials),
            investment=np.log(rows.capex),
            rd_spending=rows.rd.clip(lower=0),
            proxy_share=np.log(rows.materials / rows.sales),
        )
        panel = with_aggregates(panel, "industry" if by_industry else None)
        panel.attrs["lost"] = lost
        return panel


def first_and_last(years: Sequence[int]) -> tuple[int, int]:
    """Return the ends of a sample, given as a pair or as every year in it, such as a range."""
    with blaming("years"):
        listed = years[:10_000] if isinstance(years, range) else converters.items(years)
        ends = [int(Number(whole=True)(year)) for year in listed]
        is_pair = len(ends) == 2 and not isinstance(years, range)
        if not ends or not (ends[0] <= ends[1] if is_pair else (np.diff(ends) == 1).all()):
            raise InputError(
                f"must be the first and the last year, or every year in order, not {quote(years)}."
            )
    return ends[0], ends[-1]


def read_compustat(
    panel: Table,
    prices: Table,
    capital_factors: Table | None = None,
    naics_map: Table | None = None,
    columns: Mapping[str, str] = {},
) -> Compustat:
    """Read, filter and deflate a panel, and build the stocks. The manual describes the files.

    `columns` maps Compustat's names to those in the file, where they differ.
    """
    wanted = dict(COLUMNS)
    for name, header in columns.items():
        if name not in wanted:
            raise unknown("Compustat column", name, wanted)
        wanted[name] = replace(wanted[name], header=header, needed=True)
    index = _read_prices(prices)
    lost = dict[str, int]()
    raw = pd.DataFrame(tables.read_columns(panel, wanted, megabytes=MEGABYTES))
    raw["gvkey"] = identifiers(raw.gvkey)
    with blaming(tables.name_of(panel)):
        raw = _standard_rows(raw, lost)
        raw = _keep(raw, {f"no year, or before {FIRST_YEAR}": raw.fyear >= FIRST_YEAR}, lost)
        absent = ", ".join(name for name in _STANDARD if name not in raw)
        hint = f"In a WRDS download, include the columns {absent}." if absent else ""
        tables.check_unique(raw, ["gvkey", "fyear"], hint)
        if capital_factors is None and "dpact" not in raw:
            raise InputError("needs the column dpact, or else a file of capital factors.")
        if capital_factors is not None and not {"ppent", "naics"} <= set(raw):
            raise InputError("needs the columns ppent and naics, to use capital factors.")
        raw = raw.astype({"fyear": int}).sort_values(["gvkey", "fyear"], ignore_index=True)
        last = index.apply(pd.Series.last_valid_index).min()
        raw = _keep(raw, {"after the last year of prices": raw.fyear <= last}, lost)
    with blaming(tables.name_of(prices)):
        unpriced = set(raw.fyear) - set(index.dropna().index)
        if unpriced:
            year = min(unpriced)
            name = index.reindex([year]).isna().iloc[0].idxmax()
            raise InputError(f"column {name}: lacks a value for {year}, which the panel needs.")
    raw = raw.join(index, on="fyear")
    raw["rd"] = raw.xrd.fillna(0) / raw.investment_price / 1000
    stocks = _rd_stocks(raw)
    raw = raw.assign(**stocks, wages=raw.emp * raw.wage / 1000)

    if 0 < raw.sic.max() < 1000:
        message = "sic has no four-digit code, so no utility or financial firm is dropped."
        warnings.warn(message, stacklevel=2)
    filters = {
        "no SIC code": raw.sic > 0,
        "utility or financial firm": ~raw.sic.between(4900, 4999) & ~raw.sic.between(6000, 6999),
        **{f"{name} missing or not positive": raw[name] > 0 for name in _POSITIVE},
        "materials not positive": raw.sale - raw.oibdp - raw.wages > 0,
        "negative R&D stock": (raw[list(stocks)] >= 0).all(axis=1),
    }
    with blaming(tables.name_of(panel)):
        raw = _keep(raw, filters, lost)

    real = 1 / raw.gdp_deflator / 1000
    rows = raw[["rd", *stocks]].assign(
        firm=raw.gvkey,
        year=raw.fyear,
        industry=raw.gind if "gind" in raw and raw.gind.notna().any() else raw.sic // 100,
        sales=raw.sale * real,
        materials=(raw.sale - raw.oibdp - raw.wages) * real,
        value_added=(raw.oibdp + raw.wages) * real,
        employees=raw.emp,
        capex=raw.capx / raw.investment_price / 1000,
    )
    if capital_factors is not None:
        rows["capital_bea"] = _lag(
            raw, raw.ppent * _factors(raw, capital_factors, naics_map) / 1000
        )
    if "dpact" in raw:
        rows["capital_age"] = _lag(raw, raw.ppegt / _vintage_prices(raw, index) / 1000)
    return Compustat(rows, lost)


def _keep(rows: pd.DataFrame, filters: dict[str, pd.Series], lost: dict[str, int]) -> pd.DataFrame:
    """Return the rows that pass every filter. Each is `lost` to the first that it fails."""
    left = pd.Series(True, rows.index)
    for reason, passes in filters.items():
        lost[reason] = int((left & ~passes).sum())
        left = left & passes
        if not left.any():
            raise InputError(
                f"no row is left after dropping: {reason}. Check its units and columns."
            )
    return rows[left]


def _standard_rows(raw: pd.DataFrame, lost: dict[str, int]) -> pd.DataFrame:
    for name in [name for name in _STANDARD if name in raw]:
        standard = _STANDARD[name]
        codes = raw[name].str.upper()
        found = sorted(set(codes) - {""})
        if standard in found:
            raw = _keep(raw, {f"{name} not {standard}": codes == standard}, lost)
        elif len(found) > 1:
            raise InputError(f"column {name}: mixes {quote(found)}, with no {standard}. Keep one.")
        elif found:  # nothing is pooled, and the prices may be those of another country
            message = f"{name} is {quote(found[0])}, not {standard}, in every row. All are kept."
            hint = " The wage must be in that currency too." if name == "curcd" else ""
            warnings.warn(message + hint, stacklevel=3)
    return raw


def _read_prices(source: Table) -> pd.DataFrame:
    positive = Column(Number(above=0), optional=True)
    columns = {
        "year": Column(_YEAR),
        "wage": Column(Number(least=100), optional=True),
        "gdp_deflator": positive,
        "investment_price": positive,
    }
    table = tables.read_keyed(source, columns, "year")
    with blaming(tables.name_of(source)):
        check_no_empty_column(table)
        for name in ("gdp_deflator", "investment_price"):
            base = table[name].get(2012, np.nan)
            if np.isnan(base) and not table[name].max() < 5:
                raise InputError(f"column {name}: needs a row for 2012, or to be scaled to 1 then.")
            table[name] /= 1 if np.isnan(base) else base
    return table


def _lag(raw: pd.DataFrame, values: pd.Series, years: int = 1) -> Floats:
    """Return each firm's value some calendar years earlier, and NaN where it has none."""
    known = pd.Series(values.to_numpy(), pd.MultiIndex.from_arrays([raw.gvkey, raw.fyear]))
    return known.reindex(pd.MultiIndex.from_arrays([raw.gvkey, raw.fyear - years])).to_numpy()


def _rd_stocks(raw: pd.DataFrame) -> dict[str, pd.Series]:
    """Accumulate spending by perpetual inventory. A missing year has none."""
    firms = raw.groupby("gvkey", sort=False)
    kept = 0.85 ** (raw.fyear - firms.fyear.transform("first"))
    earlier = (
        (raw.rd / kept / 0.85).groupby(raw.gvkey).cumsum().groupby(raw.gvkey).shift().fillna(0)
    )
    return {
        f"rd_stock_{name}": kept
        * (earlier + (firms.rd.transform("first") / rate if rate else 1e-6))
        for name, rate in FIRST_STOCKS.items()
    }


def _vintage_prices(raw: pd.DataFrame, index: pd.DataFrame) -> Floats:
    """Return the price of investment when each firm's capital was bought, on average."""
    age = (raw.dpact / raw.dp).where(raw.dpact >= 0)
    mean = pd.DataFrame({0: age, 1: _lag(raw, age), 2: _lag(raw, age, 2)}).mean(axis=1)
    known = index.investment_price.dropna()
    return np.interp(raw.fyear - np.floor(mean + 0.5), known.index, known)


def _factors(raw: pd.DataFrame, source: Table, naics_map: Table | None) -> Floats:
    """Return each row's factor, by the longest prefix of its NAICS code that is listed."""
    columns = {"industry": Column(None), "year": Column(_YEAR), "factor": Column(Number(above=0))}
    factors = pd.DataFrame(tables.read_columns(source, columns)).astype({"year": int})
    factors["industry"] = factors.industry.map(_code)
    industries = {code: code for code in factors.industry}
    if naics_map is not None:
        columns = {"naics": Column(Number(least=1, whole=True)), "industry": Column(None)}
        listed = tables.read_keyed(naics_map, columns, "naics").industry
        industries = {str(code): _code(name) for code, name in listed.items()}

    def industry(code: str) -> str:
        prefixes = (code[:length] for length in range(len(code), 0, -1))
        return next((industries[prefix] for prefix in prefixes if prefix in industries), "")

    matched = raw.naics.map({code: industry(f"{code:.0f}") for code in raw.naics.dropna().unique()})
    with blaming(tables.name_of(source)):
        tables.check_unique(factors, ["industry", "year"])
        known = factors.set_index(["industry", "year"]).factor
        found = known.reindex(pd.MultiIndex.from_arrays([matched.fillna(""), raw.fyear]))
        if found.isna().all():
            raise InputError("matches no firm. An industry is a NAICS prefix, unless it has a map.")
    return found.to_numpy()


def _code(name: str) -> str:
    return re.sub(r"[.,]00?$", "", name).upper()
