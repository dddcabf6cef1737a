"""The columns and years of a result's ``paths`` that a sweep keeps."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from cleantech.basics.errors import InputError, blaming, quote, unknown
from cleantech.reading.converters import number

if TYPE_CHECKING:
    import pandas as pd

_KEYS = ("columns", "years")


@dataclass(frozen=True)
class KeptPaths:
    """What a grid gives under ``paths``."""

    columns: list[str]
    years: list[float]

    @classmethod
    def read(cls, given: object) -> "KeptPaths":
        """Check the form of ``paths``. Only a result can tell whether a model has them."""
        if not isinstance(given, dict):
            raise InputError(
                f"must be as in {{columns: [warming], years: [2050, 2100]}}, not {quote(given)}."
            )
        parts = {_word(key): value for key, value in given.items()}
        unexpected = [key for key in parts if key not in _KEYS]
        if unexpected:
            raise unknown("key", unexpected[0], _KEYS)
        return cls(_listed(parts, "columns", _word), _listed(parts, "years", number))

    def pick(self, paths: "pd.DataFrame") -> dict[str, Any]:
        """Return the values by column and year. The firm model has them for each of its firms."""
        if "firm" not in paths:
            return self._interpolate(paths, "calendar_year")
        firms = paths.groupby("firm", sort=False)
        return {firm: self._interpolate(rows, "year") for firm, rows in firms}

    def _interpolate(self, paths: "pd.DataFrame", time: str) -> dict[str, Any]:
        known = list(paths.select_dtypes("number"))
        for column in self.columns:
            if column not in known:
                raise InputError(f"columns: {unknown('column', column, known)}")
        dates = paths[time].to_numpy()
        for year in self.years:
            if not dates[0] <= year <= dates[-1]:
                raise InputError(
                    f"years: {year:.10g} is outside the model's dates, "
                    f"{dates[0]:g} to {dates[-1]:g}."
                )
        picked = {}
        for column in self.columns:
            values = np.interp(self.years, dates, paths[column]).tolist()
            for year, value in zip(self.years, values, strict=True):
                picked[f"{column}.{year:.10g}"] = value if math.isfinite(value) else None
        return picked


def _word(text: object) -> str:
    return str(text).strip().lower()


def _listed(parts: dict[str, Any], key: str, accept: Callable[[object], Any]) -> list[Any]:
    given = parts.get(key)
    with blaming(key):
        if given is None or given == []:
            raise InputError("needs a list of at least one.")
        return [accept(item) for item in (given if isinstance(given, list) else [given])]
