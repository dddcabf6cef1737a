format_version: 1
model: spillovers
aggregate: mean_log
productivity: -0.06902804843438987
potential_entrants: 0.14980995033568778
collateral: 0.44906947614148146
efficiency_mean: 3.883627983675387
leisure_weight: 2.378827817982844
