"""Find the chapter that takes a name which another has refused."""

import importlib
import json
import re

from cleantech.basics.files import chapters

#: For each model, the chapter that takes every name of its scenario.
_HOMES = {
    "transition": "scenario",
    "energy_supply": "energy_supply",
    "adoption": "adoption",
    "spillovers": "rd_subsidies",
}


def sentence(name: str, model: str = "") -> str:
    """Say where a name can be set, or return an empty string. It may be known to be a `model`'s."""
    found = [_HOMES[model]] if model in _HOMES else _homes(name) or _declaring(name)
    files = " or ".join(f"{chapter}.ipynb" for chapter in found)
    return f"Pass it to {files}, which takes it." if found else ""


def _homes(name: str) -> list[str]:
    return [
        chapter
        for model, chapter in _HOMES.items()
        if name in importlib.import_module(f"cleantech.{model}").Scenario.names()
    ]


def _declaring(name: str) -> list[str]:
    found = []
    for path in sorted(chapters().glob("*.ipynb")):
        for cell in json.loads(path.read_bytes())["cells"]:
            is_settings = "parameters" in cell["metadata"].get("tags", ())
            if is_settings and re.search(rf"(?m)^{name} =", "".join(cell["source"])):
                found.append(path.stem)
    return found
