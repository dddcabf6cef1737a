"""AAHK's figures and tables, as ``cleantech exhibits`` writes them."""

import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest

from cleantech import InputError
from cleantech.basics.files import shipped
from cleantech.cli import main
from cleantech.transition.studies import authors

POINTS = pd.read_csv(shipped("transition", "paper_figures.csv"), dtype={"figure": str})
TABLES = ["2", "3", "4A", "4B", "4C", "A2", "A3"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("paper") / "new folder"
    assert main(["exhibits", "--out", str(folder)]) == 0
    return folder


def test_every_exhibit_has_its_files(folder):
    figures = ["1", *POINTS.figure.unique()]
    names = {f"figure_{n}.{kind}" for n in figures for kind in ("pdf", "png", "csv")}
    names |= {f"table_{n}.{kind}" for n in TABLES for kind in ("csv", "tex")}
    assert {path.name for path in folder.iterdir()} == names
    assert (folder / "figure_9A.pdf").read_bytes().startswith(b"%PDF")
    assert (folder / "figure_9A.png").read_bytes().startswith(b"\x89PNG")


def test_each_curve_passes_through_the_papers_points(folder):
    for number, points in POINTS.groupby("figure"):
        ours = pd.read_csv(folder / f"figure_{number}.csv")
        assert list(ours) == ["x", *points.column.unique()]
        misses = [
            abs(np.interp(p.x, ours.x, ours[p.column], np.nan, np.nan) - p.value) / p.axis_span
            for p in points.itertuples()
        ]
        # Figure 2 rests on another record of emissions than the authors'.
        assert np.max(misses) < (0.025 if number == "2" else 0.006), number
        assert authors.exhibits().distance(number) == pytest.approx(max(misses))


def test_figure_2_is_within_a_fifth_of_a_gigatonne_with_the_authors_emissions(authors_data):
    assert 250 * authors.exhibits(authors_data).distance("2") < 0.2


def test_the_tables_set_our_numbers_beside_the_papers(folder):
    tables = {n: pd.read_csv(folder / f"table_{n}.csv", index_col=0) for n in TABLES}
    assert tables["2"].Ours["Quality step"] == pytest.approx(1.063, abs=0.002)
    assert np.allclose(tables["2"].Program, tables["2"].Paper, rtol=1e-4, atol=5e-4)
    assert tables["4A"].Data.tolist() == [0.03, 0.2, 1.05]
    for number, tolerance in {"3": 0.001, "4A": 0.02, "4B": 0.02, "4C": 0.03}.items():
        assert np.allclose(tables[number].Ours, tables[number].Paper, rtol=0, atol=tolerance)
    for table in (tables["A2"], tables["A3"]):
        assert np.allclose(table.filter(like="Ours"), table.filter(like="Paper"), rtol=0, atol=1)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs LaTeX")
def test_a_table_compiles_alone_and_inside_a_document(folder, tmp_path):
    shutil.copytree(folder, tmp_path, dirs_exist_ok=True)
    inputs = "".join(rf"\input{{table_{number}}}" for number in TABLES)
    whole = rf"\documentclass{{article}}\begin{{document}}{inputs}\typeout{{END}}\end{{document}}"
    (tmp_path / "whole.tex").write_text(whole)
    for name in ("table_3", "whole"):
        command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", name]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert "END" in (tmp_path / "whole.log").read_text().split()


def test_bad_input_writes_nothing(tmp_path, capsys):
    mine = tmp_path / "mine"
    mine.write_text("mine")
    assert main(["exhibits", "--out", str(mine)]) == 2
    assert main(["exhibits", "--out", str(tmp_path / "out"), "--data", str(tmp_path)]) == 2
    assert "world_emissions.csv" in capsys.readouterr().err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
    with pytest.raises(InputError, match="figure '19'"):
        authors.exhibits().draw("19")
