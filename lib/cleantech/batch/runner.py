"""Run a grid into a folder, so that a killed batch can be resumed."""

import hashlib
import importlib.util
import json
import os
import re
from collections.abc import Sequence
from concurrent.futures import CancelledError, as_completed
from dataclasses import asdict, dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tqdm import tqdm

from cleantech.batch import executors
from cleantech.batch.grid import Grid, Variant, read_grid
from cleantech.batch.job import Job, Product, execute, library_version
from cleantech.errors import InputError, blaming
from cleantech.files import PathLike, check_writable, csv_text, read_text, write_files
from cleantech.scenarios import FORMAT_VERSION, check_format
from cleantech.search import checked_jobs

if TYPE_CHECKING:
    import pandas as pd

MEGABYTES = 50  # for the notebook, and for each file that a parameter names
TABLE = "results.csv"


@dataclass(frozen=True)
class Outcome:
    """How one variant went. `status` is ``ok``, ``failed`` or ``pending``."""

    variant: str
    parameters: dict[str, Any]
    status: str = "pending"
    error: str = ""
    results: dict[str, Any] = field(default_factory=dict)
    notebook: str = ""  # the executed notebook, relative to the batch's folder
    reused: bool = False  # whether an earlier run had done it already


def run(
    grid: PathLike,
    out: PathLike,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: bool | None = None,
) -> list[Outcome]:
    """Run every variant of a grid file that is not yet done, and write ``results.csv``.

    A variant that fails is reported in its `Outcome`, and does not stop the others.
    """
    if importlib.util.find_spec("papermill") is None:
        raise InputError("A batch needs papermill. Install cleantech's book extra.")
    jobs = checked_jobs(jobs)
    listed, folder = read_grid(grid), Path(out)
    work, inputs = _jobs(listed, local=scheduler is None)
    stems = [folder / "runs" / _stem(variant.name) for variant in listed.variants]
    targets = [stem.with_suffix(suffix) for stem in stems for suffix in (".json", ".ipynb")]
    check_writable([folder / TABLE, *targets], inputs)

    outcomes = [_earlier(*each) for each in zip(listed.variants, work, stems, strict=True)]
    missing = [i for i, outcome in enumerate(outcomes) if not outcome.reused]
    if not missing:
        write_files({folder / TABLE: _csv(outcomes)})
        return outcomes
    hidden = None if progress is None else not progress
    with executors.local(jobs) if scheduler is None else executors.cluster(scheduler) as pool:
        write_files({folder / TABLE: _csv(outcomes)})
        futures = {pool.submit(execute, work[i]): i for i in missing}
        for future in tqdm(as_completed(futures), total=len(futures), unit="run", disable=hidden):
            i = futures.pop(future)
            try:
                product = future.result()
            except (Exception, CancelledError) as error:  # a lost cluster, a full disk
                product = Product(None, {}, f"{type(error).__name__}: {error}")
            outcomes[i] = _store(outcomes[i], work[i], product, stems[i])
            write_files({folder / TABLE: _csv(outcomes)})
    return outcomes


def _jobs(grid: Grid, *, local: bool) -> tuple[list[Job], set[Path]]:
    """Return a job for each variant, and every file that they read."""
    with blaming(grid.notebook):
        notebook = read_text(grid.notebook, megabytes=MEGABYTES)
        try:
            json.loads(notebook)["cells"]
        except (ValueError, KeyError, TypeError):
            raise InputError("is not a Jupyter notebook.") from None
    folder, library, inputs = grid.path.parent, library_version(), {grid.path, grid.notebook}

    @cache
    def content(path: Path) -> bytes:
        if path.stat().st_size > MEGABYTES * 2**20:
            raise InputError(f"{path}: is larger than the limit of {MEGABYTES} MB.")
        inputs.add(path)
        return path.read_bytes()

    jobs = []
    for variant in grid.variants:
        texts = {name: v for name, v in variant.parameters.items() if isinstance(v, str)}
        paths = {name: folder / os.path.expanduser(text) for name, text in texts.items()}
        files = {name: content(path) for name, path in paths.items() if os.path.isfile(path)}
        parameters = variant.parameters | {name: os.path.expanduser(texts[name]) for name in files}
        jobs.append(Job(notebook, parameters, files, library, str(folder) if local else None))
    return jobs, inputs


def _stem(name: str) -> str:
    """Return a file name that is safe everywhere, and different for each variant."""
    readable = re.sub(r"[^a-z0-9_]+", "-", name.lower())[:50].strip("-") or "variant"
    return f"{readable}-{hashlib.sha256(name.encode(errors='replace')).hexdigest()[:10]}"


def _earlier(variant: Variant, job: Job, stem: Path) -> Outcome:
    """Return the stored outcome if it is whole and current, and otherwise a pending one."""
    pending = Outcome(variant.name, variant.parameters)
    try:
        stored = json.loads(stem.with_suffix(".json").read_bytes())
        with blaming(stem.with_suffix(".json")):
            check_format(stored["format_version"])
        notebook = hashlib.sha256(stem.with_suffix(".ipynb").read_bytes()).hexdigest()
        found = (stored["status"], stored["fingerprint"], stored["notebook_sha256"])
        if found == ("ok", job.fingerprint(), notebook):
            kept = {name: stored[name] for name in ("status", "results", "notebook")}
            return replace(pending, **kept, reused=True)
    except InputError:
        raise
    except (OSError, ValueError, KeyError, TypeError):
        pass
    return pending


def _store(outcome: Outcome, job: Job, product: Product, stem: Path) -> Outcome:
    executed = stem.with_suffix(".ipynb")
    outcome = replace(
        outcome,
        status="failed" if product.error else "ok",
        error=product.error,
        results=product.results,
        notebook=f"runs/{executed.name}" if product.notebook else "",
    )
    stored = {"format_version": FORMAT_VERSION, **asdict(outcome), "fingerprint": job.fingerprint()}
    stored["notebook_sha256"] = hashlib.sha256((product.notebook or "").encode()).hexdigest()
    del stored["reused"]
    contents = {executed: product.notebook} if product.notebook else {}
    write_files({**contents, stem.with_suffix(".json"): json.dumps(stored, indent=1) + "\n"})
    return outcome


def _rows(outcomes: Sequence[Outcome]) -> tuple[list[str], list[dict[str, Any]]]:
    fixed = ["variant", "status", "notebook", "error"]
    recorded = [
        {name: value for name, value in o.results.items() if not isinstance(value, dict | list)}
        for o in outcomes
    ]
    result_names = list(dict.fromkeys(name for results in recorded for name in results))
    given = list(dict.fromkeys(name for outcome in outcomes for name in outcome.parameters))
    result_column = {name: f"result.{name}" if name in fixed else name for name in result_names}
    given_column = {
        name: f"parameter.{name}" if name in fixed + result_names else name for name in given
    }
    rows = [
        {name: getattr(outcome, name) for name in fixed}
        | {
            given_column[name]: json.dumps(value) if isinstance(value, dict | list) else value
            for name, value in outcome.parameters.items()
        }
        | {result_column[name]: value for name, value in results.items()}
        for outcome, results in zip(outcomes, recorded, strict=True)
    ]
    return [*fixed[:2], *given_column.values(), *result_column.values(), *fixed[2:]], rows


def table(outcomes: Sequence[Outcome]) -> "pd.DataFrame":
    """Return the table of ``results.csv``: a row per variant, with its parameters and results."""
    import pandas as pd

    columns, rows = _rows(outcomes)
    return pd.DataFrame(rows, columns=columns)


def _csv(outcomes: Sequence[Outcome]) -> bytes:
    columns, rows = _rows(outcomes)
    cells = ([row.get(column) for column in columns] for row in rows)
    return csv_text([columns, *cells]).encode(errors="replace")
