"""The global search: the shape asked for, then the searches nested in it, within any limit."""

from dataclasses import replace
from itertools import product

from cleantech.transition.instruments import INSTRUMENTS
from cleantech.transition.policy import families
from cleantech.transition.policy._grid import best_constant
from cleantech.transition.policy._race import race
from cleantech.transition.policy._search import ROUNDING, Search
from cleantech.transition.policy.families import ABOVE, BELOW, Family
from cleantech.transition.policy.trials import Track

#: A gain below this much log consumption does not justify more knots, or a stiffer penalty.
NEGLIGIBLE_GAIN = 2e-5
#: While breaking the limit pays, the search is run again at ten times the penalty.
_MOST_PENALTIES = 3
_PENALTY_GROWTH = 10
#: A penalty this many times the usual one makes a search minimise warming.
_OVERWHELMING = 1e4
#: The knots of a free path at each stage, and the spread of the optimiser's first moves.
_KNOT_STAGES = ((9, 0.4), (17, 0.15), (33, 0.08))


def run(search: Search, shape: str) -> None:
    """Search, and leave the answer in `search.trials.best`."""
    if search.trials.has_limit:
        _search_within_limit(search, shape)
    else:
        _search_with_nested(search, shape)


def _search_within_limit(search: Search, shape: str) -> None:
    """Search by the penalty method, until breaking the limit no longer pays."""
    trials = search.trials
    _seek_feasible_policy(search, shape)
    if trials.best is None:
        return
    own_starts = search.starts
    for _ in range(_MOST_PENALTIES):
        _search_with_nested(search, shape)
        assert trials.leader is not None
        if trials.shortfall(trials.best, against=trials.leader) < NEGLIGIBLE_GAIN:
            return
        trials.penalty *= _PENALTY_GROWTH
        search = replace(search, starts=[*own_starts, trials.leader.scenario, trials.best.scenario])
        trials.leader = max(trials.leader, trials.best, key=trials.penalised_welfare)


def _seek_feasible_policy(search: Search, shape: str) -> None:
    """Try the strongest policies. If none meets the limit, search briefly for the lowest peak."""
    trials = search.trials
    strongest = {name: INSTRUMENTS[name].most(trials.economy) for name in search.names}
    each_alone = [{name: level} for name, level in strongest.items()]
    for policy in [*each_alone, strongest]:
        Track(trials).score([policy], cold=True)
    if trials.best is None:
        brief = replace(search, effort=search.effort / 8)
        trials.penalty *= _OVERWHELMING
        _search_shape(brief, "quartic" if shape == "free" else shape)
        trials.penalty /= _OVERWHELMING


def _search_with_nested(search: Search, shape: str) -> None:
    """Search, and then try the special cases, so that a wider search never does worse."""
    _search_shape(search, shape)

    nests_constants = shape in ("steps", "quartic")  # a free search begins with the other shapes
    shapes = [shape, "constant"] if nests_constants else [shape]
    choices = [search.instruments]
    if search.instruments == "both":
        choices += [instrument.name for instrument in INSTRUMENTS.values()]
    cases = list(product(shapes, choices))
    cases.remove((shape, search.instruments))

    pruned: set[tuple[str, str]] = set()
    for simpler, fewer in cases:
        if (shape, fewer) in pruned or (simpler, search.instruments) in pruned:
            continue  # it is a special case of one that has already lost
        nested = replace(search, instruments=fewer, is_nested=True).counting_from_now()
        track = _search_shape(nested, simpler)
        if nested.should_prune(track):
            pruned.add((simpler, fewer))

    Track(search.trials).score([{}], cold=True)  # no policy at all
    if nests_constants:
        _restate_constants(search, shape)


def _restate_constants(search: Search, shape: str) -> None:
    """If a constant has won, write it in the shape that was asked for."""
    trials = search.trials
    if trials.best is None:
        return
    policy = {name: getattr(trials.best.scenario, name) for name in search.names}
    constants = [name for name in policy if isinstance(policy[name], float)]
    if not constants:
        return
    for name in constants:
        policy[name] = families.in_shape(policy[name], shape)
    restated = trials.attempt(policy, start=None)
    if restated is not None and trials.is_feasible(restated):
        trials.best = restated


def _search_shape(search: Search, shape: str) -> Track:
    search = search.counting_from_now()
    if shape == "constant":
        return best_constant(search)
    if shape == "free":
        return _best_free_path(search)
    return race(search, shape)


def _best_free_path(search: Search) -> Track:
    """Beat every other shape by starting from the best of them, then add knots."""
    trials = search.trials
    rivals = [_search_shape(search, shape).best for shape in ("constant", "steps", "quartic")]
    sources = [rival.scenario for rival in rivals if rival is not None] + search.starts
    restated = [families.as_lines(source, trials.economy) for source in sources]
    track = Track(trials)
    track.score([{name: lines[name] for name in search.names} for lines in restated], cold=True)
    if track.best is None or search.should_prune(track):
        return track
    is_as_good = track.penalised_welfare >= trials.penalised_welfare(trials.best) - ROUNDING
    if is_as_good and trials.is_feasible(track.best):
        trials.best = track.best  # the same policy, in the shape that was asked for

    _add_knots(search, track)
    if "tax_steps" in search.names:
        _keep_tax_at_jumps(search, track)
    return track


def _add_knots(search: Search, track: Track) -> None:
    """Optimise on more and more knots, until doubling them gains next to nothing."""
    for stage, (knots, spread) in enumerate(_KNOT_STAGES):
        before = track.best
        assert before is not None
        codings = {name: families.lines(name, before, knots) for name in search.names}
        optimiser = search.optimiser(track, Family(codings), spread)
        optimiser.run(search.budget(evaluations=1600))
        if stage > 0 and search.trials.shortfall(before, against=track.best) < NEGLIGIBLE_GAIN:
            return


def _keep_tax_at_jumps(search: Search, track: Track) -> None:
    """Optimise once more, with the tax at every date moved to the better side of a jump."""
    assert track.best is not None
    economy = search.trials.economy
    # A tax does best just above a whole step, where profits move in whole steps too.
    side = BELOW if "fractional_tax" in economy.corrections else ABOVE
    codings = {name: families.lines(name, track.best, knots=17) for name in search.names}
    codings["tax_steps"] = families.staircase(economy, codings["tax_steps"], side)
    optimiser = search.optimiser(track, Family(codings), spread=0.15)
    optimiser.run(search.budget(evaluations=2400))
