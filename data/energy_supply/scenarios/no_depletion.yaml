model: energy_supply
depletion: 0
