"""Each result of the two-sector theory, as a check that a random economy passes or fails.

Chapters may import this module.
"""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import ConvergenceError, checked, unknown
from cleantech.energy_supply import theory
from cleantech.energy_supply.theory import Economy, Period, equilibrium
from cleantech.reading.converters import Number

__all__ = ["CLAIMS", "count"]

Ranges = Mapping[str, tuple[float, float]]
#: Returns None for an economy that does not meet the premise, which is then drawn again.
Check = Callable[[Economy, Floats], bool | None]

#: Uniform draws, but for the last three, which are uniform in logs. `slack` is ψ less
#: α / (1 - α), `level` the second sector's technology, and `lead` the first's over it.
_STANDING: Ranges = {
    "machine_substitution": (0.2, 1.7),
    "energy_substitution": (1.8, 5),
    "machine_elasticity": (0.3, 0.6),
    "resource_weight": (0.3, 0.7),
    "step_size": (0.5, 2),
    "quality": (0.35, 0.65),
    "slack": (0, 3),
    "abundance": (1 / 3, 3),
    "level": (0.01, 10),
    "lead": (0.1, 10),
}
_COMPLEMENTS: Ranges = {"machine_substitution": (0.2, 0.7)}
_SUBSTITUTES: Ranges = {"machine_substitution": (1.1, 1.7)}
_SIGMA_ABOVE_EPSILON: Ranges = {"machine_substitution": (2, 3), "energy_substitution": (1.2, 1.9)}
_FALLING_COST: Ranges = {"slack": (-6, -3.5), "energy_substitution": (4, 8)}
_ALIKE: Ranges = {"quality": (0.5, 0.5), "abundance": (1, 1)}
_AHEAD: Ranges = {"lead": (1.05, 10)}
_ADVANCED: Ranges = {"level": (1, 1), "lead": (1e40, 1e50)}
_STEP = 1e-4
_NOISE = 1e-9


class Claim(NamedTuple):
    """A result in words, its check, and the draws with and without one assumption."""

    title: str
    assumption: str
    check: Check
    kept: Ranges
    dropped: Ranges
    check_without: Check | None = None  # if the assumption is a premise inside the check


def count(name: str, *, dropped: bool = False, economies: int = 20, seed: int = 0) -> int:
    """Return in how many random `economies` one of the `CLAIMS` holds."""
    if name not in CLAIMS:
        raise unknown("claim", name, CLAIMS)
    economies = int(checked("economies", economies, Number(least=1, whole=True)))
    random = np.random.default_rng(int(checked("seed", seed, Number(least=0, whole=True))))
    claim = CLAIMS[name]
    verdicts = []
    check = (dropped and claim.check_without) or claim.check
    ranges = {**_STANDING, **claim.kept, **(claim.dropped if dropped else {})}
    for _ in range(1000 * economies):
        try:
            verdict = check(*_draw(random, ranges))
        except ConvergenceError:
            if not dropped:
                raise
            continue  # without the assumption there may be no equilibrium, which refutes nothing
        if verdict is not None:
            verdicts.append(verdict)
        if len(verdicts) == economies:
            return int(sum(verdicts))
    raise ConvergenceError(f"Too few random economies meet the premise of '{name}'.")


def _draw(random: np.random.Generator, ranges: Ranges) -> tuple[Economy, Floats]:
    values = {
        name: math.exp(random.uniform(*np.log(span)))
        if name in ("abundance", "level", "lead")
        else random.uniform(*span)
        for name, span in ranges.items()
    }
    alpha = values["machine_elasticity"]
    level = values.pop("level")
    lead = values.pop("lead")
    values["supply_elasticity"] = alpha / (1 - alpha) + values.pop("slack")
    return Economy(**values), level * np.array([lead, 1])


def _response(economy: Economy, technology: Floats, measure: Callable[[Period], float]) -> float:
    """Return an elasticity to the first technology, with scientists held at an even split."""
    low, high = (equilibrium(economy, technology * [math.exp(s), 1], 0.5) for s in (0, _STEP))
    return math.log(measure(high) / measure(low)) / _STEP


def _with_split(economy: Economy, technology: Floats, share: float) -> Economy:
    """Return the economy whose quality makes this share of scientists an equilibrium."""

    def gap(quality: float) -> float:
        changed = economy.replace(quality=quality)
        return math.log(equilibrium(changed, technology, share).profit_ratio)

    return economy.replace(quality=brentq(gap, 1e-3, 1 - 1e-3, xtol=1e-12))


def _leads(economy: Economy, technology: Floats) -> bool:
    """Say whether Assumption 1 holds."""
    ahead = technology[0] / technology[1] > theory.lead_needed(economy)
    return bool(ahead) and equilibrium(economy, technology).scientists > 0.5


def _stable(economy: Economy, technology: Floats) -> bool:
    return bool(np.linalg.eigvals(theory.adjustment(economy, technology)).real.max() < 0)


def _crowding(economy: Economy, technology: Floats) -> bool:
    ratios = [equilibrium(economy, technology, s).profit_ratio for s in np.linspace(0, 1, 6)]
    return bool((np.diff(ratios) < 0).all())


def _machines_grow_less_than_use(economy: Economy, technology: Floats) -> bool:
    low, high = (
        equilibrium(economy.replace(quality=economy.quality + s), technology, 0.5)
        for s in (0, _STEP)
    )
    growth = math.log(high.machine_spending[0] / low.machine_spending[0])
    return 0 < economy.machine_elasticity * growth / math.log(high.use[0] / low.use[0]) <= 1


def _own_slopes(economy: Economy, technology: Floats) -> bool:
    return bool((np.diag(theory.adjustment(economy, technology)) < 0).all())


def _determinant(economy: Economy, technology: Floats) -> bool:
    return bool(np.linalg.det(theory.adjustment(economy, technology)) > 0)


def _use_rises(economy: Economy, technology: Floats) -> bool:
    return _response(economy, technology, lambda now: now.use_ratio) > 0


def _use_levels_off(economy: Economy, technology: Floats) -> bool:
    return abs(_response(economy, technology, lambda now: now.use_ratio)) < 1e-3


def _profit_rises(economy: Economy, technology: Floats) -> bool:
    return _response(economy, technology, lambda now: now.profit_ratio) > 0


def _profit_falls(economy: Economy, technology: Floats) -> bool:
    return not _profit_rises(economy, technology)


def _even_split_gains(economy: Economy, now: Period) -> bool:
    return equilibrium(economy, now.technology, 0.5).use_ratio > now.use_ratio


def _break_even(economy: Economy, technology: Floats) -> bool:
    now = equilibrium(economy, technology)
    return _even_split_gains(economy, now) == bool(now.machine_share[0] > now.machine_share[1])


def _printed_break_even(economy: Economy, technology: Floats) -> bool:
    ahead = bool(technology[0] / technology[1] > theory.lead_needed(economy))
    gains = _even_split_gains(economy, equilibrium(economy, technology))
    return gains == (ahead == (economy.machine_substitution > 1))


def _printed_break_even_at(share: float) -> Check:
    return lambda economy, technology: _printed_break_even(
        _with_split(economy, technology, share), technology
    )


def _small_lead(economy: Economy, technology: Floats) -> bool:
    share = equilibrium(economy, technology[[1, 1]]).machine_share[0]
    elastic = theory.machine_demand_elasticity(economy, share) > 1
    return bool(elastic) == (equilibrium(economy, technology).scientists > 0.5)


def _lock_in(economy: Economy, technology: Floats) -> bool:
    path = theory.simulate(economy, technology, 40)
    return min(theory.turning_dates(path).values()) == np.inf


def _majority_grows(economy: Economy, technology: Floats) -> bool:
    first, second = theory.simulate(economy, technology, 2).scientists
    return bool(second > first)


def _given_a_lead(check: Check) -> Check:
    return lambda economy, technology: (
        check(economy, technology) if _leads(economy, technology) else None
    )


def _from_a_narrow_majority(check: Check) -> Check:
    return lambda economy, technology: check(_with_split(economy, technology, 0.51), technology)


def _ends_in_a_corner(economy: Economy, technology: Floats) -> bool:
    return set(theory.simulate(economy, technology, 100).scientists[-10:]) in ({0}, {1})


def _settles(economy: Economy, technology: Floats) -> bool:
    end = theory.simulate(economy, technology, 400).iloc[-1]
    if abs(end.scientists - 0.5) > 0.01:
        return False
    limit = theory.long_run(economy)
    found = end[["use_1", "use_2", "technology_ratio"]].to_numpy()
    return np.allclose(found, [*limit.use, limit.technology_ratio], rtol=0.01, atol=0)


def _turns_in_order(economy: Economy, technology: Floats) -> bool | None:
    dates = theory.turning_dates(theory.simulate(economy, technology, 40))
    if min(dates["use"], dates["technology"]) == np.inf:
        return None
    return dates["research"] <= dates["use"] <= dates["technology"]


def _research_overtakes_first(economy: Economy, technology: Floats) -> bool | None:
    path = theory.simulate(economy, technology, 40)
    behind = path.use_ratio < 1 - _NOISE
    return bool(path.scientists.loc[: behind.idxmax()].min() < 0.5) if behind.any() else None


def _all_turn(economy: Economy, technology: Floats) -> bool:
    return max(theory.turning_dates(theory.simulate(economy, technology, 100)).values()) < np.inf


def _knife_edge_repels(economy: Economy, technology: Floats) -> bool:
    scale, power = theory.cobb_douglas(economy)
    now = equilibrium(economy, technology)
    before, after = (a[0] / a[1] for a in (technology, now.technology))
    spending = now.machine_spending[0] / now.machine_spending[1]
    above = before > scale ** (-1 / power)
    return math.isclose(spending, scale * after**power) and bool(above == (after > before))


def _leontief(economy: Economy, technology: Floats) -> bool:
    now = equilibrium(economy, technology)
    formula = theory.leontief_use_ratio(economy, now.technology)
    return math.isclose(now.use_ratio, formula, rel_tol=1e-3)


_RISING = "Cost rises with use"
_BELOW = "σ < 1"
_ABOVE = "σ > 1"
_ORDERED = "σ < ε"
_CLOSE: Ranges = {"lead": (0.5, 2)}

# fmt: off
CLAIMS = {
    "E-1": Claim("Proposition E-1: stability", _RISING, _stable, {}, _FALLING_COST),
    "E-2": Claim("Corollary E-2: crowding", _RISING, _crowding, {}, _FALLING_COST),
    "E-3": Claim("Lemma E-3: machines grow less than use", "ψ ≥ α/(1 − α)",
                 _machines_grow_less_than_use, {}, {"slack": (-0.4, -0.1)}),
    "E-4": Claim("Lemma E-4: own slopes", _RISING, _own_slopes, {}, _FALLING_COST),
    "E-5": Claim("Lemma E-5: determinant", _RISING, _determinant, {}, _FALLING_COST),
    "E-6a": Claim("Lemma E-6: use rises", _ORDERED, _use_rises, {}, _SIGMA_ABOVE_EPSILON),
    "E-6b": Claim("Our addition to Lemma E-6: use levels off", _BELOW,
                  _use_levels_off, {**_COMPLEMENTS, **_ADVANCED}, _SUBSTITUTES),
    "E-7a": Claim("Lemma E-7: profit rises", _ABOVE, _profit_rises, _SUBSTITUTES, _COMPLEMENTS),
    "E-7b": Claim("Lemma E-7: profit falls in the end", _BELOW,
                  _profit_falls, {**_COMPLEMENTS, **_ADVANCED}, _SUBSTITUTES),
    "E-8a": Claim("Lemma E-8, by machine shares", _ORDERED, _break_even, {}, _SIGMA_ABOVE_EPSILON),
    "E-8b": Claim("Lemma E-8, by technology", "Scientists split evenly",
                  _printed_break_even_at(0.5), _CLOSE, {}, _printed_break_even_at(0.95)),
    "1": Claim("Lemma 1: the leader draws scientists", _ABOVE,
               _leads, {**_SUBSTITUTES, **_ALIKE, **_AHEAD}, _COMPLEMENTS),
    "small lead": Claim("The elasticity rule", "The lead is small", _small_lead,
                        {**_ALIKE, "machine_substitution": (0.2, 1.2), "lead": (1.0001, 1.001)},
                        {"lead": (1e6, 1e12)}),
    "2a": Claim("Proposition 2: lock-in", _ABOVE,
                _given_a_lead(_lock_in), _SUBSTITUTES, _COMPLEMENTS),
    "2b": Claim("Proposition 2: a narrow majority grows", "A lead in technology",
                _from_a_narrow_majority(_given_a_lead(_majority_grows)), _SUBSTITUTES, {},
                _from_a_narrow_majority(_majority_grows)),
    "2c": Claim("Proposition 2: one sector takes all", _ABOVE,
                _ends_in_a_corner, _SUBSTITUTES, _COMPLEMENTS),
    "3": Claim("Proposition 3: the long run", _BELOW, _settles, _COMPLEMENTS, _SUBSTITUTES),
    "4a": Claim("Proposition 4: the order of turns", "Assumption 1",
                _given_a_lead(_turns_in_order), _COMPLEMENTS, {}, _turns_in_order),
    "4b": Claim("Proposition 4: research overtakes first", "The leader is no scarcer",
                _given_a_lead(_research_overtakes_first),
                {**_COMPLEMENTS, "abundance": (1, 3), "quality": (0.3, 0.5)},
                {"abundance": (0.1, 0.5), "quality": (0.5, 0.7)}),
    "4c": Claim("Proposition 4: all three turn", _BELOW,
                _given_a_lead(_all_turn), {**_COMPLEMENTS, **_ALIKE}, _SUBSTITUTES),
    "Cobb-Douglas": Claim("Cobb-Douglas: a tipping point", "ε > 1", _knife_edge_repels,
                          {"machine_substitution": (1, 1)}, {"energy_substitution": (0.4, 0.9)}),
    "Leontief": Claim("Leontief: relative use", "ψ = α/(1 − α)", _leontief,
                      {"machine_substitution": (1e-5, 1e-5), "slack": (0, 0)}, {"slack": (1, 3)}),
}
# fmt: on
