"""``cleantech moments`` and ``cleantech estimate``"""

import argparse
from typing import TYPE_CHECKING, Any

from cleantech.cli import options

if TYPE_CHECKING:
    from cleantech.transition import Moments


def add_to(commands: Any) -> None:
    """Add the subcommands."""
    about = "simulate firms under no policy, and compare the moments with the data"
    moments = options.add_command(commands, "moments", about, run_moments)
    about = "estimate six parameters by simulated moments; Ctrl-C keeps the best so far"
    estimate = options.add_command(commands, "estimate", about, run_estimate)
    for parser, panels in ((moments, 16), (estimate, 2)):
        options.add_scenario(parser)
        options.add_data(parser)
        parser.add_argument("--targets", metavar="CSV", help="data moments of your own")
        about = f"panels of firms to average (default: {panels})"
        parser.add_argument("--panels", type=int, default=panels, help=about)
    moments.add_argument("--seed", type=int, default=0, help="of the panels (default: 0)")
    moments.add_argument("--exact-times", action="store_true", help="do not use sub-periods")
    options.add_search(estimate)


def _inputs(arguments: argparse.Namespace) -> dict[str, Any]:
    """Return the arguments that `moments` and `estimate` share."""
    from cleantech import transition
    from cleantech.transition.instruments import NEW_POLICY, PAST_POLICY

    scenario = options.scenario_from(arguments, transition.Scenario)
    policy = (*NEW_POLICY, "delay", *PAST_POLICY)
    options.caution_on_unused_settings(
        arguments, policy, "on the moments, which are measured under no policy"
    )
    given = {name: getattr(arguments, name) for name in ("targets", "data_dir", "seed", "panels")}
    return given | {"scenario": scenario}


def _as_text(found: "Moments", data_dir: str | None) -> str:
    from cleantech.transition.fitting import observed_data

    lines = [f"{'':26}{'model':>10}{'± simulation':>14}{'data':>10}"]
    for name, value in (found.targeted | found.untargeted).items():
        target = f"{found.targets[name]:10.5f}" if name in found.targets else ""
        error = f"{found.simulation_error[name]:14.5f}" if found.panels > 1 else " " * 14
        lines.append(f"{name:<26}{value:10.5f}{error}{target}")
    lines.insert(1 + len(found.targeted), f"{'objective':<26}{found.objective:10.6f}\n")
    return "\n".join([*lines, f"\n{found.panels} panels, from {observed_data.describe(data_dir)}."])


def run_moments(arguments: argparse.Namespace) -> int:
    """Simulate and print."""
    from cleantech import transition

    found = transition.moments(**_inputs(arguments), exact_times=arguments.exact_times)
    options.show(arguments, found.summary(), _as_text(found, arguments.data_dir))
    return 0


def run_estimate(arguments: argparse.Namespace) -> int:
    """Search, save and print."""
    from cleantech import transition

    given = _inputs(arguments) | {"effort": arguments.effort, "jobs": arguments.jobs}
    start = given["scenario"]
    best = options.search(arguments, start, lambda: transition.estimate(**given))
    options.show(
        arguments,
        best.moments.summary() | {"parameters": best.parameters} | options.search_facts(best),
        f"{'':26}{'estimate':>12}{'start':>12}",
        *(f"{n:<26}{value:12.6g}{getattr(start, n):12.6g}" for n, value in best.parameters.items()),
        f"\n{best.evaluations:,} tried, {best.failures} not solved. On fresh panels:\n",
        _as_text(best.moments, arguments.data_dir),
    )
    return 130 if best.interrupted else 0
