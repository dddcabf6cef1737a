"""``cleantech batch``"""

import argparse
import sys
from pathlib import Path
from typing import Any

from cleantech.cli import options


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "run a chapter for many sets of parameters, resuming an earlier run"
    parser = options.add_command(commands, "batch", about, run)
    parser.add_argument("grid", metavar="GRID.yaml", help="the notebook and its variants")
    parser.add_argument("--out", metavar="DIR", required=True, help="folder for the results")
    parser.add_argument(
        "--jobs", type=int, metavar="N", help="local runs at once (default: one for each core)"
    )
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster instead")


def run(arguments: argparse.Namespace) -> int:
    """Run the grid, and report each failure."""
    from cleantech import batch

    outcomes = batch.run(
        arguments.grid, arguments.out, jobs=arguments.jobs, scheduler=arguments.scheduler
    )
    failed = [outcome for outcome in outcomes if outcome.status != "ok"]
    for outcome in failed:
        print(f"Failed: {outcome.variant!r}: {outcome.error}", file=sys.stderr)
    reused = sum(outcome.reused for outcome in outcomes)
    print(
        f"{len(outcomes) - reused - len(failed)} run, {reused} already done, {len(failed)} failed. "
        f"The table is {Path(arguments.out, 'results.csv')}"
    )
    return 1 if failed else 0
