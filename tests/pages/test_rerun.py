"""A chapter at its own settings and at a reader's, cell by cell in a real shell."""

from types import SimpleNamespace

import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from cleantech import ConvergenceError, InputError
from cleantech.pages import notebook

SETTINGS = "# Settings\nyears = 50\ndamage = 0.5"
CHECK = """
from cleantech import ConvergenceError, transition
from cleantech.pages import notebook

def fail():
    raise ConvergenceError("It has no <equilibrium>.")

given = notebook.settings({"years": 50, "damage": 0.5}, transition.Scenario)
scenario = notebook.begin(given, transition.Scenario(), unused="climate", own="damage")
"""


@pytest.fixture
def run():
    """Return a function that runs cells after papermill's, and gives the text that they show."""
    shell = InteractiveShell.instance()

    def run(passed, *cells):
        with capture_output() as seen:
            for cell in (SETTINGS, f"# Parameters\n{passed}", CHECK, *cells):
                shell.run_cell(cell, store_history=True).raise_error()
        return "\n".join(output.data["text/markdown"] for output in seen.outputs)

    yield run
    notebook.begin(SimpleNamespace(_defaults={}))
    shell.reset()
    shell.restore_sys_module_state()
    InteractiveShell.clear_instance()


def test_a_rerun_opens_with_what_changed_and_the_books_own_run_does_not(run):
    assert run("years = 50\nleapfrog_probability = '4e-2'") == ""
    shown = run("years = 50\nleapfrog_probability = 0.08")
    assert "describes the book's own settings" in shown
    assert r"| leapfrog\_probability | 0.08 | 0.04 |" in shown and "years" not in shown


def test_a_false_verdict_stops_the_books_own_run_and_steps_aside_in_a_rerun(run):
    cell = "notebook.say('It is 2.', notebook.verdict(2 < 1, 'It falls.', 'It does not fall.'))"
    with pytest.raises(AssertionError, match="book's own settings"):
        run("years = 50", cell)
    shown = run("years = 60", cell, "notebook.say(notebook.verdict(1 < 2, 'It rises.'))")
    assert shown.endswith("It is 2.\nIt does not fall.\nIt rises.")


def test_a_name_that_changes_nothing_is_refused_unless_a_saved_scenario_brought_it(run):
    run("years = 60")
    with pytest.raises(InputError, match=r"climate: changes nothing.*scenario\.ipynb"):
        run("climate = 'fair'")
    saved = "model = 'transition'\nclimate = 'fair'\ndamage = 1e-4"
    same = "assert (scenario.climate, scenario.damage, given.damage) == ('published', 1e-4, 0.5)"
    assert "no use for the scenario file's `climate`" in run(saved, same)


def test_a_name_with_no_effect_in_the_readers_scenario_gets_a_caution(run):
    assert "delay has no effect" in run("delay = 10")
    assert "no effect" not in run("delay = 10\ntax = 0.2")


def test_a_chapters_own_setting_stays_out_of_the_scenario(run):
    assert "| damage | 2 | 0.5 |" in run("damage = 2", "assert scenario == transition.Scenario()")


def test_a_fixed_exhibit_says_so_only_if_it_ignores_a_change(run):
    cell = "notebook.fixed('It is stored.', follows='years')"
    assert "It is stored" not in run("years = 60", cell)
    assert "does not follow `delay`.** It is stored." in run("delay = 10", cell)


def test_a_failed_solve_is_a_sentence_and_no_older_value_stands_in_for_its_result(run):
    shown = run(
        "years = 60",
        "path = 'older'",
        "kept = 'kept'\nrows = []\nfor _ in range(2):\n    rows.append(fail())\npath = 'newer'",
        "notebook.say(path)",
        "notebook.say(f'{len(rows)} rows')",
        "notebook.say(kept)",
    )
    assert r"It has no \<equilibrium\>." in shown and shown.count("Left out") == 2
    assert "older" not in shown and "0 rows" not in shown and shown.endswith("kept")


@pytest.mark.parametrize(
    ("passed", "cell", "error"),
    [
        ("years = 50", "fail()", ConvergenceError),
        ("years = 50", "notebook.attempt('Row', fail)", ConvergenceError),
        ("years = 60", "never_assigned", NameError),
        ("years = 60", "1 / 0", ZeroDivisionError),
    ],
)
def test_any_other_error_still_stops_the_chapter(passed, cell, error, run):
    with pytest.raises(error):
        run(passed, cell)


def test_a_case_with_no_solution_is_named(run):
    assert "Row: no result" in run(
        "years = 60", "assert notebook.attempt('Row', fail) is None"
    ).replace("\\", "")


def test_cautions_of_one_kind_are_said_once_with_every_label(run):
    cell = "notebook.cautions({d: transition.solve(scenario.replace(delay=d)) for d in (1, 2)})"
    shown = run("years = 60", cell)
    assert shown.count("Warming reaches") == 1 and "holds too for: 2." in shown
    assert "dropdown" not in shown and "dropdown" in run("years = 50", cell)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("It goes from\n0.0157 to 0.0157.", "It stays at 0.0157."),
        ("They go from -2% to **-2%**, or so.", "They stay at **−2%**, or so."),
        ("It goes from 1.5 °C to 1.5 °C.", "It stays at 1.5\xa0°C."),
        ("It goes from 1.5 to 1.5 °C.", "It stays at 1.5\xa0°C."),
        ("It goes from 0.1 to 0.15.", None),
        ("It goes from 1 to 1.5, or goes from 1 to 1,000, or goes from 1 to 1%.", None),
        ("It goes from 2 to −2.", None),
    ],
)
def test_a_number_that_does_not_move_is_said_to_stay(run, text, shown):
    assert run("years = 50", f"notebook.say({text!r})").strip() == (shown or text)


def test_a_caution_writes_a_power_of_ten(run):
    shown = run("years = 60", "notebook.cautions(transition.solve(scenario))")
    assert "×\xa010" in shown and "e+" not in shown
