"""What a sweep's grid may say."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from cleantech import InputError, adoption
from cleantech.batch import sampling, sweep
from cleantech.batch.sweep_grid import SweepGrid
from cleantech.reading import yamltext


def draws(distribution, **keys):
    sample = {"count": 256, "x": yamltext.parse(distribution, typed=True), **keys}
    return sampling.draw(sample, 1000)["x"]


@pytest.mark.parametrize(
    ("stated", "law"),
    [
        ("{uniform: [2, 3]}", stats.uniform(2, 1)),
        ("{distribution: Uniform, min: 2, max: 3}", stats.uniform(2, 1)),
        ("{uniform: {loc: 2, scale: 3}}", stats.uniform(2, 3)),
        ("{log-uniform: [1e-5, 1e-3]}", stats.loguniform(1e-5, 1e-3)),
        ("{normal: [2, 3]}", stats.norm(2, 3)),
        ("{dist: normal, mean: 2, std: 3, low: -1}", stats.truncnorm(-1, np.inf, 2, 3)),
        ("{lognormal: {median: 2, sigma: 0.5}}", stats.lognorm(0.5, scale=2)),
        ("{triangular: [1, 2, 5]}", stats.triang(0.25, 1, 4)),
        ("{beta: {a: 2, b: 5, low: 1, high: 3}}", stats.beta(2, 5, 1, 2)),
        ("{gamma: {a: 2, scale: 3}}", stats.gamma(2, scale=3)),
        ("{randint: {low: 0, high: 4}}", stats.randint(0, 4)),
    ],
)
def test_draws_are_the_quantiles_of_a_sobol_sequence(stated, law):
    shares = stats.qmc.Sobol(1, seed=0).random(256)[:, 0]
    np.testing.assert_allclose(draws(stated), law.ppf(shares), rtol=1e-9)


@pytest.mark.parametrize(
    "law",
    [
        stats.truncnorm(-2, np.inf, loc=3, scale=0.7),
        stats.lognorm(0.3),
        stats.norm(5),
        stats.rv_histogram(([1, 2, 1], [2, 3, 4, 5]), density=False)(),
        stats.rv_discrete(values=([2, 3], [0.25, 0.75])),
    ],
)
def test_a_frozen_distribution_is_drawn_by_its_own_quantiles(law):
    rows = SweepGrid({"sample": {"count": np.int64(8), "climate_sensitivity": law}}).rows(0)
    shares = stats.qmc.Sobol(1, seed=0).random(8)[:, 0]
    assert [row.parameters["climate_sensitivity"] for row in rows] == list(law.ppf(shares))


@pytest.mark.parametrize("law", [stats.gamma, stats.norm([1, 2]), stats.multivariate_normal([1])])
def test_what_gives_no_single_number_is_refused(law):
    with pytest.raises(InputError, match="sample: damage: "):
        SweepGrid({"sample": {"count": 2, "damage": law}})


@pytest.mark.parametrize("method", ["sobol", "Halton", "lhs", "random"])
def test_the_seed_decides_the_draws(method):
    first, again, other = (draws("{uniform: [0, 1]}", method=method, seed=s) for s in (1, 1, 2))
    assert (first == again).all() and (first != other).all()


def test_every_way_to_give_a_base_gives_the_same_row(tmp_path, solved):
    expected = solved("delay", damage=1e-4)
    solved("delay").scenario.to_file(tmp_path / "mine.yaml")
    (tmp_path / "g.yaml").write_text("base: mine.yaml\nparameters: {Damage: 1e-4}")
    (tmp_path / "b.yaml").write_text(
        "notebook: scenario\nvariants: [{published: delay, damage: 1e-4}]"
    )
    for grid in (
        tmp_path / "g.yaml",
        tmp_path / "b.yaml",
        {"base": expected.scenario},
        {"base": {"published": "delay", "damage": 1e-4}},
        {"base": "baseline", "cross": {"base": ["delay"], "damage": [1e-4]}},
    ):
        assert sweep(grid).welfare.tolist() == pytest.approx([expected.welfare], rel=1e-12)


def test_a_base_names_its_model(tmp_path):
    adoption.Scenario().to_file(tmp_path / "mine.yaml")
    for base in (tmp_path / "mine.yaml", adoption.Scenario()):
        assert SweepGrid({"base": base}).model == "adoption"


def test_a_design_keeps_its_order_and_its_repeated_rows():
    design = pd.DataFrame({"tax": [1.0, 0.5, 1.0], "delay": [0, 10, 0]})
    frame = sweep({"model": "adoption", "variants": design})
    assert frame[["tax", "delay"]].equals(design)
    assert frame.welfare[0] == frame.welfare[2] != frame.welfare[1]


def test_every_variant_gets_the_same_draws():
    sample = {"n": 2, "parameters": {"damage": stats.uniform(1e-5, scale=1e-5)}}
    rows = SweepGrid({"cross": {"tax": [0, 1]}, "sample": sample}).rows(0)
    assert [row.variant for row in rows[1:3]] == ["tax=0, draw=2", "tax=1, draw=1"]
    damages = [row.parameters["damage"] for row in rows]
    assert damages[:2] == damages[2:] and 1e-5 < min(damages) < max(damages) < 2e-5


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("modle: adoption", "Did you mean 'model'"),
        ("model: adopton", "model: .*Did you mean 'adoption'"),
        ("notebook: audit", "a sweep runs none"),
        ("base: basline", "base: .*Did you mean 'baseline'"),
        ("base: gone.yaml", "base: .*gone.yaml"),
        ("base: [delay]", "base: must be a published name"),
        ("base: delay\nscenario: delay", "only one of base, scenario"),
        ("model: adoption\nbase: {model: transition}", "'adoption' is needed"),
        ("cross: {base: [delay, dely]}", "cross: base: .*Did you mean 'delay'"),
        ("cross: {damge: [1]}", "cross: .*Did you mean 'damage'"),
        ("parameters: {optimize: quartic}", "belongs at the top"),
        ("optimize: {efort: 1}", "no option 'efort'.*effort"),
        ("optimize: 3", "optimize: must be true"),
        ("model: adoption\noptimize: quartic", "no option 'shape'"),
        ("model: spillovers\noptimize: true", "has no optimiser"),
        ("chunk: 0", "chunk: must be"),
        ("paths: [warming]", "paths: must be as in"),
        ("paths: {columns: [warming]}", "paths: years: needs a list"),
        ("paths: {columns: [], years: [2050]}", "paths: columns: needs a list"),
        ("paths: {columns: [warming], year: [2050]}", "paths: .*Did you mean 'years'"),
        ("paths: {columns: [warming], years: [soon]}", "paths: years: .*'soon'"),
        ("paths: {columns: [warmng], years: [2050]}", "columns: .*'warmng'.*mean 'warming'"),
        ("paths: {columns: [warming], years: [50]}", "paths: years: 50 is outside .* 2008 to"),
        ("model: adoption\npaths: {columns: fuel, years: 2611}", "2611 .* 2020 to 2610"),
        ("parameters: {horizon: 300}\npaths: {columns: tax, years: 2400}", "2400 .* to 2308"),
        ("cross: {tax: [-1]}\npaths: {columns: [ppm], years: [2050]}", "column 'ppm'"),
        ("sample: 5", "sample: expected"),
        ("sample: {tax: {uniform: [0, 1]}}", "needs a count"),
        ("sample: {count: 4}", "needs a distribution"),
        ("sample: {count: 1e9, tax: {uniform: [0, 1]}}", "count: .*at most 1,000,000"),
        ("sample: {n: 6e5, tax: {uniform: [0, 1]}}\ncross: {delay: [0, 1]}", "limit is 1,000,000"),
        ("sample: {n: 4, tax: {uniform: [0, 1]}}\ncross: {tax: [0]}", "also drawn"),
        ("sample: {n: 4, taxe: {uniform: [0, 1]}}", "sample: .*Did you mean 'tax'"),
        ("sample: {n: 4, method: sobel, tax: {uniform: [0, 1]}}", "Did you mean 'sobol'"),
        ("sample: {n: 4, tax: [0, 1]}", "tax: must be a distribution"),
        ("sample: {n: 4, tax: {unifrom: [0, 1]}}", "Did you mean 'uniform'"),
        ("sample: {n: 4, tax: {uniform: [1, 0]}}", "low: must be below high"),
        ("sample: {n: 4, tax: {uniform: [1]}}", r"takes \[low, high\]"),
        ("sample: {n: 4, tax: {uniform: {low: 1}}}", "both low and high"),
        ("sample: {n: 4, tax: {normal: {mean: 1}}}", "lacks an argument"),
        ("sample: {n: 4, tax: {normal: [1, -1]}}", "has no values"),
        ("sample: {n: 4, tax: {lognormal: [1, 1]}}", "name its arguments"),
        ("sample: {n: 4, tax: {lognormal: {mean: 1, sd: 1}}}", "has no 'mean'.*median"),
    ],
)
def test_a_bad_grid_is_refused_before_any_work(text, message, tmp_path):
    (tmp_path / "g.yaml").write_text(text)
    with pytest.raises(InputError, match=f"g.yaml: .*{message}"):
        sweep(tmp_path / "g.yaml", tmp_path / "out")
    assert not (tmp_path / "out").exists()
