"""Find the best constant policy: scan a grid, zoom in on its best points, and polish one."""

from typing import NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.core.search import simplex
from cleantech.transition.instruments import INSTRUMENTS, MOST_SUBSIDY
from cleantech.transition.policy import families
from cleantech.transition.policy._search import Search, best_policy, snap_to_jumps
from cleantech.transition.policy.families import ABOVE, BELOW, Family
from cleantech.transition.policy.trials import Track
from cleantech.transition.result import Result

#: The grid's taxes lie on each side of these whole steps: every low one, and a few high ones.
_WHOLE_STEPS = np.array([*range(9), 10, 13, 17, 25, 50])
#: The subsidies at each tax, evenly spaced from none to the most, at an effort of 1.
_SUBSIDIES = 9
#: How many taxes are kept at each zoom, after a first that keeps all. The best subsidy can lie
#: beside a cliff, so a tax that looks poor on the coarse grid may still win.
_TAXES_KEPT = (12, 6, 3, 1)
#: Each zoom cuts the spacing to a third, and tries two new subsidies on each side of the best.
_ZOOM = 3
_NEIGHBOURS = np.array([-2, -1, 1, 2])
#: A screening tries the leader's mean subsidy over its first dates, about fifty years on the
#: published grid, and one on each side.
_SCREENING_DATES = 35
_SCREENING_OFFSETS = np.array([-0.15, 0, 0.15])
#: Nelder-Mead's first step, as a share of a large move, and its evaluations for one variable.
#: They grow with the square of the number of variables.
_POLISH_SPREAD = 0.05
_POLISH_EVALUATIONS = 30


class _Point(NamedTuple):
    """A constant policy. The score comes first, so points sort by it."""

    score: float
    tax: float
    subsidy: float


def best_constant(search: Search) -> Track:
    """Search the constant policies, on the grid unless the user chose an optimiser."""
    if search.method in ("cma", "anneal"):
        return _by_optimiser(search)

    taxes = _taxes(search)
    moves_subsidy = "subsidy" in search.names
    leader = search.trials.leader
    if search.is_nested and moves_subsidy and leader is not None:
        screening = _screen(search, taxes, leader)
        if search.should_prune(screening):
            return screening

    track = Track(search.trials)
    count = max(3, round(_SUBSIDIES * search.effort**0.5)) if moves_subsidy else 1
    spacing = MOST_SUBSIDY / max(count - 1, 1)
    points = [_scan(track, tax, spacing * np.arange(count)) for tax in taxes]
    if moves_subsidy:
        for kept in (len(taxes), *_TAXES_KEPT):
            if kept < len(taxes) and search.should_prune(track):
                return track
            spacing /= _ZOOM
            affordable = max(1, round(kept * min(search.effort, 1)))
            best_first = sorted(points, reverse=True)
            points = [_zoom(track, point, spacing) for point in best_first[:affordable]]

    snap_to_jumps(search, track)
    if track.best is not None:
        # The last instrument goes alone first, so that the tax can stay at its jump.
        _polish(search, track, search.names[-1:])
        _polish(search, track, search.names)
    return track


def _by_optimiser(search: Search) -> Track:
    track = Track(search.trials)
    codings = {name: families.constant(name, INSTRUMENTS[name].typical) for name in search.names}
    # There is only one start, so it casts twice as wide as those of a race.
    optimiser = search.optimiser(track, Family(codings), spread=2)
    optimiser.run(search.budget(evaluations=600))
    snap_to_jumps(search, track)
    return track


def _taxes(search: Search) -> Floats:
    if "tax_steps" not in search.names:
        return np.zeros(1)
    below = families.on_edges(search.trials.economy, _WHOLE_STEPS, BELOW)
    above = families.on_edges(search.trials.economy, _WHOLE_STEPS, ABOVE)
    return np.unique([0, *below, *above])


def _screen(search: Search, taxes: Floats, leader: Result) -> Track:
    """Try only subsidies near the leader's, which mostly shows that no constant can win."""
    path = leader.equilibrium.path
    in_force = path[path["year"] >= search.trials.economy.delay]
    subsidies = in_force["subsidy"][:_SCREENING_DATES].mean() + _SCREENING_OFFSETS
    track = Track(search.trials)
    # Each third spans the whole range of taxes, so the first may be enough.
    for third in (taxes[::3], taxes[1::3], taxes[2::3]):
        for tax in third:
            _scan(track, tax, subsidies)
        if search.should_prune(track):
            break
    return track


def _scan(track: Track, tax: float, subsidies: Floats) -> _Point:
    """Return the best of some subsidies at one tax."""
    subsidies = np.clip(subsidies, 0, MOST_SUBSIDY)
    policies = [{"tax_steps": tax, "subsidy": subsidy} for subsidy in subsidies]
    scores = track.score(policies, cold=True)
    return max(
        _Point(-np.inf if score is None else score, tax, subsidy)
        for score, subsidy in zip(scores, subsidies, strict=True)
    )


def _zoom(track: Track, point: _Point, spacing: float) -> _Point:
    best_neighbour = _scan(track, point.tax, point.subsidy + spacing * _NEIGHBOURS)
    return max(point, best_neighbour)


def _polish(search: Search, track: Track, names: tuple[str, ...]) -> None:
    """Adjust some levels of the best constant policy by Nelder-Mead."""
    policy = best_policy(track)
    family = Family({name: families.constant(name, policy[name]) for name in names})
    simplex(
        lambda points: track.score([policy | family.policy(point) for point in points]),
        np.zeros(family.size),
        _POLISH_SPREAD,
        search.budget(_POLISH_EVALUATIONS * family.size**2),
    )
