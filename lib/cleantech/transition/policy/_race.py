"""Find the best stepped or quartic policy by successive halving.

An optimiser starts from each of several first guesses. Each heat gives more evaluations to fewer
of them, and the winner then runs until it converges.
"""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from cleantech.transition.policy import families
from cleantech.transition.policy._search import Optimiser, Search, snap_to_jumps
from cleantech.transition.policy.families import INSTRUMENTS, Family, Sketch
from cleantech.transition.policy.trials import Track

#: An optimiser's first moves are large from one of our guesses, and smaller from a user's start.
_GUESS_SPREAD = 1.0
_START_SPREAD = 0.3
#: A guess does not enter if it trails the best by this much: the loss of half of consumption.
_MOST_SHORTFALL = math.log(2)
#: For each heat, how many of the best entrants run, and the evaluations that each gets.
_HEATS = ((4, 160), (2, 400))
#: The winner runs for at most this many rounds, of this many evaluations.
_MOST_ROUNDS = 18
_ROUND_EVALUATIONS = 400
#: It has converged once a round's gain, and the spread of its scores, are this much log
#: consumption.
SETTLED = 3e-6
#: Beside a jump the scores never close up. So it has stalled if a pair of rounds, after the
#: first pair, gains no more than this much welfare.
_STALLED = 3e-4


class _Entrant(NamedTuple):
    track: Track
    optimiser: Optimiser


def race(search: Search, shape: str) -> Track:
    """Return the winner's track. The shape is ``steps`` or ``quartic``."""
    entrants = _contenders(search, _ranked(_entrants(search, shape)))
    for runners, evaluations in _HEATS:
        for track, optimiser in entrants[:runners]:
            optimiser.run(search.budget(evaluations), until=partial(search.should_prune, track))
        entrants = _ranked(entrants)
    winner = entrants[0]
    _run_to_convergence(search, winner)
    snap_to_jumps(search, winner.track)
    return winner.track


def _entrants(search: Search, shape: str) -> list[_Entrant]:
    guesses = list(families.STRATEGIES.values())
    if search.trials.has_limit:
        guesses.append(families.CLAMP_DOWN)
    delay = search.trials.economy.delay
    starts = [families.sketches_of(start, delay) for start in search.starts]
    entrants = [_enter(search, shape, guess, _GUESS_SPREAD) for guess in guesses]
    entrants += [_enter(search, shape, start, _START_SPREAD) for start in starts]
    return entrants


def _enter(search: Search, shape: str, sketches: tuple[Sketch, ...], spread: float) -> _Entrant:
    """Score a first guess, and set an optimiser on it."""
    coding_of = families.quartic if shape == "quartic" else families.steps
    capped = families.capped(sketches, search.trials.economy)
    sketch_of = dict(zip(INSTRUMENTS["both"], capped, strict=True))
    family = Family({name: coding_of(name, sketch_of[name]) for name in search.names})
    track = Track(search.trials)
    guess = family.policy(np.zeros(family.size))
    track.score([guess])
    return _Entrant(track, search.optimiser(track, family, spread))


def _ranked(entrants: list[_Entrant]) -> list[_Entrant]:
    return sorted(entrants, key=lambda entrant: -entrant.track.penalised_welfare)


def _contenders(search: Search, ranked: list[_Entrant]) -> list[_Entrant]:
    """Drop the guesses that are far behind. One that could not be solved may yet do well."""
    first = ranked[0].track.best
    contenders = []
    for entrant in ranked:
        result = entrant.track.best
        if result is None or search.trials.shortfall(result, against=first) < _MOST_SHORTFALL:
            contenders.append(entrant)
    return contenders


def _run_to_convergence(search: Search, winner: _Entrant) -> None:
    track = winner.track
    tolerance = SETTLED * min(search.effort, 1) / search.trials.economy.social_discount_rate
    reached = [track.penalised_welfare]
    for round_ in range(1, _MOST_ROUNDS + 1):
        if search.should_prune(track):
            return
        winner.optimiser.run(search.budget(_ROUND_EVALUATIONS))
        reached.append(track.penalised_welfare)
        gain = reached[-1] - reached[-2]
        if max(track.spread, gain) < tolerance:
            return
        ends_a_later_pair = round_ >= 4 and round_ % 2 == 0
        if ends_a_later_pair and reached[-1] <= reached[-3] + _STALLED:
            return
