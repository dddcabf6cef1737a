"""The package `fair` itself, set up as our climate is, to check `climate.fair` against.

Chapters may import this module.
"""

import warnings

import numpy as np

from cleantech.basics.arrays import Floats
from cleantech.climate import fair as ours


def run(emissions: Floats, sensitivity: float) -> tuple[Floats, Floats]:
    """Return CO₂ in ppm and warming in °C at the start of each year from 1750.

    `emissions` are in GtC, one for each year. The carbon cycle keeps the package's own defaults.
    """
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "IProgress not found")  # for a bar that we do not show
        from fair import FAIR  # it comes with the extras `book` and `dev`

    model = FAIR(n_layers=2, ghg_method="myhre1998")
    model.define_time(ours.FIRST_YEAR, ours.FIRST_YEAR + len(emissions), 1)
    model.define_scenarios(["path"])
    model.define_configs(["ours"])
    gas = {"type": "co2", "input_mode": "emissions", "greenhouse_gas": True}
    gas |= dict.fromkeys(
        ("aerosol_chemistry_from_emissions", "aerosol_chemistry_from_concentration"), False
    )
    model.define_species(["CO2"], {"CO2": gas})
    model.allocate()
    model.fill_species_configs()

    species = model.species_configs
    ocean = model.climate_configs
    species["tropospheric_adjustment"][:] = 0
    species["forcing_scale"][:] = ours.DOUBLING / (5.35 * np.log(2))  # Myhre's is 5.35 ln(C/C0)
    species["forcing_reference_concentration"][:] = species["baseline_concentration"]
    ocean["ocean_heat_capacity"][:] = [1 / ours.SURFACE, ours.EXCHANGE / ours.DEEP]
    ocean["ocean_heat_transfer"][:] = [ours.DOUBLING / sensitivity, ours.EXCHANGE]
    ocean["deep_ocean_efficacy"][:] = 1
    ocean["gamma_autocorrelation"][:] = 1000  # by default the forcing acts half a year late

    model.emissions[:, 0, 0, 0] = ours.CO2_PER_CARBON * np.asarray(emissions)
    model.concentration[0] = species["baseline_concentration"].data
    for name in ("forcing", "temperature", "cumulative_emissions", "airborne_emissions"):
        getattr(model, name)[0] = 0
    model.run(progress=False)
    return model.concentration.data[:-1, 0, 0, 0], model.temperature.data[:-1, 0, 0, 0]
