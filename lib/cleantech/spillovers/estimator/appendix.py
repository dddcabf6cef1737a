"""Every table of the appendix's parts A and B, from a user's panel."""

import io
import json
import re
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cleantech.basics.errors import CleantechError, InputError
from cleantech.basics.files import PathLike, write_files
from cleantech.core import search
from cleantech.core.base_result import stamp
from cleantech.core.copies import CopiedFields
from cleantech.spillovers.estimator import densities, estimation
from cleantech.spillovers.estimator.compustat import (
    FIRST_STOCKS,
    FIRST_YEAR,
    Compustat,
    first_and_last,
)
from cleantech.spillovers.estimator.estimation import Estimate
from cleantech.spillovers.estimator.printed_tables import Exhibit, plain_table, regression_table

#: A firm with at least this R&D stock, in billions, counts as having R&D.
RD_THRESHOLD = 0.05
_COLUMNS = {
    "(1)": ["own"],
    "(2)": ["own", "square"],
    "(3)": ["own", "spillover"],
    "(4)": ["own", "square", "spillover"],
}
#: What the estimator's columns are built from, for a note to a user who gave only these.
_SOURCES = {
    "output": "oibdp and emp",
    "labour": "emp",
    "capital": "ppegt or ppent",
    "proxy": "sale, oibdp and emp",
    "proxy_share": "sale, oibdp and emp",
    "investment": "capx",
    **dict.fromkeys(["rd_stock", "rd_spending", "aggregate_rd_stock"], "xrd"),
}
_REGRESSIONS = [f"table_b{n}{end}" for n in range(3, 10) for end in ("", "_appendix_method")]
_TABLES = ["rows_lost", "table_a1", "table_a2", "shenoy_test", *_REGRESSIONS]
FILES = [
    *(f"{name}.{kind}" for name in _TABLES for kind in ("csv", "tex")),
    *("tables.txt", "figure_b1.png", "productivity.csv", "summary.json"),
]


@dataclass(frozen=True, eq=False)
class Appendix(CopiedFields):
    """The `tables` by name, the densities of `productivity` behind Figure B.1, and a `summary`."""

    tables: dict[str, Exhibit]
    productivity: pd.DataFrame
    summary: dict[str, Any]

    def as_text(self, names: Iterable[str] | None = None) -> str:
        """Return some tables, or all, for a terminal."""
        tables = self.tables
        return "\n\n".join(f"{name}\n{tables[name]}" for name in names or tables)

    def save(self, folder: PathLike, inputs: Iterable[PathLike] = ()) -> None:
        """Write the `FILES` into a folder. No file in `inputs` is ever replaced."""
        picture = io.BytesIO()
        densities.productivity(self.productivity).savefig(picture, format="png", dpi=150)
        contents: dict[str, str | bytes] = {
            **{f"{name}.csv": table.to_csv() for name, table in self.tables.items()},
            **{f"{name}.tex": table.to_latex() for name, table in self.tables.items()},
            "tables.txt": self.as_text() + "\n",
            "figure_b1.png": picture.getvalue(),
            "productivity.csv": self.productivity.to_csv(float_format="%.8g", lineterminator="\n"),
            "summary.json": json.dumps(self.summary, indent=2) + "\n",
        }
        write_files({Path(folder, name): content for name, content in contents.items()}, inputs)


def appendix_tables(
    data: Compustat,
    *,
    years: Sequence[int] = (1980, 2016),
    industries: Sequence[int] | None = None,
    draws: int = 60,
    seed: int = 0,
    jobs: int | None = None,
    progress: bool | None = None,
) -> Appendix:
    """Estimate every column. One that fails is left blank, with a note that says why.

    `industries` are the codes for Table B.6, by default the five largest. Their bootstraps have
    10/3 times the draws, as in the appendix.
    """
    panel = data.panel(years := first_and_last(years))
    sizes = panel.industry.value_counts().sort_index().sort_values(ascending=False, kind="stable")
    absent = set(industries or ()) - set(sizes.index)
    if absent:
        raise InputError(f"industries: no firm has the code {absent.pop()}.")
    codes = list(industries or sizes.index[:5])
    common: dict[str, Any] = {"draws": draws, "seed": seed, "jobs": jobs, "progress": False}
    errors: list[CleantechError] = []

    with search.progress_bar(progress, "estimates", 15 + len(codes)) as bar:

        def column(sample: pd.DataFrame | dict[str, Any], **options: Any) -> Estimate | str:
            try:
                rows = (
                    data.panel(**{"years": years} | sample) if isinstance(sample, dict) else sample
                )
                return estimation.estimate(rows, **common | options)
            except CleantechError as error:
                errors.append(_explained(error))
                return str(errors[-1])
            finally:
                bar.update()

        exogenous = column(panel, rd_terms=())
        lacking = "Needs both dpact and capital factors."
        b3 = {label: column(panel, rd_terms=terms) for label, terms in _COLUMNS.items()}
        first = {"Benchmark": (benchmark := b3["(4)"])}
        plain = next((e for e in (exogenous, benchmark) if isinstance(e, Estimate)), None)
        if plain is None:
            raise errors[0]
        more_draws = min(len(plain.draws) + plain.failed_draws, 3000) * 10 // 3
        regressions = {
            "b3": b3,
            "b4": {"No R&D": exogenous} | b3,
            "b5": first
            | {
                "First stock I/0.15": column({"first_stock": "delta"}),
                "First stock I/0.23": column({"first_stock": "growth"}),
                "Industry aggregate": column({"by_industry": True}),
                "Average age": column({"capital": "age"})
                if len(data.capital_methods) > 1
                else lacking,
            },
            "b6": {
                f"Industry {code:.0f}": column(panel[panel.industry == code], draws=more_draws)
                for code in codes
            },
            "b7": first | {f"From {FIRST_YEAR}": column({"years": (FIRST_YEAR, years[1])})},
            "b8": {
                "Level and interaction": column(panel, rd_terms="all"),
                "Level only": column(panel, rd_terms=["own", "square", "level"]),
            },
            "b9": first
            | {
                "Capital instrumented": column(panel, instrumented="capital"),
                "R&D instrumented": column(panel, instrumented="rd"),
                "Both": column(panel, instrumented="all"),
            },
        }
    tables = _descriptions(data, panel, years)
    for name, columns in regressions.items():
        tables[f"table_{name}"] = regression_table(columns)
        theirs = {
            k: e if isinstance(e, str) else e.with_last_step("output") for k, e in columns.items()
        }
        tables[f"table_{name}_appendix_method"] = regression_table(theirs)
    summary: dict[str, Any] = {
        **stamp(),
        "years": years,
        "draws": draws,
        "seed": seed,
        "capital": data.capital_methods[0],
        "rows_lost": panel.attrs["lost"],
        "benchmark": {} if isinstance(benchmark, str) else benchmark.coefficients.to_dict(),
        **_counts(data, years),
    }
    shapes = densities.densities(plain.productivity, panel.rd_stock >= RD_THRESHOLD)
    return Appendix(tables, shapes, summary)


def _explained(error: CleantechError) -> CleantechError:
    named = re.match(r"the panel: column (\w+)", str(error))
    if named and named[1] in _SOURCES:
        return InputError(f"{error} It is built from {_SOURCES[named[1]]}.")
    return error


def _counts(data: Compustat, years: tuple[int, int]) -> dict[str, Any]:
    rows = data.rows[data.rows.year <= years[1]]
    recent = rows[rows.year >= years[0]]
    follows = (recent.firm == recent.firm.shift()) & (recent.year.diff() == 1)
    with np.errstate(all="ignore"):
        persistence = recent.rd[follows].corr(recent.rd.shift()[follows])
    return {
        "firm_years": len(recent),
        "firms": recent.firm.nunique(),
        f"firm_years_from_{FIRST_YEAR}": len(rows),
        f"firms_from_{FIRST_YEAR}": rows.firm.nunique(),
        "rd_autocorrelation": None if np.isnan(persistence) else persistence,
    }


def _descriptions(
    data: Compustat, panel: pd.DataFrame, years: tuple[int, int]
) -> dict[str, Exhibit]:
    rows = data.rows[data.rows.year.between(*years)]
    units = "Billions of 2012 dollars. Employees are in thousands."
    sizes = [
        *(f"capital_{method}" for method in data.capital_methods),
        "sales",
        "employees",
        "capex",
    ]
    a1 = rows[[*sizes, *(f"rd_stock_{name}" for name in FIRST_STOCKS), "rd"]]
    a1 = a1.agg(["mean", "median", "std"]).T
    a1.loc["percent_with_rd", "mean"] = 100 * (rows.rd > 0).mean()
    has_rd = rows.rd_stock_growth >= RD_THRESHOLD
    a2 = pd.DataFrame(
        {"Without R&D": rows[sizes][~has_rd].mean(), "With R&D": rows[sizes][has_rd].mean()}
    )
    lost = panel.attrs["lost"]
    counts = {"read": len(panel) + sum(lost.values()), **lost, "kept": len(panel)}
    method = {"bea": "the capital factors", "age": "its average age"}[data.capital_methods[0]]
    return {
        "rows_lost": plain_table(
            pd.DataFrame({"Rows": counts}), ",.0f", f"The benchmark deflates capital by {method}."
        ),
        "table_a1": plain_table(a1, ",.2f", units),
        "table_a2": plain_table(a2, ",.2f", units),
        "shenoy_test": _shenoy_table(panel),
    }


def _shenoy_table(panel: pd.DataFrame) -> Exhibit:
    tests = {}
    notes = []
    for label, instrumented in {"OLS": (), "Capital instrumented": ("capital",)}.items():
        try:
            # The regression tables carry the same cautions.
            with warnings.catch_warnings(action="ignore", category=UserWarning):
                tests[label] = estimation.shenoy_test(panel, instrumented=instrumented)
        except InputError as error:
            tests[label] = estimation.Test(np.nan, np.nan)
            notes.append(f"{label}: {_explained(error)}")
    return plain_table(pd.DataFrame(tests, ["F", "p-value"]), ".4f", *notes)
