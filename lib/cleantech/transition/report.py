"""A result in words and as plain data.

Chapters may import this module.
"""

from dataclasses import asdict
from typing import Any

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.core.base_result import EVIDENCE_ENDS, warming_cautions
from cleantech.transition.instruments import INSTRUMENTS, NEW_POLICY, PAST_POLICY, TAX, any_set
from cleantech.transition.scenario import FIRST_YEAR, US_EMISSIONS
from cleantech.transition.solver.constants import policy_path
from cleantech.transition.solver.solution import Solution

#: Beyond this much warming, in °C, welfare comes with a caution.
CREDIBLE_WARMING = EVIDENCE_ENDS
#: A rate of tax above this amounts to a ban.
BAN = 10.0
#: Within this many years of the horizon, research turns clean because the ending is.
_NEAR_THE_END = 30


def limits(result: Solution) -> list[str]:
    """Return where a solution leaves the range in which the model means something."""
    notes = warming_cautions(result.peak_warming)
    scenario = result.scenario
    # The plants that stood in 2008 had bought their fuel already.
    stocked = US_EMISSIONS / scenario.us_share * scenario.plant_life
    overdrawn = result.total_emissions > (scenario.reserves + stocked) * (1 + 1e-6)
    if overdrawn and "emissions" not in _replaced(result):
        notes.append(
            f"This path emits {_gigatonnes(result.total_emissions)} GtC, more carbon than the "
            f"reserves of {scenario.reserves:,.0f} GtC hold, because emissions follow dirty "
            "output and not the fuel burnt. To conserve carbon, set emissions to resource."
        )
    if (year := ban_year(result)) is not None:
        notes.append(
            f"From {year:.0f} the tax is over {BAN:,.0%} of the price, on lines that would "
            "otherwise produce dirty. That amounts to a ban. To cap the rate, set max_tax."
        )
    if (year := _first_cut(result)) is not None:
        notes.append(f"The max_tax first cuts the {TAX.stated_in(scenario)} in {year:.0f}.")
    last_year = result.equilibrium.path["year"][-1]
    if (result.takeover_year or 0) > max(last_year - _NEAR_THE_END, last_year / 2):
        notes.append(
            "Clean research takes over only near the horizon, where the solver imposes a clean "
            "ending. Read that as never."
        )
    if _rent_departs_from_hotelling(result):
        notes.append(
            "A late change in the subsidy moves the fuel's rent many times over, because the "
            "published rule compounds one date's interest rate over all the years since 2008. A "
            "search can exploit that. To end it, set corrections to hotelling."
        )
    if result.diagnostics.tie_steps > 0:
        notes.append(
            "The effective tax sits at the edge of a whole step on some dates, and firms are "
            f"held to one side of it by up to {result.diagnostics.tie_steps:.1g} steps."
        )
    return notes


def ban_year(result: Solution) -> float | None:
    """Return the first year in which a rate above `BAN` closes one line in a hundred, if any."""
    path = result.equilibrium.path
    scenario = result.scenario
    dates = np.flatnonzero(path["tax_steps"] > np.log1p(BAN) / np.log1p(scenario.step_size))
    if not len(dates):
        return None
    gaps = np.arange(-scenario.max_gap - 1, scenario.max_gap + 2)
    taxed = path["effective_tax_steps"][dates, None]
    closed = (taxed - path["tax_steps"][dates, None] < gaps) & (gaps <= taxed)
    banned = dates[(result._gaps(path)[dates] * closed).sum(axis=1) > 0.01]
    return float(FIRST_YEAR + path["year"][banned[0]]) if len(banned) else None


def _first_cut(result: Solution) -> float | None:
    """Return the first year in which `max_tax` holds the tax below what was stated, if any."""
    scenario = result.scenario
    path = result.equilibrium.path
    if scenario.max_tax is None:
        return None
    tax_base: Floats | float = np.inf
    if scenario.tax_per_tonne is not None:
        tax_base = result._tax_base_per_tonne().clip(1e-300, 1e300)
    capped = policy_path(scenario, tax_base)["tax_steps"]
    uncapped = policy_path(scenario.replace(max_tax=None), tax_base)["tax_steps"]
    years = FIRST_YEAR + path["year"][uncapped > capped + 1e-9]
    return years[0] if len(years) else None


def _rent_departs_from_hotelling(result: Solution) -> bool:
    """Say whether the published rule ever puts the rent far below Hotelling's."""
    if result.rent == 0 or "hotelling" in result.scenario.corrections:
        return False
    path = result.equilibrium.path
    log_shortfall = (result.scenario.discount_rate - path["interest_rate"]) * path["year"]
    return bool(log_shortfall.max() > 2)


def _lapses(result: Solution) -> bool:
    scenario = result.scenario
    had = scenario.delay and any_set(scenario, PAST_POLICY)
    return bool(had) and not any_set(scenario, NEW_POLICY)


def _replaced(result: Solution) -> tuple[str, ...]:
    return result.equations.replaced if result.equations else ()


def _gigatonnes(amount: float) -> str:
    return f"{amount:,.0f}" if amount < 1e7 else f"{amount:.1e}"


def headline(result: Solution) -> dict[str, Any]:
    """Return the headline numbers."""
    diagnostics = asdict(result.diagnostics)
    del diagnostics["history"]
    takeover = result.takeover_year
    numbers = {
        "welfare": result.welfare,
        "welfare_parts": asdict(result.welfare_parts),
        "peak_warming": result.peak_warming,
        "social_cost": result.social_cost,
        "social_cost_at_start": result.social_cost_at_start,
        "total_emissions": result.total_emissions,
        "takeover_year": takeover,
        "takeover_calendar_year": None if takeover is None else round(FIRST_YEAR + takeover),
        "rent": result.rent,
        "warming_in_2100": result.warming_in_2100,
        "peak_calendar_year": result.peak_calendar_year,
        "diagnostics": diagnostics,
    }
    if replaced := _replaced(result):
        numbers["replaced_equations"] = list(replaced)
    return numbers


def takeover_in_words(result: Solution) -> str:
    """Complete the sentence "Clean research ..."."""
    year = result.takeover_year
    if year is None:
        return "never takes over"
    if year == 0:
        return f"leads from the start ({FIRST_YEAR})"
    return f"takes over after {year:,.0f} years (in the year {FIRST_YEAR + year:.0f})"


def budget_in_words(result: Solution) -> str:
    """Complete the sentence "The plan ...", with what it emits, could burn and does burn."""
    emitted = result.total_emissions
    reserves = result.scenario.reserves
    return (
        f"emits {emitted:,.0f} GtC, or {emitted / reserves:.1f} times the reserves of "
        f"{reserves:,.0f} GtC, while it burns {result.diagnostics.reserves_used * reserves:,.0f}"
    )


def lines(result: Solution) -> dict[str, str]:
    """Return the headline numbers as labelled text."""
    scenario = result.scenario
    diagnostics = result.diagnostics
    replaced = _replaced(result)
    shown = {}
    if replaced:
        shown["Equations"] = f"your own {', '.join(replaced)}"
    if scenario.energy_share != 1:
        shown["Economy"] = "our extension of the authors' model"
    if {"taxes", "research_shares"}.isdisjoint(replaced):  # or those may hold a policy of their own
        if _lapses(result):
            shown["Policy"] = "the past policy ends, and none follows"
        elif not any(result.equilibrium.path[name].any() for name in INSTRUMENTS):
            shown["Policy"] = "none (laissez-faire)"

    shown["Welfare"] = f"{result.welfare:.5f}"
    for name, part in asdict(result.welfare_parts).items():
        shown[f"  {name.replace('_', ' ')}"] = f"{part + 0.0:.5f}"  # adding 0 turns -0 into 0
    if result.warming_in_2100 is not None:
        shown["Warming in 2100"] = f"{result.warming_in_2100:.2f} °C"
    shown["Peak warming"] = f"{result.peak_warming:.2f} °C, in the year {result.peak_calendar_year}"
    shown["Social cost"] = _social_cost_in_words(result)
    shown["Clean research"] = takeover_in_words(result)
    if scenario.resource_share:
        shown["Reserves"] = f"{diagnostics.reserves_used:.1%} used, rent {result.rent:.6g}"
    else:
        shown["Reserves"] = "no resource"
    shown["Solver"] = f"{diagnostics.sweeps} sweeps, residual {diagnostics.residual:.0e}"
    return shown


def _social_cost_in_words(result: Solution) -> str:
    parts = [f"${result.social_cost:,.1f} a tonne of CO2 in 2008"]
    if result.scenario.delay:
        parts.append(f"${result.social_cost_at_start:,.1f} when the delay ends")
    if result.scenario.energy_share == 1:
        parts.append("taking the model's output as world GDP")
    else:
        parts.append("in dollars of 2008")
    return ", ".join(parts)
