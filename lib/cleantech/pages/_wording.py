"""Tidy the numbers in computed sentences."""

import re

#: Each verb of change, and what it becomes if both ends print alike.
_STILL = {"goes": "stays", "go": "stay", "went": "stayed"}
_NO_CHANGE = re.compile(
    rf"\b({'|'.join(_STILL)})\s+from\s+(\*\*|)((?:\\\$)?[−+]?\d(?:[\d,.]*\d)?%?)(\xa0°C|)\2"
    r"\s+to\s+((\*\*|)\3\4\6)(?![\w%]|[.,]\d|\xa0\u00d7)"
)


def tidied(text: str) -> str:
    """Set minus signs, powers of ten and degrees, and say so where a number does not move."""
    text = re.sub(r"(`[^`\n]*`)|(?<=[\s(*])-(?=\d)", lambda m: m[1] or "−", text)
    text = re.sub(r"\b\d\.\de\+\d+(?= GtC)", lambda found: power_of_ten(float(found[0])), text)
    text = re.sub(r"(?<=\d)\s(?=°C)", "\xa0", text)
    return _NO_CHANGE.sub(lambda found: f"{_STILL[found[1]]} at {found[5]}", text)


def power_of_ten(value: float) -> str:
    """Write a number to two digits in scientific notation, for use in `say`."""
    if value == 0:
        return "0"
    digits, exponent = f"{value:.1e}".split("e")
    raised = str(int(exponent)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"{digits.replace('-', '−')}\xa0×\xa010{raised}"
