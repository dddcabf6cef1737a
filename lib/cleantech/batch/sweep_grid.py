"""Read a sweep's grid: a batch's variants, with a model, a base, draws and a search."""

import dataclasses
import importlib
import inspect
import math
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from cleantech.basics.errors import InputError, blaming, checked, quote, unknown
from cleantech.basics.files import PathLike, shipped
from cleantech.batch import attachments, job
from cleantech.batch._kept_paths import KeptPaths
from cleantech.batch.chunks import Chunk
from cleantech.batch.grid import Variants, check_count, pairs, plain, read_keys
from cleantech.batch.results_table import Outcome
from cleantech.reading import converters, yamltext

MOST_ROWS = 1_000_000
CHUNK_ROWS = 100  # unless each takes seconds
_KEYS = (
    *("model", "base", "parameters", "variants", "cross", "sample", "optimize", "paths", "chunk"),
    *("notebook", "optimise", "samples", "scenario", "published", "format_version"),
)
#: The names under which a grid, or one of its variants, may give its base.
_BASE = ("base", "published", "scenario")
_SET_BY_THE_SWEEP = ("scenario", "starts", "jobs", "progress", "equations")
_MOST_TRIALS = 10
_CHUNK_SIZE = converters.Number(least=1, most=10_000, whole=True)
_CHAPTER_MODELS = {
    "scenario": "transition",
    "adoption": "adoption",
    "energy_supply": "energy_supply",
}

_Settings = dict[str, Any]
#: For each row, the key of its base and the settings that it changes.
_Changes = list[tuple[str, _Settings]]


class SweepGrid:
    """A checked grid, which makes its rows only as they are needed."""

    def __init__(self, grid: PathLike | Mapping[str, Any]) -> None:
        content, text, path = read_keys(grid, _KEYS)
        self._folder = Path(path).resolve().parent
        self.inputs = set() if isinstance(grid, Mapping) else {Path(path)}
        self._files = attachments.Attachments()
        self._bases: dict[str, dict[str, Any]] = {}
        self._parsed: dict[tuple[str, str], Any] = {}
        with blaming(path):
            self._base = plain(_one_of(content, _BASE), 1)
            self.model = self._model(content)
            package = importlib.import_module(f"cleantech.{self.model}")
            self._kind = package.Scenario
            with blaming("optimize"):
                self._options = _options(package, plain(_one_of(content, ("optimize", "optimise"))))
            self._draws = checked("sample", _one_of(content, ("sample", "samples")), _draw)
            self._draw_count = max(map(len, self._draws.values()), default=1)
            options = [] if self._options is None else _option_names(package)
            known = [*self._kind.names(), *options, *_BASE]
            most = MOST_ROWS // self._draw_count
            self._variants = Variants(content, text, self._folder, known, most)
            if self._variants.file is not None:
                self.inputs.add(self._variants.file)
            self.count = self._variants.count * self._draw_count
            check_count(self.count, MOST_ROWS)
            self._check_names(known)
            is_slow = self._options is not None or self.model == "spillovers"
            size = content.get("chunk", 1 if is_slow else CHUNK_ROWS)
            self.chunk_rows = int(checked("chunk", size, _CHUNK_SIZE))
            self._paths = None
            if content.get("paths") is not None:
                with blaming("paths"):
                    self._paths = KeptPaths.read(plain(content["paths"]))
                    self._paths.pick(self._trial(package).paths)
        self.chunks = range(math.ceil(self.count / self.chunk_rows))

    def rows(self, chunk: int) -> list[Outcome]:
        """Return the rows of a chunk, none of them solved. Every variant gets the same draws."""
        first = chunk * self.chunk_rows
        return [self._row(row) for row in range(first, min(first + self.chunk_rows, self.count))]

    def chunk(self, rows: list[Outcome], library: str | None = None) -> Chunk:
        """Return all that it takes to solve some rows, on any machine."""
        bases, changes = self._settings(rows)
        changes = [(key, self._with_tables(settings)) for key, settings in changes]
        files = self._files_of(bases, changes)
        return Chunk(self.model, bases, changes, self._options, files, library, self._paths)

    def fingerprint(self, number: int, library: str) -> str:
        """Return a digest that changes when the code does, or the inputs of a chunk."""
        rows = self.rows(number)
        bases, changes = self._settings(rows)
        keys = [key for key, _ in changes]
        given = [(row.variant, row.parameters) for row in rows]
        files = list(self._files_of(bases, changes).values())
        inputs = [self.model, [bases, keys], given, self._options, files, library]
        if self._paths is not None:  # only then, so that saved chunks keep their fingerprints
            inputs.append(vars(self._paths))
        return job.fingerprint(*inputs)

    def _row(self, number: int) -> Outcome:
        index, draw = divmod(number, self._draw_count)
        variant = self._variants.at(index)
        if not self._draws:
            return Outcome(variant.name, _lowered(variant.parameters))
        drawn = {name: float(values[draw]) for name, values in self._draws.items()}
        name = f"{variant.name}, draw={draw + 1}".removeprefix("defaults, ")
        parameters = _lowered(variant.parameters | drawn)
        return Outcome(name, parameters, variant_name=variant.name, draw=draw + 1)

    def _settings(self, rows: list[Outcome]) -> tuple[dict[str, _Settings], _Changes]:
        """Return the bases of some rows by their keys, and what each row changes."""
        changes = []
        for row in rows:
            settings = dict(row.parameters)
            key = self._load(_one_of(settings, _BASE) or self._base)
            changes.append((key, self._placed(settings)))
        return {key: self._bases[key] for key, _ in changes}, changes

    def _files_of(self, bases: dict[str, _Settings], changes: _Changes) -> dict[str, bytes]:
        """Return the content of each file that some rows or their bases name."""
        files = {}
        for settings in [*bases.values(), *(settings for _, settings in changes)]:
            for path in map(converters.file_in, settings.values()):
                if os.path.isabs(path) and Path(path) in self.inputs:
                    files[path] = self._files[Path(path)]
        return files

    def _with_tables(self, settings: _Settings) -> _Settings:
        """Put what a file holds, or else why it is refused, in place of its name."""
        tables = {name: self._parse(name, settings[name]) for name in self._named_files(settings)}
        return settings | tables

    def _parse(self, name: str, value: object) -> Any:
        """Convert a setting that names a file, once for all the rows that have it."""
        key = (name, repr(value))
        if key not in self._parsed:
            fields = {field.name: field for field in dataclasses.fields(self._kind)}
            try:
                self._parsed[key] = checked(name, value, fields[name].metadata["accept"])
            except InputError as error:
                self._parsed[key] = InputError(str(error))  # whose traceback holds no table
            except Exception:  # its rows will fail and say why, and the others go on
                self._parsed[key] = value
        return self._parsed[key]

    def _trial(self, package: Any) -> Any:
        """Return a result with the grid's columns and dates: of the first variant that solves."""
        for index in range(min(self._variants.count, _MOST_TRIALS)):
            changes = _lowered(self._variants.at(index).parameters)
            with suppress(Exception):  # the variant's own rows will report it
                base = self._kind(**self._bases[self._load(_one_of(changes, _BASE) or self._base)])
                settings = {name: changes[name] for name in base.names() if name in changes}
                return package.solve(base.replace(**self._with_tables(self._placed(settings))))
        return package.solve(self._kind())

    def _model(self, content: dict[str, Any]) -> str:
        """Return the model that the grid names, or else its chapter's or its base's."""
        models = sorted(path.parent.name for path in shipped().glob("*/scenarios"))
        name = content.get("model")
        if name is None and "notebook" in content:
            name = _CHAPTER_MODELS.get(Path(str(content["notebook"])).stem.lower())
            if name is None:
                raise InputError("notebook: a sweep runs none. Name a model, or run a batch.")
        base = self._base
        if name is None and isinstance(base, str) and os.path.isfile(self._path(base)):
            base = yamltext.read_mapping(self._path(base))
        if name is None and isinstance(base, dict):
            name = base.get("model")
        name = str(name or "transition").replace("-", "_")
        return checked("model", name, converters.Choice(models))

    def _path(self, text: str) -> Path:
        return self._folder / os.path.expanduser(text)

    def _named_files(self, settings: _Settings) -> dict[str, str]:
        """Return the path in each setting that names a file."""
        if not any(map(converters.file_in, settings.values())):  # as most rows do not, be quick
            return {}
        return dict(self._kind._file_settings(settings))

    def _placed(self, settings: _Settings) -> _Settings:
        """Make the paths among some settings count from the grid, and note them as inputs."""
        settings = dict(settings)
        for name, text in self._named_files(settings).items():
            path = Path(os.path.abspath(self._path(text)))
            settings[name] = converters.with_file(settings[name], str(path))
            if os.path.isfile(path):
                self.inputs.add(path)
        return settings

    def _load(self, base: object) -> str:
        """Check a base on first sight, and return the key of its settings."""
        key = repr(base)
        if key not in self._bases:
            with blaming("base"):
                self._bases[key] = self._placed(self._scenario(base).changes())
        return key

    def _scenario(self, base: object) -> Any:
        if converters.is_blank(base):
            return self._kind()
        if isinstance(base, dict):
            settings = _lowered(base)
            self._kind.check_model(settings.pop("model", self.model))
            start = self._scenario(_one_of(settings, _BASE))
            return start.replace(**self._placed(settings))
        if not isinstance(base, str):
            raise InputError(f"must be a published name, a file or settings, not {quote(base)}.")
        if base.isidentifier() and not os.path.isfile(self._path(base)):
            return self._kind.published(base.lower())
        scenario = self._kind.from_file(self._path(base))
        self.inputs |= {self._path(base), *scenario.files().values()}
        return scenario

    def _check_names(self, known: list[str]) -> None:
        """Refuse at once what would fail every row that has it."""
        self._load(self._base)
        grid = self._variants
        for name, value in grid.common.items():
            self._check_name("parameters", name, [value], known)
        for variant in grid.listed:
            for name, value in variant.parameters.items():
                self._check_name("variants", name, [value], known)
        for name, values in grid.axes.items():
            self._check_name("cross", name, values, known)
            if _lower(name) in self._draws:
                raise InputError(f"cross: {name}: is also drawn in sample. Give it in one place.")
        for name in self._draws:
            self._check_name("sample", name, [], known)
        grid.check_replaced(grid.axes, "cross", _lower)
        grid.check_replaced(self._draws, "sample", _lower)

    def _check_name(self, place: str, name: str, values: list[Any], known: list[str]) -> None:
        name = _lower(name)
        with blaming(place):
            if name in _BASE:
                for base in values:
                    self._load(base)
            elif name not in known:
                if name in _KEYS:
                    raise InputError(f"{name}: belongs at the top of the grid, not indented.")
                raise unknown("name", name, known)


def _draw(sample: object) -> dict[str, Any]:
    if sample is None:
        return {}
    from cleantech.batch import sampling  # scipy.stats is slow to import

    return sampling.draw(pairs(sample), MOST_ROWS)


def _lower(name: object) -> str:
    return str(name).strip().lower()


def _lowered(settings: dict[Any, Any]) -> _Settings:
    return {_lower(name): value for name, value in settings.items()}


def _one_of(settings: dict[str, Any], spellings: tuple[str, ...]) -> Any:
    """Take out the value of a key that has several spellings."""
    given = {name: settings.pop(name) for name in spellings if name in settings}
    values = [value for value in given.values() if value is not None]
    if len(values) > 1:
        raise InputError(f"Give only one of {', '.join(given)}.")
    return values[0] if values else None


def _option_names(package: Any) -> list[str]:
    return [n for n in inspect.signature(package.optimize).parameters if n not in _SET_BY_THE_SWEEP]


def _options(package: Any, given: object) -> dict[str, Any] | None:
    """Return the arguments for the model's `optimize`, or None to solve the policy as it is."""
    if given is False or converters.is_blank(given):
        return None
    if not hasattr(package, "optimize"):
        raise InputError(f"{package.Scenario.model} has no optimiser. Leave this key out.")
    known = _option_names(package)
    if isinstance(given, str):
        instrument = given.strip().lower() in ("tax", "subsidy", "both")
        given = {"instruments" if instrument else "shape": given}
    if given is True:
        given = {}
    if not isinstance(given, dict):
        raise InputError(f"must be true, a shape or 'option: value' pairs, not {quote(given)}.")
    options = _lowered(given)
    unexpected = [name for name in options if name not in known]
    if unexpected:
        raise InputError(
            f"{package.Scenario.model} has no option {quote(unexpected[0])} in a sweep. "
            f"Write optimize: true, or choose from: {', '.join(known)}."
        )
    return options
