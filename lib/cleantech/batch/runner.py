"""Turn a grid into a `Run`: of notebooks for a batch, or of chunks of rows for a sweep."""

import importlib.util
import json
import os
import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cleantech.basics.errors import InputError, blaming
from cleantech.basics.files import PathLike
from cleantech.batch import chunks
from cleantech.batch.attachments import MEGABYTES, Attachments, redirected
from cleantech.batch.grid import Grid, read_grid
from cleantech.batch.job import Job, execute, library_version, sha256
from cleantech.batch.results_table import Outcome, frame
from cleantech.batch.resuming import Run
from cleantech.batch.sweep_grid import CHUNK_ROWS, SweepGrid
from cleantech.reading.converters import file_in
from cleantech.reading.text import read_text

if TYPE_CHECKING:
    import pandas as pd

_CHUNKS_A_JOB = 5  # fewer of the quick ones take less time than starting a process


def run(
    grid: PathLike | Mapping[str, Any],
    out: PathLike,
    *,
    jobs: int | None = None,
    scheduler: Any = None,
    progress: bool | None = None,
) -> list[Outcome]:
    """Run every variant of a grid that is not yet done, and write ``results.csv``.

    The grid is a file, or a dictionary with the same keys. `scheduler` is a Dask address, client
    or cluster. A variant that fails is reported in its `Outcome`, and does not stop the others.
    """
    if importlib.util.find_spec("papermill") is None:
        raise InputError("A batch needs papermill. Install cleantech's book extra.")
    listed = read_grid(grid)
    work, inputs = _jobs(listed, local=scheduler is None)
    rows = [Outcome(variant.name, variant.parameters) for variant in listed.variants]
    records = [(_record(job.name), job.fingerprint()) for job in work]
    batch = Run(
        Path(out),
        inputs,
        records,
        pending=lambda unit: [rows[unit]],
        task=lambda unit, _: partial(execute, work[unit]),
        keeps_notebooks=True,
    )
    batch.finish(jobs, scheduler, progress)
    return list(batch.outcomes())


def sweep(
    grid: PathLike | Mapping[str, Any],
    out: PathLike | None = None,
    *,
    jobs: int | None = None,
    scheduler: Any = None,
    progress: bool | None = None,
) -> "pd.DataFrame":
    """Solve every variant of a grid, and return a row for each with its headline numbers.

    The grid is a file, or a dictionary with the same keys. A scenario that fails is a row with
    the `status` ``failed`` and its `error`. With `out`, the table also goes to ``results.csv`` in
    that folder, and what an earlier run left there is not solved again. `scheduler` is a Dask
    address, client or cluster.

    Examples
    --------
    >>> table = sweep({"base": "baseline", "cross": {"damage": [5.3e-5, -1]}})
    >>> table.status.tolist(), round(float(table.welfare[0]), 3)
    (['ok', 'failed'], 117.637)
    """
    solved = solve_grid(grid, out, jobs, scheduler, progress)
    with solved.locked():
        return frame(solved.outcomes, "cautions")


def solve_grid(
    source: PathLike | Mapping[str, Any],
    out: PathLike | None,
    jobs: int | None,
    scheduler: Any,
    progress: bool | None = None,
) -> Run:
    """Do a `sweep`. Its rows stay in its folder, if it has one."""
    grid = SweepGrid(source)
    library = "" if out is None and scheduler is None else library_version()
    required = None if scheduler is None else library
    records = [
        (f"chunks/{number:06}.json", "" if out is None else grid.fingerprint(number, library))
        for number in grid.chunks
    ]
    run = Run(
        None if out is None else Path(out),
        grid.inputs,
        records,
        pending=grid.rows,
        task=lambda _, rows: partial(chunks.solve, grid.chunk(rows, required)),
    )
    is_quick = grid.chunk_rows >= CHUNK_ROWS
    run.finish(jobs, scheduler, progress, _CHUNKS_A_JOB if is_quick else 0)
    return run


def _jobs(grid: Grid, *, local: bool) -> tuple[list[Job], set[Path]]:
    """Return a job for each variant, and every file that they read."""
    with blaming(grid.notebook):
        notebook = read_text(grid.notebook, megabytes=MEGABYTES)
        try:
            json.loads(notebook)["cells"]
        except (ValueError, KeyError, TypeError):
            raise InputError("is not a Jupyter notebook.") from None
    folder = grid.path.parent
    where = str(folder) if local else None
    library = library_version()
    contents = Attachments()
    jobs = []
    for variant in grid.variants:
        files = {}
        expanded = {}
        for name, value in variant.parameters.items():
            path = os.path.expanduser(file_in(value))
            if os.path.isfile(folder / path):
                files[name] = contents[folder / path]
                expanded[file_in(value)] = path
        parameters = redirected(variant.parameters, expanded)
        jobs.append(Job(notebook, parameters, files, library, where, variant.name))
    inputs = {grid.path, grid.notebook, *contents}
    if grid.design is not None:
        inputs.add(grid.design)
    return jobs, inputs


def _record(name: str) -> str:
    """Return a file name that is safe everywhere, and different for each variant."""
    readable = re.sub(r"[^a-z0-9_]+", "-", name.lower())[:50].strip("-") or "variant"
    return f"runs/{readable}-{sha256(name.encode(errors='replace'))[:10]}.json"
