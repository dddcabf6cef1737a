"""Number the figures of `notebook.figure`, by giving MyST-NB their captions."""

import json
from typing import Any

from sphinx.application import Sphinx

CAPTION = "cleantech_caption"


def split(cell: dict[str, Any]) -> list[dict[str, Any]]:
    """Give each figure a cell of its own, since MyST-NB captions every output of a cell."""
    outputs = cell.get("outputs", [])
    if not any(CAPTION in each.get("metadata", {}) for each in outputs):
        return [cell]
    cells = [cell | {"outputs": []}]

    def add_cell(outputs: list[Any], **metadata: Any) -> None:
        tags = cell["metadata"].get("tags", [])
        tags = ["remove-input", *{"solution", "remove-cell"}.intersection(tags)]
        name = f"{cell.get('id', 'cell')}-{len(cells)}"
        # MyST-NB skips a cell with no source.
        parts = {"id": name, "source": "...", "outputs": outputs}
        cells.append(cell | parts | {"metadata": {"tags": tags, **metadata}})

    for output in outputs:
        about = output.get("metadata", {}).get(CAPTION)
        if about is None:
            cells[-1]["outputs"].append(output)
            continue
        picture = cells[-1]["outputs"].pop()
        alt = about["caption"].replace("$", "").replace("\\", "")
        add_cell([picture], mystnb={"figure": about, "image": {"alt": alt}})
        add_cell([])
    return [cells[0], *(each for each in cells[1:] if each["outputs"])]


def caption_figures(app: Sphinx, docname: str, source: list[str]) -> None:
    if f'"{CAPTION}"' not in source[0]:
        return
    notebook = json.loads(source[0])
    notebook["cells"] = [
        part for cell in notebook["cells"] for part in split(cell)
    ]
    source[0] = json.dumps(notebook)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("source-read", caption_figures, priority=700)
    return {"parallel_read_safe": True}
