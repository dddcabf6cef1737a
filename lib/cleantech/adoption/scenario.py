"""The inputs of the model. The status quo is calibrated to the targets for each scenario.

Chapters may import this module.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError
from cleantech.core.base_scenario import BaseScenario, setting
from cleantech.core.cautions import SuspectRange, whole_decades
from cleantech.reading.converters import Flag, Number

FIRST_YEAR = 2020  # the middle of the first decade
PERIODS = 60

_SHARE = Number(above=0, below=1)
_TAX_CAUTION = SuspectRange(
    5,
    100,
    "is {value:g} times the social cost of carbon, and not a price per tonne. "
    "For {value:g}% of that cost, write {hundredth:g}.",
    searched=True,
)
_DAMAGE_CAUTION = SuspectRange(
    2e-3, 1, "is log output lost for each GtC, and not per degree. The published value is 2.379e-4."
)
_FUEL_CAUTION = SuspectRange(
    0, 20, "is for a whole decade. If it is for a year, multiply it by 10."
)


@dataclass(frozen=True, kw_only=True, repr=False)
class Scenario(BaseScenario):
    """An economy and a policy. The defaults are the benchmark's status quo."""

    model: ClassVar[str] = "adoption"

    # fmt: off
    tax: float | None = setting(
        None, Number(least=0, most=100), "carbon tax; none keeps the status quo",
        symbol=r"\tau", unit="share of the social cost", caution=_TAX_CAUTION)
    appropriability: float | None = setting(
        None, Number(least=0.05, most=3),
        "share of the gain from adoption that a firm keeps; none keeps the status quo",
        symbol=r"\xi")
    delay: float = setting(
        0.0, Number(least=0, most=300, counts_from=FIRST_YEAR),
        "announced wait before these replace the status quo", unit="years")

    discount_factor: float = setting(
        0.96**10, Number(least=0.1, most=0.8), "discount factor", symbol=r"\beta", unit="a decade")
    capital_share: float = setting(
        0.95 / 3, _SHARE, "capital's share of output", symbol=r"\theta_k")
    energy_share: float = setting(0.05, _SHARE, "energy's share of output", symbol=r"\theta_e")
    energy_capital_share: float = setting(
        0.5, _SHARE, "capital's share of energy", symbol=r"\alpha")
    damage: float = setting(
        2.379e-4, _SHARE, "log output lost to carbon", symbol=r"\pi", unit="per GtC",
        caution=_DAMAGE_CAUTION)
    permanent_share: float = setting(
        0.2, _SHARE, "share of emissions that stays for ever", symbol=r"\varphi_L")
    transitory_share: float = setting(
        0.393, _SHARE, "share of the rest that decays slowly", symbol=r"\varphi_0")
    carbon_decay: float = setting(
        0.0228, _SHARE, "rate of that decay", symbol=r"\varphi", unit="a decade")
    reserves: float = setting(666.0, Number(above=0), "fossil fuel", symbol="W_0", unit="GtC")
    long_run_growth: float = setting(
        0.02, Number(least=0.001, most=0.2), "the planner's long-run growth of renewables",
        unit="a year")
    cost_curvature: float = setting(
        2.0, Number(above=1, most=20), "curvature of the cost of adoption", symbol=r"\psi")
    scrapping: bool = setting(True, Flag(), "whether adoption costs output at all")
    fossil_growth: float = setting(
        0.0, Number(least=0, most=0.05), "growth of fossil productivity", unit="a year")

    initial_fuel: float = setting(
        100.0, Number(above=0), "target: fuel burnt in the first decade", symbol="f_0", unit="GtC",
        caution=_FUEL_CAUTION)
    initial_share: float = setting(
        0.102, _SHARE, "target: renewables' share of energy then", symbol="s_0")
    share_change: float = setting(
        0.102 * (1 - (1.02 / 1.047) ** 10), _SHARE, "target: its rise from the decade before")
    # fmt: on

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.capital_share + self.energy_share >= 1:
            raise InputError("capital_share, energy_share: must leave a share for labour.")
        if self.cost_curvature * (1 - self.energy_capital_share) < 1 - 1e-12:
            raise InputError(
                "cost_curvature: must be at least 1 / (1 - energy_capital_share), or a firm's "
                "choice of adoption is not unique."
            )
        if self.initial_fuel >= self.reserves:
            raise InputError("reserves: must exceed initial_fuel.")

    def _joint_cautions(self) -> Iterator[str]:
        return whole_decades(self.delay)

    def _no_effect_cautions(self) -> Iterator[tuple[str, str]]:
        if self.tax is None and self.appropriability is None:
            yield "delay", "without a tax or an appropriability"
        if not self.scrapping:
            for name in ("appropriability", "cost_curvature", "share_change"):
                yield name, "without scrapping, since adoption is then free"


def by_decade(name: str, values: Floats) -> Floats:
    """Check a path that a caller supplies."""
    path = np.asarray(values)
    numbers = path.shape == (PERIODS,) and path.dtype.kind in "iuf"
    if not (numbers and np.isfinite(path).all() and path.min() >= 0):
        raise InputError(f"{name}: needs {PERIODS} numbers, one a decade, and none below 0.")
    return path.astype(float)


def social_cost(scenario: Scenario, turnover: float = 0.0) -> float:
    """Return the optimal tax per GtC, as a share of output.

    With `turnover` it is that of a government which loses office with this chance each decade
    after the next (the paper's Proposition 4).
    """
    beta = scenario.discount_factor
    lasting = scenario.permanent_share
    fading = (1 - lasting) * scenario.transitory_share
    kept = 1 - scenario.carbon_decay
    delta = beta * (1 - turnover)
    later = beta * lasting / (1 - delta) + beta * kept * fading / (1 - delta * kept)
    return scenario.damage * (lasting + fading + later)


def capital_elasticity(scenario: Scenario) -> float:
    """Return Θ, the elasticity of output to all capital."""
    return scenario.capital_share + scenario.energy_capital_share * scenario.energy_share


def long_run_adoption(scenario: Scenario) -> float:
    """Return the planner's long-run adoption, in log points a decade."""
    return 10 * math.log1p(scenario.long_run_growth)


def _room(scenario: Scenario) -> float:
    beta = scenario.discount_factor
    alpha = scenario.energy_capital_share
    return math.log1p((1 - beta) / (beta * (1 - alpha) * long_run_adoption(scenario)))


def fastest_adoption(scenario: Scenario) -> float:
    """Return the rate at which adoption takes all renewable output."""
    return long_run_adoption(scenario) * math.exp(_room(scenario) / scenario.cost_curvature)


def slowed(scenario: Scenario, cut: float) -> Scenario:
    """Return an economy whose fastest growth in a decade is lower by a share `cut`."""
    fastest = math.log1p((1 - cut) * math.expm1(fastest_adoption(scenario)))
    if fastest <= long_run_adoption(scenario):
        raise InputError("cut: would put the fastest growth at or below long_run_growth.")
    curvature = _room(scenario) / math.log(fastest / long_run_adoption(scenario))
    return scenario.replace(cost_curvature=curvature)
