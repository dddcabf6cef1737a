"""Replications of the economics of the clean-energy transition, one subpackage per paper."""

from cleantech.errors import CleantechError, ConvergenceError, InputError

__version__ = "0.1.0"

__all__ = ["CleantechError", "ConvergenceError", "InputError", "__version__"]
