"""The arguments with which every subcommand chooses its scenario."""

import argparse
import os
from typing import TYPE_CHECKING, Any, TypeVar

from cleantech.errors import InputError, quote

if TYPE_CHECKING:
    from cleantech.scenarios import BaseScenario

Kind = TypeVar("Kind", bound="BaseScenario")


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
