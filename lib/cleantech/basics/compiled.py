"""The one way in which the library compiles a function with Numba.

Numba's disk cache does not notice a change in another file, so a kernel must share its file
with the kernels that it calls and the constants that it reads.
"""

import os
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar, cast

import numba
from numba.core import caching, event

Function = TypeVar("Function", bound=Callable[..., Any])

# Reordered sums let loops vectorise. NaN and infinity keep their meaning, so that a
# diverging solver is still caught.
_OPTIONS: dict[str, Any] = {
    "fastmath": {"reassoc", "contract", "nsz"},
    "error_model": "numpy",
    "nogil": True,
    "no_cfunc_wrapper": True,
}


class _OptionalCache(caching.FunctionCache):  # type: ignore[misc]
    """Numba's disk cache, which a kernel does without if the disk is full or cannot be read."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except OSError:
            return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        try:
            super().save_overload(signature, compiled)
        except OSError:
            # Numba writes the index first, so it may now point to the code of an older source.
            with suppress(OSError):
                os.unlink(self._cache_file._index_path)


def kernel(function: Function, **options: Any) -> Function:
    """Compile on first call, and cache on disk wherever there is a writable place."""
    compiled: Any = numba.njit(**_OPTIONS | options)(function)
    with suppress(RuntimeError):  # no folder can be written
        compiled._cache = _OptionalCache(function)
    return cast(Function, compiled)


def before_compiling(notify: Callable[[], None]) -> None:
    """Call a function once, if ever a kernel is not in the cache and has to be compiled."""
    once = cache(notify)

    class Listener(event.Listener):  # type: ignore[misc]
        def on_start(self, _: Any) -> None:
            once()

        def on_end(self, _: Any) -> None:
            pass

    event.register("numba:compile", Listener())


def in_place_kernel(function: Function) -> Function:
    """Compile a kernel that makes no array.

    It counts no references to arrays, and is merged into the kernels that call it.
    """
    return kernel(function, _nrt=False, forceinline=True)


def inlined(function: Function) -> Function:
    """Compile into the calling kernel, for a helper that takes arrays inside a hot loop."""
    return cast(Function, numba.njit(inline="always", **_OPTIONS)(function))


leaf = in_place_kernel  # its name in the first release
