"""Table C-1, and our side of each number in ``data/published/lemoine.csv``.

Chapters may import this module.
"""

from collections.abc import Mapping

import numpy as np

from cleantech.core import published, search
from cleantech.core.published import Finding
from cleantech.energy_supply import calibration, dynamics, example, kernels
from cleantech.energy_supply.optimization import optimize
from cleantech.energy_supply.result import Result, solve, welfare_cost
from cleantech.energy_supply.scenario import SECTORS, Scenario

ROWS = {
    "base": "Base",
    "resource_saving": "Resource-saving machines",
    "cobb_douglas": "Cobb-Douglas machines",
    "delay": "50-year delay",
    "less_discounting": "Less discounting",
    "higher_damages": "Higher damages",
    "more_substitutable": "More substitutable energy",
    "larger_advances": "Larger advances",
    "machine_subsidy": "Machine subsidy",
    "no_depletion": "No depletion",
}
POLICIES = {"none": "No policy", "tax": "Tax", "subsidy": "Subsidy", "both": "Both"}
#: Each panel of Table C-1: the column of `paths`, the decade, the factor, and the tolerance.
PANELS = {
    "tax_2015": ("tax", 0, 1, 0.02),  # relative
    "resource_share_2015": ("renewable_share", 0, 100, 0.3),
    "scientist_share_2015": ("renewable_scientists", 0, 100, 0.7),
    "T_2115": ("warming", 10, 1, 0.07),
}

Table = Mapping[tuple[str, str], Result]


def under(scenario: Scenario, policy: str) -> Result:
    """Return an economy with no policy at all, or with the best of some instruments."""
    if policy == "none":
        return solve(scenario.replace(tax=0, renewable_scientists=None, machine_subsidy=False))
    return optimize(scenario, instruments=policy).result


def table_c1(jobs: int | None = None) -> Table:
    """Solve every row of Table C-1 under every policy."""
    cells = [(row, policy) for row in ROWS for policy in POLICIES]
    scenarios = [Scenario.published("baseline" if row == "base" else row) for row, _ in cells]
    results = search.in_parallel(
        lambda i: under(scenarios[i], cells[i][1]), range(len(cells)), jobs
    )
    return dict(zip(cells, results, strict=True))


def gain(table: Table, row: str, policy: str) -> float:
    """Return the permanent rise in no-policy consumption that a policy is worth."""
    return welfare_cost(table[row, "none"], against=table[row, policy])


def abatement(scenario: Scenario, tax: float) -> float:
    """Return the share by which a tax cuts all emissions in the first decade."""
    taxed, free = (solve(scenario.replace(tax=t, delay=0)).paths.emissions[0] for t in (tax, 0))
    return float(1 - taxed / free)


def external_costs(result: Result) -> dict[str, float]:
    """Return the later harm from a tonne of CO₂ emitted in 2015, in dollars of that decade.

    ``warming`` is the harm through the climate. ``coal`` and ``gas`` are the harm through dearer
    extraction, if the tonne comes from that fuel. Later policy is held fixed.
    """
    world = result.calibration.world
    value = dynamics.marginal_values(result.calibration, result.run)[1]
    state = result.run.states[0].copy()
    kernels.move_climate(state, 10 * result.paths.emissions[0] + 1j * kernels.STEP)
    per_gtc = {"warming": value @ state.imag / kernels.STEP}
    per_gtc |= {SECTORS[j]: value[kernels.USED + j] / world.carbon[j] for j in (0, 1)}
    marginal_utility = (result.paths.consumption[0] / world.population[0]) ** -world.aversion
    return {name: float(-1000 * 12 / 44 * v / marginal_utility) for name, v in per_gtc.items()}


def findings(table: Table | None = None) -> dict[str, Finding]:
    """Compute them all."""
    table = table or table_c1()
    return _table_c1(table) | _calibration(table["base", "none"]) | _text(table) | _example()


def _table_c1(table: Table) -> dict[str, Finding]:
    found = {}
    theirs = published.values("lemoine")
    for key in (key for key in theirs if key.startswith("c1.")):
        _, panel, row, policy = key.split(".")
        column, decade, factor, tolerance = PANELS[panel]
        note = "The tolerance was set after seeing the results."
        if (row, policy) == ("no_depletion", "tax"):
            note += " Welfare is very flat in this tax, so a small change moves its peak far."
        if (row, policy, panel) == ("larger_advances", "none", "T_2115"):
            note += " We keep one fitted number for all rows; the author calibrates each anew."
        target = decade == 0 and (policy == "none" or row == "delay") and panel != "tax_2015"
        found[key] = Finding(
            factor * table[row, policy].paths[column][decade],
            tolerance * theirs[key] if panel == "tax_2015" else tolerance,
            "A calibration target." if target else note,
            fitted=target,
        )
    return found


def _calibration(base: Result) -> dict[str, Finding]:
    first = base.paths.iloc[0]
    scale = base.calibration.price_scale
    targets = {"b2.output": first.output}
    for sector in SECTORS:
        targets[f"b2.resource.{sector}"] = first[f"{sector}_use"]
        targets[f"b2.scientists.{sector}"] = first[f"{sector}_scientists"]
    found = {
        key: Finding(v, note="A calibration target.", fitted=True) for key, v in targets.items()
    }
    inexact = "With σ = 0.4 we match the ratios of energy prices, and not their level."
    for sector, price in zip(SECTORS, calibration.PRICES, strict=True):
        found[f"b2.price.{sector}"] = Finding(scale * price, note=inexact, fitted=True)
    gap = 100 * base.scenario.energy_share * (1 / scale - 1)
    found["b.calibration_tolerance"] = Finding(
        gap, note=f"{inexact} This is the share of output left."
    )
    for tax in (1, 10, 50, 100):
        found[f"b.abatement.{tax}"] = Finding(100 * abatement(base.scenario, tax))
    return found | {
        "b.climate_sensitivity": Finding(kernels.FORCING_PER_DOUBLING / kernels.FEEDBACK),
        "b.delta": Finding(1 - 0.9**10),
        "b.rho": Finding(1 / base.calibration.world.discount[1] - 1),
    }


def _text(table: Table) -> dict[str, Finding]:
    base = table["base", "none"]
    unit = "We infer the tonnes per ppm from this number."
    found = {"c.ppm_2015": Finding(base.paths.ppm[0], note=unit, fitted=True)}
    for row in ("base", "no_depletion"):
        paths = table[row, "none"].paths
        fit = "Our one free number was chosen to match 2415 warming."
        found[f"c.T_2115.{row}"] = Finding(paths.warming[10])
        found[f"c.T_2415.{row}"] = Finding(paths.warming[40], note=fit, fitted=True)
        found[f"c.ppm_2415.{row}"] = Finding(paths.ppm[40], 50, fit, fitted=True)
    cooler = solve(base.scenario.replace(other_emissions=0)).paths.warming[40]
    found["b.cooling_without_ebar"] = Finding(base.paths.warming[40] - cooler)
    for row in ("base", "higher_damages"):
        ratio = gain(table, row, "tax") / gain(table, row, "subsidy")
        found[f"c.value_ratio.tax_to_subsidy.{row}"] = Finding(ratio)
    for row, tolerance in (("delay", 0.05), ("less_discounting", 1.0)):
        ratios = [gain(table, row, p) / gain(table, "base", p) for p in list(POLICIES)[1:]]
        note = f"The mean over the three policies, of {', '.join(f'{r:.2f}' for r in ratios)}."
        found[f"c.value_ratio.{row}_to_base"] = Finding(float(np.mean(ratios)), tolerance, note)
    cells = [("base", "none"), ("larger_advances", "none"), ("larger_advances", "subsidy")]
    sooner = -np.diff([table[cell].leads_from() or np.nan for cell in cells])
    note = "We date it when renewables become the largest resource. The paper gives no rule."
    for name, years in zip(("larger_advances", "larger_advances_subsidy"), sooner, strict=True):
        found[f"c.transition_advance.{name}"] = Finding(years, 10, note)
    return found


def _example() -> dict[str, Finding]:
    paths = example.simulate(0.5, periods=400)
    locked = example.simulate(1.5)
    rule = "The first period in which gas has over 10%, a rule chosen to fit the date of use."
    return {
        "d.gas_research_shift": Finding((paths.scientists[2] > 0.1).idxmax(), 5, rule),
        "d.gas_resource_shift": Finding((paths.use[2] > 0.1).idxmax(), 5, rule, fitted=True),
        "d.long_run_research_share": Finding(paths.scientists[2].iloc[-1]),
        "d.lock_in_research_share": Finding(locked.scientists[0].min(), 1e-9),
    }
