"""The paths of earlier releases, and the code that only they use."""

import importlib
import json
import pickle
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from cleantech import old_paths, transition

RELEASED = json.loads((Path(__file__).parent / "saved" / "names_1.json").read_bytes())
#: What the first release left out of its own ``__all__``.
NEVER_STARRED = {"cleantech.energy_supply.example": {"stability", "relative_profit"}}


def test_an_old_path_is_the_new_module_and_not_a_copy():
    assert transition.optima is importlib.import_module(
        "cleantech.transition.policy.stored_policies"
    )


def test_retired_functions_still_describe_a_result(solved):
    result = solved("delay")
    years = transition.result.equilibrium_of(result).path["year"]
    assert (years[0], len(years)) == (0, result.scenario.dates)
    assert any("6 °C" in caution for caution in transition.report.cautions(result))


def test_only_a_laggard_has_the_retired_chance_of_a_leapfrog():
    p = transition.economy.economy_of(transition.Scenario(max_gap=3, leapfrog_probability=0.25))
    clean, dirty = transition.sweeps.leap_chances(p)
    assert clean.tolist() == dirty[::-1].tolist() == [0] * 5 + [0.25] * 4


def test_the_retired_solver_moves_lines_as_the_fast_one_does(solved):
    result = solved("baseline")
    p = transition.economy.economy_of(result.scenario)
    gaps = result.gap_distribution.to_numpy()
    moved = transition.plain.forward(p, result.equilibrium.path, gaps[0])
    np.testing.assert_allclose(moved, gaps, atol=1e-9)


@pytest.mark.parametrize(("module", "name"), [("plain_solver", "Market"), ("uncertainty", "Study")])
def test_a_pickle_finds_a_retired_class(module, name):
    found = pickle.loads(f"ccleantech.transition.studies.{module}\n{name}\n.".encode())
    assert (found.__module__, found.__name__) == (f"cleantech._retired.{module}", name)


@pytest.mark.parametrize(
    ("module", "name"), [("optima", "baseline"), ("studies.uncertainty", "published")]
)
def test_an_old_module_still_runs_as_a_script(module, name):
    command = [sys.executable, "-m", f"cleantech.transition.{module}", name + "x"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, f"Did you mean '{name}'" in done.stderr) == (1, True)


def test_our_own_code_uses_no_old_path(root):
    files = [*root.glob("lib/**/*.py"), *root.glob("book/**/*.ipynb"), *root.glob("book/**/*.md")]
    for file in files:
        text = file.read_text(encoding="utf-8")
        text = "".join(map(str, json.loads(text)["cells"])) if file.suffix == ".ipynb" else text
        imports = re.findall(r"from cleantech\.?([\w.]*) import (\([^)]*|[\w, ]*)", text)
        for module, names in imports:
            for name in re.findall(r"\w+", names.replace(r"\n", " ")):
                used = {module, f"{module}.{name}".lstrip("."), f"{module}:{name}"}
                assert not used & old_paths.MOVED.keys(), file


@pytest.mark.parametrize("path", RELEASED)
def test_a_star_import_gives_the_released_names(path):
    names = {}
    exec(f"from {path} import *", names)
    released = {re.split(r"[.(]", entry)[0] for entry in RELEASED[path].split()}
    assert released - NEVER_STARRED.get(path, set()) <= names.keys()
