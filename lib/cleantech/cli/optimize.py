"""``cleantech optimize``"""

import argparse
import json
import sys
import warnings
from pathlib import Path
from typing import Any

from cleantech.cli import options
from cleantech.files import check_writable, write_files


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "find the policy that maximises welfare; Ctrl-C keeps the best so far"
    parser = options.add_command(commands, "optimize", about, run)
    options.add_scenario(parser)
    add = parser.add_argument
    add("--shape", default="quartic", help="constant, steps, quartic (the default) or free")
    add("--instruments", default="both", help="tax, subsidy or both (the default)")
    add("--method", help="cma, anneal or grid (default: grid for constants, otherwise cma)")
    options.add_search(parser)


def run(arguments: argparse.Namespace) -> int:
    """Search, save and print."""
    from cleantech import transition, yamltext
    from cleantech.transition import report

    scenario = options.scenario_from(arguments, transition.Scenario)
    inputs = options.input_files(arguments, scenario)
    check_writable([Path(arguments.out)] if arguments.out else [], inputs)
    names = ("shape", "instruments", "method", "seed", "effort", "jobs")
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Interrupted")
        best = transition.optimize(scenario, **{name: getattr(arguments, name) for name in names})

    if arguments.out:
        write_files({Path(arguments.out): best.scenario.to_yaml()}, inputs)
    settings = best.scenario.to_dict()
    if arguments.json:
        search = {name: getattr(arguments, name) for name in ("shape", "instruments", "seed")}
        search |= {name: getattr(best, name) for name in ("evaluations", "failures", "interrupted")}
        print(json.dumps(best.result.summary() | search | {"scenario": settings}, indent=2))
    else:
        print(report.as_text(best.result))
        print(f"{'Search':<17}{best.evaluations:,} policies tried, {best.failures} not solved\n")
        print(yamltext.dump({name: settings[name] for name in ("tax_steps", "subsidy")}), end="")
    if best.interrupted:
        print("cleantech: interrupted. This is the best policy so far.", file=sys.stderr)
    return 130 if best.interrupted else 0
