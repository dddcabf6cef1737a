"""A run owns its folder, gives each row its own numbers, and does no work twice."""

import json
import os
import subprocess
import sys
from pathlib import Path
from unittest.mock import Mock

import pandas as pd
import psutil
import pytest

from batch.processes import wait_for
from cleantech import InputError, adoption, batch, energy_supply, sweep
from cleantech.batch import chunks, designs, executors, job, resuming, runner
from cleantech.batch.grid import read_grid
from cleantech.batch.sweep_grid import SweepGrid
from cleantech.reading import by_year

GRID = {"model": "adoption", "cross": {"tax": [0.5, -1, 1.0]}}


@pytest.fixture
def instant(monkeypatch):
    monkeypatch.setattr(runner, "execute", lambda _: job.Product("{}", {"y": 1}, ""))


def test_a_second_run_is_told_that_the_folder_is_taken(tmp_path, monkeypatch, instant):
    solve = chunks.solve
    refusals = []

    def intrude(chunk):
        for run, grid in [(sweep, GRID), (batch.run, {"cross": {"x": [1]}})]:
            with pytest.raises(InputError, match="in use by another batch or sweep") as refusal:
                run(grid, tmp_path, jobs=1)
            refusals.append(refusal)
        return solve(chunk)

    monkeypatch.setattr(chunks, "solve", intrude)
    assert sweep(GRID, tmp_path, jobs=1).status.tolist() == ["ok", "failed", "ok"]
    assert len(refusals) == 2
    assert batch.run({"cross": {"x": [1]}}, tmp_path)[0].status == "ok"


def test_stored_rows_are_found_by_their_inputs(tmp_path):
    expected = sweep(GRID, tmp_path, jobs=1)
    path = tmp_path / "chunks" / "000000.json"
    record = json.loads(path.read_text())
    record["rows"].reverse()
    path.write_text(json.dumps(record))
    pd.testing.assert_frame_equal(sweep(GRID, tmp_path, jobs=1), expected)


def test_a_record_that_appears_in_mid_chunk_shifts_no_row(tmp_path, monkeypatch):
    sweep(GRID, tmp_path, jobs=1)
    path = tmp_path / "chunks" / "000000.json"
    aside = path.rename(tmp_path / "aside")
    solve = chunks.solve
    monkeypatch.setattr(chunks, "solve", lambda chunk: aside.rename(path) and solve(chunk))
    table = sweep(GRID, tmp_path, jobs=1)
    assert table.status.tolist() == ["ok", "failed", "ok"]
    assert table.welfare[2] == pytest.approx(adoption.solve(adoption.Scenario(tax=1)).welfare)


def test_a_helper_killed_while_idle_fails_one_task_at_most():
    with executors.Solvers(2) as pool:
        killed = pool.submit(os.getpid).result()
        psutil.Process(killed).kill()
        wait_for(lambda: not psutil.pid_exists(killed))
        errors = [pool.submit(os.getpid).exception() for _ in range(4)]
    assert errors[1:] == [None] * 3  # loky may not have noticed by the first


def test_helpers_import_nothing_from_beside_the_script_or_the_working_folder(tmp_path):
    script = tmp_path / "scripts" / "study.py"
    script.parent.mkdir()
    script.write_text(f"""
import os, pathlib, sys
import cleantech
grid = {GRID | {"chunk": 1}}
cleantech.sweep(grid, jobs=1)
import loky
for folder in (".", sys.path[0]):
    for name in ("random", "numba", "signal"):
        pathlib.Path(folder, name + ".py").write_text("open('ran', 'w').close()")
before = list(sys.path), dict(os.environ)
assert cleantech.sweep(grid, jobs=2).status.tolist() == ["ok", "failed", "ok"]
assert (sys.path, dict(os.environ)) == before
""")
    subprocess.run([sys.executable, script], cwd=tmp_path, check=True)
    assert not (tmp_path / "ran").exists()


def test_a_batch_writes_its_table_no_more_often_as_it_grows(tmp_path, monkeypatch, instant):
    written = []
    monkeypatch.setattr(resuming, "write_table", lambda folder, *_: written.append(folder.name))
    for count in (20, 100):
        batch.run({"cross": {"x": range(count)}}, tmp_path / str(count))
    assert written.count("100") == written.count("20") == 22


def test_a_file_is_parsed_once_whether_it_is_read_or_refused(tmp_path, monkeypatch):
    good, bad = tmp_path / "good.csv", tmp_path / "bad.csv"
    good.write_text("year,tax\n0,10\n100,200\n")
    bad.write_text("year,tax\n0,10\n100,much\n")
    expected = energy_supply.solve(energy_supply.Scenario(tax=good, damage=0.002)).welfare
    read = Mock(wraps=by_year.read)
    monkeypatch.setattr(by_year, "read", read)
    grid = {"model": "energy_supply", "cross": {"tax": [good, bad], "damage": [0.001, 0.002]}}
    paths = {"columns": "warming", "years": 2100}
    table = sweep(grid | {"chunk": 1, "paths": paths}, tmp_path / "out", jobs=1)
    assert [Path(call.args[0]).name for call in read.call_args_list] == ["good.csv", "bad.csv"]
    assert table.welfare[1] == pytest.approx(expected)
    assert table.error[3].startswith(f"tax: {bad}: ")


@pytest.mark.parametrize(("label", "twin"), [("2.10", "2.1"), ("007", "7"), ("NO", "False")])
@pytest.mark.parametrize(
    "text",
    [
        "parameters: {tax: PICK}",
        "base: {tax: PICK}",
        "cross: {tax: [PICK]}",
        "cross: {base: [{tax: PICK}]}",
        "variants: [{tax: PICK}]",
        "variants: {mine: {tax: PICK}}",
        "variants: {tax: [PICK]}",
        "variants: design.csv",
    ],
)
def test_a_row_is_picked_by_the_text_as_typed(text, label, twin, tmp_path):
    pick = f"{{file: taxes.csv, case: {label}}}"
    (tmp_path / "taxes.csv").write_text(f"case,2030,2050\n{twin},0.1,0.2\n{label},0.3,0.4\n")
    (tmp_path / "design.csv").write_text(f'name,tax\nmine,"{pick}"\n')
    (tmp_path / "grid.yaml").write_text(text.replace("PICK", pick))
    grid = SweepGrid(tmp_path / "grid.yaml")
    chunk = grid.chunk(grid.rows(0))
    ((base, changes),) = chunk.rows
    values = changes["tax"].values if changes else chunk.bases[base]["tax"]["values"]
    assert list(values) == [0.3, 0.4]


def test_a_batch_keeps_picks_as_typed_and_other_numbers_as_numbers(tmp_path):
    text = "variants: [{file: a.csv, rate: 0.10, tax: {file: b.csv, version: 2.10, skip: 2}}]"
    (tmp_path / "grid.yaml").write_text(text)
    (variant,) = read_grid(tmp_path / "grid.yaml").variants
    tax = {"file": "b.csv", "version": "2.10", "skip": 2}
    assert variant.parameters == {"file": "a.csv", "rate": 0.1, "tax": tax}


@pytest.mark.parametrize(("read", "name"), [(read_grid, "delay"), (SweepGrid, "Delay")])
def test_cross_replaces_nothing_in_silence(read, name):
    cross = {"cross": {"delay": [0, 5]}}
    with pytest.raises(InputError, match=f"variants: 'late': {name}: is also given in cross"):
        read({"variants": [{"name": "now"}, {"name": "late", name: 25}]} | cross)
    with pytest.warns(UserWarning, match=f"parameters: {name} has no effect: cross"):
        read({"parameters": {name: 25}} | cross)


@pytest.mark.parametrize(("read", "axis"), [(read_grid, 1_000), (SweepGrid, 100_000)])
def test_a_design_over_the_limit_is_refused_unparsed(read, axis, tmp_path, monkeypatch):
    design = pd.DataFrame({"delay": range(11), "tax": 0.5})
    design[:10].to_csv(tmp_path / "fits.csv", index=False)
    design.to_csv(tmp_path / "over.csv", index=False)
    design.to_excel(tmp_path / "over.xlsx", index=False)
    cross = {"cross": {"damage": range(axis)}}
    read({"variants": tmp_path / "fits.csv"} | cross)
    monkeypatch.delattr(designs, "_value")
    monkeypatch.delattr(designs, "records")
    for over in (design, design.to_dict("list"), *tmp_path.glob("over.*")):
        with pytest.raises(InputError, match=r"variants: .*too many rows.* limit is 10\."):
            read({"variants": over} | cross)
