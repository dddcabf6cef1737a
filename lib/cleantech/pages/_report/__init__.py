"""Turn executed notebooks into a small site, by the book's own toolchain and running nothing."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

from cleantech.basics import files
from cleantech.basics.errors import CleantechError, InputError
from cleantech.pages._report import overview, page, variants

#: A file that tells a report's folder from one that holds someone else's ``index.html``.
_MARK = ".cleantech-report"


def write(source: files.PathLike, out: files.PathLike) -> Path:
    """Write the site of a notebook or a batch's folder, and return its first page."""
    source = Path(source).expanduser()
    index = Path(out).expanduser() / "index.html"
    files.check_writable([index])
    if index.exists() and not index.with_name(_MARK).exists():
        raise InputError(f"{index} exists, and is not an earlier report. Write elsewhere.")
    with tempfile.TemporaryDirectory(prefix="cleantech-") as scratch:
        folder = Path(scratch)
        if source.is_dir() or source.suffix == ".csv":
            _lay_out_batch(source if source.is_dir() else source.parent, folder)
        else:
            _lay_out_notebook(source, folder)
        site = _build(folder)
        made = [path for path in site.rglob("*") if path.is_file()]
        contents = {index.parent / path.relative_to(site): path.read_bytes() for path in made}
        files.write_files({index.with_name(_MARK): b"", **contents}, inputs=[source])
    return index


def _lay_out_notebook(path: Path, folder: Path) -> None:
    notebook = page.prepare(variants.read_notebook(path), "index", folder)
    (folder / "index.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    _write_settings(folder, {"format": "jb-book", "root": "index"})


def _lay_out_batch(batch: Path, folder: Path) -> None:
    rows = variants.read_batch(batch)
    pages: dict[str, str] = {}
    for row in rows:
        if row.status == "ok":
            name = pages[row.variant] = f"variant-{len(pages) + 1}"
            notebook = variants.read_notebook(batch / row.notebook)
            notebook = page.prepare(notebook, name, folder, row.variant)
            (folder / f"{name}.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    (folder / "index.md").write_text(overview.markdown(rows, pages, folder), encoding="utf-8")
    contents: dict[str, object] = {"format": "jb-book", "root": "index"}
    if pages:
        # A number for each variant is what starts its figures and tables again from 1.
        contents["options"] = {"numbered": 1}
        contents["chapters"] = [{"file": name} for name in pages.values()]
    _write_settings(folder, contents)


def _write_settings(folder: Path, contents: dict[str, object]) -> None:
    """Use the book's configuration, with the files that it names."""
    for name in ("_ext", "_static"):
        shutil.copytree(files.chapters() / name, folder / "book" / name)
    shutil.copy(files.chapters() / "references.bib", folder / "book")
    config = yaml.safe_load(files._packaged("_config.yml").read_bytes())
    config["title"] = "A cleantech report"
    config["execute"] = {"execute_notebooks": "off"}
    sphinx = config["sphinx"]["config"]
    sphinx["html_copy_source"] = False
    sphinx["html_theme_options"]["use_download_button"] = False
    sphinx["smartquotes"] = False  # which would turn a name's "--" into a dash
    (folder / "_config.yml").write_text(yaml.safe_dump(config), encoding="utf-8")
    (folder / "_toc.yml").write_text(yaml.safe_dump(contents), encoding="utf-8")


def _build(folder: Path) -> Path:
    command = "from jupyter_book.cli.main import main; main()"
    done = subprocess.run(
        [sys.executable, "-P", "-c", command, "build", "--quiet", "."],
        cwd=folder,
        env=os.environ | {"PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    site = folder / "_build" / "html"
    if done.returncode or not (site / "index.html").exists():
        errors = [line for line in done.stderr.splitlines() if "Error" in line]
        raise CleantechError(f"Jupyter Book could not make the report. {''.join(errors[:1])}")
    return site
