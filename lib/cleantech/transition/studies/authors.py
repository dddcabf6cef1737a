"""What the authors' own program gave for the published scenarios, and their exhibits.

Chapters may import this module.
"""

import pandas as pd

from cleantech.basics.files import PathLike, shipped
from cleantech.transition.studies._exhibits import Exhibits as _Exhibits


def results() -> pd.DataFrame:
    """Return their `welfare`, `sweeps` and `cpu_seconds`, by scenario name."""
    return pd.read_csv(shipped("transition", "authors_results.csv"), index_col="scenario")


def untargeted_moments() -> pd.DataFrame:
    """Return each untargeted moment's `description`, and its value in `data` and by `authors`."""
    return pd.read_csv(shipped("transition", "untargeted_moments.csv"), index_col="name")


def exhibits(data_dir: PathLike | None = None) -> _Exhibits:
    """Return the paper's figures and tables, to ask for by number: ``exhibits().draw("9A")``."""
    return _Exhibits(data_dir)
