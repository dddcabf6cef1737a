format_version: 1
model: transition
tax_steps:
  polynomial: [-3.8376849703908302, -0.26716750164732816, 0.003910379917761827, -1.4481765034269423e-05,
    1.6657874325152068e-08]
subsidy:
  polynomial: [-0.12871284429185503, 0.02771532313377049, -0.0002642499201922083, 9.661893038066852e-07,
    -1.191652915316035e-09]
delay: 50.0
step_size: 0.06344392615119382
research_productivity: 0.9955208245573339
incumbent_fixed_cost: 0.005104183401078793
entrant_fixed_cost: 0.03663535375326757
reserves: 11877.585456592278
extraction_cost: 0.018763488167294298
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
