"""Do a grid's work in units, and keep a record of each, so that a killed run can be resumed."""

import json
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from cleantech.basics.errors import checked
from cleantech.basics.files import check_writable, write_files
from cleantech.batch import executors
from cleantech.batch.job import Product, sha256
from cleantech.batch.results_table import TABLE, Outcome, write_table
from cleantech.core.base_scenario import FORMAT_VERSION, check_format
from cleantech.core.search import checked_jobs, progress_bar

_STORED = ("variant", "parameters", "status", "error", "results")
_AHEAD_ON_A_CLUSTER = 500


@dataclass
class Run:
    """A batch, whose units are its variants, or a sweep, whose units are chunks of rows."""

    folder: Path | None
    inputs: set[Path]
    #: The JSON file of each unit, relative to the folder, and the fingerprint that it must hold.
    records: list[tuple[str, str]]
    #: Makes the rows of a unit, none of them done.
    pending: Callable[[int], list[Outcome]]
    #: For some rows of a unit, gives a call that returns a product for each, or one for all.
    task: Callable[[int, list[Outcome]], Callable[[], Product | list[Product]]]
    keeps_notebooks: bool = False
    #: A sweep's rows are read from its folder each time instead, so that its memory stays flat.
    _held: dict[int, list[Outcome]] = field(default_factory=dict)
    attempted: int = 0  # rows that no earlier run had done

    def finish(
        self, jobs: int | None, scheduler: Any, progress: bool | None, units_a_job: int = 0
    ) -> None:
        """Do the rows that are missing or failed, and write the table, also after Ctrl-C.

        Quick units are worth a further job only for every `units_a_job` of them.
        """
        if jobs is not None and scheduler is not None:
            warnings.warn(
                "jobs has no effect with a scheduler: its workers run them.", stacklevel=3
            )
        if self.folder is not None:
            names = [TABLE, *(name for name, _ in self.records)]
            names += [name.replace(".json", ".ipynb") for name in names if self.keeps_notebooks]
            check_writable((self.folder / name for name in names), self.inputs)
        counts = (len(self._undone(unit)) for unit in range(len(self.records)))
        missing = {unit: count for unit, count in enumerate(counts) if count}
        self.attempted = sum(missing.values())
        worthwhile = 1 + len(missing) // units_a_job if units_a_job else max(len(missing), 1)
        jobs = min(checked_jobs(jobs), worthwhile)
        local = executors.local if self.keeps_notebooks else executors.Solvers
        remote = scheduler is not None and bool(missing)
        tasks = ((unit, self.task(unit, self._undone(unit))) for unit in missing)
        with executors.cluster(scheduler) if remote else local(jobs) as pool:
            if missing and self.folder and (self.keeps_notebooks or (self.folder / TABLE).exists()):
                self._write_table()  # so that a kill leaves no table of another grid
            ahead = _AHEAD_ON_A_CLUSTER if remote else jobs
            try:
                with progress_bar(bool(missing) and progress, "", self.attempted) as bar:
                    for unit, left in executors.as_they_end(pool, tasks, ahead, scheduler):
                        self._store(
                            unit, left if isinstance(left, list) else [left] * missing[unit]
                        )
                        bar.update(missing[unit])
            finally:
                if problem := self._write_table():
                    warnings.warn(problem, stacklevel=3)

    def outcomes(self) -> Iterator[Outcome]:
        """Yield every row, in the grid's order."""
        return (row for unit in range(len(self.records)) for row in self._rows(unit))

    def _undone(self, unit: int) -> list[Outcome]:
        return [row for row in self._rows(unit) if row.status != "ok"]

    def _rows(self, unit: int) -> list[Outcome]:
        rows = self._held.get(unit) or self._recorded(unit)
        return self._held.setdefault(unit, rows) if self.keeps_notebooks else rows

    def _recorded(self, unit: int) -> list[Outcome]:
        """Return a unit's rows from its record if that is whole and current, or else pending."""
        rows, (name, fingerprint) = self.pending(unit), self.records[unit]
        with suppress(OSError, json.JSONDecodeError, UnicodeError, KeyError, TypeError):
            path = (self.folder or Path()) / name
            record = json.loads(path.read_bytes()) if self.folder else {}
            checked(str(path), record["format_version"], check_format)
            kept = record.get("rows") or [record]
            if (record["fingerprint"], len(kept)) == (fingerprint, len(rows)) and (
                not self.keeps_notebooks
                or record["notebook_sha256"] == sha256(path.with_suffix(".ipynb").read_bytes())
            ):
                return [
                    replace(
                        row,
                        **{key: stored[key] for key in ("status", "error", "results")},
                        notebook=stored.get("notebook", ""),
                        reused=stored["status"] == "ok",
                    )
                    for row, stored in zip(rows, kept, strict=True)
                ]
        return rows

    def _store(self, unit: int, products: list[Product]) -> None:
        (name, fingerprint), new = self.records[unit], iter(products)
        notebook = products[0].notebook or ""
        beside = name.replace(".json", ".ipynb") if notebook else ""

        def done(row: Outcome, product: Product) -> Outcome:
            status = "failed" if product.error else "ok"
            return replace(
                row, status=status, error=product.error, results=product.results, notebook=beside
            )

        rows = [row if row.status == "ok" else done(row, next(new)) for row in self._rows(unit)]
        if self.folder is None or self.keeps_notebooks:
            self._held[unit] = rows
        if self.folder is None:
            return
        stored = [{key: getattr(row, key) for key in _STORED} for row in rows]
        record, path = (
            {"format_version": FORMAT_VERSION, "fingerprint": fingerprint},
            self.folder / name,
        )
        if self.keeps_notebooks:
            record |= stored[0] | {"notebook": beside, "notebook_sha256": sha256(notebook.encode())}
            files = {self.folder / beside: notebook} if notebook else {}
            write_files(files | {path: json.dumps(record, indent=1) + "\n"}, self.inputs)
            self._write_table()
        else:
            write_files({path: json.dumps(record | {"rows": stored}) + "\n"}, self.inputs)

    def _write_table(self) -> str:
        last = "notebook" if self.keeps_notebooks else "cautions"
        return write_table(self.folder, self.outcomes, self.inputs, last) if self.folder else ""
