format_version: 1
model: transition
tax_steps:
  polynomial: [-0.8052656774852003, -0.008631491660715213, 0.000621409783316775, -2.3256184503063985e-06,
    2.586148759138246e-09]
subsidy:
  polynomial: [-7.920882568185572, 0.11744451617134191, -0.0005964370139651726, 1.3381205517120536e-06,
    -1.117718401722192e-09]
step_size: 0.06851445587793861
research_productivity: 0.860155296761934
incumbent_fixed_cost: 0.0008436852989910664
entrant_fixed_cost: 0.04130652351592423
reserves: 17971.690362442652
extraction_cost: 0.01240111904344253
corrections: [fractional_tax, marginal_markups, entrant_cost, time_step, hotelling, cheap_resource, tail_stock,
  gap_draws, size_columns]
