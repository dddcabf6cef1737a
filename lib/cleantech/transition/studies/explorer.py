"""A page with sliders over simple policies, solved in advance so that it needs no server.

Chapters may import this module.
"""

import itertools
import json
import shlex
from importlib.resources import files
from typing import Any

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError
from cleantech.core import search
from cleantech.core.schedules import first_date
from cleantech.transition.report import CREDIBLE_WARMING
from cleantech.transition.result import solve
from cleantech.transition.scenario import FIRST_YEAR, TAXES, Scenario
from cleantech.transition.solver import damages

#: Percent, percent and years.
GRID = {
    "tax": (0, 10, 20, 40, 60, 100),
    "subsidy": (0, 20, 30, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95),
    "delay": (0, 10, 25, 50),
}
#: Dollars a tonne at the start, percent, and years from 2008.
DOLLAR_GRID = {
    "tax": (0, 10, 20, 40, 60, 80, 120, 200),
    "subsidy": (0, 20, 40, 60, 75, 90),
    "delay": (18, 22, 32, 42),
}
#: A tax in dollars rises in a straight line, and has doubled after this many years.
DOUBLING = 30
#: Warming in °C beyond which the page says that the transition has failed. The line is ours.
FAILURE = 4.0
#: Warming in °C beyond which the page says that no damage function is evidence.
EVIDENCE = 6.0
#: Log output lost per squared degree: Barrage and Nordhaus (2024), Howard and Sterner (2017).
SQUARED = {"dice": 0.003467, "howard_sterner": 0.00744}


def explore(economy: Scenario, years: float = 300, *, dollars: bool = False) -> dict[str, Any]:
    """Solve every policy on the `GRID`, the last of its names varying fastest.

    Each is valued under both climates, with damage from carbon and from warming. With `dollars`
    the grid is `DOLLAR_GRID`, and the economy keeps its own climate. Its own damage then sets the
    rates that raise those dollars, and the social cost is that of the policy's first date.
    """
    dates, grid = np.linspace(0, years, 76), DOLLAR_GRID if dollars else GRID
    if not dollars:
        economy = economy.replace(climate="published", temperature_damage=None)
    forms: dict[str, dict[str, float | None]] = {
        "carbon": {"temperature_damage": None},
        "warming": {"damage": Scenario.damage, "temperature_damage": SQUARED["dice"]},
    }
    valuations = {
        f"{climate} {form}": economy.replace(climate=climate, **changes)
        for climate in {economy.climate, "fair"}
        for form, changes in forms.items()
    }

    def outcome(policy: tuple[int, int, int]) -> dict[str, Any] | None:
        tax, subsidy, delay = policy
        rising = {"polynomial": [tax, tax / DOUBLING]}
        taxed = {"tax_per_tonne": rising} if dollars and tax else {"tax": tax / 100}
        try:
            result = solve(economy.replace(**taxed, subsidy=subsidy / 100, delay=delay))
        except ConvergenceError:
            return None
        path, emissions = result.equilibrium.path, result.outcome.emissions
        first = first_date(delay, economy.time_step)
        pulse = first if dollars else 0

        def drawn(series: Floats) -> list[float]:
            return np.interp(dates, path["year"], series).round(3).tolist()

        climates = {name: damages.damages_of(each, emissions) for name, each in valuations.items()}
        # Output without damage, since the page takes off the damage that the reader chooses.
        log_output = result.log_output_before_damage
        output = economy.world_output * np.exp(log_output[: first + 1] - log_output[0])
        revenue = 0 if dollars else tax / 100 * result.output.dirty_sales[first] * output[first]

        def valued(scenario: Scenario, found: damages.Damages) -> list[float]:
            """Return the climate's part of welfare, the social cost, and the loss's rise so far.

            All three are linear in the size of the damage, so the page can scale them.
            """
            discount = np.exp(-economy.social_discount_rate * path["year"])
            share = damages.marginal_loss(scenario, path["year"], emissions, pulse)
            return [
                -damages.discounted(scenario, discount, found.loss, found.lasting_loss),
                round(float(share * output[pulse] * damages.PER_TONNE), 3),
                round(float(found.loss[first] - found.loss[0]), 6),
            ]

        def heat(warming: Floats) -> dict[str, Any]:
            calendar = FIRST_YEAR + path["year"]
            in_2100 = round(float(np.interp(2100, calendar, warming)), 4)
            return {
                "warming": drawn(warming),
                "in_2100": in_2100 if calendar[-1] >= 2100 else None,
                "peak": float(warming.max()),
                "peak_year": round(calendar[warming.argmax()]),
            }

        damage = result.welfare_parts.climate
        return {
            "clean": drawn(path["clean_innovation"]),
            "dirty": drawn(path["dirty_innovation"]),
            **heat(result.outcome.warming),
            "takeover": result.takeover_year,
            "emitted": round(result.total_emissions / economy.reserves, 6),
            "climate": damage,
            "other": result.welfare - damage,
            "fair": heat(climates["fair carbon"].warming),
            "valued": {name: valued(valuations[name], climates[name]) for name in sorted(climates)},
            "per_tonne": damages.PER_TONNE * revenue / emissions[first] if revenue else None,
        }

    outcomes = search.in_parallel(outcome, list(itertools.product(*grid.values())))
    limits = {"failure": FAILURE, "credible": CREDIBLE_WARMING, "evidence": EVIDENCE}
    return {
        "grid": grid,
        "doubling": DOUBLING if dollars else None,
        "outcomes": outcomes,
        "discount": economy.social_discount_rate,
        "years": years,
        "first_year": FIRST_YEAR,
        "multiples": {name: value / SQUARED["dice"] for name, value in SQUARED.items()},
        "damages": {"carbon": economy.damage, **SQUARED},
        "command": _command(economy, dollars),
        **limits,
    }


def _command(economy: Scenario, dollars: bool) -> str:
    """Return the start of the command that solves an economy. The page adds its sliders."""
    words = ["cleantech", "solve", "today"] if dollars else ["cleantech", "solve"]
    usual = (Scenario.published("today") if dollars else Scenario()).to_dict()
    given = economy.to_dict()
    words.append("--set")
    for name in Scenario.names():
        if name not in (*TAXES, "subsidy", "delay") and given.get(name) != usual.get(name):
            words.append(f"{name}={json.dumps(given.get(name), separators=(',', ': '))}")
    return shlex.join(words)


def page(explored: dict[str, Any], *more: dict[str, Any]) -> str:
    """Return the explorer as a fragment of HTML that holds all it needs.

    It opens on the first economy, and offers a choice if there are several.
    """
    template = files(__package__).joinpath("explorer.html").read_text(encoding="utf-8")
    return template.replace("EXPLORED", json.dumps([explored, *more], separators=(",", ":")))
