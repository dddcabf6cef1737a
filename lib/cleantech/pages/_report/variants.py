"""Read what a batch or papermill left."""

import csv
import io
import json
import re
from pathlib import Path
from typing import Any

import nbformat

from cleantech.basics.errors import InputError, blaming
from cleantech.batch.results_table import SPARE_TABLE, TABLE, Outcome
from cleantech.core.base_scenario import check_format
from cleantech.reading.text import read_text

MOST_VARIANTS = 500
_MEGABYTES = 100


def read_notebook(path: Path) -> dict[str, Any]:
    """Return a notebook that has been run."""
    with blaming(path):
        text = read_text(path, megabytes=_MEGABYTES)
        try:
            notebook = nbformat.reads(text, as_version=4)  # type: ignore[no-untyped-call]
            code = [cell for cell in notebook.cells if cell.cell_type == "code"]
            has_run = any(cell.outputs or cell.execution_count for cell in code)
        except (ValueError, AttributeError, TypeError, nbformat.ValidationError):
            raise InputError("is not a Jupyter notebook, or a batch's folder.") from None
        if not has_run:
            raise InputError("has not been run. Run it with papermill, and give the output.")
    return notebook


def read_batch(folder: Path) -> list[Outcome]:
    """Return the variants of the last grid that ran in a folder, which may hold older runs too."""
    table = folder / (SPARE_TABLE if (folder / SPARE_TABLE).exists() else TABLE)
    if not table.exists():
        raise InputError(f"{folder}: has no {TABLE}. Give the folder of cleantech batch --out.")
    with blaming(table):
        text = read_text(table, megabytes=_MEGABYTES)
        header = re.search(r'(?im)^"?variant"?(.)"?status', text)  # a spreadsheet may save with ;
        if header is None:
            raise InputError("is not a batch's table. Run the batch again to write it.")
        lines = csv.DictReader(io.StringIO(text[header.start() :]), delimiter=header[1], restval="")
        rows = [{str(key).lower(): value for key, value in line.items()} for line in lines]
        rows = [row for row in rows if row["status"]]
        if not rows or not {"notebook", "error"} <= rows[0].keys():
            raise InputError("lists no notebooks. A report needs a batch, and a sweep keeps none.")
        if len(rows) > MOST_VARIANTS:
            raise InputError(f"has {len(rows):,} variants, and a report takes {MOST_VARIANTS}.")
    return [_outcome(folder, row) for row in rows]


def _outcome(folder: Path, row: dict[str, str]) -> Outcome:
    if not row["notebook"]:
        name = re.sub(r"^'(?=\s*[=+\-@])", "", row["variant"])
        return Outcome(name, {}, "failed" if row["error"] else "pending", row["error"])
    path = (folder / row["notebook"]).with_suffix(".json")
    with blaming(path):
        text = read_text(path, megabytes=_MEGABYTES)
        try:
            record = json.loads(text)
            version = record["format_version"]
            stored = [
                record[key] for key in ("variant", "parameters", "status", "error", "results")
            ]
        except (ValueError, KeyError, TypeError):
            raise InputError("is damaged. Run the batch again to mend it.") from None
        check_format(version)
    return Outcome(*stored, notebook=row["notebook"])  # type: ignore[misc]
