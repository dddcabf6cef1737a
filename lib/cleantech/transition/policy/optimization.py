"""Find the tax and the subsidy that maximise welfare."""

import math
import warnings
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, InputError, checked
from cleantech.core import search
from cleantech.core.base_scenario import check_kind
from cleantech.core.schedules import Steps
from cleantech.core.search import Optimum
from cleantech.reading.converters import Choice, Number, Optional, is_blank
from cleantech.transition.instruments import INSTRUMENTS as _TABLE
from cleantech.transition.instruments import NO_POLICY
from cleantech.transition.model.equations import Equations
from cleantech.transition.policy import families, local
from cleantech.transition.policy.families import INSTRUMENTS, STRATEGIES, Family, Policy
from cleantech.transition.policy.trials import Track, Trials
from cleantech.transition.result import Result
from cleantech.transition.scenario import FIRST_YEAR, Scenario
from cleantech.transition.solver.constants import MOST_SUBSIDY
from cleantech.transition.solver.initial import initial_state

SHAPES = ("constant", "steps", "quartic", "free")
METHODS = ("cma", "anneal", "grid", "local")
#: Doubling the knots must add this much consumption, or they are not doubled again.
WORTH_MORE_KNOTS = 2e-5
#: A nested search is dropped once it trails the best by this much consumption, divided by the
#: policies that it has tried. It must have tried `FAIR_TRIAL` over the effort, since a short main
#: search is noisy.
FAR_BEHIND, FAIR_TRIAL = 0.5, 24
#: A search ends once its last gain, and the spread of its generation, are this much consumption.
SETTLED = 3e-6


def optimize(
    scenario: Scenario,
    shape: str | None = None,
    instruments: str = "both",
    *,
    max_warming: float | None = None,
    max_tax: float | None = None,
    method: str | None = None,
    seed: int = 0,
    effort: float = 1.0,
    starts: Iterable[Scenario] = (),
    jobs: int | None = None,
    progress: bool | None = None,
    equations: Equations | None = None,
    limit_until: float | None = None,
) -> Optimum[Result]:
    """Search for the policy of a given shape that maximises welfare.

    The searches nested in this one are run too: each instrument alone, the simpler shapes and no
    policy. A quartic cannot wait, so only ``free`` can imitate any longer delay.

    Parameters
    ----------
    scenario
        The economy. Its `delay` is respected, and its tax and subsidy are ignored.
    shape
        ``constant``, ``steps`` (three levels), ``quartic`` or ``free`` (piecewise linear).
        The default is ``quartic``, or ``free`` under the method ``local``.
    instruments
        ``tax``, ``subsidy`` or ``both``. An instrument left out is zero.
    max_warming
        A limit on peak warming, in °C. If no policy is found to meet it, a `ConvergenceError`
        gives the lowest peak.
    max_tax
        A cap on the rate of tax, in place of the scenario's own. The answer keeps it as a setting.
    method
        ``cma``, ``anneal`` (then Nelder-Mead) or ``grid`` (constants only). The default is
        ``grid`` for constants and ``cma`` otherwise. ``local`` (``free`` only) is much quicker,
        and climbs from a few plans that act at once and one that waits. It runs no nested search.
    seed
        The same seed gives the same answer, on any number of cores.
    effort
        Multiplies the number of policies tried.
    starts
        Scenarios whose policies the search may continue from. Not for ``constant``.
    jobs
        Threads to use. The default is one for each core.
    progress
        Whether to show a progress bar. The default is to show one on a terminal.
    equations
        The model's functions, of which any may be your own.
    limit_until
        The calendar year up to which `max_warming` holds. The default is for ever.
    """
    check_kind(scenario, Scenario)
    instruments = checked("instruments", instruments, Choice(tuple(INSTRUMENTS)))
    method = None if method is None else checked("method", method, Choice(METHODS))
    usual = "free" if method == "local" else "quartic"
    shape = usual if shape is None else checked("shape", shape, Choice(SHAPES))
    unlimited = is_blank(max_warming)
    limit = math.inf if unlimited else checked("max_warming", max_warming, Number(above=0))
    (seed, effort, jobs), starts = search.checked_options(seed, effort, jobs), list(starts)
    limit_until = checked("limit_until", limit_until, Optional(Number(above=FIRST_YEAR)))
    if limit_until is not None and unlimited:
        raise InputError("limit_until: needs a max_warming to hold until then.")
    if method == "grid" and shape != "constant":
        raise InputError("method: grid is for the shape constant only.")
    if method == "local" and shape != "free":
        raise InputError("method: local is for the shape free only.")
    if not is_blank(max_tax):
        scenario = scenario.replace(max_tax=max_tax)
    starts = [families.in_rates(start) for start in starts]
    if starts and shape == "constant":
        raise InputError("starts: cannot be used with the shape constant, which scans a grid.")
    initial_state(scenario)  # so that a bad file is an error, not a thousand failed candidates

    bar = search.progress_bar(progress, f"{shape} policies")

    def report(trials: Trials) -> None:
        if trials.best is not None:
            bar.set_postfix_str(f"best welfare {trials.best.welfare:.5f}", refresh=False)
        bar.update(trials.evaluations - bar.n)

    pool = ThreadPoolExecutor(jobs)
    trials = Trials(
        scenario.replace(**NO_POLICY),
        pool,
        report,
        limit,
        equations=equations,
        limit_until=limit_until,
    )
    interrupted = False
    try:
        if scenario.delay > scenario.grid_years()[-1]:  # no policy would ever begin
            Track(trials).score([{}], cold=True)
        elif method == "local":
            local.climb(trials, INSTRUMENTS[instruments], effort, starts)
        else:
            _Search(trials, instruments, method, seed, effort, starts).within_limit(shape)
    except KeyboardInterrupt:
        if trials.best is None:
            raise
        interrupted = True
    finally:
        pool.shutdown(cancel_futures=True)
        bar.close()
    if trials.best is None and trials.leader is not None:
        until = "" if limit_until is None else f" until {limit_until:g}"
        raise ConvergenceError(
            f"max_warming: no policy that we tried holds warming to {limit:g} °C{until}. The "
            f"lowest peak found is {trials.lowest_peak:.3f} °C. Raise the limit, or shorten the "
            "delay."
            + ("" if scenario.max_tax is None else " Or raise max_tax.")
        )
    if trials.best is None:
        raise ConvergenceError(f"No candidate policy could be solved. {trials.last_error}")
    if interrupted:
        warnings.warn("Interrupted: this is the best policy so far.", stacklevel=2)
    history = tuple(trials.history)
    return Optimum(trials.best, trials.evaluations, trials.failures, interrupted, history)


@dataclass(frozen=True)
class _Search:
    trials: Trials
    instruments: str
    method: str | None
    seed: int
    effort: float
    starts: list[Scenario]
    nested: bool = False
    began: int = 0  # the evaluations before this search

    @property
    def names(self) -> tuple[str, ...]:
        return INSTRUMENTS[self.instruments]

    def within_limit(self, shape: str) -> None:
        """Search, with a stiffer penalty each time that breaking the limit turns out to pay."""
        trials = self.trials
        if trials.max_warming == math.inf:
            return self.run(shape)
        utmost = {column: each.most(trials.economy) for column, each in _TABLE.items()}
        alone = [{name: utmost[name]} for name in self.names]
        for policy in [*alone, {name: utmost[name] for name in self.names}]:
            Track(trials).score([policy], cold=True)
        if trials.best is None:  # the limit may be out of reach, so first seek the lowest peak
            trials.penalty *= 1e4
            replace(self, effort=self.effort / 8).search("quartic" if shape == "free" else shape)
            trials.penalty /= 1e4
            if trials.best is None:
                return None
        search = self
        for _ in range(3):
            search.run(shape)
            assert trials.leader is not None
            if trials.shortfall(trials.best, trials.leader) < WORTH_MORE_KNOTS:
                break
            trials.penalty *= 10
            reached = [result.scenario for result in (trials.leader, trials.best) if result]
            search = replace(self, starts=[*self.starts, *reached])
            trials.leader = max(trials.leader, trials.best, key=trials.merit)
        return None

    def run(self, shape: str) -> None:
        """Search, and then let every search that is nested in this one try to do better."""
        self.search(shape)
        shapes = [shape, "constant"] if shape in ("steps", "quartic") else [shape]
        alone = [each.name for each in _TABLE.values()] if self.instruments == "both" else []
        dropped: set[tuple[str, str]] = set()
        for simpler, fewer in list(product(shapes, [self.instruments, *alone]))[1:]:
            nested = replace(self, instruments=fewer, nested=True, began=self.trials.evaluations)
            within = {(shape, fewer), (simpler, self.instruments)}
            if not within & dropped and nested.hopeless(nested.search(simpler)):
                dropped.add((simpler, fewer))
        Track(self.trials).score([{}], cold=True)
        if len(shapes) > 1 and (best := self.trials.best) is not None:
            policy = {name: getattr(best.scenario, name) for name in self.names}
            flat = {
                n: families.in_shape(v, shape) for n, v in policy.items() if isinstance(v, float)
            }
            restated = self.trials.attempt(policy | flat, None) if flat else None
            if restated is not None and self.trials.peak(restated) <= self.trials.max_warming:
                self.trials.best = restated

    def hopeless(self, track: Track) -> bool:
        """Say whether a nested search has had a fair trial, and is far behind."""
        best, tried = self.trials.leader, self.trials.evaluations - self.began
        if not self.nested or tried * self.effort < FAIR_TRIAL or not (best and track.best):
            return False
        return self.trials.shortfall(track.best, against=best) > FAR_BEHIND / tried

    def search(self, shape: str) -> Track:
        this = replace(self, began=self.trials.evaluations)
        if shape == "free":
            return this.free()
        return this.constant() if shape == "constant" else this.race(shape)

    def climber(self, track: Track, family: Family, spread: float = 1.0) -> Any:
        kind = search.Annealing if self.method == "anneal" else search.GuidedEvolution
        return kind(track.over(family), family.size, self.seed, spread)

    def budget(self, evaluations: int) -> int:
        return max(1, round(evaluations * self.effort))

    def constant(self) -> Track:
        """Scan a grid whose taxes sit on each side of the jumps, and zoom in on its best points."""
        economy, track = self.trials.economy, Track(self.trials)
        if self.method in ("cma", "anneal"):
            family = Family({n: families.constant(n, _TABLE[n].typical) for n in self.names})
            self.climber(track, family, spread=2).run(self.budget(600))
            return self.snap(track)
        whole = np.array([*range(9), 10, 13, 17, 25, 50])
        edges = [families.on_edges(economy, whole, side) for side in (-1, 1)]
        taxes = np.unique([0, *np.concatenate(edges)]) if "tax_steps" in self.names else [0.0]
        points = max(3, round(9 * self.effort**0.5)) if "subsidy" in self.names else 1
        spacing = MOST_SUBSIDY / max(points - 1, 1)
        if self.nested and points > 1 and (leader := self.trials.leader):
            # A glance near the answer's own subsidy mostly shows that no constant can win.
            begun = leader.equilibrium.path[leader.equilibrium.path["year"] >= economy.delay]
            glance, usual = Track(self.trials), begun["subsidy"][:35].mean()
            for some in (taxes[::3], taxes[1::3], taxes[2::3]):
                for tax in some:
                    self.scan(glance, tax, usual + np.array([-0.15, 0, 0.15]))
                if self.hopeless(glance):
                    return glance
        rows = [self.scan(track, tax, spacing * np.arange(points)) for tax in taxes]
        # The best subsidy can lie beside a cliff, so zoom in on many taxes before dropping any.
        for kept in (len(rows), 12, 6, 3, 1) if points > 1 else ():
            if kept < len(taxes) and self.hopeless(track):
                return track
            spacing /= 3
            rows = sorted(rows, reverse=True)[: max(1, round(kept * min(self.effort, 1)))]
            rows = [
                max(row, self.scan(track, row[1], row[2] + spacing * np.array([-2, -1, 1, 2])))
                for row in rows
            ]
        if self.snap(track).best is not None:
            for names in (self.names[-1:], self.names):
                self.refine(track, names)
        return track

    def scan(self, track: Track, tax: float, subsidies: Floats) -> tuple[float, float, float]:
        """Return the best welfare at one constant tax, with the tax and the subsidy."""
        subsidies = np.clip(subsidies, 0, MOST_SUBSIDY)
        scores = track.score([{"tax_steps": tax, "subsidy": s} for s in subsidies], cold=True)
        pairs = zip(scores, subsidies, strict=True)
        return max((-np.inf if score is None else score, tax, s) for score, s in pairs)

    def refine(self, track: Track, names: tuple[str, ...]) -> None:
        """Adjust some levels of the best constant policy by Nelder-Mead."""
        policy = _policy_of(track)
        family = Family({name: families.constant(name, policy[name]) for name in names})
        search.simplex(
            lambda points: track.score([policy | family.policy(point) for point in points]),
            np.zeros(family.size),
            0.05,
            self.budget(30 * family.size**2),
        )

    def race(self, shape: str) -> Track:
        """Start from each strategy, and give more and more evaluations to fewer of them."""
        coding = families.quartic if shape == "quartic" else families.steps
        entrants = []
        economy = self.trials.economy
        given = [(families.sketches_of(start, economy.delay), 0.3) for start in self.starts]
        plans = [
            *STRATEGIES.values(),
            *[families.CLAMP_DOWN] * (self.trials.max_warming < math.inf),
        ]
        for sketches, spread in [*((plan, 1.0) for plan in plans), *given]:
            pairs = zip(INSTRUMENTS["both"], families.capped(sketches, economy), strict=True)
            family = Family({n: coding(n, sketch) for n, sketch in pairs if n in self.names})
            track = Track(self.trials)
            track.score([family.policy(np.zeros(family.size))])
            entrants.append((track, self.climber(track, family, spread)))
        entrants.sort(key=lambda entrant: -entrant[0].welfare)
        leader = entrants[0][0].best
        if leader is not None:
            behind = self.trials.shortfall
            entrants = [
                e for e in entrants if not e[0].best or behind(e[0].best, leader) < math.log(2)
            ]
        for kept, evaluations in ((4, 160), (2, 400)):
            for track, climber in entrants[:kept]:
                climber.run(self.budget(evaluations), until=partial(self.hopeless, track))
            entrants.sort(key=lambda entrant: -entrant[0].welfare)
        track, climber = entrants[0]
        reached = [track.welfare]
        small = SETTLED * min(self.effort, 1) / economy.social_discount_rate
        while len(reached) <= 18 and not self.hopeless(track):
            climber.run(self.budget(400))
            reached.append(track.welfare)
            if max(track.spread, reached[-1] - reached[-2]) < small:
                break
            if len(reached) > 4 and len(reached) % 2 and not reached[-1] > reached[-3] + 3e-4:
                break
        return self.snap(track)

    def snap(self, track: Track) -> Track:
        """Try each level of a constant or stepped tax at the jumps nearby, while that helps."""
        before = float("-inf")
        while "tax_steps" in self.names and track.welfare > before + 1e-9:
            before, policy = track.welfare, _policy_of(track)
            tax = policy["tax_steps"]
            if not isinstance(tax, float | Steps):
                break
            levels = (tax,) if isinstance(tax, float) else tax.levels
            tried = []
            for (i, level), move, side in product(enumerate(levels), (-1, 0, 1), (-1, 1)):
                edge = float(families.on_edges(self.trials.economy, np.array(level + move), side))
                moved = (*levels[:i], edge, *levels[i + 1 :])
                tried.append(edge if isinstance(tax, float) else replace(tax, levels=moved))
            track.score([policy | {"tax_steps": schedule} for schedule in tried])
        return track

    def free(self) -> Track:
        """Beat every other shape by starting from the best of them, then add knots."""
        economy, track = self.trials.economy, Track(self.trials)
        rivals = (self.search(shape).best for shape in SHAPES[:3])
        sources = [*(rival.scenario for rival in rivals if rival is not None), *self.starts]
        restated = [families.as_lines(source, economy) for source in sources]
        track.score([{name: lines[name] for name in self.names} for lines in restated], cold=True)
        if track.best is None or self.hopeless(track):
            return track
        allowed = self.trials.peak(track.best) <= self.trials.max_warming
        if allowed and track.welfare >= self.trials.merit(self.trials.best) - 1e-9:
            self.trials.best = track.best  # the same policy, in the shape that was asked for

        for knots, spread in ((9, 0.4), (17, 0.15), (33, 0.08)):
            before = track.best
            codings = {name: families.lines(name, before, knots) for name in self.names}
            self.climber(track, Family(codings), spread).run(self.budget(1600))
            if knots > 9 and self.trials.shortfall(before, track.best) < WORTH_MORE_KNOTS:
                break
        if "tax_steps" in self.names:
            codings = {name: families.lines(name, track.best, 17) for name in self.names}
            side = _better_side(economy)
            codings["tax_steps"] = families.staircase(economy, codings["tax_steps"], side)
            self.climber(track, Family(codings), 0.15).run(self.budget(2400))
        return track


def _better_side(economy: Scenario) -> int:
    """Say on which side of a whole step a tax does best: above where profits move in steps."""
    return -1 if "fractional_tax" in economy.corrections else 1


def _policy_of(track: Track) -> Policy:
    assert track.best is not None
    return {name: getattr(track.best.scenario, name) for name in INSTRUMENTS["both"]}
