format_version: 1
model: spillovers
effect_multiplier: 9.5
productivity: -0.07302139887208627
potential_entrants: 0.1519298166092033
collateral: 0.41266607184835125
efficiency_mean: 2.2784439617528256
leisure_weight: 2.382134474427561
