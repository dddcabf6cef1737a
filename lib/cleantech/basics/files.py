"""Find the shipped data, and write results safely.

Chapters may import this module.
"""

import csv
import io
import os
import re
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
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
    """Refuse, before any work is done, targets that are inputs or that cannot be written."""
    protected = {_identity(source) for source in inputs if os.path.exists(source)}
    tried: set[Path] = set()
    for target in targets:
        if os.path.isdir(target):
            raise InputError(f"{target} is a folder, and a file is to be written there.")
        if os.path.exists(target) and _identity(target) in protected:
            raise InputError(f"{target} is an input and is never overwritten. Write elsewhere.")
        if os.path.exists(target) and not os.path.isfile(target):
            raise InputError(f"{target} is not an ordinary file. Write elsewhere.")
        with _writing(target):
            if target.parent not in tried:
                _try_writing(target.parent)
                tried.add(target.parent)
            with suppress(FileNotFoundError):
                target.lstat()  # which fails on a name that is too long


def _identity(path: PathLike) -> tuple[int, int]:
    """Return what all the names of one file have in common."""
    status = os.stat(path)
    return status.st_dev, status.st_ino


def _try_writing(folder: Path) -> None:
    """Write a byte where a folder is or will be made. Permissions do not show a full disk."""
    nearest = next(filter(os.path.lexists, [folder, *folder.parents]), folder)
    if os.path.isfile(nearest):
        raise InputError(f"{nearest} is a file, and a folder is needed there.")
    trial = _draft_in(nearest)
    try:
        trial.write_bytes(b"0")
    finally:
        trial.unlink(missing_ok=True)


def _draft_in(folder: Path) -> Path:
    return folder / f".{uuid.uuid4().hex}.part"


@contextmanager
def _writing(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{target} cannot be written ({error.strerror}).") from None


def write_files(
    contents: Mapping[Path, str | bytes | Iterable[bytes]], inputs: Iterable[PathLike] = ()
) -> None:
    """Write every file beside its target, and only then move them all into place."""
    check_writable(contents, inputs)
    drafts = {target: _draft_in(target.parent) for target in contents}
    try:
        for target, content in contents.items():
            with _writing(target):
                _write(drafts[target], content)
        for target, draft in drafts.items():
            with _writing(target):
                draft.replace(target)
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _write(path: Path, content: str | bytes | Iterable[bytes]) -> None:
    if isinstance(content, str):
        content = content.encode()
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb") as file:
        file.writelines([content] if isinstance(content, bytes) else content)
        file.flush()
        os.fsync(file.fileno())
