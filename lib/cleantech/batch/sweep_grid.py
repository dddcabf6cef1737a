"""Read a sweep's grid: a batch's variants, with a model, a base, draws and a search."""

import importlib
import inspect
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


class SweepGrid:
    """A checked grid, which makes its rows only as they are needed."""

    def __init__(self, grid: PathLike | Mapping[str, Any]) -> None:
        content, text, path = read_keys(grid, _KEYS)
        self._folder = Path(path).resolve().parent
        self.inputs = set() if isinstance(grid, Mapping) else {Path(path)}
        self._files = attachments.Attachments()
        self._bases: dict[str, dict[str, Any]] = {}
        with blaming(path):
            self._base = plain(_one_of(content, _BASE), 1)
            self.model = self._model(content)
            package = importlib.import_module(f"cleantech.{self.model}")
            self._kind = package.Scenario
            with blaming("optimize"):
                self._options = _options(package, plain(_one_of(content, ("optimize", "optimise"))))
            options = [] if self._options is None else _option_names(package)
            known = [*self._kind.names(), *options, *_BASE]
            self._variants = Variants(content, text, self._folder, known)
            self.inputs.update(filter(None, [self._variants.file]))
            self._draws = {}
            if (sample := _one_of(content, ("sample", "samples"))) is not None:
                from cleantech.batch import sampling  # scipy.stats is slow to import

                with blaming("sample"):
                    self._draws = sampling.draw(pairs(sample), MOST_ROWS)
            self._draw_count = max(map(len, self._draws.values()), default=1)
            self.count = self._variants.count * self._draw_count
            check_count(self.count, MOST_ROWS)
            self._check_names(known)
            slow = self._options is not None or self.model == "spillovers"
            size = content.get("chunk", 1 if slow else CHUNK_ROWS)
            self.chunk_rows = int(
                checked("chunk", size, converters.Number(least=1, most=10_000, whole=True))
            )
            self._paths = None
            if content.get("paths") is not None:
                with blaming("paths"):
                    self._paths = KeptPaths.read(plain(content["paths"]))
                    self._paths.pick(self._trial(package).paths)
        self.chunks = range(-(-self.count // self.chunk_rows))

    def rows(self, chunk: int) -> list[Outcome]:
        """Return the rows of a chunk, none of them solved. Every variant gets the same draws."""
        found = []
        for row in range(self.count)[chunk * self.chunk_rows :][: self.chunk_rows]:
            index, draw = divmod(row, self._draw_count)
            variant = self._variants.at(index)
            drawn = {name: float(values[draw]) for name, values in self._draws.items()}
            parameters = _lowered(variant.parameters | drawn)
            name = f"{variant.name}, draw={draw + 1}" if drawn else variant.name
            name = name.removeprefix("defaults, ")
            if drawn:
                found.append(Outcome(name, parameters, variant_name=variant.name, draw=draw + 1))
            else:
                found.append(Outcome(name, parameters))
        return found

    def chunk(self, rows: list[Outcome], library: str | None = None) -> Chunk:
        """Return all that it takes to solve some rows, on any machine."""
        changes = [dict(row.parameters) for row in rows]
        keys = [self._load(_one_of(each, _BASE) or self._base) for each in changes]
        bases, changes = {key: self._bases[key] for key in keys}, list(map(self._placed, changes))
        named = (value for each in [*bases.values(), *changes] for value in each.values())
        paths = map(Path, filter(os.path.isabs, map(converters.file_in, named)))
        files = {str(path): self._files[path] for path in paths if path in self.inputs}
        solved = list(zip(keys, changes, strict=True))
        return Chunk(self.model, bases, solved, self._options, files, library, self._paths)

    def fingerprint(self, number: int, library: str) -> str:
        """Return a digest that changes when the code does, or the inputs of a chunk."""
        chunk = self.chunk(rows := self.rows(number))
        bases = [chunk.bases, [key for key, _ in chunk.rows]]
        given, files = [(row.variant, row.parameters) for row in rows], [*chunk.files.values()]
        inputs = [self.model, bases, given, self._options, files, library]
        if self._paths is not None:  # only then, so that saved chunks keep their fingerprints
            inputs.append(vars(self._paths))
        return job.fingerprint(*inputs)

    def _trial(self, package: Any) -> Any:
        """Return a result with the grid's columns and dates: of the first variant that solves."""
        for index in range(min(self._variants.count, _MOST_TRIALS)):
            changes = _lowered(self._variants.at(index).parameters)
            with suppress(Exception):  # the variant's own rows will report it
                base = self._scenario(_one_of(changes, _BASE) or self._base)
                settings = {name: changes[name] for name in base.names() if name in changes}
                return package.solve(base.replace(**self._placed(settings)))
        return package.solve(self._kind())

    def _model(self, content: dict[str, Any]) -> str:
        """Return the model that the grid names, or else its chapter's or its base's."""
        models = sorted(path.parent.name for path in shipped().glob("*/scenarios"))
        name, base = content.get("model"), self._base
        if name is None and "notebook" in content:
            chapters = {"scenario": "transition"} | {n: n for n in ("adoption", "energy_supply")}
            if (name := chapters.get(Path(str(content["notebook"])).stem.lower())) is None:
                raise InputError("notebook: a sweep runs none. Name a model, or run a batch.")
        if name is None and isinstance(base, str) and os.path.isfile(self._path(base)):
            base = yamltext.read_mapping(self._path(base))
        if name is None and isinstance(base, dict):
            name = base.get("model")
        return checked(
            "model", str(name or "transition").replace("-", "_"), converters.Choice(models)
        )

    def _path(self, text: str) -> Path:
        return self._folder / os.path.expanduser(text)

    def _placed(self, settings: dict[str, Any]) -> dict[str, Any]:
        """Make the paths among some settings count from the grid, and read their files."""
        texts = {name: value for name, value in settings.items() if converters.file_in(value)}
        for name, text in self._kind._file_settings(texts).items() if texts else ():
            path = Path(os.path.abspath(self._path(text)))
            settings[name] = converters.with_file(settings[name], str(path))
            if os.path.isfile(path):
                self.inputs.add(path)
        return settings

    def _load(self, base: object) -> str:
        """Check a base on first sight, and return the key of its settings."""
        if (key := repr(base)) not in self._bases:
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
        given = [
            *(("parameters", name, [value]) for name, value in grid.common.items()),
            *(("variants", n, [v]) for each in grid.listed for n, v in each.parameters.items()),
            *(("cross", name, values) for name, values in grid.axes.items()),
            *(("sample", name, []) for name in self._draws),
        ]
        for place, name, values in given:
            with blaming(place):
                if (name := name.strip().lower()) not in known:
                    if name in _KEYS:
                        raise InputError(f"{name}: belongs at the top of the grid, not indented.")
                    raise unknown("name", name, known)
                if name in self._draws and place in ("variants", "cross"):
                    raise InputError(f"{name}: is also drawn in sample. Give it in one place.")
                for base in values if name in _BASE else ():
                    self._load(base)


def _lowered(settings: dict[Any, Any]) -> dict[str, Any]:
    return {str(name).strip().lower(): value for name, value in settings.items()}


def _one_of(settings: dict[str, Any], spellings: tuple[str, ...]) -> Any:
    """Take out the value of a key that has several spellings."""
    given = {name: settings.pop(name) for name in spellings if name in settings}
    if len(values := [value for value in given.values() if value is not None]) > 1:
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
    if not isinstance(given := {} if given is True else given, dict):
        raise InputError(f"must be true, a shape or 'option: value' pairs, not {quote(given)}.")
    options = _lowered(given)
    for name in options.keys() - known:
        raise InputError(
            f"{package.Scenario.model} has no option {quote(name)} in a sweep. "
            f"Write optimize: true, or choose from: {', '.join(known)}."
        )
    return options
