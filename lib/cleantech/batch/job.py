"""One run of a notebook. A job carries all that it needs, so it can run on another machine."""

import hashlib
import json
import keyword
import os
import re
import subprocess
import sys
import tempfile
from contextlib import suppress
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from threading import Event
from typing import Any

import cleantech
from cleantech.basics.errors import quote
from cleantech.basics.files import shipped
from cleantech.batch import _titles, attachments, child
from cleantech.reading import converters, yamltext

#: The key under which `cleantech.notebook.record` leaves results in an output's metadata.
RECORD = "cleantech"
#: What a rerun leaves among them: the settings that it changed, and why a part is left out.
CHANGED = "changed_settings"
UNSOLVED = "unsolved"
OTHER_VERSION = "The worker has another version of cleantech than this machine."
_STOPPED = "papermill was stopped."
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")
#: Paths that are no part of the library: a wheel's other folders, and what editors and file
#: managers leave behind.
_STRAY = re.compile(
    r"^_(book|data)/|(^|/)([.~#]|__pycache__/|__MACOSX/|(thumbs\.db|desktop\.ini|icon\r)$)|~$",
    re.IGNORECASE,
)
#: The kernel imports its own modules before it can see the user's folder.
_KERNEL = (
    "import sys; sys.path[:] = filter(None, sys.path); "
    "from ipykernel.kernelapp import launch_new_instance; launch_new_instance()"
)
#: A pool sets this event to end the jobs on its threads.
STOP: ContextVar[Event] = ContextVar("stop")


@dataclass(frozen=True)
class Job:
    """A notebook's text, its parameters, and the files that those name."""

    notebook: str
    parameters: dict[str, Any]
    files: dict[str, bytes]  # by the parameter that names each
    library: str  # the `library_version` that must run it
    folder: str | None  # where to run, or None on a machine that cannot see the user's files
    name: str = ""  # of the variant, which heads its notebook

    def fingerprint(self) -> str:
        """Return a digest that changes when the inputs or the code do."""
        # Through JSON, years become text, and so can be sorted among words.
        parameters = json.loads(json.dumps(self.parameters))
        return fingerprint(self.notebook, parameters, self.files, self.library, sort_keys=True)


@dataclass(frozen=True)
class Product:
    """What a job leaves: the executed notebook if it started, its results, and any error."""

    notebook: str | None
    results: dict[str, Any]
    error: str


def sha256(content: bytes) -> str:
    """Return a digest, in hexadecimal."""
    return hashlib.sha256(content).hexdigest()


def fingerprint(*inputs: object, sort_keys: bool = False) -> str:
    """Return a digest of plain values, among which may be the contents of files."""
    return sha256(json.dumps(inputs, sort_keys=sort_keys, default=sha256).encode())


def library_version() -> str:
    """Return a digest of the library's code and data, the same in a checkout and an install."""
    digest = hashlib.sha256()
    for folder, pattern in ((Path(cleantech.__file__).parent, "*.py"), (shipped(), "*")):
        for name in sorted(path.relative_to(folder).as_posix() for path in folder.rglob(pattern)):
            if (folder / name).is_file() and not _STRAY.search(name):
                digest.update(name.encode() + (folder / name).read_bytes().replace(b"\r", b""))
    return digest.hexdigest()


def execute(job: Job) -> Product:
    """Run papermill in a process of its own, so that a crash ends only this job."""
    for name in job.parameters:
        if not name.isidentifier() or keyword.iskeyword(name):  # papermill writes it as code
            return Product(None, {}, f"{quote(name)} cannot be the name of a parameter.")
    if job.folder is None and job.library != library_version():
        return Product(None, {}, OTHER_VERSION)
    with tempfile.TemporaryDirectory(prefix="cleantech-", ignore_cleanup_errors=True) as scratch:
        source = Path(scratch, "in.ipynb")
        target = Path(scratch, "out.ipynb")
        values = Path(scratch, "parameters.yaml")
        folder = Path(job.folder or tempfile.mkdtemp(dir=scratch))
        files = {converters.file_in(job.parameters[name]): job.files[name] for name in job.files}
        moved = {} if job.folder else attachments.unpack(files, folder)
        notebook = json.loads(job.notebook)
        if job.name:
            _titles.give_title(notebook, job.name)
        source.write_text(json.dumps(notebook), encoding="utf-8")
        values.write_text(yamltext.dump(attachments.redirected(job.parameters, moved)), "utf-8")
        environment = os.environ | {"PYTHONUTF8": "1"}
        words = [str(source), str(target), "-f", str(values), "--no-progress-bar"]
        if _is_python(job.notebook):
            environment["JUPYTER_PATH"] = _register_kernel(Path(scratch))
            words += ["--kernel", "python3", "--language", "python"]
        problem = _papermill(words, folder, environment)
        return _read_product(target, problem)


def _is_python(notebook: str) -> bool:
    about = json.loads(notebook).get("metadata", {})
    language = about.get("kernelspec", {}).get("language")
    return str(language or about.get("language_info", {}).get("name", "python")).lower() == "python"


def _register_kernel(folder: Path) -> str:
    """Return a search path on which this Python comes before any registered kernel."""
    command = [sys.executable, "-c", _KERNEL, "-f", "{connection_file}"]
    spec = {"argv": command, "display_name": "Python 3", "language": "python"}
    (folder / "kernels" / "python3").mkdir(parents=True)
    (folder / "kernels" / "python3" / "kernel.json").write_text(json.dumps(spec))
    return os.pathsep.join(filter(None, [str(folder), os.environ.get("JUPYTER_PATH")]))


def _papermill(words: list[str], folder: Path, environment: dict[str, str]) -> str:
    """Run papermill. If it fails, return the last line that it printed."""
    with subprocess.Popen(
        # With -P, a file such as random.py in the folder cannot stand in for a module.
        [sys.executable, "-P", child.__file__, str(os.getpid()), *words],
        cwd=folder,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            while not STOP.get(Event()).is_set():
                with suppress(subprocess.TimeoutExpired):
                    log = process.communicate(timeout=0.2)[1].strip() or _STOPPED
                    return log.splitlines()[-1] if process.returncode else ""
        finally:
            if process.poll() is None:
                child.end_with_descendants(process.pid)
    return _STOPPED


def _read_product(target: Path, problem: str) -> Product:
    try:
        executed = target.read_text(encoding="utf-8")
        cells = [cell for cell in json.loads(executed)["cells"] if "outputs" in cell]
    except (OSError, ValueError):
        return Product(None, {}, problem or _STOPPED)
    outputs = [output for cell in cells for output in cell["outputs"]]
    states = {cell["metadata"].get("papermill", {}).get("status") for cell in cells}
    if problem or states != {"completed"}:
        errors = (f"{out['ename']}: {out['evalue']}" for out in outputs if "ename" in out)
        error = next(errors, problem or _STOPPED)
        return Product(executed, {}, _COLOUR_CODE.sub("", error))
    results: dict[str, Any] = {}
    for output in outputs:
        found = json.loads(output.get("metadata", {}).get(RECORD, "{}"))
        if all(isinstance(each.get("cautions"), list) for each in (results, found)):
            new = [text for text in found["cautions"] if text not in results["cautions"]]
            found["cautions"] = results["cautions"] + new
        results |= found
    # A chapter says in words that it could not solve an economy. If that was all, the run failed.
    if results.get(UNSOLVED) and results.keys() <= {UNSOLVED, CHANGED, "cautions"}:
        return Product(executed, {}, results[UNSOLVED][0])
    return Product(executed, results, "")
