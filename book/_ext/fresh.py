"""Rebuild every notebook when the library or its data changes. Sphinx watches neither."""

from pathlib import Path

from sphinx.application import Sphinx


def depend_on_library(app: Sphinx, docname: str, source: list[str]) -> None:
    if "kernelspec" not in source[0]:
        return
    for folder in ("lib", "data"):
        for path in Path(app.srcdir, folder).rglob("*"):
            if path.is_file() and "__pycache__" not in path.parts:
                app.env.note_dependency(str(path))


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("source-read", depend_on_library)
    return {"parallel_read_safe": True}
