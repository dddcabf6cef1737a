"""Every setting of every chapter, under papermill and away from the book: ``make chapters``."""

import re
from pathlib import Path

import papermill
import pytest

from book import ranges
from cleantech.transition import Scenario

BOOK = Path(__file__).resolve().parents[2] / "book"

#: The settings that all runs of a chapter share, to make them quick or to give others a part.
COMMON = {
    "flows": {"lines": 20_000},
    "optimal_policy": {"effort": 0.05},
    "estimation": {"panels": 2},
    "spillovers": {"firms": 300, "samples": 2, "draws": 5},
    "scoreboard": {"paper": "aahk"},
    "scenario": {"subsidy": 0.9},
}
_SEARCH = {"optimize": "steps", "effort": 0.02}
_TODAY = {"published": "today"}
_NUMBERS = {
    name: 0.9 * value for name, value in Scenario().to_dict().items() if type(value) is float
}
#: Another value for each setting. A pair gives first the settings under which it matters.
OTHER = {
    "intro": {"policy": "delay", "years": 50},
    "explorer": {"corrections": "all", "years": 150},
    "scoreboard": {"paper": "adao", "data_dir": "AUTHORS"},
    "paper": {"data_dir": "AUTHORS"},
    "lock_in": {"subsidy": 0.5, "tax_steps": 0.3, "policy_periods": 3},
    "model": {"policy": "delay", "leapfrog_probability": 0.1, "most_lines": 2},
    "static_tax": {"damage": 2, "most_damage": 5},
    "flows": {"policy": "delay", "gaps": "sic4", "years": 20, "lines": 30_000, "seed": 1},
    "equilibrium": {"policy": "constant", "damage": "1e-4", "corrections": "all", "years": 100},
    "change_model": {"threshold": 1.6, "loss": 0.1, "revision_year": 40, "years": 100},
    "optimal_policy": {"shape": "steps", "instruments": "subsidy", "damage": 1.06e-4}
    | {"delay": 10, "effort": 0.1, "seed": 1},
    "robustness": {"grid": "grid.yaml", "years": ({"grid": "grid.yaml"}, 60)}
    | {"out": ({"grid": "grid.yaml"}, "kept")},
    "data": {"data_dir": "AUTHORS", "permanent_share": 0.3},
    "estimation": {"data_dir": "AUTHORS", "corrections": "all", "panels": 3, "seed": 1},
    "audit": {"case": "all", "years": 100},
    "scenario": _NUMBERS
    | {"published": "sic4", "stored": "sic4", "optimize": ({"effort": 0.02}, "steps"), "years": 50}
    | {"instruments": (_SEARCH, "tax"), "effort": (_SEARCH, 0.1), "seed": (_SEARCH, 1)}
    | {"tax": 0.2, "tax_steps": 3, "subsidy": 0.8, "delay": 5, "emissions": "resource"}
    | {"climate": "fair", "temperature_damage": 0.003, "max_warming": (_SEARCH, 1.6)}
    | {"surprise": ({"delay": 20}, True), "extraction_cost_decline": 0.001}
    | {"extraction_cost_floor": ({"extraction_cost_decline": 0.01}, 0.5)}
    | {"tax_per_tonne": (_TODAY, 50), "max_tax": ({"tax": 0.5}, 0.2), "energy_share": 0.08}
    | {"past_tax": (_TODAY, 0.1), "past_subsidy": (_TODAY, 0.3), "plant_life": 18}
    | {"other_growth": (_TODAY, 0.02), "land_use": (_TODAY, 0), "other_forcing": (_TODAY, 0.6)}
    | {"gaps": "sic4", "corrections": "all", "max_gap": 90, "dates": 3000}
    | {"patents_per_step": ({"gaps": "gaps.csv", "patents_per_step": 100}, 50)},
    "climate": {"climate_sensitivity": 4, "world_output": 100},
    "since_2008": {"last_year": 2019, "margin": 0.02},
    "world": {"energy_share": 0.1, "plant_life": 15},
    "what_to_do": {"economy": "conserving", "limit": 3, "years": 100},
    "what_matters": {"damage": 0.008, "rate": 0.005, "sensitivity": 4, "seed": 1},
    "supply_theory": {"machine_substitution": 1.5, "economies": 10, "seed": 1},
    "energy_supply": {"machine_substitution": 1.5, "damage": 0.01, "delay": 20, "years": 100},
    "adoption_theory": {"appropriability": 0.8, "turnover": 0.4},
    "adoption": {"damage": 3e-4, "reserves": 2000, "cost_curvature": 2.5, "delay": 20, "years": 90},
    "comparison": {"delay": 20, "damage_factor": 2, "net_zero_year": 2060},
    "spillovers": {"firms": 400, "samples": 3, "draws": 6, "seed": 1},
    "firm_model": {"collateral": 0.7, "shock_size": 0.08},
    "rd_subsidies": {"subsidy": 0.3, "spillover": -0.01, "entry_subsidy": 0.2},
}
#: For each chapter that solves a model, another value for one of its parameters.
MODEL = {
    "intro": {"leapfrog_probability": 0.08},
    "model": {"leapfrog_probability": 0.08},
    "flows": {"leapfrog_probability": 0.08},
    "equilibrium": {"leapfrog_probability": 0.08},
    "change_model": {"leapfrog_probability": 0.08},
    "estimation": {"leapfrog_probability": 0.08},
    "since_2008": {"leapfrog_probability": 0.08},
    "what_matters": {"leapfrog_probability": 0.08},
    "explorer": {"energy_share": 0.15},
    "lock_in": {"leapfrog_probability": 0.5},
    "static_tax": {"social_discount_rate": 0.005},
    "optimal_policy": {"subsidy_waste": 0.3},
    "robustness": {"damage": 1e-4},
    "data": {"climate_sensitivity": 4.5},
    "audit": {"step_size": 0.08},
    "scenario": {"leapfrog_probability": 0.08},
    "climate": {"damage": 1e-4},
    "world": {"climate_sensitivity": 2.5},
    "what_to_do": {"past_subsidy": 0.8},
    "supply_theory": {"energy_substitution": 2},
    "energy_supply": {"step_size": 2},
    "adoption_theory": {"discount_factor": 0.75},
    "adoption": {"discount_factor": 0.8},
    "comparison": {"subsidy_waste": 0.3},
    "firm_model": {"own_effect": 0},
    "rd_subsidies": {"rd_collateral": 0.01},
}
#: The sample of those that `make test` runs too.
QUICK = ("flows", "adoption")
#: Sizes of samples are tried up to these. Their largest take many minutes, in the same code.
LARGEST = {"panels": 100, "firms": 10_000, "samples": 50, "draws": 200, "economies": 200}


def write_inputs(folder):
    (folder / "grid.yaml").write_text("variants: [{stored: baseline}, {subsidy: 0.8}]")
    (folder / "gaps.csv").write_text("Clean,Dirty\n0,300\n200,100\n")


def results_of(chapter, settings, folder):
    """Run a chapter, and return all that it shows but its account of its own settings."""
    paths = BOOK / f"{chapter}.ipynb", folder / "out.ipynb"
    cells = papermill.execute_notebook(*paths, settings, cwd=folder, progress_bar=False).cells
    outputs = [out for cell in cells for out in cell.get("outputs", [])]
    assert all(out.output_type != "stream" for out in outputs), settings
    text = "\n".join(out.data.get("text/markdown", "") for out in outputs)
    assert not re.findall(r".{0,60}\b(?:nan|inf)\b.{0,20}", text), settings
    return [
        out.data
        for out in outputs
        if "cleantech_notice" not in out.metadata and ">Value</th>" not in str(out.data)
    ]


@pytest.mark.parametrize("path", sorted(BOOK.glob("*.ipynb")), ids=lambda path: path.stem)
def test_every_setting_is_listed_here(path):
    assert OTHER[path.stem].keys() == papermill.inspect_notebook(path).keys()


@pytest.mark.chapters
@pytest.mark.parametrize("chapter", OTHER)
def test_each_setting_changes_a_result_and_an_unknown_one_fails(chapter, tmp_path, request):
    write_inputs(tmp_path)
    done = {}

    def run(settings):
        settings = COMMON.get(chapter, {}) | settings
        if repr(settings) not in done:
            done[repr(settings)] = results_of(chapter, settings, tmp_path)
        return done[repr(settings)]

    with pytest.raises(papermill.PapermillExecutionError, match="Unknown parameter 'colour'"):
        run({"colour": 1})
    # The authors' files come last, since the test is skipped from there without them.
    for name, value in sorted(OTHER[chapter].items(), key=lambda item: item[1] == "AUTHORS"):
        under, value = value if isinstance(value, tuple) else ({}, value)
        value = str(request.getfixturevalue("authors_data")) if value == "AUTHORS" else value
        assert run(under) != run(under | {name: value}), name


@pytest.mark.chapters
@pytest.mark.parametrize(
    ("chapter", "name", "value"),
    [(chapter, *end) for chapter in ranges.CHAPTERS for end in ranges.ends(chapter)],
)
def test_each_end_of_a_range_runs_or_is_refused_at_the_settings(chapter, name, value, tmp_path):
    other = OTHER[chapter][name]
    under = other[0] if isinstance(other, tuple) else {}
    value = min(value, LARGEST[name]) if name in LARGEST else value
    write_inputs(tmp_path)
    try:
        assert results_of(chapter, COMMON.get(chapter, {}) | under | {name: value}, tmp_path)
    except papermill.PapermillExecutionError as error:
        if error.ename != "InputError" or "notebook.settings(" not in error.source:
            raise


def test_every_chapter_that_solves_a_model_is_listed_with_one_of_its_parameters():
    takes_names = {chapter for chapter in ranges.CHAPTERS if ranges.declared(chapter)[1]}
    assert takes_names == MODEL.keys()


@pytest.mark.parametrize(
    "chapter",
    [pytest.param(name, marks=() if name in QUICK else pytest.mark.chapters) for name in MODEL],
)
def test_a_parameter_of_the_model_changes_the_results_and_none_is_left_out(chapter, tmp_path):
    usual = COMMON.get(chapter, {})
    changed = results_of(chapter, usual | MODEL[chapter], tmp_path)
    assert "under these settings" not in str(changed)
    assert changed != results_of(chapter, usual, tmp_path)
