"""Checks of a result by other means than those that computed it.

Chapters may import this module.
"""

from itertools import combinations_with_replacement

import numpy as np
import pandas as pd
from scipy import sparse

from cleantech.basics.arrays import Floats
from cleantech.transition.model import economy
from cleantech.transition.model.checks import Checked, refuse_changes
from cleantech.transition.model.equations import Equations
from cleantech.transition.result import Result, solve
from cleantech.transition.solver import surprise
from cleantech.transition.solver.constants import economy_of


def equilibrium_errors(result: Result) -> dict[str, float]:
    """Put a result's tables back into each equilibrium condition, and return the worst errors.

    The market is not solved again: firms' choices are worked out at the reported wage.
    """
    refuse_changes(result.equations, "This check")
    scenario, p = result.scenario, economy_of(result.scenario)
    paths = {name: column.to_numpy()[:-1] for name, column in result.paths.items()}
    gaps = result.gap_distribution.to_numpy()
    values = np.array([table.to_numpy() for table in result.values])
    moves = economy.move_matrices(p, Checked(Equations()).moves(scenario))
    mu, v_next, w = gaps[:-1], values[:, 1:], paths["scientist_wage"]
    if date := surprise.announcement(scenario):  # the day before, firms expect other values
        v_next = v_next.copy()
        expected = solve(surprise.as_expected(scenario)).values
        v_next[:, date - 1] = [table.iloc[date] for table in expected]
    z = np.array([paths["clean_innovation"], paths["dirty_innovation"]])
    entry = np.array([paths["clean_entry"], paths["dirty_entry"]])

    prize = np.maximum((mu @ moves * v_next).sum(axis=2), 0)
    paid = np.array([1 - paths["subsidy"], np.ones_like(w)])
    h, x, active, employed = economy.incumbents(p, prize / paid, w)
    entrants = np.divide(entry, x, out=np.zeros_like(x), where=x > 0)
    entry_gain = h.max(axis=0) * (1 - p.eta) / p.eta - p.F_E

    stay = (1 - p.dt * z.sum(axis=0))[:, None]
    moved = stay * mu + p.dt * (z[:, :, None] * (mu @ moves)).sum(axis=0)
    profit = economy.profits(p, paths["threshold"]).transpose(1, 0, 2)
    rival = z[::-1, :, None] * (v_next @ moves[::-1].transpose(0, 2, 1))
    later = stay * v_next + p.dt * (rival + (active * x * prize)[:, :, None])
    value = p.dt * (profit - (paid * w * employed)[:, :, None])
    value += (1 - p.dt * paths["interest_rate"])[:, None] * later

    left = 1 - p.dt * paths["resource_use"].sum() / scenario.reserves
    errors = {
        "shares of lines sum to one": gaps.sum(axis=1) - 1,
        "gaps follow innovation": gaps[1:] - moved,
        "values follow Lemma 1": values[:, :-1] - value,
        "innovation is what firms choose": z - entry - x * active,
        "all scientists are employed": (employed + entrants * (h + p.F_E)).sum(axis=0) - p.L,
        "entry earns nothing": np.where(entry.any(axis=0), entry_gain, np.maximum(entry_gain, 0)),
        "a rent only if reserves run out": left if result.rent > 0 else min(left, 0),
    }
    return {name: float(np.abs(error).max()) for name, error in errors.items()}


def simulate_lines(result: Result, years: float, lines: int, seed: int) -> pd.DataFrame:
    """Follow individual product lines, one random innovation at a time.

    Each starts at a gap drawn from the initial distribution, with that gap's mean qualities.
    Quality that the published rule puts on gaps with no lines is carried by extra lines of
    zero weight.

    Returns
    -------
    For each gap at the last date within `years`: the simulated share of lines and total
    qualities, beside those of the flow equations, with the simulation's standard errors.
    """
    refuse_changes(result.equations, "This check")
    p, random = economy_of(result.scenario), np.random.default_rng(seed)
    tables = {"share": result.gap_distribution, **result.qualities._asdict()}
    start = np.array([table.iloc[0].to_numpy() for table in tables.values()])
    chance = start.sum(axis=0) / start.sum()
    cell = random.choice(len(chance), size=lines, p=chance)
    n, (weight, clean, dirty) = cell - p.N, start[:, cell] / chance[cell]

    dates = result.paths[result.paths.year <= years]
    for z_c, z_d in dates[["clean_innovation", "dirty_innovation"]].to_numpy()[:-1]:
        draw, lucky = random.random(lines) / p.dt, random.random(lines) < p.alpha
        by_clean, by_dirty = draw < z_c, (draw >= z_c) & (draw < z_c + z_d)
        leap_c, leap_d = by_clean & lucky & (n > 0), by_dirty & lucky & (n < 0)
        clean = np.where(leap_c, dirty, clean) * np.where(by_clean, p.lam, 1)
        dirty = np.where(leap_d, clean, dirty) * np.where(by_dirty, p.lam, 1)
        n = np.select([leap_c, leap_d], [-1, 1], np.clip(n - by_clean + by_dirty, -p.N, p.N))

    columns = {}
    for (name, table), of_lines in zip(tables.items(), (weight, clean, dirty), strict=True):
        mean, square = (np.bincount(n + p.N, of_lines**k, len(chance)) / lines for k in (1, 2))
        columns[name, "equations"] = table.iloc[len(dates) - 1].to_numpy()
        columns[name, "simulated"] = mean
        columns[name, "standard error"] = np.sqrt(np.maximum(square - mean**2, 0) / lines)
    return pd.DataFrame(columns, index=result.gap_distribution.columns)


def firm_values(result: Result, most_lines: int = 2) -> pd.DataFrame:
    """Value clean firms as whole portfolios, to check that their values add over lines.

    The state is the list of a firm's gaps, and the firm picks its own research at each date.
    Additivity is imposed at two edges: at the last date a firm is worth the sum of its lines,
    and a firm that would outgrow `most_lines` sells its new line to a one-line firm. The
    number of states grows fast, so use a small `max_gap`.

    Returns
    -------
    A row per portfolio at date 0: its `gaps`, the `firm` value, and the `sum_of_lines`.
    """
    refuse_changes(result.equations, "This check")
    p = economy_of(result.scenario)
    cells = 2 * p.N + 1
    firms = [
        firm
        for size in range(most_lines + 1)
        for firm in combinations_with_replacement(range(cells), size)
    ]
    index = {firm: i for i, firm in enumerate(firms)}
    holds = np.array([np.bincount(np.array(firm, dtype=int), minlength=cells) for firm in firms])
    size = holds.sum(axis=1)
    moves = Checked(Equations()).moves(result.scenario)
    clean_moves, dirty_moves = economy.move_matrices(p, moves)

    taken, pushed = (sparse.lil_array((len(firms), len(firms))) for _ in range(2))
    grown = np.full((len(firms), cells), -1)
    for i, firm in enumerate(firms):
        for j, cell in enumerate(firm):
            rest = firm[:j] + firm[j + 1 :]
            taken[i, index[rest]] += 1
            for new in np.flatnonzero(dirty_moves[cell]).tolist():
                pushed[i, index[tuple(sorted((*rest, new)))]] += dirty_moves[cell, new]
        if len(firm) < most_lines:
            grown[i] = [index[tuple(sorted((*firm, new)))] for new in range(cells)]
    taken, pushed = taken.tocsr(), pushed.tocsr()

    lines, gaps = result.values.clean.to_numpy(), result.gap_distribution.to_numpy()
    clean_profits = economy.profits(p, result.paths.threshold.to_numpy())[:, 0]
    value: Floats = holds @ lines[-1]
    for date in result.paths.iloc[-2::-1].itertuples():
        gain = np.where(grown >= 0, value[grown] - value[:, None], value[size == 1])
        prize = np.maximum(gain @ (gaps[date.Index] @ clean_moves), 0)
        cost = (1 - date.subsidy) * date.scientist_wage
        _, x, active, employed = economy.incumbents(p, prize, cost)
        change = (
            date.clean_innovation * (taken @ value - size * value)
            + date.dirty_innovation * (pushed @ value - size * value)
            + size * active * x * prize
        )
        flow = holds @ clean_profits[date.Index] - cost * size * employed
        value = p.dt * flow + (1 - p.dt * date.interest_rate) * (value + p.dt * change)
    return pd.DataFrame(
        {
            "gaps": [tuple(cell - p.N for cell in firm) for firm in firms],
            "firm": value,
            "sum_of_lines": holds @ lines[0],
        }
    )[1:]
