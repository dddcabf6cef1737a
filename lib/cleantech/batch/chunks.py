"""Solve some rows of a sweep. A chunk carries all that it needs, as a batch's job does."""

import importlib
import inspect
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from cleantech.basics.errors import CleantechError, InputError, blaming
from cleantech.batch import attachments
from cleantech.batch._kept_paths import KeptPaths
from cleantech.batch.job import OTHER_VERSION, Product, library_version
from cleantech.batch.results_table import as_cell
from cleantech.core.base_result import stamp

_NO_RESULTS = {*stamp(), "model"}
_QUIET = {"jobs": 1, "progress": False}
_running_version = cache(library_version)


@dataclass(frozen=True)
class Chunk:
    """Rows that are solved, sent and stored together."""

    model: str
    bases: dict[str, dict[str, Any]]
    #: The key of each one's base, and what it changes. A file that was refused is its `InputError`.
    rows: list[tuple[str, dict[str, Any]]]
    options: dict[str, Any] | None  # of `optimize`, or None to solve
    files: dict[str, bytes]  # by the path that names each
    library: str | None  # on another machine, the `library_version` that must run it
    paths: KeptPaths | None = None


def solve(chunk: Chunk) -> list[Product]:
    """Solve each row cold, so that none depends on its neighbours."""
    if chunk.library and chunk.library != _running_version():
        return [Product(None, {}, OTHER_VERSION)] * len(chunk.rows)
    package = importlib.import_module(f"cleantech.{chunk.model}")
    products = []
    with tempfile.TemporaryDirectory(prefix="cleantech-", ignore_cleanup_errors=True) as scratch:
        moved = attachments.unpack(chunk.files, Path(scratch)) if chunk.library else {}
        bases = {
            key: package.Scenario(**attachments.redirected(base, moved))
            for key, base in chunk.bases.items()
        }
        for key, changes in chunk.rows:
            try:
                placed = attachments.redirected(changes, moved)
                products.append(Product(None, _results(package, bases[key], placed, chunk), ""))
            except Exception as error:
                products.append(Product(None, {}, _reason(error, moved)))
    return products


def _reason(error: Exception, moved: dict[str, str]) -> str:
    """Say why a row failed, naming the user's files and not their copies."""
    reason = str(error)
    if not isinstance(error, CleantechError):
        reason = f"{type(error).__name__}: {reason}"
    for path, copy in moved.items():
        reason = reason.replace(copy, path)
    return reason


def _results(package: Any, base: Any, changes: dict[str, Any], chunk: Chunk) -> dict[str, Any]:
    refusals = [str(value) for value in changes.values() if isinstance(value, InputError)]
    if refusals:
        raise InputError(refusals[0])
    if chunk.options is None:
        result = package.solve(base.replace(**changes))
        return _flat(result.summary() | _kept(result, chunk))
    settings = {name: changes[name] for name in base.names() if name in changes}
    scenario = base.replace(**settings)
    # A row's own setting, such as max_tax, wins over the grid's option of that name.
    given = chunk.options | changes
    options = {name: value for name, value in given.items() if name not in settings}
    takes = inspect.signature(package.optimize).parameters
    options |= {name: value for name, value in _QUIET.items() if name in takes}
    best = package.optimize(scenario, **options)
    before = scenario.to_dict()
    after = best.scenario.to_dict()
    chosen = {
        name: as_cell(after.get(name, "none"))
        for name in base.names()
        if before.get(name) != after.get(name)
    }
    search = {"evaluations": best.evaluations, "failures": best.failures}
    summary = best.result.summary() | {"best": chosen, "search": search}
    return _flat(summary | _kept(best.result, chunk))


def _kept(result: Any, chunk: Chunk) -> dict[str, Any]:
    if chunk.paths is None:
        return {}
    with blaming("paths"):
        return {"paths": chunk.paths.pick(result.paths)}


def _flat(summary: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    """Give each nested number a column, as in ``diagnostics.residual``."""
    flat: dict[str, Any] = {}
    for name, value in summary.items():
        if isinstance(value, dict):
            flat |= _flat(value, f"{prefix}{name}.")
        elif prefix or name not in _NO_RESULTS:
            flat[prefix + name] = value
    return flat
