model: energy_supply
delay: 50
