"""Which uncertain inputs decide the gain from acting now.

``data/transition/uncertainty.yaml`` lists the stored computations. They are archived: to remake
them, run ``python -m cleantech.transition.studies.uncertainty`` with ``--all`` or some names.
"""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import CleantechError, unknown
from cleantech.core import search
from cleantech.core.store import Computed, Record, StaleError, Store, check_welfare
from cleantech.transition.policy.optimization import optimize
from cleantech.transition.result import Result, solve, solve_expecting
from cleantech.transition.scenario import CORRECTIONS, FIRST_YEAR, MOST_SUBSIDY, Scenario
from cleantech.transition.studies import timing
from cleantech.transition.studies.uncertainty import ECONOMY, Range, vary

CLIMATE = {
    "damage": Range("Damage", 0.00236, 0.01, True),
    "sensitivity": Range("Climate sensitivity", 2, 5, True),
    "rate": Range("Discount rate", 0.001, 0.015),
}
RANGES = CLIMATE | ECONOMY
FACTORS = tuple(dict.fromkeys(each.name for each in RANGES.values()))

#: Other choices that we might have made: ends of ranges, a limit on warming or a short menu.
CASES: dict[str, dict[str, Any]] = {
    "As stated": {},
    "Discount rate 0.5% to 1.5%": {"rate": (0.005, 0.015)},
    "Discount rate 0.5% to 3%": {"rate": (0.005, 0.03)},
    "Discount rate fixed at 1%": {"rate": (0.01, 0.01)},
    "Damage 0.0035 to 0.0074": {"damage": (0.003467, 0.00744)},
    "Damage 0.001 to 0.03": {"damage": (0.001, 0.03)},
    "No rival beyond 6 °C": {"max_warming": timing.EVIDENCE_ENDS},
    "One plan of each kind": {"short_menu": True},
}
#: The damages and discount rates at which one input is moved at a time.
POINTS = tuple(product((0.00236, 0.005, 0.01), (0.001, 0.005, 0.01, 0.015)))


def _design(seeds: Sequence[int], economies: int, climates: int) -> Floats:
    """Return shares of the `RANGES`, by sample (two), economy, climate and input."""
    blocks = []
    for seed in seeds:
        slow = stats.qmc.Sobol(2 * len(ECONOMY), seed=2 * seed).random(economies)
        fast = stats.qmc.Sobol(2 * len(CLIMATE), seed=2 * seed + 1).random(economies * climates)
        parts = fast, slow.repeat(climates, axis=0)
        blocks.append(np.concatenate([p.reshape(economies, climates, 2, -1) for p in parts], -1))
    return np.moveaxis(np.concatenate(blocks), 2, 0)


def _economy_at(base: Scenario, shares: Floats) -> Scenario:
    pairs = zip(ECONOMY.items(), shares[len(CLIMATE) :], strict=True)
    return vary(base, **{name: float(each.at(share)) for (name, each), share in pairs})


def _compare(options: timing.Options, shares: Floats, case: Mapping[str, Any]) -> pd.DataFrame:
    ranges = (
        each._replace(low=case[name][0], high=case[name][1]) if name in case else each
        for name, each in CLIMATE.items()
    )
    damage, sensitivity, rate = (each.at(shares[:, i]) for i, each in enumerate(ranges))
    if case.get("short_menu"):
        kinds = [plan.kind for plan in options.plans]
        kept = [kinds.index(kind) for kind in dict.fromkeys(kinds)]
        arrays = {n: getattr(options, n)[kept] for n in ("log_output", "last_growth", "emissions")}
        options = replace(options, plans=tuple(options.plans[i] for i in kept), **arrays)
    return options.compare(damage, sensitivity, rate, max_warming=case.get("max_warming", math.inf))


def sobol(gains: Floats) -> pd.DataFrame:
    """Return the first-order and total index of each of the `FACTORS`.

    `gains` has a row for the first sample, one for the second, and one for the first with each
    factor taken from the second.
    """
    rows = gains.reshape(len(gains), 1, -1).astype(float)
    found = stats.sobol_indices(
        func={"f_A": rows[0], "f_B": rows[1], "f_AB": rows[2:]}, n=rows.shape[-1]
    )
    return pd.DataFrame({"first": found.first_order, "total": found.total_order}, index=FACTORS)


@dataclass(frozen=True, eq=False)
class Study:
    """The stored draws around one economy.

    Attributes
    ----------
    gains
        What `sobol` takes, by row, drawn economy and climate.
    draws
        The first sample: its inputs, and what `timing.Options.compare` found. Here `now` and
        `rival` are places in `timing.MENU`.
    cases
        For each of the `CASES`, the share of draws in which acting now wins, and the total indices.
    swings
        The gain at each of the `POINTS` (columns), with no change, with one input at an end of its
        range, and with one correction or all.
    break_evens
        For the same rows, the damage above which acting now is best at a discount rate of 1%.
    """

    economy: Scenario
    gains: Floats
    draws: pd.DataFrame
    cases: pd.DataFrame
    swings: pd.DataFrame
    break_evens: pd.Series

    def indices(self, resamples: int = 300) -> pd.DataFrame:
        """Return `sobol` with 95% intervals. Draws that share an economy are resampled together."""
        count = self.gains.shape[1]
        picks = np.random.default_rng(0).integers(count, size=(resamples, count))
        again = np.array([sobol(self.gains[:, pick]).to_numpy() for pick in picks])
        table = sobol(self.gains)
        for end, values in zip(("low", "high"), np.quantile(again, [0.025, 0.975], 0), strict=True):
            table[[f"first_{end}", f"total_{end}"]] = values
        return table

    def scenarios(self, draw: int) -> tuple[Scenario, Scenario]:
        """Return the best plan that acts now and its best rival, at one draw."""
        row = self.draws.iloc[draw]
        economy = vary(self.economy, **{name: row[name] for name in ECONOMY}).replace(
            temperature_damage=row.damage,
            climate_sensitivity=row.sensitivity,
            social_discount_rate=row.rate,
        )
        return timing.MENU[row.now].scenario(economy), timing.MENU[row.rival].scenario(economy)


def _base(listed: Mapping[str, Any]) -> Scenario:
    economy = timing.economy(listed["economy"])
    return economy.replace(corrections=listed.get("corrections", economy.corrections))


def _inputs(listed: dict[str, Any]) -> dict[str, Any]:
    listed |= {"base": _base(listed).changes(), "menu": timing.MENU}
    if "seeds" in listed:
        listed |= {"ranges": RANGES, "cases": CASES, "points": POINTS}
    return dict(json.loads(json.dumps(listed)))


_STORE = Store(
    "transition",
    "uncertainty",
    "uncertainty.yaml",
    "cleantech.transition.studies.uncertainty",
    _inputs,
)


def load(name: str) -> Study:
    """Return the study of ``published`` or ``conserving``, after solving a sample of it again."""
    studies = [n for n, entry in _STORE.listed().items() if "seeds" in entry]
    if name not in studies:
        raise unknown("study", name, studies)
    return _STORE.load(name, _verify_study)


def _verify_study(noted: Record) -> Study:
    listed = noted["inputs"]
    base = _base(listed)
    shares = _design(listed["seeds"], listed["economies"], listed["climates"])[0]
    gains = np.array(noted["gains_in_basis_points"]) / 1e4
    options = timing.options(_economy_at(base, shares[0, 0]))
    pairs = [(noted["samples"][n], _compare(options, shares[0], c).gain) for n, c in CASES.items()]
    pairs += [(gains[0, 0], pairs[0][1]), (noted["swings"]["none"], _swing(base)[0])]
    if not all(np.allclose(stored, found, rtol=0, atol=1e-4) for stored, found in pairs):
        raise StaleError("has gains that the model no longer gives")
    draws = {n: each.at(shares[..., i].ravel()) for i, (n, each) in enumerate(RANGES.items())}
    return Study(
        economy=base,
        gains=gains,
        draws=pd.DataFrame(draws | {"gain": gains[0].ravel()} | noted["draws"]),
        cases=pd.DataFrame(noted["cases"], index=["wins", *FACTORS]).T,
        swings=pd.DataFrame(noted["swings"], pd.MultiIndex.from_tuples(POINTS)).T,
        break_evens=pd.Series(noted["break_evens"]),
    )


def _swing(economy: Scenario) -> tuple[list[float], float]:
    options, (damage, rate) = timing.options(economy), np.transpose(POINTS)
    return options.compare(damage, 3, rate).gain.round(6).tolist(), round(options.break_even(), 7)


def _study(base: Scenario, shares: Floats) -> dict[str, Any]:
    first, second = shares
    taken = [np.array([each.name == name for each in RANGES.values()]) for name in FACTORS]
    rows = np.array([first, second, *(np.where(columns, second, first) for columns in taken)])
    gains, draws = {name: np.empty(rows.shape[:3]) for name in CASES}, []
    for block in range(rows.shape[1]):
        # Rows that differ only in their climate share an economy, and so its equilibria.
        economies = [_economy_at(base, row[block, 0]) for row in rows]
        for economy in dict.fromkeys(economies):
            options, same = timing.options(economy), [e == economy for e in economies]
            for name, case in CASES.items():
                found = _compare(options, np.concatenate(rows[same, block]), case)
                gains[name][same, block] = found.gain.to_numpy().reshape(sum(same), -1)
                if same[0] and not case:
                    places = np.array([timing.MENU.index(plan) for plan in options.plans])
                    found = found.assign(now=places[found.now], rival=places[found.rival])
                    draws.append(found[: rows.shape[2]])
    kept = pd.concat(draws).drop(columns=[*CLIMATE, "gain"]).round(2)

    moved = {"none": base, "all": base.replace(corrections="all")}
    moved |= {name: base.replace(corrections=name) for name in CORRECTIONS}
    for name, each in list(ECONOMY.items())[:-1]:
        moved |= {f"{name} {e}": vary(base, **{name: getattr(each, e)}) for e in ("low", "high")}
    swings = {name: _swing(economy) for name, economy in moved.items()}
    return {
        "cases": {
            name: np.round([(each[0] > 0).mean(), *sobol(each).total], 5).tolist()
            for name, each in gains.items()
        },
        "samples": {name: each[0, 0].round(6).tolist() for name, each in gains.items()},
        "swings": {name: swing[0] for name, swing in swings.items()},
        "break_evens": {name: swing[1] for name, swing in swings.items()},
        "draws": kept.to_dict("list"),
        "gains_in_basis_points": np.rint(1e4 * gains["As stated"]).astype(int).tolist(),
    }


def _on_the_menu(listed: Mapping[str, Any], options: timing.Options) -> tuple[timing.Plan, Result]:
    """Return the plan that a search must beat."""
    row = options.compare(listed["damage"], 3, listed["rate"]).iloc[0]
    side = listed["side"] if listed["side"] != "any" else "now" if row.gain > 0 else "rival"
    economy = options.economy.replace(
        temperature_damage=listed["damage"], social_discount_rate=listed["rate"]
    )
    return options.plans[row[side]], solve(options.plans[row[side]].scenario(economy))


def _improve(plan: timing.Plan, start: Result, evaluations: int) -> Result:
    """Search over 14 points on the two schedules, among the plans on the same side as this one."""
    delay = timing.NOW - FIRST_YEAR + plan.wait
    economy = start.scenario.replace(delay=delay, surprise=True)
    expected, best = solve(timing.NEVER.scenario(economy)), start
    tax_years = np.array([0, 10, 30, 60, 100, 200, 400, 800])
    subsidy_years = max(plan.lasts, 40) * np.array([0, 0.25, 0.5, 0.75, 1, 1.5, 2])
    taxes = np.interp(tax_years, timing.TAX_YEARS, plan.tax)
    subsidies = np.interp(subsidy_years[:-1], [plan.lasts / 2, plan.lasts], [plan.subsidy, 0])

    def score(point: Floats) -> float | None:
        nonlocal best
        tax = np.clip(taxes + point[:8] * (0.5 + taxes / 4), 0, economy.max_gap - 1)
        subsidy = np.append(np.clip(subsidies + 0.1 * point[8:], 0, MOST_SUBSIDY), 0)
        scenario = economy.replace(
            tax_steps={"years": tax_years, "values": tax},
            subsidy={"years": subsidy_years, "values": subsidy},
        )
        try:
            result = solve_expecting(scenario, None, expected)
        except CleantechError:
            return None
        if plan.kind == "now" and not timing.acts_now(result):
            return None
        best = max(best, result, key=lambda each: each.welfare)
        return result.welfare

    search.Evolution(lambda points: [score(p) for p in points], 14, 0, 0.5).run(evaluations)
    return best


def _verify_search(noted: Record) -> Result:
    found = solve(Scenario(**noted["answer"]))
    check_welfare(noted, found.welfare)
    return found


def searches() -> pd.DataFrame:
    """Solve the stored searches again. `added` is the consumption that each adds to the menu."""
    rows, menus = {}, cache(timing.options)
    for name, listed in _STORE.listed().items():
        if "side" not in listed:
            continue
        found = _STORE.load(name, _verify_search)
        plan, known = _on_the_menu(listed, menus(_base(listed)))
        added = math.expm1(listed["rate"] * (found.welfare - known.welfare))
        point = {key: listed[key] for key in ("economy", "damage", "rate", "side")}
        rows[name] = point | {"kind": plan.kind, "added": added, "result": found}
    return pd.DataFrame.from_dict(rows, orient="index")


def _compute(listed: dict[str, Any], jobs: int | None) -> Computed:
    base = _base(listed)
    if "seeds" in listed:
        facts = _study(base, _design(listed["seeds"], listed["economies"], listed["climates"]))
        return Computed(base, facts, float(facts["cases"]["As stated"][0]))
    plan, known = _on_the_menu(listed, timing.options(base))
    if listed["side"] != "any":
        best = _improve(plan, known, listed["evaluations"])
        return Computed(best.scenario, {"welfare": best.welfare}, best.welfare)
    economy = known.scenario.replace(delay=timing.NOW - FIRST_YEAR, surprise=True)
    found = optimize(economy, effort=listed["effort"], jobs=jobs, progress=False)
    best = found.result
    return Computed(best.scenario, {"welfare": best.welfare}, best.welfare, found.interrupted)


def remake(name: str, jobs: int | None = None) -> float:
    """Run a computation and store it. Return the share of draws won by acting now, or welfare."""
    return _STORE.remake(name, _compute, jobs)


if __name__ == "__main__":
    _STORE.main(remake)
