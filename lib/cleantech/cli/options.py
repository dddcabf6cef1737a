"""Arguments that several subcommands share."""

import argparse
import importlib
import json
import os
import sys
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from cleantech.basics.errors import InputError, checked, quote
from cleantech.basics.files import check_writable, write_files

if TYPE_CHECKING:
    from cleantech.core.base_scenario import BaseScenario

MODELS = ("transition", "energy_supply", "adoption", "spillovers")

Kind = TypeVar("Kind", bound="BaseScenario")


def add_command(
    commands: Any, name: str, about: str, run: Callable[[argparse.Namespace], int]
) -> argparse.ArgumentParser:
    """Add a subcommand, and return its parser."""
    parser = commands.add_parser(name, help=about, description=f"{about[0].upper()}{about[1:]}.")
    parser.set_defaults(run=run, default_of=parser.get_default)
    return parser


def show(arguments: argparse.Namespace, facts: object, *lines: str) -> None:
    """Print the facts under ``--json``, and otherwise the lines."""
    print(json.dumps(facts, indent=2) if arguments.json else "\n".join(lines))


def caution(text: str) -> None:
    """Tell the user something that does not stop the command."""
    print(f"cleantech: caution: {text}", file=sys.stderr)


def flag(name: str) -> str:
    """Return an argument's name as it is typed."""
    return "--" + name.replace("_", "-")


def no_effect(given: Sequence[str], reason: str) -> None:
    """Say that some words of the command change nothing, and why."""
    if given:
        caution(f"{', '.join(given)} {'has' if len(given) == 1 else 'have'} no effect {reason}.")


def caution_on_unused_flags(
    arguments: argparse.Namespace, names: Sequence[str], reason: str
) -> None:
    """Say that these arguments change nothing, unless they have their defaults."""
    no_effect([flag(n) for n in names if getattr(arguments, n) != arguments.default_of(n)], reason)


def caution_on_unused_settings(
    arguments: argparse.Namespace, names: Sequence[str], reason: str
) -> None:
    """Say that these names change nothing, if ``--set`` gave them."""
    no_effect([f"--set {name}" for name in names if name in map(_name, arguments.set)], reason)


def _name(item: str) -> str:
    return item.partition("=")[0].strip().lower()


def add_search(parser: argparse.ArgumentParser) -> None:
    """Add the options of a random search."""
    add = parser.add_argument
    add_seed_and_jobs(add)
    add("--effort", type=float, default=1.0, help="multiplies the evaluations (default: 1)")
    add("--out", metavar="BEST.yaml", help="write the best as a scenario file")


def add_seed_and_jobs(add: Callable[..., Any]) -> None:
    """Add the options of any random computation."""
    add("--seed", type=int, default=0, help="the same seed gives the same answer (default: 0)")
    add("--jobs", type=int, metavar="N", help="threads (default: one for each core)")


def add_scenario(parser: argparse.ArgumentParser) -> None:
    """Add the scenario, ``--set`` and ``--json``."""
    parser.add_argument(
        "scenario",
        nargs="?",
        metavar="FILE|NAME",
        help="a YAML file, a published scenario such as baseline, or today, our extension "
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


def add_model(parser: argparse.ArgumentParser) -> None:
    """Add ``--model``."""
    about = f"{', '.join(MODELS)} (default: the file's model, or transition)"
    parser.add_argument("--model", help=about)


def model_from(arguments: argparse.Namespace) -> Any:
    """Import the subpackage that ``--model`` or the scenario file names."""
    from cleantech.reading import converters, yamltext

    _take_scenario_from_set(arguments)
    name = arguments.model
    if name is None and os.path.isfile(arguments.scenario or ""):
        name = yamltext.read_mapping(arguments.scenario).get("model")
    name = checked("model", "transition" if name is None else name, converters.Choice(MODELS))
    return importlib.import_module(f"cleantech.{name}")


def _take_scenario_from_set(arguments: argparse.Namespace) -> None:
    """Recover a scenario that was given after ``--set``, which swallowed it."""
    if arguments.scenario is None and len(arguments.set) > 1 and "=" not in arguments.set[-1]:
        arguments.scenario = arguments.set.pop()


def scenario_from(arguments: argparse.Namespace, kind: type[Kind]) -> Kind:
    """Load the scenario and apply ``--set``."""
    _take_scenario_from_set(arguments)
    changes = pairs(arguments.set, "--set takes NAME=VALUE")
    scenario = kind() if arguments.scenario is None else kind.load(arguments.scenario)
    return scenario.replace(**changes)


def as_text(arguments: argparse.Namespace, given: "BaseScenario", result: Any) -> str:
    """Return a result's report, which names only what the user changed in the `given` scenario."""
    kind = type(given)
    is_published = arguments.scenario and not os.path.isfile(arguments.scenario)
    start = kind.load(arguments.scenario) if is_published else kind()
    stated = given.to_dict()
    changed = [name for name in stated if getattr(given, name) != getattr(start, name)]
    heading = f"{'Scenario':<17}{arguments.scenario}\n" if is_published else ""
    return heading + result.as_text(changed)


def pairs(items: list[str], usage: str) -> dict[str, str]:
    """Split each item at its equals sign."""
    malformed = [item for item in items if "=" not in item]
    if malformed:
        raise InputError(f"{usage}, not {quote(malformed[0])}.")
    found = {_name(item): item.partition("=")[2] for item in items}
    replaced = [quote(item) for item in items if item.partition("=")[2] != found[_name(item)]]
    no_effect(replaced, "beside a later value for the same name")
    return found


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
    if targets := getattr(arguments, "targets", None):
        inputs.append(targets)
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
