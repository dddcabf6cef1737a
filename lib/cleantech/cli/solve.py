"""``cleantech solve``"""

import argparse
from typing import Any

from cleantech.cli import options


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "compute the equilibrium, climate and welfare of a scenario"
    parser = options.add_command(commands, "solve", about, run)
    options.add_scenario(parser)
    options.add_model(parser)
    parser.add_argument(
        "--out", metavar="DIR", help="write paths.csv, figure.png, summary.json and scenario.yaml"
    )


def run(arguments: argparse.Namespace) -> int:
    """Solve, save and print."""
    model = options.model_from(arguments)
    scenario = options.scenario_from(arguments, model.Scenario)
    result = model.solve(scenario)
    if arguments.out is not None:
        result.save(arguments.out, options.input_files(arguments, scenario))
    options.show(arguments, result.summary(), options.as_text(arguments, scenario, result))
    return 0
