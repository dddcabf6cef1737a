"""Make an executed chapter stand alone, or beside other runs of itself."""

import json
import re
import shutil
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from cleantech.basics import files
from cleantech.basics._markup import literal
from cleantech.batch._titles import give_title
from cleantech.pages._rerun import NOTICE, as_text
from cleantech.pages.notebook import _CAPTION
from cleantech.pages.table_markup import Table

Cell = dict[str, Any]

_LABEL = re.compile(r"(?m)(^ *\((?=[\w-]+\)=$)|^ *:name: |\$\$ \()([\w-]+)")
_ROLE = re.compile(r"\{(numref|eq|ref)\}`([\w-]+)`")
_LINK = re.compile(r"(?<![\\!])\[([^\[\]]+)\]\((#[\w-]+|[\w./-]+\.(?:ipynb|md|py)(?:#[\w-]+)?)\)")
_CITATION = re.compile(r"(\{cite(?::\w+)?\}`)([\w:, -]+)`")
_INCLUDE = re.compile(r"(\{literalinclude\} )\.\./(lib/cleantech|data)/([\w/.]+)")
#: The tags of cells that a report omits: papermill's red banners, and advice on how to rerun.
_OMITTED = {"papermill-error-cell-tag", "usage"}


def prepare(notebook: dict[str, Any], page: str, folder: Path, name: str = "") -> dict[str, Any]:
    """Return the notebook as the page of this file name, and put what it includes in the folder."""
    about = notebook["metadata"]
    about.pop("mystnb", None)  # which could ask to be run again
    about.setdefault("kernelspec", {"name": "python3", "display_name": "Python 3"})
    notebook["cells"] = [c for c in notebook["cells"] if _OMITTED.isdisjoint(_tags(c))]
    notebook["nbformat_minor"] = 5
    if name or _title(notebook["cells"]) is None:
        give_title(notebook, name or "Report")
    cells = notebook["cells"]
    _open_with_changes(cells, about.get("papermill", {}).get("parameters") or {})
    _make_references_local(cells, page, folder)
    for number, cell in enumerate(cells):
        cell["id"] = f"cell-{number}"
    return notebook


def _tags(cell: Cell) -> list[str]:
    return cell["metadata"].get("tags", [])


def _markdown(text: str) -> Cell:
    return {"cell_type": "markdown", "metadata": {}, "source": text}


def _title(cells: list[Cell]) -> int | None:
    for place, cell in enumerate(cells):
        if cell["cell_type"] == "markdown" and re.match(r"\s*(\(.*\)=\n)?# ", cell["source"]):
            return place
    return None


def _open_with_changes(cells: list[Cell], parameters: dict[str, Any]) -> None:
    """Put under the title what this run changed, in place of the cells that set it."""
    opening = []
    for cell in cells:
        for output in list(cell.get("outputs", [])):
            if output.get("metadata", {}).get(NOTICE) == "opening":
                opening.append(output["data"]["text/markdown"])
                cell["outputs"].remove(output)
            elif output["output_type"] == "error":
                problem = literal(f"{output['ename']}: {output['evalue']}")
                opening.append(f"**This run failed part of the way through.** {problem}")
    if parameters and not any("This is a rerun" in text for text in opening):
        values = pd.DataFrame(
            {"Setting": list(parameters), "Value": map(as_text, parameters.values())}
        )
        opening += ["This run was given these settings.", Table(values, {}).myst()]
    if not opening:
        return
    if parameters:
        for cell in cells:
            if {"parameters", "injected-parameters"}.intersection(_tags(cell)):
                cell["metadata"]["tags"] = ["remove-input"]
    place = _title(cells) or 0
    head = re.match(r"\s*(\(.*\)=\n)?# .*(\n\n\*A variant of .*)?", cells[place]["source"])
    assert head is not None
    rest = cells[place]["source"][head.end() :]
    cells[place]["source"] = "\n\n".join([head[0], *opening, rest])


def _texts(cells: list[Cell]) -> Iterator[tuple[dict[str, Any], str]]:
    """Yield each piece of Markdown, as the dictionary that holds it and its key."""
    for cell in cells:
        if cell["cell_type"] == "markdown":
            yield cell, "source"
        for output in cell.get("outputs", []):
            if "text/markdown" in output.get("data", {}):
                yield output["data"], "text/markdown"
            if _CAPTION in output.get("metadata", {}):
                yield output["metadata"][_CAPTION], "caption"


def _figures(cells: list[Cell]) -> list[dict[str, str]]:
    """Return the options of each figure, which earlier chapters keep in a cell's metadata."""
    drawn = [cell for cell in cells if cell.get("outputs")]
    found = [cell["metadata"].get("mystnb", {}).get("figure", {}) for cell in drawn]
    found += [out.get("metadata", {}).get(_CAPTION, {}) for c in drawn for out in c["outputs"]]
    return [options for options in found if "name" in options]


def _make_references_local(cells: list[Cell], page: str, folder: Path) -> None:
    """Give the page its own labels and citations, and say in words what lies outside it."""
    labels = {label for holder, key in _texts(cells) for _, label in _LABEL.findall(holder[key])}
    for options in _figures(cells):
        labels.add(options["name"])
        options["name"] = f"{page}-{options['name']}"

    def role(found: re.Match[str]) -> str:
        if found[2] in labels:
            return f"{{{found[1]}}}`{page}-{found[2]}`"
        return _in_words(found[2], found.string[: found.start()])

    def link(found: re.Match[str]) -> str:
        label = found[2].removeprefix("#")
        return f"[{found[1]}](#{page}-{label})" if label in labels else found[1]

    def citation(found: re.Match[str]) -> str:
        return found[1] + ",".join(f"{page}-{key.strip()}" for key in found[2].split(",")) + "`"

    def include(found: re.Match[str]) -> str:
        root = files.shipped() if found[2] == "data" else Path(files.__file__).parents[1]
        if ".." not in found[3] and (root / found[3]).is_file():
            shutil.copy(root / found[3], folder / found[3].replace("/", "-"))
        return found[1] + found[3].replace("/", "-")

    cites = any(_CITATION.search(holder[key]) for holder, key in _texts(cells))
    for holder, key in _texts(cells):
        text = _LABEL.sub(rf"\1{page}-\2", holder[key])
        text = _ROLE.sub(role, text)
        text = _LINK.sub(link, text)
        text = _CITATION.sub(citation, text)
        holder[key] = _INCLUDE.sub(include, text)
    if cites:
        listing = f":style: plain\n:keyprefix: {page}-\n:filter: docname in docnames"
        cells.append(_markdown(f"## References\n\n```{{bibliography}}\n{listing}\n```"))


def _in_words(label: str, before: str) -> str:
    """Stand in for a reference to another chapter, or to a part that this run left out."""
    kinds = {"eq": "the equation", "fig": "the figure", "tab": "the table"}
    kind = kinds.get(label.partition("-")[0], "the part")
    homes = [title for title, text in _chapters().items() if _defines(text, label)]
    words = f"{kind} in the book's chapter “{homes[0]}”" if homes else kind
    starts_sentence = re.search(r"(\A|[.?!]\s|\n\n)\s*\Z", before)
    return words[0].upper() + words[1:] if starts_sentence else words


def _defines(text: str, label: str) -> bool:
    return any(mark in text for mark in (f"({label})", f":name: {label}\n", f'"{label}"'))


@cache
def _chapters() -> dict[str, str]:
    """Return the text of each of the book's chapters, by its title."""
    found = {}
    for path in sorted(files.chapters().glob("*.ipynb")):
        cells = json.loads(path.read_bytes())["cells"]
        text = "\n".join("".join(cell["source"]) for cell in cells)
        found[re.findall(r"(?m)^# (.+)", text)[0]] = text
    return found
