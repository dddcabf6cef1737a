"""The inputs of the model. The rest is calibrated to 2015 for each scenario."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from cleantech.basics.errors import InputError
from cleantech.core import cautions
from cleantech.core.base_scenario import BaseScenario, setting
from cleantech.core.cautions import SuspectRange
from cleantech.core.schedules import ScheduleOf
from cleantech.reading.converters import Flag, Number

FIRST_YEAR = 2015
PERIODS = 40  # decades
MOST_TAX = 1e6
SECTORS = ("coal", "gas", "renewable")

_SHARE = Number(above=0, below=1)
_TAX_CAUTION = SuspectRange(
    1e-3, 1, "is in dollars per tonne of CO₂, and is not a rate. For $50, write 50.", searched=True
)
_DAMAGE_CAUTION = SuspectRange(
    0.05, 1, "takes {value:.0%} of output at 1 °C. For {value:g}%, write {hundredth:g}."
)


@dataclass(frozen=True, kw_only=True, repr=False)
class Scenario(BaseScenario):
    """An economy and a policy. The defaults are the base calibration, with no policy."""

    model: ClassVar[str] = "energy_supply"

    # fmt: off
    tax: Any = setting(
        0.0, ScheduleOf(Number(least=0, most=MOST_TAX), "tax", dollars_of=2014), "tax on emissions",
        symbol=r"\tau", unit="dollars of 2014 per tonne of CO₂", caution=_TAX_CAUTION)
    renewable_scientists: Any = setting(
        None, ScheduleOf(Number(least=0, most=1), "renewable_scientists"),
        "share of scientists that a subsidy steers to renewables; none leaves them free",
        symbol="s_3")
    machine_subsidy: bool = setting(
        False, Flag(), "whether machines are subsidised down to their cost")
    delay: float = setting(
        0.0, Number(least=0, most=390, counts_from=FIRST_YEAR),
        "wait before the tax and the research subsidy begin", unit="years")

    machine_substitution: float = setting(
        0.4, Number(least=0.1, most=5), "elasticity of substitution of machines for a resource",
        symbol=r"\sigma")
    energy_substitution: float = setting(
        1.8, Number(above=1, most=20), "elasticity of substitution between types of energy",
        symbol=r"\varepsilon")
    resource_weight: float = setting(
        0.5, _SHARE, "weight of the resource in making energy", symbol=r"\kappa")
    machine_elasticity: float = setting(
        0.625, _SHARE, "elasticity of machine services to machines", symbol=r"\alpha")
    capital_share: float = setting(0.3, _SHARE, "capital's share of output", symbol=r"\beta_K")
    energy_share: float = setting(0.04, _SHARE, "energy's share of output", symbol=r"\beta_E")
    step_size: float = setting(
        1.0, Number(above=0, most=20), "growth of a technology that has all scientists",
        symbol=r"\gamma", unit="a decade")
    depletion: float = setting(
        1.0, Number(least=0, most=10), "how far past use of coal and gas raises their cost",
        symbol=r"\zeta")
    saving_rate: float = setting(0.25, _SHARE, "share of output invested", symbol=r"\Upsilon")
    discount_rate: float = setting(
        0.015, Number(least=0, most=0.1), "discount rate on utility", symbol=r"\rho", unit="a year",
        caution=cautions.per_cent(0.1))
    inequality_aversion: float = setting(
        1.45, Number(above=1, most=5), "inverse elasticity of intertemporal substitution",
        symbol=r"\vartheta")
    damage: float = setting(
        0.00236, Number(least=0, below=1), "share of output lost", symbol="d", unit="per °C²",
        caution=_DAMAGE_CAUTION)
    other_emissions: float = setting(
        37.7, Number(least=0, most=1000), "emissions that no policy reaches",
        symbol=r"\bar e", unit="GtC a decade")
    renewable_machines: float = setting(
        0.035, Number(least=1e-6, most=1e6),
        "machine services per unit of renewables in 2015; fitted, and used only if σ < 1",
        symbol="x_3")
    # fmt: on

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.capital_share + self.energy_share >= 1:
            raise InputError("capital_share, energy_share: must leave a share for labour.")

    def _joint_cautions(self) -> Iterator[str]:
        years = np.arange(0, 10 * PERIODS, 10, dtype=np.float64)
        yield from cautions.whole_decades(self.delay)
        for name, most, remedy in (
            ("tax", MOST_TAX, "It is in dollars per tonne of CO₂."),
            ("renewable_scientists", 1, "It is a share: write 0.7 for 70%."),
        ):
            if (schedule := getattr(self, name)) is not None:
                yield from cautions.timing(name, schedule, years, 10, self.delay, FIRST_YEAR)
                yield from cautions.clipping(name, schedule, most, remedy)

    def _no_effect_cautions(self) -> Iterator[tuple[str, str]]:
        if self.machine_substitution >= 1:
            yield "renewable_machines", "when machine_substitution is 1 or more"
        if not self.tax and self.renewable_scientists is None:
            yield "delay", "without a tax or renewable_scientists"
