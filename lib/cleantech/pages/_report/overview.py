"""A batch's first page: its variants in one table and one figure, and what went wrong."""

import math
import textwrap
import warnings
from collections import defaultdict
from pathlib import Path
from typing import Any

from cleantech.basics._markup import literal
from cleantech.batch.results_table import Outcome
from cleantech.core import plots
from cleantech.pages._rerun import as_text

_MOST_COLUMNS = 5
_MOST_PANELS = 3
_MOST_NAMED = 40  # variants whose names fit beside the figure
#: Results that lead the table, with their headings. Any others follow, under their own names.
_HEADINGS = {
    "peak_warming": "Peak warming (°C)",
    "social_cost": "Social cost ($/tCO₂)",
    "total_emissions": "Total emissions (GtC)",
    "takeover_calendar_year": "Clean research leads from",
    "welfare": "Welfare",
}


def markdown(rows: list[Outcome], pages: dict[str, str], folder: Path) -> str:
    """Return the page, and save its figure in the folder. `pages` has each variant's file."""
    done = [row for row in rows if row.status == "ok"]
    parts = [
        "# The variants compared",
        f"Of this batch's {len(rows)} variants, {len(done)} ran to the end."
        if len(rows) > 1
        else "This batch has one variant.",
    ]
    if done:
        parts += _comparison(done, pages, folder)
    if len(done) < len(rows):
        failures = (row for row in rows if row.status != "ok")
        lines = [f"- **{literal(row.variant)}**: {_reason(row)}" for row in failures]
        parts += ["## Failures", "\n".join(lines)]
    cautioned = defaultdict(list)
    for number, row in enumerate(done, 1):
        for _, text in row.messages():
            cautioned[text].append(f"[{number}. {literal(row.variant)}]({pages[row.variant]})")
    if cautioned:
        lines = [f"- {', '.join(names)}: {literal(text)}" for text, names in cautioned.items()]
        parts += ["## Cautions", "\n".join(lines)]
    return "\n\n".join(parts) + "\n"


def _reason(row: Outcome) -> str:
    if row.status == "pending":
        return "has not been run yet. Run the batch again."
    return literal(row.error)


def _comparison(done: list[Outcome], pages: dict[str, str], folder: Path) -> list[str]:
    results = _results(done)
    common = {
        name: value
        for name, value in done[0].parameters.items()
        if len(done) > 1 and all(row.parameters.get(name) == value for row in done)
    }
    lines = [
        ["", "Variant", *(literal(_heading(name)) for name in results)],
        ["--:", ":--", *("--:" for _ in results)],
    ]
    for number, row in enumerate(done, 1):
        own = {name: value for name, value in row.parameters.items() if name not in common}
        mark = " †" if row.cautions else ""
        name = f"[{literal(row.variant)}]({pages[row.variant]}){mark}"
        values = [_number(result, row.results.get(result)) for result in results]
        settings = f'<small style="overflow-wrap: anywhere">{literal(as_text(own))}</small>'
        lines.append([str(number), f"{name}<br>{settings}", *values])
    caption = "What each variant set, and its headline results. A name leads to its page."
    if any(row.cautions for row in done):
        caption += " A dagger (†) marks numbers that come with a caution, listed below."
    if "welfare" in results:
        caption += " Welfare ranks only variants that differ in nothing but their policy."
    table = "\n".join(f"| {' | '.join(line)} |" for line in lines)
    parts = [f"Settings common to all: {literal(as_text(common))}."] if common else []
    parts.append(f":::{{table}} {caption}\n:class: results\n\n{table}\n:::")
    if not results:
        return [*parts, "The notebooks recorded no numbers to compare. Call `notebook.record`."]
    _draw(done, results[:_MOST_PANELS], folder / "variants.png")
    caption = "The table's first results, with a dot for each variant."
    return [*parts, f":::{{figure}} variants.png\n:alt: {caption}\n\n{caption}\n:::"]


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)


def _results(done: list[Outcome]) -> list[str]:
    """Return the recorded numbers to compare. Those that are the same in all come last."""
    names = [name for row in done for name, value in row.results.items() if _is_number(value)]
    names = [name for name in dict.fromkeys([*_HEADINGS, *names]) if name in names]
    names.sort(key=lambda name: len({str(row.results.get(name)) for row in done}) == 1)
    return names[:_MOST_COLUMNS]


def _heading(name: str) -> str:
    return _HEADINGS.get(name, name.replace("_", " ").capitalize())


def _number(name: str, value: Any) -> str:
    if not _is_number(value):
        return "–"
    if "year" in name and float(value).is_integer():
        return f"{value:.0f}"
    if 1000 <= abs(value) < 1e9:
        return f"{value:,.0f}".replace("-", "−")
    return format(value, ".6g" if name == "welfare" else ".4g").replace("-", "−")


def _draw(done: list[Outcome], results: list[str], target: Path) -> None:
    figure, panels = plots.panels(1, len(results), height=1 + 0.22 * min(len(done), _MOST_NAMED))
    places = range(1, len(done) + 1)
    for axes, name in zip(panels, results, strict=True):
        values: list[Any] = [row.results.get(name) for row in done]
        known = [value for value in values if _is_number(value)]
        dots = [value if _is_number(value) else math.nan for value in values]
        axes.plot(dots, places, "o", color=plots.case(0)["color"])
        axes.set_ylim(len(done) + 0.7, 0.3)
        axes.set_xlabel(_heading(name), fontsize=9, parse_math=False)
        if max(known) > 30 * min(known) > 0:
            axes.set_xscale("log")
        if len(done) <= _MOST_NAMED:
            axes.set_yticks(places, ["" for _ in done])
    if len(done) <= _MOST_NAMED:
        names = (textwrap.shorten(row.variant, 34, placeholder="…") for row in done)
        labels = [f"{place}. {name}" for place, name in zip(places, names, strict=True)]
        panels[0].set_yticks(places, labels, parse_math=False)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # the number still leads to the table's row
        figure.savefig(target)
