"""Against R's pglm and glm on two public panels."""

import pytest

from cleantech import InputError, panels
from cleantech.transition.patents import patent_regression

LAGS = ["logr", *(f"logr{lag}" for lag in range(1, 6))]


@pytest.fixture(scope="module")
def panel():
    return panels.patents_and_research()


@pytest.mark.parametrize(
    ("effects", "current", "total", "likelihood"),
    [
        ("pooled", (0.13452, 0.1827), (0.48563, 0.0752), -17834.138),
        ("fixed", (0.32221, 0.0808), (0.31269, 0.1432), -3536.309),
        ("random", (0.40345, 0.0729), (0.54628, 0.0928), -5234.927),
    ],
)
def test_hall_griliches_hausman(effects, current, total, likelihood, panel):
    controls = [] if effects == "fixed" else ["logk", "science"]
    fit = patent_regression(panel, LAGS + controls, effects=effects)
    assert (*fit.total(["logr"]), *fit.total(LAGS)) == pytest.approx((*current, *total), abs=6e-5)
    assert fit.log_likelihood == pytest.approx(likelihood, abs=6e-4)


def test_cincera_from_a_file(tmp_path):
    panels.public("Ecdat", "PatentsRD").to_csv(tmp_path / "p.csv", sep=";", decimal=",")
    fit = patent_regression(tmp_path / "p.csv", ["rdexp", "spil"], patents="patent", firm="fi")
    assert list(fit.coefficients[:2]) == pytest.approx([0.49226, 0.27545], abs=6e-6)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"regressors": ["logr", "logk"]}, "logk: does not vary within firms"),
        ({"regressors": ["research"]}, "needs the columns research"),
        ({"regressors": ["logr"], "patents": "logr1"}, "must hold counts"),
        ({"regressors": ["logr"], "firm": "scisect"}, "more than one row for scisect"),
    ],
)
def test_bad_panels(options, message, panel):
    with pytest.raises(InputError, match=message):
        patent_regression(panel, **options)


def test_a_firm_spelled_in_two_ways_is_one_firm(panel):
    names = "Müller " + panel.firm.astype(str)
    mixed = names.where(panel.year > 1976, names.str.upper().str.normalize("NFD") + ".")
    fits = [patent_regression(panel.assign(firm=firm), ["logr"]) for firm in (names, mixed)]
    assert fits[0].coefficients.equals(fits[1].coefficients)
