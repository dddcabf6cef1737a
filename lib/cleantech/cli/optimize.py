"""``cleantech optimize``"""

import argparse
import json
from typing import Any

from cleantech.cli import options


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
    names = ("shape", "instruments", "method", "seed", "effort", "jobs")
    given = {name: getattr(arguments, name) for name in names}
    best = options.search(arguments, scenario, lambda: transition.optimize(scenario, **given))
    if arguments.json:
        asked = {name: given[name] for name in ("shape", "instruments", "seed")}
        print(json.dumps(best.result.summary() | asked | options.search_facts(best), indent=2))
    else:
        settings = best.scenario.to_dict()
        print(report.as_text(best.result))
        print(f"{'Search':<17}{best.evaluations:,} policies tried, {best.failures} not solved\n")
        print(yamltext.dump({name: settings[name] for name in ("tax_steps", "subsidy")}), end="")
    return 130 if best.interrupted else 0
