import json
from functools import cache

import numpy as np
import pandas as pd
import pytest

from cleantech.basics.files import shipped
from cleantech.cli import main
from cleantech.core import published
from cleantech.core.published import Finding
from cleantech.pages import scoreboard
from cleantech.spillovers import findings

_POLICY_TABLES = ("e10.tax", "e11.", "e12.")
# A regression test: these are the numbers that the book explains as not reproducing.
DIFFERS = {
    "aahk": {
        *(
            f"{table}.{group}"
            for table in ("sic4_gaps", "text.gaps")
            for group in ("nonzero_gap", "clean_leads", "dirty_lead_20")
        ),
        *("text.gaps.dirty_lead_50", "text.footnote_25", "text.tax_falls.discount_01"),
        "text.tax_falls.falling_cost",
    },
    "lemoine": {
        *(
            f"c1.{name}_2015.no_depletion.tax"
            for name in ("tax", "resource_share", "scientist_share")
        ),
        *(f"b2.price.{name}" for name in ("coal", "gas", "renewable")),
        "c1.T_2115.larger_advances.none",
        "b.calibration_tolerance",
        "c.ppm_2415.no_depletion",
        "c.value_ratio.less_discounting_to_base",
        "c.transition_advance.larger_advances",
        "d.gas_research_shift",
    },
    "adao": {
        *(
            f"{stem}_{name}"
            for stem in ("peak_temp", "fossil_gain")
            for name in ("adoption", "tax", "both")
        ),
        *("noscrap_ds0", "noscrap_gain", "noscrap_gap"),
        *("temp_cut_tax", "fossil_peak_temp", "xi_citations"),
    },
    "rd-spillovers": {
        *(key for key in published.rows("rd-spillovers") if key.startswith(_POLICY_TABLES)),
        *("d.rd_output.model", "d.rd_capital.model", "d.rd_investment", "d.entrant_rd"),
        *("e10.base.consumption", "e10.base.productivity", "e2.subsidy50.rd"),
        *("f.subsidy50.output", "f.subsidy50.output_no_spillover", "f.crossover"),
        *(f"prodest.dgp{name}" for name in ("2.l", "2.l.sd", "2.k.sd", "3.l")),
    }
    - {"e10.tax05.rd", "e10.tax10.rd", "e11.mean.capital"},
}


@cache
def rows_of(paper):
    return scoreboard.rows([paper])


def test_every_published_file_is_scored():
    assert {path.stem for path in shipped("published").iterdir()} == scoreboard.PAPERS.keys()


@pytest.mark.parametrize("paper", scoreboard.PAPERS)
def test_what_differs_is_known_and_explained(paper):
    rows = rows_of(paper)
    assert [row["id"] for row in rows] == list(published.rows(paper))
    assert {row["id"] for row in rows if row["status"] == "differs"} == DIFFERS[paper]
    assert all(row["note"] for row in rows if row["status"] != "matches")


@pytest.mark.parametrize(
    ("finding", "status"),
    [
        (Finding(2.504), "matches"),
        (Finding(2.506), "differs"),
        (Finding(2.506, 0.01), "matches"),
        (Finding(2.5, fitted=True), "fitted"),
        (Finding(2.6, fitted=True), "differs"),
        (Finding(float("nan")), "differs"),
        (Finding(None), "unavailable"),
    ],
)
def test_the_status_is_computed(finding, status):
    row = {"id": "x", "value": "2.50", "source": "", "description": "", "unit": ""}
    assert scoreboard.score("paper", row, finding)["status"] == status


@pytest.mark.parametrize(
    ("finding", "exact"),
    [
        (Finding(2.504), True),
        (Finding(2.504, 0.1), True),
        (Finding(2.506, 0.1), False),
        (Finding(2.5, fitted=True), False),
        (Finding(None), False),
    ],
)
def test_a_match_to_the_printed_digit_does_not_depend_on_our_tolerance(finding, exact):
    row = {"id": "x", "value": "2.50", "source": "", "description": "", "unit": ""}
    assert scoreboard.score("paper", row, finding)["to_printed_digit"] is exact


def test_the_counts_split_the_matches():
    rows = rows_of("lemoine") + rows_of("adao")
    counts = scoreboard.counts(rows)
    assert counts.to_numpy().tolist() == [[126, 94, 32, 12, 38, 0], [17, 16, 1, 12, 11, 0]]
    saved = [{name: row[name] for name in ("paper", "status")} for row in rows]
    assert scoreboard.counts(saved).equals(counts[["Matches", "Differs", "Fitted", "Unavailable"]])


def test_the_counts_in_words():
    rows = pd.DataFrame(rows_of("adao"))
    assert scoreboard.in_words(rows) == (
        "Of 40 published numbers, 16 match to the printed digit, 1 matches only within our "
        "tolerance, 11 were fitted, and 12 differ."
    )
    assert scoreboard.in_words(rows[rows.status == "differs"]).endswith("numbers, 12 differ.")


@pytest.mark.parametrize("paper", scoreboard.PAPERS)
def test_words_alone_tell_the_numbers_apart(paper):
    names = [(row["source"], row["description"]) for row in published.rows(paper).values()]
    assert len(set(names)) == len(names)
    assert not [description for _, description in names if "_" in description]


def test_lemoines_taxes_and_temperatures_are_close_but_for_one_each():
    rows = [row for row in rows_of("lemoine") if row["published"]]
    taxes, warming = (
        sorted(abs(row["computed"] / row["published"] - 1) for row in rows if panel in row["id"])
        for panel in ("c1.tax_2015", "c1.T_2115")
    )
    assert taxes[-2] < 0.02 < 0.5 < taxes[-1]
    assert warming[-2] < 0.03 < warming[-1] < 0.06


def test_adaos_calibration_matches_and_its_gains_and_dates_are_fitted():
    rows = {row["id"]: row for row in rows_of("adao")}
    assert all(rows[key]["to_printed_digit"] for key in ("E0", "tau", "xi", "i_bar"))
    outcomes = [row["status"] for key, row in rows.items() if key.startswith(("gain", "clean"))]
    assert outcomes == 5 * ["fitted"]


@pytest.mark.parametrize("column", findings.COLUMNS)
def test_one_unit_gives_each_published_compensation_from_its_consumption_and_labour(column):
    rows, values = published.rows("rd-spillovers"), published.values("rd-spillovers")
    keys = [f"{column}.{end}" for end in ("labour", "consumption", "cv")]
    weight = 0.6 * values["e10.base.output"] / values["e10.base.consumption"]
    factors = findings.CONSUMPTION_OVER_INCOME * np.array([weight, -1])
    halves = [0.5 / 10 ** len(rows[key]["value"].partition(".")[2]) for key in keys]
    implied = factors @ [values[key] - 100 for key in keys[:2]]
    assert implied == pytest.approx(values[keys[2]], abs=abs(factors) @ halves[:2] + halves[2])


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("dirty_innovation", 19.3),
        ("warming", 10.8),
        ("peak_tax.baseline", 88.1),
        ("peak_year.tax_only", 158.3),
        ("switch_after_delay", 278.5),
        ("tax_falls.three_step", 442.6),
        ("tax_falls.discount_01", 473.4),
        ("tax_falls.falling_cost", 561.3),
        ("footnote_25", 18.9),
    ],
)
def test_our_side_of_aahks_text(key, value):
    (row,) = (row for row in rows_of("aahk") if row["id"] == f"text.{key}")
    assert row["computed"] == pytest.approx(value, abs=0.06)


@pytest.mark.parametrize(
    ("level", "step", "table"), [("sic4", 80, "sic4_gaps"), ("sic3", 110, "text.gaps")]
)
def test_a_smaller_step_gives_aahks_four_shares_of_gaps(authors_data, level, step, table):
    patents = pd.read_csv(authors_data / f"gap_sample_{level}.csv")
    gap = np.trunc((patents.Dirty - patents.Clean) / step)
    shares = [round(100 * group.mean()) for group in (gap != 0, gap < 0, gap >= 20, gap >= 50)]
    assert shares == [v for key, v in published.values("aahk").items() if table in key]


def test_the_command_counts_the_two_kinds_of_match(capsys):
    assert main(["scoreboard", "--paper", "adao"]) == 0
    printed = capsys.readouterr().out
    assert "16 match to the printed digit, and 1 only within our tolerance." in printed
    assert printed.count("matches: only within our tolerance") == 1


def test_the_command_gives_the_same_statuses_from_the_files(authors_data, capsys):
    assert main(["scoreboard", "--paper", "aahk", "--json", "--data", str(authors_data)]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert [row["status"] for row in printed] == [row["status"] for row in rows_of("aahk")]
