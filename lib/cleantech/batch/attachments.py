"""The files that parameters name. They travel with the work, so workers need no shared disk."""

from pathlib import Path, PureWindowsPath
from typing import Any

from cleantech.basics.errors import blaming
from cleantech.reading.converters import file_in, with_file
from cleantech.reading.text import read_bytes

MEGABYTES = 50  # for a notebook, and for each file that a parameter names


class Attachments(dict[Path, bytes]):
    """The content of each file, read when it is first asked for."""

    def __missing__(self, path: Path) -> bytes:
        with blaming(path):
            return self.setdefault(path, read_bytes(path, megabytes=MEGABYTES))


def unpack(files: dict[str, bytes], folder: Path) -> dict[str, str]:
    """Write files under a folder. Return the new path of each that could not keep its own."""
    moved = {}
    for number, (text, content) in enumerate(files.items()):
        named = PureWindowsPath(text)  # either kind of slash
        copy = folder / text
        if named.anchor or ".." in named.parts:
            copy = folder / f"_{number}" / named.name
            moved[text] = str(copy)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(content)
    return moved


def redirected(settings: dict[str, Any], moved: dict[str, str]) -> dict[str, Any]:
    """Return settings that name the files where they are now."""
    return {
        name: with_file(value, moved[file_in(value)]) if file_in(value) in moved else value
        for name, value in settings.items()
    }
