"""Replications of the economics of the clean-energy transition, one subpackage per paper.

Chapters may import this module.
"""

import importlib
from typing import Any

from cleantech import old_paths
from cleantech.basics.errors import CleantechError, ConvergenceError, InputError

__version__ = "0.3.0"

__all__ = ["CleantechError", "ConvergenceError", "InputError", "__version__", "sweep"]


def __getattr__(name: str) -> Any:
    if name == "sweep":  # on first use, so that importing the package stays quick
        return importlib.import_module("cleantech.batch").sweep
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


old_paths.install()
