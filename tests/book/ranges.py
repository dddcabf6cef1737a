"""The values at both ends of each setting's range, read from the chapter's own converters.

As a script, it lists them for the chapters that it is given.
"""

import ast
import json
import sys
from dataclasses import fields
from pathlib import Path

from cleantech.reading.converters import Choice, Flag, Number, Optional

BOOK = Path(__file__).resolve().parents[2] / "book"
CHAPTERS = sorted(path.stem for path in BOOK.glob("*.ipynb"))


def declared(chapter):
    """Return the arguments of a chapter's call of `settings`, without running the chapter."""
    cells = json.loads((BOOK / f"{chapter}.ipynb").read_bytes())["cells"]
    source = "".join([cell for cell in cells if cell["cell_type"] == "code"][1]["source"])
    names = {}
    for statement in ast.parse(source).body:
        text = ast.unparse(statement)
        if "notebook.settings(" in text:
            call = text[text.index("notebook.settings(") :].removeprefix("notebook.settings")
            return eval(
                f"(lambda defaults, kind=None, **accept: (defaults, kind, accept)){call}", names
            )
        exec(text, names)
    raise AssertionError(f"{chapter} does not check its settings")


def ends_of(converter, usual):
    """Return a range's ends. An open end is moved inside, and a missing one is ten times away."""
    if isinstance(converter, Optional):
        return ends_of(converter.accept, usual)
    if isinstance(converter, Choice):
        return [converter.words[0], converter.words[-1]]
    if isinstance(converter, Flag):
        return [False, True]
    if not isinstance(converter, Number):
        return []
    usual = usual or 1
    low = converter.least
    if low is None:
        low = usual / 10 if converter.above in (None, 0) else converter.above + 0.001
    high = converter.most
    if high is None:
        high = 10 * usual if converter.below is None else converter.below - 0.001
    if converter.above == 0:
        low = min(low, high / 100)
    return [int(low), int(high)] if converter.whole else [low, high]


def ends(chapter):
    """Return each setting with each end of its range that is not the book's own value."""
    defaults, kind, accept = declared(chapter)
    usual = dict(defaults)
    for field in fields(kind) if kind else ():
        if field.name in defaults:
            accept.setdefault(field.name, field.metadata["accept"])
            if usual[field.name] is None:
                usual[field.name] = field.default
    return [
        (name, value)
        for name in defaults
        for value in ends_of(accept.get(name), usual[name])
        if value != usual[name]
    ]


if __name__ == "__main__":
    for name in sys.argv[1:] or CHAPTERS:
        print(name, *(f"{setting}={value}" for setting, value in ends(name)))
