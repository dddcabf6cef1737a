"""The chapters as a student meets them in JupyterLab, and the copies that a teacher hands out."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import numpy as np
import pytest
import yaml
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output

from cleantech.pages import notebook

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
    (arguments,) = re.findall(r"^notebook\.check(\(.*\))$", code, re.MULTILINE)
    # Under the student's name, the solution would pass the check in their place.
    assert f"assert not notebook.fault(our_{arguments[1:]}" in code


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


def test_a_student_goes_from_nothing_to_a_right_answer(workbook):
    (right,) = (cell.source for cell in cells_of("lock_in") if "def our_way_out" in cell.source)
    tries = right.replace("low, level, high =", "low, high ="), right.replace(">=", ">"), right
    said = run("lock_in", workbook, *(f"{t}\nnotebook.check(our_way_out, cases)" for t in tries))
    assert "returns nothing yet" in said[0]
    assert "too many values to unpack" in said[1] and "low, high = shares" in said[1]
    assert 'cases["a tie"]' in said[2] and "A tie goes to dirty" in said[2]
    assert said[3].startswith("**Right.**")


@pytest.mark.chapters
@pytest.mark.parametrize("chapter", PROGRAMMING.split())
def test_an_untouched_workbook_runs(chapter, workbook):
    (said,) = run(chapter, workbook)
    assert "returns nothing yet" in said


@pytest.mark.parametrize(
    ("work", "said"),
    [
        (
            lambda x: [x[0], 2.1],
            'Case 1 of 2, `cases["a"]`, expects 2 in entry `[1]`, and got 2.1. A',
        ),
        (lambda x: [1, 2], 'Case 2 of 2, `cases["b"]`, expects 3 in entry `[0]`, and got 1. B'),
        (lambda x: [x[0], float("nan")], "and got nan"),
        (lambda x: 1, "expects the shape (2,), and got ()"),
        (lambda x: [x, [1]], "got the lengths [2, 1]. A"),
        (lambda x: "one", "could not convert"),
        (lambda x: x.clear(), "returns nothing yet"),
    ],
)
def test_the_check_says_what_is_off(work, said):
    cases = {"a": ([[1, 2]], [1, 2], "A"), "b": ([[3, 4]], [3, 4], "B")}
    assert said in notebook.fault(work, cases)
    assert notebook.fault(lambda x: x, cases) == ""


def test_the_check_fails_a_right_answer_that_spoils_its_argument():
    cases = {"a": ([2, np.ones(2)], [2, 2], "A")}
    assert notebook.fault(lambda n, x: n * x, cases) == ""
    assert "argument 2 changed" in notebook.fault(lambda n, x: np.multiply(n, x, out=x), cases)
