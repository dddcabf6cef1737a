"""Choose six parameters so that the baseline matches the appendix's Table E.10."""

import math

from scipy import optimize

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, InputError, checked
from cleantech.core.base_scenario import check_kind
from cleantech.reading.converters import Number
from cleantech.spillovers.firms.economy import (
    ROUGH,
    Economy,
    Prices,
    aggregate_rd,
    economy_at,
)
from cleantech.spillovers.firms.scenario import Scenario

TARGETS = {
    "output": 0.50,
    "firms": 1.31,
    "capital": 1.04,
    "rd_stock": 0.22,
    "labour": 0.31,
    "share_without_rd": 0.423,
}


def misses(totals: dict[str, float], share_tolerance: float) -> list[str]:
    """List the targets that are missed by 0.5%, or for the share without R&D by its tolerance."""
    return [
        name
        for name, target in TARGETS.items()
        if not abs(totals[name] - target) < (share_tolerance if "share" in name else 0.005 * target)
    ]


def calibrate(scenario: Scenario, *, share_tolerance: float = 0.01) -> Scenario:
    """Return the scenario with its calibrated parameters set anew. `entry_cost` is held.

    The share without R&D rises in uneven steps with the spread of research efficiency, so that is
    found by bisection. At each spread, the other targets are met exactly.
    """
    check_kind(scenario, Scenario)
    share_tolerance = checked("share_tolerance", share_tolerance, Number(above=0))
    spread = scenario.efficiency_spread
    economy = scenario.baseline()
    low = 0.0
    high = min(2.0, 2 * spread) or 1.0
    for _ in range(10):
        try:
            found, totals = _fit(economy.replace(efficiency_spread=spread))
            if not (missed := misses(totals, share_tolerance)):
                return scenario.replace(**found, efficiency_spread=spread)
        except (InputError, ZeroDivisionError):  # at a trial value, which the user never gave
            raise _unmet(economy, "the targets within the parameters' ranges") from None
        too_many = totals["share_without_rd"] > TARGETS["share_without_rd"]
        low, high = (low, spread) if too_many else (spread, high)
        spread = (low + high) / 2
    if missed != ["share_without_rd"]:
        raise _unmet(economy, ", ".join(missed))
    raise ConvergenceError(
        "No calibration was found that matches share_without_rd. The share without R&D can "
        "jump over its target: a larger share_tolerance accepts a near miss."
    )


def _unmet(economy: Scenario, targets: str) -> ConvergenceError:
    changed = ", ".join(f"{name} = {value}" for name, value in economy.changes().items())
    advice = f" Try values nearer the defaults than {changed}." if changed else ""
    return ConvergenceError(f"No calibration was found that matches {targets}.{advice}")


def _fit(s: Scenario) -> tuple[dict[str, float], dict[str, float]]:
    wage = s.labour_share * TARGETS["output"] / TARGETS["labour"]
    aggregate = aggregate_rd(s, TARGETS["rd_stock"], mean_log=0.135)
    last: Economy | None = None

    def parameters(point: Floats) -> dict[str, float]:
        return dict(zip(("productivity", "collateral", "efficiency_mean"), point, strict=False))

    def gaps(point: Floats, slack: float = ROUGH) -> list[float]:
        nonlocal last
        trial = s.replace(**parameters(point))
        prices = Prices(wage, point[3], s.corporate_tax)
        last = economy_at(trial, prices, last, slack)
        scale = TARGETS["firms"] / last.totals["firms"]  # totals are linear in the entrants
        names = ("output", "capital", "rd_stock")
        implied = aggregate_rd(s, TARGETS["rd_stock"], last.totals["mean_log_rd"])
        output, capital, stock = (scale * last.totals[n] / TARGETS[n] - 1 for n in names)
        # Stocks bunch on their grid, so that miss is rough and must not steer the steps.
        return [output, capital, stock / 20, implied - point[3]]

    # Firms choose about the same R&D when efficiency times its effect is the same.
    effect = s.effect_multiplier * max(s.own_effect + s.spillover * aggregate, 1e-4)
    usual = Scenario.own_effect + Scenario.spillover * math.log1p(TARGETS["rd_stock"])
    efficiency = min(Scenario.efficiency_mean - math.log(effect / usual), 9.0)
    fit = optimize.least_squares(
        gaps,
        [s.productivity, s.collateral, efficiency, aggregate],
        bounds=([-1, 0, -5, 0], [1, 0.9, 10, 1]),
        x_scale=[0.01, 0.05, 0.2, 0.01],
        jac=lambda point: optimize.approx_fprime(point, gaps, [2e-3, 0.01, 0.04, 2e-3]),
        gtol=1e-7,
        xtol=2e-4,
        max_nfev=12,
    )
    gaps(fit.x, slack=1.0)
    assert last is not None
    scale = TARGETS["firms"] / last.totals["firms"]
    totals = {name: last.totals[name] * (1 if "share" in name else scale) for name in TARGETS}
    found = parameters(fit.x) | {"potential_entrants": scale * s.potential_entrants}
    return found | {"leisure_weight": wage / (scale * last.totals["consumption"])}, totals
