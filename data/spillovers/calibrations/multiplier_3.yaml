format_version: 1
model: spillovers
effect_multiplier: 2.93
productivity: -0.06704594685302907
potential_entrants: 0.1491092235346996
collateral: 0.41495735589535093
efficiency_mean: 3.4758904146062553
leisure_weight: 2.36926714980239
