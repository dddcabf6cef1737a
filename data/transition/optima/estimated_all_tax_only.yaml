format_version: 1
model: transition
tax_steps:
  polynomial: [0.7849873183319316, 0.7501246206315653, -0.0151785739235794, 0.0001065683687592991, -2.286076248822137e-07]
step_size: 0.06344392615119382
research_productivity: 0.9955208245573339
incumbent_fixed_cost: 0.005104183401078793
entrant_fixed_cost: 0.03663535375326757
reserves: 11877.585456592278
extraction_cost: 0.018763488167294298
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
