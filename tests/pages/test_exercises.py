"""What the check tells a student."""

import numpy as np
import pandas as pd
import pytest

from cleantech.pages import notebook

CASES = {"a": ([[1, 2]], [1, 2], "Tests A."), "b": ([[3, 4]], [3, 4], "Tests B.")}
HINTS = {
    "You doubled it.": lambda got, right: np.allclose(got, 2 * right),
    "You kept the zero.": lambda got, right: got[0] == 0,
}
PAIR = "expects a list, tuple or array of 2 numbers, and got"
ELSEWHERE = "\n\nThe slip may lie elsewhere. What this case tests:"


@pytest.mark.parametrize(
    ("work", "said"),
    [
        (lambda x: dict(enumerate(x)), f"{PAIR} a value of type `dict`."),
        (lambda x: set(x), f"{PAIR} a value of type `set`."),
        (lambda x: (each for each in x), f"{PAIR} a value of type `generator`."),
        (lambda x: "12", f"{PAIR} a value of type `str`."),
        (lambda x: 1, f"{PAIR} one number."),
        (lambda x: [*x, 5], f"{PAIR} a sequence of length 3."),
        (lambda x: x if x[0] == 1 else None, f"{PAIR} `None`.{ELSEWHERE} Tests B."),
        (lambda x: [x, [1]], "one number in entry `[0]`, and got a sequence of length 2."),
        (lambda x: [1, None], "one number in entry `[1]`, and got `None`."),
        (lambda x: [1, "2"], "one number in entry `[1]`, and got a value of type `str`."),
        (lambda x: np.array(x) + 0j, "and got a value of type `complex`."),
        (lambda x: x.clear(), "returns nothing yet. Write it, run it, and check again."),
        (lambda x: x[::-1], "and got 2. You have the right numbers, in another order."),
        (lambda x: 2 * np.array(x), "expects 1 in entry `[0]`, and got 2. You doubled it."),
        (lambda x: [0, *x], f"{PAIR} a sequence of length 3. You kept the zero."),
        (lambda x: [1, 2], f"expects 3 in entry `[0]`, and got 1.{ELSEWHERE} Tests B."),
        (lambda x: [1, float("nan")], f"and got nan.{ELSEWHERE} Tests A."),
    ],
)
def test_the_check_says_what_is_off_and_hints_only_at_the_slip_that_it_sees(work, said):
    assert notebook.fault(work, CASES, hints=HINTS).endswith(said)


@pytest.mark.parametrize("form", [list, tuple, np.array, pd.Series])
def test_any_sequence_of_the_right_numbers_passes(form):
    assert notebook.fault(form, CASES, hints=HINTS) == ""


def test_one_number_is_checked_without_hints():
    cases = {"a": ([2], 4, "Squares.")}
    assert notebook.fault(lambda x: x**2, cases) == ""
    assert notebook.fault(lambda x: x, cases).endswith(f"4, and got 2.{ELSEWHERE} Squares.")
    assert "expects one number, and got a sequence" in notebook.fault(lambda x: [4], cases)


def test_an_error_shows_only_the_students_code():
    said = notebook.fault(lambda x: x[5], CASES)
    assert "IndexError" in said and said.count("File ") == 1


def test_the_check_fails_a_right_answer_that_spoils_its_argument():
    cases = {"a": ([2, np.ones(2)], [2, 2], "A")}
    assert notebook.fault(lambda n, x: n * x, cases) == ""
    assert "argument 2 changed" in notebook.fault(lambda n, x: np.multiply(n, x, out=x), cases)
