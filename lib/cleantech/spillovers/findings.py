"""Our side of each number in ``data/published/rd-spillovers.csv``.

Chapters may import this module.
"""

from contextlib import suppress

import pandas as pd

from cleantech.basics.errors import ConvergenceError
from cleantech.basics.files import shipped
from cleantech.core import published
from cleantech.core.published import Finding
from cleantech.spillovers.estimator import simulated_panels
from cleantech.spillovers.estimator.estimation import estimate
from cleantech.spillovers.firms import calibration, experiments
from cleantech.spillovers.firms.result import solve
from cleantech.spillovers.firms.scenario import Scenario

#: The start of an id, and the scenario whose column of Tables E.10 to E.12 it is.
COLUMNS = {
    "e10.tax05": "tax_05",
    "e10.tax10": "tax_10",
    "e11.mean": "targeted",
    "e11.mean150": "targeted_high",
    "e12.theta05": "collateral_05",
    "e12.theta10": "collateral_10",
}
#: The end of an id, and our name for that row.
ROWS = {"rd": "rd_stock", "zero_rd": "share_without_rd", "cv": "compensation"}
ROWS |= {
    name: name for name in ["firms", "output", "capital", "consumption", "labour", "productivity"]
}
#: The appendix's compensations are shares of an income that it does not define. All six are this
#: multiple of the share of consumption that its other rows imply, so we convert ours by it.
CONSUMPTION_OVER_INCOME = 0.65
_REBUILT = "The firm model is a reconstruction: the source's calibration is not available."


def published_spillovers() -> pd.DataFrame:
    """Return every spillover that the appendix prints, with its standard error and its `scope`.

    The scope is the ``economy``, a firm's ``own industry``'s R&D, or ``one industry``'s firms.
    """
    printed = published.values("rd-spillovers")
    rows = [
        (row["source"], row["description"].split(";")[0], printed[key], printed[f"{key}.se"], key)
        for key, row in published.rows("rd-spillovers").items()
        if key.endswith(".spill")
    ]
    table = pd.DataFrame(rows, columns=["source", "sample", "spillover", "standard_error", "key"])
    table = table.set_index(table.pop("key").str.removesuffix(".spill")).assign(scope="economy")
    table.loc["b5.4", "scope"] = "own industry"
    industries = pd.read_csv(shipped("spillovers", "industries.csv"), index_col="id")
    return pd.concat([table, industries.assign(scope="one industry")])


def monte_carlo(design: int, samples: int = 100) -> pd.DataFrame:
    """Return the elasticities in simulated samples of a design, each started at the truth."""
    rows = []
    for seed in range(samples):
        with suppress(ConvergenceError):
            panel = simulated_panels.acf_design(design, seed)
            rows.append(
                estimate(panel, start=(0.6, 0.4), **simulated_panels.LINEAR).coefficients[:2]
            )
    return pd.DataFrame(rows)


def findings() -> dict[str, Finding]:
    """Compute them all."""
    found = firm_model() | _designs()
    for key in published.rows("rd-spillovers"):
        if key.startswith("prodest.chile"):
            note = "We do not ship the Chilean panel. Given it, a test checks the coefficients."
            found[key] = Finding(None, note=note)
        elif key == "d.rd_output.data":
            found[key] = Finding(None, note="Needs the NSF's series, which we do not have.")
        elif key.startswith(("a.", "a1.", "a2.", "b", "shenoy.", "d.rd_capital.data")):
            found[key] = Finding(None, note="Needs Compustat, which is licensed.")
    return found


def _designs() -> dict[str, Finding]:
    found = {}
    note = "Simulated: 100 samples, started at the truth. The tolerance adds three standard errors."
    note += " The published figures come from the draws and the search of the R package prodest."
    for design in simulated_panels.DESIGNS:
        draws = monte_carlo(design)
        for end, name in (("l", "labour"), ("k", "capital")):
            key = f"prodest.dgp{design}.{end}"
            spread = draws[name].std()
            error = spread / len(draws) ** 0.5
            found[key] = Finding(draws[name].mean(), 5e-4 + 3 * error, note)
            found[f"{key}.sd"] = Finding(spread, 5e-4 + 3 * error / 2**0.5, note)
    return found


def firm_model() -> dict[str, Finding]:
    """Compute those of the firm model."""
    gains = experiments.sweep(Scenario(), [Scenario.spillover, -0.005, 0.0])
    table = experiments.policies(Scenario())
    base = solve(Scenario()).totals
    table["compensation"] *= CONSUMPTION_OVER_INCOME
    notes = {"cv": f"{_REBUILT} We convert ours to its unit, which we infer from its tables."}
    found = {
        f"{start}.{end}": Finding(table.loc[policy, name], note=notes.get(end, _REBUILT))
        for start, policy in COLUMNS.items()
        for end, name in ROWS.items()
    }
    chosen = f"{_REBUILT} Its measure of aggregate R&D was picked, of three, to fit this."
    for key in ("e10.tax05.rd", "e10.tax10.rd"):
        found[key] = Finding(found[key].computed, 0.1, chosen, fitted=True)
    for end, name in ROWS.items():
        if name in base:
            target = name in calibration.TARGETS
            percent = end == "zero_rd"
            found[f"e10.base.{end}"] = Finding(
                base[name] * (100 if percent else 1),
                1.0 if percent else None,  # it moves in steps
                "A calibration target." if target else _REBUILT,
                fitted=target,
            )
    measure = "Ours uses Table E.10's stock. Appendix D seems to use the stock per firm."
    computed = {
        "d.rd_investment": 100 * base["rd_spending"] / (Scenario.depreciation * base["capital"]),
        "d.entrant_rd": 100 * base["entrants_rd_spending"] / base["rd_spending"],
        "f.subsidy50.output": table.output["subsidy_50"] - 100,
        "f.subsidy50.output_no_spillover": gains.subsidy_50[0.0],
    }
    return (
        found
        | {key: Finding(value, note=_REBUILT) for key, value in computed.items()}
        | {
            "d.rd_output.model": Finding(base["rd_stock"] / base["output"], note=measure),
            "d.rd_capital.model": Finding(base["rd_stock"] / base["capital"], note=measure),
            "e2.subsidy50.rd": Finding(table.rd_stock["subsidy_50"] - 100, None, chosen, True),
            "f.entry60.output": Finding(
                table.output["entry_60"] - 100, note="The entry cost was tuned to it.", fitted=True
            ),
            "f.crossover": Finding(
                experiments.crossing(gains),
                note="Interpolated. Our two subsidies differ in cost, so this is no real test.",
            ),
        }
    )
