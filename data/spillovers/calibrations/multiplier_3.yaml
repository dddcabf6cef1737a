format_version: 1
model: spillovers
effect_multiplier: 2.93
productivity: -0.06704553066074981
potential_entrants: 0.1491090690974172
collateral: 0.41495531991679224
efficiency_mean: 3.475838566148007
leisure_weight: 2.3692654774788364
