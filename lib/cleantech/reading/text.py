"""Read a user's text file, in any usual encoding."""

import codecs
import os

from cleantech.basics.errors import InputError
from cleantech.basics.files import PathLike

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_NOT_TEXT = {
    b"PK\x03\x04": "an Excel workbook or a zip archive",
    b"\xd0\xcf\x11\xe0": "an old or encrypted Excel workbook",
    b"\x1f\x8b": "a gzip archive",
    bytes(12) + b"\xc2\xea\x81\x60": "a SAS data set",
    b"%PDF": "a PDF",
}


def read_text(path: PathLike, *, megabytes: int) -> str:
    """Read a text file in any usual encoding, with ``\\n`` ending its lines."""
    return as_text(read_bytes(path, megabytes=megabytes))


def read_bytes(path: PathLike, *, megabytes: int) -> bytes:
    """Read a file, and refuse at once one that is too large."""
    limit = megabytes * 2**20
    try:
        with open(path, "rb") as file:
            size = os.fstat(file.fileno()).st_size  # which is 0 for a pipe
            raw = b"" if size > limit else file.read(limit + 1)
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror}).") from None
    if max(size, len(raw)) > limit:
        raise InputError(f"is larger than the limit of {megabytes} MB.")
    return raw


def as_text(raw: bytes) -> str:
    """Decode a file's contents as `read_text` does."""
    for start, kind in _NOT_TEXT.items():
        if raw.startswith(start):
            raise InputError(f"is {kind}. Save it as plain text (CSV for a table).")
    encodings = [name for mark, name in _MARKS if raw.startswith(mark)][:1]
    # UTF-16 may lack its byte order mark. Then ASCII has a zero in every other byte.
    if not encodings and raw.count(0) > len(raw) / 4:
        encodings = ["utf-16-le" if raw[1::2].count(0) > raw[::2].count(0) else "utf-16-be"]
    # Names and numbers are ASCII, so a wrong guess at a legacy code page changes no result.
    for encoding in encodings or ["utf-8", "cp1252", "latin-1"]:
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n")
            return text.lstrip("\ufeff").rstrip("\x1a")  # a byte order mark, and DOS's end of file
    raise InputError("holds zero bytes or broken characters, so is not text. Save it as UTF-8.")
