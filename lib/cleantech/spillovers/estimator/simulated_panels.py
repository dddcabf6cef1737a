"""Simulated panels with known parameters. None of this is data.

Chapters may import this module.
"""

from typing import Any

import numpy as np
import pandas as pd

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import checked
from cleantech.core.search import checked_seed
from cleantech.reading.converters import Number

#: Ackerberg, Caves and Frazer's designs: the spread of wages, how much of a year early labour
#: is planned, and the error in that plan.
DESIGNS = {1: (0.1, 0.5, 0.0), 2: (0.0, 0.0, 0.37), 3: (0.1, 0.5, 0.37)}
#: How they are estimated.
LINEAR: dict[str, Any] = {
    "rd_terms": (),
    "degree": 1,
    "persistence_degree": 1,
    "year_effects": False,
}
TRUTH = {"labour": 0.64, "capital": 0.33, "own": 0.0157, "square": -0.00156, "spillover": -0.054}


def _stacked(years: list[dict[str, Floats]]) -> pd.DataFrame:
    firms = len(years[0]["output"])
    columns = {name: np.concatenate([year[name] for year in years]) for name in years[0]}
    year, firm = np.divmod(np.arange(firms * len(years)), firms)
    return pd.DataFrame({"firm": firm, "year": year, **columns})


def acf_design(design: int, seed: int, firms: int = 1000) -> pd.DataFrame:
    """Return ten years in which labour's elasticity is 0.6 and capital's 0.4."""
    (wage_spread, early, error) = DESIGNS[design]
    p = 0.7
    a = 2.5
    normal = np.random.default_rng(checked_seed(seed)).standard_normal
    ahead = np.arange(1, 61)
    late = 0.09 * (1 - p ** (2 * early))
    risk = 0.09 * p ** (2 * early) * (1 - p ** (2 * (ahead - early)))
    risk += 0.36 * wage_spread**2 * (1 - 0.3 ** (2 * ahead))
    weights = 0.95 * 0.76 ** (ahead - 1) * np.exp(a * late / 2 + a**2 * risk / 2)
    weights *= 0.6**1.5 * np.exp(0.18 * error**2) - 0.6**2.5 * np.exp(error**2 / 2)
    # Beyond 20 years ahead, today's shocks change a firm's return by under a millionth.
    loadings = a * np.array([p ** ahead[:20], -0.6 * 0.3 ** ahead[:20]]).T
    ease = np.exp(0.6 * normal(firms))
    capital = np.full(firms, 1e-9)
    v = 0.3 * normal(firms)
    wage = wage_spread * normal(firms)
    years = []
    for _ in range(50):
        seen = p ** (1 - early) * v + 0.3 * np.sqrt(1 - p ** (2 - 2 * early)) * normal(firms)
        v = p**early * seen + np.sqrt(late) * normal(firms)
        wage = 0.3 * wage + wage_spread * np.sqrt(1 - 0.3**2) * normal(firms)
        k = np.log(capital)
        planned = a * (late / 2 + np.log(0.6) + p**early * seen - wage + 0.4 * k)
        labour = planned + error * normal(firms)
        output = 0.6 * labour + 0.4 * k + v + 0.1 * normal(firms)
        proxy = 0.6 * planned + 0.4 * k + v
        years.append({"output": output, "labour": labour, "capital": k, "proxy": proxy})
        invested = weights[:20] @ np.exp(loadings @ [v, wage]) + weights[20:].sum()
        capital = 0.8 * capital + ease * invested
    return _stacked(years[40:])


def rd_design(seed: int, firms: int = 2000, years: int = 25, effect: float = 1.0) -> pd.DataFrame:
    """Return firms whose parameters are `TRUTH`, with the R&D terms multiplied by `effect`."""
    random = np.random.default_rng(checked_seed(seed))
    firms = int(checked("firms", firms, Number(least=10, most=200_000, whole=True)))
    normal = random.normal
    (labour_share, capital_share, own, square, spillover) = TRUTH.values()
    size = normal(size=firms)
    taste = normal(size=firms)
    researches = random.random(firms) < 0.45
    v = np.zeros(firms)
    wage = np.zeros(firms)
    stock = 0 * size
    capital = np.exp(size)
    rows = []
    for t in range(-30, years):
        r = np.log1p(stock)
        k = np.log(capital)
        v = 0.9 * v + effect * (own + square * r + spillover * r.mean()) * r + normal(0, 0.1, firms)
        wage = 0.7 * wage + normal(0, 0.15, firms)
        labour = (np.log(labour_share) + v + capital_share * k - wage) / (1 - labour_share)
        made = labour_share * labour + capital_share * k + v
        invested = np.log(0.1) + size + v + normal(0, 0.5, firms)
        spent = (
            researches * 0.02 * np.exp(0.06 * max(t, 0) + size + taste + v + normal(0, 0.3, firms))
        )
        row = {
            "output": made + normal(0, 0.1, firms),
            "labour": labour,
            "capital": k,
            "proxy": made,
        }
        rows.append(row | {"investment": invested, "rd_stock": stock, "rd_spending": spent})
        capital = 0.9 * capital + np.exp(invested)
        stock = 0.85 * stock + spent
    return _stacked(rows[30:])


def compustat_example(firms: int = 1500, seed: int = 0) -> dict[str, pd.DataFrame]:
    """Return a made-up `panel` with Compustat's columns, and `prices` and `capital_factors`.

    The firms are those of `rd_design`. They enter and leave, and some rows have gaps.
    """
    true = rd_design(seed, firms, years=42)
    random = np.random.default_rng([seed, 1])
    year = true.year.to_numpy() + 1975
    firm = true.firm.to_numpy()
    count = len(true)
    years = np.arange(1950, 2017)
    index = 1.03 ** (years - 2012.0)
    cost = 1.02 ** (years - 2012.0)
    level = index[year - 1950]
    price = cost[year - 1950]
    added = 400 * level * np.exp(true.output)
    workers = np.exp(true.labour)
    # The books show capital at the end of the year, which is next year's.
    capital = 500 * price * (0.9 * np.exp(true.capital) + np.exp(true.investment))
    codes = np.array([(2834, 325412, 352020), (3674, 334413, 453010), (2911, 324110, 101020)])
    codes = np.vstack([codes, (6021, 522110, 401010)])[np.where(firm % 20, firm % 3, 3)]
    panel = pd.DataFrame(
        {
            "gvkey": [f"{number:06}" for number in firm + 1000],
            "fyear": year,
            **dict(zip(("sic", "naics", "gind"), codes.T, strict=True)),
            "sale": added + 700 * level * np.exp(true.proxy),
            "at": 2.5 * capital,
            "emp": workers,
            "ppegt": 1.02**-5 * capital,
            "ppent": capital / 2,
            "dp": 0.08 * capital,
            "dpact": 0.4 * capital,
            "oibdp": added - 44 * level * workers,
            "capx": 500 * price * np.exp(true.investment),
            "xrd": (1000 * price * true.rd_spending).where(true.rd_spending > 0),
        }
    ).round(3)
    panel.loc[random.random(count) < 0.01, "emp"] = np.nan
    listed = random.integers(1950, 2005, firms)[firm]
    panel = panel[(listed <= year) & (year < listed + 50) & (random.random(count) > 0.005)]
    prices = {"year": years, "wage": 44000 * index, "gdp_deflator": index, "investment_price": cost}
    factors = pd.DataFrame({"year": years, "factor": 2 / cost})
    return {
        "panel": panel.sort_values(["gvkey", "fyear"], ignore_index=True),
        "prices": pd.DataFrame(prices).round(6),
        "capital_factors": pd.DataFrame({"industry": [32, 33]}).merge(
            factors.round(6), how="cross"
        ),
    }
