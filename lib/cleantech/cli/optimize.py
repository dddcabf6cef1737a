"""``cleantech optimize``"""

import argparse
import math
from typing import Any

from cleantech.basics.errors import InputError, checked
from cleantech.cli import options


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "find the policy that maximises welfare; Ctrl-C keeps the best so far"
    parser = options.add_command(commands, "optimize", about, run)
    options.add_scenario(parser)
    options.add_model(parser)
    add = parser.add_argument
    add("--shape", help="for transition: constant, steps, quartic (the default) or free")
    add("--instruments", default="both", help="tax, subsidy or both (the default)")
    add("--method", help="for transition: cma, anneal, grid (constants) or local (the quickest)")
    add("--max-warming", metavar="DEGREES", help="for transition: a limit on peak warming, in °C")
    add("--limit-until", metavar="YEAR", help="hold that limit only to a year (default: for ever)")
    add("--max-tax", metavar="RATE", help="for transition: a cap on the tax, such as 0.2 for 20%%")
    options.add_search(parser)


def run(arguments: argparse.Namespace) -> int:
    """Search, save and print."""
    from cleantech.reading import yamltext

    model = options.model_from(arguments)
    scenario = options.scenario_from(arguments, model.Scenario)
    if not hasattr(model, "optimize"):
        raise InputError(f"model: {scenario.model} has no optimiser. Compare policies with solve.")
    options.caution_on_unused_settings(
        arguments, _POLICIES[scenario.model], "on optimize, which chooses the policy"
    )
    given = {"instruments": arguments.instruments} | _search_options(arguments, scenario.model)
    best = options.search(arguments, scenario, lambda: model.optimize(scenario, **given))
    facts = best.result.summary() | given | options.search_facts(best)
    if scenario.model == "transition":
        from cleantech.cli import _plan
        from cleantech.transition.policy import explanation

        limit = given.get("max_warming"), given.get("limit_until")
        plan = _plan.as_text(best.result, *limit)
        if "max_warming" in given:
            price = explanation.shadow_price(best.result, *limit)
            facts["shadow_price"] = None if math.isnan(price) else price
    else:
        chosen = best.scenario.changes().items()
        policy = {name: value for name, value in chosen if name in _POLICIES[scenario.model]}
        plan = yamltext.dump(policy).rstrip()
    options.show(
        arguments,
        facts,
        options.as_text(arguments, scenario, best.result),
        f"{'Search':<17}{best.evaluations:,} policies tried, {best.failures} not solved\n",
        plan,
    )
    return 130 if best.interrupted else 0


def _search_options(arguments: argparse.Namespace, model: str) -> dict[str, Any]:
    """Return the options that only the search of `transition` has, and say which are unused."""
    from cleantech.reading.converters import Number

    accepted = {
        "max_warming": Number(above=0),
        "limit_until": Number(above=2008),
        "max_tax": Number(least=0),
    }
    limits = {
        name: checked(options.flag(name), getattr(arguments, name), accept)
        for name, accept in accepted.items()
        if getattr(arguments, name) is not None
    }
    if model != "transition":
        if limits or arguments.method or arguments.shape not in (None, _SHAPES[model]):
            raise InputError(
                f"--shape, --method, --max-warming, --limit-until, --max-tax: {model} has one "
                f"method, the shape {_SHAPES[model]} and no limits. Leave them out."
            )
        reason = f"on {model}, whose search has no options"
        options.caution_on_unused_flags(arguments, ["seed", "effort", "jobs"], reason)
        return {}
    is_local = (arguments.method or "").strip().lower() == "local"
    shape = arguments.shape or ("free" if is_local else "quartic")
    method = arguments.method or ("grid" if shape.strip().lower() == "constant" else "cma")
    method = method.strip().lower()
    if method in _UNUSED:
        options.caution_on_unused_flags(arguments, *_UNUSED[method])
    given = {name: getattr(arguments, name) for name in ("method", "seed", "effort", "jobs")}
    return given | {"shape": shape} | limits


_UNUSED = {
    "anneal": (["jobs"], "with anneal, which uses one core"),
    "local": (["seed"], "on the local search, which is not random"),
    "grid": (["seed"], "on the grid search for constants, which is not random"),
}
_SHAPES = {"energy_supply": "free", "adoption": "constant"}
_POLICIES = {
    "transition": ("tax", "tax_steps", "tax_per_tonne", "subsidy"),
    "energy_supply": ("tax", "renewable_scientists"),
    "adoption": ("tax", "appropriability"),
}
