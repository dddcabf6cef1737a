"""Act now, wait or never act: the best of a menu of policies, under any damage and discounting.

Chapters may import this module.

Climate never feeds back into firms' choices. So each policy is solved once, and then valued under
thousands of climates for about the cost of another solve.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, InputError, checked
from cleantech.core.base_result import EVIDENCE_ENDS as EVIDENCE_ENDS
from cleantech.reading.converters import Choice, Number
from cleantech.transition.fitting import stored_estimates
from cleantech.transition.result import Result, solve, solve_expecting
from cleantech.transition.scenario import FIRST_YEAR, Scenario
from cleantech.transition.solver import accounts, damages, surprise

NOW = 2026
#: The years, from its start, at which a plan states its tax.
TAX_YEARS = (0, 30, 100, 400)
ECONOMIES = ("published", "corrected", "conserving")
_NODES = 5


class Plan(NamedTuple):
    """A policy that comes as a surprise, `wait` years after the decision.

    The tax, in steps, runs in straight lines between `TAX_YEARS`. The subsidy holds for half of
    the years that it `lasts`, and then falls in a straight line to zero.
    """

    kind: str
    wait: float
    tax: tuple[float, float, float, float]
    subsidy: float = 0.0
    lasts: float = 2.0

    def scenario(self, economy: Scenario, year: float = NOW) -> Scenario:
        """Return an economy under this plan, if it is chosen in a calendar year."""
        if not (any(self.tax) or self.subsidy):
            return surprise.as_expected(economy)
        delay = year - FIRST_YEAR + self.wait
        return economy.replace(
            tax_steps={"years": TAX_YEARS, "values": self.tax},
            subsidy={"years": [self.lasts / 2, self.lasts], "values": [self.subsidy, 0]},
            delay=delay,
            surprise=delay > 0,
        )


NEVER = Plan("never", 0, (0, 0, 0, 0))
#: Round numbers, from a rough search for a few plans that do well across many climates. The first
#: of each kind is an all-rounder.
MENU = (
    Plan("now", 0, (3, 2, 17, 70), 0.88, 60),
    Plan("now", 0, (3, 1, 3, 10), 0.74, 140),
    Plan("now", 0, (2, 1, 6, 12), 0.86, 110),
    Plan("now", 0, (1, 1, 6, 14), 0.93, 110),
    Plan("now", 0, (3, 4, 25, 50), 0.88, 50),
    Plan("now", 0, (5, 9, 45, 80), 0.74, 40),
    Plan("wait", 50, (12, 9, 9, 80), 0.84, 140),
    Plan("wait", 50, (17, 15, 80, 80), 0.64, 30),
    Plan("wait", 50, (9, 7, 6, 80), 0.84, 180),
    Plan("wait", 50, (3, 9, 6, 31), 0.64, 340),
    Plan("wait", 150, (2, 3, 8, 17), 0.54, 570),
    Plan("wait", 300, (2, 3, 8, 17), 0.54, 570),
    NEVER,
    Plan("never", 0, (1, 1, 1, 1)),
)
#: Before 2026 the dirty lead is shorter, so these lighter plans join the menu.
EARLIER = (
    Plan("now", 0, (2, 2, 12, 30), 0.8, 50),
    Plan("now", 0, (1, 2, 14, 40), 0.8, 50),
    Plan("wait", 50, (8, 8, 20, 80), 0.84, 70),
    Plan("wait", 50, (6, 5, 6, 60), 0.84, 160),
)


def economy(name: str) -> Scenario:
    """Return one of the `ECONOMIES` with no policy, FaIR's climate and a damage from warming."""
    name = checked("economy", name, Choice(ECONOMIES))
    base = Scenario()
    if name == "corrected":
        base = base.replace(corrections="all", **stored_estimates.record("all")["parameters"])
    elif name == "conserving":
        fitted = stored_estimates.record("falling_cost")["parameters"]
        base = Scenario.published("falling_cost_laissez_faire").replace(**fitted)
    return base.replace(climate="fair", temperature_damage=0.005)


@dataclass(frozen=True, eq=False)
class Options:
    """The solved plans of one economy. Arrays have a row per plan and a column per date."""

    economy: Scenario
    plans: tuple[Plan, ...]
    years: Floats
    log_output: Floats  # before damage
    last_growth: Floats
    emissions: Floats

    def values(
        self, damage: ArrayLike, sensitivity: ArrayLike, rate: ArrayLike
    ) -> tuple[Floats, Floats]:
        """Return welfare and peak warming, with a row for each plan and a column for each climate.

        With more than five different sensitivities, warming is interpolated between five.
        """
        a, s, rho = _climates(damage, sensitivity, rate)
        nodes = np.unique(s)
        if len(nodes) > _NODES:
            spread = (1 - np.cos(np.linspace(0, np.pi, _NODES))) / 2
            nodes = nodes[0] * (nodes[-1] / nodes[0]) ** spread
        powers = [np.vander(np.log(x), len(nodes)).T for x in (nodes, s)]
        shares = np.linalg.solve(*powers)[:, None, :]
        climates = [self.economy.replace(climate_sensitivity=node) for node in nodes]
        warming = np.array(
            [[damages.damages_of(c, path).warming for path in self.emissions] for c in climates]
        )

        rates, which = np.unique(rho, return_inverse=True)
        discount = np.exp(-np.outer(self.years, rates))
        weights = discount * self.economy.time_step
        weights[-1] += discount[-1] / rates
        output = self.log_output @ weights + np.outer(self.last_growth, discount[-1] / rates**2)
        heat, peak = (
            np.exp((shares * np.log(at_nodes)).sum(axis=0))
            for at_nodes in ((warming**2 @ weights)[..., which], warming.max(axis=2)[..., None])
        )
        return output[:, which] - a * heat, peak

    def compare(
        self,
        damage: ArrayLike,
        sensitivity: ArrayLike = 3.0,
        rate: ArrayLike = 0.01,
        *,
        rivals: Sequence[str] = ("wait", "never"),
        max_warming: float = math.inf,
    ) -> pd.DataFrame:
        """Set the best plan that acts now against the best of the `rivals`, in each climate.

        The `gain` is the permanent share of consumption that the rival would need in order to
        match it. `now` and `rival` are places in `plans`, and `best` is the winner's kind. A rival
        that passes `max_warming` is left out, unless all do: then the coolest stays.
        """
        welfare, peak = self.values(damage, sensitivity, rate)
        a, s, rho = _climates(damage, sensitivity, rate)
        kinds, each = np.array([plan.kind for plan in self.plans]), np.arange(len(a))
        others = np.isin(kinds, rivals)[:, None]
        if not others.any() or "now" not in kinds:
            raise InputError("rivals: there must be a plan that acts now, and one of these kinds.")
        coolest = np.where(others, peak, np.inf).min(axis=0)
        others = others & (peak <= np.maximum(max_warming, coolest))
        now = np.where((kinds == "now")[:, None], welfare, -np.inf).argmax(axis=0)
        rival = np.where(others, welfare, -np.inf).argmax(axis=0)
        gain = np.expm1(rho * (welfare[now, each] - welfare[rival, each]))
        best = np.where(gain > 0, now, rival)
        return pd.DataFrame(
            {
                **{"damage": a, "sensitivity": s, "rate": rho, "gain": gain},
                **{"best": kinds[best], "now": now, "rival": rival},
                **{"peak": peak[best, each], "now_peak": peak[now, each]},
                "rival_peak": peak[rival, each],
            }
        )

    def break_even(self, sensitivity: float = 3.0, rate: float = 0.01) -> float:
        """Return the damage above which acting now is best. It is 0 if acting now always is."""
        grid = np.append(0, np.geomspace(1e-4, 0.2, 800))
        gain = self.compare(grid, sensitivity, rate).gain.to_numpy()
        losing = np.flatnonzero(gain <= 0)
        if len(losing) in (0, len(grid)):
            return math.inf if len(losing) else 0.0
        pair = slice(losing[-1], losing[-1] + 2)
        return float(np.interp(0, gain[pair], grid[pair]))


def acts_now(result: Result) -> bool:
    """Say whether clean research leads for good within ten years of a policy's start."""
    turned = result.takeover_year
    return turned is not None and turned <= result.scenario.delay + 10


def options(economy: Scenario, year: float = NOW, menu: Sequence[Plan] | None = None) -> Options:
    """Solve each plan from the state that no policy leaves in a calendar year.

    Two sorts of plan are left out of `Options.plans`: one for which the solver finds no
    equilibrium, and one that claims to act now but does not turn research clean within ten years.
    """
    year = checked("year", year, Number(least=FIRST_YEAR, most=2500))
    if menu is None:
        menu = MENU if year >= NOW else MENU + EARLIER
    no_policy, solved = solve(NEVER.scenario(economy)), {}
    for plan in menu:
        scenario = plan.scenario(economy, year)
        expected = no_policy if scenario.surprise else None
        try:
            result = no_policy if plan == NEVER else solve_expecting(scenario, None, expected)
        except ConvergenceError:
            continue
        if plan.kind != "now" or acts_now(result):
            solved[plan] = result
    if not solved:
        raise ConvergenceError("menu: no plan has an equilibrium in which it does what it claims.")
    results = solved.values()
    return Options(
        economy=economy,
        plans=tuple(solved),
        years=no_policy.equilibrium.path["year"].copy(),
        log_output=np.array([r.log_output_before_damage for r in results]),
        last_growth=np.array([accounts.growth_of(economy, r.output)[-1] for r in results]),
        emissions=np.array([r.outcome.emissions for r in results]),
    )


def _climates(damage: ArrayLike, sensitivity: ArrayLike, rate: ArrayLike) -> list[Floats]:
    given = np.broadcast_arrays(*(np.asarray(x, dtype=float) for x in (damage, sensitivity, rate)))
    ranges = Number(least=0, below=1), Number(above=0), Number(above=0, below=1)
    for name, accept, values in zip(("damage", "sensitivity", "rate"), ranges, given, strict=True):
        for end in (values.min(), values.max()):
            checked(name, end, accept)
    return [values.ravel() for values in given]
