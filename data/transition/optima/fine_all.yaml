format_version: 1
model: transition
tax_steps:
  polynomial: [-0.05078290229257343, 0.15030522389302273, -0.00395009972467626, 3.782507390844541e-05,
    -1.0249735833154824e-07]
subsidy:
  polynomial: [0.9130959979670049, -0.017045545015603136, 0.00014264428437308342, -2.8485614238192694e-06,
    3.3670541567644076e-10]
step_size: 0.06344392615119382
research_productivity: 0.9955208245573339
incumbent_fixed_cost: 0.005104183401078793
entrant_fixed_cost: 0.03663535375326757
reserves: 11877.585456592278
extraction_cost: 0.018763488167294298
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
dates: 4096
