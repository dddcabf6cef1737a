"""Check the settings of a running notebook, whether typed into it or passed by papermill.

A kernel is not told a cell's tags. So the settings are what was assigned from the last run of the
settings cell up to the cell that checks them, and nothing that was run at another time.
"""

import ast
import difflib
import json
import re
import symtable
from collections.abc import Callable, Collection, Mapping
from types import SimpleNamespace
from typing import Any

from IPython.core.getipython import get_ipython
from IPython.display import display

from cleantech.basics._markup import literal
from cleantech.basics.errors import InputError, blaming, unknown
from cleantech.batch.job import RECORD
from cleantech.core.base_scenario import BaseScenario, check_format
from cleantech.pages import _takers
from cleantech.reading import converters

#: The variable that keeps the settings as they were read, whatever later cells assign.
_LAST_READ = "_cleantech_settings"


class _Cell:
    """A cell that was run, up to any call of `settings`."""

    def __init__(self, source: str) -> None:
        self.text = re.split(r"(?m)^[^#\n]*\bsettings\(", source)[0]
        self.checks = self.text != source
        try:
            symbols = symtable.symtable(self.text, "cell", "exec").get_symbols()
            nodes = list(ast.walk(ast.parse(self.text)))
        except (SyntaxError, ValueError):
            symbols = []
            nodes = []
        self.assigns = [s.get_name() for s in symbols if s.is_assigned() and not s.is_namespace()]
        self.reads = {n.id for n in nodes if isinstance(n, ast.Name) and type(n.ctx) is ast.Load}
        heading, _, body = self.text.lstrip().partition("\n")
        self.heading: str = heading
        commented = re.search(r"""(?m)^[^"'\n]*#""", body)
        self.from_papermill = self.heading == "# Parameters" and not commented

    def replaces(self, earlier: "_Cell", known: set[str]) -> bool:
        """Say whether this is an earlier cell run again, perhaps after an edit."""
        same_title = self.heading.startswith("#") and self.heading == earlier.heading
        sets_all = known.intersection(earlier.assigns) <= set(self.assigns)
        return same_title or (sets_all and not (self.from_papermill or earlier.from_papermill))


class _Given(SimpleNamespace):
    __slots__ = (
        "_defaults",  # the book's own settings
        "_passed",  # the names from papermill, in its order: files, then single values
    )


def settings(
    defaults: Mapping[str, Any] | None = None,
    kind: type[BaseScenario] | None = None,
    /,
    **accept: Callable[[Any], Any],
) -> SimpleNamespace:
    """Return the values of the settings cell, converted by `accept` where one is given.

    Papermill passes on a mistyped name with only a warning, and converts no types. This
    fails the run instead.

    Parameters
    ----------
    defaults
        The chapter's settings, each with the value that it takes if its line is deleted. Without
        them, whatever the cell headed ``# Settings`` assigns is a setting, even a typo.
    kind
        A scenario, any of whose names a reader may add to the cell or pass to papermill.
    """
    shell: Any = get_ipython()
    variables = shell.user_ns
    history = [_Cell(source) for source in shell.user_ns["In"][1:]]
    typed = [cell for cell in history if not cell.from_papermill]
    titled = [cell for cell in typed if re.search(r"(?m)^# Settings", cell.text)]
    declared = {*accept, *(defaults or _assigned(titled or typed) or _assigned(history))}
    known = declared.union(kind.names() if kind else ())
    cells = _settings_cells(history, declared, known)
    read = _values(cells, history, variables, known)
    typed = [cell for cell in cells if not cell.from_papermill]
    passed = _assigned([cell for cell in cells if cell.from_papermill])
    if typed and history[0].from_papermill and history[0] in cells:
        raise InputError(
            "Papermill's values came before the settings cell, which overwrote them. "
            "Give that cell the tag 'parameters'."
        )
    if defaults:
        _check_typed(typed, known, missing=declared.difference(_assigned(cells)))
    # A scenario file states these two, and `overrides` checks the model.
    strange = [name for name in passed if name not in {*known, "model", "format_version"}]
    if kind and "model" in passed:
        kind.check_model(read["model"])
    if strange:
        raise _refusal(strange[0], known)
    if "format_version" in passed:
        check_format(read["format_version"])

    offered = known | {"model"}.intersection(passed)
    given = _Given(**{**(defaults or {}), **{n: v for n, v in read.items() if n in offered}})
    given._passed = passed
    given._defaults = dict(defaults or {})
    for name, converter in accept.items():
        with blaming(name):
            if not hasattr(given, name):
                raise InputError("is missing. Set it in the settings cell, and run that cell.")
            setattr(given, name, converter(getattr(given, name)))
    return given


def _refusal(name: str, known: Collection[str]) -> InputError:
    elsewhere = _takers.sentence(name)
    if not elsewhere:
        return unknown("parameter", name, sorted(known))
    meant = _near(name, known)
    hint = f" Did you mean '{meant[0]}'?" if meant else ""
    return InputError(f"Unknown parameter '{name}' in this chapter. {elsewhere}{hint}")


def _values(
    cells: list[_Cell], history: list[_Cell], variables: dict[str, Any], known: set[str]
) -> dict[str, Any]:
    """Return what the cells assigned, though a reader may since have used one of the names."""
    seen, earlier = variables.get(_LAST_READ, (0, {}))
    since = history[seen:]
    just_set = _assigned([cell for cell in since if cell in cells])
    read = {name: earlier[name] for name in _assigned(cells) if name in earlier}
    read |= {name: variables[name] for name in just_set if name in variables}
    variables[_LAST_READ] = len(history), read
    if not just_set:
        for name in sorted(set(read).intersection(_assigned(since), known)):
            caution(f"`{name}` was assigned outside the settings cell, which has no effect here.")
    return read


def _assigned(cells: list[_Cell]) -> list[str]:
    return [name for cell in cells for name in cell.assigns]


def _near(name: str, known: Collection[str]) -> list[str]:
    return difflib.get_close_matches(name.lower(), known, 1, 0.75)


def _settings_cells(history: list[_Cell], declared: set[str], known: set[str]) -> list[_Cell]:
    """Return the cells that set or misspell a setting, and have not been run again since."""
    cells: list[_Cell] = []
    checked = False
    for before, cell in zip([None, *history], history, strict=False):
        if checked and _starts_again(cell, cells, known):
            cells = []
            checked = False
        passes = cell.from_papermill and bool(known.intersection(cell.assigns))
        injected = cell.from_papermill and (before is None or before in cells)
        misspelt = not cell.reads and any(_near(name, declared) for name in cell.assigns)
        sets = injected or misspelt or declared.intersection(cell.assigns)
        if passes or (sets and not checked):
            cells = [*(old for old in cells if not cell.replaces(old, known)), cell]
        checked = checked or cell.checks
    return cells


def _starts_again(cell: _Cell, cells: list[_Cell], known: set[str]) -> bool:
    """Say whether a cell that was run after the check is the settings cell once more."""
    typed = [old for old in cells if not old.from_papermill]
    if cell.from_papermill:
        return False
    if not typed:
        return bool(known.intersection(cell.assigns))
    if typed[0].heading.startswith("#") and not cell.heading.startswith("#"):
        return False
    titled = re.search(r"(?m)^# Settings", cell.text) and known.intersection(cell.assigns)
    return bool(titled) or cell.replaces(typed[0], known)


def _check_typed(cells: list[_Cell], known: set[str], missing: set[str]) -> None:
    """Refuse a misspelt setting, and say so of any other name that the cell does not use."""
    for cell in cells:
        for name in (n for n in cell.assigns if n not in known | cell.reads and n[0] != "_"):
            meant = _near(name, known)
            is_main = cell.heading.startswith("# Settings") or known.intersection(cell.assigns)
            if is_main and (meant or missing):
                error = unknown("setting", name, meant or sorted(missing))
                raise InputError(f"{error} Put a variable of your own in another cell.")
            hint = f" Did you mean `{meant[0]}`?" if meant else ""
            caution(f"`{name}` is not a setting, so has no effect on this chapter.{hint}")


def overrides(given: SimpleNamespace, kind: type[BaseScenario]) -> dict[str, Any]:
    """Pick out the settings that are names in a scenario, and that are not None.

    Of alternatives such as `tax` and `tax_steps`, the last that papermill passed is kept.
    """
    kind.check_model(getattr(given, "model", kind.model))
    changes = {name: v for name, v in vars(given).items() if name in kind.names() and v is not None}
    for group in kind.alternatives:
        stated = [name for name in group if not converters.is_blank(changes.get(name))]
        passed = [name for name in getattr(given, "_passed", ()) if name in stated]
        for name in (name for name in stated if passed and name != passed[-1]):
            del changes[name]
            caution(f"`{name}` has no effect, since `{passed[-1]}` was given after it.")
    return changes


def caution(text: str, *, escape: bool = False) -> None:
    """Show a caution about the settings, and leave it for ``cleantech batch`` to report.

    The text is Markdown, unless it is to be escaped.
    """
    markdown = literal(text) if escape else text
    shown = {"text/markdown": f"**Caution.** {markdown}", "text/plain": f"Caution. {text}"}
    display(shown, raw=True, metadata={RECORD: json.dumps({"cautions": [text]})})  # type: ignore[no-untyped-call]
