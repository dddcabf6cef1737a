"""Check a student's function against an exercise's cases. `notebook` offers it to chapters."""

import traceback
from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from typing import Any

import numpy as np
from IPython.display import Markdown, display

from cleantech.basics.arrays import Floats

#: Says whether a slip was made, from the student's answer, as lists, and the right one.
_Symptom = Callable[[Any, Floats], Any]
#: A smaller difference than this is none, whatever the tolerance.
_ZERO = 1e-12


def check(
    work: Callable[..., Any],
    cases: Mapping[str, Any],
    tolerance: float = 1e-6,
    *,
    hints: Mapping[str, _Symptom] = {},
) -> None:
    """Tell a student whether a function passes an exercise. No fault of theirs stops the notebook.

    The arguments are those of `fault`.
    """
    found = fault(work, cases, tolerance, hints=hints)
    verdict = found or f"**Right.** All {len(cases)} cases agree."
    display(Markdown(verdict))  # type: ignore[no-untyped-call]


def fault(
    work: Callable[..., Any],
    cases: Mapping[str, Any],
    tolerance: float = 1e-6,
    *,
    hints: Mapping[str, _Symptom] = {},
) -> str:
    """Describe the first case that a function fails, or return an empty string.

    A case maps its name to the arguments, the numbers expected, and the points that it tests. The
    `tolerance` is relative. One of the `hints` is given only to an answer that has its symptom.
    """
    for number, (name, (arguments, expected, points)) in enumerate(cases.items(), 1):
        case = f'**Not yet.** Case {number} of {len(cases)}, `cases["{name}"]`,'
        given = deepcopy(arguments)
        try:
            answer = _as_lists(work(*given))
        except Exception as error:
            return f"{case} raised an error.\n\n```text\n{_students_traceback(error)}```"
        if answer is None and number == 1:
            return f"`{work.__name__}` returns nothing yet. Write it, run it, and check again."
        for place, (old, new) in enumerate(zip(arguments, given, strict=True), 1):
            if isinstance(old, np.ndarray) and not np.array_equal(old, new):
                return f"{case} had its argument {place} changed by your function. Work on a copy."

        right = np.array(expected, float)
        wrong_form = _wrong_form(answer, right.shape)
        wrong = wrong_form or _wrong_value(answer, right, tolerance)
        if not wrong:
            continue
        if hint := _hint(hints, answer, right):
            return f"{case} {wrong}. {hint}"
        if wrong_form and number == 1:  # after a case has passed, the form itself is understood
            return f"{case} {wrong}."
        if not wrong_form and _is_reordered(answer, right, tolerance):
            return f"{case} {wrong}. You have the right numbers, in another order."
        return f"{case} {wrong}.\n\nThe slip may lie elsewhere. What this case tests: {points}"
    return ""


def _students_traceback(error: Exception) -> str:
    """Leave out the check's own frame."""
    assert error.__traceback__ is not None
    return "".join(traceback.format_exception(type(error), error, error.__traceback__.tb_next))


def _as_lists(answer: Any) -> Any:
    """Turn every tuple, array and table in an answer into a list."""
    if hasattr(answer, "__array__"):
        answer = np.asarray(answer).tolist()
    if isinstance(answer, Sequence) and not isinstance(answer, str | bytes):
        return [_as_lists(part) for part in answer]
    return answer


def _is_number(answer: Any) -> bool:
    try:
        float(answer)
    except (TypeError, ValueError, OverflowError):
        return False
    return not isinstance(answer, str | bytes)


def _wrong_form(answer: Any, shape: tuple[int, ...], entry: tuple[int, ...] = ()) -> str:
    """Describe the first entry that does not have its shape, or return an empty string."""
    if not shape and _is_number(answer):
        return ""
    if shape and isinstance(answer, list) and len(answer) == shape[0]:
        inner = (_wrong_form(part, shape[1:], (*entry, k)) for k, part in enumerate(answer))
        return next(filter(None, inner), "")
    return f"expects {_shape_in_words(shape)}{_place(entry)}, and got {_form_in_words(answer)}"


def _wrong_value(answer: Any, right: Floats, tolerance: float) -> str:
    """Describe the first number that is wrong, or return an empty string."""
    got = np.array(answer, float).reshape(right.shape)
    is_wrong = ~np.isclose(got, right, tolerance, _ZERO)
    if not is_wrong.any():
        return ""
    entry = tuple(np.argwhere(is_wrong)[0].tolist())
    return f"expects {right[entry]:.7g}{_place(entry)}, and got {got[entry]:.7g}"


def _is_reordered(answer: Any, right: Floats, tolerance: float) -> bool:
    got = np.array(answer, float)
    return np.allclose(np.sort(got, axis=None), np.sort(right, axis=None), tolerance, _ZERO)


def _place(entry: tuple[int, ...]) -> str:
    return f" in entry `{list(entry)}`" if entry else ""


def _shape_in_words(shape: tuple[int, ...]) -> str:
    if not shape:
        return "one number"
    kind = "number" if len(shape) == 1 else "list"
    if shape[0] == 1:
        return f"a list or array of 1 {kind}"
    return f"a list, tuple or array of {shape[0]} {kind}s"


def _form_in_words(answer: Any) -> str:
    if isinstance(answer, list):
        return f"a sequence of length {len(answer)}"
    if answer is None:
        return "`None`"
    if _is_number(answer):
        return "one number"
    return f"a value of type `{type(answer).__name__}`"


def _hint(hints: Mapping[str, _Symptom], answer: Any, right: Floats) -> str:
    for hint, has_symptom in hints.items():
        try:
            with np.errstate(all="ignore"):
                if has_symptom(answer, right):
                    return hint
        except (ArithmeticError, LookupError, TypeError, ValueError):
            continue  # an answer of another form cannot have this symptom
    return ""
