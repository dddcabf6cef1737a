format_version: 1
model: transition
tax_steps:
  polynomial: [0.8221157043415865, -0.03152386984288816, 0.002566026331435313, -3.259873907098687e-05,
    1.1393974938867511e-07]
subsidy:
  polynomial: [0.9052163594144301, -0.011580404995453722, -0.0001648810726839619, 1.1112324752139815e-06,
    -1.078832430710428e-08]
step_size: 0.06344392615119382
research_productivity: 0.9955208245573339
incumbent_fixed_cost: 0.005104183401078793
entrant_fixed_cost: 0.03663535375326757
reserves: 11877.585456592278
extraction_cost: 0.018763488167294298
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
