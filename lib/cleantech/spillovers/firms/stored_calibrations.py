"""Calibrations that take too long to find during a build.

Chapters may import this module.

``data/spillovers/variants.yaml`` lists them. To remake them all, or some, run
``python -m cleantech.spillovers.firms.stored_calibrations [NAME ...]``.
"""

from typing import Any

from cleantech.core.store import Computed, Record, StaleError, Store
from cleantech.spillovers.firms import calibration, wide_calibration
from cleantech.spillovers.firms.result import solve
from cleantech.spillovers.firms.scenario import Scenario

_SHARE_TOLERANCE = 0.01
_STORE = Store(
    "spillovers", "calibrations", "variants.yaml", "cleantech.spillovers.firms.stored_calibrations"
)


def _compute(listed: dict[str, Any], jobs: int | None) -> Computed:
    if "grid" in listed:
        (loss, scenario), *rest = wide_calibration.search_grid(**listed)
        others = [{"loss": value, "answer": economy.changes()} for value, economy in rest]
        return Computed(scenario, {"loss": loss, "others": others}, scenario.efficiency_mean)
    tolerance = listed.pop("share_tolerance", _SHARE_TOLERANCE)
    scenario = calibration.calibrate(Scenario(**listed), share_tolerance=tolerance)
    return Computed(scenario, {}, scenario.efficiency_mean)


def _verify(noted: Record) -> Scenario:
    if "loss" in noted:
        return _verify_loss(noted)
    scenario = Scenario(**noted["answer"])
    tolerance = noted["inputs"].get("share_tolerance", _SHARE_TOLERANCE)
    missed = calibration.misses(solve(scenario).totals, tolerance)
    if missed:
        raise StaleError(f"now misses {', '.join(missed)}")
    return scenario


def _verify_loss(noted: Record) -> Scenario:
    scenario = Scenario(**noted["answer"])
    loss = wide_calibration.loss(wide_calibration.compare(scenario).miss)
    # Where a search for prices stops moves the loss by a few percent.
    if not abs(loss / noted["loss"] - 1) < 0.1:
        raise StaleError(f"now has a loss of {loss:.1f}, where it had {noted['loss']:.1f}")
    return scenario


def load(name: str) -> Scenario:
    """Solve a stored calibration again, and fail if it no longer meets the targets."""
    return _STORE.load(name, _verify)


def runners_up(name: str, count: int) -> list[Scenario]:
    """Return where the next best starts of a wide calibration ended, each checked as by `load`."""

    def verify(noted: Record) -> list[Scenario]:
        return [_verify_loss(other) for other in noted.get("others", [])[:count]]

    return _STORE.load(name, verify)


def remake(name: str, jobs: int | None = None) -> float:
    """Calibrate, store, and return the mean of log research efficiency."""
    return _STORE.remake(name, _compute, jobs)


if __name__ == "__main__":
    _STORE.main(remake)
