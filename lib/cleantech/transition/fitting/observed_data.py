"""The data behind the estimation: from the authors' files if given, and otherwise built in.

Chapters may import this module.

Every function takes `data_dir`, the folder of the replication package's data files, or None.
"""

from functools import cache

import numpy as np
import pandas as pd

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError
from cleantech.basics.files import PathLike, shipped
from cleantech.reading import tables
from cleantech.reading.cell_parsing import Column
from cleantech.reading.converters import Number
from cleantech.transition.fitting.firm_events import MOST_LINES
from cleantech.transition.scenario import PATENTS_PER_STEP, WORLD_EMISSIONS, Scenario
from cleantech.transition.solver.initial import read_patents

#: The data moments. Emissions grew from 5.087 GtC a year over the thirty years to 2008.
TARGETS = {
    "entry_share": 0.0134,
    "exit_rate": 0.0175,
    "rd_to_sales": 0.0656,
    "growth": 0.0123,
    "emissions": WORLD_EMISSIONS,
    "emissions_growth": (WORLD_EMISSIONS / 5.087 - 1) / 30,
}
LAST_BIN = 10  # the width of the last bin of firm sizes
_YEAR = Number(least=1000, most=2200, whole=True)


def describe(data_dir: PathLike | None) -> str:
    """Say which inputs are in use."""
    return "the built-in summaries" if data_dir is None else "the authors' data files"


def with_patent_files(scenario: Scenario, data_dir: PathLike | None) -> Scenario:
    """Swap a scenario's built-in gap summaries for the file that they summarise."""
    if data_dir is None or scenario.gaps not in PATENTS_PER_STEP:
        return scenario
    file = tables.find_file(data_dir, f"gap_sample_{scenario.gaps}.csv")
    return scenario.replace(gaps=file, patents_per_step=PATENTS_PER_STEP[scenario.gaps])


def targets(data_dir: PathLike | None = None, file: PathLike | None = None) -> dict[str, float]:
    """Return the data moments, with those in a file in place of the built-in ones."""
    if file is None and data_dir is not None:
        file = tables.find_file(data_dir, "moment_targets.csv")
    if file is None:
        return dict(TARGETS)
    read = tables.read_values(file, list(TARGETS), bare_counts=(4, 6))
    for name, value in read.items():
        if name != "emissions" and abs(value) >= 1:
            raise InputError(f"{file}: {name}: must be a fraction, not {value:g}.")
    return TARGETS | read


def size_law(single: float, power: float, decay: float, largest: int = 69) -> Floats:
    """Return the share of firms with 1, 2, ... lines: `single`, then a damped power law."""
    lines = np.arange(2.0, largest + 1)
    tail = lines**-power * np.exp(-decay * lines)
    return np.append(single, (1 - single) * tail / tail.sum())


def firm_sizes(data_dir: PathLike | None = None) -> Floats:
    """Return the share of firms with 1, 2, ... lines, in rows labelled Clean and Dirty."""
    if data_dir is None:
        return _built_in_sizes().copy()
    file = tables.find_file(data_dir, "product_counts.csv")
    count = Number(least=0)
    size = Number(least=1, most=MOST_LINES - LAST_BIN, whole=True)
    table = tables.read_keyed(file, {"Products": size, "Clean": count, "Dirty": count}, "Products")
    if not table.sum().all():
        raise InputError(f"{file}: needs some firms in each of the columns Clean and Dirty.")
    widths = np.diff([*table.index, table.index[-1] + LAST_BIN])
    shares = np.repeat((table / table.sum()).to_numpy().T / widths, widths, axis=1)
    return np.pad(shares, [(0, 0), (table.index[0] - 1, 0)])


@cache
def _built_in_sizes() -> Floats:
    laws = pd.read_csv(shipped("transition", "size_laws.csv"), index_col="column")
    return np.array([size_law(**laws.loc[column]) for column in ("Clean", "Dirty")])


def patent_statistics(data_dir: PathLike | None = None) -> pd.DataFrame:
    """Return the statistics of Tables A2 and A3, by industry level and technology."""
    if data_dir is None:
        return pd.read_csv(shipped("transition", "patent_statistics.csv"))
    rows = []
    for level in PATENTS_PER_STEP:
        file = tables.find_file(data_dir, f"gap_sample_{level}.csv")
        for technology, counts in read_patents(file).items():
            bands = np.bincount(np.searchsorted([20, 100, 500], counts), minlength=4)
            rows.append(
                [
                    level,
                    technology.lower(),
                    counts.mean(),
                    counts.std(ddof=1),
                    *100 * bands / len(counts),
                ]
            )
    shares = ["share_0_20", "share_21_100", "share_101_500", "share_over_500"]
    return pd.DataFrame(rows, columns=["level", "technology", "mean", "sd", *shares])


def emissions(data_dir: PathLike | None = None) -> pd.DataFrame:
    """Return fossil emissions in GtC a year: the `world`'s, and from the files the `us`'s too."""
    if data_dir is None:
        return _built_in_history()[["fossil_gtc"]].set_axis(["world"], axis=1)
    return pd.DataFrame(
        {name: _emissions_file(data_dir, name, unit) for name, unit in _DEFAULT_UNIT.items()}
    )


_DEFAULT_UNIT = {"world": "MtC", "us": "KtC"}
_GTC = {"GtC": 1.0, "MtC": 1e-3, "KtC": 1e-6}


def _emissions_file(data_dir: PathLike, name: str, unit: str) -> pd.Series:
    file = tables.find_file(data_dir, f"{name}_emissions.csv")
    column = Column(Number(least=0), r"\w*emm?iss?ions?\w*", units={unit: _GTC[unit]} | _GTC)
    series = tables.read_keyed(file, {"Year": _YEAR, "Emissions": column}, "Year").Emissions
    missing = set(range(1909, 2009)) - set(series.index)
    if missing:
        raise InputError(f"{file}: column Year: has no row for {min(missing)}.")
    return series


def concentrations(data_dir: PathLike | None = None) -> pd.Series:
    """Return CO2 in the air, in ppm: ice cores, then means of whole years at Mauna Loa."""
    if data_dir is None:
        return _built_in_history().co2_ppm
    ice_column = Column(Number(least=100, most=2000), r"co2\w*")
    ice = tables.read_keyed(
        tables.find_file(data_dir, "siple_co2.csv"), {"Year": _YEAR, "CO2": ice_column}, "Year"
    )
    months = {
        f"month {i + 1}": Column(Number(most=2000), r"co2\w*|jan\w*", offset=i, optional=True)
        for i in range(12)
    }
    file = tables.find_file(data_dir, "maunaloa_co2.csv")
    air = tables.read_keyed(file, {"Year": _YEAR} | months, "Year")
    yearly = air.where(air > 0).mean(axis=1, skipna=False).dropna()  # -99.99 marks a gap
    if yearly.empty:
        raise InputError(f"{file}: has no year with all twelve months.")
    return yearly.combine_first(ice.CO2)


def _built_in_history() -> pd.DataFrame:
    return pd.read_csv(shipped("carbon_history.csv"), index_col="year")
