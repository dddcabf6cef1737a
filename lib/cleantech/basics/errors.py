"""The errors that the library raises on purpose."""

import difflib
import reprlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

Value = TypeVar("Value")


class CleantechError(Exception):
    """Base class. The message is written for the user."""


class InputError(CleantechError, ValueError):
    """A setting or a file cannot be used. The message names the field, file or row."""


class EquationError(InputError):
    """A function that replaces one of a model's cannot be right. The message names it."""


class ConvergenceError(CleantechError, RuntimeError):
    """A solver stopped short of a solution. The message says what was left and what to try."""


def quote(value: object) -> str:
    """Show a user's value in a message, at a bounded length."""
    short = reprlib.Repr()
    short.maxstring = 80
    short.maxlevel = 2
    return short.repr(value)


def unknown(kind: str, name: object, known: Iterable[str]) -> InputError:
    """Build the error for a name that is not one of `known`, offering the nearest."""
    known = list(known)
    nearest = difflib.get_close_matches(str(name).lower(), known, n=1, cutoff=0.55)
    hint = f"Did you mean '{nearest[0]}'?" if nearest else f"Choose from: {', '.join(known)}."
    return InputError(f"Unknown {kind} {quote(name)}. {hint}")


@contextmanager
def blaming(place: object) -> Iterator[None]:
    """Put the field, file or row at the front of any `InputError` raised inside."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def checked(name: str, value: object, accept: Callable[[Any], Value]) -> Value:
    """Return an argument as a converter takes it, or refuse it by name."""
    with blaming(name):
        return accept(value)
