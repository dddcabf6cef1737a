"""`Equations` against the fast solver, which shares none of its kernels."""

import pickle

import numpy as np
import pandas as pd
import pytest

from cleantech import InputError, transition
from cleantech.transition import Equations, Scenario, instruments
from cleantech.transition.studies import cross_checks, timing, world

PAPER = Equations()
BASELINE = Scenario.published("baseline")
TODAY = Scenario.published("today")
PRICED = TODAY.replace(tax_per_tonne=80, subsidy=0.3)


def assert_same(mine, theirs, dates=1000):
    assert mine.welfare == pytest.approx(theirs.welfare, rel=1e-9)
    assert mine.total_emissions == pytest.approx(theirs.total_emissions, rel=1e-6)
    assert mine.social_cost == pytest.approx(theirs.social_cost, rel=1e-6)
    for name in ("clean_innovation", "dirty_share", "mean_gap", "warming", "log_output"):
        assert np.allclose(mine.paths[name][:dates], theirs.paths[name][:dates], 1e-6, 1e-7), name


def with_changed(name, **changes):
    """Return equations in which one function alone sees another scenario."""
    paper = getattr(PAPER, name)
    return Equations(**{name: lambda scenario, *rest: paper(scenario.replace(**changes), *rest)})


@pytest.mark.parametrize("name", [*Scenario.published_names(), "today"])
def test_the_papers_functions_give_the_fast_solvers_answer(name, solved):
    mine = transition.solve(Scenario.published(name), equations=PAPER)
    assert_same(mine, solved(name))
    assert mine.diagnostics.tie_steps == 0


@pytest.mark.parametrize(
    "scenario",
    [PRICED, Scenario(subsidy=0.9, tax=0.3, delay=30, surprise=True, extraction_cost=0.001)],
    ids=["dollars", "cheap fuel"],
)
def test_every_table_is_the_fast_solvers_after_a_surprise(scenario):
    mine, fast = transition.solve(scenario, equations=PAPER), transition.solve(scenario)
    assert_same(mine, fast)
    tables = [(r.gap_distribution, *r.values, *r.qualities, r.paths) for r in (mine, fast)]
    for one, other in zip(*tables, strict=True):
        assert np.allclose(one.iloc[:60], other.iloc[:60], 1e-5, 1e-9, equal_nan=True)


@pytest.mark.parametrize("instrument", instruments.INSTRUMENTS.values(), ids=lambda each: each.name)
def test_both_solvers_feel_each_instrument_and_not_before_a_surprise(instrument):
    usual = Scenario(tax=0.3, subsidy=0.85, delay=20, surprise=True)
    moved = usual.replace(**{instrument.name: 0.9})
    before, after = transition.solve(usual), transition.solve(moved)
    assert abs(after.welfare - before.welfare) > 1e-3
    assert after.paths[:13].equals(before.paths[:13])
    assert_same(transition.solve(moved, equations=PAPER), after)


@pytest.mark.parametrize(
    ("name", "changes", "scenario"),
    [
        ("moves", {"leapfrog_probability": 0.08}, BASELINE),
        ("moves", {"leapfrog_probability": 0.08}, PRICED),
        ("first_state", {"gaps": "sic4"}, BASELINE),
        ("emissions", {"emission_intensity": 5}, BASELINE),
        ("climate", {"carbon_decay": 0.01}, BASELINE),
        ("damage", {"damage": 2e-4}, Scenario.published("discount_01")),
        ("damage", {"temperature_damage": 0.01}, PRICED),
    ],
)
def test_a_change_through_one_function_is_wholly_applied(name, changes, scenario):
    mine = transition.solve(scenario, equations=with_changed(name, **changes))
    assert_same(mine, transition.solve(scenario.replace(**changes)))
    assert f"your own {name}" in mine.as_text() and mine.summary()["replaced_equations"] == [name]


def test_a_constant_multiplier_is_a_higher_productivity():
    scenario = Scenario.published("discount_01")
    faster = Equations(productivity=lambda _, gaps: np.full((len(gaps), 2), 1.1))
    higher = scenario.replace(research_productivity=1.1 * scenario.research_productivity)
    assert_same(transition.solve(scenario, equations=faster), transition.solve(higher))


def test_two_steps_at_once_are_one_step_of_twice_the_size_in_growth():
    def double(scenario):
        table = PAPER.moves(scenario)
        step = np.where(table.technology == "clean", -1, 1)
        return table.assign(after=table.after + step)

    mine = transition.solve(BASELINE, equations=Equations(moves=double))
    late = mine.paths.iloc[600]
    assert late.growth == pytest.approx(2 * np.log1p(BASELINE.step_size) * late.clean_innovation)
    totals = mine.qualities.clean.sum(axis=1).to_numpy()
    gain = late.clean_innovation * ((1 + BASELINE.step_size) ** 2 - 1) * BASELINE.time_step
    assert totals[601] / totals[600] == pytest.approx(1 + gain)


@pytest.mark.parametrize(
    ("scenario", "strength", "expected"),
    [
        (BASELINE, 0.5, [[0.294067, 0.062473], [0.239130, 0], [0.225189, 0]]),
        (
            Scenario(subsidy=0.43),
            1,
            [[0.230360, 0.192711], [0.265496, 0.161031], [0.238318, 0.066395]],
        ),
    ],
)
def test_spillovers_give_the_rates_of_another_implementation(scenario, strength, expected):
    def learning(scenario, gaps):
        n = np.arange(-scenario.max_gap, scenario.max_gap + 1)
        return 1 + strength * np.column_stack([gaps[:, n > 0].sum(1), gaps[:, n < 0].sum(1)])

    paths = transition.solve(scenario, equations=Equations(productivity=learning)).paths
    rates = paths.loc[[0, 20, 60], ["clean_innovation", "dirty_innovation"]]
    assert np.allclose(rates, expected, 0, 1e-5)


def test_where_energy_is_everything_a_subsidy_to_clean_goods_is_the_tax():
    def paid_to_clean(scenario, dates):
        return np.column_stack([1 / (1 + dates.tax), np.ones_like(dates.tax)])

    mine = transition.solve(BASELINE, equations=Equations(taxes=paid_to_clean))
    assert_same(mine, transition.solve(BASELINE))
    assert mine.paths.tax_per_tonne[mine.paths.tax > 0.01].isna().all()
    with pytest.raises(InputError, match="taxes: with a tax_per_tonne"):
        transition.solve(PRICED, equations=Equations(taxes=paid_to_clean))


def test_a_cost_on_both_technologies_takes_that_share_of_output():
    dearer = Equations(costs=lambda _, dates: np.full((len(dates.year), 2), 1.25))
    mine, usual = transition.solve(BASELINE, equations=dearer), transition.solve(BASELINE)
    assert np.allclose(usual.log_output_before_damage - mine.log_output_before_damage, np.log(1.25))
    assert mine.total_emissions == pytest.approx(usual.total_emissions / 1.25)


def test_a_new_instrument_that_waits_for_the_delay_is_a_surprise_too():
    def tax_on_dirty_research(scenario, dates):
        rate = np.where(dates.year >= scenario.delay, 9, 0)
        return PAPER.research_shares(scenario, dates) * np.column_stack([1 + 0 * rate, 1 + rate])

    scenario = Scenario(tax=0.3, delay=20, surprise=True, subsidy_waste=0)
    mine = transition.solve(scenario, equations=Equations(research_shares=tax_on_dirty_research))
    assert_same(mine, transition.solve(scenario.replace(subsidy=0.9)))


def test_a_result_keeps_its_equations(tmp_path):
    mine = transition.solve(BASELINE, equations=with_changed("damage", damage=2e-4))
    usual = transition.solve(BASELINE.replace(damage=2e-4))
    assert_same(mine.reevaluate(plant_life=10), usual.reevaluate(plant_life=10))
    with pytest.warns(UserWarning, match="cannot hold your own damage"):
        mine.save(tmp_path)
    plain = transition.solve(BASELINE, equations=PAPER)
    assert repr(plain).startswith("Result(welfare=117.63686")
    assert pickle.loads(pickle.dumps(plain)).paths.equals(plain.paths)
    assert world.by_year(transition.solve(PRICED, equations=PAPER)).output_lost[2020] == 0


def test_a_damage_that_changed_after_the_solve_gives_no_social_cost():
    size = [1]
    scaled = Equations(damage=lambda *given: size[0] * PAPER.damage(*given))
    mine = transition.solve(BASELINE, equations=scaled)
    size[0] = 2
    with pytest.raises(InputError, match="no longer give"):
        mine.summary()


def test_a_search_uses_the_equations():
    small = Scenario(dates=256, horizon=400, max_gap=30)
    options = {"instruments": "subsidy", "method": "local", "effort": 0.2}
    twice = with_changed("moves", leapfrog_probability=0.08)
    mine = transition.optimize(small, equations=twice, **options)
    fast = transition.optimize(small.replace(leapfrog_probability=0.08), **options)
    assert mine.welfare == pytest.approx(fast.welfare, rel=1e-6)
    with pytest.raises(InputError, match="damage: must return"):
        transition.optimize(small, equations=Equations(damage=lambda *_: 1), **options)


@pytest.mark.parametrize(
    ("name", "function", "message"),
    [
        ("productivity", lambda s, gaps: np.ones(len(gaps)), r"shape \(2048, 2\).*\(2048,\)"),
        ("productivity", lambda s, gaps: None, "returned nothing"),
        ("costs", lambda s, dates: 0 * PAPER.costs(s, dates), "above 0"),
        ("taxes", lambda s, dates: np.nan * PAPER.taxes(s, dates), r"nan in entry \[0, 0\]"),
        ("research_shares", lambda s, dates: "half", "must return numbers"),
        ("moves", lambda s: PAPER.moves(s).assign(chance=0.9), "add up to 0.9"),
        ("moves", lambda s: PAPER.moves(s)[1:], "clean innovation at a gap of -100 add up to 0"),
        ("moves", lambda s: PAPER.moves(s).assign(builds_on="theirs"), "own or rival"),
        ("moves", lambda s: pd.DataFrame(), "must return a DataFrame"),
        ("first_state", lambda s: 2 * np.array(PAPER.first_state(s)), "add up to 2"),
        ("emissions", lambda s, output: output.dirty_output[1:], "shape"),
        ("climate", lambda s, emissions: emissions, "shape"),
        ("damage", lambda s, carbon, warming: np.nan * warming, "nan"),
    ],
)
def test_a_function_that_cannot_be_right_is_refused_by_its_name(name, function, message):
    with pytest.raises(InputError, match=f"^{name}: .*{message}"):
        transition.solve(BASELINE, equations=Equations(**{name: function}))


def test_what_cannot_follow_the_equations_refuses_them():
    changed = with_changed("moves", leapfrog_probability=0.08)
    for work in (transition.moments, transition.estimate, transition.sensitivity):
        with pytest.raises(InputError, match="cannot follow your own moves"):
            work(Scenario(), equations=changed)
    with pytest.raises(InputError, match="cannot follow your own moves"):
        cross_checks.equilibrium_errors(transition.solve(BASELINE, equations=changed))


@pytest.mark.parametrize("equations", [None, PAPER])
def test_a_plan_that_is_repealed_and_enacted_again_by_surprise_is_unchanged(equations, solved):
    plan = solved("baseline")
    tax, subsidy = (
        {"calendar_years": plan.paths.calendar_year, "values": plan.paths[name]}
        for name in ("tax", "subsidy")
    )
    repealed = Scenario(past_tax=tax, past_subsidy=subsidy, delay=5, surprise=True)
    kept = transition.solve(repealed.replace(tax=tax, subsidy=subsidy), equations=equations)
    assert_same(kept, plan)
    lapsed = transition.solve(repealed, equations=equations)
    assert np.allclose(lapsed.paths.emissions[:4], plan.paths.emissions[:4])
    assert lapsed.peak_warming > 6


def test_a_menu_values_a_plan_as_solve_does_when_energy_is_a_part_of_output():
    options = timing.options(TODAY, menu=timing.MENU[:1])
    welfare, _ = options.values(TODAY.temperature_damage, 3, 0.01)
    solved = transition.solve(options.plans[0].scenario(TODAY))
    assert welfare[0, 0] == pytest.approx(solved.welfare, rel=1e-9)
