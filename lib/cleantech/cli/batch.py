"""``cleantech batch`` and ``cleantech sweep``"""

import argparse
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cleantech.cli import options

if TYPE_CHECKING:
    from cleantech.batch import Outcome

_MOST_NAMED = 5


def add_to(commands: Any) -> None:
    """Add the subcommands."""
    about = "run a chapter for many sets of parameters, resuming an earlier run"
    batch = options.add_command(commands, "batch", about, run)
    about = "solve many scenarios into one table, with no notebooks, resuming an earlier run"
    sweep = options.add_command(commands, "sweep", about, run_sweep)
    for add, subject in ((batch.add_argument, "notebook"), (sweep.add_argument, "model")):
        add("grid", metavar="GRID.yaml", help=f"the {subject} and its variants")
        add("--out", metavar="DIR", required=True, help="folder for the results")
        add("--jobs", type=int, metavar="N", help="local runs at once (default: one for each core)")
        add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster instead")


def run(arguments: argparse.Namespace) -> int:
    """Run a batch, and report each failure."""
    from cleantech import batch

    outcomes = batch.run(
        arguments.grid, arguments.out, jobs=arguments.jobs, scheduler=arguments.scheduler
    )
    return _report(outcomes, sum(not outcome.reused for outcome in outcomes), arguments.out)


def run_sweep(arguments: argparse.Namespace) -> int:
    """Run a sweep, and report the first failures."""
    from cleantech.batch.runner import solve_grid

    sweep = solve_grid(arguments.grid, arguments.out, arguments.jobs, arguments.scheduler)
    with sweep.locked():
        return _report(sweep.outcomes(), sweep.attempted, arguments.out, most=10)


class _Tally:
    """Counts the variants that share each message, for up to `most` different messages."""

    def __init__(self, most: int | None) -> None:
        self._most = most
        self._counts: Counter[str] = Counter()
        self._names: dict[str, list[str]] = defaultdict(list)
        self.total = 0

    def add(self, message: str, variant: str) -> None:
        self.total += 1
        if message not in self._counts and len(self._counts) == self._most:
            return
        self._counts[message] += 1
        if self._counts[message] <= _MOST_NAMED:
            self._names[message].append(repr(variant))

    def lines(self) -> Iterator[str]:
        for message, count in self._counts.items():
            named = ", ".join(self._names[message])
            if count > _MOST_NAMED:
                named += f" and {count - _MOST_NAMED:,} more"
            yield f"{named}: {message}"
        unlisted = self.total - self._counts.total()
        if unlisted:
            yield f"{unlisted:,} more, in the table."


def _report(
    outcomes: Iterable["Outcome"], attempted: int, out: str, most: int | None = None
) -> int:
    """Print `most` different cautions and failures, and a count. Return the exit status."""
    tallies = {"Caution": _Tally(most), "Failed": _Tally(most)}
    total = 0
    for outcome in outcomes:
        total += 1
        for kind, message in outcome.messages():
            tallies[kind].add(message, outcome.variant)
    for kind, tally in tallies.items():
        for line in tally.lines():
            print(f"{kind}: {line}", file=sys.stderr)
    failed = tallies["Failed"].total
    print(
        f"{attempted - failed} run, {total - attempted} already done, "
        f"{failed} failed. The table is {Path(out, 'results.csv')}"
    )
    return 1 if failed else 0
