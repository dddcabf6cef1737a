"""The moments that the model implies under no policy, and their distance from the data."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError, checked, unknown
from cleantech.basics.files import PathLike
from cleantech.core import search
from cleantech.core.base_scenario import check_kind
from cleantech.core.copies import CopiedFields
from cleantech.reading.converters import Number, number
from cleantech.transition.fitting import firm_panel, observed_data
from cleantech.transition.instruments import NO_POLICY
from cleantech.transition.model.checks import refuse_changes
from cleantech.transition.model.equations import Equations
from cleantech.transition.result import Result, solve
from cleantech.transition.scenario import Scenario

WEIGHTS = dict(zip(observed_data.TARGETS, (1, 1, 1, 10, 0.01, 1), strict=True))
_FALLS = (75, 50, 25)
_RISES = (25, 50, 75, 100)


@dataclass(frozen=True)
class Moments(CopiedFields):
    """Model moments, averaged over `panels` simulated panels.

    Attributes
    ----------
    targeted, untargeted
        The moments, by name.
    targets
        The data moments in the objective: the first four only, if there is no resource.
    simulation_error
        The standard error of each average, or NaN with one panel. Only simulation is counted.
    """

    targeted: dict[str, float]
    untargeted: dict[str, float]
    targets: dict[str, float]
    simulation_error: dict[str, float]
    panels: int

    @property
    def objective(self) -> float:
        """The mean weighted absolute distance from the targets."""
        return distance(self.targeted, self.targets)

    def summary(self) -> dict[str, Any]:
        """Return everything as plain data, fit for JSON, with None where undefined."""

        def plain(values: Mapping[str, float]) -> dict[str, float | None]:
            return {name: value if np.isfinite(value) else None for name, value in values.items()}

        return {
            **plain(self.targeted),
            "objective": self.objective,
            "targets": self.targets,
            "untargeted": plain(self.untargeted),
            "simulation_error": plain(self.simulation_error),
            "panels": self.panels,
        }


def distance(model: Mapping[str, float], targets: Mapping[str, float]) -> float:
    """Return the estimation's objective."""
    return float(np.mean([WEIGHTS[name] * abs(model[name] - targets[name]) for name in targets]))


def chosen_targets(
    scenario: Scenario, targets: Mapping[str, float] | PathLike | None, data_dir: PathLike | None
) -> dict[str, float]:
    """Return the targets that apply to a scenario."""
    if isinstance(targets, Mapping):
        chosen = observed_data.targets(data_dir)
        for name, value in targets.items():
            if name not in chosen:
                raise unknown("target", name, chosen)
            chosen[name] = checked(f"targets: {name}", value, number)
    else:
        chosen = observed_data.targets(data_dir, targets)
    return chosen if scenario.resource_share else dict(list(chosen.items())[:4])


def without_policy(scenario: Scenario, data_dir: PathLike | None) -> Scenario:
    """Return the economy in which the moments are measured."""
    check_kind(scenario, Scenario)
    if scenario.time_step > 10:
        raise InputError("dates: emissions growth needs a period of at most 10 years.")
    return observed_data.with_patent_files(
        # The targets are of steady growth, in which all plants' emissions follow new ones'.
        scenario.replace(**NO_POLICY, delay=0, surprise=False, plant_life=0),
        data_dir,
    )


def opening(result: Result) -> tuple[Any, Floats, dict[str, float]]:
    """Return the first date, its gaps, and the moments that need no simulation of firms."""
    scenario = result.scenario
    emissions = result.outcome.emissions
    decade = min(math.floor(10 * scenario.dates / scenario.horizon + 1e-9), scenario.dates - 1)
    aggregate = {
        "growth": float(result.output.growth[0]),
        "emissions": float(emissions[0]),
        "emissions_growth": float(emissions[decade] / emissions[0] - 1) / 10
        if emissions[0]
        else 0.0,
    }
    return result.equilibrium.path[0], result.initial.gaps, aggregate


@lru_cache(maxsize=32)  # about a megabyte each
def _incumbents(gaps: tuple[float, ...], sizes: Any, seed: int) -> firm_panel.Incumbents:
    """Draw them once for a whole search, since no estimated parameter changes them."""
    return firm_panel.draw_incumbents(np.array(gaps), np.array(sizes), seed)


class Simulator:
    """Turns an equilibrium into moments, with the same random numbers every time."""

    def __init__(
        self, data_dir: PathLike | None, seed: int, panels: int, exact_times: bool = False
    ) -> None:
        seed = search.checked_seed(seed)
        panels = int(checked("panels", panels, Number(least=1, most=10_000, whole=True)))
        self.seeds = [(seed << 32) + i for i in range(panels)]
        self.sizes = observed_data.firm_sizes(data_dir)
        self.exact_times = exact_times

    def draws(self, result: Result, *, untargeted: bool, jobs: int = 1) -> list[dict[str, float]]:
        """Return the moments of each panel."""
        scenario = result.scenario
        date, gaps, aggregate = opening(result)
        hired = np.array([date["clean_hiring"], date["dirty_hiring"]])
        rates = firm_panel.Rates(
            own=scenario.research_productivity * hired**scenario.research_elasticity,
            total=np.array([date["clean_innovation"], date["dirty_innovation"]]),
            entry=np.array([date["clean_entry"], date["dirty_entry"]]),
            leapfrog=scenario.leapfrog_probability,
            gaps=gaps,
        )
        sizes = self.sizes if "size_columns" in scenario.corrections else self.sizes[::-1]
        misread = "gap_draws" not in scenario.corrections
        markup = 1 + scenario.step_size
        research = hired + scenario.incumbent_fixed_cost  # scientists per line known, by type
        level_share = gaps[scenario.max_gap]

        def staff(firms: firm_panel.Firms, dirty: firm_panel.Integers) -> tuple[Floats, float]:
            """Return each firm's employment, and the mean of scientists per line that sells."""
            scientists = research[dirty[: len(firms.lines)]] * (firms.lines + firms.known)
            workers = firms.level + (firms.lines - firms.level) / markup
            employment = workers / (level_share + (1 - level_share) / markup) + scientists
            selling = np.flatnonzero(firms.lines > 0)
            return employment, _mean(scientists[selling] / firms.lines[selling])

        def measure(seed: int) -> dict[str, float]:
            drawn = _incumbents(tuple(gaps), tuple(map(tuple, sizes)), seed)
            dirty, start, end = firm_panel.follow(
                drawn, rates, misread=misread, exact_times=self.exact_times, jobs=jobs
            )
            (before, first) = staff(start, dirty)
            (after, last) = staff(end, dirty)
            incumbents, entrants = np.split(after, [firm_panel.FIRMS])
            return {
                "entry_share": float(entrants.sum() / incumbents.sum() / firm_panel.YEARS),
                "exit_rate": _mean(incumbents == 0) / firm_panel.YEARS,
                "rd_to_sales": float(date["scientist_wage"] * (first + last) / 2),
                **aggregate,
                **(_untargeted(before, after, end.lines) if untargeted else {}),
            }

        return list(map(measure, self.seeds))

    def targeted(self, result: Result) -> dict[str, float]:
        """Return the six targeted moments, averaged over the panels."""
        rows = self.draws(result, untargeted=False)
        return {name: float(np.mean([row[name] for row in rows])) for name in WEIGHTS}


def moments(
    scenario: Scenario,
    *,
    targets: Mapping[str, float] | PathLike | None = None,
    data_dir: PathLike | None = None,
    seed: int = 0,
    panels: int = 16,
    exact_times: bool = False,
    jobs: int = 1,
    equations: Equations | None = None,
) -> Moments:
    """Solve a scenario with its policy removed, and simulate its firms.

    Parameters
    ----------
    targets
        Data moments to use in place of the paper's, by name or as a file.
    data_dir
        A folder with the authors' data files, to use in place of the built-in summaries.
    seed, panels
        Which panels of 16,384 firms to average over, and how many.
    exact_times
        Whether events come at any time, or at most one in each hundredth of a year.
    jobs
        Threads to use. They do not change the result.
    """
    refuse_changes(equations, "The simulation of firms")
    economy = without_policy(scenario, data_dir)
    chosen = chosen_targets(scenario, targets, data_dir)
    jobs = search.checked_jobs(jobs)
    simulator = Simulator(data_dir, seed, panels, exact_times)
    draws = pd.DataFrame(simulator.draws(solve(economy), untargeted=True, jobs=jobs))
    return Moments(
        targeted=draws.mean()[list(WEIGHTS)].to_dict(),
        untargeted=draws.mean().drop(list(WEIGHTS)).to_dict(),
        targets=chosen,
        simulation_error=draws.sem().round(14).to_dict(),
        panels=len(draws),
    )


def _untargeted(before: Floats, after: Floats, sales: firm_panel.Integers) -> dict[str, float]:
    """Compare entrants with incumbents, and each incumbent's employment with its first."""
    new = np.arange(len(after)) >= firm_panel.FIRMS
    alive = after > 0
    sizes = {
        "employment": after,
        "sales": sales,
        "sales_per_worker": sales / np.maximum(after, 1e-300),
    }
    found = {
        f"entrant_{name}": _mean(size[new & alive]) / _mean(size[~new & alive])
        for name, size in sizes.items()
    }
    after = after[~new]
    selling = sales[~new] > 0
    change = 100 * (after / before - 1)
    found |= {f"falls_{percent}": _mean(change <= -percent) for percent in _FALLS}
    found |= {f"rises_{percent}": _mean(change >= percent - 1e-9) for percent in _RISES}
    growth = 2 * (after - before) / (after + before)
    fifth = np.searchsorted(np.percentile(before, [20, 40, 60, 80]), before, side="right")
    return found | {
        f"growth_quintile_{i + 1}": _mean(growth[selling & (fifth == i)]) for i in range(5)
    }


def _mean(values: Any) -> float:
    return float(values.mean()) if len(values) else float("nan")
