"""Find the shipped data, and write results safely.

Chapters may import this module.
"""

import csv
import io
import os
import re
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path

from cleantech.basics.errors import InputError

PathLike = str | os.PathLike[str]


def shipped(*parts: str) -> Path:
    """Return a path under ``data/``, which a wheel carries inside the package."""
    return _packaged("data").joinpath(*parts)


def chapters() -> Path:
    """Return the folder of the book's notebooks, which a wheel carries too."""
    return _packaged("book")


def _packaged(name: str) -> Path:
    package = Path(__file__).resolve().parents[1]
    installed = package / f"_{name.lstrip('_')}"
    return installed if installed.exists() else package.parents[1] / name


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """Return rows as CSV in which a spreadsheet reads no text as a formula."""

    def inert(value: object) -> object:
        risky = isinstance(value, str) and re.match(r"[\t\r\n]|\s*[=+\-@]", value)
        return f"'{value}" if risky else value

    text = io.StringIO()
    # Text is quoted, so a spreadsheet that splits on semicolons cannot find a formula inside it.
    writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows(map(inert, row) for row in rows)
    return text.getvalue()


def check_writable(targets: Iterable[Path], inputs: Iterable[PathLike] = ()) -> None:
    """Refuse, before any work is done, targets that are inputs or that cannot be files."""
    inputs = [source for source in inputs if os.path.exists(source)]
    for target in targets:
        if os.path.isdir(target):
            raise InputError(f"{target} is a folder, and a file is to be written there.")
        for parent in target.parents:
            if os.path.isfile(parent):
                raise InputError(f"{parent} is a file, and a folder is needed there.")
        if os.path.exists(target) and any(target.samefile(source) for source in inputs):
            raise InputError(f"{target} is an input and is never overwritten. Write elsewhere.")


def write_files(
    contents: Mapping[Path, str | bytes | Iterable[bytes]], inputs: Iterable[PathLike] = ()
) -> None:
    """Write every file beside its target, and only then move them all into place."""
    check_writable(contents, inputs)
    drafts: dict[Path, Path] = {}
    try:
        for target, content in contents.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            draft = target.with_name(f".{uuid.uuid4().hex}.part")
            with draft.open("xb") as file:
                drafts[target] = draft
                data = content.encode() if isinstance(content, str) else content
                file.writelines([data] if isinstance(data, bytes) else data)
                file.flush()
                os.fsync(file.fileno())
        for target, draft in drafts.items():
            draft.replace(target)
    except OSError as error:
        raise InputError(f"{target} cannot be written ({error.strerror}).") from None
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
