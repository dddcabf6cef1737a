import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from cleantech.cli import main
from cleantech.transition.solver import equilibrium


def test_solve_prints_the_authors_welfare(capsys):
    assert main(["solve", "baseline"]) == 0
    assert "117.63686" in capsys.readouterr().out


def test_laissez_faire_is_the_default_and_comes_with_a_caution(capsys):
    main(["solve"])
    printed = capsys.readouterr().out
    assert "-197208." in printed and "evidence on damage ends" in printed


@pytest.mark.parametrize(
    "words",
    [
        "baseline --set damage=1e-4 subsidy={polynomial:\t[0.7]}",
        "--set damage=1e-4 --set subsidy=0.7 baseline",
    ],
)
def test_set_and_json(words, solved, capsys):
    assert main(["solve", "--json", *words.split(" ")]) == 0
    summary = json.loads(capsys.readouterr().out)
    assert summary["welfare"] == solved("baseline", damage=1e-4, subsidy=0.7).welfare
    assert {"peak_warming", "takeover_year", "diagnostics"} <= summary.keys()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("basline", "Did you mean 'baseline'"),
        ("missing.yaml", "missing.yaml: cannot be read"),
        ("--set subsidy=70", "subsidy"),
        ("--set tax=1 tax_steps=1", "not both"),
        ("--set damage", "NAME=VALUE"),
        ("--set self=1", "Unknown name"),
        ("--set cls=1", "Unknown name"),
    ],
)
def test_bad_input_exits_2(words, message, capsys):
    assert main(["solve", *words.split()]) == 2
    printed = capsys.readouterr()
    assert message in printed.err and not printed.out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("solve baseline", None),
        ("optimize --model adoption --instruments tax --set delay=10", None),
        ("solve --set tax=0.1 tax=0.2", "'tax=0.1' has no effect"),
        (
            "optimize --model adoption --set delay=10 --seed 1 --effort 2",
            "--seed, --effort have no effect",
        ),
        ("optimize --model adoption --set tax=0.5 delay=10", "--set tax has no effect"),
        ("optimize --shape constant --instruments subsidy --effort 0.1 --seed 1", "--seed has no"),
        ("moments --panels 1 --set subsidy=0.7", "--set subsidy has no effect"),
        ("scoreboard --paper adao --data .", "--data has no effect"),
    ],
)
def test_a_flag_with_no_effect_gets_a_caution(words, message, capsys):
    assert main(words.split()) == 0
    printed = capsys.readouterr().err
    assert message in printed if message else not printed


@pytest.mark.parametrize(("refused", "status"), [("nothing", 0), ("-r", 0), ("install", 2)])
def test_setup_falls_back_to_ranges_and_never_compiles(refused, status, root, tmp_path):
    for name in ("Makefile", "requirements.txt", "pyproject.toml"):
        (tmp_path / name).write_bytes((root / name).read_bytes())
    python = tmp_path / ".venv" / "bin" / "python"
    python.parent.mkdir(parents=True)
    python.write_text(f'#!/bin/sh\necho "$*" >> calls\ncase "$*" in *" {refused} "*) exit 1; esac')
    python.chmod(0o755)
    run = subprocess.run(["make", "setup", "PYTHON=true"], cwd=tmp_path, capture_output=True)
    calls = (tmp_path / "calls").read_text().splitlines()
    assert run.returncode == status and all("--only-binary" in call for call in calls)
    assert (".[book,dask,dev]" in calls[-1]) == (refused != "nothing")
    assert (b"older" in run.stdout) == bool(status) != (tmp_path / ".venv" / ".ready").exists()


def test_a_failed_solve_exits_1_and_writes_nothing(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(equilibrium, "MOST_ROUNDS", 1)
    assert main(["solve", "delay", "--out", str(tmp_path / "out")]) == 1
    assert "No equilibrium" in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_out_never_overwrites_the_scenario_file(tmp_path):
    (tmp_path / "scenario.yaml").write_text("subsidy: 0.8")
    assert main(["solve", str(tmp_path / "scenario.yaml"), "--out", str(tmp_path)]) == 2
    assert [path.read_text() for path in tmp_path.iterdir()] == ["subsidy: 0.8"]


def test_help_imports_no_numerical_library():
    command = [sys.executable, "-X", "importtime", "-m", "cleantech", "solve", "--help"]
    run = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "--set" in run.stdout and "numba" not in run.stderr and "numpy" not in run.stderr


def test_the_wheel_works_away_from_the_checkout(root, tmp_path, solved):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=root, check=True, capture_output=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    (about,) = tmp_path.glob("site/*.dist-info")
    assert "License-Expression: MIT AND CC-BY-4.0 AND CC-BY-SA-4.0" in (
        about / "METADATA"
    ).read_text("utf-8")
    assert "zenodo.4589756" in (about / "licenses/data/README.md").read_text("utf-8")
    version = about.name.removeprefix("cleantech-").removesuffix(".dist-info")
    assert f"\nversion: {version}\n" in (root / "CITATION.cff").read_text("utf-8")
    solved("baseline")  # Numba takes its compiled kernels for files of the same size and date
    for cached in root.glob("lib/**/__pycache__/*.nb[ic]"):
        source = cached.parents[1] / f"{cached.name.partition('.')[0]}.py"
        if (copy := tmp_path / "site" / source.relative_to(root / "lib")).exists():
            shutil.copystat(source, copy)
            (copy.parent / "__pycache__").mkdir(exist_ok=True)
            shutil.copy(cached, copy.parent / "__pycache__")
    code = "import cleantech.cli as c; print(c.__file__); c.main(['solve', 'baseline'])"
    env = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    printed = subprocess.check_output(
        [sys.executable, "-c", code], cwd=tmp_path, env=env, text=True
    )
    assert str(tmp_path) in printed and "117.63686" in printed


@pytest.mark.parametrize("model", ["energy_supply", "adoption"])
def test_another_models_optimum_is_a_file_that_names_its_model(model, tmp_path, capsys):
    best, out = str(tmp_path / "best.yaml"), tmp_path / "out"
    words = ["--model", model, "--instruments", "tax", "--json", "--out", best]
    assert main(["optimize", *words]) == 0
    welfare = json.loads(capsys.readouterr().out)["welfare"]
    assert main(["solve", best, "--out", str(out)]) == 0
    assert json.loads((out / "summary.json").read_text())["welfare"] == welfare
    assert main(["solve", best, "--model", "transition"]) == 2


def test_a_solve_loads_no_table_or_search_library_and_a_terminal_hears_of_compiling(tmp_path):
    pty = pytest.importorskip("pty")
    (tmp_path / "run.py").write_text(
        "import sys\n"
        "from cleantech.basics.compiled import kernel\n"
        "from cleantech.cli import main\n"
        "main()\n"
        "assert not {'pandas', 'tqdm', 'matplotlib'} & sys.modules.keys()\n"
        "kernel(lambda x: x + 1)(1), kernel(lambda x: x + 2)(1)\n"
    )
    screen, terminal = pty.openpty()
    command = [sys.executable, tmp_path / "run.py", "solve", "baseline"]
    subprocess.run(command, stderr=terminal, stdout=subprocess.DEVNULL, check=True)
    os.write(terminal, b".")
    assert os.read(screen, 1000).count(b"compiling the model") == 1
