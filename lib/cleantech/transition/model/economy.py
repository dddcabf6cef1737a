"""What follows from the primitives: prices, profits, gaps, qualities, output and values."""

from typing import NamedTuple

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.climate.reservoirs import accumulate
from cleantech.transition.model import kernels
from cleantech.transition.model.checks import Checked, Moves
from cleantech.transition.model.equations import Dates
from cleantech.transition.model.kernels import Flows
from cleantech.transition.scenario import Scenario
from cleantech.transition.solver.accounts import Output
from cleantech.transition.solver.constants import Economy, economy_of
from cleantech.transition.solver.initial import InitialState


def gap_flows(p: Economy, moves: Moves) -> Flows:
    """Return where innovations carry lines. One that would leave the grid stays at its edge."""
    target = np.clip(moves.after, -p.N, p.N)
    source, target = ((gap + p.N).astype(np.uint64) for gap in (moves.before, target))
    return Flows(moves.technology, source, target, moves.chance)


def move_matrices(p: Economy, moves: Moves) -> Floats:
    """Return U for clean and for dirty: the chance that an innovation takes gap n to gap n'."""
    flows = gap_flows(p, moves)
    matrices = np.zeros((2, 2 * p.N + 1, 2 * p.N + 1))
    np.add.at(matrices, (flows.technology, flows.source, flows.target), flows.weight)
    return matrices


def incumbents(p: Economy, prizes: Floats, wages: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """Return a researching line's scientists and rate, the share that research, and all hired."""
    choose = np.vectorize(lambda prize, wage: kernels.incumbents(p, float(prize), float(wage)))
    scientists, active, employed = choose(prizes, wages)
    return scientists, p.theta * scientists**p.eta, active, employed


def leads(moves: Moves) -> tuple[Floats, Floats]:
    """Return the innovator's lead, in steps, before and after each move."""
    direction = np.where(moves.technology == 0, -1, 1)
    return direction * moves.before, direction * moves.after


def qualities(p: Economy, moves: Moves, first: InitialState, path: Records) -> Floats:
    """Return the total quality at each date, of each technology, at each gap."""
    before, after = leads(moves)
    lines = gap_flows(p, moves)
    own = moves.technology * np.uint64(2 * p.N + 1)  # where each technology's cells begin
    rival = np.uint64(2 * p.N + 1) - own
    gain = p.lam ** np.where(moves.on_rival, after, after - before)
    basis = np.where(moves.on_rival, rival, own)
    innovators = (lines.technology, basis + lines.source, own + lines.target, gain * lines.weight)
    rivals = (lines.technology, rival + lines.source, rival + lines.target, lines.weight)
    flows = Flows(*map(np.append, innovators, rivals))
    stock = np.empty((len(path), 2 * len(first.gaps)))
    stock[0] = np.append(first.clean_quality, first.dirty_quality)
    kernels.forward(stock, flows, rates(path), p.dt)
    return stock.reshape(len(path), 2, -1)


def growth(p: Economy, moves: Moves, gaps: Floats, path: Records) -> Floats:
    """Return the growth of the best quality, to which only steps beyond the leader add."""
    before, after = leads(moves)
    steps = np.zeros((2 * p.N + 1, 2))
    ahead = np.maximum(after, 0) - np.maximum(before, 0)
    np.add.at(steps, (moves.before + p.N, moves.technology), moves.chance * ahead)
    return p.log_lam * (gaps @ steps * rates(path)).sum(axis=1)


def rates(path: Records) -> Floats:
    """Return the clean and the dirty rate of innovation at each date."""
    return np.column_stack([path["clean_innovation"], path["dirty_innovation"]])


def resource_price(p: Economy, path: Records, rent: float) -> Floats:
    """Return the cost of extraction plus a rent that grows with interest."""
    exponent = path["interest_rate"] * path["year"]
    if p.hotelling:
        exponent = p.rho * path["year"] + path["log_after_waste"]
    return path["extraction_cost"] + rent * np.exp(np.minimum(exponent, 600))


def effective_tax(p: Economy, multipliers: Floats, price: Floats) -> Floats:
    """Return how much more a dirty good costs than a clean one of its quality, in steps."""
    log_ratio = np.log(multipliers[:, 1] / multipliers[:, 0])
    log_ratio += p.nu * (np.log(price) - p.log_nu_hat)
    return np.clip(log_ratio / p.log_lam, 1 - p.N, p.N - 1 - 1e-9)


def threshold(p: Economy, steps: Floats, before: Floats, tie: float) -> Floats:
    """Return the effective tax on which firms act. They ignore a crossing by less than `tie`."""
    if p.fractional_tax:
        held = np.clip(steps, np.floor(before), np.floor(before) + 1 - 1e-12)
        return np.where(np.abs(held - steps) < tie, held, steps)
    is_near = (np.trunc(steps - tie) <= before) & (before <= np.trunc(steps + tie))
    return np.where(is_near, before, np.trunc(steps))


def advantages(p: Economy, thresholds: Floats) -> tuple[Floats, np.ndarray]:
    """Return dirty's advantage in cost at each gap, in a row for each different threshold.

    The second array says which row each date has. Most dates share one with many others.
    """
    different, row = np.unique(thresholds, return_inverse=True)
    return np.arange(-p.N, p.N + 1) - different[:, None], row


def profits(p: Economy, thresholds: Floats) -> Floats:
    """Return each technology's profit at each gap. The markup is its advantage, up to a step."""
    advantage, row = advantages(p, thresholds)
    markup_steps = np.clip(np.stack([-advantage, advantage], axis=1), 0, 1)
    return -np.expm1(-p.log_lam * markup_steps)[row]


class Production(NamedTuple):
    """Sums over the lines, at each date."""

    dirty_share: Floats
    log_markup: Floats
    labour_demand: Floats  # wages as a share of output
    resource_use: Floats
    dirty_sales: Floats  # what dirty lines spend on workers and fuel
    dirty_quality: Floats  # of the lines that produce dirty, over their markups


def produce(
    p: Economy, path: Records, gaps: Floats, taxes: Floats, thresholds: Floats, quality: Floats
) -> Production:
    """Give each line to the cheaper technology. Each line sells the same, at its markup."""
    advantage, row = advantages(p, thresholds)
    is_dirty = advantage > 0
    markup_steps = np.minimum(np.abs(advantage), 1)
    if not p.marginal_markups:  # the authors' program swaps those of the two marginal gaps
        is_marginal = (advantage > -1) & (advantage <= 1)
        markup_steps = np.where(is_marginal, 1 - markup_steps, markup_steps)
    spent = np.exp(-p.log_lam * markup_steps)

    def total(stock: Floats, by_gap: np.ndarray) -> Floats:
        return np.einsum("kn,kn->k", stock, by_gap[row])

    clean = total(gaps, spent * ~is_dirty) / taxes[:, 0]
    dirty = total(gaps, spent * is_dirty) / taxes[:, 1]
    rent_share = p.nu * (1 - path["extraction_cost"] / path["resource_price"])
    labour = p.beta * (clean + dirty * (1 - rent_share)) + (1 - p.beta) / p.lam
    return Production(
        dirty_share=total(gaps, 1.0 * is_dirty),
        log_markup=p.log_lam * total(gaps, markup_steps),
        labour_demand=labour,
        resource_use=p.nu * dirty / (labour * path["resource_price"]),
        dirty_sales=dirty,
        dirty_quality=total(quality, spent * is_dirty),
    )


def steps_forgone(p: Economy, gaps: Floats, steps: Floats) -> Floats:
    """Return how far the cheaper technology's cost exceeds that of the best quality made clean."""
    advantage, row = advantages(p, steps)
    dirty_lead = np.maximum(np.arange(-p.N, p.N + 1), 0)
    return np.einsum("kn,kn->k", gaps, (dirty_lead - np.maximum(advantage, 0))[row])


def cheap_resource_error(p: Economy, path: Records, gaps: Floats) -> Floats:
    """Return the steps that the authors' program adds to those, where fuel makes dirty cheaper."""
    taxes = np.column_stack([np.ones(len(path)), p.lam ** path["tax_steps"]])
    steps = effective_tax(p, taxes, path["resource_price"])
    cheap = steps < 0
    clean_lead = np.maximum(-np.arange(-p.N, p.N + 1), 0)
    theirs = (gaps[cheap] * np.minimum(-steps[cheap, None], clean_lead)).sum(axis=1)
    error = np.zeros(len(path))
    error[cheap] = theirs - steps_forgone(p, gaps[cheap], steps[cheap])
    return error


class Model:
    """A scenario under some equations, along a table of dates."""

    def __init__(self, scenario: Scenario, equations: Checked, path: Records) -> None:
        self.scenario = scenario
        self.equations = equations
        self.path = path
        self.p = economy_of(scenario)
        self.first = equations.first_state(scenario)
        self.moves = equations.moves(scenario)
        self.flows = gap_flows(self.p, self.moves)
        self.gaps = np.empty((len(path), len(self.first.gaps)))
        self.gaps[0] = self.first.gaps
        self.move_gaps(0, len(path) - 1)

    def move_gaps(self, first: int, last: int) -> None:
        """Move the lines from one date to another, at the table's rates of innovation."""
        span = slice(first, last + 1)
        kernels.forward(self.gaps[span], self.flows, rates(self.path[span]), self.p.dt)

    def dates(self) -> Dates:
        """Return what the equations may depend on."""
        known = {name: self.path[name] for name in Dates._fields if name not in ("tax", "gaps")}
        return Dates(tax=np.expm1(self.p.log_lam * self.path["tax_steps"]), gaps=self.gaps, **known)

    def taxes(self) -> Floats:
        """Return what each technology pays for a unit of its costs, at each date."""
        return self.equations.taxes(self.scenario, self.dates())

    def set_prices(self, first: int, rent: float, tie: float) -> None:
        """Bring the price of fuel and the effective tax up to date, from a date on."""
        p = self.p
        path = self.path[first:]
        path["resource_price"] = resource_price(p, path, rent)
        multipliers = self.taxes() * self.equations.costs(self.scenario, self.dates())
        steps = effective_tax(p, multipliers[first:], path["resource_price"])
        path["effective_tax_steps"] = steps
        path["threshold"] = threshold(p, steps, path["threshold"], tie)

    def move_values(self, values: Floats, first: int, last: int) -> None:
        """Move the values of lines back from one date to another, at the table's prices."""
        span = slice(first, last + 1)
        kernels.backward(
            self.p,
            self.path[span],
            values[span],
            self.gaps[span],
            self.flows,
            profits(self.p, self.path["threshold"][span]),
            self.equations.productivity(self.scenario, self.gaps)[span],
            self.equations.research_shares(self.scenario, self.dates())[span],
            last == len(self.path) - 1,
        )

    def resource_use(self) -> Floats:
        """Return the fuel that is burnt at each date, in the US."""
        path = self.path
        gaps = self.gaps
        return produce(self.p, path, gaps, self.taxes(), path["threshold"], gaps).resource_use

    def output(self) -> Output:
        """Add up production at every date, and at the first one with no tax and no rent."""
        p = self.p
        path = self.path
        quality = qualities(p, self.moves, self.first, path)[:, 1]
        costs = self.equations.costs(self.scenario, self.dates())
        made, efficiency, dirty_output = self._make(path, self.taxes(), costs, quality)

        untaxed = path[:1].copy()
        untaxed["tax_steps"] = 0
        untaxed["resource_price"] = untaxed["extraction_cost"]
        before = self._make(untaxed, np.ones((1, 2)), costs[:1], quality[:1])

        rate = growth(p, self.moves, self.gaps, path)
        return Output(
            dirty_share=made.dirty_share,
            mean_gap=self.gaps @ np.arange(-p.N, p.N + 1.0),
            growth=rate,
            log_quality=accumulate(0.0, p.dt * rate, 1.0),
            log_efficiency=efficiency,
            dirty_output=dirty_output,
            resource_use=self.resource_use(),
            untaxed_dirty_output=float(before[2][0]),
            dirty_sales=made.dirty_sales,
            untaxed_efficiency=float(before[1][0]),
            labour_demand=made.labour_demand,
        )

    def _make(
        self, path: Records, taxes: Floats, costs: Floats, quality: Floats
    ) -> tuple[Production, Floats, Floats]:
        """Return production, log output over the best quality, and dirty output."""
        p = self.p
        gaps = self.gaps[: len(path)]
        steps = effective_tax(p, taxes * costs, path["resource_price"])
        made = produce(p, path, gaps, taxes, steps, quality)
        forgone = steps_forgone(p, gaps, steps)
        if "cheap_resource" not in self.scenario.corrections:
            forgone += cheap_resource_error(p, path, gaps)
        clean_cost = taxes[:, 0] * costs[:, 0]
        log_price = np.log(clean_cost) + p.log_lam * forgone + made.log_markup
        efficiency = -p.beta * log_price - (1 - p.beta) * p.log_lam - np.log(made.labour_demand)
        dirty_cost = clean_cost * np.exp(p.log_lam * steps)
        return made, efficiency, made.dirty_quality / (dirty_cost * made.labour_demand)
