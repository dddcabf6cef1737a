"""What every paper's scenario has in common: checked fields, copies, and YAML files."""

import dataclasses
import os
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, ClassVar, Self

from cleantech.basics.errors import InputError, blaming, quote, unknown
from cleantech.basics.files import PathLike, shipped, write_files
from cleantech.core.cautions import SuspectRange
from cleantech.core.schedules import PROVENANCE, ScheduleOf
from cleantech.reading import converters, yamltext

FORMAT_VERSION = 1


def setting(
    default: Any,
    accept: Callable[[Any], Any],
    meaning: str,
    *,
    symbol: str = "",
    unit: str = "",
    caution: SuspectRange | None = None,
    doubt: SuspectRange | None = None,  # the released name of `caution`
) -> Any:
    """Declare a field of a scenario. `accept` converts a value or raises `InputError`."""
    about = {
        "accept": accept,
        "meaning": meaning,
        "symbol": symbol,
        "unit": unit,
        "caution": caution or doubt,
    }
    return dataclasses.field(default=default, metadata=about)


@dataclasses.dataclass(frozen=True)
class BuiltInOrFile:
    """A converter that accepts the name of a built-in input or the path of a file."""

    names: tuple[str, ...]

    def __str__(self) -> str:
        return ", ".join(f"`{name}`" for name in self.names) + " or a file"

    def names_file(self, value: object) -> bool:
        """Say whether a value is meant as a path."""
        is_text = isinstance(value, str) and not converters.is_blank(value)
        return is_text and str(value).strip().lower() not in self.names

    def __call__(self, value: object) -> str:
        if not isinstance(value, str | os.PathLike):
            raise InputError(f"must be {self}.")
        text = os.fspath(value)
        if text.strip().lower() in self.names:
            return text.strip().lower()
        if not os.path.isfile(os.path.expanduser(text)):
            raise InputError(f"no file {text!r}. Give {self}.")
        return os.path.abspath(os.path.expanduser(text))


@dataclasses.dataclass(frozen=True, kw_only=True, repr=False)
class BaseScenario:
    """An immutable, validated set of named inputs."""

    model: ClassVar[str]
    #: Groups of names that say one thing in different units. Only one of each may be set.
    alternatives: ClassVar[tuple[tuple[str, ...], ...]] = ()

    def __new__(cls, /, **settings: Any) -> Self:
        for name in settings:
            if name not in _fields(cls):
                raise unknown("name", name, cls.names())
        return super().__new__(cls)

    def __post_init__(self) -> None:
        fields = _fields(type(self))
        for name in vars(self).pop("_unconverted", fields):
            field = fields[name]
            value = getattr(self, name)
            if value is field.default:
                continue
            with blaming(name):
                unset = field.default is None and converters.is_blank(value)
                value = None if unset else field.metadata["accept"](value)
            object.__setattr__(self, name, value)
        for group in self.alternatives:
            given = [name for name in group if getattr(self, name) is not None]
            if len(given) > 1:
                raise InputError(f"Give {' or '.join(given[:2])}, not both.")

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Give a scenario that an earlier release pickled the defaults of the newer names."""
        vars(self).update({name: f.default for name, f in _fields(type(self)).items()} | state)

    def __repr__(self) -> str:
        listed = ", ".join(f"{name}={value!r}" for name, value in self.changes().items())
        return f"{type(self).__name__}({listed})"

    @classmethod
    def names(cls) -> list[str]:
        """List the names that a scenario takes."""
        return list(_fields(cls))

    def replace(self, /, **changes: Any) -> Self:
        """Return a copy with some values changed. Setting a name unsets its alternatives."""
        for group in self.alternatives:
            if any(not converters.is_blank(changes.get(name)) for name in group):
                changes = dict.fromkeys(group) | changes
        copy = self.__new__(type(self), **changes)
        vars(copy).update(vars(self) | changes, _unconverted=changes)
        copy.__post_init__()
        return copy

    def to_dict(self) -> dict[str, Any]:
        """Return every value that is set, as plain numbers, lists and dictionaries."""
        return {name: _plain(value) for name, value in vars(self).items() if value is not None}

    def changes(self) -> dict[str, Any]:
        """Return the values that differ from the defaults, in the form of `to_dict`."""
        return {
            field.name: _plain(getattr(self, field.name))
            for field in dataclasses.fields(self)
            if getattr(self, field.name) != field.default
        }

    def files(self) -> dict[str, Path]:
        """Return the user's files that this scenario reads, by the name that points to each."""
        read = {n: v.source for n, v in vars(self).items() if getattr(v, "source", None)}
        return {n: Path(path) for n, path in (self._file_settings(vars(self)) | read).items()}

    def files_read(self) -> list[str]:
        """Return a line for each of `files`, with what a schedule took from it."""
        lines = []
        for name, path in self.files().items():
            line = f"{name} from {path}"
            accept = _fields(type(self))[name].metadata["accept"]
            if isinstance(accept, ScheduleOf):
                line += f", {accept._describe(getattr(self, name))}"
            lines.append(line)
        return lines

    def cautions(self) -> list[str]:
        """Return the settings that look like a mistake, or that have no effect."""
        changed = self.changes()
        unused = [(name, when) for name, when in self._no_effect_cautions() if name in changed]
        if unused and self in map(self.published, self.published_names()):
            unused = []  # the authors' own files carry a few such values
        notes = [f"The setting {name} has no effect {when}." for name, when in unused]
        return self._suspect_values() + notes

    def _suspect_values(self) -> list[str]:
        """Return the cautions that hold whatever is then done with the scenario."""
        changed = self.changes()
        notes = list(self._joint_cautions())
        for field in dataclasses.fields(self):
            value = getattr(self, field.name)
            suspect_range = field.metadata["caution"]
            if suspect_range and field.name in changed:
                notes += suspect_range.about(field.name, value)
            accept = field.metadata["accept"]
            if isinstance(accept, ScheduleOf):
                notes += accept.cautions(value)
        return notes

    def _joint_cautions(self) -> Iterator[str]:
        """Yield the cautions that depend on more than one setting."""
        yield from ()

    def _no_effect_cautions(self) -> Iterator[tuple[str, str]]:
        """Yield each name that makes no difference here, with the reason."""
        yield from ()

    @classmethod
    def _file_settings(cls, settings: Mapping[str, Any]) -> dict[str, str]:
        return {
            field.name: converters.file_in(settings[field.name])
            for field in dataclasses.fields(cls)
            if hasattr(accept := field.metadata["accept"], "names_file")
            and accept.names_file(settings.get(field.name))
        }

    @classmethod
    def from_file(cls, path: PathLike) -> Self:
        """Read a YAML file. Names left out keep their defaults; paths are relative to the file."""
        settings = yamltext.read_mapping(path)
        for name, text in cls._file_settings(settings).items():
            beside = Path(path).parent / os.path.expanduser(text)
            settings[name] = converters.with_file(settings[name], str(beside))
        with blaming(path):
            check_format(settings.pop("format_version", FORMAT_VERSION))
            cls.check_model(settings.pop("model", cls.model))
            return cls(**settings)

    @classmethod
    def check_model(cls, model: object) -> None:
        """Refuse settings that say they are for another model."""
        if str(model).strip().lower() != cls.model:
            raise InputError(f"model: is {quote(model)}, and '{cls.model}' is needed here.")

    def to_yaml(self) -> str:
        """Return the text of a scenario file that states every value."""
        return scenario_text(self.model, self.to_dict())

    def to_file(self, path: PathLike) -> None:
        """Write `to_yaml` to a file, atomically."""
        write_files({Path(path): self.to_yaml()}, inputs=self.files().values())

    @classmethod
    def published_names(cls) -> list[str]:
        """List the authors' scenarios. Ours are in a folder below theirs."""
        return sorted(path.stem for path in shipped(cls.model, "scenarios").glob("*.yaml"))

    @classmethod
    def published(cls, name: str = "baseline") -> Self:
        """Return one of the authors' calibrations with their policy, or a scenario of ours."""
        files = {p.stem: p for p in sorted(shipped(cls.model, "scenarios").rglob("*.yaml"))}
        if name not in files:
            raise unknown("published scenario", name, files)
        return cls.from_file(files[name])

    @classmethod
    def load(cls, source: PathLike) -> Self:
        """Read `source` as a file if there is one, and otherwise as a published name."""
        text = os.fspath(source)
        is_name = text.isidentifier() and not os.path.isfile(text)
        return cls.published(text.lower()) if is_name else cls.from_file(source)


def scenario_text(model: str, settings: Mapping[str, Any]) -> str:
    """Return settings as the text of a scenario file."""
    return yamltext.dump({"format_version": FORMAT_VERSION, "model": model, **settings})


def check_kind(scenario: object, kind: type[BaseScenario]) -> None:
    """Refuse anything but a scenario of one model."""
    if not isinstance(scenario, kind):
        raise InputError(f"Expected a {kind.model}.Scenario, found {quote(scenario)}.")


def check_comparable(one: BaseScenario, other: BaseScenario, *names: str) -> None:
    """Refuse to compare the welfare of two scenarios whose planners differ."""
    check_kind(other, type(one))
    for name in names:
        if getattr(one, name) != getattr(other, name):
            raise InputError(f"{name}: must be the same in both results to compare them.")


def check_format(version: object) -> None:
    """Refuse a file written by a later release."""
    with blaming("format_version"):
        if converters.Number(least=1, whole=True)(version) > FORMAT_VERSION:
            raise InputError(f"this release reads up to {FORMAT_VERSION}. Upgrade cleantech.")


_fields: Callable[[Any], dict[str, dataclasses.Field[Any]]] = cache(
    lambda kind: {field.name: field for field in dataclasses.fields(kind)}
)


def _plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        parts = {name: part for name, part in vars(value).items() if name not in PROVENANCE}
        return {name: _plain(part) for name, part in parts.items() if part is not None}
    return list(value) if isinstance(value, tuple) else value
