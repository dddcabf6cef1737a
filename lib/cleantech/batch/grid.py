"""Read a grid file: the sets of parameters to run, and for a batch the notebook."""

import math
import os
import re
import warnings
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, is_dataclass
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Any

from cleantech.basics.errors import InputError, blaming, checked, quote, unknown
from cleantech.basics.files import PathLike, chapters
from cleantech.batch import _picks
from cleantech.core.base_scenario import FORMAT_VERSION, BaseScenario, check_format
from cleantech.core.schedules import PROVENANCE
from cleantech.reading import yamltext

MOST_VARIANTS = 10_000
_KEYS = ("notebook", "parameters", "variants", "cross", "format_version")
#: A name that a notebook assigns, in Python or R. In its JSON, a line may follow a written \n.
_ASSIGNED = re.compile(r"(?:\\n)?(\w+) *(?:=|<-)")


@dataclass(frozen=True)
class Variant:
    """One run: its name in the table, and its parameters."""

    name: str
    parameters: dict[str, Any]


@dataclass(frozen=True)
class Grid:
    """A grid file's contents. Relative paths in it count from its folder."""

    path: Path
    notebook: Path
    variants: list[Variant]
    design: Path | None = None  # the file of the variants, if they have their own


class Variants:
    """Each listed variant with every combination of the axes, made only when it is asked for."""

    def __init__(
        self,
        content: dict[str, Any],
        text: dict[str, Any],
        folder: Path,
        known: Collection[str],
        most: int = MOST_VARIANTS,
    ) -> None:
        """Check ``parameters``, ``variants`` and ``cross``.

        A design's header has `known` names, and one of more than `most` rows is not parsed.
        """
        self.common = plain(checked("parameters", content.get("parameters"), pairs), 1)
        self.axes = {}
        for name, values in checked("cross", content.get("cross"), pairs).items():
            with blaming(f"cross: {name}"):
                self.axes[name] = plain(values, 2 if name == "base" else 1)
                if not isinstance(self.axes[name], list) or not self.axes[name]:
                    raise InputError("must be a list of values.")
        combinations = math.prod(map(len, self.axes.values()))
        design = content.get("variants")
        self.file = None
        if isinstance(design, str | os.PathLike) and design:
            design = self.file = folder / os.path.expanduser(design)
        most_listed = max(most // combinations, 1)
        with blaming("variants"):
            self.listed = _listed(design, text.get("variants"), known, most_listed)
        self.count = len(self.listed) * combinations

    def check_replaced(
        self, names: Iterable[str], key: str, spelling: Callable[[str], str]
    ) -> None:
        """Refuse a variant's value that the `names` under a `key` would replace in every row."""
        replaced = set(map(spelling, names))
        for variant in self.listed:
            lost = [name for name in variant.parameters if spelling(name) in replaced]
            if lost:
                raise InputError(
                    f"variants: {quote(variant.name)}: {lost[0]}: is also given in {key}, "
                    "which would replace it. Give it in one place."
                )
        for name in self.common:
            if spelling(name) in replaced:
                warnings.warn(f"parameters: {name} has no effect: {key} replaces it.", stacklevel=2)

    def at(self, index: int) -> Variant:
        """Return one of them. The last axis changes fastest."""
        crossed = dict.fromkeys(self.axes)
        for axis, values in reversed(self.axes.items()):
            index, place = divmod(index, len(values))
            crossed[axis] = values[place]
        listed = self.listed[index]
        name = ", ".join(filter(None, [listed.name, _describe(crossed)])) or "defaults"
        return Variant(name, self.common | listed.parameters | crossed)


def read_grid(path: PathLike | Mapping[str, Any]) -> Grid:
    """Read and check a grid: a file, or a dictionary that stands for one in the working folder."""
    content, text, path = read_keys(path, _KEYS)
    folder = Path(path).parent
    with blaming(path):
        if not (content.get("cross") or _is_given(content.get("variants"))):
            raise InputError("needs a list of variants, a cross of values, or both.")
        with blaming("notebook"):
            notebook = _find_notebook(str(plain(text.get("notebook", "scenario"))), folder)
        assigned = _ASSIGNED.findall(notebook.read_text("latin-1").lower())
        grid = Variants(content, text, folder, set(assigned))
        check_count(grid.count, MOST_VARIANTS)
        grid.check_replaced(grid.axes, "cross", spelling=str)  # a notebook may have both K and k
        variants = [grid.at(index) for index in range(grid.count)]
        name, times = Counter(variant.name for variant in variants).most_common(1)[0]
        if times > 1:
            raise InputError(f"variants: {quote(name)} appears {times} times.")
    return Grid(Path(path).resolve(), notebook, variants, grid.file)


def read_keys(
    path: PathLike | Mapping[str, Any], keys: Sequence[str]
) -> tuple[dict[str, Any], dict[str, Any], PathLike]:
    """Return a grid's values, the same as they were typed, and the name that errors give it."""
    if isinstance(path, Mapping):
        content = text = {str(key).strip().lower(): value for key, value in path.items()}
        path = "grid"
    elif isinstance(path, str | os.PathLike):
        # Names and picks must stay as typed, so the file is also read with every value as text.
        text = yamltext.read_mapping(path)
        content = yamltext.read_mapping(path, typed=True)
        for key in content.keys() & text.keys():
            depth = 2 if key in ("variants", "cross") else 1
            content[key] = _picks.as_typed(content[key], text[key], depth)
    else:
        raise InputError(f"grid: must be a file's path or a dictionary, not {quote(path)}.")
    with blaming(path):
        unexpected = [key for key in content if key not in keys]
        if unexpected:
            raise unknown("key", unexpected[0], keys)
        check_format(content.get("format_version", FORMAT_VERSION))
    return content, text, path


def check_count(count: int, most: int) -> None:
    """Refuse a grid that is too large."""
    if count > most:
        raise InputError(f"has {count:,} variants, and the limit is {most:,}.")


def plain(value: Any, depth: int = -1) -> Any:
    """Turn ranges, arrays, tables, dates and paths into what a file would hold.

    The values of settings lie `depth` levels down. Only there is a Series a schedule.
    """
    if isinstance(value, BaseScenario):
        return {"model": value.model, **value.changes()}
    if is_dataclass(value):  # a scenario's schedule
        fields = vars(value).items()
        value = {n: part for n, part in fields if part is not None and n not in PROVENANCE}
    if hasattr(value, "columns") or (depth == 0 and _is_labelled(value)):
        from cleantech.batch import designs  # pandas is slow to import
        from cleantech.reading import by_year

        value = designs.records(by_year.as_table(value, "value"))
    value = value.tolist() if hasattr(value, "tolist") else value
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, date) or hasattr(value, "to_timestamp"):
        return str(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return {
            plain(name): plain(part, depth if name == "base" else depth - 1)
            for name, part in value.items()
        }
    if not isinstance(value, Iterable):
        raise InputError(f"{quote(value)} cannot be passed on. Give numbers, text, lists or dicts.")
    parts = [plain(part, depth - 1) for part in islice(value, yamltext.MOST_VALUES + 1)]
    if len(parts) > yamltext.MOST_VALUES:
        raise InputError(f"holds more than {yamltext.MOST_VALUES:,} values.")
    return sorted(parts, key=str) if isinstance(value, set | frozenset) else parts


def _is_labelled(value: Any) -> bool:
    """Say whether a value is a Series whose index does more than count its items."""
    return hasattr(value, "iloc") and (
        value.index.names != [None] or list(value.index) != list(range(len(value)))
    )


def _is_given(variants: Any) -> bool:
    return hasattr(variants, "shape") or bool(variants)


def _find_notebook(name: str, folder: Path) -> Path:
    if (folder / name).is_file():
        return (folder / name).resolve()
    known = {path.stem: path for path in sorted(chapters().glob("*.ipynb"))}
    chapter = name.lower().removeprefix("book/").removesuffix(".ipynb")
    if chapter not in known:
        raise InputError(f"no such file. {unknown('chapter', name, known)}")
    return known[chapter]


def pairs(value: Any) -> dict[str, Any]:
    """Return the ``name: value`` pairs under a key, which may be empty."""
    if not isinstance(value, Mapping | None):
        raise InputError(f"expected 'name: value' pairs, found {quote(value)}.")
    return {str(name): part for name, part in (value or {}).items()}


def _listed(given: Any, text: Any, known: Collection[str], most: int) -> list[Variant]:
    """Return the variants in a table, a list, or a mapping from their names."""
    if not _is_given(given):
        return [Variant("", {})]
    if _is_table(given):
        from cleantech.batch import designs  # pandas is slow to import

        given = text = designs.read(given, known, most)
    if given is text:  # from Python or a table, and so not yet plain
        given = text = plain(given, 2)
    if isinstance(given, dict) and len(given) == len(text):
        named = zip(text, given.values(), strict=True)
        return [Variant(str(name), checked(name, part, pairs)) for name, part in named]
    if not isinstance(given, list):
        raise InputError("must be a list, with a dash before each, or a table.")
    variants = []
    for number, (item, as_text) in enumerate(zip(given, text, strict=True), start=1):
        with blaming(f"item {number}"):
            variants.append(_variant(pairs(item), as_text))
    return variants


def _is_table(variants: Any) -> bool:
    if isinstance(variants, dict):  # of columns, or else of named variants
        return all(
            isinstance(part, Iterable) and not isinstance(part, str | Mapping)
            for part in variants.values()
        )
    return isinstance(variants, Path) or hasattr(variants, "iloc")


def _variant(item: dict[str, Any], text: Any) -> Variant:
    parameters = {name: value for name, value in item.items() if not _is_nan(value)}
    key = next((key for key in parameters if key.lower() == "name"), None)
    if key is None:
        return Variant(_describe(parameters), parameters)
    del parameters[key]
    if not isinstance(text[key], str | int | float):
        raise InputError("name: must be text.")
    return Variant(str(text[key]), parameters)


def _is_nan(value: object) -> bool:
    return isinstance(value, float) and math.isnan(value)


def _describe(parameters: dict[str, Any]) -> str:
    return ", ".join(f"{name}={value}" for name, value in parameters.items())
