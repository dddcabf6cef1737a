"""What the chapters need from Jupyter: checked parameters, sentences, tables and exercises.

Chapters may import this module.
"""

import inspect
import json
from collections.abc import Collection, Mapping
from dataclasses import fields
from typing import Any

import pandas as pd
from IPython.display import HTML, Markdown, display

from cleantech.batch.job import RECORD
from cleantech.core.base_scenario import BaseScenario
from cleantech.pages._exercises import check as check
from cleantech.pages._exercises import fault as fault
from cleantech.pages._rerun import as_text as as_text
from cleantech.pages._rerun import attempt as attempt
from cleantech.pages._rerun import begin as begin
from cleantech.pages._rerun import cautions as cautions
from cleantech.pages._rerun import changed as changed
from cleantech.pages._rerun import fixed as fixed
from cleantech.pages._rerun import holds as holds
from cleantech.pages._rerun import verdict as verdict
from cleantech.pages._wording import power_of_ten as power_of_ten
from cleantech.pages._wording import tidied
from cleantech.pages.settings_cell import caution as caution
from cleantech.pages.settings_cell import overrides as overrides
from cleantech.pages.settings_cell import settings as settings
from cleantech.pages.table_markup import FORMULA as FORMULA
from cleantech.pages.table_markup import Format as Format
from cleantech.pages.table_markup import Table

#: The key, in an output's metadata, that makes it the caption of the output before.
_CAPTION = "cleantech_caption"


def record(**results: Any) -> None:
    """Leave results in the executed notebook, unseen, for ``cleantech batch`` to gather.

    Numbers and text become columns of its table. Lists and dictionaries stay in the JSON.
    """
    results = {name: value for name, value in results.items() if not name.endswith("_version")}
    text = json.dumps(results, default=lambda value: value.tolist())
    display({"text/markdown": ""}, raw=True, metadata={RECORD: text})  # type: ignore[no-untyped-call]


def say(text: str, *more: str) -> None:
    """Show Markdown that holds computed results.

    Further parts, such as a `verdict`, go on in the same paragraph unless they start a list's item.
    """
    parts = [inspect.cleandoc(part) for part in (text, *more) if part.strip()]
    if not parts:
        return
    text = tidied("\n".join(parts))
    display(Markdown(text))  # type: ignore[no-untyped-call]


def span(numbers: Collection[float], form: str = ".0%") -> str:
    """Write the range of some numbers for `say`, or one number if its ends print alike."""
    low, high = format(min(numbers), form), format(max(numbers), form)
    return low if low == high else f"{low} to {high}"


def table(
    frame: pd.DataFrame,
    formats: Mapping[str, Format] = {},
    folded: str | None = None,
    *,
    caption: str | None = None,
    label: str | None = None,
) -> None:
    """Show a table, folded away under a title if one is given.

    The book numbers a table that has a caption, and ``{numref}`` cites it by its label.
    """
    shown = Table(frame, formats, folded, caption, label)
    forms = {"text/html": shown.html(), "text/markdown": shown.myst()}
    display(forms, raw=True)  # type: ignore[no-untyped-call]


def figure(drawing: Any, *, caption: str, label: str) -> None:
    """Show a figure over its caption. The book numbers it, and ``{numref}`` cites its label."""
    caption = " ".join(caption.split())
    about = {_CAPTION: {"caption": caption, "name": label}}
    display(drawing)  # type: ignore[no-untyped-call]
    shown = f"**Figure** (*{label}*). {caption}"  # Jupyter shows a reference as its label
    display({"text/markdown": shown}, raw=True, metadata=about)  # type: ignore[no-untyped-call]


def parameters(scenario: BaseScenario, names: str, *, caption: str, label: str) -> None:
    """Show the symbol, meaning and value of some names of a scenario, separated by spaces."""
    about = {field.name: field.metadata for field in fields(scenario)}
    rows = [
        {
            "Symbol": about[name]["symbol"],
            "Meaning": about[name]["meaning"],
            "Value": getattr(scenario, name),
            "Unit": about[name]["unit"],
        }
        for name in names.split()
    ]
    frame = pd.DataFrame(rows)
    formats = {"Symbol": FORMULA, "Value": ",.5g"}
    table(frame.loc[:, (frame != "").any()], formats, caption=caption, label=label)


def as_html(
    frame: pd.DataFrame,
    formats: Mapping[str, Format] = {},
    folded: str | None = None,
    *,
    caption: str | None = None,
) -> HTML:
    """Return a table whose text is escaped, so nothing in it becomes markup or mathematics."""
    return Table(frame, formats, folded, caption).for_glue()


def describe_names(kind: type[BaseScenario], *, allowed: bool = True) -> str:
    """Return a Markdown table of a scenario's names, generated from its fields."""
    rows = [["Name", "Meaning", "Default", "Allowed"], ["---", "---", "--:", "---"]]
    for field in fields(kind):
        about, default = field.metadata, field.default
        symbol = f"${about['symbol']}$, " if about["symbol"] else ""
        unit = f" ({about['unit']})" if about["unit"] else ""
        shown = f"{default:.6g}" if isinstance(default, float) else str(default).lower()
        shown = ", ".join(default) or "none" if isinstance(default, tuple) else shown
        meaning = f"{symbol}{about['meaning']}{unit}"
        rows.append([f"`{field.name}`", meaning, shown, str(about["accept"])])
    return "\n".join(f"| {' | '.join(row[: 4 if allowed else 3])} |" for row in rows)


def describe_published(kind: type[BaseScenario]) -> str:
    """Return a Markdown table of the scenarios that come with the library."""
    lines = ["| Published scenario | Changes |", "|---|---|"]
    for name in kind.published_names():
        changes = (f"`{key}: {value}`" for key, value in kind.published(name).changes().items())
        lines.append(f"| `{name}` | {', '.join(changes) or 'none'} |")
    return "\n".join(lines)
