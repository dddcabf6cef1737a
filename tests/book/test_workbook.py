"""The chapters as a student meets them in JupyterLab, and the copies that a teacher hands out."""

import ast
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
import yaml
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output

ROOT = Path(__file__).resolve().parents[2]
CHAPTERS = sorted(path.stem for path in ROOT.glob("book/*.ipynb"))
PROGRAMMING = (
    "lock_in model static_tax flows equilibrium change_model optimal_policy estimation world "
    "what_to_do"
)
#: A letter for each kind of cell in an exercise, by its tags.
KINDS = {
    (): "t",
    ("work", "remove-cell"): "w",
    ("check", "remove-cell"): "k",
    ("solution", "remove-cell"): "H",
    ("solution", "hide-cell"): "C",
    ("solution", "hide-cell", "remove-input"): "O",
    ("solution", "remove-input"): "W",
    ("end", "remove-cell"): "e",
}


def cells_of(chapter, folder=ROOT / "book"):
    return nbformat.read(folder / f"{chapter}.ipynb", as_version=4).cells


def tags(cell):
    return tuple(cell.metadata.get("tags", ()))


def hand_out(folder, root=ROOT):
    command = [sys.executable, root / "book" / "_ext" / "workbook.py", folder]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class") / "first year" / "workbook"
    assert hand_out(folder).returncode == 0
    return folder


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_jupyterlab_folds_the_code_that_the_book_hides(chapter):
    for cell in cells_of(chapter):
        hidden = {"hide-input", "remove-input", "hide-cell", "check"}.intersection(tags(cell))
        folded = cell.metadata.get("jupyter", {}).get("source_hidden", False)
        assert folded == bool(hidden and "parameters" not in tags(cell)), cell.source


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_solution_follows_an_empty_cell_and_stays_folded(chapter):
    """Run All opens a folded output, but not a folded heading, unless that holds the last cell."""
    cells = cells_of(chapter)
    first = next((k for k, c in enumerate(cells) if "### Exercise" in c.source), len(cells))
    assert not any("solution" in tags(cell) for cell in cells[:first])
    cells = cells[first:]
    kinds = "".join(KINDS.get(tags(cell), "?") for cell in cells)
    assert re.fullmatch("((t(wk)?wH(CW|O))+e)?", kinds)
    for k, (kind, cell) in enumerate(zip(kinds, cells, strict=True)):
        if kind == "H":
            assert cell.source == "#### Solution" and cell.metadata["jp-MarkdownHeadingCollapsed"]
            assert cells[k - 1].source == ""
        if kind in "te":  # its heading ends the fold above it
            assert re.match("(\\(.*\\)=\n)?###? ", cell.source) or k == 0
        if kind == "C":
            assert "notebook.say(" not in cell.source


@pytest.mark.parametrize("chapter", PROGRAMMING.split())
def test_the_build_puts_a_solution_through_the_students_check(chapter):
    code = "\n".join(cell.source for cell in cells_of(chapter))
    (arguments,) = re.findall(r"^notebook\.check\((.*), hints=hints\)$", code, re.MULTILINE)
    # Under the student's name, the solution would pass the check in their place.
    assert f"assert not notebook.fault(our_{arguments})" in code


def test_the_first_page_links_to_every_page_in_reading_order(workbook):
    contents = yaml.safe_load((ROOT / "_toc.yml").read_bytes())
    names = [contents["root"], *(c["file"] for part in contents["parts"] for c in part["chapters"])]
    page = (workbook / "0_start_here.md").read_text(encoding="utf-8")
    links = re.findall(r"^- \[.+\]\((.+)\)$", page, re.MULTILINE)
    assert [f"book/{link.rpartition('.')[0]}" for link in links] == names
    assert all((workbook / link).is_file() for link in links)
    assert "- [Lock-in](lock_in.ipynb)" in page


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_the_workbook_lacks_the_solutions_and_nothing_else(chapter, workbook):
    kept = cells_of(chapter, workbook)
    expected = [cell for cell in cells_of(chapter) if "solution" not in tags(cell)]
    for copy, cell in zip(kept, expected, strict=True):
        assert copy == cell or "{literalinclude}" in cell.source
    assert not any("hide-cell" in tags(cell) for cell in kept)


def test_no_page_is_left_for_sphinx_to_fill(workbook):
    pages = [*workbook.rglob("*.md"), *workbook.glob("*.ipynb")]
    texts = {page.name: page.read_text(encoding="utf-8") for page in pages}
    drawn_by_jupyterlab = {"admonition", "dropdown", "table", "note", "figure", "math"}
    for name, text in texts.items():
        assert set(re.findall(r"(?:```|:::)\{([a-z:-]+)\}", text)) <= drawn_by_jupyterlab, name
    assert re.search(r"\*aahk2016\*: Daron Acemoglu", texts["references.md"])
    assert "Kübler" in texts["references.md"]
    assert texts["data.md"].count("| `carbon_history.csv` |") == 1
    assert texts["data.md"].count("## The authors' files") == 1
    assert "| `leapfrog_probability` |" in texts["scenarios.md"]
    assert "| Published scenario | Changes |" in texts["scenarios.md"]
    assert "def forward(" in texts["equilibrium.ipynb"]


@pytest.mark.parametrize(
    ("answer", "docstring_is_kept"),
    [
        ("SECRET = 1\n{stub}\n    return SECRET(", True),
        ("def way_out(SECRET):\n    return SECRET", False),
        ("way_out = SECRET", False),
    ],
)
def test_nothing_that_a_teacher_saved_is_handed_out(answer, docstring_is_kept, workbook, tmp_path):
    chapter = nbformat.read(ROOT / "book" / "lock_in.ipynb", as_version=4)
    chapter.metadata.papermill = {"parameters": "SECRET"}
    for cell in chapter.cells:
        cell.metadata.execution = {"iopub.status.busy": "SECRET"}
        if cell.cell_type == "code":
            cell.execution_count = 1
            cell.outputs = [new_output("stream", text="SECRET")]
        if "work" in tags(cell):
            cell.source = answer.format(stub=cell.source)
    pencil = next(k for k, cell in enumerate(chapter.cells) if "work" in tags(cell))
    in_words = new_markdown_cell("SECRET", metadata=chapter.cells[pencil].metadata)
    in_words.id = chapter.cells[pencil].id
    chapter.cells[pencil : pencil + 1] = [in_words, new_code_cell("SECRET")]
    check = next(k for k, cell in enumerate(chapter.cells) if "check" in tags(cell))
    chapter.cells.insert(check, new_code_cell("SECRET"))
    chapter.cells.insert(2, new_code_cell("SECRET", metadata={"tags": ["injected-parameters"]}))
    shutil.copytree(ROOT / "book" / "_ext", tmp_path / "book" / "_ext")
    nbformat.write(chapter, tmp_path / "book" / "lock_in.ipynb")
    (tmp_path / "_toc.yml").write_text("{root: book/lock_in, parts: []}")

    done = hand_out(tmp_path / "class", root=tmp_path)

    assert f"Left out cell {pencil + 3} of lock_in.ipynb" in done.stdout
    assert "SECRET" not in (tmp_path / "class" / "lock_in.ipynb").read_text(encoding="utf-8")
    for copy, blank in zip(
        cells_of("lock_in", tmp_path / "class"), cells_of("lock_in", workbook), strict=True
    ):
        if "work" in tags(blank) and not docstring_is_kept:
            blank.source = re.sub(
                '""".*"""', '"""Return what the exercise asks for."""', blank.source
            )
        assert copy == blank


def test_a_students_work_is_not_overwritten(tmp_path):
    (tmp_path / "lock_in.ipynb").write_text("mine")
    done = hand_out(tmp_path)
    assert done.returncode == 2 and "may hold someone's work" in done.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def run(chapter, workbook, *more):
    """Run all of a chapter and some more cells, and return what each check said."""
    copy = nbformat.read(workbook / f"{chapter}.ipynb", as_version=4)
    copy.cells += [new_code_cell(code, metadata={"tags": ["check"]}) for code in more]
    NotebookClient(copy).execute(cwd=str(workbook))
    checks = [cell for cell in copy.cells if "check" in tags(cell)]
    return [output.data["text/markdown"] for cell in checks for output in cell.outputs]


#: For each exercise: a piece of the solution, a slip in its place, and what the check must say.
SLIPS = {
    "lock_in": [
        ("low, level, high =", "low, high =", "low, high = shares"),
        ("high >= low", "high > low", "A tie goes to dirty"),
        (
            "    return subsidies",
            "        low, level, high = 0, 0.1, 0.9\n"
            "        if len(taxes) == 100: break\n"
            "    return subsidies",
            "must move the lines down",
        ),
        ("mean_gap = high - low", "mean_gap = low - high", "A subsidy is negative"),
        ("return subsidies, taxes", "return taxes, subsidies", "in another order"),
        ("return subsidies, taxes", "return {0: subsidies, 1: taxes}", "type `dict`."),
        ("p * level", "0.5 * level", "What this case tests: A share p"),
    ],
    "static_tax": [
        ("if too_high(tau)", "if not too_high(tau)", "keep the lower half"),
        ("high *= 2", "break", "widen the interval before"),
        ("return tau, mu,", "return tau, 1 - mu,", "share of clean lines"),
    ],
    "model": [
        ("mu[dirty].sum()", "mu[~dirty].sum()", "share of clean lines"),
        ("Omega * p)", "p)", "formula for the fuel"),
    ],
    "flows": [("inflow[-1] += up[-1]", "pass", "do not sum to one")],
    "equilibrium": [("p.delta * weights @", "weights @", "multiply it by delta")],
    "change_model": [("[n, -n]", "[-n, n]", "columns are swapped")],
    "optimal_policy": [
        ("delta * np.exp", "np.exp", "multiply the sum by delta"),
        ("W[0], cost,", "W[0], 100 * cost,", "not in percent"),
        ("W[0] - W[1]", "W[1] - W[0]", "Turn it round"),
    ],
    "estimation": [("len(firms) / 5", "len(firms)", "Divide it by five")],
    "world": [
        ("emissions[1:]", "emissions", "begin with the starting value"),
        ("emissions[1:]", "emissions[:-1]", "begin with the starting value"),
        ("3.664e9", "1e9", "a tonne of carbon"),
    ],
    "what_to_do": [
        ("3.664e9", "1e9", "a tonne of carbon"),
        ("0.01 / delta", "0.01", "Emissions are a rate"),
        ("delta * np.sum", "np.sum", "multiply the sum by delta"),
    ],
}


def solution_and_check(chapter):
    """Return the source of the function that solves the exercise, and the line that checks it."""
    code = "\n".join(cell.source for cell in cells_of(chapter) if cell.cell_type == "code")
    (arguments,) = re.findall(r"^notebook\.check\((.*)\)$", code, re.MULTILINE)
    name = "our_" + arguments.partition(",")[0]
    (function,) = (node for node in ast.parse(code).body if getattr(node, "name", "") == name)
    return ast.get_source_segment(code, function), f"notebook.check(our_{arguments})"


@pytest.mark.parametrize(
    "chapter",
    [
        pytest.param(name, marks=[] if name == "lock_in" else pytest.mark.chapters)
        for name in PROGRAMMING.split()
    ],
)
def test_a_student_goes_from_nothing_through_slips_to_a_right_answer(chapter, workbook):
    right, check = solution_and_check(chapter)
    tries = [right.replace(piece, slip) for piece, slip, _ in SLIPS[chapter]]
    untouched, *failed, passed = run(chapter, workbook, *(f"{t}\n{check}" for t in [*tries, right]))
    assert "returns nothing yet" in untouched
    for said, (_, _, hint) in zip(failed, SLIPS[chapter], strict=True):
        assert hint in said
    assert passed.startswith("**Right.**")
