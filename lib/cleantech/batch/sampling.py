"""Draw a sweep's parameters from SciPy's distributions."""

import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy import stats

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError, checked, quote, unknown
from cleantech.batch.grid import pairs, plain
from cleantech.core.search import checked_seed
from cleantech.reading.converters import Choice, Number, number

#: How each method fills a cube, given the number of points, their size and a seed.
METHODS: dict[str, Callable[[int, int, int], Floats]] = {
    "sobol": lambda count, size, seed: stats.qmc.Sobol(size, seed=seed).random(count),
    "halton": lambda count, size, seed: stats.qmc.Halton(size, seed=seed).random(count),
    "latin_hypercube": lambda count, size, seed: stats.qmc.LatinHypercube(size, seed=seed).random(
        count
    ),
    "random": lambda count, size, seed: np.random.default_rng(seed).random((count, size)),
}
#: Other ways to write the keys of ``sample``, its methods, distributions and their arguments.
_SPELLINGS = {
    **dict.fromkeys(("n", "size", "draws", "samples"), "count"),
    **dict.fromkeys(("lhs", "latin", "latinhypercube"), "latin_hypercube"),
    **dict.fromkeys(("dist", "type", "name"), "distribution"),
    **dict.fromkeys(("std", "sigma"), "sd"),
    **dict.fromkeys(("min", "lower"), "low"),
    **dict.fromkeys(("max", "upper"), "high"),
    **dict.fromkeys(("normal", "gaussian"), "norm"),
    **dict.fromkeys(("lognormal", "log_normal"), "lognorm"),
    "distributions": "parameters",
    "log_uniform": "loguniform",
    "triangular": "triang",
    "exponential": "expon",
}
#: What a list of numbers means, for the distributions where nobody would read it otherwise.
_IN_ORDER = {
    "uniform": ("low", "high"),
    "loguniform": ("low", "high"),
    "norm": ("mean", "sd"),
    "triang": ("low", "mode", "high"),
}
#: Plain words for scipy's arguments.
_WORDS = {
    "norm": {"mean": "loc", "sd": "scale"},
    "lognorm": {"median": "scale", "sigma": "s"},
    "loguniform": {"low": "a", "high": "b"},
}
_ON_AN_INTERVAL = ("uniform", "triang", "beta")
_FAMILIES = {
    name: family
    for name, family in vars(stats).items()
    if isinstance(family, stats.rv_continuous | stats.rv_discrete)
}


def draw(sample: dict[str, Any], most: int) -> dict[str, Floats]:
    """Return the draws of each parameter. The distributions may stand beside the other keys."""
    named = {_word(key): value for key, value in sample.items()}
    if len(named) < len(sample):
        raise InputError("gives one of its keys twice, in two spellings.")
    if "count" not in named:
        raise InputError("needs a count of draws, as in count: 1024.")
    count = int(checked("count", named.pop("count"), Number(least=1, most=most, whole=True)))
    method = checked("method", _word(named.pop("method", "sobol")), Choice(list(METHODS)))
    seed = checked_seed(named.pop("seed", 0))
    named = checked("parameters", named.pop("parameters", None), pairs) | named
    if not named:
        raise InputError("needs a distribution, as in damage: {uniform: [2e-5, 1e-4]}.")
    with warnings.catch_warnings(action="ignore"):  # Sobol's points prefer a power of two
        points = METHODS[method](count, len(named), seed)
    # The quantile at 0 or 1 may be infinite.
    return {
        name.strip().lower(): checked(name, named[name], partial(_quantiles, shares=shares))
        for name, shares in zip(named, points.clip(1e-12, 1 - 1e-12).T, strict=True)
    }


def _word(text: object) -> str:
    word = str(text).strip().lower().replace("-", "_").replace(" ", "_")
    return _SPELLINGS.get(word, word)


def _quantiles(stated: Any, shares: Floats) -> Floats:
    inverse = getattr(stated, "ppf", None) or getattr(stated, "icdf", None)
    first, last = 0, 1
    with np.errstate(all="ignore"):
        if inverse is None:
            law, low, high = _frozen(*_name_and_arguments(plain(stated)))
            inverse = law.ppf
            first, last = law.cdf([low, high])
        try:
            # In a column, so that a distribution of several numbers cannot pass for one.
            values = np.asarray(inverse(first + shares[:, None] * (last - first)), dtype=float)
        except TypeError as error:
            raise InputError(f"must be a distribution with its arguments ({error}).") from None
    if not (first < last and values.size == shares.size and np.isfinite(values).all()):
        raise InputError(f"has no values, one at a time, with the arguments {quote(stated)}.")
    return values.ravel()


def _name_and_arguments(stated: object) -> tuple[str, Any]:
    given = stated if isinstance(stated, dict) else {}
    keys = [key for key in given if _word(key) == "distribution"]
    if keys:
        return _word(given.pop(keys[0])), given
    if len(given) != 1:
        raise InputError(
            "must be a distribution, as in {uniform: [0.1, 0.3]} or "
            f"{{distribution: normal, mean: 0.2, sd: 0.05}}, not {quote(stated)}."
        )
    name, arguments = given.popitem()
    return _word(name), arguments


def _frozen(name: str, arguments: Any) -> tuple[Any, float, float]:
    """Return SciPy's distribution, and the ends at which to cut it."""
    if name not in _FAMILIES:
        raise unknown("distribution", name, _FAMILIES)
    family = _FAMILIES[name]
    words = _WORDS.get(name, {})
    order = _IN_ORDER.get(name, ())
    shapes = (family.shapes or "").replace(",", " ").split()
    extra = ("scale", "low", "high") if isinstance(family, stats.rv_continuous) else ()
    known = dict.fromkeys([*words, *order, *shapes, "loc", *extra])
    if isinstance(arguments, list) and len(arguments) == len(order):
        arguments = dict(zip(order, arguments, strict=True))
    if not isinstance(arguments, dict):
        listed = f"takes [{', '.join(order)}], or " if order else ""
        raise InputError(f"{name}: {listed}name its arguments, from: {', '.join(known)}.")
    given = {}
    for key, value in arguments.items():
        word = key if key in known else _word(key)
        if word not in known:
            raise InputError(f"{name}: has no {quote(key)}. It takes: {', '.join(known)}.")
        word = words.get(word, word)
        if word in given:
            raise InputError(f"{key}: is given twice, under two names.")
        given[word] = checked(key, value, number)
    cuts = {end: given.pop(end) for end in ("low", "high") if end in given.keys() - shapes}
    low = cuts.get("low", -np.inf)
    high = cuts.get("high", np.inf)
    if low >= high:
        raise InputError("low: must be below high.")
    if name in _ON_AN_INTERVAL and (cuts or "mode" in given):
        if len(cuts) < 2 or given.keys() & {"loc", "scale"}:
            raise InputError(f"{name}: takes both low and high, or else loc and scale.")
        given |= {"loc": low, "scale": high - low}
        if "mode" in given:
            given["c"] = (given.pop("mode") - low) / (high - low)
    # scipy's standard normal, uniform or lognormal is never what an omission means here.
    needed = {"scale"} if name == "uniform" else {*shapes, *words.values()}
    if needed - given.keys():
        raise InputError(f"{name}: lacks an argument. It takes: {', '.join(known)}.")
    return family(**given), low, high
