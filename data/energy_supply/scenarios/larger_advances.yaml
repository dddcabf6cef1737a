model: energy_supply
step_size: 6
