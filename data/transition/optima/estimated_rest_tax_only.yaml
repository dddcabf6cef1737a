format_version: 1
model: transition
tax_steps:
  polynomial: [-1.73017365072669, 0.003583818768173906, 0.0005732086955949202, -1.703842976217731e-06,
    1.6297024921065153e-09]
step_size: 0.06851445587793861
research_productivity: 0.860155296761934
incumbent_fixed_cost: 0.0008436852989910664
entrant_fixed_cost: 0.04130652351592423
reserves: 17971.690362442652
extraction_cost: 0.01240111904344253
corrections: [fractional_tax, marginal_markups, entrant_cost, time_step, hotelling, cheap_resource, tail_stock,
  gap_draws, size_columns]
