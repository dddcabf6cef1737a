import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from cleantech import InputError
from cleantech.transition import static


def test_the_tax_inverts_psi():
    damage = np.array([0, 1e-12, 0.3, 0.75, 5, 1e6])
    assert static.justifying_damage(static.optimal_tax(damage)) == pytest.approx(damage, rel=1e-12)
    assert static.optimal_tax(0.75) == pytest.approx(1)


@pytest.mark.parametrize("damage", [0.05, 1, 8])
def test_the_tax_maximises_the_objective(damage):
    search = minimize_scalar(lambda tax: -static.objective(tax, damage), bounds=(0, 20))
    assert static.optimal_tax(damage) == pytest.approx(search.x, abs=1e-4)


def test_the_objective_adds_up_over_lines():
    tax, damage = 0.6, 0.4
    lead = 1_000_000 / (np.arange(1_000_000) + 0.5)
    dirty = lead > 1 + tax
    labour = np.where(dirty, 1, 1 + tax)
    output = labour / labour.mean() / np.where(dirty, 1, lead)
    expected = np.log(output).mean() - damage * (output * dirty).mean()
    assert static.objective(tax, damage) == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("damage", [-1, np.nan, "high"])
def test_bad_damage(damage):
    with pytest.raises(InputError, match="damage"):
        static.optimal_tax(damage)
