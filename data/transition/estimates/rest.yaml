format_version: 1
model: transition
step_size: 0.06851445587793861
research_productivity: 0.860155296761934
incumbent_fixed_cost: 0.0008436852989910664
entrant_fixed_cost: 0.04130652351592423
reserves: 17971.690362442652
extraction_cost: 0.01240111904344253
corrections: [fractional_tax, marginal_markups, entrant_cost, time_step, hotelling, cheap_resource, tail_stock,
  gap_draws, size_columns]
