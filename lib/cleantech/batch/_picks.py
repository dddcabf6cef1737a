"""Keep the text that picks a row of a file, so that ``version: 2.10`` does not become 2.1."""

from typing import Any

_PLAIN_WORDS = ("true", "false", "null", "")


def as_typed(value: Any, text: Any, depth: int) -> Any:
    """Return parsed YAML in which each ``{file: ...}`` has its other values as they were typed.

    `text` is the same YAML with every value as text. The settings lie `depth` levels down, and
    above them ``file`` is a name like any other.
    """
    if isinstance(value, list):
        return [as_typed(*pair, depth - 1) for pair in zip(value, text, strict=True)]
    if not isinstance(value, dict) or len(value) != len(text):
        return value
    parts = dict(zip(value, text.values(), strict=True))
    if depth <= 0 and "file" in map(str.lower, text):
        return {key: _pick(value[key], part) for key, part in parts.items()}
    return {key: as_typed(value[key], part, depth - 1) for key, part in parts.items()}


def _pick(value: Any, text: Any) -> Any:
    """Keep a number or a flag that prints as it was typed, for a notebook that computes with it."""
    return value if text == str(value) or text in _PLAIN_WORDS else text
