"""Loading, checking and remaking stored results."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

import pytest

from cleantech import CleantechError
from cleantech.core import store
from cleantech.core.store import Computed, Store, check_welfare
from cleantech.transition import Scenario
from cleantech.transition.policy import stored_policies

_LIST = "new: {tax: 0.1}\nold: {tax: 0.2, archived: true}\n"
_WRITER = """
import sys
from pathlib import Path
from cleantech.core import store
from cleantech.transition import Scenario

folder, prefix = sys.argv[1:]
store.shipped = lambda model, name: Path(folder, name)
plans = store.Store("transition", "plans", "")
print(flush=True)
input()
for count in range(30):
    plans.write(f"{prefix}{count}", {}, Scenario(), {})
"""


@pytest.fixture
def taxes(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Store:
    (tmp_path / "list.yaml").write_text(_LIST)
    monkeypatch.setattr(store, "shipped", lambda model, name: tmp_path / name)
    return Store("transition", "taxes", "list.yaml", "module")


def _compute(inputs: dict[str, Any], jobs: int | None) -> Computed:
    return Computed(Scenario(tax=inputs.pop("tax")), {"welfare": 1.0}, 1.0)


def _interrupted(inputs: dict[str, Any], jobs: int | None) -> Computed:
    return Computed(Scenario(), {"welfare": 2.0}, 2.0, interrupted=True)


@pytest.mark.parametrize(
    ("name", "advice"), [("new", ": make results$"), ("old", ": python -m module old,")]
)
def test_a_stale_answer_says_how_to_remake_it(taxes: Store, name: str, advice: str) -> None:
    with pytest.raises(CleantechError, match=f"is missing.*{advice}"):
        taxes.load(name, dict)
    taxes.remake(name, _compute)
    assert taxes.load(name, dict)["inputs"].keys() == {"tax"}
    with pytest.raises(CleantechError, match=f"'{name}' had welfare 1 and now has 2.*{advice}"):
        taxes.load(name, lambda noted: check_welfare(noted, 2.0))


@pytest.mark.parametrize(
    ("arguments", "expected"), [([], ["new"]), (["old"], ["old"]), (["--all"], ["new", "old"])]
)
def test_an_archived_answer_is_remade_only_on_request(
    taxes: Store,
    tmp_path: Path,
    monkeypatch: pytest.MonkeyPatch,
    arguments: list[str],
    expected: list[str],
) -> None:
    monkeypatch.setattr(sys, "argv", ["module", *arguments])
    taxes.main(lambda name, jobs: taxes.remake(name, _compute, jobs))
    assert list(json.loads((tmp_path / "taxes.json").read_text())) == expected


def test_an_interrupted_run_keeps_the_old_answer_and_resumes(
    taxes: Store, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    taxes.remake("old", _compute)
    monkeypatch.setattr(sys, "argv", ["module", "--all", "--done", str(tmp_path / "done")])
    computes = {"new": _compute, "old": _interrupted}
    with pytest.raises(SystemExit, match="130"):
        taxes.main(lambda name, jobs: taxes.remake(name, computes[name]))
    assert taxes.load("old", dict)["welfare"] == 1
    computes = {"new": _interrupted, "old": _compute}
    taxes.main(lambda name, jobs: taxes.remake(name, computes[name]))
    assert (tmp_path / "done").read_text().split() == ["new", "old"]


def test_two_processes_lose_none_of_each_others_answers(tmp_path: Path) -> None:
    command = [sys.executable, "-c", _WRITER, str(tmp_path)]
    with (
        subprocess.Popen([*command, "a"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as first,
        subprocess.Popen([*command, "b"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as second,
    ):
        for writer in (first, second):
            writer.stdout.readline()
        for writer in (first, second):
            writer.stdin.write(b"\n")
            writer.stdin.flush()
    assert len(json.loads((tmp_path / "plans.json").read_text())) == 60


def test_no_search_in_use_starts_from_an_archived_one() -> None:
    archived = Store("transition", "optima", "searches.yaml").archived()
    for name, entry in stored_policies.searches().items():
        assert name in archived or archived.isdisjoint(entry.get("starts", [])), name
