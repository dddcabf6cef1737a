"""Every command refuses an output that it cannot write, before it does any work."""

import errno
from pathlib import Path

import pytest

from cleantech import spillovers, transition
from cleantech.batch import executors
from cleantech.cli import main
from cleantech.pages import _report


@pytest.mark.parametrize(
    "command",
    [
        "solve",
        "optimize",
        "estimate",
        "spillovers panel.csv --prices prices.csv",
        "report run.ipynb",
        "batch grid.yaml",
        "sweep grid.yaml",
    ],
)
def test_a_full_disk_is_found_first(command, tmp_path, monkeypatch, capsys):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.chdir(tmp_path)
    Path("grid.yaml").write_text("cross: {delay: [0]}")
    monkeypatch.setattr(Path, "write_bytes", full)
    for module, work in [
        (transition, "solve"),
        (transition, "optimize"),
        (transition, "estimate"),
        (spillovers, "read_compustat"),
        (_report, "_lay_out_notebook"),
        (executors, "as_they_end"),
    ]:
        monkeypatch.setattr(module, work, lambda *_, **__: pytest.fail("The work began."))
    assert main([*command.split(), "--out", "new/out"]) == 2
    assert "cannot be written (No space left on device)" in capsys.readouterr().err
