"""Numba freezes what a kernel reads, and its cache watches only the kernel's own file."""

import ast
import os
import subprocess
import sys
from pathlib import Path

import pytest

import cleantech

DECORATORS = {"kernel", "in_place_kernel", "inlined", "_inner"}


def names_in(*nodes):
    return {each.id for node in nodes for each in ast.walk(node) if isinstance(each, ast.Name)}


def frozen_from_elsewhere(source):
    """Return the names, imported from the library or computed from such, that kernels read."""
    foreign, read = set(), set()
    for node in ast.parse(source).body:
        if isinstance(node, ast.ImportFrom) and node.module.startswith("cleantech"):
            foreign |= {name.asname or name.name for name in node.names}
        elif isinstance(node, ast.Assign | ast.AnnAssign) and names_in(node.value) & foreign:
            foreign |= names_in(*getattr(node, "targets", None) or [node.target])
        elif isinstance(node, ast.FunctionDef) and names_in(*node.decorator_list) & DECORATORS:
            read |= names_in(*node.body, *node.args.defaults)
    return foreign & read


def test_no_kernel_reads_from_another_file():
    files = Path(cleantech.__file__).parent.rglob("*.py")
    found = {file: frozen_from_elsewhere(file.read_text(encoding="utf-8")) for file in files}
    assert {file: names for file, names in found.items() if names} == {}


@pytest.mark.parametrize("used", ["SIZE", "other.SIZE", "TWICE", "helper()"])
def test_the_check_finds_each_way_of_reading(used):
    source = "from cleantech.a import SIZE, helper, other\nTWICE = 2 * SIZE\n"
    assert frozen_from_elsewhere(f"{source}@kernel\ndef f(): return {used}")


@pytest.mark.skipif(os.name == "nt", reason="needs a limit on the size of files")
def test_a_full_cache_costs_no_result_and_leaves_no_old_code(tmp_path):
    def run(factor, room=None):
        script = tmp_path / "script.py"
        source = f"""
import resource, sys
from cleantech.basics.compiled import kernel
if sys.argv[1] != "None":
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[1]),) * 2)
@kernel
def scale(x):
    return {factor} * x
print(scale(1), len(scale.stats.cache_hits))
"""
        if not script.exists() or script.read_text() != source:
            script.write_text(source)
        environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
        words = [sys.executable, "-B", script, str(room)]
        return subprocess.check_output(words, env=environment, text=True).split()

    assert run(2) == ["2", "0"]
    assert run(30, room=3_000) == ["30", "0"]  # room for the index, and not for the code
    assert run(30) == ["30", "0"]
    assert run(30) == ["30", "1"]
