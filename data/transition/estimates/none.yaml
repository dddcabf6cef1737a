format_version: 1
model: transition
step_size: 0.06456331748322701
research_productivity: 0.9045296550336641
incumbent_fixed_cost: 0.0003941637565101269
entrant_fixed_cost: 0.04311708563374056
reserves: 9034.756509178225
extraction_cost: 0.012853218568772693
