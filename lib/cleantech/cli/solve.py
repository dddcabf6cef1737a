"""``cleantech solve``"""

import argparse
import json
from typing import Any

from cleantech.cli import options


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "compute the equilibrium, climate and welfare of a scenario"
    parser = options.add_command(commands, "solve", about, run)
    options.add_scenario(parser)
    parser.add_argument(
        "--out", metavar="DIR", help="write paths.csv, figure.png, summary.json and scenario.yaml"
    )


def run(arguments: argparse.Namespace) -> int:
    """Solve, save and print."""
    from cleantech import transition
    from cleantech.transition import report

    scenario = options.scenario_from(arguments, transition.Scenario)
    result = transition.solve(scenario)
    if arguments.out is not None:
        report.save(result, arguments.out, options.input_files(arguments, scenario))
    print(json.dumps(result.summary(), indent=2) if arguments.json else report.as_text(result))
    return 0
