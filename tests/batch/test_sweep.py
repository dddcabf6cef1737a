"""A sweep's table does not depend on where it ran, or on how often it was stopped."""

import gc
import json
import os
import shutil
import signal
import subprocess
import sys
import tracemalloc
from functools import partial

import pandas as pd
import psutil
import pytest

import cleantech
from batch.processes import alive, start_cluster, wait_for
from cleantech import InputError, adoption, energy_supply, spillovers
from cleantech.batch import chunks, executors, job, runner, sweep
from cleantech.cli import main

GRID = """
model: energy_supply
variants:
  - {name: "=table", tax: tax.csv}
  - {name: wrong, tax: -1}
  - {name: none}
sample: {count: 30, seed: 3, damage: {uniform: [0.001, 0.004]}}
paths: {columns: [warming], years: [2050, 2100]}
chunk: 4
"""


def done(folder):
    return len(list(folder.glob("chunks/*.json")))


def table(folder):
    return pd.read_csv(folder / "results.csv")


def assert_same(found, expected):
    """But for the last digits, which differ in a process that has compiled a kernel itself."""
    pd.testing.assert_frame_equal(found, expected, rtol=1e-9, atol=1e-11)


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    folder = tmp_path_factory.mktemp("whole")
    (folder / "tax.csv").write_text("year,tax\n0,10\n100,200\n")
    (folder / "grid.yaml").write_text(GRID)
    frame = sweep(folder / "grid.yaml", folder / "out", jobs=1)
    assert frame.status.tolist() == ["ok"] * 30 + ["failed"] * 30 + ["ok"] * 30
    return folder / "grid.yaml", folder / "out", frame


def test_the_table_holds_each_summary_and_each_reason(whole):
    grid, out, frame = whole
    scenario = energy_supply.Scenario(tax=grid.with_name("tax.csv"), damage=frame.damage[7])
    summary = energy_supply.solve(scenario).summary()
    assert frame.welfare[7] == pytest.approx(summary["welfare"], rel=1e-10)
    assert frame.cautions[7] == " ".join(summary["cautions"]) != ""
    assert frame.error[30].startswith("tax: must be at least 0")
    saved = pd.read_csv(out / "results.csv", dtype={"welfare": object})
    assert list(saved) == list(frame) and saved.welfare.map(float).equals(frame.welfare)
    assert saved.variant[0] == "'=table, draw=1" and "diagnostics.residual" in saved
    assert saved["paths.warming.2100"][7] == pytest.approx(frame["paths.warming.2100"][7])


def test_with_cached_kernels_the_jobs_and_the_folder_change_no_digit(whole, start, tmp_path):
    assert start("cleantech", "sweep", whole[0], "--out", tmp_path, "--jobs", 1).wait() == 1
    frame = cleantech.sweep(whole[0], jobs=2)
    assert_same(frame, whole[2])
    numbers = frame.select_dtypes(float)
    assert (
        pd.read_csv(tmp_path / "results.csv", dtype=object)[list(numbers)]
        .map(float)
        .equals(numbers)
    )


@pytest.mark.parametrize(("sent", "status"), [("SIGKILL", -9), ("SIGTERM", 143)])
def test_killed_and_resumed_gives_the_same_table(sent, status, whole, start, tmp_path, capsys):
    grid, expected, _ = whole
    process = start("cleantech", "sweep", grid, "--out", tmp_path, "--jobs", 2)
    wait_for(lambda: done(tmp_path) >= 2)
    helpers = psutil.Process(process.pid).children()
    process.send_signal(getattr(signal, sent))
    assert process.wait(timeout=60) == status and helpers
    wait_for(lambda: not any(map(alive, helpers)), seconds=30)
    assert sent == "SIGKILL" or "pending" in set(table(tmp_path).status)
    kept = sum(path.read_text().count('"ok"') for path in tmp_path.glob("chunks/*.json"))
    assert main(["sweep", str(grid), "--out", str(tmp_path), "--jobs", "1"]) == 1
    printed = capsys.readouterr()
    assert 0 < kept < 60 and f"{60 - kept} run, {kept} already done, 30 failed" in printed.out
    assert "and 25 more: tax: must be" in printed.err
    assert_same(table(tmp_path), table(expected))


def test_dask_gets_chunks_and_gives_the_same_table(whole, start, tmp_path):
    distributed = pytest.importorskip("distributed", reason="needs the dask extra")
    grid, expected, _ = whole
    address, _, machines = start_cluster(start, tmp_path, 2)
    with distributed.Client(address, set_as_default=False) as client:
        client.wait_for_workers(2, timeout=60)
        out = tmp_path / "out"
        process = start("cleantech", "sweep", grid, "--out", out, "--scheduler", address)
        wait_for(lambda: any(client.processing().values()))
        os.killpg(machines[0].pid, signal.SIGKILL)
        assert process.wait(timeout=180) == 1
        log = client.run_on_scheduler(lambda dask_scheduler: list(dask_scheduler.transition_log))
    assert len({entry[0] for entry in log}) == done(out) == 23
    assert_same(table(out), table(expected))


def test_only_what_changed_or_failed_is_solved_again(whole, tmp_path, monkeypatch):
    shutil.copytree(whole[0].parent, tmp_path, dirs_exist_ok=True)
    grid, out, asked = tmp_path / "grid.yaml", tmp_path / "out", []

    def solve(chunk):
        asked.extend(chunk.rows)
        return [job.Product(None, {"welfare": 1.0}, "")] * len(chunk.rows)

    def redone():
        asked.clear()
        sweep(grid, out, jobs=1)
        return len(asked)

    monkeypatch.setattr(chunks, "solve", solve)
    assert (redone(), redone()) == (30, 0)
    (out / "chunks" / "000001.json").write_text("{")
    assert redone() == 4
    (tmp_path / "tax.csv").write_text("year,tax\n0,10\n100,300\n")
    assert redone() == 32
    grid.write_text(GRID.replace("2100]", "2150]"))
    assert redone() == 90
    grid.write_text(GRID + "base: delay")
    assert redone() == 90
    monkeypatch.setattr(runner, "library_version", lambda: "later")
    assert redone() == 90
    (out / "chunks" / "000001.json").write_text('{"format_version": 99}')
    with pytest.raises(InputError, match="Upgrade cleantech"):
        redone()


def test_a_helper_that_dies_fails_only_its_task():
    tasks = [partial(os._exit, 3), *(partial(abs, -number) for number in range(1, 5))]
    with executors.Solvers(2) as pool:
        left = dict(executors.as_they_end(pool, enumerate(tasks), 2, None))
    assert "Run the same command" in left.pop(0).error and left == {1: 1, 2: 2, 3: 3, 4: 4}


def test_a_worker_with_other_code_refuses():
    stale = chunks.Chunk("adoption", {}, [("", {})], None, {}, library="other")
    assert "another version" in chunks.solve(stale)[0].error


def test_a_dask_client_or_cluster_is_used_and_left_open(whole):
    distributed = pytest.importorskip("distributed", reason="needs the dask extra")
    options = {
        "processes": False,
        "protocol": "tcp",
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    with distributed.LocalCluster(n_workers=0, threads_per_worker=2, **options) as cluster:
        cluster.adapt(minimum=0, maximum=1)
        assert_same(sweep(whole[0], scheduler=cluster), whole[2])
        with distributed.Client(cluster, set_as_default=False) as client:
            assert_same(sweep(whole[0], scheduler=client), whole[2])
            assert client.submit(abs, -1).result() == 1
        with pytest.raises(InputError, match="no Dask scheduler answers"):
            sweep(whole[0], scheduler=client)
    with pytest.raises(InputError, match="must be an address, Client or cluster"):
        sweep(whole[0], scheduler=8786)


def test_solving_where_the_reserves_bind_leaves_no_arrays_to_the_collector():
    grid = {"base": "laissez_faire", "cross": {"damage": [2e-5, 4e-5, 6e-5]}}
    sweep(grid, jobs=1)
    gc.disable()
    tracemalloc.start()
    try:
        sweep(grid, jobs=1)
        assert tracemalloc.get_traced_memory()[0] < 300_000
    finally:
        tracemalloc.stop()
        gc.enable()


def test_each_variant_is_optimised():
    grid = {"model": "adoption", "optimize": True, "parameters": {"delay": 10}}
    frame = sweep(grid | {"cross": {"instruments": ["tax", "taxes"]}}, jobs=1)
    best = adoption.optimize(adoption.Scenario(delay=10), instruments="tax")
    assert (frame.welfare[0], frame["best.tax"][0]) == pytest.approx(
        (best.welfare, best.scenario.tax)
    )
    assert "Did you mean 'tax'" in frame.error[1]


def test_a_chosen_schedule_can_be_solved_again():
    row = sweep({"model": "energy_supply", "optimize": "tax"}).iloc[0]
    again = energy_supply.solve(energy_supply.Scenario(tax=json.loads(row["best.tax"])))
    assert again.welfare == pytest.approx(row.welfare, rel=1e-10)


def test_a_parameter_named_like_a_result_keeps_its_column():
    row = sweep({"model": "spillovers", "parameters": {"corporate_tax": 0.3}}).iloc[0]
    result = spillovers.solve(spillovers.Scenario(corporate_tax=0.3))
    assert (row["parameter.corporate_tax"], row.welfare) == pytest.approx((0.3, result.welfare))


def test_many_different_failures_are_counted_and_not_listed(tmp_path, capsys):
    (tmp_path / "g.yaml").write_text(f"model: adoption\ncross: {{tax: {list(range(-25, 0))}}}")
    assert main(["sweep", str(tmp_path / "g.yaml"), "--out", str(tmp_path)]) == 1
    lines = capsys.readouterr().err.splitlines()
    assert len(lines) == 11 and lines[-1] == "Failed: 15 more, in the table."


def test_an_input_named_like_the_table_is_kept(tmp_path):
    (tmp_path / "results.csv").write_text("year,tax\n0,0.1\n100,0.2\n")
    with pytest.raises(InputError, match="never overwritten"):
        sweep({"parameters": {"tax": tmp_path / "results.csv"}}, tmp_path)


def test_a_sweep_loads_on_use_needs_no_extra_and_leaves_standard_input_unread():
    """On Windows, a helper's thread that read it would hang the import of SciPy."""
    code = """
import sys, cleantech.cli
cleantech.cli.build_parser()
assert not {"pandas", "cleantech.batch"} & sys.modules.keys()
sys.modules.update(dict.fromkeys(["papermill", "nbformat", "IPython", "distributed"]))
grid = {"model": "adoption", "cross": {"tax": [0, 1]}, "chunk": 1}
assert all(set(cleantech.sweep(grid, jobs=jobs).status) == {"ok"} for jobs in (1, 2))
assert sys.stdin.read() == "unread"
assert cleantech.errors.InputError and not hasattr(cleantech, "sweeps")
"""
    subprocess.run([sys.executable, "-c", code], input=b"unread", check=True)


@pytest.mark.parametrize("search", [None, {"shape": "constant", "effort": 0.02, "max_tax": 2}])
def test_a_rows_cap_on_the_tax_holds_with_and_without_a_search(search):
    base = {"published": "today", "tax_per_tonne": 100, "subsidy": 0.8}
    base |= {"dates": 256, "horizon": 512}
    grid = {"base": base, "optimize": search, "cross": {"max_tax": [0.2, 0.6]}}
    table = cleantech.sweep(grid, jobs=1)
    assert table.peak_warming[0] > table.peak_warming[1] + 0.1
    assert table.social_cost_at_start[0] > table.social_cost[0]
    assert "quality steps" not in str(table.to_dict())
    if search:
        assert float(table["best.tax_steps"][0]) == pytest.approx(2.714, abs=0.001)  # 20%
