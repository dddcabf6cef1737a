"""Keep a chapter true under a reader's settings, and stop the build if it is false at its own."""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar, overload

import pandas as pd
from IPython.core.getipython import get_ipython
from IPython.display import display

from cleantech.basics._markup import literal
from cleantech.basics.errors import CleantechError, InputError
from cleantech.batch.job import CHANGED, RECORD
from cleantech.core.base_result import BaseResult
from cleantech.core.base_scenario import BaseScenario
from cleantech.pages import _takers
from cleantech.pages._omissions import Omissions
from cleantech.pages._wording import tidied
from cleantech.pages.settings_cell import caution, overrides
from cleantech.pages.table_markup import Table

Kind = TypeVar("Kind", bound=BaseScenario)
Value = TypeVar("Value")
Names = str | Iterable[str]

#: The key, in an output's metadata, of what a rerun says of itself, which is no result.
NOTICE = "cleantech_notice"
_OPENING = (
    "**This is a rerun with other settings than the book's.** Figures, tables and the sentences "
    "that report them are computed again, and a verdict is left out if its condition fails. The "
    "rest of the text is fixed, and describes the book's own settings."
)


@dataclass
class _Run:
    """The chapter that this kernel is running."""

    changed: dict[str, tuple[Any, Any]] = field(default_factory=dict)  # this run's, and the book's
    omissions: Omissions | None = None


_run = _Run()


@overload
def begin(given: Any) -> None: ...
@overload
def begin(
    given: Any, start: Kind, *, unused: Names = (), own: Names = (), in_use: Names = ()
) -> Kind: ...
def begin(
    given: Any, start: Any = None, *, unused: Names = (), own: Names = (), in_use: Names = ()
) -> Any:
    """Say which settings differ from the book's, and return the scenario that they describe.

    Parameters
    ----------
    given
        What `settings` returned.
    start
        The chapter's scenario before any of its names is set, if it solves a model.
    unused
        Names of that scenario which change nothing in the chapter. They are refused.
    own
        Settings of the chapter that only share their name with one of the scenario's.
    in_use
        Names that have no effect in the returned scenario but do in the chapter, such as the
        delay of a policy that the chapter adds. They get no caution.
    """
    _run.changed = {}
    if _run.omissions:
        _run.omissions.stop()
        _run.omissions = None
    books = dict(given._defaults)
    values = {}
    scenario = None
    notes = []
    if start is not None:
        stated, book = _statement(given, start, _listed(own))
        stated = _without_unused(stated, book, _listed(unused), given)
        scenario = start.replace(**stated)
        for name in stated:
            values[name] = scenario.to_dict().get(name)
            books[name] = book.to_dict().get(name)
        notes = [note for note in scenario._suspect_values() if note not in book._suspect_values()]
        notes += [
            f"The setting {name} has no effect {when}."
            for name, when in scenario._no_effect_cautions()
            if name in stated and values[name] != books[name] and name not in _listed(in_use)
        ]
    values = {name: getattr(given, name) for name in given._defaults} | values
    _run.changed = {n: (value, books[n]) for n, value in values.items() if value != books[n]}
    if _run.changed:
        _show_opening()
        _run.omissions = Omissions(get_ipython())
    for note in notes:
        caution(note, escape=True)
    return scenario


def _listed(names: Names) -> list[str]:
    return names.split() if isinstance(names, str) else list(names)


def _statement(given: Any, start: Kind, own: list[str]) -> tuple[dict[str, Any], Kind]:
    """Return the values given to a scenario's names, and the scenario of the book's settings."""
    stated = overrides(given, type(start))
    for name in own:
        if hasattr(given, "model") and name in given._passed:
            setattr(given, name, given._defaults[name])
            caution(f"`{name}` is taken as the scenario file's, and not as this chapter's own.")
        else:
            stated.pop(name, None)
    usual = {
        name: value
        for name, value in given._defaults.items()
        if name in start.names() and name not in own and value is not None
    }
    return stated, start.replace(**usual)


def _without_unused(
    stated: dict[str, Any], book: BaseScenario, unused: list[str], given: Any
) -> dict[str, Any]:
    """Refuse a name that changes nothing, unless a saved scenario, which states all, brought it."""
    moved = [name for name in unused if name in stated and _differs(book, name, stated[name])]
    if moved and not hasattr(given, "model"):
        elsewhere = _takers.sentence(moved[0], book.model)
        raise InputError(f"{moved[0]}: changes nothing in this chapter. {elsewhere}")
    if moved:
        listed = ", ".join(f"`{name}`" for name in moved)
        caution(f"This chapter has no use for the scenario file's {listed}.")
    return {name: value for name, value in stated.items() if name not in moved}


def _differs(book: BaseScenario, name: str, value: Any) -> bool:
    try:
        return book.replace(**{name: value}) != book
    except InputError:
        return True


def _show_opening() -> None:
    rows = [(name, *map(as_text, pair)) for name, pair in _run.changed.items()]
    table = Table(pd.DataFrame(rows, columns=["Setting", "This run", "The book"]), {})
    recorded = json.dumps({CHANGED: {name: text for name, text, _ in rows}})
    _show({"text/markdown": _OPENING}, {NOTICE: "opening", RECORD: recorded})
    _show({"text/html": table.html(), "text/markdown": table.myst()}, {NOTICE: "opening"})


def _show(forms: dict[str, str], about: dict[str, Any]) -> None:
    display(forms, raw=True, metadata=about)  # type: ignore[no-untyped-call]


def as_text(value: Any) -> str:
    """Write a setting's value for a reader, as a file would state it but without brackets."""
    if isinstance(value, Mapping):
        return "; ".join(f"{name}: {as_text(part)}" for name, part in value.items())
    if isinstance(value, list | tuple):
        return ", ".join(map(as_text, value)) or "none"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.7g}"
    return "not set" if value is None else str(value)


def changed() -> set[str]:
    """Return the names of the settings that differ from the book's."""
    return set(_run.changed)


def holds(condition: Any) -> bool:
    """Say whether the condition of a claim is met. At the book's own settings it must be."""
    if not (condition or _run.changed):
        raise AssertionError(
            "The chapter's text rests on this condition, which fails at the book's own settings. "
            "If the model or a stored result has changed, rewrite the text."
        )
    return bool(condition)


def verdict(condition: Any, text: str, otherwise: str = "") -> str:
    """Return a sentence that interprets a result if its condition `holds`, or else another."""
    return text if holds(condition) else otherwise


def fixed(what: str, follows: Names = ()) -> None:
    """Say that an exhibit ignores the reader's settings, if any changed but those it `follows`.

    `what` is a sentence, such as "This table rests on stored searches of the published economy."
    """
    ignored = [f"`{name}`" for name in _run.changed if name not in _listed(follows)]
    if ignored:
        names = ", ".join(ignored) if len(ignored) <= 4 else "your settings"
        text = f"**This part does not follow {names}.** {what}"
        _show({"text/markdown": text}, {NOTICE: "fixed"})


def attempt(label: str, compute: Callable[..., Value], *args: Any, **kwargs: Any) -> Value | None:
    """Return one case of an exhibit. If a reader's settings leave it no solution, say why."""
    try:
        return compute(*args, **kwargs)
    except CleantechError as error:
        if not _run.changed:
            raise
        caution(f"{label}: no result. {error}", escape=True)
        return None


def cautions(results: BaseResult | Mapping[str, BaseResult | None]) -> None:
    """Show the cautions on a result, or on some by their labels, beside their numbers.

    At the book's own settings they are folded, since the text already discusses them.
    """
    labelled = results if isinstance(results, Mapping) else {"": results}
    kinds = defaultdict(list)  # notes that differ only in their numbers are said once
    for label, result in labelled.items():
        if result is None:
            continue
        for note in result._limits():
            kinds[re.sub(r"\d[\d.,e+-]*", "", note)].append((str(label), note))
    paragraphs = []
    for (label, note), *others in kinds.values():
        heading = f"Caution ({literal(label)})." if label else "Caution."
        also = "; ".join(literal(label) for label, _ in others)
        also = f" A caution of this kind holds too for: {also}." if also else ""
        paragraphs.append(f"**{heading}** {literal(note)}{also}")
    if not paragraphs:
        return
    text = tidied("\n\n".join(paragraphs))
    if not _run.changed:
        text = f":::{{dropdown}} Cautions on these numbers\n\n{text}\n:::"
    _show({"text/markdown": text}, {})
