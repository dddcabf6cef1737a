"""Our side of each number in ``data/published/aahk.csv``."""

import numpy as np

from cleantech.basics.files import PathLike
from cleantech.core import published
from cleantech.core.published import Finding
from cleantech.transition.fitting import observed_data
from cleantech.transition.fitting.simulated_moments import moments
from cleantech.transition.policy import stored_policies
from cleantech.transition.result import Result, solve, welfare_cost
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver.initial import industries_of


def findings(data_dir: PathLike | None = None) -> dict[str, Finding]:
    """Compute them all."""
    found = {}
    results = {
        name: solve(observed_data.with_patent_files(Scenario.published(name), data_dir))
        for name in Scenario.published_names()
    }
    for name, result in results.items():
        at_theirs = "At the authors' policy."
        found[f"welfare.{name}"] = Finding(result.welfare, 1e-6 * abs(result.welfare), at_theirs)
        if f"cost.{name}" in published.rows("aahk"):
            cost = 100 * welfare_cost(result, against=results["baseline"])
            found[f"cost.{name}"] = Finding(cost, 0.005, "At the authors' policies.")

    model = moments(Scenario(), data_dir=data_dir)
    for name, value in model.targeted.items():
        noise = model.simulation_error[name] * (model.panels + 1) ** 0.5
        note = "The authors drew one panel; the tolerance is two standard deviations of that."
        found[f"moment.{name}"] = Finding(value, 5e-6 + 2 * noise, note if noise else "")

    source = f"From {observed_data.describe(data_dir)}."
    for row in observed_data.patent_statistics(data_dir).to_dict("records"):
        table = f"{'a2' if row.pop('level') == 'sic3' else 'a3'}.{row.pop('technology')}"
        note = f"{source} The tables cut some figures short, so the tolerance is a whole unit."
        found |= {f"{table}.{name}": Finding(value, 1.0, note) for name, value in row.items()}

    note = f"{source} Ours use the program's step. The text's shares fit a smaller one."
    for name, share in _shares_of_gaps(results["sic4"].scenario).items():
        found[f"sic4_gaps.{name}"] = Finding(share, 0.5, note)

    in_text = (
        _economy_in_text(results) | _taxes_in_text(results) | _costs_in_text(results, data_dir)
    )
    found |= {f"text.{name}": finding for name, finding in in_text.items()}

    secret = Finding(None, note="Needs confidential Census records.")
    return found | {key: secret for key in published.rows("aahk") if key.startswith("a1.")}


def _shares_of_gaps(scenario: Scenario) -> dict[str, float]:
    gap, share, *_ = industries_of(scenario)
    groups = {"nonzero_gap": gap != 0, "clean_leads": gap < 0}
    groups |= {f"dirty_lead_{steps}": gap >= steps for steps in (20, 50)}
    return {name: 100 * share[group].sum() for name, group in groups.items()}


def _roughly(name: str, value: float, note: str = "") -> dict[str, Finding]:
    """Score a round number of the text, which may be a tenth away."""
    tolerance = 0.1 * published.values("aahk")[f"text.{name}"]
    return {name: Finding(value, tolerance, note or "A round number, so we allow a tenth of it.")}


def _at(result: Result, column: str, year: float) -> float:
    return float(np.interp(year, result.paths.year, result.paths[column]))


def _years_at_peak(result: Result, column: str = "tax") -> tuple[float, float]:
    """Return the first and the last year in which a path is at its highest."""
    paths = result.paths
    years = paths.year[paths[column] == paths[column].max()]
    return years.min(), years.max()


def _economy_in_text(results: dict[str, Result]) -> dict[str, Finding]:
    no_policy = results["laissez_faire"]
    first = no_policy.paths.iloc[0]
    found = {}
    for kind in ("clean", "dirty"):
        by_incumbents = first[f"{kind}_innovation"] - first[f"{kind}_entry"]
        found[f"{kind}_innovation"] = Finding(100 * by_incumbents)

    note = (
        "Ours are those of its Figure 3. On the authors' file, a step of 110 patents with "
        "fractions dropped gives all four of the text's. We chose that step to fit."
    )
    for name, share in _shares_of_gaps(no_policy.scenario).items():
        found[f"gaps.{name}"] = Finding(share, note=note)

    warming = _at(no_policy, "warming", 200)
    note = (
        f"Above pre-industrial, as in footnote 21. It is {warming - first.warming:.1f} above 2008."
    )
    found["warming"] = Finding(warming, note=note)
    found["dirty_lines"] = Finding(100 * _at(results["baseline"], "dirty_share", 100))
    found |= _roughly("warming_turns", _years_at_peak(results["baseline"], "warming")[0])

    delayed = results["delay"]
    half_clean = delayed.paths.year[delayed.paths.dirty_share >= 0.5].max()
    note = (
        f"Half of the lines are then clean. Research turns after {delayed.takeover_year:.0f} years."
    )
    return found | _roughly("switch_after_delay", half_clean, note)


def _taxes_in_text(results: dict[str, Result]) -> dict[str, Finding]:
    constant = results["constant"].paths.iloc[0]
    found = {f"constant_{name}": Finding(100 * constant[name]) for name in ("tax", "subsidy")}
    for name in ("baseline", "tax_only", "damage_2x", "leapfrog_03"):
        found |= _roughly(f"peak_tax.{name}", 100 * results[name].paths.tax.max())
    for name in ("baseline", "tax_only", "damage_2x", "waste_0", "elasticity_35"):
        found |= _roughly(f"peak_year.{name}", _years_at_peak(results[name])[0])
    for name in ("tax_only", "elasticity_35"):
        found |= _roughly(f"tax_at_200.{name}", 100 * _at(results[name], "tax", 200))
    best = results["baseline"].paths
    found |= _roughly("tax_ends", best.year[best.tax == 0].min())
    found |= _roughly("tax_falls.three_step", _years_at_peak(results["three_step"])[1])

    reached, left = _years_at_peak(results["falling_cost"])
    note = f"It stops rising in year {reached:.0f}, at the grid's ceiling. The text may mean that."
    found |= _roughly("tax_falls.falling_cost", left, note)

    reached, left = _years_at_peak(results["discount_01"])
    note = (
        f"It stops rising in year {reached:.0f}, at the grid's ceiling. The text may mean that, or "
        f"panel A, whose tax falls after {_years_at_peak(results['discount_05'])[1]:.0f} years."
    )
    return found | _roughly("tax_falls.discount_01", left, note)


def _costs_in_text(results: dict[str, Result], data_dir: PathLike | None) -> dict[str, Finding]:
    found = {}
    for name in ("tax_only", "delay", "constant", "business_as_usual"):
        found[f"cost.{name}"] = Finding(100 * welfare_cost(results[name], results["baseline"]))

    untaxed = solve(results["business_as_usual"].scenario.replace(tax_steps=0))
    for name in ("baseline", "discount_01"):
        best = results[name]
        valued = untaxed.reevaluate(social_discount_rate=best.scenario.social_discount_rate)
        lost = -100 * welfare_cost(best, against=valued)
        found[f"subsidy_alone.{name}"] = Finding(lost, note="As a share of consumption lost.")

    searched = stored_policies.load("damage_5x_delay").scenario
    delayed = solve(observed_data.with_patent_files(searched, data_dir))
    prompt = results["damage_5x"]
    note = (
        "The package has no policy for this case, so ours is from our own search. As a share of "
        f"consumption lost it is {-welfare_cost(prompt, against=delayed):.1%}."
    )
    return found | _roughly("footnote_25", 100 * welfare_cost(delayed, against=prompt), note)
