"""Do a grid's work in units, and keep a record of each, so that a killed run can be resumed."""

import json
import math
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from cleantech.basics.errors import InputError, checked
from cleantech.basics.files import check_writable, write_files
from cleantech.batch import executors
from cleantech.batch.job import Product, sha256
from cleantech.batch.results_table import TABLE, Outcome, write_table
from cleantech.core.base_scenario import FORMAT_VERSION, check_format
from cleantech.core.search import checked_jobs, progress_bar

_LOCK = ".cleantech.lock"
_STORED = ("variant", "parameters", "status", "error", "results")
_AHEAD_ON_A_CLUSTER = 500
#: How often a batch rewrites its table as it goes. After each variant, the work would be quadratic.
_TABLE_UPDATES = 20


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
        jobs = checked_jobs(jobs)
        check_writable(self._outputs(), self.inputs)
        with self.locked():
            counts = [len(_undone(self._rows(unit))) for unit in range(len(self.records))]
            self.attempted = sum(counts)
            units = [unit for unit, count in enumerate(counts) if count]
            if units:
                worthwhile = 1 + len(units) // units_a_job if units_a_job else len(units)
                self._do(units, min(jobs, worthwhile), scheduler, progress)
            else:
                self._write_final_table()

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keep other runs out of the folder. The system frees the lock of one that is killed."""
        if self.folder is None:
            yield
            return
        lock = FileLock(self.folder / _LOCK)
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            lock.acquire(blocking=False)
        except Timeout:
            raise InputError(
                f"{self.folder} is in use by another batch or sweep. "
                "Let it finish or end it, or write elsewhere."
            ) from None
        except OSError as error:
            raise InputError(f"{lock.lock_file} cannot be locked ({error.strerror}).") from None
        try:
            yield
        finally:
            lock.release()

    def outcomes(self) -> Iterator[Outcome]:
        """Yield every row, in the grid's order."""
        for unit in range(len(self.records)):
            yield from self._rows(unit)

    def _outputs(self) -> Iterator[Path]:
        if self.folder is None:
            return
        yield self.folder / TABLE
        for name, _ in self.records:
            yield self.folder / name
            if self.keeps_notebooks:
                yield self.folder / _notebook_of(name)

    def _do(self, units: list[int], jobs: int, scheduler: Any, progress: bool | None) -> None:
        under_way: dict[int, list[Outcome]] = {}

        def tasks() -> Iterator[tuple[int, Callable[[], Any]]]:
            for unit in units:
                under_way[unit] = self._rows(unit)
                yield unit, self.task(unit, _undone(under_way[unit]))

        ahead = jobs if scheduler is None else _AHEAD_ON_A_CLUSTER
        between_updates = math.ceil(len(self.records) / _TABLE_UPDATES)
        with self._pool(jobs, scheduler) as pool:
            if self.folder and (self.keeps_notebooks or (self.folder / TABLE).exists()):
                self._write_table()  # so that a kill leaves no table of another grid
            try:
                with progress_bar(progress, "", self.attempted) as bar:
                    ended = executors.as_they_end(pool, tasks(), ahead, scheduler)
                    for count, (unit, products) in enumerate(ended, start=1):
                        rows = under_way.pop(unit)
                        if isinstance(products, Product):
                            products = [products] * len(_undone(rows))
                        self._store(unit, _completed(rows, products), products[0].notebook)
                        bar.update(len(products))
                        if self.keeps_notebooks and count % between_updates == 0:
                            self._write_table()
            finally:
                self._write_final_table()

    def _pool(self, jobs: int, scheduler: Any) -> AbstractContextManager[Executor]:
        if scheduler is not None:
            return executors.cluster(scheduler)
        return executors.local(jobs) if self.keeps_notebooks else executors.Solvers(jobs)

    def _rows(self, unit: int) -> list[Outcome]:
        if unit in self._held:
            return self._held[unit]
        rows = self.pending(unit)
        # A missing or damaged record is done again.
        with suppress(OSError, json.JSONDecodeError, UnicodeError, KeyError, TypeError):
            rows = _restored(rows, self._stored_rows(unit))
        if self.keeps_notebooks:
            self._held[unit] = rows
        return rows

    def _stored_rows(self, unit: int) -> list[dict[str, Any]]:
        """Return the rows in a unit's record, if the same code made them from the same inputs."""
        if self.folder is None:
            return []
        name, fingerprint = self.records[unit]
        record = json.loads((self.folder / name).read_bytes())
        checked(str(self.folder / name), record["format_version"], check_format)
        if record["fingerprint"] != fingerprint:
            return []
        if not self.keeps_notebooks:
            return list(record["rows"])
        notebook = (self.folder / _notebook_of(name)).read_bytes()
        return [record] if record["notebook_sha256"] == sha256(notebook) else []

    def _store(self, unit: int, rows: list[Outcome], notebook: str | None) -> None:
        if self.folder is None:
            self._held[unit] = rows
            return
        name, fingerprint = self.records[unit]
        record: dict[str, Any] = {"format_version": FORMAT_VERSION, "fingerprint": fingerprint}
        if not self.keeps_notebooks:
            record["rows"] = [_as_stored(row) for row in rows]
            write_files({self.folder / name: json.dumps(record) + "\n"})
            return
        (row,) = rows
        files = {}
        if notebook:
            row = replace(row, notebook=_notebook_of(name))
            files[self.folder / row.notebook] = notebook
        record |= _as_stored(row)
        record["notebook"] = row.notebook
        record["notebook_sha256"] = sha256((notebook or "").encode())
        files[self.folder / name] = json.dumps(record, indent=1) + "\n"
        write_files(files)
        self._held[unit] = [row]

    def _write_table(self) -> str:
        if self.folder is None:
            return ""
        last = "notebook" if self.keeps_notebooks else "cautions"
        return write_table(self.folder, self.outcomes, self.inputs, last)

    def _write_final_table(self) -> None:
        problem = self._write_table()
        if problem:
            warnings.warn(problem, stacklevel=2)


def _notebook_of(record: str) -> str:
    return record.removesuffix(".json") + ".ipynb"


def _undone(rows: list[Outcome]) -> list[Outcome]:
    return [row for row in rows if row.status != "ok"]


def _as_stored(row: Outcome) -> dict[str, Any]:
    return {key: getattr(row, key) for key in _STORED}


def _key(variant: str, parameters: dict[str, Any]) -> str:
    """Return a row's inputs as text that is the same before and after they are stored."""
    stored = json.loads(json.dumps(parameters))  # years become text, and can be sorted among words
    return json.dumps([variant, stored], sort_keys=True)


def _restored(rows: list[Outcome], stored: Iterable[dict[str, Any]]) -> list[Outcome]:
    """Give each row the outcome of the stored row that has its inputs, if there is one."""
    by_inputs = {_key(each["variant"], each["parameters"]): each for each in stored}
    if not by_inputs:
        return rows
    restored = []
    for row in rows:
        match = by_inputs.get(_key(row.variant, row.parameters))
        if match is not None:
            row = replace(
                row,
                status=match["status"],
                error=match["error"],
                results=match["results"],
                notebook=match.get("notebook", ""),
                reused=match["status"] == "ok",
            )
        restored.append(row)
    return restored


def _completed(rows: list[Outcome], products: list[Product]) -> list[Outcome]:
    """Give the rows that a task was asked for what it returned."""
    completed = list(rows)
    asked = [place for place, row in enumerate(rows) if row.status != "ok"]
    for place, product in zip(asked, products, strict=True):
        completed[place] = replace(
            rows[place],
            status="failed" if product.error else "ok",
            error=product.error,
            results=product.results,
            notebook="",
        )
    return completed
