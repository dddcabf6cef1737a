"""Return copies, so that editing a table leaves the result that it came from as it was."""

import sys
from collections.abc import Callable
from copy import deepcopy
from typing import TYPE_CHECKING, Any, Generic, TypeVar

Value = TypeVar("Value")


class copied_property(Generic[Value]):
    """Like `functools.cached_property`, but every reader gets a copy of its own."""

    def __init__(self, build: Callable[[Any], Value]) -> None:
        self._build = build
        self._key = f"_kept_{build.__name__}"
        self.__doc__ = build.__doc__

    def __get__(self, owner: Any, kind: type | None = None) -> Value:
        if owner is None:
            return self  # type: ignore[return-value]
        if self._key not in vars(owner):
            vars(owner)[self._key] = self._build(owner)
        return deepcopy(vars(owner)[self._key])


class CopiedFields:
    """Reading a public table or dict gives a copy, so that editing it changes nothing here."""

    if not TYPE_CHECKING:  # or mypy would take any misspelt attribute for a real one

        def __getattribute__(self, name):
            value = super().__getattribute__(name)
            pandas = sys.modules.get("pandas")  # slow to import, and loaded if there is a table
            tables = (pandas.DataFrame, pandas.Series) if hasattr(pandas, "Series") else ()
            mutable = isinstance(value, (dict, *tables))
            return deepcopy(value) if mutable and not name.startswith("_") else value
