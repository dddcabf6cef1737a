"""What the global searches share: their options, their budget, and when to prune one."""

import math
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from cleantech.core.schedules import Steps
from cleantech.core.search import Annealing, GuidedEvolution
from cleantech.transition.policy import families
from cleantech.transition.policy.families import ABOVE, BELOW, INSTRUMENTS, Family, Policy
from cleantech.transition.policy.trials import Track, Trials
from cleantech.transition.scenario import Scenario

#: A nested search is pruned once it trails by this much log consumption, divided by the number of
#: policies that it has tried: by 0.5% after 100, and by 0.05% after 1,000.
FAR_BEHIND = 0.5
#: It must first have tried this many divided by the effort, since a short search is noisy.
FAIR_TRIAL = 24
#: A difference in welfare below this is rounding error.
ROUNDING = 1e-9

Optimiser = Annealing | GuidedEvolution


@dataclass(frozen=True)
class Search:
    """The options of one search. A nested search is a copy, which shares the `trials`."""

    trials: Trials
    instruments: str
    method: str | None
    seed: int
    effort: float
    starts: list[Scenario]
    is_nested: bool = False  # it has fewer instruments or a simpler shape than the user asked for
    evaluations_before: int = 0

    @property
    def names(self) -> tuple[str, ...]:
        """The settings that this search moves: ``tax_steps``, ``subsidy`` or both."""
        return INSTRUMENTS[self.instruments]

    def counting_from_now(self) -> "Search":
        """Return a copy that has tried nothing yet."""
        return replace(self, evaluations_before=self.trials.evaluations)

    def budget(self, evaluations: int) -> int:
        """Scale a number of evaluations by the effort."""
        return max(1, round(evaluations * self.effort))

    def optimiser(self, track: Track, family: Family, spread: float) -> Optimiser:
        """Return an optimiser over a family. At a `spread` of 1 its first moves are large."""
        kind = Annealing if self.method == "anneal" else GuidedEvolution
        return kind(track.over(family), family.size, self.seed, spread)

    def should_prune(self, track: Track) -> bool:
        """Say whether this is a nested search that has had a fair trial, and is far behind."""
        leader = self.trials.leader
        if not self.is_nested or leader is None or track.best is None:
            return False
        tried = self.trials.evaluations - self.evaluations_before
        if tried * self.effort < FAIR_TRIAL:
            return False
        return self.trials.shortfall(track.best, against=leader) > FAR_BEHIND / tried


def best_policy(track: Track) -> Policy:
    """Return the tax and the subsidy of a track's best result."""
    assert track.best is not None
    return {name: getattr(track.best.scenario, name) for name in INSTRUMENTS["both"]}


def snap_to_jumps(search: Search, track: Track) -> None:
    """Move each level of a constant or stepped tax to the jumps nearby, while that helps.

    The best tax is usually right at a jump, which an optimiser only approaches.
    """
    if "tax_steps" not in search.names:
        return
    before = -math.inf
    while track.penalised_welfare > before + ROUNDING:
        before = track.penalised_welfare
        policy = best_policy(track)
        tax = policy["tax_steps"]
        if not isinstance(tax, float | Steps):
            return
        nearby = _with_one_level_at_a_jump(tax, search.trials.economy)
        track.score([policy | {"tax_steps": schedule} for schedule in nearby])


def _with_one_level_at_a_jump(tax: float | Steps, economy: Scenario) -> list[float | Steps]:
    if not isinstance(tax, Steps):
        return [*_jumps_near(tax, economy)]
    schedules: list[float | Steps] = []
    for i, level in enumerate(tax.levels):
        for jump in _jumps_near(level, economy):
            levels = (*tax.levels[:i], jump, *tax.levels[i + 1 :])
            schedules.append(replace(tax, levels=levels))
    return schedules


def _jumps_near(level: float, economy: Scenario) -> list[float]:
    """Return the taxes on each side of the three nearest jumps."""
    return [
        float(families.on_edges(economy, np.array(level + move), side))
        for move, side in product((-1, 0, 1), (BELOW, ABOVE))
    ]
