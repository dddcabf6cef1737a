"""Turn what a user typed, in Python, YAML, a shell or papermill, into checked values.

Chapters may import this module.
"""

import math
import operator
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from numbers import Real
from typing import Any

from cleantech.basics.errors import InputError, quote, unknown
from cleantech.reading import yamltext

_HINTS = {"%": " Write a share as a fraction: 0.7 for 70%.", ",": " Write decimals with a point."}


def is_blank(value: object) -> bool:
    """Say whether a value is one of the spellings of "not set"."""
    return value is None or (
        isinstance(value, str) and value.strip().lower() in ("", "~", "null", "none")
    )


def structure(value: object) -> Any:
    """Unpack a list or a mapping that arrived as text, as it does from a shell."""
    if isinstance(value, str) and value.lstrip().startswith(("[", "{")):
        return yamltext.parse(value)
    return value


def file_in(value: object) -> str:
    """Return the path that a value may be, or that it gives as ``{file: ...}``, or else ""."""
    with suppress(InputError):
        value = structure(value)
    if isinstance(value, Mapping):
        value = next((part for key, part in value.items() if str(key).lower() == "file"), None)
    return os.fspath(value) if isinstance(value, str | os.PathLike) else ""


def with_file(value: object, path: str) -> Any:
    """Return a value with another path in place of its `file_in`."""
    with suppress(InputError):
        value = structure(value)
    if not isinstance(value, Mapping):
        return path
    return {key: path if str(key).lower() == "file" else part for key, part in value.items()}


def number(value: object) -> float:
    """Return a finite float."""
    if isinstance(value, str):
        text = value.strip().replace("\u2212", "-")
        result = float(text) if yamltext.DECIMAL.fullmatch(text) else math.nan
    elif isinstance(value, float | Real) and not isinstance(value, bool):
        result = math.inf if isinstance(value, int) and abs(value) > 1e308 else float(value)
    else:
        raise InputError(f"must be a number, not {quote(value)}.")
    if not math.isfinite(result):
        hint = next((hint for mark, hint in _HINTS.items() if mark in quote(value)), "")
        raise InputError(f"must be a finite number, not {quote(value)}.{hint}")
    return result


def items(value: object) -> list[Any]:
    """Return the items of a list, an array, or a list written as text."""
    value = structure(value)
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise InputError(f"must be a list in square brackets, not {quote(value)}.")
    return list(value)


@dataclass(frozen=True)
class Number:
    """A converter that accepts numbers in a range."""

    above: float | None = None
    least: float | None = None
    below: float | None = None
    most: float | None = None
    whole: bool = False
    counts_from: int = 0  # the calendar year at which a length of time begins

    @cached_property
    def _bounds(self) -> list[tuple[str, Any, float]]:
        bounds = [
            ("above", operator.gt, self.above),
            ("at least", operator.ge, self.least),
            ("below", operator.lt, self.below),
            ("at most", operator.le, self.most),
        ]
        return [(words, holds, bound) for words, holds, bound in bounds if bound is not None]

    def __str__(self) -> str:
        bounds = " and ".join(f"{words} {bound:,.10g}" for words, _, bound in self._bounds)
        return f"a whole number, {bounds}".rstrip(", ") if self.whole else bounds

    def __call__(self, value: object) -> float:
        result = number(value)
        inside = all(holds(result, bound) for _, holds, bound in self._bounds)
        if not inside or (self.whole and not result.is_integer()):
            raise InputError(f"must be {self}, not {result:.10g}.{self._hint(result)}")
        return int(result) if self.whole else result

    def _hint(self, refused: float) -> str:
        top = self.most if self.below is None else self.below
        if top is None or refused < top:
            return ""
        if self.counts_from and self.counts_from <= refused <= self.counts_from + top:
            wait = refused - self.counts_from
            return f" It counts years from {self.counts_from}: for {refused:g}, write {wait:g}."
        is_share = top <= 1
        fits_as_per_cent = 1 < refused <= 100 * top
        if is_share and fits_as_per_cent:
            return f" For {refused:g}%, write {refused / 100:g}."
        return ""


@dataclass(frozen=True)
class Choice:
    """A converter that accepts one of a few words, in any letter case."""

    words: Sequence[str]

    def __str__(self) -> str:
        return " or ".join(f"`{word}`" for word in self.words)

    def __call__(self, value: object) -> str:
        word = value.strip().lower() if isinstance(value, str) else None
        if word not in self.words:
            raise unknown("choice", value, self.words)
        return str(word)


@dataclass(frozen=True)
class Subset:
    """A converter that accepts ``all``, ``none`` or some of a few words, and orders them."""

    words: Sequence[str]

    def __str__(self) -> str:
        return "a list of names, or `all`"

    def __call__(self, value: object) -> tuple[str, ...]:
        value = structure(value)
        if is_blank(value):
            return ()
        listed = value.replace(",", " ").split() if isinstance(value, str) else items(value)
        chosen = {Choice([*self.words, "all"])(word) for word in listed}
        return tuple(word for word in self.words if word in chosen or "all" in chosen)


@dataclass(frozen=True)
class Flag:
    """A converter that accepts true or false, also as the text that papermill passes on."""

    def __str__(self) -> str:
        return "`true` or `false`"

    def __call__(self, value: object) -> bool:
        word = str(value).strip().lower().removesuffix(".0")  # a column with blanks is of floats
        if word not in ("true", "yes", "on", "1", "false", "no", "off", "0"):
            raise InputError(f"must be true or false, not {quote(value)}.")
        return word in ("true", "yes", "on", "1")


@dataclass(frozen=True)
class Optional:
    """A converter that lets a value be left unset, and otherwise hands it to another."""

    accept: Callable[[Any], Any]

    def __call__(self, value: object) -> Any:
        return None if is_blank(value) else self.accept(value)
