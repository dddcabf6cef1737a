model: energy_supply
