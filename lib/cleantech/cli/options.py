"""Arguments that several subcommands share."""

import argparse
import os
import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from cleantech.errors import InputError, quote
from cleantech.files import check_writable, write_files

if TYPE_CHECKING:
    from cleantech.scenarios import BaseScenario

Kind = TypeVar("Kind", bound="BaseScenario")


def add_command(
    commands: Any, name: str, about: str, run: Callable[[argparse.Namespace], int]
) -> argparse.ArgumentParser:
    """Add a subcommand, and return its parser."""
    parser = commands.add_parser(name, help=about, description=f"{about[0].upper()}{about[1:]}.")
    parser.set_defaults(run=run)
    return parser


def add_search(parser: argparse.ArgumentParser) -> None:
    """Add the options of a random search."""
    add = parser.add_argument
    add("--seed", type=int, default=0, help="the same seed gives the same answer (default: 0)")
    add("--effort", type=float, default=1.0, help="multiplies the evaluations (default: 1)")
    add("--jobs", type=int, metavar="N", help="threads (default: one for each core)")
    add("--out", metavar="BEST.yaml", help="write the best as a scenario file")


def add_scenario(parser: argparse.ArgumentParser) -> None:
    """Add the scenario, ``--set`` and ``--json``."""
    parser.add_argument(
        "scenario",
        nargs="?",
        metavar="FILE|NAME",
        help="a YAML file, or a published scenario such as baseline "
        "(default: the published calibration with no policy)",
    )
    parser.add_argument(
        "--set",
        action="extend",
        nargs="+",
        default=[],
        metavar="NAME=VALUE",
        help="change values, as in --set damage=1e-4 tax=0.2",
    )
    parser.add_argument("--json", action="store_true", help="print JSON instead of text")


def scenario_from(arguments: argparse.Namespace, kind: type[Kind]) -> Kind:
    """Load the scenario and apply ``--set``."""
    changes: dict[str, Any] = {}
    for item in arguments.set:
        name, equals, value = item.partition("=")
        if equals:
            changes[name.strip().lower()] = value
        elif arguments.scenario is None and item == arguments.set[-1] and changes:
            arguments.scenario = item  # given after --set, which swallowed it
        else:
            raise InputError(f"--set takes NAME=VALUE, not {quote(item)}.")
    scenario = kind() if arguments.scenario is None else kind.load(arguments.scenario)
    return scenario.replace(**changes)


def input_files(arguments: argparse.Namespace, scenario: "BaseScenario") -> list[str]:
    """List the user's files that a run reads, and so must not write."""
    files = [os.fspath(path) for path in scenario.files().values()]
    return files if arguments.scenario is None else [arguments.scenario, *files]


def add_data(parser: argparse.ArgumentParser) -> None:
    """Add ``--data``."""
    about = "a folder with AAHK's data files (default: the built-in summaries)"
    parser.add_argument("--data", dest="data_dir", metavar="DIR", help=about)


def search(arguments: argparse.Namespace, scenario: "BaseScenario", run: Callable[[], Any]) -> Any:
    """Check ``--out``, run a search, and save its scenario, also after Ctrl-C."""
    inputs = input_files(arguments, scenario)
    inputs += filter(None, [getattr(arguments, "targets", None)])
    if os.path.isdir(folder := getattr(arguments, "data_dir", None) or ""):
        inputs += map(str, Path(folder).glob("*.[cC][sS][vV]"))
    check_writable([Path(arguments.out)] if arguments.out else [], inputs)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Interrupted")
        best = run()
    if arguments.out:
        write_files({Path(arguments.out): best.scenario.to_yaml()}, inputs)
    if best.interrupted:
        print("cleantech: interrupted. This is the best so far.", file=sys.stderr)
    return best


def search_facts(best: Any) -> dict[str, Any]:
    """Return how a search went, and its answer, for ``--json``."""
    facts = {name: getattr(best, name) for name in ("evaluations", "failures", "interrupted")}
    return facts | {"scenario": best.scenario.to_dict()}
