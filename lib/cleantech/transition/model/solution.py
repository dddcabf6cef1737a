"""The tables and dollars of a solution, worked out by its own equations."""

from dataclasses import dataclass, field

import numpy as np

from cleantech.basics.arrays import Floats, Records
from cleantech.basics.errors import EquationError
from cleantech.transition.model import economy, fixed_point, kernels
from cleantech.transition.model.checks import Checked, Moves
from cleantech.transition.model.economy import Model
from cleantech.transition.solver import accounts, damages
from cleantech.transition.solver.constants import economy_of
from cleantech.transition.solver.equilibrium import Equilibrium
from cleantech.transition.solver.solution import Solution


@dataclass(frozen=True, eq=False, repr=False)
class UnderEquations(Solution):
    """A solution under some `Equations`. It has no `moves` if the fast solver found it."""

    moves: Moves | None = field(default=None, repr=False)

    @property
    def _checked(self) -> Checked:
        return Checked(self.equations)

    def _gaps(self, path: Records) -> Floats:
        if self.moves is None:
            return super()._gaps(path)
        p = economy_of(self.scenario)
        gaps = np.tile(self.initial.gaps, (len(path), 1))
        kernels.forward(gaps, economy.gap_flows(p, self.moves), economy.rates(path), p.dt)
        return _in_sweeps_layout(gaps)

    def _qualities(self) -> Floats:
        if self.moves is None:
            return super()._qualities()
        p = economy_of(self.scenario)
        path = self.equilibrium.path
        return _in_sweeps_layout(economy.qualities(p, self.moves, self.initial, path))

    def _values(self, equilibrium: Equilibrium) -> Floats:
        if self.moves is None:
            return super()._values(equilibrium)
        scenario = self.scenario
        if equilibrium is self.equilibrium.expected:
            scenario = fixed_point.never_announced(scenario)
        model = Model(scenario, self._checked, equilibrium.path.copy())
        last = fixed_point.last_values(model, clean=equilibrium.diagnostics.ending == "clean")
        values = np.tile(last, (scenario.dates, 1, 1))
        model.move_values(values, 0, scenario.dates - 1)
        return _in_sweeps_layout(values)

    def _social_cost(self, date: int) -> float:
        loss = damages.damages_of(self.scenario, self.outcome.emissions, self._checked).loss
        if not np.allclose(self.log_output_before_damage - loss, self.outcome.log_output, 0, 1e-9):
            raise EquationError(
                "damage, climate: no longer give what they did in the solve, so a variable that "
                "one reads has changed. Solve again, or fix its value with functools.partial."
            )
        return super()._social_cost(date)

    @np.errstate(all="ignore")
    def _tax_base_per_tonne(self) -> Floats:
        """Count the tonnes that these equations emit, and the tax that they put on dirty goods."""
        tax_base = super()._tax_base_per_tonne()
        scenario = self.scenario
        checked = self._checked
        usual = accounts.world_emissions(scenario, self.output)
        tax_base *= np.where(usual > 0, usual / checked.emissions(scenario, self.output), 1)
        if "taxes" not in checked.replaced:
            return tax_base
        model = Model(scenario, checked, self.equilibrium.path)
        is_charged = np.isclose(model.taxes()[:, 1], 1 + model.dates().tax)
        if scenario.tax_per_tonne is not None and not is_charged.all():
            raise EquationError("taxes: with a tax_per_tonne, dirty goods must pay 1 + dates.tax.")
        return np.where(is_charged, tax_base, np.nan)


def _in_sweeps_layout(rows: Floats) -> Floats:
    """Add the spare cell that the fast solver keeps at each end of a row."""
    return np.pad(rows, [*[(0, 0)] * (rows.ndim - 1), (1, 1)])
