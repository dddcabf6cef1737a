"""The uncertain inputs of the economy, and how to move them and keep the fit."""

import math
import runpy
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import unknown
from cleantech.transition.fitting import stored_estimates
from cleantech.transition.scenario import CORRECTIONS, Scenario


class Range(NamedTuple):
    """An input drawn evenly, or evenly in logarithms. It gets one index with those of its name."""

    name: str
    low: float
    high: float
    logarithmic: bool = False

    def at(self, share: Any) -> Any:
        """Return the value that lies a share of the way from `low` to `high`."""
        if self.logarithmic:
            return self.low * (self.high / self.low) ** share
        return self.low + (self.high - self.low) * share


ECONOMY = {
    "elasticity": Range("Research elasticity", 0.35, 0.65),
    "leapfrog": Range("Leapfrogging", 0.03, 0.05),
    "waste": Range("Subsidy waste", 0, 0.2),
    "fixed_cost": Range("Fixed and fuel costs", 0.0004, 0.005),
    "fuel_cost": Range("Fixed and fuel costs", 0.8, 1.2),
    "reserves": Range("Reserves", 5500, 22000, True),
    "corrected": Range("The ten corrections", 0, 1),
}
_RESEARCH = ("step_size", "research_productivity", "entrant_fixed_cost", "incumbent_fixed_cost")


def vary(economy: Scenario, **inputs: float) -> Scenario:
    """Move inputs of `ECONOMY`, and with them the parameters that must move to keep the fit.

    The fixed cost moves along the line between our two fully corrected estimates. The elasticity
    moves between the authors' three estimates. The fuel cost is a multiple of the economy's own.
    """
    strange = sorted(inputs.keys() - ECONOMY.keys())
    if strange:
        raise unknown("input", strange[0], ECONOMY)
    logs, (ridge, elasticities) = _research(economy.to_dict()), _calibrations()
    if "fixed_cost" in inputs:
        logs += ridge * (inputs["fixed_cost"] - economy.incumbent_fixed_cost)
        logs[-1] = math.log(inputs["fixed_cost"])
    if "elasticity" in inputs:
        ends = inputs["elasticity"], economy.research_elasticity
        for i, column in enumerate(elasticities.T):
            new, old = np.interp(ends, (0.35, 0.5, 0.65), column)
            logs[i] += new - old
    changes: dict[str, Any] = {}
    if inputs.keys() & {"fixed_cost", "elasticity"}:
        changes = dict(zip(_RESEARCH, np.exp(logs).tolist(), strict=True))
    if "corrected" in inputs:
        changes["corrections"] = CORRECTIONS if inputs["corrected"] > 0.5 else ()
    return economy.replace(
        research_elasticity=inputs.get("elasticity", economy.research_elasticity),
        leapfrog_probability=inputs.get("leapfrog", economy.leapfrog_probability),
        subsidy_waste=inputs.get("waste", economy.subsidy_waste),
        extraction_cost=inputs.get("fuel_cost", 1) * economy.extraction_cost,
        reserves=inputs.get("reserves", economy.reserves),
        **changes,
    )


def _research(parameters: Mapping[str, Any]) -> Floats:
    return np.log([parameters[name] for name in _RESEARCH])


@cache
def _calibrations() -> tuple[Floats, Floats]:
    low, high = (stored_estimates.record(name)["parameters"] for name in ("all_low", "all"))
    ridge = (_research(high) - _research(low)) / (high[_RESEARCH[-1]] - low[_RESEARCH[-1]])
    names = ("elasticity_35", "baseline", "elasticity_65")
    return ridge, np.array([_research(Scenario.published(name).to_dict()) for name in names])


if __name__ == "__main__":  # the command of the archived study
    runpy.run_module("cleantech._retired.uncertainty", run_name="__main__")
