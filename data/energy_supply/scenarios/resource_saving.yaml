model: energy_supply
machine_substitution: 1.5
