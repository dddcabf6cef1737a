import json
from itertools import permutations, product

import numpy as np
import pytest

from cleantech import CleantechError, ConvergenceError, InputError, transition
from cleantech.cli import main
from cleantech.transition import Scenario
from cleantech.transition.policy import families, stored_policies, trials
from cleantech.transition.studies import authors

SMALL = Scenario(max_gap=30, dates=256, horizon=375, social_discount_rate=0.015, damage=3e-4)
QUICK = {"effort": 0.1, "jobs": 1}
GIVEN = {"laissez_faire", "falling_cost_laissez_faire", "business_as_usual"}
OPTIMISED = sorted(set(Scenario.published_names()) - GIVEN)


@pytest.mark.parametrize("name", stored_policies.searches())
def test_a_stored_optimum_still_has_its_welfare(name):
    result = stored_policies.load(name)
    assert (
        result.scenario.replace(tax_steps=None, subsidy=0).changes()
        == (stored_policies.inputs(name)["economy"])
    )
    # That one search games the published rule for the rent, as the chapter on robustness says.
    gamed = "set corrections to hotelling" in " ".join(result.cautions())
    assert gamed == (result.diagnostics.tie_steps > 0) == (name == "falling_cost")


@pytest.mark.parametrize("name", OPTIMISED)
def test_our_optimum_is_at_least_the_authors(name):
    assert stored_policies.record(name)["welfare"] >= authors.results().welfare[name] - 1e-4


@pytest.mark.parametrize(
    "chain",
    [
        "free baseline three_step constant constant_tax_only",
        "baseline tax_only constant_tax_only",
        "baseline subsidy_only",
        "baseline delay constant_delay",
    ],
)
def test_stored_optima_nest(chain):
    welfare = [stored_policies.record(name)["welfare"] for name in chain.split()]
    assert welfare == sorted(welfare, reverse=True)


def test_no_stored_optimum_is_beaten_by_one_with_fewer_options():
    richer = {"constant": 0, "steps": 1, "quartic": 1, "free": 2}
    economies = {}
    for name in stored_policies.searches():
        search = stored_policies.inputs(name)
        search |= {
            "delay": search["economy"].pop("delay", 0),
            **stored_policies.record(name),
            "name": name,
        }
        economies.setdefault(str(search["economy"]), []).append(search)
    pairs = [
        (wide, narrow)
        for searches in economies.values()
        for wide, narrow in permutations(searches, 2)
        if wide["delay"] <= narrow["delay"]
        and wide["seed"] == narrow["seed"]
        and wide.get("max_warming", np.inf) >= narrow.get("max_warming", np.inf)
        and wide["instruments"] in ("both", narrow["instruments"])
        and (wide["shape"] == narrow["shape"] or richer[wide["shape"]] > richer[narrow["shape"]])
    ]
    assert len(pairs) > 60
    assert not [(w["name"], n["name"]) for w, n in pairs if w["welfare"] < n["welfare"] - 1e-9]


@pytest.mark.parametrize("seed", range(4))
def test_an_optimum_beats_no_policy_and_every_nested_search(seed):
    random = np.random.default_rng(seed)
    economy = SMALL.replace(
        dates=96,
        horizon=200,
        damage=10 ** random.uniform(-5.5, -3.3),
        social_discount_rate=random.uniform(0.005, 0.04),
        subsidy_waste=random.uniform(0, 0.6),
        leapfrog_probability=random.uniform(0.01, 0.2),
        delay=random.choice([0, 20]),
        corrections=random.choice(["none", "all"]),
    )
    shape = ("quartic", "steps")[seed % 2]
    found = {
        key: transition.optimize(economy, *key, effort=0.03, seed=seed, jobs=1).welfare
        for key in product((shape, "constant"), ("both", "tax", "subsidy"))
    }
    for (shape, instruments), welfare in found.items():
        assert welfare >= transition.solve(economy).welfare
        assert welfare >= found["constant", instruments]
        assert found[shape, "both"] >= welfare


def test_a_quartic_search_answers_with_a_quartic_even_if_a_constant_wins():
    best = transition.optimize(SMALL.replace(dates=96, horizon=200), effort=0.01)
    assert len(best.scenario.subsidy.polynomial) == len(best.scenario.tax_steps.polynomial) == 5


def test_a_changed_model_or_input_fails_a_stored_optimum(monkeypatch):
    monkeypatch.setattr(
        stored_policies, "solve", lambda s: transition.solve(s.replace(damage=5.301e-5))
    )
    with pytest.raises(CleantechError, match="had welfare"):
        stored_policies.load("baseline")
    monkeypatch.setitem(stored_policies.searches(), "constant", {"shape": "constant", "seed": 1})
    with pytest.raises(CleantechError, match="other inputs"):
        stored_policies.load("constant")


def test_the_constant_search_finds_the_authors_policy():
    best, theirs = (
        transition.optimize(Scenario(), "constant", jobs=1),
        Scenario.published("constant"),
    )
    assert best.scenario.tax_steps == pytest.approx(theirs.tax_steps, abs=1e-5)
    assert best.scenario.subsidy == pytest.approx(theirs.subsidy, abs=1e-3)


def test_a_short_quartic_search_beats_the_authors():
    best = transition.optimize(Scenario(), effort=0.3, seed=5, jobs=1)
    assert best.welfare > authors.results().welfare["baseline"]
    assert best.welfare == transition.solve(best.scenario).welfare


def test_the_answer_depends_on_the_seed_and_not_on_threads_or_the_given_policy():
    one = transition.optimize(SMALL, **QUICK)
    two = transition.optimize(SMALL.replace(tax=0.3, subsidy=0.5), effort=0.1, jobs=2)
    assert (one.scenario, one.history) == (two.scenario, two.history)
    assert transition.optimize(SMALL, seed=1, **QUICK).scenario != one.scenario


def test_free_nests_the_other_shapes_and_respects_the_delay():
    late = SMALL.replace(delay=10)
    free = transition.optimize(late, "free", **QUICK)
    for shape in ("constant", "steps", "quartic"):
        assert free.welfare >= transition.optimize(late, shape, **QUICK).welfare
    paths = free.result.paths
    assert not paths[paths.year < 10][["tax", "subsidy"]].to_numpy().any()
    assert free.scenario.to_dict()["subsidy"].keys() == {"years", "values"}


@pytest.mark.parametrize("damage", [0, 3e-4])
def test_both_instruments_do_as_well_as_one(damage):
    economy = SMALL.replace(damage=damage)
    both = transition.optimize(economy, "steps", **QUICK)
    for instrument, other in [("tax", "subsidy"), ("subsidy", "tax")]:
        alone = transition.optimize(economy, "steps", instrument, **QUICK)
        assert both.welfare >= alone.welfare and not alone.result.paths[other].any()


@pytest.mark.parametrize("delay", [0, 20, 50])
def test_any_policy_can_be_restated_as_lines(delay, solved):
    economy = Scenario(delay=delay)
    restated = economy.replace(**families.as_lines(Scenario.published("delay"), economy))
    assert transition.solve(restated).welfare == solved("delay").welfare


@pytest.mark.parametrize("shape", ["constant", "quartic"])
def test_annealing_gets_close_to_the_default(shape):
    annealed = transition.optimize(SMALL, shape, method="anneal", effort=0.3, jobs=1)
    default = transition.optimize(SMALL, shape, effort=0.3, jobs=1)
    assert transition.welfare_cost(annealed.result, default.result) < 0.003


def test_failures_are_counted_and_never_win(monkeypatch):
    refused = []

    def solve(scenario, start):
        if scenario.subsidy > 0.5:
            refused.append(scenario)
            raise ConvergenceError("no")
        return transition.solve(scenario, start=start)

    monkeypatch.setattr(trials, "solve", solve)
    best = transition.optimize(SMALL, "constant", **QUICK)
    assert best.failures == len(refused) > 0 and best.scenario.subsidy <= 0.5


def test_a_warm_score_is_not_trusted(monkeypatch):
    def solve(scenario, start):
        result = transition.solve(scenario, start=start)
        return result if start is None else result.reevaluate(damage=0)

    monkeypatch.setattr(trials, "solve", solve)
    best = transition.optimize(SMALL, effort=0.02)
    assert best.scenario.damage == SMALL.damage
    assert best.welfare == transition.solve(best.scenario).welfare


@pytest.mark.parametrize("shape", ["constant", "steps", "free"])
def test_a_search_with_no_solvable_policy_raises(shape, monkeypatch):
    monkeypatch.setattr(trials.Trials, "attempt", lambda *_: None)
    with pytest.raises(ConvergenceError, match="No candidate"):
        transition.optimize(SMALL, shape, effort=0.02)


def test_ctrl_c_saves_the_best_so_far(tmp_path, monkeypatch, capsys):
    calls = iter(range(10_000))

    def solve(scenario, start):
        if next(calls) == 100:
            raise KeyboardInterrupt
        return transition.solve(scenario, start=start)

    monkeypatch.setattr(trials, "solve", solve)
    assert main(["optimize", "--json", "--out", str(tmp_path / "best.yaml")]) == 130
    printed = json.loads(capsys.readouterr().out)
    assert printed["interrupted"]
    assert (
        transition.solve(Scenario.from_file(tmp_path / "best.yaml")).welfare == printed["welfare"]
    )


def test_out_is_checked_before_the_search(tmp_path, monkeypatch):
    SMALL.to_file(tmp_path / "s.yaml")
    monkeypatch.setattr(transition, "optimize", lambda *_, **__: pytest.fail("It searched."))
    assert main(["optimize", str(tmp_path / "s.yaml"), "--out", str(tmp_path / "s.yaml")]) == 2


@pytest.mark.parametrize(
    "option",
    [
        {"shape": "cubic"},
        {"instruments": "none"},
        {"method": "grid"},
        {"effort": np.nan},
        {"jobs": 0},
    ],
)
def test_bad_options_are_named(option):
    with pytest.raises(InputError, match=next(iter(option))):
        transition.optimize(SMALL, **option)


def test_a_quartic_search_is_no_worse_than_its_start(solved):
    start = solved("baseline")
    best = transition.optimize(Scenario(), starts=[start.scenario], effort=0.01, jobs=1)
    assert best.welfare >= start.welfare - 1e-9


@pytest.mark.parametrize("shape", ["constant", "quartic"])
def test_a_delay_beyond_the_horizon_leaves_nothing_to_search(shape):
    found = transition.optimize(Scenario(delay=1e6), shape)
    assert found.evaluations <= 2
    assert found.welfare == pytest.approx(transition.solve(Scenario()).welfare)
