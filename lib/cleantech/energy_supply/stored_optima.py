"""The rows of Table C-1 again at σ = 1 and 1.5, where the calibration needs no fitted number.

Chapters may import this module.

The searches take half a minute, so their answers are stored. ``data/energy_supply/searches.yaml``
lists them. To remake them all, or some, run
``python -m cleantech.energy_supply.stored_optima [NAME ...]``.
"""

from typing import Any

from cleantech.core.store import Computed, Record, Store, check_welfare
from cleantech.energy_supply import findings
from cleantech.energy_supply.result import Result, solve
from cleantech.energy_supply.scenario import Scenario

__all__ = ["load", "table"]


def _inputs(entry: dict[str, Any]) -> dict[str, Any]:
    scenario = Scenario.published("baseline" if entry["row"] == "base" else entry["row"])
    scenario = scenario.replace(machine_substitution=entry["machine_substitution"])
    return {"scenario": scenario.changes(), "instruments": entry["instruments"]}


def _compute(inputs: dict[str, Any], jobs: int | None) -> Computed:
    best = findings.under(Scenario(**inputs["scenario"]), inputs["instruments"])
    return Computed(best.scenario, {"welfare": best.welfare}, best.welfare)


def _verify(noted: Record) -> Result:
    result = solve(Scenario(**noted["answer"]))
    check_welfare(noted, result.welfare, tolerance=1e-9)
    return result


_STORE = Store(
    "energy_supply", "optima", "searches.yaml", "cleantech.energy_supply.stored_optima", _inputs
)


def load(name: str) -> Result:
    """Solve a stored policy again, and fail if its welfare has moved."""
    return _STORE.load(name, _verify)


def table() -> dict[float, findings.Table]:
    """Return, for each σ, the result in each row under each policy, as `findings.table_c1` does."""
    tables: dict[float, dict[tuple[str, str], Result]] = {}
    for name, entry in _STORE.listed().items():
        cells = tables.setdefault(float(entry["machine_substitution"]), {})
        best = cells[entry["row"], entry["instruments"]] = load(name)
        if (entry["row"], "none") not in cells:
            cells[entry["row"], "none"] = findings.under(best.scenario, "none")
    return dict(tables)


def remake(name: str, jobs: int | None = None) -> float:
    """Search, store, and return welfare."""
    return _STORE.remake(name, _compute, jobs)


if __name__ == "__main__":
    _STORE.main(remake)
