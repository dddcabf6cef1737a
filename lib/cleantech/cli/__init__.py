"""The ``cleantech`` command. Models are imported only once a subcommand runs."""

import argparse
import atexit
import gc
import io
import os
import signal
import sys
import warnings
from collections.abc import Sequence

from cleantech import __version__
from cleantech.basics.errors import CleantechError, InputError
from cleantech.cli import (
    _exhibits,
    _report,
    batch,
    estimate,
    optimize,
    options,
    scoreboard,
    solve,
    spillovers,
)


def build_parser() -> argparse.ArgumentParser:
    """Return the parser of every subcommand."""
    parser = argparse.ArgumentParser(
        prog="cleantech",
        description="Replications of the economics of the clean-energy transition.",
        epilog="Exit status: 0 on success, 1 if a computation fails, 2 for bad input.",
    )
    parser.add_argument("--version", action="version", version=f"cleantech {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in (solve, optimize, estimate, spillovers, batch, _report, scoreboard, _exhibits):
        command.add_to(commands)
    return parser


def _terminate(number: int, _: object) -> None:
    print("cleantech: terminated. Run the same command to resume.", file=sys.stderr)
    raise SystemExit(128 + number)


def _prepare_process(arguments: argparse.Namespace) -> None:
    if "grid" in arguments:  # unwind as on Ctrl-C, so that the runs leave no scratch files
        signal.signal(signal.SIGTERM, _terminate)
    # Importing Numba makes many objects and little garbage, and the exit need not look for any.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    if sys.stderr.isatty():
        from cleantech.basics.compiled import before_compiling

        notice = "cleantech: compiling the model. Only the first run waits for this."
        before_compiling(lambda: print(notice, file=sys.stderr, flush=True))


def main(argv: Sequence[str] | None = None) -> int:
    """Run a subcommand and return the exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal may have no degree sign
    arguments = build_parser().parse_args(argv)
    if argv is None:
        _prepare_process(arguments)
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: options.caution(str(message))
            status = arguments.run(arguments)
        sys.stdout.flush()
    except CleantechError as error:
        print(f"cleantech: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        print("cleantech: interrupted.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status
