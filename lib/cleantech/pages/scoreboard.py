"""Every published number beside ours. The book, the tests and the command share this table.

Chapters may import this module.
"""

import importlib
import math
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import pandas as pd

from cleantech.basics.errors import blaming
from cleantech.basics.files import PathLike
from cleantech.core import published
from cleantech.core.published import Finding
from cleantech.reading.converters import Choice

#: The stem of each file in ``data/published``, and the subpackage that replicates it.
PAPERS = {
    "aahk": "transition",
    "lemoine": "energy_supply",
    "adao": "adoption",
    "rd-spillovers": "spillovers",
}
TITLES = {
    "aahk": "Acemoglu, Akcigit, Hanley and Kerr",
    "lemoine": "Lemoine",
    "adao": "Adao, Narajabad and Temzelides",
    "rd-spillovers": "R&D spillovers (author not stated)",
}
STATUSES = ("matches", "differs", "fitted", "unavailable")
_KINDS_OF_MATCH = {True: "of which to the printed digit", False: "only within our tolerance"}


def rows(
    papers: Iterable[str] | None = None, data_dir: PathLike | None = None
) -> list[dict[str, Any]]:
    """Compute a row for each published number. `data_dir` holds AAHK's data files, if any."""
    table = []
    for paper in PAPERS if papers is None else papers:
        with blaming("paper"):
            paper = Choice(tuple(PAPERS))(paper)
        home = "transition.studies" if paper == "aahk" else PAPERS[paper]
        module = importlib.import_module(f"cleantech.{home}.findings")
        found = module.findings(data_dir) if paper == "aahk" else module.findings()
        table += [score(paper, row, found[key]) for key, row in published.rows(paper).items()]
    return table


def score(paper: str, row: dict[str, str], finding: Finding) -> dict[str, Any]:
    """Compare one finding with its published number.

    A match is `to_printed_digit` if ours rounds to the published number. Any other match rests
    on a tolerance of ours.
    """
    value = float(row["value"])
    computed = finding.computed
    tolerance = finding.tolerance
    half_digit = 0.5 * 10.0 ** int(Decimal(row["value"]).as_tuple().exponent)
    gap = math.nan if computed is None else abs(computed - value) / (1 + 1e-9)
    if computed is None:
        status = "unavailable"
        tolerance = None
    else:
        tolerance = half_digit if tolerance is None else tolerance
        status = ("fitted" if finding.fitted else "matches") if gap <= tolerance else "differs"
    return {
        "paper": paper,
        "id": row["id"],
        "published": value,
        "computed": float(computed) if computed is not None and math.isfinite(computed) else None,
        "tolerance": None if tolerance is None else float(tolerance),
        "status": status,
        "note": finding.note,
        **{name: row[name] for name in ("source", "description", "unit")},
        "to_printed_digit": status == "matches" and bool(gap <= half_digit),
    }


def counts(table: Iterable[dict[str, Any]]) -> pd.DataFrame:
    """Count the rows of each status by paper, and split the matches into their two kinds."""
    rows = pd.DataFrame(table)
    counted = pd.crosstab(rows.paper, rows.status).reindex(rows.paper.unique(), columns=STATUSES)
    counted = counted.fillna(0).astype(int).rename(columns=str.capitalize)
    if "to_printed_digit" in rows:  # rows that an earlier release saved do not say
        for place, (exact, name) in enumerate(_KINDS_OF_MATCH.items(), 1):
            kind = (rows.status == "matches") & (rows.to_printed_digit == exact)
            counted.insert(place, name, kind.groupby(rows.paper).sum())
    return counted.rename(index=TITLES).rename_axis(index="Paper", columns=None)


def in_words(table: pd.DataFrame) -> str:
    """Count some rows in a sentence, which leaves out the outcomes that none had."""
    exact = table.to_printed_digit
    status = table.status
    kinds = [
        (exact, "matches", "match", "to the printed digit"),
        ((status == "matches") & ~exact, "matches", "match", "only within our tolerance"),
        (status == "fitted", "was", "were", "fitted"),
        (status == "differs", "differs", "differ", ""),
        (status == "unavailable", "needs", "need", "data that we do not have"),
    ]
    *first, last = (
        f"{chosen.sum()} {one if chosen.sum() == 1 else many} {rest}".strip()
        for chosen, one, many, rest in kinds
        if chosen.any()
    )
    listed = f"{', '.join(first)}, and {last}" if first else last
    return f"Of {len(table)} published numbers, {listed}."
