"""Folders that earlier releases wrote. A fingerprint holds the library's digest, given here."""

import shutil

import pandas as pd
import pytest

from cleantech import batch
from cleantech.batch import chunks, runner

SECOND = "c88d2413828292c006a1dda9f845c37931a18b60ff7df9ae791cafdb2356abdd"


@pytest.fixture
def saved(root, tmp_path):
    return lambda name: shutil.copytree(root / "tests" / "saved" / name, tmp_path / name)


@pytest.mark.parametrize(("name", "library"), [("batch_1", "first"), ("batch_2", SECOND)])
def test_a_batch_is_reused_whole(name, library, saved, monkeypatch):
    folder = saved(name)
    table = (folder / "results.csv").read_bytes()
    monkeypatch.setattr(runner, "library_version", lambda: library)
    assert all(outcome.reused for outcome in batch.run(folder / "grid.yaml", folder))
    assert (folder / "results.csv").read_bytes() == table


def test_a_sweep_is_reused_but_for_its_failed_rows(saved, monkeypatch):
    folder, asked, solve = saved("sweep_2"), [], chunks.solve
    before = (folder / "results.csv").read_text().splitlines()
    monkeypatch.setattr(runner, "library_version", lambda: SECOND)
    monkeypatch.setattr(chunks, "solve", lambda chunk: asked.extend(chunk.rows) or solve(chunk))
    batch.sweep(folder / "grid.yaml", folder, jobs=1)
    assert [changes["tax"] for _, changes in asked] == [-1, -1]
    added = ['"variant_name","draw"', '"taxed",1', '"taxed",2', '"wrong",1', '"wrong",2']
    after = [f"{old},{new}" for old, new in zip(before, added, strict=True)]
    assert (folder / "results.csv").read_text().splitlines() == after


@pytest.mark.parametrize(
    ("name", "run", "result"), [("batch_2", batch.run, "y"), ("sweep_2", batch.sweep, "welfare")]
)
def test_after_an_upgrade_a_folder_is_redone_in_place(name, run, result, saved):
    folder, kept = saved(name), ["variant", "status", result]
    files, before = set(folder.rglob("*")), pd.read_csv(folder / "results.csv")
    run(folder / "grid.yaml", folder, jobs=1)
    pd.testing.assert_frame_equal(pd.read_csv(folder / "results.csv")[kept], before[kept])
    assert set(folder.rglob("*")) == files | {folder / ".cleantech.lock"}
