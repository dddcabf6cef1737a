"""Head a variant's notebook with the variant's name."""

import re
from typing import Any

from cleantech.basics._markup import literal

#: The key, in a notebook's metadata, that holds the name.
VARIANT = "cleantech_variant"


def give_title(notebook: dict[str, Any], name: str) -> None:
    """Make the name the notebook's title, and keep the chapter's own title beneath it."""
    if notebook.setdefault("metadata", {}).get(VARIANT) == name:
        return
    notebook["metadata"][VARIANT] = name
    heading = f"# {literal(name)}"
    for cell in notebook["cells"]:
        text = "".join(cell["source"])
        title = re.match(r"\s*(?:\(.*\)=\n)?(# (.+))", text)
        if cell["cell_type"] == "markdown" and title:
            both = f"{heading}\n\n*A variant of “{title[2].strip()}”.*"
            cell["source"] = text[: title.start(1)] + both + text[title.end(1) :]
            return
    cell = {"cell_type": "markdown", "metadata": {}, "source": heading}
    if notebook.get("nbformat_minor", 0) >= 5:  # earlier formats forbid an id
        cell["id"] = "variant-name"
    notebook["cells"].insert(0, cell)
