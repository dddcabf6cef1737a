format_version: 1
model: transition
tax_steps:
  polynomial: [-7.186984399069452, -0.19976363474141953, 0.003469318010684919, -1.3347847302943244e-05,
    1.5667547926966774e-08]
subsidy:
  polynomial: [-0.16635476731440524, 0.02861988850169538, -0.00027299043539866073, 1.0009949180924346e-06,
    -1.2391896217335006e-09]
delay: 50.0
step_size: 0.06344392615119382
research_productivity: 0.9955208245573339
incumbent_fixed_cost: 0.005104183401078793
entrant_fixed_cost: 0.03663535375326757
reserves: 11877.585456592278
extraction_cost: 0.018763488167294298
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
dates: 4096
