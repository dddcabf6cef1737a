"""The four policies, and our side of each number in ``data/published/adao.csv``.

Chapters may import this module.
"""

import math
from collections.abc import Mapping
from statistics import mean

from cleantech.adoption import equilibrium
from cleantech.adoption import scenario as inputs
from cleantech.adoption.result import Result, published_gain, solve
from cleantech.adoption.scenario import Scenario
from cleantech.core.published import Finding

POLICIES = {"status_quo": "Status quo", "adoption": "Adoption", "tax": "Tax", "both": "Both"}
WORLD_OUTPUT = 70e12  # dollars a year; the paper does not state it
#: The share of citations in renewable patents that are domestic, from the paper's section 8.6.
DOMESTIC_CITATIONS = {"European Union": 0.76, "Japan": 0.61, "United States": 0.42}


def four_policies(scenario: Scenario) -> dict[str, Result]:
    """Solve an economy with neither distortion fixed, each alone, and both."""
    levels = [(None, None), (None, 1), (1, None), (1, 1)]
    return {
        name: solve(scenario.replace(tax=tax, appropriability=kept))
        for name, (tax, kept) in zip(POLICIES, levels, strict=True)
    }


def gains(results: Mapping[str, Result]) -> dict[str, float]:
    """Return each policy's gain in the paper's units, in percent."""
    base = results["status_quo"]
    return {name: 100 * published_gain(results[name], base) for name in list(POLICIES)[1:]}


def variants() -> dict[str, Scenario]:
    """Return the paper's benchmark and each of its variants."""
    return {
        "Benchmark": Scenario(),
        "No scrapping": Scenario.published("no_scrapping"),
        "Fossil growth": Scenario.published("fossil_growth"),
        "10% slower": inputs.slowed(Scenario(), 0.1),
        "20% slower": inputs.slowed(Scenario(), 0.2),
    }


def share_change(result: Result) -> float:
    """Return the rise in the renewable share into the first decade, in points."""
    before = equilibrium.share_before(result.scenario, result.status_quo, result.path)
    return 100 * (result.paths.renewable_share[0] - before)


def findings() -> dict[str, Finding]:
    """Compute them all."""
    base = Scenario()
    results = four_policies(base)
    now = results["status_quo"]
    gain = gains(results)
    target = "A calibration target."
    unrounded = "With the rise in the renewable share unrounded, as we infer it from footnote 18."
    found = {
        "i_long": Finding(results["both"].paths.adoption.iloc[-1], note=target, fitted=True),
        "tax_over_gdp": Finding(inputs.social_cost(base)),
        "tax_usd": Finding(
            inputs.social_cost(base) * WORLD_OUTPUT / 1e9,
            note="On one year's output, taken as 70 trillion dollars.",
        ),
        **{
            key: Finding(value, note=unrounded)
            for key, value in zip(("E0", "tau", "xi"), now.status_quo, strict=True)
        },
        "f0": Finding(now.paths.fuel[0], note=target, fitted=True),
        "s0": Finding(100 * now.paths.renewable_share[0], note=target, fitted=True),
        "ds0": Finding(share_change(now), note=target, fitted=True),
        "xi_citations": Finding(
            mean(DOMESTIC_CITATIONS.values()), note="The mean of three shares that were rounded."
        ),
    }
    units = "In one decade's consumption, over 20 decades: a cut-off that we chose to fit."
    complementarity = gain["both"] - gain["tax"] - gain["adoption"]
    found |= {f"gain_{name}": Finding(v, 0.001, units, fitted=True) for name, v in gain.items()}
    found["complementarity"] = Finding(complementarity, 0.001, units, fitted=True)

    for name, result in results.items():
        note = "The paper does not state its initial carbon stocks."
        if name == "adoption":
            note = "We find less fuel burnt than in the status quo, and so a lower peak."
        tolerance = 0.1 if name in ("status_quo", "adoption") else None  # "just below"
        found[f"peak_temp_{name}"] = Finding(result.peak_warming, tolerance, note)
    cut = 100 * (1 - results["both"].peak_warming / results["tax"].peak_warming)
    found["temp_cut_tax"] = Finding(cut, 2, "The paper's figure is round, and fits its peaks.")
    for name in ("both", "status_quo"):
        note = "We call the first decade 2020 because that fits. The paper's base year is 2015."
        found[f"clean_year_{name}"] = Finding(results[name].clean_year, note=note, fitted=True)

    for prefix, share in (("", 0.0), ("slower10_", 0.1), ("slower20_", 0.2)):
        slower = inputs.slowed(base, share) if share else base
        fastest = inputs.fastest_adoption(slower)
        found[f"{prefix}i_bar"] = Finding(fastest)
        found[f"{prefix}psi"] = Finding(slower.cost_curvature)
        found[f"{prefix}max_growth"] = Finding(100 * math.expm1(fastest / 10))
    return found | _no_scrapping(gain["both"]) | _fossil_growth()


def _no_scrapping(benchmark_gain: float) -> dict[str, Finding]:
    results = four_policies(Scenario.published("no_scrapping"))
    note = "The paper does not state this case's initial productivity. We keep the initial share."
    gain = gains(results)["tax"]
    return {
        "noscrap_tau": Finding(results["status_quo"].status_quo.tax),
        "noscrap_ds0": Finding(share_change(results["status_quo"]), note=note),
        "noscrap_gain": Finding(gain, note=note),
        "noscrap_gap": Finding(benchmark_gain - gain, note=note),
    }


def _fossil_growth() -> dict[str, Finding]:
    results = four_policies(Scenario.published("fossil_growth"))
    now = results["status_quo"]
    note = "The calibration reproduces, and we miss these outcomes."
    return {
        "fossil_growth_rate": Finding(
            100 * now.scenario.fossil_growth, note="An input.", fitted=True
        ),
        "fossil_xi": Finding(now.status_quo.appropriability),
        "fossil_tau": Finding(now.status_quo.tax),
        "fossil_peak_temp": Finding(now.peak_warming, note=note),
        **{f"fossil_gain_{name}": Finding(v, note=note) for name, v in gains(results).items()},
    }
