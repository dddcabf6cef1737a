"""A chapter's settings cell as readers edit it, run cell by cell as in Jupyter."""

import ast
import json
import re
from pathlib import Path
from types import SimpleNamespace

import pytest
from IPython.core.interactiveshell import InteractiveShell

from cleantech import InputError
from cleantech.pages import notebook, settings_cell
from cleantech.transition import Scenario

BOOK = Path(__file__).resolve().parents[2] / "book"
CHAPTERS = sorted(path.stem for path in BOOK.glob("*.ipynb"))


def code_of(chapter):
    cells = json.loads((BOOK / f"{chapter}.ipynb").read_bytes())["cells"]
    return ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]


SETTINGS, SOLVE = code_of("scenario")[:2]


def edited(**values):
    text = SETTINGS
    for name, value in values.items():
        text = re.sub(rf"(?m)^{name} = \S+", f"{name} = {value}", text)
    return text


class Session:
    """Runs cells, but of a chapter's own code only what reads the settings."""

    def __init__(self):
        self.user_ns, self.cautions = {"In": [""]}, []

    def run(self, *cells):
        for cell in cells:
            self.user_ns["In"].append(cell)
            exec(cell, self.user_ns)
        return self

    def read(self, cell=SOLVE):
        self.user_ns["In"].append(cell)
        nodes = list(ast.walk(ast.parse(cell)))
        for node in nodes:
            declares = isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "defaults"
            if declares or isinstance(node, ast.Import | ast.ImportFrom):
                exec(ast.unparse(node), self.user_ns)
        calls = {ast.unparse(n.func): ast.unparse(n) for n in nodes if isinstance(n, ast.Call)}
        self.user_ns["given"] = eval(calls["notebook.settings"], self.user_ns)
        if "Scenario.names()" in cell or "given.policy" in cell:
            return notebook.overrides(self.user_ns["given"], Scenario)
        return vars(self.user_ns["given"])


@pytest.fixture
def session(monkeypatch):
    session = Session()
    monkeypatch.setattr(settings_cell, "get_ipython", lambda: session)
    for module in (notebook, settings_cell):
        monkeypatch.setattr(module, "caution", session.cautions.append)
    return session


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_every_chapter_takes_harmless_edits_and_reruns_and_refuses_a_typo(chapter, session):
    settings, caller, *rest = code_of(chapter)
    expected = session.run(settings).read(caller)
    defaults = session.user_ns["defaults"]
    assert defaults == {n: session.user_ns[n] for n in re.findall(r"(?m)^(\w+) =", settings)}
    session.user_ns["In"] += rest
    assert session.read(caller) == expected
    for cells in (
        [f"# my run\n{settings}\nimport math"],
        [settings.partition("\n")[2]],
        ["# Parameters\n" + settings.partition("\n")[2]],
        [settings, "# Settings for plots\nwidth = 3"],
        [settings, "# Parameters for plots\nwidth = 3"],
    ):
        session.user_ns = {"In": [""]}
        assert session.run(*cells).read(caller) == expected
    assert not session.cautions
    for name in re.findall(r"(?m)^(\w+) =", settings)[:4]:
        for typo in (settings.replace(f"\n{name} =", f"\n{name}x ="), f"{settings}\n{name}x = 1"):
            with pytest.raises(InputError, match=f"Unknown setting '{name}x'"):
                session.run(typo).read(caller)
            assert session.run(settings).read(caller) == expected
    with pytest.raises(InputError, match="Unknown parameter 'colour'"):
        session.run(settings, "# Parameters\ncolour = 1\n").read(caller)


@pytest.mark.parametrize(
    "cells",
    [
        ["# mine\n" + edited(subsidy=0.7)],
        [edited(subsidy="2 * half").replace("# fmt: off", "half = 0.35")],
        [SETTINGS.replace("\nsubsidy = None", "\nsubsidy: float = 0.7")],
        [SETTINGS + "\nif True:\n    tax, subsidy = None, 0.7"],
        [SETTINGS, "subsidy = 0.7"],
        [edited(subsidy=0.7), "# Settings for plots\nyears = 100"],
        [edited(subsidy=0.7), "x = 1", "# Parameters\nwidth = 3"],
        ["# Settings\nsubsidy = 0.7"],
        [edited(tax=0.2), edited(subsidy=0.7).replace("\ntax = None", "\n# tax = None")],
        edited(subsidy=0.7).replace("\nreserves =", "\n@reserves =").split("@"),
        [SETTINGS, "# Parameters\nsubsidi = 0.7\n", "# Parameters\nsubsidy = 0.7\n"],
    ],
    ids=range(11),
)
def test_the_value_that_the_reader_meant_is_used(cells, session):
    assert session.run(*cells).read() == {"subsidy": 0.7}
    assert session.user_ns["given"].optimize is None and not session.cautions


@pytest.mark.parametrize(
    "cells",
    [
        [SETTINGS + "\ncarbon_price = 50"],
        [SETTINGS, "subsidies = 0.7"],
    ],
    ids=range(2),
)
def test_a_name_that_may_be_the_readers_own_gets_a_caution(cells, session):
    assert session.run(*cells).read() == {}
    assert len(session.cautions) == 1 and "has no effect" in session.cautions[0]


@pytest.mark.parametrize("typo", ["subsidies", "sbsd"])
def test_a_typo_in_place_of_a_setting_fails(typo, session):
    with pytest.raises(InputError, match="Did you mean 'subsidy'"):
        session.run(SETTINGS.replace("\nsubsidy = None", f"\n{typo} = 0.7")).read()


def test_any_name_of_the_scenario_can_be_added_to_a_chapter(session):
    settings, caller, *_ = code_of("equilibrium")
    assert session.run(settings + "\nsubsidy = 0.7").read(caller) == {"subsidy": 0.7}
    assert not session.cautions


def test_papermill_may_pass_any_name_of_the_scenario(session):
    settings, caller, *_ = code_of("flows")
    passed = "# Parameters\nleapfrog_probability = 0.08\n"
    assert session.run(settings, passed).read(caller) == {"leapfrog_probability": 0.08}


@pytest.mark.parametrize(
    ("name", "taker"),
    [("lines", "flows"), ("cost_curvature", "adoption"), ("collateral", "rd_sub")],
)
def test_another_chapters_name_is_refused_with_that_chapter(name, taker, session):
    with pytest.raises(InputError, match=f"Pass it to {taker}"):
        session.run(SETTINGS, f"# Parameters\n{name} = 1\n").read()


@pytest.mark.parametrize("runs_all", [True, False])
def test_a_students_variable_is_no_setting(runs_all, session):
    settings, caller, *_ = code_of("flows")
    session.run(settings).read(caller)
    session.run("years = 100\nleapfrog_probability = 0", *[settings] if runs_all else [])
    assert session.read(caller) == {}
    assert session.user_ns["given"].years == 50
    assert len(session.cautions) == (0 if runs_all else 1)


def test_papermills_cell_can_be_edited_and_run_again(session):
    session.run(edited(tax=0.2), "# Parameters\nsubsidy = 0.7\n").read()
    assert session.run("# Parameters\nsubsidy = 0.8\n").read() == {"tax": 0.2, "subsidy": 0.8}


def test_a_copy_that_declares_nothing_takes_and_checks_papermills_values(session):
    caller = re.sub(r"settings\(\s*defaults,\s*Scenario,", "settings(", SOLVE)
    passed = "# Parameters\nmodel = 'transition'\nformat_version = 1\nsubsidy = 0.7\n"
    assert session.run(edited(tax=0.2), passed).read(caller) == {"tax": 0.2, "subsidy": 0.7}
    with pytest.raises(InputError, match="Unknown parameter 'subsidi'"):
        session.run(SETTINGS, "# Parameters\nsubsidi = 0.7\n").read(caller)


def test_a_notebook_of_ones_own_declares_what_it_likes(session):
    caller = "from cleantech import convert, notebook\ngiven = notebook.settings(n=convert.number)"
    session.run("# mine\n# Settings\nn = 1\nyear = 2\nyears = 3", "# Parameters\nn = '4'\n")
    assert session.read(caller) == {"n": 4.0, "year": 2, "years": 3} and not session.cautions


def test_values_passed_to_a_copy_that_lost_its_tag_are_not_dropped_in_silence(session):
    with pytest.raises(InputError, match="tag 'parameters'"):
        session.run("# Parameters\ntax = 0.2\n", SETTINGS).read()


def test_the_tax_that_was_passed_last_wins(session):
    assert session.run(SETTINGS, "# Parameters\ntax_steps = 3\ntax = 0.2\n").read() == {"tax": 0.2}
    assert session.run(edited(tax=0.2), "# Parameters\ntax_steps = 3\n").read() == {"tax_steps": 3}
    assert len(session.cautions) == 2


@pytest.mark.parametrize(
    ("values", "idle"),
    [
        ({}, []),
        ({"effort": 2, "seed": 1, "instruments": "'tax'"}, ["instruments", "effort", "seed"]),
        ({"optimize": "'constant'", "instruments": "'subsidy'", "tax": 0.2}, ["tax"]),
    ],
    ids=range(3),
)
def test_the_report_says_which_settings_have_no_effect(values, idle, capsys):
    shell = InteractiveShell.instance()
    try:
        for cell in (edited(**values), SOLVE):
            shell.run_cell(cell, store_history=True).raise_error()
    finally:
        notebook.begin(SimpleNamespace(_defaults={}))
        shell.reset()
        shell.restore_sys_module_state()
        InteractiveShell.clear_instance()
    assert re.findall(r"`(\w+)` has no effect", capsys.readouterr().out) == idle
