"""The inputs of the firm model. Each meaning ends with where its default comes from."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, Self

from cleantech.basics.errors import InputError
from cleantech.core.base_scenario import BaseScenario, setting
from cleantech.reading.converters import Choice, Flag, Number

_SHARE = Number(above=0, below=1)
_PART = Number(least=0, below=1)
_RATE = Number(least=-1, most=0.95)
_POLICY = ("subsidy", "targeted_subsidy", "target_threshold", "entry_subsidy", "rd_collateral")


@dataclass(frozen=True, kw_only=True, repr=False)
class Scenario(BaseScenario):
    """An economy of firms and a policy. The defaults are the baseline, with a 5% subsidy."""

    model: ClassVar[str] = "spillovers"

    # fmt: off
    subsidy: float = setting(
        0.05, _RATE, "subsidy to R&D, or if negative a tax; published",
        symbol=r"\tau_r", unit="share of cost")
    targeted_subsidy: float | None = setting(
        None, _RATE, "the rate for firms above the threshold; a policy", unit="share of cost")
    target_threshold: float = setting(
        0.22, Number(least=0), "the R&D stock above which that rate applies; published")
    entry_subsidy: float = setting(
        0.0, _RATE, "subsidy to entry; a policy", symbol=r"\tau_e", unit="share of cost")
    rd_collateral: float = setting(
        0.0, Number(least=0, most=0.2), "loan that a unit of R&D secures; a policy",
        symbol=r"\theta_R")
    corporate_tax: float = setting(
        0.35, _PART, "tax on payouts in the baseline; published", symbol=r"\tau_c")
    balanced_budget: bool = setting(
        True, Flag(), "whether that tax moves to keep the baseline's surplus; published")

    own_effect: float = setting(
        0.0157, Number(least=0, most=0.2), "effect of own R&D on productivity; published",
        symbol="g_1")
    square_effect: float = setting(
        -0.00156, Number(least=-0.1, most=0), "effect of its square; published", symbol="g_2")
    spillover: float = setting(
        -0.054, Number(least=-1, most=0.05), "effect of own times aggregate R&D; published",
        symbol="g_3")
    rd_depreciation: float = setting(
        0.15, _SHARE, "depreciation of R&D; published", symbol=r"\delta_r", unit="a year")

    discount_factor: float = setting(
        0.96, Number(least=0.5, most=0.995), "discount factor; borrowed",
        symbol=r"\beta", unit="a year")
    depreciation: float = setting(
        0.065, _SHARE, "depreciation of capital; borrowed", symbol=r"\delta_k", unit="a year")
    capital_share: float = setting(0.27, _SHARE, "capital's elasticity; borrowed", symbol=r"\alpha")
    labour_share: float = setting(0.6, _SHARE, "labour's elasticity; borrowed", symbol=r"\gamma")
    exit_rate: float = setting(
        0.1, Number(least=0.05, below=1), "chance of forced exit; borrowed",
        symbol=r"\pi_d", unit="a year")
    shock_persistence: float = setting(0.659, _PART, "persistence of the output shock; borrowed")
    shock_size: float = setting(
        0.118, Number(least=0, most=0.5), "standard deviation of its innovation; borrowed")
    entrant_size: float = setting(
        0.1, _SHARE, "an entrant's capital over the efficient level; borrowed", symbol=r"\kappa")

    effect_multiplier: float = setting(
        1.0, Number(above=0, most=20), "long-run over one-year effect of R&D; assumed",
        symbol=r"\lambda")
    fixed_cost: float = setting(
        0.01, Number(least=0, most=1), "cost of staying in business; assumed",
        symbol=r"\xi", unit="output a year")
    efficiency_persistence: float = setting(
        0.9, _PART, "persistence of log research efficiency; assumed")
    aggregate: str = setting(
        "log_total", Choice(("log_total", "total", "mean_log")),
        "how aggregate R&D is measured; chosen for its fit", symbol=r"\bar R")

    productivity: float = setting(
        -0.0653, Number(least=-1, most=1), "log productivity; calibrated", symbol="z")
    potential_entrants: float = setting(
        0.1483, Number(above=0, most=10), "firms that may enter; calibrated",
        symbol="M", unit="a year")
    collateral: float = setting(
        0.4156, Number(least=0, most=0.9), "loan that a unit of capital secures; calibrated",
        symbol=r"\theta")
    efficiency_mean: float = setting(
        4.5548, Number(least=-5, most=10), "mean of log research efficiency; calibrated")
    efficiency_spread: float = setting(
        0.4701, Number(least=0, most=2), "its standard deviation; calibrated")
    leisure_weight: float = setting(
        2.3656, Number(above=0, most=100), "disutility of work; calibrated", symbol=r"\psi")
    entry_cost: float = setting(
        0.18, Number(above=0, most=100), "the highest cost of entry; calibrated",
        symbol=r"\bar c", unit="output")
    # fmt: on

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.capital_share + self.labour_share > 0.95:
            raise InputError("capital_share, labour_share: must sum to at most 0.95.")

    def _no_effect_cautions(self) -> Iterator[tuple[str, str]]:
        if self.targeted_subsidy in (None, self.subsidy):
            yield "target_threshold", "without a targeted_subsidy that differs from subsidy"
        if self == self.baseline():
            yield "balanced_budget", "under the baseline's policy"
        if self.shock_size == 0:
            yield "shock_persistence", "when shock_size is 0"
        if self.efficiency_spread == 0:
            yield "efficiency_persistence", "when efficiency_spread is 0"

    def baseline(self) -> Self:
        """Return the same economy with the baseline's policy."""
        return self.replace(**{name: getattr(Scenario, name) for name in _POLICY})
