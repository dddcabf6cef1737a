"""``cleantech solve``"""

import argparse
from pathlib import Path
from typing import Any

from cleantech.basics.files import check_writable
from cleantech.cli import options

_FILES = ("paths.csv", "figure.png", "summary.json", "scenario.yaml")


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "compute the equilibrium, climate and welfare of a scenario"
    parser = options.add_command(commands, "solve", about, run)
    options.add_scenario(parser)
    options.add_model(parser)
    parser.add_argument("--out", metavar="DIR", help=f"write {', '.join(_FILES)}")


def run(arguments: argparse.Namespace) -> int:
    """Solve, save and print."""
    model = options.model_from(arguments)
    scenario = options.scenario_from(arguments, model.Scenario)
    inputs = options.input_files(arguments, scenario)
    if arguments.out is not None:
        check_writable([Path(arguments.out, name) for name in _FILES], inputs)
    result = model.solve(scenario)
    if arguments.out is not None:
        result.save(arguments.out, inputs)
    options.show(arguments, result.summary(), options.as_text(arguments, scenario, result))
    return 0
