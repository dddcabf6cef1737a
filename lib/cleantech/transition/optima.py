"""Optimal policies that take too long to find during a build.

``data/transition/searches.yaml`` lists the searches. Each is stored as an ordinary scenario
file, beside a record of its inputs and its welfare. To remake them all, or some, run
``python -m cleantech.transition.optima [NAME ...]``.
"""

import argparse
import json
import math
import time
from functools import cache
from typing import Any

from cleantech import yamltext
from cleantech.errors import CleantechError, unknown
from cleantech.files import shipped, write_files
from cleantech.scenarios import FORMAT_VERSION, scenario_text
from cleantech.transition.optimization import optimize
from cleantech.transition.result import Result, solve
from cleantech.transition.scenario import Scenario

_DEFAULTS = {"shape": "quartic", "instruments": "both", "seed": 0, "effort": 1.0, "starts": []}


@cache
def searches() -> dict[str, dict[str, Any]]:
    """Return the listed searches by name, in an order in which they can be run."""
    return yamltext.read_mapping(shipped("transition", "searches.yaml"), typed=True)


def inputs(name: str) -> dict[str, Any]:
    """Return everything that decides a search's answer."""
    if name not in searches():
        raise unknown("stored optimum", name, searches())
    listed = dict(searches()[name])
    published = listed.pop("published", None)
    economy = Scenario() if published is None else Scenario.published(published)
    options = {key: listed.pop(key, default) for key, default in _DEFAULTS.items()}
    economy = economy.replace(**listed, tax=None, tax_steps=None, subsidy=0)
    return {"economy": economy.changes(), **options}


def record(name: str) -> dict[str, Any]:
    """Return what was noted when a search was run."""
    listed = inputs(name)
    path = shipped("transition", "optima", f"{name}.json")
    noted = json.loads(path.read_bytes()) if path.exists() else {}
    if noted.get("inputs") != listed:
        raise CleantechError(f"The stored optimum '{name}' has other inputs. Run: make results")
    return noted


def load(name: str) -> Result:
    """Solve a stored policy again, and fail if its welfare is not what the search found."""
    expected = record(name)["welfare"]
    result = solve(Scenario.from_file(shipped("transition", "optima", f"{name}.yaml")))
    if not math.isclose(result.welfare, expected, rel_tol=1e-8):
        raise CleantechError(
            f"The stored optimum '{name}' had welfare {expected:.8f} and now has "
            f"{result.welfare:.8f}. If the model was meant to change, run: make results"
        )
    return result


def remake(name: str, jobs: int | None = None) -> float:
    """Run a search, store it, and return its welfare."""
    listed = inputs(name)
    options: dict[str, Any] = dict(
        listed, starts=[load(start).scenario for start in listed["starts"]]
    )
    optimum = optimize(Scenario(**options.pop("economy")), **options, jobs=jobs)
    if optimum.interrupted:
        raise KeyboardInterrupt
    noted = {
        "format_version": FORMAT_VERSION,
        "command": f"python -m cleantech.transition.optima {name}",
        "inputs": listed,
        "welfare": optimum.welfare,
        "evaluations": optimum.evaluations,
        "failures": optimum.failures,
    }
    folder = shipped("transition", "optima")
    write_files(
        {
            folder / f"{name}.yaml": scenario_text(optimum.scenario.changes()),
            folder / f"{name}.json": json.dumps(noted, indent=1) + "\n",
        }
    )
    return optimum.welfare


def main() -> None:
    """Remake the searches named on the command line, or all."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--jobs", type=int)
    arguments = parser.parse_args()
    for name in arguments.names or searches():
        began = time.monotonic()
        try:
            welfare = remake(name, arguments.jobs)
        except CleantechError as error:
            parser.exit(1, f"{error}\n")
        print(f"{name:<44}{welfare:14.5f}{time.monotonic() - began:6.0f} s", flush=True)


if __name__ == "__main__":
    main()
