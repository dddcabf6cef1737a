import numpy as np
import pytest

from cleantech import adoption, comparison
from cleantech.adoption.result import PREINDUSTRIAL


def test_shares_and_costs():
    policies = comparison.policies("Lemoine")
    assert policies.share("subsidy") == pytest.approx(0.430 / 0.857, abs=0.005)
    assert policies.cost("none") == pytest.approx(0.00857, abs=5e-6)
    assert policies.warming("none")[2115] == pytest.approx(3.21, abs=0.005)


def test_every_climate_warms_more_when_emissions_end_later():
    early, late = map(comparison.climate_responses, (2050, 2150))
    for model in comparison.MODELS:
        assert early[model].iloc[0] == late[model].iloc[0]
        assert 1 < early[model].max() < late[model].max() < 4


def test_damage_is_that_of_the_model():
    first = adoption.solve(adoption.Scenario()).paths.iloc[0]
    lost = -np.expm1(-adoption.Scenario().damage * (first.carbon - PREINDUSTRIAL))
    assert comparison.output_lost(first.warming)["Adao"] == pytest.approx(lost)
