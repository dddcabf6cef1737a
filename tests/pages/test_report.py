"""``cleantech report``, from a real batch to the pages."""

import html
import json
import re
import shutil

import pytest

from cleantech import batch
from cleantech.cli import main

NAME = "Zebra <b>*1*</b> | $2 -- $3 {eq}`x`"


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("runs")
    variants = [
        {"name": NAME, "tax": 0.2, "subsidy": 0.7},
        {"name": "No policy", "years": 100},
        {"name": "=Too cold", "optimize": "constant", "max_warming": 0.5, "effort": 0.02},
    ]
    return folder, batch.run({"variants": variants}, folder, jobs=1, progress=False)


def text_of(path):
    article = path.read_text(encoding="utf-8").split('<article class="bd-article">')[1]
    return " ".join(html.unescape(re.sub("<[^>]+>", "", article.split("</article>")[0])).split())


def test_a_batch_becomes_a_comparison_and_a_page_for_each_variant(runs, tmp_path):
    folder, (zebra, _, cold) = runs
    assert cold.status == "failed"
    assert main(["report", str(folder), "--out", str(tmp_path)]) == 0
    index = text_of(tmp_path / "index.html")
    assert NAME in index and f"{zebra.results['welfare']:.6g}" in index
    assert "=Too cold: ConvergenceError" in index and "Warming reaches" in index
    assert (tmp_path / "_images" / "variants.png").exists()
    for number, name in enumerate([NAME, "No policy"], 1):
        page = tmp_path / f"variant-{number}.html"
        text = text_of(page)
        assert text.startswith(f"{number}. {name}") and "This is a rerun" in text[:200]
        assert set(re.findall(r"(?:Fig\.|Table) (\d+)\.\d", text)) == {str(number)}
        assert "{numref}" not in text and f"variant-{number}-" not in text
        assert f"Fig. {number}.2 The distribution of technology gaps" in text
        assert "<b>" not in page.read_text(encoding="utf-8")


def test_one_notebook_keeps_its_citations_and_names_what_lies_outside_it(runs, tmp_path):
    notebook = json.loads((runs[0] / runs[1][1].notebook).read_bytes())
    text = "$$\nx = 1\n$$ (eq-mine)\n\nBy {eq}`eq-mine`, {eq}`eq-welfare` and {cite:t}`aahk2016`."
    notebook["cells"].append({"cell_type": "markdown", "id": "z", "metadata": {}, "source": text})
    (tmp_path / "out.ipynb").write_text(json.dumps(notebook))
    assert main(["report", str(tmp_path / "out.ipynb"), "--out", str(tmp_path / "site")]) == 0
    page = text_of(tmp_path / "site" / "index.html")
    assert "By (1), the equation in the book's chapter “The model” and Acemoglu" in page
    assert "Journal of Political Economy" in page


def test_what_cannot_be_reported_is_refused_by_its_cause(runs, root, tmp_path, capsys):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "index.html").write_text("mine")
    (tmp_path / "notes.ipynb").write_text("[1]")
    sweep = shutil.copytree(root / "tests" / "saved" / "sweep_2", tmp_path / "sweep")
    for source, out, cause in [
        (runs[0], "mine", "not an earlier report"),
        (root / "book" / "flows.ipynb", "site", "has not been run"),
        (tmp_path / "notes.ipynb", "site", "not a Jupyter notebook"),
        (tmp_path / "none.ipynb", "site", "cannot be read"),
        (tmp_path / "mine", "site", "has no results.csv"),
        (sweep, "site", "a sweep keeps none"),
    ]:
        assert main(["report", str(source), "--out", str(tmp_path / out)]) == 2
        assert cause in capsys.readouterr().err
    assert (tmp_path / "mine" / "index.html").read_text() == "mine"
    assert not (tmp_path / "site").exists()
