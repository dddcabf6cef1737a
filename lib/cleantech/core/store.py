"""Long computations, kept under ``data/`` with their inputs and the command that remakes them.

The answers of one kind share a JSON file, with a line for each fact, so that two compare well.
A module with stored results supplies three functions: one turns an entry of its list into inputs,
one computes an answer from those, and one verifies a record. The `Store` does the rest.
"""

import argparse
import json
import math
import tempfile
import time
from collections.abc import Callable, Mapping
from copy import deepcopy
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from filelock import FileLock

from cleantech.basics.errors import CleantechError, InputError, unknown
from cleantech.basics.files import shipped, write_files
from cleantech.core.base_scenario import FORMAT_VERSION, BaseScenario, scenario_text
from cleantech.reading import yamltext

#: What is noted about one computation: its ``inputs``, its ``answer`` and other facts.
Record = dict[str, Any]

_Loaded = TypeVar("_Loaded")
_scratch = cache(tempfile.TemporaryDirectory)


class StaleError(CleantechError):
    """A record no longer holds. The message ends the sentence "The stored result ..."."""


@dataclass(frozen=True)
class Computed:
    """An answer, the facts to note beside it, and one number by which to report it."""

    answer: BaseScenario
    facts: Mapping[str, Any]
    summary: float
    interrupted: bool = False


def check_welfare(noted: Record, welfare: float, tolerance: float = 1e-8) -> None:
    """Raise `StaleError` if an answer, solved again, has not the welfare that was noted."""
    if not math.isclose(welfare, noted["welfare"], rel_tol=tolerance):
        raise StaleError(f"had welfare {noted['welfare']:.12g} and now has {welfare:.12g}")


@cache
def _read_list(path: Path) -> tuple[dict[str, Any], set[str]]:
    """Return the entries without their marks, and the names of those marked as archived."""
    entries = {}
    archived = set()
    for name, entry in yamltext.read_mapping(path, typed=True).items():
        entries[name] = dict(entry)
        if entries[name].pop("archived", False):
            archived.add(name)
    return entries, archived


def _read_file(path: Path) -> dict[str, Record]:
    return json.loads(path.read_bytes()) if path.exists() else {}


_read_answers = cache(_read_file)


def _as_text(answers: Mapping[str, Record]) -> str:
    blocks = []
    for name in sorted(answers):
        lines = (f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in answers[name].items())
        blocks.append(f" {json.dumps(name)}: {{\n" + ",\n".join(lines) + "\n }")
    return "{\n" + ",\n".join(blocks) + "\n}\n"


@dataclass(frozen=True)
class Store:
    """The file ``data/MODEL/KIND.json``, which the module `filled_by` fills.

    If no file is named in `listed_in`, the answers are their own list. An entry of a list that has
    ``archived: true`` loads like any other, but is remade only on request. `inputs_of` turns a copy
    of an entry into everything that decides its answer.
    """

    model: str
    kind: str
    listed_in: str
    filled_by: str = ""
    inputs_of: Callable[[dict[str, Any]], dict[str, Any]] = dict

    @property
    def _path(self) -> Path:
        return shipped(self.model, f"{self.kind}.json")

    def listed(self) -> dict[str, dict[str, Any]]:
        """Return the computations by name, in an order in which they can be run."""
        if not self.listed_in:
            return {name: noted["inputs"] for name, noted in _read_answers(self._path).items()}
        entries, _ = _read_list(shipped(self.model, self.listed_in))
        return entries

    def archived(self) -> set[str]:
        """Return the names of the computations that are remade only on request."""
        if not self.listed_in:
            return set()
        _, names = _read_list(shipped(self.model, self.listed_in))
        return set(names)

    def entry(self, name: str) -> dict[str, Any]:
        """Return a copy of one computation's settings."""
        if name not in self.listed():
            raise unknown("stored result", name, self.listed())
        return dict(self.listed()[name])

    def inputs(self, name: str) -> dict[str, Any]:
        """Return everything that decides a computation's answer."""
        return self.inputs_of(self.entry(name))

    def load(self, name: str, verify: Callable[[Record], _Loaded]) -> _Loaded:
        """Return what `verify` makes of a record, which must come from the present inputs.

        `verify` solves the answer again, and raises `StaleError` if it no longer holds.
        """
        noted = self.record(name, self.inputs(name))
        try:
            return verify(noted)
        except StaleError as error:
            raise self.stale(name, str(error)) from None

    def remake(
        self,
        name: str,
        compute: Callable[[dict[str, Any], int | None], Computed],
        jobs: int | None = None,
    ) -> float:
        """Call `compute` with the inputs and `jobs`, keep its answer, and return its summary.

        If it was interrupted, the old answer stays.
        """
        inputs = self.inputs(name)
        computed = compute(deepcopy(inputs), jobs)
        if computed.interrupted:
            raise KeyboardInterrupt
        self.write(name, inputs, computed.answer, computed.facts)
        return computed.summary

    def answer(self, name: str) -> dict[str, Any]:
        """Return the settings of the scenario that a computation found."""
        return self.record(name, None)["answer"]

    def scenario_file(self, name: str) -> Path:
        """Write an answer as a scenario file, which lasts until the program ends."""
        path = Path(_scratch().name, self.kind, f"{name}.yaml")
        write_files({path: scenario_text(self.model, self.answer(name))})
        return path

    def record(self, name: str, inputs: Mapping[str, Any] | None) -> dict[str, Any]:
        """Return what was noted about an answer, if it came from these inputs."""
        noted = _read_answers(self._path).get(name)
        if noted is None or inputs not in (None, noted["inputs"]):
            raise self.stale(name, "is missing or has other inputs")
        return deepcopy(noted)

    def check(self, name: str, welfare: float) -> None:
        """Fail if an answer, solved again, has not the welfare that was noted."""
        self.load(name, lambda noted: check_welfare(noted, welfare))

    def stale(self, name: str, problem: str) -> CleantechError:
        """Build the error for an answer that no longer holds."""
        command = "make results"
        if name in self.archived():
            command = f"python -m {self.filled_by} {name}, or make results ALL=1"
        return CleantechError(f"The stored result '{name}' {problem}. To remake it: {command}")

    def write(
        self, name: str, inputs: Mapping[str, Any], answer: BaseScenario, facts: Mapping[str, Any]
    ) -> None:
        """Keep an answer. Several processes may do so at once."""
        command = f"python -m {self.filled_by} {name}"
        noted = {"format_version": FORMAT_VERSION, "command": command, "inputs": inputs, **facts}
        noted["answer"] = answer.changes()
        try:
            with FileLock(self._path.with_name(f".{self.kind}.lock")):
                answers = _read_file(self._path)  # another process may have added to it
                answers[name] = noted
                write_files({self._path: _as_text(answers)})
        except OSError as error:
            raise InputError(f"{self._path} cannot be written ({error.strerror}).") from None
        _read_answers.cache_clear()

    def main(self, remake: Callable[[str, int | None], float]) -> None:
        """Remake the answers named on the command line, or all that are not archived."""
        parser = argparse.ArgumentParser(description=f"Remake the stored {self.kind}.")
        parser.add_argument("names", nargs="*")
        parser.add_argument("--all", action="store_true", help="remake the archived ones too")
        parser.add_argument("--jobs", type=int)
        parser.add_argument("--done", type=Path, help="a file that lists what is done, to resume")
        arguments = parser.parse_args()
        names = arguments.names
        if not names:
            left_out = set() if arguments.all else self.archived()
            names = [name for name in self.listed() if name not in left_out]
        try:
            self._remake_each(names, remake, arguments.jobs, arguments.done)
        except CleantechError as error:
            parser.exit(1, f"{error}\n")
        except KeyboardInterrupt:
            parser.exit(130, f"Interrupted. The {self.kind} that were finished are kept.\n")

    def _remake_each(
        self,
        names: list[str],
        remake: Callable[[str, int | None], float],
        jobs: int | None,
        log: Path | None,
    ) -> None:
        done = log.read_text().split() if log and log.exists() else []
        for place, name in enumerate(names, start=1):
            if name in done:
                continue
            began = time.monotonic()
            summary = remake(name, jobs)
            spent = time.monotonic() - began
            done.append(name)
            if log:
                write_files({log: "\n".join(done)})
            count = f"{self.kind} {place}/{len(names)}"
            print(f"{count:<18}{name:<44}{summary:14.6f}{spent:6.0f} s", flush=True)
