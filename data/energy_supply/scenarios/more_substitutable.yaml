model: energy_supply
energy_substitution: 5
