"""The two-sector economy of the paper's theory, and the closed forms that it has.

Energy is the only input, and there is no depletion, damage or policy. Ratios are the first
sector's value over the second's.

Chapters may import this module.
"""

import dataclasses
from collections.abc import Sequence
from typing import ClassVar, NamedTuple

import numpy as np
import pandas as pd

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError, checked
from cleantech.core.base_scenario import BaseScenario, setting
from cleantech.energy_supply import example, kernels
from cleantech.reading.converters import Number

Pair = Sequence[float] | Floats

_POSITIVE = Number(above=0)
_SHARE = Number(above=0, below=1)
_NOISE = 1e-9


@dataclasses.dataclass(frozen=True, kw_only=True, repr=False)
class Economy(BaseScenario):
    """Two sectors. The defaults are Appendix D's, with resources that are alike."""

    model: ClassVar[str] = "two_sectors"

    machine_substitution: float = setting(0.5, _POSITIVE, "σ")
    energy_substitution: float = setting(3.0, _POSITIVE, "ε")
    supply_elasticity: float = setting(3.0, Number(), "ψ; if negative, cost falls with use")
    machine_elasticity: float = setting(0.5, _SHARE, "α")
    resource_weight: float = setting(0.5, _SHARE, "κ")
    step_size: float = setting(0.5, _POSITIVE, "γ")
    quality: float = setting(0.5, _SHARE, "ν of the first sector; the second has the rest")
    abundance: float = setting(1.0, _POSITIVE, "Ψ of the first sector; the second has 1")

    def __post_init__(self) -> None:
        super().__post_init__()
        if abs(self.energy_substitution - 1) < 1e-3:
            raise InputError("energy_substitution: must differ from 1 by at least 0.001.")
        if self.supply_elasticity == 0:
            raise InputError("supply_elasticity: must not be 0.")


class Period(NamedTuple):
    """One period's equilibrium. Each array has an entry for each sector."""

    scientists: float  # the first sector's share
    technology: Floats  # after this period's research
    use: Floats
    machine_spending: Floats
    resource_spending: Floats
    profit: Floats  # of one scientist, up to a factor that the sectors share
    output: float

    @property
    def machine_share(self) -> Floats:
        """The share of each sector's costs that goes to machine services."""
        return self.machine_spending / (self.machine_spending + self.resource_spending)

    @property
    def use_ratio(self) -> float:
        """The first sector's resource use over the second's."""
        return float(self.use[0] / self.use[1])

    @property
    def profit_ratio(self) -> float:
        """A scientist's profit in the first sector over that in the second."""
        return float(self.profit[0] / self.profit[1])


class LongRun(NamedTuple):
    """Where an economy with σ < 1 settles (Proposition 3)."""

    use: Floats
    use_ratio: float
    technology_ratio: float


def equilibrium(economy: Economy, technology: Pair, scientists: float | None = None) -> Period:
    """Solve the period that starts with this `technology` in the two sectors.

    If `scientists` is given, the first sector has that share whatever the profits are.
    """
    steered = []
    if scientists is not None:
        share = checked("scientists", scientists, Number(least=0, most=1))
        steered = [share, 1 - share]
    given = example.bare_setting(_logs(technology), steered)
    return _period(_block(economy), given, _first_guess())


def simulate(economy: Economy, technology: Pair, periods: int = 100) -> pd.DataFrame:
    """Run the economy from a first `technology`.

    Returns
    -------
    A row per period from 1: the first sector's share of ``scientists``, the ``use_ratio`` and
    ``technology_ratio``, and each sector's ``use``, ``technology`` (after research) and
    ``machine_share``, with the suffix ``_1`` or ``_2``.
    """
    periods = int(checked("periods", periods, Number(least=1, most=2000, whole=True)))
    p = _block(economy)
    log_technology = _logs(technology)
    log_use = _first_guess()
    rows = []
    for _ in range(periods):
        now = _period(p, example.bare_setting(log_technology), log_use)
        log_technology = np.log(now.technology)
        ratios = now.use_ratio, now.technology[0] / now.technology[1]
        rows.append([now.scientists, *ratios, *now.use, *now.technology, *now.machine_share])
    columns = [f"{name}_{j}" for name in ("use", "technology", "machine_share") for j in (1, 2)]
    index = pd.RangeIndex(1, periods + 1, name="period")
    return pd.DataFrame(rows, index, ["scientists", "use_ratio", "technology_ratio", *columns])


def turning_dates(path: pd.DataFrame) -> dict[str, float]:
    """Return when the first sector first loses ground in research, use and technology.

    A date is infinite if that never happens in the `path`, which comes from `simulate`.
    """
    falls = {
        "research": path.scientists.diff() < -_NOISE,
        "use": np.log(path.use_ratio).diff() < -_NOISE,
        "technology": path.scientists < 0.5 - _NOISE,
    }
    return {name: float(fall.idxmax()) if fall.any() else np.inf for name, fall in falls.items()}


def adjustment(economy: Economy, technology: Pair) -> Floats:
    """Return the elasticity of each market's bid over its cost to each quantity (Lemma E-4)."""
    p = _block(economy)
    given = example.bare_setting(_logs(technology))
    log_use = _first_guess()
    example.cleared(p, given, log_use)
    return kernels.jacobian(p, given, log_use)


def lead_needed(economy: Economy) -> float:
    """Return the ratio of technologies that Assumption 1 asks the leader to exceed."""
    power = (1 - economy.machine_elasticity) * (1 + economy.supply_elasticity)
    return float(economy.abundance ** (1 / power))


def machine_demand_elasticity(economy: Economy, machine_share: float) -> float:
    """Return how relative demand for machine services responds to their relative price.

    The sectors are alike. A small lead attracts scientists exactly when this exceeds 1.
    """
    sigma = economy.machine_substitution
    epsilon = economy.energy_substitution
    psi = economy.supply_elasticity
    pull = machine_share * (epsilon - sigma)
    return (sigma * (epsilon + psi) + psi * pull) / (epsilon + psi - pull)


def long_run(economy: Economy) -> LongRun:
    """Return the limits of resource use and of relative technology (E-23 and E-25)."""
    sigma = economy.machine_substitution
    epsilon = economy.energy_substitution
    if sigma >= 1:
        raise InputError("machine_substitution: the economy settles only if this is below 1.")
    psi = economy.supply_elasticity
    nu = _quality(economy)
    abundance = economy.abundance
    ratio = (nu[0] / nu[1] * abundance ** (1 / psi)) ** (epsilon * psi / (epsilon + psi))
    size = ratio ** (1 + sigma / psi) * abundance ** (-sigma / psi)
    mix = np.array([ratio, 1.0])
    e = 1 - 1 / epsilon
    price = economy.resource_weight ** (sigma / (sigma - 1)) * nu
    price *= ((nu @ mix**e) ** (1 / e) / mix) ** (1 / epsilon)
    lead = size ** (1 / ((1 - sigma) * (1 - economy.machine_elasticity)))
    return LongRun(np.array([abundance, 1.0]) * price**psi, float(ratio), float(lead))


def cobb_douglas(economy: Economy) -> tuple[float, float]:
    """Return B and λ such that, if σ = 1, relative spending is B times relative technology^λ."""
    e = 1 - 1 / economy.energy_substitution
    psi = economy.supply_elasticity
    alpha = economy.machine_elasticity
    kappa = economy.resource_weight
    nu = _quality(economy)
    damping = 1 - e * (kappa * psi / (1 + psi) + (1 - kappa) * alpha)
    advantage = nu[0] / nu[1] * economy.abundance ** (e * kappa / (1 + psi))
    return float(advantage ** (1 / damping)), e * (1 - kappa) * (1 - alpha) / damping


def leontief_use_ratio(economy: Economy, technology: Pair) -> float:
    """Return relative use at a `technology` after research, if σ = 0 and ψ = α / (1 - α)."""
    slope = 1 / economy.machine_elasticity - 1
    nu = _quality(economy)
    cost = np.array([economy.abundance, 1.0]) ** -slope + np.exp(-slope * _logs(technology))
    appeal = nu / cost
    return float((appeal[0] / appeal[1]) ** (1 / (1 / economy.energy_substitution + slope)))


def _quality(economy: Economy) -> Floats:
    return np.array([economy.quality, 1 - economy.quality])


def _logs(technology: Pair) -> Floats:
    if np.shape(technology) != (2,):
        raise InputError("technology: need a number for each of the two sectors.")
    return np.log([checked("technology", value, _POSITIVE) for value in technology])


def _first_guess() -> kernels.Complexes:
    return np.full(2, -3 + 0j)


def _block(economy: Economy) -> kernels.Energy:
    return kernels.Energy(
        sigma=economy.machine_substitution,
        epsilon=economy.energy_substitution,
        kappa=economy.resource_weight,
        alpha=economy.machine_elasticity,
        beta_E=1.0,
        gamma=economy.step_size,
        log_machine_boost=0.0,
        log_nu=np.log(_quality(economy)),
        psi=np.full(2, economy.supply_elasticity),
        log_Psi=np.log([economy.abundance, 1.0]),
    )


def _period(p: kernels.Energy, given: kernels.Setting, log_use: kernels.Complexes) -> Period:
    m = example.cleared(p, given, log_use)
    shares = np.clip(m.scientists.real, 0, 1)
    spending = m.machine_spending.real
    growth = 1 + p.gamma * shares
    return Period(
        scientists=float(shares[0] / shares.sum()),
        technology=np.exp(given.log_technology.real) * growth,
        use=np.exp(log_use.real),
        machine_spending=spending,
        resource_spending=np.exp((log_use + m.log_price).real),
        profit=spending / growth,
        output=m.output.real,
    )
