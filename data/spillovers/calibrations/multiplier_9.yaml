format_version: 1
model: spillovers
effect_multiplier: 9.5
productivity: -0.07302139879171943
potential_entrants: 0.1519298165798212
collateral: 0.41266606890326113
efficiency_mean: 2.2784439822074574
leisure_weight: 2.3821344788175156
