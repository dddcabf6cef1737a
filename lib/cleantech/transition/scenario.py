"""The inputs of the model: parameters, policy and grid."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.basics.errors import InputError
from cleantech.core import cautions
from cleantech.core.base_scenario import BaseScenario, BuiltInOrFile, setting
from cleantech.core.cautions import SuspectRange
from cleantech.core.schedules import CALENDAR_FROM, ScheduleOf, first_date
from cleantech.reading.converters import Choice, Flag, Number, Subset
from cleantech.transition import steady_state
from cleantech.transition.instruments import MOST_SUBSIDY as MOST_SUBSIDY
from cleantech.transition.instruments import NEW_POLICY, PAST_POLICY, TAX, any_set

FIRST_YEAR = 2008
US_EMISSIONS = 1.5469  # GtC in 2008
WORLD_EMISSIONS = 8.749
PATENTS_PER_STEP = {"sic3": 42.97 / 0.247, "sic4": 27.0 / 0.247}
MOST_CELLS = 25_000_000

CORRECTIONS = (
    "fractional_tax",
    "marginal_markups",
    "initial_quality",
    "entrant_cost",
    "time_step",
    "hotelling",
    "cheap_resource",
    "tail_stock",
    "gap_draws",  # these two act only on the simulated firms
    "size_columns",
)

#: Climate never feeds back into firms' choices, so these need no new equilibrium.
CLIMATE_NAMES = (
    "damage",
    "social_discount_rate",
    "emissions",
    "emission_intensity",
    "preindustrial_carbon",
    "permanent_share",
    "transitory_share",
    "carbon_decay",
    "climate_sensitivity",
    "climate",
    "temperature_damage",
    "world_output",
    "other_growth",
    "plant_life",
    "land_use",
    "other_forcing",
)
TAXES = TAX.settings

_POSITIVE = Number(above=0)
_SHARE = Number(least=0, most=1)
_PART = Number(least=0, below=1)
_SMALL = Number(above=0, below=1)

_TAX_ADVICE = (
    "is a rate of {value:,.0%} on the price of dirty goods, and not a price per tonne. For "
    "{value:g}%, write {hundredth:g}. For dollars a tonne, use tax_per_tonne."
)
_STEPS_ADVICE = "counts quality steps, and is no rate. For {value:g}%, write tax: {hundredth:g}."
_DAMAGE_CAUTION = SuspectRange(
    2e-3,
    1,
    "is log output lost for each GtC, so a doubling of carbon takes most of output. It is not a "
    "share of output, or a loss per degree. The published value is 5.3e-5.",
)
_PPM_CAUTION = SuspectRange(0, 400, "is in GtC. If it is in ppm, multiply it by 2.12.")
_WARMING_CAUTION = SuspectRange(
    0.05,
    1,
    "is log output lost per squared degree, so 3 °C takes a third of output or more. "
    "For {value:g}%, write {hundredth:g}.",
)
_LAND_CAUTION = SuspectRange(3, 100, "is in GtC. If it is in GtCO₂, divide it by 3.664.")
_OUTPUT_CAUTION = SuspectRange(1e4, 1e9, "is in trillions of dollars. The default is 64.1.")


class _Trillions(Number):
    """A converter that also takes a sum too large to be in trillions, as plain dollars."""

    def __call__(self, value: object) -> float:
        amount = super().__call__(value)
        return amount / 1e12 if amount > 1e9 else amount


@dataclass(frozen=True, kw_only=True, repr=False)
class Scenario(BaseScenario):
    """An economy and a policy. The defaults are the published calibration, with no policy.

    A tax or a subsidy is a number, ``{"polynomial": [...]}``,
    ``{"levels": [...], "switch_years": [...]}`` or ``{"years": [...], "values": [...]}``.
    Years count from 2008; write ``switch_calendar_years`` or ``calendar_years`` for calendar
    years. A table of years and values, as a file or a DataFrame, serves too.

    Examples
    --------
    >>> Scenario(damage=1e-4, tax=0.2, subsidy=0.7).replace(delay=50)
    Scenario(tax=0.2, subsidy=0.7, delay=50.0, damage=0.0001)
    """

    model: ClassVar[str] = "transition"
    alternatives: ClassVar[tuple[tuple[str, ...], ...]] = (TAXES,)

    # fmt: off
    tax: Any = setting(
        None, ScheduleOf(Number(least=0), "tax"), "tax on dirty output",
        symbol=r"\tau", unit="share of price")
    tax_steps: Any = setting(
        None, ScheduleOf(Number(least=0), "tax_steps"), "the same tax, counted in quality steps",
        symbol="m", unit="steps")
    tax_per_tonne: Any = setting(
        None, ScheduleOf(Number(least=0), "tax_per_tonne", dollars_of=2008),
        "the same tax, as a price of carbon", unit="dollars of 2008 a tonne of CO₂")
    max_tax: float | None = setting(
        None, Number(least=0), "cap on the rate of that tax",
        unit="share of price")
    subsidy: Any = setting(
        0.0, ScheduleOf(_PART, "subsidy"), "subsidy to clean research",
        symbol="s", unit="share of cost")
    delay: float = setting(
        0.0, Number(least=0, most=1e6), "wait before the tax and the subsidy begin",
        unit="years")
    surprise: bool = setting(
        False, Flag(), "whether firms learn of a delayed policy only when it begins")
    past_tax: Any = setting(
        0.0, ScheduleOf(Number(least=0), "tax"), "tax in force until the delay ends",
        unit="share of price")
    past_subsidy: Any = setting(
        0.0, ScheduleOf(_PART, "subsidy"), "subsidy in force until the delay ends",
        unit="share of cost")

    energy_share: float = setting(
        1.0, Number(above=0, most=1), "energy's share of all product lines, and so of spending",
        symbol=r"\beta")
    other_growth: float = setting(
        0.0123, Number(above=-1, below=1), "growth of quality in the other lines",
        symbol="g_N", unit="a year", caution=cautions.per_cent(0.1))
    plant_life: float = setting(
        0.0, Number(least=0, most=500), "mean life of a plant; 0 lets production switch at once",
        symbol=r"\ell", unit="years")

    step_size: float = setting(
        0.063147, Number(least=1e-4, below=1), "quality gain of one innovation",
        symbol=r"\lambda - 1")
    research_productivity: float = setting(
        0.9584, _POSITIVE, "innovation rate of one unit of scientists",
        symbol=r"\theta", unit="a year")
    research_elasticity: float = setting(
        0.5, _SMALL, "elasticity of innovation to scientists",
        symbol=r"\eta")
    leapfrog_probability: float = setting(
        0.04, _SHARE, "chance that a laggard's innovation takes the lead",
        symbol=r"\alpha")
    incumbent_fixed_cost: float = setting(
        0.0020372, _SMALL, "an incumbent's mean fixed cost of research, per line",
        symbol="F_I", unit="scientists")
    entrant_fixed_cost: float = setting(
        0.040494, _SMALL, "an entrant's fixed cost of research",
        symbol="F_E", unit="scientists")
    fixed_cost_spread: float = setting(
        0.2, Number(above=0, most=1), "half-width of fixed costs around their mean",
        symbol="G", unit="share")
    scientists: float = setting(
        0.055, _SMALL, "supply of scientists",
        symbol="L", unit="per worker")
    discount_rate: float = setting(
        0.01, _SMALL, "discount rate of households and firms",
        symbol=r"\rho", unit="a year", caution=cautions.per_cent(0.1))
    subsidy_waste: float = setting(
        0.1, _SHARE, "share of subsidy spending that is lost",
        symbol=r"\chi")

    resource_share: float = setting(
        0.04, _PART, "resource elasticity of dirty output; 0 removes the resource",
        symbol=r"\nu")
    reserves: float = setting(
        13549.0, _POSITIVE, "world stock of the fossil resource",
        symbol="R", unit="GtC")
    extraction_cost: float = setting(
        0.015982, _POSITIVE, "cost of extracting the resource",
        symbol="c", unit="workers per GtC")
    extraction_cost_decline: float = setting(
        0.0, _SHARE, "rate at which that cost falls",
        unit="a year", caution=cautions.per_cent(0.25))
    extraction_cost_floor: float = setting(
        0.0, _SHARE, "level at which it stops falling",
        unit="share of the first cost")
    us_share: float = setting(
        US_EMISSIONS / WORLD_EMISSIONS, Number(above=0, most=1), "US share of world emissions",
        symbol=r"\omega")

    damage: float = setting(
        5.3e-5, _PART, "log output lost to carbon above the pre-industrial stock",
        symbol=r"\gamma", unit="per GtC", caution=_DAMAGE_CAUTION)
    temperature_damage: float | None = setting(
        None, _PART, "log output lost to warming, in place of that lost to carbon",
        symbol="a", unit="per °C²", caution=_WARMING_CAUTION)
    social_discount_rate: float = setting(
        0.01, _SMALL, "discount rate of the planner, set apart from that of households",
        symbol=r"\rho_s", unit="a year", caution=cautions.per_cent(0.1))
    emissions: str = setting(
        "output", Choice(("output", "resource")), "what emissions are proportional to")
    emission_intensity: float = setting(
        3.064, Number(least=0), "emissions per unit of dirty output",
        symbol=r"\kappa", unit="GtC")
    climate: str = setting(
        "published", Choice(("published", "fair")), "the model of carbon and warming")
    land_use: float = setting(
        0.0, Number(least=0, most=100), "emissions from land use to 2024, which then fade by 2100",
        unit="GtC a year", caution=_LAND_CAUTION)
    other_forcing: float | None = setting(
        None, Number(least=-5, most=10), "forcing from all human causes but CO₂, from 2100 on",
        unit="W/m²")
    preindustrial_carbon: float = setting(
        587.0, _POSITIVE, "carbon in the air before industry",
        symbol=r"\bar S", unit="GtC", caution=_PPM_CAUTION)
    permanent_share: float = setting(
        0.2, _SHARE, "share of emissions that stays for ever",
        symbol=r"\varphi_P")
    transitory_share: float = setting(
        0.7411, _SHARE, "share of emissions that decays slowly",
        symbol=r"\varphi_T")
    carbon_decay: float = setting(
        0.0313, Number(least=0, most=0.25), "rate of that decay",
        symbol=r"\varphi", unit="a year")
    climate_sensitivity: float = setting(
        3.0, _POSITIVE, "warming from a doubling of carbon",
        symbol="T_2", unit="°C")
    world_output: float = setting(
        64.1, _Trillions(above=0, most=1e18), "the world's output in 2008, for figures in dollars",
        unit="trillion dollars of 2008", caution=_OUTPUT_CAUTION)

    gaps: str = setting(
        "sic3", BuiltInOrFile(tuple(PATENTS_PER_STEP)), "patent counts that set the initial gaps")
    patents_per_step: float | None = setting(
        None, _POSITIVE, "patents in one quality step; needed with your own gaps file",
        unit="patents")
    corrections: tuple[str, ...] = setting(
        (), Subset(CORRECTIONS), "published rules to replace with the stated economics")

    max_gap: int = setting(
        100, Number(least=3, most=2000, whole=True), "largest gap on the grid",
        symbol="N", unit="steps")
    dates: int = setting(
        2048, Number(least=16, most=250_000, whole=True), "number of dates on the grid",
        symbol="K")
    horizon: float = setting(
        3000.0, Number(least=10, most=20_000), "last date on the grid",
        symbol="T", unit="years")
    # fmt: on

    def __post_init__(self) -> None:
        super().__post_init__()
        self._check_gaps()
        self._check_grid()
        if self.emissions == "resource" and self.resource_share == 0:
            raise InputError("emissions: 'resource' needs a resource_share above 0.")
        if self.tax_per_tonne is not None and self.emissions != "resource":
            raise InputError(
                "tax_per_tonne: needs emissions set to resource, as in the scenario today. "
                "Otherwise the tax is on value, and lines pay different sums for a tonne: "
                "give it as a rate, with tax."
            )
        if self.climate != "fair" and (self.land_use or self.other_forcing is not None):
            name = "land_use" if self.land_use else "other_forcing"
            raise InputError(f"{name}: needs climate set to fair.")
        if self.temperature_damage is not None and self.damage != Scenario.damage:
            raise InputError(
                "temperature_damage: replaces damage, so give only one. "
                f"Leave damage out, or at its default of {Scenario.damage:g}."
            )
        if self.incumbent_fixed_cost >= self.scientists:
            raise InputError("incumbent_fixed_cost: must be below scientists, the whole supply.")

    def _joint_cautions(self) -> Iterator[str]:
        years = self.grid_years()
        step = self.time_step
        if CALENDAR_FROM <= self.delay <= 2600:
            yield cautions.length("delay", self.delay, FIRST_YEAR)
        elif first_date(self.delay, step) >= self.dates:
            yield "The delay outlasts the horizon, so the policy never starts."
        if 2020 <= self.horizon <= 2200 and self.horizon % 10 == 0:
            yield cautions.length("horizon", self.horizon, FIRST_YEAR)

        most = self.max_gap - 1
        per_step = math.log1p(self.step_size)
        top_rate = math.expm1(min(most * per_step, 700))
        wider = "Raise max_gap to allow more."
        capped = "That is max_tax."
        fraction = "It is a share of the cost: write 0.7 for 70%."
        limits = {
            "tax": min((top_rate, wider), (self.tax_cap, capped)),
            "tax_steps": min((most, wider), (math.log1p(self.tax_cap) / per_step + 1e-9, capped)),
            "tax_per_tonne": (math.inf, ""),
            "past_tax": (top_rate, wider),
            "subsidy": (MOST_SUBSIDY, fraction),
            "past_subsidy": (MOST_SUBSIDY, fraction),
        }
        for name, (limit, remedy) in limits.items():
            if (schedule := getattr(self, name)) is not None:
                delay = 0 if name in PAST_POLICY else self.delay
                yield from cautions.timing(name, schedule, years, step, delay, FIRST_YEAR)
                yield from cautions.clipping(name, schedule, limit, remedy)

        # The smaller energy's share, the higher the rate that a given price of carbon comes to.
        high = min(2 / self.energy_share, 10.001)
        for name in ("tax", "past_tax"):
            rates = SuspectRange(high, math.inf, _TAX_ADVICE)
            yield from rates.about(name, getattr(self, name) or 0.0)
        # A search answers in steps, and may go to the top of the grid.
        steps = SuspectRange(math.log1p(high) / per_step, most - 0.5, _STEPS_ADVICE, searched=True)
        yield from steps.about("tax_steps", self.tax_steps or 0.0)

    def grid_years(self) -> Floats:
        """Return the years from 2008 to each date of the grid."""
        intervals = self.dates if "time_step" in self.corrections else self.dates - 1
        return self.horizon / intervals * np.arange(self.dates, dtype=np.float64)

    @property
    def time_step(self) -> float:
        """The years that one period lasts."""
        return self.horizon / self.dates

    @property
    def tax_cap(self) -> float:
        """`max_tax`, or infinity if there is none."""
        return math.inf if self.max_tax is None else self.max_tax

    def _no_effect_cautions(self) -> Iterator[tuple[str, str]]:
        has_policy = any_set(self, NEW_POLICY + PAST_POLICY)
        if not has_policy:
            yield "delay", "on the equilibrium without a tax or a subsidy"
        if not (self.delay and has_policy):
            yield "surprise", "without a delayed tax or subsidy"
        if not self.delay:
            yield from ((name, "without a delay") for name in PAST_POLICY)
        if self.max_tax and not any_set(self, TAXES):
            yield "max_tax", "without a tax"
        if not (self.subsidy or self.past_subsidy):
            yield "subsidy_waste", "without a subsidy"
        if self.social_discount_rate == Scenario.social_discount_rate:
            yield (
                "discount_rate",
                "on how welfare and the social cost are discounted: that is social_discount_rate",
            )
        if self.energy_share == 1:
            yield "other_growth", "when energy_share is 1"
        if self.resource_share == 0:
            for name in ("reserves", "extraction_cost", "extraction_cost_decline"):
                yield name, "when resource_share is 0"
        if not (self.extraction_cost_decline and self.resource_share):
            yield "extraction_cost_floor", "without a resource and an extraction_cost_decline"
        if self.emissions == "resource":
            yield "emission_intensity", "when emissions follow the resource"
        elif "initial_quality" in self.corrections:
            yield "emission_intensity", "with the correction initial_quality, which resets it"
        if set(self.corrections) <= set(CORRECTIONS[-2:]):
            yield "corrections", "here: these act only on the simulated firms of the estimation"
        if self.climate == "fair":
            cycle = ("preindustrial_carbon", "permanent_share", "transitory_share", "carbon_decay")
            for name in cycle:
                yield name, "when climate is fair, which has its own carbon cycle"
        elif self.temperature_damage is None:
            yield (
                "climate_sensitivity",
                "on welfare, since damage follows carbon; it moves only warming",
            )

    def _check_gaps(self) -> None:
        built_in = PATENTS_PER_STEP.get(self.gaps)
        if built_in is None and self.patents_per_step is None:
            raise InputError("patents_per_step: is needed when gaps is a file.")
        if built_in and abs((self.patents_per_step or built_in) / built_in - 1) > 1e-4:
            raise InputError(
                f"patents_per_step: the built-in '{self.gaps}' summaries are fixed at "
                f"{built_in:.3f}. To change it, point gaps at a file of patent counts."
            )

    def _check_grid(self) -> None:
        cells = self.dates * (2 * self.max_gap + 1)
        if cells > MOST_CELLS:
            raise InputError(
                f"dates, max_gap: the grid has {cells:,} cells, and the limit is {MOST_CELLS:,}."
            )
        rates = steady_state.steady_innovation(self), self.discount_rate, self.carbon_decay
        steady_state.check_stable(self, max(rates))
