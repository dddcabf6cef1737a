model: energy_supply
damage: 0.0228
