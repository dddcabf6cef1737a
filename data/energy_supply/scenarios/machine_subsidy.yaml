model: energy_supply
machine_subsidy: true
