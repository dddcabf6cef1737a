"""Prepare the chapters for JupyterLab: list them, fill in pages, or make clean copies."""

import argparse
import ast
import re
import shutil
from pathlib import Path

import nbformat
import pybtex.database
import yaml
from nbclient import NotebookClient
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_notebook
from pybtex.style.formatting.plain import Style

ROOT = Path(__file__).resolve().parents[2]
BOOK = ROOT / "book"
FILLED = ROOT / "_build" / "lab"  # lab/jupyter_server_config.py serves it
START = "0_start_here.md"
OPENING = """\
# Start here

These are the chapters in reading order. Open one, and choose **Run All Cells** from the Run menu.
The first run compiles the model, and takes longer. To see folded code, click on it.

The exercises come last, each with a cell for your own work.
[For teachers](teaching.md) has shorter routes.

A name in italics such as *aahk2016* is a key in [the references](references.md).
One such as *fig-lock-in-paths* or *tab-lock-in-alone* is a figure or a table that a cell makes.
"""
#: The directives that only Sphinx can fill, with their argument and their body.
DIRECTIVE = re.compile(
    r"^```\{(bibliography|code-cell|include|literalinclude)\} *(.*)\n((?s:.*?))^```$",
    re.MULTILINE,
)
OPTION = re.compile(r'^:([\w-]+): *"?(.*?)"?\n', re.MULTILINE)
LEFT_OUT = {"solution", "injected-parameters", "papermill-error-cell-tag"}
LEFT_BY_A_RUN = ("papermill", "execution", "widgets", "collapsed", "scrolled")


def link(name: str) -> str:
    """Return a line of the list, for a name in the table of contents."""
    path = ROOT / f"{name}.ipynb"
    if path.exists():
        cells = nbformat.read(path, as_version=4).cells
        text = "\n".join(c.source for c in cells if c.cell_type == "markdown")
    else:
        path = path.with_suffix(".md")
        text = path.read_text(encoding="utf-8")
    title = next(line[2:] for line in text.splitlines() if line[:2] == "# ")
    return f"- [{title}]({path.relative_to(BOOK).as_posix()})"


def list_chapters(folder: Path) -> None:
    contents = yaml.safe_load((ROOT / "_toc.yml").read_bytes())
    lines = [OPENING, link(contents["root"])]
    for part in contents["parts"]:
        lines.append(f"\n## {part['caption']}\n")
        lines += [link(chapter["file"]) for chapter in part["chapters"]]
    (folder / START).write_text("\n".join(lines) + "\n", encoding="utf-8")


def fill(text: str, folder: Path) -> str:
    """Return Markdown with each `DIRECTIVE` replaced by what it shows in the book."""
    outputs = iter(_run_cells(text))

    def shown(found: re.Match[str]) -> str:
        name, argument, body = found.groups()
        if name == "code-cell":
            return next(outputs)
        if name == "bibliography":
            return _references()
        source = (folder / argument).read_text(encoding="utf-8")
        options = dict(OPTION.findall(body))
        if name == "include":
            return _excerpt(source, options)
        language = options.get("language", "python")
        return f"```{language}\n{_excerpt(source, options)}\n```"

    return DIRECTIVE.sub(shown, text)


def _run_cells(text: str) -> list[str]:
    """Return what each code cell of a Markdown page says."""
    cells = [
        new_code_cell(OPTION.sub("", body))
        for name, _, body in DIRECTIVE.findall(text)
        if name == "code-cell"
    ]
    if not cells:
        return []
    page = new_notebook(cells=cells)
    NotebookClient(page, extra_arguments=["--log-level=ERROR"]).execute()
    return [
        "\n\n".join(
            output.data["text/markdown"]
            for output in cell.outputs
            if output.output_type != "stream"
        )
        for cell in page.cells
    ]


def _references() -> str:
    entries = pybtex.database.parse_file(BOOK / "references.bib")
    return "\n\n".join(
        f"*{entry.key}*: {entry.text.render_as('markdown')}"
        for entry in Style().format_bibliography(entries)
    )


def _excerpt(source: str, options: dict[str, str]) -> str:
    if "pyobject" in options:
        named = {getattr(n, "name", ""): n for n in ast.parse(source).body}
        source = (
            ast.get_source_segment(source, named[options["pyobject"]]) or ""
        )
    if "start-after" in options:
        source = source.split(options["start-after"], 1)[1]
    if "end-before" in options:
        source = source.split(options["end-before"], 1)[0]
    return source.strip()


def fill_pages(folder: Path) -> None:
    """Write a filled copy of each Markdown page that needs one."""
    for page in [*BOOK.glob("*.md"), *BOOK.glob("manual/*.md")]:
        text = page.read_text(encoding="utf-8")
        if DIRECTIVE.search(text):
            copy = folder / page.relative_to(BOOK)
            copy.parent.mkdir(parents=True, exist_ok=True)
            text = re.sub(r"\A---\n(?s:.*?)\n---\n+", "", text)
            copy.write_text(fill(text, page.parent), encoding="utf-8")


def _stub(work: NotebookNode, rest: list[NotebookNode]) -> str:
    """Return a work cell as it was before anyone answered.

    It is empty, unless a check follows. Then it opens the function that is checked.
    """
    following = next((cell.source for cell in rest if _tags(cell)), "")
    checked = re.search(r"notebook\.check\(\s*(\w+)", following)
    if not checked:
        return ""
    name = checked[1]
    # The solution comes first, since an answer may have changed the arguments.
    solutions = [cell for cell in rest if "solution" in _tags(cell)]
    code = "\n".join(cell.source for cell in [*solutions, work])
    arguments = re.search(rf"def (?:our_)?{name}(\([^)]*\))", code)
    docstring = re.search(
        rf'(?s)def {name}\([^)]*\):\s*(""".*?""")', work.source
    )
    lines = [f"def {name}{arguments[1] if arguments else '()'}:"]
    if docstring:
        lines.append(f"    {docstring[1]}")
    else:
        lines.append('    """Return what the exercise asks for."""')
    return "\n".join([*lines, "    # Your code goes here."])


def _tags(cell: NotebookNode) -> set[str]:
    return set(cell.metadata.get("tags", []))


def clean(path: Path) -> None:
    """Take the solutions, any answers and all traces of a run out of a notebook."""
    chapter = nbformat.read(path, as_version=4)
    cells, kept, in_exercises = chapter.cells, [], False
    for place, cell in enumerate(cells):
        is_code = cell.cell_type == "code"
        if not is_code and "### Exercise" in cell.source:
            in_exercises = True
        if _tags(cell) & LEFT_OUT:
            continue
        if in_exercises and is_code and not _tags(cell):
            print(
                f"Left out cell {place + 1} of {path.name}: code added to the exercises."
            )
            continue
        if "work" in _tags(cell):
            cell.source = _stub(cell, cells[place + 1 :])
            cell.pop("attachments", None)
            cell.cell_type = "code"  # a pencil answer may have made it Markdown
        if cell.cell_type == "code":
            cell.outputs = []
            cell.execution_count = None
        else:
            cell.source = fill(cell.source, BOOK)
        kept.append(cell)
    chapter.cells = kept
    for part in [chapter, *kept]:
        for key in LEFT_BY_A_RUN:
            part.metadata.pop(key, None)
    nbformat.write(chapter, path)


def hand_out(folder: Path) -> None:
    """Copy the pages to a new folder. One that exists may hold a student's work."""
    shutil.copytree(
        BOOK, folder, ignore=shutil.ignore_patterns("_*", ".*", "*.toml")
    )
    for path in folder.rglob("*.ipynb"):
        clean(path)
    fill_pages(folder)
    list_chapters(folder)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="for the copies")
    folder = parser.parse_args().folder
    if folder is None:
        shutil.rmtree(FILLED, ignore_errors=True)
        fill_pages(FILLED)
        list_chapters(BOOK)
    elif folder.exists():
        parser.exit(
            2,
            f"{folder} exists, and may hold someone's work. "
            "Move it, or name another: make workbook WORKBOOK=folder\n",
        )
    else:
        hand_out(folder)
        print(f"The chapters, without solutions or answers, are in {folder}.")
