"""Find the tax and the subsidy that maximise welfare."""

import math
import warnings
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor

from cleantech.basics.errors import ConvergenceError, InputError, checked
from cleantech.core.base_scenario import check_kind
from cleantech.core.search import Optimum, checked_options, progress_bar
from cleantech.reading.converters import Choice, Number, Optional, is_blank
from cleantech.transition.instruments import NO_POLICY
from cleantech.transition.model.equations import Equations
from cleantech.transition.policy import _global, families, local
from cleantech.transition.policy._search import Search
from cleantech.transition.policy.families import INSTRUMENTS
from cleantech.transition.policy.trials import Track, Trials
from cleantech.transition.result import Result
from cleantech.transition.scenario import FIRST_YEAR, Scenario
from cleantech.transition.solver.initial import initial_state

SHAPES = ("constant", "steps", "quartic", "free")
METHODS = ("cma", "anneal", "grid", "local")


def optimize(
    scenario: Scenario,
    shape: str | None = None,
    instruments: str = "both",
    *,
    max_warming: float | None = None,
    max_tax: float | None = None,
    method: str | None = None,
    seed: int = 0,
    effort: float = 1.0,
    starts: Iterable[Scenario] = (),
    jobs: int | None = None,
    progress: bool | None = None,
    equations: Equations | None = None,
    limit_until: float | None = None,
) -> Optimum[Result]:
    """Search for the policy of a given shape that maximises welfare.

    The searches nested in this one are run too: each instrument alone, the simpler shapes and no
    policy. A quartic cannot wait, so only ``free`` can imitate any longer delay.

    Parameters
    ----------
    scenario
        The economy. Its `delay` is respected, and its tax and subsidy are ignored.
    shape
        ``constant``, ``steps`` (three levels), ``quartic`` or ``free`` (piecewise linear).
        The default is ``quartic``, or ``free`` under the method ``local``.
    instruments
        ``tax``, ``subsidy`` or ``both``. An instrument left out is zero.
    max_warming
        A limit on peak warming, in °C. If no policy is found to meet it, a `ConvergenceError`
        gives the lowest peak.
    max_tax
        A cap on the rate of tax, in place of the scenario's own. The answer keeps it as a setting.
    method
        ``cma``, ``anneal`` (then Nelder-Mead) or ``grid`` (constants only). The default is
        ``grid`` for constants and ``cma`` otherwise. ``local`` (``free`` only) is much quicker,
        and climbs from a few plans that act at once and one that waits. It runs no nested search.
    seed
        The same seed gives the same answer, on any number of cores.
    effort
        Multiplies the number of policies tried.
    starts
        Scenarios whose policies the search may continue from. Not for ``constant``.
    jobs
        Threads to use. The default is one for each core.
    progress
        Whether to show a progress bar. The default is to show one on a terminal.
    equations
        The model's functions, of which any may be your own.
    limit_until
        The calendar year up to which `max_warming` holds. The default is for ever.
    """
    check_kind(scenario, Scenario)
    instruments = checked("instruments", instruments, Choice(tuple(INSTRUMENTS)))
    if method is not None:
        method = checked("method", method, Choice(METHODS))
    if shape is None:
        shape = "free" if method == "local" else "quartic"
    shape = checked("shape", shape, Choice(SHAPES))
    limit = math.inf
    if not is_blank(max_warming):
        limit = checked("max_warming", max_warming, Number(above=0))
    seed, effort, jobs = checked_options(seed, effort, jobs)
    limit_until = checked("limit_until", limit_until, Optional(Number(above=FIRST_YEAR)))
    if limit_until is not None and is_blank(max_warming):
        raise InputError("limit_until: needs a max_warming to hold until then.")
    if method == "grid" and shape != "constant":
        raise InputError("method: grid is for the shape constant only.")
    if method == "local" and shape != "free":
        raise InputError("method: local is for the shape free only.")
    if not is_blank(max_tax):
        scenario = scenario.replace(max_tax=max_tax)
    starts = [families.in_rates(start) for start in starts]
    if starts and shape == "constant":
        raise InputError("starts: cannot be used with the shape constant, which scans a grid.")
    initial_state(scenario)  # so that a bad file is an error, not a thousand failed candidates

    bar = progress_bar(progress, f"{shape} policies")

    def report(trials: Trials) -> None:
        if trials.best is not None:
            bar.set_postfix_str(f"best welfare {trials.best.welfare:.5f}", refresh=False)
        bar.update(trials.evaluations - bar.n)

    pool = ThreadPoolExecutor(jobs)
    economy = scenario.replace(**NO_POLICY)
    trials = Trials(economy, pool, report, limit, equations=equations, limit_until=limit_until)
    interrupted = False
    try:
        if scenario.delay > scenario.grid_years()[-1]:  # no policy would ever begin
            Track(trials).score([{}], cold=True)
        elif method == "local":
            local.climb(trials, INSTRUMENTS[instruments], effort, starts)
        else:
            _global.run(Search(trials, instruments, method, seed, effort, starts), shape)
    except KeyboardInterrupt:
        if trials.best is None:
            raise
        interrupted = True
    finally:
        pool.shutdown(cancel_futures=True)
        bar.close()

    if trials.best is None:
        raise ConvergenceError(_why_no_answer(trials))
    if interrupted:
        warnings.warn("Interrupted: this is the best policy so far.", stacklevel=2)
    history = tuple(trials.history)
    return Optimum(trials.best, trials.evaluations, trials.failures, interrupted, history)


def _why_no_answer(trials: Trials) -> str:
    if trials.leader is None:
        return f"No candidate policy could be solved. {trials.last_error}"
    limit = f"{trials.max_warming:g} °C"
    if trials.limit_until is not None:
        limit += f" until {trials.limit_until:g}"
    message = (
        f"max_warming: no policy that we tried holds warming to {limit}. The lowest peak found "
        f"is {trials.lowest_peak:.3f} °C. Raise the limit, or shorten the delay."
    )
    if trials.economy.max_tax is not None:
        message += " Or raise max_tax."
    return message
