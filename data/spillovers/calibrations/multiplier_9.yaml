format_version: 1
model: spillovers
effect_multiplier: 9.5
productivity: -0.07302097749803571
potential_entrants: 0.15192963051547898
collateral: 0.4126697062364286
efficiency_mean: 2.278436239526637
leisure_weight: 2.3821519164996774
